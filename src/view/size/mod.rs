//! The Size and weight step: from a type and a deadweight to a first design.

use super::{Sheet, Width};

pub fn fill(sheet: &mut Sheet) {
    let session = sheet.session;
    sheet.card("dimensions", "page.dimensions", Width::Half, |card| {
        card.figures(&[session.deadweight()?, session.deadweight_coefficient()?]);
        Ok(())
    });
}
