//! Step 6: reduced thicknesses, which spread stiffeners and girders over their plating, in millimetres.

use super::SOURCE;
use super::layout::{Kind, Layout, total};
use super::modulus::Demand;
use crate::locale::{Unit, text};
use crate::working::{Figure, Number, formula};

/// The side's reduced thickness over the sum of the deck's and the bottom's.
const SIDE: f64 = 0.4;

pub struct Ratios {
    pub inner_bottom: Figure,
    pub girder: Figure,
    pub bulkhead: Figure,
    pub strake: Figure,
}

pub struct Reduced {
    pub least: Figure,
    pub deck: Figure,
    pub bottom: Figure,
    /// In the order of the layout's members.
    pub members: Vec<Figure>,
}

impl Ratios {
    /// A member's reduced thickness is a ratio times this mixture of the bottom's, the deck's and the least.
    fn mixture(&self, kind: Kind) -> (Option<&Figure>, [f64; 3]) {
        let (bottom, deck, side) = ([1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [SIDE, SIDE, 0.0]);
        match kind {
            Kind::Deck => (None, deck),
            Kind::Stringer => (Some(&self.strake), deck),
            Kind::SheerStrake => (Some(&self.strake), side),
            Kind::Side => (None, side),
            Kind::LowerDeck => (None, [0.0, 0.0, 1.0]),
            Kind::Bulkhead => (Some(&self.bulkhead), bottom),
            Kind::InnerBottom => (Some(&self.inner_bottom), bottom),
            Kind::BottomGirder => (Some(&self.girder), bottom),
            Kind::Bilge | Kind::Bottom => (None, bottom),
            Kind::Keel => (Some(&self.strake), bottom),
        }
    }
}

impl Reduced {
    /// Solves for no first moment about the chosen axis, and for the required inertia.
    pub fn solve(layout: &Layout, ratios: &Ratios, demand: &Demand) -> Self {
        let (plan, e) = (&layout.arrangement, &demand.neutral_axis);
        let least = formula!("classical.least", "t_min", Millimetre, [l = plan.length], max(l / 30.0 + 2.0, 4.0));
        let least = least.source(SOURCE);
        let sum = |part: usize, power: i32| {
            let of_member = layout.members.iter().map(|member| {
                let (ratio, mixture) = ratios.mixture(member.kind);
                let moment = total(&member.bays, |bay| {
                    let own = if power == 2 { bay.rise().powi(2) / 12.0 } else { 0.0 };
                    bay.width() * ((bay.height() - e.value).powi(power) + own)
                });
                ratio.map_or(1.0, |ratio| ratio.value) * mixture[part] * moment
            });
            of_member.sum::<f64>()
        };
        let inputs = [
            ("e", e),
            ("breadth", &plan.breadth),
            ("depth", &plan.depth),
            ("double_bottom", &plan.double_bottom),
            ("girders", &plan.side_girders),
            ("hatch", &plan.hatch),
            ("bulkhead", &ratios.bulkhead),
        ];
        let [s0, s1, s2] = [(0, "S_0"), (1, "S_1"), (2, "S_2")].map(|(part, symbol)| {
            let name = ("classical.unit_moment", symbol, Unit::SquareMetre);
            Figure::found(name, sum(part, 1), "sum(k * w * (z - e))", &inputs)
        });
        let [j0, j1, j2] = [(0, "J_0"), (1, "J_1"), (2, "J_2")].map(|(part, symbol)| {
            let name = ("classical.unit_inertia", symbol, Unit::CubicMetre);
            Figure::found(name, sum(part, 2), "sum(k * w * ((z - e)^2 + h^2 / 12))", &inputs)
        });
        let deck = formula! { "classical.reduced_deck", "δ_1", Millimetre,
            [i = demand.inertia, t = least, s0, s1, s2, j0, j1, j2],
            (s0 * (1000.0 * i - j2 * t) + j0 * s2 * t) / (s0 * j1 - s1 * j0)
        };
        let bottom = formula! { "classical.reduced_bottom", "δ_0", Millimetre, [deck, t = least, s0, s1, s2],
            -(s1 * deck + s2 * t) / s0
        };
        let [deck, bottom] = [deck, bottom].map(|it| {
            let thin = it.value < least.value;
            it.source(SOURCE).warn_if(thin, || text!("classical.least_governs"))
        });
        let side = formula!("classical.reduced", "δ", Millimetre, [bottom, deck, k = SIDE], k * (bottom + deck))
            .source("source.classical");
        let members = layout.members.iter().map(|member| {
            let (ratio, mixture) = ratios.mixture(member.kind);
            let base = mixture.iter().position(|part| *part == 1.0).map_or(&side, |at| [&bottom, &deck, &least][at]);
            let scaled = |k: &Figure| {
                formula!("classical.reduced", "δ", Millimetre, [k = *k, base = *base], k * base)
                    .source("source.classical")
            };
            ratio.map_or_else(|| base.clone(), scaled).source(SOURCE)
        });
        let members = members.collect();
        Self { least, deck, bottom, members }
    }
}
