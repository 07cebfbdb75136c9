//! The weight table of a condition that is given as items and tanks.

use super::stability::chosen_index;
use super::{Entry, Sheet, Tabulation, Tone, Width};
use crate::locale::{Text, Unit};
use crate::stability::Weight;
use crate::working::Figure;

pub fn card(sheet: &mut Sheet) {
    let session = sheet.session;
    let last = session.condition_names().map_or(0, |names| names.len().saturating_sub(1));
    let index = sheet.request.focus.get("condition").map_or(0, |&index| index as usize).min(last);
    let Ok(Some(weights)) = session.weight_table(index) else { return };
    sheet.card("weight_table", "card.weight_table", Width::Full, |card| {
        let mut table = Tabulation::new([
            ("field.conditions.items.name", None),
            ("field.conditions.items.mass_t", Some(Unit::Tonne)),
            ("field.conditions.lcg_m", Some(Unit::Metre)),
            ("field.conditions.tcg_m", Some(Unit::Metre)),
            ("field.conditions.items.vcg_m", Some(Unit::Metre)),
            ("loading.vertical_moment", Some(Unit::TonneMetre)),
            ("loading.free_surface_moment", Some(Unit::TonneMetre)),
        ]);
        let line = |name: Text, Weight { mass, lcg, tcg, kg }: &Weight, moment: Figure, slack: &Option<Figure>| {
            let slack = slack.as_ref().map_or(Entry::Blank, Entry::from);
            vec![name.into(), mass.into(), lcg.into(), tcg.into(), kg.into(), moment.into(), slack]
        };
        for row in &weights.rows {
            table.rows.push(line(row.name.clone(), &row.weight, row.vertical_moment(), &row.free_surface_moment));
        }
        let total =
            line("loading.total".into(), &weights.total, weights.vertical_moment(), &weights.free_surface_moment);
        table.rows.push(total);
        table.totals = true;
        card.table(table);
        for warning in weights.rows.iter().flat_map(|row| &row.weight.mass.warnings) {
            card.note(Tone::Warning, warning.clone());
        }
        if let Ok(afloat) = session.afloat(chosen_index(session, card)?)
            && let Some(loss) = afloat.weight.free_surface(&afloat.steps.upright)
        {
            card.figures([&loss, &afloat.upright.gm]);
        }
        Ok(())
    });
}
