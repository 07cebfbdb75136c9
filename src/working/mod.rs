//! A value together with how it was found, and what stops one from being found.

mod check;
mod figure;
mod formula;
mod mathml;
pub mod maths;
mod notation;
mod problem;
mod wrap;

pub use check::{Bound, Check};
pub use figure::{Figure, Origin, Standing};
pub use formula::Number;
pub(crate) use formula::formula;
pub use mathml::symbol_mathml;
pub use problem::{Outcome, Problem};

pub use crate::locale::GRAVITY;
