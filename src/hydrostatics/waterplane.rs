//! The area, centre and inertias of a waterplane.

use crate::hull::Vec3;

/// A waterplane. Its inertias are about horizontal axes through its own centre.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Waterplane {
    pub area: f64,
    /// The centre of flotation F, in the ship's axes.
    pub centre: Vec3,
    /// ∫ y² dA, which resists heel.
    pub transverse_inertia: f64,
    /// ∫ x² dA, which resists trim.
    pub longitudinal_inertia: f64,
    /// ∫ x y dA, which couples them.
    pub product_inertia: f64,
}
