//! A sentence that has no language yet.

use std::any::Any;
use std::borrow::Cow;
use std::ops::Range;
use std::rc::Rc;

use super::{Language, Locale, Unit, lookup};

/// A catalogue key and the values for its `{placeholders}`.
#[derive(Debug, Clone, PartialEq)]
pub struct Text {
    pub key: Cow<'static, str>,
    pub arguments: Vec<(&'static str, Argument)>,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Argument {
    Quantity(f64, Unit),
    Quote(Quote),
    /// Something that is never translated, such as a name that the user typed.
    Name(String),
    Text(Text),
}

/// A result in a sentence.
#[derive(Debug, Clone)]
pub struct Quote {
    pub value: f64,
    pub unit: Unit,
    /// What the user typed is given back unrounded.
    pub typed: bool,
    /// Its working, which this folder does not know the type of.
    pub working: Rc<dyn Any>,
}

impl PartialEq for Quote {
    fn eq(&self, other: &Self) -> bool {
        (self.value, self.unit) == (other.value, other.unit)
    }
}

/// Each result that a sentence quotes, with the bytes that it takes up.
type Quotes<'a> = Vec<(Range<usize>, &'a Quote)>;

/// `text!("hull.sinks", most = (10224.0, Unit::Tonne), name = "Full load")`
macro_rules! text {
    ($key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::locale::Text {
            key: $key.into(),
            arguments: vec![$((stringify!($name), $crate::locale::Argument::from($value))),*],
        }
    };
}
pub(crate) use text;

impl Text {
    /// Words that stay as they are in every language.
    pub fn name(name: &str) -> Self {
        text!("common.name", name = name)
    }

    /// The label of the design's field at a JSON pointer: `/conditions/0/kg_m` is `field.conditions.kg_m`.
    pub fn field(pointer: &str) -> Self {
        let names = pointer.split('/').filter(|step| step.parse::<usize>().is_err());
        let key = format!("field{}", names.collect::<Vec<_>>().join("."));
        if lookup(&key, Language::En).is_some() { text!(key) } else { Self::name(pointer.trim_start_matches('/')) }
    }

    /// This label, with the number of the row that a JSON pointer leads to, if any.
    pub fn in_row_of(self, pointer: &str) -> Self {
        let mut steps = pointer.rsplit('/').map(|step| step.parse::<usize>().ok());
        // A last index is a place within a field, such as the z of a point, unless it is the only one.
        match (steps.next().flatten(), steps.flatten().next()) {
            (_, Some(row)) | (Some(row), None) => text!("problem.in_row", field = self, row = row + 1),
            (None, None) => self,
        }
    }
}

impl From<&'static str> for Text {
    fn from(key: &'static str) -> Self {
        text!(key)
    }
}

impl From<(f64, Unit)> for Argument {
    fn from((value, unit): (f64, Unit)) -> Self {
        Self::Quantity(value, unit)
    }
}

impl From<usize> for Argument {
    fn from(count: usize) -> Self {
        Self::Quantity(count as f64, Unit::Count)
    }
}

impl From<&str> for Argument {
    fn from(name: &str) -> Self {
        Self::Name(name.to_owned())
    }
}

impl From<String> for Argument {
    fn from(name: String) -> Self {
        Self::Name(name)
    }
}

impl From<Text> for Argument {
    fn from(text: Text) -> Self {
        Self::Text(text)
    }
}

impl Locale {
    /// The sentence in this language. A key that the catalogue lacks comes out as `⟦key⟧`, which tests look for.
    pub fn say(self, text: &Text) -> String {
        self.say_quoting(text).0
    }

    pub fn say_quoting(self, text: &Text) -> (String, Quotes<'_>) {
        let (mut sentence, mut quotes) = Default::default();
        self.write(text, &mut sentence, &mut quotes);
        (sentence, quotes)
    }

    fn write<'a>(self, text: &'a Text, sentence: &mut String, quotes: &mut Quotes<'a>) {
        let Some(mut rest) = lookup(&text.key, self.language) else {
            return *sentence += &format!("⟦{}⟧", text.key);
        };
        while let Some((before, opened)) = rest.split_once('{') {
            let (name, after) = opened.split_once('}').unwrap_or((opened, ""));
            *sentence += before;
            let start = sentence.len();
            match text.arguments.iter().find(|(known, _)| *known == name).map(|(_, argument)| argument) {
                Some(Argument::Text(text)) => self.write(text, sentence, quotes),
                Some(Argument::Name(name)) => *sentence += &self.isolated(name, '\u{2068}'),
                Some(Argument::Quantity(value, unit)) => {
                    *sentence += &self.isolated(&self.quantity(*value, *unit), '\u{2066}');
                }
                Some(Argument::Quote(quote)) => {
                    let print = if quote.typed { Self::quantity } else { Self::result };
                    *sentence += &self.isolated(&print(self, quote.value, quote.unit), '\u{2066}');
                    quotes.push((start..sentence.len(), quote));
                }
                None => *sentence += &format!("⟦{}:{name}⟧", text.key),
            }
            rest = after;
        }
        *sentence += rest;
    }

    /// In Arabic, isolation marks keep a sign, its number and its unit in their order.
    fn isolated(self, words: &str, mark: char) -> String {
        match self.language {
            Language::En => words.to_owned(),
            Language::Ar => format!("{mark}{words}\u{2069}"),
        }
    }
}
