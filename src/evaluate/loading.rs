//! The mass and centre of gravity of each loading condition.

use std::rc::Rc;

use super::hull::DRAUGHT;
use super::{Session, part};
use crate::design::Condition;
use crate::hull::Vec3;
use crate::hydrostatics::{Attitude, Equilibrium, Floating, Particulars, SolidLoading};
use crate::locale::{Text, Unit, text};
use crate::stability::Weight;
use crate::working::{Figure, Outcome, Problem};

/// Below this share of the hull's volume, round-off is no longer small beside the displacement.
const LIGHTEST: f64 = 1e-7;

pub(super) fn pointer(condition: usize, field: &str) -> String {
    format!("/conditions/{condition}/{field}")
}

impl Session {
    /// The design's own conditions, or else those proposed for it.
    pub(super) fn conditions(&self) -> Outcome<Rc<Vec<Condition>>> {
        if self.conditions_are_proposed()? {
            return self.proposed_conditions();
        }
        self.stage("conditions", 0, || Ok(part!(self, conditions)?.clone().unwrap_or_default()))
    }

    pub fn condition_names(&self) -> Outcome<Vec<Text>> {
        let name = |(index, condition): (usize, &Condition)| match condition.name.as_deref().map(str::trim) {
            None | Some("") => Ok(text!("stability.condition_number", number = index + 1)),
            Some(name) => self.name_in_conditions(name),
        };
        self.conditions()?.iter().enumerate().map(name).collect()
    }

    /// What the condition leaves blank is taken so that the ship floats level.
    pub(super) fn condition_weight(&self, index: usize) -> Outcome<Weight> {
        let at = |field| pointer(index, field);
        let hull = self.hull()?;
        let conditions = self.conditions()?;
        let given = conditions.get(index).ok_or_else(|| Problem::missing(at("kg_m")))?;
        if let Some(table) = self.weight_table(index)? {
            self.even_keel(&table.total.mass, &at("items"))?;
            return Ok(table.total.clone());
        }
        let kg = Figure::required(given.kg_m, &at("kg_m"), "KG")?;
        let weight = match given.mass_t {
            Some(mass) => {
                let mass = Figure::typed(mass, &at("mass_t"), "Δ");
                let lcb = Particulars::new(&self.even_keel(&mass, &at("mass_t"))?.immersion, &[("mass", &mass)]).lcb;
                let lcg = inherited(&lcb, "LCG").unless(given.lcg_m, &at("lcg_m"), "from.even_keel");
                Weight { mass, lcg, tcg: Figure::or_default(given.tcg_m, 0.0, &at("tcg_m"), "TCG"), kg }
            }
            None => {
                let level = self.hydrostatics()?;
                if !hull.tree.can_float(level.volume_m3.value) {
                    return Err(Problem::at(DRAUGHT, "stability.no_freeboard"));
                }
                Weight {
                    mass: level.displacement_t.clone().unless(None, &at("mass_t"), "from.draught"),
                    lcg: inherited(&level.lcb_m, "LCG").unless(given.lcg_m, &at("lcg_m"), "from.even_keel"),
                    tcg: inherited(&level.tcb_m, "TCG").unless(given.tcg_m, &at("tcg_m"), "from.upright"),
                    kg,
                }
            }
        };
        let (aft, forward) = (hull.tree.bounds().min.x, hull.tree.bounds().max.x);
        if !(aft..=forward).contains(&weight.lcg.value) {
            let cause = text!("stability.outside_hull", aft = (aft, Unit::Metre), forward = (forward, Unit::Metre));
            return Err(Problem::at(at("lcg_m"), cause));
        }
        Ok(weight)
    }

    /// The hull upright on an even keel with this mass, which is refused at `pointer` if it cannot float.
    pub(super) fn even_keel(&self, mass: &Figure, pointer: &str) -> Outcome<Equilibrium> {
        let (hull, density) = (self.hull()?, self.water_density()?.value);
        let (volume, whole) = (mass.value / density, hull.tree.volume());
        let refusal =
            |key: &'static str| Problem::at(pointer, text!(key, mass = mass, most = (whole * density, Unit::Tonne)));
        if !hull.tree.can_float(volume) {
            return Err(refusal("stability.sinks"));
        } else if volume < LIGHTEST * whole {
            return Err(refusal("stability.too_light"));
        }
        let ship =
            Floating { hull: &hull.tree, loading: &SolidLoading { volume, centre: Vec3::ZERO }, free_trim: false };
        let found = ship.settle_exactly(Attitude::level(), hull.tree.bounds().centre().z);
        found.map_err(|_| Problem::at(pointer, text!("stability.unconverged", heel = (0.0, Unit::Degree))))
    }
}

/// A coordinate of G that is taken from B.
fn inherited(of_buoyancy: &Figure, symbol: &'static str) -> Figure {
    Figure::found(("", symbol, Unit::Metre), of_buoyancy.value, "b", &[("b", of_buoyancy)])
}
