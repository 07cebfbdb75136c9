//! Everything that a design gives, as `plimsoll run --json` prints it.

use std::rc::Rc;

use serde::Serialize;
use serde_json::Value;

use super::Session;
use super::hull::HullSize;
use super::loads::{LoadsResults, if_given};
use super::section::SectionResults;
use super::ship::ShipResults;
use super::stability::ConditionResults;
use crate::design::file::drop_nulls;
use crate::hydrostatics::Hydrostatics;
use crate::locale::text;
use crate::working::{Outcome, Problem};

/// The names here are a promise to the programs that read them.
#[derive(Serialize)]
pub struct Results {
    ship: ShipResults,
    hull: Option<HullSize>,
    hydrostatics: Option<Rc<Hydrostatics>>,
    conditions: Option<Vec<ConditionResults>>,
    loads: Option<LoadsResults>,
    section: Option<SectionResults>,
}

impl Session {
    pub fn results(&self) -> Outcome<Results> {
        if let Some(problem) = self.problems().first() {
            return Err(problem.clone());
        }
        Ok(Results {
            ship: self.ship_results()?,
            hull: self.wanted("/hull", self.hull_size())?,
            hydrostatics: self.wanted("/hydrostatics", self.hydrostatics())?,
            conditions: self.condition_results()?,
            loads: if_given(self.loads_results())?,
            section: if_given(self.section_results())?,
        })
    }

    /// A result is left out when an input is missing, unless the design asks for it by having the part at `pointer`.
    pub(super) fn wanted<T>(&self, pointer: &str, outcome: Outcome<T>) -> Outcome<Option<T>> {
        let asked = self.document().pointer(pointer).is_some_and(|part| !part.is_null());
        match outcome {
            Err(problem) if problem.missing && !asked => Ok(None),
            outcome => outcome.map(Some),
        }
    }

    pub fn results_json(&self) -> Outcome<Value> {
        let not_finite = |name: String| Problem::at("", text!("problem.not_finite", name = name));
        let mut json = serde_json::to_value(self.results()?).map_err(|error| not_finite(error.to_string()))?;
        drop_nulls(&mut json);
        find_null(&json).map_or(Ok(json), |pointer| Err(not_finite(pointer)))
    }
}

/// JSON writes a number that is not finite as null.
fn find_null(json: &Value) -> Option<String> {
    match json {
        Value::Null => Some(String::new()),
        Value::Array(items) => items.iter().find_map(find_null),
        Value::Object(fields) => fields.iter().find_map(|(name, field)| Some(format!("/{name}{}", find_null(field)?))),
        _ => None,
    }
}
