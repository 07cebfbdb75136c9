//! Makes a mesh watertight and outward where that cannot change the answer, and says what was done.

mod cracks;
mod edges;
mod holes;
mod orient;
mod overlap;
mod surplus;

use super::{Mesh, MeshFault};

/// A gap narrower than this share of the hull's diagonal is a hairline.
const HAIRLINE: f64 = 1e-4;

/// Something that was put right in a hull's file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repair {
    ZeroArea,
    Duplicates,
    Cracks,
    Mirrored,
    Decked,
    SmallHoles,
    TurnedOutward,
    InnerShells,
    Sheets,
    SlightOverlap,
}

/// Each repair, and how many times it was made.
pub type Repairs = Vec<(Repair, usize)>;

/// Repairs a mesh that is in the ship's axes. `progress` hears the fraction done.
pub fn repair(mesh: &mut Mesh, progress: &dyn Fn(f64)) -> Result<Repairs, MeshFault> {
    let mut repairs = vec![(Repair::ZeroArea, surplus::drop_collapsed(mesh))];
    let mut edges = mesh.edges();
    let mut from_file = mesh.triangles.len();
    if edges.iter().any(|sides| sides.len() != 2) {
        drop(edges);
        let hairline = HAIRLINE * mesh.bounds().size().length();
        repairs[0].1 += surplus::drop_flat(mesh);
        repairs.push((Repair::Duplicates, surplus::drop_duplicates(mesh)));
        progress(0.2);
        repairs.push((Repair::Cracks, cracks::close(mesh, hairline)));
        progress(0.5);
        from_file = mesh.triangles.len();
        repairs.push((Repair::Mirrored, holes::mirror_half(mesh, hairline).into()));
        repairs.extend(holes::fill(mesh)?);
        edges = mesh.edges();
    }
    progress(0.7);
    let shells = orient::outward(mesh, &edges)?;
    drop(edges);
    repairs.push((Repair::TurnedOutward, shells.turned.iter().take(from_file).filter(|&&turned| turned).count()));
    progress(0.9);
    repairs.extend(overlap::keep_outer(mesh, &shells)?);
    surplus::drop_unused_vertices(mesh);
    repairs.retain(|&(_, count)| count > 0);
    Ok(repairs)
}
