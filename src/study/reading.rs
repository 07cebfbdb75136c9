//! Picks numbers and curves out of the results, by JSON pointer.

use serde_json::Value;

use crate::evaluate::Session;
use crate::locale::{Text, Unit};
use crate::working::{Figure, Outcome};

/// Some parts of the results. Each figure stands in the JSON as its index.
pub struct Found {
    pub json: Value,
    pub figures: Vec<Figure>,
}

/// One result at one point of a study.
#[derive(Debug, Clone)]
pub enum Reading {
    Number(f64, Option<Figure>),
    /// The values, and their arguments if the results hold any: the name of that list and its numbers.
    Curve(Vec<f64>, Option<(String, Vec<f64>)>),
}

impl Found {
    pub fn of(session: &Session, wanted: impl Fn(&str) -> bool) -> Outcome<Self> {
        let (json, figures) = Figure::collect(|| session.some_results(wanted));
        Ok(Self { json: json?, figures })
    }

    pub fn figure(&self, node: &Value) -> Option<&Figure> {
        self.figures.get(node["figure"].as_u64()? as usize)
    }

    fn number(&self, node: &Value) -> Option<f64> {
        self.figure(node).map(|figure| figure.value).or(node.as_f64()).filter(|value| value.is_finite())
    }

    pub fn read(&self, pointer: &str) -> Option<Reading> {
        let node = self.json.pointer(pointer)?;
        let Some(list) = node.as_array() else {
            return Some(Reading::Number(self.number(node)?, self.figure(node).cloned()));
        };
        let values = list.iter().map(|entry| self.number(entry)).collect::<Option<_>>()?;
        Some(Reading::Curve(values, self.arguments(pointer)))
    }

    /// What a result is called, and its unit.
    pub fn title(&self, pointer: &str) -> (Text, Unit) {
        let figure = self.json.pointer(pointer).and_then(|node| self.figure(node).or(self.figure(&node[0])));
        figure.map_or_else(|| (Text::name(pointer), Unit::of(pointer)), |figure| (figure.label(), figure.unit))
    }

    /// A curve's arguments are the first list of as many bare numbers, beside it or further out.
    pub fn arguments(&self, pointer: &str) -> Option<(String, Vec<f64>)> {
        let curve = self.json.pointer(pointer)?;
        let count = curve.as_array()?.len();
        let bare = |(name, node): (&String, &Value)| {
            let list = node.as_array().filter(|list| list.len() == count && !std::ptr::eq(node, curve))?;
            Some((name.clone(), list.iter().map(Value::as_f64).collect::<Option<_>>()?))
        };
        let mut around =
            pointer.rmatch_indices('/').filter_map(|(at, _)| self.json.pointer(&pointer[..at])?.as_object());
        around.find_map(|fields| fields.iter().find_map(bare))
    }

    /// Every figure that a field gives or could override, each once.
    pub fn fields(&self) -> Vec<&Figure> {
        let (mut open, mut seen): (Vec<_>, _) = (self.figures.iter().rev().collect(), rustc_hash::FxHashSet::default());
        let mut fields = Vec::new();
        while let Some(figure) = open.pop() {
            if seen.insert(figure.identity()) {
                fields.extend(figure.field.is_some().then_some(figure));
                open.extend(figure.inputs().iter().map(|(_, input)| input));
            }
        }
        fields
    }
}
