//! The characteristic values of each condition's curve, and its verdict under the IMO criteria.

use std::rc::Rc;

use serde::Serialize;

use super::{Afloat, Session, part};
use crate::design::{Bilge, Opening, Stability};
use crate::hull::{Vec3, vec3};
use crate::hydrostatics::Level;
use crate::locale::{Text, Unit, text};
use crate::stability::{
    Candidate, Characteristics, Curve, Exposure, Immersions, Levers, LimitingKg, NO_LEVER, Upright, Verdict, Weather,
    Weight, deck_edge, dynamic_lever,
};
use crate::working::{Check, Figure, Number, Outcome, Problem, formula};

/// A draught further than this share from the ship's own shows the wind a different profile.
const SAME_DRAUGHT: f64 = 0.05;

#[derive(Serialize)]
pub struct CriteriaResults {
    side: &'static str,
    #[serde(flatten)]
    immersions: Immersions,
    #[serde(flatten)]
    curve: Characteristics,
    /// At each reported heel, unless a gap in the curve comes before one of them.
    dynamic_lever_m_rad: Option<Vec<Figure>>,
    weather: Option<Weather>,
    checks: Vec<Check>,
    passes: bool,
    limiting_kg_m: Option<Figure>,
    governing_criterion: Option<&'static str>,
}

/// A criterion's name in the results, from its catalogue key.
pub(super) fn criterion_name(key: &'static str) -> &'static str {
    key.rsplit('.').next().unwrap_or(key)
}

impl Afloat {
    /// The curve as a function of heel, towards starboard (1) or port (−1).
    pub fn levers(&self, side: f64) -> Levers<'_> {
        Levers::new(self.curve(), side)
    }
}

impl Session {
    pub(super) fn stability_settings(&self) -> Outcome<Stability> {
        Ok(part!(self, stability)?.clone().unwrap_or_default())
    }

    pub fn openings(&self) -> Outcome<Vec<Vec3>> {
        let place = |(index, opening): (usize, &Opening)| {
            let given = |value: Option<f64>, name| {
                value.ok_or_else(|| Problem::missing(format!("/stability/openings/{index}/{name}")))
            };
            Ok(vec3(given(opening.x_m, "x_m")?, given(opening.y_m, "y_m")?, given(opening.z_m, "z_m")?))
        };
        self.stability_settings()?.openings.iter().flatten().enumerate().map(place).collect()
    }

    /// What the weather criterion needs, if the design gives a windage.
    fn exposure(&self, mass: &Figure, draught: &Figure) -> Outcome<Option<Exposure>> {
        let settings = self.stability_settings()?;
        let Some(windage) = settings.windage.filter(|it| it.area_m2.or(it.lever_m).is_some()) else { return Ok(None) };
        let (hull, breadth) = (self.hull()?, self.breadth()?);
        let level = Level::at(&hull.mesh, &hull.tree, draught.value).filter(|_| draught.value > 0.0);
        let level = level.ok_or_else(|| Problem::at("/stability/windage", "weather.no_draught"))?;
        let (name, length) = (("weather.waterline_length", "L_wl", Unit::Metre), level.wetted.waterline.size().x);
        let keels = Figure::or_default(settings.bilge_keel_area_m2, 0.0, "/stability/bilge_keel_area_m2", "A_k");
        let (rho, l, b, t) = (self.water_density()?, self.length()?, &breadth, draught);
        Ok(Some(Exposure {
            area: Figure::required(windage.area_m2, "/stability/windage/area_m2", "A")?,
            lever: Figure::required(windage.lever_m, "/stability/windage/lever_m", "Z")?,
            mass: mass.clone(),
            waterline_length: Figure::found(name, length, "x_max - x_min", &[]).source("source.measured"),
            block: formula!(
                "hydrostatics.block_coefficient",
                "C_b",
                Ratio,
                [mass, rho, l, b, t],
                mass / (rho * l * b * t)
            ),
            breadth,
            draught: draught.clone(),
            bilge_keel_area: (settings.bilge != Some(Bilge::Sharp)).then_some(keels),
        }))
    }

    /// A warning, if this condition floats far from the draught that the windage is presumably given for.
    pub fn windage_misfit(&self, afloat: &Afloat) -> Option<Text> {
        let (own, stated) = (&afloat.upright.draught, self.draught().ok()?);
        ((own.value / stated.value - 1.0).abs() > SAME_DRAUGHT)
            .then(|| text!("weather.other_draught", draught = own, stated = &stated))
    }

    pub(super) fn candidate<'a>(&self, curve: Curve<'a>, weight: &Weight, upright: &Upright) -> Outcome<Candidate<'a>> {
        let (hull, openings) = (self.hull()?, self.openings()?);
        let is_mirrored = |opening: &Vec3| openings.contains(&Vec3 { y: -opening.y, ..*opening });
        let sides: &[f64] =
            if curve.is_symmetric(2.0 * NO_LEVER) && openings.iter().all(is_mirrored) { &[1.0] } else { &[1.0, -1.0] };
        let side = |&side: &f64| {
            let (levers, edge) =
                (Levers::new(curve, side), deck_edge(&hull.midship, hull.tree.bounds().centre().x, side));
            (levers, Immersions::new(levers, edge, &openings))
        };
        Ok(Candidate {
            sides: sides.iter().map(side).collect(),
            exposure: self.exposure(&weight.mass, &upright.draught)?,
            kg: weight.kg.clone(),
            gm: upright.gm.clone(),
            trim: upright.trim.value,
            keel: hull.tree.bounds().min.z,
        })
    }

    fn judged<T>(&self, index: usize, judge: fn(&Candidate) -> T) -> Outcome<T> {
        let afloat = self.afloat(index)?;
        Ok(judge(&self.candidate(afloat.curve(), &afloat.weight, &afloat.upright)?))
    }

    /// `None` if the curve has a gap within the heels that the criteria need.
    pub fn verdict(&self, index: usize) -> Outcome<Rc<Option<Verdict>>> {
        self.stage("verdict", index, || self.judged(index, |ship| ship.verdict()))
    }

    pub fn limiting_kg(&self, index: usize) -> Outcome<Rc<Option<LimitingKg>>> {
        self.stage("limiting_kg", index, || self.judged(index, |ship| ship.limiting_kg()))
    }

    /// The dynamic lever at each reported heel, unless the curve has a gap on the way there.
    pub fn dynamic_levers(&self, index: usize) -> Outcome<Rc<Vec<Option<Figure>>>> {
        self.stage("dynamic_levers", index, || {
            let (afloat, reported) = (self.afloat(index)?, self.reported_arms(index)?);
            let levers = afloat.levers(1.0);
            let heels = reported.iter().map(|(_, arms)| arms.as_ref().ok().map(|arms| &arms.heel));
            Ok(heels.map(|heel| Some(dynamic_lever(heel?, levers.area(0.0, heel?.value)?))).collect())
        })
    }

    pub(super) fn criteria_results(&self, index: usize) -> Outcome<Option<CriteriaResults>> {
        let Some(verdict) = &*self.verdict(index)? else { return Ok(None) };
        let (worse, limit) = (verdict.worse.clone(), Option::clone(&*self.limiting_kg(index)?));
        Ok(Some(CriteriaResults {
            side: if worse.side > 0.0 { "starboard" } else { "port" },
            immersions: worse.immersions,
            curve: worse.curve,
            dynamic_lever_m_rad: self.dynamic_levers(index)?.iter().cloned().collect(),
            weather: worse.weather,
            checks: verdict.checks().cloned().collect(),
            passes: verdict.passes(),
            governing_criterion: limit.as_ref().map(|limit| criterion_name(limit.governing)),
            limiting_kg_m: limit.map(|limit| limit.kg),
        }))
    }
}
