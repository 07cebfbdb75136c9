//! The steel weight by every method that has its inputs.

use std::collections::BTreeMap;

use super::{Session, if_given};
use crate::design::{Erection, ParentShip};
use crate::locale::{Unit, text};
use crate::weight::steel::{Estimate, Size};
use crate::working::{Figure, Number, Outcome, Problem, formula};

const SECTION_FACTOR: f64 = 1.4;
/// No steel ship has less or more steel than this, in tonnes for each m³ of L B D.
const STEEL_PER_VOLUME: [f64; 2] = [0.01, 1.0];

pub(super) type SteelResults = BTreeMap<String, Figure>;

/// The sum of length times height.
fn side_area(erections: Option<&[Erection]>, list: &str, name: [&'static str; 2], ship: &Figure) -> Outcome<Figure> {
    let area = |(row, erection): (usize, &Erection)| {
        let at = |field| format!("/weights/{list}/{row}/{field}");
        let l = Figure::required(erection.length_m, &at("length_m"), "l")?;
        if l.value > ship.value {
            return Err(Problem::at(at("length_m"), text!("steel.erection_too_long", length = ship)));
        }
        let h = Figure::required(erection.height_m, &at("height_m"), "h")?;
        Ok(formula!("steel.side_area", "a", SquareMetre, [l, h], l * h))
    };
    let areas = erections.unwrap_or_default().iter().enumerate().map(area).collect::<Outcome<Vec<_>>>()?;
    Ok(Figure::sum((name[0], name[1], Unit::SquareMetre), "sum(l_i * h_i)", &areas))
}

fn from_parent(size: &Size, given: &ParentShip) -> Outcome<[Figure; 3]> {
    let at = |field| format!("/weights/parent/{field}");
    let parent = Size {
        l: Figure::required(given.length_m, &at("length_m"), "L_p")?,
        b: Figure::required(given.breadth_m, &at("breadth_m"), "B_p")?,
        d: Figure::required(given.depth_m, &at("depth_m"), "D_p")?,
        cb: size.cb.clone().unless(given.block_coefficient, &at("block_coefficient"), "from.new_ship"),
    };
    let steel = Figure::required(given.steel_t, &at("steel_t"), "W_p")?;
    let [least, most] = STEEL_PER_VOLUME.map(|share| share * parent.l.value * parent.b.value * parent.d.value);
    if !(least..=most).contains(&steel.value) {
        let cause = text!("steel.parent_absurd", least = (least, Unit::Tonne), most = (most, Unit::Tonne));
        return Err(Problem::at(at("steel_t"), cause));
    }
    Ok(size.scaled_from(&parent, &steel))
}

impl Session {
    /// `None` if the design has no parent ship.
    pub fn steel_from_parent(&self) -> Outcome<Option<[Figure; 3]>> {
        let parent = self.weight_inputs()?.parent.filter(|parent| *parent != ParentShip::default());
        parent.map(|parent| from_parent(&self.steel_size()?, &parent)).transpose()
    }

    pub fn steel_from_section(&self) -> Outcome<Figure> {
        let given = self.weight_inputs()?.section_factor;
        let factor = Figure::or_default(given, SECTION_FACTOR, "/weights/section_factor", "k");
        let misfit = !self.section_misfits()?.is_empty();
        let weight = self.steel_size()?.by_section(&self.section_table()?.area, &factor);
        Ok(weight.warn_if(misfit, || text!("steel.another_section")))
    }

    /// A method is left out if the parent ship or the section that it needs is absent or at fault.
    pub fn steel_estimates(&self) -> Outcome<Vec<Estimate>> {
        let (kind, given) = (self.ship_type()?, self.weight_inputs()?);
        let (size, t) = (self.steel_size()?, self.draught()?);
        let erections = [
            side_area(
                given.superstructures.as_deref(),
                "superstructures",
                ["field.weights.superstructures", "A_s"],
                &size.l,
            )?,
            side_area(given.deckhouses.as_deref(), "deckhouses", ["field.weights.deckhouses", "A_h"], &size.l)?,
        ];
        let saving =
            Figure::or_default(given.high_tensile_saving_percent, 0.0, "/weights/high_tensile_saving_percent", "f");
        let deadweight = match if_given(self.deadweight())? {
            Some(deadweight) => deadweight.value,
            None => self.displacement_by_dimensions()?.weight.value * self.deadweight_coefficient()?.value,
        };
        let mut estimates = Vec::from_iter(if_given(self.steel_by_share())?);
        estimates.push(size.watson(kind, &t, &erections));
        let plain = [size.almeida(kind), size.sato(kind, deadweight), size.cudina(kind, &t, &saving)].into_iter();
        let plain =
            plain.chain(self.steel_from_parent().into_iter().flatten().flatten()).chain(self.steel_from_section());
        estimates.extend(plain.map(Estimate::from));
        Ok(estimates)
    }

    /// Each method is named by the end of its message key.
    pub(super) fn steel_results(&self) -> Outcome<SteelResults> {
        self.steel_from_parent()?;
        let mut results = SteelResults::new();
        for Estimate { weight, range } in self.steel_estimates()? {
            let method = weight.key.rsplit('.').next().unwrap_or_default();
            let ends = ["least", "most"].into_iter().zip(range.into_iter().flatten());
            results.extend(ends.map(|(end, weight)| (format!("{method}_{end}_t"), weight)));
            results.insert(format!("{method}_t"), weight);
        }
        Ok(results)
    }
}
