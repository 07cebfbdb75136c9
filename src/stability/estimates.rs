//! What the approximate GZ curves know of a hull, estimated from its main dimensions.

use crate::design::{KbEstimate, RadiusEstimate};
use crate::working::{Figure, Number, formula};

/// A ship at one draught.
pub struct MainDimensions {
    pub length: Figure,
    pub breadth: Figure,
    pub depth: Figure,
    pub draught: Figure,
    pub block_coefficient: Figure,
    pub waterplane_coefficient: Figure,
    /// The watertight volume above the depth.
    pub sheer_volume: Figure,
}

/// The two ends of the path of B.
#[derive(Debug, Clone)]
pub struct Estimates<N = Figure> {
    /// The metacentric radius upright.
    pub r0: N,
    /// How far B has moved sideways at 90°.
    pub b: N,
    /// How far B has risen at 90°.
    pub h: N,
    /// The height of G above the upright B.
    pub a: N,
}

impl MainDimensions {
    fn fullness(&self) -> Figure {
        formula!(
            "approximate.chi",
            "χ",
            Ratio,
            [cb = self.block_coefficient, cw = self.waterplane_coefficient],
            cb / cw
        )
    }

    fn radius(&self, estimate: RadiusEstimate) -> Figure {
        const K: &str = "approximate.radius_factor";
        let (b, t, cb, cw) = (&self.breadth, &self.draught, &self.block_coefficient, &self.waterplane_coefficient);
        let (k, source) = match estimate {
            RadiusEstimate::VanDerFleet => (formula!(K, "k", Ratio, [cw], sq(cw) / 11.4), "source.van_der_fleet"),
            RadiusEstimate::Vlasov => (formula!(K, "k", Ratio, [cw], 0.09 * cw - 0.02), "source.vlasov"),
            RadiusEstimate::Normand => (formula!(K, "k", Ratio, [cw], 0.008 + 0.074 * sq(cw)), "source.normand"),
        };
        formula!("approximate.r0", "r_0", Metre, [k = k.source(source), b, cb, t], k * sq(b) / (cb * t)).source(source)
    }

    pub fn kb(&self, estimate: KbEstimate) -> Figure {
        const KB: &str = "approximate.kb";
        let (t, chi) = (&self.draught, self.fullness());
        match estimate {
            KbEstimate::Pozdyunin => formula!(KB, "KB", Metre, [t, chi], t / (1.0 + chi)).source("source.pozdyunin"),
            KbEstimate::General => {
                formula!(KB, "KB", Metre, [t, chi], t * (1.5 - chi) / (2.0 - chi)).source("source.approximate")
            }
            KbEstimate::Normand => formula!(KB, "KB", Metre, [t, chi], t * (2.5 - chi) / 3.0).source("source.normand"),
        }
    }

    pub fn estimates(&self, radius: RadiusEstimate, kb: &Figure, kg: &Figure) -> Estimates {
        let Self { length: l, breadth: b, depth: d, draught: t, block_coefficient: cb, sheer_volume: vw, .. } = self;
        let v = formula!("hydrostatics.volume", "∇", CubicMetre, [cb, l, b, t], cb * l * b * t);
        let d1 =
            formula!("approximate.depth", "D_1", Metre, [chi = self.fullness(), vw, v, d], (1.0 + chi * vw / v) * d)
                .source("source.approximate");
        Estimates {
            r0: self.radius(radius),
            b: formula!("approximate.b", "b", Metre, [t, d1, b], 0.5 * (1.0 - 0.972 * t / d1) * b)
                .source("source.approximate"),
            h: formula!("approximate.h", "h", Metre, [t, d1], 0.64 * (1.0 - 1.032 * t / d1) * d1)
                .source("source.approximate"),
            a: formula!("approximate.a", "a", Metre, [kg, kb], kg - kb),
        }
    }
}

impl Estimates {
    /// The same numbers without their working, for drawing curves.
    pub fn bare(&self) -> Estimates<f64> {
        Estimates { r0: self.r0.value, b: self.b.value, h: self.h.value, a: self.a.value }
    }
}
