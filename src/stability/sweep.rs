//! Heels a ship on from the positions that it has had, so that Newton's method starts close to the next one.

use super::curve::Heeled;
use crate::hydrostatics::{Attitude, Equilibrium, Floating};

/// A larger change of trim in one step, in radians, is a jump and not a trend.
const SMOOTH: f64 = 0.02;
/// A trend between two heels is followed no further than this many times the way between them.
const REACH: f64 = 2.5;

/// Floats the ship at each heel in turn.
pub fn sweep(ship: Floating, start: Equilibrium, heels_deg: impl Iterator<Item = f64>) -> Vec<(f64, Heeled)> {
    let (mut before, mut last) = (start, start);
    let step = |heel: f64| {
        let found = settle_after(ship, &before, &last, heel);
        (before, last) = (last, found.unwrap_or(last));
        (heel, found)
    };
    heels_deg.map(step).collect()
}

/// The position at a heel that lies near two known ones, and nearer to `last`.
///
/// The trim, and the depth of water over the last centre of flotation, each follow the cubic that has their values and
/// rates at both (Hermite's). The waterplane turns about that centre (Euler's theorem), which gives the depth's rates.
pub(super) fn settle_after(ship: Floating, before: &Equilibrium, last: &Equilibrium, heel_deg: f64) -> Heeled {
    let heel = heel_deg.to_radians();
    let (stride, step) = (last.attitude.heel - before.attitude.heel, heel - last.attitude.heel);
    let trimmed = last.attitude.trim - before.attitude.trim;
    let has_trend = step.abs() < REACH * stride.abs() && trimmed.abs() < SMOOTH;
    let change = |rise: f64, [r0, r1]: [f64; 2]| {
        let (share, mean) = (step / stride, rise / stride);
        let bend = if has_trend { share * (r0 + 2.0 * r1 - 3.0 * mean + share * (r0 + r1 - 2.0 * mean)) } else { 0.0 };
        step * (r1 + bend)
    };

    let rates = [before, last].map(|found| if ship.free_trim { trim_rate(found) } else { 0.0 });
    let turn = Some(change(trimmed, rates)).filter(|turn| ship.free_trim && turn.abs() < SMOOTH);
    let attitude = Attitude::new(heel, last.attitude.trim + turn.unwrap_or(0.0));

    let (pivot, Attitude { forward, port, .. }) = (last.immersion.waterplane.centre, before.attitude);
    let [d0, d1] = [before, last].map(|found| found.level - pivot.dot(found.attitude.up));
    let sinking = (before.immersion.waterplane.centre - pivot).dot(port * forward.x - forward * rates[0]);
    ship.settle(attitude, pivot.dot(attitude.up) + d1 + change(d1 - d0, [sinking, 0.0]))
}

/// dθ/dφ at free trim. Heeling moves B lengthwise by the waterplane's product of inertia, and trim brings it back.
fn trim_rate(found: &Equilibrium) -> f64 {
    let (plane, volume, g_to_b) = (found.immersion.waterplane, found.immersion.volume, found.g_to_b());
    let (sin, cos) = (-found.attitude.up.x, found.attitude.forward.x);
    let longitudinal_gm = plane.longitudinal_inertia / volume + g_to_b.z - found.gravity.longitudinal_shift;
    (plane.product_inertia * cos / volume - g_to_b.y * sin) / longitudinal_gm
}
