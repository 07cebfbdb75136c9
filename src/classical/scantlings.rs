//! Step 7: plate thicknesses, the spacing of longitudinals and their profiles, in millimetres.

use super::SOURCE;
use super::layout::{Bay, Kind, Layout, Member, total};
use crate::design::{Plate, Stiffeners};
use crate::locale::Unit;
use crate::profile::{Profile, Properties};
use crate::working::{Figure, Number, Outcome, Problem, Standing, formula};

pub struct Framing {
    pub yield_stress: Figure,
    pub youngs_modulus: Figure,
    pub stiffener_share: Figure,
    pub frame_spacing: Figure,
    pub max_spacing: Figure,
    /// The profiles on offer, lightest first.
    pub profiles: Vec<(Profile, Properties)>,
}

pub struct Scantling {
    pub kind: Kind,
    pub thickness: Figure,
    /// Of the member's widest panel.
    pub spacing: Figure,
    /// Between frames, in metres.
    pub span: Figure,
    /// None if no bay is wide enough to need a longitudinal.
    pub profile: Option<Profile>,
    /// The reduced thickness that these scantlings come to.
    pub reduced: Figure,
    widest_mm: f64,
}

/// A longitudinal with its attached plate: the centroid's height above the plate's inner face, and the inertia.
pub fn with_plate<N: Number>(own: &Properties<N>, b: N, t: N) -> [N; 2] {
    let (f, c, i) = (own.area.clone(), own.centroid.clone(), own.inertia.clone());
    let e = formula!("classical.beam_axis", "e", Millimetre, [f, c, b, t], (f * c - b * sq(t) / 2.0) / (f + b * t));
    let inertia = formula! { "classical.beam_inertia", "I", Millimetre4, [i, f, c, b, t, e],
        i + f * sq(c - e) + b * t * (sq(t) / 12.0 + sq(e + t / 2.0))
    };
    [e, inertia]
}

pub fn attached_plate<N: Number>(c: N, l: N) -> N {
    formula!("classical.attached", "b", Millimetre, [c, l], min(c, 1000.0 * l / 6.0)).source(SOURCE)
}

/// The stress at which plating buckles between longitudinals: 800 (100 t/c)² kgf/cm² when E is 2·10⁶ of them.
pub fn euler_stress(youngs_modulus: f64, thickness: f64, spacing: f64) -> f64 {
    4.0 * youngs_modulus * (thickness / spacing).powi(2)
}

fn panels(bay: &Bay, widest_mm: f64) -> f64 {
    (1000.0 * bay.width() / widest_mm - 1e-9).ceil().max(1.0)
}

impl Framing {
    /// `growth` thickens the plate, and the profile has at least `least_inertia`, both as the checks have asked.
    pub fn size(
        &self,
        (layout, member): (&Layout, &Member),
        [reduced, least]: [&Figure; 2],
        growth: f64,
        least_inertia: f64,
    ) -> Outcome<Scantling> {
        let (kind, sy, e) = (member.kind, self.yield_stress.clone(), self.youngs_modulus.clone());
        let width = total(&member.bays, Bay::width);
        let girders = layout.girder_thickness_mm * total(&member.girders, Bay::width) / width;
        let girders = Figure::stated("classical.girder_share", "δ_F", Unit::Millimetre, girders);
        let growth = Figure::stated("classical.growth", "k_t", Unit::Ratio, growth);
        let needed = formula! { "classical.needed_thickness", "t_req", Millimetre,
            [growth, share = self.stiffener_share, reduced = *reduced, girders, least = *least],
            growth * max((1.0 - share) * reduced - girders, least)
        };
        let rounded = (2.0 * needed.value - 1e-9).ceil() / 2.0;
        let t = Figure::found(("classical.thickness", "t", Unit::Millimetre), rounded, "t >= x", &[("x", &needed)]);

        let stringer = kind == Kind::Stringer;
        let stable = formula! { "classical.stable_spacing", "c_E", Millimetre,
            [t, e, sy, k = if stringer { 1.0 } else { 0.4 }], 2.0 * t * sqrt(e / (k * sy))
        };
        let stable = stable.source(SOURCE).standing(if stringer { Standing::Corrected } else { Standing::Published });
        let mut widest_mm = stable.value.min(1000.0 * self.max_spacing.value);
        if kind == Kind::Bottom {
            // Step 9 needs a longitudinal between each two girders.
            widest_mm = widest_mm.min(600.0 * member.bays[0].width());
        }
        let spacing = member.bays.iter().map(|bay| 1000.0 * bay.width() / panels(bay, widest_mm)).fold(0.0, f64::max);
        let limits = [("stable", &stable), ("widest", &self.max_spacing)];
        let name = ("classical.spacing", "c", Unit::Millimetre);
        let c = Figure::found(name, spacing, "c <= min(stable, 1000 * widest)", &limits).source(SOURCE);

        let mut span = self.frame_spacing.clone();
        if kind.in_bottom() {
            span = formula!("classical.bottom_frames", "l", Metre, [span], span / 2.0).source(SOURCE);
        }
        let count = total(&member.bays, |bay| panels(bay, widest_mm) - 1.0);
        let profile = (count > 0.0).then(|| self.lightest(t.value, c.value, span.value, least_inertia)).transpose()?;
        let reduced = match profile {
            Some(profile) => formula! { "classical.reduced_built", "δ", Millimetre,
                [t, count, f = profile.properties::<Figure>().area, w = 1000.0 * width, girders],
                t + count * f / w + girders
            },
            None => formula!("classical.reduced_built", "δ", Millimetre, [t, girders], t + girders),
        };
        Ok(Scantling { kind, thickness: t.source(SOURCE), spacing: c, span, profile, reduced, widest_mm })
    }

    fn lightest(&self, t: f64, c: f64, l: f64, least_inertia: f64) -> Outcome<Profile> {
        let (sy, e) = (self.yield_stress.value, self.youngs_modulus.value);
        let serves = |own: &Properties| own.inertia >= least_inertia && column_stress(own, [t, c, l, e]) >= 2.5 * sy;
        let found = self.profiles.iter().find(|(_, own)| serves(own)).map(|(profile, _)| *profile);
        found.ok_or_else(|| Problem::at("/classical/frame_spacing_m", "classical.no_profile"))
    }
}

/// The Euler stress of a longitudinal as a column, which must reach 2.5 times yield.
pub fn column_stress<N: Number>(own: &Properties<N>, [t, c, l, e]: [N; 4]) -> N {
    let [_, i] = with_plate(own, attached_plate(c.clone(), l.clone()), t.clone());
    let stress = formula! { "classical.column_stress", "σ_E", Megapascal, [e, i, f = own.area, c, t, l],
        sq(PI) * e * i / ((f + c * t) * sq(1000.0 * l))
    };
    stress.source(SOURCE)
}

impl Scantling {
    /// The member's plates and girders, each named by its catalogue key.
    pub fn plates(&self, layout: &Layout, member: &Member) -> Vec<Plate> {
        let plate = |bay: &Bay, name: &str, thickness_mm| Plate {
            name: Some(name.to_owned()),
            from_m: bay.0.map(|at| (1e6 * at).round() / 1e6),
            to_m: bay.1.map(|at| (1e6 * at).round() / 1e6),
            thickness_mm,
            frame_spacing_m: self.kind.in_bottom().then_some(self.span.value),
            ..Plate::default()
        };
        let stiffened = member.bays.iter().map(|bay| {
            let count = panels(bay, self.widest_mm) as u32 - 1;
            let profile = self.profile.filter(|_| count > 0).map(|profile| profile.to_string());
            let stiffeners =
                profile.map(|name| Stiffeners { count: Some(count), profile: Some(name), ..Stiffeners::default() });
            Plate { stiffeners, ..plate(bay, self.kind.key(), self.thickness.value) }
        });
        let girders =
            member.girders.iter().map(|bay| plate(bay, "classical.member.girder", layout.girder_thickness_mm));
        stiffened.chain(girders).collect()
    }
}
