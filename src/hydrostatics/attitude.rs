//! How a hull lies in the water.

use crate::hull::{Vec3, vec3};

/// The water's own axes, as unit vectors in the ship's.
///
/// The ship heels about its own x axis, starboard down, and then trims about the horizontal `port` axis, bow down. So
/// the trim is the slope of the baseline at every heel, 90° included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Attitude {
    /// Radians.
    pub heel: f64,
    /// Radians.
    pub trim: f64,
    pub forward: Vec3,
    pub port: Vec3,
    pub up: Vec3,
}

impl Attitude {
    pub fn new(heel: f64, trim: f64) -> Self {
        let (sin_heel, cos_heel) = libm::sincos(heel);
        Self::from_port(heel, vec3(0.0, cos_heel, -sin_heel), trim)
    }

    /// Upright and on an even keel.
    pub fn level() -> Self {
        Self::new(0.0, 0.0)
    }

    /// The same heel at another trim.
    pub fn with_trim(&self, trim: f64) -> Self {
        Self::from_port(self.heel, self.port, trim)
    }

    fn from_port(heel: f64, port: Vec3, trim: f64) -> Self {
        let (sin_heel, cos_heel) = (-port.z, port.y);
        let (sin, cos) = libm::sincos(trim);
        let (forward, up) = (vec3(cos, sin * sin_heel, sin * cos_heel), vec3(-sin, cos * sin_heel, cos * cos_heel));
        Self { heel, trim, forward, port, up }
    }

    /// A vector of the ship, in the water's axes.
    pub fn in_water_axes(&self, vector: Vec3) -> Vec3 {
        vec3(vector.dot(self.forward), vector.dot(self.port), vector.dot(self.up))
    }

    /// A vector of the water, in the ship's axes.
    pub fn in_ship_axes(&self, vector: Vec3) -> Vec3 {
        self.forward * vector.x + self.port * vector.y + self.up * vector.z
    }
}
