//! The panel to scale, and the section that it may be taken from.

use crate::chart::{Ink, Plot, Probe, Style};
use crate::evaluate::Session;
use crate::locale::{Unit, text};
use crate::profile::{Scantlings, Shape};
use crate::section::Item;
use crate::view::section::name;
use crate::view::{Content, Tone};
use crate::working::{Number, Outcome};

/// The form turns this focus into the design's choice of plate.
const PICKED: &str = "panel_plate";

pub fn source(card: &mut Content, session: &Session) -> Outcome<()> {
    let geometry = session.section_geometry()?;
    let chosen = session.panel_source().ok().and_then(|source| (*source).as_ref().map(|source| source.index));
    let mut plot = card.drawing("section.axis_y", "section.axis_z", Unit::Metre);
    plot.probe(Probe::Pick(PICKED.into()));
    let stiffened: rustc_hash::FxHashSet<_> =
        geometry.strakes.iter().filter(|it| it.stiffening.is_some()).map(|it| it.index).collect();
    for strake in &geometry.strakes {
        let (style, ink) = match stiffened.contains(&strake.index) {
            true if chosen == Some(strake.index) => (Style::Bold, Ink::Nth(1)),
            true => (Style::Line, Ink::Text),
            false => (Style::Thin, Ink::Faint),
        };
        let shape = plot.shape(style, ink, [strake.from, strake.to]);
        if stiffened.contains(&strake.index) {
            (shape.tip, shape.pick) =
                (Some(card.say(name(session, Item::Stiffeners(strake.index)))), Some(strake.index));
        }
    }
    card.chart(plot);
    if let Some(index) = chosen {
        card.note(Tone::Plain, text!("panel.taken_from", plate = name(session, Item::Plate(index))));
    }
    Ok(())
}

pub fn panel(card: &mut Content, session: &Session) -> Outcome<()> {
    let (panel, bulb) = (session.panel()?, session.panel_profile()?.shape == Shape::Bulb);
    let (b, t) = (panel.plate.width.value, panel.plate.thickness.value);
    let mut plot = canvas(card);
    plating(&mut plot, [-b / 2.0, b / 2.0], t);
    stiffener(&mut plot, &panel.scantlings.map(Number::value), 0.0, Ink::Nth(0), bulb);
    card.chart(plot);
    card.figures([&panel.area(), &panel.inertia(&panel.plate.width), &panel.radius_of_gyration()]);
    if bulb {
        card.note(Tone::Plain, "panel.bulb_as_angle");
    }
    Ok(())
}

pub fn canvas(card: &Content) -> Plot {
    card.drawing("panel.axis_across", "panel.axis_out", Unit::Millimetre)
}

fn rectangle(plot: &mut Plot, ink: Ink, [left, right]: [f64; 2], [low, high]: [f64; 2]) {
    plot.shape(Style::Solid, ink, [[left, low], [right, low], [right, high], [left, high]]);
}

pub fn plating(plot: &mut Plot, edges: [f64; 2], thickness: f64) {
    rectangle(plot, Ink::Text, edges, [-thickness, 0.0]);
}

/// With its web at `y`. A bulb is drawn as a wedge with the area of the flange that stands for it.
pub fn stiffener(plot: &mut Plot, profile: &Scantlings, y: f64, ink: Ink, bulb: bool) {
    let ([hw, tw], [b0, t0]) = (profile.web, profile.foot.unwrap_or_default());
    let about = |breadth: f64| [y - breadth / 2.0, y + breadth / 2.0];
    if profile.foot.is_some() {
        rectangle(plot, ink, about(b0), [0.0, t0]);
    }
    let Some([bf, tf]) = profile.flange else { return rectangle(plot, ink, about(tw), [t0, t0 + hw]) };
    let ([heel, face], top) = (about(tw), t0 + hw + tf);
    rectangle(plot, ink, [heel, face], [t0, top]);
    let edges = if profile.one_sided { [heel, heel + bf] } else { about(bf) };
    if bulb {
        plot.shape(
            Style::Solid,
            ink,
            [[face, top], [edges[1], top], [edges[1], top - 0.4 * tf], [face, top - 1.6 * tf]],
        );
    } else {
        rectangle(plot, ink, edges, [top - tf, top]);
    }
}
