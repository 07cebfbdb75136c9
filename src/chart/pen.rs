//! Strokes, fills and text on any plotters backend.
//!
//! plotters places things on whole units, so the backend is given [`GRID`] units to a device pixel and scaled back by
//! its owner: the canvas by its transform, SVG by its view box.

use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters::style::{Color, FontDesc, FontFamily, FontStyle, FontTransform, RGBColor};
use plotters_backend::{BackendCoord, DrawingBackend, DrawingErrorKind};

use super::clip::{Area, between, dashes, distance, thickness};
use super::lettering::printable;
use super::{Look, Point, Style};

pub const GRID: f64 = 16.0;
const FACES: &str = "Inter, system-ui, 'Segoe UI', 'Noto Sans', 'Noto Sans Arabic', sans-serif";

pub type Drawn<B> = Result<(), DrawingErrorKind<<B as DrawingBackend>::ErrorType>>;

#[derive(Clone, Copy, PartialEq)]
pub enum Setting {
    Left,
    Centre,
    Right,
    /// Centred, and reading upward.
    Upright,
    /// Centred and bold.
    Bold,
}

pub struct Pen<B> {
    pub backend: B,
    pub look: Look,
    /// What the backend divides a font's size by.
    pub font_divisor: f64,
}

impl<B: DrawingBackend> Pen<B> {
    fn units(&self, length: f64) -> f64 {
        length * self.look.pixel_ratio * GRID
    }

    fn place(&self, [x, y]: Point) -> BackendCoord {
        (self.units(x).round() as i32, self.units(y).round() as i32)
    }

    /// The places of some points, less each that is too near the one before to be seen.
    fn path(&self, points: &[Point]) -> Vec<BackendCoord> {
        let mut path: Vec<_> = points.iter().map(|&point| self.place(point)).collect();
        path.dedup();
        path
    }

    /// Fills a rectangle whose edges are moved to whole device pixels.
    pub fn block(&mut self, area: Area, colour: RGBColor) -> Drawn<B> {
        let snap = |at: f64| ((at * self.look.pixel_ratio).round() * GRID) as i32;
        let corners = [(area.left, area.top), (area.right, area.bottom)].map(|(x, y)| (snap(x), snap(y)));
        self.backend.draw_rect(corners[0], corners[1], &colour.filled(), true)
    }

    /// A sharp level or upright line, from its top or left end.
    pub fn hairline(&mut self, from: Point, to: Point, colour: RGBColor) -> Drawn<B> {
        let half = self.look.pixel_ratio.floor().max(1.0) / self.look.pixel_ratio / 2.0;
        let [left, top, right, bottom] =
            [from[0] - half, from[1] - half, to[0] + half, to[1] + half].map(|at| at + 1e-4);
        self.block(Area { left, top, right, bottom }, colour)
    }

    fn stroke(&mut self, line: &[Point], width: f64, colour: RGBColor) -> Drawn<B> {
        let style = colour.stroke_width(self.units(width * self.look.font_scale).round() as u32);
        self.backend.draw_path(self.path(line), &style)
    }

    fn fill(&mut self, polygon: &[Point], opacity: f64, colour: RGBColor) -> Drawn<B> {
        if polygon.len() < 3 {
            return Ok(());
        }
        self.backend.fill_polygon(self.path(polygon), &colour.mix(opacity).filled())
    }

    pub fn dot(&mut self, at: Point, radius: f64, colour: RGBColor) -> Drawn<B> {
        let radius = self.units(radius * self.look.font_scale) as u32;
        self.backend.draw_circle(self.place(at), radius, &colour.filled(), true)
    }

    /// Text whose middle is level with `at`.
    pub fn text(&mut self, text: &str, at: Point, setting: Setting, colour: RGBColor) -> Drawn<B> {
        let weight = if setting == Setting::Bold { FontStyle::Bold } else { FontStyle::Normal };
        let font = FontDesc::new(FontFamily::Name(FACES), self.units(self.look.em()) * self.font_divisor, weight);
        let (turn, side) = match setting {
            Setting::Left => (FontTransform::None, HPos::Left),
            Setting::Centre | Setting::Bold => (FontTransform::None, HPos::Center),
            Setting::Right => (FontTransform::None, HPos::Right),
            Setting::Upright => (FontTransform::Rotate270, HPos::Center),
        };
        let style = font.transform(turn).color(&colour).pos(Pos::new(side, VPos::Center));
        self.backend.draw_text(&printable(text), &style, self.place(at))
    }

    /// Draws points in a style, as far as they lie within an area.
    pub fn trace(&mut self, points: Vec<Point>, style: Style, colour: RGBColor, within: &Area) -> Drawn<B> {
        let (width, dash) = match style {
            Style::Shade => {
                return self.fill(&within.polygon(points), if self.look.dark { 0.24 } else { 0.17 }, colour);
            }
            Style::Solid => return self.solid(within.polygon(points), colour),
            Style::Arrow if points.len() > 1 => return self.arrow(points, colour, within),
            _ if style == Style::Dots || points.len() == 1 => {
                return points.into_iter().filter(|&at| within.holds(at)).try_for_each(|at| self.dot(at, 3.2, colour));
            }
            Style::Bold => (2.4, None),
            Style::Thin => (1.0, None),
            Style::Dashed => (1.4, Some([6.0, 4.5])),
            Style::Dotted => (1.5, Some([1.0, 3.5])),
            Style::Line | Style::Arrow | Style::Dots => (1.6, None),
        };
        let mut runs = within.runs(&points);
        if let Some([on, off]) = dash.map(|dash| dash.map(|length| length * self.look.font_scale)) {
            runs = runs.iter().flat_map(|run| dashes(run, on, off)).collect();
        }
        runs.iter().try_for_each(|run| self.stroke(run, width, colour))
    }

    /// A plate drawn to scale is thinner than a pixel, so a thin polygon is outlined up to a width that shows.
    fn solid(&mut self, mut polygon: Vec<Point>, colour: RGBColor) -> Drawn<B> {
        const LEAST: f64 = 2.0;
        let thickness = thickness(&polygon) / self.look.font_scale;
        if thickness > LEAST / 4.0 {
            self.fill(&polygon, 1.0, colour)?;
        }
        if thickness >= LEAST || polygon.is_empty() {
            return Ok(());
        }
        polygon.push(polygon[0]);
        self.stroke(&polygon, LEAST - thickness, colour)
    }

    fn arrow(&mut self, mut line: Vec<Point>, colour: RGBColor, within: &Area) -> Drawn<B> {
        line.dedup();
        if let [.., from, end] = &mut line[..] {
            let (tip, length) = (*end, distance(*from, *end).max(1e-9));
            *end = between(tip, *from, (9.0 * self.look.font_scale / length).min(1.0));
            let ([x, y], dx, dy) = (*end, 0.4 * (tip[1] - end[1]), 0.4 * (end[0] - tip[0]));
            self.fill(&within.polygon(vec![tip, [x + dx, y + dy], [x - dx, y - dy]]), 1.0, colour)?;
        }
        within.runs(&line).iter().try_for_each(|run| self.stroke(run, 1.6, colour))
    }
}
