//! The Panel step: one stiffened panel, its strength, its checks and the best arrangement of its stiffeners.

mod arrangement;
mod drawing;

use super::section::{mode_name, shortening_curves};
use super::{Content, Effect, Sheet, Tone, Width};
use crate::chart::{Ink, Style};
use crate::design::{PanelLocation, file};
use crate::evaluate::{Session, if_given};
use crate::locale::{Text, text};
use crate::panel::duty::whipping_factor;
use crate::working::Outcome;

const PUBLISHED: &str = include_str!("../../../examples/published-panel.json");

pub fn fill(sheet: &mut Sheet) {
    let session = sheet.session;
    session.panel_factors().iter().flatten().for_each(|figure| sheet.inherit(figure));
    let stiffened = session.section_framing().is_ok_and(|framing| !framing.longitudinals.is_empty());
    let picks = stiffened && !sheet.request.printed;
    sheet.group("panel.group.panel");
    if picks {
        sheet.card("panel_source", "card.panel_source", Width::Half, |card| drawing::source(card, session));
    } else if !sheet.request.printed && session.panel().is_err_and(|problem| problem.missing) {
        sheet.card("panel_start", "card.panel_start", Width::Full, start);
    }
    let width = if picks { Width::Half } else { Width::Full };
    sheet.card("panel_drawing", "card.panel_drawing", width, |card| drawing::panel(card, session));
    if session.panel().is_err() {
        return;
    }
    sheet.group("panel.strength");
    sheet.card("panel_strength", "card.panel_strength", Width::Half, |card| strength(card, session));
    sheet.card("panel_curves", "panel.shortening", Width::Half, |card| curves(card, session));
    sheet.group("panel.group.checks");
    sheet.card("panel_checks", "card.panel_checks", Width::Full, |card| checks(card, session));
    sheet.card("panel_buckling", "card.panel_buckling", Width::Third, |card| {
        card.figures(session.panel_width()?.iter().chain(&session.panel_buckling()?));
        Ok(())
    });
    sheet.card("panel_bending", "card.panel_bending", Width::Third, |card| bending(card, session));
    sheet.card("panel_plating", "panel.check.least_plating", Width::Third, |card| plating(card, session));
    arrangement::cards(sheet);
}

fn start(card: &mut Content) -> Outcome<()> {
    card.note(Tone::Plain, "panel.start");
    card.action("panel.use_published", |_| {
        let panel = file::parse(PUBLISHED.as_bytes())?["panel"].take();
        Ok(Effect::Edit { changes: vec![("/panel".into(), panel)] })
    });
    Ok(())
}

fn strength(card: &mut Content, session: &Session) -> Outcome<()> {
    let panel = session.panel()?;
    let (peak, mode) = panel.load_shortening();
    card.figures([&panel.herzog(session.panel_method()?), &panel.paik_lee(), &peak]);
    card.note(Tone::Plain, text!("panel.governs", mode = Text::from(mode_name(mode))));
    card.heading("panel.mode_peaks");
    card.figures(&session.panel_mode_peaks()?);
    card.heading("panel.slenderness");
    card.figures([&panel.column_slenderness(), &panel.plate_slenderness(), &panel.mean_yield()]);
    Ok(())
}

fn curves(card: &mut Content, session: &Session) -> Outcome<()> {
    let panel = session.panel()?.bare();
    let mut plot = shortening_curves(card, &panel);
    let end = plot.chart.series[0].points.last().map_or(1.0, |point| point[0]);
    let herzog = panel.herzog(session.panel_method()?);
    for (label, ink, stress) in [("panel.herzog", Ink::Nth(1), herzog), ("panel.paik_lee", Ink::Text, panel.paik_lee())]
    {
        plot.series(label, Style::Thin, ink, [[0.0, stress], [end, stress]]);
    }
    card.chart(plot);
    Ok(())
}

fn checks(card: &mut Content, session: &Session) -> Outcome<()> {
    let (checks, compression) = (session.panel_checks()?, session.panel_compression());
    if checks.is_empty() {
        return compression.map(drop);
    }
    card.checks(&checks);
    let Ok(compression) = compression else {
        card.note(Tone::Warning, "panel.no_stresses");
        return Ok(());
    };
    card.heading(["section.hogging", "section.sagging"][session.panel_sense()?]);
    let whipping = session.length().ok().map(|length| [0, 1].map(|sense| whipping_factor(&length, sense)));
    let strength = session.panel()?.strength(session.panel_method()?);
    card.figures([&strength, &compression.working, &compression.factored].into_iter().chain(whipping.iter().flatten()));
    card.note(Tone::Plain, "panel.about_factors");
    Ok(())
}

fn bending(card: &mut Content, session: &Session) -> Outcome<()> {
    let (panel, Some(pressure)) = (session.panel()?, if_given(session.panel_pressure())?) else {
        card.note(Tone::Plain, "panel.no_pressure");
        return Ok(());
    };
    let [series, deflection] = panel.plate.navier(&pressure);
    card.figures([
        &panel.plate.clamped_stress(&pressure),
        &series,
        &panel.plate.supported_stress(&pressure),
        &deflection,
    ]);
    Ok(())
}

fn plating(card: &mut Content, session: &Session) -> Outcome<()> {
    let bottom = session.panel_least_thickness(PanelLocation::Bottom).ok().flatten();
    card.figures(bottom.iter().chain(&session.panel_least_thickness(PanelLocation::InnerBottom)?));
    card.note(Tone::Plain, "panel.about_plating");
    Ok(())
}
