//! A group's menu: the scantlings that are locally sound and worth having, each with the stress that it can bear.

use super::girder::{Beam, Sums};
use super::panels::{Panels, Setting, Strength};
use super::space::{Pick, Space};
use super::{Demands, Trial};
use crate::section::Geometry;
use crate::section::cost::Rates;
use crate::section::local::Local;

/// Scantlings this overloaded in the reference girder are of no use in any that is sought.
const HOPELESS: f64 = 1.45;
/// A profile this lightly loaded is strong enough, and heavier ones serve only as area.
const AMPLE: f64 = 0.85;
/// Those are offered in so many steps, each this much heavier than the last.
const HEAVIER: (usize, f64) = (3, 1.3);
/// A list of profiles this short is offered whole.
const FEW_PROFILES: usize = 12;

#[derive(Debug, Clone)]
pub struct Entry {
    pub pick: Pick,
    pub thickness_mm: f64,
    pub sums: Sums,
    strength: Strength,
}

impl Entry {
    /// The share of its strength that the girder's stress uses.
    pub fn buckling(&self, beam: Beam) -> f64 {
        self.strength.utilisation(beam)
    }
}

pub struct Lister {
    local: Local,
    rates: Rates,
    /// The lumped members, which never vary.
    pub(super) lumps: Sums,
}

impl Lister {
    pub fn new(geometry: &Geometry, local: Local, rates: Rates) -> Self {
        let lumps = Sums::of(&Geometry { lumps: geometry.lumps.clone(), ..Geometry::default() }, &rates);
        Self { local, rates, lumps }
    }

    /// At every `stride`th thickness. If nothing is sound it holds the least unsound, so that the checks can say why.
    pub(super) fn menu(
        &self,
        space: &Space,
        group: usize,
        stride: usize,
        demands: &Demands,
        near: &Trial,
    ) -> Vec<Entry> {
        let axis = near.neutral_axis;
        let required = demands.moduli.iter().map(|[height, modulus]| modulus * (height - axis).abs());
        let beam = Beam { axis, flexibility: 1.0 / required.fold(near.candidate.inertia_m4, f64::max) };
        let setting = Setting { demands, local: &self.local, rates: &self.rates, reference: near, beam };
        let group = &space.groups[group];
        let laid_out = |layout| Some((layout, Panels::new(&setting, space, group, layout)?));
        let mut layouts: Vec<_> = (0..group.spacings.len().max(1)).filter_map(laid_out).collect();
        let (mut menu, thickest) = (Vec::new(), space.thicknesses.len() - 1);
        let entry = |panels: &Panels, pick, plating: Strength, stiffeners| Entry {
            pick,
            thickness_mm: panels.thickness_mm(),
            sums: panels.sums(),
            strength: plating.with(stiffeners, beam),
        };
        for (layout, panels) in layouts.iter_mut().filter(|_| !group.locked) {
            let mut lightest = 0;
            for thickness in (0..=thickest).rev().step_by(stride) {
                let plating = panels.plate(Some(space.thicknesses[thickness]));
                if !plating.is_useful(beam) {
                    break;
                }
                let pick = |profile| Pick { thickness, layout: *layout, profile };
                if group.spacings.is_empty() {
                    menu.push(entry(panels, pick(0), plating, Strength::default()));
                    continue;
                }
                let first = menu.len();
                ladder(panels, space, lightest, beam, |panels, profile, stiffeners| {
                    menu.push(entry(panels, pick(profile), plating, stiffeners));
                });
                lightest = menu.get(first).map_or(0, |it| it.pick.profile.saturating_sub(4));
            }
        }
        if let Some((layout, panels)) = layouts.first_mut().filter(|_| menu.is_empty()) {
            let plating = panels.plate((!group.locked).then_some(space.thicknesses[thickest]));
            let offered = if group.spacings.is_empty() { &[][..] } else { &space.profiles };
            let unsoundness = offered.iter().map(|profile| {
                let strength = panels.stiffen(Some(profile));
                strength.local.max(strength.utilisation(beam)).max(1.0)
            });
            let profile = unsoundness.enumerate().min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(place, _)| place);
            let stiffeners = panels.stiffen(offered.get(profile));
            menu.push(entry(panels, Pick { thickness: thickest, layout: *layout, profile }, plating, stiffeners));
        }
        menu
    }
}

/// Offers profiles in rising area: each that is clearly stronger than the last, and then a few heavy ones.
fn ladder(
    panels: &mut Panels,
    space: &Space,
    from: usize,
    beam: Beam,
    mut offer: impl FnMut(&Panels, usize, Strength),
) {
    let whole = space.profiles.len() <= FEW_PROFILES;
    let (mut least_used, mut last_area, mut heavy) = (f64::MAX, 0.0, 0);
    for (place, profile) in space.profiles.iter().enumerate().skip(from) {
        let area = space.areas[place];
        let (ample, heavier) = (!whole && least_used <= AMPLE, area >= HEAVIER.1 * last_area);
        if ample && !heavier {
            continue;
        }
        let strength = panels.stiffen(Some(profile));
        let used = strength.utilisation(beam);
        if strength.is_useful(beam) && (whole || heavier || used < 0.98 * least_used) {
            offer(panels, place, strength);
            (least_used, last_area, heavy) = (least_used.min(used), area, heavy + usize::from(ample));
            if heavy == HEAVIER.0 {
                break;
            }
        }
    }
}

impl Strength {
    fn is_useful(&self, beam: Beam) -> bool {
        self.local <= 1.0 + 1e-9 && self.utilisation(beam) <= HOPELESS
    }
}
