//! The working table of a section: a, h, ah, ah² and own inertia for each member, and what their totals give.
//!
//! A row holds a member together with its mirror image, so the totals are those of the whole section.

use super::{Geometry, Lump, Stiffening, Strake};
use crate::locale::Unit;
use crate::profile::Properties;
use crate::working::{Figure, Number, formula};

const BEAM: &str = "source.beam_theory";

/// What a row stands for, by its place in the design.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Item {
    Plate(usize),
    /// Those of one plate.
    Stiffeners(usize),
    Member(usize),
}

#[derive(Debug, Clone)]
pub struct Row<N = Figure> {
    pub item: Item,
    pub count: N,
    pub area: N,
    pub height: N,
    pub first_moment: N,
    pub second_moment: N,
    pub own_inertia: N,
}

#[derive(Debug, Clone)]
pub struct Table<N = Figure> {
    pub rows: Vec<Row<N>>,
    pub area: N,
    pub first_moment: N,
    pub second_moment: N,
    pub own_inertia: N,
    pub neutral_axis: N,
    /// About the neutral axis.
    pub inertia: N,
}

impl<N: Number> Table<N> {
    pub fn of(geometry: &Geometry) -> Self {
        let mut rows: Vec<Row<N>> = Vec::new();
        let drawn = &geometry.strakes[..geometry.strakes.partition_point(|strake| !strake.image)];
        for facets in drawn.chunk_by(|a, b| a.index == b.index) {
            let plating = Plating::of(facets);
            if let Some(radius) = facets[0].radius {
                rows.push(plating.arc_row(radius));
                rows.extend(arc_stiffeners_row(facets));
            } else {
                rows.push(plating.row());
                rows.extend(facets[0].stiffening.iter().map(|stiffening| plating.stiffeners_row(stiffening)));
            }
        }
        rows.extend(geometry.lumps.iter().map(lumped_row));
        let total = |name, notation, column: fn(&Row<N>) -> &N| N::total(name, notation, rows.iter().map(column));
        let area = total(("section.area", "A", Unit::SquareMetre), "sum(a)", |row| &row.area);
        let s = total(("section.first_moment", "S", Unit::CubicMetre), "sum(a * h)", |row| &row.first_moment);
        let j = total(("section.second_moment", "J", Unit::Metre4), "sum(a * h^2)", |row| &row.second_moment);
        let own = total(("section.own_inertia", "I_0", Unit::Metre4), "sum(i)", |row| &row.own_inertia);
        let na = formula!("section.neutral_axis", "z_NA", Metre, [s, area], s / area).source(BEAM);
        let inertia =
            formula!("section.inertia", "I", Metre4, [j, own, area, na], j + own - area * sq(na)).source(BEAM);
        Self { rows, area, first_moment: s, second_moment: j, own_inertia: own, neutral_axis: na, inertia }
    }
}

impl<N: Number> Row<N> {
    fn new(item: Item, count: N, a: N, h: N, own_inertia: N) -> Self {
        let first_moment = formula!("section.row.first_moment", "ah", CubicMetre, [a, h], a * h);
        let second_moment = formula!("section.row.second_moment", "ah²", Metre4, [a, h], a * sq(h));
        Self { item, count, area: a, height: h, first_moment, second_moment, own_inertia }
    }
}

fn count<N: Number>(count: usize) -> N {
    N::constant("section.row.count", "n", Unit::Count, count as f64)
}

/// The inputs that a plate's row shares with the row of its stiffeners.
struct Plating<'a, N> {
    strake: &'a Strake,
    y1: N,
    y2: N,
    z1: N,
    z2: N,
    t: N,
    b: N,
}

impl<'a, N: Number> Plating<'a, N> {
    /// Of the strakes that one plate gives.
    fn of(facets: &'a [Strake]) -> Self {
        let (strake, to) = (&facets[0], facets[facets.len() - 1].to);
        let (y1, z1): (N, N) =
            (strake.typed(strake.from[0], "from_m/0", "y_1"), strake.typed(strake.from[1], "from_m/1", "z_1"));
        let (y2, z2): (N, N) = (strake.typed(to[0], "to_m/0", "y_2"), strake.typed(to[1], "to_m/1", "z_2"));
        let (key, symbol) = if facets.len() > 1 { ("section.row.chord", "c") } else { ("section.row.width", "b") };
        let b: N = formula!(key, symbol, Metre, [y1, z1, y2, z2], sqrt(sq(y2 - y1) + sq(z2 - z1)));
        Self { strake, y1, y2, z1, z2, t: strake.thickness(), b }
    }

    /// The plate is a thin circular arc, on the chord `b`.
    fn arc_row(&self, radius: f64) -> Row<N> {
        let (Self { y1, y2, z1, z2, t, b: c, .. }, n) = (self, count::<N>(self.strake.copies));
        let r: N = self.strake.typed(radius, "radius_m", "r");
        let alpha =
            formula!("section.row.half_angle", "α", Ratio, [c = *c, r], asin(min(max(c / (2.0 * r), -1.0), 1.0)));
        let a = formula!("section.row.area", "a", SquareMetre, [n, r, alpha, t = *t], 2.0 * n * r * alpha * t / 1000.0);
        let e = formula!("section.row.arc_offset", "e", Metre, [r, alpha], r * (sin(alpha) / alpha - cos(alpha)));
        let h = formula! { "section.row.height", "h", Metre, [z1 = *z1, z2 = *z2, e, y1 = *y1, y2 = *y2, c = *c],
            (z1 + z2) / 2.0 - e * (y2 - y1) / c
        };
        let own = formula! { "section.row.own_inertia", "i", Metre4, [a, r, alpha, y1 = *y1, y2 = *y2, c = *c],
            a * sq(r) * (0.5 + (sq((y2 - y1) / c) - 0.5) * sin(2.0 * alpha) / (2.0 * alpha)
                - sq((y2 - y1) / c * sin(alpha) / alpha))
        };
        Row::new(Item::Plate(self.strake.index), n, a, h, own)
    }

    /// The plate is an inclined rectangle.
    fn row(&self) -> Row<N> {
        let (Self { z1, z2, t, b, .. }, n) = (self, count::<N>(self.strake.copies));
        let a = formula!("section.row.area", "a", SquareMetre, [n, b = *b, t = *t], n * b * t / 1000.0);
        let h = formula!("section.row.height", "h", Metre, [z1 = *z1, z2 = *z2], (z1 + z2) / 2.0);
        let own = formula! { "section.row.own_inertia", "i", Metre4, [a, z1 = *z1, z2 = *z2, t = *t, b = *b],
            a / 12.0 * (sq(z2 - z1) + sq(t / 1000.0) * (1.0 - sq((z2 - z1) / b)))
        };
        Row::new(Item::Plate(self.strake.index), n, a, h, own)
    }

    /// The group's own inertia is each profile's, turned to the plate's slope, and that of their spread in height.
    fn stiffeners_row(&self, stiffening: &Stiffening) -> Row<N> {
        let (z1, z2, t) = (self.z1.clone(), self.z2.clone(), self.t.clone());
        let Properties::<N> { area, centroid: c, inertia: ix, offset: e, lateral_inertia: iy, product: ixy } =
            stiffening.profile.properties();
        let (on_plate, n) = (stiffening.count as f64, count::<N>(self.strake.copies * stiffening.count));
        let pointer = || format!("/section/plates/{}/stiffeners/count", self.strake.index);
        let m = N::record(on_plate, || Figure::typed(on_plate, &pointer(), "m"));
        let u = N::constant("section.row.web_rise", "u", Unit::Ratio, stiffening.out[1]);
        let v = N::constant("section.row.flange_rise", "v", Unit::Ratio, stiffening.toe[1]);
        let a = formula!("section.row.area", "a", SquareMetre, [n, area], n * area * 1e-6);
        let h = formula! { "section.row.height", "h", Metre, [z1, z2, t, c, e, u, v],
            (z1 + z2) / 2.0 + (u * (t / 2.0 + c) + v * e) / 1000.0
        };
        let turned = formula! { "section.row.turned_inertia", "I_s", Millimetre4, [ix, iy, ixy, u, v],
            sq(u) * ix + sq(v) * iy + 2.0 * u * v * ixy
        };
        let own = formula! { "section.row.own_inertia", "i", Metre4, [n, turned, a, z1, z2, m],
            n * turned * 1e-12 + a * sq(z2 - z1) * (m - 1.0) / (12.0 * (m + 1.0))
        };
        Row::new(Item::Stiffeners(self.strake.index), n, a, h, own)
    }
}

/// Each stands at its own slope, so they are summed one by one.
fn arc_stiffeners_row<N: Number>(facets: &[Strake]) -> Option<Row<N>> {
    let stiffened = facets.chunks(1).filter_map(|facet| Some((facet, facet[0].stiffening?)));
    let rows: Vec<Row<f64>> = stiffened.clone().map(|(facet, it)| Plating::of(facet).stiffeners_row(&it)).collect();
    let area = stiffened.clone().next()?.1.profile.properties::<N>().area;
    let n = count::<N>(facets[0].copies * rows.len());
    let a = formula!("section.row.area", "a", SquareMetre, [n, area], n * area * 1e-6);
    let height = rows.iter().map(|row| row.first_moment).sum::<f64>() / a.value();
    let own = rows.iter().map(|row| row.own_inertia + row.area * (row.height - height).powi(2)).sum();
    let h = N::record(height, || {
        Figure::found(("section.row.height", "h", Unit::Metre), height, "sum(z) / n", &[("n", &n.figure())])
    });
    let own = N::record(own, || {
        let name = ("section.row.own_inertia", "i", Unit::Metre4);
        Figure::found(
            name,
            own,
            "sum(i + a / n * (z - h)^2)",
            &[("a", &a.figure()), ("n", &n.figure()), ("h", &h.figure())],
        )
    });
    Some(Row::new(Item::Stiffeners(facets[0].index), n, a, h, own))
}

impl Strake {
    fn typed<N: Number>(&self, value: f64, field: &str, symbol: &'static str) -> N {
        N::record(value, || Figure::typed(value, &format!("/section/plates/{}/{field}", self.index), symbol))
    }

    /// As typed, less any corrosion addition that is taken off.
    pub fn thickness<N: Number>(&self) -> N {
        let t: N = self.typed(self.thickness_mm + self.corrosion_mm, "thickness_mm", "t");
        if self.corrosion_mm == 0.0 {
            return t;
        }
        let tc = N::constant("field.section.corrosion_mm", "t_c", Unit::Millimetre, self.corrosion_mm);
        formula!("section.row.net_thickness", "t_net", Millimetre, [t, tc], t - tc)
    }
}

fn lumped_row<N: Number>(lump: &Lump) -> Row<N> {
    let typed = |value, field, symbol| {
        N::record(value, || Figure::typed(value, &format!("/section/members/{}/{field}", lump.index), symbol))
    };
    let n = count::<N>(lump.copies);
    let (a, i) = (typed(lump.area, "area_m2", "a_1"), typed(lump.own_inertia, "own_inertia_m4", "i_1"));
    let area = formula!("section.row.area", "a", SquareMetre, [n, a], n * a);
    let own = formula!("section.row.own_inertia", "i", Metre4, [n, i], n * i);
    Row::new(Item::Member(lump.index), n, area, typed(lump.height, "height_m", "h"), own)
}
