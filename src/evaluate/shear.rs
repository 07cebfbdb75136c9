//! The shear force that the section must carry, its flow through the plating, and the stresses that follow.

use std::rc::Rc;

use serde::Serialize;

use super::loads::if_given;
use super::{Session, part};
use crate::loads::steel::{allowed_shear_stress, material_factor};
use crate::locale::{Text, Unit, text};
use crate::section::shear::{Obstacle, Place, ShearFlow, ShearPaths, Sheared, von_mises};
use crate::section::{Item, Strake};
use crate::working::{Check, Figure, Number, Outcome, Problem, formula};

const STILL: &str = "/loads/still_shear_kn";
const WAVE: &str = "/loads/wave_shear_kn";

/// Sizes, in kN.
#[derive(Debug)]
pub struct ShearForce {
    pub still: Figure,
    pub wave: Figure,
    pub total: Figure,
}

/// Bending and shear together at one place.
pub struct Combined {
    pub bending: Figure,
    pub shear: Figure,
    pub equivalent: Figure,
}

#[derive(Debug, Serialize)]
pub struct ShearResults {
    shear_stress_per_mn_mpa: Figure,
    shear_flow_sum_percent: Figure,
    shear_stress_mpa: Option<Figure>,
    combined_stress_mpa: Option<Figure>,
}

impl Session {
    fn still_water_shear(&self) -> Outcome<Figure> {
        let conditions = self.largest_still_water_shear();
        if let Ok(Some((own, name))) = conditions {
            return Ok(own.renamed("shear.still", "Q_s").unless(None, STILL, text!("from.condition", name = name)));
        }
        let ([hog, sag], l) = (self.design_moments()?.still.clone(), self.length()?);
        let estimate = formula! { "shear.still_estimate", "Q_s", Kilonewton, [hog, sag, l],
            4.0 * max(abs(hog), abs(sag)) / l
        };
        let estimate = match conditions {
            Err(problem) => estimate.warn_if(true, || text!("shear.left_out", cause = problem.to_text())),
            Ok(_) => estimate,
        };
        Ok(estimate.source("source.parabolic_moment").unless(None, STILL, "from.still_moment"))
    }

    pub fn design_shear(&self) -> Outcome<Rc<ShearForce>> {
        self.stage("design_shear", 0, || {
            let typed = part!(self, loads)?.clone().unwrap_or_default();
            let still = match typed.still_shear_kn {
                Some(value) => Figure::typed(value, STILL, "Q_s"),
                None => self.still_water_shear()?,
            };
            let wave = match typed.wave_shear_kn {
                Some(value) => Figure::typed(value, WAVE, "Q_w"),
                None => self.rule_ship()?.largest_wave_shear().unless(None, WAVE, "from.iacs"),
            };
            let total = formula!("shear.total", "Q", Kilonewton, [still, wave], still + wave);
            Ok(ShearForce { still, wave, total })
        })
    }

    pub fn shear_paths(&self) -> Outcome<Rc<Result<ShearPaths, Obstacle>>> {
        self.stage("shear_paths", 0, || Ok(ShearPaths::of(&*self.section_geometry()?, &*self.section_network()?)))
    }

    /// An obstacle counts as a missing input, so that everything else is still given.
    pub fn shear_flow(&self) -> Outcome<Rc<ShearFlow>> {
        self.stage("shear_flow", 0, || match &*self.shear_paths()? {
            Ok(paths) => Ok(paths.flow(&*self.section_geometry()?)),
            Err(obstacle) => Err(Problem { missing: true, ..Problem::at("/section/plates", explain(obstacle)) }),
        })
    }

    /// What a force does where `weight` times the shear stress is largest, among the strakes that have a weight.
    fn most_sheared(&self, force: &Figure, weight: impl Fn(&Strake) -> Option<f64>) -> Outcome<(Sheared, Strake)> {
        let (geometry, flow) = (self.section_geometry()?, self.shear_flow()?);
        let worst = flow.worst(&geometry, |place| Some(weight(place.strake)? * flow.at(place, &1.0).stress));
        worst.map(|place| (flow.at(&place, force), place.strake.clone())).ok_or_else(no_plate)
    }

    pub fn shear_stress_per_meganewton(&self) -> Outcome<Figure> {
        let force = Figure::stated("shear.unit_force", "Q", Unit::Kilonewton, 1000.0);
        Ok(self.most_sheared(&force, |_| Some(1.0))?.0.stress.renamed("shear.per_mn", "τ_1"))
    }

    pub fn largest_shear_stress(&self) -> Outcome<Figure> {
        Ok(self.most_sheared(&self.design_shear()?.total, |_| Some(1.0))?.0.stress.renamed("shear.largest", "τ_max"))
    }

    pub fn shear_flow_sum(&self) -> Outcome<Figure> {
        let share = self.shear_flow()?.resultant(&*self.section_geometry()?);
        Ok(Figure::found(("shear.sum", "Σ", Unit::Percent), 100.0 * share, "100 * integral(q, z) / Q", &[]))
    }

    /// The check where it is hardest to pass, in one plate or in any, with the flow there and that plate's index.
    pub fn shear_check(&self, plate: Option<usize>) -> Outcome<(Check, Figure, usize)> {
        let factor = |it: &Strake| plate.is_none_or(|index| index == it.index).then(|| material_factor(it.yield_mpa));
        let (sheared, strake) = self.most_sheared(&self.design_shear()?.total, factor)?;
        let steel = self.steel_of(Item::Plate(strake.index), strake.yield_mpa)?;
        let allowed = allowed_shear_stress(material_factor(steel));
        Ok((Check::at_most("section.check.shear", &sheared.stress, &allowed), sheared.flow, strake.index))
    }

    /// The larger in size of the two design moments.
    pub fn larger_moment(&self) -> Outcome<Figure> {
        let [hog, sag] = self.design_moments()?.total.clone();
        Ok(if hog.value >= -sag.value { hog } else { sag })
    }

    /// Where the design shear force and the larger moment together stress one plate, or any, the most.
    pub fn combined_stress(&self, plate: Option<usize>) -> Outcome<Combined> {
        let (geometry, flow, table) = (self.section_geometry()?, self.shear_flow()?, self.section_table()?);
        let (m, force) = (self.larger_moment()?, self.design_shear()?.total.clone());
        let equivalent = |it: &Place| von_mises(table.stress_at(m.value, it.at[1]), flow.at(it, &force.value).stress);
        let among = |it: &Place| plate.is_none_or(|index| index == it.strake.index).then(|| equivalent(it));
        let place = flow.worst(&geometry, among).ok_or_else(no_plate)?;
        let z = Figure::stated("shear.height", "z", Unit::Metre, place.at[1]);
        let bending = formula! { "shear.bending", "σ", Megapascal, [m, z, na = table.neutral_axis, i = table.inertia],
            m * (z - na) / (1000.0 * i)
        };
        let (bending, shear) = (bending.source("source.beam_theory"), flow.at(&place, &force).stress);
        Ok(Combined { equivalent: von_mises(bending.clone(), shear.clone()), bending, shear })
    }

    pub(super) fn shear_results(&self) -> Outcome<ShearResults> {
        Ok(ShearResults {
            shear_stress_per_mn_mpa: self.shear_stress_per_meganewton()?,
            shear_flow_sum_percent: self.shear_flow_sum()?,
            shear_stress_mpa: if_given(self.largest_shear_stress())?,
            combined_stress_mpa: if_given(self.combined_stress(None))?.map(|it| it.equivalent),
        })
    }
}

fn no_plate() -> Problem {
    Problem::missing("/section/plates")
}

fn explain(obstacle: &Obstacle) -> Text {
    match obstacle {
        Obstacle::Lumps => "shear.lumps".into(),
        Obstacle::NoPath => "shear.no_path".into(),
        Obstacle::Loose(_) => "shear.loose".into(),
        Obstacle::TooIntricate => "shear.too_intricate".into(),
    }
}
