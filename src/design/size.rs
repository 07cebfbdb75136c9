//! How blank dimensions are estimated.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// How the dimensions that the ship leaves blank follow from its type and deadweight.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Size {
    /// By default the regression for a general cargo ship that gives no ratio, and otherwise the ratios.
    pub method: Option<SizeMethod>,
    /// L/B; by default the usual value for the type.
    #[schemars(range(min = 2, max = 15))]
    pub length_to_breadth: Option<f64>,
    /// B/T; by default the usual value for the type.
    #[schemars(range(min = 1, max = 10))]
    pub breadth_to_draught: Option<f64>,
    /// L/D; by default the usual value for the type.
    #[schemars(range(min = 3, max = 30))]
    pub length_to_depth: Option<f64>,
    /// Ships to fit each dimension to.
    #[schemars(length(max = 500))]
    pub fleet: Option<Vec<FleetShip>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum SizeMethod {
    /// Ahmad's power laws for general cargo ships.
    Regression,
    /// The displacement equation, with L/B, B/T and L/D.
    Ratios,
    /// Power laws fitted to the fleet.
    Fleet,
}

/// A ship that has been built. It counts in the fit of each dimension that it gives beside its deadweight.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct FleetShip {
    pub name: Option<String>,
    #[schemars(range(min = 1, max = 700_000))]
    pub deadweight_t: Option<f64>,
    #[schemars(range(min = 0.1, max = 1000))]
    pub length_m: Option<f64>,
    #[schemars(range(min = 0.01, max = 300))]
    pub breadth_m: Option<f64>,
    #[schemars(range(min = 0.01, max = 150))]
    pub depth_m: Option<f64>,
    #[schemars(range(min = 0.001, max = 150))]
    pub draught_m: Option<f64>,
}
