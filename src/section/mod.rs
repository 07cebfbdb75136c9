//! The midship section as a beam: its geometry, its properties and its strength.

mod arc;
pub mod bending;
pub mod buckling;
pub mod collapse;
pub mod comparison;
pub mod cost;
mod elements;
mod exposure;
mod flaws;
mod framing;
mod geometry;
pub mod local;
mod network;
mod outline;
mod plastic;
mod resolve;
mod runs;
pub mod shear;
mod steels;
mod table;
pub mod template;

pub use elements::{Body, Element, Elements};
pub use exposure::Exposure;
pub use flaws::{Flaw, Remedy};
pub use framing::{Framing, Longitudinal, Strip};
pub use geometry::{Geometry, Lump, Point, Stiffening, Strake};
pub use network::{Network, Span};
pub use plastic::Plastic;
pub use resolve::MILD_STEEL_MPA;
pub use runs::{Piece, Run, Seat};
pub use steels::Fibre;
pub use table::{Item, Table};
