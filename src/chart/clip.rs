//! Plane geometry in pixels: clipping to the plot area, dashes and hit tests.

use serde::Serialize;
use tsify::Tsify;

use super::Point;

/// A rectangle in CSS pixels, measured from the top left of the picture.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Tsify)]
pub struct Area {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

pub fn between(a: Point, b: Point, share: f64) -> Point {
    [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share]
}

pub fn distance(a: Point, b: Point) -> f64 {
    ((b[0] - a[0]).powi(2) + (b[1] - a[1]).powi(2)).sqrt()
}

/// The sides of a polygon, with the one that closes it.
pub fn sides(points: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    points.iter().copied().zip(points.iter().copied().cycle().skip(1))
}

pub fn distance_to_segment(at: Point, a: Point, b: Point) -> f64 {
    let along = (at[0] - a[0]) * (b[0] - a[0]) + (at[1] - a[1]) * (b[1] - a[1]);
    distance(at, between(a, b, (along / distance(a, b).powi(2).max(1e-12)).clamp(0.0, 1.0)))
}

pub fn encloses(polygon: &[Point], [x, y]: Point) -> bool {
    let crosses =
        |&(a, b): &(Point, Point)| (a[1] > y) != (b[1] > y) && x < between(a, b, (y - a[1]) / (b[1] - a[1]))[0];
    sides(polygon).filter(crosses).count() % 2 == 1
}

/// Twice the area over the perimeter, which for a long strip is its thickness.
pub fn thickness(polygon: &[Point]) -> f64 {
    let twice_area: f64 = sides(polygon).map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum();
    twice_area.abs() / sides(polygon).map(|(a, b)| distance(a, b)).sum::<f64>().max(1e-12)
}

/// A line cut into dashes, each `on` long and `off` apart.
pub fn dashes(line: &[Point], on: f64, off: f64) -> Vec<Vec<Point>> {
    let (mut done, mut dash, mut left) = (vec![], line[..line.len().min(1)].to_vec(), on);
    for pair in line.windows(2) {
        let (length, mut gone) = (distance(pair[0], pair[1]), 0.0);
        while length - gone > left {
            gone += left;
            dash.push(between(pair[0], pair[1], gone / length));
            left = if dash.len() > 1 { off } else { on };
            if dash.len() > 1 {
                done.push(std::mem::take(&mut dash));
            }
        }
        left -= length - gone;
        if !dash.is_empty() {
            dash.push(pair[1]);
        }
    }
    done.extend((dash.len() > 1).then_some(dash));
    done
}

impl Area {
    pub fn around([x, y]: Point, width: f64, height: f64) -> Self {
        Self { left: x - width / 2.0, top: y - height / 2.0, right: x + width / 2.0, bottom: y + height / 2.0 }
    }

    pub fn width(&self) -> f64 {
        self.right - self.left
    }

    pub fn height(&self) -> f64 {
        self.bottom - self.top
    }

    pub fn overlap(&self, other: &Self) -> f64 {
        (self.right.min(other.right) - self.left.max(other.left)).max(0.0)
            * (self.bottom.min(other.bottom) - self.top.max(other.top)).max(0.0)
    }

    /// How far a point lies inside each edge. A little slack keeps a line that runs along an edge.
    fn depths(&self, [x, y]: Point) -> [f64; 4] {
        [x - self.left, self.right - x, y - self.top, self.bottom - y].map(|depth| depth + 0.01)
    }

    pub fn holds(&self, point: Point) -> bool {
        self.depths(point).iter().all(|&depth| depth >= 0.0)
    }

    /// The part of a segment that lies inside (Liang and Barsky).
    pub fn segment(&self, a: Point, b: Point) -> Option<[Point; 2]> {
        let (mut enters, mut leaves) = (0.0_f64, 1.0_f64);
        for (from, to) in self.depths(a).into_iter().zip(self.depths(b)) {
            match (from < 0.0, to < 0.0) {
                (true, true) => return None,
                (true, false) => enters = enters.max(from / (from - to)),
                (false, true) => leaves = leaves.min(from / (from - to)),
                (false, false) => {}
            }
        }
        (enters <= leaves).then(|| [between(a, b, enters), between(a, b, leaves)])
    }

    /// The runs of a line that lie inside.
    pub fn runs(&self, line: &[Point]) -> Vec<Vec<Point>> {
        let mut runs: Vec<Vec<Point>> = vec![];
        for pair in line.windows(2) {
            let Some([from, to]) = self.segment(pair[0], pair[1]) else { continue };
            match runs.last_mut() {
                Some(run) if self.holds(pair[0]) => run.push(to),
                _ => runs.push(vec![from, to]),
            }
        }
        runs
    }

    /// The part of a polygon that lies inside (Sutherland and Hodgman).
    pub fn polygon(&self, polygon: Vec<Point>) -> Vec<Point> {
        if polygon.iter().all(|&point| self.holds(point)) {
            return polygon;
        }
        (0..4).fold(polygon, |polygon, edge| {
            let mut kept = vec![];
            for (a, b) in sides(&polygon) {
                let (from, to) = (self.depths(a)[edge], self.depths(b)[edge]);
                kept.extend((from >= 0.0).then_some(a));
                kept.extend(((from < 0.0) != (to < 0.0)).then(|| between(a, b, from / (from - to))));
            }
            kept
        })
    }
}
