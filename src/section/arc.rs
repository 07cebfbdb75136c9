//! A curved plate as flat facets, whose widths add up to the length of the arc.

use std::f64::consts::PI;

use super::Point;

/// The most that one facet turns from the next.
const MOST_TURN: f64 = PI / 16.0;

/// The shorter arc between two points.
#[derive(Debug, Clone, Copy)]
pub struct Arc {
    pub from: Point,
    pub to: Point,
    /// Positive if it turns anticlockwise. Its size is at least half the chord.
    pub radius: f64,
}

pub struct Facet {
    pub edges: [Point; 2],
    /// One stiffener stands at its middle.
    pub stiffened: bool,
}

impl Arc {
    /// Whole facets, with a half at each end, so that each of the evenly spaced stiffeners has a facet to itself.
    pub fn facets(&self, stiffeners: usize) -> Vec<Facet> {
        let Self { from, to, radius } = *self;
        let chord = libm::hypot(to[0] - from[0], to[1] - from[1]);
        let [dy, dz] = [0, 1].map(|axis| (to[axis] - from[axis]) / chord);
        let half = libm::asin((chord / (2.0 * radius)).clamp(-1.0, 1.0));
        let per_bay = ((2.0 * half.abs() / MOST_TURN).max(2.0) / (stiffeners + 1) as f64).ceil() as usize;
        let count = per_bay * (stiffeners + 1);
        let turn = 2.0 * half / count as f64;
        let reach = radius * swell(turn.abs(), count);
        let corner = |place: usize| {
            let angle = (place as f64 + 0.5) * turn - half;
            let (along, out) = (reach * libm::sin(angle), reach * libm::cos(angle) - radius * libm::cos(half));
            [(from[0] + to[0]) / 2.0 + along * dy + out * dz, (from[1] + to[1]) / 2.0 + along * dz - out * dy]
        };
        let corners: Vec<_> = [from].into_iter().chain((0..count).map(corner)).chain([to]).collect();
        let facet = |(place, pair): (usize, &[Point])| Facet {
            edges: [pair[0], pair[1]],
            stiffened: place % per_bay == 0 && (1..count).contains(&place),
        };
        corners.windows(2).enumerate().map(facet).collect()
    }
}

/// How far from the centre the inner corners stand, in radii: between the inscribed and the circumscribed polygon.
fn swell(turn: f64, count: usize) -> f64 {
    let (sin, cos) = libm::sincos(turn / 2.0);
    let length = |swell: f64| 2.0 * (libm::hypot(swell * sin, swell * cos - 1.0) + (count - 1) as f64 * swell * sin);
    let (mut short, mut long) = (1.0, 1.0 / cos);
    for _ in 0..40 {
        let middle = (short + long) / 2.0;
        *(if length(middle) < turn * count as f64 { &mut short } else { &mut long }) = middle;
    }
    long
}
