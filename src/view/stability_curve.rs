//! Draws the GZ curve, with the areas that the criteria measure shaded on it.

use super::{Content, Tone};
use crate::chart::{Ink, Plot, Point, Probe, Style};
use crate::evaluate::Afloat;
use crate::locale::{Text, Unit, text};
use crate::stability::{Findings, Levers, Weather};
use crate::working::Figure;

pub const HEEL: &str = "heel_deg";
const SPAN: &str = "heel_span";

/// From upright to a little past the vanishing angle, in steps so that the axis holds still under a slider.
pub fn useful_reach(found: &Findings) -> f64 {
    let vanishing = found.curve.vanishing_deg.as_ref().map_or(90.0, |heel| heel.value);
    (((vanishing + 2.0) / 30.0).ceil() * 30.0).clamp(60.0, 180.0)
}

/// An empty chart of some lever against heel, which sets the heel in focus.
pub fn against_heel(card: &Content, lever: (&'static str, Unit), [from, to]: Point) -> Plot {
    let mut plot = card.plot(("stability.heel", Unit::Degree), lever);
    plot.x_range([from.min(to), from.max(to)]);
    plot.probe(Probe::X(HEEL.into()));
    plot
}

/// The curve between two heels, and its greatest lever there.
fn curve(card: &Content, afloat: &Afloat, [from, to]: Point) -> (Plot, f64) {
    let mut plot = against_heel(card, ("stability.axis.gz", Unit::Metre), [from, to]);
    let within = afloat.curve().within(from.min(to), from.max(to));
    let arms: Vec<_> = within.map(|(heel, found)| Some([heel, found.ok()?.righting_arm()])).collect();
    for unbroken in arms.split(Option::is_none).filter(|run| !run.is_empty()) {
        plot.series("stability.series.gz", Style::Bold, Ink::Nth(0), unbroken.iter().flatten().copied());
    }
    (plot, arms.iter().flatten().fold(0.0, |most, [_, arm]| arm.abs().max(most)))
}

/// Shades between the curve and a level lever.
fn shade(plot: &mut Plot, levers: Levers, [from, to, level]: [f64; 3], ink: Ink, label: String) {
    if from < to {
        let edge = levers.steps(from, to).into_iter().filter_map(|heel| Some([heel, levers.lever(heel)?]));
        let outline = edge.chain([[to, level], [from, level]]).map(|point| point.map(|it| levers.side * it));
        plot.shape(Style::Shade, ink, outline).label = Some(label);
    }
}

/// Marks a characteristic heel on the curve with its symbol's words.
fn mark(plot: &mut Plot, levers: Levers, label: impl Into<Text>, ink: Ink, heel: Option<&Figure>, reach: f64) {
    let heel = heel.map(|heel| heel.value).filter(|heel| heel.abs() <= reach);
    if let Some((heel, lever)) = heel.and_then(|heel| Some((heel, levers.lever(heel)?))) {
        plot.mark(label, ink, [levers.side * heel, levers.side * lever]);
    }
}

pub fn gz_curve(card: &mut Content, afloat: &Afloat, found: Option<&Findings>) {
    let whole = card.tabs(SPAN, "criteria.span", ["criteria.span.useful", "criteria.span.whole"].map(Text::from)) == 1;
    let (side, reach) = found.map_or((1.0, 90.0), |found| (found.side, useful_reach(found)));
    let [least, most] = if whole { [-180.0, 180.0] } else { [reach * side.min(0.0), reach * side.max(0.0)] };
    let (mut plot, greatest) = curve(card, afloat, [least, most]);
    // The tangent at the origin rises by GM in one radian. It stops short of that rather than dwarf the curve.
    let (gm, start) = (afloat.upright.gm.value, afloat.steps.upright.righting_arm());
    let run = side * (greatest / gm.abs()).min(1.0);
    plot.shape(Style::Dashed, Ink::Faint, [[0.0, start], [run.to_degrees(), start + gm * run]]).label =
        Some(card.say("stability.series.slope"));
    if let Some(Findings { curve, immersions, .. }) = found {
        let levers = afloat.levers(side);
        let end = curve.areas_end.value;
        shade(&mut plot, levers, [0.0, 30.0, 0.0], Ink::Nth(0), card.say("criteria.area_0_30"));
        shade(&mut plot, levers, [30.0, end, 0.0], Ink::Nth(2), card.say("criteria.area_30_40"));
        let rest = curve.rest().filter(|heel| heel.value > 0.05);
        let marks = [
            (rest.map_or("criteria.list", |heel| heel.key), Ink::Text, rest),
            ("criteria.mark.deck_edge", Ink::Water, immersions.deck_edge_deg.as_ref()),
            ("criteria.mark.greatest", Ink::Nth(0), curve.rest().and(Some(&curve.gz_max_deg))),
            ("criteria.mark.flooding", Ink::Fail, immersions.flooding_deg.as_ref()),
            ("criteria.mark.vanishing", Ink::Text, curve.vanishing_deg.as_ref()),
        ];
        for (label, ink, heel) in marks {
            mark(&mut plot, levers, label, ink, heel, if whole { 180.0 } else { reach });
        }
    }
    card.chart(plot);
    if let Some(gap) = afloat.gap(least, most) {
        card.note(Tone::Warning, text!("stability.gaps", cause = gap.cause));
    }
}

/// The curve from the roll to windward onwards, with the wind's levers and the areas a and b.
pub fn weather_chart(card: &mut Content, afloat: &Afloat, side: f64, weather: &Weather) {
    let windward = weather.gust.as_ref().map_or(0.0, |gust| gust.windward_heel_deg.value);
    let span = [((windward - 2.0) / 10.0).floor().min(-1.0) * 10.0, 60.0].map(|heel| side * heel);
    let (mut plot, _) = curve(card, afloat, span);
    for (lever, style) in [(&weather.steady_lever_m, Style::Dotted), (&weather.gust_lever_m, Style::Dashed)] {
        plot.shape(style, Ink::Text, span.map(|heel| [heel, side * lever.value])).label = Some(card.say(lever.key));
    }
    let levers = afloat.levers(side);
    mark(&mut plot, levers, Text::name("φ₀"), Ink::Text, weather.steady_heel_deg.as_ref(), 60.0);
    if let Some(gust) = &weather.gust {
        let (first, level) = (gust.gust_heel_deg.value, weather.gust_lever_m.value);
        shade(&mut plot, levers, [windward, first, level], Ink::Nth(1), card.say("weather.area_a"));
        shade(&mut plot, levers, [first, gust.end_heel_deg.value, level], Ink::Nth(0), card.say("weather.area_b"));
        mark(&mut plot, levers, Text::name("φ₀ − φ₁"), Ink::Text, Some(&gust.windward_heel_deg), 180.0);
        mark(&mut plot, levers, Text::name("φ₂"), Ink::Text, Some(&gust.end_heel_deg), 60.0);
    }
    card.chart(plot);
}
