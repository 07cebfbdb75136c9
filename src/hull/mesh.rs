//! The closed triangle mesh that every kind of hull becomes.

use super::{Bounds, Vec3};

/// Three corners, anticlockwise when seen from the water.
pub type Triangle = [Vec3; 3];

/// Triangles that share their corners.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mesh {
    pub vertices: Vec<Vec3>,
    /// Indices into `vertices`.
    pub triangles: Vec<[u32; 3]>,
}

impl Mesh {
    pub fn corners(&self, triangle: [u32; 3]) -> Triangle {
        triangle.map(|vertex| self.vertices[vertex as usize])
    }

    pub fn bounds(&self) -> Bounds {
        Bounds::of(self.vertices.iter().copied())
    }
}

/// Signed volume of the tetrahedron between a triangle and an apex. Over a closed surface these sum to its volume.
pub fn cone_volume([a, b, c]: Triangle, apex: Vec3) -> f64 {
    (a - apex).dot((b - apex).cross(c - apex)) / 6.0
}

/// A triangle's outward normal, as long as its area is large.
pub fn area_vector([a, b, c]: Triangle) -> Vec3 {
    (b - a).cross(c - a) * 0.5
}
