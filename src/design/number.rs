//! The one reader of typed numbers: in Latin, Arabic or Persian digits, with either decimal mark, and with a unit.

use super::typed_unit::size_in;
use crate::locale::{Text, Unit, Units, text};

/// The character that parts a number from its decimals.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DecimalMark {
    Point,
    Comma,
}

/// A number as a person types it, without a unit. A lone comma is a decimal comma.
pub fn read_number(typed: &str) -> Result<f64, Text> {
    read_field(typed, Unit::Ratio, Units::Si)
}

/// What was typed into a field shown in `units`, as a value in the field's stored unit.
pub fn read_field(typed: &str, unit: Unit, units: Units) -> Result<f64, Text> {
    read_quantity(typed, unit, unit.shown(units).size, None)
}

/// A value in the stored `unit`. A bare number is in units of `bare_size`, and `mark` settles the like of `1,200`.
pub fn read_quantity(typed: &str, unit: Unit, bare_size: f64, mark: Option<DecimalMark>) -> Result<f64, Text> {
    let plain = plain(typed);
    if plain.is_empty() {
        return Err("problem.blank".into());
    }
    let not_a_number = || text!("problem.not_a_number", typed = typed);
    let (digits, symbol) = split_unit(&plain);
    let value = match (inches_in(&plain), size_in(unit, "in")) {
        (Some(inches), Some(inch)) => inches * inch,
        _ if symbol.is_empty() => decimal(digits, mark).ok_or_else(not_a_number)? * bare_size,
        _ => {
            let number = decimal(digits, mark).filter(|_| unit != Unit::Ratio).ok_or_else(not_a_number)?;
            let stored = unit.shown(Units::Si).symbol;
            let foreign = || text!("number.wrong_unit", typed = typed, unit = stored);
            number * size_in(unit, symbol).ok_or_else(|| if stored.is_empty() { not_a_number() } else { foreign() })?
        }
    };
    if value.is_finite() { Ok(value) } else { Err(not_a_number()) }
}

/// Whether the mark in a number such as `1,200` could as well group thousands, and if so which mark it is.
pub fn doubtful_mark(typed: &str) -> Option<DecimalMark> {
    let plain = plain(typed);
    let digits = split_unit(&plain).0.trim_start_matches(['-', '+']);
    let (whole, rest) = digits.split_once(['.', ','])?;
    let mark = if digits.contains(',') { DecimalMark::Comma } else { DecimalMark::Point };
    (is_grouped(&[whole, rest]) && !typed.contains('٫')).then_some(mark)
}

/// The decimal mark that a number shows beyond doubt.
pub fn evident_mark(typed: &str) -> Option<DecimalMark> {
    let plain = plain(typed);
    let digits = split_unit(&plain).0;
    let last = digits.chars().rfind(|letter| ".,".contains(*letter))?;
    let is_decimal = digits.matches(last).count() == 1;
    let mark = if (last == ',') == is_decimal { DecimalMark::Comma } else { DecimalMark::Point };
    (doubtful_mark(typed).is_none() && decimal(digits, None).is_some()).then_some(mark)
}

/// Whether this is a length in feet and inches, or in feet, inches and eighths.
pub fn is_feet_and_inches(typed: &str) -> bool {
    inches_in(&plain(typed)).is_some()
}

/// The text in Latin digits and ASCII signs, without direction marks or outer spaces.
pub fn plain(typed: &str) -> String {
    let latin = |letter: char| match letter {
        '٠'..='٩' => char::from_digit(letter as u32 - '٠' as u32, 10),
        '۰'..='۹' => char::from_digit(letter as u32 - '۰' as u32, 10),
        '！'..='～' => char::from_u32(letter as u32 - '！' as u32 + '!' as u32),
        '٫' => Some('.'),
        '،' => Some(','),
        '−' | '\u{2010}'..='\u{2014}' => Some('-'),
        '′' | '’' => Some('\''),
        '″' | '”' => Some('"'),
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{61c}' | '\u{feff}' => None,
        _ if letter == '٬' || letter.is_whitespace() => Some(' '),
        _ => Some(letter),
    };
    typed.chars().filter_map(latin).collect::<String>().trim().to_owned()
}

fn split_unit(plain: &str) -> (&str, &str) {
    let bytes = plain.as_bytes();
    let continues = |at: usize, with: &[u8]| bytes.get(at + 1).is_some_and(|b| b.is_ascii_digit() || with.contains(b));
    let in_number = |&at: &usize| match bytes[at] {
        b'e' | b'E' => continues(at, b"+-"),
        b'\'' => continues(at, b""),
        byte => byte.is_ascii_digit() || b"+-., ".contains(&byte),
    };
    let (digits, symbol) = plain.split_at((0..bytes.len()).take_while(in_number).count());
    (digits.trim_end(), symbol)
}

fn all_digits(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether these could be the thousands of one whole number.
fn is_grouped(groups: &[&str]) -> bool {
    let leads = groups[0].len() <= 3 && !groups[0].starts_with('0');
    leads && groups.iter().all(|group| all_digits(group)) && groups[1..].iter().all(|group| group.len() == 3)
}

fn decimal(digits: &str, mark: Option<DecimalMark>) -> Option<f64> {
    let sign = if digits.starts_with('-') { "-" } else { "" };
    let unsigned = digits.strip_prefix(['-', '+']).unwrap_or(digits).trim_start();
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let groups_thousands = mark.is_some() && doubtful_mark(digits).is_some_and(|own| Some(own) != mark);
    let last = mantissa.chars().rfind(|letter| ".,".contains(*letter));
    let point = last.filter(|&last| mantissa.matches(last).count() == 1 && !groups_thousands);
    let (whole, decimals) = point.and_then(|point| mantissa.split_once(point)).unwrap_or((mantissa, ""));
    let groups: Vec<_> = whole.split([' ', '\'', '.', ',']).collect();
    if (groups.len() > 1 && !is_grouped(&groups)) || whole.starts_with(['-', '+']) {
        return None;
    }
    format!("{sign}{}.{decimals}e{exponent}", groups.concat()).parse().ok()
}

/// `12-6-4` is feet, inches and eighths, and a last `+` or `-` is a sixteenth more or less. `12' 6"` is also read.
fn inches_in(plain: &str) -> Option<f64> {
    let (sign, plain) = plain.strip_prefix('-').map_or((1.0, plain), |rest| (-1.0, rest));
    let whole = |word: &str| word.parse::<f64>().ok().filter(|_| all_digits(word) && word.len() < 4);
    if let Some((feet, rest)) = plain.split_once('\'').or_else(|| plain.split_once("ft")) {
        let inches = rest.strip_suffix('"').or_else(|| rest.strip_suffix("in"))?.trim_matches([' ', '-']);
        return Some(sign * (12.0 * whole(feet.trim())? + decimal(inches, None).filter(|&inches| inches < 12.0)?));
    }
    let nudge = f64::from(plain.ends_with('+')) - f64::from(plain.ends_with('-'));
    let parts: Option<Vec<_>> = plain.strip_suffix(['+', '-']).unwrap_or(plain).split('-').map(whole).collect();
    let [feet, inches, eighths] = parts?[..] else { return None };
    (inches < 12.0 && eighths < 8.0).then_some(sign * (12.0 * feet + inches + eighths / 8.0 + nudge / 16.0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_gives_the_same_number() {
        for typed in ["7.5", "7,5", "٧٫٥", "۷.۵", "７．５", " \u{200f}+7.5\u{a0}", "75e-1", "0,75E+1"] {
            assert_eq!(read_number(typed), Ok(7.5), "{typed}");
        }
        for typed in ["1 200", "1\u{202f}200", "١٬٢٠٠", "1,200.0", "1.200,0", "1'200", "1.2e3"] {
            assert_eq!(read_number(typed), Ok(1200.0), "{typed}");
        }
        assert_eq!((read_number("− 3"), read_number("1,200,000")), (Ok(-3.0), Ok(1.2e6)));
        for typed in ["", "-", ".", "1 2", "1,2,3", "1.2.3", "--1", "NaN", "inf", "1e999", "1e", "7 m", "1-2", "1-2-3"]
        {
            assert!(read_number(typed).is_err(), "{typed}");
        }
    }

    #[test]
    fn only_three_digits_after_a_short_whole_are_in_doubt() {
        assert_eq!((read_number("1,200"), doubtful_mark("1,200 t")), (Ok(1.2), Some(DecimalMark::Comma)));
        assert!(["0,200", "1,20", "1234,200", "1,200.5"].iter().all(|typed| doubtful_mark(typed).is_none()));
    }

    /// The factors are those of NIST Special Publication 811, appendix B.
    #[test]
    fn a_typed_unit_is_converted_or_refused() {
        for (typed, unit, value) in [
            ("24 in", Unit::Millimetre, 609.6),
            ("36 ksi", Unit::Megapascal, 248.211_26),
            ("3000 kgf/cm2", Unit::Megapascal, 294.1995),
            ("235 N/mm²", Unit::Megapascal, 235.0),
            ("17900 t·m", Unit::KilonewtonMetre, 175_539.035),
            ("1025 kg/m^3", Unit::TonnePerCubicMetre, 1.025),
            ("500kg", Unit::Tonne, 0.5),
            ("12-6-4", Unit::Metre, 3.8227),
            ("12′ 6″", Unit::Metre, 3.81),
            ("٧٫٥ م", Unit::Metre, 7.5),
        ] {
            let read = read_field(typed, unit, Units::Imperial).unwrap();
            assert!((read / value - 1.0).abs() < 1e-7, "{typed} is {read}");
        }
        assert_eq!(read_field("7 kg", Unit::Metre, Units::Si).unwrap_err().key, "number.wrong_unit");
    }
}
