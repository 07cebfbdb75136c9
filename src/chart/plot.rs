//! Builds a [`Chart`] from messages and stored units.

use super::{Axis, Chart, Ink, Mark, Point, Probe, Scale, Series, Shape, Style};
use crate::locale::{Locale, Text, Unit};

pub struct Plot {
    pub chart: Chart,
    locale: Locale,
    scale_unit: Unit,
}

/// JSON, in which a chart reaches the page, has no number that is not finite.
fn finite(pair: Point) -> Option<Point> {
    pair.iter().all(|value| value.is_finite()).then_some(pair)
}

impl Plot {
    pub fn new(locale: Locale, title: String, x: (Text, Unit), y: (Text, Unit)) -> Self {
        let [x, y] = [x, y].map(|(title, unit)| {
            let shown = unit.shown(locale.units);
            Axis {
                title: locale.say(&title),
                unit: shown.symbol.into(),
                size: shown.size,
                range: None,
                whole: unit == Unit::Count,
                categories: vec![],
            }
        });
        let (series, shapes, marks) = Default::default();
        let chart = Chart { title, x, y, to_scale: false, series, shapes, marks, scale: None, probe: None };
        Self { chart, locale, scale_unit: Unit::Ratio }
    }

    pub fn series(&mut self, label: impl Into<Text>, style: Style, ink: Ink, points: impl IntoIterator<Item = Point>) {
        let (label, points) = (self.locale.say(&label.into()), self.convert(points));
        self.chart.series.push(Series { label, style, ink: self.ink(ink), points });
    }

    /// Adds a shape, and returns it so that it can be given a label, a tip or a pick.
    pub fn shape(&mut self, style: Style, ink: Ink, points: impl IntoIterator<Item = Point>) -> &mut Shape {
        let (ink, last) = (self.ink(ink), self.chart.shapes.len());
        self.chart.shapes.push(Shape { style, ink, points: self.convert(points), label: None, tip: None, pick: None });
        &mut self.chart.shapes[last]
    }

    pub fn mark(&mut self, label: impl Into<Text>, ink: Ink, at: Point) {
        let (label, ink, at) = (self.locale.say(&label.into()), self.ink(ink), self.convert([at]));
        self.chart.marks.extend(at.first().map(|&at| Mark { label, ink, at }));
    }

    /// Gives the chart a colour bar. Call this before adding shapes in [`Ink::Value`].
    pub fn scale(&mut self, title: impl Into<Text>, unit: Unit, range: Point) {
        let (title, range) = (self.locale.say(&title.into()), range.map(|end| self.locale.convert(end, unit)));
        self.scale_unit = unit;
        self.chart.scale = finite(range).map(|range| Scale { title, unit: self.locale.symbol(unit).into(), range });
    }

    pub fn x_range(&mut self, range: Point) {
        self.chart.x.range = finite(range.map(|end| end / self.chart.x.size));
    }

    pub fn y_range(&mut self, range: Point) {
        self.chart.y.range = finite(range.map(|end| end / self.chart.y.size));
    }

    pub fn probe(&mut self, probe: Probe) {
        self.chart.probe = Some(probe);
    }

    fn ink(&self, ink: Ink) -> Ink {
        match ink {
            Ink::Value(value) if value.is_finite() => Ink::Value(self.locale.convert(value, self.scale_unit)),
            Ink::Value(_) => Ink::Faint,
            ink => ink,
        }
    }

    fn convert(&self, points: impl IntoIterator<Item = Point>) -> Vec<Point> {
        let shown = points.into_iter().map(|[x, y]| [x / self.chart.x.size, y / self.chart.y.size]);
        shown.filter_map(finite).collect()
    }
}
