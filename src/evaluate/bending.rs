//! Shear force and bending moment of each condition that has a weight table.

use std::rc::Rc;

use serde::Serialize;

use super::loading::pointer;
use super::{Session, part};
use crate::hull::{deck_at_side, vec3};
use crate::hydrostatics::{Floating, SlackLoading, SolidLoading};
use crate::loads::girder::{Cut, Girder};
use crate::loads::peaks::Peaks;
use crate::loads::poise::{Wave, poise};
use crate::loads::strips::Strips;
use crate::locale::{Text, Unit, text};
use crate::working::{Figure, Number, Outcome, Problem, formula};

const WAVE_HEIGHT: &str = "/loads/wave_height_m";
const WAVE_LENGTH: &str = "/loads/wave_length_m";
/// The stations cannot follow more waves than this along the hull.
const MOST_WAVES: f64 = 10.0;
/// A wave breaks when its length is less than this many heights.
const BREAKING: f64 = 7.0;

/// What lies amidships.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sea {
    Still,
    Crest,
    Trough,
}

/// One condition in one sea.
#[derive(Serialize)]
pub struct Bending {
    #[serde(flatten)]
    pub peaks: Peaks,
    #[serde(skip)]
    pub cuts: Vec<Cut>,
}

#[derive(Serialize)]
pub struct BendingResults {
    still_water: Option<Rc<Bending>>,
    wave_crest: Option<Rc<Bending>>,
    wave_trough: Option<Rc<Bending>>,
}

impl Session {
    /// The height and the length of the wave on which the ship is poised.
    pub fn static_wave(&self) -> Outcome<[Figure; 2]> {
        let given = part!(self, loads)?.clone().unwrap_or_default();
        let length = formula!("bending.wave_length", "λ", Metre, [l = self.length()?], l);
        let length = length.unless(given.wave_length_m, WAVE_LENGTH, "from.ship_length");
        let height = formula!("bending.wave_height", "H", Metre, [length], length / 20.0);
        let height = height.unless(given.wave_height_m, WAVE_HEIGHT, "from.standard_wave");
        let (least, most) = (self.hull()?.tree.bounds().size().x / MOST_WAVES, length.value / BREAKING);
        if length.value < least {
            return Err(Problem::at(WAVE_LENGTH, text!("bending.wave_too_short", least = (least, Unit::Metre))));
        } else if height.value > most {
            return Err(Problem::at(WAVE_HEIGHT, text!("bending.wave_breaks", most = (most, Unit::Metre))));
        }
        Ok([height, length])
    }

    fn wave(&self, sea: Sea) -> Outcome<Option<Wave>> {
        let sign = match sea {
            Sea::Still => return Ok(None),
            Sea::Crest => 1.0,
            Sea::Trough => -1.0,
        };
        let [height, length] = self.static_wave()?;
        let centre =
            if self.hull_is_imported()? { self.hull()?.tree.bounds().centre().x } else { self.length()?.value / 2.0 };
        Ok(Some(Wave { amplitude: sign * height.value / 2.0, length: length.value, centre }))
    }

    /// `None` if the condition has neither items nor tanks. The ship is upright, and always free to trim.
    pub fn bending(&self, index: usize, sea: Sea) -> Outcome<Option<Rc<Bending>>> {
        let Some(table) = self.weight_table(index)? else { return Ok(None) };
        let bending = self.stage("bending", 3 * index + sea as usize, || {
            let (hull, weight, density) = (self.hull()?, self.condition_weight(index)?, self.water_density()?.value);
            let (mass, centre) = (weight.mass.value, vec3(weight.lcg.value, weight.tcg.value, weight.kg.value));
            let frozen = SolidLoading { volume: mass / density, centre };
            let loading = SlackLoading { frozen, mass, liquids: table.liquids.clone() };
            let items = pointer(index, "items");
            let unbalanced = || Problem::at(&items, "bending.unbalanced");
            let level = self.even_keel(&weight.mass, &items)?;
            let ship = Floating { hull: &hull.tree, loading: &loading, free_trim: true };
            let still = ship.settle(level.attitude, level.level).map_err(|_| unbalanced())?;
            let strips = self.stage("strips", 0, || Ok(Strips::new(self.hull()?.mesh.clone())))?;
            let poise = poise(&strips, &loading, &still, self.wave(sea)?).ok_or_else(|| match sea {
                Sea::Still => unbalanced(),
                _ => Problem::at(WAVE_HEIGHT, "bending.unbalanced_on_wave"),
            })?;
            let bounds = hull.tree.bounds();
            let axis = (bounds.min.z.max(0.0) + deck_at_side(&hull.midship).unwrap_or(bounds.max.z)) / 2.0;
            let spreads: Vec<_> = table.rows.iter().map(|row| &row.spread).collect();
            let cuts = Girder::new(&strips, &poise, &spreads, density, axis).cuts();
            Ok(Bending { peaks: Peaks::new(&cuts, poise.slope, axis), cuts })
        });
        bending.map(Some)
    }

    /// The figure that `pick` gives for still water in the condition where it is largest, and that condition's name.
    fn largest(&self, pick: impl Fn(&Peaks) -> &Figure) -> Outcome<Option<(Figure, Text)>> {
        let mut found = Vec::new();
        for (index, name) in self.condition_names()?.into_iter().enumerate() {
            found.extend(self.bending(index, Sea::Still)?.map(|bending| (pick(&bending.peaks).clone(), name)));
        }
        Ok(found.into_iter().max_by(|a, b| a.0.value.abs().total_cmp(&b.0.value.abs())))
    }

    /// The size of the largest still-water shear force in any condition, and that condition's name.
    pub fn largest_still_water_shear(&self) -> Outcome<Option<(Figure, Text)>> {
        self.largest(|peaks| &peaks.max_shear_kn)
    }

    /// What a blank still-water moment inherits: the rule's, unless a condition's own is larger. Hogging is sense 0.
    pub(super) fn still_water_moment(&self, rule: Figure, sense: usize, pointer: &str) -> Figure {
        match self.largest(|peaks| [&peaks.max_hog_knm, &peaks.max_sag_knm][sense]) {
            Ok(Some((own, name))) if own.value.abs() > rule.value.abs() => {
                let key = ["bending.own_hog", "bending.own_sag"][sense];
                let notation = ["max(own, rule)", "min(own, rule)"][sense];
                Figure::found((key, "M_s", own.unit), own.value, notation, &[("own", &own), ("rule", &rule)])
                    .source("source.girder")
                    .unless(None, pointer, text!("from.condition", name = name))
            }
            Ok(_) => rule.unless(None, pointer, "from.iacs"),
            Err(problem) => rule.warn_if(true, || text!("bending.left_out", cause = problem.to_text())).unless(
                None,
                pointer,
                "from.iacs",
            ),
        }
    }

    pub(super) fn bending_results(&self, index: usize) -> Outcome<BendingResults> {
        // A wave that the design did not ask for may fail without refusing it.
        let asked = part!(self, loads)?.as_ref().is_some_and(|it| it.wave_height_m.or(it.wave_length_m).is_some());
        let on = |sea| self.bending(index, sea).or_else(|problem| if asked { Err(problem) } else { Ok(None) });
        let still_water = self.bending(index, Sea::Still)?;
        Ok(BendingResults { still_water, wave_crest: on(Sea::Crest)?, wave_trough: on(Sea::Trough)? })
    }
}
