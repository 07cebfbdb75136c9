//! One entry from each group's menu: first by multipliers on the girder's constraints, then by exchanges.

use rustc_hash::FxHashSet;

use super::Demands;
use super::girder::{Beam, Sums};
use super::menu::Entry;

const SWEEPS: usize = 10;
/// The augmented Lagrangian's penalty, against an objective near 1.
const STIFFNESS: f64 = 4.0;
/// What a broken constraint costs: more than breaking it could save.
const PENALTY: f64 = 5.0;
/// So slight a penalty keeps the entries that a stiffer girder would allow.
const LENIENT: f64 = 0.03;
/// About this many entries, over all the groups, take part in exchanges.
const SHORTLISTED: usize = 400;
const PASSES: usize = 5;

/// For each group, a place in its menu.
pub type Choice = Vec<usize>;

/// What the checks have taught about one group.
#[derive(Debug, Clone, Copy)]
pub struct Lesson {
    /// The least gross thickness that carries its shear.
    pub thickness_mm: f64,
    /// Multiplies its buckling utilisation.
    pub buckling: f64,
}

/// One point of the front to be found.
pub struct Chooser<'a> {
    pub menus: &'a [Vec<Entry>],
    pub lumps: Sums,
    pub demands: &'a Demands,
    /// The objective is these times the weight and the cost.
    pub rates: [f64; 2],
    pub least_inertia: f64,
    /// The least that each estimate of the ultimate moment may be.
    pub ultimate: [f64; 2],
    pub lessons: &'a [Lesson],
    pub refused: &'a FxHashSet<Choice>,
}

/// SplitMix64, so that a seed means the same on every machine.
pub struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, count: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % count as u64) as usize
    }
}

impl Chooser<'_> {
    pub fn sums(&self, choice: &[usize]) -> Sums {
        self.menus.iter().zip(choice).fold(self.lumps, |sums, (menu, &place)| sums + menu[place].sums)
    }

    fn objective(&self, sums: &Sums) -> f64 {
        self.rates[0] * sums.weight + self.rates[1] * sums.cost
    }

    /// By what fraction the girder breaks each constraint: inertia, both collapses, and the moduli below and above.
    fn excesses(&self, sums: &Sums, beam: Beam) -> [f64; 5] {
        let (mut below, mut above) = (0.0_f64, 0.0_f64);
        for &[height, modulus] in &self.demands.moduli {
            let used = modulus * (beam.axis - height) * beam.flexibility;
            (below, above) = (below.max(used), above.max(-used));
        }
        let (hog, sag) = (self.ultimate[0] / sums.ultimate[0], self.ultimate[1] / sums.ultimate[1]);
        [self.least_inertia * beam.flexibility - 1.0, hog - 1.0, sag - 1.0, below - 1.0, above - 1.0]
    }

    /// By what fraction one group fails in buckling and in shear.
    fn own_excess(&self, group: usize, entry: &Entry, beam: Beam) -> f64 {
        let lesson = &self.lessons[group];
        (lesson.buckling * entry.buckling(beam) - 1.0).max(0.0)
            + (lesson.thickness_mm / entry.thickness_mm - 1.0).max(0.0)
    }

    /// Each group in turn takes its best entry at the prices that the multipliers put on the girder's constraints.
    /// Returns the entries that came nearest to being taken.
    pub fn relax(&self, choice: &mut Choice, dice: &mut Dice) -> Vec<Vec<usize>> {
        let (mut multipliers, count) = ([0.0_f64; 5], choice.len());
        let (mut sums, mut shortlists) = (self.sums(choice), vec![Vec::new(); count]);
        for sweep in 1..=SWEEPS {
            let first = dice.below(count);
            for group in (first..count).chain(0..first) {
                let menu = &self.menus[group];
                let rest = sums - menu[choice[group]].sums;
                let score = |entry: &Entry| {
                    let sums = rest + entry.sums;
                    let (beam, mut score) = (sums.beam(), self.objective(&sums));
                    for (excess, multiplier) in self.excesses(&sums, beam).iter().zip(&multipliers) {
                        let shifted = (excess + multiplier / STIFFNESS).max(0.0);
                        score += STIFFNESS / 2.0 * shifted * shifted;
                    }
                    [score, self.own_excess(group, entry, beam)]
                };
                let scores: Vec<_> = menu.iter().map(score).collect();
                choice[group] = best(&scores, PENALTY, 1)[0];
                sums = rest + menu[choice[group]].sums;
                if sweep == SWEEPS {
                    let each = (SHORTLISTED / count).max(6);
                    let mut places = [best(&scores, PENALTY, each), best(&scores, LENIENT, each / 2)].concat();
                    places.sort_unstable();
                    places.dedup();
                    shortlists[group] = places;
                }
            }
            for (multiplier, excess) in multipliers.iter_mut().zip(self.excesses(&sums, sums.beam())) {
                *multiplier = (*multiplier + STIFFNESS * excess).max(0.0);
            }
        }
        shortlists
    }

    /// The objective with its penalties, if that is below `ceiling`.
    fn merit(&self, choice: &Choice, sums: &Sums, ceiling: f64) -> Option<f64> {
        let (beam, mut merit) = (sums.beam(), self.objective(sums));
        for excess in self.excesses(sums, beam) {
            merit += PENALTY * excess.max(0.0);
        }
        for (group, &place) in choice.iter().enumerate() {
            (merit < ceiling).then_some(())?;
            merit += PENALTY * self.own_excess(group, &self.menus[group][place], beam);
        }
        (merit < ceiling - 1e-12 && !self.refused.contains(choice)).then_some(merit)
    }

    /// Changes one group or two at a time for as long as that helps, and returns the merit reached.
    pub fn exchange(&self, choice: &mut Choice, shortlists: &[Vec<usize>]) -> f64 {
        let mut sums = self.sums(choice);
        let mut merit = self.merit(choice, &sums, f64::MAX).unwrap_or(f64::MAX);
        let mut trial = choice.clone();
        for _ in 0..PASSES {
            let before = merit;
            for (a, b) in (0..choice.len()).flat_map(|a| (0..=a).map(move |b| (a, b))) {
                let others = sums - self.menus[a][choice[a]].sums;
                for &first in &shortlists[a] {
                    trial[a] = first;
                    let seconds = if a == b { &[first][..] } else { &shortlists[b] };
                    let rest = others + self.menus[a][first].sums - self.menus[b][trial[b]].sums;
                    let (spent, kept) = (self.objective(&rest), trial[b]);
                    for &second in seconds {
                        let added = &self.menus[b][second].sums;
                        if spent + self.objective(added) >= merit {
                            continue;
                        }
                        trial[b] = second;
                        if let Some(better) = self.merit(&trial, &(rest + *added), merit) {
                            (merit, sums) = (better, rest + *added);
                            choice.clone_from(&trial);
                        }
                    }
                    trial[b] = kept;
                }
                trial.clone_from(choice);
            }
            if merit == before {
                break;
            }
        }
        merit
    }

    /// Exchanges from where it is and from a few random steps away, and keeps the better.
    pub fn shake(&self, choice: &mut Choice, shortlists: &[Vec<usize>], dice: &mut Dice) {
        let mut shaken = choice.clone();
        for _ in 0..4 {
            let group = dice.below(choice.len());
            shaken[group] = shortlists[group][dice.below(shortlists[group].len())];
        }
        if self.exchange(&mut shaken, shortlists) < self.exchange(choice, shortlists) {
            *choice = shaken;
        }
    }
}

/// The places of the lowest scores, with this penalty on each one's own excess.
fn best(scores: &[[f64; 2]], penalty: f64, count: usize) -> Vec<usize> {
    let mut kept: Vec<(f64, usize)> = Vec::with_capacity(count + 1);
    for (place, [score, excess]) in scores.iter().enumerate() {
        let score = score + penalty * excess;
        if kept.len() < count || score < kept[count - 1].0 {
            kept.insert(kept.partition_point(|it| it.0 <= score), (score, place));
            kept.truncate(count);
        }
    }
    kept.into_iter().map(|(_, place)| place).collect()
}
