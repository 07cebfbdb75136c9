//! The Hull step: its size, its section amidships and its hydrostatics.

use super::{Content, Sheet, Tone, Width};
use crate::chart::{Ink, Plot, Point, Style};
use crate::hull::{Outline, part_below};
use crate::locale::{Text, Unit};

pub fn fill(sheet: &mut Sheet) {
    let session = sheet.session;
    sheet.card("hull_section", "card.hull_section", Width::Half, |card| {
        let hull = session.hull()?;
        let mut plot = card.drawing("hull.axis.across", "hull.axis.height", Unit::Metre);
        let bounds = hull.tree.bounds();
        let margin = 0.1 * bounds.size().y.max(bounds.size().z);
        let from_astern = |outline: &Outline| outline.iter().map(|&[y, z]| [-y, z]).collect();
        let section: Vec<_> = hull.midship.iter().map(from_astern).collect();
        let level = session.hydrostatics().ok();
        let draught = level.as_ref().map(|level| level.draught_m.value);
        draw_section(card, &mut plot, &section, draught, [-bounds.max.y - margin, -bounds.min.y + margin]);
        if let Some(level) = level {
            plot.mark(Text::name("B"), Ink::Water, [-level.tcb_m.value, level.kb_m.value]);
            if level.km_m.value < bounds.max.z + 5.0 * margin {
                plot.mark(Text::name("M"), Ink::Text, [-level.tcb_m.value, level.km_m.value]);
            }
        }
        card.chart(plot);
        Ok(())
    });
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
    sheet.card("hull_size", "card.hull_size", Width::Full, |card| {
        let size = session.hull_size()?;
        let overall = [&size.overall_length_m, &size.overall_breadth_m, &size.overall_height_m];
        card.figures(overall.into_iter().chain([&size.volume_m3, &size.triangles]));
        session.hull()?.warnings.iter().for_each(|warning| card.note(Tone::Warning, warning.clone()));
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
