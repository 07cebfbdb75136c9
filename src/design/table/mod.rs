//! The one reader of tables: delimited text in any usual encoding, what a spreadsheet pastes, and xlsx workbooks.

mod delimited;
mod list;
mod workbook;
mod zip;

pub use list::read_list;

use super::file::MOST_MEGABYTES;
use super::number::{DecimalMark, doubtful_mark, evident_mark, plain, read_quantity};
use super::typed_unit::size_in;
use crate::locale::{Text, Unit, text};

const MOST_ROWS: usize = 100_000;
const MOST_CELLS: usize = 5_000_000;

/// A row that is not blank.
#[derive(Debug, Clone, PartialEq)]
pub struct Row {
    /// Its number in the file, from 1.
    pub number: usize,
    pub cells: Vec<String>,
}

impl Row {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    /// Whether a cell is empty or holds only a dash.
    pub fn is_blank(&self, column: usize) -> bool {
        plain(self.cell(column)).chars().all(|letter| letter == '-')
    }

    /// A cause, with the place of the cell that has it.
    pub fn fault(&self, column: usize, cause: Text) -> Text {
        text!("table.at", row = self.number, column = column + 1, cause = cause)
    }
}

/// The rows of a table, titles and headings included.
#[derive(Debug)]
pub struct Table {
    pub rows: Vec<Row>,
    /// The decimal mark that its numbers use, if they show it.
    mark: Option<DecimalMark>,
    /// A workbook counts as parted by commas, since it too has decimal points.
    separator: u8,
}

impl Table {
    pub fn read(bytes: &[u8]) -> Result<Self, Text> {
        if bytes.len() > MOST_MEGABYTES * 1_000_000 {
            return Err(too_large());
        }
        let mut rows = Rows::default();
        let separator = if bytes.starts_with(b"PK\x03\x04") {
            workbook::read(bytes, &mut rows).map(|()| b',')
        } else {
            delimited::read(bytes, &mut rows)
        }?;
        let rows = rows.rows;
        if rows.is_empty() {
            return Err("table.empty".into());
        }
        let data = rows.iter().filter(|row| row.cells.len() > 1);
        let mut marks = data.flat_map(|row| &row.cells).filter_map(|cell| evident_mark(cell));
        let usual = (separator == b',').then_some(DecimalMark::Point);
        let mark = marks.next().map_or(usual, |first| marks.all(|mark| mark == first).then_some(first));
        Ok(Self { rows, mark, separator })
    }

    /// Semicolons suggest a decimal comma, so `4.000` may be four thousand. A hull's size would show such a misreading,
    /// but nothing in a list would.
    fn has_doubtful_point(&self, cell: &str) -> bool {
        self.separator == b';' && self.mark.is_none() && doubtful_mark(cell) == Some(DecimalMark::Point)
    }

    /// The value of a cell in the stored `unit`, unless it is blank. A bare number is in units of `bare_size`.
    pub fn number(&self, row: &Row, column: usize, unit: Unit, bare_size: f64) -> Result<Option<f64>, Text> {
        let value = (!row.is_blank(column)).then(|| self.quantity(row.cell(column), unit, bare_size));
        value.transpose().map_err(|cause| row.fault(column, cause))
    }

    /// Reads a number with this table's decimal mark. `1,200` is refused if no other number shows what it means.
    pub fn quantity(&self, typed: &str, unit: Unit, bare_size: f64) -> Result<f64, Text> {
        if self.mark.is_none() && doubtful_mark(typed) == Some(DecimalMark::Comma) {
            return Err(text!("table.doubtful", typed = typed));
        }
        read_quantity(typed, unit, bare_size, self.mark)
    }
}

/// A heading's name in lower case, and the unit in its brackets: `Mass (kg)` is `mass` and `kg`.
pub fn split_heading(heading: &str) -> (String, Option<String>) {
    let heading = plain(heading).to_lowercase().replace('_', " ");
    let (name, unit) = heading.split_once(['(', '[', ',']).unwrap_or((&heading, ""));
    let unit = unit.trim_matches([' ', ')', ']', '-']);
    (name.trim().to_owned(), (!unit.is_empty()).then(|| unit.to_owned()))
}

/// The size in metres of the one unit of length that some words name, such as `Offsets in mm` or `x_ft`.
pub fn length_named(words: &str) -> Option<f64> {
    let words: Vec<_> =
        words.split([' ', '(', ')', '[', ']', ',', '_', ':', '-']).filter(|it| !it.is_empty()).collect();
    // "in" is a unit only as the last word, and the unit after a number belongs to that number.
    let names = |&at: &usize| {
        let follows_number = at > 0 && words[at - 1].ends_with(|letter: char| letter.is_ascii_digit());
        !follows_number && (!words[at].eq_ignore_ascii_case("in") || at + 1 == words.len())
    };
    let mut sizes = (0..words.len()).filter(names).filter_map(|at| size_in(Unit::Metre, words[at]));
    sizes.next().filter(|&first| sizes.all(|size| size == first))
}

/// Gathers rows within the limits.
#[derive(Default)]
struct Rows {
    rows: Vec<Row>,
    cells: usize,
}

impl Rows {
    fn push(&mut self, number: usize, mut cells: Vec<String>) -> Result<(), Text> {
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        self.cells += cells.len();
        if !cells.is_empty() {
            self.rows.push(Row { number, cells });
        }
        // The heading is not counted.
        if self.rows.len() > MOST_ROWS + 1 || self.cells > MOST_CELLS { Err(too_long()) } else { Ok(()) }
    }
}

fn too_large() -> Text {
    text!("table.too_large", most = MOST_MEGABYTES)
}

fn too_long() -> Text {
    text!("table.too_long", rows = MOST_ROWS, cells = MOST_CELLS)
}
