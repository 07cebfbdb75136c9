//! The units that may be typed after a number, or in the heading of a column.

use crate::locale::{GRAVITY as G, Unit, Units};

/// Spellings besides those that the page shows, with their size in a stored unit.
const OTHERS: &[(Unit, &str, f64)] = &[
    (Unit::Metre, "metre metres meter meters م متر", 1.0),
    (Unit::Metre, "cm centimetres centimeters سم", 0.01),
    (Unit::Metre, "millimetres millimeters مم ملم", 0.001),
    (Unit::Metre, "' foot feet قدم", 0.3048),
    (Unit::Metre, "\" inch inches بوصة", 0.0254),
    (Unit::SquareMetre, "cm2", 1e-4),
    (Unit::CubicMetre, "cm3", 1e-6),
    (Unit::CubicMetre, "l", 1e-3),
    (Unit::Metre4, "cm4", 1e-8),
    (Unit::Tonne, "tonne tonnes طن", 1.0),
    (Unit::Tonne, "kg كغ كجم", 1e-3),
    (Unit::Tonne, "lb lbs", 0.453_592_37e-3),
    (Unit::TonnePerCubicMetre, "kg/m3", 1e-3),
    (Unit::Kilonewton, "n", 1e-3),
    (Unit::Kilonewton, "mn", 1e3),
    (Unit::Kilonewton, "t", G),
    (Unit::KilonewtonMetre, "nm", 1e-3),
    (Unit::KilonewtonMetre, "mnm", 1e3),
    (Unit::KilonewtonMetre, "tm", G),
    (Unit::Megapascal, "n/mm2", 1.0),
    (Unit::Megapascal, "gpa", 1e3),
    (Unit::Megapascal, "bar", 0.1),
    (Unit::Megapascal, "kn/m2", 1e-3),
    (Unit::Megapascal, "kg/cm2", G / 100.0),
    (Unit::Megapascal, "kgf/mm2 kg/mm2", G),
    (Unit::Degree, "deg degrees درجة", 1.0),
    (Unit::Knot, "kt kts knots عقدة", 1.0),
    (Unit::Knot, "m/s", 3600.0 / 1852.0),
    (Unit::Knot, "km/h", 1.0 / 1.852),
    (Unit::Kilowatt, "mw", 1e3),
];

/// Stored units that measure the same thing, each with its size in the first.
const KINDRED: &[&[(Unit, f64)]] = &[
    &[(Unit::Metre, 1.0), (Unit::Millimetre, 1e-3)],
    &[(Unit::SquareMetre, 1.0), (Unit::SquareMillimetre, 1e-6)],
    &[(Unit::CubicMetre, 1.0), (Unit::CubicMillimetre, 1e-9)],
    &[(Unit::Metre4, 1.0), (Unit::Millimetre4, 1e-12)],
    &[(Unit::Megapascal, 1.0), (Unit::Kilopascal, 1e-3), (Unit::Pascal, 1e-6)],
    &[(Unit::TonnePerMetre, 1.0), (Unit::KilogramPerMetre, 1e-3)],
    &[(Unit::Degree, 1.0), (Unit::Radian, 180.0 / std::f64::consts::PI)],
];

/// The size of the unit written `symbol` in the stored `unit`, if the two measure the same thing.
pub fn size_in(unit: Unit, symbol: &str) -> Option<f64> {
    let (symbol, alone) = (spelling(symbol), [(unit, 1.0)]);
    let kindred = KINDRED.iter().copied().find(|kindred| kindred.iter().any(|kin| kin.0 == unit)).unwrap_or(&alone);
    let own = kindred.iter().find(|kin| kin.0 == unit)?.1;
    kindred.iter().find_map(|&(kin, size)| {
        let shown = [Units::Si, Units::Technical, Units::Imperial].map(|units| kin.shown(units));
        let shown = shown.iter().find(|shown| spelling(shown.symbol) == symbol).map(|shown| shown.size);
        let other = OTHERS.iter().find(|(of, words, _)| *of == kin && words.split(' ').any(|word| word == symbol));
        Some(shown.or(other.map(|other| other.2))? * (size / own))
    })
}

/// `kN·m`, `kN m` and `KNM` are one spelling, as are `m²`, `m^2` and `m2`.
fn spelling(symbol: &str) -> String {
    let letter = |letter: char| match letter {
        '²' => Some('2'),
        '³' => Some('3'),
        '⁴' => Some('4'),
        ' ' | '·' | '⋅' | '.' | '*' | '-' | '^' => None,
        _ => Some(letter.to_ascii_lowercase()),
    };
    symbol.chars().filter_map(letter).collect()
}
