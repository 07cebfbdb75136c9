//! Places the labels of marks clear of each other, of the marks, and where possible of the curves.

use super::clip::Area;
use super::lettering::{fit, width};
use super::{Chart, Frame, Ink, Point};

pub struct Label {
    pub text: String,
    pub ink: Ink,
    pub mark: Point,
    pub area: Area,
    /// It stands far enough from its mark to need a line.
    pub leader: bool,
}

/// The directions that are tried, best first.
const SIDES: [Point; 8] = [[1., -1.], [-1., -1.], [1., 0.], [-1., 0.], [1., 1.], [-1., 1.], [0., -1.], [0., 1.]];

pub fn place(chart: &Chart, frame: &Frame) -> Vec<Label> {
    let em = frame.look.em();
    let marks = chart.marks.iter().map(|mark| (mark, frame.pixel(mark.at)));
    let marks: Vec<_> = marks.filter(|(_, at)| frame.area.holds(*at)).collect();
    let curves: Vec<_> = chart.series.iter().map(|series| frame.pixels(&series.points)).collect();
    let mut taken: Vec<_> = marks.iter().map(|(_, at)| Area::around(*at, 0.7 * em, 0.7 * em)).collect();
    let mut labels = vec![];
    for (mark, at) in marks {
        let text = fit(&mark.label, em, 0.7 * frame.area.width());
        let (across, up) = (1.06 * width(&text, em), 1.2 * em);
        let mut best = (f64::INFINITY, Area::default(), false);
        for (rank, (gap, [x, y])) in
            [0.45, 1.6, 3.0].into_iter().flat_map(|gap| SIDES.map(|side| (gap, side))).enumerate()
        {
            if best.0 <= rank as f64 {
                break;
            }
            let slant = if x * y == 0.0 { 1.2 } else { 0.7 };
            let centre = [at[0] + x * (gap * slant * em + across / 2.0), at[1] + y * (gap * slant * em + up / 2.0)];
            let area = Area::around(centre, across, up);
            let hidden =
                across * up - area.overlap(&frame.area) + taken.iter().map(|other| area.overlap(other)).sum::<f64>();
            let crosses = |curve: &&Vec<Point>| curve.windows(2).any(|pair| area.segment(pair[0], pair[1]).is_some());
            let cost = rank as f64 + 10.0 * hidden + 12.0 * curves.iter().filter(crosses).count() as f64;
            if cost < best.0 {
                best = (cost, area, gap > 1.0);
            }
        }
        taken.push(best.1);
        labels.push(Label { text, ink: mark.ink, mark: at, area: best.1, leader: best.2 });
    }
    labels
}
