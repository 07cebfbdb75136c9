//! From a design to its results. Each file adds the stages of one step to [`Session`].

mod approximate;
mod bending;
mod buckling;
mod classical;
mod classical_loads;
mod collapse;
mod comparison;
mod cost;
mod criteria;
mod cross_curves;
mod deadweight;
mod form;
mod hull;
mod hydrostatic_table;
mod import;
mod import_words;
mod limiting_kg;
mod loading;
mod loads;
mod local;
mod optimise;
mod proposed_conditions;
mod results;
mod section;
mod section_steels;
mod section_template;
mod session;
mod shear;
mod ship;
mod size;
mod size_review;
mod stability;
mod steel_weight;
mod weight_table;
mod weights;

pub use approximate::Approximation;
pub use bending::{Bending, Sea};
pub use cross_curves::CrossCurveTable;
#[cfg(target_arch = "wasm32")]
pub use hull::Body;
pub use import::{Import, Proposal};
pub use loads::if_given;
pub use session::Session;
pub(crate) use session::part;
pub use stability::Afloat;
