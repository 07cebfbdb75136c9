//! The search's controls, and its front: cost against weight, coloured by inertia.

use super::chosen::{self, measures};
use super::{Found, FrontPoint, SearchState};
use crate::chart::{Ink, Plot, Probe, Style};
use crate::evaluate::Session;
use crate::locale::{Unit, text};
use crate::optimise::Space;
use crate::view::{Block, Content, Sheet, Tone, Width};
use crate::working::Figure;

/// The focus that holds the place on the front of the selected design.
const SELECTED: &str = "design";

pub fn cards(sheet: &mut Sheet) {
    if sheet.request.printed {
        return;
    }
    let (session, found) = (sheet.session, sheet.request.found.as_ref());
    let is_at_rest = |found: &&Found| matches!(found.state, SearchState::Settled | SearchState::Cancelled);
    let place = sheet.request.focus.get(SELECTED).map_or(0, |place| *place as usize);
    let selected = found.filter(is_at_rest).and_then(|found| found.front.get(place));
    let space = session.search_space();
    for (pointer, value) in space.iter().flat_map(Space::bounds) {
        if session.document().pointer(pointer).is_none() {
            sheet.inherit(&Figure::or_default(None, value, pointer, "x"));
        }
    }
    sheet.group("front.group");
    let width = if selected.is_some() { Width::TwoThirds } else { Width::Full };
    sheet.card("front", "card.front", width, |card| {
        space?;
        let [weight, cost, _] = measures(session)?;
        card.push(Block::Search);
        match found.filter(|found| !found.front.is_empty()) {
            Some(found) => {
                let mut plot = plot(card, &found.front, [weight.value, cost.value]);
                selected.iter().for_each(|point| plot.mark("front.selected", Ink::Text, point.at()));
                card.chart(plot);
                remarks(card, session, found);
            }
            None => nothing_to_draw(card, session, found),
        }
        Ok(())
    });
    if let Some(point) = selected {
        chosen::cards(sheet, point);
    }
}

fn plot(card: &Content, front: &[FrontPoint], current: [f64; 2]) -> Plot {
    let mut plot = card.plot(("front.weight", Unit::KilogramPerMetre), ("front.cost", Unit::EuroPerMetre));
    let [least, most] = span(front.iter().map(|point| point.weight_kg_m).chain([current[0]]));
    let room = 0.04 * (most - least).max(0.01 * most);
    plot.x_range([least - room, most + room]);
    plot.scale("section.inertia", Unit::Metre4, span(front.iter().map(|point| point.inertia_m4)));
    plot.mark("front.current", Ink::Nth(1), current);
    for (place, point) in front.iter().enumerate() {
        let tip = text!(
            "front.tip",
            weight = (point.weight_kg_m, Unit::KilogramPerMetre),
            cost = (point.cost_eur_m, Unit::EuroPerMetre),
            inertia = (point.inertia_m4, Unit::Metre4)
        );
        let dot = plot.shape(Style::Dots, Ink::Value(point.inertia_m4), [point.at()]);
        (dot.tip, dot.pick) = (Some(card.say(tip)), Some(place));
    }
    let mut least_cost = f64::INFINITY;
    let edge = front.iter().filter(|point| {
        least_cost = least_cost.min(point.cost_eur_m);
        point.cost_eur_m == least_cost
    });
    plot.series("front.edge", Style::Thin, Ink::Faint, edge.map(FrontPoint::at));
    plot.probe(Probe::Pick(SELECTED.into()));
    plot
}

fn span(values: impl Iterator<Item = f64>) -> [f64; 2] {
    values.fold([f64::INFINITY, f64::NEG_INFINITY], |[least, most], value| [least.min(value), most.max(value)])
}

fn remarks(card: &mut Content, session: &Session, found: &Found) {
    let count = found.front.len();
    match found.state {
        SearchState::Settled => {
            card.note(Tone::Plain, text!("front.settled", count = count));
            card.note(Tone::Hint, "front.settled_hint");
        }
        SearchState::Cancelled => card.note(Tone::Warning, text!("front.cancelled", count = count)),
        SearchState::Running | SearchState::Outdated => return,
    }
    if session.section_checks().is_ok_and(|checks| checks.iter().any(|check| !check.passes())) {
        card.note(Tone::Warning, "front.current_fails");
    }
}

fn nothing_to_draw(card: &mut Content, session: &Session, found: Option<&Found>) {
    match found.map(|found| (found.state, found.nearest_miss.as_deref())) {
        None | Some((SearchState::Running, _)) => card.note(Tone::Plain, "front.about"),
        Some((SearchState::Outdated, _)) => card.note(Tone::Warning, "front.outdated"),
        Some((SearchState::Cancelled, _)) => card.note(Tone::Warning, "front.cancelled_early"),
        Some((SearchState::Settled, miss)) => {
            let blocker = miss.and_then(|section| chosen::blocker(session, section));
            card.note(Tone::Fail, blocker.unwrap_or_else(|| "front.none".into()));
        }
    }
}
