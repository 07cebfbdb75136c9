//! Words, units and numbers as a reader sees them. Nothing else in the crate holds a sentence or a display unit.

mod catalogue;
mod format;
mod text;
mod unit;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

#[cfg(test)]
pub use catalogue::entries;
pub use catalogue::lookup;
pub use format::{fixed, significant};
pub(crate) use text::text;
pub use text::{Argument, Quote, Text};
pub use unit::{G as GRAVITY, Unit};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Language {
    #[default]
    En,
    Ar,
}

/// The units that are shown. The design and its results are always in SI.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Units {
    #[default]
    Si,
    /// Tonne-force and kgf/cm².
    Technical,
    /// Feet, inches, long tons and ksi.
    Imperial,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, Tsify)]
pub struct Locale {
    pub language: Language,
    pub units: Units,
}
