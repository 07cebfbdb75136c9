//! Loads on the hull girder that the user gives in place of a rule's.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Bending moments amidships, and shear forces. Hogging is positive. Those that are missing come from IACS, or from a
/// loading condition whose still-water moment is larger.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Loads {
    /// Still-water moment in hogging.
    #[schemars(range(min = 0, max = 1e9))]
    pub still_hog_knm: Option<f64>,
    /// Still-water moment in sagging, which is negative.
    #[schemars(range(min = -1e9, max = 0))]
    pub still_sag_knm: Option<f64>,
    /// Wave moment in hogging.
    #[schemars(range(min = 0, max = 1e9))]
    pub wave_hog_knm: Option<f64>,
    /// Wave moment in sagging, which is negative.
    #[schemars(range(min = -1e9, max = 0))]
    pub wave_sag_knm: Option<f64>,
    /// The size of the largest still-water shear force; by default the conditions', or else 4 M/L.
    #[schemars(range(min = 0, max = 1e8))]
    pub still_shear_kn: Option<f64>,
    /// The size of the largest wave shear force.
    #[schemars(range(min = 0, max = 1e8))]
    pub wave_shear_kn: Option<f64>,
    /// kT of the classical method, whose still-water moment is Δ L/kT; by default 90 for a frigate, 115 for a tanker
    /// and otherwise 85.
    #[schemars(range(min = 10, max = 1000))]
    pub still_water_divisor: Option<f64>,
    /// From trough to crest, of the wave on which each condition is poised; by default, a twentieth of its length.
    #[schemars(range(min = 0, max = 100))]
    pub wave_height_m: Option<f64>,
    /// The length of that wave; by default, the ship's.
    #[schemars(range(min = 0.01, max = 5000))]
    pub wave_length_m: Option<f64>,
}
