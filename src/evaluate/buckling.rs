//! Buckling of the section's plating and stiffeners under the design moments.

use std::rc::Rc;

use serde::Serialize;

use super::{Session, part};
use crate::section::Framing;
use crate::section::buckling::{Bent, Buckling, Usage};
use crate::working::{Check, Figure, Outcome, Problem};

/// That of flat bars, the least that the rule gives.
const FRAME_FACTOR: f64 = 1.05;

/// The greatest buckling utilisation of one of the design's plates. Each is absent if nothing there is compressed.
#[derive(Debug, Serialize)]
pub struct PlateBuckling {
    plating_utilisation: Option<f64>,
    stiffener_utilisation: Option<f64>,
}

impl Session {
    pub fn section_framing(&self) -> Outcome<Rc<Framing>> {
        self.stage("section_framing", 0, || {
            let geometry = self.section_geometry()?;
            let (pointer, cause) = match geometry.strakes[..] {
                [] => ("/section/plates", "buckling.needs_plates"),
                _ => ("/section/frame_spacing_m", "buckling.needs_frames"),
            };
            Framing::of(&geometry, &*self.section_network()?, self.youngs_modulus()?.value)
                .ok_or_else(|| Problem { missing: true, ..Problem::at(pointer, cause) })
        })
    }

    pub fn frame_factor(&self) -> Outcome<Figure> {
        let given = part!(self, section)?.as_ref().and_then(|section| section.frame_factor);
        Ok(Figure::or_default(given, FRAME_FACTOR, "/section/frame_factor", "c"))
    }

    /// The girder under the design moment in hogging (0) or sagging (1).
    pub fn section_bent(&self, sense: usize) -> Outcome<Bent<Figure>> {
        self.section_moduli()?;
        let (table, moment) = (self.section_table()?, self.design_moments()?.total[sense].clone());
        let (neutral_axis, inertia) = (table.neutral_axis.clone(), table.inertia.clone());
        Ok(Bent { moment, neutral_axis, inertia, frame_factor: self.frame_factor()? })
    }

    pub fn section_buckling(&self) -> Outcome<Rc<Buckling>> {
        self.stage("section_buckling", 0, || {
            let framing = self.section_framing()?;
            let senses = [self.section_bent(0)?, self.section_bent(1)?].map(|bent| Bent {
                moment: bent.moment.value,
                neutral_axis: bent.neutral_axis.value,
                inertia: bent.inertia.value,
                frame_factor: bent.frame_factor.value,
            });
            Ok(Buckling::scan(&*self.section_geometry()?, &framing, &senses))
        })
    }

    /// The check behind a utilisation, with its working.
    pub fn buckling_check(&self, usage: &Usage) -> Outcome<Option<Check>> {
        let mut checks = self.section_bent(usage.sense)?.checks(&*self.section_framing()?, usage.member);
        Ok(checks.find(|(mode, _)| *mode == usage.mode).map(|(_, check)| check))
    }

    /// The worst of each kind.
    pub fn buckling_checks(&self) -> Outcome<Vec<Check>> {
        self.section_buckling()?.governing().filter_map(|usage| self.buckling_check(&usage).transpose()).collect()
    }

    pub(super) fn buckling_results(&self) -> Outcome<Vec<PlateBuckling>> {
        let of_plate = |usages: &[Option<Usage>; 2]| {
            let [plating_utilisation, stiffener_utilisation] = usages.map(|usage| usage.map(|it| it.utilisation));
            PlateBuckling { plating_utilisation, stiffener_utilisation }
        };
        Ok(self.section_buckling()?.plates.iter().map(of_plate).collect())
    }
}
