//! A closed hull through the half-sections of a table of offsets, straight from each offset to the next.

use super::weld::weld;
use super::{Mesh, Triangle, Vec3, vec3};

/// `stations` run from aft, each with at least one point on its port side, from the keel to the deck edge.
pub fn loft(stations: &[Vec<Vec3>]) -> Mesh {
    let mut port = Vec::new();
    stations.windows(2).for_each(|pair| plate(&pair[0], &pair[1], &mut port));
    // Where both sides lie in the centre plane there is no hull.
    port.retain(|triangle| triangle.iter().any(|corner| corner.y > 0.0));
    let image = |point: Vec3| vec3(point.x, -point.y, point.z);
    let starboard: Vec<_> = port.iter().map(|&[a, b, c]| [a, c, b].map(image)).collect();

    // The transom, the deck, the bow and the flat of bottom all run straight across from the edge of the side.
    let up_aft = stations.first().into_iter().flatten();
    let down_forward = stations.last().into_iter().flatten().rev();
    let (deck, keel) = (stations.iter().filter_map(|it| it.last()), stations.iter().rev().filter_map(|it| it.first()));
    let edge: Vec<_> = up_aft.chain(deck).chain(down_forward).chain(keel).copied().collect();
    let across = edge.windows(2).flat_map(|it| [[it[1], it[0], image(it[0])], [it[1], image(it[0]), image(it[1])]]);
    let mut mesh = weld(port.into_iter().chain(starboard).chain(across).collect::<Vec<_>>().iter().copied());
    mesh.triangles.retain(|&[a, b, c]| a != b && b != c && c != a);
    mesh
}

/// Climbs two stations together. A panel between two waterlines is four triangles about its middle, which gives it
/// the volume of the trapezoidal rule and favours neither diagonal.
fn plate(mut aft: &[Vec3], mut fore: &[Vec3], triangles: &mut Vec<Triangle>) {
    loop {
        match (aft, fore) {
            (&[a, b, ..], &[d, c, ..]) if b.z == c.z => {
                let middle = (a + b + c + d) / 4.0;
                triangles.extend([[a, b, middle], [b, c, middle], [c, d, middle], [d, a, middle]]);
                (aft, fore) = (&aft[1..], &fore[1..]);
            }
            (&[a, b, ..], &[d, ..]) if fore.get(1).is_none_or(|c| b.z < c.z) => {
                triangles.push([a, b, d]);
                aft = &aft[1..];
            }
            (&[a, ..], &[d, c, ..]) => {
                triangles.push([a, c, d]);
                fore = &fore[1..];
            }
            _ => return,
        }
    }
}
