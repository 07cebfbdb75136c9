//! One expression that is both computed and shown, so that a value and its working cannot drift apart.

use super::{Figure, Standing};
use crate::locale::{Text, Unit};

/// What a formula computes with: a [`Figure`], which records its working, or a bare `f64`, which costs nothing.
/// A function that is generic over this serves both the page and a search's inner loop.
pub trait Number: Clone {
    fn value(&self) -> f64;

    fn figure(&self) -> Figure;

    /// A number of this type. `working` is called only if the type records it.
    fn record(value: f64, working: impl FnOnce() -> Figure) -> Self;

    /// A constant, or a limit that a rule states.
    fn constant(key: &'static str, symbol: &'static str, unit: Unit, value: f64) -> Self {
        Self::record(value, || Figure::stated(key, symbol, unit, value))
    }

    /// As [`Figure::sum`].
    fn total<'a>(
        name: (&'static str, &'static str, Unit),
        notation: &'static str,
        terms: impl Iterator<Item = &'a Self> + Clone,
    ) -> Self
    where
        Self: 'a,
    {
        let working = || Figure::sum(name, notation, &terms.clone().map(Self::figure).collect::<Vec<_>>());
        Self::record(terms.clone().fold(0.0, |sum, term| sum + term.value()), working)
    }

    /// [`Number::record`], with the type taken from `self`.
    fn derive(&self, value: f64, working: impl FnOnce() -> Figure) -> Self {
        Self::record(value, working)
    }

    /// Names the source, by its catalogue key.
    fn source(self, _key: &'static str) -> Self {
        self
    }

    fn standing(self, _standing: Standing) -> Self {
        self
    }

    /// Warns, typically that the method is outside its range, and what to do about it.
    fn warn_if(self, _outside: bool, _warning: impl FnOnce() -> Text) -> Self {
        self
    }
}

impl Number for f64 {
    fn value(&self) -> f64 {
        *self
    }

    fn figure(&self) -> Figure {
        Figure::stated("", "", Unit::Ratio, *self)
    }

    fn record(value: f64, _: impl FnOnce() -> Figure) -> Self {
        value
    }
}

impl Number for Figure {
    fn value(&self) -> f64 {
        self.value
    }

    fn figure(&self) -> Figure {
        self.clone()
    }

    fn record(_: f64, working: impl FnOnce() -> Figure) -> Self {
        working()
    }

    fn source(self, key: &'static str) -> Self {
        self.amend(|record| record.source = Some(key))
    }

    fn standing(self, standing: Standing) -> Self {
        self.amend(|record| record.standing = standing)
    }

    fn warn_if(self, outside: bool, warning: impl FnOnce() -> Text) -> Self {
        if outside { self.amend(|record| record.warnings.push(warning())) } else { self }
    }
}

/// Computes an expression and records it as the working.
///
/// ```text
/// formula!("loads.wave_coefficient", "C", Ratio, [l = ship.length], 10.75 - pow((300.0 - l) / 100.0, 1.5))
/// ```
///
/// The arguments are the label's key, the symbol, the unit, the inputs, and an expression of those inputs in
/// `+ - * /` and the functions of [`super::maths`]. The result has the type of the first input. A later input may be a
/// bare `f64`, which is shown as its number.
macro_rules! formula {
    (@input $name:ident) => { $name };
    (@input $name:ident $source:expr) => { $source };
    ($key:expr, $symbol:expr, $unit:ident,
        [$first:ident $(= $origin:expr)? $(, $name:ident $(= $source:expr)?)* $(,)?], $expression:expr $(,)?) => {{
        #[allow(unused_imports)]
        use $crate::working::{Number as _, maths::*};
        let ($first, $($name,)*) = (
            &$crate::working::formula!(@input $first $($origin)?),
            $(&$crate::working::formula!(@input $name $($source)?),)*
        );
        let value: f64 = {
            let ($first, $($name,)*) = ($first.value(), $($name.value(),)*);
            $expression
        };
        $first.derive(value, || {
            $crate::working::Figure::found(
                ($key, $symbol, $crate::locale::Unit::$unit),
                value,
                stringify!($expression),
                &[(stringify!($first), &$first.figure()), $((stringify!($name), &$name.figure())),*],
            )
        })
    }};
}
pub(crate) use formula;
