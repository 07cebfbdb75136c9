//! Steps 7 to 10 in a loop: build a section, check it, and add steel where a check fails.

use super::bottom::{Girder, Sum, greatest};
use super::layout::{Bay, Kind, Layout, total};
use super::modulus::{Demand, for_ultimate};
use super::reduced::Reduced;
use super::scantlings::{Framing, Scantling};
use super::second::{Buckled, buckled};
use super::{Pair, SOURCE};
use crate::design::Section;
use crate::locale::{Unit, text};
use crate::section::{Geometry, Table};
use crate::working::{Check, Figure, Number, Outcome, Problem, formula};

const MOST_ROUNDS: usize = 80;

/// Beyond this the method has found no ship, and says so.
const THICKEST_MM: f64 = 150.0;

/// All that the first six steps have settled, and the choices of the last four.
pub struct Brief<'a> {
    pub layout: &'a Layout,
    pub demand: &'a Demand,
    pub reduced: &'a Reduced,
    pub framing: &'a Framing,
    pub fatigue: &'a Pair,
    pub ultimate: &'a Pair,
    pub pressures: &'a Pair,
    pub safety_factor: Figure,
    pub effective_width: Figure,
    pub girder_span: Figure,
    /// Over yield, in girders, in longitudinals and in shear.
    pub allowed: [Figure; 3],
}

/// The factors by which the checks have thickened the plating, and the inertia that they ask of a bottom longitudinal.
#[derive(Clone, Copy)]
pub struct Growth {
    pub deck: f64,
    pub bottom: f64,
    pub side: f64,
    longitudinal_mm4: f64,
}

pub struct Trial {
    pub growth: Growth,
    pub scantlings: Vec<Scantling>,
    /// Its plates are named by their catalogue keys.
    pub section: Section,
    pub geometry: Geometry,
    pub table: Table,
    pub buckled: [Buckled; 2],
    /// In girders, and in longitudinals.
    pub sums: [Vec<Sum>; 2],
    /// The shear force, and the area that carries it.
    pub shear: [Figure; 2],
    /// The moduli at deck and keel, and the inertia.
    pub elastic_checks: [Check; 3],
    pub buckled_checks: [[Check; 2]; 2],
    pub bottom_checks: [Check; 2],
    pub shear_check: Check,
}

impl Brief<'_> {
    /// The first trial that passes every check, or else the last.
    pub fn design(&self) -> Outcome<Trial> {
        let mut trial = self.build(Growth { deck: 1.0, bottom: 1.0, side: 1.0, longitudinal_mm4: 0.0 })?;
        for _ in 0..MOST_ROUNDS {
            if trial.checks().all(Check::passes) {
                break;
            }
            trial = self.build(trial.remedy(self.layout.arrangement.depth.value))?;
        }
        Ok(trial)
    }

    fn size(&self, growth: Growth) -> Outcome<Vec<Scantling>> {
        let sized = self.layout.members.iter().zip(&self.reduced.members).map(|(member, reduced)| {
            let factor = match member.kind {
                Kind::Deck | Kind::Stringer => growth.deck,
                Kind::SheerStrake | Kind::Side | Kind::Bulkhead => growth.side,
                Kind::LowerDeck => 1.0,
                _ => growth.bottom,
            };
            let inertia = if matches!(member.kind, Kind::Bottom | Kind::Keel) { growth.longitudinal_mm4 } else { 0.0 };
            if factor * reduced.value.max(self.reduced.least.value) > THICKEST_MM {
                let cause = text!("classical.too_thick", most = (THICKEST_MM, Unit::Millimetre));
                return Err(Problem::at("/classical", cause));
            }
            self.framing.size((self.layout, member), [reduced, &self.reduced.least], factor, inertia)
        });
        sized.collect()
    }

    fn build(&self, growth: Growth) -> Outcome<Trial> {
        let (layout, plan, scantlings) = (self.layout, &self.layout.arrangement, self.size(growth)?);
        let plates = layout.members.iter().zip(&scantlings).flat_map(|(member, sized)| sized.plates(layout, member));
        let section = Section {
            mirror: Some(true),
            frame_spacing_m: Some(self.framing.frame_spacing.value),
            plates: Some(plates.collect()),
            ..Section::default()
        };
        let geometry = Geometry::resolve(&section).map_err(|problem| Problem::at("/classical", problem.cause))?;
        let table: Table = Table::of(&geometry);
        let moduli = table.moduli(plan.depth.clone(), Figure::stated("section.keel_height", "z_K", Unit::Metre, 0.0));
        let (sy, w, n) = (self.framing.yield_stress.clone(), self.demand.modulus.clone(), &self.safety_factor);
        let elastic_checks = [
            Check::at_least("classical.check.deck_modulus", &moduli.deck, &w),
            Check::at_least("classical.check.keel_modulus", &moduli.keel, &w),
            Check::at_least("classical.check.inertia", &table.inertia, &self.demand.inertia),
        ];

        let under = |moment| buckled(&geometry, &table, self.framing, [moment, n, &self.effective_width, &plan.depth]);
        let buckled = self.ultimate.each_ref().map(under);
        let kept = formula!("classical.kept_modulus", "W_min", CubicMetre, [w], 0.75 * w).source(SOURCE);
        let buckled_checks = [
            (0, "classical.check.ultimate_hog", "classical.check.kept_hog"),
            (1, "classical.check.ultimate_sag", "classical.check.kept_sag"),
        ]
        .map(|(sense, ultimate, keeps)| {
            let (left, needed) =
                (&buckled[sense].modulus, for_ultimate(self.ultimate[sense].clone(), n.clone(), sy.clone()));
            [Check::at_least(ultimate, left, &needed), Check::at_least(keeps, left, &kept)]
        });

        let skins =
            [Kind::Bottom, Kind::InnerBottom, Kind::BottomGirder].map(|kind| of(&scantlings, kind).thickness.clone());
        let girder = Girder::new(plan, self.girder_span.clone(), skins, &table, [self.fatigue, self.pressures]);
        let bottom = of(&scantlings, Kind::Bottom);
        let sums = [girder.sums(), girder.longitudinal_sums(bottom, longitudinal(&scantlings))];
        let bottom_checks = [(0, "classical.check.girder"), (1, "classical.check.longitudinal")].map(|(beam, key)| {
            let allowed = formula!("classical.allowed", "σ_a", Megapascal, [k = self.allowed[beam], sy], k * sy);
            Check::at_most(key, &greatest(&sums[beam]), &allowed.source(SOURCE))
        });

        let (shear, shear_check) = self.shear(&scantlings);
        Ok(Trial {
            growth,
            scantlings,
            section,
            geometry,
            table,
            buckled,
            sums,
            shear,
            elastic_checks,
            buckled_checks,
            bottom_checks,
            shear_check,
        })
    }

    /// Step 10.
    fn shear(&self, scantlings: &[Scantling]) -> ([Figure; 2], Check) {
        let webs = self.layout.members.iter().zip(scantlings);
        let webs =
            webs.filter(|(it, _)| matches!(it.kind, Kind::SheerStrake | Kind::Side | Kind::Bilge | Kind::Bulkhead));
        let area = webs.map(|(member, sized)| sized.thickness.value / 1000.0 * total(&member.bays, Bay::rise)).sum();
        let a = Figure::found(("classical.shear_area", "A_w", Unit::SquareMetre), area, "sum(t * h)", &[]);
        let (m, l) = (self.demand.fatigue_moment.clone(), self.layout.arrangement.length.clone());
        let q = formula!("classical.shear_force", "Q", Kilonewton, [m, l], 4.0 * m / l).source(SOURCE);
        let stress = formula!("classical.shear_stress", "τ", Megapascal, [q, a], q / (1000.0 * a)).source(SOURCE);
        let allowed = formula! { "classical.allowed", "τ_a", Megapascal, [k = self.allowed[2], sy = self.framing.yield_stress],
            0.57 * k * sy
        };
        ([q, a], Check::at_most("classical.check.shear", &stress, &allowed.source(SOURCE)))
    }
}

fn of(scantlings: &[Scantling], kind: Kind) -> &Scantling {
    scantlings.iter().find(|sized| sized.kind == kind).expect("every layout has a double bottom")
}

fn longitudinal(scantlings: &[Scantling]) -> crate::profile::Profile {
    of(scantlings, Kind::Bottom).profile.expect("the bottom's spacing is less than its girders'")
}

/// A factor that closes about half of a check's shortfall, so that the section is not overshot.
fn step(check: &Check) -> f64 {
    let ratio = check.value.value / check.limit.value;
    if check.passes() { 1.0 } else { ratio.max(1.0 / ratio).sqrt().clamp(1.01, 1.25) }
}

impl Trial {
    pub fn checks(&self) -> impl Iterator<Item = &Check> {
        let bending = self.elastic_checks.iter().chain(self.buckled_checks.as_flattened());
        bending.chain(&self.bottom_checks).chain([&self.shear_check])
    }

    fn remedy(&self, depth: f64) -> Growth {
        let [mut deck, mut bottom, inertia] = self.elastic_checks.each_ref().map(step);
        let [girder, beam] = self.bottom_checks.each_ref().map(step);
        (deck, bottom) = (deck.max(inertia), bottom.max(inertia).max(girder));
        for (left, checks) in self.buckled.iter().zip(&self.buckled_checks) {
            let farthest = if left.neutral_axis.value < depth / 2.0 { &mut deck } else { &mut bottom };
            *farthest = checks.iter().map(step).fold(*farthest, f64::max);
        }
        let mut growth = self.growth;
        if beam > 1.0 && girder == 1.0 {
            // A deeper profile cannot help where the hull and the girder alone use up the allowed stress.
            let borne = |sum: &Sum| (sum.parts[0].value + sum.parts[1].value).abs();
            if self.sums[1].iter().any(|sum| borne(sum) > 0.9 * self.bottom_checks[1].limit.value) {
                bottom = bottom.max(beam);
            } else {
                growth.longitudinal_mm4 = beam * longitudinal(&self.scantlings).properties::<f64>().inertia;
            }
        }
        let side = growth.side * step(&self.shear_check);
        Growth { deck: growth.deck * deck, bottom: growth.bottom * bottom, side, ..growth }
    }
}
