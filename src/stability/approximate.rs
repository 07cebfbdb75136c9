//! GZ from 0° to 90° by the formulas of Pozdyunin, Vlasov and Pavlenko, each of which assumes a shape for the path of B.

use super::Estimates;
use crate::working::{Number, formula};

/// The labels of what [`Estimates::righting_arms`] gives.
pub const METHODS: [&str; 4] =
    ["approximate.pozdyunin", "approximate.vlasov", "approximate.pavlenko", "approximate.mean"];
const TERM: &str = "approximate.term";

impl<N: Number> Estimates<N> {
    /// GZ by each method at a heel in degrees, and their mean.
    pub fn righting_arms(&self, phi: &N) -> [N; 4] {
        let (x, y, z) = (self.pozdyunin(phi), self.vlasov(phi), self.pavlenko(phi));
        let mean = formula!(METHODS[3], "GZ_m", Metre, [x, y, z], (x + y + z) / 3.0).source("source.approximate");
        [x, y, z, mean]
    }

    /// Pozdyunin's square roots are real at every heel only while p = 1 − b²/(r₀h) is above −3.
    pub fn is_real(&self) -> bool {
        self.b.value() * self.b.value() < 4.0 * self.r0.value() * self.h.value()
    }

    fn pozdyunin(&self, phi: &N) -> N {
        let Self { r0, b, h, a } = self;
        let arm = if phi.value() < 1e-9 {
            formula!(METHODS[0], "GZ_Po", Metre, [r0, a, phi], (r0 - a) * sin(rad(phi)))
        } else if phi.value() == 90.0 {
            formula!(METHODS[0], "GZ_Po", Metre, [h, a], h - a)
        } else {
            let (m, k) = (formula!(TERM, "m", Ratio, [r0, b], r0 / b), formula!(TERM, "k", Ratio, [b, h], b / h));
            let p = formula!(TERM, "p", Ratio, [k, m], 1.0 - k / m);
            let q = formula!(TERM, "q", Ratio, [m, phi], m * tan(rad(phi)));
            let s = formula!(TERM, "S", Ratio, [m, k, q], sq(m) / (sq(k) * q));
            let u = formula!(TERM, "u", Ratio, [q, p], sqrt(1.0 + sq(q) + 3.0 * p * sq(q) / (1.0 + (1.0 - p) * sq(q))));
            let w = formula!(TERM, "w", Ratio, [s, p], sqrt(1.0 + 1.0 / sq(s) + 3.0 * p / (1.0 + (1.0 - p) * sq(s))));
            formula!(METHODS[0], "GZ_Po", Metre, [r0, u, h, w, a, phi], (r0 / u - h / w - (a - h)) * sin(rad(phi)))
        };
        arm.source("source.pozdyunin")
    }

    fn vlasov(&self, phi: &N) -> N {
        let Self { r0, b, h, a } = self;
        let r90 = formula!("approximate.r90", "r_90", Metre, [h, b, r0], cube(h / b) * r0).source("source.vlasov");
        let s2 = formula!(TERM, "s_2", Ratio, [phi], sin(2.0 * rad(phi)));
        let s4 = formula!(TERM, "s_4", Ratio, [phi], sin(4.0 * rad(phi)));
        let s6 = formula!(TERM, "s_6", Ratio, [phi], sin(6.0 * rad(phi)));
        let f1 = formula!(TERM, "f_1", Ratio, [s2, s4, s6], (35.0 * s2 - 4.0 * s4 - 9.0 * s6) / 32.0);
        let f2 =
            formula!(TERM, "f_2", Ratio, [phi, s2, s4, s6], sin(rad(phi)) + (9.0 * s6 - 35.0 * s2 - 4.0 * s4) / 32.0);
        let f3 = formula!(TERM, "f_3", Ratio, [s2, s4, s6], (4.0 * s4 + 3.0 * s6 - s2) / 32.0);
        let f4 = formula!(TERM, "f_4", Ratio, [s2, s4, s6], (s2 + 4.0 * s4 - 3.0 * s6) / 32.0);
        formula!(
            METHODS[1],
            "GZ_V",
            Metre,
            [b, f1, h, f2, r0, f3, r90, f4, a, phi],
            b * f1 + h * f2 + r0 * f3 + r90 * f4 - a * sin(rad(phi))
        )
        .source("source.vlasov")
    }

    fn pavlenko(&self, phi: &N) -> N {
        let Self { r0, b, h, a } = self;
        let p = formula!(TERM, "P", Metre, [b, r0, h], 2.33 * (2.0 * b - r0 - h));
        let c = formula!(TERM, "C", Metre, [b, r0, p], b - r0 - p);
        let rest = formula!(TERM, "ψ", Radian, [phi], PI / 2.0 - rad(phi));
        formula!(
            METHODS[2],
            "GZ_Pa",
            Metre,
            [c, phi, p, rest, a, h],
            (-2.0 * c * cos(rad(phi)) - p * rest - (a - h)) * sin(rad(phi))
        )
        .source("source.pavlenko")
    }
}
