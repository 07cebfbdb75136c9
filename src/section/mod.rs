//! The midship section as a beam: its geometry, its properties and its strength.

pub mod bending;
mod geometry;
mod network;
mod outline;
mod resolve;
mod runs;
mod table;

pub use geometry::{Geometry, Lump, Point, Stiffening, Strake};
pub use network::{Network, Span};
pub use resolve::MILD_STEEL_MPA;
pub use runs::{Piece, Run, Seat};
pub use table::{Item, Table};
