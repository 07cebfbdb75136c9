//! The buckling checks of IACS S11, for each strip of plating and each stiffener.

use super::{Framing, Geometry, Longitudinal, Strip};
use crate::loads::steel::material_factor;
use crate::locale::Unit;
use crate::panel::{Mode, Panel, critical_stress};
use crate::working::{Check, Figure, Number, formula};

const S11: &str = "source.iacs_s11";

/// The modes that are checked, and the key of each one's check.
const CHECKS: [(Mode, &str); 4] = [
    (Mode::Plate, "section.check.plate_buckling"),
    (Mode::Column, "section.check.column_buckling"),
    (Mode::Torsional, "section.check.torsional_buckling"),
    (Mode::Web, "section.check.web_buckling"),
];

/// Less compression than this, in MPa, is round-off.
const UNSTRESSED: f64 = 1e-6;

/// By its place in the [`Framing`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Member {
    Strip(usize),
    Longitudinal(usize),
}

/// The girder under one moment, in kN·m.
#[derive(Debug, Clone)]
pub struct Bent<N = f64> {
    pub moment: N,
    pub neutral_axis: N,
    pub inertia: N,
    /// The restraint that transverse frames give to plating.
    pub frame_factor: N,
}

/// How much of a member's strength in one mode is used, in hogging (sense 0) or sagging (1).
#[derive(Debug, Clone, Copy)]
pub struct Usage {
    pub member: Member,
    pub sense: usize,
    pub mode: Mode,
    /// The member fails above 1.
    pub utilisation: f64,
}

/// Every member that is compressed, in every mode.
#[derive(Debug, Clone)]
pub struct Buckling {
    pub usages: Vec<Usage>,
    /// For each of the design's plates, the worst of its plating and the worst of its stiffeners.
    pub plates: Vec<[Option<Usage>; 2]>,
}

impl<N: Number> Bent<N> {
    /// Its check in each mode; none if it is wholly in tension.
    pub fn checks(&self, framing: &Framing, member: Member) -> impl Iterator<Item = (Mode, Check<N>)> + use<N> {
        let found = match member {
            Member::Strip(index) => [self.strip(&framing.strips[index]), None, None, None],
            Member::Longitudinal(index) => self.longitudinal(&framing.longitudinals[index]).unwrap_or_default(),
        };
        let check = |((mode, key), found): (_, Option<[N; 2]>)| {
            found.map(|[critical, required]| (mode, Check::at_least(key, &critical, &required)))
        };
        CHECKS.into_iter().zip(found).filter_map(check)
    }

    fn compression(&self, symbol: &'static str, height: f64) -> N {
        let Self { moment: m, neutral_axis: na, inertia: i, .. } = self;
        let z = N::record(height, || Figure::stated("buckling.height", "z", Unit::Metre, height));
        formula!("buckling.compression", symbol, Megapascal, [m = *m, na = *na, i = *i, z], m * (na - z) / (1000.0 * i))
            .source("source.beam_theory")
    }

    fn strip(&self, strip: &Strip) -> Option<[N; 2]> {
        let [a, b] = strip.heights;
        let [most, least] = if self.moment.value() * (b - a) > 0.0 { [a, b] } else { [b, a] };
        let (most, least) = (self.compression("σ_1", most), self.compression("σ_2", least));
        (most.value() > UNSTRESSED && !strip.curved).then_some(())?;
        let psi = formula!("panel.stress_ratio", "ψ", Ratio, [most, least], least / most);
        let plate = strip.plate.recorded::<N>();
        let elastic = plate.elastic_stress(strip.edges(), &psi, &self.frame_factor);
        Some([critical_stress(&elastic, &plate.yield_stress), working_stress(most, &plate.yield_stress)])
    }

    fn longitudinal(&self, member: &Longitudinal) -> Option<[Option<[N; 2]>; 4]> {
        let stress = self.compression("σ", member.centroid[1]);
        (stress.value() > UNSTRESSED).then_some(())?;
        let panel = member.panel::<N>();
        let (rp, rs) = (&panel.plate.yield_stress, &panel.stiffener_yield);
        let stress = working_stress(stress, rs);
        let required = formula!("buckling.required", "σ_req", Megapascal, [stress], 1.1 * stress).source(S11);
        let against = |elastic: N, r: &N| [critical_stress(&elastic, r), required.clone()];
        Some([
            None,
            Some(against(panel.column_stress(), if rp.value() < rs.value() { rp } else { rs })),
            Some(against(panel.torsional_stress(&stress), rs)),
            panel.web_stress().map(|elastic| against(elastic, rs)),
        ])
    }
}

/// The compression that a member must bear: the girder's, but not less than the rule's least.
pub fn working_stress<N: Number>(stress: N, yield_stress: &N) -> N {
    let k = material_factor(yield_stress.clone());
    formula!("buckling.stress", "σ_a", Megapascal, [stress, k], max(stress, 30.0 / k)).source(S11)
}

pub fn utilisation<N: Number>(check: &Check<N>) -> N {
    formula!("buckling.utilisation", "η", Ratio, [required = check.limit, critical = check.value], required / critical)
}

impl Longitudinal {
    pub fn panel<N: Number>(&self) -> Panel<N> {
        Panel::new(&self.plate, &self.stiffening.profile, self.stiffening.yield_mpa)
    }
}

impl Buckling {
    /// Under the hogging and the sagging moment.
    pub fn scan(geometry: &Geometry, framing: &Framing, senses: &[Bent; 2]) -> Self {
        let count = geometry.strakes.iter().map(|strake| strake.index + 1).max().unwrap_or(0);
        let (mut usages, mut plates) = (Vec::new(), vec![[None::<Usage>; 2]; count]);
        let strips = (0..framing.strips.len()).map(Member::Strip);
        for member in strips.chain((0..framing.longitudinals.len()).map(Member::Longitudinal)) {
            for (sense, bent) in senses.iter().enumerate() {
                let usage = |(mode, check)| Usage { member, sense, mode, utilisation: utilisation(&check) };
                usages.extend(bent.checks(framing, member).map(usage));
            }
        }
        for usage in &usages {
            let mut note = |strake: usize, part: usize| {
                let kept = &mut plates[geometry.strakes[strake].index][part];
                *kept = worst(kept.iter().chain([usage]));
            };
            match usage.member {
                Member::Strip(index) => framing
                    .pieces(&framing.strips[index])
                    .filter(|piece| piece.distance[1] - piece.distance[0] > 1e-6)
                    .for_each(|piece| note(piece.strake, 0)),
                Member::Longitudinal(index) => note(framing.longitudinals[index].seat.strake, 1),
            }
        }
        Self { usages, plates }
    }

    /// The worst member in each mode.
    pub fn governing(&self) -> impl Iterator<Item = Usage> {
        CHECKS.iter().filter_map(|(mode, _)| worst(self.usages.iter().filter(|usage| usage.mode == *mode)))
    }
}

/// The first of those with the greatest utilisation.
pub fn worst<'a>(usages: impl IntoIterator<Item = &'a Usage>) -> Option<Usage> {
    usages.into_iter().copied().reduce(|a, b| if b.utilisation > a.utilisation * (1.0 + 1e-9) { b } else { a })
}
