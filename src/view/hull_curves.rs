//! The hydrostatic curves and table.

use super::{Entry, Sheet, Tabulation, Width};
use crate::chart::{Ink, Style};
use crate::hydrostatics::Hydrostatics;
use crate::locale::{Text, Unit};
use crate::order::Order;
use crate::working::Figure;

type Column = fn(&Hydrostatics) -> Option<&Figure>;

/// The curves that share an axis, under the key of its title.
const GROUPS: [(&str, &[Column]); 8] = [
    ("hydrostatics.displacement", &[|row| Some(&row.displacement_t)]),
    ("curves.transverse", &[|row| Some(&row.kb_m), |row| Some(&row.bm_m), |row| Some(&row.km_m)]),
    ("curves.longitudinal", &[|row| Some(&row.bml_m), |row| Some(&row.kml_m)]),
    ("curves.centres", &[|row| Some(&row.lcb_m), |row| Some(&row.lcf_m)]),
    ("curves.tpc", &[|row| Some(&row.tpc_t_cm)]),
    ("curves.mct", &[|row| Some(&row.mct_tm_cm)]),
    ("curves.areas", &[|row| Some(&row.waterplane_area_m2), |row| Some(&row.wetted_area_m2)]),
    (
        "curves.coefficients",
        &[
            |row| Some(&row.block_coefficient),
            |row| Some(&row.waterplane_coefficient),
            |row| Some(&row.midship_coefficient),
            |row| row.prismatic_coefficient.as_ref(),
        ],
    ),
];

/// A column's first figure, which gives its name and unit.
fn first(rows: &[Hydrostatics], column: Column) -> Option<&Figure> {
    rows.iter().find_map(column)
}

fn symbol(figure: &Figure) -> Text {
    Text::name(&figure.symbol.replace('_', ""))
}

pub fn curves_card(sheet: &mut Sheet, width: Width) {
    let session = sheet.session;
    sheet.card("hydrostatic_curves", "card.hydrostatic_curves", width, |card| {
        let mut rows = session.hydrostatic_table()?.to_vec();
        rows.order_by(|row| row.draught_m.value);
        let (title, columns) = GROUPS[card.tabs("curves", "curves.choice", GROUPS.map(|(title, _)| title.into()))];
        let unit = first(&rows, columns[0]).map_or(Unit::Ratio, |figure| figure.unit);
        let mut plot = card.plot(("curves.draught", Unit::Metre), (title, unit));
        let design = session.hydrostatics().ok();
        for (index, &column) in columns.iter().enumerate() {
            let Some(name) = first(&rows, column) else { continue };
            let point = |row: &Hydrostatics| Some([row.draught_m.value, column(row)?.value]);
            plot.series(name.label(), Style::Bold, Ink::Nth(index), rows.iter().filter_map(point));
            design.as_deref().and_then(point).into_iter().for_each(|at| plot.mark(symbol(name), Ink::Nth(index), at));
        }
        card.chart(plot);
        Ok(())
    });
}

pub fn table_card(sheet: &mut Sheet) {
    let session = sheet.session;
    sheet.card("hydrostatic_table", "card.hydrostatic_table", Width::Full, |card| {
        let rows = session.hydrostatic_table()?;
        let mut columns: Vec<Column> = vec![|row| Some(&row.draught_m)];
        columns.extend(GROUPS.iter().flat_map(|(_, columns)| columns.iter().copied()));
        columns.retain(|&column| first(&rows, column).is_some());
        let names = columns.iter().filter_map(|&column| first(&rows, column));
        let cells = |row| columns.iter().map(|column| column(row).map_or(Entry::Blank, Entry::from)).collect();
        card.table(Tabulation {
            columns: names.map(|name| (symbol(name), Some(name.unit))).collect(),
            rows: rows.iter().map(cells).collect(),
            totals: false,
        });
        Ok(())
    });
}
