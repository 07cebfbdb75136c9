//! Displacement, lightship, the steel weight by each method, and the conditions proposed from them.

use crate::chart::{Ink, Style};
use crate::design::file::to_json;
use crate::evaluate::{Session, if_given};
use crate::locale::{Text, Unit, text};
use crate::view::{Content, Effect, Entry, Sheet, Tabulation, Tone, Width};
use crate::weight::lightship::Group;
use crate::weight::steel::Estimate;
use crate::working::{Outcome, Standing};

pub fn cards(sheet: &mut Sheet) {
    let session = sheet.session;
    sheet.group("group.weights");
    sheet.card("displacement", "card.displacement", Width::Half, |card| {
        let Estimate { weight, range } = session.displacement_by_dimensions()?;
        let (needed, lightship) =
            (if_given(session.displacement_by_deadweight())?, if_given(session.lightship_mass())?);
        card.figures(needed.iter().chain([&weight]).chain(range.iter().flatten()).chain(&lightship));
        Ok(())
    });
    sheet.card("lightship", "lightship.mass", Width::Half, |card| lightship(card, session));
    sheet.card("steel_chart", "card.steel_chart", Width::Half, |card| steel_chart(card, session));
    sheet.card("steel_table", "card.steel_table", Width::Half, |card| steel_table(card, session));
    session.steel_from_parent().err().iter().for_each(|problem| sheet.fault(problem));
    proposal_card(sheet);
}

fn lightship(card: &mut Content, session: &Session) -> Outcome<()> {
    let found = session.lightship()?;
    let mut table = Tabulation::new([
        ("lightship.group", None),
        ("field.conditions.items.mass_t", Some(Unit::Tonne)),
        ("lightship.kg", Some(Unit::Metre)),
        ("lightship.lcg", Some(Unit::Metre)),
    ]);
    let names = ["lightship.steel", "lightship.outfit", "lightship.machinery", "lightship.mass"];
    for (name, Group { mass, kg, lcg }) in names.into_iter().zip(found.groups.iter().chain([&found.whole])) {
        table.rows.push(vec![Text::from(name).into(), mass.into(), kg.into(), lcg.into()]);
    }
    table.totals = true;
    card.table(table);
    found.groups[0].mass.warnings.iter().for_each(|warning| card.note(Tone::Warning, warning.clone()));
    let checks = session.group_checks()?;
    if checks.iter().any(Option::is_some) {
        card.heading("lightship.checks");
        card.figures(checks.iter().flatten());
    }
    Ok(())
}

fn steel_chart(card: &mut Content, session: &Session) -> Outcome<()> {
    let mut estimates = session.steel_estimates()?;
    estimates.reverse();
    let mut plot = card.plot(("steel.weight", Unit::Tonne), ("approximate.method", Unit::Ratio));
    let name = |Estimate { weight, .. }: &Estimate| {
        card.say(if weight.warnings.is_empty() {
            weight.label()
        } else {
            text!("steel.marked", method = weight.label())
        })
    };
    plot.chart.y.categories = estimates.iter().map(name).collect();
    let rows = || estimates.iter().zip((0..).map(f64::from));
    let mut label = Some(card.say("steel.range"));
    for ([least, most], y) in rows().filter_map(|(it, y)| Some((it.range.as_ref()?, y))) {
        let corners = [(least, -0.2), (most, -0.2), (most, 0.2), (least, 0.2)].map(|(x, up)| [x.value, y + up]);
        plot.shape(Style::Shade, Ink::Nth(0), corners).label = label.take();
    }
    for (name, ink, suits) in [("steel.suits", Ink::Nth(0), true), ("steel.outside", Ink::Faint, false)] {
        let chosen = rows().filter(|(it, _)| it.weight.warnings.is_empty() == suits);
        let points: Vec<_> = chosen.map(|(it, y)| [it.weight.value, y]).collect();
        if !points.is_empty() {
            plot.series(name, Style::Dots, ink, points);
        }
    }
    card.chart(plot);
    match session.steel_from_parent() {
        Ok(Some(_)) => {}
        Ok(None) => card.note(Tone::Plain, "steel.needs_parent"),
        Err(problem) => card.note(Tone::Warning, problem.to_text()),
    }
    match session.steel_from_section() {
        Ok(weight) => card.note(Tone::Plain, text!("steel.section_factor", factor = &weight.inputs()[0].1)),
        Err(_) => card.note(Tone::Plain, "steel.needs_section"),
    }
    Ok(())
}

fn steel_table(card: &mut Content, session: &Session) -> Outcome<()> {
    let estimates = session.steel_estimates()?;
    let tonnes = ["steel.weight", "steel.least", "steel.most"].map(|title| (title, Some(Unit::Tonne)));
    let mut table =
        Tabulation::new([("approximate.method", None)].into_iter().chain(tonnes).chain([("steel.standing", None)]));
    for Estimate { weight, range } in &estimates {
        let [least, most] = range.clone().map_or([Entry::Blank, Entry::Blank], |range| range.map(Entry::from));
        let standing = match weight.standing {
            Standing::Published => "steel.published",
            Standing::Corrected => "steel.corrected",
            Standing::Reading => "steel.reading",
            Standing::Recalled => "steel.recalled",
        };
        table.rows.push(vec![weight.label().into(), weight.into(), least, most, Text::from(standing).into()]);
    }
    card.table(table);
    let mut warnings: Vec<_> = estimates.iter().flat_map(|it| it.weight.warnings.clone()).collect();
    warnings.dedup();
    warnings.into_iter().for_each(|warning| card.note(Tone::Warning, warning));
    Ok(())
}

/// Shown while the design has no conditions of its own.
pub fn proposal_card(sheet: &mut Sheet) {
    let session = sheet.session;
    if session.conditions_are_proposed() != Ok(true) {
        return;
    }
    sheet.card("proposed_conditions", "card.proposed_conditions", Width::Full, |card| {
        let mut table = Tabulation::new([
            ("field.conditions.name", None),
            ("loading.total_mass", Some(Unit::Tonne)),
            ("stability.draught", Some(Unit::Metre)),
            ("stability.trim", Some(Unit::Degree)),
            ("lightship.kg", Some(Unit::Metre)),
            ("stability.gm", Some(Unit::Metre)),
        ]);
        for (index, name) in session.condition_names()?.into_iter().enumerate() {
            let afloat = session.afloat(index)?;
            let (weight, upright) = (&afloat.weight, &afloat.upright);
            let figures = [&weight.mass, &upright.draught, &upright.trim, &weight.kg, &upright.gm];
            table.rows.push([name.into()].into_iter().chain(figures.map(Entry::from)).collect());
        }
        card.table(table);
        card.note(Tone::Plain, "proposed.about");
        card.note(Tone::Hint, "proposed.copy_hint");
        let locale = card.locale;
        card.action("proposed.adopt", move |session| {
            let conditions = session.worded_proposal(|name| locale.say(&name))?;
            Ok(Effect::Edit { changes: vec![("/conditions".into(), to_json(&conditions))] })
        });
        Ok(())
    });
}
