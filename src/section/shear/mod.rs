//! Shear flow in the section, and the stresses that it gives alone and with bending.

mod elimination;
mod flow;
mod stress;

pub use flow::{Obstacle, ShearFlow, ShearPaths};
pub use stress::{Place, Sheared, von_mises};
