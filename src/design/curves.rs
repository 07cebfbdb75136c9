//! Settings for the approximate GZ curves and the cross curves.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// The estimates behind the GZ curves from main dimensions.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Approximate {
    /// The estimate of the upright metacentric radius; Van der Fleet's by default.
    pub radius: Option<RadiusEstimate>,
    /// The estimate of KB; Pozdyunin's by default.
    pub kb: Option<KbEstimate>,
    /// The watertight volume above the moulded depth; by default, the hull's own.
    #[schemars(range(min = 0, max = 10000000))]
    pub sheer_volume_m3: Option<f64>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum RadiusEstimate {
    #[default]
    VanDerFleet,
    Vlasov,
    Normand,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum KbEstimate {
    #[default]
    Pozdyunin,
    General,
    Normand,
}

/// Asks for KN against displacement.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct CrossCurves {
    /// By default, from 10 % to 90 % of what the whole hull displaces, in steps of 5 %.
    #[schemars(length(max = 100), inner(range(min = 0.000001, max = 100000000)))]
    pub displacements_t: Option<Vec<f64>>,
    /// By default 10°, 20°, 30°, 40°, 50°, 60°, 75° and 90°.
    #[schemars(length(max = 37), inner(range(min = -180, max = 180)))]
    pub heels_deg: Option<Vec<f64>>,
}
