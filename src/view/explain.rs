//! The working of one figure, as the page shows it.

use serde::Serialize;
use tsify::Tsify;

use super::{Links, Shown};
use crate::locale::{Locale, Text, lookup};
use crate::working::{Figure, Origin, Standing, symbol_mathml};

#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct Working {
    pub figure: Shown,
    /// MathML: the formula, or just the symbol of a value that was typed or stated. It holds nothing that a user typed.
    pub formula: String,
    /// MathML: the formula with this design's numbers, in SI.
    pub numbers: Option<String>,
    /// Each symbol that the reader sees in another unit than `numbers` has, with its value in both.
    pub conversions: Vec<(&'static str, String)>,
    /// The figures in the formula. Each id opens its own working.
    pub inputs: Vec<Shown>,
    /// The pointer of the field that gives or overrides it.
    pub field: Option<String>,
    pub about: Option<&'static str>,
    pub source: String,
    /// Where the method holds.
    pub range: String,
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
        let source = match (figure.source, &figure.from, &figure.origin) {
            (Some(source), ..) => Text::from(source),
            (_, Some(from), _) => from.clone(),
            (.., Origin::Typed) => "source.typed".into(),
            (.., Origin::Stated) => "source.given".into(),
            _ => "source.definition".into(),
        };
        // The terms of a sum are all in the unit of their total.
        let converted = named.clone().map(|(_, (_, input))| input).filter(|_| !figure.is_sum());
        let converted = converted.chain([figure]).filter(|_| numbers.is_some());
        let conversions = converted.filter_map(|figure| conversion(figure, locale)).collect();
        let working = Working {
            figure: Shown::new(id.to_owned(), figure, locale),
            formula,
            numbers,
            conversions,
            inputs: named.map(|(index, (_, input))| Shown::new(format!("{id}>{index}"), input, locale)).collect(),
            field: figure.field.clone(),
            about: remark(figure.key, "about", locale),
            source: locale.say(&source),
            range: range(figure, locale),
            standing: standing(figure).map(|key| locale.say(&key.into())),
            uncertain: matches!(figure.standing, Standing::Reading | Standing::Recalled),
            warnings: figure.warnings.iter().map(|warning| locale.say(warning)).collect(),
        };
        Some(self.mask_working(working, figure, locale))
    }
}

fn remark(key: &str, kind: &str, locale: Locale) -> Option<&'static str> {
    lookup(&format!("{key}.{kind}"), locale.language)
}

fn conversion(figure: &Figure, locale: Locale) -> Option<(&'static str, String)> {
    let [shown, worked] = [locale, Locale::default()].map(|locale| locale.quantity(figure.value, figure.unit));
    (shown != worked && figure.value != 0.0).then(|| (figure.symbol, format!("{shown} = {worked}")))
}

/// The figure's own range, or else its source's, or else what can truly be said of its kind.
fn range(figure: &Figure, locale: Locale) -> String {
    let stated = [Some(figure.key), figure.source].into_iter().flatten().find_map(|key| remark(key, "range", locale));
    let general = match (&figure.origin, figure.source) {
        (Origin::Typed, _) => "range.typed",
        (_, Some(_)) => "range.unknown",
        (Origin::Formula(..), None) => "range.derived",
        (Origin::Stated, None) if figure.field.is_some() => "range.default",
        (Origin::Stated, None) => "range.fixed",
    };
    stated.map_or_else(|| locale.say(&general.into()), str::to_owned)
}

fn standing(figure: &Figure) -> Option<&'static str> {
    match (figure.standing, &figure.origin, figure.source) {
        (.., Some("source.own_estimate")) => Some("standing.assumed"),
        (Standing::Corrected, ..) => Some("standing.corrected"),
        (Standing::Reading, ..) => Some("standing.reading"),
        (Standing::Recalled, ..) => Some("standing.recalled"),
        (_, Origin::Formula(..), _) => Some("standing.published"),
        (_, Origin::Stated, Some(_)) => Some("standing.stated"),
        _ => None,
    }
}
