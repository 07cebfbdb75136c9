//! Charts and drawings: what they hold, and how plotters draws them on a canvas or as SVG.

mod model;
mod plot;

pub use model::*;
pub use plot::Plot;
