//! The extent of a mesh at stations along it, for a quick drawing of a surface that need not be closed.

use super::{Bounds, Mesh};

const INTERVALS: usize = 160;

/// The box round each transverse section that cuts the mesh, from aft.
pub fn envelope(mesh: &Mesh) -> Vec<Bounds> {
    let bounds = mesh.bounds();
    // The end stations stand just within the hull.
    let (first, spacing) = (bounds.min.x + 1e-6 * bounds.size().x, (1.0 - 2e-6) * bounds.size().x / INTERVALS as f64);
    let first_from = |x: f64| (((x - first) / spacing).ceil() as usize).min(INTERVALS + 1);
    let mut sections = vec![Bounds::EMPTY; INTERVALS + 1];
    for [a, b, c] in mesh.triangles.iter().map(|&triangle| mesh.corners(triangle)) {
        for (from, to) in [(a, b), (b, c), (c, a)] {
            let cut = first_from(from.x.min(to.x))..first_from(from.x.max(to.x));
            for (station, section) in cut.clone().zip(&mut sections[cut]) {
                let share = (first + spacing * station as f64 - from.x) / (to.x - from.x);
                *section = section.with(from + (to - from) * share);
            }
        }
    }
    sections.retain(|section| *section != Bounds::EMPTY);
    sections
}
