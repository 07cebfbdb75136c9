//! Loads on the hull girder, and the limits that rules set on its response.

pub mod iacs;
pub mod spread;
pub mod steel;
