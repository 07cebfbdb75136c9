//! Everything that a design gives, as `plimsoll run --json` prints it.

use serde::Serialize;
use serde_json::{Map, Value};

use super::Session;
use super::loads::if_given;
use crate::design::file::drop_nulls;
use crate::locale::text;
use crate::working::{Outcome, Problem};

type Part = fn(&Session) -> Outcome<Value>;

/// The parts of the results. Their names, and those within them, are a promise to the programs that read them.
const PARTS: &[(&str, Part)] = &[
    ("ship", |session| json(session.ship_results()?)),
    ("size", |session| json(session.size_results()?)),
    ("weights", |session| json(session.wanted("/weights", session.weights_results())?)),
    ("import_notes", |session| json(session.import_notes())),
    ("hull", |session| json(session.of_hull("/hull", session.hull_size())?)),
    ("hydrostatics", |session| json(session.of_hull("/hydrostatics", session.hydrostatics())?)),
    ("hydrostatic_table", |session| {
        json(session.asks_for_hydrostatic_table().then(|| session.hydrostatic_table()).transpose()?)
    }),
    ("conditions", |session| json(session.condition_results()?)),
    ("proposal_refused", |session| json(session.proposal_refused())),
    ("limiting_kg", |session| json(session.limiting_kg_results()?)),
    ("cross_curves", |session| json(session.cross_curves()?)),
    ("loads", |session| json(if_given(session.loads_results())?)),
    ("section", |session| json(if_given(session.section_results())?)),
    ("classical", |session| json(session.asks_for_classical().then(|| session.classical_results()).transpose()?)),
    ("panel", |session| json(session.panel_results()?)),
];

impl Session {
    pub fn results(&self) -> Outcome<Value> {
        self.some_results(|_| true)
    }

    /// The parts of the results whose names are wanted. The others are not computed.
    pub fn some_results(&self, wanted: impl Fn(&str) -> bool) -> Outcome<Value> {
        self.whole_document()?;
        let parts =
            PARTS.iter().filter(|(name, _)| wanted(name)).map(|(name, part)| Ok((name.to_string(), part(self)?)));
        let mut results = Value::Object(parts.collect::<Outcome<Map<_, _>>>()?);
        drop_nulls(&mut results);
        find_null(&results).map_or(Ok(results), |pointer| Err(not_finite(pointer)))
    }

    /// A result is left out when an input is missing, unless the design asks for it by having the part at `pointer`.
    pub(super) fn wanted<T>(&self, pointer: &str, outcome: Outcome<T>) -> Outcome<Option<T>> {
        let asked = self.document().pointer(pointer).is_some_and(|part| !part.is_null());
        match outcome {
            Err(problem) if problem.missing && !asked => Ok(None),
            outcome => outcome.map(Some),
        }
    }
}

fn json(part: impl Serialize) -> Outcome<Value> {
    serde_json::to_value(part).map_err(|error| not_finite(error.to_string()))
}

fn not_finite(name: String) -> Problem {
    Problem::at("", text!("problem.not_finite", name = name))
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
