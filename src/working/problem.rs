//! Why a result cannot be given.

use crate::locale::{Locale, Text, text};

pub type Outcome<T> = Result<T, Problem>;

/// A field of the design, and what is wrong with it.
#[derive(Debug, Clone, PartialEq)]
pub struct Problem {
    /// The JSON pointer of the field; empty for the document as a whole.
    pub pointer: String,
    pub cause: Text,
    /// The field is absent rather than wrong.
    pub missing: bool,
}

impl Problem {
    pub fn at(pointer: impl Into<String>, cause: impl Into<Text>) -> Self {
        Self { pointer: pointer.into(), cause: cause.into(), missing: false }
    }

    pub fn missing(pointer: impl Into<String>) -> Self {
        Self { missing: true, ..Self::at(pointer, "problem.blank") }
    }

    /// The field's label and the cause, as one sentence.
    pub fn to_text(&self) -> Text {
        if self.pointer.is_empty() {
            return self.cause.clone();
        }
        text!("problem.at", field = Text::field(&self.pointer).in_row_of(&self.pointer), cause = self.cause.clone())
    }

    pub fn describe(&self, locale: Locale) -> String {
        locale.say(&self.to_text())
    }
}
