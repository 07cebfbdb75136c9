//! The characteristic values of a GZ curve towards one side. Angles are measured from upright towards that side.

use serde::Serialize;

use super::levers::{Levers, NO_LEVER};
use crate::hull::{Outline, Vec3, vec3};
use crate::locale::Unit::{Degree, Metre, MetreRadian};
use crate::working::{Figure, Number, formula};

const SOURCE: &str = "source.gz_curve";

/// The heels at which the deck edge and the first opening go under. They do not depend on KG.
#[derive(Debug, Clone, Serialize)]
pub struct Immersions {
    pub deck_edge_deg: Option<Figure>,
    pub flooding_deg: Option<Figure>,
}

#[derive(Debug, Clone, Serialize)]
pub struct Characteristics {
    /// The heel at rest, from weight off the centreline.
    pub list_deg: Option<Figure>,
    /// The heel at rest, from a negative GM.
    pub loll_deg: Option<Figure>,
    pub gz_max_m: Figure,
    pub gz_max_deg: Figure,
    pub vanishing_deg: Option<Figure>,
    pub range_deg: Option<Figure>,
    pub area_0_30_m_rad: Figure,
    pub area_0_40_m_rad: Figure,
    pub area_30_40_m_rad: Figure,
    pub gz_beyond_30_m: Figure,
    /// Where the last two areas end.
    #[serde(skip)]
    pub areas_end: Figure,
}

pub(super) fn angle(
    key: &'static str,
    symbol: &'static str,
    heel: f64,
    equation: &'static str,
    inputs: &[(&'static str, &Figure)],
) -> Figure {
    Figure::found((key, symbol, Degree), heel, equation, inputs).source(SOURCE)
}

/// The area under the curve from upright to a heel.
pub fn dynamic_lever(heel: &Figure, area: f64) -> Figure {
    let name = ("criteria.dynamic_lever", "l_d", MetreRadian);
    Figure::found(name, area, "integral(GZ, phi, 0, end)", &[("end", heel)]).source("source.moseley")
}

/// The deck edge of the section at `x`, on the side that goes down: the corner that stands furthest up and out, within
/// the outer tenth of the breadth.
pub fn deck_edge(section: &[Outline], x: f64, side: f64) -> Option<Vec3> {
    let outward = || section.iter().flatten().map(|&[y, z]| (-side * y, z));
    let (least, most) = (outward().map(|it| it.0).reduce(f64::min)?, outward().map(|it| it.0).reduce(f64::max)?);
    let at_side = outward().filter(|(out, _)| most - out <= 0.1 * (most - least));
    at_side.max_by(|a, b| (a.0 + a.1).total_cmp(&(b.0 + b.1))).map(|(out, z)| vec3(x, -side * out, z))
}

impl Immersions {
    pub fn new(levers: Levers, deck_edge: Option<Vec3>, openings: &[Vec3]) -> Self {
        let (deck_edge, flooding) = (levers.immersion(deck_edge.as_slice()), levers.immersion(openings));
        Self {
            deck_edge_deg: deck_edge.map(|heel| angle("criteria.deck_edge", "φ_d", heel, "h_deck(phi_d) = 0", &[])),
            flooding_deg: flooding
                .map(|heel| angle("criteria.flooding", "φ_f", heel, "min(h_opening(phi_f)) = 0", &[])),
        }
    }
}

impl Characteristics {
    /// `None` if the curve has a gap within the heels that the criteria need.
    pub fn new(levers: Levers, immersions: &Immersions, gm: &Figure) -> Option<Self> {
        let rest = levers.rest(0.0);
        let vanishing = rest.and_then(|rest| levers.second_intercept(0.0, rest));
        // A ship that has no position of rest is searched only to its beam ends.
        let end = vanishing.unwrap_or(if rest.is_some() { 180.0 } else { 90.0 });
        let (peak_heel, peak) = levers.greatest(0.0, end.max(0.0))?;
        let flooding = immersions.flooding_deg.as_ref();
        let last = flooding.map_or(end, |flooding| flooding.value.min(end)).max(30.0);
        let beyond_30 = if (30.0..=last).contains(&peak_heel) { peak } else { levers.greatest(30.0, last)?.1 };

        let lolls = gm.value < 0.0 && levers.lever(0.0)?.abs() < NO_LEVER;
        let (key, symbol) = if lolls { ("criteria.loll", "φ_e") } else { ("criteria.list", "φ_e") };
        let rest = rest.map(|heel| angle(key, symbol, heel, "GZ(phi_e) = 0", &[]));
        let vanishing = vanishing.map(|heel| angle("criteria.vanishing", "φ_v", heel, "GZ(phi_v) = 0", &[]));
        let range = |(v, e): (&Figure, &Figure)| formula!("criteria.range", "R", Degree, [v, e], v - e);
        let gz_max_deg = angle("criteria.gz_max_heel", "φ_m", peak_heel, "GZ(phi_m) = max(GZ)", &[]);

        let stated = |heel| Figure::stated("criteria.stated_heel", "", Degree, heel);
        let areas_end = match flooding {
            Some(f) => formula!("criteria.areas_end", "φ_u", Degree, [f], min(40.0, f)),
            None => stated(40.0),
        };
        let area = |key, symbol, from: f64, to: &Figure| {
            let (value, limits) = (levers.area(from, to.value)?, [("a", &stated(from)), ("b", to)]);
            Some(
                Figure::found((key, symbol, MetreRadian), value, "integral(GZ, phi, a, b)", &limits)
                    .source("source.moseley"),
            )
        };
        let lever = |key, symbol, value, notation, inputs: &[(&'static str, &Figure)]| {
            Figure::found((key, symbol, Metre), value, notation, inputs).source(SOURCE)
        };
        Some(Self {
            area_0_30_m_rad: area("criteria.area_0_30", "A_30", 0.0, &stated(30.0))?,
            area_0_40_m_rad: area("criteria.area_0_40", "A_40", 0.0, &areas_end)?,
            area_30_40_m_rad: area("criteria.area_30_40", "A_30_40", areas_end.value.min(30.0), &areas_end)?,
            gz_beyond_30_m: lever(
                "criteria.gz_beyond_30",
                "GZ_30",
                beyond_30,
                "max(GZ(phi >= a))",
                &[("a", &stated(30.0))],
            ),
            gz_max_m: lever("criteria.gz_max", "GZ_max", peak, "GZ(m)", &[("m", &gz_max_deg)]),
            range_deg: vanishing.as_ref().zip(rest.as_ref()).map(range),
            list_deg: rest.clone().filter(|_| !lolls),
            loll_deg: rest.filter(|_| lolls),
            vanishing_deg: vanishing,
            gz_max_deg,
            areas_end,
        })
    }

    /// The list or the loll. A ship with neither capsizes.
    pub fn rest(&self) -> Option<&Figure> {
        self.list_deg.as_ref().or(self.loll_deg.as_ref())
    }
}
