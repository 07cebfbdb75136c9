//! Where the plot area lies in a picture, and how data map to its pixels.

use serde::Deserialize;
use tsify::Tsify;

use super::clip::Area;
use super::lettering::{width, wrap};
use super::palette::{DARK, LIGHT, Palette};
use super::ticks::{Ruler, extent, opened, step};
use super::{Chart, Point};

/// The room that a label needs above its mark, in ems.
const HEADROOM: f64 = 1.6;

/// How a chart is to be shown. Lengths are in CSS pixels.
#[derive(Debug, Clone, Copy, Default, PartialEq, Deserialize, Tsify)]
pub struct Look {
    pub width: f64,
    pub height: f64,
    /// Device pixels to a CSS pixel.
    pub pixel_ratio: f64,
    /// Enlarges text and lines, for a projector.
    pub font_scale: f64,
    pub dark: bool,
}

impl Look {
    pub fn palette(&self) -> &'static Palette {
        if self.dark { &DARK } else { &LIGHT }
    }

    /// The size of the lettering, in which margins are measured too.
    pub fn em(&self) -> f64 {
        12.0 * self.font_scale
    }

    pub fn bounded(self) -> Self {
        let within = |value: f64, least, most| if value.is_nan() { least } else { value.clamp(least, most) };
        Self {
            width: within(self.width, 40.0, 8000.0),
            height: within(self.height, 40.0, 8000.0),
            pixel_ratio: within(self.pixel_ratio, 0.25, 8.0),
            font_scale: within(self.font_scale, 0.5, 4.0),
            ..self
        }
    }
}

#[derive(Debug, Clone, Default)]
pub struct Frame {
    pub look: Look,
    pub area: Area,
    pub x: Ruler,
    pub y: Ruler,
    /// The ruler of the colour bar.
    pub bar: Option<Ruler>,
}

pub fn widest(ruler: &Ruler, em: f64) -> f64 {
    ruler.ticks.iter().map(|(_, label)| width(label, em)).fold(0.0, f64::max)
}

impl Chart {
    /// The chart without any point that cannot be placed.
    pub fn placeable(mut self) -> Self {
        let placeable = |point: &Point| point.iter().all(|value| value.abs() < 1e300);
        self.series.iter_mut().for_each(|series| series.points.retain(placeable));
        self.shapes.iter_mut().for_each(|shape| shape.points.retain(placeable));
        self.marks.retain(|mark| placeable(&mark.at));
        self
    }

    /// The span that x and y must show.
    fn spans(&self) -> [Point; 2] {
        [(0, &self.x), (1, &self.y)].map(|(n, axis)| {
            let series = self.series.iter().flat_map(|series| &series.points);
            let shapes = self.shapes.iter().flat_map(|shape| &shape.points);
            let points = series.chain(shapes).chain(self.marks.iter().map(|mark| &mark.at));
            axis.range.or_else(|| extent(points.map(|point| point[n]))).unwrap_or([0.0, 1.0])
        })
    }

    /// The span of y, raised until this share of it lies above every mark. A peak's label would else lie on its curve.
    fn with_headroom(&self, [low, high]: Point, share: f64) -> Point {
        [low, self.marks.iter().map(|mark| low + (mark.at[1] - low) / (1.0 - share)).fold(high, f64::max)]
    }

    /// A height that suits a picture of this width. A drawing's goes in steps, so that it holds still as data change.
    pub fn height(&self, width: f64, font_scale: f64) -> f64 {
        let [x, y] = self.spans().map(|[low, high]| (high - low).abs());
        let height = if !self.y.categories.is_empty() {
            (self.y.categories.len() as f64 * 30.0 + 60.0).clamp(140.0, 900.0) * font_scale
        } else if !self.to_scale {
            (width * 0.56).clamp(250.0, 420.0 * font_scale.max(1.0))
        } else if y < 0.25 * x {
            width * 0.25 + 70.0 * font_scale
        } else {
            (width * 0.74).clamp(270.0, 540.0 * font_scale.max(1.0))
        };
        height.round()
    }
}

impl Frame {
    /// Lays a chart out, leaving `above` and `below` free for a title and a legend.
    pub fn new(chart: &Chart, look: Look, above: f64, below: f64) -> Self {
        let look = look.bounded();
        let em = look.em();
        let (top, bottom) = (above + 0.8 * em, look.height - below - 3.5 * em);
        let bar = chart.scale.as_ref().map(|scale| opened(scale.range));
        let bar = bar.map(|range| Ruler::numbers(range, step("", range, (bottom - top) / (3.0 * em))));
        let right = look.width - bar.as_ref().map_or(1.2 * em, |bar| 4.2 * em + widest(bar, em));
        let area = Area { left: 4.5 * em, top, right, bottom };
        let mut frame = Self { look, area, x: Ruler::default(), y: Ruler::default(), bar };
        let spans = chart.spans();
        // The margins depend on the tick labels, and the ticks on the room that the margins leave.
        frame.rule(chart, spans);
        frame.area.left = (2.5 * em + widest(&frame.y, em).max(2.0 * em)).min(0.42 * look.width);
        if chart.x.categories.is_empty() {
            frame.area.right = right.min(look.width - widest(&frame.x, em) / 2.0 - 2.0);
        } else if chart.x.categories.iter().any(|name| wrap(name, em, frame.slot()).len() > 1) {
            frame.area.bottom -= 1.2 * em;
        }
        frame.rule(chart, spans);
        frame
    }

    fn rule(&mut self, chart: &Chart, [x, y]: [Point; 2]) {
        self.area.right = self.area.right.max(self.area.left + 10.0);
        self.area.bottom = self.area.bottom.max(self.area.top + 10.0);
        let (em, across, up) = (self.look.em(), self.area.width(), self.area.height());
        if chart.to_scale {
            let room = |[low, high]: Point, given: Option<Point>| {
                (high - low).abs() * if given.is_some() { 1.0 } else { 1.08 }
            };
            let size = x.into_iter().chain(y).fold(0.0, |most, end| end.abs().max(most));
            let per_pixel = (room(x, chart.x.range) / across).max(room(y, chart.y.range) / up);
            let per_pixel = if per_pixel > (size * 1e-11).max(1e-15) { per_pixel } else { size.clamp(1.0, 1e300) / up };
            let range = |[low, high]: Point, pixels: f64| {
                opened([-pixels, pixels].map(|side| (low + high + side * per_pixel) / 2.0))
            };
            let (x, y) = (range(x, across), range(y, up));
            let gap = (3.2 * em).max(widest(&self.x, em) + 1.5 * em);
            let step = step("", x, across / gap);
            (self.x, self.y) = (Ruler::numbers(x, step), Ruler::numbers(y, step));
        } else {
            let gap = (4.0 * em).max(widest(&self.x, em) + 1.5 * em);
            let scattered = chart.series.iter().any(|series| series.style == super::Style::Dots);
            self.x = Ruler::new(&chart.x, x, across / gap, scattered || !chart.y.categories.is_empty());
            let y = chart.with_headroom(y, (HEADROOM * em / up).min(0.2));
            self.y = Ruler::new(&chart.y, y, up / (2.8 * em), true);
        }
    }

    /// The width that the name of a category on x may take.
    pub fn slot(&self) -> f64 {
        self.area.width() / self.x.span() - 4.0
    }

    pub fn pixel(&self, [x, y]: Point) -> Point {
        [self.area.left + self.x.share(x) * self.area.width(), self.area.bottom - self.y.share(y) * self.area.height()]
    }

    pub fn pixels(&self, points: &[Point]) -> Vec<Point> {
        points.iter().map(|&point| self.pixel(point)).collect()
    }

    pub fn data(&self, [x, y]: Point) -> Point {
        [
            self.x.range[0] + (x - self.area.left) / self.area.width() * self.x.span(),
            self.y.range[0] + (self.area.bottom - y) / self.area.height() * self.y.span(),
        ]
    }
}
