//! What a hull carries.

use super::Attitude;
use crate::hull::Vec3;

/// The weight on board. Its centre may depend on the attitude, as it does when liquid shifts.
pub trait Loading {
    /// The volume of water whose mass equals the ship's.
    fn volume(&self) -> f64;

    fn gravity(&self, attitude: &Attitude) -> Gravity;
}

/// The centre of gravity at one attitude.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Gravity {
    /// G, in the ship's axes.
    pub centre: Vec3,
    /// How far G moves forward for a radian more of trim, which Newton's method must allow for.
    pub longitudinal_shift: f64,
    /// How far G moves to the low side for a radian more of heel: the loss of GM to free surfaces.
    pub transverse_shift: f64,
}

/// A loading in which nothing moves.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SolidLoading {
    pub volume: f64,
    pub centre: Vec3,
}

impl Loading for SolidLoading {
    fn volume(&self) -> f64 {
        self.volume
    }

    fn gravity(&self, _: &Attitude) -> Gravity {
        Gravity { centre: self.centre, ..Gravity::default() }
    }
}
