//! The GZ curves from main dimensions, and how far each lies from the exact one.

use std::rc::Rc;

use serde::Serialize;

use super::hull::DRAUGHT;
use super::{Afloat, Session, part};
use crate::hydrostatics::{Attitude, Particulars};
use crate::locale::{Unit, text};
use crate::stability::{Arms, Estimates, MainDimensions};
use crate::working::{Figure, Number, Outcome, Problem, formula};

const SHEER_VOLUME: &str = "/stability/approximate/sheer_volume_m3";
/// A ship that trims more degrees than this upright, or whose G is further off centre in metres, is not level.
const LEVEL: f64 = 0.05;
/// A stated coefficient further than this from the hull's own describes another hull.
const COEFFICIENTS_DIFFER: f64 = 0.02;

pub struct Approximation {
    pub estimates: Estimates,
    pub kb: Figure,
    pub gm: Figure,
    pub sheer_volume: Figure,
    /// For each method, the error that is greatest in size.
    pub errors: Vec<Miss>,
}

/// One method against the exact curve at one heel.
pub struct Miss {
    pub heel: Figure,
    pub approximate: Figure,
    pub exact: Figure,
    pub error: Figure,
}

#[derive(Serialize)]
pub struct ApproximateResults {
    r0_m: Figure,
    kb_m: Figure,
    gm_m: Figure,
    sheer_volume_m3: Figure,
    heels_deg: Vec<f64>,
    pozdyunin_m: Vec<Figure>,
    vlasov_m: Vec<Figure>,
    pavlenko_m: Vec<Figure>,
    mean_m: Vec<Figure>,
    pozdyunin_error_m: Figure,
    vlasov_error_m: Figure,
    pavlenko_error_m: Figure,
    mean_error_m: Figure,
}

impl Afloat {
    /// The exact heel and GZ at each step of the curve from 0° to 90°.
    pub fn quadrant(&self) -> impl Iterator<Item = [f64; 2]> {
        self.curve().within(0.0, 90.0).filter_map(|(heel, found)| Some([heel, found.ok()?.righting_arm()]))
    }

    fn greatest_error(&self, estimates: &Estimates, method: usize) -> Outcome<Miss> {
        let bare = estimates.bare();
        let errors = self.quadrant().map(|[heel, gz]| (heel, (bare.righting_arms(&heel)[method] - gz).abs()));
        let worst = errors.max_by(|a, b| a.1.total_cmp(&b.1)).map_or(0.0, |(heel, _)| heel);
        let (_, Arms { heel, gz: exact, .. }) = self.at(worst)?;
        let approximate = estimates.righting_arms(&heel)[method].clone();
        let error = formula!("approximate.error", "δGZ", Metre, [approximate, exact], approximate - exact);
        Ok(Miss { heel, approximate, exact, error })
    }
}

impl Session {
    /// The stated coefficients at the design draught, and the hull's own at any other.
    fn main_dimensions(&self, afloat: &Afloat, sheer_volume: Option<f64>) -> Outcome<MainDimensions> {
        let (l, b, d) = (self.length()?, self.breadth()?, self.depth()?);
        let (tree, mass) = (&afloat.hull.tree, &afloat.weight.mass);
        let level = self.even_keel(mass, DRAUGHT)?;
        let (draught, block_coefficient, waterplane_coefficient) = match self.draught() {
            Ok(t) if (t.value - level.level).abs() < 1e-6 * t.value => {
                (t, self.block_coefficient()?, self.waterplane_coefficient()?)
            }
            _ => {
                let Particulars { volume: v, area, .. } = Particulars::new(&level.immersion, &[("mass", mass)]);
                let t = Figure::found(("stability.draught", "T", Unit::Metre), level.level, "V(T) = v", &[("v", &v)])
                    .source("source.equilibrium");
                let cb = formula!("hydrostatics.block_coefficient", "C_b", Ratio, [v, l, b, t], v / (l * b * t));
                (t, cb, formula!("hydrostatics.waterplane_coefficient", "C_w", Ratio, [area, l, b], area / (l * b)))
            }
        };
        let above = tree.volume() - tree.immerse(&Attitude::level(), d.value).volume;
        let above = if above < 1e-9 * tree.volume() { 0.0 } else { above };
        let name = ("approximate.sheer_volume", "V_w", Unit::CubicMetre);
        let sheer_volume = Figure::found(name, above, "integral(z_deck - d, A)", &[("d", &d)])
            .source("source.clipping")
            .unless(sheer_volume, SHEER_VOLUME, "from.hull");
        let (length, breadth, depth) = (l, b, d);
        Ok(MainDimensions { length, breadth, depth, draught, block_coefficient, waterplane_coefficient, sheer_volume })
    }

    pub fn approximation(&self, index: usize) -> Outcome<Rc<Approximation>> {
        self.stage("approximation", index, || {
            let afloat = self.afloat(index)?;
            let settings = part!(self, stability)?.as_ref().and_then(|it| it.approximate.clone()).unwrap_or_default();
            let ship = self.main_dimensions(&afloat, settings.sheer_volume_m3)?;
            let kb = ship.kb(settings.kb.unwrap_or_default());
            let estimates = ship.estimates(settings.radius.unwrap_or_default(), &kb, &afloat.weight.kg);
            let Estimates { r0, b, h, a } = &estimates;
            if b.value <= 0.0 || h.value <= 0.0 {
                return Err(Problem::at("/stability/approximate", text!("approximate.no_freeboard", b = b, h = h)));
            } else if !(estimates.is_real() && 0.0 < kb.value && kb.value < ship.draught.value) {
                return Err(Problem::at("/stability/approximate", "approximate.out_of_proportion"));
            }
            let is_level = afloat.upright.trim.value.abs().max(afloat.weight.tcg.value.abs()) < LEVEL;
            let volume = afloat.steps.upright.immersion.volume;
            let own_block = volume / (ship.length.value * ship.breadth.value * ship.draught.value);
            let gm = formula!("approximate.gm", "GM", Metre, [r0, a], r0 - a)
                .warn_if(!is_level || !afloat.loading.liquids.is_empty(), || text!("approximate.not_level"))
                .warn_if((own_block - ship.block_coefficient.value).abs() > COEFFICIENTS_DIFFER, || {
                    text!("approximate.another_hull", stated = &ship.block_coefficient, own = (own_block, Unit::Ratio))
                });
            let errors = (0..4).map(|method| afloat.greatest_error(&estimates, method)).collect::<Outcome<_>>()?;
            Ok(Approximation { estimates, kb, gm, sheer_volume: ship.sheer_volume, errors })
        })
    }

    /// The exact levers at those of the reported heels where the approximate curves hold.
    pub fn reported_quadrant(&self, index: usize) -> Outcome<Vec<Arms>> {
        let reported = self.reported_arms(index)?;
        let within = reported.iter().filter(|(heel, _)| (0.0..=90.0).contains(heel));
        Ok(within.filter_map(|(_, arms)| arms.clone().ok()).collect())
    }

    /// Where the methods do not hold they are left out, unless the design asks for them by giving their settings.
    pub(super) fn approximate_results(&self, index: usize) -> Outcome<Option<ApproximateResults>> {
        let asked = part!(self, stability)?.as_ref().is_some_and(|it| it.approximate.is_some());
        let found = match self.approximation(index) {
            Err(_) if !asked => return Ok(None),
            found => found?,
        };
        let exact = self.reported_quadrant(index)?;
        let arms: Vec<_> = exact.iter().map(|arms| found.estimates.righting_arms(&arms.heel)).collect();
        let curve = |method: usize| arms.iter().map(|arms| arms[method].clone()).collect();
        let error = |method: usize| found.errors[method].error.clone();
        Ok(Some(ApproximateResults {
            r0_m: found.estimates.r0.clone(),
            kb_m: found.kb.clone(),
            gm_m: found.gm.clone(),
            sheer_volume_m3: found.sheer_volume.clone(),
            heels_deg: exact.iter().map(|arms| arms.heel.value).collect(),
            pozdyunin_m: curve(0),
            vlasov_m: curve(1),
            pavlenko_m: curve(2),
            mean_m: curve(3),
            pozdyunin_error_m: error(0),
            vlasov_error_m: error(1),
            pavlenko_error_m: error(2),
            mean_error_m: error(3),
        }))
    }
}
