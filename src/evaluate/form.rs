//! The parametric hull, from the ship's dimensions and coefficients.

use super::hull::DRAUGHT;
use super::{Session, part};
use crate::design::{Hull, HullKind, Sheer};
use crate::hull::Mesh;
use crate::hull::parametric::{self, Coefficients, Dimensions, Unreachable, parametric_hull};
use crate::locale::{Unit, text};
use crate::working::{Figure, Number, Origin, Outcome, Problem, formula};

const BLOCK: &str = "/ship/block_coefficient";
const WATERPLANE: &str = "/ship/waterplane_coefficient";
const MIDSHIP: &str = "/hull/midship_coefficient";
const LCB: &str = "/hull/lcb_percent";

/// What the parametric hull is drawn from, beside the main dimensions.
pub struct Form {
    pub block: Figure,
    pub waterplane: Figure,
    pub midship: Figure,
    /// At the stem.
    pub sheer: Figure,
    pub camber: Figure,
}

impl Session {
    fn hull_setting<T>(&self, pick: impl FnOnce(&Hull) -> Option<T>) -> Outcome<Option<T>> {
        Ok(part!(self, hull)?.as_ref().and_then(pick))
    }

    pub fn hull_kind(&self) -> Outcome<HullKind> {
        Ok(self.hull_setting(|hull| hull.kind)?.unwrap_or(HullKind::Parametric))
    }

    /// The waterplane coefficient that goes with the block coefficient.
    pub(super) fn usual_waterplane(&self) -> Outcome<Figure> {
        Ok(parametric::usual_waterplane_coefficient(&self.block_coefficient()?).unless(None, WATERPLANE, "from.block"))
    }

    pub fn form(&self) -> Outcome<Form> {
        let (l, b) = (self.length()?, self.breadth()?);
        let (block, waterplane) = (self.block_coefficient()?, self.waterplane_coefficient()?);
        let midship = parametric::usual_midship_coefficient(&block, &waterplane);
        let midship = midship.unless(self.hull_setting(|hull| hull.midship_coefficient)?, MIDSHIP, "from.block");
        let (sheer, camber) = match self.hull_setting(|hull| hull.sheer)?.unwrap_or(Sheer::Standard) {
            Sheer::Standard => (
                formula!("form.sheer", "S_f", Metre, [l], 0.05 * (l / 3.0 + 10.0)).source("source.form_sheer"),
                formula!("form.camber", "c", Metre, [b], b / 50.0),
            ),
            Sheer::None => (
                Figure::stated("form.sheer", "S_f", Unit::Metre, 0.0),
                Figure::stated("form.camber", "c", Unit::Metre, 0.0),
            ),
        };
        let camber = camber.unless(self.hull_setting(|hull| hull.camber_m)?, "/hull/camber_m", "from.default");
        Ok(Form { block, waterplane, midship, sheer, camber })
    }

    /// Where the centre of buoyancy of the hull lies, in the terms of the field that can move it.
    pub fn lcb_from_amidships(&self) -> Outcome<Figure> {
        let (lcb, l) = (self.hydrostatics()?.lcb_m.clone(), self.length()?);
        let found = formula!("form.lcb", "lcb", Percent, [lcb, l], 100.0 * (lcb / l - 0.5));
        Ok(found.unless(self.hull_setting(|hull| hull.lcb_percent)?, LCB, "from.hull"))
    }

    pub(super) fn parametric_mesh(&self) -> Outcome<Mesh> {
        let (length, breadth) = (self.length()?.value, self.breadth()?.value);
        let (depth, draught, form) = (self.depth()?.value, self.draught()?.value, self.form()?);
        if draught >= depth {
            return Err(Problem::at(DRAUGHT, "form.no_freeboard"));
        }
        if form.camber.value > breadth / 4.0 {
            return Err(Problem::at("/hull/camber_m", text!("form.steep_camber", most = (breadth / 4.0, Unit::Metre))));
        }
        let size = Dimensions { length, breadth, depth, draught, sheer: form.sheer.value, camber: form.camber.value };
        let lcb = self.hull_setting(|hull| hull.lcb_percent)?.map(|percent| percent / 100.0);
        let [block, waterplane, midship] = [&form.block, &form.waterplane, &form.midship].map(|it| it.value);
        parametric_hull(&size, &Coefficients { block, waterplane, midship, lcb }).map_err(|miss| explain(miss, &form))
    }
}

/// Blames a field that the user filled, and says how far it can go.
fn explain(miss: Unreachable, Form { block, waterplane, midship, .. }: &Form) -> Problem {
    let is_typed = |figure: &Figure| matches!(figure.origin, Origin::Typed);
    let ratio = |value: f64| (value, Unit::Ratio);
    match miss {
        _ if is_typed(waterplane) && waterplane.value < block.value => {
            Problem::at(WATERPLANE, text!("form.waterplane_below_block", block = block))
        }
        _ if is_typed(midship) && midship.value <= block.value => {
            Problem::at(MIDSHIP, text!("form.midship_below_block", block = block))
        }
        Unreachable::Block(limit) => {
            let key = if limit < block.value { "form.too_full" } else { "form.too_fine" };
            Problem::at(BLOCK, text!(key, waterplane = waterplane, midship = midship, limit = ratio(limit)))
        }
        Unreachable::Waterplane(limit) => Problem::at(
            if is_typed(waterplane) { WATERPLANE } else { BLOCK },
            text!("form.waterplane_beyond", waterplane = waterplane, limit = ratio(limit)),
        ),
        Unreachable::Midship(limit) => Problem::at(MIDSHIP, text!("form.midship_beyond", limit = ratio(limit))),
        Unreachable::Lcb(limit) => Problem::at(LCB, text!("form.lcb_beyond", limit = (100.0 * limit, Unit::Percent))),
    }
}
