//! Hull geometry. Every kind of hull becomes one closed triangle [`Mesh`] with its faces outward.

mod envelope;
mod export;
mod fault;
mod headings;
mod lines;
mod loft;
mod mesh;
mod obj;
mod offsets;
pub mod parametric;
mod placement;
mod prism;
mod proposal;
mod repair;
mod sets;
mod slice;
mod stl;
#[cfg(test)]
mod tests;
mod vector;
mod weld;

pub use envelope::envelope;
pub use export::{port_side, write_offsets, write_stl};
pub use fault::{MAX_FILE_BYTES, MAX_TRIANGLES, MeshFault};
pub use lines::{Cut, Lines};
pub use mesh::{Mesh, Triangle};
pub use offsets::read_offsets;
pub use placement::Placement;
pub use prism::{box_hull, triangle_hull};
pub use proposal::propose;
pub use repair::{Repair, Repairs, repair};
pub use sets::Sets;
pub use slice::{Outline, area_within, deck_at_side, part_below, section_at};
pub use vector::{Bounds, Vec3, vec3};

/// The mesh in an STL or OBJ file, in the file's axes and units, not yet repaired. `progress` hears the fraction done.
pub fn read_mesh(bytes: &[u8], progress: &dyn Fn(f64)) -> Result<Mesh, MeshFault> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(MeshFault::FileTooLarge);
    }
    progress(0.0);
    let wide = crate::design::encoding::marked_utf16(bytes);
    let bytes = wide.as_deref().filter(|text| !text.contains('\0')).map_or(bytes, str::as_bytes);
    if obj::is_obj(bytes) { Ok(weld::weld(obj::read(bytes)?.iter().copied())) } else { stl::read(bytes) }
}
