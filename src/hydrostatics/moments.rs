//! Sixteen sums over a patch of triangles, from which its cone to any apex follows in constant time.

use std::iter::Sum;
use std::ops::AddAssign;

use crate::hull::{Triangle, Vec3};

/// For triangles (a, b, c), with s = a + b + c and n = (b − a) × (c − a).
#[derive(Clone, Copy, Debug, Default)]
pub struct Moments {
    /// Σ det(a, b, c)
    det: f64,
    /// Σ n
    normal: Vec3,
    /// Σ det · s
    det_s: Vec3,
    /// Σ s ⊗ n, by columns.
    s_normal: [Vec3; 3],
}

/// The solid between some triangles and an apex.
#[derive(Clone, Copy, Debug, Default)]
pub struct Cone {
    pub volume_6: f64,
    /// 24 times the first moment of volume about the apex.
    pub moment_24: Vec3,
}

impl Moments {
    pub fn of([a, b, c]: Triangle) -> Self {
        let (s, normal) = (a + b + c, (b - a).cross(c - a));
        let det = a.dot(normal);
        Self { det, normal, det_s: s * det, s_normal: normal.to_array().map(|n| s * n) }
    }

    /// Each tetrahedron has 6V = det − o·n and its centre at (s − 3o)/4 from the apex o. Both are linear in the sums.
    pub fn cone_to(&self, o: Vec3) -> Cone {
        let volume_6 = self.det - o.dot(self.normal);
        let [x, y, z] = self.s_normal;
        Cone { volume_6, moment_24: self.det_s - (x * o.x + y * o.y + z * o.z) - o * (3.0 * volume_6) }
    }
}

impl AddAssign<&Self> for Moments {
    #[inline]
    fn add_assign(&mut self, other: &Self) {
        self.det += other.det;
        self.normal += other.normal;
        self.det_s += other.det_s;
        self.s_normal[0] += other.s_normal[0];
        self.s_normal[1] += other.s_normal[1];
        self.s_normal[2] += other.s_normal[2];
    }
}

impl Sum for Moments {
    fn sum<I: Iterator<Item = Self>>(patches: I) -> Self {
        let mut total = Self::default();
        patches.for_each(|patch| total += &patch);
        total
    }
}

impl Cone {
    /// Adds a tetrahedron, given six times its volume and the sum of its corners from the apex.
    #[inline]
    pub fn add(&mut self, volume_6: f64, corner_sum: Vec3) {
        self.volume_6 += volume_6;
        self.moment_24 += corner_sum * volume_6;
    }
}
