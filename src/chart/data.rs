//! A chart's data as a table, for reading and as CSV.

use serde::Serialize;
use tsify::Tsify;

use super::ticks::{extent, label};
use super::{Axis, Chart, Ink, Point};
use crate::locale::Locale;
use crate::order::Order;

#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct ChartColumn {
    pub title: String,
    /// Absent for a column of words.
    pub unit: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct ChartTable {
    pub columns: Vec<ChartColumn>,
    pub rows: Vec<Vec<String>>,
    /// How many rows the data have, which may be more than are given.
    pub count: usize,
}

#[derive(Clone, Copy)]
pub enum Datum<'a> {
    Number(f64),
    Words(&'a str),
}

impl Axis {
    fn column(&self, title: &str) -> ChartColumn {
        ChartColumn { title: title.into(), unit: self.categories.is_empty().then(|| self.unit.clone()) }
    }

    fn datum(&self, value: f64) -> Datum<'_> {
        self.categories.get(value.round().max(0.0) as usize).map_or(Datum::Number(value), |name| Datum::Words(name))
    }
}

/// Words that no spreadsheet takes for a formula, without the marks that direct Arabic.
fn inert(words: &str) -> String {
    let words = words.replace(|letter| matches!(letter, '\u{2066}'..='\u{2069}'), "");
    let formula = words.starts_with(['\t', '\r']) || words.trim_start().starts_with(['=', '+', '-', '@']);
    if formula { format!("'{words}") } else { words }
}

impl Chart {
    fn data(&self, locale: Locale) -> (Vec<ChartColumn>, Vec<Vec<Datum<'_>>>) {
        let rising = |points: &[Point]| points.is_sorted_by(|a, b| a[0] < b[0]);
        let side_by_side = !self.to_scale && !self.series.is_empty() && self.y.categories.is_empty();
        if side_by_side && self.series.iter().all(|series| rising(&series.points)) {
            self.by_x()
        } else {
            self.by_point(locale)
        }
    }

    /// A column for each series. A series with no point at an x is blank there.
    fn by_x(&self) -> (Vec<ChartColumn>, Vec<Vec<Datum<'_>>>) {
        let mut xs: Vec<_> = self.series.iter().flat_map(|series| &series.points).map(|point| point[0]).collect();
        xs.order_by(|&x| x);
        xs.dedup();
        let row = |x: f64| {
            let values = self.series.iter().map(|series| {
                let point = series.points.get(series.points.partition_point(|point| point[0] < x));
                point.filter(|point| point[0] == x).map_or(Datum::Words(""), |point| Datum::Number(point[1]))
            });
            [self.x.datum(x)].into_iter().chain(values).collect()
        };
        let columns = self.series.iter().map(|series| self.y.column(&series.label));
        ([self.x.column(&self.x.title)].into_iter().chain(columns).collect(), xs.into_iter().map(row).collect())
    }

    /// A row for each point of the marks, the series and the shapes.
    fn by_point(&self, locale: Locale) -> (Vec<ChartColumn>, Vec<Vec<Datum<'_>>>) {
        let name = ChartColumn { title: locale.say(&"chart.item".into()), unit: None };
        let mut columns = vec![name, self.x.column(&self.x.title), self.y.column(&self.y.title)];
        columns.extend(
            self.scale.iter().map(|scale| ChartColumn { title: scale.title.clone(), unit: Some(scale.unit.clone()) }),
        );
        let marks = self.marks.iter().map(|mark| (mark.label.as_str(), mark.ink, std::slice::from_ref(&mark.at)));
        let series = self.series.iter().map(|series| (series.label.as_str(), series.ink, &series.points[..]));
        let shapes = self.shapes.iter().map(|shape| {
            (shape.tip.as_deref().or(shape.label.as_deref()).unwrap_or_default(), shape.ink, &shape.points[..])
        });
        let mut rows = vec![];
        for (name, ink, points) in marks.chain(series).chain(shapes) {
            let value = if let Ink::Value(value) = ink { Datum::Number(value) } else { Datum::Words("") };
            let row = |&[x, y]: &Point| {
                [Datum::Words(name), self.x.datum(x), self.y.datum(y), value][..columns.len()].to_vec()
            };
            rows.extend(points.iter().map(row));
        }
        (columns, rows)
    }

    /// The first rows of the data. The numbers in a column share their decimals.
    pub fn table(&self, locale: Locale, most_rows: usize) -> ChartTable {
        let (columns, rows) = self.data(locale);
        let largest = |column: usize| {
            let sizes = rows
                .iter()
                .filter_map(|row| if let Datum::Number(value) = row[column] { Some(value.abs()) } else { None });
            extent(sizes).map(|[_, most]| most).filter(|&most| most > 1e-12).unwrap_or(1.0)
        };
        let largest: Vec<_> = (0..columns.len()).map(largest).collect();
        let cell = |(datum, &largest): (&Datum, &f64)| match *datum {
            Datum::Number(value) => label(value, largest / 1e3, largest),
            Datum::Words(words) => words.to_owned(),
        };
        let shown = rows.iter().take(most_rows).map(|row| row.iter().zip(&largest).map(cell).collect());
        ChartTable { columns, rows: shown.collect(), count: rows.len() }
    }

    /// All the data, in the units shown and with a decimal point.
    pub fn csv(&self, locale: Locale) -> csv::Result<String> {
        let (columns, rows) = self.data(locale);
        write_csv(&columns, rows)
    }
}

/// Each heading carries its unit.
pub fn write_csv(columns: &[ChartColumn], rows: Vec<Vec<Datum>>) -> csv::Result<String> {
    let mut bytes = vec![];
    let mut writer = csv::Writer::from_writer(&mut bytes);
    writer.write_record(columns.iter().map(|column| match column.unit.as_deref() {
        None | Some("") => inert(&column.title),
        Some(unit) => inert(&format!("{} ({unit})", column.title)),
    }))?;
    for row in rows {
        writer.write_record(row.into_iter().map(|datum| match datum {
            // Twelve figures drop the round-off of a change of unit.
            Datum::Number(value) => format!("{:?}", format!("{value:.11e}").parse().unwrap_or(value) + 0.0),
            Datum::Words(words) => inert(words),
        }))?;
    }
    writer.flush()?;
    drop(writer);
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
