//! Shear stress and combined stress at a place in the plating, and where each is largest.

use super::flow::{ShearFlow, Stretch};
use crate::locale::Unit;
use crate::section::{Geometry, Point, Strake};
use crate::working::{Figure, Number, formula};

const THIN_WALL: &str = "source.thin_wall";

/// A point on the middle line of a strake.
#[derive(Debug, Clone, Copy)]
pub struct Place<'a> {
    pub strake: &'a Strake,
    pub at: Point,
    /// S at the joint before it, and the first moment of the steel between the two, in m³.
    at_joint: f64,
    passed: f64,
}

/// What a shear force does at one place.
#[derive(Debug, Clone)]
pub struct Sheared<N = Figure> {
    /// In kN/m.
    pub flow: N,
    /// In MPa.
    pub stress: N,
}

impl Stretch {
    /// With `u` from 0 to 1.
    pub fn place<'a>(&self, geometry: &'a Geometry, u: f64) -> Place<'a> {
        let (strake, at) = (&geometry.strakes[self.strake], self.point(geometry, u));
        Place { strake, at, at_joint: self.at_joint, passed: self.passed(u) }
    }
}

impl ShearFlow {
    /// Where `measure` is largest, of the places that have one. Shear stress peaks at a stiffener, a joint or the
    /// neutral axis. So does combined stress, whose square is convex in the square of the lever.
    pub fn worst<'a>(&self, geometry: &'a Geometry, measure: impl Fn(&Place) -> Option<f64>) -> Option<Place<'a>> {
        let places = self.stretches.iter().flat_map(|it| it.extremes().map(move |u| it.place(geometry, u)));
        let measured = places.filter_map(|place| Some((measure(&place)?, place)));
        // Round-off must not choose between a place and its mirror image.
        measured.reduce(|best, next| if next.0 > best.0 * (1.0 + 1e-9) { next } else { best }).map(|(_, place)| place)
    }

    /// Under a force in kN.
    pub fn at<N: Number>(&self, place: &Place, force: &N) -> Sheared<N> {
        let found = |name, value, notation| N::record(value, || Figure::found(name, value, notation, &[]));
        let [inertia, passed] = if self.tilt == 0.0 {
            ["integral(z^2, A)", "integral(z, A, 0, s)"]
        } else {
            ["I_y - I_yz^2 / I_z", "integral(z - y * I_yz / I_z, A, 0, s)"]
        };
        let i = found(("shear.inertia", "I_t", Unit::Metre4), self.inertia, inertia);
        let conditions = "sum(S) = 0; integral(S / t, s, C) = 0";
        let s0 = found(("shear.at_joint", "S_0", Unit::CubicMetre), place.at_joint, conditions).source(THIN_WALL);
        let s1 = found(("shear.passed", "S_s", Unit::CubicMetre), place.passed, passed);
        let thickness = place.strake.thickness_mm;
        let t = N::record(thickness, || Figure::stated("shear.thickness", "t", Unit::Millimetre, thickness));
        let flow =
            formula!("shear.flow", "q", KilonewtonPerMetre, [force = *force, s0, s1, i], force * abs(s0 - s1) / i)
                .source(THIN_WALL);
        let stress = formula!("shear.stress", "τ", Megapascal, [flow, t], flow / t).source(THIN_WALL);
        Sheared { flow, stress }
    }
}

pub fn von_mises<N: Number>(sigma: N, tau: N) -> N {
    formula!("shear.combined", "σ_e", Megapascal, [sigma, tau], sqrt(sq(sigma) + 3.0 * sq(tau)))
        .source("source.von_mises")
}
