//! Sorting by numbers. Each `sort_by` adds a sort of its own to the page, where all of these share one or two.

pub trait Order<T> {
    /// Sorts from the least value to the greatest, as `f64::total_cmp` has them. Equals keep their order.
    fn order_by(&mut self, value: impl Fn(&T) -> f64);

    /// As [`Order::order_by`], with a second value to settle ties.
    fn order_by_both(&mut self, values: impl Fn(&T) -> [f64; 2]);
}

impl<T> Order<T> for [T] {
    fn order_by(&mut self, value: impl Fn(&T) -> f64) {
        self.sort_by_cached_key(|item| rank(value(item)));
    }

    fn order_by_both(&mut self, values: impl Fn(&T) -> [f64; 2]) {
        self.sort_by_cached_key(|item| values(item).map(rank));
    }
}

/// A number's bits rise with its size, so those of a negative one are reversed.
fn rank(value: f64) -> i64 {
    let bits = value.to_bits().cast_signed();
    if bits < 0 { bits ^ i64::MAX } else { bits }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn often_tied() -> impl Strategy<Value = f64> {
        prop_oneof![prop::num::f64::ANY, Just(1.0)]
    }

    proptest! {
        #[test]
        fn the_order_is_that_of_the_standard_library(pairs in prop::collection::vec([often_tied(), often_tied()], 0..50)) {
            let bits = |pairs: &[[f64; 2]]| pairs.iter().map(|pair| pair.map(f64::to_bits)).collect::<Vec<_>>();
            let (mut ours, mut theirs) = (pairs.clone(), pairs);
            ours.order_by(|pair| pair[0]);
            theirs.sort_by(|a, b| a[0].total_cmp(&b[0]));
            prop_assert_eq!(bits(&ours), bits(&theirs));
            ours.order_by_both(|pair| [pair[0], -pair[1]]);
            theirs.sort_by(|a, b| a[0].total_cmp(&b[0]).then(b[1].total_cmp(&a[1])));
            prop_assert_eq!(bits(&ours), bits(&theirs));
        }
    }
}
