//! Sizes a template until the section's own checks pass.

use super::{Session, part};
use crate::design::Section;
use crate::design::file::to_json;
use crate::locale::{Locale, text};
use crate::section::template::{Dimensions, Draft, Group, MARGIN, Steps, Template};
use crate::working::{Check, Outcome, Problem};

/// Of thickening for bending alone, and of strengthening everything.
const MOST_ROUNDS: [usize; 2] = [70, 12];
/// The plates of a ship that needs more than this are beyond what is rolled.
const THICKEST_MM: f64 = 120.0;

fn falls_short(check: &Check) -> bool {
    check.margin_percent() < MARGIN
}

/// A copy of the design, in which one sizing after another is tried.
struct Trial {
    session: Session,
    draft: Draft,
    old: Section,
    locale: Locale,
}

impl Trial {
    fn section(&self, steps: Steps) -> Section {
        self.draft.section(steps, &self.old, self.locale)
    }

    fn too_thick(&self, steps: Steps) -> bool {
        self.section(steps).plates.iter().flatten().any(|plate| plate.thickness_mm > THICKEST_MM)
    }

    fn with(&mut self, steps: Steps) -> &Session {
        let mut document = self.session.document().clone();
        document["section"] = to_json(&self.section(steps));
        self.session.update(document);
        &self.session
    }

    fn shortfall(&mut self, steps: Steps) -> Outcome<Option<Check>> {
        Ok(self.with(steps).section_checks()?.iter().find(|check| falls_short(check)).cloned())
    }

    /// Thickens the deck or the bottom, whichever has the lesser modulus, until the girder is strong and stiff enough.
    fn for_bending(&mut self) -> Outcome<Steps> {
        let mut steps = Steps::default();
        for _ in 0..MOST_ROUNDS[0] {
            if self.too_thick(steps) {
                break;
            }
            let session = self.with(steps);
            if !session.bending_checks()?.iter().any(falls_short) {
                break;
            }
            let moduli = session.section_moduli()?;
            steps.thicken(if moduli.deck.value < moduli.keel.value { Group::Deck } else { Group::Bottom });
        }
        Ok(steps)
    }

    /// Takes back from each group in turn what the checks do not need, down to `least`. The deck goes first, or it
    /// would stay heavy only to shelter lighter plates below it.
    fn trim(&mut self, mut steps: Steps, least: Steps) -> Outcome<Steps> {
        for (group, part) in (0..steps.0.len()).rev().flat_map(|group| [(group, 1), (group, 0)]) {
            let (mut low, mut tried) = (least.0[group][part], steps);
            tried.0[group][part] = low;
            while low < steps.0[group][part] {
                match self.shortfall(tried)? {
                    None => steps = tried,
                    Some(_) => low = tried.0[group][part] + 1,
                }
                tried.0[group][part] = low.midpoint(steps.0[group][part]);
            }
        }
        Ok(steps)
    }
}

impl Session {
    pub fn template_dimensions(&self) -> Outcome<Dimensions> {
        self.rule_ship()?;
        Ok(Dimensions { length: self.length()?.value, breadth: self.breadth()?.value, depth: self.depth()?.value })
    }

    /// A section of this kind that passes every check under the design's loads, with its plates named in `locale`.
    pub fn section_template(&self, template: Template, locale: Locale) -> Outcome<Section> {
        let draft = Draft::new(template, self.template_dimensions()?);
        let old = part!(self, section).ok().cloned().flatten().unwrap_or_default();
        let mut trial = Trial { session: self.clone(), draft, old, locale };
        let refusal = |cause| Problem::at("", text!("template.refused", template = template.name(), cause = cause));
        if !trial.with(Steps::default()).section_flaws().is_ok_and(|flaws| flaws.is_empty()) {
            return Err(refusal(text!("template.no_room")));
        }
        let least = trial.for_bending()?;
        if trial.too_thick(least) {
            return Err(refusal(text!("template.too_thick")));
        }
        let mut steps = least;
        for round in 1.. {
            let Some(check) = trial.shortfall(steps)? else { break };
            if round > MOST_ROUNDS[1] {
                return Err(refusal(text!("template.fails", check = text!(check.key))));
            }
            steps.0 = steps.0.map(|[stiffer, thicker]| [stiffer + 1, thicker + 2]);
        }
        let steps = trial.trim(steps, least)?;
        if trial.too_thick(steps) {
            return Err(refusal(text!("template.too_thick")));
        }
        Ok(trial.section(steps))
    }
}
