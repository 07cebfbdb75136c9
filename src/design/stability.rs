//! How the stability curves are computed and reported.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::curves::{Approximate, CrossCurves};

/// Settings for the GZ curve of every condition.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Stability {
    /// The heels to report, which affect no other result; by default every 10° from 0° to 180°.
    #[schemars(length(max = 3601), inner(range(min = -180, max = 180)))]
    pub heels_deg: Option<Vec<f64>>,
    /// Whether the ship trims as it heels; free by default.
    pub trim: Option<Trim>,
    pub approximate: Option<Approximate>,
    pub cross_curves: Option<CrossCurves>,
    /// Openings that cannot be closed weathertight. The first to go under sets the flooding angle.
    #[schemars(length(max = 200))]
    pub openings: Option<Vec<Opening>>,
    /// The profile above the water. With it, the weather criterion is checked.
    pub windage: Option<Windage>,
    /// The shape of the bilges, for the weather criterion; round by default.
    pub bilge: Option<Bilge>,
    /// The total area of the bilge keels and any bar keel of a round-bilged ship; 0 by default.
    #[schemars(range(min = 0, max = 10000))]
    pub bilge_keel_area_m2: Option<f64>,
    /// Asks for the limiting KG at each of these draughts.
    #[schemars(length(min = 1, max = 100), inner(range(min = 0.001, max = 150)))]
    pub limiting_kg_draughts_m: Option<Vec<f64>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Trim {
    /// The ship finds its own trim at every heel.
    Free,
    /// The ship keeps the trim that it takes upright.
    Fixed,
}

/// The lowest point of an opening. It is not mirrored.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Opening {
    /// What the opening is called.
    pub name: Option<String>,
    /// Forward of the origin.
    #[schemars(range(min = -2000, max = 2000))]
    pub x_m: Option<f64>,
    /// To port of the centreline.
    #[schemars(range(min = -300, max = 300))]
    pub y_m: Option<f64>,
    /// Above the baseline.
    #[schemars(range(min = -150, max = 300))]
    pub z_m: Option<f64>,
}

/// What a beam wind acts on. It is used as given at every draught.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Windage {
    /// The projected lateral area of the ship and its deck cargo above the waterline.
    #[schemars(range(min = 0.0001, max = 100000))]
    pub area_m2: Option<f64>,
    /// The height of that area's centre above the centre of the underwater profile, or above half the draught.
    #[schemars(range(min = 0.001, max = 200))]
    pub lever_m: Option<f64>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Bilge {
    /// The roll is damped by any bilge keels.
    Round,
    /// The roll is damped by the bilges themselves.
    Sharp,
}
