//! Loads on the hull girder that the user gives in place of a rule's.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Bending moments amidships. Hogging is positive, and those that are missing come from IACS.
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
}
