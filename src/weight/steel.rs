//! The weight of a hull's steel, in tonnes, by each published method.

use crate::design::ShipType::{self, *};
use crate::locale::{Unit, text};
use crate::working::Standing::{self, Corrected, Published, Reading, Recalled};
use crate::working::{Figure, Number, formula};

const STEEL_T_M3: f64 = 7.85;
/// A parent whose length differs by more than this share is not a similar ship.
const SIMILAR: f64 = 0.25;

/// Length, breadth, depth and block coefficient.
pub struct Size {
    pub l: Figure,
    pub b: Figure,
    pub d: Figure,
    pub cb: Figure,
}

/// A weight, and the least and the most where its method gives a range.
pub struct Estimate {
    pub weight: Figure,
    pub range: Option<[Figure; 2]>,
}

impl From<Figure> for Estimate {
    fn from(weight: Figure) -> Self {
        Self { weight, range: None }
    }
}

fn is_tanker(kind: ShipType) -> bool {
    matches!(kind, Tanker | ProductTanker | ChemicalTanker)
}

fn is_bulker(kind: ShipType) -> bool {
    matches!(kind, BulkCarrier | OreCarrier)
}

fn only_for(weight: Figure, suits: bool) -> Figure {
    let method = weight.label();
    weight.warn_if(!suits, || text!("steel.other_type", method = method))
}

/// Watson's K, its spread and the range of E. A type that he does not list has none.
fn watson_row(kind: ShipType) -> Option<(f64, f64, Option<[f64; 2]>, Standing)> {
    Some(match kind {
        Tanker | ProductTanker => (0.032, 0.003, Some([1500.0, 40000.0]), Published),
        ChemicalTanker => (0.036, 0.001, Some([1900.0, 2500.0]), Published),
        BulkCarrier | OreCarrier => (0.031, 0.002, Some([3000.0, 15000.0]), Published),
        Container => (0.036, 0.003, Some([6000.0, 13000.0]), Published),
        Reefer => (0.034, 0.002, Some([4000.0, 6000.0]), Published),
        Coaster => (0.030, 0.002, Some([1000.0, 2000.0]), Published),
        Supply => (0.045, 0.005, Some([800.0, 1300.0]), Published),
        Tug => (0.044, 0.002, Some([350.0, 450.0]), Published),
        Research => (0.045, 0.002, Some([1300.0, 1500.0]), Published),
        RoRo | Ferry => (0.031, 0.006, Some([2000.0, 5000.0]), Published),
        Passenger => (0.038, 0.001, Some([5000.0, 15000.0]), Published),
        GeneralCargo => (0.033, 0.004, Some([2000.0, 7000.0]), Recalled),
        Frigate => (0.023, 0.0, None, Corrected),
        GasCarrier | Trawler | Yacht => return None,
    })
}

impl Size {
    fn fullness(&self, t: &Figure) -> Figure {
        let Self { d, cb, .. } = self;
        let deep =
            formula!("steel.deep_block", "C_b08", Ratio, [cb, d, t], cb + (1.0 - cb) * (0.8 * d - t) / (3.0 * t))
                .source("source.watson");
        formula!("steel.fullness", "F", Ratio, [deep], 1.0 + 0.5 * (deep - 0.7))
            .source("source.watson")
            .standing(Corrected)
    }

    /// `full` and `houses` are the side areas of the two kinds of erection.
    pub fn watson(&self, kind: ShipType, t: &Figure, [full, houses]: &[Figure; 2]) -> Estimate {
        let (Self { l, b, d, .. }, f) = (self, self.fullness(t));
        let e = formula!(
            "steel.numeral",
            "E",
            SquareMetre,
            [l, b, d, t, full, houses],
            l * (b + t) + 0.85 * l * (d - t) + 0.85 * full + 0.75 * houses
        )
        .source("source.watson");
        let (k, spread, numerals, standing) = watson_row(kind).unwrap_or((0.033, 0.004, None, Recalled));
        let weight = |key, k| {
            let k =
                Figure::stated("steel.watson_factor", "K", Unit::Ratio, k).source("source.watson").standing(standing);
            formula!(key, "W_s", Tonne, [k, e, f], k * pow(e, 1.36) * f)
                .source("source.watson")
                .standing(if standing == Recalled { Recalled } else { Corrected })
        };
        let [least, most] = numerals.unwrap_or([0.0, f64::INFINITY]);
        let area = |value| (value, Unit::SquareMetre);
        Estimate {
            weight: only_for(weight("steel.watson", k), watson_row(kind).is_some())
                .warn_if(!(least..=most).contains(&e.value), || {
                    text!("steel.watson_outside", e = &e, least = area(least), most = area(most))
                }),
            range: (spread > 0.0).then(|| [weight("steel.least", k - spread), weight("steel.most", k + spread)]),
        }
    }

    pub fn almeida(&self, kind: ShipType) -> Figure {
        let Self { l, b, d, .. } = self;
        const KEY: &str = "steel.almeida";
        let weight = match kind {
            _ if is_tanker(kind) => formula!(KEY, "W_s", Tonne, [l, b, d], 0.0361 * pow(l, 1.6) * b * pow(d, 0.22)),
            _ if is_bulker(kind) => formula!(KEY, "W_s", Tonne, [l, b, d], 0.0328 * pow(l, 1.6) * b * pow(d, 0.22)),
            Container => formula!(KEY, "W_s", Tonne, [l, b, d], 0.0293 * pow(l, 1.76) * pow(b, 0.712) * pow(d, 0.374)),
            _ => formula!(KEY, "W_s", Tonne, [l, b, d], 0.0313 * pow(l, 1.675) * pow(b, 0.85) * pow(d, 0.28)),
        };
        let suits = is_tanker(kind) || is_bulker(kind) || matches!(kind, Container | GeneralCargo | Coaster);
        only_for(weight.source("source.almeida"), suits)
    }

    pub fn sato(&self, kind: ShipType, deadweight: f64) -> Figure {
        let Self { l, b, d, cb } = self;
        let weight = formula!(
            "steel.sato",
            "W_s",
            Tonne,
            [cb, l, b, d],
            cbrt(cb / 0.8) * (5.11 * pow(l, 3.3) * b / d + 2.56 * sq(l) * sq(b + d)) / 100000.0
        );
        only_for(weight.source("source.sato").standing(Reading), is_tanker(kind))
            .warn_if(is_tanker(kind) && !(150e3..=300e3).contains(&deadweight), || text!("steel.sato_outside"))
    }

    pub fn cudina(&self, kind: ShipType, t: &Figure, saving: &Figure) -> Figure {
        let (Self { l, b, d, .. }, f) = (self, self.fullness(t));
        let weight = formula!(
            "steel.cudina",
            "W_s",
            Tonne,
            [saving, l, b, d, t, f],
            (1.0 - saving / 100.0) * (0.0282 * pow(l * (b + 0.85 * d + 0.15 * t), 1.36) * f + 450.0)
        );
        only_for(weight.source("source.cudina"), is_tanker(kind) || is_bulker(kind))
    }

    /// The square, cubic and Marsich numbers.
    fn numbers(&self) -> [Figure; 3] {
        let Self { l, b, d, cb } = self;
        [
            formula!("steel.number", "N", SquareMetre, [l, b, d], l * (b + d)),
            formula!("steel.number", "N", CubicMetre, [l, b, d], l * b * d),
            formula!(
                "steel.number",
                "N",
                Ratio,
                [l, b, d, cb],
                pow(l, 4.0 / 3.0) * b * sqrt(d) * sqrt(1.0 + 0.75 * cb)
            ),
        ]
    }

    /// The parent's steel, scaled by each of the three numbers.
    pub fn scaled_from(&self, parent: &Self, steel: &Figure) -> [Figure; 3] {
        let (own, parents) = (self.numbers(), parent.numbers());
        let methods = [("steel.square", Published), ("steel.cubic", Published), ("steel.marsich", Reading)];
        std::array::from_fn(|at| {
            let np = parents[at].clone().renamed("steel.parent_number", "N_p");
            formula!(methods[at].0, "W_s", Tonne, [steel, n = own[at], np], steel * n / np)
                .source("source.parent_ship")
                .standing(methods[at].1)
                .warn_if((parent.l.value / self.l.value - 1.0).abs() > SIMILAR, || text!("steel.unlike_parent"))
        })
    }

    /// From the area of the midship section's longitudinal material.
    pub fn by_section(&self, area: &Figure, factor: &Figure) -> Figure {
        let rho = Figure::stated("steel.density", "ρ_s", Unit::TonnePerCubicMetre, STEEL_T_M3);
        let w = formula!("steel.per_metre", "w", TonnePerMetre, [rho, area], rho * area);
        formula!("steel.section", "W_s", Tonne, [factor, w, l = self.l], factor * w * l)
            .source("source.own_estimate")
            .standing(Recalled)
    }
}
