//! From a design to its results. Each file adds the stages of one step to [`Session`].

mod results;
mod session;
mod ship;

pub use session::Session;
pub(crate) use session::part;
