//! What the weight estimates need beyond the main particulars.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Inputs to the estimates of lightship and steel weight.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Weights {
    /// The steel within the lightship; by default, the type's usual share of it.
    #[schemars(range(min = 0.001, max = 100000000))]
    pub steel_t: Option<f64>,
    /// The main engines' maximum continuous rating.
    #[schemars(range(min = 1, max = 300000))]
    pub power_kw: Option<f64>,
    /// The steel that high-tensile grades save, in Čudina's method; 0 by default.
    #[schemars(range(min = 0, max = 30))]
    pub high_tensile_saving_percent: Option<f64>,
    /// All the steel over that of the midship section carried along the whole length; 1.4 by default.
    #[schemars(range(min = 0.5, max = 3))]
    pub section_factor: Option<f64>,
    /// Erections as wide as the ship.
    #[schemars(length(max = 50))]
    pub superstructures: Option<Vec<Erection>>,
    /// Narrower erections.
    #[schemars(length(max = 50))]
    pub deckhouses: Option<Vec<Erection>>,
    pub parent: Option<ParentShip>,
}

/// One tier of a structure above the deck.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Erection {
    #[schemars(range(min = 0, max = 1000))]
    pub length_m: Option<f64>,
    #[schemars(range(min = 0, max = 60))]
    pub height_m: Option<f64>,
}

/// A similar ship whose steel weight is known.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct ParentShip {
    #[schemars(range(min = 0.1, max = 1000))]
    pub length_m: Option<f64>,
    #[schemars(range(min = 0.1, max = 300))]
    pub breadth_m: Option<f64>,
    #[schemars(range(min = 0.1, max = 150))]
    pub depth_m: Option<f64>,
    /// By default, that of the new ship.
    #[schemars(range(min = 0.1, max = 1))]
    pub block_coefficient: Option<f64>,
    #[schemars(range(min = 0.001, max = 100000000))]
    pub steel_t: Option<f64>,
}
