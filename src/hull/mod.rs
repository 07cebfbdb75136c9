//! Hull geometry. Every kind of hull becomes one closed triangle [`Mesh`] with its faces outward.

mod fault;
mod mesh;
mod placement;
mod prism;
mod slice;
mod stl;
#[cfg(test)]
mod tests;
mod vector;
mod watertight;
mod weld;

pub use fault::{MAX_FILE_BYTES, MAX_TRIANGLES, MeshFault};
pub use mesh::{Mesh, Triangle};
pub use placement::Placement;
pub use prism::{box_hull, triangle_hull};
pub use slice::{Outline, area_within, deck_at_side, part_below, section_at};
pub use vector::{Bounds, Vec3, vec3};
pub use watertight::Survey;

/// A closed, outward mesh from the bytes of an STL file, still in the file's axes and units.
pub fn import_stl(bytes: &[u8]) -> Result<(Mesh, Survey), MeshFault> {
    let mut mesh = weld::weld(&stl::read(bytes)?);
    let survey = watertight::make_outward(&mut mesh)?;
    Ok((mesh, survey))
}
