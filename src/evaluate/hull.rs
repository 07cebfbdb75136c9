//! The hull, its dimensions and its hydrostatics at the ship's draught.

use std::rc::Rc;

use serde::Serialize;

use super::{Session, part};
use crate::design::HullKind;
use crate::hull::{Mesh, Outline, box_hull, deck_at_side, section_at, triangle_hull};
use crate::hydrostatics::{Hydrostatics, Level, MomentTree};
use crate::locale::{Text, Unit, text};
use crate::working::{Figure, Number, Outcome, Problem};

pub(super) const DRAUGHT: &str = "/ship/draught_m";
/// A stated length or breadth further than this share from an imported waterline's belongs to another ship.
const DIMENSIONS_DIFFER: f64 = 0.15;

/// A hull, ready to float.
pub struct Body {
    pub kind: HullKind,
    pub mesh: Rc<Mesh>,
    pub tree: MomentTree,
    /// The section at the middle of its length.
    pub midship: Vec<Outline>,
    pub warnings: Vec<Text>,
}

impl Body {
    /// Whether the hull is built as two mirrored halves. An imported one is never assumed to be.
    pub fn is_symmetric(&self) -> bool {
        matches!(self.kind, HullKind::Parametric | HullKind::Box | HullKind::Triangle)
    }
}

/// The size of the whole hull.
#[derive(Debug, Serialize)]
pub struct HullSize {
    pub overall_length_m: Figure,
    pub overall_breadth_m: Figure,
    pub overall_height_m: Figure,
    pub volume_m3: Figure,
    pub triangles: Figure,
}

/// The main dimensions that an imported hull gives to the ship.
pub(super) struct Measured {
    pub length: Figure,
    pub breadth: Figure,
    pub depth: Figure,
}

fn measured(key: &'static str, symbol: &'static str, value: f64, notation: &'static str) -> Figure {
    Figure::found((key, symbol, Unit::Metre), value, notation, &[]).source("source.measured")
}

impl Session {
    pub fn hull_is_imported(&self) -> Outcome<bool> {
        Ok(part!(self, hull)?
            .as_ref()
            .is_some_and(|hull| matches!(hull.kind, Some(HullKind::Mesh | HullKind::Offsets))))
    }

    pub fn hull(&self) -> Outcome<Rc<Body>> {
        self.stage("hull", 0, || {
            let kind = self.hull_kind()?;
            let prism = |shape: fn(f64, f64, f64) -> Mesh| -> Outcome<_> {
                Ok((shape(self.length()?.value, self.breadth()?.value, self.depth()?.value).into(), Vec::new()))
            };
            let (mesh, warnings) = match kind {
                HullKind::Parametric => self.parametric_mesh().map(|mesh| (mesh.into(), Vec::new())),
                HullKind::Box => prism(box_hull),
                HullKind::Triangle => prism(triangle_hull),
                HullKind::Mesh | HullKind::Offsets => self.import(),
            }?;
            let tree = if kind == HullKind::Parametric { MomentTree::in_order(&mesh) } else { MomentTree::new(&mesh) };
            let midship = section_at(&mesh, tree.bounds().centre().x);
            Ok(Body { kind, mesh, tree, midship, warnings })
        })
    }

    /// A result of the hull. The default hull may fail without refusing a design that makes no use of it.
    pub(super) fn of_hull<T>(&self, pointer: &str, outcome: Outcome<T>) -> Outcome<Option<T>> {
        let has = |part: &str| self.document().pointer(part).is_some_and(|part| !part.is_null());
        if has("/hull") || has(pointer) { self.wanted(pointer, outcome) } else { Ok(outcome.ok()) }
    }

    pub fn hull_size(&self) -> Outcome<HullSize> {
        let hull = self.hull()?;
        let (size, count) = (hull.tree.bounds().size(), hull.mesh.triangles.len() as f64);
        let volume = ("hull.enclosed_volume", "V", Unit::CubicMetre);
        Ok(HullSize {
            overall_length_m: measured("hull.overall_length", "L_oa", size.x, "x_max - x_min"),
            overall_breadth_m: measured("hull.overall_breadth", "B_max", size.y, "y_max - y_min"),
            overall_height_m: measured("hull.overall_height", "H", size.z, "z_max - z_min"),
            volume_m3: Figure::found(volume, hull.tree.volume(), "sum(det(a, b, c) / 6)", &[])
                .source("source.measured"),
            triangles: Figure::stated("hull.triangles", "n", Unit::Count, count).source("source.measured"),
        })
    }

    /// The hull upright at the ship's draught.
    pub fn level(&self) -> Outcome<Rc<Level>> {
        self.stage("level", 0, || {
            let (hull, draught) = (self.hull()?, self.draught()?);
            let (bottom, top) = (hull.tree.bounds().min.z, hull.tree.bounds().max.z);
            let cause = if draught.value > top {
                text!("hull.above_deck", draught = &draught, top = (top, Unit::Metre))
            } else {
                text!("hull.above_water", draught = &draught, bottom = (bottom, Unit::Metre))
            };
            Level::at(&hull.mesh, &hull.tree, draught.value).ok_or_else(|| Problem::at(DRAUGHT, cause))
        })
    }

    pub(super) fn measured_dimensions(&self) -> Outcome<Rc<Measured>> {
        self.stage("measured_dimensions", 0, || {
            let hull = self.hull()?;
            let size = match self.level() {
                Err(problem) if problem.missing => hull.tree.bounds().size(),
                level => level?.wetted.waterline.size(),
            };
            let depth = deck_at_side(&hull.midship).unwrap_or(hull.tree.bounds().max.z);
            Ok(Measured {
                length: measured("hull.length", "L", size.x, "x_max - x_min"),
                breadth: measured("hull.breadth", "B", size.y, "y_max - y_min"),
                depth: measured("hull.depth", "D", depth, "z_deck"),
            })
        })
    }

    pub fn hydrostatics(&self) -> Outcome<Rc<Hydrostatics>> {
        self.stage("hydrostatics", 0, || {
            let (level, length, breadth) = (self.level()?, self.length()?, self.breadth()?);
            let mut found = Hydrostatics::new(&level, [&length, &breadth, &self.draught()?], &self.water_density()?);
            let own = level.wetted.waterline.size();
            let differs = |stated: &Figure, own: f64| (stated.value / own - 1.0).abs() > DIMENSIONS_DIFFER;
            let foreign = self.hull_is_imported()? && (differs(&length, own.x) || differs(&breadth, own.y));
            found.block_coefficient = found.block_coefficient.warn_if(foreign, || {
                text!("hull.dimensions_differ", length = (own.x, Unit::Metre), breadth = (own.y, Unit::Metre))
            });
            Ok(found)
        })
    }
}
