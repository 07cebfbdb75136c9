//! The main dimensions, what they carry, and the waterways that they pass.

use crate::design::SizeMethod;
use crate::evaluate::if_given;
use crate::locale::Text;
use crate::view::{Sheet, Tone, Width};

pub fn cards(sheet: &mut Sheet) {
    let session = sheet.session;
    if session.size_method() == Ok(SizeMethod::Ratios) {
        session.design_ratios().iter().flatten().for_each(|ratio| sheet.inherit(ratio));
    }
    if sheet.request.printed && session.ship_type().is_err() {
        return;
    }
    session.waterplane_coefficient().iter().for_each(|figure| sheet.inherit(figure));
    sheet.card("dimensions", "page.dimensions", Width::Half, |card| {
        if session.length().is_err() {
            session.ship_type().and(session.deadweight())?;
        }
        let size = [session.length()?, session.breadth()?, session.depth()?, session.draught()?];
        card.figures(size.iter().chain(&if_given(session.block_coefficient())?));
        let Some(proportions) = if_given(session.proportions())? else {
            card.note(Tone::Hint, "size.invitation");
            return Ok(());
        };
        card.heading("size.proportions");
        card.figures(&proportions);
        card.heading("field.ship.deadweight_t");
        let found = [if_given(session.deadweight())?, Some(session.carried_deadweight()?)];
        card.figures(found.iter().flatten().chain(&session.regression_deadweight()?));
        Ok(())
    });
    sheet.card("routes", "size.routes", Width::Half, |card| {
        let routes = session.routes()?;
        for (name, checks) in [("size.panama", &routes.panama), ("size.seaway", &routes.seaway)] {
            card.heading(Text::from(name));
            card.checks(checks);
        }
        card.note(Tone::Plain, "size.routes_note");
        Ok(())
    });
}
