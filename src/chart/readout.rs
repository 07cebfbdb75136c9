//! What lies under the pointer, and where the arrow keys lead.

use serde::Serialize;
use tsify::Tsify;

use super::clip::{between, distance, distance_to_segment, encloses, sides};
use super::palette::css;
use super::ticks::{Ruler, extent, label, round_step};
use super::{Axis, Chart, Frame, Point, Series, Shape, Style};

/// How near the pointer must be, in pixels.
const REACH: f64 = 10.0;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Tsify)]
pub struct Readout {
    /// The pixel that it describes.
    pub at: Point,
    /// Its x, in the stored unit.
    pub x: f64,
    pub heading: String,
    pub readings: Vec<Reading>,
    pub tip: Option<String>,
    pub pick: Option<usize>,
    /// The pixels of the shape that a click would pick.
    pub outline: Vec<Point>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct Reading {
    pub label: String,
    /// A value between two points of the series starts with ≈.
    pub value: String,
    pub colour: String,
    /// Its pixel, unless that is outside the plot area.
    pub at: Option<Point>,
}

fn quantity(axis: &Axis, ruler: &Ruler, value: f64) -> String {
    if let Some(name) = axis.categories.get(value.round().max(0.0) as usize) {
        return name.clone();
    }
    // One more digit is given where that makes the number exact, so that 40.75° does not read as 40.8°.
    let step = 10f64.powf((ruler.span() / 500.0).log10().floor());
    let exact = |step: &f64| (value / step - (value / step).round()).abs() < 1e-6;
    let step = [step, step / 10.0].into_iter().find(exact).unwrap_or(step);
    let number = label(value, step, ruler.range[0].abs().max(ruler.range[1].abs()));
    let space = if matches!(axis.unit.as_str(), "" | "°") { "" } else { " " };
    format!("{number}{space}{}", axis.unit)
}

fn least<T>(items: impl Iterator<Item = (f64, T)>) -> Option<(f64, T)> {
    items.min_by(|a, b| a.0.total_cmp(&b.0))
}

impl Series {
    /// Whether it is a line that runs one way along x.
    fn is_curve(&self) -> bool {
        let xs = || self.points.iter().map(|point| point[0]);
        !matches!(self.style, Style::Dots | Style::Solid)
            && (xs().is_sorted() || xs().rev().is_sorted())
            && xs().next() != xs().next_back()
    }

    /// Its value at x and whether that is exact. At a jump, it is the side nearer to y.
    fn at(&self, [x, y]: Point, slack: f64) -> Option<(f64, bool)> {
        let here = self.points.iter().filter(|point| (point[0] - x).abs() <= slack);
        least(here.map(|point| ((point[1] - y).abs(), (point[1], true)))).map(|(_, found)| found).or_else(|| {
            let pair = self.points.windows(2).find(|pair| (pair[0][0] < x) != (pair[1][0] < x))?;
            let (a, b) = (pair[0], pair[1]);
            Some((between(a, b, (x - a[0]) / (b[0] - a[0]))[1], a[1] == b[1]))
        })
    }
}

impl Shape {
    /// How far it is from a pixel. A wide polygon yields to an edge that is within reach.
    fn distance(&self, frame: &Frame, at: Point) -> f64 {
        let points = frame.pixels(&self.points);
        let filled = matches!(self.style, Style::Shade | Style::Solid);
        let count = if filled || points.len() == 1 { points.len() } else { points.len().saturating_sub(1) };
        let edge = sides(&points).take(count).map(|(a, b)| distance_to_segment(at, a, b)).fold(f64::INFINITY, f64::min);
        if filled && encloses(&points, at) { (edge * 0.5).min(REACH * 0.6) } else { edge }
    }
}

impl Chart {
    fn curves(&self) -> impl Iterator<Item = &Series> {
        self.series.iter().filter(|series| series.is_curve() && !self.to_scale && self.y.categories.is_empty())
    }

    /// The nearest x that the curves cover and the plot shows.
    fn covered(&self, frame: &Frame, x: f64) -> f64 {
        let [low, high] = extent(self.curves().flat_map(|curve| &curve.points).map(|at| at[0])).unwrap_or([x, x]);
        x.max(low).min(high).max(frame.x.range[0]).min(frame.x.range[1])
    }

    /// A computed point's x if one is near, or else a round number.
    fn snapped(&self, frame: &Frame, x: f64) -> f64 {
        let pixel = frame.x.span() / frame.area.width();
        let step = if self.x.categories.is_empty() { round_step(pixel) } else { 1.0 };
        let near = least(self.curves().flat_map(|curve| &curve.points).map(|at| ((at[0] - x).abs(), at[0])));
        let near = near.filter(|(gap, _)| *gap <= REACH * pixel);
        self.covered(frame, near.map_or((x / step).round() * step, |(_, x)| x))
    }

    fn reading(&self, frame: &Frame, series: &Series, point: Point, value: String) -> Reading {
        let colour = css(frame.look.palette().colour(series.ink, self.scale.as_ref()));
        let at = Some(frame.pixel(point)).filter(|&at| frame.area.holds(at));
        Reading { label: series.label.clone(), value, colour, at }
    }

    fn pair(&self, frame: &Frame, [x, y]: Point) -> String {
        format!("{}, {}", quantity(&self.x, &frame.x, x), quantity(&self.y, &frame.y, y))
    }

    /// The curves' values at the x of a point, in the units shown.
    pub fn read_curves(&self, frame: &Frame, point @ [x, _]: Point) -> Readout {
        let reading = |series: &Series| {
            let (y, exact) = series.at(point, frame.x.span() * 1e-9)?;
            let value = format!("{}{}", if exact { "" } else { "≈ " }, quantity(&self.y, &frame.y, y));
            Some(self.reading(frame, series, [x, y], value))
        };
        let readings: Vec<_> = self.curves().filter_map(reading).collect();
        let heading = if self.to_scale { self.pair(frame, point) } else { quantity(&self.x, &frame.x, x) };
        Readout { at: frame.pixel(point), x: x * self.x.size, heading, readings, ..Readout::default() }
    }

    /// What lies at a pixel.
    pub fn read(&self, frame: &Frame, at: Point) -> Option<Readout> {
        frame.area.holds(at).then_some(())?;
        let [x, y] = frame.data(at);
        let mut readout = self.read_curves(frame, [self.snapped(frame, x), y]);
        if readout.readings.is_empty() {
            readout.heading = self.pair(frame, [x, y]);
        }
        for series in self.series.iter().filter(|series| !self.curves().any(|curve| std::ptr::eq(curve, *series))) {
            let near = least(series.points.iter().map(|&point| (distance(frame.pixel(point), at), point)));
            let near = near.filter(|(gap, _)| *gap <= REACH);
            readout.readings.extend(near.map(|(_, point)| self.reading(frame, series, point, self.pair(frame, point))));
        }
        let shapes = self.shapes.iter().rev().filter(|shape| shape.tip.is_some() || shape.pick.is_some());
        let near = least(shapes.map(|shape| (shape.distance(frame, at), shape))).filter(|(gap, _)| *gap <= REACH);
        Some(match near {
            Some((_, shape)) => readout.with(frame, shape),
            None => readout,
        })
    }

    /// The read-out so many key presses along x from a stored value, on a round number.
    pub fn step_x(&self, frame: &Frame, from: Option<f64>, presses: f64) -> Readout {
        let step = if self.x.categories.is_empty() { round_step(frame.x.span() / 180.0) } else { 1.0 };
        let x = from.map_or(self.covered(frame, 0.0), |x| x / self.x.size);
        let x = self.covered(frame, ((x / step).round() + presses) * step);
        self.read_curves(frame, [x, frame.y.range[0] + frame.y.span() / 2.0])
    }

    /// The read-out of the shape so many picks on from another.
    pub fn step_pick(&self, frame: &Frame, from: Option<usize>, presses: f64) -> Option<Readout> {
        let mut shapes: Vec<_> = self.shapes.iter().filter(|shape| shape.pick.is_some()).collect();
        shapes.sort_by_key(|shape| shape.pick);
        shapes.dedup_by_key(|shape| shape.pick);
        let place = shapes.iter().position(|shape| shape.pick == from).map_or(0.0, |n| n as f64 + presses);
        let shape = shapes.get((place as usize).min(shapes.len().saturating_sub(1)))?;
        let at = frame.pixel(between(*shape.points.first()?, shape.points[shape.points.len() / 2], 0.5));
        Some(Readout { at, ..Readout::default() }.with(frame, shape))
    }
}

impl Readout {
    fn with(self, frame: &Frame, shape: &Shape) -> Self {
        let mut outline = if shape.pick.is_some() { frame.pixels(&shape.points) } else { vec![] };
        if matches!(shape.style, Style::Shade | Style::Solid) {
            outline = frame.area.polygon(outline);
            outline.extend(outline.first().copied());
        }
        Self { tip: shape.tip.clone(), pick: shape.pick, outline, ..self }
    }
}
