//! Intact stability: the righting arm of a loaded hull at every heel.

mod arms;
mod closed_form;
mod curve;
#[cfg(test)]
mod tests;

pub use arms::{Arms, NEGLIGIBLE, Upright, Weight};
pub use closed_form::Prism;
pub use curve::Curve;
