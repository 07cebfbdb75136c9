//! The ship's main particulars: as typed, or else inherited.

use serde::Serialize;

use super::{Session, part};
use crate::design::Ship;
use crate::working::{Figure, Outcome};

const SEA_WATER_T_M3: f64 = 1.025;

#[derive(Debug, Serialize)]
pub struct ShipResults {
    length_m: Option<Figure>,
    breadth_m: Option<Figure>,
    depth_m: Option<Figure>,
    draught_m: Option<Figure>,
    block_coefficient: Option<Figure>,
    waterplane_coefficient: Option<Figure>,
}

impl Session {
    fn typed(&self, pick: impl FnOnce(&Ship) -> Option<f64>) -> Outcome<Option<f64>> {
        Ok(part!(self, ship)?.as_ref().and_then(pick))
    }

    pub fn length(&self) -> Outcome<Figure> {
        Figure::required(self.typed(|ship| ship.length_m)?, "/ship/length_m", "L")
    }

    pub fn breadth(&self) -> Outcome<Figure> {
        Figure::required(self.typed(|ship| ship.breadth_m)?, "/ship/breadth_m", "B")
    }

    pub fn depth(&self) -> Outcome<Figure> {
        Figure::required(self.typed(|ship| ship.depth_m)?, "/ship/depth_m", "D")
    }

    pub fn draught(&self) -> Outcome<Figure> {
        Figure::required(self.typed(|ship| ship.draught_m)?, "/ship/draught_m", "T")
    }

    pub fn block_coefficient(&self) -> Outcome<Figure> {
        Figure::required(self.typed(|ship| ship.block_coefficient)?, "/ship/block_coefficient", "C_b")
    }

    pub fn waterplane_coefficient(&self) -> Outcome<Figure> {
        Figure::required(self.typed(|ship| ship.waterplane_coefficient)?, "/ship/waterplane_coefficient", "C_w")
    }

    pub fn water_density(&self) -> Outcome<Figure> {
        let given = self.typed(|ship| ship.water_density_t_m3)?;
        Ok(Figure::or_default(given, SEA_WATER_T_M3, "/ship/water_density_t_m3", "ρ"))
    }

    pub(super) fn ship_results(&self) -> ShipResults {
        ShipResults {
            length_m: self.length().ok(),
            breadth_m: self.breadth().ok(),
            depth_m: self.depth().ok(),
            draught_m: self.draught().ok(),
            block_coefficient: self.block_coefficient().ok(),
            waterplane_coefficient: self.waterplane_coefficient().ok(),
        }
    }
}
