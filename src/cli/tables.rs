//! The cards of every step, as plain text.

use crate::evaluate::Session;
use crate::locale::Locale;
use crate::view::{Block, Shown, Table, Tone, Verdict, every_card};

pub fn print(session: &Session) -> String {
    let mut lines = Vec::new();
    for card in every_card(session, Locale::default()) {
        let body: Vec<_> = card.blocks.iter().flat_map(block).collect();
        if !body.is_empty() {
            lines.extend([card.title.clone(), "=".repeat(width(&card.title))]);
            lines.extend(body);
        }
    }
    // A name from someone else must not be able to drive the terminal.
    let visible = |letter: &char| *letter == '\n' || !letter.is_control();
    lines.join("\n").chars().filter(visible).collect()
}

fn block(block: &Block) -> Vec<String> {
    let mut lines = match block {
        Block::Note { tone: Tone::Hint, .. } => vec![],
        Block::Heading { text } | Block::Note { text, tone: Tone::Plain | Tone::Pass, .. } => vec![text.clone()],
        Block::Note { text, .. } => vec![format!("! {text}")],
        Block::Figures { figures } => align(figures.iter().map(figure).collect(), &[false, true, false]),
        Block::Checks { checks } => {
            align(checks.iter().map(verdict).collect(), &[false, true, false, true, false, true])
        }
        Block::Table { table } => columns(table),
        Block::Tabs { label, options, chosen, .. } => vec![format!("{label}: {}", options[*chosen])],
        Block::Slider { label, text, .. } => vec![format!("{label}: {text}")],
        _ => return Vec::new(),
    };
    lines.push(String::new());
    lines
}

fn figure(shown: &Shown) -> Vec<String> {
    vec![shown.label.clone(), shown.number.clone(), shown.unit.into()]
}

fn verdict(check: &Verdict) -> Vec<String> {
    let (margin, outcome) = (format!("{} %", check.margin.number), if check.passes { "pass" } else { "FAIL" });
    let cells =
        [&check.label, &check.value.number, check.relation, &check.limit.number, check.limit.unit, &margin, outcome];
    cells.map(str::to_owned).into()
}

fn columns(table: &Table) -> Vec<String> {
    let titles = table.columns.iter().map(|column| column.title.clone()).collect();
    let units = table.columns.iter().map(|column| column.unit.unwrap_or_default().to_owned()).collect();
    let rows = table.rows.iter().map(|row| row.iter().map(|cell| cell.text.clone()).collect());
    let numeric: Vec<_> = table.columns.iter().map(|column| column.unit.is_some()).collect();
    align([titles, units].into_iter().chain(rows).collect(), &numeric)
}

/// Pads each column to one width, to the right where `numeric` says so.
pub fn align(mut rows: Vec<Vec<String>>, numeric: &[bool]) -> Vec<String> {
    // A script that reads these lines wants plain minus signs, and digits without spaces among them.
    rows.iter_mut().flatten().for_each(|cell| *cell = cell.replace('\u{202f}', "").replace('−', "-"));
    let count = rows.iter().map(Vec::len).max().unwrap_or(0);
    let widest =
        |column| rows.iter().filter_map(|row| row.get(column)).map(|cell: &String| width(cell)).max().unwrap_or(0);
    let widths: Vec<_> = (0..count).map(widest).collect();
    let pad = |(column, cell): (usize, &String)| match (numeric.get(column), widths[column]) {
        (Some(true), width) => format!("{cell:>width$}"),
        (_, width) => format!("{cell:<width$}"),
    };
    rows.iter()
        .map(|row| row.iter().enumerate().map(pad).collect::<Vec<_>>().join("  ").trim_end().to_owned())
        .collect()
}

fn width(text: &str) -> usize {
    text.chars().count()
}
