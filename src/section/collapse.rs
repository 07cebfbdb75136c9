//! Progressive collapse by Smith's method. Curvatures are per metre and moments in kN·m; hogging is positive.

use rustc_hash::FxHashMap;

use super::{Element, Elements};
use crate::locale::Unit;
use crate::panel::Mode;
use crate::working::{Figure, Number};

/// The curve has this many equal steps to each multiple of the curvature at first yield, for `EVEN` multiples.
const STEPS: f64 = 16.0;
const EVEN: f64 = 3.0;
/// It then goes on in growing steps until it is well past its peak, but not beyond this multiple.
const FURTHEST: f64 = 20.0;
const REFINEMENTS: usize = 24;

/// The girder at one curvature, with no axial force.
#[derive(Debug, Clone, Copy)]
pub struct State {
    pub curvature: f64,
    pub neutral_axis: f64,
    pub moment: f64,
}

/// The moment against the curvature, in one sense.
#[derive(Debug, Clone)]
pub struct Path {
    /// From no curvature outwards, with the peak among them.
    pub states: Vec<State>,
    pub peak: State,
}

/// All the elements that have one curve and one height, such as mirror images and most of a deck.
#[derive(Debug, Clone, Copy)]
struct Fibre {
    area: f64,
    height: f64,
    curve: usize,
    /// The reciprocal of the strain at yield.
    stiffness: f64,
}

#[derive(Debug, Clone)]
pub struct Girder {
    pub elements: Elements,
    youngs_modulus: f64,
    fibres: Vec<Fibre>,
    heights: [f64; 2],
    area: f64,
    elastic_axis: f64,
}

impl Girder {
    /// `None` if all its steel is at one height.
    pub fn new(elements: Elements, youngs_modulus: f64) -> Option<Self> {
        let (mut fibres, mut places) = (Vec::new(), FxHashMap::default());
        for &Element { area, height, curve, .. } in &elements.list {
            let place = *places.entry((curve, (height * 1e7).round() as i64)).or_insert(fibres.len());
            if place == fibres.len() {
                let stiffness = youngs_modulus / elements.curves[curve].yield_stress;
                fibres.push(Fibre { area: 0.0, height, curve, stiffness });
            }
            fibres[place].area += area;
        }
        let heights =
            fibres.iter().fold([f64::MAX, f64::MIN], |[low, high], it| [low.min(it.height), high.max(it.height)]);
        let area: f64 = fibres.iter().map(|fibre| fibre.area).sum();
        let elastic_axis = fibres.iter().map(|fibre| fibre.area * fibre.height).sum::<f64>() / area;
        (heights[1] - heights[0] > 1e-4).then_some(Self {
            elements,
            youngs_modulus,
            fibres,
            heights,
            area,
            elastic_axis,
        })
    }

    /// In hogging and in sagging.
    pub fn paths(&self) -> [Path; 2] {
        let strains = self.fibres.iter().map(|fibre| fibre.stiffness * (fibre.height - self.elastic_axis).abs());
        let first_yield = 1.0 / strains.fold(0.0, f64::max);
        [first_yield, -first_yield].map(|unit| self.path(unit))
    }

    fn path(&self, first_yield: f64) -> Path {
        let mut states = vec![State { curvature: 0.0, neutral_axis: self.elastic_axis, moment: 0.0 }];
        let (mut multiple, mut top) = (0.0, 0);
        while multiple < EVEN || multiple < FURTHEST.min(1.5 * states[top].curvature / first_yield) {
            multiple = if multiple < EVEN { multiple + 1.0 / STEPS } else { FURTHEST.min(1.08 * multiple) };
            let state = self.balance(multiple * first_yield, states[states.len() - 1].neutral_axis);
            if state.moment.abs() > states[top].moment.abs() {
                top = states.len();
            }
            states.push(state);
        }
        let peak = self.refine(
            states[top],
            [top.saturating_sub(1), (top + 1).min(states.len() - 1)].map(|at| states[at].curvature),
        );
        if peak.curvature != states[top].curvature {
            states.insert(top + usize::from(peak.curvature.abs() > states[top].curvature.abs()), peak);
        }
        Path { states, peak }
    }

    /// The greatest moment between two curvatures, by golden section.
    fn refine(&self, mut best: State, mut ends: [f64; 2]) -> State {
        for _ in 0..REFINEMENTS {
            let wider = usize::from((ends[1] - best.curvature).abs() > (ends[0] - best.curvature).abs());
            let trial = self.balance(best.curvature + 0.382 * (ends[wider] - best.curvature), best.neutral_axis);
            if trial.moment.abs() > best.moment.abs() {
                (ends[1 - wider], best) = (best.curvature, trial);
            } else {
                ends[wider] = trial.curvature;
            }
        }
        best
    }

    /// The state at any curvature along a path.
    pub fn state(&self, path: &Path, curvature: f64) -> State {
        let reached = path.states.partition_point(|state| state.curvature.abs() <= curvature.abs());
        self.balance(curvature, path.states[reached.saturating_sub(1)].neutral_axis)
    }

    /// Finds the neutral axis from a guess, by secants within a shrinking bracket.
    fn balance(&self, curvature: f64, mut axis: f64) -> State {
        let ([mut low, mut high], stiffness) = (self.heights, self.youngs_modulus * self.area * curvature);
        let (mut slope, [mut thrust, mut moment]) = (stiffness, self.resultants(curvature, axis));
        for round in 0..80 {
            if thrust.abs() <= 1e-5 * self.area {
                break;
            }
            *(if thrust * curvature > 0.0 { &mut high } else { &mut low }) = axis;
            let secant = axis - thrust / slope;
            let next = if round < 12 && low < secant && secant < high { secant } else { (low + high) / 2.0 };
            let found = self.resultants(curvature, next);
            (slope, axis, [thrust, moment]) = ((found[0] - thrust) / (next - axis), next, found);
        }
        State { curvature, neutral_axis: axis, moment }
    }

    /// The compressive force in MN, and the moment.
    fn resultants(&self, curvature: f64, axis: f64) -> [f64; 2] {
        self.fibres.iter().fold([0.0; 2], |[thrust, moment], fibre| {
            let lever = axis - fibre.height;
            let force = fibre.area * self.elements.curves[fibre.curve].stress(curvature * lever * fibre.stiffness);
            [thrust + force, moment + 1000.0 * force * lever]
        })
    }

    /// How far an element has gone towards giving way, which it does at 1, and how it will.
    pub fn progress(&self, element: &Element, state: &State) -> (f64, Mode) {
        let curve = &self.elements.curves[element.curve];
        let strain = state.curvature * (state.neutral_axis - element.height) * self.youngs_modulus / curve.yield_stress;
        if strain > 0.0 { (strain / curve.peak_strain, curve.mode) } else { (-strain, Mode::Yield) }
    }

    /// The curvature at which an element first gives way along a path, and how.
    pub fn failure(&self, element: &Element, path: &Path) -> Option<(f64, Mode)> {
        let after = path.states.iter().position(|state| self.progress(element, state).0 >= 1.0)?;
        let [before, after] = [&path.states[after.checked_sub(1)?], &path.states[after]];
        let ((short, _), (past, mode)) = (self.progress(element, before), self.progress(element, after));
        Some((before.curvature + (after.curvature - before.curvature) * (1.0 - short) / (past - short), mode))
    }
}

impl State {
    /// Its curvature, its neutral axis and its moment, with their working.
    pub fn figures(&self) -> [Figure; 3] {
        let kappa = Figure::stated("collapse.curvature", "κ", Unit::PerKilometre, 1000.0 * self.curvature);
        let notation = "epsilon = kappa * (z - z_NA) / 1000; sum(sigma(epsilon) * a) = 0";
        let axis =
            Figure::found(("collapse.axis", "z_NA", Unit::Metre), self.neutral_axis, notation, &[("kappa", &kappa)]);
        let (name, notation) =
            (("collapse.moment", "M", Unit::KilonewtonMetre), "1000 * sum(sigma(epsilon) * a * (z - axis))");
        let moment = Figure::found(name, self.moment, notation, &[("axis", &axis)]).source("source.csr_collapse");
        [kappa, axis, moment]
    }
}
