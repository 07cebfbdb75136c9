//! Results that a student works out before the page shows them.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// A question for practice. It changes no result, and only hides some from view until they are answered.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Exercise {
    /// What the student is asked, in the teacher's words.
    pub question: Option<String>,
    /// How far an answer may be from the result, as a share of the result; 2 by default.
    #[schemars(range(min = 0, max = 100))]
    pub tolerance_percent: Option<f64>,
    #[schemars(length(max = 20))]
    pub results: Option<Vec<AskedResult>>,
}

/// Where on the page a result is shown.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(deny_unknown_fields)]
pub struct AskedResult {
    /// The step, such as `stability`.
    pub step: String,
    /// The card and the figure on it, as the page writes them when the figure is chosen.
    pub figure: String,
    /// What was chosen on that step, such as the `condition`, counted from 0, or the `heel_deg`.
    #[serde(default)]
    pub focus: Option<BTreeMap<String, f64>>,
}
