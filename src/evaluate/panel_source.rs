//! The stiffener of the midship section that the panel's blank fields are taken from.

use std::rc::Rc;

use super::{Session, if_given, part};
use crate::design::StiffenedPanel;
use crate::locale::{Text, text};
use crate::section::Longitudinal;
use crate::working::{Outcome, Problem};

pub struct Source {
    /// Of its plate in the design.
    pub index: usize,
    pub member: Longitudinal,
    /// What the form says of a value taken from it.
    pub from: Text,
}

impl Session {
    pub(super) fn given_panel(&self) -> Outcome<StiffenedPanel> {
        Ok(part!(self, panel)?.clone().unwrap_or_default())
    }

    /// The stiffener with the most compression for its strength, or the weakest if there are no moments.
    pub fn panel_source(&self) -> Outcome<Rc<Option<Source>>> {
        self.stage("panel_source", 0, || {
            let chosen = self.given_panel()?.section_plate.map(|number| number as usize);
            let framing =
                if chosen.is_some() { Some(self.section_framing()?) } else { if_given(self.section_framing())? };
            let Some(framing) = framing else { return Ok(None) };
            let (geometry, table) = (self.section_geometry()?, self.section_table()?);
            let moments = if_given(self.design_moments())?;
            let usage = |member: &Longitudinal| {
                let lever = table.neutral_axis.value - member.centroid[1];
                let load =
                    moments.as_ref().map_or(1.0, |it| (it.total[0].value * lever).max(it.total[1].value * lever));
                load / member.panel::<f64>().paik_lee()
            };
            let index = |member: &Longitudinal| geometry.strakes[member.seat.strake].index;
            let members = framing.longitudinals.iter().filter(|it| chosen.is_none_or(|number| number == index(it) + 1));
            let Some((_, member)) = members.map(|it| (usage(it), it)).max_by(|a, b| a.0.total_cmp(&b.0)) else {
                let refused = |number| Problem::at("/panel/section_plate", text!("panel.unstiffened", number = number));
                return chosen.map_or(Ok(None), |number| Err(refused(number)));
            };
            let (index, member) = (index(member), member.clone());
            Ok(Some(Source { index, member, from: text!("from.section_plate", number = index + 1) }))
        })
    }
}
