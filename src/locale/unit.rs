//! Units: the ending of a name in the design file, and how each is shown.

use super::Units;

const FOOT: f64 = 0.3048;
const INCH: f64 = 0.0254;
const POUND: f64 = 0.453_592_37;
const LONG_TON: f64 = 2.24 * POUND;
/// Standard gravity, m/s².
pub const G: f64 = 9.806_65;
const KSI: f64 = 1e-3 * POUND * G / (INCH * INCH);

/// A unit's symbol, its size in the stored unit, and the most decimals worth showing.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Shown {
    pub symbol: &'static str,
    pub size: f64,
    pub decimals: usize,
}

macro_rules! units {
    ($($unit:ident $ending:literal $symbol:literal $decimals:literal
        $(, $system:ident $other:literal $places:literal $size:expr)*;)*) => {
        /// The unit that a value is stored in.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        pub enum Unit { $($unit),* }

        impl Unit {
            const ENDINGS: &[(&str, Unit)] = &[$(($ending, Unit::$unit)),*];

            pub fn shown(self, units: Units) -> Shown {
                match (self, units) {
                    $($((Unit::$unit, Units::$system) => Shown { symbol: $other, size: $size, decimals: $places },)*)*
                    $((Unit::$unit, _) => Shown { symbol: $symbol, size: 1.0, decimals: $decimals },)*
                }
            }
        }
    };
}

units! {
    Ratio "" "" 3;
    Count "count" "" 0;
    Percent "_percent" "%" 1;
    Degree "_deg" "°" 2;
    Radian "_rad" "rad" 4;
    Second "_s" "s" 2;
    Knot "_kn" "kn" 1;
    Metre "_m" "m" 3, Imperial "ft" 3 FOOT;
    Millimetre "_mm" "mm" 2, Imperial "in" 3 25.4;
    SquareMetre "_m2" "m²" 4, Imperial "ft²" 3 FOOT * FOOT;
    CubicMetre "_m3" "m³" 4, Imperial "ft³" 3 FOOT * FOOT * FOOT;
    Metre4 "_m4" "m⁴" 4, Imperial "ft⁴" 3 FOOT * FOOT * FOOT * FOOT;
    SquareMillimetre "_mm2" "mm²" 1, Imperial "in²" 3 25.4 * 25.4;
    CubicMillimetre "_mm3" "mm³" 0, Imperial "in³" 3 25.4 * 25.4 * 25.4;
    Millimetre4 "_mm4" "mm⁴" 0, Imperial "in⁴" 3 25.4 * 25.4 * 25.4 * 25.4;
    Millimetre6 "_mm6" "mm⁶" 0, Imperial "in⁶" 3 25.4 * 25.4 * 25.4 * 25.4 * 25.4 * 25.4;
    MetreRadian "_m_rad" "m·rad" 4, Imperial "ft·rad" 4 FOOT;
    PerKilometre "_per_km" "1/km" 4, Imperial "1/1000 ft" 4 1.0 / FOOT;
    Tonne "_t" "t" 2, Imperial "LT" 2 LONG_TON;
    TonnePerMetre "_t_m" "t/m" 2, Imperial "LT/ft" 2 LONG_TON / FOOT;
    TonnePerSquareMetre "_t_m2" "t/m²" 3, Imperial "LT/ft²" 4 LONG_TON / (FOOT * FOOT);
    TonnePerCubicMetre "_t_m3" "t/m³" 4, Imperial "lb/ft³" 2 1e-3 * POUND / (FOOT * FOOT * FOOT);
    TonnePerCentimetre "_t_cm" "t/cm" 3, Imperial "LT/in" 3 LONG_TON / 2.54;
    TonneMetre "_tm" "t·m" 1, Imperial "LT·ft" 1 LONG_TON * FOOT;
    TonneMetrePerCentimetre "_tm_cm" "t·m/cm" 2, Imperial "LT·ft/in" 2 LONG_TON * FOOT / 2.54;
    KilogramPerMetre "_kg_m" "kg/m" 1, Imperial "lb/ft" 1 POUND / FOOT;
    Newton "_n" "N" 0, Technical "kgf" 1 G, Imperial "lbf" 0 POUND * G;
    Kilonewton "_kn" "kN" 1, Technical "tf" 1 G, Imperial "LTf" 1 LONG_TON * G;
    KilonewtonPerMetre "_kn_m" "kN/m" 1, Technical "tf/m" 2 G, Imperial "LTf/ft" 2 LONG_TON * G / FOOT;
    KilonewtonMetre "_knm" "kN·m" 1, Technical "tf·m" 1 G, Imperial "LTf·ft" 1 LONG_TON * G * FOOT;
    Pascal "_pa" "Pa" 0, Technical "kgf/m²" 1 G, Imperial "lbf/ft²" 2 POUND * G / (FOOT * FOOT);
    Kilopascal "_kpa" "kPa" 1, Technical "tf/m²" 2 G, Imperial "psi" 2 KSI;
    Megapascal "_mpa" "MPa" 2, Technical "kgf/cm²" 0 G / 100.0, Imperial "ksi" 2 KSI;
    Kilowatt "_kw" "kW" 0;
    SquareCentimetre "_cm2" "cm²" 1, Imperial "in²" 2 2.54 * 2.54;
    SquareCentimetreMetre "_cm2_m" "cm²·m" 2, Imperial "in²·ft" 2 2.54 * 2.54 * FOOT;
    SquareCentimetreSquareMetre "_cm2_m2" "cm²·m²" 3, Imperial "in²·ft²" 3 2.54 * 2.54 * FOOT * FOOT;
    ModulusPerWeight "_cm3_kg_m" "cm³/(kg/m)" 2, Imperial "in³/(lb/ft)" 3 2.54 * 2.54 * 2.54 * FOOT / POUND;
    ForcePerWeight "_kn_kg_m" "kN/(kg/m)" 1, Technical "tf/(kg/m)" 2 G, Imperial "LTf/(lb/ft)" 2 LONG_TON * G * FOOT / POUND;
    KilogramPerHour "_kg_h" "kg/h" 1, Imperial "lb/h" 1 POUND;
    HourPerMetre "_h_m" "h/m" 2, Imperial "h/ft" 3 1.0 / FOOT;
    HourPerSquareMetre "_h_m2" "h/m²" 3, Imperial "h/ft²" 4 1.0 / (FOOT * FOOT);
    EuroPerMetre "_eur_m" "€/m" 1, Imperial "€/ft" 1 1.0 / FOOT;
    EuroPerKilogram "_eur_kg" "€/kg" 2, Imperial "€/lb" 3 1.0 / POUND;
}

impl Unit {
    /// The unit that a name or JSON pointer ends in. `_kn` is knots for a speed and kilonewtons otherwise.
    pub fn of(pointer: &str) -> Self {
        let name = pointer.rsplit('/').find(|step| step.parse::<usize>().is_err()).unwrap_or(pointer);
        if name.ends_with("speed_kn") {
            return Self::Knot;
        }
        let endings = Self::ENDINGS.iter().filter(|(ending, _)| name.ends_with(ending));
        endings.max_by_key(|(ending, _)| ending.len()).map_or(Self::Ratio, |(_, unit)| *unit)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_ends_in_its_unit() {
        assert_eq!(Unit::of("/ship/water_density_t_m3"), Unit::TonnePerCubicMetre);
        assert_eq!(Unit::of("/section/plates/2/from_m/1"), Unit::Metre);
        assert_eq!(Unit::of("/ship/speed_kn"), Unit::Knot);
        assert_eq!(Unit::of("max_shear_kn"), Unit::Kilonewton);
        assert_eq!(Unit::of("/ship/block_coefficient"), Unit::Ratio);
    }

    /// NIST Special Publication 811, appendix B.
    #[test]
    fn sizes_match_the_published_factors() {
        let size = |unit: Unit, units| unit.shown(units).size;
        assert!((size(Unit::Megapascal, Units::Imperial) - 6.894_757).abs() < 1e-6);
        assert!((size(Unit::Tonne, Units::Imperial) - 1.016_047).abs() < 1e-6);
        assert!((size(Unit::Pascal, Units::Imperial) - 47.880_26).abs() < 1e-5);
        assert!((size(Unit::Megapascal, Units::Technical) - 0.098_066_5).abs() < 1e-12);
    }
}
