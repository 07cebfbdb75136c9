//! The ship's type and deadweight, from which a first design is estimated.

use super::{Session, part};
use crate::design::ShipType;
use crate::locale::{Unit, text};
use crate::weight::ship_type::typical;
use crate::working::{Figure, Number, Outcome, Problem};

pub(super) const DEADWEIGHT: &str = "/ship/deadweight_t";

impl Session {
    pub fn ship_type(&self) -> Outcome<ShipType> {
        part!(self, ship)?.as_ref().and_then(|ship| ship.kind).ok_or_else(|| Problem::missing("/ship/type"))
    }

    pub fn deadweight(&self) -> Outcome<Figure> {
        let deadweight = Figure::required(self.typed(|ship| ship.deadweight_t)?, DEADWEIGHT, "DWT")?;
        let Ok(kind) = self.ship_type() else { return Ok(deadweight) };
        let [least, most] = typical(kind).deadweight_t;
        let unusual = !(least..=most).contains(&deadweight.value);
        Ok(deadweight.warn_if(unusual, || {
            text!("size.unusual_deadweight", least = (least, Unit::Tonne), most = (most, Unit::Tonne))
        }))
    }

    /// Deadweight over displacement: as typed, or else the middle of the type's range.
    pub fn deadweight_coefficient(&self) -> Outcome<Figure> {
        const POINTER: &str = "/ship/deadweight_coefficient";
        if let Some(given) = self.typed(|ship| ship.deadweight_coefficient)? {
            return Ok(Figure::typed(given, POINTER, "C_d"));
        }
        let usual = typical(self.ship_type()?).deadweight_coefficient;
        let figure = Figure::stated("", "C_d", Unit::Ratio, usual.middle());
        Ok(figure.source("source.type_tables").standing(usual.standing).unless(None, POINTER, "from.type"))
    }
}
