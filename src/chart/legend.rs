//! The legend: a list for the page, and rows drawn into an exported picture.

use plotters_backend::DrawingBackend;
use serde::Serialize;
use tsify::Tsify;

use super::clip::Area;
use super::lettering::{fit, width};
use super::palette::css;
use super::pen::{Drawn, Pen, Setting};
use super::{Chart, Ink, Look, Point, Style};

#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct LegendEntry {
    pub label: String,
    pub style: Style,
    pub colour: String,
}

type Key<'a> = (&'a str, Style, Ink);

/// The height of a row, in ems.
pub const ROW: f64 = 1.7;

impl Chart {
    /// Each named series and shape, once.
    fn keys(&self) -> Vec<Key<'_>> {
        let series = self.series.iter().filter(|series| !series.points.is_empty());
        let series = series.map(|series| (series.label.as_str(), series.style, series.ink));
        let shapes = self.shapes.iter().filter_map(|shape| Some((shape.label.as_deref()?, shape.style, shape.ink)));
        let mut keys = vec![];
        for key in series.chain(shapes) {
            if !key.0.is_empty() && !keys.contains(&key) {
                keys.push(key);
            }
        }
        keys
    }

    pub fn legend(&self, look: &Look) -> Vec<LegendEntry> {
        let colour = |ink| css(look.palette().colour(ink, self.scale.as_ref()));
        let entry = |(label, style, ink): Key| LegendEntry { label: label.into(), style, colour: colour(ink) };
        self.keys().into_iter().map(entry).collect()
    }

    /// Each key, with its distance from the left and the top of the legend.
    pub(super) fn legend_rows(&self, look: &Look) -> Vec<(Key<'_>, Point)> {
        let em = look.em();
        let [mut x, mut y] = [em, ROW * em / 2.0];
        let place = |key: &Key| {
            let across = width(key.0, em) + 4.0 * em;
            if x > em && x + across > look.width {
                [x, y] = [em, y + ROW * em];
            }
            x += across;
            [x - across, y]
        };
        let keys = self.keys();
        keys.iter().copied().zip(keys.iter().map(place)).collect()
    }
}

impl<B: DrawingBackend> Pen<B> {
    pub fn legend(&mut self, chart: &Chart, top: f64) -> Drawn<B> {
        let (look, em) = (self.look, self.look.em());
        for ((label, style, ink), [x, y]) in chart.legend_rows(&look) {
            let y = top + y;
            let swatch @ Area { left, top, right, bottom } = Area::around([x + em, y], 1.9 * em, 0.8 * em);
            let points = match style {
                Style::Shade | Style::Solid => vec![[left, top], [right, top], [right, bottom], [left, bottom]],
                Style::Dots => vec![[x + em, y]],
                _ => vec![[left, y], [right, y]],
            };
            self.trace(points, style, look.palette().colour(ink, chart.scale.as_ref()), &swatch)?;
            self.text(&fit(label, em, look.width - 4.0 * em), [x + 2.5 * em, y], Setting::Left, look.palette().text)?;
        }
        Ok(())
    }
}
