//! The midship section, as plates with their stiffeners and as lumped members.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::Collapse;

/// The continuous longitudinal material amidships.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Section {
    /// Only one half is given: everything is doubled but a plate on the centreline, with its stiffeners. False by
    /// default.
    pub mirror: Option<bool>,
    /// Height of the strength deck at side; by default the top of the side shell.
    #[schemars(range(min = 0.01, max = 150))]
    pub deck_height_m: Option<f64>,
    /// Yield stress of the steel; 235 by default.
    #[schemars(range(min = 100, max = 1000))]
    pub yield_mpa: Option<f64>,
    /// Young's modulus; 206,000 by default.
    #[schemars(range(min = 1000, max = 1_000_000))]
    pub youngs_modulus_mpa: Option<f64>,
    /// The distance between the frames or floors that carry the plating. Buckling and collapse need it.
    #[schemars(range(min = 0.05, max = 50))]
    pub frame_spacing_m: Option<f64>,
    /// The restraint that frames give to transversely framed plating: 1.3 for floors, 1.21 for angles and tees, and
    /// by default 1.05, for flat bars.
    #[schemars(range(min = 1, max = 1.3))]
    pub frame_factor: Option<f64>,
    /// The height of the frames' web. With its thickness, it adds a frame along every plate to the weight and cost.
    #[schemars(range(min = 1, max = 10_000))]
    pub frame_web_height_mm: Option<f64>,
    /// The thickness of the frames' web.
    #[schemars(range(min = 0.1, max = 500))]
    pub frame_web_thickness_mm: Option<f64>,
    pub collapse: Option<Collapse>,
    /// The corrosion addition of every plate and stiffener; 0 by default.
    #[schemars(range(min = 0, max = 20))]
    pub corrosion_mm: Option<f64>,
    /// Which thicknesses every result uses; gross by default.
    pub scantlings: Option<ScantlingBasis>,
    #[schemars(length(max = 5000))]
    pub plates: Option<Vec<Plate>>,
    #[schemars(length(max = 5000))]
    pub members: Option<Vec<Member>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum ScantlingBasis {
    Gross,
    Net,
}

/// A flat or curved plate, as its mid-thickness line.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(deny_unknown_fields)]
pub struct Plate {
    #[serde(default)]
    pub name: Option<String>,
    /// One edge, as (y, z): to port of the centreline, and above the baseline.
    #[schemars(inner(range(min = -300, max = 300)))]
    pub from_m: [f64; 2],
    /// The other edge, as (y, z).
    #[schemars(inner(range(min = -300, max = 300)))]
    pub to_m: [f64; 2],
    #[schemars(range(min = 0.1, max = 500))]
    pub thickness_mm: f64,
    /// Makes it the shorter arc between its edges: anticlockwise from the first if positive, with y to the right and z
    /// up, and clockwise if negative. Without one, or with 0, it is flat.
    #[serde(default)]
    #[schemars(range(min = -2000, max = 2000))]
    pub radius_m: Option<f64>,
    /// The corrosion addition of the plate and its stiffeners; by default the section's.
    #[serde(default)]
    #[schemars(range(min = 0, max = 20))]
    pub corrosion_mm: Option<f64>,
    /// Yield stress of its steel; by default the section's.
    #[serde(default)]
    #[schemars(range(min = 100, max = 1000))]
    pub yield_mpa: Option<f64>,
    /// The distance between the frames that carry it; by default the section's.
    #[serde(default)]
    #[schemars(range(min = 0.05, max = 50))]
    pub frame_spacing_m: Option<f64>,
    /// The pressure across it. By default the sea's on the shell, 25 on the weather deck, the cargo's on the inner
    /// bottom, and 0 elsewhere.
    #[serde(default)]
    #[schemars(range(min = 0, max = 5000))]
    pub pressure_kpa: Option<f64>,
    #[serde(default)]
    pub stiffeners: Option<Stiffeners>,
    /// The optimiser leaves it as it is. False by default.
    #[serde(default)]
    pub locked: Option<bool>,
    /// The optimiser gives plates of the same group one thickness, one profile and like spacing.
    #[serde(default)]
    pub group: Option<String>,
}

/// Equal longitudinals, evenly spaced along a plate and standing on its surface.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Stiffeners {
    /// The ith of n stands at i/(n + 1) of the plate's width.
    #[schemars(range(min = 0, max = 1000))]
    pub count: Option<u32>,
    /// In millimetres: `FB200x10`, `L300x10+80x15`, `T400x8+140x12`, `HP200x10`, or `I300x10+100x12+150x15` with the
    /// flange on the plate first. A web's height excludes the flanges.
    pub profile: Option<String>,
    /// The side of the plate, going from its first edge to its second with y to the right and z up; left by default.
    pub side: Option<Side>,
    /// Yield stress of their steel; by default the plate's.
    #[schemars(range(min = 100, max = 1000))]
    pub yield_mpa: Option<f64>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Side {
    #[default]
    Left,
    Right,
}

/// A row of a hand calculation: an area at a height.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(deny_unknown_fields)]
pub struct Member {
    #[serde(default)]
    pub name: Option<String>,
    #[schemars(range(min = 1e-6, max = 100))]
    pub area_m2: f64,
    /// Height of its centroid above the baseline.
    #[schemars(range(min = -300, max = 300))]
    pub height_m: f64,
    /// Second moment about the level axis through its own centroid; 0 by default.
    #[serde(default)]
    #[schemars(range(min = 0, max = 100_000))]
    pub own_inertia_m4: Option<f64>,
}
