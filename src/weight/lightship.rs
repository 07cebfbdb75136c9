//! The lightship's three groups, and where their weight lies.

use super::arrangement::Arrangement;
use super::middle;
use super::steel::{Estimate, Size};
use crate::design::ShipType::{self, *};
use crate::locale::{Unit, text};
use crate::working::Standing::{Reading, Recalled};
use crate::working::{Figure, Number, formula};

/// Percentages of the lightship, least and most.
pub struct Shares {
    steel: [f64; 2],
    outfit: [f64; 2],
    machinery: [f64; 2],
    /// The deadweights of the ships that they were taken from.
    deadweights: [f64; 2],
    /// They belong to this type, and are not borrowed from the nearest.
    own: bool,
}

impl Shares {
    pub fn of(kind: ShipType, deadweight: f64) -> Self {
        const ANY: [u32; 2] = [0, u32::MAX];
        let row: [[u32; 2]; 4] = match kind {
            GeneralCargo | GasCarrier | Supply => [[55, 64], [19, 33], [11, 22], [5_000, 15_000]],
            Coaster => [[57, 62], [30, 33], [9, 12], ANY],
            BulkCarrier | OreCarrier if deadweight < 50e3 => [[68, 79], [10, 17], [12, 16], [20_000, 50_000]],
            BulkCarrier | OreCarrier => [[78, 85], [6, 13], [8, 14], [50_000, 150_000]],
            Tanker if deadweight >= 160e3 => [[75, 83], [9, 13], [9, 16], [200_000, 550_000]],
            Tanker | ProductTanker | ChemicalTanker => [[73, 83], [5, 12], [11, 16], [25_000, 120_000]],
            Container if deadweight < 17.5e3 => [[58, 71], [15, 20], [9, 22], [10_000, 15_000]],
            Container => [[62, 72], [14, 20], [15, 18], [20_000, 50_000]],
            RoRo => [[65, 78], [12, 19], [10, 20], [0, 16_000]],
            Reefer | Frigate | Yacht => [[51, 62], [21, 28], [15, 26], ANY],
            Ferry | Passenger | Research => [[56, 66], [23, 28], [11, 18], ANY],
            Trawler => [[42, 46], [36, 40], [15, 20], ANY],
            Tug => [[42, 56], [17, 21], [38, 43], ANY],
        };
        let [steel, outfit, machinery, deadweights] = row.map(|pair| pair.map(f64::from));
        let own = !matches!(kind, GasCarrier | Supply | Passenger | Research | Frigate | Yacht);
        Self { steel, outfit, machinery, deadweights, own }
    }

    /// A general cargo ship's share follows Ahmad's three ships. Any other is the middle of its range.
    pub fn steel(&self, kind: ShipType, dwt: &Figure, lightship: &Figure) -> Estimate {
        const KEY: &str = "lightship.steel_share";
        let stated = |share| Figure::stated(KEY, "s", Unit::Percent, share).source("source.type_tables");
        let usual = match (kind, dwt.value) {
            (GeneralCargo, ..5e3) => stated(62.0),
            (GeneralCargo, ..1e4) => formula!(KEY, "s", Percent, [dwt], 62.0 - 3.0 * (dwt - 5000.0) / 5000.0),
            (GeneralCargo, ..15e3) => formula!(KEY, "s", Percent, [dwt], 59.0 - 2.0 * (dwt - 10000.0) / 5000.0),
            (GeneralCargo, _) => stated(57.0),
            _ => stated(middle(self.steel)),
        };
        let weight = |key, s: Figure| {
            formula!(key, "W_s", Tonne, [s, lightship], s * lightship / 100.0).source("source.lightship_share")
        };
        let [least, most] = self.deadweights;
        Estimate {
            weight: weight("steel.share", usual)
                .warn_if(!self.own, || text!("lightship.borrowed"))
                .warn_if(self.own && !(least..=most).contains(&dwt.value), || {
                    text!("lightship.outside", least = (least, Unit::Tonne), most = (most, Unit::Tonne))
                }),
            range: Some([weight("steel.least", stated(self.steel[0])), weight("steel.most", stated(self.steel[1]))]),
        }
    }

    /// Outfit and machinery share what the steel leaves.
    pub fn rest(&self, lightship: &Figure, steel: &Figure) -> [Figure; 2] {
        let share =
            |key, symbol, range| Figure::stated(key, symbol, Unit::Percent, middle(range)).source("source.type_tables");
        let so = share("lightship.outfit_share", "s_o", self.outfit);
        let sm = share("lightship.machinery_share", "s_m", self.machinery);
        [
            formula!(
                "lightship.outfit",
                "W_o",
                Tonne,
                [lightship, steel, so, sm],
                (lightship - steel) * so / (so + sm)
            ),
            formula!(
                "lightship.machinery",
                "W_m",
                Tonne,
                [lightship, steel, so, sm],
                (lightship - steel) * sm / (so + sm)
            ),
        ]
        .map(|weight| weight.source("source.lightship_share"))
    }
}

pub fn machinery_from_power(mcr: &Figure) -> Figure {
    formula!("lightship.machinery_from_power", "W_m", Tonne, [mcr], 0.72 * pow(mcr, 0.78)).source("source.watson")
}

/// `None` for a type that has no published coefficient.
pub fn outfit_from_area(kind: ShipType, Size { l, b, .. }: &Size) -> Option<Figure> {
    let range = match kind {
        GeneralCargo | Coaster => [0.40, 0.45],
        Container => [0.34, 0.38],
        BulkCarrier | OreCarrier => [0.17, 0.25],
        Tanker | ProductTanker | ChemicalTanker => [0.17, 0.28],
        _ => return None,
    };
    let c = Figure::stated("lightship.outfit_factor", "c", Unit::TonnePerSquareMetre, middle(range));
    let c = c.source("source.type_tables").standing(Reading);
    Some(
        formula!("lightship.outfit_from_area", "W_o", Tonne, [c, l, b], c * l * b)
            .source("source.watson")
            .standing(Reading),
    )
}

/// A mass and its centre.
pub struct Group {
    pub mass: Figure,
    pub kg: Figure,
    pub lcg: Figure,
}

pub struct Lightship {
    /// Steel, outfit and machinery.
    pub groups: [Group; 3],
    pub whole: Group,
}

impl Lightship {
    pub fn new(mass: Figure, [ws, wo, wm]: [Figure; 3], Size { l, d, cb, .. }: &Size, plan: &Arrangement) -> Self {
        let own = |figure: Figure| figure.source("source.own_estimate").standing(Recalled);
        let zs =
            formula!("lightship.kg", "KG_s", Metre, [d, cb, l], 0.01 * d * (46.6 + 0.135 * (0.81 - cb) * sq(l / d)))
                .source("source.weight_centres");
        let zo = formula!("lightship.kg", "KG_o", Metre, [d, l], d + min(max(l / 100.0, 1.25), 2.5))
            .source("source.weight_centres");
        let zm = own(formula!("lightship.kg", "KG_m", Metre, [d], 0.42 * d));
        let along = |symbol, share: f64| own(formula!("lightship.lcg", symbol, Metre, [l, share], share * l));
        let (xs, xo, xm) =
            (along("LCG_s", plan.steel), along("LCG_o", plan.outfit), along("LCG_m", middle(plan.engines)));
        let centre = |key, symbol, [s, o, m]: [&Figure; 3]| {
            formula!(key, symbol, Metre, [ws, s, wo, o, wm, m, mass], (ws * s + wo * o + wm * m) / mass)
                .standing(Recalled)
        };
        let (kg, lcg) =
            (centre("lightship.kg", "KG", [&zs, &zo, &zm]), centre("lightship.lcg", "LCG", [&xs, &xo, &xm]));
        let groups = [(ws, zs, xs), (wo, zo, xo), (wm, zm, xm)].map(|(mass, kg, lcg)| Group { mass, kg, lcg });
        Self { groups, whole: Group { mass, kg, lcg } }
    }
}
