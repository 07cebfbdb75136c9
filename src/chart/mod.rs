//! Charts and drawings: what they hold, and how plotters draws them on a canvas or as SVG.

mod axes;
mod clip;
mod data;
mod frame;
mod legend;
mod lettering;
mod marks;
mod model;
mod packed;
mod palette;
mod pen;
mod picture;
mod plot;
mod readout;
#[cfg(test)]
mod tests;
mod ticks;

pub use data::{ChartColumn, Datum, write_csv};
pub use frame::{Frame, Look};
pub use model::*;
pub use pen::GRID;
pub use plot::Plot;
