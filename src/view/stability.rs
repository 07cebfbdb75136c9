//! The Stability step: the GZ curve, and beside it the section at the heel under the pointer.

use std::rc::Rc;

use super::stability_curve::{HEEL, gz_curve};
use super::{CONDITION, Content, Entry, Sheet, Tabulation, Tone, Width, stability_criteria, stability_section};
use crate::evaluate::{Afloat, Session};
use crate::locale::{Text, Unit};
use crate::stability::{Upright, Weight};
use crate::working::Outcome;

/// The heel that is drawn until the user points at another.
const FIRST_HEEL_DEG: f64 = 30.0;

pub fn fill(sheet: &mut Sheet) {
    let session = sheet.session;
    gz_card(sheet, Width::Half);
    heeled_section_card(sheet, Width::Half);
    super::size::proposal_card(sheet);
    sheet.group("group.criteria");
    stability_criteria::criteria_card(sheet, Width::TwoThirds);
    stability_criteria::characteristics_card(sheet, Width::Third);
    stability_criteria::weather_card(sheet, Width::Half);
    stability_criteria::limiting_kg_card(sheet, Width::Half);
    sheet.group("group.bending");
    super::bending::cards(sheet);
    sheet.group("group.numbers");
    super::weight_table::card(sheet);
    stability_criteria::dynamic_card(sheet, Width::TwoThirds);
    sheet.card("upright", "card.upright", Width::Third, |card| {
        let afloat = chosen(session, card)?;
        let (Weight { mass, lcg, tcg, kg }, Upright { draught, trim, kb, bm, gm }) = (&afloat.weight, &afloat.upright);
        card.figures([mass, lcg, tcg, kg, draught, trim, kb, bm, gm]);
        Ok(())
    });
    sheet.card("gz_table", "card.gz_table", Width::Full, |card| {
        let mut table = Tabulation::new([
            ("stability.heel", Some(Unit::Degree)),
            ("stability.axis.gz", Some(Unit::Metre)),
            ("stability.column.kn", Some(Unit::Metre)),
            ("stability.righting_moment", Some(Unit::TonneMetre)),
            ("stability.trim", Some(Unit::Degree)),
            ("criteria.dynamic_lever", Some(Unit::MetreRadian)),
        ]);
        let index = chosen_index(session, card)?;
        for ((heel, arms), area) in session.reported_arms(index)?.iter().zip(session.dynamic_levers(index)?.iter()) {
            let cells = match arms {
                Ok(arms) => [&arms.gz, &arms.kn, &arms.righting_moment, &arms.trim].map(Entry::from),
                Err(_) => [const { Entry::Blank }; 4],
            };
            table.rows.push(
                [Entry::Argument(*heel)]
                    .into_iter()
                    .chain(cells)
                    .chain([area.as_ref().map_or(Entry::Blank, Entry::from)])
                    .collect(),
            );
        }
        card.table(table);
        Ok(())
    });
    sheet.group("group.geometry");
    super::cross_curves::cards(sheet);
    sheet.group("group.estimates");
    super::approximate::cards(sheet);
}

pub fn chosen_index(session: &Session, card: &Content) -> Outcome<usize> {
    Ok((card.focus(CONDITION).unwrap_or(0.0) as usize).min(session.condition_names()?.len().saturating_sub(1)))
}

fn chosen(session: &Session, card: &Content) -> Outcome<Rc<Afloat>> {
    session.afloat(chosen_index(session, card)?)
}

/// 1 for starboard and −1 for port.
fn worse_side(session: &Session, index: usize) -> f64 {
    session.verdict(index).ok().and_then(|verdict| Some(Option::as_ref(&verdict)?.worse.side)).unwrap_or(1.0)
}

/// The GZ curve of the chosen condition.
pub fn gz_card(sheet: &mut Sheet, width: Width) {
    let session = sheet.session;
    // A condition with a mass of its own does not need the draught, but an impossible one is still marked.
    session.level().err().filter(|problem| !problem.missing).iter().for_each(|problem| sheet.fault(problem));
    let mut failure = None;
    sheet.card("gz_curve", "card.gz_curve", width, |card| {
        let names = session.condition_names()?;
        let several = names.len() > 1;
        let index = card.tabs(CONDITION, "stability.condition", names);
        match session.afloat(index) {
            Ok(afloat) => {
                // The curve stands without its criteria, whose own card says what they lack.
                let verdict = session.verdict(index).ok();
                let found = verdict.as_deref().and_then(Option::as_ref).map(|verdict| &verdict.worse);
                gz_curve(card, &afloat, found);
                card.figures([&afloat.upright.gm, &afloat.weight.mass, &afloat.upright.trim]);
                if worse_side(session, index) < 0.0 {
                    card.note(Tone::Plain, "criteria.drawn_to_port");
                }
                afloat.hull.warnings.iter().for_each(|warning| card.note(Tone::Warning, warning.clone()));
            }
            // Blocking the card would take away the tabs that lead to the sound conditions.
            Err(problem) if several => {
                card.note(Tone::Fail, Text::name(&problem.describe(card.locale)));
                failure = Some(problem);
            }
            Err(problem) => return Err(problem),
        }
        Ok(())
    });
    failure.iter().for_each(|problem| sheet.fault(problem));
}

/// The section through G at the heel in focus.
pub fn heeled_section_card(sheet: &mut Sheet, width: Width) {
    let session = sheet.session;
    sheet.card("heeled_section", "card.heeled_section", width, |card| {
        let afloat = chosen(session, card)?;
        let first = worse_side(session, chosen_index(session, card)?) * FIRST_HEEL_DEG;
        let heel = card.slider(HEEL, "stability.heel", [-180.0, 180.0, 1.0], first);
        let views = ["criteria.view.section", "criteria.view.close_up"].map(Text::from);
        let close_up = card.tabs("section_view", "card.heeled_section", views) == 1;
        match afloat.at(heel) {
            Ok((found, arms)) => {
                card.chart(stability_section::draw(card, &afloat, &found, close_up));
                let closed_form = session.closed_form(&afloat, &arms);
                card.figures([&arms.gz].into_iter().chain(&closed_form).chain([&arms.immersed.bm, &arms.trim]));
            }
            Err(problem) => card.note(Tone::Warning, problem.cause),
        }
        Ok(())
    });
}
