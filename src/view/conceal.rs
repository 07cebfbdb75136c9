//! Hides the results that an exercise asks for, wherever a view would show them.

use serde_json::Value;

use super::explain::Working;
use super::{Block, Links, Shown, View};
use crate::locale::Locale;
use crate::working::{Figure, Origin};

/// Stands in place of a hidden number.
const MASK: &str = "?";

/// Two routes to one result agree to this share of it.
const SAME: f64 = 1e-6;

impl Links {
    /// A result may appear under another name, as in a check, so it is known by its value. An input or a zero that
    /// happens to be equal stays in view.
    fn hides(&self, figure: &Figure) -> bool {
        let telling = figure.value != 0.0 && !matches!(figure.origin, Origin::Typed);
        self.hidden.iter().any(|hidden| {
            let equal = (hidden.value.abs() - figure.value.abs()).abs() <= SAME * hidden.value.abs();
            equal && hidden.unit == figure.unit && (telling || hidden.key == figure.key)
        })
    }

    fn hides_id(&self, id: &str) -> bool {
        self.figures.get(id).is_some_and(|figure| self.hides(figure))
    }

    fn mask(&self, shown: &mut Shown) {
        if self.hides_id(&shown.id) {
            shown.number = MASK.into();
        }
    }

    fn mask_words(&self, words: &mut String, locale: Locale) {
        for hidden in &self.hidden {
            let listed = locale.number(hidden.value.abs(), hidden.unit);
            // A chart's labels may give more figures. Fewer would be a round number, which could be anything.
            let labelled = locale.digits(hidden.value.abs(), hidden.unit);
            if labelled.len() > listed.len() {
                *words = without_number(words, &labelled);
            }
            *words = without_number(words, &listed);
        }
    }

    fn mask_labels(&self, json: &mut Value, locale: Locale) {
        match json {
            Value::String(words) => self.mask_words(words, locale),
            Value::Array(items) => items.iter_mut().for_each(|item| self.mask_labels(item, locale)),
            Value::Object(fields) => {
                let labels = fields.iter_mut().filter(|(name, _)| *name != "points");
                labels.for_each(|(_, field)| self.mask_labels(field, locale));
            }
            _ => {}
        }
    }

    /// The working keeps its formula, but loses the numbers if one of them is hidden.
    pub(super) fn mask_working(&self, mut working: Working, figure: &Figure, locale: Locale) -> Working {
        let inputs = || figure.inputs().iter().map(|(_, input)| input);
        if self.hides(figure) || inputs().any(|input| self.hides(input)) {
            let notice = locale.say(&"exercise.numbers_hidden".into());
            working.numbers = working.numbers.map(|_| format!("<math><mtext>{notice}</mtext></math>"));
            working.conversions.clear();
        }
        let named = inputs().filter(|input| !input.symbol.is_empty());
        for (shown, figure) in working.inputs.iter_mut().zip(named).chain([(&mut working.figure, figure)]) {
            if self.hides(figure) {
                shown.number = MASK.into();
            }
        }
        working.warnings.iter_mut().for_each(|warning| self.mask_words(warning, locale));
        working
    }
}

/// Only an exercise needs this, so it is kept out of the code that every view runs.
#[inline(never)]
pub fn conceal(view: &mut View, links: &mut Links, hidden: Vec<Figure>, locale: Locale) {
    links.hidden = hidden;
    // A margin would give away the value that it is the margin of.
    let checks = view.cards.iter().flat_map(|card| &card.blocks).flat_map(|block| match block {
        Block::Checks { checks } => checks.as_slice(),
        _ => &[],
    });
    let telling = checks.filter(|check| links.hides_id(&check.value.id) || links.hides_id(&check.limit.id));
    let margins: Vec<_> = telling.filter_map(|check| links.figures.get(&check.margin.id).cloned()).collect();
    links.hidden.extend(margins);
    view.inherited.retain(|inherited| !links.hides_id(&inherited.id));
    for card in &mut view.cards {
        let is_exercise = card.id == "exercise";
        for block in &mut card.blocks {
            match block {
                Block::Figures { figures } => figures.iter_mut().for_each(|shown| links.mask(shown)),
                Block::Question { question, .. } => question.figure.iter_mut().for_each(|shown| links.mask(shown)),
                Block::Checks { checks } => checks.iter_mut().for_each(|check| {
                    [&mut check.value, &mut check.limit, &mut check.margin].into_iter().for_each(|it| links.mask(it));
                    if links.hides_id(&check.margin.id) {
                        check.margin_percent = 0.0;
                    }
                }),
                Block::Table { table } => {
                    let cells = table.rows.iter_mut().flatten();
                    let hidden = cells.filter(|cell| cell.id.as_ref().is_some_and(|id| links.hides_id(id)));
                    hidden.for_each(|cell| cell.text = MASK.into());
                }
                Block::Heading { text } if !is_exercise => links.mask_words(text, locale),
                Block::Note { text, pieces, .. } if !is_exercise => {
                    let pieces = pieces.iter_mut().map(|piece| &mut piece.text);
                    pieces.chain([text]).for_each(|words| links.mask_words(words, locale));
                }
                Block::Chart { chart } | Block::SectionEditor { chart } => {
                    let mut json = serde_json::to_value(&chart).unwrap_or_default();
                    links.mask_labels(&mut json, locale);
                    if let Ok(masked) = serde_json::from_str(&json.to_string()) {
                        *chart = masked;
                    }
                }
                _ => {}
            }
        }
    }
}

/// The words with the mask in place of that number, but not of a longer one that contains it.
fn without_number(words: &str, number: &str) -> String {
    fn goes_on(mut beside: impl Iterator<Item = char>) -> bool {
        let next = beside.next();
        if matches!(next, Some('.' | '\u{202f}')) { beside.next() } else { next }.is_some_and(|it| it.is_ascii_digit())
    }
    let mut masked = words.to_owned();
    for (start, _) in words.rmatch_indices(number) {
        let end = start + number.len();
        if !goes_on(words[..start].chars().rev()) && !goes_on(words[end..].chars()) {
            masked.replace_range(start..end, MASK);
        }
    }
    masked
}
