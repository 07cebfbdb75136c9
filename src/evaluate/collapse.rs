//! The plastic and ultimate moments of the section, and the check against collapse.

use std::rc::Rc;

use super::{Session, part};
use crate::design::Collapse;
use crate::locale::{Text, Unit, text};
use crate::section::collapse::{Girder, Path};
use crate::section::{Elements, Plastic};
use crate::working::{Check, Figure, Number, Outcome, Problem, formula};

const CSR: &str = "source.csr_collapse";

/// Each pair is hogging and then sagging.
#[derive(Debug)]
pub struct Ultimate {
    pub girder: Girder,
    pub paths: [Path; 2],
    pub moments: [Figure; 2],
}

impl Session {
    fn collapse_settings(&self) -> Outcome<Collapse> {
        Ok(part!(self, section)?.as_ref().and_then(|section| section.collapse.clone()).unwrap_or_default())
    }

    pub fn plastic_moment(&self) -> Outcome<Figure> {
        let found = self.stage("plastic_moment", 0, || {
            let plastic = Plastic::of(&*self.section_geometry()?, self.yield_stress()?.value);
            let name = ("collapse.plastic_axis", "z_P", Unit::Metre);
            let axis = Figure::found(name, plastic.neutral_axis, "sum(R * a * sign(z - z_P)) = 0", &[]);
            let name = ("collapse.plastic_moment", "M_P", Unit::KilonewtonMetre);
            Ok(Figure::found(name, plastic.moment, "1000 * sum(R * a * abs(z - axis))", &[("axis", &axis)])
                .source("source.beam_theory"))
        });
        Ok((*found?).clone())
    }

    /// It depends on the section alone.
    pub fn section_collapse(&self) -> Outcome<Rc<Ultimate>> {
        self.stage("section_collapse", 0, || {
            let (geometry, framing) = (self.section_geometry()?, self.section_framing()?);
            let ignored = self.collapse_settings()?.ignore_buckling.unwrap_or(false);
            let elements = Elements::of(&geometry, &framing, self.yield_stress()?.value, !ignored);
            let girder = Girder::new(elements, self.youngs_modulus()?.value)
                .ok_or_else(|| Problem { missing: true, ..Problem::at("/section/plates", "section.no_depth") })?;
            let paths = girder.paths();
            let moments = [(0, "collapse.ultimate_hog"), (1, "collapse.ultimate_sag")].map(|(sense, key)| {
                let [_, _, moment] = paths[sense].peak.figures();
                moment
                    .renamed(key, "M_U")
                    .warn_if(ignored, || text!("collapse.buckling_ignored"))
                    .warn_if(!geometry.lumps.is_empty(), || text!("collapse.lumps"))
            });
            Ok(Ultimate { girder, paths, moments })
        })
    }

    /// On the still-water moment, the wave moment, and the ultimate moment; then on that in hogging and in sagging.
    pub fn collapse_factors(&self) -> Outcome<[Figure; 5]> {
        let given = self.collapse_settings()?;
        Ok([
            Figure::or_default(given.still_factor, 1.0, "/section/collapse/still_factor", "γ_S"),
            Figure::or_default(given.wave_factor, 1.2, "/section/collapse/wave_factor", "γ_W"),
            Figure::or_default(given.resistance_factor, 1.1, "/section/collapse/resistance_factor", "γ_M"),
            Figure::or_default(given.hog_factor, 1.1, "/section/collapse/hog_factor", "γ_DB"),
            Figure::or_default(given.sag_factor, 1.0, "/section/collapse/sag_factor", "γ_DB"),
        ])
    }

    pub fn collapse_checks(&self) -> Outcome<[Check; 2]> {
        let (ultimate, moments) = (self.section_collapse()?, self.design_moments()?);
        let [gs, gw, gm, hog, sag] = self.collapse_factors()?;
        Ok([(0, "section.check.ultimate_hog", hog), (1, "section.check.ultimate_sag", sag)].map(|(sense, key, gd)| {
            let (ms, mw, mu) = (&moments.still[sense], &moments.wave[sense], &ultimate.moments[sense]);
            let demand = formula! { "collapse.demand", "M", KilonewtonMetre, [gs, ms = *ms, gw, mw = *mw],
                abs(gs * ms + gw * mw)
            };
            let capacity =
                formula!("collapse.capacity", "M_R", KilonewtonMetre, [mu = *mu, gm, gd], abs(mu) / (gm * gd));
            Check::at_most(key, &demand.source(CSR), &capacity.source(CSR))
        }))
    }

    /// What the section's checks leave out of buckling and collapse.
    pub fn collapse_caveats(&self) -> Vec<Text> {
        match self.section_collapse() {
            Ok(ultimate) => ultimate.moments[0].warnings.clone(),
            Err(problem) => vec![text!("buckling.unchecked", cause = problem.cause)],
        }
    }
}
