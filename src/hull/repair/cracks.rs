//! Closes hairline cracks: corners that nearly meet, and corners that lie along a neighbour's edge.

use rustc_hash::FxHashMap;

use super::surplus::drop_collapsed;
use crate::hull::Mesh;

/// The most corners that are tried against edges. What is then still open is treated as a hole.
const MOST_TRIALS: usize = 30_000_000;

/// Returns how many open edges were closed. The narrowest cracks go first, so that fine detail is not swallowed.
pub fn close(mesh: &mut Mesh, hairline: f64) -> usize {
    let before = mesh.edges().open().count();
    let mut open = before;
    // A triangle is split along one edge at a time, and has three.
    type Mend = fn(&mut Mesh, f64) -> bool;
    let steps: [(Mend, f64); 5] =
        [(join_corners, 0.03), (join_corners, 1.0), (split_edges, 1.0), (split_edges, 1.0), (split_edges, 1.0)];
    for (step, share) in steps {
        if open > 0 && step(mesh, share * hairline) {
            open = mesh.edges().open().count();
        }
    }
    before.saturating_sub(open)
}

fn join_corners(mesh: &mut Mesh, gap: f64) -> bool {
    let mut renamed: Vec<u32> = (0..mesh.vertices.len() as u32).collect();
    let mut cells: FxHashMap<[i32; 3], Vec<u32>> = FxHashMap::default();
    let (least, mut joined) = (mesh.bounds().min, false);
    for vertex in mesh.rim_vertices() {
        // In cells two gaps wide, all that is within a gap lies in the eight nearest.
        let point = mesh.vertices[vertex as usize];
        let place = ((point - least) / (2.0 * gap)).to_array().map(|along| along + 1.0);
        let around = (0..8).map(|corner| [0, 1, 2].map(|axis| (place[axis] - 0.5) as i32 + (corner >> axis & 1)));
        let mut near = around.filter_map(|cell| cells.get(&cell)).flatten().copied();
        match near.find(|&other| (mesh.vertices[other as usize] - point).length() <= gap) {
            Some(other) => (renamed[vertex as usize], joined) = (other, true),
            None => cells.entry(place.map(|along| along as i32)).or_default().push(vertex),
        }
    }
    mesh.triangles.as_flattened_mut().iter_mut().for_each(|vertex| *vertex = renamed[*vertex as usize]);
    drop_collapsed(mesh);
    joined
}

fn split_edges(mesh: &mut Mesh, gap: f64) -> bool {
    let (rim, before) = (mesh.rim_vertices(), mesh.triangles.len());
    let sorted = [0, 1, 2].map(|axis| {
        let mut along: Vec<_> = rim.iter().map(|&it| (mesh.vertices[it as usize].to_array()[axis], it)).collect();
        along.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        along
    });
    let (mut split, mut trials) = (vec![false; before], 0);
    for side in mesh.edges().open() {
        let (index, [from, to]) = (side.triangle as usize, [side.low, side.high]);
        let (from, to) = if side.rising { (from, to) } else { (to, from) };
        let apex = mesh.triangles[index].into_iter().find(|&vertex| vertex != from && vertex != to);
        let Some(apex) = apex.filter(|_| !split[index] && trials < MOST_TRIALS) else { continue };
        let [start, end, _] = mesh.corners([from, to, apex]);
        let within = |axis: usize| {
            let (a, b, all) = (start.to_array()[axis], end.to_array()[axis], &sorted[axis]);
            &all[all.partition_point(|it| it.0 < a.min(b) - gap)..all.partition_point(|it| it.0 <= a.max(b) + gap)]
        };
        let candidates = (0..3).map(within).min_by_key(|few| few.len()).unwrap_or_default();
        trials += candidates.len();
        let on_edge = |&(_, vertex): &(f64, u32)| {
            let (edge, offset) = (end - start, mesh.vertices[vertex as usize] - start);
            let share = offset.dot(edge) / edge.dot(edge);
            let between = share > 0.0 && share < 1.0 && ![from, to, apex].contains(&vertex);
            (between && (offset - edge * share).length() <= gap).then_some((share, vertex))
        };
        let mut stops: Vec<_> = candidates.iter().filter_map(on_edge).collect();
        stops.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        let mut last = from;
        for (_, stop) in stops {
            mesh.triangles.push([last, stop, apex]);
            (mesh.triangles[index], split[index], last) = ([stop, to, apex], true, stop);
        }
    }
    mesh.triangles.len() > before
}
