//! The ship's main particulars: as typed, or else inherited.

use serde::Serialize;

use super::hull::{DRAUGHT, Measured};
use super::{Session, part};
use crate::design::{HullKind, Ship};
use crate::hydrostatics::Hydrostatics;
use crate::locale::{Unit, text};
use crate::weight::dimension::Dimension;
use crate::working::{Figure, Origin, Outcome, Problem};

const SEA_WATER_T_M3: f64 = 1.025;

/// A field's pointer and symbol.
type Field = (&'static str, &'static str);

#[derive(Debug, Serialize)]
pub struct ShipResults {
    length_m: Option<Figure>,
    breadth_m: Option<Figure>,
    depth_m: Option<Figure>,
    draught_m: Option<Figure>,
    block_coefficient: Option<Figure>,
    waterplane_coefficient: Option<Figure>,
}

impl Session {
    pub(super) fn typed(&self, pick: impl FnOnce(&Ship) -> Option<f64>) -> Outcome<Option<f64>> {
        Ok(part!(self, ship)?.as_ref().and_then(pick))
    }

    /// A dimension as typed, or else as measured on an imported hull, or else as estimated.
    fn dimension(&self, dimension: Dimension, pick: fn(&Measured) -> &Figure) -> Outcome<Figure> {
        self.typed_or(dimension, || {
            if !self.hull_is_imported()? {
                return self.estimated(dimension);
            }
            Ok(pick(&*self.measured_dimensions()?).clone().unless(None, dimension.pointer(), "from.hull"))
        })
    }

    /// A coefficient as typed, or else the hull's own.
    fn coefficient(
        &self,
        given: Option<f64>,
        (pointer, symbol): Field,
        pick: fn(&Hydrostatics) -> &Figure,
    ) -> Outcome<Figure> {
        if given.is_none() && self.hull_kind()? != HullKind::Parametric {
            return Ok(pick(&*self.hydrostatics()?).clone().unless(None, pointer, "from.hull"));
        }
        Figure::required(given, pointer, symbol)
    }

    pub fn length(&self) -> Outcome<Figure> {
        self.dimension(Dimension::Length, |hull| &hull.length)
    }

    pub fn breadth(&self) -> Outcome<Figure> {
        self.dimension(Dimension::Breadth, |hull| &hull.breadth)
    }

    pub fn depth(&self) -> Outcome<Figure> {
        self.dimension(Dimension::Depth, |hull| &hull.depth)
    }

    pub fn draught(&self) -> Outcome<Figure> {
        let draught = self.typed_or(Dimension::Draught, || self.estimated(Dimension::Draught))?;
        let depth = match self.typed(|ship| ship.depth_m)? {
            None if !self.hull_is_imported()? => self.estimated(Dimension::Depth).ok().map(|depth| depth.value),
            typed => typed,
        };
        let Some(depth) = depth.filter(|&depth| draught.value > depth) else { return Ok(draught) };
        Err(match draught.origin {
            Origin::Typed => {
                Problem::at(DRAUGHT, text!("hull.above_deck", draught = &draught, top = (depth, Unit::Metre)))
            }
            _ => Problem::at(Dimension::Depth.pointer(), text!("size.too_shallow", draught = &draught)),
        })
    }

    pub fn block_coefficient(&self) -> Outcome<Figure> {
        let given = self.typed(|ship| ship.block_coefficient)?;
        if given.is_none() && self.hull_kind()? == HullKind::Parametric {
            return self.estimated_block();
        }
        self.coefficient(given, ("/ship/block_coefficient", "C_b"), |hull| &hull.block_coefficient)
    }

    pub fn waterplane_coefficient(&self) -> Outcome<Figure> {
        let given = self.typed(|ship| ship.waterplane_coefficient)?;
        if given.is_none() && self.hull_kind()? == HullKind::Parametric {
            return self.usual_waterplane();
        }
        self.coefficient(given, ("/ship/waterplane_coefficient", "C_w"), |hull| &hull.waterplane_coefficient)
    }

    pub fn water_density(&self) -> Outcome<Figure> {
        let given = self.typed(|ship| ship.water_density_t_m3)?;
        Ok(Figure::or_default(given, SEA_WATER_T_M3, "/ship/water_density_t_m3", "ρ"))
    }

    pub(super) fn ship_results(&self) -> Outcome<ShipResults> {
        Ok(ShipResults {
            length_m: self.length().ok(),
            breadth_m: self.breadth().ok(),
            depth_m: self.depth().ok(),
            draught_m: self.wanted(DRAUGHT, self.draught())?,
            block_coefficient: self.block_coefficient().ok(),
            waterplane_coefficient: self.waterplane_coefficient().ok(),
        })
    }
}
