//! Where a waterplane crosses one triangle.

use crate::hull::{Triangle, Vec3};

/// Every bit of [`Water::wet_corners`].
pub(super) const ALL_WET: u32 = 0b111;

/// The water below the plane whose points p have p · up = level.
pub(super) struct Water {
    pub up: Vec3,
    pub level: f64,
}

/// A cut triangle in its own cyclic order, from the corner that is alone on its side of the water.
#[derive(Clone, Copy)]
pub(super) struct Turned<'a> {
    pub corners: [&'a Vec3; 3],
    /// 1 if the tip at that corner is the wet part, and −1 if the wet part is the triangle less that tip.
    pub tip: f64,
}

/// The order of the corners and `tip`, for each set of wet corners.
static TURNS: [([u8; 3], f64); 8] = [
    ([0, 1, 2], 0.0),
    ([0, 1, 2], 1.0),
    ([1, 2, 0], 1.0),
    ([2, 0, 1], -1.0),
    ([2, 0, 1], 1.0),
    ([1, 2, 0], -1.0),
    ([0, 1, 2], -1.0),
    ([0, 1, 2], 0.0),
];

impl Water {
    /// One bit for each corner under water.
    #[inline]
    pub fn wet_corners(&self, [a, b, c]: &Triangle) -> u32 {
        let is_wet = |corner: &Vec3| u32::from(corner.dot(self.up) < self.level);
        is_wet(a) | is_wet(b) << 1 | is_wet(c) << 2
    }
}

/// Whether two corners or more are wet, so that the triangle counts whole, less any dry tip.
#[inline]
pub(super) fn counts_whole(wet_corners: u32) -> bool {
    wet_corners & wet_corners.wrapping_sub(1) != 0
}

impl<'a> Turned<'a> {
    /// For a triangle of which some corners are wet, and not all.
    #[inline]
    pub fn new(triangle: &'a Triangle, wet_corners: u32) -> Self {
        let &([i, j, k], tip) = &TURNS[wet_corners as usize];
        Self { corners: [&triangle[usize::from(i)], &triangle[usize::from(j)], &triangle[usize::from(k)]], tip }
    }
}
