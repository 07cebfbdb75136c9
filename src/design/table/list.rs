//! Turns a table into entries for any list of the design, by matching its headings to the list's fields.

use serde_json::{Value, json};

use super::{Row, Table, size_in, split_heading};
use crate::design::FieldInfo;
use crate::design::schema::Rule;
use crate::locale::{Language, Locale, Text, Unit, text};

/// The entries that a table holds for the list at `pointer`. `columns` gives the path of each field within an entry,
/// and its title. A table without headings must have those columns in their order, and at least the `fewest`
/// first.
pub fn read_list(
    table: &Table,
    pointer: &str,
    columns: &[[String; 2]],
    fewest: usize,
    locale: Locale,
) -> Result<Vec<Value>, Text> {
    let fields: Vec<_> = columns.iter().map(|[path, title]| Field::new(pointer, path, title, locale)).collect();
    let field_under = |heading: &String| fields.iter().find(|field| field.names.contains(&split_heading(heading).0));
    let named = |row: &Row| row.cells.iter().filter_map(field_under).count();
    let titles = || columns.iter().map(|[_, title]| title.as_str()).collect::<Vec<_>>().join(", ");
    let width = table.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let mut sources = Vec::new();
    let body = match table.rows.iter().take(20).position(|row| named(row) >= fields.len().min(2)) {
        Some(at) => {
            let header = &table.rows[at];
            for (column, heading) in header.cells.iter().enumerate().filter(|(_, heading)| !heading.is_empty()) {
                let unknown = || text!("table.unknown_heading", typed = heading.as_str(), titles = titles());
                let unused =
                    |field: &&Field| sources.iter().all(|&(_, used, _): &(_, &Field, _)| used.path != field.path);
                let field = field_under(heading).filter(unused).ok_or_else(|| header.fault(column, unknown()))?;
                sources.push((column, field, field.size(heading, locale).map_err(|it| header.fault(column, it))?));
            }
            &table.rows[at + 1..]
        }
        None if (fewest..=fields.len()).contains(&width) => {
            sources.extend(
                fields[..width].iter().enumerate().map(|(at, field)| (at, field, field.unit.shown(locale.units).size)),
            );
            &table.rows[..]
        }
        None => return Err(text!("table.no_headings", titles = titles())),
    };
    let most = Rule::at(pointer).and_then(|list| list.limit("maxItems")).map_or(usize::MAX, |most| most as usize);
    if body.len() > most {
        return Err(text!("problem.too_many", count = body.len(), most = most));
    }
    let entry = |row: &Row| {
        let mut entry = json!({});
        for &(column, field, size) in sources.iter().filter(|source| !row.is_blank(source.0)) {
            let value = match field.info.as_ref().map(|info| info.kind) {
                Some("number" | "integer") if table.has_doubtful_point(row.cell(column)) => {
                    return Err(row.fault(column, text!("table.doubtful_point", typed = row.cell(column))));
                }
                Some("number" | "integer") => whole_if_so(table.number(row, column, field.unit, size)?),
                _ => field.word(row.cell(column)).into(),
            };
            *field.path.split('/').fold(&mut entry, place) = value;
        }
        Ok(entry)
    };
    if body.is_empty() { Err("table.empty".into()) } else { body.iter().map(entry).collect() }
}

fn whole_if_so(value: Option<f64>) -> Value {
    value.filter(|value| value.fract() == 0.0 && value.abs() < 1e15).map_or(value.into(), |whole| (whole as i64).into())
}

fn place<'a>(within: &'a mut Value, step: &str) -> &'a mut Value {
    let Ok(index) = step.parse::<usize>() else { return &mut within[step] };
    let mut items = within.as_array().cloned().unwrap_or_default();
    items.resize(items.len().max(index + 1), Value::Null);
    *within = items.into();
    &mut within[index]
}

struct Field<'a> {
    path: &'a str,
    unit: Unit,
    info: Option<FieldInfo>,
    /// Its name in the design file with and without the unit, its title, and its label in each language.
    names: Vec<String>,
}

impl<'a> Field<'a> {
    fn new(list: &str, path: &'a str, title: &str, locale: Locale) -> Self {
        let pointer = format!("{list}/0/{path}");
        let unit = Unit::of(&pointer);
        let stem = path.rsplit_once('_').filter(|_| unit != Unit::Ratio).map_or(path, |(stem, _)| stem);
        let labels =
            [Language::En, Language::Ar].map(|language| Locale { language, ..locale }.say(&Text::field(&pointer)));
        let names = [path, stem, title, &labels[0], &labels[1]].map(|name| split_heading(name).0).into();
        Self { path, unit, info: FieldInfo::at(&pointer, locale), names }
    }

    /// The size of a bare number under this heading: in the unit that it names, or else the one that is shown.
    fn size(&self, heading: &str, locale: Locale) -> Result<f64, Text> {
        let shown = self.unit.shown(locale.units);
        match split_heading(heading) {
            _ if self.unit == Unit::Ratio => Ok(1.0),
            (_, Some(symbol)) => size_in(self.unit, &symbol)
                .ok_or_else(|| text!("number.wrong_unit", typed = heading, unit = shown.symbol)),
            (name, None) => Ok(if name == self.names[0] { 1.0 } else { shown.size }),
        }
    }

    /// The choice that a cell names, or else its text.
    fn word(&self, cell: &'a str) -> &'a str {
        let mut choices = self.info.iter().flat_map(|info| &info.choices);
        let chosen =
            choices.find(|(value, label)| cell.eq_ignore_ascii_case(value) || cell.eq_ignore_ascii_case(label));
        chosen.map_or(cell, |choice| choice.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn masses(table: &str) -> Result<Vec<Value>, String> {
        let (locale, columns) = (Locale::default(), ["name", "mass_t"].map(|path| [path; 2].map(String::from)));
        let entries = read_list(&Table::read(table.as_bytes()).unwrap(), "/conditions/0/items", &columns, 2, locale);
        Ok(entries.map_err(|cause| locale.say(&cause))?.iter().map(|entry| entry["mass_t"].clone()).collect())
    }

    #[test]
    fn a_point_among_semicolons_is_read_only_if_another_number_settles_it() {
        assert!(masses("Cargo;4.000\nFuel;250").unwrap_err().contains("Row 1, column 2: “4.000” could have"));
        assert_eq!(masses("Cargo;4.000\nFuel;2,5").unwrap(), [json!(4000), json!(2.5)]);
        assert_eq!(masses("Cargo;4.000\nFuel;2.5").unwrap(), [json!(4), json!(2.5)]);
        assert_eq!(masses("Cargo,4.000\nFuel,250").unwrap(), [json!(4), json!(250)]);
    }
}
