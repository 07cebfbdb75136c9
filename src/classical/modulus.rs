//! Step 5: the section modulus and moment of inertia that the moments require.

use super::moments::governing;
use super::{Pair, SOURCE};
use crate::working::{Figure, Number, formula};

pub struct Demand {
    /// The greater of the two fatigue moments.
    pub fatigue_moment: Figure,
    pub for_ultimate: Figure,
    pub for_fatigue: Figure,
    pub modulus: Figure,
    pub neutral_axis: Figure,
    pub inertia: Figure,
}

/// The modulus at which `n` times the moment brings the farthest fibre to yield.
pub fn for_ultimate(m: Figure, n: Figure, sy: Figure) -> Figure {
    formula!("classical.for_ultimate", "W_1", CubicMetre, [n, m, sy], n * abs(m) / (1000.0 * sy)).source(SOURCE)
}

impl Demand {
    /// The factors are those of safety, of the allowed stress and of the neutral axis's height.
    pub fn new(fatigue: &Pair, ultimate: &Pair, [n, k, axis]: [Figure; 3], sy: Figure, d: Figure) -> Self {
        let m = governing("classical.fatigue_moment", "M_2", fatigue.clone());
        let w1 = for_ultimate(governing("classical.ultimate_moment", "M_1", ultimate.clone()), n, sy.clone());
        let w2 = formula!("classical.for_fatigue", "W_2", CubicMetre, [m, k, sy], m / (1000.0 * k * sy)).source(SOURCE);
        let w = formula!("classical.modulus", "W", CubicMetre, [w1, w2], max(w1, w2)).source(SOURCE);
        let e = formula!("classical.neutral_axis", "e", Metre, [axis, d], axis * d).source(SOURCE);
        let inertia = formula!("classical.inertia", "I", Metre4, [w, d, e], w * (d - e)).source(SOURCE);
        Self { fatigue_moment: m, for_ultimate: w1, for_fatigue: w2, modulus: w, neutral_axis: e, inertia }
    }
}
