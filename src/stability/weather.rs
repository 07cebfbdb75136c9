//! The severe wind and rolling criterion: 2008 IS Code, Part A, 2.3.

use serde::Serialize;

use super::characteristics::{Immersions, angle};
use super::levers::Levers;
use crate::locale::{Unit, text};
use crate::working::{Check, Figure, GRAVITY, Number, Standing, formula};

const SOURCE: &str = "source.is_code_weather";

/// Tables 2.3.4-1 to 2.3.4-4, as arguments and values.
type Table = (&'static [f64], &'static [f64]);
const X1: Table = (
    &[2.4, 2.5, 2.6, 2.7, 2.8, 2.9, 3.0, 3.1, 3.2, 3.4, 3.5],
    &[1.0, 0.98, 0.96, 0.95, 0.93, 0.91, 0.90, 0.88, 0.86, 0.82, 0.80],
);
const X2: Table = (&[0.45, 0.50, 0.55, 0.60, 0.65, 0.70], &[0.75, 0.82, 0.89, 0.95, 0.97, 1.0]);
const K: Table = (&[0.0, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0], &[1.0, 0.98, 0.95, 0.88, 0.79, 0.74, 0.72, 0.70]);
const S: Table =
    (&[6.0, 7.0, 8.0, 12.0, 14.0, 16.0, 18.0, 20.0], &[0.100, 0.098, 0.093, 0.065, 0.053, 0.044, 0.038, 0.035]);

/// Interpolates along a straight line, and keeps the end value beyond either end.
fn look_up(key: &'static str, symbol: &'static str, (arguments, values): Table, x: &Figure) -> Figure {
    let at = arguments.partition_point(|argument| *argument < x.value).clamp(1, arguments.len() - 1);
    let (x0, x1, y0, y1) = (arguments[at - 1], arguments[at], values[at - 1], values[at]);
    if (x0..=x1).contains(&x.value) {
        formula!(key, symbol, Ratio, [x, x0, x1, y0, y1], y0 + (y1 - y0) * (x - x0) / (x1 - x0))
    } else {
        Figure::found((key, symbol, Unit::Ratio), if x.value < x0 { y0 } else { y1 }, "table(x)", &[("x", x)])
    }
    .source(SOURCE)
}

/// What the criterion needs of a ship at one draught, whatever its KG.
#[derive(Debug, Clone)]
pub struct Exposure {
    pub area: Figure,
    /// From the centre of the windage to the centre of the underwater profile.
    pub lever: Figure,
    pub mass: Figure,
    pub waterline_length: Figure,
    pub breadth: Figure,
    pub draught: Figure,
    pub block: Figure,
    /// `None` for sharp bilges.
    pub bilge_keel_area: Option<Figure>,
}

/// What is absent could not be reached, and the ship then fails.
#[derive(Debug, Clone, Serialize)]
pub struct Weather {
    pub steady_lever_m: Figure,
    pub gust_lever_m: Figure,
    pub steady_heel_deg: Option<Figure>,
    pub roll_period_s: Option<Figure>,
    pub roll_deg: Option<Figure>,
    #[serde(flatten)]
    pub gust: Option<Gust>,
}

/// The balance of energy when a gust strikes the ship at the end of its roll to windward.
#[derive(Debug, Clone, Serialize)]
pub struct Gust {
    pub windward_heel_deg: Figure,
    pub gust_heel_deg: Figure,
    pub end_heel_deg: Figure,
    pub area_a_m_rad: Figure,
    pub area_b_m_rad: Figure,
}

impl Exposure {
    /// The period and the amplitude of the roll.
    fn roll(&self, kg: &Figure, gm: &Figure) -> (Figure, Figure) {
        let Self { waterline_length: l, breadth: b, draught: t, .. } = self;
        let ratio = formula!("weather.breadth_ratio", "β", Ratio, [b, t], b / t);
        let c = formula!("weather.c", "C", Ratio, [b, t, l], 0.373 + 0.023 * b / t - 0.043 * l / 100.0).source(SOURCE);
        let period = formula!("weather.period", "T_φ", Second, [c, b, gm], 2.0 * c * b / sqrt(gm)).source(SOURCE);
        let r = formula!("weather.r", "r", Ratio, [kg, t], max(0.73 + 0.6 * (kg - t) / t, 0.0)).source(SOURCE);
        let k = match &self.bilge_keel_area {
            Some(a) => {
                let share = formula!("weather.keel_share", "a_k", Ratio, [a, l, b], 100.0 * a / (l * b));
                look_up("weather.k", "k", K, &share)
            }
            None => Figure::stated("weather.k", "k", Unit::Ratio, 0.7).source(SOURCE),
        };
        let (x1, x2) = (look_up("weather.x1", "X_1", X1, &ratio), look_up("weather.x2", "X_2", X2, &self.block));
        let s = look_up("weather.s", "s", S, &period);
        let height = kg.value / t.value - 1.0;
        let roll = formula!("weather.roll", "φ_1", Degree, [k, x1, x2, r, s], 109.0 * k * x1 * x2 * sqrt(r * s))
            .source(SOURCE)
            .warn_if(ratio.value >= 3.5, || text!("weather.too_broad", ratio = &ratio))
            .warn_if(!(-0.3..=0.5).contains(&height), || text!("weather.kg_outside", ratio = (height, Unit::Ratio)))
            .warn_if(period.value >= 20.0, || text!("weather.too_slow", period = &period));
        (period, roll)
    }
}

impl Weather {
    pub fn new(levers: Levers, immersions: &Immersions, ship: &Exposure, kg: &Figure, gm: &Figure) -> Self {
        let (a, z, mass, g) = (&ship.area, &ship.lever, &ship.mass, GRAVITY);
        let steady =
            formula!("weather.steady_lever", "l_w1", Metre, [a, z, mass, g], 504.0 * a * z / (1000.0 * g * mass))
                .source(SOURCE);
        let gust_lever = formula!("weather.gust_lever", "l_w2", Metre, [steady], 1.5 * steady).source(SOURCE);
        let heel = levers.rest(steady.value);
        let heel = heel.map(|heel| angle("weather.steady_heel", "φ_0", heel, "GZ(phi_0) = l", &[("l", &steady)]));
        let (period, roll) = (gm.value > 0.0).then(|| ship.roll(kg, gm)).unzip();
        let gust = heel.as_ref().zip(roll.as_ref());
        Self {
            gust: gust.and_then(|(heel, roll)| Gust::new(levers, immersions, &gust_lever, heel, roll)),
            steady_lever_m: steady,
            gust_lever_m: gust_lever,
            steady_heel_deg: heel,
            roll_period_s: period,
            roll_deg: roll,
        }
    }

    pub fn checks(&self, immersions: &Immersions) -> Vec<Check> {
        let most = match &immersions.deck_edge_deg {
            Some(d) => {
                formula!("criteria.limit", "φ_lim", Degree, [d], min(16.0, 0.8 * d)).standing(Standing::Recalled)
            }
            None => Figure::stated("criteria.limit", "φ_lim", Unit::Degree, 16.0),
        };
        let heel = self.steady_heel_deg.iter();
        let heel = heel.map(|heel| Check::at_most("weather.steady_heel", heel, &most.clone().source(SOURCE)));
        let areas = self
            .gust
            .iter()
            .map(|gust| Check::at_least("weather.weather_areas", &gust.area_b_m_rad, &gust.area_a_m_rad));
        heel.chain(areas).collect()
    }
}

impl Gust {
    fn new(levers: Levers, immersions: &Immersions, lever: &Figure, steady: &Figure, roll: &Figure) -> Option<Self> {
        let windward = formula!("weather.windward_heel", "φ_w", Degree, [steady, roll], steady - roll);
        let first = angle("weather.gust_heel", "φ_g", levers.rest(lever.value)?, "GZ(phi_g) = l", &[("l", lever)]);
        let second = levers.second_intercept(lever.value, first.value);
        let second =
            second.map(|heel| angle("weather.second_intercept", "φ_c", heel, "GZ(phi_c) = l", &[("l", lever)]));
        let end = match (&second, &immersions.flooding_deg) {
            (Some(c), Some(f)) => formula!("weather.end_heel", "φ_2", Degree, [c, f], min(50.0, min(c, f))),
            (Some(x), None) | (None, Some(x)) => formula!("weather.end_heel", "φ_2", Degree, [x], min(50.0, x)),
            (None, None) => Figure::stated("weather.end_heel", "φ_2", Unit::Degree, 50.0),
        };
        let area = |key, symbol, sign: f64, notation, from: &Figure, to: &Figure| {
            let (start, stop) = (from.value, to.value.max(from.value));
            let above = levers.area(start, stop)? - lever.value * (stop - start).to_radians();
            let inputs = [("l", lever), ("a", from), ("b", to)];
            Some(Figure::found((key, symbol, Unit::MetreRadian), sign * above, notation, &inputs).source(SOURCE))
        };
        Some(Self {
            area_a_m_rad: area("weather.area_a", "a", -1.0, "integral(l - GZ, phi, a, b)", &windward, &first)?,
            area_b_m_rad: area("weather.area_b", "b", 1.0, "integral(GZ - l, phi, a, b)", &first, &end)?,
            windward_heel_deg: windward,
            gust_heel_deg: first,
            end_heel_deg: end.source(SOURCE),
        })
    }
}
