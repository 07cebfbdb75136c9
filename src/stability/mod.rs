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
mod sweep;
#[cfg(test)]
mod tests;
mod weather;

pub use approximate::METHODS;
pub use arms::{Arms, NEGLIGIBLE, Upright, Weight};
pub use characteristics::{Characteristics, Immersions, deck_edge, dynamic_lever};
pub use classical::{ClassicalRow, classical_route};
pub use closed_form::Prism;
pub use criteria::{Candidate, Findings, LimitingKg, Verdict};
pub use curve::{Curve, Steps};
pub use estimates::{Estimates, MainDimensions};
pub use levers::{Levers, NO_LEVER};
pub use sweep::sweep;
pub use weather::{Exposure, Weather};
