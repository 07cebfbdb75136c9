//! Step 8: the second approximation, in which compressed plating that buckles counts only in part.

use super::SOURCE;
use super::scantlings::{Framing, euler_stress};
use crate::locale::Unit;
use crate::section::{Geometry, Table};
use crate::working::{Figure, Number, Standing, formula};

const MOST_ROUNDS: usize = 100;
const SETTLED: f64 = 1e-9;

/// The section that is left in one sense of bending.
pub struct Buckled {
    pub lost_area: Figure,
    pub neutral_axis: Figure,
    pub inertia: Figure,
    pub modulus: Figure,
}

/// Under `n` times the ultimate moment. The part `whole` of each panel stays whole beside either stiffener.
pub fn buckled(geometry: &Geometry, table: &Table, framing: &Framing, [moment, n, whole, d]: [&Figure; 4]) -> Buckled {
    let mut panels = Vec::new();
    for strake in &geometry.strakes {
        let count = 1 + strake.stiffening.map_or(0, |it| it.count);
        let (c, t) = (strake.width() / count as f64, strake.thickness_mm / 1000.0);
        let critical = euler_stress(framing.youngs_modulus.value, t, c);
        let heights = (0..count).map(|panel| strake.at((panel as f64 + 0.5) / count as f64)[1]);
        panels.extend(heights.map(|z| ((1.0 - 2.0 * whole.value) * c * t, z, critical)));
    }
    let (a, e0, i0) = (table.area.clone(), table.neutral_axis.clone(), table.inertia.clone());
    // The area lost, and its first and second moments about the first neutral axis.
    let mut lost = [0.0; 3];
    for _ in 0..MOST_ROUNDS {
        let shift = -lost[1] / (a.value - lost[0]);
        let inertia = i0.value - lost[2] - (a.value - lost[0]) * shift * shift;
        let before = std::mem::take(&mut lost);
        for &(area, z, critical) in &panels {
            let lever = z - e0.value;
            let compression = -n.value * moment.value * (lever - shift) / (1000.0 * inertia);
            if compression > critical {
                let loss = area * (1.0 - critical / compression);
                lost = [lost[0] + loss, lost[1] + loss * lever, lost[2] + loss * lever * lever];
            }
        }
        if (lost[2] - before[2]).abs() <= SETTLED * i0.value {
            break;
        }
    }
    let name = ("classical.lost_area", "ΔA", Unit::SquareMetre);
    let notation = "sum((1 - φ) * (1 - 2 * k) * c * t); φ = min(1, σ_E / σ); σ = n * m * (e - z) / I";
    let da = Figure::found(name, lost[0], notation, &[("k", whole), ("n", n), ("m", moment)]);
    let da = da.source(SOURCE).standing(Standing::Reading);
    let about = [("a", &da), ("e", &e0)];
    let ds = Figure::found(("classical.lost_moment", "ΔS", Unit::CubicMetre), lost[1], "sum(δA * (z - e))", &about);
    let di = Figure::found(("classical.lost_inertia", "ΔI", Unit::Metre4), lost[2], "sum(δA * (z - e)^2)", &about);
    let e = formula!("classical.buckled_axis", "e_r", Metre, [e0, ds, a, da], e0 - ds / (a - da));
    let i = formula!("classical.buckled_inertia", "I_r", Metre4, [i0, di, ds, a, da], i0 - di - sq(ds) / (a - da));
    let modulus = formula!("classical.buckled_modulus", "W_r", CubicMetre, [i, e, d = *d], i / max(d - e, e));
    Buckled { lost_area: da, neutral_axis: e, inertia: i, modulus: modulus.source(SOURCE).standing(Standing::Reading) }
}
