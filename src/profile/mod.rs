//! Stiffener profiles, in millimetres.

mod catalogue;
mod designation;
mod properties;

pub use catalogue::{catalogue, numbered_bulbs};
pub use properties::Properties;

use crate::locale::Unit;
use crate::working::{Figure, Number, formula};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    FlatBar,
    Angle,
    Tee,
    Bulb,
    /// A tee with a second flange, its foot, lying on the plate.
    I,
}

/// A profile as it is named. Each part is its length and its thickness, and zero if the shape lacks it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Profile {
    pub shape: Shape,
    /// It excludes the flanges. For a bulb flat it is the whole height.
    pub web: [f64; 2],
    /// A bulb flat has one only if its rolled area is known.
    pub flange: [f64; 2],
    pub foot: [f64; 2],
}

/// A profile as rectangles, each its length and its thickness. A bulb flat is its equivalent angle.
#[derive(Debug, Clone)]
pub struct Scantlings<N = f64> {
    pub web: [N; 2],
    pub flange: Option<[N; 2]>,
    pub foot: Option<[N; 2]>,
    /// The flange stands to one side, flush with the heel of the web.
    pub one_sided: bool,
}

/// Each pair is along the plate from the middle of the web, and then out from the plate's surface.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Rectangle {
    pub centre: [f64; 2],
    pub size: [f64; 2],
}

impl Profile {
    pub fn scantlings<N: Number>(&self) -> Scantlings<N> {
        let part = |sizes: [f64; 2], names: [(&'static str, &'static str); 2]| {
            [0, 1].map(|i| N::record(sizes[i], || Figure::stated(names[i].0, names[i].1, Unit::Millimetre, sizes[i])))
        };
        let flange = || part(self.flange, [("profile.flange_width", "b_f"), ("profile.flange_thickness", "t_f")]);
        if self.shape == Shape::Bulb {
            let [height, thickness] = part(self.web, [("profile.height", "h"), ("profile.web_thickness", "t_w")]);
            let angle = equivalent_angle(height, thickness);
            return if self.flange[0] > 0.0 { Scantlings { flange: Some(flange()), ..angle } } else { angle };
        }
        let foot = || part(self.foot, [("profile.foot_width", "b_0"), ("profile.foot_thickness", "t_0")]);
        Scantlings {
            web: part(self.web, [("profile.web_height", "h_w"), ("profile.web_thickness", "t_w")]),
            flange: (self.shape != Shape::FlatBar).then(flange),
            foot: (self.shape == Shape::I).then(foot),
            one_sided: self.shape == Shape::Angle,
        }
    }

    /// With this much off every thickness. A bulb flat is thinned as the angle that stands for it.
    pub fn corroded(self, mm: f64) -> Self {
        if mm == 0.0 {
            return self;
        }
        let Scantlings { web, flange, foot, .. } = self.scantlings::<f64>();
        let thinned = |part: Option<[f64; 2]>| part.map_or([0.0; 2], |[length, thickness]| [length, thickness - mm]);
        let shape = if self.shape == Shape::Bulb { Shape::Angle } else { self.shape };
        Self { shape, web: thinned(Some(web)), flange: thinned(flange), foot: thinned(foot) }
    }

    /// The foot, the web and the flange, as far as the profile has them.
    pub fn rectangles(&self) -> impl Iterator<Item = Rectangle> + use<> {
        let Scantlings { web: [hw, tw], flange, foot, one_sided } = self.scantlings::<f64>();
        let base = foot.map_or(0.0, |[_, t]| t);
        let offset = |b: f64| if one_sided { (b - tw) / 2.0 } else { 0.0 };
        let parts = [
            foot.map(|[b, t]| Rectangle { centre: [0.0, t / 2.0], size: [b, t] }),
            Some(Rectangle { centre: [0.0, base + hw / 2.0], size: [tw, hw] }),
            flange.map(|[b, t]| Rectangle { centre: [offset(b), base + hw + t / 2.0], size: [b, t] }),
        ];
        parts.into_iter().flatten()
    }
}

/// The angle that stands for a bulb flat in the IACS Common Structural Rules.
fn equivalent_angle<N: Number>(h: N, t: N) -> Scantlings<N> {
    const SOURCE: &str = "source.equivalent_angle";
    let alpha = if h.value() <= 120.0 {
        formula!("profile.bulb_factor", "α", Ratio, [h], 1.1 + sq(120.0 - h) / 3000.0)
    } else {
        N::record(1.0, || Figure::stated("profile.bulb_factor", "α", Unit::Ratio, 1.0))
    };
    let tf = formula!("profile.flange_thickness", "t_f", Millimetre, [h], h / 9.2 - 2.0).source(SOURCE);
    let hw = formula!("profile.web_height", "h_w", Millimetre, [h, tf], h - tf).source(SOURCE);
    let bf = formula!("profile.flange_width", "b_f", Millimetre, [alpha, t, h], alpha * (t + h / 6.7 - 2.0));
    Scantlings { web: [hw, t], flange: Some([bf.source(SOURCE), tf]), foot: None, one_sided: true }
}
