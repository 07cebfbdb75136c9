//! Intact stability: the righting arm of a loaded hull at every heel.

mod closed_form;
mod curve;
#[cfg(test)]
mod tests;

pub use closed_form::Prism;
pub use curve::{Curve, Heeled};
