//! Local strength: least thickness, plating and stiffeners under pressure, and the slenderness of profiles.

use super::buckling::Member;
use super::{Exposure, Framing, Geometry, Strake};
use crate::loads::steel::material_factor;
use crate::locale::Unit;
use crate::panel::{Edges, Panel, Plate};
use crate::profile::{Profile, Scantlings, Shape};
use crate::working::{Check, Figure, GRAVITY, Number, Standing, formula};

const OURS: &str = "source.own_estimate";
const DECK_LOAD_KPA: f64 = 25.0;
const CARGO_T_M3: f64 = 0.7;

/// The key of each kind of check.
pub const KINDS: [&str; 5] = [
    "section.check.least_thickness",
    "section.check.plate_pressure",
    "section.check.stiffener_pressure",
    "section.check.web_slenderness",
    "section.check.flange_slenderness",
];

/// What the local checks need of the ship. None of it depends on the scantlings.
#[derive(Debug, Clone)]
pub struct Local<N = f64> {
    pub length: N,
    /// The height above the baseline to which the sea's head is taken.
    pub crest: N,
    pub density: N,
    pub deck: N,
    /// For each of the design's plates.
    pub exposures: Vec<Exposure>,
}

/// The waterline, raised by a quarter of the rule's wave coefficient.
pub fn crest<N: Number>(keel: N, draught: N, wave: N) -> N {
    formula!("local.crest", "z_w", Metre, [keel, draught, wave], keel + draught + wave / 4.0).source(OURS)
}

impl Local<Figure> {
    pub fn bare(&self) -> Local {
        let [length, crest, density, deck] = [&self.length, &self.crest, &self.density, &self.deck].map(|it| it.value);
        Local { length, crest, density, deck, exposures: self.exposures.clone() }
    }
}

impl<N: Number> Local<N> {
    /// In kPa, at a height on a strake.
    pub fn pressure(&self, strake: &Strake, height: f64) -> N {
        const KEY: &str = "local.pressure";
        if let Some(typed) = strake.pressure_kpa {
            return N::record(typed, || {
                Figure::typed(typed, &format!("/section/plates/{}/pressure_kpa", strake.index), "p")
            });
        }
        let z = N::constant("buckling.height", "z", Unit::Metre, height);
        let least = || N::constant("local.deck_load", "p_D", Unit::Kilopascal, DECK_LOAD_KPA);
        let pressure = match self.exposures[strake.index] {
            Exposure::Shell => formula! { KEY, "p", Kilopascal,
                [rho = self.density, g = GRAVITY, crest = self.crest, z, least = least().source(OURS)],
                max(rho * g * (crest - z), least)
            },
            Exposure::WeatherDeck => least(),
            Exposure::InnerBottom => {
                let rho = N::constant("local.cargo_density", "ρ_c", Unit::TonnePerCubicMetre, CARGO_T_M3).source(OURS);
                formula!(KEY, "p", Kilopascal, [rho, g = GRAVITY, deck = self.deck, z], rho * g * max(deck - z, 0.0))
            }
            Exposure::Internal => N::constant(KEY, "p", Unit::Kilopascal, 0.0),
        };
        pressure.source(OURS)
    }

    /// The thickness as built against the least for its place.
    pub fn thickness_check(&self, strake: &Strake) -> Check<N> {
        let [base, rate] = match self.exposures[strake.index] {
            Exposure::Shell => [5.0, 0.04],
            Exposure::WeatherDeck => [5.5, 0.02],
            Exposure::InnerBottom => [5.0, 0.03],
            Exposure::Internal => [5.0, 0.01],
        };
        let k = material_factor(N::constant("panel.plate_yield", "R_p", Unit::Megapascal, strake.yield_mpa));
        let least = formula! { "local.least_thickness", "t_min", Millimetre, [l = self.length, k, base, rate],
            base + rate * min(l, 300.0) * sqrt(k)
        };
        let built = N::constant("cost.thickness", "t", Unit::Millimetre, strake.thickness_mm + strake.corrosion_mm);
        Check::at_least(KINDS[0], &built, &least.source("source.least_thickness").standing(Standing::Recalled))
    }

    /// A member under pressure, if any acts on it. `hull` gives the size of the girder's stress at a height.
    pub fn pressure_check(
        &self,
        geometry: &Geometry,
        framing: &Framing,
        member: Member,
        hull: impl Fn(f64) -> N,
    ) -> Option<Check<N>> {
        let acts = |pressure: &N| pressure.value() > 0.0;
        match member {
            Member::Strip(index) => {
                let strip = Some(&framing.strips[index]).filter(|strip| !strip.curved)?;
                // A tall strip is worst off half a frame space above its foot.
                let [a, b] = strip.heights;
                let height = a.midpoint(b).min(a.min(b) + strip.plate.span / 2000.0);
                let pieces = framing.pieces(strip).filter(|piece| piece.distance[1] - piece.distance[0] > 1e-6);
                let pressures = pieces.map(|piece| self.pressure(&geometry.strakes[piece.strake], height));
                let pressure = pressures.max_by(|a, b| a.value().total_cmp(&b.value())).filter(acts)?;
                Some(plating_check(&strip.plate.recorded(), strip.edges(), pressure))
            }
            Member::Longitudinal(index) => {
                let member = &framing.longitudinals[index];
                let height = member.centroid[1];
                let pressure = Some(self.pressure(&geometry.strakes[member.seat.strake], height)).filter(acts)?;
                Some(stiffener_check(&member.panel(), pressure, hull(height)))
            }
        }
    }
}

/// Plating clamped at its supports must not yield there under a pressure `p` in kPa.
pub fn plating_check<N: Number>(plate: &Plate<N>, edges: Edges, p: N) -> Check<N> {
    const KEY: &str = "local.plate_stress";
    let Plate { width: s, span: l, thickness: t, yield_stress, .. } = plate.clone();
    let stress = match edges {
        Edges::Both => {
            let [b, a] = if plate.is_transversely_framed() { [l, s] } else { [s, l] };
            formula! { KEY, "σ_p", Megapascal, [p, b, a, t],
                0.5 * p * sq(b / t) / (1000.0 * (1.0 + 0.623 * sq(cube(b / a))))
            }
        }
        Edges::One => {
            formula!(KEY, "σ_p", Megapascal, [p, s, l, t], p * min(3.0 * sq(s), 0.5 * sq(l)) / (1000.0 * sq(t)))
        }
        Edges::Neither => formula!(KEY, "σ_p", Megapascal, [p, l, t], 0.5 * p * sq(l / t) / 1000.0),
    };
    Check::at_most(KINDS[1], &stress.source("source.clamped_plating"), &yield_stress)
}

/// A stiffener clamped at the frames, under a pressure `p` in kPa and a hull stress of this size.
pub fn stiffener_check<N: Number>(panel: &Panel<N>, p: N, hull: N) -> Check<N> {
    let bending = formula! { "local.stiffener_bending", "σ_b", Megapascal,
        [p, s = panel.plate.width, l = panel.plate.span, z = panel.least_modulus()],
        p * s * sq(l) / (12.0 * 1000.0 * z)
    };
    let bending = bending.source("source.beam_theory");
    let stress = formula!("local.stiffener_stress", "σ", Megapascal, [bending, hull], bending + 0.75 * hull);
    let allowed = formula!("local.allowed", "σ_a", Megapascal, [r = panel.stiffener_yield], 0.95 * r);
    Check::at_most(KINDS[2], &stress.source(OURS), &allowed.source(OURS))
}

/// Of the web, and of the flange's outstand if there is one.
pub fn slenderness_checks<N: Number>(profile: &Profile, yield_mpa: f64) -> impl Iterator<Item = Check<N>> + use<N> {
    let Scantlings { web: [hw, tw], flange, one_sided, .. } = profile.scantlings::<N>();
    let r = N::constant("panel.stiffener_yield", "R_s", Unit::Megapascal, yield_mpa);
    let limit = |c: f64| {
        let limit = formula!("local.slenderness_limit", "λ_max", Ratio, [r, c], c * sqrt(235.0 / r));
        limit.source("source.csr_slenderness").standing(Standing::Recalled)
    };
    let most = match profile.shape {
        Shape::FlatBar => 22.0,
        Shape::Bulb => 45.0,
        Shape::Angle | Shape::Tee | Shape::I => 75.0,
    };
    let web = Check::at_most(KINDS[3], &formula!("local.web_ratio", "λ_w", Ratio, [hw, tw], hw / tw), &limit(most));
    let flange = flange.filter(|_| profile.shape != Shape::Bulb).map(|[bf, tf]| {
        let ratio = if one_sided {
            formula!("local.flange_ratio", "λ_f", Ratio, [bf, tw, tf], (bf - tw / 2.0) / tf)
        } else {
            formula!("local.flange_ratio", "λ_f", Ratio, [bf, tf], bf / (2.0 * tf))
        };
        Check::at_most(KINDS[4], &ratio, &limit(12.0))
    });
    [Some(web), flange].into_iter().flatten()
}
