//! Sets up the search for a better section, and holds its designs to the section's checks.

use std::cell::Cell;

use serde_json::Value;

use super::{Session, if_given, part};
use crate::design::Section;
use crate::design::file::to_json;
use crate::loads::steel::{allowed_bending_stress, allowed_shear_stress, material_factor};
use crate::optimise::{Candidate, Demands, Lister, Search, Space, Trial};
use crate::order::Order;
use crate::working::{Check, Outcome};

impl Session {
    /// What a search may vary. It needs all that buckling and collapse need.
    pub fn search_space(&self) -> Outcome<Space> {
        let geometry = self.section_geometry()?;
        if let Some(flaw) = self.section_flaws()?.first() {
            return Err(flaw.problem.clone());
        }
        self.section_checks()?;
        self.section_framing()?;
        let (section, bounds) = (part!(self, section)?.clone(), part!(self, optimise)?.clone());
        Space::new(&section.unwrap_or_default(), &geometry, &bounds.unwrap_or_default())
    }

    /// A search from the design as it stands.
    pub fn optimiser(&self) -> Outcome<Search> {
        let (space, geometry) = (self.search_space()?, self.section_geometry()?);
        let lister = Lister::new(&geometry, self.section_local()?.bare(), self.section_rates()?.bare());
        let mut session = self.clone();
        let examine = move |section: Section| {
            session.update(session.document_with(&section));
            session.trial(section)
        };
        Search::new(space, self.demands()?, lister, Box::new(examine))
    }

    /// The design with another section.
    pub fn document_with(&self, section: &Section) -> Value {
        let mut document = self.document().clone();
        document["section"] = to_json(section);
        document
    }

    fn demands(&self) -> Outcome<Demands> {
        let (geometry, deck) = (self.section_geometry()?, self.deck_height()?.value);
        let moments = self.design_moments()?.total.each_ref().map(|moment| moment.value);
        let [at_deck, at_keel] = self.flange_factors()?.map(|k| self.required_modulus_for(k));
        let mut moduli = vec![[deck, at_deck?.value], [geometry.keel(), at_keel?.value]];
        if self.hardest_worked()?.is_some() {
            let moment = self.larger_moment()?.value.abs();
            let needs = |steel: f64| moment / (1000.0 * allowed_bending_stress(material_factor(steel)));
            let mut fibres: Vec<_> = geometry.fibres().map(|it| [it.height.min(deck), needs(it.yield_mpa)]).collect();
            fibres.order_by_both(|&[height, modulus]| [modulus, height]);
            moduli.extend(fibres.chunk_by(|a, b| a[1] == b[1]).flat_map(|steel| [steel[0], steel[steel.len() - 1]]));
        }
        Ok(Demands {
            moments,
            frame_factor: self.frame_factor()?.value,
            youngs_modulus: self.youngs_modulus()?.value,
            least_inertia: self.rule_ship()?.least_inertia().value,
            moduli,
        })
    }

    /// Of the session's own section, which is the one given.
    fn trial(&self, section: Section) -> Outcome<Trial> {
        let (checks, table, bill) = (self.section_checks()?, self.section_table()?, self.section_bill()?);
        let (ultimate, collapse) = (self.section_collapse()?, self.collapse_checks()?);
        let failing = checks.iter().filter(|check| !check.passes());
        let used = |check: &Check| check.value.value / check.limit.value;
        Ok(Trial {
            neutral_axis: table.neutral_axis.value,
            failure: Check::tightest(failing).cloned(),
            collapse: [0, 1].map(|sense| (ultimate.paths[sense].peak, used(&collapse[sense]))),
            plates: self.plate_utilisations(section.plates.as_ref().map_or(0, Vec::len))?,
            candidate: Candidate {
                weight_kg_m: bill.weight().value,
                cost_eur_m: bill.cost().value,
                inertia_m4: table.inertia.value,
                section,
            },
        })
    }

    /// For each plate: in what only thickness mends, and in what a stiffer girder would.
    fn plate_utilisations(&self, count: usize) -> Outcome<Vec<[f64; 2]>> {
        let found = vec![[Cell::new(0.0_f64), Cell::new(0.0)]; count];
        let note = |plate: usize, kind: usize, used: f64| found[plate][kind].set(found[plate][kind].get().max(used));
        if let Some(flow) = if_given(self.shear_flow())? {
            let force = self.design_shear()?.total.value;
            flow.worst(&*self.section_geometry()?, |place| {
                let allowed = allowed_shear_stress(material_factor(place.strake.yield_mpa));
                note(place.strake.index, 0, flow.at(place, &force).stress / allowed);
                None
            });
        }
        for (plate, usages) in self.section_buckling()?.plates.iter().enumerate() {
            usages.iter().flatten().for_each(|usage| note(plate, 1, usage.utilisation));
        }
        for (plate, [_, plating, stiffeners, ..]) in self.local_survey()?.iter().enumerate() {
            let [plating, stiffeners] = [plating, stiffeners].map(|it| it.map_or(0.0, |it| 1.0 - it.margin / 100.0));
            note(plate, 0, if plating > 1.0 { plating.sqrt() } else { 0.0 });
            note(plate, 1, stiffeners);
        }
        Ok(found.into_iter().map(|it| it.map(Cell::into_inner)).collect())
    }
}
