//! What is wrong with single plates of a section: those that lie on others, and those that are joined to nothing.

use super::network::dot;
use super::{Geometry, Network, Point};
use crate::design::Plate;
use crate::locale::{Text, text};
use crate::order::Order;
use crate::working::Problem;

/// Plates whose mid-thickness lines are closer than this lie on each other.
const COINCIDENT_M: f64 = 1e-3;
/// Edges that were typed to the nearest centimetre may run this far past each other.
const LAP_M: f64 = 0.021;

/// A fault that spoils one plate, and leaves the rest of the section to be computed.
#[derive(Debug, Clone)]
pub struct Flaw {
    /// Its place among the design's plates.
    pub index: usize,
    pub problem: Problem,
    pub remedy: Remedy,
}

/// What the figures do about a flaw.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Remedy {
    PlateLeftOut,
    StiffenersLeftOut,
    /// The plate is sound in itself, and is counted as a hand calculation would count it.
    Counted,
}

impl Flaw {
    pub(super) fn new(index: usize, field: &str, cause: impl Into<Text>, remedy: Remedy) -> Self {
        Self { index, problem: Problem::at(format!("/section/plates/{index}/{field}"), cause), remedy }
    }
}

/// The later plate of each pair that share some width. With `mirror`, a plate can lie on the image of another.
pub(super) fn overlaps(plates: &[(usize, &Plate)], mirror: bool) -> Vec<Flaw> {
    let mut lines: Vec<_> = plates.iter().map(|(index, plate)| Line::of(*index, plate, mirror)).collect();
    lines.order_by(|line| line.shadow[0]);
    let mut found = std::collections::BTreeMap::new();
    for (place, one) in lines.iter().enumerate() {
        for other in lines[place + 1..].iter().take_while(|other| other.shadow[0] <= one.shadow[1]) {
            if let Some(key) = one.clash(other) {
                found.entry(one.index.max(other.index)).or_insert((key, one.index.min(other.index)));
            }
        }
    }
    let flaw = |(index, (key, earlier)): (usize, (&'static str, usize))| {
        Flaw::new(index, "from_m", text!(key, number = earlier + 1), Remedy::PlateLeftOut)
    };
    found.into_iter().map(flaw).collect()
}

struct Line {
    index: usize,
    edges: [Point; 2],
    radius: f64,
    /// Its extent along a slanting line, on which few plates lie side by side.
    shadow: [f64; 2],
}

impl Line {
    fn of(index: usize, plate: &Plate, mirror: bool) -> Self {
        let side = if mirror && plate.from_m[0] + plate.to_m[0] < 0.0 { -1.0 } else { 1.0 };
        let edges = [plate.from_m, plate.to_m].map(|[y, z]| [side * y, z]);
        let [a, b] = edges.map(|edge| dot(edge, [0.8, 0.6]));
        let shadow = [a.min(b) - COINCIDENT_M, a.max(b) + COINCIDENT_M];
        Self { index, edges, radius: side * plate.radius_m.unwrap_or(0.0), shadow }
    }

    fn width(&self) -> f64 {
        distance(self.edges[0], self.edges[1])
    }

    fn clash(&self, other: &Self) -> Option<&'static str> {
        let same = |edges: [Point; 2], radius: f64| {
            (self.radius - radius).abs() < COINCIDENT_M
                && (0..2).all(|end| distance(self.edges[end], edges[end]) < COINCIDENT_M)
        };
        if same(other.edges, other.radius) || same([other.edges[1], other.edges[0]], -other.radius) {
            return Some("section.duplicate");
        }
        if self.radius != 0.0 || other.radius != 0.0 {
            return None;
        }
        let (long, short) = if self.width() < other.width() { (other, self) } else { (self, other) };
        let ([from, to], width) = (long.edges, long.width());
        let [dy, dz] = [0, 1].map(|axis| (to[axis] - from[axis]) / width);
        let [[a, off_a], [b, off_b]] =
            short.edges.map(|[y, z]| [[dy, dz], [-dz, dy]].map(|way| dot([y - from[0], z - from[1]], way)));
        let shared = a.max(b).min(width) - a.min(b).max(0.0);
        let lapped = off_a.abs().max(off_b.abs()) < COINCIDENT_M && shared > LAP_M.min(short.width() / 2.0);
        lapped.then_some("section.overlaps")
    }
}

fn distance(a: Point, b: Point) -> f64 {
    libm::hypot(a[0] - b[0], a[1] - b[1])
}

impl Network {
    /// The plates outside the largest connected part. Lumped members may stand for what joins them, so then none is.
    pub fn loose_plates(&self, geometry: &Geometry) -> Vec<Flaw> {
        if !geometry.lumps.is_empty() {
            return Vec::new();
        }
        let parts = self.parts();
        let mut areas = vec![0.0; parts.len()];
        for (span, part) in self.spans.iter().zip(&parts) {
            let strake = &geometry.strakes[span.strake];
            areas[*part] += (span.along[1] - span.along[0]) * strake.width() * strake.thickness_mm;
        }
        let largest = (0..areas.len()).rev().max_by(|a, b| areas[*a].total_cmp(&areas[*b]));
        let plates = |main: bool| {
            let spans = self.spans.iter().zip(&parts).filter(move |(_, part)| (Some(**part) == largest) == main);
            spans.map(|(span, _)| geometry.strakes[span.strake].index).collect::<std::collections::BTreeSet<_>>()
        };
        let (joined, loose) = (plates(true), plates(false));
        // A plate that is both lies in a half that does not reach its own image. The one nearest to it is marked.
        let inboard = |strake: &&super::Strake| strake.from[0].abs().min(strake.to[0].abs());
        let parted = geometry.strakes.iter().filter(|it| joined.contains(&it.index) && loose.contains(&it.index));
        let parted = parted.min_by(|a, b| inboard(a).total_cmp(&inboard(b)));
        let flaws = loose.difference(&joined).map(|index| (*index, "section.loose"));
        let flaws = flaws.chain(parted.map(|strake| (strake.index, "section.halves_apart")));
        flaws.map(|(index, cause)| Flaw::new(index, "from_m", cause, Remedy::Counted)).collect()
    }
}
