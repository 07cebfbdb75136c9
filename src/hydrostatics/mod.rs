//! What a hull displaces at any attitude, and where it floats. One integrator serves every hull.

mod attitude;
mod bracket;
mod cut;
mod equilibrium;
mod immersion;
mod level;
mod liquid;
mod loading;
mod moments;
mod particulars;
mod sieve;
mod tips;
mod tree;
mod waterplane;
mod wetted;

pub use attitude::Attitude;
pub use equilibrium::{Equilibrium, Floating, NoEquilibrium};
pub use immersion::Immersion;
pub use level::{Hydrostatics, Level};
pub use liquid::{Liquid, SlackLoading};
pub use loading::{Gravity, Loading, SolidLoading};
pub use particulars::Particulars;
pub use tree::MomentTree;
pub use waterplane::Waterplane;
