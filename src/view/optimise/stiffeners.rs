//! Angles against flat bars, on the outer and the inner bottom.

use crate::chart::{Ink, Style};
use crate::evaluate::Session;
use crate::locale::{Text, Unit, text};
use crate::section::Item;
use crate::section::comparison::{Candidate, WEBS};
use crate::view::section::name;
use crate::view::{Content, Entry, Sheet, Tabulation, Tone, Width};
use crate::working::{Figure, Outcome};

const FAMILIES: [&str; 2] = ["comparison.angles", "comparison.flat_bars"];

/// The places in [`figures`] of the moments about the keel and the area, and of the gains.
const MOMENTS: [usize; 3] = [4, 3, 1];
const GAINS: [usize; 3] = [5, 6, 7];

pub fn cards(sheet: &mut Sheet) {
    let session = sheet.session;
    sheet.group("comparison.group");
    sheet.card("stiffener_table", "comparison.table", Width::Full, |card| table(card, session));
    if session.stiffener_comparison(false).is_ok() {
        sheet.card("stiffener_moments", "comparison.moments", Width::Half, |card| {
            plot(card, session, "stiffener_moment", MOMENTS, "comparison.moments_note")
        });
        sheet.card("stiffener_gains", "comparison.gains", Width::Half, |card| {
            plot(card, session, "stiffener_gain", GAINS, "comparison.gains_note")
        });
    }
}

fn figures(it: &Candidate) -> Vec<&Figure> {
    let always = [&it.weight, &it.area, &it.height, &it.first_moment, &it.second_moment, &it.keel_gain, &it.deck_gain];
    always.into_iter().chain(&it.panel_gain).collect()
}

/// Offers the inner bottom if the section has one, and says whether it is chosen.
fn on_inner_bottom(card: &mut Content, session: &Session) -> bool {
    let inner = session.stiffener_comparison(true).is_ok().then_some("local.inner_bottom");
    let options = ["comparison.outer_bottom"].into_iter().chain(inner).map(Text::from);
    card.tabs("stiffener_bottom", "comparison.on", options) == 1
}

fn table(card: &mut Content, session: &Session) -> Outcome<()> {
    let comparison = session.stiffener_comparison(on_inner_bottom(card, session))?;
    let family = &comparison.families[card.tabs("stiffener_family", "comparison.profile", FAMILIES.map(Text::from))];
    let columns = figures(&family[0]).into_iter().map(|figure| (figure.key, Some(figure.unit)));
    let mut table = Tabulation::new([("comparison.profile", None)].into_iter().chain(columns));
    for candidate in family {
        let profile = Entry::Words(Text::name(&candidate.profile.to_string()));
        table.rows.push([profile].into_iter().chain(figures(candidate).into_iter().map(Entry::from)).collect());
    }
    card.table(table);
    card.note(Tone::Plain, text!("comparison.added_to", plate = name(session, Item::Plate(comparison.plate))));
    if family[0].panel_gain.is_none() {
        card.note(Tone::Plain, "comparison.needs_frames");
    }
    Ok(())
}

/// One of these figures against the weight, with a line for each family and web thickness.
fn plot(card: &mut Content, session: &Session, focus: &'static str, of: [usize; 3], note: &'static str) -> Outcome<()> {
    let comparison = session.stiffener_comparison(on_inner_bottom(card, session))?;
    let first = figures(&comparison.families[0][0]);
    let options = of.iter().filter_map(|place| first.get(*place)).map(|figure| figure.label());
    let place = of[card.tabs(focus, "comparison.show", options)];
    let mut plot = card.plot(("comparison.weight", Unit::KilogramPerMetre), (first[place].key, first[place].unit));
    let point = |candidate: &Candidate| [candidate.weight.value, figures(candidate)[place].value];
    for (nth, family) in comparison.families.iter().enumerate() {
        for line in family.chunks(family.len() / WEBS.len()) {
            plot.shape(Style::Thin, Ink::Nth(nth), line.iter().map(point));
        }
        for candidate in family {
            plot.shape(Style::Dots, Ink::Nth(nth), [point(candidate)]).tip = Some(candidate.profile.to_string());
        }
        plot.series(FAMILIES[nth], Style::Dots, Ink::Nth(nth), family.iter().map(point));
    }
    card.chart(plot);
    card.note(Tone::Plain, note);
    Ok(())
}
