//! Draws a whole chart.

use plotters::backend::SVGBackend;
use plotters_backend::DrawingBackend;

use super::clip::Area;
use super::lettering::fit;
use super::pen::{Drawn, GRID, Pen, Setting};
use super::{Chart, Frame, Look, legend, marks};

/// The room for a title, in ems.
const TITLE: f64 = 2.4;
/// What plotters' SVG backend divides a font's size by.
const SVG_FONT_DIVISOR: f64 = 1.24;

impl<B: DrawingBackend> Pen<B> {
    fn chart(&mut self, chart: &Chart, frame: &Frame) -> Drawn<B> {
        let palette = self.look.palette();
        let colour = |ink| palette.colour(ink, chart.scale.as_ref());
        self.grid(chart, frame)?;
        let shapes = chart.shapes.iter().map(|shape| (&shape.points, shape.style, shape.ink));
        let series = chart.series.iter().map(|series| (&series.points, series.style, series.ink));
        for (points, style, ink) in shapes.chain(series) {
            self.trace(frame.pixels(points), style, colour(ink), &frame.area)?;
        }
        let labels = marks::place(chart, frame);
        for label in &labels {
            let (Area { left, top, right, bottom }, [x, y]) = (label.area, label.mark);
            if label.leader {
                let line = vec![label.mark, [x.max(left).min(right), y.max(top).min(bottom)]];
                self.trace(line, super::Style::Thin, palette.rule, &frame.area)?;
            }
            self.dot(label.mark, 4.8, palette.paper)?;
        }
        labels.iter().try_for_each(|label| self.dot(label.mark, 3.4, colour(label.ink)))?;
        for label in &labels {
            let Area { left, top, right, bottom } = label.area;
            self.text(&label.text, [(left + right) / 2.0, (top + bottom) / 2.0], Setting::Bold, palette.text)?;
        }
        self.axes(chart, frame)?;
        self.colour_bar(chart, frame)
    }

    fn sheet(&mut self, chart: &Chart, frame: &Frame) -> Drawn<B> {
        let (look, em) = (self.look, self.look.em());
        self.block(Area { left: 0.0, top: 0.0, right: look.width, bottom: look.height }, look.palette().paper)?;
        let title = fit(&chart.title, 1.06 * em, look.width);
        self.text(&title, [look.width / 2.0, 1.4 * em], Setting::Bold, look.palette().text)?;
        self.chart(chart, frame)?;
        self.legend(chart, look.height - chart.legend_height(&look))?;
        self.backend.present()
    }
}

impl Chart {
    fn legend_height(&self, look: &Look) -> f64 {
        self.legend_rows(look).last().map_or(0.0, |(_, [_, y])| y + legend::ROW * look.em() * 0.8)
    }

    /// Draws the plot alone, on a backend with [`GRID`] units to a device pixel.
    pub fn draw<B: DrawingBackend>(&self, backend: B, frame: &Frame) -> Drawn<B> {
        Pen { backend, look: frame.look, font_divisor: 1.0 }.chart(self, frame)
    }

    /// The frame of a picture that stands alone, which is taller than `look` by its title and legend.
    pub fn sheet_frame(&self, look: Look) -> Frame {
        let look = look.bounded();
        let (above, below) = (TITLE * look.em(), self.legend_height(&look));
        Frame::new(self, Look { height: (look.height + above + below).ceil(), ..look }, above, below)
    }

    /// Draws the plot on paper, with its title and legend.
    pub fn draw_sheet<B: DrawingBackend>(&self, backend: B, frame: &Frame) -> Drawn<B> {
        Pen { backend, look: frame.look, font_divisor: 1.0 }.sheet(self, frame)
    }

    /// The picture that stands alone, as an SVG element.
    pub fn svg(&self, look: Look) -> String {
        let frame = self.sheet_frame(Look { pixel_ratio: 1.0, ..look });
        let look @ Look { width, height, .. } = frame.look;
        let (across, up) = ((width * GRID) as u32, (height * GRID) as u32);
        let mut svg = String::new();
        let backend = SVGBackend::with_string(&mut svg, (across, up));
        // Writing to a string cannot fail.
        let _ = Pen { backend, look, font_divisor: SVG_FONT_DIVISOR }.sheet(self, &frame);
        let shown = format!(
            r#"width="{width}" height="{height}" direction="ltr" stroke-linejoin="round" stroke-linecap="round""#
        );
        svg.replacen(&format!(r#"width="{across}" height="{up}""#), &shown, 1)
    }
}
