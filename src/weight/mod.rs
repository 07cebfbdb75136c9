//! First estimates of a ship's size and weight.

pub mod arrangement;
pub mod dimension;
pub mod lightship;
pub mod regression;
pub mod ship_type;
pub mod steel;

pub fn middle([low, high]: [f64; 2]) -> f64 {
    f64::midpoint(low, high)
}
