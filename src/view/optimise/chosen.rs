//! The design selected on the front, evaluated afresh and set beside the current one.

use super::FrontPoint;
use crate::design::Plate;
use crate::evaluate::{Session, part};
use crate::locale::{Text, Unit, text};
use crate::order::Order;
use crate::section::Item;
use crate::view::section::{draw, name};
use crate::view::{Content, Effect, Entry, Sheet, Tabulation, Tone, Width};
use crate::working::{Check, Figure, Number, Outcome, formula};

/// How many checks are listed, from the least margin up.
const BINDING: usize = 6;

/// The weight, the cost and the inertia.
pub fn measures(session: &Session) -> Outcome<[Figure; 3]> {
    let bill = session.section_bill()?;
    Ok([bill.weight(), bill.cost(), session.section_table()?.inertia.clone()])
}

/// The design with another section, given as JSON.
fn with_section(current: &Session, section: &str) -> Option<Session> {
    let mut changed = current.clone();
    changed.update(current.document_with(&serde_json::from_str(section).ok()?));
    Some(changed)
}

/// The check that a section fails by the most, as a sentence.
pub fn blocker(current: &Session, section: &str) -> Option<Text> {
    let checks = with_section(current, section)?.section_checks().ok()?;
    let worst = Check::tightest(&*checks)?;
    let (check, margin) = (Text::from(worst.key), &worst.margin());
    Some(text!("front.blocked", check = check, value = &worst.value, limit = &worst.limit, margin = margin))
}

pub fn cards(sheet: &mut Sheet, point: &FrontPoint) {
    let current = sheet.session;
    let Some(chosen) = with_section(current, &point.section) else { return };
    sheet.card("front_saving", "card.front_saving", Width::Third, |card| saving(card, current, &chosen));
    sheet.card("front_section", "card.front_section", Width::Half, |card| {
        let plot = draw(card, &chosen)?;
        card.chart(plot);
        Ok(())
    });
    sheet.card("front_binding", "card.front_binding", Width::Half, |card| binding(card, &chosen));
    sheet.card("front_scantlings", "card.front_scantlings", Width::Full, |card| scantlings(card, current, &chosen));
}

fn saving(card: &mut Content, current: &Session, chosen: &Session) -> Outcome<()> {
    let ([w_0, c_0, i_0], [w, c, i]) = (measures(current)?, measures(chosen)?);
    card.figures([&w, &c, &i]);
    if part!(current, section)? == part!(chosen, section)? {
        card.note(Tone::Pass, "front.adopted");
        return Ok(());
    }
    let w_0 = w_0.renamed("front.current_weight", "W_0");
    let c_0 = c_0.renamed("front.current_cost", "C_0");
    let i_0 = i_0.renamed("front.current_inertia", "I_0");
    let weight = formula!("front.weight_saved", "ΔW", KilogramPerMetre, [before = w_0, after = w], before - after);
    let cost = formula!("front.cost_saved", "ΔC", EuroPerMetre, [before = c_0, after = c], before - after);
    let share = |key, symbol, saved: &Figure, whole: &Figure| {
        formula!("front.weight_share", "s", Percent, [saved, whole], 100.0 * saved / whole).renamed(key, symbol)
    };
    let inertia =
        formula!("front.inertia_gained", "s_I", Percent, [before = i_0, after = i], 100.0 * (after - before) / before);
    card.heading("front.against_current");
    card.figures([
        &weight,
        &share("front.weight_share", "s_W", &weight, &w_0),
        &cost,
        &share("front.cost_share", "s_C", &cost, &c_0),
        &inertia,
    ]);
    let section = chosen.document()["section"].clone();
    card.action("front.adopt", move |_| Ok(Effect::Edit { changes: vec![("/section".into(), section.clone())] }));
    Ok(())
}

fn binding(card: &mut Content, chosen: &Session) -> Outcome<()> {
    let mut checks = chosen.section_checks()?.to_vec();
    checks.order_by(Check::margin_percent);
    card.checks(checks.iter().take(BINDING));
    chosen.collapse_caveats().into_iter().for_each(|warning| card.note(Tone::Warning, warning));
    Ok(())
}

fn stiffeners(plate: &Plate) -> Entry {
    let given = plate.stiffeners.as_ref().and_then(|it| it.count.filter(|count| *count > 0).zip(it.profile.as_ref()));
    given.map_or(Entry::Blank, |(count, profile)| Text::name(&format!("{count} × {profile}")).into())
}

fn scantlings(card: &mut Content, current: &Session, chosen: &Session) -> Outcome<()> {
    let mut table = Tabulation::new([
        ("front.plate", None),
        ("front.thickness_now", Some(Unit::Millimetre)),
        ("front.thickness_selected", Some(Unit::Millimetre)),
        ("front.stiffeners_now", None),
        ("front.stiffeners_selected", None),
    ]);
    for (index, (now, then)) in current.plates()?.iter().zip(chosen.plates()?).enumerate() {
        let t_now = Figure::typed(now.thickness_mm, &format!("/section/plates/{index}/thickness_mm"), "t_0");
        let t_then = Figure::stated("front.thickness_selected", "t", Unit::Millimetre, then.thickness_mm);
        table.rows.push(vec![
            name(current, Item::Plate(index)).into(),
            t_now.into(),
            t_then.source("source.search").into(),
            stiffeners(now),
            stiffeners(then),
        ]);
    }
    card.table(table);
    Ok(())
}
