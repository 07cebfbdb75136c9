//! Liquid in slack tanks, whose surface stays level at every heel and trim.
//!
//! The liquid in a tank has the shape of the water that the tank would displace if it floated with the same volume, so
//! the hull's own integrator finds its centre and its free surface.

use super::{Attitude, Floating, Gravity, Loading, MomentTree, SolidLoading};
use crate::hull::{Vec3, box_hull, vec3};

/// The contents of a rectangular tank that is neither empty nor full.
#[derive(Debug)]
pub struct Liquid {
    /// With the middle of its bottom's aft edge at the origin.
    tank: MomentTree,
    /// Its volume, and its centre on an even keel.
    at_rest: SolidLoading,
    mass: f64,
}

impl Liquid {
    /// In a tank of this length, breadth and height, filled to this share of its volume.
    pub fn new(size: Vec3, fill: f64, density: f64) -> Self {
        let (volume, centre) = (size.x * size.y * size.z * fill, vec3(size.x / 2.0, 0.0, size.z * fill / 2.0));
        let tank = MomentTree::new(&box_hull(size.x, size.y, size.z));
        Self { tank, at_rest: SolidLoading { volume, centre }, mass: density * volume }
    }

    /// Its centre from where it lies on an even keel, and how fast that moves. Not a number if no level is found.
    fn shift(&self, attitude: &Attitude) -> Gravity {
        let SolidLoading { volume, centre } = self.at_rest;
        let surface = Vec3 { z: 2.0 * centre.z, ..centre };
        let tank = Floating { hull: &self.tank, loading: &self.at_rest, free_trim: false };
        let Ok(found) = tank.settle(*attitude, attitude.up.dot(surface)) else {
            return Gravity { centre: centre * f64::NAN, ..Gravity::default() };
        };
        Gravity {
            centre: found.immersion.buoyancy - centre,
            longitudinal_shift: found.immersion.waterplane.longitudinal_inertia / volume,
            transverse_shift: found.immersion.waterplane.transverse_inertia / volume,
        }
    }
}

/// A loading, part of which may be liquid that shifts.
#[derive(Debug, Clone)]
pub struct SlackLoading {
    /// The whole loading, with its liquids frozen as they lie on an even keel.
    pub frozen: SolidLoading,
    pub mass: f64,
    pub liquids: std::rc::Rc<[Liquid]>,
}

impl Loading for SlackLoading {
    fn volume(&self) -> f64 {
        self.frozen.volume
    }

    fn gravity(&self, attitude: &Attitude) -> Gravity {
        let mut gravity = self.frozen.gravity(attitude);
        for liquid in self.liquids.iter() {
            let (shift, share) = (liquid.shift(attitude), liquid.mass / self.mass);
            gravity.centre += shift.centre * share;
            gravity.longitudinal_shift += shift.longitudinal_shift * share;
            gravity.transverse_shift += shift.transverse_shift * share;
        }
        gravity
    }
}
