//! The righting arm of a box and of a triangular prism in closed form, after Barbhan (2007).
//!
//! GZ = (K − a) sin φ with a = KG − KB. K has three ranges, divided by the heels φ1 and φ2 at which a corner of the
//! section passes through the water.

use std::f64::consts::FRAC_PI_2;

use libm::{atan, atan2, tan};

/// The section of a prism that floats level.
#[derive(Clone, Copy, Debug)]
pub struct Prism {
    /// At the deck.
    pub breadth: f64,
    pub depth: f64,
    pub draught: f64,
}

impl Prism {
    /// K of a box at a heel from 0 to π/2 radians.
    pub fn box_k(&self, heel: f64) -> f64 {
        let Self { breadth: b, depth: d, draught } = *self;
        let (t, c) = tangents(heel);
        let u = draught.min(d - draught);
        if heel <= atan(2.0 * u / b) {
            b * b / (12.0 * draught) * (1.0 + t * t / 2.0)
        } else if heel <= atan(d * d / (2.0 * b * u)) {
            u / draught * (b * c / 2.0 - (2.0 * b * u).sqrt() * (c * c.sqrt() - t.sqrt()) / 3.0 - u / 2.0)
        } else {
            (d - draught) * (b * c + d) / (2.0 * d) - d * d * d * (c * c * c / 2.0 + c) / (12.0 * b * draught)
        }
    }

    /// K of a triangle, apex down, at a heel from 0 to π/2 radians.
    ///
    /// Corrected: the last range is printed with √(2BT) for T √(2B).
    pub fn triangle_k(&self, heel: f64) -> f64 {
        let Self { breadth: b, depth: d, draught } = *self;
        let (t, c) = tangents(heel);
        let (d2, t2) = (d * d, draught * draught);
        if heel <= atan(2.0 * d * (d2 - t2) / (b * (d2 + t2))) {
            2.0 * draught / 3.0 * ((4.0 * d2 + b * b) / (2.0 * d * (4.0 * d2 - b * b * t * t).sqrt()) - 1.0)
        } else if heel <= atan2(2.0 * d2 * d, b * (d2 - 2.0 * t2)) {
            let wedge = (2.0 * b * (d2 - t2)).sqrt() * (b * c + d * c * c - d) / (3.0 * d * (b + 2.0 * d * c).sqrt());
            (d2 - t2) / t2 * (b * c / 2.0 - d / 3.0 - wedge) + 2.0 * (d - draught) / 3.0
        } else {
            let wedge = draught * (2.0 * b).sqrt() * (b * c - d * c * c + d) / (3.0 * d * (b - 2.0 * d * c).sqrt());
            b * c / 2.0 + d - 2.0 * draught / 3.0 - wedge
        }
    }
}

/// tan φ and cot φ.
fn tangents(heel: f64) -> (f64, f64) {
    (tan(heel), tan(FRAC_PI_2 - heel))
}
