//! The stiffener comparison, on the design's own bottoms.

use std::rc::Rc;

use super::Session;
use crate::section::Exposure;
use crate::section::comparison::{Bottom, Candidate, profiles};
use crate::working::{Outcome, Problem};

pub struct Comparison {
    /// The place of the plating among the design's plates.
    pub plate: usize,
    /// The angles, and the flat bars.
    pub families: [Vec<Candidate>; 2],
}

impl Session {
    pub fn stiffener_comparison(&self, inner: bool) -> Outcome<Rc<Comparison>> {
        self.stage("stiffener_comparison", inner.into(), || {
            self.section_moduli()?;
            let (geometry, table, deck) = (self.section_geometry()?, self.section_table()?, self.deck_height()?);
            let place = if inner { Exposure::InnerBottom } else { Exposure::Shell };
            let none = || Problem { missing: true, ..Problem::at("/section/plates", "comparison.no_bottom") };
            let strake = geometry.widest(&geometry.exposures(deck.value), place).ok_or_else(none)?;
            let (keel, youngs_modulus) = (geometry.keel(), self.youngs_modulus()?.value);
            let bottom = Bottom { strake, inner, table: &table, keel, deck, youngs_modulus };
            let families = profiles().map(|family| family.into_iter().map(|profile| bottom.with(profile)).collect());
            Ok(Comparison { plate: strake.index, families })
        })
    }
}
