//! The Stability step: the GZ curve, and beside it the section at the heel under the pointer.

use std::rc::Rc;

use super::{Content, Entry, Sheet, Tabulation, Tone, Width, stability_section};
use crate::chart::{Ink, Probe, Style};
use crate::evaluate::{Afloat, Session};
use crate::locale::{Text, Unit, text};
use crate::stability::{Upright, Weight};
use crate::working::Outcome;

const HEEL: &str = "heel_deg";
const CONDITION: &str = "condition";
/// The heel that is drawn until the user points at another.
const FIRST_HEEL_DEG: f64 = 30.0;

pub fn fill(sheet: &mut Sheet) {
    let session = sheet.session;
    gz_card(sheet, Width::Half);
    heeled_section_card(sheet, Width::Half);
    sheet.card("upright", "card.upright", Width::Third, |card| {
        let afloat = chosen(session, card)?;
        let (Weight { mass, lcg, tcg, kg }, Upright { draught, trim, kb, bm, gm }) = (&afloat.weight, &afloat.upright);
        card.figures([mass, lcg, tcg, kg, draught, trim, kb, bm, gm]);
        Ok(())
    });
    sheet.card("gz_table", "card.gz_table", Width::TwoThirds, |card| {
        let mut table = Tabulation::new([
            ("stability.heel", Some(Unit::Degree)),
            ("stability.axis.gz", Some(Unit::Metre)),
            ("stability.column.kn", Some(Unit::Metre)),
            ("stability.righting_moment", Some(Unit::TonneMetre)),
            ("stability.trim", Some(Unit::Degree)),
        ]);
        for (heel, arms) in session.reported_arms(chosen_index(session, card)?)?.iter() {
            let cells = match arms {
                Ok(arms) => [&arms.gz, &arms.kn, &arms.righting_moment, &arms.trim].map(Entry::from),
                Err(_) => [const { Entry::Blank }; 4],
            };
            table.rows.push([Entry::Argument(*heel)].into_iter().chain(cells).collect());
        }
        card.table(table);
        Ok(())
    });
}

fn chosen_index(session: &Session, card: &Content) -> Outcome<usize> {
    Ok((card.focus(CONDITION).unwrap_or(0.0) as usize).min(session.condition_names()?.len().saturating_sub(1)))
}

fn chosen(session: &Session, card: &Content) -> Outcome<Rc<Afloat>> {
    session.afloat(chosen_index(session, card)?)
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
        match session.afloat(card.tabs(CONDITION, "stability.condition", names)) {
            Ok(afloat) => gz_curve(card, &afloat),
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

fn gz_curve(card: &mut Content, afloat: &Afloat) {
    let mut plot = card.plot(("stability.heel", Unit::Degree), ("stability.axis.gz", Unit::Metre));
    let points = &afloat.curve.points;
    for unbroken in points.split(|(_, found)| found.is_err()).filter(|run| !run.is_empty()) {
        let arms = unbroken.iter().filter_map(|(heel, found)| Some([*heel, found.as_ref().ok()?.righting_arm()]));
        plot.series("stability.series.gz", Style::Bold, Ink::Nth(0), arms);
    }
    // The tangent at the origin rises by GM in one radian. It stops short of that rather than dwarf the curve.
    let greatest = points.iter().filter_map(|(_, found)| Some(found.as_ref().ok()?.righting_arm().abs()));
    let (gm, start) = (afloat.upright.gm.value, afloat.curve.upright.righting_arm());
    let reach = (greatest.fold(0.0, f64::max) / gm.abs()).min(1.0);
    plot.shape(Style::Dashed, Ink::Faint, [[0.0, start], [reach.to_degrees(), start + gm * reach]]).label =
        Some(card.say("stability.series.slope"));
    plot.x_range([-180.0, 180.0]);
    plot.probe(Probe::X(HEEL.into()));
    card.chart(plot);
    card.figures([&afloat.upright.gm, &afloat.weight.mass, &afloat.upright.trim]);
    if let Some(gap) = afloat.gap() {
        card.note(Tone::Warning, text!("stability.gaps", cause = gap.cause));
    }
    afloat.hull.warnings.iter().for_each(|warning| card.note(Tone::Warning, warning.clone()));
}

/// The section through G at the heel in focus.
pub fn heeled_section_card(sheet: &mut Sheet, width: Width) {
    let session = sheet.session;
    sheet.card("heeled_section", "card.heeled_section", width, |card| {
        let afloat = chosen(session, card)?;
        let heel = card.slider(HEEL, "stability.heel", [-180.0, 180.0, 1.0], FIRST_HEEL_DEG);
        match afloat.at(heel) {
            Ok((found, arms)) => {
                card.chart(stability_section::draw(card, &afloat, &found));
                let closed_form = session.closed_form(&afloat, &arms);
                card.figures([&arms.gz].into_iter().chain(&closed_form).chain([&arms.immersed.bm, &arms.trim]));
            }
            Err(problem) => card.note(Tone::Warning, problem.cause),
        }
        Ok(())
    });
}
