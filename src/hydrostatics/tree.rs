//! A bounding tree over a hull's triangles, whose nodes hold the [`Moments`] of everything below them.
//!
//! A node wholly under water costs one addition, so only the triangles near the waterline are ever clipped. The tree is
//! complete, so it needs no pointers: node i of a tier holds nodes 4i to 4i + 3 of the next, or those triangles.

use std::cell::RefCell;

use super::moments::Moments;
use super::sieve::Sieve;
use crate::hull::{Bounds, Mesh, Triangle, Vec3, vec3};

/// The children of a node, and the triangles of a leaf.
pub(super) const BRANCHES: usize = 4;
/// A ship heels far and trims little, so a long node is seldom cut for its length. Splitting counts x at this weight.
const LENGTH_WEIGHT: f64 = 0.03;
/// Boxes grow by this share of the hull's size, so that single precision cannot put a box and its corners on different
/// sides of the water.
const MARGIN: f64 = 1e-6;
/// Across the hull's diagonal, in the grid that triangles are sorted on.
const CELLS: f64 = 1e9;

/// A hull made ready to float at any attitude.
#[derive(Debug)]
pub struct MomentTree {
    /// From the children of the root down to the leaves.
    tiers: Vec<Tier>,
    /// In the order of the leaves.
    pub(super) triangles: Vec<Triangle>,
    /// The point of the ship from which everything here is measured: mid-hull, which keeps round-off small.
    pub(super) origin: Vec3,
    bounds: Bounds,
    volume: f64,
    /// Room for what a clip finds wet, what it finds cut, and the parents of those.
    pub(super) sieves: RefCell<[Sieve; 3]>,
}

/// The nodes at one depth.
#[derive(Debug)]
struct Tier {
    boxes: Vec<Siblings>,
    moments: Vec<Moments>,
}

/// The boxes of one node's children, by axis. A missing child is NaN, which is neither wet nor cut.
#[derive(Debug)]
struct Siblings {
    centre: [[f32; BRANCHES]; 3],
    /// Half the size of each box.
    reach: [[f32; BRANCHES]; 3],
}

/// A triangle while it is sorted. Its place is on a grid, since whole numbers compare fastest.
struct Item {
    place: [i32; 3],
    triangle: u32,
}

impl MomentTree {
    /// Builds the tree of a closed, outward mesh in O(n log n).
    pub fn new(mesh: &Mesh) -> Self {
        let bounds = mesh.bounds();
        let (origin, per_metre) = (bounds.centre(), CELLS / bounds.size().length());
        let corners = |triangle: u32| mesh.corners(mesh.triangles[triangle as usize]);
        let item = |triangle| {
            let place = Bounds::of(corners(triangle)).centre() - origin;
            Item { place: [place.x * LENGTH_WEIGHT, place.y, place.z].map(|at| (at * per_metre) as i32), triangle }
        };
        let mut items: Vec<_> = (0..mesh.triangles.len() as u32).map(item).collect();
        arrange(&mut items);
        Self::over(items.into_iter().map(|item| corners(item.triangle)).collect(), bounds)
    }

    /// As [`Self::new`] in O(n), for a mesh whose triangles already follow each other along its strakes.
    pub fn in_order(mesh: &Mesh) -> Self {
        Self::over(mesh.triangles.iter().map(|&triangle| mesh.corners(triangle)).collect(), mesh.bounds())
    }

    fn over(mut triangles: Vec<Triangle>, bounds: Bounds) -> Self {
        let (origin, margin) = (bounds.centre(), MARGIN * bounds.size().length());
        triangles.as_flattened_mut().iter_mut().for_each(|corner| *corner = *corner - origin);

        let leaves = || triangles.chunks(BRANCHES);
        let mut boxes: Vec<_> = leaves().map(|leaf| Bounds::of(leaf.as_flattened().iter().copied())).collect();
        let mut moments: Vec<Moments> = leaves().map(|leaf| leaf.iter().copied().map(Moments::of).sum()).collect();
        let mut tiers = Vec::new();
        while moments.len() > 1 {
            let parents = moments.chunks(BRANCHES).map(|children| children.iter().copied().sum()).collect();
            let siblings = boxes.chunks(BRANCHES).map(|children| Siblings::new(children, margin)).collect();
            tiers.insert(0, Tier { boxes: siblings, moments: std::mem::replace(&mut moments, parents) });
            boxes = boxes.chunks(BRANCHES).map(|all| all.iter().copied().fold(Bounds::EMPTY, Bounds::union)).collect();
        }
        let volume = moments.into_iter().sum::<Moments>().cone_to(Vec3::ZERO).volume_6 / 6.0;
        Self { tiers, triangles, origin, bounds, volume, sieves: RefCell::default() }
    }

    /// The hull's box, in the ship's axes.
    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// The volume of the whole hull.
    pub fn volume(&self) -> f64 {
        self.volume
    }

    /// The sum of the nodes wholly under water that stands `level` above [`Self::origin`]. The leaves that it may cut
    /// are left in the last sieve.
    pub(super) fn descend(&self, up: Vec3, level: f64, [wet, cut, parents]: &mut [Sieve; 3]) -> Moments {
        let (spread, up, level) = (single(up.abs()), single(up), level as f32);
        let mut submerged = Moments::default();
        parents.fill(1).offer(0, true);
        for tier in &self.tiers {
            let room = BRANCHES * parents.kept().len();
            let (mut wet_nodes, mut cut_nodes) = (wet.fill(room), cut.fill(room));
            for &parent in parents.kept() {
                let boxes = &tier.boxes[parent as usize];
                let (heights, reaches) = (along(up, &boxes.centre), along(spread, &boxes.reach));
                for child in 0..BRANCHES {
                    let (node, height) = (parent * BRANCHES as u32 + child as u32, heights[child] - level);
                    wet_nodes.offer(node, height < -reaches[child]);
                    cut_nodes.offer(node, height.abs() <= reaches[child]);
                }
            }
            drop((wet_nodes, cut_nodes));
            for &node in wet.kept() {
                submerged += &tier.moments[node as usize];
            }
            std::mem::swap(parents, cut);
        }
        submerged
    }
}

impl Siblings {
    fn new(boxes: &[Bounds], margin: f64) -> Self {
        let mut siblings = Self { centre: [[f32::NAN; BRANCHES]; 3], reach: [[f32::NAN; BRANCHES]; 3] };
        for (child, bounds) in boxes.iter().enumerate() {
            let (centre, reach) = (single(bounds.centre()), single(bounds.size() * 0.5 + vec3(margin, margin, margin)));
            for axis in 0..3 {
                (siblings.centre[axis][child], siblings.reach[axis][child]) = (centre[axis], reach[axis]);
            }
        }
        siblings
    }
}

fn single(vector: Vec3) -> [f32; 3] {
    [vector.x as f32, vector.y as f32, vector.z as f32]
}

/// The dot product of one direction with each of the siblings' vectors.
#[inline]
fn along(direction: [f32; 3], [x, y, z]: &[[f32; BRANCHES]; 3]) -> [f32; BRANCHES] {
    std::array::from_fn(|i| direction[0] * x[i] + direction[1] * y[i] + direction[2] * z[i])
}

/// Orders the triangles so that every node's are neighbours, by splitting across the widest spread at a power of two.
fn arrange(items: &mut [Item]) {
    if items.len() <= BRANCHES {
        return;
    }
    let (mut least, mut most) = ([i32::MAX; 3], [i32::MIN; 3]);
    for item in items.iter() {
        for axis in 0..3 {
            (least[axis], most[axis]) = (least[axis].min(item.place[axis]), most[axis].max(item.place[axis]));
        }
    }
    let axis = (0..3).max_by_key(|&axis| most[axis] - least[axis]).unwrap_or(0);
    let middle = items.len().next_power_of_two() / 2;
    items.select_nth_unstable_by_key(middle, |item| item.place[axis]);
    let (low, high) = items.split_at_mut(middle);
    arrange(low);
    arrange(high);
}
