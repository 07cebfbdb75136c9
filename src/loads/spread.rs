//! How a weight lies along the ship: the classical shapes of a hull's weight, and liquid in a trimmed tank.

use crate::design::WeightShape;
use crate::hull::Bounds;
use crate::order::Order;

/// A mass in tonnes, with its moments about x = 0 and about the baseline.
#[derive(Debug, Clone, Copy, Default)]
pub struct Mass {
    pub mass: f64,
    pub moment_x: f64,
    pub moment_z: f64,
}

impl Mass {
    /// This, and `other` so many times.
    pub fn plus(self, other: Self, times: f64) -> Self {
        Self {
            mass: self.mass + times * other.mass,
            moment_x: self.moment_x + times * other.moment_x,
            moment_z: self.moment_z + times * other.moment_z,
        }
    }
}

/// A stretch over which the mass per metre is a parabola, given at its aft end, its middle and its forward end.
#[derive(Debug, Clone, Copy)]
pub struct Piece {
    pub from: f64,
    pub to: f64,
    ordinates: [f64; 3],
    /// The height of the centre at the aft and forward ends.
    heights: [f64; 2],
}

impl Piece {
    /// In tonnes per metre.
    pub fn ordinate(&self, x: f64) -> f64 {
        let (t, [aft, middle, forward]) = ((x - self.from) / (self.to - self.from), self.ordinates);
        aft + (forward - aft) * t + (4.0 * middle - 2.0 * (aft + forward)) * t * (1.0 - t)
    }

    /// The part aft of x. Simpson's rule is exact for it.
    pub fn aft_of(&self, x: f64) -> Mass {
        let (end, [aft, forward]) = (x.clamp(self.from, self.to), self.heights);
        [(self.from, 1.0), ((self.from + end) / 2.0, 4.0), (end, 1.0)].iter().fold(Mass::default(), |sum, &(x, k)| {
            let z = aft + (forward - aft) * (x - self.from) / (self.to - self.from);
            sum.plus(Mass { mass: 1.0, moment_x: x, moment_z: z }, self.ordinate(x) * k * (end - self.from) / 6.0)
        })
    }
}

/// Where one row of a weight table lies.
#[derive(Debug, Clone)]
pub enum Spread {
    Point { mass: f64, x: f64, z: f64 },
    Solid(Vec<Piece>),
    Liquid { tank: Bounds, fill: f64, density: f64 },
}

impl WeightShape {
    /// The ordinates aft, over the middle third and forward, for Biles and Prohaska. Their mean is 1.
    fn thirds(self) -> Option<[f64; 3]> {
        let [aft, middle, forward] = match self {
            Self::Uniform | Self::Trapezoidal | Self::Comstock => return None,
            Self::Biles => [0.653, 1.195, 0.566],
            Self::ProhaskaTanker => [0.75, 1.125, 0.75],
            Self::ProhaskaFullCargo => [0.55, 1.225, 0.55],
            Self::ProhaskaFineCargo => [0.45, 1.275, 0.45],
            Self::ProhaskaPassenger => [0.27, 1.365, 0.27],
        };
        let mean = (aft + 4.0 * middle + forward) / 6.0;
        Some([aft / mean, middle / mean, forward / mean])
    }

    /// How far forward of the middle its own centre lies, as a share of its length.
    pub fn own_offset(self) -> f64 {
        self.thirds().map_or(0.0, |[aft, _, forward]| 7.0 * (forward - aft) / 108.0)
    }

    /// The greatest such offset, at which one end has no weight left.
    pub fn reach(self) -> f64 {
        match self.thirds() {
            Some([aft, _, forward]) => 7.0 * (forward + aft) / 108.0,
            None if self == Self::Comstock => 1.0 / 12.0,
            None => 1.0 / 6.0,
        }
    }

    /// A mass between two ends, with its centre at (x, z). Weight moves from one end to the other to bring it there.
    pub fn spread(self, mass: f64, [from, to]: [f64; 2], x: f64, z: f64) -> Spread {
        let length = to - from;
        if length < 1e-6 {
            return Spread::Point { mass, x, z };
        }
        let tilt = (x - (from + to) / 2.0) / length / self.reach();
        let piece = |from, to, ordinates: [f64; 3]| {
            let ordinates = ordinates.map(|ordinate| ordinate * mass / length);
            Piece { from, to, ordinates, heights: [z; 2] }
        };
        let ends = |mean: f64| (mean * (1.0 - tilt), mean * (1.0 + tilt));
        let Some([aft, middle, forward]) = self.thirds() else {
            let ((aft, forward), middle) = if self == Self::Comstock { (ends(0.5), 1.25) } else { (ends(1.0), 1.0) };
            return Spread::Solid(vec![piece(from, to, [aft, middle, forward])]);
        };
        let ((aft, forward), first, second) = (ends((aft + forward) / 2.0), from + length / 3.0, to - length / 3.0);
        Spread::Solid(vec![
            piece(from, first, [aft, (aft + middle) / 2.0, middle]),
            piece(first, second, [middle; 3]),
            piece(second, to, [middle, (middle + forward) / 2.0, forward]),
        ])
    }
}

impl Spread {
    /// Its stretches when the water rises forward at this slope to the baseline.
    pub fn pieces(&self, slope: f64) -> Vec<Piece> {
        match *self {
            Self::Point { .. } => Vec::new(),
            Self::Solid(ref pieces) => pieces.clone(),
            Self::Liquid { tank, fill, density } => liquid(tank, fill, density, slope),
        }
    }
}

/// The liquid's surface is level, and may meet the tank's bottom, its top or both.
fn liquid(tank: Bounds, fill: f64, density: f64, slope: f64) -> Vec<Piece> {
    let (size, rise) = (tank.size(), (slope * tank.size().x).abs());
    let (lesser, mean) = (fill.min(1.0 - fill) * size.z, fill * size.z);
    // The depth that the surface has, or would have, in the middle of the tank.
    let middle = if rise <= 2.0 * lesser {
        mean
    } else if 2.0 * lesser * rise <= size.z * size.z {
        let wedge = (2.0 * lesser * rise).sqrt() - rise / 2.0;
        if fill < 0.5 { wedge } else { size.z - wedge }
    } else {
        size.z / 2.0 + (fill - 0.5) * rise
    };
    let depth = |x: f64| (middle + slope * (x - tank.centre().x)).clamp(0.0, size.z);
    let meets = [0.0, size.z].map(|depth| tank.centre().x + (depth - middle) / slope);
    let mut ends = vec![tank.min.x, tank.max.x];
    ends.extend(meets.into_iter().filter(|x| (tank.min.x + 1e-9..tank.max.x - 1e-9).contains(x)));
    ends.order_by(|&end| end);
    let piece = |ends: &[f64]| {
        let (aft, forward) = (depth(ends[0]), depth(ends[1]));
        let ordinates = [aft, (aft + forward) / 2.0, forward].map(|depth| density * size.y * depth);
        Piece { from: ends[0], to: ends[1], ordinates, heights: [aft, forward].map(|depth| tank.min.z + depth / 2.0) }
    };
    ends.windows(2).filter(|ends| ends[0] < ends[1]).map(piece).collect()
}
