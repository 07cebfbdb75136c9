//! The largest shear force and bending moments, worked from the weight and buoyancy aft of their sections.

use serde::Serialize;

use super::girder::Cut;
use crate::locale::Unit;
use crate::working::{Figure, GRAVITY, Number};

const SOURCE: &str = "source.girder";

#[derive(Debug, Serialize)]
pub struct Peaks {
    /// The larger of the next two in size, with its sign.
    pub max_moment_knm: Figure,
    pub max_hog_knm: Figure,
    pub max_sag_knm: Figure,
    pub max_moment_x_m: Figure,
    /// Its size, whatever its sign.
    pub max_shear_kn: Figure,
    pub max_shear_x_m: Figure,
    pub trim_deg: Figure,
    /// What is left at the forward end, where both should be zero.
    pub closing_shear_kn: Figure,
    pub closing_moment_knm: Figure,
}

fn found(name: (&'static str, &'static str, Unit), value: f64, notation: &'static str) -> Figure {
    Figure::found(name, value, notation, &[]).source(SOURCE)
}

fn place(key: &'static str, cut: &Cut) -> Figure {
    Figure::stated(key, "x", Unit::Metre, cut.x).source(SOURCE)
}

impl Peaks {
    /// `slope` is the tangent of the trim, and `axis` the height about which the moments were taken.
    pub fn new(cuts: &[Cut], slope: f64, axis: f64) -> Self {
        let peak =
            |of: fn(&Cut) -> f64| cuts.iter().fold(&cuts[0], |best, cut| if of(cut) > of(best) { cut } else { best });
        let trim = found(
            ("stability.trim", "θ", Unit::Degree),
            libm::atan(slope).to_degrees(),
            "x_B - x_G = (z_G - z_B) * tan(θ)",
        );
        let g = Figure::stated("bending.gravity", "g", Unit::Ratio, GRAVITY);
        let shear = |key, cut: &Cut, value, notation| {
            let w = found(("bending.weight_aft", "W", Unit::Tonne), cut.aft[0].mass, "integral(w, ξ, x_a, x)");
            let b = found(("bending.buoyancy_aft", "B", Unit::Tonne), cut.aft[1].mass, "integral(b, ξ, x_a, x)");
            let inputs = [("g", &g), ("w", &w), ("b", &b), ("trim", &trim)];
            Figure::found((key, "Q", Unit::Kilonewton), value, notation, &inputs).source(SOURCE)
        };
        let moment = |key, cut: &Cut| {
            let ([w, b], unit) = (cut.aft.map(|aft| cut.x * aft.mass - aft.moment_x), Unit::TonneMetre);
            let net = cut.aft[0].plus(cut.aft[1], -1.0);
            let w = found(("bending.weight_moment", "M_W", unit), w, "integral(w * (x - ξ), ξ, x_a, x)");
            let b = found(("bending.buoyancy_moment", "M_B", unit), b, "integral(b * (x - ξ), ξ, x_a, x)");
            let notation = "integral((w * (z_0 - z_w) - b * (z_0 - z_b)), ξ, x_a, x)";
            let a = found(("bending.axial_moment", "M_A", unit), axis * net.mass - net.moment_z, notation);
            let inputs = [("g", &g), ("w", &w), ("b", &b), ("a", &a), ("trim", &trim)];
            let notation = "g * ((w - b) * cos(trim) + a * sin(trim))";
            Figure::found((key, "M", Unit::KilonewtonMetre), cut.moment, notation, &inputs).source(SOURCE)
        };
        let (most_moment, most_shear) = (peak(|cut| cut.moment.abs()), peak(|cut| cut.shear.abs()));
        let last = &cuts[cuts.len() - 1];
        Self {
            max_moment_knm: moment("bending.max_moment", most_moment),
            max_hog_knm: moment("bending.max_hog", peak(|cut| cut.moment)),
            max_sag_knm: moment("bending.max_sag", peak(|cut| -cut.moment)),
            max_moment_x_m: place("bending.max_moment_x", most_moment),
            max_shear_kn: shear("bending.max_shear", most_shear, most_shear.shear.abs(), "g * abs(w - b) * cos(trim)"),
            max_shear_x_m: place("bending.max_shear_x", most_shear),
            closing_shear_kn: shear("bending.closing_shear", last, last.shear, "g * (w - b) * cos(trim)"),
            closing_moment_knm: moment("bending.closing_moment", last),
            trim_deg: trim,
        }
    }
}
