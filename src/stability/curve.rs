//! The floating position of a loaded hull at every heel, from which GZ and trim are read.

use std::cell::RefCell;

use super::sweep::settle_after;
use crate::hydrostatics::{Attitude, Equilibrium, Floating, NoEquilibrium};

/// The outcome at one heel.
pub type Heeled = Result<Equilibrium, NoEquilibrium>;

/// A curve bends most at small heels, where the deck edge and the bilge meet the water. So its steps are of one degree
/// up to this heel, and of two beyond.
const FINE_STEPS: i32 = 30;
const LAST_STEP: i32 = FINE_STEPS + (180 - FINE_STEPS) / 2;

/// The heel in degrees of a step, counted from upright towards starboard.
fn heel_of(step: i32) -> f64 {
    f64::from(step + step.signum() * (step.abs() - FINE_STEPS).max(0))
}

fn step_nearest(heel_deg: f64) -> i32 {
    let (size, fine) = (heel_deg.abs().min(180.0), f64::from(FINE_STEPS));
    (size - (size - fine).max(0.0) / 2.0).round().copysign(heel_deg) as i32
}

fn steps_within(least_deg: f64, most_deg: f64) -> impl Iterator<Item = i32> {
    let near = step_nearest(least_deg)..=step_nearest(most_deg);
    near.filter(move |&step| (least_deg..=most_deg).contains(&heel_of(step)))
}

/// The heels of every curve's steps between two heels, rising.
pub fn heels_within(least_deg: f64, most_deg: f64) -> impl Iterator<Item = f64> {
    steps_within(least_deg, most_deg).map(heel_of)
}

/// The steps of a curve that have been found so far.
///
/// The hull is heeled from upright only as far as someone looks. Each step follows from those before it, so none
/// depends on which heels are asked for, or in what order.
#[derive(Debug)]
pub struct Steps {
    pub upright: Equilibrium,
    /// The hull and its loading are their own mirror images in the centreplane.
    is_symmetric: bool,
    /// Towards starboard and towards port, each starting upright.
    sides: [RefCell<Vec<Heeled>>; 2],
}

/// A ship, heeled step by step up to 180° on each side.
#[derive(Clone, Copy)]
pub struct Curve<'a> {
    pub ship: Floating<'a>,
    /// Those that were begun for this ship.
    pub steps: &'a Steps,
}

impl Steps {
    /// The ship first finds its own trim upright. At fixed trim it then keeps that one.
    pub fn begin(ship: Floating, is_symmetric: bool) -> Result<Self, NoEquilibrium> {
        let level = ship.hull.bounds().centre().z;
        let even_keel = Floating { free_trim: false, ..ship }.settle(Attitude::level(), level)?;
        let upright = Floating { free_trim: true, ..ship }.settle_exactly(even_keel.attitude, even_keel.level)?;
        Ok(Self { upright, is_symmetric, sides: [(); 2].map(|()| RefCell::new(vec![Ok(upright)])) })
    }
}

impl Curve<'_> {
    fn step(self, step: i32) -> Heeled {
        if step < 0 && self.steps.is_symmetric {
            return self.step(-step).map(Equilibrium::mirrored);
        }
        let mut side = self.steps.sides[usize::from(step < 0)].borrow_mut();
        for next in side.len() as i32..=step.abs() {
            let mut solved = side.iter().rev().flatten();
            let last = solved.next().unwrap_or(&self.steps.upright);
            let found = settle_after(self.ship, solved.next().unwrap_or(last), last, heel_of(step.signum() * next));
            side.push(found);
        }
        side[step.unsigned_abs() as usize]
    }

    /// The heel in degrees and the outcome of each step between two heels, rising.
    pub fn within(self, least_deg: f64, most_deg: f64) -> impl Iterator<Item = (f64, Heeled)> {
        steps_within(least_deg, most_deg).map(move |step| (heel_of(step), self.step(step)))
    }

    /// The position at any heel in degrees. Its waterplane is that of the last clip, a millionth of the volume away.
    pub fn near(self, heel_deg: f64) -> Heeled {
        let nearest = step_nearest(heel_deg);
        if heel_of(nearest) == heel_deg {
            return self.step(nearest);
        }
        self.afresh(heel_deg)
    }

    /// The position at any heel in degrees, with its waterplane exact to round-off.
    pub fn at(self, heel_deg: f64) -> Heeled {
        let found = self.near(heel_deg).or_else(|_| self.afresh(heel_deg))?;
        Ok(self.ship.lying_at(found.attitude, found.level))
    }

    /// Searches from the nearest step that has a position.
    fn afresh(self, heel_deg: f64) -> Heeled {
        let nearest = step_nearest(heel_deg);
        let onward = if heel_deg < heel_of(nearest) { -1 } else { 1 };
        let around = (0..=2 * LAST_STEP).flat_map(|far| [nearest - onward * far, nearest + onward * (far + 1)]);
        let mut solved = around.filter(|step| step.abs() <= LAST_STEP).filter_map(|step| self.step(step).ok());
        let last = solved.next().unwrap_or(self.steps.upright);
        settle_after(self.ship, &solved.next().unwrap_or(last), &last, heel_deg)
    }

    /// Whether the levers towards port mirror those towards starboard, to within `tolerance` metres.
    pub fn is_symmetric(self, tolerance: f64) -> bool {
        let mirrors = |step: i32| match (self.step(-step), self.step(step)) {
            (Ok(port), Ok(starboard)) => (port.righting_arm() + starboard.righting_arm()).abs() < tolerance,
            (port, starboard) => port.is_err() && starboard.is_err(),
        };
        mirrors(0) && (self.steps.is_symmetric || (1..=LAST_STEP).all(mirrors))
    }
}
