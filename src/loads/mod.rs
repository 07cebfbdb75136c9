//! Loads on the hull girder, and the limits that rules set on its response.

pub mod envelope;
pub mod girder;
pub mod iacs;
pub mod peaks;
pub mod poise;
pub mod spread;
pub mod steel;
pub mod strips;
