//! First estimates of a ship's size and weight.

pub mod ship_type;
