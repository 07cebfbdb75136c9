//! Designing from first principles: the classical method as a guided sequence, computed as far as it is shown.

mod checks;
mod moments;
mod outcome;
mod sizing;

use super::{Content, Sheet, Tone, Width};
use crate::evaluate::Session;
use crate::locale::{Text, text};
use crate::working::Outcome;

const FOCUS: &str = "classical_step";

type Fill = fn(&mut Content, &Session) -> Outcome<()>;

/// Each step's title, the sentence that says what it does, and its figures.
const STEPS: [(&str, &str, Fill); 10] = [
    ("classical.step.still", "classical.does.still", moments::still_water),
    ("classical.step.wave", "classical.does.wave", moments::wave),
    ("classical.step.slamming", "classical.does.slamming", moments::slamming),
    ("classical.step.moments", "classical.does.moments", moments::sums),
    ("classical.step.modulus", "classical.does.modulus", sizing::modulus),
    ("classical.step.reduced", "classical.does.reduced", sizing::reduced),
    ("classical.step.scantlings", "classical.does.scantlings", sizing::scantlings),
    ("classical.step.second", "classical.does.second", checks::second_approximation),
    ("classical.step.bottom", "classical.does.bottom", checks::bottom),
    ("classical.step.shear", "classical.does.shear", checks::shear),
];

/// The steps that sum the moments and that find the reduced thicknesses.
const MOMENTS: usize = 3;
const REDUCED: usize = 5;

fn title(step: usize) -> Text {
    match STEPS.get(step) {
        Some((title, ..)) => text!("classical.numbered", number = step + 1, title = Text::from(*title)),
        None => "classical.step.section".into(),
    }
}

pub fn fill(sheet: &mut Sheet) {
    sheet.group("classical.title");
    if sheet.request.printed {
        let steps = if sheet.session.asks_for_classical() { 0..=STEPS.len() } else { MOMENTS..=MOMENTS };
        return steps.for_each(|step| cards(sheet, step));
    }
    let step = sheet.request.focus.get(FOCUS).map_or(0, |step| *step as usize).min(STEPS.len());
    sheet.card("classical_steps", "card.classical_steps", Width::Full, |card| {
        card.tabs(FOCUS, "card.classical_steps", (0..=STEPS.len()).map(title));
        card.note(Tone::Plain, STEPS.get(step).map_or("classical.does.section", |(_, does, _)| does));
        Ok(())
    });
    cards(sheet, step);
}

fn cards(sheet: &mut Sheet, step: usize) {
    let session = sheet.session;
    let fill = STEPS.get(step).map_or(outcome::section as Fill, |(.., fill)| *fill);
    sheet.card(format!("classical_{}", step + 1), title(step), Width::Full, |card| fill(card, session));
    if step == REDUCED && session.section_table().is_ok() {
        sheet.card("classical_parent", "card.classical_parent", Width::Full, |card| sizing::parent(card, session));
    }
}
