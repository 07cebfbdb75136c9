//! Bending moments amidships and the least section, from IACS Unified Requirements S7 and S11.

use crate::locale::text;
use crate::working::{Number, Standing, formula};

const S7: &str = "source.iacs_s7";
const S11: &str = "source.iacs_s11";

/// The ship as the rules see it.
#[derive(Debug, Clone)]
pub struct RuleShip<N> {
    pub length: N,
    pub breadth: N,
    /// At least 0.6.
    pub block: N,
    pub wave_coefficient: N,
}

fn wave_coefficient<N: Number>(l: N) -> N {
    const KEY: &str = "loads.wave_coefficient";
    match l.value() {
        ..90.0 => formula!(KEY, "C", Ratio, [l], 0.0856 * l)
            .source("source.dnv_short_ships")
            .warn_if(true, || text!("loads.too_short")),
        ..=300.0 => formula!(KEY, "C", Ratio, [l], 10.75 - pow((300.0 - l) / 100.0, 1.5)).source(S11),
        ..=350.0 => formula!(KEY, "C", Ratio, [_l = l], 10.75).source(S11),
        length => formula!(KEY, "C", Ratio, [l], 10.75 - pow((l - 350.0) / 150.0, 1.5))
            .source(S11)
            .standing(Standing::Corrected)
            .warn_if(length > 500.0, || text!("loads.too_long")),
    }
}

impl<N: Number> RuleShip<N> {
    pub fn new(length: N, breadth: N, cb: N) -> Self {
        let block = formula!("loads.rule_block", "C_b", Ratio, [cb], max(cb, 0.6))
            .source(S11)
            .warn_if(cb.value() < 0.6, || text!("loads.too_fine"));
        let wave_coefficient = wave_coefficient(length.clone())
            .warn_if(length.value() <= 5.0 * breadth.value(), || text!("loads.too_broad"));
        Self { length, breadth, block, wave_coefficient }
    }

    /// The reference still-water moments in hogging and in sagging, kN·m.
    pub fn still_water_moments(&self) -> [N; 2] {
        let Self { length: l, breadth: b, block: cb, wave_coefficient: c } = self.clone();
        let hog = formula! { "loads.still_hog", "M_s", KilonewtonMetre, [c, l, b, cb],
            c * sq(l) * b * (0.1225 - 0.015 * cb)
        };
        let sag =
            formula!("loads.still_sag", "M_s", KilonewtonMetre, [c, l, b, cb], -0.065 * c * sq(l) * b * (cb + 0.7));
        [hog, sag].map(|moment| moment.source("source.iacs_still_water"))
    }

    /// The wave moments in hogging and in sagging, kN·m.
    pub fn wave_moments(&self) -> [N; 2] {
        let Self { length: l, breadth: b, block: cb, wave_coefficient: c } = self.clone();
        let hog = formula!("loads.wave_hog", "M_w", KilonewtonMetre, [c, l, b, cb], 0.19 * c * sq(l) * b * cb);
        let sag = formula!("loads.wave_sag", "M_w", KilonewtonMetre, [c, l, b, cb], -0.11 * c * sq(l) * b * (cb + 0.7));
        [hog, sag].map(|moment| moment.source(S11))
    }

    /// In m³, for a steel of material factor `k`.
    pub fn least_modulus(&self, k: N) -> N {
        let Self { length: l, breadth: b, block: cb, wave_coefficient: c } = self.clone();
        formula!("loads.min_modulus", "Z_min", CubicMetre, [c, l, b, cb, k], c * sq(l) * b * (cb + 0.7) * k * 1e-6)
            .source(S7)
    }

    /// In m⁴, whatever the steel.
    pub fn least_inertia(&self) -> N {
        let Self { length: l, breadth: b, block: cb, wave_coefficient: c } = self.clone();
        formula!("loads.min_inertia", "I_min", Metre4, [c, l, b, cb], 3.0 * c * cube(l) * b * (cb + 0.7) * 1e-8)
            .source(S11)
    }
}
