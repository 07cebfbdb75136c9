//! What a search has found. One worker searches and another shows it, so it passes through the page as plain data.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::design::file::to_json;
use crate::locale::{Text, Unit, text};
use crate::optimise::Search;
use crate::working::Check;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum SearchState {
    Running,
    Settled,
    Cancelled,
    /// The inputs have changed since the search began.
    Outdated,
}

/// A design on the front.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub struct FrontPoint {
    pub weight_kg_m: f64,
    pub cost_eur_m: f64,
    pub inertia_m4: f64,
    /// As JSON.
    pub section: String,
}

/// The check that no design within the bounds passes, at the nearest that the search came.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Blocker {
    key: String,
    value: f64,
    limit: f64,
    #[tsify(type = "string")]
    unit: Unit,
    margin_percent: f64,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Found {
    pub state: SearchState,
    /// The fraction of the search that is done.
    pub progress: f64,
    /// From the lightest to the heaviest.
    pub front: Vec<FrontPoint>,
    #[tsify(optional)]
    pub blocker: Option<Blocker>,
}

impl Found {
    pub fn new(search: &Search, state: SearchState) -> Self {
        let points = search.front().iter().map(|candidate| FrontPoint {
            weight_kg_m: candidate.weight_kg_m,
            cost_eur_m: candidate.cost_eur_m,
            inertia_m4: candidate.inertia_m4,
            section: to_json(&candidate.section).to_string(),
        });
        let mut front: Vec<_> = points.collect();
        front.sort_by(|a, b| a.weight_kg_m.total_cmp(&b.weight_kg_m));
        let is_blocked = state == SearchState::Settled && front.is_empty();
        let blocker = is_blocked.then(|| search.blocker()).flatten().as_ref().map(Blocker::new);
        Self { state, progress: search.progress(), front, blocker }
    }
}

impl FrontPoint {
    pub(super) fn at(&self) -> [f64; 2] {
        [self.weight_kg_m, self.cost_eur_m]
    }
}

impl Blocker {
    fn new(check: &Check) -> Self {
        let (value, limit, unit) = (check.value.value, check.limit.value, check.limit.unit);
        Self { key: check.key.into(), value, limit, unit, margin_percent: check.margin().value }
    }

    pub(super) fn words(&self) -> Text {
        text!(
            "front.blocked",
            check = text!(self.key.clone()),
            value = (self.value, self.unit),
            limit = (self.limit, self.unit),
            shortfall = ((-10.0 * self.margin_percent).ceil() / 10.0, Unit::Percent)
        )
    }
}
