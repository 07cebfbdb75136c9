//! Measures the trial shapes of a fit, without plating each.

use std::array::from_fn;

use super::surface::{Batten, STATIONS, Surface, WET_STRAKES, panel};
use crate::hull::mesh::area_vector;
use crate::hull::vec3;

/// The battens of the seams under water, which serve every shape with the same bilge and profile.
///
/// The volume and its moment are those of the prisms between each triangle and the centreplane. Both are linear in the
/// half-breadths, so each point has a weight in each.
pub struct Mould {
    battens: Vec<Batten>,
    weights: Vec<[[f64; 2]; STATIONS]>,
}

impl Mould {
    pub fn new(surface: &Surface) -> Self {
        let battens = surface.wet_battens();
        let mut weights = vec![[[0.0; 2]; STATIONS]; battens.len()];
        for strake in 0..WET_STRAKES {
            let [lower, upper]: [[_; STATIONS]; 2] =
                [strake, strake + 1].map(|seam| from_fn(|station| (seam, station)));
            for corners in (0..STATIONS - 1).flat_map(|station| panel(&lower, &upper, station)) {
                let [a, b, c] = corners.map(|(seam, station)| vec3(battens[seam].x[station], 0.0, battens[seam].z));
                let third = area_vector([a, b, c]).y / 3.0;
                for (seam, station) in corners {
                    let [volume, moment] = &mut weights[seam][station];
                    *volume += third;
                    *moment += third * (a.x + b.x + c.x + battens[seam].x[station]) / 4.0;
                }
            }
        }
        Self { battens, weights }
    }

    pub fn waterplane(&self, surface: &Surface) -> f64 {
        let waterline = surface.waterline(&self.battens[WET_STRAKES]);
        waterline.windows(2).map(|pair| (pair[1].x - pair[0].x) * (pair[0].y + pair[1].y) / 2.0).sum()
    }

    /// The block coefficient and LCB.
    pub fn buoyancy(&self, surface: &Surface) -> (f64, f64) {
        let (mut volume, mut moment) = (0.0, 0.0);
        for (batten, weights) in self.battens.iter().zip(&self.weights) {
            for (y, weight) in surface.half_breadths(batten).iter().zip(weights) {
                volume += y * weight[0];
                moment += y * weight[1];
            }
        }
        (volume, moment / volume - 0.5)
    }
}
