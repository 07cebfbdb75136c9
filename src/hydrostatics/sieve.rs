//! Filters indices without a branch. Near a waterline, wet and dry alternate in a way that no processor can predict.

/// The indices kept so far.
pub(super) struct Sieve {
    slots: Vec<u32>,
    count: usize,
}

impl Sieve {
    /// With room for this many offers.
    #[inline]
    pub fn with_room(offers: usize) -> Self {
        Self { slots: vec![0; offers], count: 0 }
    }

    /// Always writes the index, and moves past it only if it is to be kept.
    #[inline]
    pub fn offer(&mut self, index: u32, keep: bool) {
        self.slots[self.count] = index;
        self.count += usize::from(keep);
    }

    #[inline]
    pub fn kept(mut self) -> Vec<u32> {
        self.slots.truncate(self.count);
        self.slots
    }
}
