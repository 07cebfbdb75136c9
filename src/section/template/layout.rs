//! Where the plates of each template lie, in the port half.

use super::Group::{self, Bottom, Deck, DoubleBottom, LowerDeck, Side, Wall};
use super::{Dimensions, Line, Template};
use crate::locale::{Text, text};
use crate::section::Point;

/// To the nearest 5 cm, as a designer would choose it.
fn tidy(metres: f64) -> f64 {
    ((metres * 20.0).round() / 20.0).max(0.05)
}

struct Layout {
    lines: Vec<Line>,
    /// The half-breadth, the depth, and the height of the double bottom.
    b: f64,
    d: f64,
    h: f64,
}

pub(super) fn lines(template: Template, Dimensions { breadth, depth, .. }: Dimensions) -> Vec<Line> {
    let h = tidy((breadth / 15.0).clamp(1.0, 3.0).min(0.2 * depth).min(0.12 * breadth));
    let mut layout = Layout { lines: Vec::new(), b: breadth / 2.0, d: depth, h };
    match template {
        Template::GeneralCargo => layout.general_cargo(),
        Template::BulkCarrier => layout.bulk_carrier(),
        Template::Tanker => layout.tanker(),
        Template::Container => layout.container(),
        Template::Frigate => layout.frigate(),
        Template::Barge => layout.barge(),
    }
    layout.lines
}

impl Layout {
    /// Plates from each point to the next, numbered if there are several.
    fn add(&mut self, key: &'static str, group: Group, points: &[Point]) {
        for (place, pair) in points.windows(2).enumerate() {
            let name = numbered(key, place, points.len() - 1);
            self.lines.push(Line { name, group, edges: [pair[0], pair[1]], radius: None });
        }
    }

    /// The bottom, parted at each girder, and a bilge of this radius.
    fn bottom(&mut self, girders: &[f64], radius: f64) {
        let edges = [[self.b - radius, 0.0], [self.b, radius]];
        let points: Vec<_> = girders.iter().map(|y| [*y, 0.0]).chain([edges[0]]).collect();
        self.add("template.bottom", Bottom, &points);
        self.lines.push(Line { name: "template.bilge".into(), group: Bottom, edges, radius: Some(radius) });
    }

    /// The bottom and bilge, an inner bottom out to `edge`, and girders about `apart` metres apart out to `last`.
    fn double_bottom(&mut self, last: f64, edge: f64, apart: f64) {
        let (h, bays) = (self.h, (last / apart).round().max(1.0) as usize);
        let girders: Vec<_> =
            (0..bays).map(|bay| (last * bay as f64 / bays as f64 * 20.0).round() / 20.0).chain([last]).collect();
        self.bottom(&girders, tidy(h.min(0.7 * (self.b - last))));
        let outer = (edge > last).then_some(edge);
        let top: Vec<_> = outer.into_iter().chain(girders.iter().rev().copied()).map(|y| [y, h]).collect();
        self.add("template.inner_bottom", DoubleBottom, &top);
        self.add("template.centre_girder", DoubleBottom, &[[0.0, 0.0], [0.0, h]]);
        for (place, y) in girders[1..].iter().enumerate() {
            let name = numbered("template.side_girder", place, bays);
            self.lines.push(Line { name, group: DoubleBottom, edges: [[*y, 0.0], [*y, h]], radius: None });
        }
    }

    /// From the bilge, parted at these heights, with the sheer strake above the last.
    fn side(&mut self, heights: &[f64]) {
        let bilge = self.lines.iter().find_map(|line| line.radius).unwrap_or(0.0);
        let above = heights.iter().copied().filter(|z| *z > bilge);
        let points: Vec<_> = [bilge].into_iter().chain(above).map(|z| [self.b, z]).collect();
        self.add("template.side", Side, &points);
        self.add("template.sheer_strake", Deck, &[points[points.len() - 1], [self.b, self.d]]);
    }

    fn general_cargo(&mut self) {
        let Self { b, d, h, .. } = *self;
        let (hatch, second, girder) = (tidy(0.55 * b), tidy(0.66 * d), tidy(0.93 * d));
        self.double_bottom(tidy(0.5 * b), b, 4.5);
        self.side(&[h, second, tidy(0.86 * d)]);
        self.add("template.deck", Deck, &[[b, d], [hatch, d]]);
        self.add("template.hatch_girder", Deck, &[[hatch, d], [hatch, girder]]);
        self.add("template.girder_flange", Deck, &[[hatch, girder], [hatch + tidy(0.03 * d), girder]]);
        self.add("template.second_deck", LowerDeck, &[[b, second], [hatch, second]]);
        self.add("template.lower_girder", LowerDeck, &[[hatch, second], [hatch, second - tidy(0.02 * d)]]);
    }

    fn bulk_carrier(&mut self) {
        let Self { b, d, h, .. } = *self;
        let (foot, hatch, coaming) = (tidy(0.72 * b), tidy(0.48 * b), tidy(0.95 * d));
        let hopper = h + tidy((b - foot).min(0.25 * d));
        let wing = coaming - tidy((0.55 * (b - hatch)).min(0.28 * d));
        self.double_bottom(foot, foot, 4.0);
        self.side(&[hopper, wing, tidy(0.88 * d).max(wing + tidy(0.05 * d))]);
        self.add("template.deck", Deck, &[[b, d], [hatch, d]]);
        self.add("template.hatch_girder", Deck, &[[hatch, d], [hatch, coaming]]);
        self.add("template.wing_tank", Wall, &[[hatch, coaming], [b, wing]]);
        self.add("template.hopper", Wall, &[[b, hopper], [foot, h]]);
    }

    /// The double side, with a stringer at each height but the deck.
    fn stringers(&mut self, inner: f64, heights: &[f64]) {
        for (place, z) in heights.iter().enumerate() {
            let name = numbered("template.stringer", place, heights.len());
            self.lines.push(Line { name, group: LowerDeck, edges: [[self.b, *z], [inner, *z]], radius: None });
        }
    }

    fn tanker(&mut self) {
        let Self { b, d, h, .. } = *self;
        let inner = b - tidy((0.125 * b).max(1.0).min(0.25 * b));
        let slope = tidy((0.15 * b).min(0.2 * d));
        let (foot, levels) = (inner - slope, [h + slope, tidy(0.58 * d), tidy(0.82 * d)]);
        self.double_bottom(foot, foot, foot / 2.0);
        self.side(&levels);
        // The broadest ships have three tanks abreast, with a bulkhead over the first side girder.
        let bulkhead = if b > 25.0 { (foot / 2.0 * 20.0).round() / 20.0 } else { 0.0 };
        let mut deck = vec![[b, d], [inner, d], [bulkhead, d], [0.0, d]];
        deck.dedup();
        self.add("template.deck", Deck, &deck);
        self.add("template.inner_side", Wall, &[d, levels[2], levels[1], levels[0]].map(|z| [inner, z]));
        self.add("template.hopper", Wall, &[[inner, levels[0]], [foot, h]]);
        self.stringers(inner, &levels);
        self.add("template.bulkhead", Wall, &[[bulkhead, h], [bulkhead, d]]);
    }

    fn container(&mut self) {
        let Self { b, d, h, .. } = *self;
        let inner = b - tidy((0.13 * b).clamp(1.2, 2.8).min(0.25 * b));
        let levels = [tidy(0.38 * d), tidy(0.6 * d), tidy(0.82 * d)];
        self.double_bottom(inner, b, 5.0);
        self.side(&[h, levels[0], levels[1], levels[2]]);
        self.add("template.deck", Deck, &[[b, d], [inner, d]]);
        self.add("template.torsion_box", Deck, &[[inner, d], [inner, levels[2]]]);
        self.add("template.inner_side", Wall, &[levels[2], levels[1], levels[0], h].map(|z| [inner, z]));
        self.stringers(inner, &levels);
    }

    /// A round bilge, which rises past the inner bottom to the lowest deck.
    fn frigate(&mut self) {
        let Self { b, d, h, .. } = *self;
        let (radius, second) = (tidy((0.55 * b).min(0.42 * d)), tidy(0.71 * d));
        let girder = tidy(0.55 * (b - radius));
        self.bottom(&[0.0, girder], radius);
        self.side(&[second, tidy(0.87 * d)]);
        self.add("template.deck", Deck, &[[b, d], [0.0, d]]);
        self.add("template.second_deck", LowerDeck, &[[b, second], [0.0, second]]);
        self.add("template.third_deck", LowerDeck, &[[b, radius], [0.0, radius]]);
        self.add("template.inner_bottom", DoubleBottom, &[[b - radius, h], [girder, h], [0.0, h]]);
        self.add("template.centre_girder", DoubleBottom, &[[0.0, 0.0], [0.0, h]]);
        self.add("template.side_girder", DoubleBottom, &[[girder, 0.0], [girder, h]]);
        self.add("template.margin_plate", DoubleBottom, &[[b - radius, 0.0], [b - radius, h]]);
    }

    fn barge(&mut self) {
        let Self { b, d, .. } = *self;
        let wing = tidy(0.55 * b);
        self.bottom(&[0.0, wing], tidy((0.1 * d).min(0.1 * b)));
        self.side(&[tidy(0.75 * d)]);
        self.add("template.deck", Deck, &[[b, d], [wing, d], [0.0, d]]);
        self.add("template.centre_bulkhead", Wall, &[[0.0, 0.0], [0.0, d]]);
        self.add("template.bulkhead", Wall, &[[wing, 0.0], [wing, d]]);
    }
}

fn numbered(key: &'static str, place: usize, count: usize) -> Text {
    if count > 1 { text!("template.numbered", name = Text::from(key), number = place + 1) } else { key.into() }
}
