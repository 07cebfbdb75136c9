//! The bending checks of a section, in which each member is held to the limit of its own steel.

use std::rc::Rc;

use super::Session;
use crate::loads::steel::{allowed_bending_stress, material_factor};
use crate::locale::Unit;
use crate::section::bending::{required_modulus, stress_size};
use crate::section::{Fibre, Item};
use crate::working::{Check, Figure, Outcome};

impl Session {
    /// The yield stress of a member, as the figure of the field that sets it.
    pub(super) fn steel_of(&self, item: Item, yield_mpa: f64) -> Outcome<Figure> {
        let usual = self.yield_stress()?;
        let pointer = match item {
            Item::Plate(index) if yield_mpa != usual.value => format!("/section/plates/{index}/yield_mpa"),
            Item::Stiffeners(index) if yield_mpa != usual.value => {
                format!("/section/plates/{index}/stiffeners/yield_mpa")
            }
            _ => return Ok(usual),
        };
        Ok(Figure::typed(yield_mpa, &pointer, "σ_y"))
    }

    /// Of the plating at the deck and at the keel; without any there, of the section's steel.
    pub fn flange_factors(&self) -> Outcome<[Figure; 2]> {
        let factors = self.stage("flange_factors", 0, || {
            let (Ok(geometry), Ok(deck)) = (self.section_geometry(), self.deck_height()) else {
                return Ok([self.material_factor()?, self.material_factor()?]);
            };
            let factor = |height| match geometry.plating_at(height) {
                Some(strake) => self.steel_of(Item::Plate(strake.index), strake.yield_mpa).map(material_factor),
                None => self.material_factor(),
            };
            Ok([factor(deck.value)?, factor(geometry.keel())?])
        });
        factors.map(Rc::unwrap_or_clone)
    }

    /// For a flange whose steel has the material factor `k`.
    pub fn required_modulus_for(&self, k: Figure) -> Outcome<Figure> {
        let least = self.rule_ship()?.least_modulus(k.clone());
        Ok(required_modulus(self.design_moments()?.total.clone(), allowed_bending_stress(k), least))
    }

    /// At the deck.
    pub fn required_modulus(&self) -> Outcome<Figure> {
        let [deck, _] = self.flange_factors()?;
        self.required_modulus_for(deck)
    }

    /// If the keel's steel is not the deck's.
    pub fn required_keel_modulus(&self) -> Outcome<Option<Figure>> {
        let [deck, keel] = self.flange_factors()?;
        (deck.value != keel.value).then(|| self.required_modulus_for(keel)).transpose()
    }

    /// In a section of several steels, the member whose bending stress is the greatest share of its own limit.
    pub fn hardest_worked(&self) -> Outcome<Option<(Item, Check)>> {
        let (geometry, table, deck) = (self.section_geometry()?, self.section_table()?, self.deck_height()?.value);
        let Some(first) = geometry.fibres().next() else { return Ok(None) };
        if geometry.fibres().all(|fibre| fibre.yield_mpa == first.yield_mpa) {
            return Ok(None);
        }
        let share = |it: &Fibre| (it.height.min(deck) - table.neutral_axis.value).abs() * material_factor(it.yield_mpa);
        let worst = geometry.fibres().max_by(|a, b| share(a).total_cmp(&share(b))).unwrap_or(first);
        let height = Figure::stated("section.member_height", "z", Unit::Metre, worst.height.min(deck));
        let stress = stress_size(&table, &self.design_moments()?.total, height);
        let allowed = allowed_bending_stress(material_factor(self.steel_of(worst.item, worst.yield_mpa)?));
        Ok(Some((worst.item, Check::at_most("section.check.member_stress", &stress, &allowed))))
    }

    pub(super) fn bending_checks(&self) -> Outcome<Vec<Check>> {
        let mut checks = self.section_stresses()?.checks(&self.flange_factors()?.map(allowed_bending_stress)).to_vec();
        let (moduli, required) = (self.section_moduli()?, self.required_modulus()?);
        match self.required_keel_modulus()? {
            None => checks.push(moduli.check(&required)),
            Some(keel) => checks.extend([
                Check::at_least("section.check.modulus_deck", &moduli.deck, &required),
                Check::at_least("section.check.modulus_keel", &moduli.keel, &keel),
            ]),
        }
        let (table, least) = (self.section_table()?, self.rule_ship()?.least_inertia());
        checks.push(Check::at_least("section.check.inertia", &table.inertia, &least));
        checks.extend(self.hardest_worked()?.map(|(_, check)| check));
        Ok(checks)
    }
}
