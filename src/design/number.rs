//! The one reader of typed numbers.

use crate::locale::{Text, Unit, Units, text};

/// A number as a person types it.
pub fn read_number(typed: &str) -> Result<f64, Text> {
    let plain = typed.trim().replace('−', "-");
    if plain.is_empty() {
        return Err("problem.blank".into());
    }
    plain
        .parse()
        .ok()
        .filter(|value: &f64| value.is_finite())
        .ok_or_else(|| text!("problem.not_a_number", typed = typed))
}

/// What was typed into a field shown in `units`, as a value in the field's stored unit.
pub fn read_field(typed: &str, unit: Unit, units: Units) -> Result<f64, Text> {
    Ok(read_number(typed)? * unit.shown(units).size)
}
