//! The moment that the section carries when all its steel has yielded, and none has buckled.

use super::Geometry;

#[derive(Debug, Clone, Copy)]
pub struct Plastic {
    /// The height with as much yield force above it as below.
    pub neutral_axis: f64,
    /// In kN·m.
    pub moment: f64,
}

/// A yield force in MN, spread evenly from `half` below its height to `half` above.
struct Band {
    force: f64,
    height: f64,
    half: f64,
}

impl Plastic {
    pub fn of(geometry: &Geometry, lump_yield: f64) -> Self {
        let bands = bands(geometry, lump_yield);
        let (mut low, mut high) = bands.iter().fold((f64::MAX, f64::MIN), |(low, high), it| {
            (low.min(it.height - it.half), high.max(it.height + it.half))
        });
        for _ in 0..40 {
            let axis = (low + high) / 2.0;
            let above: f64 = bands.iter().map(|it| it.force * ((it.height - axis) / it.half).clamp(-1.0, 1.0)).sum();
            *(if above > 0.0 { &mut low } else { &mut high }) = axis;
        }
        let neutral_axis = (low + high) / 2.0;
        let moment = |&Band { force, height, half }: &Band| {
            let lever = (height - neutral_axis).abs();
            force * if lever >= half { lever } else { (lever * lever + half * half) / (2.0 * half) }
        };
        Self { neutral_axis, moment: 1000.0 * bands.iter().map(moment).sum::<f64>() }
    }
}

/// Each rectangle becomes the band with its area, centroid and second moment: itself, if it is level or upright.
fn bands(geometry: &Geometry, lump_yield: f64) -> Vec<Band> {
    let mut bands = Vec::new();
    let mut add = |force, height, [a, b]: [f64; 2]| {
        bands.push(Band { force, height, half: (a * a + b * b).sqrt().max(1e-6) / 2.0 })
    };
    for strake in &geometry.strakes {
        let (width, thickness, [dy, dz]) = (strake.width(), strake.thickness_mm / 1000.0, strake.direction());
        add(width * thickness * strake.yield_mpa, strake.at(0.5)[1], [width * dz, thickness * dy]);
        for stiffener in strake.stiffeners() {
            let stiffening = stiffener.stiffening;
            for part in stiffening.profile.rectangles() {
                let [along, out] = part.size.map(|size| size / 1000.0);
                let rises = [along * stiffening.toe[1], out * stiffening.out[1]];
                add(along * out * stiffening.yield_mpa, stiffener.place(part.centre)[1], rises);
            }
        }
    }
    for lump in &geometry.lumps {
        add(
            lump.copies as f64 * lump.area * lump_yield,
            lump.height,
            [(12.0 * lump.own_inertia / lump.area).sqrt(), 0.0],
        );
    }
    bands
}
