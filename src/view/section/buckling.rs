//! Buckling as a map of utilisation, and the working of the member that is chosen on it.

use super::drawing::stiffener_line;
use super::name;
use crate::chart::{Ink, Plot, Probe, Style};
use crate::evaluate::Session;
use crate::locale::{Locale, Text, Unit, text};
use crate::panel::{Curve, Edges, Mode, Panel};
use crate::section::buckling::{Member, Usage, utilisation, worst};
use crate::section::{Item, Longitudinal, Point};
use crate::view::{Content, Sheet, Tone, Width};
use crate::working::{Figure, Outcome};

pub const SENSES: [&str; 2] = ["section.hogging", "section.sagging"];

/// The strain over that at yield up to which load-shortening curves are drawn, and how many points they have.
const SHORTENING: (f64, usize) = (3.0, 60);

pub fn cards(sheet: &mut Sheet) {
    let session = sheet.session;
    sheet.group("card.section_buckling");
    session.frame_factor().iter().for_each(|figure| sheet.inherit(figure));
    if session.section_buckling().is_err() {
        return sheet
            .card("section_buckling", "card.section_buckling", Width::Full, |_| session.section_buckling().map(drop));
    }
    if !sheet.request.printed {
        sheet.card("section_buckling", "buckling.utilisation", Width::Half, |card| map(card, session));
    }
    sheet.card("buckling_member", "card.buckling_member", Width::Half, |card| member(card, session));
}

pub fn mode_name(mode: Mode) -> &'static str {
    match mode {
        Mode::Yield => "panel.mode.yield",
        Mode::Plate => "panel.mode.plate",
        Mode::Column => "panel.mode.column",
        Mode::Torsional => "panel.mode.torsional",
        Mode::Web => "panel.mode.web",
    }
}

pub fn mode_ink(mode: Mode) -> Ink {
    Ink::Nth(mode as usize)
}

/// Draws a line of the section that can be picked as this item.
pub fn draw(
    plot: &mut Plot,
    (style, ink): (Style, Ink),
    points: impl IntoIterator<Item = Point>,
    item: Item,
    tip: String,
) {
    let shape = plot.shape(style, ink, points);
    (shape.tip, shape.pick) = (Some(tip), Some(plate_of(item)));
}

fn plate_of(item: Item) -> usize {
    let (Item::Plate(index) | Item::Stiffeners(index) | Item::Member(index)) = item;
    index
}

fn map(card: &mut Content, session: &Session) -> Outcome<()> {
    let (geometry, framing, buckling) =
        (session.section_geometry()?, session.section_framing()?, session.section_buckling()?);
    let options = ["buckling.both_senses", SENSES[0], SENSES[1]].map(Text::from);
    let (sense, locale) = (card.tabs("buckling", "section.bending", options).checked_sub(1), card.locale);
    let (mut strips, mut longitudinals) = (vec![None; framing.strips.len()], vec![None; framing.longitudinals.len()]);
    for usage in buckling.usages.iter().filter(|usage| sense.is_none_or(|sense| sense == usage.sense)) {
        let kept: &mut Option<Usage> = match usage.member {
            Member::Strip(index) => &mut strips[index],
            Member::Longitudinal(index) => &mut longitudinals[index],
        };
        *kept = worst(kept.iter().chain([usage]));
    }

    let mut plot = card.drawing("section.axis_y", "section.axis_z", Unit::Metre);
    plot.scale("buckling.utilisation", Unit::Ratio, [0.0, 1.0]);
    plot.probe(Probe::Pick("member".into()));
    for (member, usage) in framing.longitudinals.iter().zip(&longitudinals) {
        let item = Item::Stiffeners(geometry.strakes[member.seat.strake].index);
        let tip = tip(locale, name(session, item), usage, false);
        draw(&mut plot, (Style::Line, ink(usage)), stiffener_line(&geometry, member), item, tip);
    }
    for (strip, usage) in framing.strips.iter().zip(&strips) {
        for piece in framing.pieces(strip) {
            let item = Item::Plate(geometry.strakes[piece.strake].index);
            let tip = tip(locale, name(session, item), usage, strip.curved);
            draw(&mut plot, (Style::Bold, ink(usage)), geometry.edges_of(&piece), item, tip);
        }
    }
    for (ink, label) in [(Ink::Fail, "buckling.fails"), (Ink::Faint, "buckling.not_compressed")] {
        let last = plot.chart.shapes.iter_mut().rfind(|shape| shape.ink == ink);
        last.into_iter().for_each(|shape| shape.label = Some(card.say(label)));
    }
    if let Some(usage) = worst(strips.iter().chain(&longitudinals).flatten()) {
        let at = match usage.member {
            Member::Strip(index) => framing
                .pieces(&framing.strips[index])
                .next()
                .map(|piece| geometry.strakes[piece.strake].at((piece.along[0] + piece.along[1]) / 2.0)),
            Member::Longitudinal(index) => Some(framing.longitudinals[index].centroid),
        };
        let label = Text::name(&locale.number(usage.utilisation, Unit::Ratio));
        at.into_iter().for_each(|at| plot.mark(label.clone(), Ink::Text, at));
    }
    card.chart(plot);
    let failing =
        buckling.plates.iter().filter(|usages| usages.iter().flatten().any(|it| it.utilisation > 1.0)).count();
    if failing > 0 {
        card.note(Tone::Fail, text!("buckling.failing", count = failing));
    }
    card.note(Tone::Plain, "buckling.dot");
    card.note(Tone::Hint, "buckling.click");
    Ok(())
}

fn ink(usage: &Option<Usage>) -> Ink {
    usage.map_or(Ink::Faint, |usage| if usage.utilisation > 1.0 { Ink::Fail } else { Ink::Value(usage.utilisation) })
}

fn tip(locale: Locale, what: Text, usage: &Option<Usage>, curved: bool) -> String {
    locale.say(&match usage {
        Some(Usage { utilisation, mode, .. }) => {
            text!(
                "buckling.tip",
                what = what,
                utilisation = (*utilisation, Unit::Ratio),
                mode = Text::from(mode_name(*mode))
            )
        }
        None => unchecked(what, curved),
    })
}

fn unchecked(what: Text, curved: bool) -> Text {
    text!(if curved { "buckling.curved" } else { "buckling.in_tension" }, what = what)
}

/// The worst strip and the worst stiffener of the chosen plate, or else of the plate that is worst off.
fn member(card: &mut Content, session: &Session) -> Outcome<()> {
    let (geometry, framing, buckling) =
        (session.section_geometry()?, session.section_framing()?, session.section_buckling()?);
    let greatest = |index: &usize| worst(buckling.plates[*index].iter().flatten()).map_or(0.0, |it| it.utilisation);
    let chosen = card.focus("member").filter(|index| (0.0..buckling.plates.len() as f64).contains(index));
    let hardest = || (0..buckling.plates.len()).max_by(|a, b| greatest(a).total_cmp(&greatest(b)));
    let Some(index) = chosen.map(|index| index as usize).or_else(hardest) else { return Ok(()) };
    let Some(strake) = geometry.strakes.iter().find(|strake| strake.index == index) else { return Ok(()) };

    let items = [Some(Item::Plate(index)), strake.stiffening.map(|_| Item::Stiffeners(index))];
    for (item, usage) in items.into_iter().flatten().zip(buckling.plates[index]) {
        let what = name(session, item);
        let Some(usage) = usage else {
            card.note(Tone::Plain, unchecked(what, item == Item::Plate(index) && strake.radius.is_some()));
            continue;
        };
        card.heading(text!("buckling.member_in", what = what, sense = Text::from(SENSES[usage.sense])));
        let checks: Vec<_> = session.section_bent(usage.sense)?.checks(&framing, usage.member).collect();
        card.checks(checks.iter().map(|(_, check)| check));
        let governing = checks.iter().filter(|(mode, _)| *mode == usage.mode).map(|(_, check)| utilisation(check));
        card.figures(&governing.collect::<Vec<_>>());
        match usage.member {
            Member::Longitudinal(place) => shortening(card, &framing.longitudinals[place]),
            Member::Strip(place) => card.note(
                Tone::Plain,
                match &framing.strips[place] {
                    strip if strip.edges() != Edges::Both => "buckling.outstand",
                    strip if strip.plate.is_transversely_framed() => "buckling.transverse",
                    _ => "buckling.longitudinal",
                },
            ),
        }
    }
    Ok(())
}

fn shortening(card: &mut Content, member: &Longitudinal) {
    let panel = member.panel::<f64>();
    let peak = Curve::of(panel.mean_yield(), |strain| panel.shortened(&strain)).peak_strain;
    let (ultimate, _) = member.panel::<Figure>().shortened(&Figure::stated("panel.strain", "ε", Unit::Ratio, peak));
    card.figures([&ultimate.renamed("panel.ultimate", "σ_u")]);
    let plot = shortening_curves(card, &panel);
    card.chart(plot);
}

/// The stress in each mode against the strain.
pub fn shortening_curves(card: &Content, panel: &Panel) -> Plot {
    let mut plot = card.plot(("panel.strain", Unit::Ratio), ("panel.carried", Unit::Megapascal));
    plot.chart.title = card.say("panel.shortening");
    let strains = (1..=SHORTENING.1).map(|step| SHORTENING.0 * step as f64 / SHORTENING.1 as f64);
    let found: Vec<_> = strains.map(|strain| (strain, panel.shortened_modes(&strain))).collect();
    for (place, style) in [Style::Line, Style::Dashed, Style::Dotted].into_iter().enumerate() {
        let (mode, points) = (found[0].1[place].1, found.iter().map(|(strain, modes)| [*strain, modes[place].0]));
        plot.series(mode_name(mode), style, mode_ink(mode), [[0.0; 2]].into_iter().chain(points));
    }
    plot
}
