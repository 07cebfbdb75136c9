//! The design moments of the classical method.

use std::rc::Rc;

use serde::Serialize;

use super::{Session, part};
use crate::classical::Pair;
use crate::classical::moments::{Level, Ship, Wave, fatigue, ultimate};
use crate::design::{Classical, ShipType};
use crate::locale::Unit;
use crate::working::{Figure, Outcome};

/// A field of the `classical` part as a figure: with a number for its default, or a figure and where that comes from.
macro_rules! choice {
    ($given:expr, $name:ident, $symbol:literal, $default:expr) => {
        Figure::or_default($given.$name.map(f64::from), $default, concat!("/classical/", stringify!($name)), $symbol)
    };
    ($given:expr, $name:ident, $found:expr, $from:literal) => {
        $found.unless($given.$name, concat!("/classical/", stringify!($name)), $from)
    };
}
pub(super) use choice;

pub struct ClassicalLoads {
    pub still: Pair,
    pub form_factor: Figure,
    /// For fatigue, and for ultimate strength.
    pub waves: [Wave; 2],
    pub slamming_divisor: Figure,
    pub slamming: Pair,
    pub fatigue: Pair,
    pub ultimate: Pair,
}

#[derive(Debug, Serialize)]
pub struct ClassicalLoadsResults {
    still_hog_knm: Figure,
    still_sag_knm: Figure,
    slamming_hog_knm: Figure,
    slamming_sag_knm: Figure,
    fatigue_hog_knm: Figure,
    fatigue_sag_knm: Figure,
    ultimate_hog_knm: Figure,
    ultimate_sag_knm: Figure,
}

impl Session {
    pub(super) fn classical_choices(&self) -> Outcome<Classical> {
        Ok(part!(self, classical)?.clone().unwrap_or_default())
    }

    pub fn classical_ship(&self) -> Outcome<Ship> {
        Ok(Ship {
            length: self.length()?,
            breadth: self.breadth()?,
            draught: self.draught()?,
            block: self.block_coefficient()?,
            waterplane: self.waterplane_coefficient()?,
            density: self.water_density()?,
        })
    }

    pub fn still_water_divisor(&self) -> Outcome<Figure> {
        let usual = match part!(self, ship)?.as_ref().and_then(|ship| ship.kind) {
            Some(ShipType::Frigate) => 90.0,
            Some(ShipType::Tanker | ShipType::ProductTanker | ShipType::ChemicalTanker) => 115.0,
            _ => 85.0,
        };
        let given = part!(self, loads)?.as_ref().and_then(|loads| loads.still_water_divisor);
        Ok(Figure::stated("", "k_T", Unit::Ratio, usual).unless(given, "/loads/still_water_divisor", "from.default"))
    }

    pub fn classical_still_water(&self) -> Outcome<Pair> {
        Ok(match self.classical_choices()?.still_water_knm {
            Some(known) => [0, 1].map(|_| Figure::typed(known, "/classical/still_water_knm", "M_s")),
            None => self.classical_ship()?.still_water(self.still_water_divisor()?),
        })
    }

    pub fn classical_loads(&self) -> Outcome<Rc<ClassicalLoads>> {
        self.stage("classical_loads", 0, || {
            let speed = Figure::required(self.typed(|ship| ship.speed_kn)?, "/ship/speed_kn", "v")?;
            let (given, ship, still) =
                (self.classical_choices()?, self.classical_ship()?, self.classical_still_water()?);
            let form_factor = choice!(given, form_factor, ship.form_factor(), "from.reading");
            let wave = |level| ship.wave(level, speed.clone(), &still, form_factor.clone(), given.speed_factor);
            let waves = [wave(Level::Fatigue)?, wave(Level::Ultimate)?];
            let (slamming_divisor, slamming) = ship.slamming(&waves[1], choice!(given, slamming_t_m3, "a", 0.012));
            let [hog, sag] = [0, 1].map(|at| fatigue(still[at].clone(), waves[0].moment[at].clone()));
            let fatigue = [
                choice!(given, fatigue_hog_knm, hog, "from.reading"),
                choice!(given, fatigue_sag_knm, sag, "from.reading"),
            ];
            let [hog, sag] =
                [0, 1].map(|at| ultimate(still[at].clone(), waves[1].moment[at].clone(), slamming[at].clone()));
            let ultimate = [
                choice!(given, ultimate_hog_knm, hog, "from.reading"),
                choice!(given, ultimate_sag_knm, sag, "from.reading"),
            ];
            Ok(ClassicalLoads { still, form_factor, waves, slamming_divisor, slamming, fatigue, ultimate })
        })
    }

    /// A ship outside the method has none. The `classical` result says why, to a design that asks for it.
    pub(super) fn classical_loads_results(&self) -> Option<ClassicalLoadsResults> {
        let loads = self.classical_loads().ok()?;
        let [still_hog_knm, still_sag_knm] = loads.still.clone();
        let [slamming_hog_knm, slamming_sag_knm] = loads.slamming.clone();
        let [fatigue_hog_knm, fatigue_sag_knm] = loads.fatigue.clone();
        let [ultimate_hog_knm, ultimate_sag_knm] = loads.ultimate.clone();
        Some(ClassicalLoadsResults {
            still_hog_knm,
            still_sag_knm,
            slamming_hog_knm,
            slamming_sag_knm,
            fatigue_hog_knm,
            fatigue_sag_knm,
            ultimate_hog_knm,
            ultimate_sag_knm,
        })
    }
}
