//! The search itself, in short steps: it aims at one point of the front after another.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::choose::{Choice, Chooser, Dice, Lesson};
use super::girder::Sums;
use super::menu::{Entry, Lister};
use super::{Candidate, Demands, Space};
use crate::design::Section;
use crate::section::collapse::State;
use crate::working::{Check, Outcome};

/// How often one aim may meet the checks: at an end of the front, and elsewhere.
const ROUNDS: [usize; 2] = [28, 5];
/// The stiffest designs sought have this many times the inertia of the lightest.
const STIFFEST: f64 = 1.4;
/// After each failure the next try keeps this much further from the estimated limits.
const CAUTION: f64 = 0.001;

/// What the section's own checks make of a design.
#[derive(Debug, Clone)]
pub struct Trial {
    pub candidate: Candidate,
    pub neutral_axis: f64,
    /// The check that fails by the most.
    pub failure: Option<Check>,
    /// In hogging and in sagging: the state at collapse, and the share of that strength which is used.
    pub collapse: [(State, f64); 2],
    /// For each plate, the share of its strength used in shear and in buckling.
    pub plates: Vec<[f64; 2]>,
}

pub type Examiner = Box<dyn FnMut(Section) -> Outcome<Trial>>;

#[derive(Debug, Clone, Copy)]
enum Task {
    /// Lists a group's menu, at every so many thicknesses.
    List {
        group: usize,
        stride: usize,
    },
    Aim(Aim),
}

#[derive(Debug, Clone, Copy)]
struct Aim {
    /// From 0, for weight alone, to 1, for cost alone.
    thrift: f64,
    /// From 0, for no more inertia than the rules ask, to 1, for the most that is sought.
    stiffness: f64,
    rounds: usize,
    round: usize,
    failures: usize,
}

pub struct Search {
    space: Space,
    demands: Demands,
    lister: Lister,
    examine: Examiner,
    dice: Dice,
    tasks: VecDeque<Task>,
    planned: usize,
    menus: Vec<Vec<Entry>>,
    choice: Choice,
    shortlists: Vec<Vec<usize>>,
    ultimate: [f64; 2],
    lessons: Vec<Lesson>,
    tried: FxHashMap<Choice, Trial>,
    refused: FxHashSet<Choice>,
    /// The lightest design that passes; until one does, the nearest miss, or else the design as given.
    reference: Trial,
    front: Vec<Candidate>,
    blocker: Option<Check>,
}

impl Search {
    pub fn new(space: Space, demands: Demands, lister: Lister, mut examine: Examiner) -> Outcome<Self> {
        let count = space.groups.len();
        let lists = |stride| (0..count).map(move |group| Task::List { group, stride });
        let aim = |thrift, stiffness, rounds| Task::Aim(Aim { thrift, stiffness, rounds, round: 0, failures: 0 });
        let mut tasks: VecDeque<_> = lists(4).chain([aim(0.0, 0.0, ROUNDS[1])]).chain(lists(1)).collect();
        tasks.extend([0.0, 1.0].map(|thrift| aim(thrift, 0.0, ROUNDS[0])));
        tasks.extend([0.85, 0.7, 0.55, 0.4, 0.25, 0.1].map(|thrift| aim(thrift, 0.0, ROUNDS[1])));
        for stiffness in [0.2, 0.4, 0.6, 0.8, 1.0] {
            tasks.extend([0.0, 0.3, 1.0].map(|thrift| aim(thrift, stiffness, ROUNDS[1])));
        }
        Ok(Self {
            reference: examine(space.section.clone())?,
            dice: Dice(space.seed.into()),
            planned: tasks.len(),
            menus: vec![Vec::new(); count],
            choice: vec![0; count],
            shortlists: Vec::new(),
            ultimate: [0.0; 2],
            lessons: vec![Lesson { thickness_mm: 0.0, buckling: 1.0 }; count],
            tried: FxHashMap::default(),
            refused: FxHashSet::default(),
            front: Vec::new(),
            blocker: None,
            space,
            demands,
            lister,
            examine,
            tasks,
        })
    }

    /// Does a little more, and says whether any is left.
    pub fn step(&mut self) -> bool {
        match self.tasks.pop_front() {
            Some(Task::List { group, stride }) => {
                self.menus[group] = self.lister.menu(&self.space, group, stride, &self.demands, &self.reference);
                (self.choice[group], self.ultimate) = (self.menus[group].len() / 2, [0.0; 2]);
                // Nothing can be built if, at any spacing allowed, there are more stiffeners than a section may hold.
                if self.menus[group].is_empty() {
                    self.tasks.clear();
                }
                self.tried.clear();
                self.refused.clear();
            }
            // Greater inertia is not sought until some design passes.
            Some(Task::Aim(aim)) if aim.stiffness == 0.0 || !self.front.is_empty() => {
                if let Some(again) = self.pursue(aim) {
                    self.tasks.push_front(Task::Aim(again));
                }
            }
            _ => {}
        }
        !self.tasks.is_empty()
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        1.0 - self.tasks.len() as f64 / self.planned as f64
    }

    /// In order of weight.
    pub fn front(&self) -> &[Candidate] {
        &self.front
    }

    /// While no design passes, the check that fails by the most in the design that came nearest.
    pub fn blocker(&self) -> Option<Check> {
        self.blocker.clone().filter(|_| self.front.is_empty())
    }

    /// The design that [`Search::blocker`] is a check of.
    pub fn nearest_miss(&self) -> Option<&Section> {
        self.blocker().map(|_| &self.reference.candidate.section)
    }

    /// Chooses a design, checks it and learns from it. Returns the aim if it is worth another round.
    fn pursue(&mut self, aim: Aim) -> Option<Aim> {
        let thorough = aim.rounds == ROUNDS[0];
        let sums = self.choose(aim, thorough);
        let known = self.tried.get(&self.choice).cloned();
        let settled = known.is_some() && !thorough;
        let Some(trial) = known.or_else(|| self.try_out()) else {
            self.refused.insert(self.choice.clone());
            return (aim.round + 1 < aim.rounds).then_some(Aim { round: aim.round + 1, ..aim });
        };
        let failures = if trial.failure.is_some() { aim.failures + 1 } else { 0 };
        // At an end of the front it is worth trying designs that the estimates just rule out.
        let daring = if thorough && failures == 0 { 4.0 * (aim.round % 4) as f64 } else { 0.0 };
        self.learn(&trial, &sums, 1.0 + CAUTION * ((failures * failures) as f64 - daring));
        let done = failures == 0 && (settled || !thorough && aim.round > 0);
        (!done && aim.round + 1 < aim.rounds).then_some(Aim { round: aim.round + 1, failures, ..aim })
    }

    fn choose(&mut self, aim: Aim, thorough: bool) -> Sums {
        if aim.round == 0 {
            self.lessons.iter_mut().for_each(|lesson| lesson.buckling = 1.0);
        }
        let Candidate { weight_kg_m, cost_eur_m, inertia_m4, .. } = self.reference.candidate;
        let mut chooser = Chooser {
            menus: &self.menus,
            lumps: self.lister.lumps,
            demands: &self.demands,
            rates: [(1.0 - aim.thrift) / weight_kg_m, aim.thrift / cost_eur_m.max(1e-9)],
            least_inertia: self.demands.least_inertia,
            ultimate: self.ultimate,
            lessons: &self.lessons,
            refused: &self.refused,
        };
        if aim.stiffness > 0.0 {
            let heaviest = |menu: &Vec<Entry>| menu.iter().map(|it| it.sums).max_by(|a, b| a.area.total_cmp(&b.area));
            let fullest = self.menus.iter().filter_map(heaviest).fold(chooser.lumps, |sum, it| sum + it);
            let most = (0.98 / fullest.beam().flexibility).min(STIFFEST * inertia_m4);
            chooser.least_inertia = chooser.least_inertia.max(inertia_m4 + aim.stiffness * (most - inertia_m4));
        }
        if aim.round == 0 || aim.failures > 0 && aim.round < 3 || aim.round % 4 == 2 {
            self.shortlists = chooser.relax(&mut self.choice, &mut self.dice);
        }
        if thorough {
            chooser.shake(&mut self.choice, &self.shortlists, &mut self.dice);
        } else {
            chooser.exchange(&mut self.choice, &self.shortlists);
        }
        chooser.sums(&self.choice)
    }

    /// `None` if the section cannot be built.
    fn try_out(&mut self) -> Option<Trial> {
        let mut section = self.space.section.clone();
        for ((group, menu), &place) in self.space.groups.iter().zip(&self.menus).zip(&self.choice) {
            self.space.apply(&mut section, group, menu[place].pick);
        }
        let trial = (self.examine)(section).ok()?;
        let better = match &trial.failure {
            None => {
                trial.candidate.clone().join(&mut self.front);
                trial.candidate.weight_kg_m <= self.front[0].weight_kg_m
            }
            Some(check) => {
                self.refused.insert(self.choice.clone());
                let nearer = self.blocker.as_ref().is_none_or(|it| check.margin_percent() > it.margin_percent());
                if nearer {
                    self.blocker = Some(check.clone());
                }
                nearer && self.front.is_empty()
            }
        };
        if better {
            self.reference = trial.clone();
        }
        self.tried.insert(self.choice.clone(), trial.clone());
        Some(trial)
    }

    /// Scales the estimates of collapse, shear and buckling to what the checks found.
    fn learn(&mut self, trial: &Trial, sums: &Sums, caution: f64) {
        self.ultimate = [0, 1].map(|sense| caution * trial.collapse[sense].1 * sums.ultimate[sense]);
        for (index, group) in self.space.groups.iter().enumerate() {
            let (entry, lesson) = (&self.menus[index][self.choice[index]], &mut self.lessons[index]);
            let worst = |kind: usize| group.plates.iter().map(|&plate| trial.plates[plate][kind]).fold(0.0, f64::max);
            lesson.thickness_mm = caution * worst(0) * entry.thickness_mm;
            let estimate = entry.buckling(sums.beam());
            if worst(1) > 1.0 && estimate > 0.5 {
                lesson.buckling = lesson.buckling.max(caution * worst(1) / estimate);
            }
        }
    }
}
