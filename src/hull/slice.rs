//! Transverse sections of a mesh.

use rustc_hash::FxHashMap;

use super::{Mesh, Vec3};

/// A closed outline in a plane, without its first point repeated.
pub type Outline = Vec<[f64; 2]>;

/// The outlines in (y, z) where the plane at `x` cuts the hull, anticlockwise round the solid.
pub fn section_at(mesh: &Mesh, x: f64) -> Vec<Outline> {
    section_seen(mesh, |point| point, x)
}

/// As [`section_at`], in the axes that `seen` gives to each point.
pub(super) fn section_seen(mesh: &Mesh, seen: impl Fn(Vec3) -> Vec3, x: f64) -> Vec<Outline> {
    let aft: Vec<_> = mesh.vertices.iter().map(|&point| seen(point).x < x).collect();
    // Each cut triangle leads from one cut edge to the next. An edge is named by its vertex aft, then its vertex forward.
    let is_aft = |vertex: u32| aft[vertex as usize];
    let mut starts = Vec::new();
    let mut onward: FxHashMap<_, Vec<_>> = FxHashMap::default();
    for &[a, b, c] in &mesh.triangles {
        if is_aft(a) == is_aft(b) && is_aft(b) == is_aft(c) {
            continue;
        }
        let edges = [(a, b), (b, c), (c, a)];
        let entry = edges.iter().find(|&&(from, to)| !is_aft(from) && is_aft(to));
        let exit = edges.iter().find(|&&(from, to)| is_aft(from) && !is_aft(to));
        if let (Some(&(forward, aft)), Some(&exit)) = (entry, exit) {
            starts.push((aft, forward));
            onward.entry((aft, forward)).or_default().push(exit);
        }
    }
    let crossing = |(aft, forward): (u32, u32)| {
        let (a, b) = (seen(mesh.vertices[aft as usize]), seen(mesh.vertices[forward as usize]));
        let point = a + (b - a) * ((x - a.x) / (b.x - a.x));
        [point.y, point.z]
    };
    let follow = |mut edge| {
        let mut outline = Outline::new();
        while let Some(next) = onward.get_mut(&edge).and_then(Vec::pop) {
            outline.push(crossing(edge));
            edge = next;
        }
        outline.dedup();
        outline
    };
    starts.into_iter().map(follow).filter(|outline| outline.len() > 2).collect()
}

fn sides(outline: &[[f64; 2]]) -> impl Iterator<Item = (&[f64; 2], &[f64; 2])> {
    outline.iter().zip(outline.iter().cycle().skip(1))
}

/// The part of an outline whose second coordinate is below `level`. Separate pieces stay joined along the level.
pub fn part_below(outline: &[[f64; 2]], level: f64) -> Outline {
    let mut part = Outline::new();
    for (&[y1, z1], &[y2, z2]) in sides(outline) {
        if z1 < level {
            part.push([y1, z1]);
        }
        if (z1 < level) != (z2 < level) {
            part.push([y1 + (y2 - y1) * (level - z1) / (z2 - z1), level]);
        }
    }
    part
}

/// The area within an anticlockwise outline.
pub fn area_within(outline: &[[f64; 2]]) -> f64 {
    sides(outline).map(|([y1, z1], [y2, z2])| (y1 - y2) * (z1 + z2) / 2.0).sum()
}

/// The height of the deck at side: the highest corner within the outer tenth of a section's half-breadth.
pub fn deck_at_side(section: &[Outline]) -> Option<f64> {
    let across = || section.iter().flatten().map(|&[y, _]| y);
    let (least, most) = (across().reduce(f64::min)?, across().reduce(f64::max)?);
    let at_side = section.iter().flatten().filter(|&&[y, _]| (y - least).min(most - y) <= 0.05 * (most - least));
    at_side.map(|&[_, z]| z).reduce(f64::max)
}
