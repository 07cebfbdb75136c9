//! The stresses on the panel, and what else it must withstand.

use super::{Session, if_given};
use crate::design::{PanelBending, PanelLocation};
use crate::locale::Unit;
use crate::panel::duty::{Compression, Duty, LRFD, LeastPlating, whipping_factor};
use crate::working::{Figure, Number, Outcome, Standing, formula};

impl Session {
    /// Hogging (0) or sagging (1).
    pub fn panel_sense(&self) -> Outcome<usize> {
        Ok(match (self.given_panel()?.bending.unwrap_or_default(), &*self.panel_source()?) {
            (PanelBending::Hogging, _) => 0,
            (PanelBending::Automatic, Some(source)) => {
                usize::from(source.member.centroid[1] > self.section_table()?.neutral_axis.value)
            }
            _ => 1,
        })
    }

    /// As typed, or else what the section's still-water or wave moment gives at the stiffener.
    fn panel_stress(&self, wave: bool) -> Outcome<Figure> {
        let (given, source) = (self.given_panel()?, self.panel_source()?);
        let (typed, pointer, symbol) = match wave {
            false => (given.still_stress_mpa, "/panel/still_stress_mpa", "f_s"),
            true => (given.wave_stress_mpa, "/panel/wave_stress_mpa", "f_w"),
        };
        let (None, Some(source)) = (typed, &*source) else { return Figure::required(typed, pointer, symbol) };
        let Some(moments) = if_given(self.design_moments())? else { return Figure::required(None, pointer, symbol) };
        let (table, m) =
            (self.section_table()?, &if wave { &moments.wave } else { &moments.still }[self.panel_sense()?]);
        let z = Figure::stated("buckling.height", "z", Unit::Metre, source.member.centroid[1]);
        let stress = formula! { "", symbol, Megapascal, [z, m = *m, na = table.neutral_axis, i = table.inertia],
            m * (na - z) / (1000.0 * i)
        };
        Ok(stress.source("source.beam_theory").unless(None, pointer, source.from.clone()))
    }

    /// φ, γs, γw, γd and γwd.
    pub fn panel_factors(&self) -> Outcome<[Figure; 5]> {
        let given = self.given_panel()?;
        let factors = [
            (given.strength_factor, 0.6, "/panel/strength_factor", "φ"),
            (given.still_factor, 1.05, "/panel/still_factor", "γ_s"),
            (given.wave_factor, 1.7, "/panel/wave_factor", "γ_w"),
            (given.whipping_load_factor, 1.1, "/panel/whipping_load_factor", "γ_d"),
            (given.combined_factor, 1.5, "/panel/combined_factor", "γ_wd"),
        ];
        Ok(factors.map(|(typed, usual, pointer, symbol)| {
            let usual = Figure::stated("", symbol, Unit::Ratio, usual).source(LRFD).standing(Standing::Recalled);
            usual.unless(typed, pointer, "from.default")
        }))
    }

    pub fn panel_compression(&self) -> Outcome<Compression<Figure>> {
        const KEYS: [&str; 2] = ["panel.working_stress", "panel.factored_stress"];
        let (given, fs, [phi, gs, gw, gd, gwd]) =
            (self.given_panel()?, self.panel_stress(false)?, self.panel_factors()?);
        let (working, factored) = if let Some(combined) = given.combined_stress_mpa {
            let fwd = Figure::typed(combined, "/panel/combined_stress_mpa", "f_wd");
            (
                formula!(KEYS[0], "f", Megapascal, [fs, fwd], fs + fwd),
                formula!(KEYS[1], "f_F", Megapascal, [fs, gs, fwd, gwd], gs * fs + gwd * fwd),
            )
        } else {
            let fw = self.panel_stress(true)?;
            let fd = Figure::or_default(given.whipping_stress_mpa, 0.0, "/panel/whipping_stress_mpa", "f_d");
            // Without whipping, the check needs no ship.
            let length = if fd.value == 0.0 { self.length().ok() } else { Some(self.length()?) };
            let kd = match length {
                Some(length) => whipping_factor(&length, self.panel_sense()?),
                None => Figure::stated("panel.no_whipping", "k_d", Unit::Ratio, 0.0),
            };
            (
                formula!(KEYS[0], "f", Megapascal, [fs, fw, kd, fd], fs + fw + kd * fd),
                formula!(KEYS[1], "f_F", Megapascal, [fs, gs, fw, gw, kd, fd, gd], gs * fs + gw * fw + kd * gd * fd),
            )
        };
        Ok(Compression { working: working.source(LRFD), factored: factored.source(LRFD), strength_factor: phi })
    }

    pub fn panel_pressure(&self) -> Outcome<Figure> {
        Figure::required(self.given_panel()?.pressure_kpa, "/panel/pressure_kpa", "p")
    }

    pub fn least_plating(&self, location: PanelLocation) -> Outcome<Option<LeastPlating<Figure>>> {
        Ok(match location {
            PanelLocation::Other => None,
            PanelLocation::Bottom => Some(LeastPlating::Bottom([self.length()?, self.draught()?, self.depth()?])),
            PanelLocation::InnerBottom => Some(LeastPlating::InnerBottom(self.length()?)),
        })
    }

    /// Once any stress is typed, the others that the check needs are required.
    pub fn panel_duty(&self) -> Outcome<Duty<Figure>> {
        let given = self.given_panel()?;
        let typed = given.still_stress_mpa.or(given.wave_stress_mpa).or(given.whipping_stress_mpa);
        let compression = match typed.or(given.combined_stress_mpa) {
            Some(_) => Some(self.panel_compression()?),
            None => if_given(self.panel_compression())?,
        };
        let least_plating = self.least_plating(given.location.unwrap_or_default())?;
        Ok(Duty { compression, pressure: if_given(self.panel_pressure())?, least_plating })
    }
}
