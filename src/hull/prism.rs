//! Hulls of constant section, from x = 0 to x = L with the keel at z = 0.

use super::{Mesh, vec3};

/// A rectangular barge.
pub fn box_hull(length: f64, breadth: f64, depth: f64) -> Mesh {
    let side = breadth / 2.0;
    prism(length, &[(-side, 0.0), (side, 0.0), (side, depth), (-side, depth)])
}

/// A triangular prism with its apex down and its full breadth at the deck.
pub fn triangle_hull(length: f64, breadth: f64, depth: f64) -> Mesh {
    prism(length, &[(0.0, 0.0), (breadth / 2.0, depth), (-breadth / 2.0, depth)])
}

/// Extrudes a convex section, given anticlockwise in (y, z).
fn prism(length: f64, section: &[(f64, f64)]) -> Mesh {
    let n = section.len() as u32;
    let vertices = [0.0, length].into_iter().flat_map(|x| section.iter().map(move |&(y, z)| vec3(x, y, z))).collect();
    let sides = (0..n).map(|i| (i, (i + 1) % n)).flat_map(|(i, j)| [[i, j, n + j], [i, n + j, n + i]]);
    let ends = (1..n - 1).flat_map(|i| [[0, i + 1, i], [n, n + i, n + i + 1]]);
    Mesh { vertices, triangles: sides.chain(ends).collect() }
}
