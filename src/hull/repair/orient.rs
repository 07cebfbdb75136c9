//! Sorts a closed mesh into shells, and turns every face to the water.

use super::edges::{Edges, Side};
use crate::hull::mesh::cone_volume;
use crate::hull::{Mesh, MeshFault, Sets};

/// The closed parts of a mesh.
pub struct Shells {
    /// The shell of each triangle.
    pub of_triangle: Vec<u32>,
    pub volumes: Vec<f64>,
    /// Whether each triangle was turned.
    pub turned: Vec<bool>,
    /// The mesh is one surface, with two triangles at every edge.
    pub single: bool,
}

pub fn outward(mesh: &mut Mesh, edges: &Edges) -> Result<Shells, MeshFault> {
    let (patches, count, mut turned) = patches(mesh.triangles.len(), edges);
    // Where more than two triangles meet, patches that do not close on themselves belong to one shell.
    let mut shells = Sets::apart(count as usize);
    let way = |side: &Side| if side.rising == turned[side.triangle as usize] { -1 } else { 1 };
    for sides in edges.iter() {
        if sides.iter().map(way).sum::<i32>() != 0 {
            return Err(MeshFault::Tangled { near: mesh.vertices[sides[0].low as usize] });
        }
        if sides.len() > 2 {
            let mut ways: Vec<_> = sides.iter().map(|side| (patches[side.triangle as usize], way(side))).collect();
            ways.sort_unstable();
            let open = ways.chunk_by(|a, b| a.0 == b.0).filter(|own| own.iter().map(|it| it.1).sum::<i32>() != 0);
            let open: Vec<_> = open.map(|own| own[0].0 as usize).collect();
            open.iter().for_each(|&other| shells.join(other, open[0]));
        }
    }
    let of_triangle: Vec<_> = patches.iter().map(|&patch| shells.root(patch as usize) as u32).collect();
    let (apex, mut volumes) = (mesh.bounds().centre(), vec![0.0; count as usize]);
    for ((&triangle, &shell), &turned) in mesh.triangles.iter().zip(&of_triangle).zip(&turned) {
        volumes[shell as usize] += cone_volume(mesh.corners(triangle), apex) * if turned { -1.0 } else { 1.0 };
    }
    for ((triangle, &shell), turned) in mesh.triangles.iter_mut().zip(&of_triangle).zip(&mut turned) {
        *turned ^= volumes[shell as usize] < 0.0;
        if *turned {
            triangle.swap(1, 2);
        }
    }
    Ok(Shells { of_triangle, volumes: volumes.into_iter().map(f64::abs).collect(), turned, single: count == 1 })
}

/// Spreads over the edges that just two triangles share. Returns each triangle's patch, the number of patches, and
/// whether each triangle must be turned to agree with most of its patch.
fn patches(triangles: usize, edges: &Edges) -> (Vec<u32>, u32, Vec<bool>) {
    let mut neighbours = vec![[None; 3]; triangles];
    for sides in edges.iter() {
        let &[a, b] = sides else { continue };
        for (own, other) in [(a, b), (b, a)] {
            if let Some(free) = neighbours[own.triangle as usize].iter_mut().find(|slot| slot.is_none()) {
                *free = Some((other.triangle, a.rising == b.rising));
            }
        }
    }
    let (mut patches, mut count, mut turned) = (vec![u32::MAX; triangles], 0, vec![false; triangles]);
    for seed in 0..triangles {
        if patches[seed] != u32::MAX {
            continue;
        }
        patches[seed] = count;
        let (mut members, mut visited) = (vec![seed], 0);
        while let Some(&triangle) = members.get(visited) {
            for (other, disagrees) in neighbours[triangle].into_iter().flatten() {
                if patches[other as usize] == u32::MAX {
                    (patches[other as usize], turned[other as usize]) = (count, turned[triangle] ^ disagrees);
                    members.push(other as usize);
                }
            }
            visited += 1;
        }
        if 2 * members.iter().filter(|&&member| turned[member]).count() > members.len() {
            members.iter().for_each(|&member| turned[member] ^= true);
        }
        count += 1;
    }
    (patches, count, turned)
}
