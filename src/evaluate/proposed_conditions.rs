//! The full-load and ballast conditions of a design that has a type and a deadweight but no conditions of its own.

use std::rc::Rc;

use super::deadweight::DEADWEIGHT;
use super::hull::Body;
use super::{Session, part};
use crate::design::{Condition, Item, ShipType, Tank, WeightShape};
use crate::hull::{area_within, part_below, section_at};
use crate::locale::{Locale, Text, Unit, text};
use crate::weight::arrangement::{Arrangement, share_out};
use crate::weight::lightship::Lightship;
use crate::weight::middle;
use crate::working::{Figure, Number, Outcome, Problem};

/// Fuel, stores and water ballast, as shares of the load.
const FUEL: f64 = 0.04;
const STORES: f64 = 0.01;
const BALLAST: f64 = 0.38;
const FUEL_T_M3: f64 = 0.95;
const FUEL_FILL: f64 = 0.95;
/// A tank's floor is sought at this many heights.
const FLOORS: u32 = 20;

const HOLDS: [&str; 5] =
    ["proposed.cargo_1", "proposed.cargo_2", "proposed.cargo_3", "proposed.cargo_4", "proposed.cargo_5"];
const TANKS: [&str; 5] =
    ["proposed.ballast_1", "proposed.ballast_2", "proposed.ballast_3", "proposed.ballast_4", "proposed.ballast_5"];

/// To five significant digits, since these numbers are for editing.
fn tidy(value: f64) -> f64 {
    format!("{value:.4e}").parse().unwrap_or(value)
}

fn item(name: &str, mass: f64, [from, to]: [f64; 2], height: f64) -> Item {
    let [mass_t, from_x_m, to_x_m, vcg_m] = [mass, from, to, height].map(|value| Some(tidy(value)));
    Item { name: Some(name.into()), mass_t, from_x_m, to_x_m, vcg_m, ..Item::default() }
}

/// The total mass of some items, and its moment about x = 0.
fn totals(items: &[Item]) -> [f64; 2] {
    items.iter().fold([0.0; 2], |[mass, moment], item| {
        let ends = [item.from_x_m, item.to_x_m].map(Option::unwrap_or_default);
        let own = item.mass_t.unwrap_or_default();
        [mass + own, moment + own * item.lcg_m.unwrap_or(middle(ends))]
    })
}

/// The room inside a hull, up to her deck.
struct Room<'a> {
    hull: &'a Body,
    length: f64,
    deck: f64,
}

impl Room<'_> {
    /// The place that lies this share of the length from the aft end.
    fn at(&self, share: f64) -> f64 {
        let bounds = self.hull.tree.bounds();
        bounds.min.x + share * self.length.min(bounds.size().x)
    }

    /// The area of the section at `x` below any height.
    fn area_below(&self, x: f64) -> impl Fn(f64) -> f64 + use<> {
        let outlines = section_at(&self.hull.mesh, x);
        move |z| outlines.iter().map(|outline| area_within(&part_below(outline, z))).sum()
    }

    /// The centre of a hold and its volume below a height.
    fn space(&self, ends: [f64; 2], height: f64) -> [f64; 2] {
        [middle(ends), (ends[1] - ends[0]) * self.area_below(middle(ends))(height)]
    }

    /// The half-breadth, floor and top of the lowest box of this volume that fits between two ends.
    fn tank(&self, ends: [f64; 2], volume: f64) -> [f64; 3] {
        let (keel, areas) = (self.hull.tree.bounds().min.z, ends.map(|x| self.area_below(x)));
        let step = (self.deck - keel) / f64::from(FLOORS);
        let on_floor = |floor: u32| {
            let z = keel + step * f64::from(floor);
            let breadth = areas.iter().map(|area| (area(z) - area(z - step)) / step).fold(f64::INFINITY, f64::min);
            [breadth / 2.0, z, z + volume / (breadth.max(0.0) * (ends[1] - ends[0]))]
        };
        (1..FLOORS).map(on_floor).min_by(|a, b| a[2].total_cmp(&b[2])).unwrap_or_default()
    }

    fn lightship(&self, kind: ShipType, plan: &Arrangement, Lightship { groups, .. }: &Lightship) -> Vec<Item> {
        let shape = match kind {
            ShipType::Tanker | ShipType::ProductTanker | ShipType::ChemicalTanker => WeightShape::ProhaskaTanker,
            ShipType::GeneralCargo | ShipType::Coaster | ShipType::BulkCarrier | ShipType::OreCarrier => {
                WeightShape::ProhaskaFullCargo
            }
            ShipType::Passenger | ShipType::Ferry => WeightShape::ProhaskaPassenger,
            _ => WeightShape::ProhaskaFineCargo,
        };
        let group = |name, at: usize, ends: [f64; 2]| {
            item(name, groups[at].mass.value, ends.map(|end| self.at(end)), groups[at].kg.value)
        };
        let spread = |name, at, shape, centre| Item {
            shape: Some(shape),
            lcg_m: Some(tidy(self.at(centre))),
            ..group(name, at, [0.0, 1.0])
        };
        vec![
            spread("lightship.steel", 0, shape, plan.steel),
            spread("lightship.outfit", 1, WeightShape::Comstock, plan.outfit),
            group("lightship.machinery", 2, plan.engines),
        ]
    }
}

fn tank(name: &str, [x1, x2]: [f64; 2], [y1, y2]: [f64; 2], [z1, z2]: [f64; 2], [fill, density]: [f64; 2]) -> Tank {
    let box_m = Some([x1, x2, y1, y2, z1, z2].map(tidy));
    Tank { name: Some(name.into()), box_m, fill: Some(fill), density_t_m3: Some(density) }
}

impl Session {
    pub fn conditions_are_proposed(&self) -> Outcome<bool> {
        let has_own = part!(self, conditions)?.as_ref().is_some_and(|list| !list.is_empty());
        Ok(!has_own
            && part!(self, ship)?.as_ref().is_some_and(|ship| ship.kind.is_some() && ship.deadweight_t.is_some()))
    }

    /// Why a design that would have proposed conditions has none, in English, for the results.
    pub(super) fn proposal_refused(&self) -> Option<String> {
        let problem = self.conditions_are_proposed().ok()?.then(|| self.proposed_conditions())?.err()?;
        Some(problem.describe(Locale::default()))
    }

    /// A number in a condition's tables, which is the user's own unless the condition is proposed.
    pub(super) fn tabled(&self, given: Option<f64>, pointer: &str, symbol: &'static str) -> Outcome<Figure> {
        let figure = Figure::required(given, pointer, symbol)?;
        Ok(if self.conditions_are_proposed()? { figure.source("source.proposal") } else { figure })
    }

    /// A name that the user gave stays as it is. A proposed one is translated.
    pub(super) fn name_in_conditions(&self, name: &str) -> Outcome<Text> {
        Ok(if self.conditions_are_proposed()? { text!(name.to_owned()) } else { Text::name(name) })
    }

    /// The proposal with its names in words, as a design would hold it.
    pub fn worded_proposal(&self, say: impl Fn(Text) -> String) -> Outcome<Vec<Condition>> {
        let mut conditions = Vec::clone(&*self.proposed_conditions()?);
        for Condition { name, items, tanks, .. } in &mut conditions {
            let items = items.iter_mut().flatten().map(|item| &mut item.name);
            let names = items.chain(tanks.iter_mut().flatten().map(|tank| &mut tank.name)).chain([name]);
            names.flatten().for_each(|name| *name = say(text!(name.clone())));
        }
        Ok(conditions)
    }

    /// Every name in them is a message key.
    pub(super) fn proposed_conditions(&self) -> Outcome<Rc<Vec<Condition>>> {
        self.stage("proposed_conditions", 0, || {
            let (kind, lightship, hull) = (self.ship_type()?, self.lightship()?, self.hull()?);
            let (plan, level, water) = (Arrangement::of(kind), self.hydrostatics()?, self.water_density()?.value);
            let (room, light) =
                (Room { hull: &hull, length: self.length()?.value, deck: self.depth()?.value }, &lightship.whole.mass);
            let load = self.deadweight()?.value.min(level.displacement_t.value - light.value);
            if load <= 0.0 {
                let cause = text!("proposed.no_room", lightship = light, most = &level.displacement_t);
                return Err(Problem::at(DEADWEIGHT, cause));
            }
            let span = |ends: [f64; 2]| ends.map(|end| room.at(end));
            let mut fixed = room.lightship(kind, &plan, &lightship);
            fixed.push(item("proposed.stores", STORES * load, span(plan.engines), room.deck));
            let (fuel, bunkers, holds) = (FUEL * load, span(plan.bunkers), plan.holds.map(span));
            let fitted = |ends, volume| match room.tank(ends, volume) {
                [half, floor, top] if top.is_finite() => Ok((half, [floor, top])),
                _ => Err(Problem::at("/conditions", "proposed.odd_hull")),
            };
            let (half, heights) = fitted(bunkers, fuel / (FUEL_T_M3 * FUEL_FILL))?;
            let mut tanks = Vec::from(
                [("proposed.fuel_port", [0.0, half]), ("proposed.fuel_starboard", [-half, 0.0])]
                    .map(|(name, sides)| tank(name, bunkers, sides, heights, [FUEL_FILL, FUEL_T_M3])),
            );
            let [mass, moment] = totals(&fixed);
            let (mass, moment) = (mass + fuel, moment + fuel * middle(bunkers));
            // What each hold takes of this much more, so that G comes over B on an even keel.
            let stow = |more: f64| -> Outcome<_> {
                let whole = Figure::stated("loading.total_mass", "Δ", Unit::Tonne, mass + more);
                let afloat = self.even_keel(&whole, DEADWEIGHT)?;
                let spaces = holds.map(|ends| room.space(ends, afloat.level));
                let shares = share_out(more, whole.value * afloat.immersion.buoyancy.x - moment, &spaces);
                Ok(shares.into_iter().enumerate().filter(move |(_, share)| *share > 1e-3 * more))
            };
            let cargo = stow((1.0 - FUEL - STORES) * load)?
                .map(|(at, share)| item(HOLDS[at], share, holds[at], plan.cargo_height * room.deck));
            let condition = |name: &str, items, tanks| Condition {
                name: Some(name.into()),
                items: Some(items),
                tanks: Some(tanks),
                ..Condition::default()
            };
            let full = condition("proposed.full_load", fixed.iter().cloned().chain(cargo).collect(), tanks.clone());
            for (at, share) in stow(BALLAST * load)? {
                let (half, heights) = fitted(holds[at], share / water)?;
                tanks.push(tank(TANKS[at], holds[at], [-half, half], heights, [1.0, water]));
            }
            Ok(vec![full, condition("proposed.ballast", fixed, tanks)])
        })
    }
}
