//! Runs the search to its end, and prints the front.

use serde_json::json;

use super::tables::align;
use crate::evaluate::Session;
use crate::locale::{Locale, Text, Unit, text};
use crate::optimise::Candidate;
use crate::working::Outcome;

pub fn print(session: &Session, as_json: bool) -> Outcome<String> {
    session.whole_document()?;
    let mut search = session.optimiser()?;
    while search.step() {}
    if as_json {
        let point = |it: &Candidate| {
            let mut design = session.document_with(&it.section);
            crate::design::file::embed(&mut design, session.files());
            json!({"weight_kg_m": it.weight_kg_m, "cost_eur_m": it.cost_eur_m, "inertia_m4": it.inertia_m4, "design": design})
        };
        let mut results = json!({"front": search.front().iter().map(point).collect::<Vec<_>>()});
        if let Some(check) = search.blocker() {
            results["blocker"] = json!(check);
        }
        return Ok(format!("{results:#}\n"));
    }
    let say = |text: Text| Locale::default().say(&text);
    if let Some(check) = search.blocker() {
        let (name, by) = (Text::from(check.key), (-check.margin_percent(), Unit::Percent));
        return Ok(
            say(text!("search.blocked", name = name, by = by, value = &check.value, limit = &check.limit)) + "\n"
        );
    }
    let titles = ["cost.weight", "cost.cost", "section.inertia"].map(|key| say(key.into())).to_vec();
    let units = [Unit::KilogramPerMetre, Unit::EuroPerMetre, Unit::Metre4];
    let rows = search.front().iter().map(|it| {
        vec![format!("{:.0}", it.weight_kg_m), format!("{:.0}", it.cost_eur_m), format!("{:.3}", it.inertia_m4)]
    });
    let heads = [titles, units.map(|unit| Locale::default().symbol(unit).to_owned()).to_vec()];
    Ok(align(heads.into_iter().chain(rows).collect(), &[true; 3]).join("\n") + "\n")
}
