//! Shear force and bending moment along a balanced ship, from the weight and the buoyancy aft of each section.

use super::poise::Poise;
use super::spread::{Mass, Piece, Spread};
use super::strips::{STRIPS, Strips};
use crate::order::Order;
use crate::working::GRAVITY;

/// A shear force below this share of the ship's weight is round-off, and so is its moment over her length.
const ROUND_OFF: f64 = 1e-8;

/// A section through the ship, just aft or just forward of x.
#[derive(Debug, Clone, Copy)]
pub struct Cut {
    pub x: f64,
    /// In tonnes per metre, as is the buoyancy.
    pub weight: f64,
    pub buoyancy: f64,
    /// In kN; positive when the part aft is heavier than its buoyancy.
    pub shear: f64,
    /// In kN·m; positive in hogging.
    pub moment: f64,
    /// The weight and the buoyancy aft of it, with their moments.
    pub aft: [Mass; 2],
}

pub struct Girder<'a> {
    strips: &'a Strips,
    poise: &'a Poise,
    density: f64,
    /// The height about which moments are taken.
    axis: f64,
    pieces: Vec<Piece>,
    /// Each is x, z and a mass.
    points: Vec<[f64; 3]>,
}

impl Cut {
    /// Weight less buoyancy, in tonnes per metre.
    pub fn load(&self) -> f64 {
        self.weight - self.buoyancy
    }
}

impl<'a> Girder<'a> {
    pub fn new(strips: &'a Strips, poise: &'a Poise, spreads: &[&Spread], density: f64, axis: f64) -> Self {
        let pieces = spreads.iter().flat_map(|spread| spread.pieces(poise.slope)).collect();
        let point =
            |spread: &&Spread| if let Spread::Point { mass, x, z } = **spread { Some([x, z, mass]) } else { None };
        Self { strips, poise, density, axis, pieces, points: spreads.iter().filter_map(point).collect() }
    }

    /// From aft: at every station, on both sides of each jump, and at the peaks between them.
    pub fn cuts(&self) -> Vec<Cut> {
        let mut places: Vec<f64> = (0..=STRIPS).map(|index| self.strips.station(index)).collect();
        places.extend(self.pieces.iter().flat_map(|piece| [piece.from, piece.to]));
        places.extend(self.points.iter().map(|point| point[0]));
        places.order_by(|&place| place);
        places.dedup();
        let mut cuts: Vec<Cut> = Vec::new();
        for x in places {
            let [aft, forward] = self.either_side(x);
            if let Some(last) = cuts.last().copied() {
                // The shear peaks where the load changes sign, and the moment where the shear does.
                let roots = [(last.load(), aft.load()), (last.shear, aft.shear)].into_iter();
                let mut shares: Vec<_> = roots.filter(|(a, b)| a * b < 0.0).map(|(a, b)| a / (a - b)).collect();
                shares.order_by(|&share| share);
                let peaks = shares.iter().map(|share| last.x + share * (x - last.x));
                cuts.extend(peaks.filter(|&at| last.x < at && at < x).map(|at| self.either_side(at)[0]));
            }
            cuts.push(aft);
            if (aft.weight, aft.shear) != (forward.weight, forward.shear) {
                cuts.push(forward);
            }
        }
        cuts
    }

    fn either_side(&self, x: f64) -> [Cut; 2] {
        let strip = self.strips.strip_at(x);
        let volume = if x >= self.strips.station(strip + 1) {
            self.poise.aft_of[strip + 1]
        } else if x <= self.strips.station(strip) {
            self.poise.aft_of[strip]
        } else {
            self.poise.aft_of[strip].plus(self.strips.displaced(strip, Some(x), &self.poise.surface).volume, 1.0)
        };
        let (water, buoyancy) = (Mass::default().plus(volume, self.density), self.buoyancy(x));
        let spread = self.pieces.iter().fold(Mass::default(), |sum, piece| sum.plus(piece.aft_of(x), 1.0));
        let cos = 1.0 / libm::hypot(1.0, self.poise.slope);
        let least = ROUND_OFF * GRAVITY * self.density * self.poise.aft_of[STRIPS].mass;
        let significant = |value: f64, least: f64| if value.abs() < least { 0.0 } else { value };
        [false, true].map(|forward| {
            let passed = |at: f64| at < x || (forward && at == x);
            let over = self.pieces.iter().filter(|piece| passed(piece.from) && !passed(piece.to));
            let weights = self
                .points
                .iter()
                .filter(|point| passed(point[0]))
                .fold(spread, |sum, &[x, z, mass]| sum.plus(Mass { mass: 1.0, moment_x: x, moment_z: z }, mass));
            let net = weights.plus(water, -1.0);
            let moment = (x * net.mass - net.moment_x) + self.poise.slope * (self.axis * net.mass - net.moment_z);
            Cut {
                x,
                weight: over.map(|piece| piece.ordinate(x)).sum(),
                buoyancy,
                shear: significant(GRAVITY * cos * net.mass, least),
                moment: significant(GRAVITY * cos * moment, least * self.strips.spacing * STRIPS as f64),
                aft: [weights, water],
            }
        })
    }

    /// In tonnes per metre, on the line through the means of the two nearest strips. Only the curve of buoyancy and
    /// the search for peaks use it.
    fn buoyancy(&self, x: f64) -> f64 {
        let Strips { spacing, .. } = *self.strips;
        let mean = |strip: usize| (self.poise.aft_of[strip + 1].mass - self.poise.aft_of[strip].mass) / spacing;
        let strip = self.strips.strip_at(x - spacing / 2.0).min(STRIPS - 2);
        let share = (x - self.strips.station(strip)) / spacing - 0.5;
        self.density * (mean(strip) + share * (mean(strip + 1) - mean(strip))).max(0.0)
    }
}
