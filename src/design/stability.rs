//! How the stability curves are computed and reported.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Settings for the GZ curve of every condition.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Stability {
    /// The heels to report, which affect no other result; by default every 10° from 0° to 180°.
    #[schemars(length(max = 3601), inner(range(min = -180, max = 180)))]
    pub heels_deg: Option<Vec<f64>>,
    /// Whether the ship trims as it heels; free by default.
    pub trim: Option<Trim>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Trim {
    /// The ship finds its own trim at every heel.
    Free,
    /// The ship keeps the trim that it takes upright.
    Fixed,
}
