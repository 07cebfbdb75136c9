//! Finds the shape that has the wanted coefficients. Each is measured on the triangles that will be floated.

use super::mould::Mould;
use super::surface::{Surface, WET_STRAKES, seam};
use crate::working::{Number, Standing, formula};

/// The bounds of each parameter, within which the lines stay fair.
const BILGE: [f64; 2] = [0.0, 2.0];
const FULLNESS: [f64; 2] = [-2.0, 5.0];
const VEE: [f64; 2] = [0.0, 6.0];
const SHIFT: [f64; 2] = [-1.5, 1.5];
const TOLERANCE: f64 = 1e-7;

/// The form of the hull at its design draught.
#[derive(Debug, Clone, Copy)]
pub struct Coefficients {
    pub block: f64,
    pub waterplane: f64,
    pub midship: f64,
    /// Forward of amidships, as a share of the length. Without it the hull has the balance usual for its fullness.
    pub lcb: Option<f64>,
}

/// The coefficient that cannot be met, and the nearest value that this shape reaches.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Unreachable {
    Block(f64),
    Waterplane(f64),
    Midship(f64),
    Lcb(f64),
}

/// For average sections: Schneekluth and Bertram, Ship Design for Efficiency and Economy.
pub fn usual_waterplane_coefficient<N: Number>(cb: &N) -> N {
    formula!("form.waterplane", "C_w", Ratio, [cb], (1.0 + 2.0 * cb) / 3.0)
        .source("source.form_waterplane")
        .standing(Standing::Recalled)
}

/// The HSVA formula from the same book, lowered where a full waterplane would otherwise need very hollow ends.
pub fn usual_midship_coefficient<N: Number>(cb: &N, cw: &N) -> N {
    formula!("form.midship", "C_m", Ratio, [cb, cw], max(min(1.0 / (1.0 + pow(1.0 - cb, 3.5)), cb / (cw - 0.16)), 0.7))
        .source("source.form_midship")
        .standing(Standing::Recalled)
}

/// `aspect` is the half-breadth over the draught.
pub fn fit(wanted: &Coefficients, aspect: f64) -> Result<Surface, Unreachable> {
    // As the sections approach the midship section's fullness, no volume is left to cut away at the ends.
    let cutaway = (12.0 * (wanted.midship - wanted.block / wanted.waterplane)).clamp(0.0, 1.0);
    let base = Surface { aspect, cutaway, ..Surface::default() };
    let bilge = solve(BILGE, wanted.midship, |bilge| midship(&Surface { bilge, ..base }));
    let base = Surface { bilge: bilge.map_err(|miss| Unreachable::Midship(miss.reached))?, ..base };
    let mould = Mould::new(&base);

    // A miss still gives the nearest shape, so that the search for LCB can pass through it.
    let shifted = |shift| {
        let base = Surface { shift, ..base };
        let fullness = solve(FULLNESS, wanted.waterplane, |fullness| mould.waterplane(&Surface { fullness, ..base }));
        let base = Surface { fullness: fullness.unwrap_or_else(|miss| miss.at), ..base };
        let vee = solve(VEE, wanted.block, |vee| mould.buoyancy(&Surface { vee, ..base }).0);
        let miss = fullness.err().map(|miss| Unreachable::Waterplane(miss.reached));
        let miss = miss.or(vee.err().map(|miss| Unreachable::Block(miss.reached)));
        (Surface { vee: vee.unwrap_or_else(|miss| miss.at), ..base }, miss)
    };
    let shift = match wanted.lcb {
        None => Ok(2.5 * (wanted.block - 0.72)),
        Some(lcb) => solve(SHIFT, lcb, |shift| mould.buoyancy(&shifted(shift).0).1),
    };
    let (surface, miss) = shifted(shift.unwrap_or_else(|miss| miss.at));
    miss.or(shift.err().map(|miss| Unreachable::Lcb(miss.reached))).map_or(Ok(surface), Err)
}

fn midship(surface: &Surface) -> f64 {
    let strake = |index| {
        let (lower, upper) = (seam(index), seam(index + 1));
        (upper - lower) * (surface.midship(lower) + surface.midship(upper)) / 2.0
    };
    (0..WET_STRAKES).map(strake).sum()
}

/// The parameter that comes nearest to a target, and the value there.
#[derive(Clone, Copy)]
struct Miss {
    at: f64,
    reached: f64,
}

/// Where a monotonic function meets its target, by false position with Anderson and Björck's weights. Any
/// other search would stop elsewhere within the tolerance, and so change the hull of a saved design.
fn solve(bounds: [f64; 2], target: f64, function: impl Fn(f64) -> f64) -> Result<f64, Miss> {
    let [mut far, mut near] = bounds.map(|at| (at, function(at) - target));
    if far.1.abs() < near.1.abs() {
        (far, near) = (near, far);
    }
    for _ in 0..60 {
        if near.1.abs() < TOLERANCE {
            return Ok(near.0);
        } else if near.1 * far.1 > 0.0 {
            break;
        }
        let at = near.0 - near.1 * (near.0 - far.0) / (near.1 - far.1);
        let error = function(at) - target;
        let weight = 1.0 - error / near.1;
        far = if error * near.1 < 0.0 { near } else { (far.0, far.1 * if weight > 0.0 { weight } else { 0.5 }) };
        near = (at, error);
    }
    Err(Miss { at: near.0, reached: target + near.1 })
}
