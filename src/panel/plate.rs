//! Elastic buckling of the plating between two longitudinal supports and two frames.

use super::S11;
use crate::locale::Unit;
use crate::working::{Number, Standing, formula};

const FACTOR: &str = "panel.buckling_factor";

#[derive(Debug, Clone, Copy)]
pub struct Plate<N = f64> {
    /// Across the stress.
    pub width: N,
    pub thickness: N,
    /// Along the stress, from frame to frame.
    pub span: N,
    pub yield_stress: N,
    pub youngs_modulus: N,
}

/// How many of a plate's two longitudinal edges are supported.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Edges {
    Both,
    One,
    Neither,
}

impl Plate {
    /// The same plate, as the start of a working.
    pub fn recorded<N: Number>(&self) -> Plate<N> {
        Plate {
            width: N::constant("panel.width", "s", Unit::Millimetre, self.width),
            thickness: N::constant("panel.thickness", "t", Unit::Millimetre, self.thickness),
            span: N::constant("panel.span", "l", Unit::Millimetre, self.span),
            yield_stress: N::constant("panel.plate_yield", "R_p", Unit::Megapascal, self.yield_stress),
            youngs_modulus: N::constant("panel.youngs_modulus", "E", Unit::Megapascal, self.youngs_modulus),
        }
    }
}

impl<N: Number> Plate<N> {
    /// The frames are closer together than the longitudinal supports.
    pub fn is_transversely_framed(&self) -> bool {
        self.width.value() > self.span.value() * (1.0 + 1e-9)
    }

    /// `psi` is the lesser edge stress over the greater, and `c` the restraint that transverse frames give.
    pub fn elastic_stress(&self, edges: Edges, psi: &N, c: &N) -> N {
        let Self { width: s, span: l, .. } = self;
        let free = |m: N| self.buckling_at(m.source("source.outstand").standing(Standing::Recalled), s);
        match edges {
            Edges::One => free(formula!(FACTOR, "m", Ratio, [s = *s, l = *l], 0.425 + sq(s / l))),
            Edges::Neither => free(formula!(FACTOR, "m", Ratio, [s = *s, l = *l], sq(s / l))),
            Edges::Both if self.is_transversely_framed() => {
                let m = formula! { FACTOR, "m", Ratio, [c = *c, s = *s, l = *l, psi = *psi],
                    c * sq(1.0 + sq(l / s)) * 2.1 / (max(psi, 0.0) + 1.1)
                };
                self.buckling_at(m.source(S11), l)
            }
            Edges::Both => self.buckling_at(long_plate_factor(psi.clone()), s),
        }
    }

    /// Under even compression, with every edge simply supported.
    pub(super) fn even_elastic_stress(&self) -> N {
        let one = |key, symbol| N::constant(key, symbol, Unit::Ratio, 1.0);
        self.elastic_stress(Edges::Both, &one("panel.stress_ratio", "ψ"), &one("panel.frame_factor", "c"))
    }

    fn buckling_at(&self, m: N, side: &N) -> N {
        let Self { thickness: t, youngs_modulus: e, .. } = self;
        formula!(
            "panel.elastic_plate",
            "σ_E",
            Megapascal,
            [m, e = *e, t = *t, side = *side],
            0.9 * m * e * sq(t / side)
        )
        .source(S11)
    }
}

/// The formula of S11 holds down to ψ = 0. Below that it would promise far too much: 84 for 23.9 in pure bending.
fn long_plate_factor<N: Number>(psi: N) -> N {
    let bent = |m: N| m.source("source.csr_buckling").standing(Standing::Recalled);
    match psi.value() {
        0.0.. => formula!(FACTOR, "m", Ratio, [psi], 8.4 / (psi + 1.1)).source(S11),
        -1.0.. => bent(formula!(FACTOR, "m", Ratio, [psi], 7.63 - 6.26 * psi + 10.0 * sq(psi))),
        _ => bent(formula!(FACTOR, "m", Ratio, [psi], 5.975 * sq(1.0 - max(psi, -3.0)))),
    }
}
