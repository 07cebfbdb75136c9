//! The wetted surface and the extent of the waterline of a level hull.

use super::cut::{ALL_WET, Turned, Water, counts_whole};
use crate::hull::{Bounds, Mesh, vec3};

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
        let water = Water { up: vec3(0.0, 0.0, 1.0), level: draught };
        for &triangle in &mesh.triangles {
            let corners @ [a, b, c] = mesh.corners(triangle);
            let share = match water.wet_corners(&corners) {
                0 => continue,
                ALL_WET => 1.0,
                wet_corners => {
                    let Turned { corners: [&a, &b, &c], tip } = Turned::new(&corners, wet_corners);
                    let [s, t] = [b, c].map(|end| (a.z - draught) / (a.z - end.z));
                    wetted.waterline = wetted.waterline.with(a + (b - a) * s).with(a + (c - a) * t);
                    f64::from(counts_whole(wet_corners)) + tip * s * t
                }
            };
            wetted.area += share * (b - a).cross(c - a).length() / 2.0;
        }
        wetted
    }
}
