//! A bounding tree over a hull's triangles, whose nodes hold the [`Moments`] of everything below them.
//!
//! A node wholly under water costs one addition, so only the triangles near the waterline are ever clipped.

use std::ops::Range;

use super::moments::Moments;
use crate::hull::{Bounds, Mesh, Triangle, Vec3, vec3};

/// A node with no more triangles than this is not split.
const LEAF_TRIANGLES: usize = 4;
/// A ship heels far and trims little, so a long node is seldom cut for its length. Splitting counts x at this weight.
const LENGTH_WEIGHT: f64 = 0.03;

/// A hull made ready to float at any attitude.
#[derive(Debug)]
pub struct MomentTree {
    /// Depth first, so a node's first child follows it.
    pub(super) nodes: Vec<Node>,
    /// One for each node.
    pub(super) moments: Vec<Moments>,
    /// In the order of the leaves.
    pub(super) triangles: Vec<Triangle>,
    /// The point of the ship from which everything here is measured: mid-hull, which keeps round-off small.
    pub(super) origin: Vec3,
    bounds: Bounds,
}

#[derive(Debug, Default)]
pub(super) struct Node {
    pub centre: Vec3,
    /// Half the size of the box, and a little more, so that round-off cannot put a node and its corners on different
    /// sides of the water.
    pub reach: Vec3,
    /// The next node that is not below this one.
    pub next: u32,
    /// Empty unless this is a leaf.
    pub triangles: Range<u32>,
}

/// A triangle while it is sorted. Single precision is enough to choose a side.
struct Item {
    place: [f32; 3],
    triangle: u32,
}

impl MomentTree {
    /// Builds the tree of a closed, outward mesh in O(n log n).
    pub fn new(mesh: &Mesh) -> Self {
        let (bounds, count) = (mesh.bounds(), mesh.triangles.len());
        let origin = bounds.centre();
        let item = |(&indices, triangle)| {
            let place = Bounds::of(mesh.corners(indices)).centre() - origin;
            Item { place: [(place.x * LENGTH_WEIGHT) as f32, place.y as f32, place.z as f32], triangle }
        };
        let mut items: Vec<_> = mesh.triangles.iter().zip(0..).map(item).collect();
        let node_count = 2 * count.div_ceil(LEAF_TRIANGLES);
        let mut tree = Self {
            nodes: Vec::with_capacity(node_count),
            moments: Vec::with_capacity(node_count),
            triangles: Vec::with_capacity(count),
            origin,
            bounds,
        };
        tree.grow(mesh, &mut items, 1e-12 * bounds.size().length());
        tree
    }

    /// The hull's box, in the ship's axes.
    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// The volume of the whole hull.
    pub fn volume(&self) -> f64 {
        self.moments[0].cone_to(Vec3::ZERO).volume_6 / 6.0
    }

    /// Appends the subtree of these triangles and returns its box.
    fn grow(&mut self, mesh: &Mesh, items: &mut [Item], margin: f64) -> Bounds {
        let index = self.nodes.len();
        self.nodes.push(Node::default());
        self.moments.push(Moments::default());
        let (mut bounds, mut moments) = (Bounds::EMPTY, Moments::default());
        let mut triangles = 0..0;
        if items.len() <= LEAF_TRIANGLES {
            triangles = self.triangles.len() as u32..(self.triangles.len() + items.len()) as u32;
            for item in items {
                let corners = mesh.corners(mesh.triangles[item.triangle as usize]).map(|corner| corner - self.origin);
                bounds = bounds.union(Bounds::of(corners));
                moments += &Moments::of(corners);
                self.triangles.push(corners);
            }
        } else {
            for half in halve(items) {
                let child = self.nodes.len();
                bounds = bounds.union(self.grow(mesh, half, margin));
                moments += &self.moments[child];
            }
        }
        let reach = bounds.size() * 0.5 + vec3(margin, margin, margin);
        self.nodes[index] = Node { centre: bounds.centre(), reach, next: self.nodes.len() as u32, triangles };
        self.moments[index] = moments;
        bounds
    }
}

/// Splits across the widest spread, near the median but so that leaves come out full.
fn halve(items: &mut [Item]) -> [&mut [Item]; 2] {
    let spread = Bounds::of(items.iter().map(|&Item { place: [x, y, z], .. }| vec3(x.into(), y.into(), z.into())));
    let spread = spread.size().to_array();
    let axis = (0..3).max_by(|&a, &b| spread[a].total_cmp(&spread[b])).unwrap_or(0);
    let middle = (items.len() / 2).next_multiple_of(LEAF_TRIANGLES);
    items.select_nth_unstable_by(middle, |a, b| a.place[axis].total_cmp(&b.place[axis]));
    items.split_at_mut(middle).into()
}
