//! A strip of plating, and one stiffener with its plating, compressed along the ship. Lengths are in millimetres and
//! stresses in MPa; compression is positive.

pub mod arrangement;
mod curve;
pub mod duty;
mod elastic;
mod plate;
mod shortening;
mod stiffener;
mod ultimate;

pub use curve::Curve;
pub use plate::{Edges, Plate};
pub use stiffener::Panel;
pub use ultimate::Method;

use crate::working::{Number, formula};

const S11: &str = "source.iacs_s11";

/// How a member gives way.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Mode {
    Yield,
    Plate,
    Column,
    Torsional,
    Web,
}

/// The critical stress: the elastic one, with Johnson's correction above half the yield stress `r`.
pub fn critical_stress<N: Number>(elastic: &N, r: &N) -> N {
    const KEY: &str = "panel.critical";
    if elastic.value() <= r.value() / 2.0 {
        return formula!(KEY, "σ_c", Megapascal, [elastic = *elastic], elastic).source(S11);
    }
    formula!(KEY, "σ_c", Megapascal, [elastic = *elastic, r = *r], r * (1.0 - r / (4.0 * elastic))).source(S11)
}
