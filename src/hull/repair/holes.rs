//! Completes an open surface: the other half, the deck, and holes too small to matter.

use rustc_hash::FxHashMap;

use super::Repair;
use crate::hull::mesh::area_vector;
use crate::hull::{Bounds, Mesh, MeshFault, Vec3, vec3};
use crate::order::Order;

/// Holes are filled while together they are less than this share of the surface.
const SMALL_HOLES: f64 = 1e-4;

/// Mirrors a hull that lies on one side of y = 0 and is open along that plane, from end to end and down to the keel.
pub fn mirror_half(mesh: &mut Mesh, hairline: f64) -> bool {
    let (whole, mut seam) = (mesh.bounds(), mesh.rim_vertices());
    seam.retain(|&vertex| mesh.vertices[vertex as usize].y.abs() <= hairline);
    let span = Bounds::of(seam.iter().map(|&vertex| mesh.vertices[vertex as usize]));
    let one_sided = whole.min.y.abs().min(whole.max.y.abs()) <= hairline;
    if !one_sided || span.size().x < 0.9 * whole.size().x || span.min.z > whole.centre().z {
        return false;
    }
    let count = mesh.vertices.len() as u32;
    let mut twin: Vec<_> = (count..2 * count).collect();
    for vertex in seam {
        (twin[vertex as usize], mesh.vertices[vertex as usize].y) = (vertex, 0.0);
    }
    let images: Vec<_> = mesh.vertices.iter().map(|point| vec3(point.x, -point.y, point.z)).collect();
    mesh.vertices.extend(images);
    mesh.triangles.retain(|triangle| triangle.iter().any(|&vertex| twin[vertex as usize] != vertex));
    let images: Vec<_> = mesh.triangles.iter().map(|&[a, b, c]| [a, c, b].map(|it| twin[it as usize])).collect();
    mesh.triangles.extend(images);
    true
}

/// Lays a deck over an open top and fills small holes. Any other hole is refused.
pub fn fill(mesh: &mut Mesh) -> Result<[(Repair, usize); 2], MeshFault> {
    let area = |mesh: &Mesh, triangles: &[[u32; 3]], part: fn(Vec3) -> f64| -> f64 {
        triangles.iter().map(|&triangle| part(area_vector(mesh.corners(triangle)))).sum()
    };
    let (whole, mut allowance) = (mesh.bounds(), SMALL_HOLES * area(mesh, &mesh.triangles, Vec3::length));
    let (mut decks, mut small, mut holes) = (0, 0, Vec::new());
    for rim in rims(mesh) {
        let points: Vec<_> = rim.iter().map(|&vertex| mesh.vertices[vertex as usize]).collect();
        let (span, lid) = (Bounds::of(points.iter().copied()), lid(&rim, &points));
        let (lid_area, height) = (area(mesh, &lid, Vec3::length), whole.size().z);
        let at_top = span.max.z > whole.max.z - 0.05 * height && span.min.z > whole.min.z + 0.3 * height;
        if at_top && span.size().x > 0.7 * whole.size().x && area(mesh, &lid, |it| it.z).abs() > 0.7 * lid_area {
            decks += 1;
        } else if lid_area <= allowance {
            (small, allowance) = (small + 1, allowance - lid_area);
        } else {
            holes.push((lid_area, points));
        }
        mesh.triangles.extend(lid);
    }
    if holes.is_empty() {
        return Ok([(Repair::Decked, decks), (Repair::SmallHoles, small)]);
    }
    holes.order_by(|hole| -hole.0);
    Err(MeshFault::Holes { rims: holes.into_iter().map(|hole| hole.1).collect() })
}

/// The open edges as simple loops. An even number of them meet at every vertex, so each walk comes home.
fn rims(mesh: &Mesh) -> Vec<Vec<u32>> {
    let open: Vec<_> = mesh.edges().open().collect();
    let mut onward: FxHashMap<u32, Vec<usize>> = FxHashMap::default();
    for (index, side) in open.iter().enumerate() {
        [side.low, side.high].into_iter().for_each(|end| onward.entry(end).or_default().push(index));
    }
    let (mut rims, mut walked, mut place) = (Vec::new(), vec![false; open.len()], vec![0; mesh.vertices.len()]);
    for start in &open {
        let (mut path, mut here) = (vec![start.low], start.low);
        while let Some(index) = onward.get_mut(&here).and_then(Vec::pop) {
            if std::mem::replace(&mut walked[index], true) {
                continue;
            }
            place[here as usize] = path.len() - 1;
            here = open[index].low + open[index].high - here;
            if path.get(place[here as usize]) == Some(&here) {
                rims.push(path.split_off(place[here as usize]));
            }
            path.push(here);
        }
    }
    rims
}

/// Spans a loop by working along its two sides, from one end of its longest extent to the other. Over a deck edge
/// this lays straight beams, so the deck follows the sheer and has no camber.
fn lid(rim: &[u32], points: &[Vec3]) -> Vec<[u32; 3]> {
    let size = Bounds::of(points.iter().copied()).size().to_array();
    let axis = (0..3).max_by(|&a, &b| size[a].total_cmp(&size[b])).unwrap_or(0);
    let (count, along) = (rim.len(), |at: usize| points[at % rim.len()].to_array()[axis]);
    let first = (0..count).min_by(|&a, &b| along(a).total_cmp(&along(b))).unwrap_or(0);
    let (mut left, mut right) = (first + 1, first + count);
    let step = |_| {
        let (from, to) = (left, right);
        let next = if along(left + 1) <= along(right - 1) { left + 1 } else { right - 1 };
        (left, right) = if next == left + 1 { (next, right) } else { (left, next) };
        [from, next, to].map(|at| rim[at % count])
    };
    (2..count).map(step).collect()
}
