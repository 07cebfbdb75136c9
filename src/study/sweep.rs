//! Runs a study.

use std::rc::Rc;

use serde_json::{Value, json};

use super::reading::{Found, Reading};
use crate::design::{FieldInfo, Study};
use crate::evaluate::{Session, part};
use crate::locale::{Locale, Text, Unit, text};
use crate::working::{Figure, Outcome, Problem};

const DEFAULT_POINTS: u32 = 5;
const DEFAULT_REACH: f64 = 0.1;
/// A longer study keeps its numbers but not their working, which would fill the memory.
const MOST_WORKED_POINTS: usize = 101;
/// A study of more points than this tells its progress.
const QUICK_POINTS: usize = 25;
const HEELS: &str = "/stability/heels_deg";

pub struct Sweep {
    pub study: Study,
    /// The first and the last value.
    pub ends: [Figure; 2],
    /// The label and unit of each result.
    pub titles: Vec<(Text, Unit)>,
    /// Each value, with each result that exists there.
    pub points: Vec<(f64, Outcome<Vec<Option<Reading>>>)>,
}

impl Session {
    pub fn sweep(&self, index: usize) -> Outcome<Rc<Sweep>> {
        self.stage("sweep", index, || {
            let study = part!(self, studies)?.iter().flatten().nth(index);
            Sweep::run(self, study.ok_or_else(|| Problem::missing(format!("/studies/{index}")))?, index)
        })
    }

    /// The results of the design, and of the studies that it asks for.
    pub fn results_with_studies(&self) -> Outcome<Value> {
        let mut results = self.results()?;
        if let Some(studies) = part!(self, studies)? {
            results["studies"] =
                (0..studies.len()).map(|index| Ok(self.sweep(index)?.to_json())).collect::<Outcome<_>>()?;
        }
        Ok(results)
    }
}

impl Sweep {
    fn run(session: &Session, study: &Study, index: usize) -> Outcome<Self> {
        let at = |field: &str| format!("/studies/{index}/{field}");
        let wanted = |part: &str| study.results.iter().any(|pointer| pointer.split('/').nth(1) == Some(part));
        let mut document = session.whole_document()?.clone();
        let not_numeric = || Problem::at(at("input"), text!("study.not_an_input", input = study.input.as_str()));
        let field = FieldInfo::at(&study.input, Locale::default()).filter(|_| super::offers::may_vary(&study.input));
        let field = field.filter(|field| matches!(field.kind, "number" | "integer")).ok_or_else(not_numeric)?;

        let end = |given: Option<f64>, name, side: f64| -> Outcome<Figure> {
            if let Some(value) = given {
                return Ok(Figure::typed(value, &at(name), "x"));
            }
            let present = match document.pointer(&study.input).and_then(Value::as_f64) {
                Some(value) => value,
                None => inherited(session, &study.input)?.ok_or_else(|| Problem::missing(at(name)))?,
            };
            let reach = if present == 0.0 { 1.0 } else { DEFAULT_REACH * present.abs() };
            let value = (present + side * reach).max(field.min.unwrap_or(f64::MIN)).min(field.max.unwrap_or(f64::MAX));
            Ok(Figure::stated("", "x", Unit::of(&study.input), value).unless(None, &at(name), "from.present_value"))
        };
        let ends = [end(study.from, "from", -1.0)?, end(study.to, "to", 1.0)?];
        let values =
            steps([ends[0].value, ends[1].value], study.points.unwrap_or(DEFAULT_POINTS), field.kind == "integer");

        // The default heels are too far apart to draw.
        if wanted("conditions") && document.pointer(HEELS).is_none_or(Value::is_null) {
            set(&mut document, HEELS, (0..=90).step_by(2).collect());
        }
        let (mut variant, mut titles) = (session.clone(), vec![None; study.results.len()]);
        let mut points = Vec::with_capacity(values.len());
        for &value in &values {
            if values.len() > QUICK_POINTS && points.len() % values.len().div_ceil(100) == 0 {
                session.report_progress("study.running", points.len() as f64 / values.len() as f64);
            }
            set(&mut document, &study.input, json!(value)).ok_or_else(not_numeric)?;
            variant.update(document.clone());
            let readings = Found::of(&variant, wanted).map(|found| {
                let read = |(pointer, title): (&String, &mut Option<_>)| {
                    let reading = found.read(pointer)?;
                    title.get_or_insert_with(|| found.title(pointer));
                    Some(match reading {
                        Reading::Number(number, _) if values.len() > MOST_WORKED_POINTS => {
                            Reading::Number(number, None)
                        }
                        reading => reading,
                    })
                };
                study.results.iter().zip(&mut titles).map(read).collect()
            });
            points.push((value, readings));
        }

        if let (true, Some((value, Err(problem)))) = (points.iter().all(|(_, found)| found.is_err()), points.first()) {
            let (value, cause) = ((*value, Unit::of(&study.input)), problem.to_text());
            return Err(Problem::at(at("from"), text!("study.all_refused", value = value, cause = cause)));
        }
        let title = |(place, title): (usize, Option<_>)| {
            let cause = text!("study.not_a_result", result = study.results[place].as_str());
            title.ok_or_else(|| Problem::at(at(&format!("results/{place}")), cause))
        };
        let titles = titles.into_iter().enumerate().map(title).collect::<Outcome<_>>()?;
        Ok(Self { study: study.clone(), ends, titles, points })
    }

    fn to_json(&self) -> Value {
        let point = |(value, readings): &(f64, Outcome<Vec<Option<Reading>>>)| {
            let mut point = json!({"value": value});
            match readings {
                Err(problem) => point["refused"] = crate::Error::new(problem.clone()).to_string().into(),
                Ok(readings) => {
                    for (pointer, reading) in self.study.results.iter().zip(readings) {
                        match reading {
                            Some(Reading::Number(number, _)) => point["results"][pointer] = json!(number),
                            Some(Reading::Curve(values, arguments)) => {
                                point["results"][pointer] = json!(values);
                                arguments.iter().for_each(|(name, numbers)| point[name] = json!(numbers));
                            }
                            None => {}
                        }
                    }
                }
            }
            point
        };
        json!({"input": self.study.input, "points": self.points.iter().map(point).collect::<Vec<_>>()})
    }
}

/// The value that a blank field takes.
fn inherited(session: &Session, pointer: &str) -> Outcome<Option<f64>> {
    let found = Found::of(session, |_| true)?;
    Ok(found.fields().iter().find(|figure| figure.field.as_deref() == Some(pointer)).map(|figure| figure.value))
}

fn steps([from, to]: [f64; 2], count: u32, whole: bool) -> Vec<f64> {
    let step =
        |index| if index + 1 == count { to } else { from + (to - from) * f64::from(index) / f64::from(count - 1) };
    let mut values: Vec<_> = (0..count).map(step).map(|value| if whole { value.round() } else { value }).collect();
    values.dedup();
    values
}

/// Sets a value, making the objects on the way to it. A list's entry must exist.
fn set(document: &mut Value, pointer: &str, value: Value) -> Option<()> {
    let place = pointer.split('/').skip(1).try_fold(document, |node, step| match step.parse::<usize>() {
        Ok(index) => node.get_mut(index),
        Err(_) => (node.is_null() || node.is_object()).then(|| &mut node[step]),
    })?;
    *place = value;
    Some(())
}
