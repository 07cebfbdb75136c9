//! The GZ curve towards one side as a function of heel, with its crossings, its peaks and the area under it.
//!
//! The steps of the [`Curve`] only bracket a search. Every value comes from floating the hull at that very heel.

use super::curve::{Curve, heels_within};
use super::root::root;
use crate::hull::Vec3;
use crate::hydrostatics::Equilibrium;

/// Angles are found to this many degrees.
const TOLERANCE_DEG: f64 = 1e-7;
/// Half the step over which a slope is taken, and the least loll that is told from upright.
const NUDGE_DEG: f64 = 1e-3;
/// A lever shorter than this many metres is round-off.
pub const NO_LEVER: f64 = 1e-9;
/// A curve that comes within this many metres of zero upside down vanishes there.
const CLOSED: f64 = 1e-3;
/// A larger change of trim in one step, in radians, is a fall to another equilibrium.
const TRIM_JUMP: f64 = 0.1;

/// Heels are in degrees and positive towards `side`, and a positive lever rights them.
#[derive(Clone, Copy)]
pub struct Levers<'a> {
    /// 1 for starboard and −1 for port.
    pub side: f64,
    /// How far G is raised from where the curve was computed, which takes `rise` sin φ from every lever.
    pub rise: f64,
    curve: Curve<'a>,
}

impl<'a> Levers<'a> {
    pub fn new(curve: Curve<'a>, side: f64) -> Self {
        Self { side, rise: 0.0, curve }
    }

    pub fn raised(self, rise: f64) -> Self {
        Self { rise, ..self }
    }

    fn position(&self, heel: f64) -> Option<Equilibrium> {
        self.curve.near(self.side * heel).ok()
    }

    /// `from`, the steps of the curve that lie between, and `to`.
    pub fn steps(&self, from: f64, to: f64) -> Vec<f64> {
        let (least, most) = (from.min(to), from.max(to));
        let between = heels_within(least, most).filter(|&heel| least < heel && heel < most);
        let mut steps: Vec<_> = [least].into_iter().chain(between).chain([most]).collect();
        if to < from {
            steps.reverse();
        }
        steps
    }

    pub fn lever(&self, heel: f64) -> Option<f64> {
        Some(self.side * self.position(heel)?.righting_arm() - self.rise * libm::sin(heel.to_radians()))
    }

    /// The first heel on the way from `from` to `to` at which `height` is no longer positive.
    fn first_zero(&self, from: f64, to: f64, height: &dyn Fn(f64) -> Option<f64>) -> Option<f64> {
        let mut last = None;
        for heel in self.steps(from, to) {
            let here = (heel, height(heel)?);
            if here.1 <= 0.0 {
                return last.map_or(Some(heel), |last| root(last, here, TOLERANCE_DEG, height));
            }
            last = Some(here);
        }
        None
    }

    /// Where the ship comes to rest from upright under a constant heeling lever, unless that is past its beam ends.
    pub fn rest(&self, heeling: f64) -> Option<f64> {
        let excess = |heel| Some(heeling - self.lever(heel)?);
        match excess(0.0)? {
            upright if upright.abs() < NO_LEVER => {
                self.first_zero(NUDGE_DEG, 90.0, &excess).map(|loll| if loll > NUDGE_DEG { loll } else { 0.0 })
            }
            upright if upright > 0.0 => self.first_zero(0.0, 90.0, &excess),
            _ => self.first_zero(0.0, -90.0, &|heel| Some(-excess(heel)?)),
        }
    }

    /// Where the lever falls back to a heeling lever that it rose through at `rest`.
    pub fn second_intercept(&self, heeling: f64, rest: f64) -> Option<f64> {
        let surplus = |heel| Some(self.lever(heel)? - heeling);
        // Upside down, the lever of a symmetric ship is zero but for round-off, whether or not it has vanished before.
        self.first_zero(rest + NUDGE_DEG, 180.0 - NUDGE_DEG, &surplus).or_else(|| {
            let unbroken = self.steps(rest, 180.0).into_iter().skip(1).all(|heel| self.position(heel).is_some());
            (unbroken && surplus(180.0)? < CLOSED).then_some(180.0)
        })
    }

    /// The least heel at which one of these points of the ship is under water.
    pub fn immersion(&self, points: &[Vec3]) -> Option<f64> {
        self.first_zero(0.0, 180.0, &|heel| {
            let found = self.position(heel)?;
            points.iter().map(|point| point.dot(found.attitude.up) - found.level).reduce(f64::min)
        })
    }

    /// The heel and the length of the greatest lever between two heels, or up to a gap in the curve.
    pub fn greatest(&self, from: f64, to: f64) -> Option<(f64, f64)> {
        let steps = self.steps(from, to).into_iter().map_while(|heel| Some((heel, self.lever(heel)?)));
        let steps: Vec<_> = steps.collect();
        let slope = |heel| Some(self.lever(heel + NUDGE_DEG)? - self.lever(heel - NUDGE_DEG)?);
        let summit = |at: usize| {
            let (heel, here) = (steps[at].0, slope(steps[at].0)?);
            let next = steps.get(if here > 0.0 { at + 1 } else { at.checked_sub(1)? })?.0;
            let there = slope(next).filter(|there| there * here <= 0.0)?;
            let top = root((heel, here), (next, there), NUDGE_DEG / 100.0, &slope)?;
            Some((top, self.lever(top)?))
        };
        // Either of two humps may be the higher once its summit is found.
        let is_hump =
            |&at: &usize| steps[at.saturating_sub(1)..steps.len().min(at + 2)].iter().all(|it| it.1 <= steps[at].1);
        let humps = (0..steps.len()).filter(is_hump).flat_map(|at| [Some(steps[at]), summit(at)]);
        humps.flatten().max_by(|a, b| a.1.total_cmp(&b.1))
    }

    /// The area under the curve in metre-radians.
    pub fn area(&self, from: f64, to: f64) -> Option<f64> {
        let areas = self.running_area(from, to);
        areas.last().filter(|[heel, _]| *heel == to).map(|[_, area]| *area)
    }

    /// The area from `from` to each step on the way to `to`, as far as the first gap.
    ///
    /// The work of heeling a ship raises G above B (Moseley 1850), so the height between them is the exact integral of
    /// GZ cos θ. Only the small remainder, GZ (1 − cos θ), is left to the trapezium rule.
    pub fn running_area(&self, from: f64, to: f64) -> Vec<[f64; 2]> {
        let (mut area, mut last) = (0.0, None::<(f64, Equilibrium)>);
        let step = |heel: f64| {
            let here = self.position(heel)?;
            if let Some((before, there)) = last.replace((heel, here)) {
                let half_step = self.side * (heel - before).to_radians() / 2.0;
                let remainder = |found: &Equilibrium| found.righting_arm() * (1.0 - found.attitude.forward.x);
                area += if (here.attitude.trim - there.attitude.trim).abs() < TRIM_JUMP {
                    there.g_to_b().z - here.g_to_b().z + half_step * (remainder(&there) + remainder(&here))
                } else {
                    half_step * (there.righting_arm() + here.righting_arm())
                };
            }
            Some([heel, area + self.rise * (libm::cos(heel.to_radians()) - libm::cos(from.to_radians()))])
        };
        self.steps(from, to).into_iter().map_while(step).collect()
    }
}
