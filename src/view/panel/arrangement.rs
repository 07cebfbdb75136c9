//! The arrangement study: strength and mass against the number of stiffeners, and the two answers.

use super::drawing::{canvas, plating, stiffener};
use crate::chart::{Ink, Plot, Style};
use crate::evaluate::Session;
use crate::locale::{Text, Unit, text};
use crate::panel::arrangement::{Arrangement, Pattern, of_equal_area};
use crate::view::{Content, Entry, Sheet, Tabulation, Tone, Width};
use crate::working::{Figure, Number, Outcome, formula};

const NAMES: [&str; 4] = ["panel.tees", "panel.i_sections", "panel.tees_with_i", "panel.i_with_tees"];
const STYLES: [Style; 4] = [Style::Line, Style::Line, Style::Dashed, Style::Dotted];

pub fn cards(sheet: &mut Sheet) {
    let session = sheet.session;
    sheet.group("panel.group.arrangement");
    if let Ok(study) = session.panel_arrangements() {
        sheet.card("panel_fewest", "card.panel_fewest", Width::Half, |card| {
            answer(card, session, study.fewest(), "panel.none_pass")
        });
        sheet.card("panel_lightest", "card.panel_lightest", Width::Half, |card| {
            answer(card, session, study.lightest(), "panel.none_at_all")
        });
        sheet.card("panel_by_count", "card.panel_by_count", Width::Half, |card| {
            let compression = session.panel_compression()?;
            let mut plot = chart(card, &study.given, ("panel.strength", Unit::Megapascal), |it| &it.strength);
            let needed = formula! { "panel.needed", "σ_req", Megapascal,
                [load = compression.factored, factor = compression.strength_factor], load / factor
            };
            let ends = [study.given.first(), study.given.last()].into_iter().flatten();
            plot.series("panel.needed", Style::Thin, Ink::Text, ends.map(|it| [it.count as f64, needed.value]));
            card.chart(plot);
            card.figures([&needed]);
            Ok(())
        });
        if let Some(best) = study.lightest() {
            sheet.card("panel_masses", "card.panel_masses", Width::Half, |card| {
                let mut plot = chart(card, &study.thinnest, ("panel.mass", Unit::KilogramPerMetre), |it| &it.mass);
                plot.mark("panel.lightest", Ink::Text, [best.count as f64, best.mass.value]);
                card.chart(plot);
                Ok(())
            });
        }
    }
    sheet.card("panel_arrangements", "card.panel_arrangements", Width::Full, |card| table(card, session));
}

fn answer(
    card: &mut Content,
    session: &Session,
    found: Option<&Arrangement<Figure>>,
    none: &'static str,
) -> Outcome<()> {
    let Some(found) = found else {
        card.note(Tone::Fail, none);
        return Ok(());
    };
    let pattern = Text::from(NAMES[found.pattern as usize]);
    card.note(Tone::Pass, text!("panel.arranged", count = found.count, pattern = pattern));
    let (profiles, b) = (of_equal_area(&session.panel()?.scantlings.map(Number::value)), found.plate.width.value);
    let mut plot = canvas(card);
    plating(&mut plot, [0.0, b * (found.count + 1) as f64], found.plate.thickness.value);
    for place in 0..found.count {
        let kind = usize::from(!found.pattern.is_tee(place));
        stiffener(&mut plot, &profiles[kind], b * (place + 1) as f64, Ink::Nth(kind), false);
    }
    card.chart(plot);
    card.figures([&found.plate.width, &found.plate.thickness, &found.mass, &found.strength]);
    Ok(())
}

fn chart(
    card: &Content,
    all: &[Arrangement<Figure>],
    axis: (&'static str, Unit),
    pick: fn(&Arrangement<Figure>) -> &Figure,
) -> Plot {
    let mut plot = card.plot(("panel.count", Unit::Count), axis);
    for (place, pattern) in Pattern::ALL.into_iter().enumerate() {
        let points = all.iter().filter(|it| it.pattern == pattern).map(|it| [it.count as f64, pick(it).value]);
        plot.series(NAMES[place], STYLES[place], Ink::Nth(place), points);
    }
    plot
}

fn table(card: &mut Content, session: &Session) -> Outcome<()> {
    let study = session.panel_arrangements()?;
    let pattern = Pattern::ALL[card.tabs("pattern", "panel.pattern", NAMES.map(Text::from))];
    let mut table = Tabulation::new([
        ("panel.count", Some(Unit::Count)),
        ("panel.spacing", Some(Unit::Millimetre)),
        ("panel.strength", Some(Unit::Megapascal)),
        ("panel.mass", Some(Unit::KilogramPerMetre)),
        ("panel.governing", None),
        ("check.margin", Some(Unit::Percent)),
        ("panel.thinnest", Some(Unit::Millimetre)),
        ("panel.least_mass", Some(Unit::KilogramPerMetre)),
    ]);
    for row in study.given.iter().filter(|it| it.pattern == pattern) {
        let Some(check) = row.governing() else { continue };
        let thinnest = study.thinnest.iter().find(|it| (it.count, it.pattern) == (row.count, pattern));
        let verdict = text!(if row.passes() { "panel.passes" } else { "panel.fails" }, check = Text::from(check.key));
        table.rows.push(vec![
            Entry::Argument(row.count as f64),
            (&row.plate.width).into(),
            (&row.strength).into(),
            (&row.mass).into(),
            verdict.into(),
            check.margin().into(),
            thinnest.map_or(Entry::Blank, |it| (&it.plate.thickness).into()),
            thinnest.map_or(Entry::Blank, |it| (&it.mass).into()),
        ]);
    }
    card.table(table);
    card.note(Tone::Plain, "panel.about_arrangements");
    Ok(())
}
