//! What five more stiffeners on a bottom would weigh, and what they would give.

use super::cost::bar_weight;
use super::{Exposure, Geometry, Strake, Table};
use crate::locale::Unit;
use crate::panel::{Curve, Edges, Panel, Plate, critical_stress};
use crate::profile::{Profile, Shape};
use crate::working::{Figure, Number, formula};

const COUNT: f64 = 5.0;
const BEAM: &str = "source.beam_theory";

/// The thicknesses of the webs that are compared, in mm.
pub const WEBS: [f64; 4] = [10.0, 12.0, 15.0, 20.0];

/// The angles and then the flat bars, each by web thickness and then by size.
pub fn profiles() -> [Vec<Profile>; 2] {
    let bar = |height, t| Profile { shape: Shape::FlatBar, web: [height, t], flange: [0.0; 2], foot: [0.0; 2] };
    let angle = |width, t| Profile { shape: Shape::Angle, flange: [width, 15.0], ..bar(300.0, t) };
    [
        WEBS.map(|t| [80.0, 100.0, 200.0, 300.0].map(|width| angle(width, t))).concat(),
        WEBS.map(|t| [120.0, 200.0, 250.0, 300.0, 400.0].map(|height| bar(height, t))).concat(),
    ]
}

/// The plating that takes the stiffeners, in its section.
pub struct Bottom<'a> {
    pub strake: &'a Strake,
    /// They hang from an inner bottom, and stand on the outer.
    pub inner: bool,
    pub table: &'a Table,
    pub keel: f64,
    pub deck: Figure,
    pub youngs_modulus: f64,
}

/// Five stiffeners of one profile. The gains are for each kg/m of their weight.
pub struct Candidate {
    pub profile: Profile,
    pub weight: Figure,
    pub area: Figure,
    pub height: Figure,
    pub first_moment: Figure,
    pub second_moment: Figure,
    pub keel_gain: Figure,
    pub deck_gain: Figure,
    /// It needs a frame spacing.
    pub panel_gain: Option<Figure>,
}

impl Geometry {
    /// The widest flat and nearly level plate in such a place.
    pub fn widest(&self, exposures: &[Exposure], place: Exposure) -> Option<&Strake> {
        let level = self.strakes.iter().filter(|it| it.radius.is_none() && it.direction()[1].abs() < 0.25);
        level.filter(|it| exposures[it.index] == place).max_by(|a, b| a.width().total_cmp(&b.width()))
    }
}

impl Bottom<'_> {
    pub fn with(&self, profile: Profile) -> Candidate {
        let (own, n) = (profile.properties::<Figure>(), Figure::stated("comparison.count", "n", Unit::Count, COUNT));
        let weight = bar_weight(&n, &own.area).renamed("comparison.weight", "W");
        let area = formula!("comparison.area", "a", SquareCentimetre, [n, area = own.area], n * area / 100.0);
        let z = Figure::stated("comparison.plate_height", "z_p", Unit::Metre, self.strake.at(0.5)[1] - self.keel);
        let height = if self.inner {
            formula!("comparison.height", "h", Metre, [z, c = own.centroid], z - c / 1000.0)
        } else {
            formula!("comparison.height", "h", Metre, [z, c = own.centroid], z + c / 1000.0)
        };
        let first_moment = formula!("comparison.first", "S", SquareCentimetreMetre, [area, height], area * height);
        let second_moment =
            formula!("comparison.second", "J", SquareCentimetreSquareMetre, [area, height], area * sq(height));

        let Table { area: whole, neutral_axis: na, inertia: i, .. } = self.table;
        let keel = Figure::stated("section.keel_height", "z_K", Unit::Metre, self.keel);
        let lever = formula!("comparison.lever", "d", Metre, [keel, height, na = *na], keel + height - na);
        let shift = formula! { "comparison.shift", "δ", Metre, [area, lever, whole = *whole],
            area * lever / (1e4 * whole + area)
        };
        let inertia = formula! { "comparison.inertia", "I′", Metre4, [i = *i, whole = *whole, shift, lever, n, own = own.inertia],
            i + whole * shift * lever + n * own / 1e12
        };
        let gain = |key, z: &Figure| {
            let gain = formula! { key, "ΔZ", ModulusPerWeight, [inertia, z = *z, na = *na, shift, i = *i, weight],
                1e6 * (inertia / abs(z - na - shift) - i / abs(z - na)) / weight
            };
            gain.source(BEAM)
        };
        let (keel_gain, deck_gain) = (gain("comparison.keel_gain", &keel), gain("comparison.deck_gain", &self.deck));
        let panel_gain = self.panel_gain(&profile, &n, [&own.area, &weight]);
        Candidate { profile, weight, area, height, first_moment, second_moment, keel_gain, deck_gain, panel_gain }
    }

    /// On a panel six of the plate's own spacings wide, or on the whole plate if it is bare.
    fn panel_gain(&self, profile: &Profile, n: &Figure, [area, weight]: [&Figure; 2]) -> Option<Figure> {
        let Strake { thickness_mm: thickness, yield_mpa: yield_stress, .. } = *self.strake;
        let spaces = self.strake.stiffening.map_or(COUNT, |it| it.count as f64) + 1.0;
        let (width, span) = (1000.0 * self.strake.width() / spaces, 1000.0 * self.strake.frame_spacing?);
        let plate = Plate { width, thickness, span, yield_stress, youngs_modulus: self.youngs_modulus };
        let bare = Plate { width: (COUNT + 1.0) * width, ..plate }.recorded::<Figure>();
        let one = |key, symbol| Figure::stated(key, symbol, Unit::Ratio, 1.0);
        let elastic =
            bare.elastic_stress(Edges::Both, &one("panel.stress_ratio", "ψ"), &one("panel.frame_factor", "c"));
        let bare = critical_stress(&elastic, &bare.yield_stress);

        let quick = Panel::<f64>::new(&plate, profile, yield_stress);
        let peak = Curve::of(yield_stress, |strain| quick.shortened(&strain)).peak_strain;
        let panel = Panel::<Figure>::new(&plate, profile, yield_stress);
        let ultimate = panel.shortened(&Figure::stated("panel.strain", "ε", Unit::Ratio, peak)).0;
        let gain = formula! { "comparison.panel_gain", "ΔP", ForcePerWeight,
            [n = *n, ultimate = ultimate.renamed("panel.ultimate", "σ_u"), a = *area, ap = panel.plate_area(), bare, w = *weight],
            n * (ultimate * (a + ap) - bare * ap) / (1000.0 * w)
        };
        Some(gain.source("source.definition"))
    }
}
