//! Finds the volume that shells share, by sounding the mesh with a grid of vertical lines.

use super::Repair;
use super::orient::Shells;
use crate::hull::mesh::area_vector;
use crate::hull::{Mesh, MeshFault, Vec3, vec3};
use crate::order::Order;

/// The lines along and across the hull.
const LINES: [usize; 2] = [256, 128];
/// Where a line stands in its cell: off any round share, so that it meets no edge.
const WITHIN_CELL: [f64; 2] = [0.482_137_9, 0.531_830_7];
const MOST_CROSSINGS: usize = 4_000_000;
/// The share of the volume that may count twice.
const SLIGHT: f64 = 5e-4;

struct Crossing {
    line: usize,
    at: Vec3,
    shell: u32,
    /// 1 on the way in, and −1 on the way out.
    inward: i32,
}

/// Drops shells without volume and shells within larger ones, which the water never reaches. Refuses an overlap.
pub fn keep_outer(mesh: &mut Mesh, shells: &Shells) -> Result<[(Repair, usize); 3], MeshFault> {
    let negligible = 1e-12 * libm::pow(mesh.bounds().size().length(), 3.0);
    let solid = |shell: u32| shells.volumes[shell as usize] > negligible;
    let crossings = if shells.single { Vec::new() } else { crossings(mesh, shells, solid)? };
    // For each shell: the length of line that is its own, the length within a larger shell, and a place where that is.
    let mut lengths = vec![(0.0, 0.0, Vec3::ZERO); shells.volumes.len()];
    for line in crossings.chunk_by(|a, b| a.line == b.line) {
        let mut within: Vec<(u32, i32)> = Vec::new();
        for (here, next) in line.iter().zip(&line[1..]) {
            match within.iter_mut().find(|it| it.0 == here.shell) {
                Some((_, winding)) => *winding += here.inward,
                None => within.push((here.shell, here.inward)),
            }
            within.retain(|it| it.1 != 0);
            within.order_by(|pair| -shells.volumes[pair.0 as usize]);
            let length = next.at.z - here.at.z;
            for (rank, &(shell, winding)) in within.iter().enumerate() {
                let (own, shared, near) = &mut lengths[shell as usize];
                *own += if rank == 0 { length } else { 0.0 };
                if (rank > 0 || winding != 1) && length > negligible.cbrt() {
                    (*shared, *near) = (*shared + length, (here.at + next.at) / 2.0);
                }
            }
        }
    }
    let is_inner = |&(own, shared, _): &(f64, f64, Vec3)| own < 1e-6 * shared;
    let outer = || lengths.iter().filter(|shell| !is_inner(shell));
    let (own, shared) = outer().fold((0.0, 0.0), |sums, shell| (sums.0 + shell.0, sums.1 + shell.1));
    if let Some(worst) = outer().max_by(|a, b| a.1.total_cmp(&b.1)).filter(|_| shared > SLIGHT * own) {
        return Err(MeshFault::Overlap { share: shared / own, near: worst.2 });
    }
    let mut of_triangle = shells.of_triangle.iter();
    mesh.triangles.retain(|_| of_triangle.next().is_some_and(|&it| solid(it) && !is_inner(&lengths[it as usize])));
    if mesh.triangles.is_empty() {
        return Err(MeshFault::NoVolume);
    }
    Ok([
        (Repair::InnerShells, lengths.len() - outer().count()),
        (Repair::Sheets, shells.of_triangle.iter().filter(|&&shell| !solid(shell)).count()),
        (Repair::SlightOverlap, usize::from(shared > 0.0)),
    ])
}

/// Where each line passes through a triangle, line by line and from below.
fn crossings(mesh: &Mesh, shells: &Shells, solid: impl Fn(u32) -> bool) -> Result<Vec<Crossing>, MeshFault> {
    let bounds = mesh.bounds();
    let (least, size) = (bounds.min.to_array(), bounds.size().to_array());
    let position =
        |axis: usize, line: usize| least[axis] + size[axis] * (line as f64 + WITHIN_CELL[axis]) / LINES[axis] as f64;
    let first_from = |axis: usize, at: f64| {
        ((at - least[axis]) / size[axis] * LINES[axis] as f64 - WITHIN_CELL[axis]).ceil() as usize
    };
    let mut crossings = Vec::new();
    for (&triangle, &shell) in mesh.triangles.iter().zip(&shells.of_triangle).filter(|(_, shell)| solid(**shell)) {
        let mut corners = mesh.corners(triangle);
        let inward = if area_vector(corners).z < 0.0 { 1 } else { -1 };
        corners.sort_by(|a, b| a.x.total_cmp(&b.x));
        let [aft, middle, fore] = corners;
        for station in first_from(0, aft.x)..first_from(0, fore.x) {
            let x = position(0, station);
            let cut = |a: Vec3, b: Vec3| a + (b - a) * ((x - a.x) / (b.x - a.x));
            let (a, b) = (cut(aft, fore), if x < middle.x { cut(aft, middle) } else { cut(middle, fore) });
            for buttock in first_from(1, a.y.min(b.y))..first_from(1, a.y.max(b.y)) {
                let y = position(1, buttock);
                let at = vec3(x, y, a.z + (b.z - a.z) * (y - a.y) / (b.y - a.y));
                crossings.push(Crossing { line: station * LINES[1] + buttock, at, shell, inward });
            }
        }
        if crossings.len() > MOST_CROSSINGS {
            return Err(MeshFault::Tangled { near: bounds.centre() });
        }
    }
    crossings.sort_unstable_by(|a, b| a.line.cmp(&b.line).then(a.at.z.total_cmp(&b.at.z)));
    Ok(crossings)
}
