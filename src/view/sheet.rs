//! Gathers the cards of one step.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Card, Content, Effect, Fault, Inherited, Request, View, Width};
use crate::design::HullKind;
use crate::evaluate::Session;
use crate::locale::{Locale, Text};
use crate::working::{Figure, Outcome, Problem};

type Filling<'a> = Box<dyn FnOnce(&mut Content) -> Outcome<()> + 'a>;
type Action = Box<dyn Fn(&Session) -> Outcome<Effect>>;

/// What the ids in a view lead to.
#[derive(Default)]
pub struct Links {
    pub figures: FxHashMap<String, Figure>,
    pub actions: FxHashMap<String, Action>,
    /// The results that an exercise keeps from view.
    pub(super) hidden: Vec<Figure>,
}

pub struct Sheet<'a> {
    pub session: &'a Session,
    pub request: &'a Request,
    view: View,
    links: Links,
    /// The heading that waits for the next card.
    group: Option<String>,
    /// Figures already searched for inherited fields. Holding them keeps their identities from being reused.
    searched: (FxHashSet<usize>, Vec<Figure>),
}

impl Fault {
    pub fn new(problem: &Problem, locale: Locale) -> Self {
        let (cause, message) = (locale.say(&problem.cause), problem.describe(locale));
        Self { pointer: problem.pointer.clone(), cause, message, missing: problem.missing }
    }
}

impl<'a> Sheet<'a> {
    pub fn new(session: &'a Session, request: &'a Request) -> Self {
        let (view, links, group, searched) = Default::default();
        let mut sheet = Self { session, request, view, links, group, searched };
        session.problems().iter().for_each(|problem| sheet.fault(problem));
        for get in [Session::length, Session::breadth, Session::depth, Session::draught, Session::water_density] {
            get(session).iter().for_each(|figure| sheet.inherit(figure));
        }
        if session.hull_kind() == Ok(HullKind::Parametric) {
            session.block_coefficient().iter().for_each(|figure| sheet.inherit(figure));
        }
        sheet
    }

    /// Puts a heading over the cards that follow.
    pub fn group(&mut self, title: impl Into<Text>) {
        self.group = Some(self.request.locale.say(&title.into()));
    }

    /// Adds a card. If `fill` meets a problem, the card shows that in place of its blocks.
    pub fn card(
        &mut self,
        id: impl Into<String>,
        title: impl Into<Text>,
        width: Width,
        fill: impl FnOnce(&mut Content) -> Outcome<()>,
    ) {
        self.add(id.into(), title.into(), width, Box::new(fill));
    }

    /// The box keeps `fill` out of its caller, so that a browser compiles only the cards that are asked for.
    #[inline(never)]
    fn add(&mut self, id: String, title: Text, width: Width, fill: Filling) {
        let &Request { ref unseen, ref only, locale, .. } = self.request;
        if unseen.contains(&id) || !(only.is_empty() || only.contains(&id)) {
            self.group = None;
            return;
        }
        let title = locale.say(&title);
        let mut content = Content::new(&id, title.clone(), self.request, &mut self.links);
        let filled = fill(&mut content);
        let (blocks, figures) = content.finish();
        figures.iter().for_each(|figure| self.inherit(figure));
        let (blocks, blocked) = match filled.and(blocks) {
            Ok(blocks) => (blocks, None),
            Err(problem) => {
                self.fault(&problem);
                (Vec::new(), Some(Fault::new(&problem, locale)))
            }
        };
        self.view.cards.push(Card { id, group: self.group.take(), title, width, blocks, blocked });
    }

    /// Marks a field without blocking a card.
    pub fn fault(&mut self, problem: &Problem) {
        if self.view.faults.iter().all(|fault| fault.pointer != problem.pointer) {
            self.view.faults.push(Fault::new(problem, self.request.locale));
        }
    }

    /// Tells the form of every blank field that this figure rests on. Displayed figures are searched anyway.
    pub fn inherit(&mut self, figure: &Figure) {
        if !self.searched.0.insert(figure.identity()) {
            return;
        }
        self.searched.1.push(figure.clone());
        if let (Some(pointer), Some(from)) = (&figure.field, &figure.from)
            && self.links.figures.insert(pointer.clone(), figure.clone()).is_none()
        {
            let (pointer, from) = (pointer.clone(), self.request.locale.say(from));
            self.view.inherited.push(Inherited { id: pointer.clone(), pointer, value: figure.value, from });
        }
        figure.inputs().iter().for_each(|(_, input)| self.inherit(input));
    }

    pub fn finish(self) -> (View, Links) {
        (self.view, self.links)
    }
}
