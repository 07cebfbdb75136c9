//! Holds a document against the schema, and names every field that breaks it.

use rustc_hash::FxHashSet;
use serde_json::{Map, Value};

use super::schema::Rule;
use super::{Design, FORMAT, apart, read_field};
use crate::locale::{Text, Unit, Units, text};
use crate::working::Problem;

/// A hostile document can be wrong a million times; nobody reads that far.
const MOST_PROBLEMS: usize = 200;

/// What a document holds. A null counts as absent.
#[derive(Clone, Default)]
pub struct Reading {
    /// The parts that are sound.
    pub design: Design,
    /// The problems of the others.
    pub problems: Vec<Problem>,
    /// The names of the sound parts.
    sound: Vec<String>,
}

/// The parts of a document that are sound, and the problems of the others.
pub fn read_sound_parts(document: &Value) -> (Design, Vec<Problem>) {
    let Reading { design, problems, .. } = Reading::default().again(document, &FxHashSet::default());
    (design, problems)
}

impl Reading {
    /// Reads a document that differs from the last one only in the `altered` parts. Other sound parts are kept unread.
    pub fn again(self, document: &Value, altered: &FxHashSet<String>) -> Self {
        let refused = |cause: Text, pointer| Self { problems: vec![Problem::at(pointer, cause)], ..Self::default() };
        let Some(parts) = document.as_object() else { return refused("problem.not_a_design".into(), "") };
        match parts.get("plimsoll").and_then(Value::as_f64).filter(|format| format.fract() == 0.0) {
            Some(format) if format == f64::from(FORMAT) => {}
            Some(format) if format > f64::from(FORMAT) => {
                return refused(text!("problem.newer", format = format as usize), "/plimsoll");
            }
            _ => return refused("problem.not_a_design".into(), "/plimsoll"),
        }
        let (mut sound, mut fresh, mut problems) = (self.sound, Map::new(), Vec::new());
        // A design cannot be read without its format.
        sound.retain(|name| name != "plimsoll" && !altered.contains(name));
        for (name, part) in parts.iter().filter(|(name, _)| !sound.contains(name)) {
            let mut inspection = Inspection { pointer: String::new(), problems: Vec::new() };
            let part = inspection.field(Rule::root(), name, part);
            fresh.extend(part.filter(|_| inspection.problems.is_empty()).map(|part| (name.clone(), part)));
            problems.extend(inspection.problems);
        }
        match apart::<_, Design>(&fresh) {
            Ok(design) => {
                let design = design.with_parts_of(self.design, &sound);
                sound.extend(fresh.into_iter().map(|(name, _)| name));
                Self { design, problems, sound }
            }
            Err(error) => refused(Text::name(&error.to_string()), ""),
        }
    }
}

struct Inspection {
    pointer: String,
    problems: Vec<Problem>,
}

impl Inspection {
    fn refuse(&mut self, cause: impl Into<Text>) {
        if self.problems.len() < MOST_PROBLEMS {
            self.problems.push(Problem::at(&self.pointer, cause));
        }
    }

    /// Inspects one field or element, and returns it as serde wants it: without nulls, and with whole numbers whole.
    fn field(&mut self, parent: Rule, name: &str, value: &Value) -> Option<Value> {
        let length = self.pointer.len();
        self.pointer.extend(["/", name]);
        let rule = parent.child(name);
        match rule {
            None => self.refuse(unknown(parent, name)),
            Some(_) if value.is_null() && (parent.kind() == "array" || parent.required().any(|it| it == name)) => {
                self.refuse("problem.blank");
            }
            Some(_) => {}
        }
        let inspected = rule.filter(|_| !value.is_null()).map(|rule| self.value(rule, value));
        self.pointer.truncate(length);
        inspected
    }

    fn value(&mut self, rule: Rule, value: &Value) -> Value {
        match (rule.kind(), value) {
            ("object", Value::Object(fields)) => {
                for name in rule.required().filter(|name| !fields.contains_key(*name)) {
                    self.field(rule, name, &Value::Null);
                }
                let inspect = |(name, field): (&String, _)| Some((name.clone(), self.field(rule, name, field)?));
                return Value::Object(fields.iter().filter_map(inspect).collect());
            }
            ("array", Value::Array(items)) => return self.list(rule, items),
            ("number" | "integer", Value::Number(number)) => {
                return self.number(rule, number.as_f64().unwrap_or(f64::NAN));
            }
            ("number" | "integer", Value::String(typed)) => {
                let unreadable = read_field(typed, Unit::of(&self.pointer), Units::Si).err();
                self.refuse(unreadable.unwrap_or_else(|| text!("problem.quoted_number", typed = typed.as_str())));
            }
            ("string", Value::String(word)) => self.word(rule, word),
            ("boolean", Value::Bool(_)) => {}
            (kind, _) => self.refuse(text!(format!("problem.wants.{kind}"))),
        }
        value.clone()
    }

    fn list(&mut self, rule: Rule, items: &[Value]) -> Value {
        let (count, least) = (items.len(), rule.limit("minItems").unwrap_or(0.0) as usize);
        let most = rule.limit("maxItems").map_or(usize::MAX, |most| most as usize);
        if count > most {
            self.refuse(text!("problem.too_many", count = count, most = most));
            return Value::Null;
        } else if count < least {
            self.refuse(text!("problem.too_few", count = count, least = least));
        }
        items.iter().enumerate().filter_map(|(index, item)| self.field(rule, &index.to_string(), item)).collect()
    }

    fn number(&mut self, rule: Rule, value: f64) -> Value {
        // Finding the unit takes longer than all the checks, so it is left until a number is refused.
        let measured = |value: f64| (value, Unit::of(&self.pointer));
        let (least, most) = (rule.limit("minimum").unwrap_or(-1e15), rule.limit("maximum").unwrap_or(1e15));
        let whole = rule.kind() == "integer";
        if least > 0.0 && value <= 0.0 {
            self.refuse(text!("problem.not_positive", value = measured(value)));
        } else if least == 0.0 && value < 0.0 {
            self.refuse(text!("problem.negative", value = measured(value)));
        } else if value < least {
            self.refuse(text!("problem.too_small", least = measured(least)));
        } else if value > most {
            self.refuse(text!("problem.too_large", most = measured(most)));
        } else if whole && value.fract() != 0.0 {
            self.refuse("problem.wants.integer");
        }
        if whole { Value::from(value as i64) } else { Value::from(value) }
    }

    fn word(&mut self, rule: Rule, word: &str) {
        let choices = rule.choices();
        let is_signed_axis = matches!(word, "+x" | "+y" | "+z") && choices.contains(&&word[1..]);
        if !choices.is_empty() && !choices.contains(&word) && !is_signed_axis {
            self.refuse(text!("problem.not_a_choice", word = word, choices = choices.join(", ")));
        }
    }
}

/// Offers the known field that shares the most of its start and end with the unknown one.
fn unknown(parent: Rule, name: &str) -> Text {
    let likeness = |known: &&str| {
        let start = known.bytes().zip(name.bytes()).take_while(|(a, b)| a == b).count();
        start + known.bytes().rev().zip(name.bytes().rev()).take_while(|(a, b)| a == b).count()
    };
    match parent.fields().max_by_key(likeness).filter(|known| 3 * likeness(known) >= 2 * name.len()) {
        Some(known) => text!("problem.misspelt", known = known),
        None => text!("problem.unknown_field"),
    }
}
