//! An immersion at any attitude, as figures with their working.

use super::Immersion;
use crate::locale::Unit::{CubicMetre, Metre, Metre4, SquareMetre};
use crate::working::{Figure, Number, formula};

/// The integrals over the immersed hull and its waterplane. Centres are in the ship's axes.
#[derive(Debug, Clone)]
pub struct Particulars {
    pub volume: Figure,
    pub lcb: Figure,
    pub tcb: Figure,
    pub kb: Figure,
    pub area: Figure,
    pub lcf: Figure,
    pub bm: Figure,
    pub bml: Figure,
}

impl Particulars {
    /// `position` holds the figures that fix the waterplane, such as the draught.
    pub fn new(immersion: &Immersion, position: &[(&'static str, &Figure)]) -> Self {
        let Immersion { volume, buoyancy, waterplane } = *immersion;
        let integral = |name, value, notation, inputs: &[(&'static str, &Figure)]| {
            Figure::found(name, value, notation, inputs).source("source.clipping")
        };
        let v = integral(("hydrostatics.volume", "∇", CubicMetre), volume, "sum(det(a, b, c) / 6)", position);
        let area =
            integral(("hydrostatics.waterplane_area", "A_w", SquareMetre), waterplane.area, "integral(b, x)", position);
        let centre = |key, symbol, value, notation| integral((key, symbol, Metre), value, notation, &[("v", &v)]);
        let inertia = |key, symbol, value, notation| integral((key, symbol, Metre4), value, notation, position);
        let (transverse, longitudinal) = (waterplane.transverse_inertia, waterplane.longitudinal_inertia);
        let it = inertia("hydrostatics.transverse_inertia", "I_T", transverse, "integral((y - y_F)^2, A)");
        let il = inertia("hydrostatics.longitudinal_inertia", "I_L", longitudinal, "integral((x - x_F)^2, A)");
        Self {
            lcb: centre("hydrostatics.lcb", "LCB", buoyancy.x, "integral(x, V) / v"),
            tcb: centre("hydrostatics.tcb", "TCB", buoyancy.y, "integral(y, V) / v"),
            kb: centre("hydrostatics.kb", "KB", buoyancy.z, "integral(z, V) / v"),
            lcf: integral(
                ("hydrostatics.lcf", "LCF", Metre),
                waterplane.centre.x,
                "integral(x, A) / a",
                &[("a", &area)],
            ),
            bm: formula!("hydrostatics.bm", "BM", Metre, [it, v], it / v),
            bml: formula!("hydrostatics.bml", "BM_L", Metre, [il, v], il / v),
            volume: v,
            area,
        }
    }
}
