//! The Overview: a verdict on the whole design, then the GZ curve, the section's stresses and every check.

use super::{Content, Sheet, Tone, Width, section, stability, stability_criteria};
use crate::evaluate::Session;
use crate::locale::{Text, text};
use crate::working::{Check, Problem};

pub fn fill(sheet: &mut Sheet) {
    let session = sheet.session;
    session.waterplane_coefficient().iter().for_each(|figure| sheet.inherit(figure));
    sheet.card("verdict", "card.verdict", Width::Full, |card| {
        verdict(card, session);
        Ok(())
    });
    sheet.group("page.step.stability");
    stability::gz_card(sheet, Width::TwoThirds);
    stability::heeled_section_card(sheet, Width::Third);
    stability_criteria::criteria_card(sheet, Width::TwoThirds);
    stability_criteria::characteristics_card(sheet, Width::Third);
    super::size::proposal_card(sheet);
    sheet.group("page.step.section");
    section::drawing(sheet, Width::TwoThirds);
    if !session.section_table().is_err_and(|problem| problem.missing) {
        section::properties_card(sheet);
    }
    sheet.card("section_checks", "card.section_checks", Width::Full, |card| section::checks(card, session));
}

/// One line for each loading condition, and one for the hull girder.
fn verdict(card: &mut Content, session: &Session) {
    match session.condition_names() {
        Ok(names) => names.into_iter().enumerate().for_each(|(index, name)| condition(card, session, index, name)),
        Err(problem) => unchecked(card, "page.step.stability".into(), &problem),
    }
    let subject = Text::from("card.section_checks");
    match session.section_checks() {
        Ok(checks) => {
            summary(card, subject, &checks.iter().collect::<Vec<_>>());
            session.collapse_caveats().into_iter().for_each(|warning| card.note(Tone::Warning, warning));
            session.section_misfits().into_iter().flatten().for_each(|warning| card.note(Tone::Warning, warning));
        }
        Err(problem) => unchecked(card, subject, &problem),
    }
}

fn condition(card: &mut Content, session: &Session, index: usize, name: Text) {
    let subject = text!("overview.stability", condition = name);
    let found = match session.verdict(index) {
        Ok(found) => found,
        Err(problem) => return unchecked(card, subject, &problem),
    };
    let cause = match &*found {
        None => "criteria.gap",
        Some(verdict) if verdict.worse.curve.rest().is_none() => "criteria.capsizes",
        Some(verdict) if verdict.overwhelmed && verdict.checks().all(Check::passes) => "weather.overwhelmed",
        Some(verdict) => {
            let without_wind = || text!("overview.without_wind", subject = subject.clone());
            let subject = if verdict.worse.weather.is_some() { subject.clone() } else { without_wind() };
            return summary(card, subject, &verdict.checks().collect::<Vec<_>>());
        }
    };
    card.note(Tone::Fail, text!("overview.fails_because", subject = subject, cause = Text::from(cause)));
}

/// Whether the checks pass, and which has the least margin.
fn summary(card: &mut Content, subject: Text, checks: &[&Check]) {
    let Some(least) = Check::tightest(checks.iter().copied()) else { return };
    let (check, margin) = (Text::from(least.key), &least.margin());
    match checks.iter().filter(|check| !check.passes()).count() {
        0 => card.note(Tone::Pass, text!("overview.passes", subject = subject, check = check, margin = margin)),
        failed => card.note(
            Tone::Fail,
            text!(
                "overview.fails",
                subject = subject,
                failed = failed,
                count = checks.len(),
                check = check,
                margin = margin
            ),
        ),
    }
}

fn unchecked(card: &mut Content, subject: Text, problem: &Problem) {
    let cause = Text::name(&problem.describe(card.locale));
    let tone = if problem.missing { Tone::Plain } else { Tone::Warning };
    card.note(tone, text!("overview.unchecked", subject = subject, cause = cause));
}
