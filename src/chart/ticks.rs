//! The span of an axis and its round numbers.

use super::{Axis, Point};
use crate::locale::fixed;

#[derive(Debug, Clone, Default)]
pub struct Ruler {
    pub range: Point,
    pub ticks: Vec<(f64, String)>,
}

/// The least and greatest of some values.
pub fn extent(values: impl Iterator<Item = f64>) -> Option<Point> {
    values.map(|value| [value; 2]).reduce(|[low, high], [value, _]| [low.min(value), high.max(value)])
}

/// A rising range that is wide enough to divide. Differences under 10⁻¹² are round-off, and are not magnified.
pub fn opened([a, b]: Point) -> Point {
    let (low, high, size) = (a.min(b), a.max(b), a.abs().max(b.abs()));
    if !(a.abs() < 1e301 && b.abs() < 1e301) {
        [0.0, 1.0]
    } else if high - low > (size * 1e-9).max(1e-12) {
        [low, high]
    } else if size < 1e-11 {
        [-1.0, 1.0]
    } else {
        [low - size / 10.0, high + size / 10.0]
    }
}

/// The first of 1, 2, 5, 10… that is at least `least`.
pub fn round_step(least: f64) -> f64 {
    let power = 10f64.powf(least.log10().floor());
    [1.0, 2.0, 5.0].into_iter().map(|digit| digit * power).find(|&step| step >= least * 0.999).unwrap_or(10.0 * power)
}

/// A step that divides the range into at most so many parts. Angles go in divisors of a right angle.
pub fn step(unit: &str, [low, high]: Point, parts: f64) -> f64 {
    let least = (high - low) / parts.clamp(2.0, 40.0);
    let angle = [10.0, 15.0, 30.0, 45.0, 90.0].into_iter().find(|&step| unit == "°" && least > 5.0 && step >= least);
    angle.unwrap_or_else(|| round_step(least))
}

/// A number among others as large as `largest`, with the digits that tell apart two of them a step apart.
pub fn label(value: f64, step: f64, largest: f64) -> String {
    let place = |size: f64| (size.log10() + 1e-9).floor();
    if (1e-5..1e9).contains(&largest) {
        fixed(value, (-place(step)).clamp(0.0, 15.0) as usize)
    } else if value.abs() < step / 2.0 {
        "0".into()
    } else {
        let decimals = (place(value.abs()) - place(step)).clamp(0.0, 12.0) as usize;
        format!("{value:.decimals$e}").replace('-', "−")
    }
}

impl Ruler {
    pub fn numbers(range @ [low, high]: Point, step: f64) -> Self {
        let first = (low / step - 1e-6).ceil();
        let values = (0..100).map(|n| (first + f64::from(n)) * step).take_while(|&value| value <= high + step * 1e-6);
        Self { range, ticks: values.map(|value| (value, label(value, step, high.abs().max(low.abs())))).collect() }
    }

    /// The ruler for an axis whose data span `data`. With `padded`, a free axis ends on ticks clear of the data.
    pub fn new(axis: &Axis, data: Point, parts: f64, padded: bool) -> Self {
        if !axis.categories.is_empty() {
            let range = opened(axis.range.unwrap_or([-0.5, axis.categories.len() as f64 - 0.5]));
            let names = axis.categories.iter().enumerate().map(|(n, name)| (n as f64, name.clone()));
            return Self { range, ticks: names.filter(|(at, _)| (range[0]..=range[1]).contains(at)).collect() };
        }
        let mut range = opened(axis.range.unwrap_or(data));
        let step = step(&axis.unit, range, parts).max(if axis.whole { 1.0 } else { 0.0 });
        if padded && axis.range.is_none() {
            // Ends fall on half steps, so that a slight overshoot does not cost a whole division.
            let outward =
                |end: f64| if end.abs() < step * 1e-6 { 0.0 } else { (end / step * 2.0 + 0.1).ceil() * step / 2.0 };
            range = [-outward(-range[0]), outward(range[1])];
        }
        Self::numbers(range, step)
    }

    pub fn span(&self) -> f64 {
        self.range[1] - self.range[0]
    }

    /// Where a value lies, from 0 at the start to 1 at the end.
    pub fn share(&self, value: f64) -> f64 {
        ((value - self.range[0]) / self.span()).clamp(-1e9, 1e9)
    }
}
