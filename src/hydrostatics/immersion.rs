//! The part of a hull below a waterplane, exact for the mesh.
//!
//! The wetted triangles are summed as tetrahedra from an apex in the waterplane, where a lid would add nothing. A corner
//! exactly in the plane counts as dry, so a vertex, an edge or a whole deck there gives the limit from below.

use super::moments::{Cone, Moments};
use super::waterplane::EdgeSums;
use super::{Attitude, MomentTree, Waterplane};
use crate::hull::{Triangle, Vec3};

/// What a hull displaces.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Immersion {
    pub volume: f64,
    /// The centre of buoyancy B, in the ship's axes.
    pub buoyancy: Vec3,
    pub waterplane: Waterplane,
}

impl MomentTree {
    /// Immerses the hull until the water stands `level` above the ship's origin, measured vertically.
    pub fn immerse(&self, attitude: &Attitude, level: f64) -> Immersion {
        let (up, spread) = (attitude.up, attitude.up.abs());
        let level = level - up.dot(self.origin);
        let mut clipper =
            Clipper { attitude, level, apex: up * level, cone: Cone::default(), edges: EdgeSums::default() };
        let mut submerged = Moments::default();
        let mut index = 0;
        while let Some(node) = self.nodes.get(index) {
            let (height, reach) = (node.centre.dot(up) - level, node.reach.dot(spread));
            if height.abs() <= reach {
                for triangle in &self.triangles[node.triangles.start as usize..node.triangles.end as usize] {
                    clipper.add(triangle);
                }
                index += 1;
            } else {
                if height < 0.0 {
                    submerged += &self.moments[index];
                }
                index = node.next as usize;
            }
        }

        let (whole, clipped) = (submerged.cone_to(clipper.apex), clipper.cone);
        let volume = (whole.volume_6 + clipped.volume_6) / 6.0;
        let moment = (whole.moment_24 + clipped.moment_24) / 24.0;
        let apex = self.origin + clipper.apex;
        Immersion {
            volume,
            buoyancy: if volume > 0.0 { apex + moment / volume } else { apex },
            waterplane: clipper.edges.finish(|x, y| apex + attitude.forward * x + attitude.port * y),
        }
    }
}

/// Sums the wetted parts of single triangles.
struct Clipper<'a> {
    attitude: &'a Attitude,
    level: f64,
    apex: Vec3,
    cone: Cone,
    edges: EdgeSums,
}

impl Clipper<'_> {
    #[inline]
    fn add(&mut self, triangle: &Triangle) {
        let height = |corner: usize| triangle[corner].dot(self.attitude.up) - self.level;
        let heights = [height(0), height(1), height(2)];
        let Some(wetting) = Wetting::of(heights) else { return };
        let (i, j, k) = wetting.order;
        let (a, b, c) = (triangle[i] - self.apex, triangle[j] - self.apex, triangle[k] - self.apex);
        let volume_6 = a.dot(b.cross(c));
        if wetting.wet_corners > 1 {
            self.cone.add(volume_6, a + b + c);
        }
        if wetting.wet_corners == 3 {
            return;
        }
        // The water cuts off the tip (a, p, q): all that is wet, or all that is dry.
        let (s, t) = wetting.crossings(heights);
        let (p, q) = (a + (b - a) * s, a + (c - a) * t);
        let in_plane = |point: Vec3| [point.dot(self.attitude.forward), point.dot(self.attitude.port)];
        if wetting.wet_corners == 1 {
            self.cone.add(s * t * volume_6, a + p + q);
            self.edges.add(in_plane(q), in_plane(p));
        } else {
            self.cone.add(-s * t * volume_6, a + p + q);
            self.edges.add(in_plane(p), in_plane(q));
        }
    }
}

/// How the water meets a triangle that is not wholly dry.
pub(super) struct Wetting {
    pub wet_corners: u8,
    /// The corners in their own cyclic order, starting from the one that is alone on its side of the water.
    pub order: (usize, usize, usize),
}

impl Wetting {
    /// From the corners' heights above the water.
    #[inline]
    pub fn of([a, b, c]: [f64; 3]) -> Option<Self> {
        let (a, b, c) = (a < 0.0, b < 0.0, c < 0.0);
        let order = if b == c {
            (0, 1, 2)
        } else if a == c {
            (1, 2, 0)
        } else {
            (2, 0, 1)
        };
        (a | b | c).then_some(Self { wet_corners: u8::from(a) + u8::from(b) + u8::from(c), order })
    }

    /// How far along the two edges from the lone corner the water lies, as fractions.
    #[inline]
    pub fn crossings(&self, heights: [f64; 3]) -> (f64, f64) {
        let (i, j, k) = self.order;
        (heights[i] / (heights[i] - heights[j]), heights[i] / (heights[i] - heights[k]))
    }
}
