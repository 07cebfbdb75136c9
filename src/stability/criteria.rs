//! A ship held against the 2008 IS Code, Part A, on both sides, and the highest KG at which it passes.

use super::characteristics::{Characteristics, Immersions};
use super::levers::Levers;
use super::root::root;
use super::weather::{Exposure, Weather};
use crate::locale::Unit;
use crate::working::{Check, Figure, Number, formula};

const SOURCE: &str = "source.is_code_general";
const LEAST_GM: f64 = 0.15;
/// Two sides whose areas differ by less than this many metre-radians are equally good, as are those of a
/// symmetric hull that is not meshed symmetrically.
const SAME_AREA: f64 = 1e-3;
/// The limiting KG is found to this many metres.
const KG_TOLERANCE: f64 = 1e-6;
/// The search for a KG that passes goes down to the keel in this many steps, each longer than the last.
const DESCENT: u32 = 12;

/// A floating ship, ready to be judged.
pub struct Candidate<'a> {
    /// Starboard, then port unless it is the mirror image.
    pub sides: Vec<(Levers<'a>, Immersions)>,
    pub exposure: Option<Exposure>,
    pub kg: Figure,
    pub gm: Figure,
    /// The upright trim in degrees.
    pub trim: f64,
    /// The height of the hull's lowest point.
    pub keel: f64,
}

/// What is found towards one side.
#[derive(Debug, Clone)]
pub struct Findings {
    /// 1 for starboard and −1 for port.
    pub side: f64,
    pub immersions: Immersions,
    pub curve: Characteristics,
    pub weather: Option<Weather>,
}

#[derive(Debug, Clone)]
pub struct Verdict {
    /// Towards the side with less area to 40° or flooding, or else the side that floods first.
    pub worse: Findings,
    /// Each check is that of the side on which it has less margin.
    pub general: Vec<Check>,
    pub weather: Vec<Check>,
    /// The weather criterion applies, and on some side it has no areas to compare.
    pub overwhelmed: bool,
    pub symmetric: bool,
}

#[derive(Debug, Clone)]
pub struct LimitingKg {
    pub kg: Figure,
    /// The key of the criterion that fails first as G rises further.
    pub governing: &'static str,
}

/// The general criteria, 2.2.
fn general_checks(curve: &Characteristics, gm: &Figure) -> Vec<Check> {
    let at_least = |key, value: &Figure, limit| {
        Check::at_least(key, value, &Figure::stated("criteria.limit", "lim", value.unit, limit).source(SOURCE))
    };
    vec![
        at_least("criteria.area_0_30", &curve.area_0_30_m_rad, 0.055),
        at_least("criteria.area_0_40", &curve.area_0_40_m_rad, 0.090),
        at_least("criteria.area_30_40", &curve.area_30_40_m_rad, 0.030),
        at_least("criteria.gz_beyond_30", &curve.gz_beyond_30_m, 0.20),
        at_least("criteria.gz_max_heel", &curve.gz_max_deg, 25.0),
        at_least("stability.gm", gm, LEAST_GM),
    ]
}

fn keep_worse(kept: &mut Vec<Check>, checks: Vec<Check>) {
    for check in checks {
        match kept.iter_mut().find(|known| known.key == check.key) {
            Some(known) if check.margin_percent() < known.margin_percent() => *known = check,
            Some(_) => {}
            None => kept.push(check),
        }
    }
}

impl Findings {
    fn is_worse_than(&self, other: &Self) -> bool {
        let more_area = self.curve.area_0_40_m_rad.value - other.curve.area_0_40_m_rad.value;
        let flooding = |side: &Self| side.immersions.flooding_deg.as_ref().map_or(f64::INFINITY, |heel| heel.value);
        if more_area.abs() < SAME_AREA { flooding(self) < flooding(other) - 0.1 } else { more_area < 0.0 }
    }
}

impl Verdict {
    pub fn checks(&self) -> impl Iterator<Item = &Check> {
        self.general.iter().chain(&self.weather)
    }

    pub fn passes(&self) -> bool {
        !self.overwhelmed && self.checks().all(Check::passes)
    }

    /// The criterion with the least margin, and that margin in per cent.
    fn tightest(&self) -> Option<(&'static str, f64)> {
        let margins = self.checks().map(|check| (check.key, check.margin_percent()));
        margins.chain(self.overwhelmed.then_some(("weather.weather_areas", -100.0))).min_by(|a, b| a.1.total_cmp(&b.1))
    }
}

impl Candidate<'_> {
    /// `None` if the curve has a gap within the heels that the criteria need.
    pub fn verdict(&self) -> Option<Verdict> {
        self.judge(&self.kg, &self.gm)
    }

    fn judge(&self, kg: &Figure, gm: &Figure) -> Option<Verdict> {
        let (mut worse, mut general, mut weather, mut overwhelmed) = (None, Vec::new(), Vec::new(), false);
        for (levers, immersions) in &self.sides {
            let levers = levers.raised(kg.value - self.kg.value);
            let found = Findings {
                side: levers.side,
                immersions: immersions.clone(),
                curve: Characteristics::new(levers, immersions, gm)?,
                weather: self.exposure.as_ref().map(|ship| Weather::new(levers, immersions, ship, kg, gm)),
            };
            keep_worse(&mut general, general_checks(&found.curve, gm));
            if let Some(wind) = &found.weather {
                keep_worse(&mut weather, wind.checks(immersions));
                overwhelmed |= wind.gust.is_none();
            }
            if worse.as_ref().is_none_or(|worse| found.is_worse_than(worse)) {
                worse = Some(found);
            }
        }
        Some(Verdict { worse: worse?, general, weather, overwhelmed, symmetric: self.sides.len() == 1 })
    }

    /// The highest KG that passes every criterion, with the ship's trim at each heel held. `None` if no KG above the
    /// keel passes.
    pub fn limiting_kg(&self) -> Option<LimitingKg> {
        let slant = libm::cos(self.trim.to_radians());
        let tightest = |kg: f64| {
            let gm = self.gm.value - (kg - self.kg.value) / slant;
            self.judge(&kg.figure(), &gm.figure())?.tightest()
        };
        // No KG can pass above the one that leaves the least GM.
        let highest = self.kg.value + (self.gm.value - LEAST_GM) * slant - KG_TOLERANCE;
        let mut failing = None;
        for step in 0..=DESCENT {
            let kg = highest - (highest - self.keel).max(0.0) * (f64::from(step) / f64::from(DESCENT)).powi(2);
            let (_, margin) = tightest(kg)?;
            if margin < 0.0 {
                failing = Some((kg, margin));
                continue;
            }
            let Some(failing) = failing else { return Some(LimitingKg::new(kg, "stability.gm")) };
            let limit = root((kg, margin), failing, KG_TOLERANCE, &|kg| Some(tightest(kg)?.1))?;
            return Some(LimitingKg::new(limit - KG_TOLERANCE, tightest(limit + KG_TOLERANCE)?.0));
        }
        None
    }
}

impl LimitingKg {
    fn new(kg: f64, governing: &'static str) -> Self {
        let name = ("criteria.limiting_kg", "KG_max", Unit::Metre);
        Self { kg: Figure::found(name, kg, "min(m(KG_max)) = 0", &[]).source("source.is_code"), governing }
    }

    /// How far G may still rise.
    pub fn reserve(&self, kg: &Figure) -> Figure {
        formula!("criteria.kg_reserve", "δKG", Metre, [limit = self.kg, kg], limit - kg)
    }
}
