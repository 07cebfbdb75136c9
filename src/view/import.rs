//! The preview of an imported hull: how it was read, what was repaired, and what stops it from floating.

use serde_json::{Value, json};

use super::{Content, Effect, Sheet, Tone, Width};
use crate::chart::{Ink, Style};
use crate::evaluate::{Import, Proposal};
use crate::hull::{Bounds, MeshFault, Vec3, envelope};
use crate::locale::{Text, Unit, text};

const MOST_HOLES_DRAWN: usize = 50;

pub fn fill(sheet: &mut Sheet) {
    let session = sheet.session;
    if session.hull_is_imported() != Ok(true) {
        return;
    }
    session.imported().iter().for_each(|import| sheet.inherit(&import.scale));
    sheet.card("hull_import", "card.hull_import", Width::Half, |card| {
        let import = session.imported()?;
        if let Some(proposal) = &*session.import_proposal()? {
            offer(card, proposal);
        }
        match import.refusal() {
            Some(problem) => card.note(Tone::Fail, problem.cause),
            None => {
                let size = session.hull_size()?;
                card.figures([
                    &size.overall_length_m,
                    &size.overall_breadth_m,
                    &size.overall_height_m,
                    &size.volume_m3,
                ]);
                if import.notes.is_empty() {
                    card.note(Tone::Pass, "import.sound");
                }
            }
        }
        import.notes.iter().for_each(|note| card.note(Tone::Plain, note.clone()));
        Ok(())
    });
    let Ok(import) = session.imported() else { return };
    sheet.card("hull_import_drawing", "card.hull_import_drawing", Width::Half, |card| {
        let sections = session.stage("import_envelope", 0, || Ok(envelope(&session.imported()?.mesh)))?;
        match card.tabs("import_view", "import.view", ["import.profile", "import.plan"].map(Text::from)) {
            0 => draw(card, &import, &sections, "hull.axis.height", |point| [point.x, point.z]),
            _ => draw(card, &import, &sections, "import.axis.port", |point| [point.x, point.y]),
        }
        Ok(())
    });
}

fn offer(card: &mut Content, proposal: &Proposal) {
    let [length, breadth, height] = proposal.size.to_array().map(|size| (size, Unit::Metre));
    let (forward, up) = (json!(proposal.forward), json!(proposal.up));
    let label = |field: &str, choice: &Value| text!(format!("field.hull.{field}.{}", choice.as_str().unwrap_or("")));
    let reasons = [
        proposal.rescales.then(|| text!("import.suggests_scale", scale = proposal.scale.to_string())),
        proposal
            .turns
            .then(|| text!("import.suggests_axes", forward = label("forward", &forward), up = label("up", &up))),
        proposal.shifts.then(|| text!("import.suggests_origin")),
    ];
    reasons.into_iter().flatten().for_each(|reason| card.note(Tone::Warning, reason));
    if proposal.rescales || proposal.turns {
        card.note(Tone::Plain, text!("import.proposal", length = length, breadth = breadth, height = height));
    }
    let changes =
        [("forward", forward), ("up", up), ("origin", json!(proposal.origin)), ("scale", json!(proposal.scale))];
    let changes = changes.map(|(field, value)| (format!("/hull/{field}"), value));
    card.action("import.accept", move |_| Ok(Effect::Edit { changes: changes.to_vec() }));
}

fn draw(card: &mut Content, import: &Import, sections: &[Bounds], axis: &'static str, seen: fn(Vec3) -> [f64; 2]) {
    let mut plot = card.drawing("import.axis.forward", axis, Unit::Metre);
    let outline = sections.iter().map(|it| it.min).chain(sections.iter().rev().map(|it| it.max)).map(seen);
    plot.shape(Style::Shade, Ink::Hull, outline.clone());
    plot.shape(Style::Line, Ink::Text, outline.clone().chain(outline.take(1)));
    match &import.repairs {
        Err(MeshFault::Holes { rims }) => {
            for rim in rims.iter().take(MOST_HOLES_DRAWN) {
                plot.shape(Style::Bold, Ink::Fail, rim.iter().chain(rim.first()).copied().map(seen));
            }
            plot.mark("import.hole", Ink::Fail, seen(Bounds::of(rims.iter().take(1).flatten().copied()).centre()));
        }
        Err(MeshFault::Overlap { near, .. } | MeshFault::Tangled { near }) => {
            plot.mark("import.fault", Ink::Fail, seen(*near))
        }
        _ => {}
    }
    card.chart(plot);
}
