//! The dimensions and block coefficient that follow from a type and a deadweight.

use std::rc::Rc;

use super::deadweight::DEADWEIGHT;
use super::{Session, part};
use crate::design::{ShipType, Size, SizeMethod};
use crate::locale::{Unit, text};
use crate::weight::dimension::Dimension::{self, Breadth, Depth, Draught, Length};
use crate::weight::regression::{Fit, general_cargo};
use crate::weight::ship_type::typical;
use crate::working::{Figure, Number, Outcome, Problem, Standing, formula};

const BLOCK: &str = "/ship/block_coefficient";
const FLEET: &str = "/size/fleet";
/// An estimated block coefficient is held within these, where the parametric hull can be drawn.
const DRAWN_BLOCK: [f64; 2] = [0.35, 0.89];
/// How far outside its type's range a block coefficient passes without remark.
const BLOCK_SLACK: f64 = 0.02;

impl Session {
    fn size_setting<T>(&self, pick: impl FnOnce(&Size) -> Option<T>) -> Outcome<Option<T>> {
        Ok(part!(self, size)?.as_ref().and_then(pick))
    }

    pub fn size_method(&self) -> Outcome<SizeMethod> {
        let ratio = self.size_setting(|it| it.length_to_breadth.or(it.breadth_to_draught).or(it.length_to_depth))?;
        let regression = self.ship_type()? == ShipType::GeneralCargo && ratio.is_none();
        let usual = if regression { SizeMethod::Regression } else { SizeMethod::Ratios };
        Ok(self.size_setting(|size| size.method)?.unwrap_or(usual))
    }

    /// Deadweight and this dimension in the user's fleet.
    pub fn fleet_points(&self, dimension: Dimension) -> Outcome<Vec<[f64; 2]>> {
        Ok(self.size_setting(|size| Some(dimension.points(size.fleet.as_ref()?)))?.unwrap_or_default())
    }

    pub fn fleet_fit(&self, dimension: Dimension) -> Outcome<Fit> {
        let too_few = || Problem::at(FLEET, text!("size.fleet_too_small", dimension = dimension.label()));
        Fit::through(&self.fleet_points(dimension)?).ok_or_else(too_few)
    }

    /// L/B, B/T and L/D, as typed or as usual for the type.
    pub fn design_ratios(&self) -> Outcome<[Figure; 3]> {
        let usual = typical(self.ship_type()?).ratios;
        let size = part!(self, size)?.as_ref();
        let given = size.map_or([None; 3], |it| [it.length_to_breadth, it.breadth_to_draught, it.length_to_depth]);
        let pointers = ["/size/length_to_breadth", "/size/breadth_to_draught", "/size/length_to_depth"];
        Ok(std::array::from_fn(|index| {
            let ratio = Figure::stated("", ["r_LB", "r_BT", "r_LD"][index], Unit::Ratio, usual[index]);
            let ratio = ratio.source("source.type_tables").standing(Standing::Recalled);
            ratio.unless(given[index], pointers[index], "from.type")
        }))
    }

    /// The value of a dimension that is neither typed nor measured.
    pub(super) fn estimated(&self, dimension: Dimension) -> Outcome<Figure> {
        if self.typed(|ship| ship.deadweight_t)?.is_none() {
            return Err(Problem::missing(dimension.pointer()));
        }
        let (method, deadweight) = (self.size_method()?, self.deadweight()?);
        let (estimate, from) = match method {
            SizeMethod::Regression => {
                let foreign = self.ship_type()? != ShipType::GeneralCargo;
                let estimate = general_cargo(dimension, &deadweight);
                (estimate.warn_if(foreign, || text!("size.not_general_cargo")), "from.deadweight")
            }
            SizeMethod::Fleet if dimension == Depth && self.fleet_points(Depth)?.is_empty() => {
                (self.depth_over(&self.typed_or(Draught, || self.estimated(Draught))?)?, "from.type")
            }
            SizeMethod::Fleet => (self.fleet_fit(dimension)?.at(dimension, &deadweight), "from.fleet"),
            SizeMethod::Ratios => (self.by_ratios()?[dimension as usize].clone(), "from.deadweight"),
        };
        let [least, most] = dimension.bounds();
        if !(least..=most).contains(&estimate.value) {
            let pointer = if method == SizeMethod::Fleet { FLEET } else { DEADWEIGHT };
            return Err(Problem::at(pointer, text!("size.no_such_ship", dimension = dimension.label())));
        }
        Ok(estimate.renamed("", dimension.symbol()).unless(None, dimension.pointer(), from))
    }

    pub(super) fn typed_or(
        &self,
        dimension: Dimension,
        otherwise: impl FnOnce() -> Outcome<Figure>,
    ) -> Outcome<Figure> {
        let given = self.typed(|ship| dimension.of(ship))?;
        given.map_or_else(otherwise, |value| Ok(Figure::typed(value, dimension.pointer(), dimension.symbol())))
    }

    /// The depth that stands to this draught as the three ratios imply.
    fn depth_over(&self, t: &Figure) -> Outcome<Figure> {
        let [lb, bt, ld] = self.design_ratios()?;
        if ld.value >= lb.value * bt.value {
            let cause = text!("size.ratios_sink", most = (lb.value * bt.value, Unit::Ratio));
            return Err(Problem::at("/size/length_to_depth", cause));
        }
        Ok(formula!("size.depth", "D", Metre, [t, lb, bt, ld], t * lb * bt / ld).source("source.definition"))
    }

    /// The volume of displacement that carries the deadweight.
    fn volume_wanted(&self) -> Outcome<Figure> {
        let (w, cd, rho) = (self.deadweight()?, self.deadweight_coefficient()?, self.water_density()?);
        Ok(formula!("size.volume", "∇", CubicMetre, [w, cd, rho], w / (cd * rho)).source("source.definition"))
    }

    /// Solves ∇ = Cb L B T for those of L, B and T that are blank, keeping their ratios to each other.
    fn by_ratios(&self) -> Outcome<Rc<[Figure; 4]>> {
        self.stage("size_by_ratios", 0, || {
            let ([lb, bt, _], v) = (self.design_ratios()?, self.volume_wanted()?);
            let cb = self.usual_block()?.unless(self.typed(|ship| ship.block_coefficient)?, BLOCK, "from.type");
            let [l, b, t] = [Length, Breadth, Draught].map(|it| self.typed_or(it, || Err(Problem::missing(""))).ok());
            let defined = |figure: Figure| figure.source("source.size_equation");
            let b = b.unwrap_or_else(|| {
                defined(match (&l, &t) {
                    (Some(l), Some(t)) => formula!("size.breadth", "B", Metre, [v, cb, l, t], v / (cb * l * t)),
                    (Some(l), None) => formula!("size.breadth", "B", Metre, [v, cb, l, bt], sqrt(v * bt / (cb * l))),
                    (None, Some(t)) => formula!("size.breadth", "B", Metre, [v, cb, lb, t], sqrt(v / (cb * lb * t))),
                    (None, None) => {
                        formula!("size.breadth", "B", Metre, [v, cb, lb, bt], pow(v * bt / (cb * lb), 1.0 / 3.0))
                    }
                })
            });
            let breadth_typed = self.typed(|ship| ship.breadth_m)?.is_some();
            let l = l.unwrap_or_else(|| {
                defined(match &t {
                    _ if !breadth_typed => formula!("size.length", "L", Metre, [lb, b], lb * b),
                    Some(t) => formula!("size.length", "L", Metre, [v, cb, b, t], v / (cb * b * t)),
                    None => formula!("size.length", "L", Metre, [v, cb, b, lb, bt], sqrt(v * lb * bt / (cb * b))),
                })
            });
            let t = t.unwrap_or_else(|| defined(formula!("size.draught", "T", Metre, [v, cb, l, b], v / (cb * l * b))));
            Ok([l, b, self.typed_or(Depth, || self.depth_over(&t))?, t])
        })
    }

    fn usual_block(&self) -> Outcome<Figure> {
        let usual = typical(self.ship_type()?).block_coefficient;
        let block = Figure::stated("field.ship.block_coefficient", "C_b", Unit::Ratio, usual.middle());
        Ok(block.source("source.type_tables").standing(usual.standing))
    }

    /// The block coefficient of a parametric hull that has none typed: the one that floats the deadweight.
    pub(super) fn estimated_block(&self) -> Outcome<Figure> {
        let Ok(kind) = self.ship_type() else { return Err(Problem::missing(BLOCK)) };
        let all_typed = self.typed(|ship| ship.length_m.and(ship.breadth_m).and(ship.draught_m))?.is_some();
        let no_deadweight = self.typed(|ship| ship.deadweight_t)?.is_none();
        if no_deadweight || (self.size_method()? == SizeMethod::Ratios && !all_typed) {
            return Ok(self.usual_block()?.unless(None, BLOCK, "from.type"));
        }
        let (v, l, b, t) = (self.volume_wanted()?, self.length()?, self.breadth()?, self.draught()?);
        let needed = formula!("size.block", "C_b", Ratio, [v, l, b, t], v / (l * b * t)).source("source.size_equation");
        let ([fine, full], [least, most]) = (DRAWN_BLOCK, typical(kind).block_coefficient.range);
        let unusual = !(least - BLOCK_SLACK..=most + BLOCK_SLACK).contains(&needed.value);
        let block = if (fine..=full).contains(&needed.value) {
            let words = || text!("size.unusual_block", least = (least, Unit::Ratio), most = (most, Unit::Ratio));
            needed.warn_if(unusual, words)
        } else {
            formula!("size.held_block", "C_b", Ratio, [needed, fine, full], min(max(needed, fine), full))
                .warn_if(true, || text!("size.block_held", needed = &needed))
        };
        Ok(block.unless(None, BLOCK, "from.deadweight"))
    }
}
