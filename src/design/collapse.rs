//! How the collapse of the hull girder is found and checked.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// The check is that the still-water moment and the factored wave moment are within the factored ultimate moment.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Collapse {
    /// Members only yield, so that the ultimate moment tends to the plastic one. False by default.
    pub ignore_buckling: Option<bool>,
    /// Multiplies the still-water moment; 1 by default.
    #[schemars(range(min = 0.1, max = 5))]
    pub still_factor: Option<f64>,
    /// Multiplies the wave moment; 1.2 by default.
    #[schemars(range(min = 0.1, max = 5))]
    pub wave_factor: Option<f64>,
    /// Divides the ultimate moment; 1.1 by default.
    #[schemars(range(min = 0.1, max = 5))]
    pub resistance_factor: Option<f64>,
    /// Divides it again in hogging, for the bending of the double bottom; 1.1 by default.
    #[schemars(range(min = 0.1, max = 5))]
    pub hog_factor: Option<f64>,
    /// Divides it again in sagging; 1 by default.
    #[schemars(range(min = 0.1, max = 5))]
    pub sag_factor: Option<f64>,
}
