//! The local strength of the section's plating and stiffeners.

use std::rc::Rc;

use super::{Session, if_given};
use crate::locale::Unit;
use crate::section::bending::stress_size;
use crate::section::buckling::Member;
use crate::section::local::{KINDS, Local, crest, slenderness_checks};
use crate::section::{Framing, Geometry};
use crate::working::{Check, Figure, Number, Outcome, formula};

/// Where a local check is made.
#[derive(Debug, Clone, Copy)]
enum Place {
    Strake(usize),
    Member(Member),
}

/// The place with the least margin, in per cent, in one kind of check.
#[derive(Debug, Clone, Copy)]
pub struct Weakest {
    place: Place,
    key: &'static str,
    pub margin: f64,
}

/// For each of the design's plates, the weakest place in each of [`KINDS`].
type Survey = Vec<[Option<Weakest>; KINDS.len()]>;

fn checks_at<N: Number>(
    (local, geometry, framing): (&Local<N>, &Geometry, &Framing),
    place: Place,
    hull: impl Fn(f64) -> N,
) -> Vec<Check<N>> {
    match place {
        Place::Member(member) => local.pressure_check(geometry, framing, member, hull).into_iter().collect(),
        Place::Strake(index) => {
            let strake = &geometry.strakes[index];
            let profile = strake.stiffening.iter().flat_map(|it| slenderness_checks(&it.profile, it.yield_mpa));
            profile.chain([local.thickness_check(strake)]).collect()
        }
    }
}

impl Session {
    pub fn section_local(&self) -> Outcome<Rc<Local<Figure>>> {
        self.stage("section_local", 0, || {
            self.section_moduli()?;
            let (ship, geometry, deck) = (self.rule_ship()?, self.section_geometry()?, self.deck_height()?);
            let keel = Figure::stated("section.keel_height", "z_K", Unit::Metre, geometry.keel());
            let draught = if_given(self.draught())?.unwrap_or_else(|| {
                formula!("local.draught", "T", Metre, [deck, keel], 0.7 * (deck - keel)).source("source.own_estimate")
            });
            let exposures =
                self.stage("exposures", 0, || Ok(self.section_geometry()?.exposures(self.deck_height()?.value)))?;
            Ok(Local {
                length: ship.length.clone(),
                crest: crest(keel, draught, ship.wave_coefficient.clone()),
                density: self.water_density()?,
                exposures: exposures.to_vec(),
                deck,
            })
        })
    }

    pub fn local_survey(&self) -> Outcome<Rc<Survey>> {
        self.stage("local_survey", 0, || {
            let (framing, geometry) = (self.section_framing()?, self.section_geometry()?);
            let (local, table) = (self.section_local()?.bare(), self.section_table()?);
            let moment = self.design_moments()?.total.iter().map(|it| it.value.abs()).fold(0.0, f64::max);
            let strakes = (0..geometry.strakes.len()).map(|index| (Place::Strake(index), index));
            let strips = framing.strips.iter().enumerate().flat_map(|(index, strip)| {
                let pieces = framing.pieces(strip).filter(|piece| piece.distance[1] - piece.distance[0] > 1e-6);
                pieces.map(move |piece| (Place::Member(Member::Strip(index)), piece.strake))
            });
            let longitudinals = framing.longitudinals.iter().enumerate();
            let longitudinals = longitudinals.map(|(i, it)| (Place::Member(Member::Longitudinal(i)), it.seat.strake));
            let mut survey: Survey = vec![Default::default(); local.exposures.len()];
            for (place, strake) in strakes.chain(strips).chain(longitudinals) {
                for check in checks_at((&local, &geometry, &framing), place, |z| table.stress_at(moment, z).abs()) {
                    let kind = KINDS.iter().position(|key| *key == check.key).unwrap_or(0);
                    let kept = &mut survey[geometry.strakes[strake].index][kind];
                    if kept.is_none_or(|kept| check.margin() < kept.margin) {
                        *kept = Some(Weakest { place, key: check.key, margin: check.margin() });
                    }
                }
            }
            Ok(survey)
        })
    }

    /// The check at a weak place, with its working.
    pub fn local_check(&self, weakest: &Weakest) -> Outcome<Option<Check>> {
        let (local, geometry, framing) = (self.section_local()?, self.section_geometry()?, self.section_framing()?);
        let (table, moments) = (self.section_table()?, self.design_moments()?);
        let hull = |z| stress_size(&table, &moments.total, Figure::stated("buckling.height", "z", Unit::Metre, z));
        let checks = checks_at((&local, &geometry, &framing), weakest.place, hull);
        Ok(checks.into_iter().find(|check| check.key == weakest.key))
    }

    /// The worst of each kind.
    pub fn local_checks(&self) -> Outcome<Vec<Check>> {
        let survey = self.local_survey()?;
        let worst = |kind: usize| survey.iter().filter_map(|it| it[kind]).min_by(|a, b| a.margin.total_cmp(&b.margin));
        (0..KINDS.len()).filter_map(worst).filter_map(|weakest| self.local_check(&weakest).transpose()).collect()
    }
}
