//! What the ship carries.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// A loading condition: KG alone, which floats level at the ship's draught, or a mass with its centre.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Condition {
    /// What the condition is called.
    pub name: Option<String>,
    /// The mass of the ship and all on board; by default, the displacement at the ship's draught.
    #[schemars(range(min = 0.000001, max = 100000000))]
    pub mass_t: Option<f64>,
    /// The centre of gravity forward of the origin; by default, where the ship floats on an even keel.
    #[schemars(range(min = -2000, max = 2000))]
    pub lcg_m: Option<f64>,
    /// The centre of gravity to port; by default 0, or over the centre of buoyancy if no mass is given.
    #[schemars(range(min = -300, max = 300))]
    pub tcg_m: Option<f64>,
    /// The centre of gravity above the baseline.
    #[schemars(range(min = -150, max = 300))]
    pub kg_m: Option<f64>,
}
