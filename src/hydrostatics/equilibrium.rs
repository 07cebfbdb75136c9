//! Where a hull floats at a given heel: Newton's method on sinkage and trim together.
//!
//! The waterplane is the Jacobian. Its area gives the sinkage that mends the volume, and its inertia the trim that puts B
//! in the same transverse vertical plane as G. When Newton's method strays, [`super::bracket`] takes over.

use std::f64::consts::FRAC_PI_2;

use super::{Attitude, Gravity, Immersion, Loading, MomentTree, Waterplane};
use crate::hull::{Vec3, vec3};

/// A step is the last once it moves less than this share of the volume. It is then applied to B through the waterplane
/// without clipping again, which leaves an error of about its square.
const LAST_STEP: f64 = 1e-6;
/// From a fair start Newton's method needs two or three steps.
const NEWTON_STEPS: usize = 8;
/// A larger change of trim, in radians, could leap to another equilibrium.
const TRUSTED_TRIM: f64 = 0.1;

/// A hull at rest at some heel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Equilibrium {
    pub attitude: Attitude,
    /// The height of the water above the ship's origin, measured vertically.
    pub level: f64,
    pub immersion: Immersion,
    pub gravity: Gravity,
}

/// Why no floating position was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoEquilibrium {
    /// The whole hull displaces no more than the ship's mass.
    Sinks,
    /// No stable trim exists short of standing on end.
    UpEnds,
    /// The search ended without meeting its tolerance.
    Unconverged,
}

/// A loaded hull, to be floated at any heel.
#[derive(Clone, Copy)]
pub struct Floating<'a> {
    pub hull: &'a MomentTree,
    pub loading: &'a dyn Loading,
    /// Otherwise the trim stays as it is given.
    pub free_trim: bool,
}

impl Floating<'_> {
    /// The equilibrium at the heel of `attitude`, searched for from its trim and from `level`.
    pub fn settle(&self, attitude: Attitude, level: f64) -> Result<Equilibrium, NoEquilibrium> {
        if !self.hull.can_float(self.loading.volume()) {
            return Err(NoEquilibrium::Sinks);
        }
        self.newton(attitude, level).map_or_else(|| self.bracketed(attitude, level), Ok)
    }

    /// As [`Self::settle`], and clipped once more, so that the waterplane too is exact to round-off.
    pub fn settle_exactly(&self, attitude: Attitude, level: f64) -> Result<Equilibrium, NoEquilibrium> {
        let Equilibrium { attitude, level, .. } = self.settle(attitude, level)?;
        Ok(self.lying_at(attitude, level))
    }

    /// The hull held at this attitude and level, whether or not it balances there.
    pub fn lying_at(&self, attitude: Attitude, level: f64) -> Equilibrium {
        let (immersion, gravity) = (self.hull.immerse(&attitude, level), self.loading.gravity(&attitude));
        Equilibrium { attitude, level, immersion, gravity }
    }

    fn newton(&self, mut attitude: Attitude, mut level: f64) -> Option<Equilibrium> {
        let volume = self.loading.volume();
        let tolerance = LAST_STEP * volume.min(self.hull.volume() - volume);
        for _ in 0..NEWTON_STEPS {
            let Equilibrium { immersion, gravity, .. } = self.lying_at(attitude, level);
            let Waterplane { area, centre: flotation, longitudinal_inertia, product_inertia, .. } =
                immersion.waterplane;
            if area == 0.0 {
                return None;
            }
            // Sink in parallel: the missing layer has its centre at F.
            let layer = volume - immersion.volume;
            let mut buoyancy = immersion.buoyancy + (flotation - immersion.buoyancy) * (layer / volume);
            let mut wedge = 0.0;
            if self.free_trim {
                // Trim about F, which keeps the volume and moves B by I δθ / V.
                let g_to_b = attitude.in_water_axes(buoyancy - gravity.centre);
                let longitudinal_gm = longitudinal_inertia / volume + g_to_b.z - gravity.longitudinal_shift;
                let turn = -g_to_b.x / longitudinal_gm;
                let trim = attitude.trim + turn;
                if !(longitudinal_gm > 0.0 && turn.abs() < TRUSTED_TRIM && trim.abs() < FRAC_PI_2) {
                    return None;
                }
                buoyancy += attitude.in_ship_axes(vec3(longitudinal_inertia, product_inertia, 0.0)) * (turn / volume);
                wedge = turn.abs() * (longitudinal_inertia * area).sqrt().max(volume);
                attitude = attitude.with_trim(trim);
            }
            level = attitude.up.dot(flotation) + layer / area;
            if layer.abs() + wedge <= tolerance {
                let immersion = Immersion { volume, buoyancy, ..immersion };
                return Some(Equilibrium { attitude, level, immersion, gravity: self.loading.gravity(&attitude) });
            }
        }
        None
    }
}

impl MomentTree {
    /// Whether the hull can displace this volume and keep some part out of the water.
    pub fn can_float(&self, volume: f64) -> bool {
        volume < self.volume() * (1.0 - 1e-9)
    }
}

impl Equilibrium {
    /// The mirror image in the centreplane: how a symmetric ship lies at the opposite heel.
    pub fn mirrored(mut self) -> Self {
        let Immersion { buoyancy, waterplane, .. } = &mut self.immersion;
        for point in [buoyancy, &mut waterplane.centre, &mut self.gravity.centre] {
            point.y = -point.y;
        }
        waterplane.product_inertia = -waterplane.product_inertia;
        Self { attitude: Attitude::new(-self.attitude.heel, self.attitude.trim), ..self }
    }

    /// From G to B, in the water's axes.
    pub fn g_to_b(&self) -> Vec3 {
        self.attitude.in_water_axes(self.immersion.buoyancy - self.gravity.centre)
    }

    /// GZ, positive when it turns the ship towards port.
    pub fn righting_arm(&self) -> f64 {
        -self.g_to_b().y
    }

    /// BM = I / V, with I about the inclined waterplane's own centre.
    pub fn metacentric_radius(&self) -> f64 {
        self.immersion.waterplane.transverse_inertia / self.immersion.volume
    }

    /// M, vertically above B, in the ship's axes.
    pub fn metacentre(&self) -> Vec3 {
        self.immersion.buoyancy + self.attitude.up * self.metacentric_radius()
    }
}
