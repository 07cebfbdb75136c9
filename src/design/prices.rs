//! What steel and work cost.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// The prices behind the cost of the midship section.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Prices {
    /// Steel for plates and frames; 0.8 by default.
    #[schemars(range(min = 0.001, max = 1000))]
    pub plate_eur_kg: Option<f64>,
    /// Steel for stiffeners; 1.6 by default.
    #[schemars(range(min = 0, max = 1000))]
    pub stiffener_eur_kg: Option<f64>,
    /// The weight of plate that costs as much as an hour's work; 80 by default.
    #[schemars(range(min = 0, max = 10_000))]
    pub labour_kg_h: Option<f64>,
    /// Hours to fit and weld a metre of stiffener with a web 10 mm thick; 2.5 by default.
    #[schemars(range(min = 0, max = 100))]
    pub welding_h_m: Option<f64>,
    /// Hours to prepare a square metre of plate 10 mm thick; 0.15 by default.
    #[schemars(range(min = 0, max = 100))]
    pub plating_h_m2: Option<f64>,
    /// Energy, gas and wire for a metre of stiffener with a web 10 mm thick; 2 by default.
    #[schemars(range(min = 0, max = 1000))]
    pub consumables_eur_m: Option<f64>,
}
