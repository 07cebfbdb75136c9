//! Displacement, and the lightship with its groups and centre.

use std::rc::Rc;

use serde::Serialize;

use super::steel_weight::SteelResults;
use super::{Session, if_given, part};
use crate::design::Weights;
use crate::locale::{Unit, text};
use crate::weight::arrangement::Arrangement;
use crate::weight::lightship::{Lightship, Shares, machinery_from_power, outfit_from_area};
use crate::weight::ship_type::typical;
use crate::weight::steel::{Estimate, Size};
use crate::working::{Figure, Number, Outcome, Problem, formula};

const STEEL: &str = "/weights/steel_t";
/// The two routes to the displacement disagree beyond this share.
const ROUTES_DIFFER: f64 = 0.03;

#[derive(Serialize)]
pub struct WeightsResults {
    displacement_t: Option<Figure>,
    displacement_from_dimensions_t: Figure,
    lightship_t: Option<Figure>,
    steel_t: Option<Figure>,
    outfit_t: Option<Figure>,
    machinery_t: Option<Figure>,
    kg_m: Option<Figure>,
    lcg_m: Option<Figure>,
    outfit_from_area_t: Option<Figure>,
    machinery_from_power_t: Option<Figure>,
    steel: SteelResults,
}

impl Session {
    pub(super) fn weight_inputs(&self) -> Outcome<Weights> {
        Ok(part!(self, weights)?.clone().unwrap_or_default())
    }

    pub(super) fn steel_size(&self) -> Outcome<Size> {
        Ok(Size { l: self.length()?, b: self.breadth()?, d: self.depth()?, cb: self.block_coefficient()? })
    }

    pub fn displacement_by_deadweight(&self) -> Outcome<Figure> {
        let (dwt, cd) = (self.deadweight()?, self.deadweight_coefficient()?);
        Ok(formula!("lightship.displacement", "Δ", Tonne, [dwt, cd], dwt / cd))
    }

    /// With the ship's block coefficient, and over the range that is usual for her type.
    pub fn displacement_by_dimensions(&self) -> Outcome<Estimate> {
        let (Size { l, b, cb, .. }, t, rho) = (self.steel_size()?, self.draught()?, self.water_density()?);
        let with = |key, cb: Figure| formula!(key, "Δ", Tonne, [rho, cb, l, b, t], rho * cb * l * b * t);
        let usual = typical(self.ship_type()?).block_coefficient;
        let [least, most] = usual.range.map(|cb| {
            let cb = Figure::stated("field.ship.block_coefficient", "C_b", Unit::Ratio, cb);
            cb.source("source.type_tables").standing(usual.standing)
        });
        let mut weight = with("lightship.displacement_by_dimensions", cb);
        if let Some(needed) = if_given(self.displacement_by_deadweight())? {
            let differ = (weight.value / needed.value - 1.0).abs() > ROUTES_DIFFER;
            let warning = text!("lightship.routes_differ", found = &weight, needed = &needed);
            weight = weight.warn_if(differ, || warning);
        }
        Ok(Estimate { weight, range: Some([with("lightship.finest", least), with("lightship.fullest", most)]) })
    }

    pub fn lightship_mass(&self) -> Outcome<Figure> {
        let (mass, dwt) = (self.displacement_by_deadweight()?, self.deadweight()?);
        Ok(formula!("lightship.mass", "W_L", Tonne, [mass, dwt], mass - dwt))
    }

    pub(super) fn steel_by_share(&self) -> Outcome<Estimate> {
        let (kind, deadweight) = (self.ship_type()?, self.deadweight()?);
        Ok(Shares::of(kind, deadweight.value).steel(kind, &deadweight, &self.lightship_mass()?))
    }

    pub fn lightship(&self) -> Outcome<Rc<Lightship>> {
        self.stage("lightship", 0, || {
            let (kind, mass) = (self.ship_type()?, self.lightship_mass()?);
            let steel = self.steel_by_share()?.weight.unless(self.weight_inputs()?.steel_t, STEEL, "from.steel_share");
            if steel.value >= mass.value {
                return Err(Problem::at(STEEL, text!("lightship.too_much_steel", lightship = &mass)));
            }
            let [outfit, machinery] = Shares::of(kind, self.deadweight()?.value).rest(&mass, &steel);
            Ok(Lightship::new(mass, [steel, outfit, machinery], &self.steel_size()?, &Arrangement::of(kind)))
        })
    }

    /// Outfit from the deck area and machinery from the power, as checks on their shares.
    pub fn group_checks(&self) -> Outcome<[Option<Figure>; 2]> {
        let power = self.weight_inputs()?.power_kw.map(|power| Figure::typed(power, "/weights/power_kw", "MCR"));
        Ok([outfit_from_area(self.ship_type()?, &self.steel_size()?), power.as_ref().map(machinery_from_power)])
    }

    pub(super) fn weights_results(&self) -> Outcome<WeightsResults> {
        self.ship_type()?;
        let lightship = if_given(self.lightship())?;
        let group = |at: usize| lightship.as_ref().map(|it| it.groups[at].mass.clone());
        let whole = lightship.as_ref().map(|it| &it.whole);
        let [outfit_from_area_t, machinery_from_power_t] = self.group_checks()?;
        Ok(WeightsResults {
            displacement_t: if_given(self.displacement_by_deadweight())?,
            displacement_from_dimensions_t: self.displacement_by_dimensions()?.weight,
            lightship_t: whole.map(|it| it.mass.clone()),
            steel_t: group(0),
            outfit_t: group(1),
            machinery_t: group(2),
            kg_m: whole.map(|it| it.kg.clone()),
            lcg_m: whole.map(|it| it.lcg.clone()),
            outfit_from_area_t,
            machinery_from_power_t,
            steel: self.steel_results()?,
        })
    }
}
