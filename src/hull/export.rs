//! Writes a hull to files that import again: binary STL, and offsets as rows of x, y and z in metres.

use std::f64::consts::PI;

use super::{Mesh, Outline, part_below, section_at};
use crate::order::Order;

/// Spaces between the stations of the offsets. They close up towards the ends.
const SPACES: usize = 120;

pub fn write_stl(mesh: &Mesh) -> Vec<u8> {
    let mut bytes = format!("{:80}", "Plimsoll hull in metres: x forward, y to port, z up").into_bytes();
    bytes.extend((mesh.triangles.len() as u32).to_le_bytes());
    for [a, b, c] in mesh.triangles.iter().map(|&triangle| mesh.corners(triangle)) {
        let normal = (b - a).cross(c - a);
        for vector in [normal / normal.length().max(f64::MIN_POSITIVE), a, b, c] {
            bytes.extend(vector.to_array().into_iter().flat_map(|value| (value as f32).to_le_bytes()));
        }
        bytes.extend([0, 0]);
    }
    bytes
}

/// Each station runs round the port side from keel to deck. `None` if half-breadths cannot describe the hull, because
/// it is not symmetrical or a part of it stands clear of the centreline.
pub fn write_offsets(mesh: &Mesh) -> Option<Vec<u8>> {
    let bounds = mesh.bounds();
    if bounds.centre().y.abs() > 0.01 * bounds.size().y {
        return None;
    }
    let mut text = String::from("x (m),y (m),z (m)\n");
    for station in 0..=SPACES {
        // A plane at the very end would miss the hull.
        let share = (0.5 - 0.5 * libm::cos(PI * station as f64 / SPACES as f64)).clamp(1e-5, 1.0 - 1e-5);
        let x = bounds.min.x + share * bounds.size().x;
        let mut parts: Vec<_> = section_at(mesh, x).iter().map(|outline| port_side(outline)).collect();
        parts.retain(|part| !part.is_empty());
        parts.order_by(|part| part[0][1]);
        if parts.iter().any(|part| part[0][0] > 0.1 * bounds.size().y) {
            return None;
        }
        for [y, z] in parts.into_iter().filter(|part| part[0][0] == 0.0).flatten() {
            text += &format!("{x:.6},{y:.6},{z:.6}\n");
        }
    }
    Some(text.into_bytes())
}

/// The part of a section's outline that lies to port, starting from its lowest point nearest the centreline.
pub fn port_side(outline: &[[f64; 2]]) -> Outline {
    let turned: Outline = outline.iter().map(|&[y, z]| [z, -y]).collect();
    let mut side: Outline = part_below(&turned, 0.0).into_iter().map(|[z, y]| [y.abs(), z]).collect();
    let order = |a: &usize, b: &usize| side[*a][0].total_cmp(&side[*b][0]).then(side[*a][1].total_cmp(&side[*b][1]));
    let keel = (0..side.len()).min_by(order).unwrap_or(0);
    side.rotate_left(keel);
    side
}
