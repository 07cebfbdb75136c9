//! The side of the hull, as a family of waterlines. Lengths are shares of L, half-breadths of B/2 and heights of T.

use std::array::from_fn;

use libm::{exp, log, tanh};

use crate::hull::{Vec3, vec3};

/// Panels along each half of a waterline.
const HALF_PANELS: usize = 18;
/// Points on a waterline, from aft.
pub const STATIONS: usize = 2 * HALF_PANELS + 1;
/// Strakes between the keel and the design waterline.
pub const WET_STRAKES: usize = 14;
/// The height at which the counter meets the transom: the seam below the design waterline.
const TRANSOM_FOOT: f64 = seam(WET_STRAKES - 1);

/// The height of a seam. They crowd towards the keel, where sections turn fastest.
pub const fn seam(index: usize) -> f64 {
    (index * index) as f64 / (WET_STRAKES * WET_STRAKES) as f64
}

/// The parameters of the shape.
#[derive(Debug, Clone, Copy, Default)]
pub struct Surface {
    /// The half-breadth over the draught, which makes the bilge circular.
    pub aspect: f64,
    /// The size of the bilge: 0 is square, 1 takes up the whole section, and 2 is a parabola.
    pub bilge: f64,
    /// How far the profile is cut away at the ends, from 0 to 1.
    pub cutaway: f64,
    /// The fullness of the design waterline.
    pub fullness: f64,
    /// The fullness that is lost between there and the keel: little for U sections, much for V sections.
    pub vee: f64,
    /// The fullness that the fore body gains and the aft body loses.
    pub shift: f64,
}

/// All of a waterline that `fullness`, `vee` and `shift` leave as it is.
pub struct Batten {
    pub z: f64,
    pub x: [f64; STATIONS],
    breadth: f64,
    log_out: [f64; STATIONS],
}

impl Surface {
    /// The half-breadth amidships: flat bottom, round bilge and upright side.
    pub fn midship(&self, z: f64) -> f64 {
        let (size, deadrise) = (self.bilge.min(1.0), (self.bilge - 1.0).max(0.0));
        let height = (size * self.aspect.sqrt()).clamp(size * size, 1.0);
        if z >= height {
            return 1.0;
        }
        let (width, rise) = (size * size / height, z / height);
        let parabola = rise * (2.0 - rise);
        1.0 - width * (1.0 - (1.0 - deadrise) * parabola.sqrt() - deadrise * parabola)
    }

    /// Where a waterline ends forward: a rounded forefoot, and a stem that rakes more above the water.
    fn stem(&self, z: f64) -> f64 {
        let forefoot = (z / 0.5).min(1.0);
        let rounding = 1.0 - (forefoot * (2.0 - forefoot)).sqrt();
        1.0 + self.cutaway * (0.02 * tanh(z - 1.0) - 0.035 * rounding) + 0.04 * tanh(flare(z))
    }

    /// Where a waterline would close aft: sternpost, counter, and then a point abaft the transom, which cuts it off.
    fn stern(&self, z: f64) -> f64 {
        let counter = |z: f64| tanh((z - 0.95) / 0.3);
        0.055 * self.cutaway * (counter(TRANSOM_FOOT) - counter(z)) - 0.04 * tanh(2.0 * flare(z))
    }

    /// The fullness of the waterline at a height. It grows without a knuckle into the flare above the water.
    fn fullness_at(&self, z: f64, forward: bool) -> f64 {
        let (shift, vee) = if forward { (self.shift, 0.85 * self.vee) } else { (-self.shift, 1.15 * self.vee) };
        let gain = vee * (z.sqrt() - 1.0);
        let gain = if z > 1.0 { 1.2 * tanh((gain + flare(z)) / 1.2) } else { gain };
        self.fullness + shift + gain
    }

    /// The exponents that give one half of a waterline its shoulder and its hollow.
    fn exponents(&self, z: f64, forward: bool) -> (f64, f64) {
        let full = exp(self.fullness_at(z, forward));
        (2.0 + full, 0.75 + 0.5 / full)
    }

    fn end(&self, z: f64, forward: bool) -> f64 {
        if forward { self.stem(z) } else { self.stern(z) }
    }

    /// The point of the side at a station and a height.
    pub fn point(&self, station: usize, z: f64) -> Vec3 {
        let (x, log_out) = place(station, self.end(z, is_forward(station)));
        let exponents = self.exponents(z, is_forward(station));
        let [y] = taper(self.midship(z), &[log_out], |_| exponents);
        vec3(x, y, z)
    }

    pub fn batten(&self, z: f64) -> Batten {
        let ends = [false, true].map(|forward| self.end(z, forward));
        let places: [_; STATIONS] = from_fn(|station| place(station, ends[usize::from(is_forward(station))]));
        Batten { z, breadth: self.midship(z), x: places.map(|it| it.0), log_out: places.map(|it| it.1) }
    }

    /// From the keel to the design waterline.
    pub fn wet_battens(&self) -> Vec<Batten> {
        (0..=WET_STRAKES).map(|index| self.batten(seam(index))).collect()
    }

    pub fn half_breadths(&self, batten: &Batten) -> [f64; STATIONS] {
        let halves = [false, true].map(|forward| self.exponents(batten.z, forward));
        taper(batten.breadth, &batten.log_out, |station| halves[usize::from(is_forward(station))])
    }

    pub fn waterline(&self, batten: &Batten) -> [Vec3; STATIONS] {
        let y = self.half_breadths(batten);
        from_fn(|station| vec3(batten.x[station], y[station], batten.z))
    }
}

/// Where a station lies on a half waterline that closes at `end`, and the logarithm of its share of the way there.
fn place(station: usize, end: f64) -> (f64, f64) {
    let reach = if end < 0.0 { 0.5 / (0.5 - end) } else { 1.0 };
    let inboard = 1.0 - station.abs_diff(HALF_PANELS) as f64 / HALF_PANELS as f64;
    let along = 1.0 - inboard * inboard.sqrt();
    (0.5 + along * (end.max(0.0) - 0.5), log(along * reach))
}

/// The half-breadths at some places on a waterline, given the shoulder and the hollow at each.
///
/// Each step is taken for all the places before the next, so that the processor can overlap them.
fn taper<const N: usize>(breadth: f64, log_out: &[f64; N], exponents: impl Fn(usize) -> (f64, f64)) -> [f64; N] {
    let convex: [_; N] = from_fn(|at| 1.0 - exp(exponents(at).0 * log_out[at]));
    let logs = convex.map(log);
    // The convex share leaves some thickness in the hollowest ends.
    from_fn(|at| breadth * (0.96 * exp(exponents(at).1 * logs[at]) + 0.04 * convex[at]))
}

/// Nothing up to the design waterline, from which it grows smoothly.
fn flare(z: f64) -> f64 {
    let above = (z - 1.0).max(0.0);
    above * above / (above + 0.8)
}

pub fn is_forward(station: usize) -> bool {
    station >= HALF_PANELS
}

/// The two triangles, facing to port, of the panel forward of a station and between two seams.
pub fn panel<T: Copy>(lower: &[T], upper: &[T], station: usize) -> [[T; 3]; 2] {
    let (a, b, c, d) = (lower[station], upper[station], upper[station + 1], lower[station + 1]);
    // The diagonal that rises towards the nearer end follows the buttocks.
    if is_forward(station) { [[a, b, c], [a, c, d]] } else { [[a, b, d], [b, c, d]] }
}
