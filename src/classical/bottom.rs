//! Step 9: hull bending summed with the bending of the bottom's girders and longitudinals. Tension is positive.

use super::layout::Arrangement;
use super::scantlings::{Scantling, attached_plate, with_plate};
use super::{Pair, SOURCE};
use crate::locale::Unit;
use crate::profile::Profile;
use crate::section::Table;
use crate::working::{Figure, GRAVITY, Number, formula};

/// A clamped beam's moment is q l² over this. Where it is positive, the face that the sea presses on is stretched.
const PLACES: [(&str, f64); 2] = [("classical.support", 12.0), ("classical.mid_span", -24.0)];
const SEAS: [&str; 2] = ["classical.crest", "classical.trough"];

/// The stresses at one fibre.
pub struct Sum {
    /// The keys of the sea, the place along the span and the fibre.
    pub case: [&'static str; 3],
    /// From the hull, the girder and, in a longitudinal, its own bending.
    pub parts: Vec<Figure>,
    pub total: Figure,
}

pub fn pressures([rho, t, k, h, cargo]: [Figure; 5]) -> Pair {
    let g = GRAVITY;
    [
        formula!(
            "classical.pressure_crest",
            "p",
            Kilopascal,
            [rho, g, t, k, h, cargo],
            rho * g * (t + k * h / 2.0) - cargo
        ),
        formula! { "classical.pressure_trough", "p", Kilopascal, [rho, g, t, k, h, cargo],
            rho * g * max(t - k * h / 2.0, 0.0) - cargo
        },
    ]
    .map(|pressure| pressure.source(SOURCE))
}

/// The greatest magnitude among the sums.
pub fn greatest(sums: &[Sum]) -> Figure {
    let worst = sums.iter().map(|sum| &sum.total).max_by(|a, b| a.value.abs().total_cmp(&b.value.abs()));
    formula!(
        "classical.greatest_sum",
        "σ",
        Megapascal,
        [worst = *worst.expect("every beam has its fibres")],
        abs(worst)
    )
}

/// One bottom girder with its share of both skins, in the bending hull.
pub struct Girder<'a> {
    hull: &'a Table,
    moments: &'a Pair,
    pressures: &'a Pair,
    height: Figure,
    spacing: Figure,
    span: Figure,
    axis: Figure,
    inertia: Figure,
}

impl<'a> Girder<'a> {
    /// The thicknesses are those of the bottom, the inner bottom and the web.
    pub fn new(
        plan: &Arrangement,
        l: Figure,
        [t0, t1, tw]: [Figure; 3],
        hull: &'a Table,
        loads: [&'a Pair; 2],
    ) -> Self {
        let h = plan.double_bottom.clone();
        let s = formula! { "classical.girder_spacing", "s", Metre, [b = plan.breadth, n = plan.side_girders],
            b / (2.0 * (n + 1.0))
        };
        let b = formula!("classical.attached", "b", Metre, [s, l], min(s, l / 6.0)).source(SOURCE);
        let e = formula! { "classical.beam_axis", "e", Metre, [b, t0, t1, tw, h],
            h * (b * t1 + h * tw / 2.0) / (b * (t0 + t1) + h * tw)
        };
        let inertia = formula! { "classical.beam_inertia", "I", Metre4, [b, t0, t1, tw, h, e],
            (b * t0 * sq(e) + b * t1 * sq(h - e) + tw * (cube(e) + cube(h - e)) / 3.0) / 1000.0
        };
        Self { hull, moments: loads[0], pressures: loads[1], height: h, spacing: s, span: l, axis: e, inertia }
    }

    /// The hull's stress and the girder's at height `z`.
    fn stresses(&self, sea: usize, k: f64, z: Figure) -> [Figure; 2] {
        let hull = formula! { "classical.hull_stress", "σ_1", Megapascal,
            [m = self.moments[sea], z, e = self.hull.neutral_axis, i = self.hull.inertia], m * (z - e) / (1000.0 * i)
        };
        let own = formula! { "classical.girder_stress", "σ_2", Megapascal,
            [p = self.pressures[sea], s = self.spacing, l = self.span, k, e = self.axis, z, i = self.inertia],
            p * s * sq(l) / k * (e - z) / (1000.0 * i)
        };
        [hull.source(SOURCE), own.source(SOURCE)]
    }

    pub fn sums(&self) -> Vec<Sum> {
        let fibres = [("classical.member.bottom", fibre(0.0)), ("classical.member.inner_bottom", self.height.clone())];
        each_case(&fibres, |sea, k, z| {
            let [hull, own] = self.stresses(sea, k, z);
            (formula!("classical.summed", "σ", Megapascal, [hull, own], hull + own), vec![hull, own])
        })
    }

    /// A longitudinal's span is short, so each of its places meets the worse of the girder's two.
    pub fn longitudinal_sums(&self, plating: &Scantling, profile: Profile) -> Vec<Sum> {
        let (t, c, l) = (plating.thickness.clone(), plating.spacing.clone(), plating.span.clone());
        let [e, i] = with_plate(&profile.properties(), attached_plate(c.clone(), l.clone()), t.clone());
        let top = profile.rectangles().map(|part| part.centre[1] + part.size[1] / 2.0).fold(0.0, f64::max);
        let fibres = [("classical.plate_fibre", -t.value / 2.0), ("classical.flange_fibre", top + t.value / 2.0)];
        each_case(&fibres.map(|(name, z)| (name, fibre(z / 1000.0))), |sea, k, z| {
            let own = formula! { "classical.longitudinal_stress", "σ_3", Megapascal,
                [p = self.pressures[sea], c, l, k, e, t, z, i],
                1000.0 * p * c * sq(l) / k * (e + t / 2.0 - 1000.0 * z) / i
            };
            let [first, second] = PLACES.map(|(_, k)| {
                let [hull, girder] = self.stresses(sea, k, z.clone());
                let total = formula!("classical.summed", "σ", Megapascal, [hull, girder, own], hull + girder + own);
                (total, vec![hull, girder, own.clone().source(SOURCE)])
            });
            if first.0.value.abs() >= second.0.value.abs() { first } else { second }
        })
    }
}

fn fibre(height: f64) -> Figure {
    Figure::stated("classical.fibre_height", "z", Unit::Metre, height)
}

fn each_case(fibres: &[(&'static str, Figure)], sum: impl Fn(usize, f64, Figure) -> (Figure, Vec<Figure>)) -> Vec<Sum> {
    let mut sums = Vec::new();
    for (sea, wave) in SEAS.into_iter().enumerate() {
        for (place, k) in PLACES {
            for (fibre, z) in fibres {
                let (total, parts) = sum(sea, k, z.clone());
                sums.push(Sum { case: [wave, place, fibre], parts, total: total.source(SOURCE) });
            }
        }
    }
    sums
}
