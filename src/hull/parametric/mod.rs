//! A fair hull from its main dimensions and form coefficients: raked stem, transom stern, flared ends.
//!
//! The shape is part of the design format, so no constant here may change. `docs/methods/hull.md` describes it.

mod fit;
mod mould;
mod plating;
mod surface;
#[cfg(test)]
mod tests;

pub use fit::{Coefficients, Unreachable, usual_midship_coefficient, usual_waterplane_coefficient};
pub use plating::Dimensions;

use super::Mesh;

/// The hull whose triangles have these coefficients at the design draught.
pub fn parametric_hull(size: &Dimensions, wanted: &Coefficients) -> Result<Mesh, Unreachable> {
    let surface = fit::fit(wanted, size.breadth / 2.0 / size.draught)?;
    Ok(plating::plate(&surface, size))
}
