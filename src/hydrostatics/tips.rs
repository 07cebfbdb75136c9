//! The tips that a waterplane cuts off triangles, summed two at a time in the water's axes.
//!
//! Each tip leaves one edge of the waterplane, and the edges in any order give its area and moments by Green's theorem.

use wide::f64x2;

use super::cut::Turned;
use super::moments::Cone;
use super::{Attitude, Waterplane};
use crate::hull::{Vec3, vec3};

/// Integrals over the tips met so far, each still to be divided by its constant.
pub(super) struct Tips<'a> {
    attitude: &'a Attitude,
    /// The height of the water over the tree's origin. The apex is the point of the waterplane nearest to that.
    level: f64,
    area: f64x2,
    x: f64x2,
    y: f64x2,
    xx: f64x2,
    yy: f64x2,
    xy: f64x2,
    volume_6: f64x2,
    moment_24: [f64x2; 3],
}

impl<'a> Tips<'a> {
    pub fn new(attitude: &'a Attitude, level: f64) -> Self {
        let (area, x, y, xx, yy, xy, volume_6, moment_24) = Default::default();
        Self { attitude, level, area, x, y, xx, yy, xy, volume_6, moment_24 }
    }

    #[inline]
    pub fn add(&mut self, one: Turned, other: Turned) {
        let Attitude { forward, port, up, .. } = *self.attitude;
        let in_water = |corner: usize| {
            let (u, v) = (one.corners[corner], other.corners[corner]);
            let (x, y, z) = (f64x2::from([u.x, v.x]), f64x2::from([u.y, v.y]), f64x2::from([u.z, v.z]));
            // Heel and trim both leave `port` square to the ship's length.
            [x * forward.x + y * forward.y + z * forward.z, y * port.y + z * port.z, x * up.x + y * up.y + z * up.z]
        };
        let [x0, y0, height] = in_water(0);
        let above = height - self.level;
        let crossing = |[x, y, end]: [f64x2; 3]| {
            let share = above / (height - end);
            (x0 + (x - x0) * share, y0 + (y - y0) * share)
        };
        let ((x1, y1), (x2, y2)) = (crossing(in_water(2)), crossing(in_water(1)));
        let (cross, x, y) = (f64x2::from([one.tip, other.tip]) * (x1 * y2 - x2 * y1), x1 + x2, y1 + y2);
        self.area += cross;
        self.x += cross * x;
        self.y += cross * y;
        self.xx += cross * (x * x - x1 * x2);
        self.yy += cross * (y * y - y1 * y2);
        self.xy += cross * (x * y + x1 * y1 + x2 * y2);

        // The tetrahedron from the apex to a tip has its base in the waterplane.
        let volume_6 = above * cross;
        self.volume_6 -= volume_6;
        self.moment_24[0] -= volume_6 * (x0 + x);
        self.moment_24[1] -= volume_6 * (y0 + y);
        self.moment_24[2] -= volume_6 * above;
    }

    /// The solid between the tips and the apex, in the ship's axes.
    pub fn cone(&self) -> Cone {
        let [x, y, z] = self.moment_24.map(total);
        Cone { volume_6: total(self.volume_6), moment_24: self.attitude.in_ship_axes(vec3(x, y, z)) }
    }

    /// The waterplane, given where the apex is in the ship.
    pub fn waterplane(&self, apex: Vec3) -> Waterplane {
        let area = total(self.area) / 2.0;
        if area <= 0.0 {
            return Waterplane { centre: apex, ..Waterplane::default() };
        }
        let (x, y) = (total(self.x) / (6.0 * area), total(self.y) / (6.0 * area));
        Waterplane {
            area,
            centre: apex + self.attitude.forward * x + self.attitude.port * y,
            transverse_inertia: total(self.yy) / 12.0 - area * y * y,
            longitudinal_inertia: total(self.xx) / 12.0 - area * x * x,
            product_inertia: total(self.xy) / 24.0 - area * x * y,
        }
    }
}

fn total(pair: f64x2) -> f64 {
    let [one, other] = pair.to_array();
    one + other
}
