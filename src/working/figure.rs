//! A number that remembers where it came from.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use serde::ser::{Error, Serialize, Serializer};

use super::{Outcome, Problem};
use crate::locale::{Argument, Quote, Text, Unit};

/// The name of each input of a sum.
const TERM: &str = "term";

/// How far a formula can be trusted to be what its source printed.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Standing {
    /// As published, or derived and checked numerically.
    #[default]
    Published,
    /// The printed form is wrong.
    Corrected,
    /// The print is damaged, and this is the most plausible reading.
    Reading,
    /// Not confirmed against the source.
    Recalled,
}

#[derive(Debug, Clone)]
pub enum Origin {
    /// The user gave it, in the figure's `field`.
    Typed,
    /// A default, a constant, or a limit that a rule states.
    Stated,
    /// Its notation, and the figure that each name in it stands for.
    Formula(&'static str, Vec<(&'static str, Figure)>),
}

#[derive(Debug, Clone)]
pub struct Record {
    pub value: f64,
    /// The catalogue key of its label, or empty to use its field's. `<key>.about` explains it and `<key>.range` says
    /// where it holds.
    pub key: &'static str,
    /// `σ_E` is σ with the subscript E.
    pub symbol: &'static str,
    pub unit: Unit,
    pub origin: Origin,
    /// The field that gives or overrides it, as a JSON pointer.
    pub field: Option<String>,
    /// Where it comes from while that field is blank.
    pub from: Option<Text>,
    /// The catalogue key of its source.
    pub source: Option<&'static str>,
    pub standing: Standing,
    pub warnings: Vec<Text>,
}

/// A value with its working. It is cheap to clone, and is written to JSON as the bare number.
#[derive(Debug, Clone)]
pub struct Figure(Rc<Record>);

impl Deref for Figure {
    type Target = Record;

    fn deref(&self) -> &Record {
        &self.0
    }
}

impl Figure {
    /// A constant, or a limit that a rule states.
    pub fn stated(key: &'static str, symbol: &'static str, unit: Unit, value: f64) -> Self {
        let (origin, standing) = (Origin::Stated, Standing::Published);
        let (field, from, source, warnings) = (None, None, None, Vec::new());
        Self(Rc::new(Record { value, key, symbol, unit, origin, field, from, source, standing, warnings }))
    }

    /// The result of an algorithm (an integral, a sum, a root), with the notation that defines it, such as
    /// `integral(GZ, phi, 0, limit)`. Prefer `formula!`, which computes the value from the notation itself.
    pub fn found(
        (key, symbol, unit): (&'static str, &'static str, Unit),
        value: f64,
        notation: &'static str,
        inputs: &[(&'static str, &Figure)],
    ) -> Self {
        let inputs = inputs.iter().map(|(name, figure)| (*name, (*figure).clone())).collect();
        Self::stated(key, symbol, unit, value).amend(|record| record.origin = Origin::Formula(notation, inputs))
    }

    /// The total of `terms`. Its working gives `notation`, and then adds them up.
    pub fn sum<'a>(
        name: (&'static str, &'static str, Unit),
        notation: &'static str,
        terms: impl IntoIterator<Item = &'a Figure>,
    ) -> Self {
        let terms: Vec<_> = terms.into_iter().map(|term| (TERM, term)).collect();
        Self::found(name, terms.iter().fold(0.0, |sum, (_, term)| sum + term.value), notation, &terms)
    }

    /// Whether it was made by [`Figure::sum`], of one term or more.
    pub fn is_sum(&self) -> bool {
        self.inputs().first().is_some_and(|(name, _)| *name == TERM)
    }

    /// The figure that a sentence quotes.
    pub fn quoted(quote: &Quote) -> Option<Self> {
        quote.working.clone().downcast().ok().map(Self)
    }

    /// What the user gave at this pointer. The field's name fixes the unit and the label.
    pub fn typed(value: f64, pointer: &str, symbol: &'static str) -> Self {
        Self::stated("", symbol, Unit::of(pointer), value).amend(|record| {
            record.origin = Origin::Typed;
            record.field = Some(pointer.to_owned());
        })
    }

    pub fn required(given: Option<f64>, pointer: &str, symbol: &'static str) -> Outcome<Self> {
        given.map(|value| Self::typed(value, pointer, symbol)).ok_or_else(|| Problem::missing(pointer))
    }

    pub fn or_default(given: Option<f64>, default: f64, pointer: &str, symbol: &'static str) -> Self {
        Self::stated("", symbol, Unit::of(pointer), default).unless(given, pointer, "from.default")
    }

    /// This figure, as the inherited value of a field, unless the user has filled that field.
    pub fn unless(self, given: Option<f64>, pointer: &str, from: impl Into<Text>) -> Self {
        if let Some(value) = given {
            return Self::typed(value, pointer, self.symbol);
        }
        let inherited = match self.field {
            Some(_) => Self::found(("", self.symbol, self.unit), self.value, "x", &[("x", &self)]),
            None => self,
        };
        inherited.amend(|record| (record.field, record.from) = (Some(pointer.to_owned()), Some(from.into())))
    }

    /// The same value and working under another label and symbol.
    pub fn renamed(self, key: &'static str, symbol: &'static str) -> Self {
        self.amend(|record| (record.key, record.symbol) = (key, symbol))
    }

    pub fn label(&self) -> Text {
        match &self.field {
            Some(pointer) if self.key.is_empty() => Text::field(pointer),
            _ => self.key.into(),
        }
    }

    pub fn inputs(&self) -> &[(&'static str, Figure)] {
        match &self.origin {
            Origin::Formula(_, inputs) => inputs,
            _ => &[],
        }
    }

    /// Equal for clones of one figure, and only for them.
    pub fn identity(&self) -> usize {
        Rc::as_ptr(&self.0) as usize
    }

    pub(super) fn amend(mut self, change: impl FnOnce(&mut Record)) -> Self {
        change(Rc::make_mut(&mut self.0));
        self
    }

    /// Gathers every figure that `write` serialises. Each stands in its output as `{"figure": index}`.
    pub fn collect<T>(write: impl FnOnce() -> T) -> (T, Vec<Figure>) {
        COLLECTED.set(Some(Vec::new()));
        let written = write();
        (written, COLLECTED.take().unwrap_or_default())
    }
}

thread_local! {
    static COLLECTED: RefCell<Option<Vec<Figure>>> = const { RefCell::new(None) };
}

impl Serialize for Figure {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let index = COLLECTED.with_borrow_mut(|collected| {
            let figures = collected.as_mut()?;
            figures.push(self.clone());
            Some(figures.len() - 1)
        });
        match index {
            Some(index) => serializer.collect_map([("figure", index)]),
            None if self.value.is_finite() => serializer.serialize_f64(self.value),
            None => Err(S::Error::custom(self.key)),
        }
    }
}

impl From<&Figure> for Argument {
    fn from(figure: &Figure) -> Self {
        let typed = matches!(figure.origin, Origin::Typed);
        Self::Quote(Quote { value: figure.value, unit: figure.unit, typed, working: figure.0.clone() })
    }
}
