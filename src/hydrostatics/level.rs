//! The hydrostatic particulars of a hull that floats upright on an even keel.

use serde::Serialize;

use super::particulars::Particulars;
use super::wetted::Wetted;
use super::{Attitude, Immersion, MomentTree};
use crate::hull::{Mesh, area_within, part_below, section_at};
use crate::locale::Unit::SquareMetre;
use crate::working::{Figure, Number, formula};

/// What is measured on the hull at one draught.
#[derive(Debug, Clone, Copy)]
pub struct Level {
    pub immersion: Immersion,
    pub wetted: Wetted,
    /// The immersed section at the middle of the waterline.
    pub midship_area: f64,
}

impl Level {
    /// `None` if the water does not cut the hull.
    pub fn at(mesh: &Mesh, tree: &MomentTree, draught: f64) -> Option<Self> {
        let immersion = tree.immerse(&Attitude::level(), draught);
        (immersion.volume > 0.0 && immersion.waterplane.area > 0.0).then(|| {
            let wetted = Wetted::at(mesh, draught);
            let outlines = section_at(mesh, wetted.waterline.centre().x);
            let midship_area = outlines.iter().map(|outline| area_within(&part_below(outline, draught))).sum();
            Self { immersion, wetted, midship_area }
        })
    }
}

/// One row of a hydrostatic table.
#[derive(Debug, Clone, Serialize)]
pub struct Hydrostatics {
    pub draught_m: Figure,
    pub volume_m3: Figure,
    pub displacement_t: Figure,
    pub kb_m: Figure,
    pub lcb_m: Figure,
    pub tcb_m: Figure,
    pub lcf_m: Figure,
    pub waterplane_area_m2: Figure,
    pub bm_m: Figure,
    pub bml_m: Figure,
    pub km_m: Figure,
    pub kml_m: Figure,
    pub tpc_t_cm: Figure,
    pub mct_tm_cm: Figure,
    pub wetted_area_m2: Figure,
    pub block_coefficient: Figure,
    pub waterplane_coefficient: Figure,
    pub midship_coefficient: Figure,
    /// Absent if the hull has no section amidships, as with two bodies in line.
    pub prismatic_coefficient: Option<Figure>,
}

impl Hydrostatics {
    /// For a ship of length `l` and breadth `b`, at the draught `t` in water of density `rho`.
    pub fn new(level: &Level, [l, b, t]: [&Figure; 3], rho: &Figure) -> Self {
        let found = Particulars::new(&level.immersion, &[("T", t)]);
        let Particulars { volume: v, area: aw, kb, bm, bml, .. } = &found;
        let area = |key, symbol, value, notation| {
            Figure::found((key, symbol, SquareMetre), value, notation, &[("T", t)]).source("source.clipping")
        };
        let am = area("hydrostatics.midship_area", "A_m", level.midship_area, "integral(b, z, K, T)");
        let mass = formula!("hydrostatics.displacement", "Δ", Tonne, [rho, v], rho * v);
        Self {
            km_m: formula!("hydrostatics.km", "KM", Metre, [kb, bm], kb + bm),
            kml_m: formula!("hydrostatics.kml", "KM_L", Metre, [kb, bml], kb + bml),
            tpc_t_cm: formula!("hydrostatics.tpc", "TPC", TonnePerCentimetre, [rho, aw], rho * aw / 100.0),
            mct_tm_cm: formula!(
                "hydrostatics.mct",
                "MCT",
                TonneMetrePerCentimetre,
                [mass, bml, l],
                mass * bml / (100.0 * l)
            ),
            wetted_area_m2: area("hydrostatics.wetted_area", "S", level.wetted.area, "sum(A_wet)"),
            block_coefficient: formula!("hydrostatics.block_coefficient", "C_b", Ratio, [v, l, b, t], v / (l * b * t)),
            waterplane_coefficient: formula!(
                "hydrostatics.waterplane_coefficient",
                "C_w",
                Ratio,
                [aw, l, b],
                aw / (l * b)
            ),
            midship_coefficient: formula!("hydrostatics.midship_coefficient", "C_m", Ratio, [am, b, t], am / (b * t)),
            prismatic_coefficient: (am.value > 0.0)
                .then(|| formula!("hydrostatics.prismatic_coefficient", "C_p", Ratio, [v, am, l], v / (am * l))),
            draught_m: t.clone(),
            displacement_t: mass,
            volume_m3: found.volume,
            kb_m: found.kb,
            lcb_m: found.lcb,
            tcb_m: found.tcb,
            lcf_m: found.lcf,
            waterplane_area_m2: found.area,
            bm_m: found.bm,
            bml_m: found.bml,
        }
    }
}
