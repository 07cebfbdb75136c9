//! Preliminary ship design, from a deadweight to a checked midship section.
//!
//! ```
//! let design = r#"{"plimsoll": 1, "ship": {"length_m": 95}}"#;
//! let results = plimsoll::run(design, Default::default())?;
//! assert_eq!(results["ship"]["length_m"], 95.0);
//! # Ok::<(), plimsoll::Error>(())
//! ```

// Much of the crate serves only the page. The wasm build is where dead code is denied.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod order;

mod locale;

mod working;

mod design;

mod hull;

mod hydrostatics;

mod stability;

mod weight;

mod profile;

mod panel;

mod loads;

mod section;

mod classical;

mod optimise;

mod evaluate;
mod study;

mod chart;

mod view;

#[cfg(not(target_arch = "wasm32"))]
mod cli;
#[cfg(any(test, fuzzing))]
pub mod fuzz;
#[cfg(target_arch = "wasm32")]
mod wasm;

use std::collections::BTreeMap;
use std::fmt;

#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub use cli::command_line;
use design::file;
use evaluate::Session;
use locale::Locale;
use working::{Outcome, Problem};

/// Why a design was refused. It displays as the field's JSON pointer and the cause, in English.
#[derive(Debug, Clone, PartialEq)]
pub struct Error {
    pointer: String,
    cause: String,
}

impl Error {
    fn new(Problem { pointer, cause, .. }: Problem) -> Self {
        Self { pointer, cause: Locale::default().say(&cause) }
    }

    /// The JSON pointer of the field at fault, such as `/ship/breadth_m`; empty if it is the whole document.
    pub fn pointer(&self) -> &str {
        &self.pointer
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let cause = &self.cause;
        match self.pointer() {
            "" => write!(formatter, "{cause}"),
            pointer => write!(formatter, "{pointer}: {cause}"),
        }
    }
}

impl std::error::Error for Error {}

/// Callers may send a refusal between threads.
const _: fn(Error) -> Box<dyn std::error::Error + Send + Sync> = Box::from;

/// The results of a design file. `files` holds the contents of each file that it names and does not embed.
pub fn run(design: &str, files: BTreeMap<String, Vec<u8>>) -> Result<serde_json::Value, Error> {
    open(design, files).and_then(|session| session.results_with_studies()).map_err(Error::new)
}

fn open(design: &str, mut files: file::Files) -> Outcome<Session> {
    let mut document = file::parse(design.as_bytes())?;
    files.extend(file::extract(&mut document)?);
    Ok(Session::new(document, files))
}
