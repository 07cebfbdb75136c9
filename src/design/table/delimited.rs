//! Reads a table from text, whatever its encoding and separator.

use super::{MOST_CELLS, Rows, too_long};
use crate::design::encoding::decode;
use crate::locale::Text;

/// Adds the rows, and returns their separator.
pub(super) fn read(bytes: &[u8], rows: &mut Rows) -> Result<u8, Text> {
    let mut text = decode(bytes);
    if text.contains('\0') {
        return Err("table.not_a_table".into());
    }
    // A large file is copied only if it must be: CRLF is left to the readers below.
    if text.split('\r').skip(1).any(|after| !after.starts_with('\n')) {
        text = text.replace("\r\n", "\n").replace('\r', "\n").into();
    }
    if text.contains('؛') {
        text = text.replace('؛', ";").into();
    }
    let separator = separator(&text);
    if text.lines().any(|line| line.len() > MOST_CELLS) {
        return Err(too_long());
    }
    if separator == b' ' {
        let words = |line: &str| line.split_whitespace().map(str::to_owned).collect();
        return text.lines().zip(1..).try_for_each(|(line, number)| rows.push(number, words(line))).map(|()| separator);
    }
    let mut reader =
        csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    for record in reader.records() {
        let record = record.map_err(|_| "table.not_a_table")?;
        // A record's position is that of the empty lines before it.
        let (line, start) = record.position().map_or((0, 0), |at| (at.line() as usize, at.byte() as usize));
        let endings = text.bytes().skip(start).take_while(|byte| b"\r\n".contains(byte));
        let number = line + endings.filter(|&byte| byte == b'\n').count();
        rows.push(number, record.iter().map(|cell| cell.trim().to_owned()).collect())?;
    }
    Ok(separator)
}

/// The first of the usual separators that most lines hold. A comma comes late, since it may be a decimal comma.
fn separator(text: &str) -> u8 {
    let lines: Vec<_> = text.lines().filter(|line| !line.trim().is_empty()).take(200).collect();
    let holding = |separator: u8| {
        let holds = |line: &&&str| line.split('"').step_by(2).any(|unquoted| unquoted.contains(char::from(separator)));
        lines.iter().filter(holds).filter(|line| separator != b',' || !has_only_decimal_commas(line)).count()
    };
    let counts = [b'\t', b';', b'|', b','].map(|separator| (separator, holding(separator)));
    let most = counts.iter().map(|count| count.1).max().unwrap_or(0);
    counts.iter().find(|(_, count)| 3 * count > 2 * most && 4 * count > lines.len()).map_or(b' ', |count| count.0)
}

/// Whether a line is like `0 2,5 4,5`: several words, with any comma within a number.
fn has_only_decimal_commas(line: &str) -> bool {
    let is_decimal = |word: &str| !word.ends_with(',') && word.replace(',', ".").parse::<f64>().is_ok();
    line.split_whitespace().count() > 2 && line.split_whitespace().filter(|word| word.contains(',')).all(is_decimal)
}
