//! KN, which belongs to the hull and not to a loading: against displacement, and by the classical integrals.

use std::rc::Rc;

use serde::Serialize;

use super::{Session, part};
use crate::design::Trim;
use crate::hull::vec3;
use crate::hydrostatics::{Floating, Particulars, SolidLoading};
use crate::locale::Unit;
use crate::stability::{Arms, ClassicalRow, Weight, classical_route, sweep};
use crate::working::{Figure, Outcome, Problem, formula};

const ASKED: &str = "/stability/cross_curves";
const HEELS_DEG: [f64; 8] = [10.0, 20.0, 30.0, 40.0, 50.0, 60.0, 75.0, 90.0];

#[derive(Serialize)]
pub struct CrossCurveTable {
    pub heels_deg: Vec<f64>,
    pub rows: Vec<CrossCurveRow>,
}

#[derive(Serialize)]
pub struct CrossCurveRow {
    pub displacement_t: Figure,
    /// One for each heel.
    pub kn_m: Vec<Figure>,
}

impl Session {
    /// `None` unless the design asks for them.
    pub fn cross_curves(&self) -> Outcome<Option<Rc<CrossCurveTable>>> {
        let Some(settings) = part!(self, stability)? else { return Ok(None) };
        let Some(asked) = &settings.cross_curves else { return Ok(None) };
        let table = self.stage("cross_curves", 0, || {
            let free_trim = part!(self, stability)?.as_ref().and_then(|it| it.trim) != Some(Trim::Fixed);
            let (rho, whole) = (self.water_density()?, self.hull_size()?.volume_m3);
            let share = |step: u8| {
                let share = f64::from(step) / 20.0;
                formula!("hydrostatics.displacement", "Δ", Tonne, [rho, whole, share], share * rho * whole)
            };
            let typed =
                |(row, mass): (usize, &f64)| Figure::typed(*mass, &format!("{ASKED}/displacements_t/{row}"), "Δ");
            let masses: Vec<_> = match &asked.displacements_t {
                Some(masses) => masses.iter().enumerate().map(typed).collect(),
                None => (2..=18).map(share).collect(),
            };
            let heels_deg = asked.heels_deg.clone().unwrap_or_else(|| HEELS_DEG.into());
            let rows = masses.into_iter().map(|mass| self.cross_curve_row(mass, &heels_deg, free_trim));
            Ok(CrossCurveTable { rows: rows.collect::<Outcome<_>>()?, heels_deg })
        });
        table.map(Some)
    }

    /// G is at the keel, under the centre of buoyancy on an even keel.
    fn cross_curve_row(&self, mass: Figure, heels_deg: &[f64], free_trim: bool) -> Outcome<CrossCurveRow> {
        let (hull, pointer) = (self.hull()?, mass.field.clone().unwrap_or_else(|| ASKED.into()));
        let upright = self.even_keel(&mass, &pointer)?;
        let Particulars { lcb, volume, .. } = Particulars::new(&upright.immersion, &[("mass", &mass)]);
        let loading = SolidLoading { volume: volume.value, centre: vec3(lcb.value, 0.0, 0.0) };
        let zero = |key, symbol| Figure::stated(key, symbol, Unit::Metre, 0.0);
        let (tcg, kg) = (zero("field.conditions.tcg_m", "TCG"), zero("field.conditions.kg_m", "KG"));
        let weight = Weight { mass, lcg: lcb, tcg, kg };
        let ship = Floating { hull: &hull.tree, loading: &loading, free_trim };
        let kn = |(heel, found): (f64, Result<_, _>)| {
            let found = found.map_err(|_| unconverged(&pointer, heel))?;
            Ok(Arms::new(&weight, heel, &found, free_trim).kn)
        };
        let kn_m = sweep(ship, upright, heels_deg.iter().copied()).into_iter().map(kn).collect::<Outcome<_>>()?;
        Ok(CrossCurveRow { displacement_t: weight.mass, kn_m })
    }

    /// The path of B by integrating the metacentric radius, at a condition's displacement on an even keel.
    pub fn classical_route(&self, index: usize) -> Outcome<Rc<Vec<ClassicalRow>>> {
        self.stage("classical_route", index, || {
            let afloat = self.afloat(index)?;
            let ship = Floating { hull: &afloat.hull.tree, loading: &afloat.loading.frozen, free_trim: false };
            classical_route(ship, self.even_keel(&afloat.weight.mass, "/conditions")?)
                .map_err(|_| Problem::at("/conditions", "paths.unsolved"))
        })
    }
}

fn unconverged(pointer: &str, heel_deg: f64) -> Problem {
    Problem::at(pointer, crate::locale::text!("stability.unconverged", heel = (heel_deg, Unit::Degree)))
}
