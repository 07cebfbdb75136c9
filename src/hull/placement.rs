//! Brings an imported mesh into the ship's axes.

use super::{Mesh, Vec3, vec3};

/// How a file's coordinates become the ship's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placement {
    /// Metres in one unit of the file.
    pub scale: f64,
    /// The unit vector of the file that points to the bow.
    pub forward: Vec3,
    /// The unit vector of the file that points up, square to `forward`.
    pub up: Vec3,
    /// Put the aftmost point at x = 0 and the lowest at z = 0.
    pub from_keel: bool,
}

impl Placement {
    /// Turns, scales and shifts the mesh. Port follows from the other two axes, so the hull is never mirrored.
    pub fn apply(&self, mesh: &mut Mesh) {
        let port = self.up.cross(self.forward);
        for vertex in &mut mesh.vertices {
            *vertex = vec3(vertex.dot(self.forward), vertex.dot(port), vertex.dot(self.up)) * self.scale;
        }
        if self.from_keel {
            let least = mesh.bounds().min;
            mesh.vertices.iter_mut().for_each(|vertex| *vertex += vec3(-least.x, 0.0, -least.z));
        }
    }
}
