//! Studies: one input swept, and any results gathered. The same mechanism serves every step.

mod offers;
mod reading;
mod sweep;

pub use offers::{inputs_on_offer, results_on_offer};
pub use reading::Reading;
pub use sweep::Sweep;
