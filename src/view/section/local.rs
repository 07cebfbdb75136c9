//! Local strength, plate by plate.

use super::name;
use crate::evaluate::Session;
use crate::locale::{Text, Unit, text};
use crate::section::local::KINDS;
use crate::section::{Exposure, Item};
use crate::view::{Content, Entry, Sheet, Tabulation, Tone, Width};
use crate::working::Outcome;

/// The short titles of [`KINDS`].
const TITLES: [&str; KINDS.len()] =
    ["local.of_thickness", "local.of_plating", "local.of_stiffeners", "local.of_web", "local.of_flange"];

pub fn cards(sheet: &mut Sheet) {
    let session = sheet.session;
    sheet.group("card.section_local");
    sheet.card("section_local", "local.margins", Width::Full, |card| margins(card, session));
}

fn margins(card: &mut Content, session: &Session) -> Outcome<()> {
    let (survey, local, geometry) = (session.local_survey()?, session.section_local()?, session.section_geometry()?);
    let columns = [("cost.plate", None), ("local.place", None), ("local.greatest_pressure", Some(Unit::Kilopascal))];
    let mut table = Tabulation::new(columns.into_iter().chain(TITLES.map(|title| (title, Some(Unit::Percent)))));
    for (index, kinds) in survey.iter().enumerate() {
        let facets = geometry.strakes.iter().filter(|strake| strake.index == index);
        let feet = facets.map(|strake| (strake, strake.from[1].min(strake.to[1])));
        let Some((strake, foot)) = feet.min_by(|a, b| a.1.total_cmp(&b.1)) else { continue };
        let place = Text::from(match local.exposures[index] {
            Exposure::Shell => "local.shell",
            Exposure::WeatherDeck => "local.weather_deck",
            Exposure::InnerBottom => "local.inner_bottom",
            Exposure::Internal => "local.internal",
        });
        let plate = name(session, Item::Plate(index));
        let mut row: Vec<Entry> = vec![plate.clone().into(), place.into(), local.pressure(strake, foot).into()];
        for weakest in kinds {
            let check = weakest.map(|weakest| session.local_check(&weakest)).transpose()?.flatten();
            row.push(check.as_ref().map_or(Entry::Blank, |check| check.margin().into()));
            if let Some(check) = check.filter(|check| !check.passes()) {
                card.note(Tone::Fail, text!("local.failing", plate = plate.clone(), check = Text::from(check.key)));
            }
        }
        table.rows.push(row);
    }
    card.table(table);
    card.note(Tone::Plain, "local.assumed");
    card.note(Tone::Plain, "local.unloaded");
    Ok(())
}
