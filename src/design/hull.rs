//! The shape of the hull.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// The hull: a shape drawn from the ship's dimensions, or an imported one.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Hull {
    /// Parametric by default.
    pub kind: Option<HullKind>,
    /// Of a parametric hull; by default it follows from the block coefficient.
    #[schemars(range(min = 0.5, max = 1))]
    pub midship_coefficient: Option<f64>,
    /// The centre of buoyancy of a parametric hull, forward of amidships, as a percentage of the length.
    #[schemars(range(min = -20, max = 20))]
    pub lcb_percent: Option<f64>,
    /// The rise of a parametric hull's deck towards its ends; standard by default.
    pub sheer: Option<Sheer>,
    /// The rise of a parametric hull's deck from side to centreline; by default B/50, or 0 without sheer.
    #[schemars(range(min = 0, max = 75))]
    pub camber_m: Option<f64>,
    /// The file to import, relative to the design file or embedded in it.
    pub file: Option<String>,
    /// Metres in one unit of the file; 1 by default.
    #[schemars(range(min = 0.000001, max = 10000))]
    pub scale: Option<f64>,
    /// The file's axis that points to the bow; x by default.
    pub forward: Option<Direction>,
    /// The file's axis that points up; z by default.
    pub up: Option<Direction>,
    /// Where lengths and heights are measured from; the file's own origin by default.
    pub origin: Option<HullOrigin>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum HullKind {
    /// A ship form with the ship's dimensions and coefficients.
    Parametric,
    /// A rectangular barge.
    Box,
    /// A triangular prism, apex down, with the ship's breadth at the deck.
    Triangle,
    /// Half-breadths from a table: CSV, other delimited text, or xlsx.
    Offsets,
    /// A mesh from an STL or OBJ file.
    Mesh,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Sheer {
    /// The parabolic sheer of the Load Line Convention.
    Standard,
    /// A level deck.
    None,
}

/// An axis of an imported file. The plus sign may be left out.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
pub enum Direction {
    #[serde(rename = "x", alias = "+x")]
    PlusX,
    #[serde(rename = "-x")]
    MinusX,
    #[serde(rename = "y", alias = "+y")]
    PlusY,
    #[serde(rename = "-y")]
    MinusY,
    #[serde(rename = "z", alias = "+z")]
    PlusZ,
    #[serde(rename = "-z")]
    MinusZ,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum HullOrigin {
    /// Keep the file's origin.
    File,
    /// Put the aftmost point at x = 0 and the lowest at z = 0.
    Keel,
}
