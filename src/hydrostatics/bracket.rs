//! The sure way to an equilibrium: one bracketed search for the water level inside another for the trim.
//!
//! It needs no waterplane, so it serves a hull that is capsized, nearly sunk or on one hull of two.

use std::f64::consts::FRAC_PI_2;

use super::{Attitude, Equilibrium, Floating, NoEquilibrium};

/// Enough to halve any bracket down to round-off, with a step of Newton's between halvings.
const STEPS: usize = 200;
/// The first and the longest stride in radians while looking for a trim beyond the equilibrium.
const STRIDES: (f64, f64) = (0.005, 0.05);

/// A trial in the search for a root.
struct Trial {
    error: f64,
    slope: f64,
    found: Equilibrium,
}

impl Floating<'_> {
    pub(super) fn bracketed(&self, start: Attitude, level: f64) -> Result<Equilibrium, NoEquilibrium> {
        let mut last = self.sink(start, level)?;
        if !self.free_trim {
            return Ok(last);
        }
        let tolerance = 1e-11 * self.hull.bounds().size().length();
        let first = trimming(last);
        if first.error.abs() <= tolerance && first.slope >= 0.0 {
            return Ok(last);
        }
        let mut trial = |trim: f64| {
            let attitude = start.with_trim(trim);
            last = self.sink(attitude, attitude.up.dot(last.immersion.waterplane.centre))?;
            Ok(trimming(last))
        };
        // Follow the trimming moment, as the ship would, until it changes sign. That equilibrium is a stable one.
        let direction = if first.error > tolerance { -1.0 } else { 1.0 };
        let (mut near, mut stride) = (start.trim, STRIDES.0);
        while near * direction < FRAC_PI_2 {
            let far = (near + direction * stride).clamp(-FRAC_PI_2, FRAC_PI_2);
            if trial(far)?.error * direction > tolerance {
                return rising_root((near.min(far), near.max(far)), (near + far) / 2.0, tolerance, trial);
            }
            (near, stride) = (far, (2.0 * stride).min(STRIDES.1));
        }
        Err(NoEquilibrium::UpEnds)
    }

    /// Finds the water level that gives the loading's volume at a fixed attitude.
    fn sink(&self, attitude: Attitude, level: f64) -> Result<Equilibrium, NoEquilibrium> {
        let (bounds, volume) = (self.hull.bounds(), self.loading.volume());
        let (middle, reach) = (bounds.centre().dot(attitude.up), bounds.size().dot(attitude.up.abs()) / 2.0);
        rising_root((middle - reach, middle + reach), level, 1e-13 * volume, |level| {
            let found = self.lying_at(attitude, level);
            Ok(Trial { error: found.immersion.volume - volume, slope: found.immersion.waterplane.area, found })
        })
    }
}

/// How far B is ahead of G, and the longitudinal GM, which is the rate at which trim changes that.
fn trimming(found: Equilibrium) -> Trial {
    let radius = found.immersion.waterplane.longitudinal_inertia / found.immersion.volume;
    Trial { error: found.g_to_b().x, slope: radius + found.g_to_b().z - found.gravity.longitudinal_shift, found }
}

/// The root of a function that is negative at `low` and positive at `high`: Newton's method, with bisection whenever
/// that would leave the bracket or is slow.
fn rising_root(
    (mut low, mut high): (f64, f64),
    start: f64,
    tolerance: f64,
    mut trial: impl FnMut(f64) -> Result<Trial, NoEquilibrium>,
) -> Result<Equilibrium, NoEquilibrium> {
    // Round-off may stop the error short of its tolerance, but never by more than this factor in a result.
    const ROUND_OFF: f64 = 1e4;
    let mut x = if low < start && start < high { start } else { (low + high) / 2.0 };
    let mut last_step = high - low;
    for _ in 0..STEPS {
        let Trial { error, slope, found } = trial(x)?;
        if error.abs() <= tolerance {
            return Ok(found);
        }
        *(if error < 0.0 { &mut low } else { &mut high }) = x;
        let newton = x - error / slope;
        let is_good = low < newton && newton < high && (newton - x).abs() < last_step / 2.0;
        let next = if is_good { newton } else { (low + high) / 2.0 };
        if newton == x || next == low || next == high {
            return if error.abs() <= ROUND_OFF * tolerance { Ok(found) } else { Err(NoEquilibrium::Unconverged) };
        }
        (last_step, x) = ((next - x).abs(), next);
    }
    Err(NoEquilibrium::Unconverged)
}
