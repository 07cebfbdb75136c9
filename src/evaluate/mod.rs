//! From a design to its results. Each file adds the stages of one step to [`Session`].

<<<<<<< HEAD
mod criteria;
=======
mod form;
>>>>>>> 343b573 (Draw a fair hull from dimensions and form coefficients)
mod hull;
mod hydrostatic_table;
mod import;
mod import_words;
mod limiting_kg;
mod loads;
mod results;
mod section;
mod session;
mod ship;
mod stability;
mod weight;

#[cfg(target_arch = "wasm32")]
pub use hull::Body;
pub use import::Import;
pub use loads::if_given;
pub use session::Session;
pub(crate) use session::part;
pub use stability::Afloat;
