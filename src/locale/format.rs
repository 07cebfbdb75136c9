//! Numbers as they are printed: a decimal point in every language, and five significant figures at most.

use super::{Locale, Unit};

const FIGURES: i32 = 5;

fn decimals_for(value: f64, figures: i32) -> usize {
    if value == 0.0 { usize::MAX } else { (figures - 1 - value.abs().log10().floor() as i32).max(0) as usize }
}

/// Whether a printed number is other than zero.
fn has_digit(number: &str) -> bool {
    number.bytes().any(|digit| (b'1'..=b'9').contains(&digit))
}

/// A number with this many decimals, a true minus sign, and narrow spaces in five digits or more.
pub fn fixed(value: f64, decimals: usize) -> String {
    let digits = format!("{:.decimals$}", value.abs());
    let whole = digits.find('.').unwrap_or(digits.len());
    let mut printed = String::with_capacity(digits.len() + 8);
    if value < 0.0 && has_digit(&digits) {
        printed.push('−');
    }
    for (place, digit) in digits.char_indices() {
        if whole > 4 && place > 0 && place < whole && (whole - place) % 3 == 0 {
            printed.push('\u{202f}');
        }
        printed.push(digit);
    }
    printed
}

/// A number to so many significant figures, without trailing zeros. Round-off under 10⁻¹² is zero.
pub fn significant(value: f64, figures: i32) -> String {
    let printed = fixed(value, decimals_for(value, figures).min(12));
    if printed.contains('.') { printed.trim_end_matches('0').trim_end_matches('.').to_owned() } else { printed }
}

impl Locale {
    /// A stored value in the unit that is shown.
    pub fn convert(self, value: f64, unit: Unit) -> f64 {
        value / unit.shown(self.units).size
    }

    pub fn symbol(self, unit: Unit) -> &'static str {
        unit.shown(self.units).symbol
    }

    /// How many decimals suit a stored value of this size.
    pub fn decimals(self, value: f64, unit: Unit) -> usize {
        decimals_for(self.convert(value, unit), FIGURES).min(unit.shown(self.units).decimals)
    }

    pub fn number(self, value: f64, unit: Unit) -> String {
        fixed(self.convert(value, unit), self.decimals(value, unit))
    }

    /// A value and its unit, as they stand in a sentence.
    pub fn quantity(self, value: f64, unit: Unit) -> String {
        self.with_unit(self.digits(value, unit), unit)
    }

    /// The number in a [`Self::quantity`].
    pub fn digits(self, value: f64, unit: Unit) -> String {
        significant(self.convert(value, unit), FIGURES)
    }

    /// A result in a sentence, rounded as it is in a list, unless that would leave nothing of it.
    pub fn result(self, value: f64, unit: Unit) -> String {
        let number = self.number(value, unit);
        if has_digit(&number) { self.with_unit(number, unit) } else { self.quantity(value, unit) }
    }

    fn with_unit(self, number: String, unit: Unit) -> String {
        match self.symbol(unit) {
            symbol @ ("" | "°") => number + symbol,
            symbol => format!("{number} {symbol}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_rounded_and_grouped() {
        let locale = Locale::default();
        assert_eq!(locale.number(1.060_18, Unit::Metre), "1.060");
        assert_eq!(locale.number(-0.000_1, Unit::Metre), "0.000");
        assert_eq!(locale.number(-244_661.87, Unit::KilonewtonMetre), "−244\u{202f}662");
        assert_eq!(locale.quantity(7.5, Unit::Metre), "7.5 m");
        assert_eq!(locale.quantity(100.0, Unit::Degree), "100°");
        assert_eq!(locale.result(7.5, Unit::Metre), "7.500 m");
        assert_eq!(locale.result(0.000_2, Unit::Metre), "0.0002 m");
    }
}
