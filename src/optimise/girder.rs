//! The hull girder as sums over its groups, and what is asked of it. Pairs are hogging and then sagging.

use std::ops::{Add, Sub};

/// Everything that adds up from group to group. Moments of area are about the baseline.
#[derive(Debug, Clone, Copy, Default)]
pub struct Sums {
    pub area: f64,
    pub first_moment: f64,
    pub second_moment: f64,
    /// An estimate of the ultimate moments, which only ranks one section against another.
    pub ultimate: [f64; 2],
    pub weight: f64,
    pub cost: f64,
}

impl Sums {
    fn with(self, other: Self, sign: f64) -> Self {
        Self {
            area: self.area + sign * other.area,
            first_moment: self.first_moment + sign * other.first_moment,
            second_moment: self.second_moment + sign * other.second_moment,
            ultimate: [self.ultimate[0] + sign * other.ultimate[0], self.ultimate[1] + sign * other.ultimate[1]],
            weight: self.weight + sign * other.weight,
            cost: self.cost + sign * other.cost,
        }
    }

    pub fn beam(&self) -> Beam {
        let axis = self.first_moment / self.area;
        Beam { axis, flexibility: 1.0 / (self.second_moment - axis * self.first_moment) }
    }
}

impl Add for Sums {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.with(other, 1.0)
    }
}

impl Sub for Sums {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.with(other, -1.0)
    }
}

/// All that one panel knows of the others.
#[derive(Debug, Clone, Copy)]
pub struct Beam {
    pub axis: f64,
    /// The reciprocal of the inertia.
    pub flexibility: f64,
}

/// The member of a group that buckles first in one sense.
#[derive(Debug, Clone, Copy, Default)]
pub struct Limit {
    pub height: f64,
    /// The section modulus that it needs there: positive below the axis, negative above, and zero if it needs none.
    pub modulus: f64,
}

impl Limit {
    pub fn utilisation(&self, beam: Beam) -> f64 {
        self.modulus * (beam.axis - self.height) * beam.flexibility
    }
}

/// What the ship asks of any section.
#[derive(Debug, Clone)]
pub struct Demands {
    /// In kN·m.
    pub moments: [f64; 2],
    pub frame_factor: f64,
    pub youngs_modulus: f64,
    pub least_inertia: f64,
    /// Each height at which a section modulus is required, and that modulus.
    pub moduli: Vec<[f64; 2]>,
}
