//! The card that asks for an exercise's results, and marks the answers.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{Block, Card, Content, Request, Sheet, Step, Tone, Width, fill};
use crate::design::{AskedResult, read_field};
use crate::evaluate::{Session, part};
use crate::locale::{Locale, Text, Units, text};
use crate::working::Figure;

const TOLERANCE_PERCENT: f64 = 2.0;

/// The choices that change only how a card is drawn, and so say nothing of its figures.
const VIEWS: [&str; 2] = ["heel_span", "section_view"];

/// What a student typed for one of the results, and the units that were shown at the time.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Attempt {
    pub index: usize,
    pub typed: String,
    pub units: Units,
}

/// Adds the card, if the design has an exercise, and returns the results that are still to be answered.
pub fn card(sheet: &mut Sheet) -> Vec<Figure> {
    let (session, request) = (sheet.session, sheet.request);
    let exercise = match part!(session, exercise) {
        Ok(Some(exercise)) => exercise,
        Err(problem) if problem.pointer.starts_with("/exercise") => {
            sheet.card("exercise", "field.exercise", Width::Full, |_| Err(problem));
            return Vec::new();
        }
        _ => return Vec::new(),
    };
    let tolerance =
        Figure::or_default(exercise.tolerance_percent, TOLERANCE_PERCENT, "/exercise/tolerance_percent", "ε");
    sheet.inherit(&tolerance);
    let found: Vec<_> = exercise.results.iter().flatten().map(|asked| find(session, asked, request.locale)).collect();
    let answer = |index: usize, figure: &Figure| {
        let attempt = request.attempts.iter().find(|attempt| attempt.index == index)?;
        Some(read_field(&attempt.typed, figure.unit, attempt.units))
    };
    if request.studies.is_empty() && !found.is_empty() {
        sheet.card("exercise", "field.exercise", Width::Full, |card| {
            if !request.teaching {
                exercise.question.iter().for_each(|words| card.push(Block::Prompt { text: words.clone() }));
            }
            for (index, found) in found.iter().enumerate() {
                match found {
                    Some((figure, place)) => ask(card, index, figure, place, answer(index, figure), tolerance.value),
                    None => card.push(Block::Question { index, question: missing(card, index) }),
                }
            }
            card.note(Tone::Plain, text!("exercise.practice", tolerance = &tolerance));
            Ok(())
        });
    }
    let figures = found.into_iter().enumerate().filter_map(|(index, found)| Some((index, found?.0)));
    let unanswered = figures.filter(|(index, figure)| !matches!(answer(*index, figure), Some(Ok(_))));
    unanswered.filter(|_| !request.teaching).map(|(_, figure)| figure).collect()
}

/// One result that is asked for.
#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct Asking {
    pub label: String,
    /// The card, row and choices that say which figure of that name is meant.
    pub place: String,
    /// Absent when the design no longer gives the result.
    pub figure: Option<super::Shown>,
    /// The mark, or why the answer could not be read.
    pub remark: Option<(Tone, String)>,
}

fn missing(card: &Content, index: usize) -> Asking {
    let (label, remark) = (card.say(text!("exercise.result", number = index + 1)), card.say("exercise.missing"));
    Asking { label, place: String::new(), figure: None, remark: Some((Tone::Warning, remark)) }
}

fn ask(
    card: &mut Content,
    index: usize,
    figure: &Figure,
    place: &str,
    answer: Option<Result<f64, Text>>,
    tolerance: f64,
) {
    let written = |value| card.locale.number(value, figure.unit);
    let remark = answer.map(|answer| match answer {
        Err(cause) => (Tone::Warning, card.say(cause)),
        Ok(value) => {
            // The slack is for round-off, so that an answer on the very limit is inside it.
            let near = (value - figure.value).abs() <= (tolerance / 100.0 + 1e-12) * figure.value.abs();
            let within = near || written(value) == written(figure.value);
            let (tone, key) = if within { (Tone::Pass, "exercise.within") } else { (Tone::Fail, "exercise.outside") };
            (tone, card.say(text!(key, answer = (value, figure.unit))))
        }
    });
    let shown = card.show(figure);
    let question = Asking { label: shown.label.clone(), place: place.to_owned(), figure: Some(shown), remark };
    card.push(Block::Question { index, question });
}

/// The figure as its own step shows it for the present design, and words for where it stands.
fn find(session: &Session, asked: &AskedResult, locale: Locale) -> Option<(Figure, String)> {
    let step: Step = serde_json::from_value(asked.step.as_str().into()).ok()?;
    let only = vec![asked.figure.split('/').next()?.to_owned()];
    let request = Request { step, locale, only, focus: asked.focus.clone().unwrap_or_default(), ..Request::default() };
    let mut sheet = Sheet::new(session, &request);
    fill(&mut sheet);
    let (view, mut links) = sheet.finish();
    let card = view.cards.first().filter(|card| card.blocked.is_none())?;
    let mut place = place_of(&asked.figure, card);
    if step == Step::Stability || (step == Step::Overview && !card.id.starts_with("section")) {
        let names = session.condition_names().unwrap_or_default();
        let chosen = request.focus.get("condition").map_or(0, |&index| index as usize);
        let name = names.get(chosen).or(names.last()).filter(|_| names.len() > 1).map(|name| locale.say(name));
        place.extend(name.filter(|name| !place.contains(name)));
    }
    Some((links.figures.remove(&asked.figure)?, place.join(" · ")))
}

fn place_of(id: &str, card: &Card) -> Vec<String> {
    let is_asked = |cell: &super::Cell| cell.id.as_deref() == Some(id);
    let words = |block: &Block| match block {
        Block::Tabs { focus, options, chosen, .. } if !VIEWS.contains(focus) => options.get(*chosen).cloned(),
        Block::Slider { label, text, .. } => Some(format!("{label} \u{2066}{text}\u{2069}")),
        Block::Checks { checks } => {
            let holds = |it: &&super::Verdict| [&it.value, &it.limit, &it.margin].iter().any(|shown| shown.id == id);
            checks.iter().find(holds).map(|check| check.label.clone())
        }
        Block::Table { table } => {
            let first = table.rows.iter().find(|row| row.iter().skip(1).any(is_asked))?.first()?;
            let column = table.columns.first()?;
            Some(match column.unit {
                Some(unit) => format!("{} \u{2066}{} {unit}\u{2069}", column.title, first.text),
                None => first.text.clone(),
            })
        }
        _ => None,
    };
    [card.title.clone()].into_iter().chain(card.blocks.iter().filter_map(words)).collect()
}
