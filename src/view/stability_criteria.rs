//! The cards of the IMO criteria, of the curve's characteristic values, and of the limiting KG.

use super::stability::chosen_index;
use super::stability_curve::{against_heel, useful_reach, weather_chart};
use super::{Content, Entry, Sheet, Tabulation, Tone, Width};
use crate::chart::{Ink, Style};
use crate::evaluate::{Afloat, Session};
use crate::locale::{Text, Unit, text};
use crate::order::Order;
use crate::stability::{Findings, Verdict, Weather};
use crate::working::Outcome;

const LIMIT_VIEW: &str = "limiting_kg_view";

type Fill = fn(&mut Content, &Afloat, &Verdict);

/// A card of the chosen condition's verdict, or of the reason that it has none.
fn verdict_card(sheet: &mut Sheet, id: &str, title: &'static str, width: Width, fill: Fill) {
    let session = sheet.session;
    sheet.card(id, title, width, |card| {
        let index = chosen_index(session, card)?;
        match &*session.verdict(index)? {
            Some(verdict) => fill(card, &*session.afloat(index)?, verdict),
            None => card.note(Tone::Fail, "criteria.gap"),
        }
        Ok(())
    });
}

pub fn criteria_card(sheet: &mut Sheet, width: Width) {
    verdict_card(sheet, "criteria", "card.criteria", width, |card, _, verdict| {
        match (verdict.passes(), verdict.worse.weather.is_some()) {
            (true, true) => card.note(Tone::Pass, "criteria.passes"),
            (true, false) => card.note(Tone::Pass, "criteria.passes_general"),
            (false, _) => card.note(Tone::Fail, "criteria.fails"),
        }
        card.checks(verdict.checks());
        if verdict.overwhelmed {
            card.note(Tone::Fail, "weather.overwhelmed");
        }
        let roll = verdict.worse.weather.iter().flat_map(|weather| &weather.roll_deg);
        roll.flat_map(|roll| &roll.warnings).for_each(|warning| card.note(Tone::Warning, warning.clone()));
        if !verdict.symmetric {
            card.note(Tone::Plain, "criteria.both_sides");
        }
        if verdict.worse.immersions.flooding_deg.is_none() {
            card.note(Tone::Plain, "criteria.no_flooding");
        }
    });
}

pub fn characteristics_card(sheet: &mut Sheet, width: Width) {
    verdict_card(sheet, "characteristics", "card.characteristics", width, |card, afloat, verdict| {
        let Findings { side, immersions, curve, .. } = &verdict.worse;
        let always = [&afloat.upright.gm, &curve.gz_max_m, &curve.gz_max_deg];
        let angles = [&immersions.deck_edge_deg, &immersions.flooding_deg, &curve.vanishing_deg, &curve.range_deg];
        card.figures(always.into_iter().chain(curve.rest()).chain(angles.into_iter().flatten()));
        if curve.rest().is_none() {
            card.note(Tone::Fail, "criteria.capsizes");
        }
        if !verdict.symmetric {
            card.note(Tone::Plain, if *side > 0.0 { "criteria.to_starboard" } else { "criteria.to_port" });
        }
    });
}

pub fn dynamic_card(sheet: &mut Sheet, width: Width) {
    verdict_card(sheet, "dynamic_levers", "card.dynamic_levers", width, |card, afloat, verdict| {
        let end = verdict.worse.side * useful_reach(&verdict.worse);
        let mut plot = against_heel(card, ("criteria.dynamic_lever", Unit::MetreRadian), [0.0, end]);
        let mut areas = afloat.levers(1.0).running_area(0.0, end);
        areas.order_by(|area| area[0]);
        plot.series("criteria.dynamic_lever", Style::Bold, Ink::Nth(2), areas);
        card.chart(plot);
    });
}

pub fn weather_card(sheet: &mut Sheet, width: Width) {
    let session = sheet.session;
    sheet.card("weather", "card.weather", width, |card| {
        let index = chosen_index(session, card)?;
        let (afloat, verdict) = (session.afloat(index)?, session.verdict(index)?);
        match Option::as_ref(&verdict).map(|verdict| &verdict.worse) {
            Some(Findings { side, weather: Some(weather), .. }) => {
                weather_chart(card, &afloat, *side, weather);
                let Weather { steady_lever_m, gust_lever_m, steady_heel_deg, roll_period_s, roll_deg, gust } = weather;
                let reached = [steady_heel_deg, roll_period_s, roll_deg].into_iter().flatten();
                let areas = gust.iter().flat_map(|gust| [&gust.end_heel_deg, &gust.area_a_m_rad, &gust.area_b_m_rad]);
                card.figures([steady_lever_m, gust_lever_m].into_iter().chain(reached).chain(areas));
                if gust.is_none() {
                    card.note(Tone::Fail, "weather.overwhelmed");
                }
                session.windage_misfit(&afloat).into_iter().for_each(|warning| card.note(Tone::Warning, warning));
            }
            Some(_) => card.note(Tone::Plain, "weather.no_windage"),
            None => card.note(Tone::Fail, "criteria.gap"),
        }
        Ok(())
    });
}

pub fn limiting_kg_card(sheet: &mut Sheet, width: Width) {
    let session = sheet.session;
    sheet.card("limiting_kg", "card.limiting_kg", width, |card| {
        let index = chosen_index(session, card)?;
        let afloat = session.afloat(index)?;
        match &*session.limiting_kg(index)? {
            Some(limit) => {
                card.figures([&limit.kg, &afloat.weight.kg, &limit.reserve(&afloat.weight.kg)]);
                card.note(Tone::Plain, text!("criteria.governed_by", criterion = Text::from(limit.governing)));
            }
            None if session.verdict(index)?.is_none() => card.note(Tone::Fail, "criteria.gap"),
            None => card.note(Tone::Fail, "criteria.no_kg_passes"),
        }
        let views = ["criteria.view.condition", "criteria.view.draughts"].map(Text::from);
        if session.asks_for_limiting_kg_curve()? || card.tabs(LIMIT_VIEW, "card.limiting_kg", views) == 1 {
            limits_against_draught(card, session, &afloat)?;
        }
        Ok(())
    });
}

fn limits_against_draught(card: &mut Content, session: &Session, afloat: &Afloat) -> Outcome<()> {
    let rows = session.limiting_kg_curve()?;
    let mut plot = card.plot(("field.ship.draught_m", Unit::Metre), ("criteria.limiting_kg", Unit::Metre));
    let mut rising: Vec<_> = rows.iter().collect();
    rising.order_by(|it| it.draught);
    let limits: Vec<_> =
        rising.iter().map(|row| row.limit.as_ref().map(|it| (it.governing, [row.draught, it.kg.value]))).collect();
    for unbroken in limits.split(Option::is_none) {
        plot.shape(Style::Line, Ink::Faint, unbroken.iter().flatten().map(|(_, point)| *point));
    }
    let mut governing = Vec::new();
    for &(key, _) in limits.iter().flatten() {
        if !governing.contains(&key) {
            let points = limits.iter().flatten().filter(|(other, _)| *other == key).map(|(_, point)| *point);
            plot.series(key, Style::Dots, Ink::Nth(governing.len()), points);
            governing.push(key);
        }
    }
    let loss = afloat.weight.free_surface(&afloat.steps.upright).map_or(0.0, |loss| loss.value);
    plot.mark("criteria.view.condition", Ink::Text, [afloat.upright.draught.value, afloat.weight.kg.value + loss]);
    card.chart(plot);
    let mut table = Tabulation::new([
        ("field.ship.draught_m", Some(Unit::Metre)),
        ("hydrostatics.displacement", Some(Unit::Tonne)),
        ("criteria.limiting_kg", Some(Unit::Metre)),
        ("criteria.governing", None),
    ]);
    for row in rows.iter() {
        let (kg, criterion) =
            row.limit.as_ref().map_or((Entry::Blank, "criteria.none_passes"), |it| ((&it.kg).into(), it.governing));
        table.rows.push(vec![
            Entry::Argument(row.draught),
            (&row.displacement).into(),
            kg,
            Text::from(criterion).into(),
        ]);
    }
    card.table(table);
    card.note(Tone::Plain, "criteria.curve_holds");
    Ok(())
}
