//! The Overview: the GZ curve, the section's stresses and every check.

use super::{Sheet, Width, section, stability, stability_criteria};

pub fn fill(sheet: &mut Sheet) {
    let session = sheet.session;
    session.waterplane_coefficient().iter().for_each(|figure| sheet.inherit(figure));
    stability::gz_card(sheet, Width::TwoThirds);
    stability::heeled_section_card(sheet, Width::Third);
    stability_criteria::criteria_card(sheet, Width::TwoThirds);
    stability_criteria::characteristics_card(sheet, Width::Third);
    section::drawing(sheet, Width::Half);
    sheet.card("section_checks", "card.section_checks", Width::Half, |card| section::checks(card, session));
}
