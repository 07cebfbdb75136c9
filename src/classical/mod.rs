//! The classical design of a midship section without a parent ship, in the ten steps of the Russian school.

pub mod bottom;
pub mod layout;
pub mod modulus;
pub mod moments;
pub mod parent;
pub mod reduced;
pub mod scantlings;
pub mod second;
pub mod trial;

use crate::working::Figure;

pub const SOURCE: &str = "source.classical";

/// A figure on a crest, and then in a trough.
pub type Pair = [Figure; 2];
