//! First estimates of a ship's size and weight.

pub mod dimension;
pub mod regression;
pub mod ship_type;
