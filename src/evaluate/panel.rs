//! The stiffened panel: as typed, or else as it stands in the section.

use std::rc::Rc;

use super::Session;
use crate::locale::{Text, Unit, text};
use crate::panel::{Method, Panel, Plate};
use crate::profile::{Profile, Scantlings};
use crate::working::{Figure, Origin, Outcome, Problem, formula};

const PROFILE: &str = "/panel/profile";
const SPACING: &str = "/panel/spacing_mm";
const WIDTH: &str = "/panel/width_mm";
const WEB: [&str; 2] = ["/panel/web_height_mm", "/panel/web_thickness_mm"];
const FLANGE: [&str; 2] = ["/panel/flange_width_mm", "/panel/flange_thickness_mm"];

impl Session {
    /// The profile as it is named, before any of its dimensions is typed over.
    pub fn panel_profile(&self) -> Outcome<Profile> {
        match self.given_panel()?.profile.filter(|name| !name.trim().is_empty()) {
            Some(name) => name.parse().map_err(|cause: Text| Problem::at(PROFILE, cause)),
            None => {
                let profile = (*self.panel_source()?).as_ref().map(|source| source.member.stiffening.profile);
                profile.ok_or_else(|| Problem::missing(PROFILE))
            }
        }
    }

    fn panel_scantlings(&self) -> Outcome<Scantlings<Figure>> {
        let (given, profile) = (self.given_panel()?, self.panel_profile()?);
        let (named, from) = (profile.scantlings::<Figure>(), text!("from.profile", name = profile.to_string()));
        let part = |named: [Figure; 2], given: [Option<f64>; 2], pointers: [&str; 2]| {
            let sizes = [0, 1].map(|i| named[i].clone().unless(given[i], pointers[i], from.clone()));
            let typed = given.iter().rposition(Option::is_some).filter(|_| sizes[1].value > sizes[0].value);
            typed.map_or(Ok(sizes), |i| Err(Problem::at(pointers[i], "panel.too_thick")))
        };
        let flange = [given.flange_width_mm, given.flange_thickness_mm];
        if let (None, Some(i)) = (&named.flange, flange.iter().position(Option::is_some)) {
            return Err(Problem::at(FLANGE[i], "panel.no_flange"));
        }
        Ok(Scantlings {
            web: part(named.web, [given.web_height_mm, given.web_thickness_mm], WEB)?,
            flange: named.flange.map(|named| part(named, flange, FLANGE)).transpose()?,
            ..named
        })
    }

    pub fn panel(&self) -> Outcome<Rc<Panel<Figure>>> {
        self.stage("panel", 0, || {
            let (given, source) = (self.given_panel()?, self.panel_source()?);
            let source = (*source).as_ref().map(|source| (source.member.panel::<Figure>(), &source.from));
            let field = |typed, pointer, symbol, pick: fn(&Panel<Figure>) -> &Figure| match &source {
                Some((panel, from)) => {
                    Ok(pick(panel).clone().renamed("", symbol).unless(typed, pointer, (*from).clone()))
                }
                None => Figure::required(typed, pointer, symbol),
            };
            let (rp, rs, e) = ("/panel/plate_yield_mpa", "/panel/stiffener_yield_mpa", "/panel/youngs_modulus_mpa");
            let plate = Plate {
                span: field(given.span_mm, "/panel/span_mm", "a", |it| &it.plate.span)?,
                width: field(given.spacing_mm, SPACING, "b", |it| &it.plate.width)?,
                thickness: field(given.thickness_mm, "/panel/thickness_mm", "t", |it| &it.plate.thickness)?,
                yield_stress: field(given.plate_yield_mpa, rp, "R_p", |it| &it.plate.yield_stress)
                    .or_else(|_| self.yield_stress().map(|it| it.unless(None, rp, "from.section_steel")))?,
                youngs_modulus: self.youngs_modulus()?.unless(given.youngs_modulus_mpa, e, "from.section_steel"),
            };
            let stiffener_yield = field(given.stiffener_yield_mpa, rs, "R_s", |it| &it.stiffener_yield)
                .unwrap_or_else(|_| plate.yield_stress.clone().unless(None, rs, "from.plating").renamed("", "R_s"));
            let scantlings = self.panel_scantlings()?;
            let breadths = scantlings.flange.iter().chain(&scantlings.foot).map(|[breadth, _]| breadth);
            if let Some(breadth) = breadths.chain([&scantlings.web[1]]).find(|it| it.value > plate.width.value) {
                let pointer = breadth.field.as_deref().filter(|_| matches!(breadth.origin, Origin::Typed));
                return Err(Problem::at(pointer.unwrap_or(SPACING), text!("panel.overlap", breadth = breadth)));
            }
            Ok(Panel::of(plate, scantlings, stiffener_yield))
        })
    }

    pub fn panel_method(&self) -> Outcome<Method> {
        let given = self.given_panel()?;
        Ok(Method {
            model: given.model.unwrap_or_default(),
            imperfection: given.imperfection.unwrap_or_default(),
            ends: given.ends.unwrap_or_default(),
        })
    }

    /// The width between girders, and the number of stiffeners that the spacing puts in it.
    pub fn panel_width(&self) -> Outcome<[Figure; 2]> {
        let b = self.panel()?.plate.width.clone();
        let w =
            formula!("", "w", Millimetre, [b], 5.0 * b).unless(self.given_panel()?.width_mm, WIDTH, "from.spacings");
        let count = (w.value / b.value).round() - 1.0;
        if count < 1.0 {
            return Err(Problem::at(WIDTH, text!("panel.too_narrow", spacing = &b)));
        }
        let notation = "abs(n + 1 - w / b) <= 0.5";
        let n = Figure::found(("panel.count", "n", Unit::Count), count, notation, &[("w", &w), ("b", &b)]);
        Ok([w, n])
    }
}
