//! Each dimension against deadweight: the regression over its published fleet, and the fit to the user's own.

use crate::chart::{Ink, Point, Style};
use crate::design::{ShipType, SizeMethod};
use crate::evaluate::Session;
use crate::locale::Unit;
use crate::view::{Content, Effect, Entry, Sheet, Tabulation, Tone, Width};
use crate::weight::dimension::Dimension::{self, Breadth, Draught, Length};
use crate::weight::regression::{general_cargo, published_fleet};
use crate::working::{Figure, Number, Outcome, formula};

const CURVE_STEPS: u32 = 60;

pub fn cards(sheet: &mut Sheet) {
    let session = sheet.session;
    let method = session.size_method().ok();
    let has_points = |it: &Dimension| session.fleet_points(*it).is_ok_and(|points| !points.is_empty());
    let given: Vec<_> = Dimension::ALL.into_iter().filter(has_points).collect();
    if !given.is_empty() {
        sheet.card("own_fleet", "size.own_fleet", Width::Half, |card| {
            let dimension = choose(card, "fleet_dimension", &given);
            if let Ok(fit) = session.fleet_fit(dimension) {
                plot(card, session, dimension, &session.fleet_points(dimension)?, |w| fit.at(dimension, w));
            }
            fits(card, session, &given)?;
            if method != Some(SizeMethod::Fleet) {
                let changes = || vec![("/size/method".into(), "fleet".into())];
                card.action("size.use_fleet", move |_| Ok(Effect::Edit { changes: changes() }));
            }
            Ok(())
        });
        sheet.card("own_fleet_errors", "size.own_fleet_errors", Width::Half, |card| {
            let dimension = given[(card.focus("fleet_dimension").unwrap_or(0.0) as usize).min(given.len() - 1)];
            let fit = session.fleet_fit(dimension)?;
            errors(card, dimension, &session.fleet_points(dimension)?, |w| fit.at(dimension, w));
            Ok(())
        });
    }
    let applies = session.ship_type() == Ok(ShipType::GeneralCargo) || method == Some(SizeMethod::Regression);
    if applies && !sheet.request.printed {
        const PUBLISHED: [Dimension; 3] = [Length, Breadth, Draught];
        sheet.card("regression", "size.regression", Width::Half, |card| {
            let dimension = choose(card, "dimension", &PUBLISHED);
            plot(card, session, dimension, &published_fleet(dimension), |w| general_cargo(dimension, w));
            card.note(Tone::Plain, "size.regression_note");
            Ok(())
        });
        sheet.card("regression_errors", "size.regression_errors", Width::Half, |card| {
            let dimension = choose(card, "dimension", &PUBLISHED);
            errors(card, dimension, &published_fleet(dimension), |w| general_cargo(dimension, w));
            Ok(())
        });
    }
}

fn choose(card: &mut Content, focus: &'static str, among: &[Dimension]) -> Dimension {
    among[card.tabs(focus, "page.dimensions", among.iter().map(|it| it.label()))]
}

fn deadweight(value: f64) -> Figure {
    Figure::stated("field.ship.deadweight_t", "DWT", Unit::Tonne, value)
}

fn plot(card: &mut Content, session: &Session, of: Dimension, fleet: &[Point], law: impl Fn(&Figure) -> Figure) {
    let own = [Session::length, Session::breadth, Session::depth, Session::draught][of as usize](session);
    let own = session.deadweight().ok().zip(own.ok()).map(|(w, y)| [w.value, y.value]);
    let deadweights = || fleet.iter().chain(&own).map(|[w, _]| *w);
    let (least, most) = (deadweights().fold(f64::INFINITY, f64::min), deadweights().fold(0.0, f64::max));
    let steps = (0..=CURVE_STEPS).map(|step| least * (most / least).powf(f64::from(step) / f64::from(CURVE_STEPS)));
    let mut plot = card.plot(("field.ship.deadweight_t", Unit::Tonne), (of.label(), Unit::Metre));
    plot.x_range([0.0, 1.05 * most]);
    plot.series("size.fitted", Style::Bold, Ink::Nth(0), steps.map(|w| [w, law(&deadweight(w)).value]));
    plot.series("size.fleet_value", Style::Dots, Ink::Nth(1), fleet.iter().copied());
    own.into_iter().for_each(|at| plot.mark("size.this_ship", Ink::Text, at));
    card.chart(plot);
}

fn errors(card: &mut Content, of: Dimension, fleet: &[Point], law: impl Fn(&Figure) -> Figure) {
    let (tonnes, metres, percent) = (Some(Unit::Tonne), Some(Unit::Metre), Some(Unit::Percent));
    let mut table = Tabulation::new([("field.ship.deadweight_t", tonnes)]);
    table.columns.extend([(of.label(), metres), ("size.fitted".into(), metres), ("size.error".into(), percent)]);
    for &[w, built] in fleet {
        let (y, actual) = (law(&deadweight(w)), Figure::stated("size.fleet_value", "Y", Unit::Metre, built));
        let actual = actual.source("source.fleet");
        let error = formula!("size.error", "e", Percent, [y, actual], 100.0 * (y / actual - 1.0));
        let error = error.source("source.definition");
        table.rows.push(vec![Entry::Argument(w), actual.into(), y.into(), error.into()]);
    }
    card.table(table);
}

fn fits(card: &mut Content, session: &Session, given: &[Dimension]) -> Outcome<()> {
    let mut table = Tabulation::new([
        ("page.dimensions", None),
        ("size.ships", Some(Unit::Count)),
        ("size.factor", Some(Unit::Ratio)),
        ("size.exponent", Some(Unit::Ratio)),
        ("size.rms_error", Some(Unit::Percent)),
    ]);
    for &dimension in given {
        let ships = Figure::stated("size.ships", "n", Unit::Count, session.fleet_points(dimension)?.len() as f64);
        let mut row = vec![dimension.label().into(), ships.source("source.fleet").into()];
        row.extend(match session.fleet_fit(dimension) {
            Ok(fit) => [fit.factor, fit.exponent, fit.rms_error_percent].map(Entry::from),
            Err(_) => [Entry::Blank, Entry::Blank, Entry::Blank],
        });
        table.rows.push(row);
    }
    card.table(table);
    card.note(Tone::Plain, "size.fit_note");
    Ok(())
}
