//! Progressive collapse: the moment against curvature, and the members giving way as a slider raises it.

use super::buckling::{SENSES, draw, mode_ink, mode_name};
use super::drawing::stiffener_line;
use super::name;
use crate::chart::{Ink, Probe, Style};
use crate::evaluate::{Session, if_given};
use crate::locale::{Text, Unit, text};
use crate::order::Order;
use crate::panel::Mode;
use crate::section::collapse::State;
use crate::section::{Body, Item};
use crate::view::{Content, Entry, Sheet, Tabulation, Tone, Width};
use crate::working::{Figure, Outcome, formula};

const CURVATURE: &str = "curvature_per_km";
const MOST_ROWS: usize = 12;

pub fn cards(sheet: &mut Sheet) {
    let session = sheet.session;
    sheet.group("field.section.collapse");
    session.collapse_factors().iter().flatten().for_each(|figure| sheet.inherit(figure));
    if session.section_collapse().is_err() {
        return sheet.card("ultimate_strength", "card.ultimate_strength", Width::Full, |card| strength(card, session));
    }
    if !sheet.request.printed {
        sheet.card("section_collapse", "card.section_collapse", Width::Half, |card| curves(card, session));
        sheet.card("collapse_sequence", "card.collapse_sequence", Width::Half, |card| sequence(card, session));
    }
    sheet.card("ultimate_strength", "card.ultimate_strength", Width::Half, |card| strength(card, session));
    sheet.card("collapse_order", "card.collapse_order", Width::Half, |card| order(card, session));
}

fn strength(card: &mut Content, session: &Session) -> Outcome<()> {
    let plastic = session.plastic_moment()?;
    let Some(ultimate) = if_given(session.section_collapse())? else {
        card.figures([&plastic]);
        session.collapse_caveats().into_iter().for_each(|warning| card.note(Tone::Warning, warning));
        return Ok(());
    };
    let shares = [(0, "collapse.share_hog"), (1, "collapse.share_sag")].map(|(sense, key)| {
        formula!(key, "η", Percent, [mu = ultimate.moments[sense], mp = plastic], 100.0 * abs(mu) / mp)
    });
    card.figures([&plastic].into_iter().chain(&ultimate.moments).chain(&shares));
    if_given(session.collapse_checks())?.iter().for_each(|checks| card.checks(checks));
    Ok(())
}

/// The state that the user is looking at, and its sense. At first it is the lower of the two peaks.
fn chosen(card: &Content, session: &Session) -> Outcome<(State, usize)> {
    let ultimate = session.section_collapse()?;
    let [hog, sag] = ultimate.paths.each_ref().map(|path| path.peak);
    let Some(curvature) = card.focus(CURVATURE) else {
        return Ok(if hog.moment < -sag.moment { (hog, 0) } else { (sag, 1) });
    };
    let ([least, most], sense) = (range(session)?, usize::from(curvature < 0.0));
    Ok((ultimate.girder.state(&ultimate.paths[sense], curvature.clamp(least, most) / 1000.0), sense))
}

/// Of the curvature per kilometre, from the end of sagging to the end of hogging.
fn range(session: &Session) -> Outcome<[f64; 2]> {
    let paths = &session.section_collapse()?.paths;
    Ok([1, 0].map(|sense| paths[sense].states.last().map_or(0.0, |state| 1000.0 * state.curvature)))
}

fn curves(card: &mut Content, session: &Session) -> Outcome<()> {
    let (ultimate, plastic, [least, most]) =
        (session.section_collapse()?, session.plastic_moment()?.value, range(session)?);
    let mut plot = card.plot(("collapse.curvature", Unit::PerKilometre), ("collapse.moment", Unit::KilonewtonMetre));
    let point = |state: &State| [1000.0 * state.curvature, state.moment];
    let checks = session.collapse_checks().ok();
    for (sense, (end, sign)) in [(most, 1.0), (least, -1.0)].into_iter().enumerate() {
        let mut level = |style, ink, moment: f64, label: &'static str| {
            plot.shape(style, ink, [[0.0, sign * moment], [end, sign * moment]]).label =
                (sense == 0).then(|| card.say(label));
        };
        level(Style::Dashed, Ink::Faint, plastic, "collapse.plastic_moment");
        checks.iter().for_each(|checks| level(Style::Dotted, Ink::Text, checks[sense].value.value, "collapse.demand"));
        let path = &ultimate.paths[sense];
        let mut points: Vec<_> = path.states.iter().map(point).collect();
        points.order_by(|point| point[0]);
        plot.series(SENSES[sense], Style::Bold, Ink::Nth(sense), points);
        plot.mark("collapse.peak", Ink::Nth(sense), point(&path.peak));
    }
    plot.probe(Probe::X(CURVATURE.into()));
    card.chart(plot);
    card.figures(&chosen(card, session)?.0.figures());
    Ok(())
}

fn sequence(card: &mut Content, session: &Session) -> Outcome<()> {
    let (geometry, framing, ultimate) =
        (session.section_geometry()?, session.section_framing()?, session.section_collapse()?);
    let ((state, _), most) = (chosen(card, session)?, range(session)?.map(f64::abs));
    // The ends are whole steps, so that the slider can rest at zero.
    let step = 10f64.powf((most[0].max(most[1]) / 100.0).log10().floor());
    let [sag, hog] = most.map(|end| (end / step).floor() * step);
    card.slider(CURVATURE, "collapse.curvature", [-sag, hog, step], 1000.0 * state.curvature);

    let mut plot = card.drawing("section.axis_y", "section.axis_z", Unit::Metre);
    plot.probe(Probe::Pick("member".into()));
    if let Some(sides) = geometry.sides() {
        plot.shape(Style::Dashed, Ink::Text, sides.map(|y| [y, state.neutral_axis])).label =
            Some(card.say("section.neutral_axis"));
    }
    let mut in_legend = Vec::new();
    for element in &ultimate.girder.elements.list {
        let (progress, mode) = ultimate.girder.progress(element, &state);
        let (ink, words) =
            if progress < 1.0 { (Ink::Faint, "collapse.intact") } else { (mode_ink(mode), mode_name(mode)) };
        let tip = |item| card.say(text!("collapse.tip", what = name(session, item), state = Text::from(words)));
        let pieces = match &element.body {
            Body::Lump => continue,
            Body::Plating(piece) => std::slice::from_ref(piece),
            Body::Longitudinal(place, pieces) => {
                let member = &framing.longitudinals[*place];
                let item = Item::Stiffeners(geometry.strakes[member.seat.strake].index);
                draw(&mut plot, (Style::Line, ink), stiffener_line(&geometry, member), item, tip(item));
                pieces
            }
        };
        for piece in pieces {
            let (item, style) = (
                Item::Plate(geometry.strakes[piece.strake].index),
                if progress < 1.0 { Style::Line } else { Style::Bold },
            );
            draw(&mut plot, (style, ink), geometry.edges_of(piece), item, tip(item));
        }
        if !in_legend.contains(&words) {
            in_legend.push(words);
            plot.chart.shapes.last_mut().into_iter().for_each(|shape| shape.label = Some(card.say(words)));
        }
    }
    card.chart(plot);
    Ok(())
}

/// The first failure of each plate and of its stiffeners in each mode, up to the chosen curvature.
fn order(card: &mut Content, session: &Session) -> Outcome<()> {
    let (geometry, framing, ultimate) =
        (session.section_geometry()?, session.section_framing()?, session.section_collapse()?);
    let (state, sense) = chosen(card, session)?;
    let (girder, path) = (&ultimate.girder, &ultimate.paths[sense]);
    let failures = girder.elements.list.iter().filter_map(|element| {
        let item = match &element.body {
            Body::Plating(piece) => Item::Plate(geometry.strakes[piece.strake].index),
            Body::Longitudinal(place, _) => {
                Item::Stiffeners(geometry.strakes[framing.longitudinals[*place].seat.strake].index)
            }
            Body::Lump => return None,
        };
        girder.failure(element, path).map(|(curvature, mode)| (curvature, item, mode))
    });
    let mut failures: Vec<_> = failures.filter(|(curvature, ..)| curvature.abs() <= state.curvature.abs()).collect();
    failures.order_by(|failure| failure.0.abs());
    let mut first: Vec<(f64, Item, Mode)> = Vec::new();
    for failure in failures {
        if first.len() <= MOST_ROWS && first.iter().all(|known| (known.1, known.2) != (failure.1, failure.2)) {
            first.push(failure);
        }
    }
    card.heading(SENSES[sense]);
    if first.is_empty() {
        card.note(Tone::Plain, "collapse.none_yet");
        return Ok(());
    }
    let mut table = Tabulation::new([
        ("section.column.member", None),
        ("collapse.how", None),
        ("collapse.curvature", Some(Unit::PerKilometre)),
        ("collapse.moment", Some(Unit::KilonewtonMetre)),
    ]);
    for &(curvature, item, mode) in first.iter().take(MOST_ROWS) {
        let [curvature, _, moment]: [Figure; 3] = girder.state(path, curvature).figures();
        table.rows.push(vec![
            name(session, item).into(),
            Entry::Words(mode_name(mode).into()),
            curvature.into(),
            moment.into(),
        ]);
    }
    card.table(table);
    if first.len() > MOST_ROWS {
        card.note(Tone::Plain, "collapse.more");
    }
    Ok(())
}
