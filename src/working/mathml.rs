//! Typesets a working as MathML, once in symbols and once with this design's numbers.

use super::notation::{Term, level, parse};
use super::wrap::{is_long, wrapped};
use super::{Figure, Origin};
use crate::locale::significant;

const GREEK: [(&str, &str); 6] =
    [("PI", "π"), ("phi", "φ"), ("theta", "θ"), ("sigma", "σ"), ("rho", "ρ"), ("epsilon", "ε")];
const SUM: usize = 2;
const PRODUCT: usize = 3;
const POWER: usize = 4;
const ATOM: usize = 5;
const MOST_TERMS: usize = 12;

/// Two runs of `<math>` elements. They hold only our own symbols and digits, never anything that a user typed.
#[derive(Debug, Clone, PartialEq)]
pub struct Typeset {
    pub symbols: String,
    pub numbers: String,
}

impl Figure {
    /// `None` if the figure was typed or stated, or its notation cannot be read.
    pub fn typeset(&self) -> Option<Typeset> {
        let Origin::Formula(notation, inputs) = &self.origin else { return None };
        let term = parse(notation)?;
        let (name, value) = (symbol(self.symbol), number(self.value).0);
        let unit = self.unit.shown(Default::default()).symbol;
        let result = match unit {
            "" | "°" => format!("{value}<mtext>{unit}</mtext>"),
            _ => format!("{value}<mspace width=\"0.25em\"/><mtext>{unit}</mtext>"),
        };
        let set = |numeric| match (Setter { inputs, numeric }) {
            setter if numeric && self.is_sum() => setter.addition(),
            setter => setter.term(&term).0,
        };
        let (symbols, numbers) = match term {
            Term::Operation(_, operator, _) if level(operator) < SUM => {
                (set(false), format!("{}<mo>⇒</mo>{name}<mo>=</mo>{result}", set(true)))
            }
            _ => {
                (format!("{name}<mo>=</mo>{}", set(false)), format!("{name}<mo>=</mo>{}<mo>=</mo>{result}", set(true)))
            }
        };
        Some(Typeset { symbols: wrapped(&symbols), numbers: wrapped(&numbers) })
    }
}

pub fn symbol_mathml(name: &str) -> String {
    format!("<math dir=\"ltr\">{}</math>", symbol(name))
}

fn letter(name: &str) -> &str {
    GREEK.iter().find(|(word, _)| *word == name).map_or(name, |(_, letter)| letter)
}

fn symbol(name: &str) -> String {
    match name.split_once('_') {
        Some((base, index)) => {
            format!("<msub><mi>{}</mi><mtext>{}</mtext></msub>", letter(base), index.replace('_', ","))
        }
        None => format!("<mi>{}</mi>", letter(name)),
    }
}

/// Markup, and how tightly it binds.
type Set = (String, usize);

fn number(value: f64) -> Set {
    let size = value.abs();
    if size >= 1e10 || (size < 1e-4 && size > 1e-13) {
        let exponent = size.log10().floor();
        let (digits, power) = (significant(value / 10f64.powf(exponent), 5), significant(exponent, 3));
        let lead = if digits == "1" { String::new() } else { format!("<mn>{digits}</mn><mtext>×</mtext>") };
        return (format!("{lead}<msup><mn>10</mn><mn>{power}</mn></msup>"), if value < 0.0 { SUM } else { PRODUCT });
    }
    let digits = significant(value, 6);
    (format!("<mn>{digits}</mn>"), if digits.starts_with('−') { SUM } else { ATOM })
}

fn fenced(open: &str, body: &str, close: &str) -> String {
    format!("<mrow><mo>{open}</mo>{body}<mo>{close}</mo></mrow>")
}

/// In brackets, unless it binds at least this tightly.
fn bracketed((body, binding): &Set, least: usize) -> String {
    if *binding < least { fenced("(", body, ")") } else { format!("<mrow>{body}</mrow>") }
}

struct Setter<'a> {
    inputs: &'a [(&'static str, Figure)],
    numeric: bool,
}

impl Setter<'_> {
    fn within(&self, term: &Term, least: usize) -> String {
        bracketed(&self.term(term), least)
    }

    fn term(&self, term: &Term) -> Set {
        match term {
            Term::Number(digits) => number(digits.replace('_', "").parse().unwrap_or(f64::NAN)),
            Term::Name(name) => match self.inputs.iter().find(|(known, _)| known == name) {
                Some((_, input)) if self.numeric || input.symbol.is_empty() => self.value(input),
                Some((_, input)) => (symbol(input.symbol), ATOM),
                None => (symbol(name), ATOM),
            },
            Term::Negative(inner) => (format!("<mo>−</mo>{}", self.within(inner, PRODUCT)), SUM),
            Term::Operation(left, operator, right) => self.operation(left, operator, right),
            Term::Call(name, arguments) => self.call(name, arguments),
        }
    }

    /// The inputs added up. The middle of a long sum is left out.
    fn addition(&self) -> String {
        let mut terms: Vec<_> = self.inputs.iter().map(|(_, input)| bracketed(&self.value(input), PRODUCT)).collect();
        if terms.len() > MOST_TERMS {
            terms.splice(MOST_TERMS - 2..terms.len() - 1, ["<mi>⋯</mi>".to_owned()]);
        }
        terms.join("<mo>+</mo>")
    }

    fn value(&self, input: &Figure) -> Set {
        let (digits, binding) = number(input.value);
        match input.unit {
            crate::locale::Unit::Degree => (format!("{digits}<mtext>°</mtext>"), binding.min(POWER)),
            _ => (digits, binding),
        }
    }

    fn operation(&self, left: &Term, operator: &str, right: &Term) -> Set {
        let binding = level(operator);
        let sign = match operator {
            "/" => return self.quotient(left, right),
            "^" => return self.power(left, &self.within(right, 0)),
            "*" => return self.product(left, right),
            ";" => "<mo>;</mo><mspace width=\"1em\"/>",
            "+" => "<mo>+</mo>",
            "-" => "<mo>−</mo>",
            "<=" => "<mo>≤</mo>",
            ">=" => "<mo>≥</mo>",
            "<" => "<mo>&lt;</mo>",
            ">" => "<mo>&gt;</mo>",
            _ => "<mo>=</mo>",
        };
        (format!("{}{sign}{}", self.within(left, binding), self.within(right, binding + 1)), binding)
    }

    /// A long fraction is set on the line, where it can break.
    fn quotient(&self, left: &Term, right: &Term) -> Set {
        let (above, below) = (self.term(left), self.term(right));
        let (top, bottom) = (bracketed(&above, 0), bracketed(&below, 0));
        if is_long(&top) || is_long(&bottom) {
            return (format!("{}<mo>/</mo>{}", bracketed(&above, PRODUCT), bracketed(&below, POWER)), SUM);
        }
        (format!("<mfrac>{top}{bottom}</mfrac>"), PRODUCT)
    }

    /// Symbols stand side by side; numbers need a sign between them.
    fn product(&self, left: &Term, right: &Term) -> Set {
        let leading_minus = matches!(left, Term::Negative(_));
        let (first, second) =
            (self.within(left, if leading_minus { SUM } else { PRODUCT }), self.within(right, PRODUCT));
        let starts_with_digit =
            second.find("<mn>").is_some_and(|at| !second[..at].contains("<mi>") && !second[..at].contains("<mo>"));
        let sign = if self.numeric || starts_with_digit { "<mo>×</mo>" } else { "<mspace width=\"0.17em\"/>" };
        (format!("{first}{sign}{second}"), PRODUCT)
    }

    /// A long base carries its exponent on the closing bracket, so that it can break.
    fn power(&self, base: &Term, exponent: &str) -> Set {
        let base = self.term(base);
        let bare = bracketed(&base, 0);
        if is_long(&bare) {
            return (format!("<mo>[</mo>{bare}<msup><mo stretchy=\"false\">]</mo>{exponent}</msup>"), POWER);
        }
        (format!("<msup>{}{exponent}</msup>", bracketed(&base, ATOM)), POWER)
    }

    fn call(&self, name: &str, arguments: &[Term]) -> Set {
        let whole = |term| self.within(term, 0);
        match (name, arguments) {
            ("rad" | "deg", [angle]) => self.term(angle),
            ("sq", [base]) => self.power(base, "<mn>2</mn>"),
            ("cube", [base]) => self.power(base, "<mn>3</mn>"),
            ("pow", [base, exponent]) => self.power(base, &whole(exponent)),
            ("sqrt", [inner]) => (format!("<msqrt>{}</msqrt>", whole(inner)), POWER),
            ("cbrt", [inner]) => (format!("<mroot>{}<mn>3</mn></mroot>", whole(inner)), POWER),
            ("abs", [inner]) => (fenced("|", &whole(inner), "|"), ATOM),
            ("sum", [inner]) => (format!("<mo>∑</mo>{}", self.within(inner, PRODUCT)), PRODUCT),
            ("integral", [integrand, variable, limits @ ..]) => {
                let sign = match limits {
                    [from, to] => format!("<msubsup><mo>∫</mo>{}{}</msubsup>", whole(from), whole(to)),
                    [region] => format!("<msub><mo>∫</mo>{}</msub>", whole(region)),
                    _ => "<mo>∫</mo>".to_owned(),
                };
                let (integrand, variable) =
                    (self.within(integrand, PRODUCT), Setter { numeric: false, ..*self }.term(variable).0);
                (format!("{sign}{integrand}<mspace width=\"0.17em\"/><mtext>d</mtext>{variable}"), PRODUCT)
            }
            _ => {
                let list = arguments.iter().map(whole).collect::<Vec<_>>().join("<mo>,</mo>");
                (symbol(name) + &fenced("(", &list, ")"), POWER)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::working::{Figure, formula};

    fn plain(mathml: &str) -> String {
        mathml.split('<').filter_map(|part| part.split_once('>')).map(|(_, text)| text).collect()
    }

    #[test]
    fn the_working_is_the_expression_that_was_computed() {
        let (a, b) = (Figure::typed(3.0, "/a_m", "a"), Figure::typed(-4.0, "/b_m", "b_1"));
        let c = formula!("c", "c", Metre, [a, b], 2.0 * (a - b) - sq(b) * 1e-3);
        assert_eq!(c.value, 13.984);
        let typeset = c.typeset().unwrap();
        assert_eq!(plain(&typeset.symbols), "c=2(a−b1)−b12×0.001");
        assert_eq!(plain(&typeset.numbers), "c=2×(3−(−4))−(−4)2×0.001=13.984m");
    }

    #[test]
    fn a_sum_is_written_out() {
        let terms: Vec<_> = (1..=20).map(|n| Figure::typed(f64::from(n) - 3.0, "/a_m", "a")).collect();
        let sum =
            |count| Figure::sum(("c", "c", crate::locale::Unit::Metre), "sum(a)", &terms[..count]).typeset().unwrap();
        assert_eq!(plain(&sum(5).symbols), "c=∑a");
        assert_eq!(plain(&sum(5).numbers), "c=(−2)+(−1)+0+1+2=0m");
        assert_eq!(plain(&sum(20).numbers), "c=(−2)+(−1)+0+1+2+3+4+5+6+7+⋯+17=150m");
    }

    #[test]
    fn a_long_fraction_keeps_its_meaning_on_the_line() {
        let (a, b) = (Figure::typed(1234.5, "/a_m", "a"), Figure::typed(2.0, "/b_m", "b"));
        let typeset = formula!("c", "c", Ratio, [a, b], (a + a + a + a + a) / (b * b) * b).typeset().unwrap();
        assert!(typeset.symbols.contains("<mfrac>"));
        assert_eq!(plain(&typeset.numbers), "c=[[1234.5+1234.5+1234.5+1234.5+1234.5]/(2×2)]×2=3086.25");
        assert!(typeset.numbers.matches("<math").count() > 5);
    }
}
