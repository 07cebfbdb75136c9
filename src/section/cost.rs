//! Weight and building cost for each metre of ship, from the thicknesses as built.

use super::{Geometry, Lump, Strake};
use crate::locale::Unit;
use crate::working::{Figure, Number, Standing, formula};

const SOURCE: &str = "source.section_cost";

/// The prices, and the web of the frames.
#[derive(Debug, Clone)]
pub struct Rates<N = f64> {
    pub plate: N,
    pub stiffener: N,
    /// The kilograms of plate that cost as much as an hour.
    pub labour: N,
    pub welding: N,
    pub plating: N,
    pub consumables: N,
    /// Its height and thickness in millimetres. Without it the frames are left out.
    pub frame_web: Option<[N; 2]>,
}

/// In kg/m and €/m.
#[derive(Debug, Clone)]
pub struct Bill<N = f64> {
    pub plates: N,
    pub stiffeners: N,
    pub frames: N,
    pub steel: N,
    pub labour: N,
    pub consumables: N,
}

type Name = (&'static str, &'static str, Unit);

/// The lines of a [`Bill`], in its order.
const LINES: [Name; 6] = [
    ("cost.plates", "W_p", Unit::KilogramPerMetre),
    ("cost.stiffeners", "W_s", Unit::KilogramPerMetre),
    ("cost.frames", "W_f", Unit::KilogramPerMetre),
    ("cost.steel", "C_s", Unit::EuroPerMetre),
    ("cost.labour", "C_l", Unit::EuroPerMetre),
    ("cost.consumables", "C_c", Unit::EuroPerMetre),
];

const SUMS: [&str; 6] = ["sum(W_p_i)", "sum(W_s_i)", "sum(W_f_i)", "sum(C_s_i)", "sum(C_l_i)", "sum(C_c_i)"];

fn nothing<N: Number>((key, symbol, unit): Name) -> N {
    N::constant(key, symbol, unit, 0.0)
}

/// In kg/m, of an area in mm².
pub fn bar_weight<N: Number>(count: &N, area: &N) -> N {
    formula!("cost.stiffeners", "W_s", KilogramPerMetre, [n = *count, a = *area], 7850.0 * n * a / 1e6).source(SOURCE)
}

impl Rates<Figure> {
    pub fn bare(&self) -> Rates {
        Rates {
            plate: self.plate.value,
            stiffener: self.stiffener.value,
            labour: self.labour.value,
            welding: self.welding.value,
            plating: self.plating.value,
            consumables: self.consumables.value,
            frame_web: self.frame_web.as_ref().map(|[height, thickness]| [height.value, thickness.value]),
        }
    }
}

impl<N: Number> Rates<N> {
    /// Each of the design's plates with its mirror image, by its index.
    pub fn plates(&self, geometry: &Geometry) -> Vec<(usize, Bill<N>)> {
        let drawn = &geometry.strakes[..geometry.strakes.partition_point(|strake| !strake.image)];
        drawn.chunk_by(|a, b| a.index == b.index).map(|facets| (facets[0].index, self.plate(facets))).collect()
    }

    /// One plate of the design with its mirror image, from its strakes: one, or the facets of an arc.
    pub fn plate(&self, facets: &[Strake]) -> Bill<N> {
        let (first, copies) = (&facets[0], facets[0].copies as f64);
        let w = N::constant("cost.width", "w", Unit::Metre, copies * facets.iter().map(Strake::width).sum::<f64>());
        let t = N::constant("cost.thickness", "t", Unit::Millimetre, first.thickness_mm + first.corrosion_mm);
        let stiffening = facets.iter().filter_map(|facet| facet.stiffening.as_ref());
        let count = copies * stiffening.clone().map(|it| it.count as f64).sum::<f64>();
        let n = N::constant("cost.count", "n", Unit::Count, count);
        let built = stiffening.map(|it| it.profile.corroded(-first.corrosion_mm)).next();
        let tw = N::constant("profile.web_thickness", "t_w", Unit::Millimetre, built.map_or(0.0, |it| it.web[1]));

        let plates = formula!("cost.plates", "W_p", KilogramPerMetre, [w, t], 7850.0 * w * t / 1000.0).source(SOURCE);
        let stiffeners = built.map_or_else(|| nothing(LINES[1]), |it| bar_weight(&n, &it.properties().area));
        let frames = match (self.frame_web.clone(), first.frame_spacing) {
            (Some([h, tf]), Some(spacing)) => {
                let l = N::constant("field.section.frame_spacing_m", "l", Unit::Metre, spacing);
                formula!("cost.frames", "W_f", KilogramPerMetre, [w, h, tf, l], 7850.0 * w * h * tf / (1e6 * l))
                    .source(SOURCE)
            }
            _ => nothing(LINES[2]),
        };
        let labour = formula! { "cost.labour", "C_l", EuroPerMetre,
            [k = self.labour, price = self.plate, n, p4 = self.welding, tw, w, p10 = self.plating, t],
            k * price * (n * p4 * (1.0 + 0.02 * (tw - 10.0)) + w * p10 * (1.0 + 0.04 * (t - 10.0)))
        };
        let consumables = formula! { "cost.consumables", "C_c", EuroPerMetre, [n, price = self.consumables, tw],
            n * price * (1.0 + 0.05 * (tw - 10.0))
        };
        let steel = formula! { "cost.steel", "C_s", EuroPerMetre,
            [plate = self.plate, plates, frames, bar = self.stiffener, stiffeners],
            plate * (plates + frames) + bar * stiffeners
        };
        let [steel, consumables] = [steel, consumables].map(|it| it.source(SOURCE).standing(Standing::Corrected));
        Bill { plates, stiffeners, frames, steel, labour: labour.source(SOURCE), consumables }
    }

    /// A lumped member counts as plate, with no work on it.
    pub fn lump(&self, lump: &Lump) -> Bill<N> {
        let a = N::constant("cost.area", "A", Unit::SquareMetre, lump.copies as f64 * lump.area);
        let plates = formula!("cost.plates", "W_p", KilogramPerMetre, [a], 7850.0 * a).source(SOURCE);
        let steel = formula!("cost.steel", "C_s", EuroPerMetre, [price = self.plate, plates], price * plates);
        Bill { plates, steel: steel.source(SOURCE), ..Bill::from_lines(LINES.map(nothing)) }
    }

    /// The whole section.
    pub fn section(&self, geometry: &Geometry) -> Bill<N> {
        let plates = self.plates(geometry).into_iter().map(|(_, bill)| bill);
        let bills: Vec<_> = plates.chain(geometry.lumps.iter().map(|lump| self.lump(lump))).collect();
        Bill::from_lines(std::array::from_fn(|line| {
            N::total(LINES[line], SUMS[line], bills.iter().map(|bill| bill.lines()[line])).source(SOURCE)
        }))
    }
}

impl<N: Number> Bill<N> {
    fn from_lines([plates, stiffeners, frames, steel, labour, consumables]: [N; 6]) -> Self {
        Self { plates, stiffeners, frames, steel, labour, consumables }
    }

    /// The three weights, and then the three costs.
    pub fn lines(&self) -> [&N; 6] {
        [&self.plates, &self.stiffeners, &self.frames, &self.steel, &self.labour, &self.consumables]
    }

    pub fn weight(&self) -> N {
        let [p, s, f, ..] = self.lines();
        formula!("cost.weight", "W", KilogramPerMetre, [p = *p, s = *s, f = *f], p + s + f).source(SOURCE)
    }

    pub fn cost(&self) -> N {
        let [.., s, l, c] = self.lines();
        formula!("cost.cost", "C", EuroPerMetre, [s = *s, l = *l, c = *c], s + l + c).source(SOURCE)
    }
}
