//! A load-shortening curve as a table, which is quick to read many times over.

use super::Mode;

/// The table has this many equal steps of the strain up to yield, and as many of its reciprocal beyond.
const STEPS: usize = 40;

/// A member that comes this near to its yield stress is said to yield rather than to buckle.
const SQUASHED: f64 = 0.98;

/// Strains are fractions of that at yield.
#[derive(Debug, Clone)]
pub struct Curve {
    pub yield_stress: f64,
    /// Where the stress in compression first reaches its peak, and the mode that governs there.
    pub peak_strain: f64,
    pub mode: Mode,
    /// Empty for a member that cannot buckle.
    stresses: Vec<f64>,
}

impl Curve {
    /// Elastic and then perfectly plastic, in compression as in tension.
    pub fn plastic(yield_stress: f64) -> Self {
        Self { yield_stress, peak_strain: 1.0, mode: Mode::Yield, stresses: Vec::new() }
    }

    pub fn of(yield_stress: f64, shortened: impl Fn(f64) -> (f64, Mode)) -> Self {
        let strain = |step: usize| match step as f64 / STEPS as f64 {
            share @ ..=1.0 => share,
            share => 1.0 / (2.0 - share).max(1e-3),
        };
        let stresses: Vec<_> = [0.0].into_iter().chain((1..=2 * STEPS).map(|step| shortened(strain(step)).0)).collect();
        let peak = stresses.iter().copied().fold(0.0, f64::max);
        let peak_strain = strain(stresses.iter().position(|stress| *stress >= peak * (1.0 - 1e-9)).unwrap_or(STEPS));
        let mode = if peak < SQUASHED * yield_stress { shortened(peak_strain).1 } else { Mode::Yield };
        Self { yield_stress, peak_strain, mode, stresses }
    }

    /// Compression is positive.
    pub fn stress(&self, strain: f64) -> f64 {
        if strain <= 0.0 || self.stresses.is_empty() {
            return self.yield_stress * strain.clamp(-1.0, 1.0);
        }
        let place = STEPS as f64 * if strain <= 1.0 { strain } else { 2.0 - 1.0 / strain };
        let below = (place as usize).min(2 * STEPS - 1);
        self.stresses[below] + (place - below as f64) * (self.stresses[below + 1] - self.stresses[below])
    }
}
