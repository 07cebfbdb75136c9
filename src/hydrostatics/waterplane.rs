//! The area, centre and inertias of a waterplane, from its edges by Green's theorem.

use crate::hull::Vec3;

/// A waterplane. Its inertias are about horizontal axes through its own centre.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Waterplane {
    pub area: f64,
    /// The centre of flotation F, in the ship's axes.
    pub centre: Vec3,
    /// ∫ y² dA, which resists heel.
    pub transverse_inertia: f64,
    /// ∫ x² dA, which resists trim.
    pub longitudinal_inertia: f64,
    /// ∫ x y dA, which couples them.
    pub product_inertia: f64,
}

/// Integrals over the edges met so far, in any order, each still to be divided by its constant.
#[derive(Default)]
pub(super) struct EdgeSums {
    area: f64,
    x: f64,
    y: f64,
    xx: f64,
    yy: f64,
    xy: f64,
}

impl EdgeSums {
    /// Adds an edge that runs round the waterplane, seen from above, anticlockwise if `sense` is 1 and clockwise if −1.
    #[inline]
    pub fn add(&mut self, [x1, y1]: [f64; 2], [x2, y2]: [f64; 2], sense: f64) {
        let (cross, x, y) = (sense * (x1 * y2 - x2 * y1), x1 + x2, y1 + y2);
        self.area += cross;
        self.x += cross * x;
        self.y += cross * y;
        self.xx += cross * (x * x - x1 * x2);
        self.yy += cross * (y * y - y1 * y2);
        self.xy += cross * (x * y + x1 * y1 + x2 * y2);
    }

    /// The waterplane, given the place in the ship of any point (x, y) of it.
    pub fn finish(&self, place: impl Fn(f64, f64) -> Vec3) -> Waterplane {
        let area = self.area / 2.0;
        if area <= 0.0 {
            return Waterplane { centre: place(0.0, 0.0), ..Waterplane::default() };
        }
        let (x, y) = (self.x / (6.0 * area), self.y / (6.0 * area));
        Waterplane {
            area,
            centre: place(x, y),
            transverse_inertia: self.yy / 12.0 - area * y * y,
            longitudinal_inertia: self.xx / 12.0 - area * x * x,
            product_inertia: self.xy / 24.0 - area * x * y,
        }
    }
}
