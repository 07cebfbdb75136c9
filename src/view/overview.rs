//! The Overview: the GZ curve, the section's stresses and every check.

use super::{Sheet, Width, stability};

pub fn fill(sheet: &mut Sheet) {
    let session = sheet.session;
    stability::gz_card(sheet, Width::TwoThirds);
    stability::heeled_section_card(sheet, Width::Third);
    sheet.card("particulars", "card.particulars", Width::Full, |card| {
        card.figures([&session.length()?, &session.breadth()?, &session.depth()?, &session.draught()?]);
        Ok(())
    });
}
