//! The plating between one hard support and the next, across any butts, with the stiffeners that stand on it.

use super::network::dot;
use super::{Geometry, Network};
use crate::order::Order;

/// The cosine of 30°. Two plates that turn by more than that hold each other, as at a corner.
const KNUCKLE: f64 = 0.866;

/// Plating with no junction or knuckle within it. Distances are in metres from its start.
#[derive(Debug, Clone)]
pub struct Run {
    pub pieces: Vec<Piece>,
    /// In order. One may stand right at an end, where another plate meets its own.
    pub stiffeners: Vec<Seat>,
    pub width: f64,
    /// Whether nothing holds its start, and its end.
    pub free: [bool; 2],
}

/// The part of one strake in a run.
#[derive(Debug, Clone, Copy)]
pub struct Piece {
    /// Its place in [`Geometry::strakes`].
    pub strake: usize,
    /// Fractions of the strake's width, in the direction of the run.
    pub along: [f64; 2],
    pub distance: [f64; 2],
}

/// Where a stiffener stands.
#[derive(Debug, Clone, Copy)]
pub struct Seat {
    pub strake: usize,
    /// Its place among that strake's stiffeners.
    pub place: usize,
    pub distance: f64,
}

impl Run {
    /// The plating between two distances.
    pub fn between(&self, from: f64, to: f64) -> impl Iterator<Item = Piece> {
        let first = self.pieces.partition_point(|piece| piece.distance[1] <= from);
        self.pieces[first..].iter().take_while(move |piece| piece.distance[0] < to).map(move |piece| {
            let ([start, end], [a, b]) = (piece.distance, piece.along);
            let distance = [from.max(start), to.min(end)];
            Piece { along: distance.map(|at| a + (b - a) * (at - start) / (end - start)), distance, ..*piece }
        })
    }
}

impl Network {
    /// Every span lies in one run. An arc is a run of its own.
    pub fn runs(&self, geometry: &Geometry) -> Vec<Run> {
        let mut taken = vec![false; self.spans.len()];
        let mut runs = Vec::new();
        // The second pass takes the closed rings, which have no end to start from.
        for ring in [false, true] {
            for (first, end) in (0..self.spans.len()).flat_map(|span| [(span, 0), (span, 1)]) {
                if taken[first] || !ring && self.beyond(geometry, first, end).is_some() {
                    continue;
                }
                let is_free = |span: usize, end: usize| self.nodes[self.spans[span].nodes[end]].len() == 1;
                let mut run = Run { pieces: vec![], stiffeners: vec![], width: 0.0, free: [is_free(first, end); 2] };
                let mut next = Some((first, end));
                while let Some((span, end)) = next.filter(|&(span, _)| !taken[span]) {
                    taken[span] = true;
                    self.extend(geometry, &mut run, span, end);
                    run.free[1] = is_free(span, 1 - end);
                    next = self.beyond(geometry, span, 1 - end);
                }
                run.stiffeners.order_by(|stiffener| stiffener.distance);
                runs.push(run);
            }
        }
        runs
    }

    /// The span that carries the plating on past this end of a span, and its own end there.
    fn beyond(&self, geometry: &Geometry, span: usize, end: usize) -> Option<(usize, usize)> {
        let node = self.spans[span].nodes[end];
        let &[a, b] = &self.nodes[node][..] else { return None };
        let next = if a == span { b } else { a };
        let next_end = usize::from(self.spans[next].nodes[0] != node);
        let [here, there] = [span, next].map(|span| &geometry.strakes[self.spans[span].strake]);
        let onward = dot(here.direction(), there.direction()) * if end == next_end { -1.0 } else { 1.0 };
        (onward > KNUCKLE && here.radius.is_some() == there.radius.is_some()).then_some((next, next_end))
    }

    fn extend(&self, geometry: &Geometry, run: &mut Run, span: usize, end: usize) {
        let (span, start) = (self.spans[span], run.width);
        let (strake, [low, high]) = (&geometry.strakes[span.strake], span.along);
        run.width += (high - low) * strake.width();
        let along = [span.along[end], span.along[1 - end]];
        run.pieces.push(Piece { strake: span.strake, along, distance: [start, run.width] });
        let count = strake.stiffening.map_or(0, |stiffening| stiffening.count);
        for place in 0..count {
            let at = (place + 1) as f64 / (count + 1) as f64;
            if (low..high).contains(&at) {
                let distance = start + (at - along[0]).abs() * strake.width();
                run.stiffeners.push(Seat { strake: span.strake, place, distance });
            }
        }
    }
}
