//! The hydrostatics of the hull at a series of draughts, and its lines.

use std::rc::Rc;

use super::hull::Body;
use super::{Session, part};
use crate::hull::{Lines, deck_at_side};
use crate::hydrostatics::{Hydrostatics, Level};
use crate::locale::{Unit, text};
use crate::working::{Figure, Outcome, Problem};

/// The most rows that the table has of its own accord.
const MOST_ROWS: f64 = 24.0;

fn deck(hull: &Body) -> f64 {
    deck_at_side(&hull.midship).unwrap_or(hull.tree.bounds().max.z)
}

/// Multiples of a round step, above the keel and the baseline and below the deck.
fn round_draughts(keel: f64, deck: f64) -> Vec<f64> {
    let keel = keel.max(0.0);
    let least = (deck - keel) / MOST_ROWS;
    let decade = libm::pow(10.0, libm::log10(least).floor());
    let step = decade * [1.0, 2.0, 2.5, 5.0].into_iter().find(|step| step * decade >= least).unwrap_or(10.0);
    let draughts = (1..=MOST_ROWS as u32).map(|row| ((keel / step + 0.1).floor() + f64::from(row)) * step);
    draughts.filter(|draught| *draught < deck - 0.01 * step).collect()
}

impl Session {
    pub fn asks_for_hydrostatic_table(&self) -> bool {
        matches!(part!(self, hydrostatics), Ok(Some(_)))
    }

    /// Upright and on an even keel. The coefficients of every row refer to the ship's length and breadth.
    pub fn hydrostatic_table(&self) -> Outcome<Rc<Vec<Hydrostatics>>> {
        self.stage("hydrostatic_table", 0, || {
            let (hull, density) = (self.hull()?, self.water_density()?);
            let (length, breadth) = (self.length()?, self.breadth()?);
            let row = |draught: Figure| {
                let level = Level::at(&hull.mesh, &hull.tree, draught.value)?;
                Some(Hydrostatics::new(&level, [&length, &breadth, &draught], &density))
            };
            let (keel, top) = (hull.tree.bounds().min.z, hull.tree.bounds().max.z);
            let asked = |(index, &draught): (usize, &f64)| {
                let pointer = format!("/hydrostatics/draughts_m/{index}");
                let outside = || text!("curves.outside", keel = (keel, Unit::Metre), top = (top, Unit::Metre));
                row(Figure::typed(draught, &pointer, "T")).ok_or_else(|| Problem::at(pointer, outside()))
            };
            let stated = |draught| row(Figure::stated("curves.draught", "T", Unit::Metre, draught));
            match part!(self, hydrostatics)?.as_ref().and_then(|table| table.draughts_m.as_ref()) {
                Some(draughts) => draughts.iter().enumerate().map(asked).collect(),
                None => Ok(round_draughts(keel, deck(&hull)).into_iter().filter_map(stated).collect()),
            }
        })
    }

    pub fn lines(&self) -> Outcome<Rc<Lines>> {
        self.stage("lines", 0, || {
            let hull = self.hull()?;
            let bounds = hull.tree.bounds();
            let ends =
                if self.hull_is_imported()? { [bounds.min.x, bounds.max.x] } else { [0.0, self.length()?.value] };
            Ok(Lines::new(&hull.mesh, ends, deck(&hull)))
        })
    }
}
