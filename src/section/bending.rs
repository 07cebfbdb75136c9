//! Elastic bending of the hull girder, and its checks. Hogging and tension are positive.

use super::Table;
use crate::working::{Check, Figure, Number, formula};

const BEAM: &str = "source.beam_theory";

#[derive(Debug, Clone)]
pub struct Moduli<N = Figure> {
    pub deck: N,
    pub keel: N,
}

/// In MPa. Each pair is hogging and then sagging.
#[derive(Debug, Clone)]
pub struct Stresses<N = Figure> {
    pub deck: [N; 2],
    pub keel: [N; 2],
}

impl<N: Number> Table<N> {
    /// The neutral axis must lie between these two heights.
    pub fn moduli(&self, deck: N, keel: N) -> Moduli<N> {
        let (i, na) = (self.inertia.clone(), self.neutral_axis.clone());
        Moduli {
            deck: formula!("section.modulus_deck", "Z_D", CubicMetre, [i, deck, na], i / (deck - na)).source(BEAM),
            keel: formula!("section.modulus_keel", "Z_K", CubicMetre, [i, keel, na], i / (na - keel)).source(BEAM),
        }
    }

    /// σ = M (z − NA)/I in MPa, from a moment in kN·m.
    pub fn stress_at(&self, moment: f64, z: f64) -> f64 {
        moment * (z - self.neutral_axis.value()) / (1000.0 * self.inertia.value())
    }
}

impl<N: Number> Moduli<N> {
    /// Under the hogging and the sagging moment, in kN·m.
    pub fn stresses(&self, [hog, sag]: &[N; 2]) -> Stresses<N> {
        let deck =
            |key, m: &N| formula!(key, "σ_D", Megapascal, [m = *m, z = self.deck], m / (1000.0 * z)).source(BEAM);
        let keel =
            |key, m: &N| formula!(key, "σ_K", Megapascal, [m = *m, z = self.keel], -m / (1000.0 * z)).source(BEAM);
        Stresses {
            deck: [deck("section.stress_deck_hog", hog), deck("section.stress_deck_sag", sag)],
            keel: [keel("section.stress_keel_hog", hog), keel("section.stress_keel_sag", sag)],
        }
    }

    pub fn check(&self, required: &N) -> Check<N> {
        let lesser =
            formula!("section.modulus", "Z", CubicMetre, [deck = self.deck, keel = self.keel], min(deck, keel));
        Check::at_least("section.check.modulus", &lesser, required)
    }
}

impl<N: Number> Stresses<N> {
    /// Against the stresses allowed at the deck and at the keel.
    pub fn checks(&self, [deck, keel]: &[N; 2]) -> [Check<N>; 4] {
        let check = |key, stress: &N, allowed| {
            let size = formula!("section.stress_size", "σ", Megapascal, [stress = *stress], abs(stress));
            Check::at_most(key, &size, allowed)
        };
        [
            check("section.check.deck_hog", &self.deck[0], deck),
            check("section.check.deck_sag", &self.deck[1], deck),
            check("section.check.keel_hog", &self.keel[0], keel),
            check("section.check.keel_sag", &self.keel[1], keel),
        ]
    }
}

/// The modulus that keeps the stress allowed under either moment, and no less than the rule's least.
pub fn required_modulus<N: Number>([hog, sag]: [N; 2], allowed: N, least: N) -> N {
    let required = formula! { "section.required_modulus", "Z_req", CubicMetre, [hog, sag, allowed, least],
        max(max(abs(hog), abs(sag)) / (1000.0 * allowed), least)
    };
    required.source("source.iacs_s11")
}

/// The size of the stress at a height, under the larger moment.
pub fn stress_size<N: Number>(table: &Table<N>, [hog, sag]: &[N; 2], z: N) -> N {
    let size = formula! { "section.stress_size", "σ", Megapascal,
        [hog = *hog, sag = *sag, z, na = table.neutral_axis, i = table.inertia],
        max(abs(hog), abs(sag)) * abs(z - na) / (1000.0 * i)
    };
    size.source(BEAM)
}
