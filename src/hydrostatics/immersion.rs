//! The part of a hull below a waterplane, exact for the mesh.
//!
//! The wetted triangles are summed as tetrahedra from an apex in the waterplane, where a lid would add nothing. A corner
//! exactly in the plane counts as dry, so a vertex, an edge or a whole deck there gives the limit from below.

use super::cut::{ALL_WET, Turned, Water, counts_whole};
use super::tips::Tips;
use super::tree::BRANCHES;
use super::{Attitude, MomentTree, Waterplane};
use crate::hull::Vec3;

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
        let water = Water { up: attitude.up, level: level - attitude.up.dot(self.origin) };
        let apex = water.up * water.level;
        let sieves = &mut *self.sieves.borrow_mut();
        let submerged = self.descend(water.up, water.level, sieves);

        // Each index of a cut triangle carries its wet corners in its lowest three bits.
        let [wet, cut, leaves] = sieves;
        let room = BRANCHES * leaves.kept().len();
        let (mut wet_triangles, mut cut_triangles) = (wet.fill(room), cut.fill(room));
        for leaf in leaves.kept() {
            let first = leaf * BRANCHES as u32;
            for (triangle, index) in self.triangles[first as usize..].iter().take(BRANCHES).zip(first..) {
                let corners = water.wet_corners(triangle);
                wet_triangles.offer(index, counts_whole(corners));
                cut_triangles.offer(index << 3 | corners, (1..ALL_WET).contains(&corners));
            }
        }
        drop((wet_triangles, cut_triangles));

        let mut cone = submerged.cone_to(apex);
        for &index in wet.kept() {
            let [a, b, c] = &self.triangles[index as usize];
            let (a, b, c) = (*a - apex, *b - apex, *c - apex);
            cone.add(a.dot(b.cross(c)), a + b + c);
        }
        let mut tips = Tips::new(attitude, water.level);
        let turned = |index: u32| Turned::new(&self.triangles[index as usize >> 3], index & ALL_WET);
        for pair in cut.kept().chunks(2) {
            let one = turned(pair[0]);
            tips.add(one, pair.get(1).map_or(Turned { tip: 0.0, ..one }, |&other| turned(other)));
        }

        let (cut_off, apex) = (tips.cone(), self.origin + apex);
        let (volume, moment) = ((cone.volume_6 + cut_off.volume_6) / 6.0, (cone.moment_24 + cut_off.moment_24) / 24.0);
        Immersion {
            volume,
            buoyancy: if volume > 0.0 { apex + moment / volume } else { apex },
            waterplane: tips.waterplane(apex),
        }
    }
}
