//! The Overview: the GZ curve, the section's stresses and every check.

use super::{Sheet, Width};

pub fn fill(sheet: &mut Sheet) {
    let session = sheet.session;
    sheet.card("particulars", "card.particulars", Width::Full, |card| {
        card.figures([&session.length()?, &session.breadth()?, &session.depth()?, &session.draught()?]);
        Ok(())
    });
}
