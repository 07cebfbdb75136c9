//! A loading condition's items and tanks, and their totals.

use std::rc::Rc;

use super::Session;
use super::loading::pointer;
use crate::design::{Item, Tank, WeightShape};
use crate::hull::{Bounds, vec3};
use crate::hydrostatics::Liquid;
use crate::loads::spread::Spread;
use crate::locale::{Text, Unit, text};
use crate::stability::Weight;
use crate::working::{Figure, Number, Outcome, Problem, Standing, formula};

/// A tank within this share of empty or full has no free surface.
const PRESSED: f64 = 1e-6;
/// A load may pass the hull by this share of its size, as it does when its ends were rounded.
const OVERHANG: f64 = 1e-3;

/// One item, or the contents of one tank, on an even keel.
pub struct WeightRow {
    pub name: Text,
    pub weight: Weight,
    pub spread: Spread,
    /// ρ i, for a slack tank.
    pub free_surface_moment: Option<Figure>,
}

pub struct WeightTable {
    /// The items, and then the tanks.
    pub rows: Vec<WeightRow>,
    pub total: Weight,
    pub free_surface_moment: Option<Figure>,
    pub(super) liquids: Rc<[Liquid]>,
}

impl WeightRow {
    pub fn vertical_moment(&self) -> Figure {
        formula!("loading.vertical_moment", "M_z", TonneMetre, [m = self.weight.mass, z = self.weight.kg], m * z)
    }
}

impl WeightTable {
    pub fn vertical_moment(&self) -> Figure {
        self.total.kg.inputs()[0].1.clone()
    }
}

fn total(name: (&'static str, &'static str, Unit), terms: &[Figure]) -> Figure {
    let notation = if name.2 == Unit::Tonne { "sum(m_i)" } else { "sum(M_i)" };
    Figure::sum(name, notation, terms).source("source.weight_table")
}

/// The whole mass, at the centre that has the same moments.
fn resultant(rows: &[WeightRow]) -> Weight {
    let masses: Vec<_> = rows.iter().map(|row| row.weight.mass.clone()).collect();
    let mass = total(("loading.total_mass", "Δ", Unit::Tonne), &masses);
    let centre = |[key, symbol, moment_key, moment_symbol]: [&'static str; 4], lever: fn(&Weight) -> &Figure| {
        let moment = |WeightRow { weight, .. }: &WeightRow| {
            formula!(moment_key, moment_symbol, TonneMetre, [m = weight.mass, lever = lever(weight)], m * lever)
        };
        let moment = total((moment_key, moment_symbol, Unit::TonneMetre), &rows.iter().map(moment).collect::<Vec<_>>());
        formula!(key, symbol, Metre, [moment, mass], moment / mass)
    };
    Weight {
        lcg: centre(["field.conditions.lcg_m", "LCG", "loading.longitudinal_moment", "M_x"], |it| &it.lcg),
        tcg: centre(["field.conditions.tcg_m", "TCG", "loading.transverse_moment", "M_y"], |it| &it.tcg),
        kg: centre(["field.conditions.kg_m", "KG", "loading.vertical_moment", "M_z"], |it| &it.kg),
        mass,
    }
}

fn middle(key: &'static str, symbol: &'static str, [from, to]: [&Figure; 2]) -> Figure {
    formula!(key, symbol, Metre, [from, to], (from + to) / 2.0)
}

/// An item's LCG, which its shape must be able to reach.
fn item_centre(item: &Item, [from, to]: [&Figure; 2], pointer: &str) -> Outcome<Figure> {
    let (shape, halfway) = (item.shape.unwrap_or_default(), middle("loading.lcg", "x", [from, to]));
    let reach = shape.reach() * (to.value - from.value);
    if item.lcg_m.is_some_and(|lcg| (lcg - halfway.value).abs() > reach + 1e-9) {
        let [aft, forward] = [-reach, reach].map(|reach| (halfway.value + reach, Unit::Metre));
        return Err(Problem::at(pointer, text!("bending.out_of_reach", aft = aft, forward = forward)));
    }
    let own = if shape == WeightShape::Biles {
        let e = Figure::stated("bending.own_offset", "e", Unit::Ratio, shape.own_offset());
        formula!("loading.lcg", "x", Metre, [halfway, e, to, from], halfway + e * (to - from))
            .source("source.weight_shape")
            .standing(Standing::Recalled)
    } else {
        halfway
    };
    Ok(own.unless(item.lcg_m, pointer, "from.shape"))
}

impl Session {
    /// `None` if the condition has neither items nor tanks.
    pub fn weight_table(&self, index: usize) -> Outcome<Option<Rc<WeightTable>>> {
        let conditions = self.conditions()?;
        let Some(given) = conditions.get(index).filter(|given| given.is_tabulated()) else { return Ok(None) };
        let totals = [("kg_m", given.kg_m), ("mass_t", given.mass_t), ("lcg_m", given.lcg_m), ("tcg_m", given.tcg_m)];
        if let Some((field, _)) = totals.iter().find(|(_, value)| value.is_some()) {
            return Err(Problem::at(pointer(index, field), "loading.given_twice"));
        }
        let table = self.stage("weight_table", index, || {
            let (mut rows, mut liquids) = (Vec::new(), Vec::new());
            for (row, item) in self.conditions()?[index].items.iter().flatten().enumerate() {
                rows.push(self.item_row(item, &pointer(index, "items"), row)?);
            }
            for (row, tank) in given.tanks.iter().flatten().enumerate() {
                let (row, liquid) = self.tank_row(tank, &pointer(index, "tanks"), row)?;
                rows.push(row);
                liquids.extend(liquid);
            }
            let weight = resultant(&rows);
            if weight.mass.value == 0.0 {
                return Err(Problem::at(pointer(index, "items"), "loading.no_mass"));
            }
            let moments: Vec<_> = rows.iter().filter_map(|row| row.free_surface_moment.clone()).collect();
            let name = ("loading.free_surface_moment", "M_fs", Unit::TonneMetre);
            let free_surface_moment = (!moments.is_empty()).then(|| total(name, &moments));
            Ok(WeightTable { rows, total: weight, free_surface_moment, liquids: liquids.into() })
        });
        table.map(Some)
    }

    fn name_or(&self, name: Option<&str>, key: &'static str, row: usize) -> Outcome<Text> {
        let name = name.map(str::trim).filter(|name| !name.is_empty());
        name.map_or_else(|| Ok(text!(key, number = row + 1)), |name| self.name_in_conditions(name))
    }

    fn item_row(&self, item: &Item, list: &str, row: usize) -> Outcome<WeightRow> {
        let at = |field| format!("{list}/{row}/{field}");
        let mass = self.tabled(item.mass_t, &at("mass_t"), "m")?;
        let from = self.tabled(item.from_x_m, &at("from_x_m"), "x_1")?;
        let to = self.tabled(item.to_x_m, &at("to_x_m"), "x_2")?;
        if to.value < from.value {
            return Err(Problem::at(at("to_x_m"), text!("loading.ends_reversed", from = &from)));
        }
        let weight = Weight {
            mass,
            lcg: item_centre(item, [&from, &to], &at("lcg_m"))?,
            tcg: Figure::or_default(item.tcg_m, 0.0, &at("tcg_m"), "y"),
            kg: self.tabled(item.vcg_m, &at("vcg_m"), "z")?,
        };
        let name = self.name_or(item.name.as_deref(), "loading.item_number", row)?;
        self.within_length([&from, &to])?;
        let shape = item.shape.unwrap_or_default();
        let spread = shape.spread(weight.mass.value, [from.value, to.value], weight.lcg.value, weight.kg.value);
        Ok(WeightRow { name, weight, spread, free_surface_moment: None })
    }

    fn tank_row(&self, tank: &Tank, list: &str, row: usize) -> Outcome<(WeightRow, Option<Liquid>)> {
        let at = |field| format!("{list}/{row}/{field}");
        let faces = tank.box_m.ok_or_else(|| Problem::missing(at("box_m")))?;
        let symbols = ["x_1", "x_2", "y_1", "y_2", "z_1", "z_2"];
        let face = |face: usize| self.tabled(Some(faces[face]), &format!("{}/{face}", at("box_m")), symbols[face]);
        let faces = [face(0)?, face(1)?, face(2)?, face(3)?, face(4)?, face(5)?];
        let [x1, x2, y1, y2, z1, z2] = &faces;
        let side = |key, symbol, from: &Figure, to: &Figure| match to.value - from.value {
            ..1e-6 => Err(Problem::at(to.field.clone().unwrap_or_default(), text!("loading.no_size", from = from))),
            _ => Ok(formula!(key, symbol, Metre, [to, from], to - from)),
        };
        let (l, b) = (side("loading.tank_length", "l", x1, x2)?, side("loading.tank_breadth", "b", y1, y2)?);
        let h = side("loading.tank_height", "h", z1, z2)?;
        let f = Figure::or_default(tank.fill, 1.0, &at("fill"), "f");
        let rho = self.water_density()?.unless(tank.density_t_m3, &at("density_t_m3"), "from.water");
        let hull = self.hull()?.tree.bounds();
        let protrusion = (hull.min.y - y1.value).max(y2.value - hull.max.y).max(hull.min.z - z1.value);
        let name = self.name_or(tank.name.as_deref(), "loading.tank_number", row)?;
        let weight = Weight {
            mass: formula!("loading.liquid_mass", "m", Tonne, [rho, f, l, b, h], rho * f * l * b * h)
                .warn_if(protrusion > OVERHANG * hull.size().y, || text!("loading.protrudes", name = name.clone())),
            lcg: middle("loading.lcg", "x", [x1, x2]),
            tcg: middle("loading.tcg", "y", [y1, y2]),
            kg: formula!("loading.vcg", "z", Metre, [z1, f, h], z1 + f * h / 2.0),
        };
        let is_slack = (PRESSED..1.0 - PRESSED).contains(&f.value);
        let free_surface_moment = is_slack.then(|| {
            formula!("loading.free_surface_moment", "M_fs", TonneMetre, [rho, l, b], rho * l * cube(b) / 12.0)
        });
        let liquid = is_slack.then(|| Liquid::new(vec3(l.value, b.value, h.value), f.value, rho.value));
        self.within_length([x1, x2])?;
        let tank = Bounds { min: vec3(x1.value, y1.value, z1.value), max: vec3(x2.value, y2.value, z2.value) };
        let spread = Spread::Liquid { tank, fill: f.value, density: rho.value };
        Ok((WeightRow { name, weight, spread, free_surface_moment }, liquid))
    }

    fn within_length(&self, ends: [&Figure; 2]) -> Outcome<()> {
        let hull = self.hull()?.tree.bounds();
        let (aft, forward, spare) = (hull.min.x, hull.max.x, OVERHANG * hull.size().x);
        match ends.iter().find(|end| !(aft - spare..=forward + spare).contains(&end.value)) {
            Some(end) => Err(Problem::at(
                end.field.clone().unwrap_or_default(),
                text!("loading.outside_hull", aft = (aft, Unit::Metre), forward = (forward, Unit::Metre)),
            )),
            None => Ok(()),
        }
    }
}
