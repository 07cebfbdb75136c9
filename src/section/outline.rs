//! Finds the keel, the deck at side and the breadth of a section from its geometry.

use super::network::JOINED_M;
use super::{Geometry, Point};
use crate::order::Order;

/// The sine of the slope that parts a side from a cambered deck, about 15°.
const SIDE_SLOPE: f64 = 0.25;

impl Geometry {
    fn edges(&self) -> impl Iterator<Item = Point> {
        self.strakes.iter().flat_map(|strake| [strake.from, strake.to])
    }

    /// Of plates and lumped members; stiffeners are left out.
    fn heights(&self) -> impl Iterator<Item = f64> {
        self.edges().map(|[_, z]| z).chain(self.lumps.iter().map(|lump| lump.height))
    }

    pub fn highest(&self) -> f64 {
        self.heights().fold(f64::MIN, f64::max)
    }

    /// The lowest plating. A lumped member's height is only its centroid's, so with those it is at most the baseline.
    pub fn keel(&self) -> f64 {
        self.heights().fold(if self.lumps.is_empty() { f64::MAX } else { 0.0 }, f64::min)
    }

    /// The least and the greatest y of the plating.
    pub fn sides(&self) -> Option<[f64; 2]> {
        self.edges().map(|[y, _]| [y, y]).reduce(|[least, most], [y, _]| [least.min(y), most.max(y)])
    }

    /// The top of the side shell, found by climbing it from its widest point. That passes over tumblehome and a
    /// chamfered or rounded gunwale, and stops short of camber and hatch coamings.
    pub fn deck_at_side(&self) -> Option<f64> {
        let widest = self.edges().map(|[y, _]| y.abs()).reduce(f64::max)?;
        let outermost = self.edges().filter(|[y, _]| y.abs() > widest - JOINED_M);
        let mut top = outermost.max_by(|a, b| a[1].total_cmp(&b[1]))?;
        let rounded = |radius: Option<f64>| radius.is_some_and(|radius| radius.abs() < widest / 2.0);
        let steep = self.strakes.iter().filter(|it| it.direction()[1].abs() > SIDE_SLOPE || rounded(it.radius));
        let mut rising: Vec<_> =
            steep.map(|it| if it.from[1] < it.to[1] { [it.from, it.to] } else { [it.to, it.from] }).collect();
        rising.order_by_both(|edge| [edge[0][1], -edge[1][0].abs()]);
        for [lower, upper] in rising {
            if libm::hypot(lower[0] - top[0], lower[1] - top[1]) < JOINED_M && upper[1] > top[1] {
                top = upper;
            }
        }
        Some(top[1])
    }
}
