//! Filters indices without a branch. Near a waterline, wet and dry alternate in a way that no processor can predict.

/// The indices kept so far. One is used again and again, since allocating would cost a tenth of a clip.
#[derive(Debug, Default)]
pub(super) struct Sieve {
    slots: Vec<u32>,
    count: usize,
}

/// Fills a sieve. Its count stays in a register until it is dropped.
pub(super) struct Filling<'a> {
    slots: &'a mut [u32],
    count: usize,
    kept: &'a mut usize,
}

impl Sieve {
    /// Starts afresh, with room for this many offers.
    #[inline]
    pub fn fill(&mut self, offers: usize) -> Filling<'_> {
        if self.slots.len() < offers {
            self.slots.resize(offers, 0);
        }
        Filling { slots: &mut self.slots, count: 0, kept: &mut self.count }
    }

    #[inline]
    pub fn kept(&self) -> &[u32] {
        &self.slots[..self.count]
    }
}

impl Filling<'_> {
    /// Always writes the index, and moves past it only if it is to be kept.
    #[inline]
    pub fn offer(&mut self, index: u32, keep: bool) {
        self.slots[self.count] = index;
        self.count += usize::from(keep);
    }
}

impl Drop for Filling<'_> {
    #[inline]
    fn drop(&mut self) {
        *self.kept = self.count;
    }
}
