//! The mean stress that a member carries as it is shortened, up to its peak and beyond. `strain` is the shortening
//! over that at yield, and is above zero.

use super::{Edges, Mode, Panel, Plate};
use crate::locale::Unit;
use crate::working::{Number, Standing, formula};

const CSR: &str = "source.csr_collapse";
const STRESS: &str = "panel.carried";

fn edge_function<N: Number>(strain: &N) -> N {
    formula!("panel.edge_function", "Φ", Ratio, [strain = *strain], min(strain, 1.0)).source(CSR)
}

fn slenderness<N: Number>(b: &N, t: &N, strain: &N, r: &N, e: &N) -> N {
    formula! { "panel.slenderness", "β", Ratio, [b = *b, t = *t, strain = *strain, r = *r, e = *e],
        b / t * sqrt(strain * r / e)
    }
}

/// The share of a plate's width that still carries load.
fn effective_share<N: Number>(beta: &N) -> N {
    const KEY: &str = "panel.effective_share";
    if beta.value() <= 1.25 {
        return formula!(KEY, "f", Ratio, [_beta = *beta], 1.0);
    }
    formula!(KEY, "f", Ratio, [beta = *beta], 2.25 / beta - 1.25 / sq(beta)).source(CSR)
}

/// Johnson's correction, at a strain other than that of yield.
fn johnson<N: Number>(elastic: N, r: &N, strain: &N) -> N {
    const KEY: &str = "panel.critical";
    if elastic.value() <= r.value() * strain.value() / 2.0 {
        return formula!(KEY, "σ_c", Megapascal, [elastic, strain = *strain], elastic / strain).source(CSR);
    }
    formula!(KEY, "σ_c", Megapascal, [elastic, r = *r, strain = *strain], r * (1.0 - r * strain / (4.0 * elastic)))
        .source(CSR)
}

impl<N: Number> Plate<N> {
    /// Of plating with no stiffener.
    pub fn shortened(&self, edges: Edges, strain: &N) -> N {
        let Self { width: s, thickness: t, span: l, yield_stress: r, youngs_modulus: e } = self.clone();
        let phi = edge_function(strain);
        if edges != Edges::Both {
            let one = N::constant("panel.stress_ratio", "ψ", Unit::Ratio, 1.0);
            let critical = johnson(self.elastic_stress(edges, &one, &one), &r, strain);
            return formula!(STRESS, "σ", Megapascal, [phi, critical], phi * critical);
        }
        if !self.is_transversely_framed() {
            let f = effective_share(&slenderness(&s, &t, strain, &r, &e));
            return formula!(STRESS, "σ", Megapascal, [phi, f, r], phi * f * r).source(CSR);
        }
        let beta = slenderness(&l, &t, strain, &r, &e);
        let stress = formula! { STRESS, "σ", Megapascal, [phi, r, l, s, f = effective_share(&beta), beta],
            phi * r * min(1.0, l / s * f + 0.1 * (1.0 - l / s) * sq(1.0 + 1.0 / sq(beta)))
        };
        stress.source(CSR).standing(Standing::Reading)
    }
}

impl<N: Number> Panel<N> {
    /// The stress in each mode. The least governs.
    pub fn shortened_modes(&self, strain: &N) -> [(N, Mode); 3] {
        let Plate { width: s, thickness: t, yield_stress: rp, youngs_modulus: e, .. } = self.plate.clone();
        let (a, ap, rs) = (self.properties.area.clone(), self.plate_area(), self.stiffener_yield.clone());
        let (phi, beta) = (edge_function(strain), slenderness(&s, &t, strain, &rp, &e));
        let f = effective_share(&beta);

        let stiff = formula!("panel.stiff_width", "b_E", Millimetre, [s, beta], s / max(beta, 1.0)).source(CSR);
        let effective = formula!("panel.effective_area", "A_pE", SquareMillimetre, [f, ap], f * ap);
        let critical = johnson(self.euler_stress(self.inertia(&stiff), effective.clone()), &self.mean_yield(), strain);
        let column = formula! { STRESS, "σ", Megapascal, [phi, critical, a, effective, ap],
            phi * critical * (a + effective) / (a + ap)
        };

        let with_plating = |critical: N| {
            formula! { STRESS, "σ", Megapascal, [phi, critical, a, effective, rp, ap],
                phi * (a * critical + effective * rp) / (a + ap)
            }
        };
        let edge = formula!("panel.edge_stress", "σ_p", Megapascal, [phi, rp], phi * rp).source(CSR);
        let torsional = with_plating(johnson(self.torsional_stress(&edge), &rs, strain));

        let [hw, tw] = self.scantlings.web.clone();
        let web = with_plating(if self.scantlings.flange.is_some() {
            let fw = effective_share(&slenderness(&hw, &tw, strain, &rs, &e));
            formula!("panel.critical", "σ_c", Megapascal, [rs, fw, hw, tw, a], rs * (1.0 - (1.0 - fw) * hw * tw / a))
        } else {
            johnson(formula!("panel.elastic_web", "σ_E", Megapascal, [tw, hw], 160000.0 * sq(tw / hw)), &rs, strain)
        });
        [(column, Mode::Column), (torsional, Mode::Torsional), (web, Mode::Web)]
            .map(|(it, mode)| (it.source(CSR), mode))
    }

    pub fn shortened(&self, strain: &N) -> (N, Mode) {
        let [first, others @ ..] = self.shortened_modes(strain);
        others.into_iter().fold(first, |least, other| if other.0.value() < least.0.value() { other } else { least })
    }
}
