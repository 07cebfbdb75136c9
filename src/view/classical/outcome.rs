//! The section that the method ends in, and the button that adopts it.

use crate::chart::{Ink, Style};
use crate::design::file::drop_nulls;
use crate::evaluate::Session;
use crate::locale::{Text, Unit, text};
use crate::view::{Content, Effect, Tone};
use crate::working::{Check, Outcome};

pub fn section(card: &mut Content, session: &Session) -> Outcome<()> {
    let (trial, locale) = (session.classical_trial()?, card.locale);
    let plates = session.classical_section(locale)?.plates.unwrap_or_default();
    let mut plot = card.drawing("section.axis_y", "section.axis_z", Unit::Metre);
    for strake in &trial.geometry.strakes {
        let name = Text::name(plates[strake.index].name.as_deref().unwrap_or_default());
        let tip = text!("classical.plate_tip", plate = name, thickness = (strake.thickness_mm, Unit::Millimetre));
        plot.shape(Style::Bold, Ink::Text, [strake.from, strake.to]).tip = Some(locale.say(&tip));
        for stiffener in strake.stiffeners() {
            let profile = stiffener.stiffening.profile;
            let ends = [0.0, profile.web[0]].map(|out| stiffener.place([0.0, out]));
            plot.shape(Style::Line, Ink::Text, ends).tip = Some(profile.to_string());
        }
    }
    card.chart(plot);
    card.figures([&trial.table.area, &trial.table.neutral_axis, &trial.table.inertia]);
    card.checks(trial.checks());
    if !trial.checks().all(Check::passes) {
        card.note(Tone::Fail, "classical.unsettled");
    }
    card.action("classical.adopt", move |session| {
        let mut section = serde_json::json!(session.classical_section(locale)?);
        drop_nulls(&mut section);
        Ok(Effect::Edit { changes: vec![("/section".to_owned(), section)] })
    });
    Ok(())
}
