//! The righting arm of a box and of a triangular prism in closed form, after Barbhan (2007).
//!
//! GZ = (K − a) sin φ with a = KG − KB. K has three ranges, divided by the heels at which a corner of the section passes
//! through the water. They hold from 0° to 90°.

use libm::{atan, atan2};

use crate::working::{Number, Standing, formula};

const K: &str = "stability.closed_form_k";

/// The section of a prism that floats level.
#[derive(Clone, Debug)]
pub struct Prism<N> {
    /// At the deck.
    pub breadth: N,
    pub depth: N,
    pub draught: N,
}

impl<N: Number> Prism<N> {
    /// GZ of a box at a heel in degrees.
    pub fn box_righting_arm(&self, kg: &N, phi: &N) -> N {
        let (b, d, h) = (&self.breadth, &self.depth, &self.draught);
        let (t, c) = tangents(phi);
        let u = formula!("stability.closed_form_u", "u", Metre, [h, d], min(h, d - h));
        let (heel, two_u) = (phi.value().to_radians(), 2.0 * u.value());
        let k = if heel <= atan(two_u / b.value()) {
            formula!(K, "K", Metre, [b, h, t], sq(b) / (12.0 * h) * (1.0 + sq(t) / 2.0))
        } else if heel <= atan(d.value() * d.value() / (b.value() * two_u)) {
            formula!(
                K,
                "K",
                Metre,
                [u, h, b, c, t],
                u / h * (b * c / 2.0 - sqrt(2.0 * b * u) * (pow(c, 1.5) - sqrt(t)) / 3.0 - u / 2.0)
            )
        } else {
            formula!(
                K,
                "K",
                Metre,
                [d, h, b, c],
                (d - h) * (b * c + d) / (2.0 * d) - cube(d) * (cube(c) / 2.0 + c) / (12.0 * b * h)
            )
        };
        righting_arm(k, kg, formula!("hydrostatics.kb", "KB", Metre, [h], h / 2.0), phi)
    }

    /// GZ of a triangle, apex down, at a heel in degrees.
    pub fn triangle_righting_arm(&self, kg: &N, phi: &N) -> N {
        let (b, d, h) = (&self.breadth, &self.depth, &self.draught);
        let (t, c) = tangents(phi);
        let (heel, d2, h2) = (phi.value().to_radians(), d.value() * d.value(), h.value() * h.value());
        let k = if heel <= atan(2.0 * d.value() * (d2 - h2) / (b.value() * (d2 + h2))) {
            formula!(
                K,
                "K",
                Metre,
                [h, d, b, t],
                2.0 * h / 3.0 * ((4.0 * sq(d) + sq(b)) / (2.0 * d * sqrt(4.0 * sq(d) - sq(b) * sq(t))) - 1.0)
            )
        } else if heel <= atan2(2.0 * d2 * d.value(), b.value() * (d2 - 2.0 * h2)) {
            formula!(
                K,
                "K",
                Metre,
                [d, h, b, c],
                (sq(d) - sq(h)) / sq(h)
                    * (b * c / 2.0
                        - d / 3.0
                        - sqrt(2.0 * b * (sq(d) - sq(h))) * (b * c + d * sq(c) - d)
                            / (3.0 * d * sqrt(b + 2.0 * d * c)))
                    + 2.0 * (d - h) / 3.0
            )
        } else {
            // Printed with √(2BT) for T √(2B).
            formula!(
                K,
                "K",
                Metre,
                [b, c, d, h],
                b * c / 2.0 + d
                    - 2.0 * h / 3.0
                    - h * sqrt(2.0 * b) * (b * c - d * sq(c) + d) / (3.0 * d * sqrt(b - 2.0 * d * c))
            )
            .standing(Standing::Corrected)
        };
        righting_arm(k, kg, formula!("hydrostatics.kb", "KB", Metre, [h], 2.0 * h / 3.0), phi)
    }
}

fn tangents<N: Number>(phi: &N) -> (N, N) {
    (
        formula!("stability.tangent", "t", Ratio, [phi], tan(rad(phi))),
        formula!("stability.cotangent", "c", Ratio, [phi], 1.0 / tan(rad(phi))),
    )
}

fn righting_arm<N: Number>(k: N, kg: &N, kb: N, phi: &N) -> N {
    let k = k.source("source.barbhan");
    formula!("stability.closed_form", "GZ", Metre, [k, kg, kb, phi], (k - (kg - kb)) * sin(rad(phi)))
        .source("source.barbhan")
        .standing(k.figure().standing)
}
