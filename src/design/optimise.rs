//! What the search for a lighter or cheaper section may vary.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// The bounds of the search. A plate without stiffeners stays without, and only its thickness varies.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Optimise {
    /// The same seed gives the same front; 1 by default.
    #[schemars(range(min = 0, max = 1_000_000_000))]
    pub seed: Option<u32>,
    /// Plates are tried in steps of 0.5 mm from this thickness; 8 by default.
    #[schemars(range(min = 1, max = 100))]
    pub least_thickness_mm: Option<f64>,
    /// 40 by default.
    #[schemars(range(min = 1, max = 100))]
    pub greatest_thickness_mm: Option<f64>,
    /// The closest that stiffeners may stand; 0.4 by default.
    #[schemars(range(min = 0.1, max = 5))]
    pub least_spacing_m: Option<f64>,
    /// The furthest apart that stiffeners may stand; 1 by default.
    #[schemars(range(min = 0.1, max = 5))]
    pub greatest_spacing_m: Option<f64>,
    /// Flat bars may be used; true by default.
    pub flat_bars: Option<bool>,
    /// Bulb flats may be used; true by default.
    pub bulbs: Option<bool>,
    /// Angles may be used; true by default.
    pub angles: Option<bool>,
    /// Tees may be used; true by default.
    pub tees: Option<bool>,
    /// Tees and angles built up from plate are tried as well as the catalogue's; false by default.
    pub built_up: Option<bool>,
    /// Only these profiles are tried, whatever shapes are allowed.
    #[schemars(length(max = 200))]
    pub profiles: Option<Vec<String>>,
}
