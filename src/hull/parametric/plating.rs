//! Closes the surface into a mesh: two sides, the flat of bottom, the transom and the deck.

use super::surface::{STATIONS, Surface, WET_STRAKES, is_forward, panel};
use crate::hull::{Mesh, Vec3, vec3};

/// Strakes between the design waterline and the deck at side.
const DRY_STRAKES: usize = 4;
/// The seams of the deck inboard of its edge, as shares of its half-breadth.
const DECK_SEAMS: [f64; 2] = [0.5, 0.0];

/// The size of the hull, in metres. The depth must exceed the draught.
#[derive(Debug, Clone, Copy)]
pub struct Dimensions {
    pub length: f64,
    pub breadth: f64,
    pub depth: f64,
    pub draught: f64,
    /// The rise of the deck at side at the stem. It is half as much at the transom.
    pub sheer: f64,
    /// The rise of the deck from side to centreline, amidships.
    pub camber: f64,
}

pub fn plate(surface: &Surface, size: &Dimensions) -> Mesh {
    let mut mesh = Mesh::default();
    let mut mirrored = |point: Vec3| {
        let port = mesh.vertices.len() as u32;
        mesh.vertices.push(point);
        if point.y > 0.0 {
            mesh.vertices.push(vec3(point.x, -point.y, point.z));
        }
        [port, mesh.vertices.len() as u32 - 1]
    };
    let mut seams: Vec<[[u32; 2]; STATIONS]> = Vec::new();
    let mut stem_head = None;
    for (index, points) in port_seams(surface, size).into_iter().enumerate() {
        let mut seam = [[0; 2]; STATIONS];
        for (station, point) in points.into_iter().enumerate() {
            // Every seam of the deck ends at the same point of the stem.
            let shared = index >= WET_STRAKES + DRY_STRAKES && station == STATIONS - 1;
            seam[station] = if shared { *stem_head.get_or_insert_with(|| mirrored(point)) } else { mirrored(point) };
        }
        seams.push(seam);
    }
    let mut add = |[a, b, c]: [u32; 3]| {
        if a != b && b != c && c != a {
            mesh.triangles.push([a, b, c]);
        }
    };
    // Strake by strake, and one side at a time: the tree that floats the hull takes them in this order.
    for is_port in [true, false] {
        for pair in seams.windows(2) {
            for [a, b, c] in (0..STATIONS - 1).flat_map(|station| panel(&pair[0], &pair[1], station)) {
                // A triangle that lies in the centreplane would cancel its mirror image.
                if [a, b, c].iter().any(|[port, starboard]| port != starboard) {
                    add(if is_port { [a[0], b[0], c[0]] } else { [a[1], c[1], b[1]] });
                }
            }
        }
    }
    // The open edge runs down the transom and forward along the bottom. Flat panels join it to its mirror image.
    let edge: Vec<_> = seams.iter().rev().map(|seam| seam[0]).chain(seams[0]).collect();
    for pair in edge.windows(2) {
        let ([a, d], [b, c]) = (pair[0], pair[1]);
        add([a, b, c]);
        add([a, c, d]);
    }
    mesh
}

/// The seams of the port side in metres, from the keel round to the centreline of the deck.
fn port_seams(surface: &Surface, size: &Dimensions) -> Vec<[Vec3; STATIONS]> {
    let half_breadth = size.breadth / 2.0;
    let in_metres = |point: Vec3| vec3(point.x * size.length, point.y * half_breadth, point.z * size.draught);
    let battens = surface.wet_battens();
    let mut seams: Vec<_> = battens.iter().map(|batten| surface.waterline(batten).map(in_metres)).collect();
    let design = &battens[WET_STRAKES];
    let topside = |strake: usize| -> [Vec3; STATIONS] {
        std::array::from_fn(|station| {
            let (forward, out) = (is_forward(station), 2.0 * design.x[station] - 1.0);
            let deck = size.depth + size.sheer * out * out * if forward { 1.0 } else { 0.5 };
            let z = 1.0 + (deck / size.draught - 1.0) * strake as f64 / DRY_STRAKES as f64;
            in_metres(surface.point(station, z))
        })
    };
    seams.extend((1..=DRY_STRAKES).map(topside));
    let edge = seams[WET_STRAKES + DRY_STRAKES];
    let inboard = |side: Vec3, share: f64| {
        let width = side.y / half_breadth;
        vec3(side.x, side.y * share, side.z + size.camber * width * width * (1.0 - share * share))
    };
    seams.extend(DECK_SEAMS.map(|share| edge.map(|side| inboard(side, share))));
    seams
}
