//! The floating position of a loaded hull at every heel, from which GZ and trim are read.

use crate::hydrostatics::{Attitude, Equilibrium, Floating, NoEquilibrium};

/// The outcome at one heel.
pub type Heeled = Result<Equilibrium, NoEquilibrium>;

/// A hull heeled step by step to 180° on each side. The steps never depend on which heels are reported.
#[derive(Debug)]
pub struct Curve {
    pub upright: Equilibrium,
    /// Heels in degrees, rising from −180 to 180.
    pub points: Vec<(f64, Heeled)>,
}

impl Curve {
    /// The ship first finds its own trim upright. At fixed trim it then keeps that one.
    pub fn new(ship: Floating) -> Result<Self, NoEquilibrium> {
        Self::heeled(ship, false)
    }

    /// As [`Self::new`] in half the time, for a hull and a loading that are their own mirror images in the centreplane.
    pub fn of_symmetric(ship: Floating) -> Result<Self, NoEquilibrium> {
        Self::heeled(ship, true)
    }

    fn heeled(ship: Floating, is_symmetric: bool) -> Result<Self, NoEquilibrium> {
        let level = ship.hull.bounds().centre().z;
        let even_keel = Floating { free_trim: false, ..ship }.settle(Attitude::level(), level)?;
        let upright = Floating { free_trim: true, ..ship }.settle_exactly(even_keel.attitude, even_keel.level)?;
        // A curve bends most at small heels, where the deck edge and the bilge meet the water.
        let heels = || (1..30).chain((30..=180).step_by(2)).map(f64::from);
        let starboard = sweep(ship, upright, heels());
        let mut points = if is_symmetric {
            starboard.iter().map(|(heel, found)| (-heel, found.map(Equilibrium::mirrored))).collect()
        } else {
            sweep(ship, upright, heels().map(|heel| -heel))
        };
        points.reverse();
        points.push((0.0, Ok(upright)));
        points.extend(starboard);
        Ok(Self { upright, points })
    }

    /// The position at any heel in degrees, found afresh from the nearest step. `ship` is the one the curve was made of.
    pub fn at(&self, ship: Floating, heel_deg: f64) -> Heeled {
        let solved =
            self.points.iter().filter_map(|(heel, found)| Some(((heel - heel_deg).abs(), found.as_ref().ok()?)));
        let nearest = solved.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(&self.upright, |(_, found)| found);
        let (attitude, level) = predict(nearest, nearest, heel_deg.to_radians());
        ship.settle_exactly(attitude, level)
    }
}

/// Floats the ship at each heel in turn, starting every search from the last two positions.
pub fn sweep(ship: Floating, start: Equilibrium, heels_deg: impl Iterator<Item = f64>) -> Vec<(f64, Heeled)> {
    let (mut before, mut last) = (start, start);
    let step = |heel: f64| {
        let (attitude, level) = predict(&before, &last, heel.to_radians());
        let found = ship.settle(attitude, level);
        (before, last) = (last, found.unwrap_or(last));
        (heel, found)
    };
    heels_deg.map(step).collect()
}

/// Extrapolates the trim, and turns the waterplane about the centre of flotation (Euler's theorem), taken where it will
/// be half-way through the step.
fn predict(before: &Equilibrium, last: &Equilibrium, heel: f64) -> (Attitude, f64) {
    /// A larger change of trim in one step, in radians, is a jump and not a trend.
    const SMOOTH: f64 = 0.02;
    let (stride, turn) = (last.attitude.heel - before.attitude.heel, last.attitude.trim - before.attitude.trim);
    let has_trend = stride != 0.0 && turn.abs() < SMOOTH;
    let ahead = if has_trend { ((heel - last.attitude.heel) / stride).clamp(-2.0, 2.0) } else { 0.0 };
    let attitude = Attitude::new(heel, last.attitude.trim + turn * ahead);
    let (f0, f1) = (before.immersion.waterplane.centre, last.immersion.waterplane.centre);
    let pivot = f1 + (f1 - f0) * (ahead / 2.0);
    (attitude, last.level + pivot.dot(attitude.up - last.attitude.up))
}
