//! The weight and cost of the present section, by kind and by plate.

use crate::evaluate::Session;
use crate::locale::{Text, Unit};
use crate::section::Item;
use crate::section::cost::Bill;
use crate::view::section::name;
use crate::view::{Content, Entry, Sheet, Tabulation, Tone, Width};
use crate::working::{Figure, Outcome};

pub fn cards(sheet: &mut Sheet) {
    let session = sheet.session;
    if let Ok(rates) = session.section_rates() {
        let prices =
            [&rates.plate, &rates.stiffener, &rates.labour, &rates.welding, &rates.plating, &rates.consumables];
        prices.into_iter().for_each(|price| sheet.inherit(price));
    }
    sheet.group("cost.group");
    sheet.card("section_weight", "cost.weight", Width::Half, |card| weight(card, session));
    sheet.card("section_cost", "cost.cost", Width::Half, |card| cost(card, session));
    sheet.card("section_bill", "cost.by_plate", Width::Full, |card| by_plate(card, session));
}

fn weight(card: &mut Content, session: &Session) -> Outcome<()> {
    let (bill, geometry) = (session.section_bill()?, session.section_geometry()?);
    card.figures([&bill.plates, &bill.stiffeners, &bill.frames, &bill.weight()]);
    if session.section_rates()?.frame_web.is_none() || geometry.strakes.iter().any(|it| it.frame_spacing.is_none()) {
        card.note(Tone::Plain, "cost.no_frames");
    }
    if !geometry.flaws.is_empty() {
        card.note(Tone::Warning, "cost.flawed");
    }
    Ok(())
}

fn cost(card: &mut Content, session: &Session) -> Outcome<()> {
    let bill = session.section_bill()?;
    card.figures([&bill.steel, &bill.labour, &bill.consumables, &bill.cost()]);
    if !session.section_geometry()?.lumps.is_empty() {
        card.note(Tone::Warning, "cost.lumped");
    }
    Ok(())
}

fn by_plate(card: &mut Content, session: &Session) -> Outcome<()> {
    let (rates, geometry, whole) = (session.section_rates()?, session.section_geometry()?, session.section_bill()?);
    let columns = whole.lines().map(|line| (line.key, Some(line.unit)));
    let totals = [("cost.weight", Some(Unit::KilogramPerMetre)), ("cost.cost", Some(Unit::EuroPerMetre))];
    let mut table = Tabulation::new([("cost.plate", None)].into_iter().chain(columns).chain(totals));
    let row = |what: Text, bill: &Bill<Figure>| {
        let figures = bill.lines().into_iter().cloned().chain([bill.weight(), bill.cost()]);
        [what.into()].into_iter().chain(figures.map(Entry::from)).collect()
    };
    let plates = rates.plates(&geometry).into_iter().map(|(index, bill)| (Item::Plate(index), bill));
    let lumps = geometry.lumps.iter().map(|lump| (Item::Member(lump.index), rates.lump(lump)));
    table.rows.extend(plates.chain(lumps).map(|(item, bill)| row(name(session, item), &bill)));
    table.rows.push(row("cost.whole".into(), &whole));
    card.table(Tabulation { totals: true, ..table });
    Ok(())
}
