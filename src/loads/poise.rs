//! Sinks and trims an upright ship until she balances, in still water or on a wave.

use std::f64::consts::{PI, TAU};

use super::spread::Mass;
use super::strips::{Displaced, STRIPS, Strips, Surface};
use crate::hydrostatics::{Attitude, Equilibrium, Loading};

const STEPS: usize = 60;
/// The share of the volume that may be left out of balance.
const TOLERANCE: f64 = 1e-9;
/// The greatest change in the tangent of the trim at one step.
const TRUSTED_SLOPE: f64 = 0.05;

/// A sine wave, measured along the baseline.
#[derive(Debug, Clone, Copy)]
pub struct Wave {
    /// The height of the water over its mean level at `centre`: negative for a trough there.
    pub amplitude: f64,
    pub length: f64,
    pub centre: f64,
}

/// A ship in balance.
pub struct Poise {
    /// The tangent of the trim, bow down.
    pub slope: f64,
    pub surface: Surface,
    /// The volume aft of each station.
    pub aft_of: Vec<Mass>,
}

impl Wave {
    /// Chords cut inside a sine, so their ends are raised until they carry a wave of the full height.
    fn profile(&self, strips: &Strips) -> Surface {
        let half_step = PI * strips.spacing / self.length;
        let amplitude = self.amplitude * (half_step / libm::sin(half_step)).powi(2);
        std::array::from_fn(|index| amplitude * libm::cos(TAU * (strips.station(index) - self.centre) / self.length))
    }
}

/// Newton's method, from the position in still water. `None` if it finds no stable balance.
pub fn poise(strips: &Strips, loading: &dyn Loading, still: &Equilibrium, wave: Option<Wave>) -> Option<Poise> {
    let profile = wave.map_or([0.0; STRIPS + 1], |wave| wave.profile(strips));
    let (volume, length) = (loading.volume(), strips.spacing * STRIPS as f64);
    let (mut level, mut slope) = (still.level / still.attitude.up.z, libm::tan(still.attitude.trim));
    // Levels that float too little and too much at the present trim.
    let (mut low, mut high) = (f64::NEG_INFINITY, f64::INFINITY);
    for _ in 0..STEPS {
        let surface: Surface = std::array::from_fn(|index| level + slope * strips.station(index) + profile[index]);
        let (mut whole, mut aft_of) = (Displaced::default(), vec![Mass::default()]);
        for strip in 0..STRIPS {
            let part = strips.displaced(strip, None, &surface);
            whole.volume = whole.volume.plus(part.volume, 1.0);
            whole.waterplane = std::array::from_fn(|power| whole.waterplane[power] + part.waterplane[power]);
            aft_of.push(whole.volume);
        }
        let (Mass { mass: displaced, moment_x, moment_z }, [area, first, second]) = (whole.volume, whole.waterplane);
        let (layer, gravity) = (volume - displaced, loading.gravity(&Attitude::new(0.0, libm::atan(slope))));
        if layer.abs() > 0.05 * volume || area <= 0.0 {
            *(if layer > 0.0 { &mut low } else { &mut high }) = level;
            let (limit, middle) = (length / 20.0, (low + high) / 2.0);
            let next = level + (layer / area.max(f64::MIN_POSITIVE)).clamp(-limit, limit);
            level = if low < next && next < high { next } else { middle };
            continue;
        }
        let rise = moment_z - displaced * gravity.centre.z;
        let couple = moment_x - displaced * gravity.centre.x + slope * rise;
        if layer.abs() + couple.abs() / length < TOLERANCE * volume {
            return Some(Poise { slope, surface, aft_of });
        }
        let flotation = first / area;
        let inertia = second - first * flotation;
        let stiffness = inertia * (1.0 + slope * slope) + rise - volume * gravity.longitudinal_shift;
        if stiffness <= 0.0 {
            return None;
        }
        let lever = flotation - gravity.centre.x + slope * (level + slope * flotation - gravity.centre.z);
        let turn = (-(couple + layer * lever) / stiffness).clamp(-TRUSTED_SLOPE, TRUSTED_SLOPE);
        (level, slope) = (level + layer / area - turn * flotation, slope + turn);
        (low, high) = (f64::NEG_INFINITY, f64::INFINITY);
    }
    None
}
