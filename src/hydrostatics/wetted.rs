//! The wetted surface and the extent of the waterline of a level hull.

use super::immersion::Wetting;
use crate::hull::{Bounds, Mesh};

/// The skin of a hull below a level waterline.
#[derive(Clone, Copy, Debug)]
pub struct Wetted {
    pub area: f64,
    /// The box round the waterline.
    pub waterline: Bounds,
}

impl Wetted {
    /// Visits every triangle once.
    pub fn at(mesh: &Mesh, draught: f64) -> Self {
        let mut wetted = Self { area: 0.0, waterline: Bounds::EMPTY };
        for &triangle in &mesh.triangles {
            let corners = mesh.corners(triangle);
            let heights = corners.map(|corner| corner.z - draught);
            let Some(wetting) = Wetting::of(heights) else { continue };
            let (i, j, k) = wetting.order;
            let (a, ab, ac) = (corners[i], corners[j] - corners[i], corners[k] - corners[i]);
            let mut share = 1.0;
            if wetting.wet_corners < 3 {
                let (s, t) = wetting.crossings(heights);
                wetted.waterline = wetted.waterline.with(a + ab * s).with(a + ac * t);
                share = if wetting.wet_corners == 1 { s * t } else { 1.0 - s * t };
            }
            wetted.area += share * ab.cross(ac).length() / 2.0;
        }
        wetted
    }
}
