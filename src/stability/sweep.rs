//! Heels a ship on from the positions that it has had, so that Newton's method starts close to the next one.

use super::curve::Heeled;
use crate::hydrostatics::{Attitude, Equilibrium, Floating};

/// A larger change of trim in one step, in radians, is a jump and not a trend.
const SMOOTH: f64 = 0.02;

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
/// The trim follows its rate of change, and the waterplane turns about the centre of flotation (Euler's theorem). Both
/// are taken as they will be half-way through the step.
pub(super) fn settle_after(ship: Floating, before: &Equilibrium, last: &Equilibrium, heel_deg: f64) -> Heeled {
    let heel = heel_deg.to_radians();
    let (stride, step) = (last.attitude.heel - before.attitude.heel, heel - last.attitude.heel);
    let has_trend = stride != 0.0 && (last.attitude.trim - before.attitude.trim).abs() < SMOOTH;
    let half_way = if has_trend { (step / stride).clamp(-2.0, 2.0) / 2.0 } else { 0.0 };

    let (r0, r1) = (trim_rate(before), trim_rate(last));
    let turn = Some(step * (r1 + (r1 - r0) * half_way)).filter(|turn| ship.free_trim && turn.abs() < SMOOTH);
    let attitude = Attitude::new(heel, last.attitude.trim + turn.unwrap_or(0.0));

    let (f0, f1) = (before.immersion.waterplane.centre, last.immersion.waterplane.centre);
    let pivot = f1 + (f1 - f0) * half_way;
    ship.settle(attitude, last.level + pivot.dot(attitude.up - last.attitude.up))
}

/// dθ/dφ at free trim. Heeling moves B lengthwise by the waterplane's product of inertia, and trim brings it back.
fn trim_rate(found: &Equilibrium) -> f64 {
    let (plane, volume, g_to_b) = (found.immersion.waterplane, found.immersion.volume, found.g_to_b());
    let (sin, cos) = (-found.attitude.up.x, found.attitude.forward.x);
    let longitudinal_gm = plane.longitudinal_inertia / volume + g_to_b.z - found.gravity.longitudinal_shift;
    (plane.product_inertia * cos / volume - g_to_b.y * sin) / longitudinal_gm
}
