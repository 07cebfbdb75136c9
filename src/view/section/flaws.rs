//! Points out the faulty plates, and says what the figures do about them.

use super::name;
use crate::chart::{Ink, Plot, Style};
use crate::design::ScantlingBasis;
use crate::evaluate::{Session, part};
use crate::locale::{Locale, Text, text};
use crate::section::{Flaw, Item, Remedy};
use crate::view::{Content, Tone};
use crate::working::Outcome;

/// More than this many are counted, not listed.
const MOST_LISTED: usize = 5;

fn describe(session: &Session, flaw: &Flaw) -> Text {
    let key = match flaw.remedy {
        Remedy::PlateLeftOut => "section.flaw.plate_left_out",
        Remedy::StiffenersLeftOut => "section.flaw.stiffeners_left_out",
        Remedy::Counted => "section.flaw.counted",
    };
    text!(key, plate = name(session, Item::Plate(flaw.index)), cause = flaw.problem.cause.clone())
}

/// Draws each faulty plate where it was typed, with its name.
pub fn mark(plot: &mut Plot, session: &Session, locale: Locale) -> Outcome<()> {
    let plates = session.plates()?;
    for (place, flaw) in session.section_flaws()?.iter().enumerate() {
        let edges = [plates[flaw.index].from_m, plates[flaw.index].to_m];
        let shape = plot.shape(Style::Dashed, Ink::Fail, edges);
        (shape.tip, shape.pick) = (Some(locale.say(&describe(session, flaw))), Some(flaw.index));
        if place < MOST_LISTED {
            let middle = [0, 1].map(|axis| (edges[0][axis] + edges[1][axis]) / 2.0);
            plot.mark(text!("section.flaw.mark", plate = name(session, Item::Plate(flaw.index))), Ink::Fail, middle);
        }
    }
    Ok(())
}

/// Says how the figures of a card differ from the section as it was typed.
pub fn notes(card: &mut Content, session: &Session) -> Outcome<()> {
    let flaws = session.section_flaws()?;
    flaws.iter().take(MOST_LISTED).for_each(|flaw| card.note(Tone::Warning, describe(session, flaw)));
    if flaws.len() > MOST_LISTED {
        card.note(Tone::Warning, text!("section.flaw.more", count = flaws.len() - MOST_LISTED));
    }
    if part!(session, section)?.as_ref().is_some_and(|section| section.scantlings == Some(ScantlingBasis::Net)) {
        card.note(Tone::Plain, "section.net");
    }
    Ok(())
}
