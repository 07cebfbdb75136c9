//! The search for the lightest, the cheapest and the stiffest midship section.
//!
//! Panels are coupled only through the hull girder. So each group of plates lists its own sound scantlings once
//! (`menu`), a choice among them is judged by a few sums (`girder`, `choose`), and only a promising choice meets the
//! section's own checks, which then correct the sums' estimates (`search`).

mod choose;
mod front;
mod girder;
mod menu;
mod panels;
mod search;
mod space;

pub use front::Candidate;
pub use girder::Demands;
pub use menu::Lister;
pub use search::{Search, Trial};
pub use space::Space;
