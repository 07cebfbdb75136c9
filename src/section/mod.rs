//! The midship section as a beam: its geometry, its properties and its strength.

pub mod bending;
mod geometry;
mod outline;
mod resolve;
mod table;

pub use geometry::{Geometry, Lump, Point, Stiffening, Strake};
pub use table::{Item, Table};
