//! The four main dimensions, and the waterways that limit them.

use crate::design::{FleetShip, Ship};
use crate::locale::{Text, Unit};
use crate::working::{Check, Figure, Number, Standing};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Dimension {
    Length,
    Breadth,
    Depth,
    Draught,
}

impl Dimension {
    pub const ALL: [Self; 4] = [Self::Length, Self::Breadth, Self::Depth, Self::Draught];

    pub fn pointer(self) -> &'static str {
        ["/ship/length_m", "/ship/breadth_m", "/ship/depth_m", "/ship/draught_m"][self as usize]
    }

    pub fn symbol(self) -> &'static str {
        ["L", "B", "D", "T"][self as usize]
    }

    pub fn label(self) -> Text {
        Text::field(self.pointer())
    }

    /// The least and the most that its field accepts.
    pub fn bounds(self) -> [f64; 2] {
        [[0.1, 1000.0], [0.01, 300.0], [0.01, 150.0], [0.001, 150.0]][self as usize]
    }

    pub fn of(self, ship: &Ship) -> Option<f64> {
        [ship.length_m, ship.breadth_m, ship.depth_m, ship.draught_m][self as usize]
    }

    /// Deadweight and this dimension, for each ship that gives both.
    pub fn points(self, fleet: &[FleetShip]) -> Vec<[f64; 2]> {
        let of = |ship: &FleetShip| [ship.length_m, ship.breadth_m, ship.depth_m, ship.draught_m][self as usize];
        fleet.iter().filter_map(|ship| Some([ship.deadweight_t?, of(ship)?])).collect()
    }
}

pub const PANAMA_M: [(f64, Standing); 3] =
    [(289.56, Standing::Published), (32.31, Standing::Recalled), (12.04, Standing::Recalled)];
pub const SEAWAY_M: [(f64, Standing); 3] =
    [(225.5, Standing::Published), (23.8, Standing::Recalled), (7.6, Standing::Published)];

/// Overall length, breadth and draught against a waterway's limits.
pub fn route_checks(size: &[Figure; 3], limits: [(f64, Standing); 3]) -> [Check; 3] {
    std::array::from_fn(|index| {
        let (limit, standing) = limits[index];
        let limit = Figure::stated("size.route_limit", ["L_lim", "B_lim", "T_lim"][index], Unit::Metre, limit);
        let key = ["size.route.length", "size.route.breadth", "size.route.draught"][index];
        Check::at_most(key, &size[index], &limit.source("source.route_limits").standing(standing))
    })
}
