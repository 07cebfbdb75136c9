//! The colours of a chart. Those of its frame match the page's tokens.

use plotters::style::RGBColor;

use super::{Ink, Point, Scale};

pub struct Palette {
    pub paper: RGBColor,
    pub text: RGBColor,
    pub muted: RGBColor,
    pub grid: RGBColor,
    pub rule: RGBColor,
    water: RGBColor,
    hull: RGBColor,
    pass: RGBColor,
    fail: RGBColor,
    /// The hues of Okabe and Ito's set for colour-blind readers, made dark or light enough for a thin line.
    distinct: [u32; 8],
    /// Blue to red. The middle is grey rather than the paper's colour, so that an unstressed plate still shows.
    diverging: [u32; 5],
    /// After viridis: lightness changes steadily from end to end.
    sequential: [u32; 5],
}

const fn rgb(hex: u32) -> RGBColor {
    RGBColor((hex >> 16) as u8, (hex >> 8) as u8, hex as u8)
}

pub const LIGHT: Palette = Palette {
    paper: rgb(0xffffff),
    text: rgb(0x15242f),
    muted: rgb(0x566570),
    grid: rgb(0xebedec),
    rule: rgb(0x8c979e),
    water: rgb(0x2a8fcb),
    hull: rgb(0x4a5c6a),
    pass: rgb(0x17703f),
    fail: rgb(0xb3261e),
    distinct: [0x0b6291, 0xd55e00, 0x009470, 0xbb5f96, 0xc28a00, 0x3fa2dc, 0x5b3f99, 0x4d4d4d],
    diverging: [0x14479e, 0x4f9bd3, 0xbdbdb8, 0xe8854a, 0xa81622],
    sequential: [0xd3c51f, 0x55b667, 0x21908d, 0x3b528b, 0x440154],
};

pub const DARK: Palette = Palette {
    paper: rgb(0x141f29),
    text: rgb(0xe3eaf0),
    muted: rgb(0x98a8b5),
    grid: rgb(0x22303c),
    rule: rgb(0x617483),
    water: rgb(0x4aa8e0),
    hull: rgb(0xa9bac7),
    pass: rgb(0x6fd096),
    fail: rgb(0xff9087),
    distinct: [0x6cb9e8, 0xf58b45, 0x35c79d, 0xe39ac4, 0xe9c94a, 0xb5e3f7, 0xa592ee, 0xbdbdbd],
    diverging: [0x7cc8ff, 0x3f8ccc, 0x6f777e, 0xd0703f, 0xff9d7a],
    sequential: [0x6a55a8, 0x3f7cb0, 0x25a79b, 0x7ad151, 0xfde725],
};

impl Palette {
    pub fn colour(&self, ink: Ink, scale: Option<&Scale>) -> RGBColor {
        match ink {
            Ink::Nth(n) => rgb(self.distinct[n % self.distinct.len()]),
            Ink::Text => self.text,
            Ink::Faint => self.rule,
            Ink::Water => self.water,
            Ink::Hull => self.hull,
            Ink::Pass => self.pass,
            Ink::Fail => self.fail,
            Ink::Value(value) => match scale {
                Some(scale) if value.is_finite() => self.on_scale(value, scale.range),
                _ => self.rule,
            },
        }
    }

    /// On a diverging scale, equal sizes of either sign are equally strong.
    fn on_scale(&self, value: f64, [low, high]: Point) -> RGBColor {
        let (stops, share) = if low < 0.0 && high > 0.0 {
            (&self.diverging, 0.5 + 0.5 * value / high.max(-low))
        } else if high > low {
            (&self.sequential, (value - low) / (high - low))
        } else {
            (&self.sequential, 0.5)
        };
        let place = share.clamp(0.0, 1.0) * 4.0;
        let below = (place as usize).min(3);
        let (a, b) = (rgb(stops[below]), rgb(stops[below + 1]));
        let mix = |a: u8, b: u8| (f64::from(a) + (f64::from(b) - f64::from(a)) * (place - below as f64)).round() as u8;
        RGBColor(mix(a.0, b.0), mix(a.1, b.1), mix(a.2, b.2))
    }
}

pub fn css(RGBColor(red, green, blue): RGBColor) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}
