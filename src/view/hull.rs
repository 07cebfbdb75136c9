//! The Hull step: its drawings, its hydrostatics and its size.

use super::{Content, Effect, Sheet, Tone, Width, hull_curves, hull_lines};
use crate::chart::{Ink, Plot, Point, Style};
use crate::design::HullKind;
use crate::hull::{Outline, part_below, write_offsets, write_stl};
use crate::working::Problem;

pub fn fill(sheet: &mut Sheet) {
    let session = sheet.session;
    if let (Ok(HullKind::Parametric), Ok(form)) = (session.hull_kind(), session.form()) {
        let lcb = session.lcb_from_amidships().ok();
        [&form.waterplane, &form.midship, &form.camber].into_iter().chain(&lcb).for_each(|it| sheet.inherit(it));
    }
    let on_page = !sheet.request.printed;
    if on_page {
        hull_lines::model_card(sheet, Width::Half);
        hull_lines::body_plan_card(sheet, Width::Half);
        hull_lines::profile_card(sheet);
        hull_curves::curves_card(sheet, Width::Half);
    }
    sheet.card("hydrostatics", "card.hydrostatics", Width::Half, |card| {
        let at = session.hydrostatics()?;
        card.heading("hydrostatics.heading.buoyancy");
        card.figures([&at.displacement_t, &at.volume_m3, &at.kb_m, &at.lcb_m]);
        card.heading("hydrostatics.heading.waterplane");
        card.figures([&at.waterplane_area_m2, &at.lcf_m, &at.tpc_t_cm, &at.mct_tm_cm]);
        card.heading("hydrostatics.heading.metacentres");
        card.figures([&at.bm_m, &at.km_m, &at.bml_m, &at.kml_m]);
        card.heading("hydrostatics.heading.form");
        let coefficients = [&at.block_coefficient, &at.waterplane_coefficient, &at.midship_coefficient];
        card.figures(coefficients.into_iter().chain(&at.prismatic_coefficient).chain([&at.wetted_area_m2]));
        Ok(())
    });
    if on_page || session.asks_for_hydrostatic_table() {
        hull_curves::table_card(sheet);
    }
    sheet.card("hull_size", "card.hull_size", Width::Full, |card| {
        let size = session.hull_size()?;
        let overall = [&size.overall_length_m, &size.overall_breadth_m, &size.overall_height_m];
        card.figures(overall.into_iter().chain([&size.volume_m3, &size.triangles]));
        session.hull()?.warnings.iter().for_each(|warning| card.note(Tone::Warning, warning.clone()));
        card.action("lines.save_stl", |session| {
            Ok(Effect::Download { name: "hull.stl".into(), bytes: write_stl(&session.hull()?.mesh) })
        });
        card.action("lines.save_offsets", |session| {
            let bytes = write_offsets(&session.hull()?.mesh).ok_or_else(|| Problem::at("", "lines.no_offsets"))?;
            Ok(Effect::Download { name: "offsets.csv".into(), bytes })
        });
        Ok(())
    });
}

/// Draws a section, with the water at a level that runs across `span`.
pub(super) fn draw_section(card: &Content, plot: &mut Plot, section: &[Outline], water: Option<f64>, span: Point) {
    for outline in section {
        plot.shape(Style::Shade, Ink::Hull, outline.iter().copied());
        if let Some(immersed) = water.map(|level| part_below(outline, level)).filter(|part| !part.is_empty()) {
            plot.shape(Style::Shade, Ink::Water, immersed);
        }
        plot.shape(Style::Line, Ink::Text, outline.iter().chain(outline.first()).copied());
    }
    if let Some(level) = water {
        plot.shape(Style::Line, Ink::Water, span.map(|x| [x, level])).tip = Some(card.say("hull.waterline"));
    }
}
