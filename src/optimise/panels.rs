//! One group at one spacing, on which thicknesses and profiles are tried with the section's own formulas.

use super::girder::{Beam, Limit, Sums};
use super::space::{Group, Space};
use super::{Demands, Trial};
use crate::profile::Profile;
use crate::section::buckling::{Bent, Member, utilisation, working_stress};
use crate::section::cost::Rates;
use crate::section::local::{Local, slenderness_checks};
use crate::section::{Framing, Geometry, Network, Strake, Table};

/// What its members can bear.
#[derive(Debug, Clone, Copy, Default)]
pub struct Strength {
    /// In buckling under each moment, and in a stiffener's bending under pressure.
    pub limits: [Limit; 3],
    /// The greatest utilisation that no stiffer girder would lower. It is sound up to 1.
    pub local: f64,
}

impl Strength {
    pub fn utilisation(&self, beam: Beam) -> f64 {
        let [hog, sag, pressure] = &self.limits;
        hog.utilisation(beam).max(sag.utilisation(beam)).max(pressure.utilisation(beam))
    }

    /// The weaker of the two in each respect.
    pub fn with(mut self, other: Self, beam: Beam) -> Self {
        other.limits.into_iter().enumerate().for_each(|(kind, limit)| self.note(kind, limit, beam));
        Self { local: self.local.max(other.local), ..self }
    }

    fn note(&mut self, kind: usize, limit: Limit, beam: Beam) {
        if limit.utilisation(beam) > self.limits[kind].utilisation(beam) {
            self.limits[kind] = limit;
        }
    }
}

/// The ship, and the girder near which the panels are judged.
pub struct Setting<'a> {
    pub demands: &'a Demands,
    pub local: &'a Local,
    pub rates: &'a Rates,
    pub reference: &'a Trial,
    pub beam: Beam,
}

pub struct Panels<'a> {
    setting: &'a Setting<'a>,
    geometry: Geometry,
    framing: Framing,
    /// The group's drawn strakes.
    own: Geometry,
    /// The highest and the lowest of each run of like members, with the place of its strake in `own`.
    strips: Vec<(usize, usize)>,
    longitudinals: Vec<(usize, usize)>,
}

impl<'a> Panels<'a> {
    /// A strip across a butt is taken to have this group's spacing and thickness on both sides.
    pub fn new(setting: &'a Setting, space: &Space, group: &Group, layout: usize) -> Option<Self> {
        let mut section = space.section.clone();
        if let Some(&spacing) = group.spacings.get(layout) {
            let count = section.plates.as_ref().map_or(0, Vec::len);
            space.space_out(&mut section, 0..count, spacing);
        }
        let geometry = Geometry::resolve(&section).ok()?;
        let framing = Framing::of(&geometry, &Network::of(&geometry), setting.demands.youngs_modulus)?;
        let is_own = |at: &usize| !geometry.strakes[*at].image && group.plates.contains(&geometry.strakes[*at].index);
        let places: Vec<_> = (0..geometry.strakes.len()).filter(is_own).collect();
        let own = |strake: usize| places.binary_search(&strake).ok();
        let kind = |place: usize, width: f64| (geometry.strakes[places[place]].index, width.round() as i64);
        let strips = framing.strips.iter().enumerate().filter_map(|(index, strip)| {
            let mut pieces = framing.pieces(strip).filter(|piece| piece.distance[1] - piece.distance[0] > 1e-6);
            let place = pieces.find_map(|piece| own(piece.strake))?;
            let kind = (kind(place, strip.plate.width), strip.edges() as u8);
            Some((kind, strip.heights[0] + strip.heights[1], (index, place)))
        });
        let longitudinals = framing.longitudinals.iter().enumerate().filter_map(|(index, member)| {
            let place = own(member.seat.strake)?;
            Some(((kind(place, member.plate.width), 0), member.centroid[1], (index, place)))
        });
        let (strips, longitudinals) = (extremes(strips.collect()), extremes(longitudinals.collect()));
        let strakes = places.iter().map(|&at| geometry.strakes[at].clone()).collect();
        Some(Self {
            setting,
            own: Geometry { strakes, ..Geometry::default() },
            geometry,
            framing,
            strips,
            longitudinals,
        })
    }

    pub fn thickness_mm(&self) -> f64 {
        self.own.strakes.iter().map(|it| it.thickness_mm + it.corrosion_mm).fold(f64::MAX, f64::min)
    }

    /// The strength of the plating alone, with this thickness as built or else with its own.
    pub fn plate(&mut self, thickness_mm: Option<f64>) -> Strength {
        let mut strength = Strength::default();
        for strake in &mut self.own.strakes {
            strake.thickness_mm = thickness_mm.map_or(strake.thickness_mm, |it| (it - strake.corrosion_mm).max(0.01));
            strength.local = strength.local.max(utilisation(&self.setting.local.thickness_check(strake)));
        }
        for &(index, place) in &self.strips {
            self.framing.strips[index].plate.thickness = self.own.strakes[place].thickness_mm;
            let strip = &self.framing.strips[index];
            self.judge(Member::Strip(index), strip.heights, strip.plate.yield_stress, &mut strength);
        }
        strength
    }

    /// The strength of the stiffeners alone, with this profile as built or else with their own.
    pub fn stiffen(&mut self, profile: Option<&Profile>) -> Strength {
        let mut strength = Strength::default();
        for strake in &mut self.own.strakes {
            let Some(stiffening) = &mut strake.stiffening else { continue };
            stiffening.profile = profile.map_or(stiffening.profile, |it| it.corroded(strake.corrosion_mm));
            if stiffening.profile.rectangles().any(|part| part.size[0].min(part.size[1]) < 0.1) {
                return Strength { local: f64::MAX, ..strength };
            }
            for check in slenderness_checks::<f64>(&stiffening.profile, stiffening.yield_mpa) {
                strength.local = strength.local.max(check.value / check.limit);
            }
        }
        for &(index, place) in &self.longitudinals {
            let (strake, member) = (&self.own.strakes[place], &mut self.framing.longitudinals[index]);
            let Some(stiffener) = strake.stiffeners().nth(member.seat.place) else { continue };
            let shape = stiffener.stiffening.profile.properties::<f64>();
            member.centroid = stiffener.place([shape.offset, shape.centroid]);
            (member.stiffening, member.plate.thickness) = (*stiffener.stiffening, strake.thickness_mm);
            let (height, steel) = (member.centroid[1], member.stiffening.yield_mpa);
            self.judge(Member::Longitudinal(index), [height; 2], steel, &mut strength);
        }
        strength
    }

    fn judge(&self, member: Member, [a, b]: [f64; 2], steel: f64, strength: &mut Strength) {
        let Setting { demands, local, beam, .. } = *self.setting;
        let needs = |height, moment: f64, stress: f64| Limit { height, modulus: moment / (1000.0 * stress) };
        for (sense, moment) in demands.moments.into_iter().enumerate() {
            let (inertia, frame_factor) = (1.0 / beam.flexibility, demands.frame_factor);
            let bent = Bent { moment, neutral_axis: beam.axis, inertia, frame_factor };
            let used = bent.checks(&self.framing, member).map(|(_, check)| utilisation(&check)).fold(0.0, f64::max);
            if used > 0.0 {
                let height = if moment > 0.0 { a.min(b) } else { a.max(b) };
                let borne = working_stress(moment * (beam.axis - height) / (1000.0 * inertia), &steel) / used;
                strength.local = strength.local.max(working_stress(0.0, &steel) / borne);
                strength.note(sense, needs(height, moment, borne), beam);
            }
        }
        let pressed = |hull: f64| local.pressure_check(&self.geometry, &self.framing, member, |_| hull);
        let Some(alone) = pressed(0.0) else { return };
        strength.local = strength.local.max(alone.value / alone.limit);
        if let (Member::Longitudinal(_), true) = (member, alone.value < alone.limit) {
            let rate = pressed(1.0).map_or(0.0, |check| check.value - alone.value);
            let moment = demands.moments[0].abs().max(demands.moments[1].abs()).copysign(beam.axis - a);
            strength.note(2, needs(a, moment, (alone.limit - alone.value) / rate), beam);
        }
    }

    /// With the thickness and the profile last tried.
    pub fn sums(&self) -> Sums {
        let mut sums = Sums::of(&self.own, self.setting.rates);
        let stress = match (self.longitudinals.first(), self.strips.first()) {
            (Some(&(index, place)), _) => {
                let panel = self.framing.longitudinals[index].panel::<f64>();
                let count = self.own.strakes[place].stiffening.map_or(1.0, |it| it.count as f64);
                // Half a space at each edge is a hard corner, which only yields.
                (count * panel.shortened(&1.0).0 / panel.mean_yield() + 1.0) / (count + 1.0)
            }
            (None, Some(&(index, _))) if !self.framing.strips[index].curved => {
                let strip = &self.framing.strips[index];
                strip.plate.shortened(strip.edges(), &1.0) / strip.plate.yield_stress
            }
            _ => 1.0,
        };
        let width: f64 = self.own.strakes.iter().map(Strake::width).sum();
        for (sense, (state, _)) in self.setting.reference.collapse.iter().enumerate() {
            for strake in &self.own.strakes {
                for fraction in [0.125, 0.375, 0.625, 0.875] {
                    let lever = (state.neutral_axis - strake.at(fraction)[1]) * state.curvature.signum();
                    let elastic = (lever * state.curvature).abs() * self.setting.demands.youngs_modulus;
                    let carried = elastic.min(strake.yield_mpa) * if lever > 0.0 { stress } else { 1.0 };
                    sums.ultimate[sense] += sums.area * strake.width() / (4.0 * width) * carried * lever.abs();
                }
            }
        }
        sums
    }
}

impl Sums {
    /// All but the ultimate moments.
    pub fn of(geometry: &Geometry, rates: &Rates) -> Self {
        let (table, bill) = (Table::<f64>::of(geometry), rates.section(geometry));
        Self {
            area: table.area,
            first_moment: table.first_moment,
            second_moment: table.second_moment + table.own_inertia,
            ultimate: [0.0; 2],
            weight: bill.weight(),
            cost: bill.cost(),
        }
    }
}

/// Of each kind, the lowest and the highest.
fn extremes<K: Ord, T: Copy>(mut members: Vec<(K, f64, T)>) -> Vec<T> {
    members.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let ends = members.chunk_by(|a, b| a.0 == b.0).flat_map(|like| {
        let (low, high) = (&like[0], &like[like.len() - 1]);
        [Some(low.2), (high.1 - low.1 > 1e-6).then_some(high.2)]
    });
    ends.flatten().collect()
}
