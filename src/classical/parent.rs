//! Step 6 with a parent section: the areas to add at deck and bottom.

use super::SOURCE;
use super::modulus::Demand;
use crate::section::{Geometry, Strake, Table};
use crate::working::{Figure, Number, formula};

/// A plate belongs to the deck or the bottom if it lies within this part of the depth from it.
const NEAR: f64 = 0.02;

/// At the deck and then at the bottom, for both sides. An area is negative where the parent has steel to spare.
pub fn additions(parent: &Table, demand: &Demand, d: Figure) -> [Figure; 2] {
    let (a, z, e) = (parent.area.clone(), parent.neutral_axis.clone(), demand.neutral_axis.clone());
    let lack = formula! { "classical.lacking_inertia", "ΔI", Metre4, [i = demand.inertia, own = parent.inertia, a, z, e],
        i - own - a * sq(z - e)
    };
    let deck = formula! { "classical.added_deck", "ΔA_1", SquareMetre, [lack, a, z, e, d],
        (lack - a * (z - e) * e) / (d * (d - e))
    };
    let bottom = formula! { "classical.added_bottom", "ΔA_0", SquareMetre, [deck, a, z, e, d],
        (deck * (d - e) + a * (z - e)) / e
    };
    [deck.source(SOURCE), bottom.source(SOURCE)]
}

/// Each plate of deck and bottom, by its index, with the thickness that spreads the added area over them. There are
/// none unless both have level plating, and none is left thinner than `least_mm`.
pub fn thickened(parent: &Geometry, added: &[Figure; 2], depth: f64, least_mm: f64) -> Option<Vec<(usize, f64)>> {
    let mut plates = Vec::new();
    for (area, height) in added.iter().zip([depth, 0.0]) {
        let near = |strake: &&Strake| [strake.from, strake.to].iter().all(|[_, z]| (z - height).abs() <= NEAR * depth);
        let width = parent.strakes.iter().filter(near).map(Strake::width).reduce(|sum, width| sum + width)?;
        for strake in parent.strakes.iter().filter(near).filter(|strake| !strake.image) {
            let thickness = strake.thickness_mm + 1000.0 * area.value / width;
            plates.push((strake.index, (10.0 * thickness.max(least_mm)).ceil() / 10.0));
        }
    }
    Some(plates)
}
