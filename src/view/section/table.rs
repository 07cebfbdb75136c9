//! The working table, laid out as in a hand calculation.

use super::name;
use crate::evaluate::Session;
use crate::locale::{Text, Unit};
use crate::view::{Content, Effect, Entry, Tabulation, Tone};
use crate::working::{Outcome, Problem};

fn tabulate(session: &Session) -> Outcome<Tabulation> {
    let table = session.section_table()?;
    let mut shown = Tabulation::new([
        ("section.column.member", None),
        ("section.row.count", Some(Unit::Count)),
        ("section.column.area", Some(Unit::SquareMetre)),
        ("section.column.height", Some(Unit::Metre)),
        ("section.column.first_moment", Some(Unit::CubicMetre)),
        ("section.column.second_moment", Some(Unit::Metre4)),
        ("section.column.own_inertia", Some(Unit::Metre4)),
    ]);
    for row in &table.rows {
        let figures = [&row.count, &row.area, &row.height, &row.first_moment, &row.second_moment, &row.own_inertia];
        shown.rows.push([name(session, row.item).into()].into_iter().chain(figures.map(Entry::from)).collect());
    }
    let totals = [&table.area, &table.neutral_axis, &table.first_moment, &table.second_moment, &table.own_inertia];
    let heads = [Text::from("section.whole").into(), Entry::Blank];
    shown.rows.push(heads.into_iter().chain(totals.map(Entry::from)).collect());
    shown.totals = true;
    Ok(shown)
}

pub fn working_table(card: &mut Content, session: &Session) -> Outcome<()> {
    card.table(tabulate(session)?);
    let locale = card.locale;
    card.action("editor.export", move |session| {
        let csv = tabulate(session)?.csv(locale).map_err(|error| Problem::at("", Text::name(&error.to_string())))?;
        // A byte-order mark tells Excel that the file is UTF-8.
        Ok(Effect::Download { name: "section.csv".into(), bytes: format!("\u{feff}{csv}").into() })
    });
    if session.section_geometry()?.is_mirrored() {
        card.note(Tone::Plain, "section.both_sides");
    }
    super::flaws::notes(card, session)
}
