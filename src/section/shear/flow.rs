//! Thin-wall shear flow in a section of any number of cells, under a vertical force through its shear centre.
//!
//! The flow is q = Q S/I. Along a plate S falls by the first moment of the steel passed. Its value at the start of
//! each span follows from two conditions: the flows balance at every joint, and ∮ q/t ds = 0 round every cell.

use super::elimination::Elimination;
use crate::section::{Geometry, Network, Point, Span, Strake};

/// A sum smaller than this share of its terms is round-off.
const ROUND_OFF: f64 = 1e-9;

/// Why a section has no shear flow.
#[derive(Debug, Clone)]
pub enum Obstacle {
    /// Lumped members have no place in the plating.
    Lumps,
    /// No plating leads from below the neutral axis to above it.
    NoPath,
    /// These spans are not joined to the main part.
    Loose(Vec<Span>),
    TooIntricate,
}

/// How a section's plates are joined, prepared once for any thicknesses and stiffeners.
#[derive(Debug, Clone)]
pub struct ShearPaths {
    spans: Vec<Span>,
    joints: usize,
    elimination: Elimination,
}

#[derive(Debug, Clone)]
pub struct ShearFlow {
    /// Of the thin-wall model, less I_yz²/I_z if the section is unsymmetric.
    pub inertia: f64,
    /// I_yz/I_z, the slope of the neutral axis. It is zero in a symmetric section.
    pub tilt: f64,
    /// In the order of the strakes, and along each.
    pub stretches: Vec<Stretch>,
}

/// Plating between two stiffeners or joints, over which S is a parabola.
#[derive(Debug, Clone, Copy)]
pub struct Stretch {
    /// Its place in [`Geometry::strakes`].
    pub strake: usize,
    /// Its ends, as fractions of the strake's width.
    pub along: [f64; 2],
    /// S at the joint where its span starts, in m³. It is positive when the flow runs the way the strake was drawn.
    pub at_joint: f64,
    /// The first moment of the steel from that joint, as the coefficients of 1, u and u², with u from 0 to 1.
    passed: [f64; 3],
}

impl Stretch {
    pub fn passed(&self, u: f64) -> f64 {
        self.passed[0] + u * (self.passed[1] + u * self.passed[2])
    }

    pub fn first_moment(&self, u: f64) -> f64 {
        self.at_joint - self.passed(u)
    }

    pub fn point(&self, geometry: &Geometry, u: f64) -> Point {
        geometry.strakes[self.strake].at(self.along[0] + u * (self.along[1] - self.along[0]))
    }

    /// Its ends, and where it crosses the neutral axis: the flow is largest at one of these.
    pub fn extremes(&self) -> impl Iterator<Item = f64> + use<> {
        let vertex = -self.passed[1] / (2.0 * self.passed[2]);
        [0.0, 1.0, vertex].into_iter().filter(|u| (0.0..=1.0).contains(u))
    }

    /// The integral of [`Stretch::passed`] over the fraction of the strake.
    fn passed_integral(&self) -> f64 {
        (self.passed[0] + self.passed[1] / 2.0 + self.passed[2] / 3.0) * (self.along[1] - self.along[0])
    }
}

/// The areas of a strake's plating and of one of its stiffeners in m², and the number of those.
fn steel(strake: &Strake) -> (f64, f64, usize) {
    let (each, count) = strake.stiffening.map_or((0.0, 0), |it| (it.profile.properties::<f64>().area, it.count));
    (strake.width() * strake.thickness_mm / 1000.0, each * 1e-6, count)
}

/// The centroid, the tilt and the inertia of the model, in which stiffeners lie on their plate's middle line.
fn neutral_axis(strakes: &[Strake], steel: &[(f64, f64, usize)]) -> (Point, f64, f64) {
    let areas = || strakes.iter().zip(steel).map(|(strake, &(plate, each, n))| (strake, plate, each * n as f64, n));
    let area: f64 = areas().map(|(_, plate, bars, _)| plate + bars).sum();
    let centroid =
        [0, 1].map(|i| areas().map(|(it, plate, bars, _)| (plate + bars) * it.at(0.5)[i]).sum::<f64>() / area);
    let [yy, yz, zz] = [[0, 0], [0, 1], [1, 1]].map(|[i, j]| {
        let second_moment = |(it, plate, bars, n): (&Strake, f64, f64, usize)| {
            let (middle, spread) = (it.at(0.5), (plate + bars * (n as f64 - 1.0) / (n as f64 + 1.0)) / 12.0);
            (plate + bars) * (middle[i] - centroid[i]) * (middle[j] - centroid[j])
                + spread * (it.to[i] - it.from[i]) * (it.to[j] - it.from[j])
        };
        areas().map(second_moment).sum::<f64>()
    });
    // Plates all in one line have no stiffness across it, and are taken as held sideways.
    let upright = yz.abs() < ROUND_OFF * (yy + zz) || yy * zz - yz * yz <= ROUND_OFF * yy * zz;
    let tilt = if upright { 0.0 } else { yz / yy };
    (centroid, tilt, zz - tilt * yz)
}

impl ShearPaths {
    pub fn of(geometry: &Geometry, network: &Network) -> Result<Self, Obstacle> {
        if !geometry.lumps.is_empty() {
            return Err(Obstacle::Lumps);
        }
        let (strakes, parts) = (&geometry.strakes, network.parts());
        let ([_, axis], ..) = neutral_axis(strakes, &strakes.iter().map(steel).collect::<Vec<_>>());
        // Of each part: its girth, and its lowest and highest points.
        let mut sizes = vec![[0.0, f64::MAX, f64::MIN]; parts.iter().max().map_or(0, |last| last + 1)];
        for (span, &part) in network.spans.iter().zip(&parts) {
            let (strake, [girth, low, high]) = (&strakes[span.strake], sizes[part]);
            let [from, to] = span.along.map(|along| strake.at(along)[1]);
            let length = strake.width() * (span.along[1] - span.along[0]);
            sizes[part] = [girth + length, low.min(from).min(to), high.max(from).max(to)];
        }
        let crossing = sizes.iter().zip(0..).filter(|([_, low, high], _)| (axis - low).min(high - axis) > 1e-6);
        let (_, main) = crossing.max_by(|a, b| a.0[0].total_cmp(&b.0[0])).ok_or(Obstacle::NoPath)?;
        if sizes.len() > 1 {
            let loose = network.spans.iter().zip(parts).filter(|(_, part)| *part != main);
            return Err(Obstacle::Loose(loose.map(|(span, _)| *span).collect()));
        }
        let elimination = Elimination::of(network).ok_or(Obstacle::TooIntricate)?;
        Ok(Self { spans: network.spans.clone(), joints: network.nodes.len(), elimination })
    }

    /// The geometry must have the strakes that these paths were made from, with any thicknesses and stiffeners.
    pub fn flow(&self, Geometry { strakes, .. }: &Geometry) -> ShearFlow {
        let steel: Vec<_> = strakes.iter().map(steel).collect();
        let (centroid, tilt, inertia) = neutral_axis(strakes, &steel);
        let mut stretches = Vec::new();
        let (mut loads, mut walked) = (vec![0.0; self.joints], Vec::with_capacity(self.spans.len()));
        for span in &self.spans {
            let (strake, first) = (&strakes[span.strake], stretches.len());
            let levers = [strake.from, strake.to].map(|[y, z]| z - centroid[1] - tilt * (y - centroid[0]));
            let whole = walk(span, steel[span.strake], levers, &mut stretches);
            let share = span.along[1] - span.along[0];
            let mean = stretches[first..].iter().map(Stretch::passed_integral).sum::<f64>() / share;
            loads[span.nodes[0]] -= mean;
            loads[span.nodes[1]] += mean - whole;
            walked.push((strake.thickness_mm / (share * strake.width()), mean, first..stretches.len()));
        }
        let warping = self.elimination.solve(walked.iter().map(|(conductance, ..)| *conductance), loads);
        for (span, (conductance, mean, range)) in self.spans.iter().zip(walked) {
            let at_joint = mean + conductance * (warping[span.nodes[0]] - warping[span.nodes[1]]);
            stretches[range].iter_mut().for_each(|stretch| stretch.at_joint = at_joint);
        }
        ShearFlow { inertia, tilt, stretches }
    }
}

/// Adds a span's stretches, and returns the first moment of all its steel. The levers are those of its strake's edges.
fn walk(span: &Span, (plate, each, count): (f64, f64, usize), levers: [f64; 2], stretches: &mut Vec<Stretch>) -> f64 {
    let lever = |along: f64| levers[0] + along * (levers[1] - levers[0]);
    let bays = (count + 1) as f64;
    let [first, beyond] = span.along.map(|along| ((along * bays).ceil() as usize).max(1));
    let stops = (first..beyond).map(|place| (place as f64 / bays, each)).chain([(span.along[1], 0.0)]);
    let (mut start, mut passed) = (span.along[0], 0.0);
    for (end, stiffener) in stops {
        let area = plate * (end - start);
        let parabola = [passed, area * lever(start), area * (lever(end) - lever(start)) / 2.0];
        // A stiffener that stands on a joint leaves no plating between the two.
        if end - start > ROUND_OFF {
            stretches.push(Stretch { strake: span.strake, along: [start, end], at_joint: 0.0, passed: parabola });
        }
        (start, passed) = (end, parabola.iter().sum::<f64>() + stiffener * lever(end));
    }
    passed
}

impl ShearFlow {
    /// ∫ q dz over all the plating, as a share of the force.
    pub fn resultant(&self, geometry: &Geometry) -> f64 {
        let lift = |it: &Stretch| {
            let mean = (it.first_moment(0.0) + 4.0 * it.first_moment(0.5) + it.first_moment(1.0)) / 6.0;
            mean * (it.point(geometry, 1.0)[1] - it.point(geometry, 0.0)[1])
        };
        self.stretches.iter().map(lift).sum::<f64>() / self.inertia
    }
}
