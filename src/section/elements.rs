//! Splits the section for Smith's method: into stiffeners with their plating, hard corners and bare plates.

use rustc_hash::FxHashMap;

use super::framing::Support;
use super::{Framing, Geometry, Piece, Strip};
use crate::panel::{Curve, Edges, Mode, Panel, Plate};

/// The reach of a hard corner into transversely framed plating, in thicknesses.
const CORNER: f64 = 20.0;

/// Plating is cut into slices of at most this share of the section's depth.
const SLICE: f64 = 1.0 / 40.0;

/// A stiffener whose plating rises by more than this share of the depth is sliced too.
const TALL: f64 = 1.0 / 12.0;

/// Steel that shortens as one.
#[derive(Debug, Clone)]
pub struct Element {
    pub body: Body,
    /// In m².
    pub area: f64,
    pub height: f64,
    /// Its place in [`Elements::curves`].
    pub curve: usize,
}

#[derive(Debug, Clone)]
pub enum Body {
    Plating(Piece),
    /// By its place in the framing, with the plating that goes with it.
    Longitudinal(usize, Vec<Piece>),
    Lump,
}

#[derive(Debug, Clone, Default)]
pub struct Elements {
    pub list: Vec<Element>,
    /// Equal elements share one.
    pub curves: Vec<Curve>,
}

struct Splitter<'a> {
    geometry: &'a Geometry,
    framing: &'a Framing,
    buckling: bool,
    depth: f64,
    known: FxHashMap<Vec<i64>, usize>,
    elements: Elements,
}

impl Strip {
    /// How much of its width goes with the support at one edge.
    fn reach(&self, edge: usize) -> f64 {
        let half = self.width() / 2.0;
        let corner = half.min(CORNER * self.plate.thickness / 1000.0);
        match (self.supports[edge], self.supports[1 - edge]) {
            _ if self.curved => 0.0,
            (Support::Free, _) | (Support::Junction, Support::Free) => 0.0,
            (Support::Stiffener, Support::Free) => corner,
            _ if self.plate.is_transversely_framed() => corner,
            // With no stiffener to answer for it, the whole width follows the plate's own curve.
            (Support::Junction, Support::Junction) => 0.0,
            _ => half,
        }
    }
}

impl Elements {
    /// Without `buckling`, every element is a hard corner.
    pub fn of(geometry: &Geometry, framing: &Framing, lump_yield: f64, buckling: bool) -> Self {
        let (depth, known, elements) =
            ((geometry.highest() - geometry.keel()).max(1e-3), Default::default(), Self::default());
        let mut splitter = Splitter { geometry, framing, buckling, depth, known, elements };
        framing.strips.iter().for_each(|strip| splitter.strip(strip));
        (0..framing.longitudinals.len()).for_each(|index| splitter.longitudinal(index));
        for lump in &geometry.lumps {
            let (area, curve) = (lump.copies as f64 * lump.area, splitter.hard(lump_yield));
            splitter.elements.list.push(Element { body: Body::Lump, area, height: lump.height, curve });
        }
        splitter.elements
    }
}

impl Splitter<'_> {
    fn strip(&mut self, strip: &Strip) {
        let ([start, end], run) = (strip.distance, &self.framing.runs[strip.run]);
        let inner = [start + strip.reach(0), end - strip.reach(1)];
        for (edge, [from, to]) in [[start, inner[0]], [inner[1], end]].into_iter().enumerate() {
            if strip.supports[edge] == Support::Junction {
                run.between(from, to).for_each(|piece| self.slice(piece, None));
            }
        }
        if inner[1] - inner[0] > 1e-9 {
            let curve = (self.buckling && !strip.curved).then(|| self.bare(&strip.plate, strip.edges()));
            run.between(inner[0], inner[1]).for_each(|piece| self.slice(piece, curve));
        }
    }

    fn longitudinal(&mut self, index: usize) {
        let (geometry, framing) = (self.geometry, self.framing);
        let (member, reach) = (&framing.longitudinals[index], |strip: Option<usize>, edge| {
            strip.map_or(0.0, |strip| framing.strips[strip].reach(edge))
        });
        let (run, at, stiffening) = (&framing.runs[member.run], member.seat.distance, &member.stiffening);
        let distance = [at - reach(member.strips[0], 1), at + reach(member.strips[1], 0)];
        let mut pieces: Vec<_> = run.between(distance[0], distance[1]).collect();
        let curve = (self.buckling && distance[1] > distance[0]).then(|| {
            let (plate, profile) = (geometry.plating(run, distance, member.plate.youngs_modulus), &stiffening.profile);
            let sizes = [profile.web, profile.flange, profile.foot, [profile.shape as u8 as f64, stiffening.yield_mpa]];
            self.shared(sizes_of(&plate).iter().chain(sizes.as_flattened()), || {
                let panel = Panel::<f64>::new(&plate, profile, stiffening.yield_mpa);
                Curve::of(panel.mean_yield(), |strain| panel.shortened(&strain))
            })
        });
        if curve.is_none() || pieces.iter().map(|piece| self.rise(piece)).sum::<f64>() > TALL * self.depth {
            pieces.drain(..).for_each(|piece| self.slice(piece, curve));
        }
        let own = 1e-6 * stiffening.profile.properties::<f64>().area;
        let parts = pieces.iter().map(|piece| self.lumped(piece));
        let [area, moment] = parts.fold([own, own * member.centroid[1]], |[a, m], [area, z]| [a + area, m + area * z]);
        let curve = curve.unwrap_or_else(|| self.hard(stiffening.yield_mpa));
        self.elements.list.push(Element {
            body: Body::Longitudinal(index, pieces),
            area,
            height: moment / area,
            curve,
        });
    }

    /// Adds plating that follows a curve, or else is hard.
    fn slice(&mut self, piece: Piece, curve: Option<usize>) {
        if piece.distance[1] - piece.distance[0] < 1e-9 {
            return;
        }
        let curve = curve.unwrap_or_else(|| self.hard(self.geometry.strakes[piece.strake].yield_mpa));
        let count = (self.rise(&piece) / (SLICE * self.depth) - 1e-6).ceil().max(1.0);
        for slice in 0..count as usize {
            let part = |[a, b]: [f64; 2]| [slice, slice + 1].map(|cut| a + (b - a) * cut as f64 / count);
            let piece = Piece { along: part(piece.along), distance: part(piece.distance), ..piece };
            let [area, height] = self.lumped(&piece);
            self.elements.list.push(Element { body: Body::Plating(piece), area, height, curve });
        }
    }

    fn rise(&self, piece: &Piece) -> f64 {
        let [from, to] = self.geometry.edges_of(piece);
        (to[1] - from[1]).abs()
    }

    /// Its area and its height.
    fn lumped(&self, piece: &Piece) -> [f64; 2] {
        let ([from, to], thickness) = (self.geometry.edges_of(piece), self.geometry.strakes[piece.strake].thickness_mm);
        [(piece.distance[1] - piece.distance[0]) * thickness / 1000.0, (from[1] + to[1]) / 2.0]
    }

    fn hard(&mut self, yield_stress: f64) -> usize {
        self.shared([&yield_stress], || Curve::plastic(yield_stress))
    }

    fn bare(&mut self, plate: &Plate, edges: Edges) -> usize {
        self.shared(sizes_of(plate).iter().chain([&(edges as u8 as f64)]), || {
            Curve::of(plate.yield_stress, |strain| (plate.shortened(edges, &strain), Mode::Plate))
        })
    }

    /// The curve of members of these sizes, which is made once.
    fn shared<'s>(&mut self, sizes: impl IntoIterator<Item = &'s f64>, make: impl FnOnce() -> Curve) -> usize {
        let (key, curves) = (sizes.into_iter().map(|size| (size * 1e4).round() as i64), &mut self.elements.curves);
        *self.known.entry(key.collect()).or_insert_with(|| {
            curves.push(make());
            curves.len() - 1
        })
    }
}

fn sizes_of(plate: &Plate) -> [f64; 4] {
    [plate.width, plate.thickness, plate.span, plate.yield_stress]
}
