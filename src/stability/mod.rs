//! Intact stability: the righting arm of a loaded hull at every heel.

mod arms;
mod closed_form;
mod characteristics;
mod criteria;
mod curve;
mod levers;
mod root;
mod weather;
#[cfg(test)]
mod tests;

pub use arms::{Arms, NEGLIGIBLE, Upright, Weight};
pub use closed_form::Prism;
pub use characteristics::{Characteristics, Immersions, deck_edge, dynamic_lever};
pub use criteria::{Candidate, Findings, LimitingKg, Verdict};
pub use levers::{Float, Levers, NO_LEVER};
pub use weather::{Exposure, Weather};
pub use curve::Curve;
