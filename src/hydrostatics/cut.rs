//! Where a waterplane crosses one triangle.

use crate::hull::{Triangle, Vec3};

/// Every bit of [`Water::wet_corners`].
pub(super) const ALL_WET: u32 = 0b111;

/// The water below the plane whose points p have p · up = level.
pub(super) struct Water {
    pub up: Vec3,
    pub level: f64,
}

/// A triangle in its own cyclic order, from the corner `a` that is alone on its side of the water.
///
/// The water cuts off the tip at `a`. The wet part is `whole` times the triangle plus `tip` times that tip.
pub(super) struct Cut {
    pub a: Vec3,
    pub b: Vec3,
    pub c: Vec3,
    /// The share of ab that belongs to the tip.
    pub s: f64,
    /// The share of ac that belongs to the tip.
    pub t: f64,
    pub whole: f64,
    pub tip: f64,
}

/// The order of the corners, `whole` and `tip`, for each set of wet corners.
static CUTS: [([u8; 3], f64, f64); 8] = [
    ([0, 1, 2], 0.0, 0.0),
    ([0, 1, 2], 0.0, 1.0),
    ([1, 2, 0], 0.0, 1.0),
    ([2, 0, 1], 1.0, -1.0),
    ([2, 0, 1], 0.0, 1.0),
    ([1, 2, 0], 1.0, -1.0),
    ([0, 1, 2], 1.0, -1.0),
    ([0, 1, 2], 1.0, 0.0),
];

impl Water {
    /// One bit for each corner under water.
    #[inline]
    pub fn wet_corners(&self, [a, b, c]: &Triangle) -> u32 {
        let is_wet = |corner: &Vec3| u32::from(corner.dot(self.up) < self.level);
        is_wet(a) | is_wet(b) << 1 | is_wet(c) << 2
    }

    /// For a triangle of which some corners are wet, and not all.
    #[inline]
    pub fn cut(&self, triangle: &Triangle, wet_corners: u32) -> Cut {
        let &([i, j, k], whole, tip) = &CUTS[wet_corners as usize];
        let (a, b, c) = (triangle[usize::from(i)], triangle[usize::from(j)], triangle[usize::from(k)]);
        let height = a.dot(self.up);
        let share = |end: Vec3| (height - self.level) / (height - end.dot(self.up));
        Cut { a, b, c, s: share(b), t: share(c), whole, tip }
    }
}
