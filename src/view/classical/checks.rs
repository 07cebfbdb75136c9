//! Steps 8 to 10: the checks on the section.

use super::moments::by_sea;
use crate::evaluate::Session;
use crate::locale::{Text, Unit};
use crate::view::{Content, Entry, Tabulation, Tone};
use crate::working::Outcome;

pub fn second_approximation(card: &mut Content, session: &Session) -> Outcome<()> {
    let trial = session.classical_trial()?;
    let [crest, trough] =
        trial.buckled.each_ref().map(|left| [&left.lost_area, &left.neutral_axis, &left.inertia, &left.modulus]);
    card.table(by_sea(None, crest.into_iter().zip(trough).map(|(crest, trough)| (crest.key, [crest, trough]))));
    card.checks(trial.buckled_checks.as_flattened());
    card.note(Tone::Warning, "classical.second_reading");
    Ok(())
}

pub fn bottom(card: &mut Content, session: &Session) -> Outcome<()> {
    let trial = session.classical_trial()?;
    card.figures(&session.classical_pressures()?);
    card.checks(&trial.bottom_checks);
    for (sums, title) in trial.sums.iter().zip(["classical.girders", "classical.longitudinals"]) {
        card.heading(title);
        let stresses = sums[0].parts.iter().chain([&sums[0].total]).map(|part| (part.key, Some(Unit::Megapascal)));
        let case = ["classical.sea", "classical.place", "classical.fibre"].map(|key| (key, None));
        let mut table = Tabulation::new(case.into_iter().chain(stresses));
        for sum in sums {
            let stresses = sum.parts.iter().chain([&sum.total]).map(Entry::from);
            table.rows.push(sum.case.map(|key| Text::from(key).into()).into_iter().chain(stresses).collect());
        }
        card.table(table);
    }
    let mut groups = Tabulation::new([("classical.group", None), ("classical.group_members", None)]);
    let rows = [
        ["classical.group.hull", "classical.in_group.hull"],
        ["classical.group.girders", "classical.in_group.girders"],
        ["classical.group.longitudinals", "classical.in_group.longitudinals"],
        ["classical.group.plating", "classical.in_group.plating"],
    ];
    groups.rows = rows.map(|row| row.map(|key| Text::from(key).into()).into()).into();
    card.table(groups);
    Ok(())
}

pub fn shear(card: &mut Content, session: &Session) -> Outcome<()> {
    let trial = session.classical_trial()?;
    card.figures(&trial.shear);
    card.checks([&trial.shear_check]);
    Ok(())
}
