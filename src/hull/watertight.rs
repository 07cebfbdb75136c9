//! Checks that a mesh encloses a volume, and turns its faces to the water.

use super::mesh::cone_volume;
use super::{Bounds, Mesh, MeshFault};

/// What was found in a mesh that is fit to float.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Survey {
    /// The faces looked inward and were turned.
    pub turned_outward: bool,
    /// Separate shells may run through one another, and what they share would count twice.
    pub shells_may_overlap: bool,
}

/// Refuses an open or inconsistent mesh, and turns an inward one outward.
pub fn make_outward(mesh: &mut Mesh) -> Result<Survey, MeshFault> {
    check_edges(mesh)?;
    let mut shells = shells(mesh);
    let negligible = 1e-12 * libm::pow(mesh.bounds().size().length(), 3.0);
    shells.retain(|shell| shell.volume.abs() > negligible);
    let inward = shells.first().ok_or(MeshFault::NoVolume)?.volume < 0.0;
    if let Some(odd) = shells.iter().find(|shell| (shell.volume < 0.0) != inward) {
        return Err(MeshFault::MixedFaces { near: odd.bounds.centre() });
    }
    if inward {
        mesh.triangles.iter_mut().for_each(|triangle| triangle.swap(1, 2));
    }
    Ok(Survey { turned_outward: inward, shells_may_overlap: may_overlap(&shells) })
}

/// A surface is closed and consistent when every edge is walked as often one way as the other.
fn check_edges(mesh: &Mesh) -> Result<(), MeshFault> {
    // The lower vertex, the higher vertex, and one bit for the direction.
    let key = |from: u32, to: u32| u64::from(from.min(to)) << 32 | u64::from(from.max(to)) << 1 | u64::from(from < to);
    let mut edges = Vec::with_capacity(3 * mesh.triangles.len());
    edges.extend(mesh.triangles.iter().flat_map(|&[a, b, c]| [key(a, b), key(b, c), key(c, a)]));
    edges.sort_unstable();
    let by_edge = || edges.chunk_by(|a, b| a >> 1 == b >> 1);
    let place = |uses: &[u64]| mesh.vertices[(uses[0] >> 32) as usize];

    let mut open = by_edge().filter(|uses| uses.len() % 2 == 1);
    if let Some(first) = open.next() {
        return Err(MeshFault::Open { edges: 1 + open.count(), near: place(first) });
    }
    match by_edge().find(|uses| 2 * uses.iter().filter(|&edge| edge & 1 == 1).count() != uses.len()) {
        Some(uses) => Err(MeshFault::MixedFaces { near: place(uses) }),
        None => Ok(()),
    }
}

/// A connected part of the surface.
struct Shell {
    volume: f64,
    bounds: Bounds,
}

/// Groups the triangles by union-find over their vertices.
fn shells(mesh: &Mesh) -> Vec<Shell> {
    fn root(parents: &mut [u32], mut vertex: u32) -> usize {
        while parents[vertex as usize] != vertex {
            parents[vertex as usize] = parents[parents[vertex as usize] as usize];
            vertex = parents[vertex as usize];
        }
        vertex as usize
    }
    let mut parents: Vec<u32> = (0..mesh.vertices.len() as u32).collect();
    for triangle in &mesh.triangles {
        let roots = triangle.map(|vertex| root(&mut parents, vertex));
        let least = roots[0].min(roots[1]).min(roots[2]) as u32;
        roots.into_iter().for_each(|root| parents[root] = least);
    }
    let mut shell_of_root = vec![None; parents.len()];
    let mut shells = Vec::new();
    for &triangle in &mesh.triangles {
        let root = root(&mut parents, triangle[0]);
        let index = *shell_of_root[root].get_or_insert_with(|| {
            shells.push(Shell { volume: 0.0, bounds: Bounds::EMPTY });
            shells.len() - 1
        });
        let (shell, corners) = (&mut shells[index], mesh.corners(triangle));
        shell.volume += cone_volume(corners, mesh.vertices[root]);
        shell.bounds = shell.bounds.union(Bounds::of(corners));
    }
    shells
}

/// Whether the boxes of any two shells overlap. Very many shells are assumed to.
fn may_overlap(shells: &[Shell]) -> bool {
    let precedes = |a: &Shell, b: &Shell| (b.bounds.min - a.bounds.max).to_array().iter().any(|&gap| gap >= 0.0);
    shells.len() > 1000
        || shells.iter().enumerate().any(|(i, a)| shells[..i].iter().any(|b| !precedes(a, b) && !precedes(b, a)))
}
