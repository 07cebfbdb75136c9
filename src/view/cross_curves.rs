//! The paths of B and M, the classical route to KN, and the cross curves.

use serde_json::{Value, json};

use super::hull::draw_section;
use super::stability::chosen_index;
use super::{Content, Effect, Entry, Sheet, Tabulation, Tone, Width};
use crate::chart::{Ink, Style};
use crate::evaluate::{Afloat, CrossCurveTable};
use crate::hull::Vec3;
use crate::hydrostatics::Equilibrium;
use crate::locale::{Text, Unit, text};

pub fn cards(sheet: &mut Sheet) {
    let session = sheet.session;
    sheet.card("paths", "card.paths", Width::Half, |card| {
        let afloat = session.afloat(chosen_index(session, card)?)?;
        paths(card, &afloat);
        Ok(())
    });
    sheet.card("classical_route", "card.classical_route", Width::Half, |card| {
        let lengths = ["paths.radius", "paths.across", "paths.up", "paths.kn", "paths.direct_kn"];
        let lengths = lengths.map(|title| (title, Some(Unit::Metre)));
        let mut table = Tabulation::new([("stability.heel", Some(Unit::Degree))].into_iter().chain(lengths));
        for row in session.classical_route(chosen_index(session, card)?)?.iter() {
            let cells = [&row.radius, &row.across, &row.up, &row.kn, &row.direct_kn].map(Entry::from);
            table.rows.push([Entry::Argument(row.heel.value)].into_iter().chain(cells).collect());
        }
        card.table(table);
        card.note(Tone::Plain, "paths.classical");
        Ok(())
    });
    sheet.card("cross_curves", "card.cross_curves", Width::Full, |card| {
        let (label, asked) = match session.cross_curves()? {
            Some(found) => {
                cross_curves(card, &found);
                ("cross_curves.remove", Value::Null)
            }
            None => ("cross_curves.add", json!({})),
        };
        card.action(label, move |_| {
            Ok(Effect::Edit { changes: vec![("/stability/cross_curves".into(), asked.clone())] })
        });
        Ok(())
    });
}

/// In the ship's own axes, seen from astern, as it heels to starboard from 0° to 90°.
fn paths(card: &mut Content, afloat: &Afloat) {
    let mut plot = card.drawing("paths.axis.starboard", "paths.axis.height", Unit::Metre);
    if card.tabs("paths_view", "card.paths", ["criteria.view.close_up", "criteria.view.section"].map(Text::from)) == 1 {
        let section: Vec<Vec<_>> =
            afloat.section.iter().map(|outline| outline.iter().map(|&[y, z]| [-y, z]).collect()).collect();
        draw_section(card, &mut plot, &section, None, [0.0; 2]);
    }
    let place = |point: Vec3| [-point.y, point.z];
    let ends = |found: &Equilibrium| [found.immersion.buoyancy, found.metacentre()].map(place);
    let points = afloat.curve().within(0.0, 90.0);
    let path: Vec<_> = points.filter_map(|(heel, found)| Some((heel, ends(&found.ok()?)))).collect();
    for (heel, radius) in path.iter().filter(|(heel, _)| heel % 10.0 == 0.0) {
        plot.shape(Style::Thin, Ink::Faint, *radius).tip = Some(card.locale.quantity(*heel, Unit::Degree));
    }
    for (end, (label, ink)) in [("paths.b", Ink::Water), ("paths.m", Ink::Nth(2))].into_iter().enumerate() {
        plot.shape(Style::Bold, ink, path.iter().map(|(_, ends)| ends[end])).label = Some(card.say(label));
    }
    let [b, m] = ends(&afloat.steps.upright);
    plot.mark(Text::name("B"), Ink::Water, b);
    plot.mark(Text::name("M"), Ink::Nth(2), m);
    plot.mark(Text::name("G"), Ink::Text, place(afloat.steps.upright.gravity.centre));
    card.chart(plot);
}

fn cross_curves(card: &mut Content, found: &CrossCurveTable) {
    let mut plot = card.plot(("hydrostatics.displacement", Unit::Tonne), ("stability.column.kn", Unit::Metre));
    let mut table = Tabulation::new([("hydrostatics.displacement", Some(Unit::Tonne))]);
    for (column, &heel) in found.heels_deg.iter().enumerate() {
        let label = text!("cross_curves.at", heel = heel.to_string());
        let arms = found.rows.iter().map(|row| [row.displacement_t.value, row.kn_m[column].value]);
        plot.series(label.clone(), Style::Line, Ink::Nth(column), arms);
        table.columns.push((label, Some(Unit::Metre)));
    }
    for row in &found.rows {
        table.rows.push([&row.displacement_t].into_iter().chain(&row.kn_m).map(Entry::from).collect());
    }
    card.chart(plot);
    card.table(table);
    card.note(Tone::Plain, "cross_curves.use");
}
