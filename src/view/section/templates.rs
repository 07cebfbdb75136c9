//! Offers the typical sections, sized for this ship.

use crate::design::file::to_json;
use crate::evaluate::Session;
use crate::section::template::Template;
use crate::view::{Effect, Sheet, Tone, Width};

/// There is no section yet, or it was drawn for another ship.
pub fn are_needed(session: &Session) -> bool {
    session.section_misfits().map_or_else(|problem| problem.missing, |misfits| !misfits.is_empty())
}

pub fn card(sheet: &mut Sheet) {
    let session = sheet.session;
    sheet.card("section_templates", "card.section_templates", Width::Full, |card| {
        session.template_dimensions()?;
        session.section_misfits().into_iter().flatten().for_each(|misfit| card.note(Tone::Warning, misfit));
        card.note(Tone::Plain, "template.about");
        let locale = card.locale;
        for template in Template::ALL {
            card.action(template.name(), move |session| {
                let section = session.section_template(template, locale)?;
                Ok(Effect::Edit { changes: vec![("/section".into(), to_json(&section))] })
            });
        }
        Ok(())
    });
}
