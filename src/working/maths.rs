//! The functions that a `formula!` may call. They come from libm, so that every platform gives the same digits.

#![allow(dead_code, unused_imports, reason = "this is the whole vocabulary that the typesetter knows")]

pub use libm::{
    asin, atan, atan2, cbrt, cos, exp, fabs as abs, fmax as max, fmin as min, log as ln, pow, sin, sqrt, tan,
};
pub use std::f64::consts::PI;

pub fn sq(x: f64) -> f64 {
    x * x
}

pub fn cube(x: f64) -> f64 {
    x * x * x
}

/// An angle in degrees as radians. It is typeset as the angle itself.
pub fn rad(degrees: f64) -> f64 {
    degrees.to_radians()
}

/// An angle in radians as degrees. It is typeset as the angle itself.
pub fn deg(radians: f64) -> f64 {
    radians.to_degrees()
}
