//! The card of a study: a family of curves for each result that is a curve, and the other results against the input.

use super::{Content, Entry, Sheet, Tabulation, Tone, Width};
use crate::chart::{Ink, Style};
use crate::locale::{Text, Unit, lookup, text};
use crate::study::{Reading, Sweep};
use crate::working::{Figure, Number};

/// More curves than this cannot be told apart.
const MOST_CURVES: usize = 8;
/// A longer study is a line without dots, and its numbers are in the chart's own table.
const MOST_ROWS: usize = 101;

pub fn card(sheet: &mut Sheet, index: usize) {
    let session = sheet.session;
    let input = session.document()["studies"][index]["input"].as_str().unwrap_or_default();
    let sweep = session.sweep(index);
    sweep.iter().flat_map(|sweep| &sweep.ends).for_each(|end| sheet.inherit(end));
    let width = if sheet.request.studies.len() > 1 { Width::Half } else { Width::Full };
    sheet.card(format!("study_{index}"), text!("card.study", input = Text::field(input)), width, |card| {
        let sweep = &*sweep?;
        let input = (Text::field(input), Unit::of(input));
        let is_curve = |result: &usize| readings(sweep, *result).any(|(_, it)| matches!(it, Reading::Curve(..)));
        let (curves, numbers): (Vec<_>, Vec<_>) = (0..sweep.titles.len()).partition(is_curve);
        curves.iter().for_each(|&result| family(card, sweep, result, input.1));
        if curves.is_empty() || sweep.points.len() > MOST_ROWS {
            let alike = numbers.chunk_by(|&a, &b| sweep.titles[a].1 == sweep.titles[b].1);
            alike.for_each(|results| against_input(card, sweep, results, &input));
        }
        if !numbers.is_empty() && sweep.points.len() <= MOST_ROWS {
            table(card, sweep, &numbers, &input);
        }
        warnings(card, sweep, input.1);
        Ok(())
    });
}

fn readings(sweep: &Sweep, result: usize) -> impl Iterator<Item = (f64, &Reading)> {
    sweep.points.iter().filter_map(move |(value, found)| Some((*value, found.as_ref().ok()?[result].as_ref()?)))
}

fn family(card: &mut Content, sweep: &Sweep, result: usize, unit: Unit) {
    let curves: Vec<_> = readings(sweep, result)
        .filter_map(|(value, reading)| match reading {
            Reading::Curve(values, Some((name, arguments))) => Some((value, name, arguments, values)),
            _ => None,
        })
        .collect();
    let Some((_, name, ..)) = curves.first() else { return };
    let key = format!("argument.{name}");
    let argument = if lookup(&key, card.locale.language).is_some() { text!(key) } else { Text::name(name) };
    let mut plot = card.plot((argument, Unit::of(name)), sweep.titles[result].clone());
    let drawn = curves.len().min(MOST_CURVES);
    for nth in 0..drawn {
        let (value, _, arguments, values) = curves[nth * (curves.len() - 1) / (drawn - 1).max(1)];
        let points = arguments.iter().zip(values).map(|(x, y)| [*x, *y]);
        plot.series(text!("common.name", name = (value, unit)), Style::Line, Ink::Nth(nth), points);
    }
    card.chart(plot);
    if drawn < curves.len() {
        card.note(Tone::Plain, text!("study.some_curves", drawn = drawn, count = curves.len()));
    }
}

fn against_input(card: &mut Content, sweep: &Sweep, results: &[usize], input: &(Text, Unit)) {
    let (title, unit) = sweep.titles[results[0]].clone();
    let mut plot = card.plot(input.clone(), (if results.len() > 1 { "study.results".into() } else { title }, unit));
    for (nth, &result) in results.iter().enumerate() {
        let point = |(value, found): &(f64, _)| match found {
            Ok::<Vec<_>, _>(readings) => match readings[result] {
                Some(Reading::Number(number, _)) => Some([*value, number]),
                _ => None,
            },
            Err(_) => None,
        };
        let points: Vec<_> = sweep.points.iter().map(point).collect();
        for unbroken in points.split(Option::is_none).filter(|run| !run.is_empty()) {
            plot.series(sweep.titles[result].0.clone(), Style::Line, Ink::Nth(nth), unbroken.iter().flatten().copied());
        }
        if points.len() <= MOST_ROWS {
            plot.shape(Style::Dots, Ink::Nth(nth), points.into_iter().flatten());
        }
    }
    card.chart(plot);
}

fn table(card: &mut Content, sweep: &Sweep, results: &[usize], input: &(Text, Unit)) {
    let titles = [input].into_iter().chain(results.iter().map(|&result| &sweep.titles[result]));
    let columns = titles.map(|(title, unit)| (title.clone(), Some(*unit))).collect();
    let mut table = Tabulation { columns, ..Tabulation::default() };
    let bare = |number, result: usize| {
        Figure::stated("study.result", "y", sweep.titles[result].1, number).source("source.study")
    };
    for (value, found) in &sweep.points {
        let cell = |&result: &usize| match found.as_ref().ok().and_then(|readings| readings[result].as_ref()) {
            Some(Reading::Number(number, figure)) => figure.clone().unwrap_or_else(|| bare(*number, result)).into(),
            _ => Entry::Blank,
        };
        table.rows.push([Entry::Argument(*value)].into_iter().chain(results.iter().map(cell)).collect());
    }
    card.table(table);
}

fn warnings(card: &mut Content, sweep: &Sweep, unit: Unit) {
    let refused: Vec<_> =
        sweep.points.iter().filter_map(|(value, found)| Some((*value, found.as_ref().err()?))).collect();
    if let Some((value, problem)) = refused.first() {
        let cause = problem.to_text();
        card.note(Tone::Warning, text!("study.refused", count = refused.len(), value = (*value, unit), cause = cause));
    }
    for result in 0..sweep.titles.len() {
        let warned = readings(sweep, result).find_map(|(value, reading)| match reading {
            Reading::Number(_, Some(figure)) => Some((value, figure.warnings.first()?.clone())),
            _ => None,
        });
        if let Some((value, warning)) = warned {
            card.note(Tone::Warning, text!("study.warned", value = (value, unit), warning = warning));
        }
    }
}
