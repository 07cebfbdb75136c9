//! Dimensions as powers of the deadweight: Ahmad's for general cargo ships, and a fit to any fleet.

use super::dimension::Dimension;
use crate::locale::{Text, Unit, text};
use crate::working::{Figure, Number, Standing, formula};

const RANGE_T: [f64; 2] = [3000.0, 40_000.0];

/// Deadweight, length, breadth and draught of the fleet that the regression was published with.
const FLEET: [[f64; 4]; 13] = [
    [1000.0, 61.0, 10.7, 3.8],
    [2000.0, 75.0, 13.1, 4.8],
    [3000.0, 85.0, 14.7, 5.5],
    [5000.0, 99.0, 17.0, 6.4],
    [10_000.0, 123.0, 20.7, 8.1],
    [12_000.0, 130.0, 21.8, 8.6],
    [18_000.0, 147.0, 24.4, 9.8],
    [30_000.0, 171.0, 28.7, 10.5],
    [40_000.0, 187.0, 30.7, 11.5],
    [70_000.0, 222.0, 32.3, 13.8],
    [90_000.0, 239.0, 38.7, 15.0],
    [120_000.0, 261.0, 42.0, 16.5],
    [150_000.0, 279.0, 44.7, 17.7],
];

/// Deadweight and this dimension in the published fleet, which gives no depths.
pub fn published_fleet(dimension: Dimension) -> Vec<[f64; 2]> {
    let column = [Some(1), Some(2), None, Some(3)][dimension as usize];
    FLEET.iter().filter_map(|row| Some([row[0], row[column?]])).collect()
}

fn within<N: Number>(estimate: N, deadweight: f64, [least, most]: [f64; 2], warning: &'static str) -> N {
    let words = || -> Text { text!(warning, least = (least, Unit::Tonne), most = (most, Unit::Tonne)) };
    estimate.warn_if(!(least..=most).contains(&deadweight), words)
}

pub fn general_cargo<N: Number>(dimension: Dimension, w: &N) -> N {
    let estimate = match dimension {
        Dimension::Length => formula!("size.length", "L", Metre, [w], 6.7 * pow(w, 0.315)),
        Dimension::Breadth => formula!("size.breadth", "B", Metre, [w], 1.7 * pow(w, 0.27)),
        Dimension::Depth => formula!("size.depth", "D", Metre, [w], 0.9 * pow(w, 0.27)),
        Dimension::Draught => formula!("size.draught", "T", Metre, [w], 0.755 * pow(w, 0.255)),
    };
    let standing = if dimension == Dimension::Length { Standing::Published } else { Standing::Corrected };
    within(estimate.source("source.size_regression").standing(standing), w.value(), RANGE_T, "size.outside_regression")
}

/// The deadweight of a general cargo ship of these dimensions.
pub fn general_cargo_deadweight([l, b, t]: &[Figure; 3]) -> Figure {
    let found = formula!("size.inverse", "DWT", Tonne, [l, b, t], pow(l * b * t / 8.6, 1.0 / 0.84));
    let deadweight = found.value;
    within(found.source("source.size_regression"), deadweight, RANGE_T, "size.inverse_outside")
}

/// Y = a·DWT^b, by least squares on the logarithms.
#[derive(Debug, Clone, serde::Serialize)]
pub struct Fit {
    pub factor: Figure,
    pub exponent: Figure,
    pub rms_error_percent: Figure,
    #[serde(skip)]
    range_t: [f64; 2],
}

impl Fit {
    /// Ships whose deadweights lie within this ratio of each other fix no slope.
    const LEAST_SPREAD: f64 = 1.05;

    pub fn through(points: &[[f64; 2]]) -> Option<Self> {
        let range_t = points.iter().fold([f64::INFINITY, 0.0], |[low, high], &[w, _]| [w.min(low), w.max(high)]);
        if range_t[1] < Self::LEAST_SPREAD * range_t[0] {
            return None;
        }
        let mean = |term: &dyn Fn(f64, f64) -> f64| {
            points.iter().map(|[w, y]| term(w.ln(), y.ln())).sum::<f64>() / points.len() as f64
        };
        let (x_mean, y_mean) = (mean(&|x, _| x), mean(&|_, y| y));
        let b = mean(&|x, y| (x - x_mean) * (y - y_mean)) / mean(&|x, _| (x - x_mean).powi(2));
        let ln_a = y_mean - b * x_mean;
        let rms = 100.0 * mean(&|x, y| (ln_a + b * x - y).exp_m1().powi(2)).sqrt();
        let found = |name, value, notation| Figure::found(name, value, notation, &[]).source("source.size_fit");
        let slope = "sum((x - x_m) * (y - y_m)) / sum((x - x_m)^2)";
        Some(Self {
            factor: found(("size.factor", "a", Unit::Ratio), ln_a.exp(), "exp(y_m - b * x_m)"),
            exponent: found(("size.exponent", "b", Unit::Ratio), b, slope),
            rms_error_percent: found(("size.rms_error", "e_rms", Unit::Percent), rms, "sqrt(sum(e^2) / n)"),
            range_t,
        })
    }

    pub fn at(&self, dimension: Dimension, w: &Figure) -> Figure {
        let (a, b) = (&self.factor, &self.exponent);
        let estimate = formula!("size.fitted", dimension.symbol(), Metre, [a, w, b], a * pow(w, b));
        within(estimate.source("source.size_fit"), w.value, self.range_t, "size.outside_fleet")
    }
}
