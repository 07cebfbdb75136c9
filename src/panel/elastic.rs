//! Classical plate theory: bending under pressure, and buckling with and without stiffeners.

use std::f64::consts::PI;

use super::Plate;
use crate::locale::{Unit, text};
use crate::working::maths::sq;
use crate::working::{Figure, Number, formula};

const TIMOSHENKO: &str = "source.plate_theory";
const ROARK: &str = "source.plate_fits";
const POISSON: f64 = 0.3;

/// Navier's series is summed over this many odd terms each way, which gives four digits.
const TERMS: usize = 60;

/// A plate longer than this many widths bends as an endless strip.
const ENDLESS: f64 = 6.0;

fn poisson<N: Number>() -> N {
    N::constant("panel.poisson", "ν", Unit::Ratio, POISSON)
}

/// The whole number of half waves that buckles first, if `ideal` would were it whole.
fn half_waves<N: Number>(ideal: &N) -> N {
    let waves = ((0.25 + sq(ideal.value())).sqrt() - 0.5).ceil().max(1.0);
    N::record(waves, || {
        let notation = "m * (m - 1) < x^2 <= m * (m + 1)";
        Figure::found(("panel.half_waves", "m", Unit::Count), waves, notation, &[("x", &ideal.figure())])
    })
}

impl<N: Number> Plate<N> {
    /// The shorter side, and its ratio to the longer.
    fn shorter_side(&self) -> (N, N) {
        let Self { width: s, span: a, .. } = self.clone();
        let b = formula!("panel.shorter_side", "b", Millimetre, [s, a], min(s, a));
        let ratio = formula!("panel.side_ratio", "ρ", Ratio, [b, s, a], b / max(s, a));
        (b, ratio)
    }

    /// At the centre of a simply supported plate under `p` in kPa, by the closed fit to Navier's series.
    pub fn supported_stress(&self, p: &N) -> N {
        let (b, r) = self.shorter_side();
        let stress = formula! { "panel.supported_stress", "σ", Megapascal, [b, r, p = *p, t = self.thickness],
            0.75 * p * sq(b) / (1000.0 * sq(t) * (1.0 + 1.61 * cube(r)))
        };
        stress.source(ROARK)
    }

    /// At the middle of the long edge of a clamped plate.
    pub fn clamped_stress(&self, p: &N) -> N {
        let (b, r) = self.shorter_side();
        let stress = formula! { "panel.clamped_stress", "σ", Megapascal, [b, r, p = *p, t = self.thickness],
            0.5 * p * sq(b) / (1000.0 * sq(t) * (1.0 + 0.623 * pow(r, 6.0)))
        };
        stress.source(ROARK)
    }

    /// The stress and the deflection at the centre of a simply supported plate.
    pub fn navier(&self, p: &N) -> [N; 2] {
        let ((b, r), nu) = (self.shorter_side(), poisson::<N>());
        let ratio = r.value().max(1.0 / ENDLESS);
        let odd = || (0..TERMS).map(|term| (2 * term + 1) as f64 * if term % 2 == 0 { 1.0 } else { -1.0 });
        let (mut moment, mut deflection) = (0.0, 0.0);
        for (m, n) in odd().flat_map(|m| odd().map(move |n| (m, n))) {
            let term = 1.0 / (m * n * sq(sq(m) + sq(n * ratio)));
            moment += 16.0 / sq(sq(PI)) * term * (sq(m) + POISSON * sq(n * ratio));
            deflection += 16.0 / sq(PI * PI * PI) * term;
        }
        let series = |key, symbol, value, notation, inputs: &[(&'static str, &Figure)]| {
            N::record(value, || Figure::found((key, symbol, Unit::Ratio), value, notation, inputs))
        };
        let km = series(
            "panel.navier_moment",
            "k_M",
            moment,
            "16 / PI^4 * sum(sin(m * PI / 2) * sin(n * PI / 2) * (m^2 + nu * (n * r)^2) / (m * n * (m^2 + (n * r)^2)^2))",
            &[("r", &r.figure()), ("nu", &nu.figure())],
        );
        let kw = series(
            "panel.navier_deflection",
            "k_w",
            deflection,
            "16 / PI^6 * sum(sin(m * PI / 2) * sin(n * PI / 2) / (m * n * (m^2 + (n * r)^2)^2))",
            &[("r", &r.figure())],
        );
        let Self { thickness: t, youngs_modulus: e, .. } = self.clone();
        let stress = formula!(
            "panel.navier_stress",
            "σ",
            Megapascal,
            [km, p = *p, b, t],
            6.0 * km * p * sq(b) / (1000.0 * sq(t))
        );
        let w = formula! { "panel.deflection", "w", Millimetre, [kw, p = *p, b, t, e, nu],
            12.0 * (1.0 - sq(nu)) * kw * p * pow(b, 4.0) / (1000.0 * e * cube(t))
        };
        let large = w.value() > t.value() / 2.0;
        [stress.source(TIMOSHENKO), w.source(TIMOSHENKO).warn_if(large, || text!("panel.large_deflection"))]
    }

    fn buckling_stress(&self, key: &'static str, k: N, b: &N) -> N {
        let Self { thickness: t, youngs_modulus: e, .. } = self.clone();
        let stress = formula! { key, "σ_E", Megapascal, [k, e, t, b = *b, nu = poisson::<N>()],
            k * sq(PI) * e / (12.0 * (1.0 - sq(nu))) * sq(t / b)
        };
        stress.source(TIMOSHENKO)
    }

    /// Of this plating, simply supported over a width `b`. `key` labels it.
    pub fn unstiffened_buckling(&self, key: &'static str, b: &N) -> N {
        let (a, b) = (self.span.clone(), b.clone());
        let m = half_waves(&formula!("panel.ideal_waves", "m_0", Ratio, [a, b], a / b));
        let k = formula!("panel.buckling_factor", "k", Ratio, [m, a, b], sq(m * b / a + a / (m * b)))
            .source("source.plate_theory");
        self.buckling_stress(key, k, &b)
    }

    /// Of a panel of width `w` with `n` stiffeners, each of this `area`, and of inertia `i` with its plating.
    pub fn stiffened_buckling(&self, w: &N, n: &N, i: &N, area: &N) -> N {
        let (Self { span: a, thickness: t, .. }, w, n) = (self.clone(), w.clone(), n.clone());
        let gamma = formula! { "panel.rigidity_ratio", "γ", Ratio, [w, t, i = *i, nu = poisson::<N>()],
            12.0 * (1.0 - sq(nu)) * i / (w * cube(t))
        };
        let delta = formula!("panel.area_ratio", "δ", Ratio, [w, t, area = *area], area / (w * t));
        let ideal =
            formula!("panel.ideal_waves", "m_0", Ratio, [a, w, n, gamma], a / (w * pow(1.0 + (n + 1.0) * gamma, 0.25)));
        let alpha = formula!("panel.wave_ratio", "α", Ratio, [a, w, m = half_waves(&ideal)], a / (m * w));
        let k = formula! { "panel.buckling_factor", "k", Ratio, [alpha, n, gamma, delta],
            (sq(1.0 + sq(alpha)) + (n + 1.0) * gamma) / (sq(alpha) * (1.0 + (n + 1.0) * delta))
        };
        self.buckling_stress("panel.overall_buckling", k, &w)
    }
}
