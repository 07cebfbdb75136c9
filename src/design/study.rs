//! A sweep of one input.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Varies one numeric input in even steps, and gathers some results at each.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(deny_unknown_fields)]
pub struct Study {
    /// The JSON pointer of the input in the design, such as `/ship/breadth_m`.
    pub input: String,
    /// The first value, in the input's unit; by default 10 % below its present value.
    #[serde(default)]
    pub from: Option<f64>,
    /// The last value; by default 10 % above the present one.
    #[serde(default)]
    pub to: Option<f64>,
    /// How many values; 5 by default.
    #[serde(default)]
    #[schemars(range(min = 2, max = 10_000))]
    pub points: Option<u32>,
    /// JSON pointers into the results, each of a number or of a curve such as `/conditions/0/gz_m`.
    #[schemars(length(min = 1, max = 12))]
    pub results: Vec<String>,
}
