//! A chart as data, already in the reader's language and units.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

#[tsify::declare]
pub type Point = [f64; 2];

/// A colour by its role. The theme decides what each looks like.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Ink {
    /// The nth of a set of distinct colours. The first is the main curve's.
    Nth(usize),
    Text,
    Faint,
    Water,
    Hull,
    Pass,
    Fail,
    /// The colour of this value on the chart's [`Scale`].
    Value(f64),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Style {
    Bold,
    Line,
    Thin,
    Dashed,
    Dotted,
    Dots,
    /// A line with a head at its last point.
    Arrow,
    /// A translucent polygon.
    Shade,
    /// An opaque polygon.
    Solid,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Axis {
    pub title: String,
    pub unit: String,
    /// The size of that unit in the stored one.
    pub size: f64,
    /// The span to show; by default, all the data.
    pub range: Option<Point>,
    /// It counts things, so no tick falls between whole numbers.
    pub whole: bool,
    /// Names for the positions 0, 1, 2… in place of numbers.
    pub categories: Vec<String>,
}

/// Data: it has a place in the legend, the read-out and the chart's table.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Series {
    pub label: String,
    pub style: Style,
    pub ink: Ink,
    #[serde(with = "super::packed")]
    #[tsify(type = "string")]
    pub points: Vec<Point>,
}

/// A piece of a drawing. Shapes lie under the series, in order.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Shape {
    pub style: Style,
    pub ink: Ink,
    #[serde(with = "super::packed")]
    #[tsify(type = "string")]
    pub points: Vec<Point>,
    /// Its entry in the legend.
    pub label: Option<String>,
    /// Its read-out, under the pointer.
    pub tip: Option<String>,
    /// What a click on it gives to the chart's `Probe::Pick`.
    pub pick: Option<usize>,
}

/// A named point, such as G, B or M.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Mark {
    pub label: String,
    pub ink: Ink,
    pub at: Point,
}

/// The colour bar that [`Ink::Value`] refers to. It diverges from zero if its range spans zero.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Scale {
    pub title: String,
    pub unit: String,
    pub range: Point,
}

/// What the pointer and the arrow keys do. Each names the focus that it sets.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum Probe {
    /// The focus follows x, in the stored unit, and a cursor stands there.
    X(String),
    /// A click sets the focus to a shape's `pick`.
    Pick(String),
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Chart {
    pub title: String,
    pub x: Axis,
    pub y: Axis,
    /// Both axes have one scale, as in a drawing.
    pub to_scale: bool,
    pub series: Vec<Series>,
    pub shapes: Vec<Shape>,
    pub marks: Vec<Mark>,
    pub scale: Option<Scale>,
    pub probe: Option<Probe>,
}
