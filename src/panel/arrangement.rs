//! A panel of fixed width with 1 to 10 stiffeners of equal area, in four patterns of tees and I sections.

use serde::Serialize;

use super::duty::Duty;
use super::{Method, Panel, Plate};
use crate::locale::Unit;
use crate::profile::Scantlings;
use crate::working::{Check, Number, formula};

pub const MOST_STIFFENERS: usize = 10;

/// Plating is tried in steps of half a millimetre, from 3 mm to 60 mm.
const HALF_MILLIMETRES: std::ops::RangeInclusive<u32> = 6..=120;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Pattern {
    Tees,
    ISections,
    /// They alternate, and the first is a tee.
    TeesWithI,
    IWithTees,
}

impl Pattern {
    pub const ALL: [Self; 4] = [Self::Tees, Self::ISections, Self::TeesWithI, Self::IWithTees];

    pub fn is_tee(self, place: usize) -> bool {
        [true, false, place.is_multiple_of(2), !place.is_multiple_of(2)][self as usize]
    }
}

/// The tee and the I section that have this profile's area.
pub fn of_equal_area<N: Number>(profile: &Scantlings<N>) -> [Scantlings<N>; 2] {
    const THICKNESS: &str = "profile.flange_thickness";
    let [hw, tw] = profile.web.clone();
    let (web, [bf, tf]) = match (profile.flange.clone(), profile.foot.clone()) {
        (Some(flange), None) => ([hw, tw], flange),
        (Some([bf, tf]), Some([b0, t0])) => {
            let both = formula!(THICKNESS, "t_f", Millimetre, [tf, bf, b0, t0], tf + b0 * t0 / bf);
            ([hw, tw], [bf, both])
        }
        (None, _) => (
            [formula!("profile.web_height", "h_w", Millimetre, [hw], 0.75 * hw), tw.clone()],
            [formula!("profile.flange_width", "b_f", Millimetre, [hw], 0.25 * hw), tw],
        ),
    };
    let half = [bf.clone(), formula!(THICKNESS, "t_f", Millimetre, [tf], tf / 2.0)];
    let tee = Scantlings { web, flange: Some([bf, tf]), foot: None, one_sided: false };
    let (flange, foot) = (profile.flange.clone(), profile.foot.clone());
    let i = if foot.is_some() { (flange, foot) } else { (Some(half.clone()), Some(half)) };
    [tee.clone(), Scantlings { flange: i.0, foot: i.1, ..tee }]
}

/// What every arrangement shares. The panel gives the span, the steels and the stiffener's area.
pub struct Arranger<N> {
    pub panel: Panel<N>,
    pub width: N,
    pub method: Method,
    pub duty: Duty<N>,
}

pub struct Arrangement<N> {
    pub count: usize,
    pub pattern: Pattern,
    pub plate: Plate<N>,
    pub strength: N,
    /// For each metre along the ship.
    pub mass: N,
    pub checks: Vec<Check<N>>,
}

impl<N: Number> Arrangement<N> {
    pub fn passes(&self) -> bool {
        self.checks.iter().all(Check::passes)
    }

    /// The check with the least margin.
    pub fn governing(&self) -> Option<&Check<N>> {
        Check::tightest(&self.checks)
    }
}

impl<N: Number> Arranger<N> {
    fn plate(&self, count: usize, thickness: N) -> (N, Plate<N>) {
        let n = N::constant("panel.count", "n", Unit::Count, count as f64);
        let width = formula!("panel.spacing", "b", Millimetre, [w = self.width, n], w / (n + 1.0));
        (n, Plate { width, thickness, ..self.panel.plate.clone() })
    }

    /// Whether the flanges leave room between the stiffeners.
    pub fn fits(&self, count: usize) -> bool {
        let parts = of_equal_area(&self.panel.scantlings.map(N::value)).into_iter().flat_map(|it| [it.flange, it.foot]);
        parts.flatten().all(|[breadth, _]| breadth < self.width.value() / (count + 1) as f64)
    }

    /// Stiffeners of equal area share the load, so a mixed pattern has the mean of their strengths.
    pub fn arrange(&self, count: usize, pattern: Pattern, thickness: N) -> Arrangement<N> {
        let (n, plate) = self.plate(count, thickness);
        let [tee, i] = of_equal_area(&self.panel.scantlings)
            .map(|profile| Panel::of(plate.clone(), profile, self.panel.stiffener_yield.clone()));
        let tees = (0..count).filter(|place| pattern.is_tee(*place)).count();
        let nt = N::constant("panel.tee_count", "n_T", Unit::Count, tees as f64);
        let ft = formula!("panel.tee_strength", "F_T", Megapascal, [f = tee.strength(self.method)], f);
        let fi = formula!("panel.i_strength", "F_I", Megapascal, [f = i.strength(self.method)], f);
        let strength = formula!("panel.strength", "F_u", Megapascal, [n, nt, ft, fi], (nt * ft + (n - nt) * fi) / n);
        let it = formula!("panel.inertia", "I_T", Millimetre4, [i = tee.inertia(&plate.width)], i);
        let ii = formula!("panel.inertia", "I_I", Millimetre4, [i = i.inertia(&plate.width)], i);
        let inertia = formula!("panel.inertia", "I", Millimetre4, [n, nt, it, ii], (nt * it + (n - nt) * ii) / n);
        let area = &self.panel.properties.area;
        let overall = plate.stiffened_buckling(&self.width, &n, &inertia, area);
        let mass = formula! { "panel.mass", "m", KilogramPerMetre, [n, w = self.width, t = plate.thickness, a = *area],
            0.00785 * (w * t + n * a)
        };
        let mut checks = self.duty.panel_checks(&strength, &overall, &tee.mean_yield());
        checks.extend(self.duty.plating_checks(&plate));
        Arrangement { count, pattern, plate, strength, mass, checks }
    }

    /// The arrangement on the thinnest plating that passes. The panel's own thickness is among those tried.
    pub fn thinnest(&self, count: usize, pattern: Pattern) -> Option<Arrangement<N>> {
        let (panel, duty) = (self.panel.bare(), self.duty.bare());
        let bare = Arranger { panel, duty, width: self.width.value(), method: self.method };
        let mut tried: Vec<_> = HALF_MILLIMETRES.map(|half| f64::from(half) / 2.0).collect();
        tried.insert(tried.partition_point(|it| *it < bare.panel.plate.thickness), bare.panel.plate.thickness);
        let least = tried.into_iter().find(|&thickness| {
            bare.duty.plating_checks(&bare.plate(count, thickness).1).iter().all(Check::passes)
                && bare.arrange(count, pattern, thickness).passes()
        })?;
        Some(self.arrange(count, pattern, N::constant("panel.thinnest", "t", Unit::Millimetre, least)))
    }
}
