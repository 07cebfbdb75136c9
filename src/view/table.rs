//! Tables of results. The numbers in a column share their decimals, so that the points line up.

use super::{Block, Cell, Column, Content, Table};
use crate::chart::{ChartColumn, Datum, write_csv};
use crate::locale::{Locale, Text, Unit, fixed};
use crate::working::Figure;

pub enum Entry {
    Words(Text),
    /// An argument of the table, such as a heel, in its first column. A result is a `Figure`, so that it opens to its working.
    Argument(f64),
    Figure(Figure),
    Blank,
}

impl From<&Figure> for Entry {
    fn from(figure: &Figure) -> Self {
        Self::Figure(figure.clone())
    }
}

impl From<Figure> for Entry {
    fn from(figure: Figure) -> Self {
        Self::Figure(figure)
    }
}

impl From<Text> for Entry {
    fn from(words: Text) -> Self {
        Self::Words(words)
    }
}

impl Entry {
    fn value(&self) -> Option<f64> {
        match self {
            Self::Argument(value) => Some(*value),
            Self::Figure(figure) => Some(figure.value),
            Self::Words(_) | Self::Blank => None,
        }
    }
}

#[derive(Default)]
pub struct Tabulation {
    /// Each column's title, and its unit unless it holds words.
    pub columns: Vec<(Text, Option<Unit>)>,
    pub rows: Vec<Vec<Entry>>,
    /// The last row holds totals.
    pub totals: bool,
}

impl Tabulation {
    pub fn new(columns: impl IntoIterator<Item = (&'static str, Option<Unit>)>) -> Self {
        Self { columns: columns.into_iter().map(|(title, unit)| (title.into(), unit)).collect(), ..Self::default() }
    }

    /// The table in the reader's units, unrounded.
    pub fn csv(&self, locale: Locale) -> csv::Result<String> {
        let column = |(title, unit): &(Text, Option<Unit>)| ChartColumn {
            title: locale.say(title),
            unit: unit.map(|unit| locale.symbol(unit).into()),
        };
        let said = |entry: &Entry| if let Entry::Words(words) = entry { locale.say(words) } else { String::new() };
        let words: Vec<Vec<_>> = self.rows.iter().map(|row| row.iter().map(said).collect()).collect();
        let rows = self.rows.iter().zip(&words).map(|(row, words)| {
            let cells = row.iter().zip(words).zip(&self.columns);
            let cells = cells.map(|((entry, words), (_, unit))| match entry.value() {
                Some(value) => Datum::Number(locale.convert(value, unit.unwrap_or(Unit::Ratio))),
                None => Datum::Words(words),
            });
            cells.collect()
        });
        write_csv(&self.columns.iter().map(column).collect::<Vec<_>>(), rows.collect())
    }
}

impl Content<'_> {
    pub fn table(&mut self, Tabulation { columns, rows, totals }: Tabulation) {
        let locale = self.locale;
        let format = |(index, (_, unit)): (usize, &(Text, Option<Unit>))| {
            let largest =
                rows.iter().filter_map(|row| row.get(index)?.value()).fold(0.0, |most, value| value.abs().max(most));
            unit.map(|unit| (unit, locale.decimals(largest, unit)))
        };
        let formats: Vec<_> = columns.iter().enumerate().map(format).collect();
        let mut cell = |(entry, format): (&Entry, &Option<(Unit, usize)>)| {
            let text = match (entry, entry.value().zip(*format)) {
                (_, Some((value, (unit, decimals)))) => fixed(locale.convert(value, unit), decimals),
                (Entry::Figure(figure), None) => locale.quantity(figure.value, figure.unit),
                (Entry::Argument(value), None) => locale.quantity(*value, Unit::Ratio),
                (Entry::Words(words), None) => locale.say(words),
                (Entry::Blank, None) => String::new(),
            };
            Cell { text, id: if let Entry::Figure(figure) = entry { Some(self.link(figure)) } else { None } }
        };
        let rows = rows.iter().map(|row| row.iter().zip(&formats).map(&mut cell).collect()).collect();
        let column = |(title, unit): &(Text, Option<Unit>)| Column {
            title: locale.say(title),
            unit: unit.map(|unit| locale.symbol(unit)),
        };
        self.push(Block::Table { table: Table { columns: columns.iter().map(column).collect(), rows, totals } });
    }
}
