//! The limiting KG against draught, for the hull on an even keel with no slack tanks.

use std::rc::Rc;

use serde::Serialize;

use super::Session;
use super::criteria::criterion_name;
use crate::design::Trim;
use crate::hull::{Vec3, deck_at_side};
use crate::hydrostatics::{Attitude, Floating, Particulars, SolidLoading};
use crate::locale::Unit;
use crate::stability::{Curve, LimitingKg, Steps, Upright, Weight};
use crate::working::{Figure, Outcome, Problem, formula};

const DRAUGHTS: &str = "/stability/limiting_kg_draughts_m";

pub struct LimitAtDraught {
    pub draught: f64,
    pub displacement: Figure,
    /// `None` if no KG passes.
    pub limit: Option<LimitingKg>,
}

#[derive(Serialize)]
pub struct LimitResults {
    draught_m: f64,
    displacement_t: Figure,
    limiting_kg_m: Option<Figure>,
    governing_criterion: Option<&'static str>,
}

impl Session {
    pub fn asks_for_limiting_kg_curve(&self) -> Outcome<bool> {
        Ok(self.stability_settings()?.limiting_kg_draughts_m.is_some())
    }

    /// At the draughts asked for, or else from 30 % to 90 % of the depth.
    pub fn limiting_kg_curve(&self) -> Outcome<Rc<Vec<LimitAtDraught>>> {
        self.stage("limiting_kg_curve", 0, || {
            let hull = self.hull()?;
            let keel = hull.tree.bounds().min.z.max(0.0);
            let deck = deck_at_side(&hull.midship).unwrap_or(hull.tree.bounds().max.z);
            let usual = || (6..=18).map(|step| keel + (deck - keel) * f64::from(step) / 20.0).collect();
            let draughts = self.stability_settings()?.limiting_kg_draughts_m.unwrap_or_else(usual);
            let at = |(index, &draught): (usize, &f64)| {
                self.report_progress("card.limiting_kg", index as f64 / draughts.len() as f64);
                self.limit_at(draught, deck, &format!("{DRAUGHTS}/{index}"))
            };
            draughts.iter().enumerate().map(at).collect()
        })
    }

    fn limit_at(&self, draught: f64, deck: f64, pointer: &str) -> Outcome<LimitAtDraught> {
        let (hull, rho) = (self.hull()?, self.water_density()?);
        let level = hull.tree.immerse(&Attitude::level(), draught);
        if !(level.volume > 0.0 && level.waterplane.area > 0.0 && hull.tree.can_float(level.volume)) {
            return Err(Problem::at(pointer, "criteria.draught_outside"));
        }
        let v = Particulars::new(&level, &[("T", &Figure::typed(draught, pointer, "T"))]);
        let mass = formula!("hydrostatics.displacement", "Δ", Tonne, [rho, v = v.volume], rho * v);
        // The trim at each heel depends a little on KG, so the hull is heeled with G near where the limit will be.
        let centre = Vec3 { z: (v.kb.value + v.bm.value).min(deck), ..level.buoyancy };
        let kg = Figure::stated("", "KG", Unit::Metre, centre.z);
        let weight = Weight { mass: mass.clone(), lcg: v.lcb, tcg: v.tcb, kg };
        let free_trim = self.stability_settings()?.trim != Some(Trim::Fixed);
        let ship = Floating { hull: &hull.tree, loading: &SolidLoading { volume: level.volume, centre }, free_trim };
        let limit = match Steps::begin(ship, hull.is_symmetric()) {
            Ok(steps) => {
                let upright = Upright::new(&weight, &steps.upright);
                self.candidate(Curve { ship, steps: &steps }, &weight, &upright)?.limiting_kg()
            }
            Err(_) => None,
        };
        Ok(LimitAtDraught { draught, displacement: mass, limit })
    }

    pub(super) fn limiting_kg_results(&self) -> Outcome<Option<Vec<LimitResults>>> {
        let row = |at: &LimitAtDraught| LimitResults {
            draught_m: at.draught,
            displacement_t: at.displacement.clone(),
            limiting_kg_m: at.limit.as_ref().map(|limit| limit.kg.clone()),
            governing_criterion: at.limit.as_ref().map(|limit| criterion_name(limit.governing)),
        };
        self.asks_for_limiting_kg_curve()?.then(|| Ok(self.limiting_kg_curve()?.iter().map(row).collect())).transpose()
    }
}
