//! The GZ curve of each loading condition.

use std::rc::Rc;

use serde::Serialize;

use super::approximate::ApproximateResults;
use super::bending::BendingResults;
use super::criteria::CriteriaResults;
use super::hull::Body;
use super::loading::pointer;
use super::{Session, part};
use crate::design::{HullKind, Trim};
use crate::hull::{Outline, section_at, vec3};
use crate::hydrostatics::{Equilibrium, Floating, NoEquilibrium, SlackLoading, SolidLoading};
use crate::locale::{Locale, Unit, text};
use crate::stability::{Arms, Curve, NEGLIGIBLE, Prism, Steps, Upright, Weight};
use crate::working::{Figure, Origin, Outcome, Problem};

/// A heel in degrees, and the levers there.
type Reported = (f64, Outcome<Arms>);

/// One condition, floated at every heel.
pub struct Afloat {
    pub hull: Rc<Body>,
    pub weight: Weight,
    pub upright: Upright,
    pub steps: Steps,
    /// The section of the hull through G.
    pub section: Vec<Outline>,
    index: usize,
    pub loading: SlackLoading,
    pub free_trim: bool,
}

#[derive(Serialize)]
pub struct ConditionResults {
    name: Option<String>,
    mass_t: Figure,
    lcg_m: Figure,
    tcg_m: Figure,
    kg_m: Figure,
    draught_at_lcf_m: Figure,
    upright_trim_deg: Figure,
    gm_m: Figure,
    #[serde(flatten)]
    criteria: Option<CriteriaResults>,
    free_surface_m: Option<Figure>,
    #[serde(flatten)]
    bending: BendingResults,
    heels_deg: Vec<f64>,
    gz_m: Vec<Figure>,
    trim_deg: Vec<Figure>,
    approximate: Option<ApproximateResults>,
    /// Those of the default heels at which the ship has no floating position.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    unsolved_heels_deg: Vec<f64>,
}

impl Afloat {
    pub fn curve(&self) -> Curve<'_> {
        let ship = Floating { hull: &self.hull.tree, loading: &self.loading, free_trim: self.free_trim };
        Curve { ship, steps: &self.steps }
    }

    /// The floating position at any heel in degrees, and its levers.
    pub fn at(&self, heel_deg: f64) -> Outcome<(Equilibrium, Arms)> {
        let found = self.curve().at(heel_deg).map_err(|cause| refusal(self.index, &self.weight, heel_deg, cause))?;
        Ok((found, Arms::new(&self.weight, heel_deg, &found, self.free_trim)))
    }

    /// Why the curve has gaps between two heels, for the gap nearest to upright and else to starboard.
    pub fn gap(&self, least_deg: f64, most_deg: f64) -> Option<Problem> {
        let gaps = self.curve().within(least_deg, most_deg).filter_map(|(heel, found)| Some((heel, found.err()?)));
        let (heel, cause) = gaps.max_by(|a, b| b.0.abs().total_cmp(&a.0.abs()))?;
        Some(refusal(self.index, &self.weight, heel, cause))
    }
}

/// Blames the items or LCG if the user gave them, and otherwise the height of G.
fn refusal(index: usize, weight: &Weight, heel_deg: f64, cause: NoEquilibrium) -> Problem {
    let field = match (&weight.lcg.origin, &weight.lcg.field) {
        (_, None) => "items",
        (Origin::Typed, _) => "lcg_m",
        _ => "kg_m",
    };
    let key = if cause == NoEquilibrium::UpEnds { "stability.up_ends" } else { "stability.unconverged" };
    Problem::at(pointer(index, field), text!(key, heel = (heel_deg, Unit::Degree)))
}

impl Session {
    pub fn afloat(&self, index: usize) -> Outcome<Rc<Afloat>> {
        self.stage("afloat", index, || {
            let (hull, weight) = (self.hull()?, self.condition_weight(index)?);
            let free_trim = part!(self, stability)?.as_ref().and_then(|settings| settings.trim) != Some(Trim::Fixed);
            let frozen = SolidLoading {
                volume: weight.mass.value / self.water_density()?.value,
                centre: vec3(weight.lcg.value, weight.tcg.value, weight.kg.value),
            };
            let liquids = self.weight_table(index)?.map(|table| table.liquids.clone()).unwrap_or_default();
            let loading = SlackLoading { frozen, mass: weight.mass.value, liquids };
            // Liquid in a rectangular tank shifts alike to either side, wherever the tank stands.
            let is_symmetric = hull.is_symmetric() && weight.tcg.value.abs() < NEGLIGIBLE;
            let steps = Steps::begin(Floating { hull: &hull.tree, loading: &loading, free_trim }, is_symmetric)
                .map_err(|cause| refusal(index, &weight, 0.0, cause))?;
            let (upright, section) = (Upright::new(&weight, &steps.upright), section_at(&hull.mesh, weight.lcg.value));
            Ok(Afloat { hull, weight, upright, steps, section, index, loading, free_trim })
        })
    }

    /// GZ by Barbhan's closed forms, where they hold: a prism on an even keel, with G on the centreline, up to 90°.
    pub fn closed_form(&self, afloat: &Afloat, arms: &Arms) -> Option<Figure> {
        let righting_arm = match afloat.hull.kind {
            HullKind::Box => Prism::box_righting_arm,
            HullKind::Triangle => Prism::triangle_righting_arm,
            _ => return None,
        };
        let is_level =
            [&afloat.upright.trim, &arms.trim, &afloat.weight.tcg].iter().all(|x| x.value.abs() < NEGLIGIBLE);
        let (breadth, depth, draught) = (self.breadth().ok()?, self.depth().ok()?, afloat.upright.draught.clone());
        (is_level && afloat.loading.liquids.is_empty() && (0.0..=90.0).contains(&arms.heel.value))
            .then(|| righting_arm(&Prism { breadth, depth, draught }, &afloat.weight.kg, &arms.heel))
    }

    fn asked_heels(&self) -> Outcome<Option<Vec<f64>>> {
        Ok(part!(self, stability)?.as_ref().and_then(|settings| settings.heels_deg.clone()))
    }

    /// The levers at each heel that is to be reported.
    pub fn reported_arms(&self, index: usize) -> Outcome<Rc<Vec<Reported>>> {
        self.stage("reported_arms", index, || {
            let afloat = self.afloat(index)?;
            let heels = self.asked_heels()?.unwrap_or_else(|| (0..=180).step_by(10).map(f64::from).collect());
            Ok(heels.into_iter().map(|heel| (heel, afloat.at(heel).map(|(_, arms)| arms))).collect())
        })
    }

    pub(super) fn condition_results(&self) -> Outcome<Option<Vec<ConditionResults>>> {
        // A proposal that cannot be made does not refuse a design that never asked for it.
        if self.conditions_are_proposed()? && self.conditions().is_err() {
            return Ok(None);
        }
        let count = self.conditions()?.len();
        (count > 0).then(|| (0..count).map(|index| self.results_of_condition(index)).collect()).transpose()
    }

    fn results_of_condition(&self, index: usize) -> Outcome<ConditionResults> {
        let (afloat, reported) = (self.afloat(index)?, self.reported_arms(index)?);
        let unsolved = || reported.iter().filter_map(|(heel, arms)| Some((*heel, arms.as_ref().err()?)));
        // The results stand in the order of the heels asked for, so none of those may be passed over.
        if let (Some(_), Some((_, problem))) = (self.asked_heels()?, unsolved().next()) {
            return Err(problem.clone());
        }
        let solved = || reported.iter().filter_map(|(_, arms)| arms.as_ref().ok());
        let name = self.conditions()?[index].name.as_deref().map(|name| self.name_in_conditions(name)).transpose()?;
        let Weight { mass, lcg, tcg, kg } = afloat.weight.clone();
        Ok(ConditionResults {
            name: name.map(|name| Locale::default().say(&name)),
            mass_t: mass,
            lcg_m: lcg,
            tcg_m: tcg,
            kg_m: kg,
            draught_at_lcf_m: afloat.upright.draught.clone(),
            upright_trim_deg: afloat.upright.trim.clone(),
            gm_m: afloat.upright.gm.clone(),
            criteria: self.criteria_results(index)?,
            free_surface_m: afloat.weight.free_surface(&afloat.steps.upright),
            bending: self.bending_results(index)?,
            heels_deg: solved().map(|arms| arms.heel.value).collect(),
            gz_m: solved().map(|arms| arms.gz.clone()).collect(),
            trim_deg: solved().map(|arms| arms.trim.clone()).collect(),
            approximate: self.approximate_results(index)?,
            unsolved_heels_deg: unsolved().map(|(heel, _)| heel).collect(),
        })
    }
}
