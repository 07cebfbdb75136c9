//! The Midship section step: the drawing, the checks, the properties, the loads and the working table.

mod buckling;
mod collapse;
mod drawing;
mod flaws;
mod local;
mod shear;
mod sketch;
mod table;
mod templates;

pub use buckling::{mode_name, shortening_curves};
pub use drawing::{draw, drawing};

use super::{Content, Sheet, Tone, Width};
use crate::design::Section;
use crate::evaluate::{Session, if_given, part};
use crate::loads::steel::allowed_bending_stress;
use crate::locale::{Text, text};
use crate::profile::Profile;
use crate::section::Item;
use crate::working::Outcome;

pub fn fill(sheet: &mut Sheet) {
    let session = sheet.session;
    for get in [Session::deck_height, Session::yield_stress, Session::youngs_modulus] {
        get(session).iter().for_each(|figure| sheet.inherit(figure));
    }
    session.section_flaws().iter().flat_map(|flaws| flaws.iter()).for_each(|flaw| sheet.fault(&flaw.problem));
    sheet.group("editor.group.section");
    let templates_first = templates::are_needed(session);
    if templates_first {
        templates::card(sheet);
    }
    sheet.card("section_drawing", "card.section_drawing", Width::TwoThirds, |card| drawing::editor(card, session));
    properties_card(sheet);
    if !templates_first {
        templates::card(sheet);
    }
    sheet.group("editor.group.checks");
    sheet.card("section_checks", "card.section_checks", Width::Full, |card| checks(card, session));
    sheet.card("section_table", "card.section_table", Width::Full, |card| table::working_table(card, session));
    sheet.group("editor.group.loads");
    sheet.card("section_loads", "card.section_loads", Width::Half, |card| loads(card, session));
    sheet.card("section_limits", "card.section_limits", Width::Half, |card| limits(card, session));
    super::bending::section_card(sheet);
    shear::cards(sheet);
    local::cards(sheet);
    buckling::cards(sheet);
    collapse::cards(sheet);
}

/// Adds the section's checks to a card, with every warning that bears on them.
pub fn checks(card: &mut Content, session: &Session) -> Outcome<()> {
    card.checks(session.section_checks()?.iter());
    flaws::notes(card, session)?;
    if let Some((member, _)) = session.hardest_worked()? {
        card.note(Tone::Plain, text!("section.hardest_worked", member = name(session, member)));
    }
    let (ship, [k, keel]) = (session.rule_ship()?, session.flange_factors()?);
    let keel = Some(&keel).filter(|keel| keel.warnings != k.warnings);
    let moments = session.design_moments()?;
    let left_out = moments.still.iter().find(|moment| !moment.warnings.is_empty());
    let warned = [&ship.wave_coefficient, &ship.block, &k].into_iter().chain(keel).chain(left_out);
    let outside = warned.flat_map(|figure| figure.warnings.clone());
    outside.chain(session.section_misfits()?).for_each(|warning| card.note(Tone::Warning, warning));
    shear::note_if_unchecked(card, session);
    session.collapse_caveats().into_iter().for_each(|warning| card.note(Tone::Warning, warning));
    Ok(())
}

pub fn properties_card(sheet: &mut Sheet) {
    let session = sheet.session;
    sheet.card("section_properties", "card.section_properties", Width::Third, |card| properties(card, session));
}

fn properties(card: &mut Content, session: &Session) -> Outcome<()> {
    let table = session.section_table()?;
    let moduli = session.section_moduli().ok();
    let moduli = moduli.iter().flat_map(|moduli| [&moduli.deck, &moduli.keel]);
    card.figures([&table.area, &table.neutral_axis, &table.inertia].into_iter().chain(moduli));
    if let Ok(stresses) = session.section_stresses() {
        card.heading("section.stresses");
        card.figures([&stresses.deck[0], &stresses.keel[0], &stresses.deck[1], &stresses.keel[1]]);
    }
    flaws::notes(card, session)
}

fn loads(card: &mut Content, session: &Session) -> Outcome<()> {
    let moments = session.design_moments()?;
    for sense in [0, 1] {
        card.figures([&moments.still[sense], &moments.wave[sense], &moments.total[sense]]);
    }
    Ok(())
}

fn limits(card: &mut Content, session: &Session) -> Outcome<()> {
    let (ship, [deck, keel]) = (if_given(session.rule_ship())?, session.flange_factors()?);
    if let Some(ship) = &ship {
        card.figures([&ship.wave_coefficient, &ship.least_inertia()]);
    }
    let mixed = deck.value != keel.value;
    for (heading, k) in
        [("section.deck_steel", deck), ("section.keel_steel", keel)].into_iter().take(1 + usize::from(mixed))
    {
        if mixed {
            card.heading(heading);
        }
        card.figures([&k, &allowed_bending_stress(k.clone())]);
        if let Some(ship) = &ship {
            card.figures([&ship.least_modulus(k.clone()), &session.required_modulus_for(k)?]);
        }
    }
    Ok(())
}

/// What the user called an item, or else its number.
pub fn name(session: &Session, item: Item) -> Text {
    let section: Option<&Section> = part!(session, section).ok().and_then(Option::as_ref);
    let plate = |index: usize| section?.plates.as_ref()?.get(index);
    let called = |name: Option<&str>, key: &'static str, index: usize| {
        name.filter(|name| !name.trim().is_empty()).map_or_else(|| text!(key, number = index + 1), Text::name)
    };
    match item {
        Item::Plate(index) => called(plate(index).and_then(|it| it.name.as_deref()), "section.nth_plate", index),
        Item::Member(index) => {
            let member = section.and_then(|section| section.members.as_ref()?.get(index));
            called(member.and_then(|it| it.name.as_deref()), "section.nth_member", index)
        }
        Item::Stiffeners(index) => {
            let profile = plate(index).and_then(|it| it.stiffeners.as_ref()?.profile.as_ref()?.parse::<Profile>().ok());
            let profile = profile.map(|profile| profile.to_string()).unwrap_or_default();
            text!("section.stiffeners_of", plate = name(session, Item::Plate(index)), profile = profile)
        }
    }
}
