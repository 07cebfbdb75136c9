//! What is drawn of a hull: its sections, buttocks and waterlines, and a mesh light enough to turn on a screen.

use rustc_hash::FxHashMap;

use super::slice::section_seen;
use super::{Mesh, Outline, Vec3, vec3};

/// Spaces between the ordinary stations.
const SPACES: usize = 20;
/// A mesh with more triangles is thinned.
const MOST_DRAWN: usize = 30_000;
/// The cells along x, y and z within each of which a thinned mesh keeps one vertex.
const CELLS: [f64; 3] = [110.0, 36.0, 36.0];

/// Where a plane cuts the hull: its position, and the outlines in it.
pub type Cut = (f64, Vec<Outline>);

pub struct Lines {
    /// In (y, z), from aft.
    pub sections: Vec<Cut>,
    /// In (x, z), from the centreline to port.
    pub buttocks: Vec<Cut>,
    /// In (x, y), from the keel.
    pub waterlines: Vec<Cut>,
    pub model: Mesh,
}

impl Lines {
    /// The stations divide the length from `aft` to `forward`, and the waterlines the height up to `deck`.
    pub fn new(mesh: &Mesh, [aft, forward]: [f64; 2], deck: f64) -> Self {
        let bounds = mesh.bounds();
        let cuts = |seen: fn(Vec3) -> Vec3, from: f64, to: f64, spaces: usize, count: usize| -> Vec<Cut> {
            // A plane that grazes a flat face, such as the transom, would miss it.
            let place = |index| from + (to - from) * (index as f64 / spaces as f64).clamp(1e-6, 1.0 - 1e-6);
            (0..count).map(place).map(|at| (at, section_seen(mesh, seen, at))).collect()
        };
        Self {
            sections: cuts(|at| at, aft, forward, SPACES, SPACES + 1),
            buttocks: cuts(|at| vec3(at.y, at.x, at.z), bounds.centre().y, bounds.max.y, 5, 5),
            waterlines: cuts(|at| vec3(at.z, at.x, at.y), bounds.min.z, deck, 6, 7),
            model: if mesh.triangles.len() > MOST_DRAWN { thinned(mesh) } else { mesh.clone() },
        }
    }
}

/// Vertex clustering, after Rossignac and Borrel (1993): the vertices in a cell merge at their mean.
fn thinned(mesh: &Mesh) -> Mesh {
    let (least, size) = (mesh.bounds().min, mesh.bounds().size().to_array());
    let (mut cells, mut sums) = (FxHashMap::default(), Vec::new());
    let mut cluster = |&vertex: &Vec3| {
        let cell = [0, 1, 2].map(|axis| ((vertex - least).to_array()[axis] / size[axis] * CELLS[axis]).round() as u32);
        let index = *cells.entry(cell).or_insert(sums.len());
        if index == sums.len() {
            sums.push((Vec3::ZERO, 0.0));
        }
        sums[index] = (sums[index].0 + vertex, sums[index].1 + 1.0);
        index as u32
    };
    let merged: Vec<_> = mesh.vertices.iter().map(&mut cluster).collect();
    let triangles = mesh.triangles.iter().map(|triangle| triangle.map(|vertex| merged[vertex as usize]));
    Mesh {
        vertices: sums.into_iter().map(|(sum, count)| sum / count).collect(),
        triangles: triangles.filter(|[a, b, c]| a != b && b != c && c != a).collect(),
    }
}
