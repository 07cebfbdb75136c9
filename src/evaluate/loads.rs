//! The bending moments that the section must carry: as typed, or else from IACS and the loading conditions.

use std::rc::Rc;

use serde::Serialize;

use super::classical_loads::ClassicalLoadsResults;
use super::{Session, part};
use crate::loads::iacs::RuleShip;
use crate::loads::steel::{allowed_bending_stress, material_factor};
use crate::working::{Figure, Outcome, Problem, formula};

/// In kN·m. Each pair is hogging and then sagging.
#[derive(Debug)]
pub struct Moments {
    pub still: [Figure; 2],
    pub wave: [Figure; 2],
    pub total: [Figure; 2],
}

#[derive(Debug, Serialize)]
pub struct LoadsResults {
    iacs: Option<IacsResults>,
    classical: Option<ClassicalLoadsResults>,
    total_hog_knm: Figure,
    total_sag_knm: Figure,
    total_shear_kn: Option<Figure>,
}

#[derive(Debug, Serialize)]
struct IacsResults {
    wave_coefficient: Figure,
    still_hog_knm: Figure,
    still_sag_knm: Figure,
    wave_hog_knm: Figure,
    wave_sag_knm: Figure,
    wave_shear_kn: Figure,
    material_factor: Figure,
    allowed_stress_mpa: Figure,
    min_modulus_m3: Figure,
    min_inertia_m4: Figure,
}

impl Session {
    pub fn rule_ship(&self) -> Outcome<Rc<RuleShip<Figure>>> {
        self.stage("rule_ship", 0, || Ok(RuleShip::new(self.length()?, self.breadth()?, self.block_coefficient()?)))
    }

    pub fn material_factor(&self) -> Outcome<Figure> {
        Ok(material_factor(self.yield_stress()?))
    }

    pub fn allowed_stress(&self) -> Outcome<Figure> {
        Ok(allowed_bending_stress(self.material_factor()?))
    }

    pub fn design_moments(&self) -> Outcome<Rc<Moments>> {
        self.stage("design_moments", 0, || {
            let typed = part!(self, loads)?.clone().unwrap_or_default();
            let ship = self.rule_ship();
            let still = |given, pointer, sense: usize| match given {
                Some(value) => Ok::<_, Problem>(Figure::typed(value, pointer, "M_s")),
                None => Ok(self.still_water_moment(ship.clone()?.still_water_moments()[sense].clone(), sense, pointer)),
            };
            let wave = |given, pointer, sense: usize| match given {
                Some(value) => Ok::<_, Problem>(Figure::typed(value, pointer, "M_w")),
                None => Ok(ship.clone()?.wave_moments()[sense].clone().unless(None, pointer, "from.iacs")),
            };
            let still = [
                still(typed.still_hog_knm, "/loads/still_hog_knm", 0)?,
                still(typed.still_sag_knm, "/loads/still_sag_knm", 1)?,
            ];
            let wave = [
                wave(typed.wave_hog_knm, "/loads/wave_hog_knm", 0)?,
                wave(typed.wave_sag_knm, "/loads/wave_sag_knm", 1)?,
            ];
            let total = [
                formula!("loads.total_hog", "M_hog", KilonewtonMetre, [ms = still[0], mw = wave[0]], ms + mw),
                formula!("loads.total_sag", "M_sag", KilonewtonMetre, [ms = still[1], mw = wave[1]], ms + mw),
            ];
            Ok(Moments { still, wave, total })
        })
    }

    fn iacs_results(&self) -> Outcome<IacsResults> {
        let (ship, k) = (self.rule_ship()?, self.material_factor()?);
        let [still_hog_knm, still_sag_knm] = ship.still_water_moments();
        let [wave_hog_knm, wave_sag_knm] = ship.wave_moments();
        Ok(IacsResults {
            wave_coefficient: ship.wave_coefficient.clone(),
            still_hog_knm,
            still_sag_knm,
            wave_hog_knm,
            wave_sag_knm,
            wave_shear_kn: ship.largest_wave_shear(),
            allowed_stress_mpa: self.allowed_stress()?,
            min_modulus_m3: ship.least_modulus(k.clone()),
            min_inertia_m4: ship.least_inertia(),
            material_factor: k,
        })
    }

    pub(super) fn loads_results(&self) -> Outcome<LoadsResults> {
        let [total_hog_knm, total_sag_knm] = self.design_moments()?.total.clone();
        let total_shear_kn = if_given(self.design_shear())?.map(|force| force.total.clone());
        Ok(LoadsResults {
            iacs: if_given(self.iacs_results())?,
            classical: self.classical_loads_results(),
            total_hog_knm,
            total_sag_knm,
            total_shear_kn,
        })
    }
}

/// `None` if an input is absent. An input that is wrong remains a problem.
pub fn if_given<T>(outcome: Outcome<T>) -> Outcome<Option<T>> {
    match outcome {
        Err(problem) if problem.missing => Ok(None),
        outcome => outcome.map(Some),
    }
}
