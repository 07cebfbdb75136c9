//! The ultimate strength of a stiffener with its plating, by three models.

use super::{Curve, Mode, Panel, Plate};
use crate::design::{EndFixity, Imperfection, StrengthModel};
use crate::locale::{Unit, text};
use crate::working::{Number, Standing, formula};

/// The model that is checked, and the choices in Herzog's.
#[derive(Debug, Clone, Copy)]
pub struct Method {
    pub model: StrengthModel,
    pub imperfection: Imperfection,
    pub ends: EndFixity,
}

impl<N: Number> Panel<N> {
    pub fn area(&self) -> N {
        formula!("panel.area", "A", SquareMillimetre, [ap = self.plate_area(), a = self.properties.area], ap + a)
    }

    pub fn radius_of_gyration(&self) -> N {
        formula!("panel.gyration", "r", Millimetre, [i = self.inertia(&self.plate.width), a = self.area()], sqrt(i / a))
    }

    pub fn column_slenderness(&self) -> N {
        let Plate { span: a, youngs_modulus: e, .. } = &self.plate;
        formula! { "panel.column_slenderness", "λ", Ratio,
            [r = self.radius_of_gyration(), a = *a, fy = self.mean_yield(), e = *e],
            a / (PI * r) * sqrt(fy / e)
        }
    }

    pub fn plate_slenderness(&self) -> N {
        let Plate { width: b, thickness: t, yield_stress: fy, youngs_modulus: e, .. } = self.plate.clone();
        formula!("panel.plate_slenderness", "β", Ratio, [b, t, fy, e], b / t * sqrt(fy / e))
    }

    /// At most the Euler stress, which also takes over where the fitted polynomial turns down.
    pub fn paik_lee(&self) -> N {
        let (l, b) = (self.column_slenderness(), self.plate_slenderness());
        let q = formula! { "panel.paik_lee_sum", "Q", Ratio, [l, b],
            0.995 + 0.936 * sq(l) + 0.170 * sq(b) + 0.188 * sq(l) * sq(b) - 0.067 * pow(l, 4.0)
        };
        formula!("panel.paik_lee", "F_u", Megapascal, [fy = self.mean_yield(), q, l], fy / sqrt(max(q, pow(l, 4.0))))
            .source("source.paik_lee")
    }

    pub fn herzog(&self, method: Method) -> N {
        let m = N::constant("panel.imperfection", "m", Unit::Ratio, [1.2, 1.0, 0.8][method.imperfection as usize]);
        let k = N::constant("panel.end_factor", "k", Unit::Ratio, [1.0, 0.8, 0.65][method.ends as usize]);
        let wide = formula! { "panel.wide_plating", "c", Ratio, [b = self.plate.width, t = self.plate.thickness],
            max(1.0 - 0.007 * max(b / t - 45.0, 0.0), 0.0)
        };
        let fy = self.mean_yield();
        let strength = formula! { "panel.herzog", "F_u", Megapascal, [m, fy, k, l = self.column_slenderness(), wide],
            m * fy * max(0.5 + 0.5 * (1.0 - k * l), 0.0) * wide
        };
        let found = strength.value();
        strength
            .source("source.herzog")
            .standing(Standing::Reading)
            .warn_if(found <= 0.0, || text!("panel.herzog_spent"))
            .warn_if(found > fy.value(), || text!("panel.herzog_above_yield"))
    }

    /// The peak of the least of the load-shortening curves, and the mode that governs there.
    pub fn load_shortening(&self) -> (N, Mode) {
        let bare = self.bare();
        let curve = Curve::of(bare.mean_yield(), |strain| bare.shortened(&strain));
        let (stress, _) = self.shortened(&N::constant("panel.strain", "ε", Unit::Ratio, curve.peak_strain));
        let peak = formula!("panel.load_shortening", "F_u", Megapascal, [stress], stress);
        (peak.source("source.csr_collapse"), curve.mode)
    }

    /// The peak of each mode's own curve: as a column, by twisting, and of the web.
    pub fn mode_peaks(&self) -> [N; 3] {
        let bare = self.bare();
        [0, 1, 2].map(|mode| {
            let curve = Curve::of(bare.mean_yield(), |strain| bare.shortened_modes(&strain)[mode]);
            self.shortened_modes(&N::constant("panel.strain", "ε", Unit::Ratio, curve.peak_strain))[mode].0.clone()
        })
    }

    pub fn strength(&self, method: Method) -> N {
        match method.model {
            StrengthModel::PaikLee => self.paik_lee(),
            StrengthModel::Herzog => self.herzog(method),
            StrengthModel::LoadShortening => self.load_shortening().0,
        }
    }
}
