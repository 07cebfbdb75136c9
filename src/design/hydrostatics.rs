//! The request for a hydrostatic table.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Asks for the hydrostatic table, even when it is empty.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct HydrostaticTable {
    /// The draughts of the rows; by default, round steps from the keel to the deck.
    #[schemars(length(max = 200), inner(range(min = 0.001, max = 150)))]
    pub draughts_m: Option<Vec<f64>>,
}
