//! How the plates of a section are joined: at their edges, in tees and in crosses.

use super::{Geometry, Point, Strake};
use crate::hull::Sets;
use crate::order::Order;

/// Edges that were typed to the nearest centimetre still meet.
pub(super) const JOINED_M: f64 = 0.02;
/// In a small model the gap that is bridged is at most this share of its size.
const JOINED_SHARE: f64 = 0.002;

/// The plating as a graph. Lumped members have no place in it.
#[derive(Debug, Clone, Default)]
pub struct Network {
    /// In the order of the strakes, and along each.
    pub spans: Vec<Span>,
    /// The spans that end at each node.
    pub nodes: Vec<Vec<usize>>,
}

/// A stretch of one strake between two nodes.
#[derive(Debug, Clone, Copy)]
pub struct Span {
    /// Its place in [`Geometry::strakes`].
    pub strake: usize,
    pub nodes: [usize; 2],
    /// Where it starts and ends, as rising fractions of the strake's width. A strake's spans cover it from 0 to 1.
    pub along: [f64; 2],
}

impl Network {
    pub fn of(Geometry { strakes, .. }: &Geometry) -> Self {
        let extent = |axis: usize| {
            let places = strakes.iter().flat_map(|strake| [strake.from[axis], strake.to[axis]]);
            places.clone().fold(f64::MIN, f64::max) - places.fold(f64::MAX, f64::min)
        };
        let slack = JOINED_M.min(JOINED_SHARE * extent(0).max(extent(1)));
        // A plate may be drawn up to the surface of another, and not to its middle.
        let reach = |strake: &Strake| slack.max(0.501 * strake.thickness_mm / 1000.0);

        let mut joints = Sets::default();
        let mut cuts: Vec<_> = strakes.iter().map(|_| vec![(0.0, joints.add()), (1.0, joints.add())]).collect();
        for [a, b] in neighbours(strakes, reach) {
            let (one, other) = (&strakes[a], &strakes[b]);
            let gap = reach(one).max(reach(other)).min(one.width().min(other.width()) / 3.0);
            for [on_one, on_other] in meetings(one, other, gap) {
                let joint = joints.add();
                cuts[a].push((on_one, joint));
                cuts[b].push((on_other, joint));
            }
        }

        let mut spans = Vec::new();
        for (strake, mut cuts) in cuts.into_iter().enumerate() {
            cuts.order_by(|cut| cut.0);
            let apart = (slack / strakes[strake].width()).min(1.0 / 3.0);
            let (mut start, end) = (cuts[0], cuts[cuts.len() - 1]);
            for &cut in &cuts[1..] {
                if end.0 - cut.0 < apart {
                    joints.join(cut.1, end.1);
                } else if cut.0 - start.0 < apart {
                    joints.join(cut.1, start.1);
                } else {
                    spans.push(Span { strake, nodes: [start.1, cut.1], along: [start.0, cut.0] });
                    start = cut;
                }
            }
            spans.push(Span { strake, nodes: [start.1, end.1], along: [start.0, 1.0] });
        }

        let (mut numbers, mut nodes) = (vec![None; joints.count()], Vec::<Vec<usize>>::new());
        for (index, span) in spans.iter_mut().enumerate() {
            for node in &mut span.nodes {
                *node = *numbers[joints.root(*node)].get_or_insert(nodes.len());
                nodes.resize(nodes.len().max(*node + 1), Vec::new());
                nodes[*node].push(index);
            }
        }
        Self { spans, nodes }
    }

    /// For each span, the number of the connected part that it lies in, counting from 0.
    pub fn parts(&self) -> Vec<usize> {
        let mut joints = Sets::apart(self.nodes.len());
        self.spans.iter().for_each(|span| joints.join(span.nodes[0], span.nodes[1]));
        let (mut numbers, mut count) = (vec![None; self.nodes.len()], 0);
        let number = |span: &Span| {
            let number = *numbers[joints.root(span.nodes[0])].get_or_insert(count);
            count = count.max(number + 1);
            number
        };
        self.spans.iter().map(number).collect()
    }
}

/// The pairs of strakes whose boxes touch, by a sweep along a slanting line, on which few plates lie side by side.
fn neighbours(strakes: &[Strake], reach: impl Fn(&Strake) -> f64) -> Vec<[usize; 2]> {
    let shadows = |strake: &Strake| {
        [[0.8, 0.6], [1.0, 0.0], [0.0, 1.0]].map(|way| {
            let [from, to] = [strake.from, strake.to].map(|edge| dot(edge, way));
            [from.min(to) - reach(strake), from.max(to) + reach(strake)]
        })
    };
    let mut boxes: Vec<_> = strakes.iter().map(shadows).zip(0..).collect();
    boxes.order_by(|it| it.0[0][0]);
    let mut pairs = Vec::new();
    for (place, (one, a)) in boxes.iter().enumerate() {
        let near = boxes[place + 1..].iter().take_while(|(other, _)| other[0][0] <= one[0][1]);
        let touching = near.filter(|(other, _)| (1..3).all(|i| other[i][0] <= one[i][1] && one[i][0] <= other[i][1]));
        pairs.extend(touching.map(|(_, b)| [*a, *b]));
    }
    pairs
}

/// Where two strakes meet, as fractions of each one's width.
fn meetings(one: &Strake, other: &Strake, gap: f64) -> Vec<[f64; 2]> {
    let nearest = |edge: Point, strake: &Strake| {
        let along = (dot(less(edge, strake.from), strake.direction()) / strake.width()).clamp(0.0, 1.0);
        let off = less(edge, strake.at(along));
        (dot(off, off) <= gap * gap).then_some(along)
    };
    let edges = [0.0, 1.0].into_iter().flat_map(|end| {
        [nearest(one.at(end), other).map(|along| [end, along]), nearest(other.at(end), one).map(|along| [along, end])]
    });
    let mut found: Vec<_> = edges.flatten().collect();
    if found.is_empty() {
        let (u, v, w) = (less(one.to, one.from), less(other.to, other.from), less(other.from, one.from));
        let crossing = [cross(w, v), cross(w, u)].map(|area| area / cross(u, v));
        found.extend(crossing.iter().all(|along| (0.0..=1.0).contains(along)).then_some(crossing));
    }
    found
}

fn less(a: Point, b: Point) -> Point {
    [a[0] - b[0], a[1] - b[1]]
}

pub(super) fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

fn cross(a: Point, b: Point) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}
