//! Sets of numbers that merge, by union-find.

#[derive(Default)]
pub struct Sets(Vec<usize>);

impl Sets {
    /// Each number below `count` is alone in its set.
    pub fn apart(count: usize) -> Self {
        Self((0..count).collect())
    }

    /// How many numbers there are, in all the sets.
    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// The next number, in a set of its own.
    pub fn add(&mut self) -> usize {
        self.0.push(self.0.len());
        self.0.len() - 1
    }

    /// The member that stands for this one's set.
    pub fn root(&mut self, mut member: usize) -> usize {
        while self.0[member] != member {
            self.0[member] = self.0[self.0[member]];
            member = self.0[member];
        }
        member
    }

    pub fn join(&mut self, one: usize, other: usize) {
        let (one, other) = (self.root(one), self.root(other));
        self.0[one] = other;
    }
}
