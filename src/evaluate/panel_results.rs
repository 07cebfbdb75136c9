//! The panel's checks, its arrangement study and its results.

use std::rc::Rc;

use serde::Serialize;

use super::{Session, if_given, part};
use crate::design::PanelLocation;
use crate::panel::Mode;
use crate::panel::arrangement::{Arrangement, Arranger, MOST_STIFFENERS, Pattern};
use crate::panel::duty::whipping_factor;
use crate::working::{Check, Figure, Outcome, Problem};

/// In order of count, and then of pattern.
pub struct Arrangements {
    /// On the panel's own plating.
    pub given: Vec<Arrangement<Figure>>,
    /// Each on the thinnest plating that passes, if any does.
    pub thinnest: Vec<Arrangement<Figure>>,
}

impl Arrangements {
    /// The strongest of those with the fewest stiffeners that pass on the panel's own plating.
    pub fn fewest(&self) -> Option<&Arrangement<Figure>> {
        least(self.given.iter().filter(|it| it.passes()), |it| it.count as f64)
    }

    pub fn lightest(&self) -> Option<&Arrangement<Figure>> {
        least(self.thinnest.iter(), |it| it.mass.value)
    }
}

fn least<'a>(
    among: impl Iterator<Item = &'a Arrangement<Figure>>,
    by: fn(&Arrangement<Figure>) -> f64,
) -> Option<&'a Arrangement<Figure>> {
    among.min_by(|a, b| by(a).total_cmp(&by(b)).then(b.strength.value.total_cmp(&a.strength.value)))
}

#[derive(Serialize)]
struct ArrangementResults {
    count: usize,
    pattern: Pattern,
    spacing_mm: f64,
    thickness_mm: f64,
    strength_mpa: f64,
    mass_kg_m: f64,
    passes: bool,
}

impl From<&Arrangement<Figure>> for ArrangementResults {
    fn from(it: &Arrangement<Figure>) -> Self {
        Self {
            count: it.count,
            pattern: it.pattern,
            spacing_mm: it.plate.width.value,
            thickness_mm: it.plate.thickness.value,
            strength_mpa: it.strength.value,
            mass_kg_m: it.mass.value,
            passes: it.passes(),
        }
    }
}

#[derive(Serialize)]
pub struct PanelResults {
    mean_yield_mpa: Figure,
    column_slenderness: Figure,
    plate_slenderness: Figure,
    herzog_mpa: Figure,
    paik_lee_mpa: Figure,
    load_shortening_mpa: Figure,
    mode: Mode,
    column_peak_mpa: Figure,
    torsional_peak_mpa: Figure,
    web_peak_mpa: Figure,
    whipping_factor_hog: Option<Figure>,
    whipping_factor_sag: Option<Figure>,
    factored_stress_mpa: Option<Figure>,
    navier_stress_mpa: Option<Figure>,
    deflection_mm: Option<Figure>,
    supported_stress_mpa: Option<Figure>,
    clamped_stress_mpa: Option<Figure>,
    strip_buckling_mpa: Figure,
    bare_buckling_mpa: Figure,
    overall_buckling_mpa: Figure,
    least_bottom_mm: Option<Figure>,
    least_inner_bottom_mm: Option<Figure>,
    checks: Vec<Check>,
    arrangements: Option<Vec<ArrangementResults>>,
    fewest: Option<ArrangementResults>,
    lightest: Option<ArrangementResults>,
}

impl Session {
    /// The elastic buckling stress of the strip between stiffeners, of the panel without them, and of it with them.
    pub fn panel_buckling(&self) -> Outcome<[Figure; 3]> {
        let (panel, [width, count]) = (self.panel()?, self.panel_width()?);
        let plate = &panel.plate;
        Ok([
            plate.unstiffened_buckling("panel.strip_buckling", &plate.width),
            plate.unstiffened_buckling("panel.bare_buckling", &width),
            plate.stiffened_buckling(&width, &count, &panel.inertia(&plate.width), &panel.properties.area),
        ])
    }

    pub fn panel_mode_peaks(&self) -> Outcome<[Figure; 3]> {
        let peaks = self.panel()?.mode_peaks();
        let keys = ["panel.mode.column", "panel.mode.torsional", "panel.mode.web"];
        Ok([0, 1, 2].map(|mode| peaks[mode].clone().renamed(keys[mode], "σ_u")))
    }

    pub fn panel_least_thickness(&self, location: PanelLocation) -> Outcome<Option<Figure>> {
        let panel = self.panel()?;
        Ok(self.least_plating(location)?.map(|rule| rule.thickness(&panel.plate.width)))
    }

    pub fn panel_checks(&self) -> Outcome<Vec<Check>> {
        let (panel, duty, [.., overall]) = (self.panel()?, self.panel_duty()?, self.panel_buckling()?);
        let mut checks = duty.panel_checks(&panel.strength(self.panel_method()?), &overall, &panel.mean_yield());
        checks.extend(duty.plating_checks(&panel.plate));
        Ok(checks)
    }

    pub fn panel_arrangements(&self) -> Outcome<Rc<Arrangements>> {
        self.stage("panel_arrangements", 0, || {
            let (panel, [width, _]) = ((*self.panel()?).clone(), self.panel_width()?);
            self.panel_compression()?;
            let arranger = Arranger { panel, width, method: self.panel_method()?, duty: self.panel_duty()? };
            let counts = (1..=MOST_STIFFENERS).filter(|count| arranger.fits(*count));
            let all: Vec<_> = counts.flat_map(|count| Pattern::ALL.map(|pattern| (count, pattern))).collect();
            if all.is_empty() {
                return Err(Problem { missing: true, ..Problem::at("/panel/width_mm", "panel.no_room") });
            }
            let thickness = &arranger.panel.plate.thickness;
            Ok(Arrangements {
                given: all
                    .iter()
                    .map(|&(count, pattern)| arranger.arrange(count, pattern, thickness.clone()))
                    .collect(),
                thinnest: all.iter().filter_map(|&(count, pattern)| arranger.thinnest(count, pattern)).collect(),
            })
        })
    }

    /// A design that has no `panel` is never refused for the panel that its section gives.
    pub(super) fn panel_results(&self) -> Outcome<Option<PanelResults>> {
        let asked = part!(self, panel)?.is_some();
        let results = self.all_of_panel();
        if asked { results.map(Some) } else { Ok(results.ok()) }
    }

    fn all_of_panel(&self) -> Outcome<PanelResults> {
        let (panel, pressure, length) = (self.panel()?, self.panel_pressure().ok(), self.length().ok());
        let (load_shortening_mpa, mode) = panel.load_shortening();
        let [column_peak_mpa, torsional_peak_mpa, web_peak_mpa] = self.panel_mode_peaks()?;
        let [strip_buckling_mpa, bare_buckling_mpa, overall_buckling_mpa] = self.panel_buckling()?;
        let (navier_stress_mpa, deflection_mm) = pressure.as_ref().map(|p| panel.plate.navier(p).into()).unzip();
        let study = if_given(self.panel_arrangements())?;
        Ok(PanelResults {
            mean_yield_mpa: panel.mean_yield(),
            column_slenderness: panel.column_slenderness(),
            plate_slenderness: panel.plate_slenderness(),
            herzog_mpa: panel.herzog(self.panel_method()?),
            paik_lee_mpa: panel.paik_lee(),
            load_shortening_mpa,
            mode,
            column_peak_mpa,
            torsional_peak_mpa,
            web_peak_mpa,
            whipping_factor_hog: length.as_ref().map(|length| whipping_factor(length, 0)),
            whipping_factor_sag: length.as_ref().map(|length| whipping_factor(length, 1)),
            factored_stress_mpa: self.panel_duty()?.compression.map(|it| it.factored),
            navier_stress_mpa,
            deflection_mm,
            supported_stress_mpa: pressure.as_ref().map(|p| panel.plate.supported_stress(p)),
            clamped_stress_mpa: pressure.as_ref().map(|p| panel.plate.clamped_stress(p)),
            strip_buckling_mpa,
            bare_buckling_mpa,
            overall_buckling_mpa,
            least_bottom_mm: self.panel_least_thickness(PanelLocation::Bottom).ok().flatten(),
            least_inner_bottom_mm: self.panel_least_thickness(PanelLocation::InnerBottom).ok().flatten(),
            checks: self.panel_checks()?,
            arrangements: study.as_ref().map(|study| study.given.iter().map(Into::into).collect()),
            fewest: study.as_ref().and_then(|study| study.fewest().map(Into::into)),
            lightest: study.as_ref().and_then(|study| study.lightest().map(Into::into)),
        })
    }
}
