//! Elastic buckling of a stiffener with its plating: as a column, by twisting, and of its web.

use super::{Plate, S11};
use crate::locale::Unit;
use crate::profile::{Profile, Properties, Scantlings};
use crate::working::{Figure, Number, Standing, formula};

/// One stiffener, and the plating for half the way to each neighbour.
#[derive(Debug, Clone)]
pub struct Panel<N = f64> {
    pub plate: Plate<N>,
    pub stiffener_yield: N,
    pub scantlings: Scantlings<N>,
    pub properties: Properties<N>,
}

impl<N: Number> Panel<N> {
    pub fn new(plate: &Plate, profile: &Profile, stiffener_yield: f64) -> Self {
        Self {
            plate: plate.recorded(),
            stiffener_yield: N::constant("panel.stiffener_yield", "R_s", Unit::Megapascal, stiffener_yield),
            scantlings: profile.scantlings(),
            properties: profile.properties(),
        }
    }

    pub fn of(plate: Plate<N>, scantlings: Scantlings<N>, stiffener_yield: N) -> Self {
        Self { plate, stiffener_yield, properties: scantlings.properties(), scantlings }
    }

    /// The same panel without its working.
    pub fn bare(&self) -> Panel {
        let Plate { width, thickness, span, yield_stress, youngs_modulus } = &self.plate;
        let [width, thickness, span, yield_stress, youngs_modulus] =
            [width, thickness, span, yield_stress, youngs_modulus].map(N::value);
        let plate = Plate { width, thickness, span, yield_stress, youngs_modulus };
        Panel::of(plate, self.scantlings.map(N::value), self.stiffener_yield.value())
    }

    pub fn plate_area(&self) -> N {
        formula!("panel.plate_area", "A_p", SquareMillimetre, [s = self.plate.width, t = self.plate.thickness], s * t)
    }

    /// Weighted by area.
    pub fn mean_yield(&self) -> N {
        let (ap, a, rp, rs) =
            (self.plate_area(), &self.properties.area, &self.plate.yield_stress, &self.stiffener_yield);
        formula!("panel.mean_yield", "R", Megapascal, [ap, a = *a, rp = *rp, rs = *rs], (ap * rp + a * rs) / (ap + a))
    }

    /// Of the stiffener with plating of width `b`, about their common centroid.
    pub fn inertia(&self, b: &N) -> N {
        let Properties { area: a, centroid: c, inertia: i, .. } = &self.properties;
        formula! { "panel.inertia", "I", Millimetre4, [i = *i, a = *a, c = *c, b = *b, t = self.plate.thickness],
            i + b * cube(t) / 12.0 + a * b * t / (a + b * t) * sq(c + t / 2.0)
        }
    }

    /// The lesser section modulus of the stiffener with all its plating.
    pub fn least_modulus(&self) -> N {
        let Scantlings { web: [hw, _], flange, foot, .. } = &self.scantlings;
        let height = [flange, foot].into_iter().flatten().fold(hw.value(), |height, [_, t]| height + t.value());
        let h = N::constant("profile.height", "h", Unit::Millimetre, height);
        let Properties { area: a, centroid: c, .. } = &self.properties;
        let e = formula! { "local.axis", "e", Millimetre, [a = *a, c = *c, ap = self.plate_area(), t = self.plate.thickness],
            (a * c - ap * t / 2.0) / (a + ap)
        };
        formula! { "local.modulus", "Z", CubicMillimetre, [i = self.inertia(&self.plate.width), h, e, t = self.plate.thickness],
            i / max(h - e, e + t)
        }
    }

    pub fn column_stress(&self) -> N {
        self.euler_stress(self.inertia(&self.plate.width), self.plate_area()).source(S11)
    }

    pub(super) fn euler_stress(&self, i: N, ap: N) -> N {
        let Plate { span: l, youngs_modulus: e, .. } = &self.plate;
        formula! { "panel.elastic_column", "σ_E", Megapascal, [i, ap, a = self.properties.area, e = *e, l = *l],
            sq(PI) * e * i / ((a + ap) * sq(l))
        }
    }

    /// A flat bar has none: for it, buckling of the web is the torsional mode.
    pub fn web_stress(&self) -> Option<N> {
        let ([hw, tw], e) = (self.scantlings.web.clone(), self.plate.youngs_modulus.clone());
        let stress =
            || formula!("panel.elastic_web", "σ_E", Megapascal, [e, tw, hw], 3.8 * e * sq(tw / hw)).source(S11);
        self.scantlings.flange.is_some().then(stress)
    }

    /// The plating restrains the stiffener less as its own `stress` nears that at which it buckles.
    pub fn torsional_stress(&self, stress: &N) -> N {
        let Plate { width: s, thickness: t, span: l, youngs_modulus: e, .. } = self.plate.clone();
        let ([hw, tw], [it, ip, iw]) = (self.scantlings.web.clone(), self.torsion_constants());
        let plate = self.plate.even_elastic_stress();
        let kp = formula!("panel.restraint", "k_p", Ratio, [stress = *stress, plate], max(1.0 - stress / plate, 0.1))
            .source("source.iacs_s11");
        let c = formula! { "panel.spring", "C", Newton, [kp, e, t, s, hw, tw],
            kp * e * cube(t) / (3.0 * s * (1.0 + 1.33 * kp * hw * cube(t) / (s * cube(tw))))
        };
        let k = formula!("panel.spring_ratio", "K", Ratio, [c, l, e, iw], c * sq(sq(l / PI)) / (e * iw))
            .source("source.iacs_s11");
        // m half waves give the least stress while m (m − 1) < √K ≤ m (m + 1).
        let waves = ((0.25 + k.value().sqrt()).sqrt() - 0.5).ceil().max(1.0);
        let m = N::record(waves, || {
            let notation = "(m - 1)^2 * m^2 < k <= m^2 * (m + 1)^2";
            Figure::found(("panel.half_waves", "m", Unit::Count), waves, notation, &[("k", &k.figure())])
        });
        let stress = formula! { "panel.elastic_torsional", "σ_E", Megapascal, [e, iw, ip, it, l, m, k],
            sq(PI) * e * iw / (ip * sq(l)) * (sq(m) + k / sq(m)) + 0.385 * e * it / ip
        };
        stress.source(S11)
    }

    /// St Venant's constant, and the polar and sectorial moments about the foot of the web.
    fn torsion_constants(&self) -> [N; 3] {
        const KEYS: [&str; 3] = ["panel.torsion_constant", "panel.polar_moment", "panel.sectorial_moment"];
        let Scantlings { web: [hw, tw], flange, one_sided, .. } = self.scantlings.clone();
        let Some([bf, tf]) = flange else {
            return [
                formula!(KEYS[0], "I_t", Millimetre4, [hw, tw], hw * cube(tw) / 3.0),
                formula!(KEYS[1], "I_p", Millimetre4, [hw, tw], cube(hw) * tw / 3.0),
                formula!(KEYS[2], "I_w", Millimetre6, [hw, tw], cube(hw) * cube(tw) / 36.0)
                    .standing(Standing::Recalled),
            ];
        };
        let it = formula! { KEYS[0], "I_t", Millimetre4, [hw, tw, bf, tf],
            (hw * cube(tw) + bf * cube(tf) * (1.0 - 0.63 * tf / bf)) / 3.0
        };
        let ip = formula!(KEYS[1], "I_p", Millimetre4, [hw, tw, bf, tf], cube(hw) * tw / 3.0 + sq(hw) * bf * tf);
        let iw = if one_sided {
            let iw = formula! { KEYS[2], "I_w", Millimetre6, [hw, tw, bf, tf],
                cube(bf) * sq(hw) * (tf * (sq(bf) + 2.0 * bf * hw + 4.0 * sq(hw)) + 3.0 * tw * bf * hw)
                    / (12.0 * sq(bf + hw))
            };
            iw.standing(Standing::Recalled)
        } else {
            formula!(KEYS[2], "I_w", Millimetre6, [hw, bf, tf], tf * cube(bf) * sq(hw) / 12.0)
        };
        [it, ip, iw]
    }
}
