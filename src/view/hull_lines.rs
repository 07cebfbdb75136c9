//! The drawings of the hull, each with the water where the chosen condition floats.

use super::{Block, CONDITION, Content, Sheet, Tone, Width};
use crate::chart::{Ink, Plot, Point, Style};
use crate::evaluate::Session;
use crate::hull::{Cut, Vec3, port_side, vec3};
use crate::hydrostatics::Attitude;
use crate::locale::{Unit, text};
use crate::working::{Outcome, Problem};

/// The model's coordinates are whole numbers, of which this many span the hull's diagonal.
const MODEL_SPAN: f64 = 100_000.0;

/// The surface of the water, in the ship's axes.
struct Water {
    attitude: Attitude,
    level: f64,
}

impl Water {
    /// Where the chosen condition rests, with its list or loll, or the ship's draught if the design has no conditions.
    fn chosen(session: &Session, card: &Content) -> Outcome<Self> {
        let Some(last) = session.condition_names()?.len().checked_sub(1) else {
            return Ok(Self { attitude: Attitude::level(), level: session.hydrostatics()?.draught_m.value });
        };
        let afloat = session.afloat((card.focus(CONDITION).unwrap_or(0.0) as usize).min(last))?;
        let rest = afloat.levers(1.0).rest(0.0);
        let (found, _) = afloat.at(rest.ok_or_else(|| Problem::at("", "criteria.capsizes"))?)?;
        Ok(Self { attitude: found.attitude, level: found.level })
    }

    fn height_at(&self, x: f64, y: f64) -> f64 {
        (self.level - self.attitude.up.dot(vec3(x, y, 0.0))) / self.attitude.up.z
    }
}

fn draw_water(card: &Content, plot: &mut Plot, ends: [Point; 2]) {
    plot.shape(Style::Bold, Ink::Water, ends).label = Some(card.say("hull.waterline"));
}

pub fn model_card(sheet: &mut Sheet, width: Width) {
    let session = sheet.session;
    sheet.card("hull_model", "card.hull_model", width, |card| {
        let (lines, bounds) = (session.lines()?, session.hull()?.tree.bounds());
        card.tabs(CONDITION, "stability.condition", session.condition_names().unwrap_or_default());
        let water = Water::chosen(session, card);
        let attitude = water.as_ref().map_or(Attitude::level(), |water| water.attitude);
        let whole = |length: f64| (length * MODEL_SPAN / bounds.size().length()).round() as i32;
        let place = |&vertex: &Vec3| attitude.in_water_axes(vertex - bounds.centre()).to_array().map(whole);
        card.push(Block::Model {
            vertices: lines.model.vertices.iter().flat_map(place).collect(),
            triangles: lines.model.triangles.concat(),
            water: water.as_ref().ok().map(|water| whole(water.level - attitude.up.dot(bounds.centre()))),
        });
        if let Err(problem) = water {
            card.note(Tone::Plain, text!("lines.no_water", cause = problem.to_text()));
        }
        Ok(())
    });
}

/// Seen from astern, as is usual: the aft body on the left and the fore body on the right.
pub fn body_plan_card(sheet: &mut Sheet, width: Width) {
    let session = sheet.session;
    sheet.card("body_plan", "card.body_plan", width, |card| {
        let (lines, bounds) = (session.lines()?, session.hull()?.tree.bounds());
        let mut plot = card.drawing("hull.axis.across", "hull.axis.height", Unit::Metre);
        let (middle, centre) = (lines.sections.len() / 2, bounds.centre().y);
        let bodies = [(&lines.sections[..=middle], 1.0, "lines.aft"), (&lines.sections[middle..], -1.0, "lines.fore")];
        for (index, (sections, side, name)) in bodies.into_iter().enumerate() {
            let mut label = Some(card.say(name));
            for (x, outline) in sections.iter().flat_map(|(x, outlines)| outlines.iter().map(move |it| (*x, it))) {
                let half = port_side(&outline.iter().map(|[y, z]| [side * (y - centre), *z]).collect::<Vec<_>>());
                let closing = half.first().copied().filter(|[y, _]| *y > 0.0);
                let points = half.into_iter().chain(closing).map(|[y, z]| [-side * y - centre, z]);
                let shape = plot.shape(Style::Thin, if index == 0 { Ink::Text } else { Ink::Nth(1) }, points);
                shape.tip = Some(card.say(text!("lines.section", x = (x, Unit::Metre))));
                shape.label = label.take();
            }
        }
        plot.shape(Style::Dashed, Ink::Faint, [bounds.min.z, bounds.max.z].map(|z| [-centre, z]));
        if let Ok(water) = Water::chosen(session, card) {
            let ends = [-0.55, 0.55].map(|share| centre + share * bounds.size().y);
            draw_water(card, &mut plot, ends.map(|y| [-y, water.height_at(lines.sections[middle].0, y)]));
        }
        card.chart(plot);
        Ok(())
    });
}

pub fn profile_card(sheet: &mut Sheet) {
    let session = sheet.session;
    sheet.card("hull_profile", "card.hull_profile", Width::Full, |card| {
        let (lines, bounds) = (session.lines()?, session.hull()?.tree.bounds());
        let mut profile = card.drawing("lines.along", "lines.height", Unit::Metre);
        for outline in &lines.buttocks[0].1 {
            profile.shape(Style::Shade, Ink::Hull, outline.iter().copied());
        }
        draw_cuts(card, &mut profile, &lines.buttocks, "lines.buttock");
        if let Ok(water) = Water::chosen(session, card) {
            let ends = [bounds.min.x, bounds.max.x];
            draw_water(card, &mut profile, ends.map(|x| [x, water.height_at(x, bounds.centre().y)]));
        }
        card.chart(profile);
        let mut plan = card.drawing("lines.along", "lines.port", Unit::Metre);
        draw_cuts(card, &mut plan, &lines.waterlines, "lines.waterline");
        card.chart(plan);
        Ok(())
    });
}

fn draw_cuts(card: &Content, plot: &mut Plot, cuts: &[Cut], name: &'static str) {
    for (at, outlines) in cuts {
        for outline in outlines {
            let shape = plot.shape(Style::Thin, Ink::Text, outline.iter().chain(outline.first()).copied());
            shape.tip = Some(card.say(text!(name, at = (*at, Unit::Metre))));
        }
    }
}
