//! What a search has found. One worker searches and another shows it, so it passes through the page as plain data.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::design::file::to_json;
use crate::optimise::Search;
use crate::order::Order;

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

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Found {
    pub state: SearchState,
    /// The fraction of the search that is done.
    pub progress: f64,
    /// From the lightest to the heaviest.
    pub front: Vec<FrontPoint>,
    /// If no design within the bounds passes, the section that came nearest, as JSON.
    #[tsify(optional)]
    pub nearest_miss: Option<String>,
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
        front.order_by(|point| point.weight_kg_m);
        let nearest_miss = search.nearest_miss().filter(|_| state == SearchState::Settled);
        let nearest_miss = nearest_miss.map(|section| to_json(section).to_string());
        Self { state, progress: search.progress(), front, nearest_miss }
    }
}

impl FrontPoint {
    pub(super) fn at(&self) -> [f64; 2] {
        [self.weight_kg_m, self.cost_eur_m]
    }
}
