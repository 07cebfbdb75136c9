//! What each step shows, as cards of figures, tables and charts. The page and the command line both render these.

mod approximate;
mod bending;
mod card;
mod classical;
mod conceal;
mod cross_curves;
mod exercise;
mod explain;
mod hull;
mod hull_curves;
mod hull_lines;
mod import;
mod model;
mod optimise;
mod overview;
mod panel;
mod section;
mod sheet;
mod size;
mod stability;
mod stability_criteria;
mod stability_curve;
mod stability_section;
mod study;
mod table;
#[cfg(test)]
mod tests;
mod weight_table;
#[cfg(not(target_arch = "wasm32"))]
mod whole;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

pub use card::Content;
pub use model::*;
pub use optimise::{Found, SearchState};
pub use sheet::{Links, Sheet};
pub use table::{Entry, Tabulation};
#[cfg(not(target_arch = "wasm32"))]
pub use whole::every_card;

use crate::evaluate::Session;

/// The focus that chooses a loading condition.
const CONDITION: &str = "condition";

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Step {
    #[default]
    Overview,
    Size,
    Hull,
    Stability,
    Section,
    Panel,
    Optimise,
}

impl Step {
    #[cfg(not(target_arch = "wasm32"))]
    pub const ALL: [Self; 7] =
        [Self::Overview, Self::Size, Self::Hull, Self::Stability, Self::Section, Self::Panel, Self::Optimise];
}

pub fn show(session: &Session, request: &Request) -> (View, Links) {
    let mut sheet = Sheet::new(session, request);
    let hidden = exercise::card(&mut sheet);
    fill(&mut sheet);
    let (mut view, mut links) = sheet.finish();
    if !hidden.is_empty() {
        conceal::conceal(&mut view, &mut links, hidden, request.locale);
    }
    (view, links)
}

fn fill(sheet: &mut Sheet) {
    let request = sheet.request;
    match request.step {
        _ if !request.studies.is_empty() => request.studies.iter().for_each(|&index| study::card(sheet, index)),
        Step::Overview => overview::fill(sheet),
        Step::Size => size::fill(sheet),
        Step::Hull => [import::fill, hull::fill].iter().for_each(|fill| fill(sheet)),
        Step::Stability => stability::fill(sheet),
        Step::Section => [section::fill, classical::fill].iter().for_each(|fill| fill(sheet)),
        Step::Panel => panel::fill(sheet),
        Step::Optimise => optimise::fill(sheet),
    }
}
