//! The section as its frames and longitudinals divide it: strips of plating, and the stiffeners between them.

use super::{Geometry, Network, Piece, Point, Run, Seat, Stiffening};
use crate::panel::{Edges, Plate};

/// Plating narrower than this is only the gap between a stiffener and the junction that it stands on.
const NARROWEST_M: f64 = 1e-6;

#[derive(Debug, Clone)]
pub struct Framing {
    pub runs: Vec<Run>,
    pub strips: Vec<Strip>,
    pub longitudinals: Vec<Longitudinal>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Support {
    Junction,
    Stiffener,
    Free,
}

/// The plating from one longitudinal support to the next.
#[derive(Debug, Clone)]
pub struct Strip {
    pub run: usize,
    /// Its edges, along the run.
    pub distance: [f64; 2],
    pub heights: [f64; 2],
    pub supports: [Support; 2],
    pub plate: Plate,
    /// It is part of an arc, whose curvature is taken to keep it from buckling.
    pub curved: bool,
}

/// A stiffener between its strips.
#[derive(Debug, Clone)]
pub struct Longitudinal {
    pub run: usize,
    pub seat: Seat,
    pub stiffening: Stiffening,
    pub centroid: Point,
    /// The strip before it and the one after it.
    pub strips: [Option<usize>; 2],
    /// The plating for half the way to each neighbour.
    pub plate: Plate,
}

impl Strip {
    pub fn width(&self) -> f64 {
        self.distance[1] - self.distance[0]
    }

    pub fn edges(&self) -> Edges {
        match self.supports {
            [Support::Free, Support::Free] => Edges::Neither,
            [Support::Free, _] | [_, Support::Free] => Edges::One,
            _ => Edges::Both,
        }
    }
}

impl Framing {
    /// `None` unless there are plates, and each has a frame spacing.
    pub fn of(geometry: &Geometry, network: &Network, youngs_modulus: f64) -> Option<Self> {
        if geometry.strakes.is_empty() || geometry.strakes.iter().any(|strake| strake.frame_spacing.is_none()) {
            return None;
        }
        let runs = network.runs(geometry);
        let (mut strips, mut longitudinals) = (Vec::<Strip>::new(), Vec::new());
        let roots: Vec<Vec<_>> = geometry.strakes.iter().map(|strake| strake.stiffeners().collect()).collect();
        for (index, run) in runs.iter().enumerate() {
            let end = |free, distance| (if free { Support::Free } else { Support::Junction }, distance);
            let mut supports = vec![end(run.free[0], 0.0)];
            supports.extend(run.stiffeners.iter().map(|seat| (Support::Stiffener, seat.distance)));
            supports.push(end(run.free[1], run.width));
            let strip = |pair: &[(Support, f64)]| {
                let distance = [pair[0].1, pair[1].1];
                (distance[1] - distance[0] > NARROWEST_M).then_some(())?;
                let (first, last) =
                    (run.between(distance[0], distance[1]).next()?, run.between(distance[0], distance[1]).last()?);
                strips.push(Strip {
                    run: index,
                    distance,
                    heights: [geometry.edges_of(&first)[0][1], geometry.edges_of(&last)[1][1]],
                    supports: [pair[0].0, pair[1].0],
                    plate: geometry.plating(run, distance, youngs_modulus),
                    curved: geometry.strakes[first.strake].radius.is_some(),
                });
                Some(strips.len() - 1)
            };
            let between: Vec<_> = supports.windows(2).map(strip).collect();
            for (place, &seat) in run.stiffeners.iter().enumerate() {
                let stiffener = roots[seat.strake][seat.place];
                let profile = stiffener.stiffening.profile.properties();
                let halfway = [place, place + 2].map(|neighbour| (seat.distance + supports[neighbour].1) / 2.0);
                longitudinals.push(Longitudinal {
                    run: index,
                    seat,
                    stiffening: *stiffener.stiffening,
                    centroid: stiffener.place([profile.offset, profile.centroid]),
                    strips: [between[place], between[place + 1]],
                    plate: geometry.plating(run, halfway, youngs_modulus),
                });
            }
        }
        Some(Self { runs, strips, longitudinals })
    }

    pub fn pieces(&self, strip: &Strip) -> impl Iterator<Item = Piece> {
        self.runs[strip.run].between(strip.distance[0], strip.distance[1])
    }
}

impl Geometry {
    pub fn edges_of(&self, piece: &Piece) -> [Point; 2] {
        piece.along.map(|fraction| self.strakes[piece.strake].at(fraction))
    }

    /// Plating across a butt has the mean thickness, the weaker steel and the longer span.
    pub(super) fn plating(&self, run: &Run, [from, to]: [f64; 2], youngs_modulus: f64) -> Plate {
        let (width, mut plate) =
            (to - from, Plate { width: 0.0, thickness: 0.0, span: 0.0, yield_stress: f64::MAX, youngs_modulus });
        for piece in run.between(from, to) {
            let (strake, share) = (&self.strakes[piece.strake], (piece.distance[1] - piece.distance[0]) / width);
            plate.thickness += share * strake.thickness_mm;
            if share > 1e-6 {
                plate.span = plate.span.max(1000.0 * strake.frame_spacing.unwrap_or(0.0));
                plate.yield_stress = plate.yield_stress.min(strake.yield_mpa);
            }
        }
        Plate { width: 1000.0 * width, ..plate }
    }
}
