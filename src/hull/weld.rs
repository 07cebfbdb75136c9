//! Joins loose triangles into a mesh.

use rustc_hash::FxHashMap;

use super::{Bounds, Mesh, Triangle};

/// Corners are compared on a grid of this many cells across the hull: fine enough to keep any real detail, and coarse
/// enough that a centreline written as 0, −0 and 1e-17 is one line.
const CELLS: f64 = (1 << 30) as f64;

/// Gives coincident corners one vertex. This may leave a triangle with fewer than three.
pub fn weld(loose: impl ExactSizeIterator<Item = Triangle> + Clone) -> Mesh {
    let per_unit = CELLS / Bounds::of(loose.clone().flatten()).size().length();
    // A closed surface has this many vertices, by Euler's formula.
    let expected = loose.len() / 2 + 2;
    let mut mesh = Mesh { vertices: Vec::with_capacity(expected), triangles: Vec::with_capacity(loose.len()) };
    let mut known = FxHashMap::with_capacity_and_hasher(expected, Default::default());
    for corners in loose {
        let cells = corners.map(|corner| corner.to_array().map(|value| (value * per_unit + 0.5).floor() as i64));
        let triangle = [0, 1, 2].map(|i| {
            *known.entry(cells[i]).or_insert_with(|| {
                mesh.vertices.push(corners[i]);
                mesh.vertices.len() as u32 - 1
            })
        });
        mesh.triangles.push(triangle);
    }
    mesh
}
