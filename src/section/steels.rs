//! Which steel lies where, in a section of several.

use super::{Geometry, Item, Strake};

/// Plating this near a height lies at it.
const NEAR_M: f64 = 0.02;

/// A plate's or a stiffener's edge, where its bending stress may be greatest.
#[derive(Debug, Clone, Copy)]
pub struct Fibre {
    pub item: Item,
    pub height: f64,
    pub yield_mpa: f64,
}

impl Geometry {
    /// The weakest of the plates that reach a height, with those that are nearer level than upright taken first.
    pub fn plating_at(&self, height: f64) -> Option<&Strake> {
        let reaches =
            |it: &&Strake| (it.from[1].min(it.to[1]) - NEAR_M..it.from[1].max(it.to[1]) + NEAR_M).contains(&height);
        let upright = |it: &Strake| (it.to[1] - it.from[1]).abs() > (it.to[0] - it.from[0]).abs();
        let there = self.strakes.iter().filter(reaches);
        there.min_by(|a, b| upright(a).cmp(&upright(b)).then(a.yield_mpa.total_cmp(&b.yield_mpa)))
    }

    /// Both edges of every plate, and the root of every stiffener.
    pub fn fibres(&self) -> impl Iterator<Item = Fibre> {
        self.strakes.iter().filter(|strake| !strake.image).flat_map(|strake| {
            let item = Item::Plate(strake.index);
            let edges = [strake.from, strake.to].map(|[_, height]| Fibre { item, height, yield_mpa: strake.yield_mpa });
            edges.into_iter().chain(strake.stiffeners().map(|stiffener| Fibre {
                item: Item::Stiffeners(strake.index),
                height: stiffener.root[1],
                yield_mpa: stiffener.stiffening.yield_mpa,
            }))
        })
    }
}
