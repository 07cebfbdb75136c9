//! What presses on each plate, judged from where it lies.

use super::{Geometry, Strake};

/// The sine of the slope that parts a side from a bottom or a deck.
const STEEP: f64 = 0.5;
/// Shares of the depth: an inner bottom lies below the first, and a weather deck above the second.
const LEVELS: [f64; 2] = [0.3, 0.95];
/// Flat plating this many times as high as the inner bottom is a stringer or a deck.
const STRINGER: f64 = 1.5;
const FLAT: f64 = 0.1;
/// A plate nearer than this to another is the same one.
const APART_M: f64 = 1e-3;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Exposure {
    Shell,
    WeatherDeck,
    InnerBottom,
    Internal,
}

impl Geometry {
    /// For each of the design's plates, by its index. It does not depend on the scantlings.
    pub fn exposures(&self, deck: f64) -> Vec<Exposure> {
        let count = self.strakes.iter().map(|strake| strake.index + 1).max().unwrap_or(0);
        let (mut found, keel) = (vec![Exposure::Internal; count], self.keel());
        for strake in self.strakes.iter().filter(|strake| !strake.image) {
            if found[strake.index] != Exposure::Shell {
                found[strake.index] = self.exposure(strake, [keel, deck]);
            }
        }
        let foot = |strake: &Strake| strake.from[1].min(strake.to[1]) - keel;
        let inner: Vec<_> = self.strakes.iter().filter(|it| found[it.index] == Exposure::InnerBottom).collect();
        let lowest = inner.iter().map(|strake| foot(strake)).fold(f64::MAX, f64::min);
        for stringer in inner.iter().filter(|it| it.direction()[1].abs() < FLAT && foot(it) > STRINGER * lowest) {
            found[stringer.index] = Exposure::Internal;
        }
        found
    }

    fn exposure(&self, strake: &Strake, [keel, deck]: [f64; 2]) -> Exposure {
        // Off the middle, where a girder is likely to stand.
        let from = strake.at(0.493);
        let level = (from[1] - keel) / (deck - keel);
        // The plates that a ray meets, along y (0) or z (1).
        let met = |axis: usize, sign: f64| {
            let crosses = |other: &&Strake| {
                let [a, b] = [other.from, other.to].map(|edge| edge[1 - axis] - from[1 - axis]);
                (a < 0.0) != (b < 0.0) && sign * (other.at(a / (a - b))[axis] - from[axis]) > APART_M
            };
            self.strakes.iter().filter(crosses).count()
        };
        let slope = strake.direction()[1].abs();
        let outermost =
            if slope > STEEP { from[0].abs() > APART_M && met(0, from[0].signum()) == 0 } else { met(1, -1.0) == 0 };
        if slope <= STEEP && level > LEVELS[1] && met(1, 1.0) == 0 {
            Exposure::WeatherDeck
        } else if outermost && level < 1.0 {
            Exposure::Shell
        } else if slope < 0.9 && level < LEVELS[0] && met(1, -1.0) == 1 {
            Exposure::InnerBottom
        } else {
            Exposure::Internal
        }
    }
}
