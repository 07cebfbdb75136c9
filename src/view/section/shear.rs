//! The loads along the ship, and shear flow and combined stress drawn on the section.

use super::name;
use crate::chart::{Ink, Plot, Probe, Style};
use crate::evaluate::{Session, if_given};
use crate::loads::envelope::MOMENT_FACTORS;
use crate::locale::{Text, Unit, text};
use crate::section::shear::{Obstacle, Place, von_mises};
use crate::section::{Geometry, Item};
use crate::view::bending::ALONG;
use crate::view::{Content, Sheet, Tone, Width};
use crate::working::{Figure, Outcome};

/// Plating is cut into about this many bands of colour over the section's depth.
const BANDS: f64 = 24.0;
const MAPS: [(&str, Unit); 3] = [
    ("shear.stress", Unit::Megapascal),
    ("shear.flow", Unit::KilonewtonPerMetre),
    ("shear.combined", Unit::Megapascal),
];

pub fn cards(sheet: &mut Sheet) {
    let session = sheet.session;
    session.design_shear().iter().for_each(|force| sheet.inherit(&force.total));
    sheet.card("wave_moments", "card.wave_moments", Width::Half, |card| wave_moments(card, session));
    sheet.card("wave_shear", "card.wave_shear", Width::Half, |card| wave_shear(card, session));
    sheet.card("shear_flow", "card.shear_flow", Width::TwoThirds, |card| map(card, session));
    sheet.card("shear_figures", "card.shear_figures", Width::Third, |card| figures(card, session));
}

/// Says why the section's checks do not include shear, if they do not.
pub fn note_if_unchecked(card: &mut Content, session: &Session) {
    if let Err(problem) = session.shear_flow() {
        card.note(Tone::Warning, text!("shear.unchecked", cause = problem.cause));
    }
}

fn wave_moments(card: &mut Content, session: &Session) -> Outcome<()> {
    let ship = session.rule_ship()?;
    let (mut plot, moments) = (card.plot(ALONG, ("bending.moment", Unit::KilonewtonMetre)), ship.wave_moments());
    for (sense, label) in ["section.hogging", "section.sagging"].into_iter().enumerate() {
        let curve = MOMENT_FACTORS.map(|[x, factor]| [x * ship.length.value, factor * moments[sense].value]);
        envelope(&mut plot, label, sense, &curve);
    }
    card.chart(plot);
    card.figures(&moments);
    Ok(())
}

fn wave_shear(card: &mut Content, session: &Session) -> Outcome<()> {
    let (ship, mut plot) = (session.rule_ship()?, card.plot(ALONG, ("bending.shear", Unit::Kilonewton)));
    for (sense, curve) in ship.wave_shear_curves().into_iter().enumerate() {
        let curve = curve.map(|[x, force]| [x * ship.length.value, force]);
        envelope(&mut plot, ["shear.positive", "shear.negative"][sense], sense, &curve);
    }
    card.chart(plot);
    card.figures([&ship.largest_wave_shear()]);
    Ok(())
}

fn envelope(plot: &mut Plot, label: &'static str, ink: usize, curve: &[[f64; 2]]) {
    plot.shape(Style::Shade, Ink::Nth(ink), curve.iter().copied());
    plot.series(label, Style::Line, Ink::Nth(ink), curve.iter().copied());
}

/// The plate that was clicked, if it is still there.
fn picked(card: &Content, geometry: &Geometry) -> Option<usize> {
    let index = card.focus("member").filter(|index| *index >= 0.0)? as usize;
    geometry.strakes.iter().any(|strake| strake.index == index).then_some(index)
}

fn map(card: &mut Content, session: &Session) -> Outcome<()> {
    let (geometry, table) = (session.section_geometry()?, session.section_table()?);
    let mut plot = card.drawing("section.axis_y", "section.axis_z", Unit::Metre);
    if let Err(obstacle) = &*session.shear_paths()? {
        obstacle_drawn(card, plot, session, &geometry, obstacle);
        return Ok(());
    }
    let (flow, design) = (session.shear_flow()?, if_given(session.design_shear())?);
    let force = design.as_ref().map_or(1000.0, |force| force.total.value);
    let moment = design.as_ref().and(session.larger_moment().ok()).map(|moment| moment.value);
    let offered = MAPS.iter().take(if moment.is_some() { 3 } else { 2 });
    let shown = card.tabs("shear_map", "shear.map", offered.map(|(label, _)| Text::from(*label)));
    let value = |place: &Place| {
        let sheared = flow.at(place, &force);
        let bending = table.stress_at(moment.unwrap_or(0.0), place.at[1]);
        [sheared.stress, sheared.flow, von_mises(bending, sheared.stress)][shown]
    };
    let ((label, unit), peak) = (MAPS[shown], flow.worst(&geometry, |place| Some(value(place))));
    plot.scale(label, unit, [0.0, peak.as_ref().map_or(0.0, value).max(1e-3)]);

    let (depth, chosen) = (geometry.highest() - geometry.keel(), picked(card, &geometry));
    let reach = depth.max(geometry.sides().map_or(0.0, |[least, most]| (most - least) / 2.0));
    for strake in geometry.strakes.iter().filter(|strake| Some(strake.index) == chosen) {
        let ([y, z], half) = (strake.direction(), 0.025 * reach);
        let corners = [(strake.from, half), (strake.to, half), (strake.to, -half), (strake.from, -half)];
        plot.shape(Style::Shade, Ink::Nth(1), corners.map(|(edge, out)| [edge[0] - out * z, edge[1] + out * y]));
    }
    for stretch in &flow.stretches {
        let strake = &geometry.strakes[stretch.strake];
        let what = name(session, Item::Plate(strake.index));
        let bands = (BANDS * strake.width() * (stretch.along[1] - stretch.along[0]) / reach).ceil().max(1.0);
        for band in 0..bands as usize {
            let [start, middle, end] =
                [0.0, 0.5, 1.0].map(|part| stretch.place(&geometry, (band as f64 + part) / bands));
            let found = value(&middle);
            let tip =
                text!("section.tip", what = what.clone(), z = (middle.at[1], Unit::Metre), stress = (found, unit));
            let shape = plot.shape(Style::Bold, Ink::Value(found), [start.at, end.at]);
            (shape.tip, shape.pick) = (Some(card.say(tip)), Some(strake.index));
        }
    }
    if shown == 1 {
        arrows(&mut plot, session, reach)?;
    }
    peak.iter().for_each(|peak| plot.mark(text!("shear.peak", value = (value(peak), unit)), Ink::Text, peak.at));
    plot.probe(Probe::Pick("member".into()));
    card.chart(plot);
    let caption = ["shear.under", "shear.under_arrows", "shear.under_both"][shown];
    let trial = || Figure::stated("shear.trial_force", "Q", Unit::Kilonewton, force);
    card.note(Tone::Plain, text!(caption, force = &design.map_or_else(trial, |force| force.total.clone())));
    if flow.tilt != 0.0 {
        card.note(Tone::Warning, "shear.unsymmetric");
    }
    card.note(Tone::Hint, "shear.under_hint");
    Ok(())
}

/// An arrow beside the middle of each long span, the way that an upward force makes the flow run.
fn arrows(plot: &mut Plot, session: &Session, reach: f64) -> Outcome<()> {
    let (geometry, flow, size) = (session.section_geometry()?, session.shear_flow()?, 0.05 * reach);
    for span in &session.section_network()?.spans {
        let (strake, middle) = (&geometry.strakes[span.strake], (span.along[0] + span.along[1]) / 2.0);
        let index = flow.stretches.partition_point(|it| (it.strake, it.along[1]) < (span.strake, middle));
        let long = strake.width() * (span.along[1] - span.along[0]) > 3.0 * size;
        let Some(stretch) = flow.stretches.get(index).filter(|_| long) else { continue };
        let moment = stretch.first_moment((middle - stretch.along[0]) / (stretch.along[1] - stretch.along[0]));
        if moment.abs() * reach > 1e-3 * flow.inertia {
            let ([y, z], [dy, dz]) = (strake.at(middle), strake.direction());
            let out = if strake.image { -0.5 } else { 0.5 } * size;
            let ends = [-size, size].map(|along| along * moment.signum());
            plot.shape(
                Style::Arrow,
                Ink::Faint,
                ends.map(|along| [y + along * dy - out * dz, z + along * dz + out * dy]),
            );
        }
    }
    Ok(())
}

fn obstacle_drawn(card: &mut Content, mut plot: Plot, session: &Session, geometry: &Geometry, obstacle: &Obstacle) {
    let ink = if matches!(obstacle, Obstacle::NoPath) { Ink::Fail } else { Ink::Faint };
    for strake in &geometry.strakes {
        plot.shape(Style::Line, ink, [strake.from, strake.to]);
    }
    if let Obstacle::Loose(spans) = obstacle {
        for (count, span) in spans.iter().enumerate() {
            let strake = &geometry.strakes[span.strake];
            let shape = plot.shape(Style::Bold, Ink::Fail, span.along.map(|along| strake.at(along)));
            shape.tip = Some(card.say(name(session, Item::Plate(strake.index))));
            (shape.label, shape.pick) = ((count == 0).then(|| card.say("shear.not_joined")), Some(strake.index));
        }
        plot.probe(Probe::Pick("member".into()));
    }
    note_if_unchecked(card, session);
    if !geometry.strakes.is_empty() {
        card.chart(plot);
    }
}

fn figures(card: &mut Content, session: &Session) -> Outcome<()> {
    let Some(_) = if_given(session.shear_flow())? else {
        let force = session.design_shear()?;
        card.figures([&force.still, &force.wave, &force.total]);
        return Ok(());
    };
    let force = if_given(session.design_shear())?;
    force.iter().for_each(|force| card.figures([&force.still, &force.wave, &force.total]));
    card.figures([&session.shear_stress_per_meganewton()?, &session.shear_flow_sum()?]);
    if force.is_none() {
        card.note(Tone::Plain, "shear.needs_force");
        return Ok(());
    }
    let chosen = picked(card, &*session.section_geometry()?);
    let (check, flow, index) = session.shear_check(chosen)?;
    let plate = name(session, Item::Plate(index));
    card.heading(if chosen.is_some() { plate } else { text!("shear.governs", plate = plate) });
    card.figures([&flow, &check.value, &check.limit, &check.margin()]);
    if !check.passes() {
        card.note(Tone::Fail, "shear.fails");
    }
    if let Some(combined) = if_given(session.combined_stress(Some(index)))? {
        card.heading("shear.where_combined");
        card.figures([&combined.bending, &combined.shear, &combined.equivalent]);
    }
    Ok(())
}
