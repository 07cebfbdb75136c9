//! What the rules allow a steel, from its yield stress in MPa.

use crate::locale::{Unit, text};
use crate::working::{Figure, Number, formula};

/// The yield stress and the material factor of each grade.
const GRADES: [[f64; 2]; 5] = [[235.0, 1.0], [315.0, 0.78], [355.0, 0.72], [390.0, 0.68], [460.0, 0.62]];

/// The material factor k: interpolated between grades, 235 over the yield stress below them, and level above them.
pub fn material_factor<N: Number>(r: N) -> N {
    const KEY: &str = "loads.material_factor";
    let ([mild, _], [strongest, least]) = (GRADES[0], GRADES[GRADES.len() - 1]);
    let listed = |k| N::record(k, || Figure::found((KEY, "k", Unit::Ratio), k, "k(r)", &[("r", &r.figure())]));
    let k = match GRADES.iter().position(|[grade, _]| *grade >= r.value()) {
        Some(above) if GRADES[above][0] == r.value() => listed(GRADES[above][1]),
        Some(0) => formula!(KEY, "k", Ratio, [r], 235.0 / r),
        Some(above) => {
            let ([r0, k0], [r1, k1]) = (GRADES[above - 1], GRADES[above]);
            formula!(KEY, "k", Ratio, [r, r0, k0, r1, k1], k0 - (k0 - k1) * (r - r0) / (r1 - r0))
        }
        None => listed(least),
    };
    k.source("source.iacs_material").warn_if(!(mild..=strongest).contains(&r.value()), || text!("loads.unlisted_steel"))
}

pub fn allowed_bending_stress<N: Number>(k: N) -> N {
    formula!("loads.allowed_stress", "σ_a", Megapascal, [k], 175.0 / k).source("source.iacs_s11")
}

pub fn allowed_shear_stress<N: Number>(k: N) -> N {
    formula!("shear.allowed", "τ_a", Megapascal, [k], 110.0 / k).source("source.iacs_s11")
}
