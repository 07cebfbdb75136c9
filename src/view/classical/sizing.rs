//! Steps 5 to 7: from the required modulus to plates and profiles.

use crate::classical::parent::thickened;
use crate::classical::scantlings::column_stress;
use crate::evaluate::Session;
use crate::locale::{Text, Unit, text};
use crate::view::{Content, Effect, Entry, Tabulation, Tone};
use crate::working::{Figure, Outcome, formula};

const MEMBER: (&str, Option<Unit>) = ("section.column.member", None);
const MILLIMETRES: Option<Unit> = Some(Unit::Millimetre);

pub fn modulus(card: &mut Content, session: &Session) -> Outcome<()> {
    let demand = session.classical_demand()?;
    card.figures([&demand.for_ultimate, &demand.for_fatigue, &demand.modulus, &demand.neutral_axis, &demand.inertia]);
    Ok(())
}

pub fn reduced(card: &mut Content, session: &Session) -> Outcome<()> {
    let (layout, reduced) = (session.classical_layout()?, session.classical_reduced()?);
    card.figures([&reduced.deck, &reduced.bottom, &reduced.least]);
    let mut table = Tabulation::new([MEMBER, ("classical.reduced", MILLIMETRES)]);
    for (member, thickness) in layout.members.iter().zip(&reduced.members) {
        table.rows.push(vec![Text::from(member.kind.key()).into(), thickness.into()]);
    }
    card.table(table);
    Ok(())
}

pub fn parent(card: &mut Content, session: &Session) -> Outcome<()> {
    let (added, least) = (session.classical_additions()?, session.classical_reduced()?.least.value);
    card.note(Tone::Plain, "classical.does.parent");
    card.figures(&added);
    session.section_misfits()?.into_iter().for_each(|misfit| card.note(Tone::Warning, misfit));
    if let Some(plates) = thickened(&*session.section_geometry()?, &added, session.depth()?.value, least) {
        let change =
            |&(index, thickness): &(usize, f64)| (format!("/section/plates/{index}/thickness_mm"), thickness.into());
        card.action("classical.thicken", move |_| Ok(Effect::Edit { changes: plates.iter().map(change).collect() }));
    }
    Ok(())
}

pub fn scantlings(card: &mut Content, session: &Session) -> Outcome<()> {
    let (trial, youngs_modulus) = (session.classical_trial()?, session.youngs_modulus()?);
    let mut table = Tabulation::new([
        MEMBER,
        ("classical.thickness", MILLIMETRES),
        ("classical.spacing", MILLIMETRES),
        ("classical.frames", Some(Unit::Metre)),
        ("page.profile", None),
        ("classical.column_stress", Some(Unit::Megapascal)),
        ("classical.reduced_built", MILLIMETRES),
    ]);
    for sized in &trial.scantlings {
        let beam = [&sized.thickness, &sized.spacing, &sized.span, &youngs_modulus].map(Clone::clone);
        let profile = sized.profile.map_or([Entry::Blank, Entry::Blank], |profile| {
            [Text::name(&profile.to_string()).into(), column_stress(&profile.properties(), beam).into()]
        });
        let mut row = vec![Text::from(sized.kind.key()).into()];
        row.extend([&sized.thickness, &sized.spacing, &sized.span].map(Entry::from));
        row.extend(profile.into_iter().chain([Entry::from(&sized.reduced)]));
        table.rows.push(row);
    }
    card.table(table);
    let [deck, bottom, side] = &[trial.growth.deck, trial.growth.bottom, trial.growth.side].map(|factor| {
        let k = Figure::stated("classical.growth", "k_t", Unit::Ratio, factor);
        formula!("classical.growth_share", "Δt", Percent, [k], 100.0 * (k - 1.0))
    });
    card.note(Tone::Plain, text!("classical.grown", deck = deck, bottom = bottom, side = side));
    card.checks(&trial.elastic_checks);
    Ok(())
}
