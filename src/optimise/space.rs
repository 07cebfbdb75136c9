//! What may vary: the groups of plates, and the thicknesses, counts and profiles open to each.

use crate::design::{Optimise, Plate, Section};
use crate::locale::{Unit, text};
use crate::profile::{Profile, Shape, catalogue};
use crate::section::Geometry;
use crate::working::{Outcome, Problem};

const STEP_MM: f64 = 0.5;
const THICKNESSES_MM: [f64; 2] = [8.0, 40.0];
const SPACINGS_M: [f64; 2] = [0.4, 1.0];

/// A wide plate could take very many counts, of which this many are tried.
const MOST_LAYOUTS: usize = 24;
const MOST_STIFFENERS: f64 = 1000.0;

/// Plates that share a thickness, a profile and a spacing.
#[derive(Debug)]
pub struct Group {
    pub plates: Vec<usize>,
    pub locked: bool,
    /// Each spacing that gives a count of its own; empty if none of the plates has stiffeners to vary.
    pub spacings: Vec<f64>,
}

#[derive(Debug)]
pub struct Space {
    pub(super) section: Section,
    pub(super) groups: Vec<Group>,
    pub(super) thicknesses: Vec<f64>,
    /// In rising area.
    pub(super) profiles: Vec<Profile>,
    pub(super) areas: Vec<f64>,
    pub(super) seed: u32,
    /// The width of each plate whose stiffeners may vary.
    widths: Vec<Option<f64>>,
    spacings: [f64; 2],
}

impl Space {
    pub fn new(section: &Section, geometry: &Geometry, bounds: &Optimise) -> Outcome<Self> {
        let given = [bounds.least_thickness_mm, bounds.greatest_thickness_mm];
        let [thinnest, thickest] = range(given, THICKNESSES_MM, "thickness_mm")?;
        let steps = ((thickest - thinnest) / STEP_MM + 1e-9) as usize;
        let plates = section.plates.as_deref().unwrap_or_default();
        let width = |(index, plate): (usize, &Plate)| {
            let strakes = geometry.strakes.iter().filter(|it| it.index == index && !it.image);
            let varies = plate.locked != Some(true) && strakes.clone().any(|it| it.stiffening.is_some());
            varies.then(|| strakes.map(|it| it.width()).sum())
        };
        let profiles = profiles(bounds)?;
        let mut space = Self {
            section: section.clone(),
            groups: Vec::new(),
            thicknesses: (0..=steps).map(|step| thinnest + STEP_MM * step as f64).collect(),
            areas: profiles.iter().map(|profile| profile.properties::<f64>().area).collect(),
            profiles,
            seed: bounds.seed.unwrap_or(1),
            widths: plates.iter().enumerate().map(width).collect(),
            spacings: range([bounds.least_spacing_m, bounds.greatest_spacing_m], SPACINGS_M, "spacing_m")?,
        };
        space.groups = linked(plates).into_iter().map(|members| space.group(members, plates)).collect();
        if space.groups.iter().all(|group| group.locked) {
            return Err(Problem { missing: true, ..Problem::at("/section/plates", "search.nothing_free") });
        }
        Ok(space)
    }

    /// Each bound as it holds, with its field.
    pub fn bounds(&self) -> [(&'static str, f64); 5] {
        [
            ("/optimise/least_thickness_mm", self.thicknesses[0]),
            ("/optimise/greatest_thickness_mm", self.thicknesses[self.thicknesses.len() - 1]),
            ("/optimise/least_spacing_m", self.spacings[0]),
            ("/optimise/greatest_spacing_m", self.spacings[1]),
            ("/optimise/seed", self.seed.into()),
        ]
    }

    fn group(&self, members: Vec<usize>, plates: &[Plate]) -> Group {
        let widest = members.iter().filter_map(|&index| self.widths[index]).reduce(f64::max);
        let spacings = widest.map(|width| {
            let [fewest, most] = self.bays(width).map(|bays| bays as usize);
            let stride = (most - fewest + 1).div_ceil(MOST_LAYOUTS);
            (fewest..=most).rev().step_by(stride).map(|bays| width / bays as f64).collect()
        });
        Group {
            locked: plates[members[0]].locked == Some(true),
            plates: members,
            spacings: spacings.unwrap_or_default(),
        }
    }

    /// The fewest and the most spaces across a width. Where no count meets both bounds, the greatest spacing holds.
    fn bays(&self, width: f64) -> [f64; 2] {
        let fewest = (width / self.spacings[1] - 1e-9).ceil().clamp(2.0, MOST_STIFFENERS);
        [fewest, (width / self.spacings[0] + 1e-9).floor().clamp(fewest, MOST_STIFFENERS)]
    }

    /// Gives these plates the counts nearest to a spacing.
    pub(super) fn space_out(&self, section: &mut Section, plates: impl Iterator<Item = usize>, spacing: f64) {
        for index in plates {
            let stiffeners = section.plates.as_mut().and_then(|all| all[index].stiffeners.as_mut());
            if let (Some(width), Some(stiffeners)) = (self.widths[index], stiffeners) {
                let [fewest, most] = self.bays(width);
                stiffeners.count = Some((width / spacing).round().clamp(fewest, most) as u32 - 1);
            }
        }
    }

    pub(super) fn apply(&self, section: &mut Section, group: &Group, pick: Pick) {
        if let Some(&spacing) = group.spacings.get(pick.layout) {
            self.space_out(section, group.plates.iter().copied(), spacing);
        }
        let Some(plates) = section.plates.as_mut().filter(|_| !group.locked) else { return };
        for &index in &group.plates {
            plates[index].thickness_mm = self.thicknesses[pick.thickness];
            if let (Some(_), Some(stiffeners)) = (self.widths[index], &mut plates[index].stiffeners) {
                stiffeners.profile = Some(self.profiles[pick.profile].to_string());
            }
        }
    }
}

/// One group's scantlings, each by its place in its list.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Pick {
    pub thickness: usize,
    pub layout: usize,
    pub profile: usize,
}

/// A bound that is left blank gives way to the other.
fn range([least, greatest]: [Option<f64>; 2], usual: [f64; 2], field: &str) -> Outcome<[f64; 2]> {
    let low = least.unwrap_or(usual[0].min(greatest.unwrap_or(usual[0])));
    let high = greatest.unwrap_or(usual[1].max(low));
    if high < low {
        let pointer = format!("/optimise/greatest_{field}");
        return Err(Problem::at(&pointer, text!("problem.too_small", least = (low, Unit::of(&pointer)))));
    }
    Ok([low, high])
}

/// A locked plate is alone, whatever its group.
fn linked(plates: &[Plate]) -> Vec<Vec<usize>> {
    let name = |index: usize| {
        let name = plates[index].group.as_deref().map(str::trim);
        name.filter(|name| !name.is_empty() && plates[index].locked != Some(true))
    };
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for index in 0..plates.len() {
        match groups.iter_mut().find(|group| name(index).is_some() && name(group[0]) == name(index)) {
            Some(group) => group.push(index),
            None => groups.push(vec![index]),
        }
    }
    groups
}

fn profiles(bounds: &Optimise) -> Outcome<Vec<Profile>> {
    let named = bounds.profiles.iter().flatten().enumerate().filter(|(_, name)| !name.trim().is_empty());
    let read = |(index, name): (usize, &String)| {
        name.parse::<Profile>().map_err(|cause| Problem::at(format!("/optimise/profiles/{index}"), cause))
    };
    let mut profiles = named.map(read).collect::<Outcome<Vec<_>>>()?;
    if profiles.is_empty() {
        profiles = catalogue();
        profiles.extend(built_up().filter(|_| bounds.built_up == Some(true)));
        profiles.retain(|profile| {
            let allowed = match profile.shape {
                Shape::FlatBar => bounds.flat_bars,
                Shape::Bulb => bounds.bulbs,
                Shape::Angle => bounds.angles,
                Shape::Tee | Shape::I => bounds.tees,
            };
            allowed != Some(false)
        });
    }
    if profiles.is_empty() {
        return Err(Problem::at("/optimise/profiles", "search.no_profiles"));
    }
    profiles.sort_by_cached_key(|profile| (1000.0 * profile.properties::<f64>().area) as u64);
    Ok(profiles)
}

/// Tees and angles within Ahmad's bounds, each with a light, a middling and a heavy flange.
fn built_up() -> impl Iterator<Item = Profile> {
    let heights = [120.0, 160.0, 200.0, 250.0, 300.0, 350.0, 400.0, 500.0, 600.0, 700.0, 850.0, 1000.0];
    heights.into_iter().flat_map(|height: f64| {
        [0.25, 0.375, 0.5].into_iter().flat_map(move |share: f64| {
            let width = (10.0 * (share * height / 10.0).round()).max(100.0);
            let flange = [width, (width / 14.0 + 32.0 * (share - 0.25)).round().clamp(8.0, 35.0)];
            let web = [height, (height / 45.0).ceil().max(8.0)];
            [Shape::Tee, Shape::Angle].map(|shape| Profile { shape, web, flange, foot: [0.0; 2] })
        })
    })
}
