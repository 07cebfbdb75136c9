//! The grid, the axes and the colour bar.

use plotters_backend::DrawingBackend;

use super::clip::Area;
use super::lettering::{fit, titled, wrap};
use super::pen::{Drawn, Pen, Setting};
use super::{Chart, Frame, Ink};

impl<B: DrawingBackend> Pen<B> {
    pub fn grid(&mut self, chart: &Chart, frame: &Frame) -> Drawn<B> {
        let (palette, Area { left, top, right, bottom }) = (self.look.palette(), frame.area);
        // Zero lines come last, so that no other crosses them. A drawing brings its own centreline and baseline.
        for zeros in [false, true] {
            let colour = if zeros && !chart.to_scale { palette.rule } else { palette.grid };
            let wanted = |(value, _): &&(f64, String)| (*value == 0.0) == zeros;
            for (value, _) in frame.x.ticks.iter().filter(wanted).filter(|_| chart.x.categories.is_empty()) {
                let [x, _] = frame.pixel([*value, 0.0]);
                self.hairline([x, top], [x, bottom], colour)?;
            }
            for (value, _) in frame.y.ticks.iter().filter(wanted) {
                let [_, y] = frame.pixel([0.0, *value]);
                self.hairline(
                    [left, y],
                    [right, y],
                    if chart.y.categories.is_empty() { colour } else { palette.grid },
                )?;
            }
        }
        self.hairline([left, top], [left, bottom], palette.rule)?;
        self.hairline([left, bottom], [right, bottom], palette.rule)
    }

    pub fn axes(&mut self, chart: &Chart, frame: &Frame) -> Drawn<B> {
        let (palette, em, Area { left, top, right, bottom }) = (self.look.palette(), self.look.em(), frame.area);
        // Where categories crowd, only every nth is named.
        let every = |count: usize, each: f64, room: f64| (count as f64 * each / room).ceil().max(1.0) as usize;
        let nth = every(chart.x.categories.len(), 2.0 * em, right - left);
        let across = frame.x.ticks.iter().step_by(nth).map(|(value, label)| (frame.pixel([*value, 0.0])[0], label));
        let up = frame.y.ticks.iter().step_by(every(chart.y.categories.len(), 1.2 * em, bottom - top));
        let up = up.map(|(value, label)| (frame.pixel([0.0, *value])[1], label));
        // Like things are drawn together, which spares a canvas its changes of colour and font.
        across.clone().try_for_each(|(x, _)| self.hairline([x, bottom], [x, bottom + 4.0], palette.rule))?;
        up.clone().try_for_each(|(y, _)| self.hairline([left - 4.0, y], [left, y], palette.rule))?;
        let mut lines = 1;
        for (x, label) in across {
            let room =
                if chart.x.categories.is_empty() { f64::INFINITY } else { (frame.slot() + 4.0) * nth as f64 - 4.0 };
            for (n, line) in wrap(label, em, room).iter().enumerate() {
                self.text(line, [x, bottom + (1.15 + 1.2 * n as f64) * em], Setting::Centre, palette.muted)?;
                lines = lines.max(n + 1);
            }
        }
        for (y, label) in up {
            let label = if chart.y.categories.is_empty() { label } else { &fit(label, em, left - 2.4 * em) };
            self.text(label, [left - 0.65 * em, y], Setting::Right, palette.muted)?;
        }
        // A long title is shortened, but never loses its unit.
        let title = |title: &str, unit: &str, room: f64| {
            titled(&fit(title, em, room - super::lettering::width(unit, em) - em), unit)
        };
        let (middle, under) = ((top + bottom) / 2.0, bottom + (1.45 + 1.2 * lines as f64) * em);
        let across = title(&chart.x.title, &chart.x.unit, right - left + 3.0 * em);
        self.text(&across, [(left + right) / 2.0, under], Setting::Centre, palette.text)?;
        let up = bottom - top + 2.0 * em;
        self.text(&title(&chart.y.title, &chart.y.unit, up), [0.8 * em, middle], Setting::Upright, palette.text)?;
        let Some(scale) = &chart.scale else { return Ok(()) };
        let at = [self.look.width - 0.8 * em, middle];
        self.text(&title(&scale.title, &scale.unit, up), at, Setting::Upright, palette.text)
    }

    pub fn colour_bar(&mut self, chart: &Chart, frame: &Frame) -> Drawn<B> {
        const BANDS: u32 = 64;
        let Some(bar) = &frame.bar else { return Ok(()) };
        let (palette, em, area) = (self.look.palette(), self.look.em(), frame.area);
        let (left, right) = (area.right + 0.9 * em, area.right + 1.8 * em);
        let level = |share: f64| area.bottom - share * area.height();
        for band in 0..BANDS {
            let [from, middle, to] = [0.0, 0.5, 1.0].map(|part| (f64::from(band) + part) / f64::from(BANDS));
            let colour = palette.colour(Ink::Value(bar.range[0] + middle * bar.span()), chart.scale.as_ref());
            self.block(Area { left, top: level(to), right, bottom: level(from) }, colour)?;
        }
        bar.ticks.iter().try_for_each(|(value, label)| {
            let y = level(bar.share(*value));
            self.hairline([right, y], [right + 3.0, y], palette.rule)?;
            self.text(label, [right + 0.5 * em, y], Setting::Left, palette.muted)
        })
    }
}
