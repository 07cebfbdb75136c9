//! Reads the values on the first visible, filled sheet of an xlsx workbook (ECMA-376, part 1, section 18.3).

use super::{MOST_CELLS, Rows, too_large, too_long, zip};
use crate::design::file::MOST_MEGABYTES;
use crate::locale::Text;

const DAMAGED: &str = "table.bad_workbook";
const MOST_SHEETS: usize = 20;
/// As in Excel, whose last column is XFD.
const MOST_COLUMNS: usize = 16_384;

pub(super) fn read(bytes: &[u8], rows: &mut Rows) -> Result<(), Text> {
    let entry = |name: &str| {
        zip::entry(bytes, &format!("xl/{}", name.trim_start_matches("/xl/"))).transpose().map(|xml| xml.map(unprefixed))
    };
    let part = |name: &str| entry(name)?.ok_or_else(|| Text::from(DAMAGED));
    let (book, relations) = (part("workbook.xml")?, part("_rels/workbook.xml.rels")?);
    let strings = entry("sharedStrings.xml")?.unwrap_or_default();
    if elements(&strings, "si").nth(MOST_CELLS).is_some() {
        return Err(too_long());
    }
    // Any number of cells may repeat one long shared string.
    let mut room = MOST_MEGABYTES * 1_000_000;
    let strings: Vec<_> = elements(&strings, "si").map(|(_, item)| words(item, "t")).collect();
    let visible = elements(&book, "sheet").filter(|(tag, _)| attribute(tag, "state").is_none_or(|it| it == "visible"));
    for (sheet, _) in visible.take(MOST_SHEETS) {
        let relation =
            elements(&relations, "Relationship").find(|it| attribute(it.0, "Id") == attribute(sheet, "r:id"));
        let sheet = part(relation.and_then(|(tag, _)| attribute(tag, "Target")).ok_or(DAMAGED)?)?;
        for ((tag, row), count) in elements(&sheet, "row").zip(1..) {
            let number = attribute(tag, "r").and_then(|number| number.parse().ok()).unwrap_or(count);
            rows.push(number, cells(row, &strings, &mut room)?)?;
        }
        if !rows.rows.is_empty() {
            break;
        }
    }
    Ok(())
}

/// Programs built on Microsoft's Open XML SDK write `<x:row>` for `<row>`.
fn unprefixed(xml: String) -> String {
    if xml.contains("<x:") { xml.replace("<x:", "<").replace("</x:", "</") } else { xml }
}

/// `room` is how many more bytes of shared strings may be copied.
fn cells(row: &str, strings: &[String], room: &mut usize) -> Result<Vec<String>, Text> {
    let mut cells = Vec::new();
    for (tag, cell) in elements(row, "c").filter(|(_, cell)| !cell.is_empty()) {
        if let Some(place) = attribute(tag, "r") {
            let letters = place.bytes().take_while(u8::is_ascii_uppercase).take(3);
            let column = letters.fold(0, |column, letter| 26 * column + usize::from(letter - b'A') + 1);
            cells.resize(column.checked_sub(1).ok_or(DAMAGED)?, String::new());
        }
        if cells.len() >= MOST_COLUMNS {
            return Err(DAMAGED.into());
        }
        let value = words(cell, "v");
        cells.push(match attribute(tag, "t") {
            Some("s") => {
                let shared = value.parse().ok().and_then(|index: usize| strings.get(index)).ok_or(DAMAGED)?;
                *room = room.checked_sub(shared.len()).ok_or_else(too_large)?;
                shared.clone()
            }
            Some("inlineStr") => words(cell, "t"),
            // A formula that was never calculated must not pass for a blank.
            _ if value.is_empty() && attribute(tag, "t") != Some("str") => words(cell, "f"),
            _ => value,
        });
    }
    Ok(cells)
}

/// The attributes and the content of each element with this name. None of those that are read can hold itself.
fn elements<'a>(mut xml: &'a str, name: &str) -> impl Iterator<Item = (&'a str, &'a str)> {
    let (opening, closing) = (format!("<{name}"), format!("</{name}>"));
    std::iter::from_fn(move || {
        loop {
            xml = xml.split_once(&opening)?.1;
            if xml.starts_with([' ', '\n', '>', '/']) {
                let (tag, rest) = xml.split_once('>')?;
                let (content, rest) = if tag.ends_with('/') { ("", rest) } else { rest.split_once(&closing)? };
                xml = rest;
                return Some((tag, content));
            }
        }
    })
}

fn attribute<'a>(tag: &'a str, name: &str) -> Option<&'a str> {
    tag.split_once(&format!(" {name}="))?.1.split(['"', '\'']).nth(1)
}

/// The text within all the elements with this name.
fn words(xml: &str, name: &str) -> String {
    let escaped: String = elements(xml, name).map(|(_, content)| content).collect();
    let mut pieces = escaped.trim().split('&');
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |mut words, piece| {
        let (entity, rest) = piece.split_once(';').unwrap_or(("amp", piece));
        let named = [("amp", '&'), ("lt", '<'), ("gt", '>'), ("quot", '"'), ("apos", '\'')];
        let (digits, radix) = entity.strip_prefix("#x").map_or((entity.trim_start_matches('#'), 10), |hex| (hex, 16));
        let numbered = u32::from_str_radix(digits, radix).ok().and_then(char::from_u32);
        words.extend(named.iter().find(|known| known.0 == entity).map(|known| known.1).or(numbered));
        words + rest
    })
}
