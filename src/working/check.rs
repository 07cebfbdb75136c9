//! A value held against its limit.

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::{Figure, Number, formula};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Bound {
    AtLeast,
    AtMost,
}

/// Round-off must not fail a value that was designed to meet its limit exactly.
const ROUND_OFF: f64 = 1e-9;

#[derive(Debug, Clone)]
pub struct Check<N = Figure> {
    /// The catalogue key of its label, which is also its `name` in the results.
    pub key: &'static str,
    pub value: N,
    pub bound: Bound,
    pub limit: N,
}

impl<N: Number> Check<N> {
    pub fn at_least(key: &'static str, value: &N, limit: &N) -> Self {
        Self { key, value: value.clone(), bound: Bound::AtLeast, limit: limit.clone() }
    }

    pub fn at_most(key: &'static str, value: &N, limit: &N) -> Self {
        Self { bound: Bound::AtMost, ..Self::at_least(key, value, limit) }
    }

    pub fn passes(&self) -> bool {
        self.margin_percent() >= -ROUND_OFF
    }

    /// The value of [`Check::margin`], without the cost of its working.
    pub fn margin_percent(&self) -> f64 {
        Check { key: self.key, value: self.value.value(), bound: self.bound, limit: self.limit.value() }.margin()
    }

    /// The first of those with the least margin.
    pub fn tightest<'a>(checks: impl IntoIterator<Item = &'a Self>) -> Option<&'a Self> {
        checks.into_iter().min_by(|a, b| a.margin_percent().total_cmp(&b.margin_percent()))
    }

    /// How far the value is on the safe side, in per cent of the limit. Against a limit of zero only the side counts.
    pub fn margin(&self) -> N {
        let Self { value, limit, .. } = self;
        if limit.value() == 0.0 {
            let side = if self.bound == Bound::AtLeast { value.value() } else { -value.value() };
            return formula!("check.margin", "m", Percent, [_value = value, side = side.signum()], 100.0 * side);
        }
        match self.bound {
            Bound::AtLeast => {
                formula!("check.margin", "m", Percent, [value, limit], 100.0 * (value - limit) / abs(limit))
            }
            Bound::AtMost => {
                formula!("check.margin", "m", Percent, [value, limit], 100.0 * (limit - value) / abs(limit))
            }
        }
    }
}

impl Serialize for Check {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut check = serializer.serialize_struct("Check", 5)?;
        check.serialize_field("name", self.key.rsplit('.').next().unwrap_or(self.key))?;
        check.serialize_field("value", &self.value)?;
        check.serialize_field("limit", &self.limit)?;
        check.serialize_field("margin_percent", &self.margin())?;
        check.serialize_field("passes", &self.passes())?;
        check.end()
    }
}
