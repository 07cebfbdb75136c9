//! What keeps the drawing fit to edit while there is little or nothing to compute.

use crate::chart::{Ink, Plot, Style};
use crate::evaluate::Session;
use crate::locale::{Text, Unit};
use crate::view::{Content, Tone};
use crate::working::{Outcome, Problem};

/// The breadth and depth of the space to draw in, when the ship has none.
const BLANK_M: [f64; 2] = [20.0, 10.0];

/// A section of fewer plates than this is taken to be unfinished.
const FEWEST_PLATES: usize = 4;

/// The plates as bare lines, under the reason why they make no section.
pub fn bare_plates(card: &mut Content, session: &Session, problem: &Problem) -> Outcome<Plot> {
    let mut plot = card.drawing("section.axis_y", "section.axis_z", Unit::Metre);
    for (index, plate) in session.plates()?.iter().enumerate() {
        let at_fault = problem.pointer.starts_with(&format!("/section/plates/{index}/"));
        let ink = if at_fault { Ink::Fail } else { Ink::Text };
        plot.shape(Style::Bold, ink, [plate.from_m, plate.to_m]).pick = Some(index);
    }
    if !problem.missing {
        card.note(Tone::Warning, Text::name(&problem.describe(card.locale)));
    }
    Ok(plot)
}

/// Dots the ship's breadth and depth round an unfinished section, so that the scale holds still as it is drawn.
pub fn frame(plot: &mut Plot, session: &Session) -> Outcome<()> {
    let count = session.plates()?.len();
    if session.section_geometry().is_ok_and(|geometry| !geometry.lumps.is_empty()) {
        return Ok(());
    }
    let [breadth, depth] = match (session.breadth(), session.depth()) {
        (Ok(breadth), Ok(depth)) if count < FEWEST_PLATES => [breadth.value, depth.value],
        _ if count < 2 => BLANK_M,
        _ => return Ok(()),
    };
    let half = breadth / 2.0;
    plot.shape(Style::Dotted, Ink::Faint, [[-half, 0.0], [half, 0.0], [half, depth], [-half, depth], [-half, 0.0]]);
    plot.chart.shapes.rotate_right(1);
    Ok(())
}
