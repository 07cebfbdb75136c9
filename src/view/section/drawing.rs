//! The section drawn to scale, and coloured by bending stress once there are moments.

use super::{name, sketch};
use crate::chart::{Ink, Plot, Probe, Shape, Style};
use crate::evaluate::Session;
use crate::locale::{Locale, Text, Unit, text};
use crate::profile::{Profile, Rectangle};
use crate::section::{Geometry, Item, Longitudinal, Point, Strake, Table};
use crate::view::{Block, Content, Sheet, Tone, Width};
use crate::working::Outcome;

/// Plating is cut into this many bands of colour over the section's depth.
const BANDS: f64 = 32.0;

pub fn drawing(sheet: &mut Sheet, width: Width) {
    let session = sheet.session;
    sheet.card("section_drawing", "card.section_drawing", width, |card| {
        let plot = draw(card, session)?;
        card.chart(plot);
        notes(card, session)
    });
}

/// The drawing to edit. It stays open when the plates make no section, so that they can be put right on it.
pub fn editor(card: &mut Content, session: &Session) -> Outcome<()> {
    let mut plot = draw(card, session).or_else(|problem| sketch::bare_plates(card, session, &problem))?;
    sketch::frame(&mut plot, session)?;
    plot.probe(Probe::Pick("member".into()));
    card.push(Block::SectionEditor { chart: Box::new(plot.chart) });
    if session.section_table().is_ok() { notes(card, session) } else { Ok(()) }
}

pub fn draw(card: &mut Content, session: &Session) -> Outcome<Plot> {
    let (geometry, table) = (session.section_geometry()?, session.section_table()?);
    let mut plot = card.drawing("section.axis_y", "section.axis_z", Unit::Metre);
    let mut moment = None;
    if let (Ok(moments), Ok(_)) = (session.design_moments(), session.section_moduli()) {
        let sense = card.tabs("bending", "section.bending", ["section.hogging", "section.sagging"].map(Text::from));
        moment = Some(moments.total[sense].value);
        // One scale serves both senses, so that their colours can be compared.
        let largest = moments.total[0].value.max(-moments.total[1].value);
        let peaks = [geometry.keel(), geometry.highest()].map(|z| table.stress_at(largest, z).abs());
        let end = peaks.into_iter().fold(session.allowed_stress()?.value, f64::max);
        plot.scale("section.stress_scale", Unit::Megapascal, [-end, end]);
    }
    let depth = (geometry.highest() - geometry.keel()).max(0.1);
    let sides =
        geometry.sides().filter(|[least, most]| most - least > 0.1 * depth).unwrap_or([-0.8 * depth, 0.8 * depth]);
    let mut pen = Pen { plot, session, table: &table, locale: card.locale, moment };
    pen.neutral_axis(sides);
    for strake in &geometry.strakes {
        pen.stiffeners(strake);
    }
    for strake in &geometry.strakes {
        pen.plating(strake, depth);
    }
    pen.lumps(&geometry, sides);
    super::flaws::mark(&mut pen.plot, session, card.locale)?;
    Ok(pen.plot)
}

fn notes(card: &mut Content, session: &Session) -> Outcome<()> {
    super::flaws::notes(card, session)?;
    if !session.section_geometry()?.lumps.is_empty() {
        card.note(Tone::Plain, "section.lumps_drawn");
    }
    Ok(())
}

struct Pen<'a> {
    plot: Plot,
    session: &'a Session,
    table: &'a Table,
    locale: Locale,
    moment: Option<f64>,
}

impl Pen<'_> {
    /// A shape in the colour of the stress at height `z`.
    fn shape(&mut self, style: Style, points: impl IntoIterator<Item = Point>, z: f64, what: &Text) -> &mut Shape {
        let stress = self.moment.map(|moment| self.table.stress_at(moment, z));
        let tip = stress.map_or_else(
            || what.clone(),
            |stress| {
                text!("section.tip", what = what.clone(), z = (z, Unit::Metre), stress = (stress, Unit::Megapascal))
            },
        );
        let shape = self.plot.shape(style, stress.map_or(Ink::Text, Ink::Value), points);
        shape.tip = Some(self.locale.say(&tip));
        shape
    }

    fn neutral_axis(&mut self, [least, most]: [f64; 2]) {
        let (axis, beyond) = (&self.table.neutral_axis, 0.03 * (most - least));
        let ends = [least - beyond, most + beyond].map(|y| [y, axis.value]);
        let label = self.locale.say(&text!("section.neutral_axis"));
        self.plot.shape(Style::Dashed, Ink::Faint, ends).label = Some(label);
    }

    fn plating(&mut self, strake: &Strake, depth: f64) {
        let plate = name(self.session, Item::Plate(strake.index));
        let what = text!("section.plate_tip", plate = plate, thickness = (strake.thickness_mm, Unit::Millimetre));
        let rise = if self.moment.is_some() { (strake.to[1] - strake.from[1]).abs() } else { 0.0 };
        let bands = (BANDS * rise / depth).ceil().max(1.0);
        for band in 0..bands as usize {
            let [start, middle, end] = [0.0, 0.5, 1.0].map(|part| strake.at((band as f64 + part) / bands));
            self.shape(Style::Bold, [start, end], middle[1], &what).pick = Some(strake.index);
        }
    }

    fn stiffeners(&mut self, strake: &Strake) {
        let Some(stiffening) = &strake.stiffening else { return };
        let (what, properties) = (name(self.session, Item::Stiffeners(strake.index)), stiffening.profile.properties());
        let line = centre_line(&stiffening.profile);
        for stiffener in strake.stiffeners() {
            let [_, z] = stiffener.place([properties.offset, properties.centroid]);
            self.shape(Style::Line, line.iter().map(|point| stiffener.place(*point)), z, &what).pick =
                Some(strake.index);
        }
    }

    /// Each is a square of its own area, spread across the drawing so that none hides another.
    fn lumps(&mut self, geometry: &Geometry, [least, most]: [f64; 2]) {
        for lump in &geometry.lumps {
            let y = least + (most - least) * (lump.index + 1) as f64 / (geometry.lumps.len() + 1) as f64;
            let half = (lump.copies as f64 * lump.area).sqrt() / 2.0;
            let corners = [[-half, -half], [half, -half], [half, half], [-half, half]];
            let what = name(self.session, Item::Member(lump.index));
            self.shape(Style::Solid, corners.map(|[dy, dz]| [y + dy, lump.height + dz]), lump.height, &what);
        }
    }
}

/// Steel is thinner than a pixel at this scale, so each web and flange is its centre line.
fn centre_line(profile: &Profile) -> Vec<Point> {
    let line = |Rectangle { centre: [along, out], size: [width, height] }| {
        if width > height {
            vec![[0.0, out], [along - width / 2.0, out], [along + width / 2.0, out], [0.0, out]]
        } else {
            vec![[along, out - height / 2.0], [along, out + height / 2.0]]
        }
    };
    profile.rectangles().flat_map(line).collect()
}

/// A stiffener's centre line, in its place.
pub fn stiffener_line(geometry: &Geometry, member: &Longitudinal) -> Vec<Point> {
    let (line, stiffener) = (
        centre_line(&member.stiffening.profile),
        geometry.strakes[member.seat.strake].stiffeners().nth(member.seat.place),
    );
    stiffener.iter().flat_map(|stiffener| line.iter().map(|point| stiffener.place(*point))).collect()
}
