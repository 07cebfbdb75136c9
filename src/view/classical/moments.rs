//! Steps 1 to 4: the design moments.

use crate::evaluate::Session;
use crate::locale::{Text, Unit};
use crate::view::{Content, Entry, Tabulation, Tone};
use crate::working::{Figure, Outcome};

/// A table with a column for the crest and one for the trough.
pub fn by_sea<'f>(unit: Option<Unit>, rows: impl IntoIterator<Item = (&'static str, [&'f Figure; 2])>) -> Tabulation {
    let mut table =
        Tabulation::new([("classical.quantity", None), ("classical.crest", unit), ("classical.trough", unit)]);
    let row = |(name, [crest, trough]): (&'static str, [&Figure; 2])| {
        vec![Entry::from(Text::from(name)), crest.into(), trough.into()]
    };
    table.rows = rows.into_iter().map(row).collect();
    table
}

pub fn still_water(card: &mut Content, session: &Session) -> Outcome<()> {
    let [hog, sag] = session.classical_still_water()?;
    if hog.field.is_some() {
        card.figures([&hog]);
    } else {
        card.figures([&session.classical_ship()?.weight(), &session.still_water_divisor()?, &hog, &sag]);
        card.note(Tone::Plain, "field.loads.still_water_divisor.help");
    }
    Ok(())
}

pub fn wave(card: &mut Content, session: &Session) -> Outcome<()> {
    let loads = session.classical_loads()?;
    card.figures([&loads.form_factor]);
    for (wave, level) in loads.waves.iter().zip(["classical.fatigue_level", "classical.ultimate_level"]) {
        card.heading(level);
        card.figures([&wave.height, &wave.speed]);
        let factors = ("field.classical.speed_factor", wave.speed_factor.each_ref());
        card.table(by_sea(None, [factors, ("classical.step.wave", wave.moment.each_ref())]));
    }
    card.note(Tone::Warning, "classical.wave_reading");
    Ok(())
}

pub fn slamming(card: &mut Content, session: &Session) -> Outcome<()> {
    let loads = session.classical_loads()?;
    card.figures([&loads.slamming_divisor].into_iter().chain(&loads.slamming));
    card.note(Tone::Warning, "classical.slamming_reading");
    Ok(())
}

pub fn sums(card: &mut Content, session: &Session) -> Outcome<()> {
    let (loads, rule) = (session.classical_loads()?, session.rule_ship()?);
    let (still, wave) = (rule.still_water_moments(), rule.wave_moments());
    let total = [0, 1].map(|at| {
        crate::working::formula!("classical.iacs_total", "M", KilonewtonMetre, [ms = still[at], mw = wave[at]], ms + mw)
    });
    let rows = [
        ("classical.step.still", &loads.still),
        ("classical.fatigue_level", &loads.waves[0].moment),
        ("classical.ultimate_level", &loads.waves[1].moment),
        ("classical.step.slamming", &loads.slamming),
        ("classical.fatigue_moment", &loads.fatigue),
        ("classical.ultimate_moment", &loads.ultimate),
        ("classical.iacs_still", &still),
        ("classical.iacs_wave", &wave),
        ("classical.iacs_total", &total),
    ];
    card.table(by_sea(Some(Unit::KilonewtonMetre), rows.map(|(name, pair)| (name, pair.each_ref()))));
    card.note(Tone::Warning, "classical.sums_reading");
    Ok(())
}
