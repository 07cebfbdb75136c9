//! Tells the titles and headings of a table of offsets from its numbers.

use crate::design::read_field;
use crate::design::table::{Row, length_named, split_heading};
use crate::locale::{Unit, Units};

/// The headings of x, y and z, without spaces or hyphens.
const NAMES: [&[&str]; 3] = [
    &["x", "position", "distance", "station", "المحطة"],
    &["y", "halfbreadth", "halfbeam", "offset", "نصفالعرض"],
    &["z", "height", "waterline", "wl", "الارتفاع"],
];

pub fn is_length(cell: &str) -> bool {
    read_field(unlabelled(cell), Unit::Metre, Units::Si).is_ok()
}

/// The first row of numbers that is not a title. A title such as `Length, 40, Breadth, 9` has words among its
/// numbers, and a heading below it.
pub fn first_of_body(rows: &[Row]) -> Option<usize> {
    let lengths =
        |row: &Row| -> Vec<_> { row.cells.iter().filter(|it| !it.is_empty()).map(|it| is_length(it)).collect() };
    (0..rows.len()).find(|&at| {
        let lengths = lengths(&rows[at]);
        let count = lengths.iter().filter(|&&is_length| is_length).count();
        let is_title = lengths.windows(2).any(|pair| pair == [true, false])
            && rows.get(at + 1).is_some_and(|next| !is_length(next.cell(0)));
        count >= 2 && 2 * count >= lengths.len() && !is_title
    })
}

pub fn headed_by_names(above: &[Row], first: &Row) -> bool {
    let as_wide = above.last().is_some_and(|row| row.cells.len() >= first.cells.len());
    as_wide && read_field(first.cell(0), Unit::Metre, Units::Si).is_ok()
}

/// The column whose heading best names an axis, with or without a unit.
pub fn axis_column(row: &Row, axis: usize) -> Option<usize> {
    let name_of = |cell: &String| -> String {
        split_heading(cell).0.split([' ', '-']).filter(|word| length_named(word).is_none()).collect()
    };
    NAMES[axis].iter().find_map(|name| row.cells.iter().position(|cell| name_of(cell) == *name))
}

/// The number in a heading such as `WL 0.5`, `z=0.5` or `0.5 m WL`.
pub fn unlabelled(cell: &str) -> &str {
    let number = cell.trim_start_matches(|letter: char| letter.is_alphabetic() || " =:".contains(letter));
    number.trim_end_matches("WL").trim_end_matches("wl")
}
