//! The designs that no other betters in weight, cost and inertia at once.

use crate::design::Section;

/// A section that passes every check.
#[derive(Debug, Clone)]
pub struct Candidate {
    pub weight_kg_m: f64,
    pub cost_eur_m: f64,
    pub inertia_m4: f64,
    pub section: Section,
}

impl Candidate {
    fn is_no_worse_than(&self, other: &Self) -> bool {
        self.weight_kg_m <= other.weight_kg_m
            && self.cost_eur_m <= other.cost_eur_m
            && self.inertia_m4 >= other.inertia_m4
    }

    /// The front stays in order of weight.
    pub(super) fn join(self, front: &mut Vec<Self>) {
        if !front.iter().any(|it| it.is_no_worse_than(&self)) {
            front.retain(|it| !self.is_no_worse_than(it));
            front.insert(front.partition_point(|it| it.weight_kg_m <= self.weight_kg_m), self);
        }
    }
}
