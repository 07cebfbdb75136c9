//! The wave loads of IACS S11 along the ship. Each curve is its corners: a share of the length from aft, and a load.

use super::iacs::RuleShip;
use crate::working::{Number, Standing, formula};

/// The share of the wave moment amidships that acts at each place.
pub const MOMENT_FACTORS: [[f64; 2]; 4] = [[0.0, 0.0], [0.4, 1.0], [0.65, 1.0], [1.0, 0.0]];

impl<N: Number> RuleShip<N> {
    /// The ratio of the hogging to the sagging wave moment.
    fn hog_to_sag(&self) -> N {
        formula!("shear.hog_to_sag", "A", Ratio, [cb = self.block], 190.0 * cb / (110.0 * (cb + 0.7)))
            .source("source.iacs_s11")
    }

    /// In kN, where the distribution factor is `f`.
    fn wave_shear(&self, f: N) -> N {
        let Self { length: l, breadth: b, block: cb, wave_coefficient: c } = self.clone();
        formula!("shear.wave", "Q_w", Kilonewton, [f, c, l, b, cb], 0.3 * f * c * l * b * (cb + 0.7))
            .source("source.iacs_s11")
            .standing(Standing::Recalled)
    }

    /// Its largest size anywhere, which is from 0.70 L to 0.85 L.
    pub fn largest_wave_shear(&self) -> N {
        let f = formula!("shear.factor", "F", Ratio, [a = self.hog_to_sag()], max(1.0, a));
        self.wave_shear(f.standing(Standing::Recalled))
    }

    /// The positive and the negative wave shear, in kN.
    pub fn wave_shear_curves(&self) -> [[[f64; 2]; 8]; 2] {
        let a = self.hog_to_sag().value();
        let unit = self.largest_wave_shear().value() / a.max(1.0);
        [[0.92 * a, 0.7, 1.0], [-0.92, -0.7, -a]].map(|factors| {
            let [aft, mid, fore] = factors.map(|f| f * unit);
            [[0.0, 0.0], [0.2, aft], [0.3, aft], [0.4, mid], [0.6, mid], [0.7, fore], [0.85, fore], [1.0, 0.0]]
        })
    }
}
