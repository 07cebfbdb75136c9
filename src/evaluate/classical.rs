//! The classical method, from its moments to a section that passes its checks.

use std::rc::Rc;

use serde::Serialize;

use super::classical_loads::choice;
use super::{Session, part};
use crate::classical::layout::{Arrangement, Layout};
use crate::classical::modulus::Demand;
use crate::classical::reduced::{Ratios, Reduced};
use crate::classical::scantlings::Framing;
use crate::classical::trial::{Brief, Trial};
use crate::classical::{Pair, bottom, parent};
use crate::design::Section;
use crate::locale::{Locale, text};
use crate::order::Order;
use crate::profile::catalogue;
use crate::working::{Check, Figure, Outcome, formula};

#[derive(Debug, Serialize)]
pub struct ClassicalResults {
    required_modulus_m3: Figure,
    required_inertia_m4: Figure,
    reduced_deck_mm: Figure,
    reduced_bottom_mm: Figure,
    added_deck_m2: Option<Figure>,
    added_bottom_m2: Option<Figure>,
    section: Section,
    checks: Vec<Check>,
    passes: bool,
}

impl Session {
    fn safety_factor(&self) -> Outcome<Figure> {
        Ok(choice!(self.classical_choices()?, safety_factor, "n", 1.25))
    }

    pub fn classical_demand(&self) -> Outcome<Rc<Demand>> {
        self.stage("classical_demand", 0, || {
            let (given, loads) = (self.classical_choices()?, self.classical_loads()?);
            let stress = choice!(given, fatigue_stress_ratio, "k_σ", 0.35);
            let factors = [self.safety_factor()?, stress, choice!(given, neutral_axis_ratio, "k_e", 0.47)];
            Ok(Demand::new(&loads.fatigue, &loads.ultimate, factors, self.yield_stress()?, self.depth()?))
        })
    }

    pub fn classical_layout(&self) -> Outcome<Rc<Layout>> {
        self.stage("classical_layout", 0, || {
            let (given, b, d) = (self.classical_choices()?, self.breadth()?, self.depth()?);
            let double_bottom = formula!("", "h_db", Metre, [b, d], min(b / 10.0, d / 4.0));
            Layout::new(Arrangement {
                double_bottom: choice!(given, double_bottom_m, double_bottom, "from.default"),
                side_girders: choice!(given, side_girder_count, "n_g", (b.value / 3.0 - 1.0).round().clamp(2.0, 6.0)),
                hatch: choice!(given, hatch_breadth_m, "b_h", 0.0),
                lower_deck: given.lower_deck_m,
                bulkhead: given.bulkhead_offset_m,
                length: self.length()?,
                breadth: b,
                depth: d,
            })
        })
    }

    pub fn classical_reduced(&self) -> Outcome<Rc<Reduced>> {
        self.stage("classical_reduced", 0, || {
            let given = self.classical_choices()?;
            let ratios = Ratios {
                inner_bottom: choice!(given, inner_bottom_ratio, "k_i", 0.55),
                girder: choice!(given, girder_ratio, "k_g", 0.65),
                bulkhead: choice!(given, bulkhead_ratio, "k_b", 0.75),
                strake: choice!(given, strake_ratio, "k_s", 1.3),
            };
            Ok(Reduced::solve(&*self.classical_layout()?, &ratios, &*self.classical_demand()?))
        })
    }

    /// With the design's own section as the parent.
    pub fn classical_additions(&self) -> Outcome<[Figure; 2]> {
        Ok(parent::additions(&*self.section_table()?, &*self.classical_demand()?, self.depth()?))
    }

    pub fn classical_pressures(&self) -> Outcome<Pair> {
        let (given, height) = (self.classical_choices()?, self.classical_loads()?.waves[0].height.clone());
        let (factor, cargo) =
            (choice!(given, pressure_factor, "k", 1.0), choice!(given, counter_pressure_kpa, "p_c", 0.0));
        Ok(bottom::pressures([self.water_density()?, self.draught()?, factor, height, cargo]))
    }

    fn classical_framing(&self) -> Outcome<Framing> {
        let (given, l) = (self.classical_choices()?, self.length()?);
        let frames = formula!("", "l", Metre, [l], min(max(l / 40.0, 1.0), 4.0));
        let widest = formula!("", "c_max", Metre, [l], 0.002 * l + 0.48);
        let mut profiles: Vec<_> =
            catalogue().into_iter().map(|profile| (profile, profile.properties::<f64>())).collect();
        profiles.order_by(|(_, it)| it.area);
        Ok(Framing {
            yield_stress: self.yield_stress()?,
            youngs_modulus: self.youngs_modulus()?,
            stiffener_share: choice!(given, stiffener_ratio, "k_f", 0.15),
            frame_spacing: choice!(given, frame_spacing_m, frames, "from.default"),
            max_spacing: choice!(given, max_spacing_m, widest, "from.default"),
            profiles,
        })
    }

    pub fn classical_trial(&self) -> Outcome<Rc<Trial>> {
        self.stage("classical_trial", 0, || {
            let (given, loads) = (self.classical_choices()?, self.classical_loads()?);
            let span = formula!("", "l_c", Metre, [l = self.length()?], min(l / 10.0, 15.0));
            let brief = Brief {
                layout: &*self.classical_layout()?,
                demand: &*self.classical_demand()?,
                reduced: &*self.classical_reduced()?,
                framing: &self.classical_framing()?,
                fatigue: &loads.fatigue,
                ultimate: &loads.ultimate,
                pressures: &self.classical_pressures()?,
                safety_factor: self.safety_factor()?,
                effective_width: choice!(given, effective_width_ratio, "k_w", 0.25),
                girder_span: choice!(given, girder_span_m, span, "from.default"),
                allowed: [
                    choice!(given, girder_stress_ratio, "k_2", 0.6),
                    choice!(given, longitudinal_stress_ratio, "k_3", 0.8),
                    choice!(given, shear_stress_ratio, "k_τ", 0.35),
                ],
            };
            brief.design()
        })
    }

    /// The finished section as a part of the design, in the steel that it was designed for.
    pub fn classical_section(&self, locale: Locale) -> Outcome<Section> {
        let mut section = self.classical_trial()?.section.clone();
        for plate in section.plates.iter_mut().flatten() {
            plate.name = plate.name.take().map(|key| locale.say(&text!(key)));
        }
        if let Some(present) = part!(self, section)? {
            (section.yield_mpa, section.youngs_modulus_mpa) = (present.yield_mpa, present.youngs_modulus_mpa);
            section.collapse.clone_from(&present.collapse);
        }
        Ok(section)
    }

    pub fn asks_for_classical(&self) -> bool {
        !self.document()["classical"].is_null()
    }

    pub(super) fn classical_results(&self) -> Outcome<ClassicalResults> {
        let (demand, reduced, trial) = (self.classical_demand()?, self.classical_reduced()?, self.classical_trial()?);
        let (added_deck_m2, added_bottom_m2) = self.classical_additions().ok().map(<(_, _)>::from).unzip();
        Ok(ClassicalResults {
            required_modulus_m3: demand.modulus.clone(),
            required_inertia_m4: demand.inertia.clone(),
            reduced_deck_mm: reduced.deck.clone(),
            reduced_bottom_mm: reduced.bottom.clone(),
            added_deck_m2,
            added_bottom_m2,
            section: self.classical_section(Locale::default())?,
            checks: trial.checks().cloned().collect(),
            passes: trial.checks().all(Check::passes),
        })
    }
}
