//! The working of one figure, as the page shows it.

use serde::Serialize;
use tsify::Tsify;

use super::{Links, Shown};
use crate::locale::{Locale, Text, lookup};
use crate::working::{Origin, Standing, symbol_mathml};

#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct Working {
    pub figure: Shown,
    /// MathML: the formula, or just the symbol of a value that was typed or stated. It holds nothing that a user typed.
    pub formula: String,
    /// MathML: the formula with this design's numbers, in SI.
    pub numbers: Option<String>,
    /// The figures in the formula. Each id opens its own working.
    pub inputs: Vec<Shown>,
    /// The pointer of the field that gives or overrides it.
    pub field: Option<String>,
    pub about: Option<&'static str>,
    pub source: String,
    /// Where the method holds.
    pub range: Option<&'static str>,
    pub standing: Option<String>,
    /// The formula is a reading of damaged print, or was not confirmed against its source.
    pub uncertain: bool,
    pub warnings: Vec<String>,
}

impl Links {
    /// The working of a displayed figure. `id>2` is that of its third input, and so on down.
    pub fn working(&self, id: &str, locale: Locale) -> Option<Working> {
        let mut steps = id.split('>');
        let first = self.figures.get(steps.next()?)?;
        let figure =
            steps.try_fold(first, |figure, step| Some(&figure.inputs().get(step.parse::<usize>().ok()?)?.1))?;
        let (formula, numbers) = match figure.origin {
            Origin::Formula(..) => figure.typeset().map(|set| (set.symbols, Some(set.numbers)))?,
            _ => (symbol_mathml(figure.symbol), None),
        };
        let named = figure.inputs().iter().enumerate().filter(|(_, (_, input))| !input.symbol.is_empty());
        let remark = |kind| lookup(&format!("{}.{kind}", figure.key), locale.language);
        let source = match (figure.source, &figure.from, &figure.origin) {
            (Some(source), ..) => Text::from(source),
            (_, Some(from), _) => from.clone(),
            (.., Origin::Typed) => "source.typed".into(),
            _ => "source.definition".into(),
        };
        let standing = match figure.standing {
            Standing::Published => numbers.is_some().then_some("standing.published"),
            Standing::Corrected => Some("standing.corrected"),
            Standing::Reading => Some("standing.reading"),
            Standing::Recalled => Some("standing.recalled"),
        };
        Some(Working {
            figure: Shown::new(id.to_owned(), figure, locale),
            formula,
            numbers,
            inputs: named.map(|(index, (_, input))| Shown::new(format!("{id}>{index}"), input, locale)).collect(),
            field: figure.field.clone(),
            about: remark("about"),
            source: locale.say(&source),
            range: remark("range"),
            standing: standing.map(|key| locale.say(&key.into())),
            uncertain: matches!(figure.standing, Standing::Reading | Standing::Recalled),
            warnings: figure.warnings.iter().map(|warning| locale.say(warning)).collect(),
        })
    }
}
