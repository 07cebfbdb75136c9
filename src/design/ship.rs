//! The ship's main particulars.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Main particulars. Those that are missing come from an imported hull, or else from the type and deadweight.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Ship {
    /// What the ship is built for.
    #[serde(rename = "type")]
    pub kind: Option<ShipType>,
    /// Cargo, fuel, stores and people, at the design draught.
    #[schemars(range(min = 1, max = 700_000))]
    pub deadweight_t: Option<f64>,
    /// Deadweight over displacement; by default the usual value for the type.
    #[schemars(range(min = 0.05, max = 0.95))]
    pub deadweight_coefficient: Option<f64>,
    /// Service speed.
    #[schemars(range(min = 1, max = 60))]
    pub speed_kn: Option<f64>,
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

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum ShipType {
    GeneralCargo,
    Coaster,
    BulkCarrier,
    OreCarrier,
    Tanker,
    ProductTanker,
    ChemicalTanker,
    GasCarrier,
    Container,
    Reefer,
    RoRo,
    Ferry,
    Passenger,
    Supply,
    Tug,
    Trawler,
    Research,
    Frigate,
    Yacht,
}
