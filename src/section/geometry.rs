//! The whole section in plain numbers, with both its halves drawn out. Lengths are in metres.

use super::Flaw;
use crate::profile::Profile;

/// (y, z)
pub type Point = [f64; 2];

/// Points this close together are one point.
pub const TOUCHING_M: f64 = 1e-6;

#[derive(Debug, Clone, Default)]
pub struct Geometry {
    /// The design's plates in their order, and then their mirror images. An arc gives several, and a plate that is left
    /// out gives none.
    pub strakes: Vec<Strake>,
    pub lumps: Vec<Lump>,
    /// What was left out, in the order of the plates.
    pub flaws: Vec<Flaw>,
}

/// A flat plate, as its mid-thickness line.
#[derive(Debug, Clone)]
pub struct Strake {
    /// Its place among the design's plates.
    pub index: usize,
    /// It is the mirror image of that plate.
    pub image: bool,
    /// 2 if that plate is mirrored, and otherwise 1.
    pub copies: usize,
    pub from: Point,
    pub to: Point,
    /// Gross or net, as the design chooses. So is the stiffeners' profile.
    pub thickness_mm: f64,
    /// What has been taken off that thickness.
    pub corrosion_mm: f64,
    pub yield_mpa: f64,
    pub frame_spacing: Option<f64>,
    /// The pressure across it, if the design gives one.
    pub pressure_kpa: Option<f64>,
    /// The signed radius of the arc of which it is a facet.
    pub radius: Option<f64>,
    pub stiffening: Option<Stiffening>,
}

/// One or more equal stiffeners, evenly spaced.
#[derive(Debug, Clone, Copy)]
pub struct Stiffening {
    pub count: usize,
    pub profile: Profile,
    pub yield_mpa: f64,
    /// The unit vector along their webs, away from the plate.
    pub out: Point,
    /// The unit vector along the plate in which a one-sided flange points.
    pub toe: Point,
}

/// A stiffener in its place.
#[derive(Debug, Clone, Copy)]
pub struct Stiffener<'a> {
    /// Where the middle of its web meets the plate's surface.
    pub root: Point,
    pub stiffening: &'a Stiffening,
}

/// A lumped member. It has a height, but no place across the ship.
#[derive(Debug, Clone)]
pub struct Lump {
    /// Its place among the design's members.
    pub index: usize,
    pub copies: usize,
    pub area: f64,
    pub height: f64,
    pub own_inertia: f64,
}

impl Geometry {
    pub fn is_mirrored(&self) -> bool {
        self.strakes.iter().any(|strake| strake.image) || self.lumps.iter().any(|lump| lump.copies > 1)
    }
}

impl Strake {
    pub fn width(&self) -> f64 {
        libm::hypot(self.to[0] - self.from[0], self.to[1] - self.from[1])
    }

    /// The unit vector from its first edge to its second.
    pub fn direction(&self) -> Point {
        let width = self.width();
        [0, 1].map(|axis| (self.to[axis] - self.from[axis]) / width)
    }

    /// The point at this fraction of its width.
    pub fn at(&self, fraction: f64) -> Point {
        [0, 1].map(|axis| self.from[axis] + fraction * (self.to[axis] - self.from[axis]))
    }

    pub fn stiffeners(&self) -> impl Iterator<Item = Stiffener<'_>> {
        self.stiffening.iter().flat_map(move |stiffening| {
            (1..=stiffening.count).map(move |place| {
                let root = self.at(place as f64 / (stiffening.count + 1) as f64);
                Stiffener { root, stiffening }.moved([0.0, self.thickness_mm / 2.0])
            })
        })
    }

    pub(super) fn mirrored(&self) -> Self {
        let flip = |[y, z]: Point| [-y, z];
        let stiffening = self.stiffening.map(|it| Stiffening { out: flip(it.out), toe: flip(it.toe), ..it });
        Self { image: true, from: flip(self.from), to: flip(self.to), stiffening, ..*self }
    }
}

impl Stiffener<'_> {
    /// Where a point of its profile lies in the section.
    pub fn place(&self, [along_mm, out_mm]: [f64; 2]) -> Point {
        let Stiffening { out, toe, .. } = self.stiffening;
        [0, 1].map(|axis| self.root[axis] + (along_mm * toe[axis] + out_mm * out[axis]) / 1000.0)
    }

    fn moved(self, by_mm: [f64; 2]) -> Self {
        Self { root: self.place(by_mm), ..self }
    }
}
