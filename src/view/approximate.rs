//! The GZ curves from main dimensions, drawn over the exact one.

use super::stability::chosen_index;
use super::{Content, Entry, Sheet, Tabulation, Tone, Width};
use crate::chart::{Ink, Style};
use crate::evaluate::{Afloat, Approximation, Session};
use crate::locale::{Text, Unit};
use crate::stability::{Estimates, METHODS};
use crate::working::Outcome;

pub fn cards(sheet: &mut Sheet) {
    let session = sheet.session;
    sheet.card("approximate", "card.approximate", Width::Half, |card| {
        let index = chosen_index(session, card)?;
        let (afloat, found) = (session.afloat(index)?, session.approximation(index));
        chart(card, session, &afloat, found.as_deref().ok());
        match found {
            Ok(found) => {
                let Estimates { r0, b, h, .. } = &found.estimates;
                card.figures([r0, &found.kb, &found.gm, b, h, &found.sheer_volume]);
                card.note(Tone::Plain, "approximate.mean.range");
            }
            Err(problem) => card.note(Tone::Warning, problem.cause),
        }
        Ok(())
    });
    sheet.card("approximate_table", "card.approximate_table", Width::Half, |card| {
        let index = chosen_index(session, card)?;
        let found = session.approximation(index).ok();
        arms_table(card, session, index, found.as_deref())?;
        found.iter().for_each(|found| errors_table(card, found));
        Ok(())
    });
}

fn chart(card: &mut Content, session: &Session, afloat: &Afloat, found: Option<&Approximation>) {
    let mut plot = card.plot(("stability.heel", Unit::Degree), ("stability.axis.gz", Unit::Metre));
    plot.series("approximate.exact", Style::Bold, Ink::Nth(0), afloat.quadrant());
    if let Some(estimates) = found.map(|found| found.estimates.bare()) {
        for (method, style) in [Style::Thin, Style::Dashed, Style::Dotted, Style::Line].into_iter().enumerate() {
            let arms = afloat.quadrant().map(|[heel, _]| [heel, estimates.righting_arms(&heel)[method]]);
            plot.series(METHODS[method], style, Ink::Nth(method + 1), arms);
        }
    }
    let closed_form = |heel: u8| {
        let (_, arms) = afloat.at(heel.into()).ok()?;
        Some([heel.into(), session.closed_form(afloat, &arms)?.value])
    };
    let dots: Vec<_> = (0..=90).step_by(5).map_while(closed_form).collect();
    if !dots.is_empty() {
        plot.series("approximate.closed_form", Style::Dots, Ink::Text, dots);
    }
    plot.x_range([0.0, 90.0]);
    card.chart(plot);
}

fn arms_table(card: &mut Content, session: &Session, index: usize, found: Option<&Approximation>) -> Outcome<()> {
    let (afloat, exact) = (session.afloat(index)?, session.reported_quadrant(index)?);
    let closed: Vec<_> = exact.iter().map(|arms| session.closed_form(&afloat, arms)).collect();
    let has_closed = closed.iter().any(Option::is_some);
    let titles = ["approximate.exact"].into_iter().chain(has_closed.then_some("approximate.closed_form"));
    let titles = titles.chain(found.into_iter().flat_map(|_| METHODS)).map(|title| (title, Some(Unit::Metre)));
    let mut table = Tabulation::new([("stability.heel", Some(Unit::Degree))].into_iter().chain(titles));
    for (arms, closed) in exact.iter().zip(closed) {
        let mut row = vec![Entry::Argument(arms.heel.value), Entry::from(&arms.gz)];
        row.extend(has_closed.then(|| closed.map_or(Entry::Blank, Entry::from)));
        row.extend(found.into_iter().flat_map(|found| found.estimates.righting_arms(&arms.heel)).map(Entry::from));
        table.rows.push(row);
    }
    card.table(table);
    Ok(())
}

fn errors_table(card: &mut Content, found: &Approximation) {
    let mut table = Tabulation::new([
        ("approximate.method", None),
        ("approximate.error", Some(Unit::Metre)),
        ("stability.heel", Some(Unit::Degree)),
        ("stability.series.gz", Some(Unit::Metre)),
        ("approximate.exact", Some(Unit::Metre)),
    ]);
    for (method, miss) in METHODS.into_iter().zip(&found.errors) {
        let [error, approximate, exact] = [&miss.error, &miss.approximate, &miss.exact].map(Entry::from);
        table.rows.push(vec![Text::from(method).into(), error, (&miss.heel).into(), approximate, exact]);
    }
    card.table(table);
}
