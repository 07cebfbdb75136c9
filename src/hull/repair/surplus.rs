//! Removes what adds nothing to a surface. Each function returns how many triangles it removed.

use super::edges::Edges;
use crate::hull::Mesh;
use crate::hull::mesh::area_vector;

/// Triangles with two corners at one vertex.
pub fn drop_collapsed(mesh: &mut Mesh) -> usize {
    let before = mesh.triangles.len();
    mesh.triangles.retain(|&[a, b, c]| a != b && b != c && c != a);
    before - mesh.triangles.len()
}

/// Triangles whose corners are in line.
pub fn drop_flat(mesh: &mut Mesh) -> usize {
    let all = std::mem::take(&mut mesh.triangles);
    let has_area = |&triangle: &[u32; 3]| {
        let [a, b, c] = mesh.corners(triangle);
        area_vector([a, b, c]).length() > 1e-7 * (b - a).length() * (c - a).length()
    };
    mesh.triangles = all.iter().copied().filter(has_area).collect();
    all.len() - mesh.triangles.len()
}

/// Repeats of a triangle. Where a pair is the wall between two shells that touch, both go.
pub fn drop_duplicates(mesh: &mut Mesh) -> usize {
    let key = |mut triangle: [u32; 3]| {
        triangle.sort_unstable();
        triangle
    };
    let mut sorted: Vec<_> = mesh.triangles.iter().map(|&triangle| (key(triangle), triangle)).collect();
    sorted.sort_unstable();
    let repeats = || sorted.chunk_by(|a, b| a.0 == b.0);
    let once: Vec<_> = repeats().map(|same| same[0].1).collect();
    if once.len() < sorted.len() {
        let unpaired: Vec<_> = repeats().filter(|same| same.len() % 2 == 1).map(|same| same[0].1).collect();
        let open = |triangles: &[[u32; 3]]| Edges::of(triangles, mesh.vertices.len()).open().count();
        let walls = !unpaired.is_empty() && open(&unpaired) < open(&once);
        mesh.triangles = if walls { unpaired } else { once };
    }
    sorted.len() - mesh.triangles.len()
}

/// Vertices that no triangle uses would otherwise count in the hull's size.
pub fn drop_unused_vertices(mesh: &mut Mesh) {
    let (old, mut renamed) = (std::mem::take(&mut mesh.vertices), Vec::new());
    renamed.resize(old.len(), None);
    for vertex in mesh.triangles.as_flattened_mut() {
        *vertex = *renamed[*vertex as usize].get_or_insert_with(|| {
            mesh.vertices.push(old[*vertex as usize]);
            mesh.vertices.len() as u32 - 1
        });
    }
}
