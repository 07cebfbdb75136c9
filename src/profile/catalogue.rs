//! The profiles offered for choice: usual sizes, not any one mill's list.

use super::{Profile, Shape};
use crate::order::Order;

/// Each height with the thicknesses it is offered in.
const FLAT_BARS: [(u16, &[u8]); 12] = [
    (60, &[6]),
    (80, &[6, 8]),
    (100, &[8, 10]),
    (120, &[10, 12]),
    (150, &[10, 12, 15]),
    (180, &[12, 15]),
    (200, &[14, 16, 20]),
    (250, &[18, 20, 25]),
    (300, &[22, 25, 30]),
    (350, &[30, 35]),
    (400, &[35, 40, 50]),
    (500, &[50, 60]),
];

const BULBS: [(u16, &[u8]); 17] = [
    (80, &[5, 6]),
    (100, &[6, 7, 8]),
    (120, &[6, 7, 8]),
    (140, &[7, 8, 9]),
    (160, &[7, 8, 9]),
    (180, &[8, 9, 10]),
    (200, &[9, 10, 12]),
    (220, &[10, 12]),
    (240, &[10, 11, 12]),
    (260, &[10, 11, 12]),
    (280, &[11, 12]),
    (300, &[11, 12, 13]),
    (320, &[12, 13]),
    (340, &[12, 14]),
    (370, &[13, 15]),
    (400, &[14, 16]),
    (430, &[15, 17]),
];

/// The web's height and thickness, then the flange's width and thickness.
const ANGLES: [[u16; 4]; 14] = [
    [75, 6, 50, 6],
    [100, 7, 65, 7],
    [100, 8, 75, 8],
    [125, 8, 75, 8],
    [125, 10, 75, 10],
    [150, 9, 90, 9],
    [150, 12, 90, 12],
    [200, 9, 90, 14],
    [250, 10, 90, 15],
    [250, 12, 90, 16],
    [300, 11, 90, 16],
    [300, 13, 90, 17],
    [350, 12, 100, 17],
    [400, 13, 100, 18],
];

const TEES: [[u16; 4]; 16] = [
    [80, 4, 40, 6],
    [100, 5, 50, 8],
    [125, 6, 60, 8],
    [150, 7, 80, 10],
    [200, 8, 100, 10],
    [250, 9, 100, 12],
    [300, 10, 100, 14],
    [300, 11, 125, 16],
    [350, 11, 150, 15],
    [400, 11, 150, 18],
    [450, 12, 150, 20],
    [500, 12, 150, 24],
    [550, 13, 175, 24],
    [600, 14, 200, 25],
    [700, 15, 200, 28],
    [800, 17, 250, 30],
];

/// Russian bulb flats: the number, the height and thickness in mm, and the rolled area in cm².
const NUMBERED: [(&str, [f64; 2], f64); 4] = [
    ("12", [120.0, 6.5], 11.15),
    ("14a", [140.0, 7.0], 14.08),
    ("16a", [160.0, 8.0], 17.94),
    ("20a", [200.0, 10.0], 27.35),
];

/// Flat bars, angles, tees and bulb flats, in rising area within each shape.
pub fn catalogue() -> Vec<Profile> {
    let plain = |shape, sizes: &'static [(u16, &[u8])]| {
        let webs = sizes.iter().flat_map(|&(h, thicknesses)| thicknesses.iter().map(move |&t| [h.into(), t.into()]));
        webs.map(move |web| Profile { shape, web, flange: [0.0; 2], foot: [0.0; 2] })
    };
    let flanged = |shape, sizes: [u16; 4]| {
        let [hw, tw, bf, tf] = sizes.map(f64::from);
        Profile { shape, web: [hw, tw], flange: [bf, tf], foot: [0.0; 2] }
    };
    let mut profiles: Vec<_> = plain(Shape::FlatBar, &FLAT_BARS)
        .chain(ANGLES.map(|sizes| flanged(Shape::Angle, sizes)))
        .chain(TEES.map(|sizes| flanged(Shape::Tee, sizes)))
        .chain(plain(Shape::Bulb, &BULBS))
        .collect();
    let area = |profile: &Profile| profile.properties::<f64>().area;
    profiles.order_by_both(|profile| [f64::from(profile.shape as u8), area(profile)]);
    profiles
}

/// Each Russian number with its bulb flat. The bulb is heavier than an HP's, so the flange that stands for it is as
/// wide as gives the rolled area.
pub fn numbered_bulbs() -> [(&'static str, Profile); 4] {
    NUMBERED.map(|(number, web, area_cm2)| {
        let plain = Profile { shape: Shape::Bulb, web, flange: [0.0; 2], foot: [0.0; 2] };
        let [hw, tw] = plain.scantlings::<f64>().web;
        let tf = web[0] - hw;
        (number, Profile { flange: [(100.0 * area_cm2 - hw * tw) / tf, tf], ..plain })
    })
}
