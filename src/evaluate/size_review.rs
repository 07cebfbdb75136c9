//! What the ship's dimensions imply, however they were found: proportions, deadweight and waterways.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{Session, if_given};
use crate::design::ShipType;
use crate::locale::{Unit, text};
use crate::weight::dimension::{Dimension, PANAMA_M, SEAWAY_M, route_checks};
use crate::weight::regression::{Fit, general_cargo_deadweight};
use crate::weight::ship_type::typical;
use crate::working::{Check, Figure, Number, Outcome, formula};

/// A ratio further than this factor from its type's is remarked on.
const UNUSUAL_RATIO: f64 = 1.3;
/// So is a deadweight further than this share from the one asked for.
const DEADWEIGHT_DIFFERS: f64 = 0.02;

#[derive(Debug, Serialize)]
pub struct Routes {
    pub panama: [Check; 3],
    pub seaway: [Check; 3],
}

#[derive(Debug, Serialize)]
pub struct SizeResults {
    carried_deadweight_t: Option<Figure>,
    regression_deadweight_t: Option<Figure>,
    routes: Option<Routes>,
    fleet_fit: Option<BTreeMap<&'static str, Fit>>,
}

impl Session {
    /// L/B, B/T, L/D and D/T.
    pub fn proportions(&self) -> Outcome<Vec<Figure>> {
        let (l, b, d, t) = (self.length()?, self.breadth()?, self.depth()?, self.draught()?);
        let [lb, bt, ld] = typical(self.ship_type()?).ratios;
        let ratios = [
            (formula!("field.size.length_to_breadth", "r_LB", Ratio, [l, b], l / b), lb),
            (formula!("field.size.breadth_to_draught", "r_BT", Ratio, [b, t], b / t), bt),
            (formula!("field.size.length_to_depth", "r_LD", Ratio, [l, d], l / d), ld),
            (formula!("size.depth_to_draught", "r_DT", Ratio, [d, t], d / t), lb * bt / ld),
        ];
        let judged = |(ratio, usual): (Figure, f64)| {
            let (name, unusual) = (ratio.label(), (ratio.value / usual).max(usual / ratio.value) > UNUSUAL_RATIO);
            let words = || text!("size.unusual_ratio", name = name, usual = (usual, Unit::Ratio));
            ratio.source("source.definition").warn_if(unusual, words)
        };
        Ok(ratios.map(judged).into())
    }

    /// The deadweight that the dimensions and coefficients carry.
    pub fn carried_deadweight(&self) -> Outcome<Figure> {
        let (cd, rho) = (self.deadweight_coefficient()?, self.water_density()?);
        let (l, b, t, cb) = (self.length()?, self.breadth()?, self.draught()?, self.block_coefficient()?);
        let carried = formula!("size.carried", "DWT", Tonne, [cd, rho, cb, l, b, t], cd * rho * cb * l * b * t);
        let carried = carried.source("source.size_equation");
        let Some(asked) = if_given(self.deadweight())? else { return Ok(carried) };
        let differs = (carried.value / asked.value - 1.0).abs() > DEADWEIGHT_DIFFERS;
        let words = text!("size.carries_other", carried = &carried, asked = &asked);
        Ok(carried.warn_if(differs, || words))
    }

    /// The inverse of the regression, for a general cargo ship.
    pub fn regression_deadweight(&self) -> Outcome<Option<Figure>> {
        let size = [self.length()?, self.breadth()?, self.draught()?];
        Ok((self.ship_type()? == ShipType::GeneralCargo).then(|| general_cargo_deadweight(&size)))
    }

    pub fn routes(&self) -> Outcome<Routes> {
        let length = self.hull_size().map(|size| size.overall_length_m).or_else(|_| self.length())?;
        let size = [length, self.breadth()?, self.draught()?];
        Ok(Routes { panama: route_checks(&size, PANAMA_M), seaway: route_checks(&size, SEAWAY_M) })
    }

    pub(super) fn size_results(&self) -> Outcome<Option<SizeResults>> {
        let fit = |it: Dimension| Some((it.pointer().rsplit('/').next()?, self.fleet_fit(it).ok()?));
        let fits: BTreeMap<_, _> = Dimension::ALL.into_iter().filter_map(fit).collect();
        if self.ship_type().is_err() && fits.is_empty() {
            // A deadweight that must give the dimensions cannot do so without a type.
            let needs_type = self.deadweight().is_ok() && self.length().is_err();
            return if needs_type { self.ship_type().map(|_| None) } else { Ok(None) };
        }
        if_given(self.depth())?;
        Ok(Some(SizeResults {
            carried_deadweight_t: if_given(self.carried_deadweight())?,
            regression_deadweight_t: if_given(self.regression_deadweight())?.flatten(),
            routes: if_given(self.routes())?,
            fleet_fit: (!fits.is_empty()).then_some(fits),
        }))
    }
}
