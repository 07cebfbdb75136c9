//! Reads and writes a profile's name, such as `T400x8+140x12`.

use std::fmt;
use std::str::FromStr;

use super::{Profile, Shape, numbered_bulbs};
use crate::design::read_number;
use crate::locale::{Text, Unit, text};

/// Each shape's letters, how many parts its name has, and an example.
const SHAPES: [(Shape, &str, usize, &str); 5] = [
    (Shape::FlatBar, "FB", 1, "FB200x10"),
    (Shape::Angle, "L", 2, "L300x10+80x15"),
    (Shape::Tee, "T", 2, "T400x8+140x12"),
    (Shape::Bulb, "HP", 1, "HP200x10"),
    (Shape::I, "I", 3, "I300x10+100x12+150x15"),
];

const SIZES_MM: [f64; 2] = [0.1, 10_000.0];

/// The heights in which bulb flats are rolled. The equivalent angle is fitted to these.
const BULB_HEIGHTS_MM: [f64; 2] = [60.0, 430.0];

impl FromStr for Profile {
    type Err = Text;

    /// Case and spaces do not matter, and `×` or `*` may stand for `x`.
    fn from_str(typed: &str) -> Result<Self, Text> {
        let visible = |letter: &char| !letter.is_whitespace() && !"\u{200e}\u{200f}\u{61c}".contains(*letter);
        let name = typed.chars().filter(visible).collect::<String>().to_uppercase();
        if let Some(profile) = numbered(&name) {
            return Ok(profile);
        }
        let (shape, sizes, count, example) = SHAPES
            .iter()
            .find_map(|&(shape, letters, count, example)| Some((shape, name.strip_prefix(letters)?, count, example)))
            .ok_or_else(|| text!("profile.unknown", typed = typed))?;
        let part = |part: &str| {
            let (length, thickness) = part.split_once(['X', '×', '*', 'Х'])?;
            Some([read_number(length).ok()?, read_number(thickness).ok()?])
        };
        let parts = sizes.split('+').map(part).collect::<Option<Vec<_>>>().filter(|parts| parts.len() == count);
        let parts = parts.ok_or_else(|| text!("profile.malformed", typed = typed, example = example))?;
        within(parts.as_flattened(), SIZES_MM, "profile.out_of_range")?;
        if parts.iter().any(|[length, thickness]| thickness > length) {
            return Err(text!("profile.thickness_first", example = example));
        }
        if shape == Shape::Bulb {
            within(&parts[0][..1], BULB_HEIGHTS_MM, "profile.bulb_out_of_range")?;
        }
        let (flange, foot) = match parts[1..] {
            [flange] => (flange, [0.0; 2]),
            [foot, flange] => (flange, foot),
            _ => Default::default(),
        };
        Ok(Self { shape, web: parts[0], flange, foot })
    }
}

/// A Russian bulb flat, as `NO16A`, `№16А`, `HP16A` or `16A`.
fn numbered(name: &str) -> Option<Profile> {
    let number = ["NO.", "NO", "№", "HP"].iter().find_map(|lead| name.strip_prefix(lead)).unwrap_or(name);
    let number = number.replace(['A', 'А'], "a");
    numbered_bulbs().into_iter().find_map(|(known, profile)| (known == number).then_some(profile))
}

fn within(sizes: &[f64], [least, most]: [f64; 2], refusal: &'static str) -> Result<(), Text> {
    if sizes.iter().all(|size| (least..=most).contains(size)) {
        return Ok(());
    }
    Err(text!(refusal, least = (least, Unit::Millimetre), most = (most, Unit::Millimetre)))
}

impl fmt::Display for Profile {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        if let Some((number, _)) = numbered_bulbs().iter().find(|(_, profile)| profile == self) {
            return write!(formatter, "No{number}");
        }
        let letters = SHAPES.iter().find(|(shape, ..)| *shape == self.shape).map_or("", |(_, letters, ..)| letters);
        write!(formatter, "{letters}{}x{}", self.web[0], self.web[1])?;
        let mut flanges = [self.foot, self.flange].into_iter().filter(|[width, _]| *width > 0.0);
        flanges.try_for_each(|[width, thickness]| write!(formatter, "+{width}x{thickness}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_read_however_it_is_typed() {
        let typed = [("HP 200×10", "HP200x10"), ("fb200*10", "FB200x10"), (" t 400 X 8.5 + 140x12", "T400x8.5+140x12")];
        for (typed, name) in typed.into_iter().chain(SHAPES.map(|(.., example)| (example, example))) {
            assert_eq!(typed.parse::<Profile>().unwrap().to_string(), name);
        }
    }

    #[test]
    fn a_bad_name_says_what_is_wrong() {
        for (typed, cause) in [
            ("Z200x10", "profile.unknown"),
            ("T400x8", "profile.malformed"),
            ("FB200xinf", "profile.malformed"),
            ("FB200x0", "profile.out_of_range"),
            ("FB10x200", "profile.thickness_first"),
            ("HP15x4", "profile.bulb_out_of_range"),
        ] {
            assert_eq!(typed.parse::<Profile>().unwrap_err().key, cause);
        }
    }
}
