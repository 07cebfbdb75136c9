//! What a form needs to know about a field.

use serde::Serialize;
use tsify::Tsify;

use super::schema::Rule;
use crate::locale::{Locale, Text, Unit, lookup, text};

#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct FieldInfo {
    /// From the message `field.<path>`, where the path is the pointer without its list indices.
    pub label: String,
    /// From the message `field.<path>.help`, if there is one.
    pub help: Option<String>,
    /// The JSON Schema type.
    pub kind: &'static str,
    /// The symbol of the unit that is shown.
    pub unit: &'static str,
    /// The limits, in the stored unit.
    pub min: Option<f64>,
    pub max: Option<f64>,
    /// Each value that may be chosen, and its label from the message `field.<path>.<value>`.
    pub choices: Vec<(&'static str, String)>,
}

impl FieldInfo {
    pub fn at(pointer: &str, locale: Locale) -> Option<Self> {
        let (rule, label) = (Rule::at(pointer)?, Text::field(pointer));
        let choice = |value| (value, locale.say(&text!(format!("{}.{value}", label.key))));
        Some(Self {
            label: if label.arguments.is_empty() { locale.say(&label) } else { format!("⟦field{pointer}⟧") },
            help: lookup(&format!("{}.help", label.key), locale.language).map(str::to_owned),
            kind: rule.kind(),
            unit: locale.symbol(Unit::of(pointer)),
            min: rule.limit("minimum"),
            max: rule.limit("maximum"),
            choices: rule.choices().into_iter().map(choice).collect(),
        })
    }
}
