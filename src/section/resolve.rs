//! From the design's plates and members to the geometry, leaving out what cannot be built.

use super::arc::Arc;
use super::flaws::overlaps;
use super::geometry::TOUCHING_M;
use super::{Flaw, Geometry, Lump, Remedy, Stiffening, Strake};
use crate::design::{Member, Plate, ScantlingBasis, Section, Side, Stiffeners};
use crate::locale::{Text, Unit, text};
use crate::profile::Profile;
use crate::working::{Outcome, Problem};

/// Of plates and stiffeners together, before mirroring.
const MOST_PARTS: usize = 5000;

pub const MILD_STEEL_MPA: f64 = 235.0;

/// The least that corrosion may leave.
const THINNEST_MM: f64 = 0.1;

impl Geometry {
    pub fn resolve(section: &Section) -> Outcome<Self> {
        let mirror = section.mirror.unwrap_or(false);
        let plates = section.plates.as_deref().unwrap_or_default();
        let stiffeners = |plate: &Plate| plate.stiffeners.as_ref().and_then(|it| it.count).unwrap_or(0) as usize;
        let count: usize = plates.iter().map(|plate| 1 + stiffeners(plate)).sum();
        if count > MOST_PARTS {
            return Err(Problem::at("/section/plates", text!("section.too_many", count = count, most = MOST_PARTS)));
        }
        let (mut strakes, mut flaws, mut sound) = (Vec::new(), Vec::new(), Vec::new());
        for (index, plate) in plates.iter().enumerate() {
            let source = Source { index, plate, section };
            let stiffeners = source.stiffeners();
            match source.strakes(stiffeners.as_ref().ok().copied().flatten()) {
                Ok(built) => {
                    strakes.extend(built);
                    sound.push((index, plate));
                    flaws.extend(stiffeners.err());
                }
                Err(flaw) => flaws.push(flaw),
            }
        }
        let lapped = overlaps(&sound, mirror);
        strakes.retain(|strake| lapped.binary_search_by_key(&strake.index, |flaw| flaw.index).is_err());
        flaws.extend(lapped);
        flaws.sort_by_key(|flaw| flaw.index);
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
            let empty = Problem { missing: true, ..Problem::at("/section/plates", "section.empty") };
            return Err(flaws.into_iter().next().map_or(empty, |flaw| flaw.problem));
        }
        Ok(Self { strakes, lumps, flaws })
    }
}

/// One plate of the design.
struct Source<'a> {
    index: usize,
    plate: &'a Plate,
    section: &'a Section,
}

impl Source<'_> {
    /// What is taken off every thickness.
    fn corrosion(&self) -> f64 {
        let net = self.section.scantlings == Some(ScantlingBasis::Net);
        self.plate.corrosion_mm.or(self.section.corrosion_mm).filter(|_| net).unwrap_or(0.0)
    }

    fn stiffeners(&self) -> Result<Option<(usize, Profile)>, Flaw> {
        let flaw = |field, cause: Text| Flaw::new(self.index, field, cause, Remedy::StiffenersLeftOut);
        let Some(Stiffeners { count, profile, .. }) = &self.plate.stiffeners else { return Ok(None) };
        let profile = profile.as_deref().filter(|name| !name.trim().is_empty()).map(str::parse::<Profile>).transpose();
        match (*count, profile.map_err(|cause| flaw("stiffeners/profile", cause))?) {
            (Some(0), _) | (None, None) => Ok(None),
            (None, Some(_)) => Err(flaw("stiffeners/count", "section.needs_count".into())),
            (Some(_), None) => Err(flaw("stiffeners/profile", "section.needs_profile".into())),
            (Some(count), Some(gross)) => {
                let net = gross.corroded(self.corrosion());
                if net.rectangles().any(|part| part.size[0].min(part.size[1]) < THINNEST_MM) {
                    return Err(flaw("stiffeners/profile", self.corroded_away()));
                }
                Ok(Some((count as usize, net)))
            }
        }
    }

    fn corroded_away(&self) -> Text {
        text!("section.corroded_away", corrosion = (self.corrosion(), Unit::Millimetre))
    }

    fn strakes(&self, stiffeners: Option<(usize, Profile)>) -> Result<Vec<Strake>, Flaw> {
        let Self { index, plate, section } = *self;
        let flaw = |field, cause: Text| Err(Flaw::new(index, field, cause, Remedy::PlateLeftOut));
        let (from, to) = (plate.from_m, plate.to_m);
        let whole = Strake {
            index,
            image: false,
            copies: 1,
            from,
            to,
            thickness_mm: plate.thickness_mm - self.corrosion(),
            corrosion_mm: self.corrosion(),
            yield_mpa: plate.yield_mpa.or(section.yield_mpa).unwrap_or(MILD_STEEL_MPA),
            frame_spacing: plate.frame_spacing_m.or(section.frame_spacing_m),
            pressure_kpa: plate.pressure_kpa,
            radius: plate.radius_m.filter(|radius| *radius != 0.0),
            stiffening: None,
        };
        if whole.width() < TOUCHING_M {
            return flaw("to_m", "section.zero_length".into());
        }
        if whole.thickness_mm < THINNEST_MM {
            return flaw("thickness_mm", self.corroded_away());
        }
        let mut strakes = match whole.radius {
            None => vec![self.stiffened(whole, stiffeners)],
            Some(radius) if radius.abs() < whole.width() / 2.0 - TOUCHING_M => {
                return flaw("radius_m", text!("section.radius_too_small", least = (whole.width() / 2.0, Unit::Metre)));
            }
            Some(radius) => {
                let facets = Arc { from, to, radius }.facets(stiffeners.map_or(0, |(count, _)| count)).into_iter();
                let strakes = facets.map(|facet| {
                    let one = stiffeners.filter(|_| facet.stiffened).map(|(_, profile)| (1, profile));
                    self.stiffened(Strake { from: facet.edges[0], to: facet.edges[1], ..whole.clone() }, one)
                });
                strakes.collect()
            }
        };
        let reaches = |side: f64| strakes.iter().any(|it| (side * it.from[0]).max(side * it.to[0]) > TOUCHING_M);
        match (section.mirror.unwrap_or(false), reaches(1.0), reaches(-1.0)) {
            (false, ..) | (_, false, false) => {}
            (_, true, true) => {
                return flaw(if from[0] < 0.0 { "from_m" } else { "to_m" }, "section.crosses_centreline".into());
            }
            _ => strakes.iter_mut().for_each(|strake| strake.copies = 2),
        }
        Ok(strakes)
    }

    fn stiffened(&self, bare: Strake, stiffeners: Option<(usize, Profile)>) -> Strake {
        let (Some((count, profile)), Some(given)) = (stiffeners, &self.plate.stiffeners) else { return bare };
        let [dy, dz] = bare.direction();
        let out = if given.side.unwrap_or_default() == Side::Left { [-dz, dy] } else { [dz, -dy] };
        // A flange points down, or inboard on a level plate, whichever way the plate was drawn.
        let backwards = if dz == 0.0 { dy * (bare.from[0] + bare.to[0]) > 0.0 } else { dz > 0.0 };
        let toe = if backwards { [-dy, -dz] } else { [dy, dz] };
        let yield_mpa = given.yield_mpa.unwrap_or(bare.yield_mpa);
        Strake { stiffening: Some(Stiffening { count, profile, yield_mpa, out, toe }), ..bare }
    }
}
