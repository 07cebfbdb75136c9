//! What a panel must withstand, and the checks that it does.

use super::{Plate, critical_stress};
use crate::locale::{Unit, text};
use crate::working::{Check, Number, Standing, formula};

pub const LRFD: &str = "source.panel_lrfd";
const ABS: &str = "source.abs_plating";

/// How far whipping coincides with the wave, in hogging (0) or sagging (1).
pub fn whipping_factor<N: Number>(length: &N, sense: usize) -> N {
    let (key, n) = [("panel.whipping_hog", 53_080.0), ("panel.whipping_sag", 21_200.0)][sense];
    let l = formula!("panel.length_feet", "L_ft", Ratio, [length = *length], length / 0.3048);
    let (least, most) = ((91.44, Unit::Metre), (304.8, Unit::Metre));
    formula!(key, "k_d", Ratio, [l, n], exp(-n / ((158.0 * pow(l, -0.2) + 14.2 * pow(l, 0.3)) * l)))
        .source(LRFD)
        .warn_if(!(least.0..=most.0).contains(&length.value()), || {
            text!("panel.whipping_outside", least = least, most = most)
        })
}

/// A rule for the least thickness of plating.
#[derive(Debug, Clone)]
pub enum LeastPlating<N> {
    /// With the ship's length, draught and depth.
    Bottom([N; 3]),
    /// With her length.
    InnerBottom(N),
}

impl<N: Number> LeastPlating<N> {
    /// For stiffeners `s` apart.
    pub fn thickness(&self, s: &N) -> N {
        let (thickness, length, [least, most]) = match self {
            Self::Bottom([l, t, d]) => {
                let thickness = formula! { "panel.least_bottom", "t_min", Millimetre, [s = *s, l = *l, t = *t, d = *d],
                    s / 508.0 * sqrt(max(l - 62.5, 0.0) * t / d) + 2.5
                };
                (thickness.standing(Standing::Recalled), l, [122.0, 305.0])
            }
            Self::InnerBottom(l) => {
                let thickness = formula! { "panel.least_inner_bottom", "t_min", Millimetre, [s = *s, l = *l],
                    max(0.037 * l + 0.009 * s - 1.5, 0.0)
                };
                (thickness, l, [0.0, 427.0])
            }
        };
        thickness.source(ABS).warn_if(!(least..=most).contains(&length.value()), || {
            text!("panel.plating_outside", least = (least, Unit::Metre), most = (most, Unit::Metre))
        })
    }
}

#[derive(Debug, Clone)]
pub struct Compression<N> {
    /// The sum of the stresses, without and with their load factors.
    pub working: N,
    pub factored: N,
    pub strength_factor: N,
}

/// Each part that is given is checked.
#[derive(Debug, Clone)]
pub struct Duty<N> {
    pub compression: Option<Compression<N>>,
    pub pressure: Option<N>,
    pub least_plating: Option<LeastPlating<N>>,
}

impl<N: Number> Duty<N> {
    /// The same duty without its working.
    pub fn bare(&self) -> Duty<f64> {
        Duty {
            compression: self.compression.as_ref().map(|it| Compression {
                working: it.working.value(),
                factored: it.factored.value(),
                strength_factor: it.strength_factor.value(),
            }),
            pressure: self.pressure.as_ref().map(N::value),
            least_plating: self.least_plating.as_ref().map(|rule| match rule {
                LeastPlating::Bottom(ship) => LeastPlating::Bottom(ship.each_ref().map(N::value)),
                LeastPlating::InnerBottom(length) => LeastPlating::InnerBottom(length.value()),
            }),
        }
    }

    /// Those that the stiffeners bear on, given the ultimate `strength` and the elastic stress of `overall` buckling.
    pub fn panel_checks(&self, strength: &N, overall: &N, mean_yield: &N) -> Vec<Check<N>> {
        let Some(Compression { working, factored, strength_factor: phi }) = &self.compression else { return vec![] };
        let resistance = formula!("panel.resistance", "F_d", Megapascal, [phi = *phi, fu = *strength], phi * fu);
        vec![
            Check::at_least("panel.check.strength", &resistance.source(LRFD), factored),
            Check::at_least("panel.check.overall_buckling", &critical_stress(overall, mean_yield), working),
        ]
    }

    /// Those of the plating between two stiffeners.
    pub fn plating_checks(&self, plate: &Plate<N>) -> Vec<Check<N>> {
        let buckling = self.compression.as_ref().map(|compression| {
            let elastic = plate.unstiffened_buckling("panel.strip_buckling", &plate.width);
            let critical = critical_stress(&elastic, &plate.yield_stress);
            Check::at_least("panel.check.plate_buckling", &critical, &compression.working)
        });
        let bending = self.pressure.as_ref().map(|pressure| {
            Check::at_most("panel.check.plate_bending", &plate.clamped_stress(pressure), &plate.yield_stress)
        });
        let thickness = self
            .least_plating
            .as_ref()
            .map(|rule| Check::at_least("panel.check.least_plating", &plate.thickness, &rule.thickness(&plate.width)));
        [buckling, bending, thickness].into_iter().flatten().collect()
    }
}
