//! The root of a function within a bracket, by false position with the Illinois rule (Dowell and Jarratt 1971).

/// Far more than the rule needs, even across a jump.
const STEPS: usize = 100;

/// Each end is an argument and the function's value there, and the two values lie on either side of zero. `None` if
/// the function cannot be evaluated or the search does not close.
pub fn root(
    (mut a, mut at_a): (f64, f64),
    (mut b, mut at_b): (f64, f64),
    tolerance: f64,
    function: &dyn Fn(f64) -> Option<f64>,
) -> Option<f64> {
    for step in 0..STEPS {
        if at_a == 0.0 {
            return Some(a);
        } else if at_b == 0.0 || (b - a).abs() <= tolerance {
            return Some(b);
        }
        // Never step by less than half the tolerance, so that the far end closes in too; halve now and then for a jump.
        let least = tolerance / 2.0 / (b - a).abs();
        let share = if step > 8 && step % 2 == 1 { 0.5 } else { (at_b / (at_b - at_a)).clamp(least, 1.0 - least) };
        let next = b + share * (a - b);
        let at_next = function(next)?;
        (a, at_a) = if (at_next < 0.0) == (at_b < 0.0) { (a, at_a / 2.0) } else { (b, at_b) };
        (b, at_b) = (next, at_next);
    }
    None
}
