//! From the design's plates and members to the geometry, refusing what cannot be built.

use super::geometry::TOUCHING_M;
use super::{Geometry, Lump, Stiffening, Strake};
use crate::design::{Member, Plate, Section, Side, Stiffeners};
use crate::locale::text;
use crate::working::{Outcome, Problem};

/// Of plates and stiffeners together, before mirroring.
const MOST_PARTS: usize = 5000;

pub const MILD_STEEL_MPA: f64 = 235.0;

impl Geometry {
    pub fn resolve(section: &Section) -> Outcome<Self> {
        let mirror = section.mirror.unwrap_or(false);
        let plates = section.plates.iter().flatten().enumerate();
        let mut strakes = plates.map(|(index, plate)| strake(index, plate, section)).collect::<Outcome<Vec<_>>>()?;
        let count: usize = strakes.iter().map(|strake| 1 + strake.stiffening.map_or(0, |it| it.count)).sum();
        if count > MOST_PARTS {
            return Err(Problem::at("/section/plates", text!("section.too_many", count = count, most = MOST_PARTS)));
        }
        let images: Vec<_> = strakes.iter().filter(|strake| strake.copies == 2).map(Strake::mirrored).collect();
        strakes.extend(images);
        let lump = |(index, member): (usize, &Member)| Lump {
            index,
            copies: if mirror { 2 } else { 1 },
            area: member.area_m2,
            height: member.height_m,
            own_inertia: member.own_inertia_m4.unwrap_or(0.0),
        };
        let lumps: Vec<_> = section.members.iter().flatten().enumerate().map(lump).collect();
        if strakes.is_empty() && lumps.is_empty() {
            return Err(Problem { missing: true, ..Problem::at("/section/plates", "section.empty") });
        }
        Ok(Self { strakes, lumps })
    }
}

fn strake(index: usize, plate: &Plate, section: &Section) -> Outcome<Strake> {
    let mirror = section.mirror.unwrap_or(false);
    let field = |name: &str| format!("/section/plates/{index}/{name}");
    let (from, to) = (plate.from_m, plate.to_m);
    let (port, starboard) = (from[0].max(to[0]) > TOUCHING_M, from[0].min(to[0]) < -TOUCHING_M);
    if mirror && port && starboard {
        return Err(Problem::at(field(if from[0] < 0.0 { "from_m" } else { "to_m" }), "section.crosses_centreline"));
    }
    let copies = if mirror && (port || starboard) { 2 } else { 1 };
    let bare = Strake {
        index,
        image: false,
        copies,
        from,
        to,
        thickness_mm: plate.thickness_mm,
        yield_mpa: plate.yield_mpa.or(section.yield_mpa).unwrap_or(MILD_STEEL_MPA),
        frame_spacing: plate.frame_spacing_m.or(section.frame_spacing_m),
        radius: None,
        stiffening: None,
    };
    if bare.width() < TOUCHING_M {
        return Err(Problem::at(field("to_m"), "section.zero_length"));
    }
    let Some(Stiffeners { count, profile, side, yield_mpa }) = &plate.stiffeners else { return Ok(bare) };
    let profile = profile.as_deref().filter(|name| !name.trim().is_empty()).map(str::parse).transpose();
    let profile = profile.map_err(|cause| Problem::at(field("stiffeners/profile"), cause))?;
    let (count, profile) = match (*count, profile) {
        (Some(0), _) | (None, None) => return Ok(bare),
        (None, Some(_)) => return Err(Problem::at(field("stiffeners/count"), "section.needs_count")),
        (Some(_), None) => return Err(Problem::at(field("stiffeners/profile"), "section.needs_profile")),
        (Some(count), Some(profile)) => (count as usize, profile),
    };
    let [dy, dz] = bare.direction();
    let out = if side.unwrap_or_default() == Side::Left { [-dz, dy] } else { [dz, -dy] };
    // A flange points down, or inboard on a level plate, whichever way the plate was drawn.
    let backwards = if dz == 0.0 { dy * (from[0] + to[0]) > 0.0 } else { dz > 0.0 };
    let toe = if backwards { [-dy, -dz] } else { [dy, dz] };
    let yield_mpa = yield_mpa.unwrap_or(bare.yield_mpa);
    Ok(Strake { stiffening: Some(Stiffening { count, profile, yield_mpa, out, toe }), ..bare })
}
