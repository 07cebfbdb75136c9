//! Solves for the warping of the joints, whose equations are those of a network of conductances.
//!
//! Joints are eliminated one by one, the least connected first (Tinney and Walker, 1967). The plating of a ship is
//! nearly all chains and ladders, so each step costs about the same however many there are.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::section::Network;

/// More than this would keep the user waiting. A ship's section needs a few for each plate.
const MOST_UPDATES: usize = 2_000_000;

/// The order of elimination. It depends only on how the plates are joined.
#[derive(Debug, Clone)]
pub struct Elimination {
    /// The link that each span adds to. A span that returns to its own joint has none.
    of_span: Vec<Option<usize>>,
    links: usize,
    steps: Vec<Step>,
}

#[derive(Debug, Clone)]
struct Step {
    joint: usize,
    /// Each joint still tied to it, and the link that ties them.
    neighbours: Vec<(usize, usize)>,
    /// The link between each pair of those, in the order of [`pairs`].
    bridges: Vec<usize>,
}

fn pairs<T: Copy>(items: &[T]) -> impl Iterator<Item = [T; 2]> {
    items.iter().enumerate().flat_map(|(place, &one)| items[..place].iter().map(move |&other| [one, other]))
}

impl Elimination {
    /// `None` if the network is too intricate.
    pub fn of(network: &Network) -> Option<Self> {
        let mut ties = vec![Vec::<(usize, usize)>::new(); network.nodes.len()];
        let mut links = 0;
        let mut link = |ties: &mut [Vec<(usize, usize)>], [a, b]: [usize; 2]| {
            ties[a].iter().find(|tie| tie.0 == b).map(|tie| tie.1).unwrap_or_else(|| {
                ties[a].push((b, links));
                ties[b].push((a, links));
                links += 1;
                links - 1
            })
        };
        let spans = network.spans.iter();
        let of_span = spans.map(|span| (span.nodes[0] != span.nodes[1]).then(|| link(&mut ties, span.nodes))).collect();

        let mut waiting: BinaryHeap<_> =
            ties.iter().zip(0..).map(|(ties, joint)| Reverse((ties.len(), joint))).collect();
        let (mut steps, mut updates) = (Vec::with_capacity(ties.len()), 0);
        while let Some(Reverse((degree, joint))) = waiting.pop() {
            if degree == 0 || degree != ties[joint].len() {
                continue;
            }
            updates += degree * degree;
            if updates > MOST_UPDATES {
                return None;
            }
            let neighbours = std::mem::take(&mut ties[joint]);
            neighbours.iter().for_each(|&(other, _)| ties[other].retain(|tie| tie.0 != joint));
            let bridges = pairs(&neighbours).map(|[a, b]| link(&mut ties, [a.0, b.0])).collect();
            waiting.extend(neighbours.iter().map(|&(other, _)| Reverse((ties[other].len(), other))));
            steps.push(Step { joint, neighbours, bridges });
        }
        Some(Self { of_span, links, steps })
    }

    /// The w for which Σ c (w − w of the neighbour) is the load at each joint, given each span's conductance c. The
    /// loads must sum to zero. The last joint left is the datum.
    pub fn solve(&self, conductances: impl Iterator<Item = f64>, mut loads: Vec<f64>) -> Vec<f64> {
        let mut c = vec![0.0; self.links];
        for (link, conductance) in self.of_span.iter().zip(conductances) {
            link.iter().for_each(|&link| c[link] += conductance);
        }
        let total = |c: &[f64], step: &Step| step.neighbours.iter().map(|&(_, link)| c[link]).sum::<f64>();
        for step in &self.steps {
            let total = total(&c, step);
            for &(other, link) in &step.neighbours {
                loads[other] += loads[step.joint] * c[link] / total;
            }
            for ([a, b], &bridge) in pairs(&step.neighbours).zip(&step.bridges) {
                c[bridge] += c[a.1] * c[b.1] / total;
            }
        }
        let mut w = vec![0.0; loads.len()];
        for step in self.steps.iter().rev() {
            let pull: f64 = step.neighbours.iter().map(|&(other, link)| c[link] * w[other]).sum();
            w[step.joint] = (loads[step.joint] + pull) / total(&c, step);
        }
        w
    }
}
