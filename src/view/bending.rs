//! Weight, buoyancy, load, shear force and bending moment along the ship.

use super::stability::chosen_index;
use super::{Content, Sheet, Tone, Width};
use crate::chart::{Ink, Plot, Point, Style};
use crate::evaluate::{Bending, Sea, Session};
use crate::loads::girder::Cut;
use crate::locale::{Text, Unit, text};
use crate::working::Outcome;

const SEAS: [(Sea, &str); 3] =
    [(Sea::Still, "bending.still"), (Sea::Crest, "bending.crest"), (Sea::Trough, "bending.trough")];
pub const ALONG: (&str, Unit) = ("bending.along", Unit::Metre);
const MOMENT: (&str, Unit) = ("bending.moment", Unit::KilonewtonMetre);

fn curve(bending: &Bending, of: fn(&Cut) -> f64) -> Vec<Point> {
    let mut points: Vec<_> = bending.cuts.iter().map(|cut| [cut.x, of(cut)]).collect();
    points.dedup();
    points
}

/// The chosen condition's cards on the Stability step.
pub fn cards(sheet: &mut Sheet) {
    let session = sheet.session;
    session.static_wave().iter().flatten().for_each(|figure| sheet.inherit(figure));
    let last = session.condition_names().map_or(0, |names| names.len().saturating_sub(1));
    let focus = |name: &str, last: usize| sheet.request.focus.get(name).map_or(0, |&index| index as usize).min(last);
    let (index, sea) = (focus("condition", last), focus("sea", SEAS.len() - 1));
    if let Ok(None) = session.weight_table(index) {
        return sheet.card("load_curves", "card.load_curves", Width::Full, |card| {
            card.note(Tone::Plain, "bending.needs_table");
            Ok(())
        });
    }
    let mut failure = None;
    sheet.card("load_curves", "card.load_curves", Width::Full, |card| {
        card.tabs("sea", "bending.sea", SEAS.map(|(_, name)| name.into()));
        match session.bending(chosen_index(session, card)?, SEAS[sea].0) {
            Ok(bending) => bending.iter().for_each(|bending| load_curves(card, bending)),
            // Blocking the card would take away the tab that leads back to still water.
            Err(problem) => {
                card.note(Tone::Fail, problem.to_text());
                failure = Some(problem);
            }
        }
        Ok(())
    });
    failure.iter().for_each(|problem| sheet.fault(problem));
    let Ok(Some(bending)) = session.bending(index, SEAS[sea].0) else { return };
    let peaks = &bending.peaks;
    sheet.card("shear_curve", "card.shear_curve", Width::Half, |card| {
        let mut plot = card.plot(ALONG, ("bending.shear", Unit::Kilonewton));
        shaded(&mut plot, SEAS[sea].1, sea, curve(&bending, |cut| cut.shear));
        in_still_water(&mut plot, session, index, sea, |cut| cut.shear)?;
        card.chart(plot);
        card.figures([&peaks.max_shear_kn, &peaks.max_shear_x_m, &peaks.closing_shear_kn]);
        Ok(())
    });
    sheet.card("moment_curve", "card.moment_curve", Width::Half, |card| {
        let mut plot = card.plot(ALONG, MOMENT);
        shaded(&mut plot, SEAS[sea].1, sea, curve(&bending, |cut| cut.moment));
        in_still_water(&mut plot, session, index, sea, |cut| cut.moment)?;
        card.chart(plot);
        card.figures([&peaks.max_moment_knm, &peaks.max_moment_x_m, &peaks.closing_moment_knm]);
        Ok(())
    });
}

fn load_curves(card: &mut Content, bending: &Bending) {
    let mut plot = card.plot(ALONG, ("bending.per_metre", Unit::TonnePerMetre));
    plot.series("bending.weight", Style::Bold, Ink::Nth(1), curve(bending, |cut| cut.weight));
    plot.series("bending.buoyancy", Style::Bold, Ink::Nth(0), curve(bending, |cut| cut.buoyancy));
    shaded(&mut plot, "bending.load", 2, curve(bending, Cut::load));
    for pair in bending.cuts.windows(2).filter(|pair| pair[0].x == pair[1].x) {
        let mass = pair[1].aft[0].mass - pair[0].aft[0].mass;
        if mass > 0.0 {
            plot.mark(text!("bending.point", mass = (mass, Unit::Tonne)), Ink::Nth(1), [pair[0].x, pair[0].weight]);
        }
    }
    card.chart(plot);
    card.figures([&bending.peaks.trim_deg]);
}

fn shaded(plot: &mut Plot, label: &'static str, ink: usize, points: Vec<Point>) {
    let feet = [points.last(), points.first()].into_iter().flatten().map(|point| [point[0], 0.0]);
    plot.shape(Style::Shade, Ink::Nth(ink), points.iter().copied().chain(feet));
    plot.series(label, Style::Line, Ink::Nth(ink), points);
}

/// Draws the still-water curve beside that on a wave.
fn in_still_water(plot: &mut Plot, session: &Session, index: usize, sea: usize, of: fn(&Cut) -> f64) -> Outcome<()> {
    if let Some(still) = session.bending(index, Sea::Still)?.filter(|_| sea > 0) {
        plot.series(SEAS[0].1, Style::Dashed, Ink::Nth(0), curve(&still, of));
    }
    Ok(())
}

/// Every condition's still-water moment, on the Midship section step, between the two that the section is checked for.
pub fn section_card(sheet: &mut Sheet) {
    let session = sheet.session;
    sheet.card("still_water_moments", "card.still_water_moments", Width::Full, |card| {
        let (mut plot, mut ends) = (card.plot(ALONG, MOMENT), None);
        for (index, name) in session.condition_names()?.into_iter().enumerate() {
            let Some(bending) = session.bending(index, Sea::Still)? else { continue };
            plot.series(name, Style::Bold, Ink::Nth(index), curve(&bending, |cut| cut.moment));
            ends = Some([bending.cuts[0].x, bending.cuts[bending.cuts.len() - 1].x]);
        }
        let (Some(ends), Some((shear, name))) = (ends, session.largest_still_water_shear()?) else {
            card.note(Tone::Plain, "bending.needs_table");
            return Ok(());
        };
        let moments = session.design_moments().ok();
        let used = || moments.iter().flat_map(|moments| &moments.still).zip(["bending.used_hog", "bending.used_sag"]);
        for ((moment, label), style) in used().zip([Style::Dashed, Style::Dotted]) {
            plot.series(label, style, Ink::Text, ends.map(|x| [x, moment.value]));
        }
        card.chart(plot);
        for (moment, label) in used() {
            let from = moment.from.clone().unwrap_or_else(|| "bending.typed".into());
            card.note(Tone::Plain, text!("bending.used", which = Text::from(label), moment = moment, from = from));
        }
        card.heading(name);
        card.figures([&shear]);
        Ok(())
    });
}
