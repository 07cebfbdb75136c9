//! One stiffened panel, its loads and the factors of its check.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// A stiffened panel in compression. A blank field is taken from the midship section, if there is one.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct StiffenedPanel {
    /// The plate of the section that blank fields are taken from, counted from 1. By default, the hardest pressed.
    #[schemars(range(min = 1, max = 5000))]
    pub section_plate: Option<u32>,
    /// From frame to frame, along the stress.
    #[schemars(range(min = 10, max = 50000))]
    pub span_mm: Option<f64>,
    /// From stiffener to stiffener.
    #[schemars(range(min = 10, max = 20000))]
    pub spacing_mm: Option<f64>,
    /// Of the plating.
    #[schemars(range(min = 0.1, max = 500))]
    pub thickness_mm: Option<f64>,
    /// The stiffener, such as `T400x8+140x12`.
    pub profile: Option<String>,
    /// In place of the profile's. For a bulb flat, this and the next three are those of its equivalent angle.
    #[schemars(range(min = 0.1, max = 10000))]
    pub web_height_mm: Option<f64>,
    /// In place of the profile's.
    #[schemars(range(min = 0.1, max = 500))]
    pub web_thickness_mm: Option<f64>,
    /// In place of the profile's.
    #[schemars(range(min = 0.1, max = 10000))]
    pub flange_width_mm: Option<f64>,
    /// In place of the profile's.
    #[schemars(range(min = 0.1, max = 500))]
    pub flange_thickness_mm: Option<f64>,
    /// The section's by default.
    #[schemars(range(min = 10, max = 2000))]
    pub plate_yield_mpa: Option<f64>,
    /// That of the section's stiffener by default, or else the plating's.
    #[schemars(range(min = 10, max = 2000))]
    pub stiffener_yield_mpa: Option<f64>,
    /// The section's by default.
    #[schemars(range(min = 1000, max = 1000000))]
    pub youngs_modulus_mpa: Option<f64>,
    /// The strength that is checked; Paik and Lee's by default.
    pub model: Option<StrengthModel>,
    /// For Herzog's formula; average by default.
    pub imperfection: Option<Imperfection>,
    /// For Herzog's formula; pinned by default.
    pub ends: Option<EndFixity>,
    /// The sense in which the hull bends.
    pub bending: Option<PanelBending>,
    /// In still water. Compression is positive.
    #[schemars(range(min = -2000, max = 2000))]
    pub still_stress_mpa: Option<f64>,
    /// From waves.
    #[schemars(range(min = -2000, max = 2000))]
    pub wave_stress_mpa: Option<f64>,
    /// From whipping; 0 by default.
    #[schemars(range(min = 0, max = 2000))]
    pub whipping_stress_mpa: Option<f64>,
    /// From waves and whipping together, in place of those two.
    #[schemars(range(min = 0, max = 2000))]
    pub combined_stress_mpa: Option<f64>,
    /// Multiplies the ultimate strength; 0.6 by default.
    #[schemars(range(min = 0.1, max = 1.5))]
    pub strength_factor: Option<f64>,
    /// Multiplies the still-water stress; 1.05 by default.
    #[schemars(range(min = 0.1, max = 5))]
    pub still_factor: Option<f64>,
    /// Multiplies the wave stress; 1.7 by default.
    #[schemars(range(min = 0.1, max = 5))]
    pub wave_factor: Option<f64>,
    /// Multiplies the whipping stress; 1.1 by default.
    #[schemars(range(min = 0.1, max = 5))]
    pub whipping_load_factor: Option<f64>,
    /// Multiplies the combined stress; 1.5 by default.
    #[schemars(range(min = 0.1, max = 5))]
    pub combined_factor: Option<f64>,
    /// On the face of the plating. Without it, bending of the plating is not checked.
    #[schemars(range(min = 0, max = 10000))]
    pub pressure_kpa: Option<f64>,
    /// Decides which least thickness is checked.
    pub location: Option<PanelLocation>,
    /// Of the whole panel between girders; five spacings by default.
    #[schemars(range(min = 20, max = 100000))]
    pub width_mm: Option<f64>,
}

/// A way to find the ultimate strength.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum StrengthModel {
    #[default]
    PaikLee,
    Herzog,
    LoadShortening,
}

/// How large the initial deflections and welding stresses are.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Imperfection {
    Low,
    #[default]
    Average,
    High,
}

/// How the stiffener is held at the frames. `mixed` is one end pinned and one clamped.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum EndFixity {
    #[default]
    Pinned,
    Mixed,
    Clamped,
}

/// `automatic` is the sense that compresses the section's plate, or sagging without a section.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum PanelBending {
    #[default]
    Automatic,
    Hogging,
    Sagging,
}

/// Where the panel lies in the ship.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum PanelLocation {
    #[default]
    Other,
    Bottom,
    InnerBottom,
}
