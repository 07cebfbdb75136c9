//! Intact stability: the righting arm of a loaded hull at every heel.

mod approximate;
mod arms;
mod characteristics;
mod classical;
mod closed_form;
mod criteria;
mod curve;
mod estimates;
mod levers;
mod root;
#[cfg(test)]
mod tests;
mod weather;

pub use approximate::METHODS;
pub use arms::{Arms, NEGLIGIBLE, Upright, Weight};
pub use characteristics::{Characteristics, Immersions, deck_edge, dynamic_lever};
pub use classical::{ClassicalRow, classical_route};
pub use closed_form::Prism;
pub use criteria::{Candidate, Findings, LimitingKg, Verdict};
pub use curve::Curve;
pub use curve::sweep;
pub use estimates::{Estimates, MainDimensions};
pub use levers::{Float, Levers, NO_LEVER};
pub use weather::{Exposure, Weather};
