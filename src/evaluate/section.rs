//! The midship section: its geometry, properties, stresses and checks.

use std::rc::Rc;

use serde::Serialize;

use super::buckling::PlateBuckling;
use super::loads::if_given;
use super::shear::ShearResults;
use super::{Session, part};
use crate::design::{Plate, Section};
use crate::locale::{Locale, Text, Unit, text};
use crate::section::bending::{Moduli, Stresses};
use crate::section::{Flaw, Geometry, MILD_STEEL_MPA, Network, Table};
use crate::working::{Check, Figure, Outcome, Problem};

const YOUNGS_MODULUS_MPA: f64 = 206_000.0;
const DECK: &str = "/section/deck_height_m";

/// A fibre nearer than this to the neutral axis has no modulus worth the name.
const LEAST_LEVER_M: f64 = 1e-4;

/// How far the section's breadth or depth may stray from the ship's without a warning.
const MISFIT: f64 = 0.02;

#[derive(Debug, Serialize)]
pub struct SectionResults {
    area_m2: Figure,
    neutral_axis_m: Figure,
    inertia_m4: Figure,
    weight_kg_m: Figure,
    cost_eur_m: Figure,
    deck_height_m: Option<Figure>,
    modulus_deck_m3: Option<Figure>,
    modulus_keel_m3: Option<Figure>,
    required_modulus_m3: Option<Figure>,
    /// Only if the keel's steel is not the deck's.
    required_modulus_keel_m3: Option<Figure>,
    stress_deck_hog_mpa: Option<Figure>,
    stress_deck_sag_mpa: Option<Figure>,
    stress_keel_hog_mpa: Option<Figure>,
    stress_keel_sag_mpa: Option<Figure>,
    #[serde(flatten)]
    shear: Option<ShearResults>,
    /// Why shear is not among the checks, in English.
    shear_unchecked: Option<String>,
    buckling: Option<Vec<PlateBuckling>>,
    plastic_moment_knm: Figure,
    ultimate_hog_knm: Option<Figure>,
    ultimate_sag_knm: Option<Figure>,
    checks: Option<Vec<Check>>,
    passes: Option<bool>,
}

impl Session {
    fn section_field(&self, pick: impl FnOnce(&Section) -> Option<f64>) -> Outcome<Option<f64>> {
        Ok(part!(self, section)?.as_ref().and_then(pick))
    }

    /// As the design gives them, whether or not they make a section.
    pub fn plates(&self) -> Outcome<&[Plate]> {
        Ok(part!(self, section)?.as_ref().and_then(|section| section.plates.as_deref()).unwrap_or_default())
    }

    pub fn yield_stress(&self) -> Outcome<Figure> {
        let given = self.section_field(|section| section.yield_mpa)?;
        Ok(Figure::or_default(given, MILD_STEEL_MPA, "/section/yield_mpa", "σ_y"))
    }

    pub fn youngs_modulus(&self) -> Outcome<Figure> {
        let given = self.section_field(|section| section.youngs_modulus_mpa)?;
        Ok(Figure::or_default(given, YOUNGS_MODULUS_MPA, "/section/youngs_modulus_mpa", "E"))
    }

    pub fn section_geometry(&self) -> Outcome<Rc<Geometry>> {
        self.stage("section_geometry", 0, || {
            Geometry::resolve(part!(self, section)?.as_ref().unwrap_or(&Section::default()))
        })
    }

    pub fn section_network(&self) -> Outcome<Rc<Network>> {
        self.stage("section_network", 0, || Ok(Network::of(&*self.section_geometry()?)))
    }

    /// The plates that are left out, and then those that are joined to nothing.
    pub fn section_flaws(&self) -> Outcome<Rc<Vec<Flaw>>> {
        self.stage("section_flaws", 0, || {
            let geometry = self.section_geometry()?;
            Ok([geometry.flaws.clone(), self.section_network()?.loose_plates(&geometry)].concat())
        })
    }

    /// A check that fails, so that a section with a flaw never passes.
    fn flaw_check(&self) -> Outcome<Option<Check>> {
        const KEY: &str = "section.check.faulty_plates";
        let (found, count) = (self.section_flaws()?.len(), |key, count| Figure::stated(key, "n", Unit::Count, count));
        Ok((found > 0).then(|| Check::at_most(KEY, &count(KEY, found as f64), &count("section.flaw.allowed", 0.0))))
    }

    pub fn section_table(&self) -> Outcome<Rc<Table>> {
        self.stage("section_table", 0, || Ok(Table::of(&*self.section_geometry()?)))
    }

    /// As typed; else the top of the side shell; else the ship's depth; else the highest member.
    pub fn deck_height(&self) -> Outcome<Figure> {
        self.stage("deck_height", 0, || self.find_deck()).map(Rc::unwrap_or_clone)
    }

    fn find_deck(&self) -> Outcome<Figure> {
        if let Some(height) = self.section_field(|section| section.deck_height_m)? {
            return Ok(Figure::typed(height, DECK, "z_D"));
        }
        let (geometry, axis) = (self.section_geometry()?, self.section_table()?.neutral_axis.value);
        let drawn = |height| Figure::stated("", "z_D", Unit::Metre, height);
        if let Some(height) = geometry.deck_at_side().filter(|height| *height > axis + LEAST_LEVER_M) {
            return Ok(drawn(height).unless(None, DECK, "from.side_shell"));
        }
        Ok(match if_given(self.depth())? {
            Some(depth) => depth.unless(None, DECK, "from.ship_depth"),
            None => drawn(geometry.highest()).unless(None, DECK, "from.highest_member"),
        })
    }

    pub fn section_moduli(&self) -> Outcome<Rc<Moduli>> {
        self.stage("section_moduli", 0, || {
            let (table, deck, keel) = (self.section_table()?, self.deck_height()?, self.section_geometry()?.keel());
            let axis = &table.neutral_axis;
            if axis.value < keel + LEAST_LEVER_M || table.inertia.value <= 1e-12 * table.second_moment.value {
                return Err(Problem { missing: true, ..Problem::at("/section/plates", "section.no_depth") });
            }
            if deck.value < axis.value + LEAST_LEVER_M {
                let problem = Problem::at(DECK, text!("section.deck_too_low", axis = axis));
                return Err(Problem { missing: deck.from.is_some(), ..problem });
            }
            Ok(table.moduli(deck, Figure::stated("section.keel_height", "z_K", Unit::Metre, keel)))
        })
    }

    pub fn section_stresses(&self) -> Outcome<Stresses> {
        Ok(self.section_moduli()?.stresses(&self.design_moments()?.total))
    }

    /// Bending, shear and buckling.
    pub fn elastic_checks(&self) -> Outcome<Vec<Check>> {
        let mut checks = self.bending_checks()?;
        checks.extend(if_given(self.shear_check(None))?.map(|(check, ..)| check));
        checks.extend(self.flaw_check()?);
        checks.extend(if_given(self.buckling_checks())?.into_iter().flatten());
        Ok(checks)
    }

    /// Every check on the section. They need the ship, whose size sets the least modulus and inertia.
    pub fn section_checks(&self) -> Outcome<Rc<Vec<Check>>> {
        self.stage("section_checks", 0, || {
            let mut checks = self.elastic_checks()?;
            checks.extend(if_given(self.local_checks())?.into_iter().flatten());
            checks.extend(if_given(self.collapse_checks())?.into_iter().flatten());
            Ok(checks)
        })
    }

    /// The section keeps its size when the ship's changes, so the two may no longer belong together.
    pub fn section_misfits(&self) -> Outcome<Vec<Text>> {
        let geometry = self.section_geometry()?;
        let breadth = geometry.sides().filter(|_| geometry.lumps.is_empty()).map(|[least, most]| most - least);
        let misfit = |key: &'static str, drawn: Option<f64>, ship: Outcome<Figure>| {
            let (drawn, ship) = drawn.zip(ship.ok())?;
            ((drawn / ship.value - 1.0).abs() > MISFIT).then(|| text!(key, drawn = (drawn, Unit::Metre), ship = &ship))
        };
        let misfits = [
            misfit("section.other_breadth", breadth, self.breadth()),
            misfit("section.other_depth", Some(self.deck_height()?.value - geometry.keel()), self.depth()),
        ];
        Ok(misfits.into_iter().flatten().collect())
    }

    pub(super) fn section_results(&self) -> Outcome<SectionResults> {
        if let Some(flaw) = self.section_geometry()?.flaws.first() {
            return Err(flaw.problem.clone());
        }
        let (table, bill) = (self.section_table()?, self.section_bill()?);
        let (moduli, stresses) = (if_given(self.section_moduli())?, if_given(self.section_stresses())?);
        let checks = if_given(self.section_checks())?;
        let ultimate = if_given(self.section_collapse())?;
        Ok(SectionResults {
            area_m2: table.area.clone(),
            neutral_axis_m: table.neutral_axis.clone(),
            inertia_m4: table.inertia.clone(),
            weight_kg_m: bill.weight(),
            cost_eur_m: bill.cost(),
            deck_height_m: moduli.as_ref().and(self.deck_height().ok()),
            modulus_deck_m3: moduli.as_ref().map(|moduli| moduli.deck.clone()),
            modulus_keel_m3: moduli.as_ref().map(|moduli| moduli.keel.clone()),
            required_modulus_m3: if_given(self.required_modulus())?,
            required_modulus_keel_m3: if_given(self.required_keel_modulus())?.flatten(),
            stress_deck_hog_mpa: stresses.as_ref().map(|stresses| stresses.deck[0].clone()),
            stress_deck_sag_mpa: stresses.as_ref().map(|stresses| stresses.deck[1].clone()),
            stress_keel_hog_mpa: stresses.as_ref().map(|stresses| stresses.keel[0].clone()),
            stress_keel_sag_mpa: stresses.as_ref().map(|stresses| stresses.keel[1].clone()),
            shear: if_given(self.shear_results())?,
            shear_unchecked: self.shear_flow().err().map(|problem| Locale::default().say(&problem.cause)),
            buckling: if_given(self.buckling_results())?,
            plastic_moment_knm: self.plastic_moment()?,
            ultimate_hog_knm: ultimate.as_ref().map(|ultimate| ultimate.moments[0].clone()),
            ultimate_sag_knm: ultimate.as_ref().map(|ultimate| ultimate.moments[1].clone()),
            passes: checks.as_ref().map(|checks| checks.iter().all(Check::passes)),
            checks: checks.map(|checks| checks.to_vec()),
        })
    }
}
