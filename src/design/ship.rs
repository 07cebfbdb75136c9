//! The ship's main particulars.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Main particulars. Those that are missing come from an imported hull.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Ship {
    /// Length between perpendiculars.
    #[schemars(range(min = 0.1, max = 1000))]
    pub length_m: Option<f64>,
    /// Moulded breadth.
    #[schemars(range(min = 0.01, max = 300))]
    pub breadth_m: Option<f64>,
    /// Moulded depth at side, amidships.
    #[schemars(range(min = 0.01, max = 150))]
    pub depth_m: Option<f64>,
    /// Design draught, from the baseline.
    #[schemars(range(min = 0.001, max = 150))]
    pub draught_m: Option<f64>,
    /// Block coefficient at the design draught.
    #[schemars(range(min = 0.1, max = 1))]
    pub block_coefficient: Option<f64>,
    /// Waterplane coefficient at the design draught.
    #[schemars(range(min = 0.3, max = 1))]
    pub waterplane_coefficient: Option<f64>,
    /// Density of the water; 1.025 by default.
    #[schemars(range(min = 0.5, max = 2))]
    pub water_density_t_m3: Option<f64>,
}
