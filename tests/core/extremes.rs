//! Any design, however extreme, gives finite results or an error that names a field.

use std::fs;

use proptest::prelude::*;
use proptest::sample::Index;
use serde_json::{Value, json};

use super::cases::plimsoll;
use super::seeded;

/// The examples and the designs of the reference cases, with only two points in a study.
fn designs() -> Vec<Value> {
    let folders = ["examples", "tests/cases"].into_iter().flat_map(|folder| fs::read_dir(folder).unwrap());
    let mut paths: Vec<_> = folders.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let read = |path| {
        let file: Value = serde_json::from_slice(&fs::read(path).unwrap()).unwrap();
        let mut design = file.get("design").unwrap_or(&file).clone();
        let studies = design.get_mut("studies").and_then(Value::as_array_mut);
        studies.into_iter().flatten().for_each(|study| study["points"] = json!(2));
        file.get("refused").is_none().then_some(design)
    };
    paths.into_iter().filter_map(read).collect()
}

/// A place in a design, and the bounds of the number that belongs there, if one does.
type Place = (String, Option<[f64; 2]>);

/// Every value that the design has, and every number that its objects leave out.
fn places(schema: &Value, rule: &Value, value: &Value, pointer: String, found: &mut Vec<Place>) {
    let inner = rule["$ref"].as_str().and_then(|path| schema.pointer(&path[1..])).or(rule.pointer("/anyOf/0"));
    if let Some(rule) = inner {
        return places(schema, rule, value, pointer, found);
    }
    for (name, rule) in rule["properties"].as_object().into_iter().flatten().filter(|_| value.is_object()) {
        places(schema, rule, &value[name], format!("{pointer}/{name}"), found);
    }
    // The first few of a list stand for the rest.
    for (index, item) in value.as_array().into_iter().flatten().enumerate().take(3) {
        places(schema, &rule["items"], item, format!("{pointer}/{index}"), found);
    }
    let bounds = rule["minimum"].as_f64().zip(rule["maximum"].as_f64()).map(<[f64; 2]>::from);
    let is_fixed = matches!(pointer.as_str(), "" | "/plimsoll") || pointer.ends_with("/points");
    if !is_fixed && (bounds.is_some() || !value.is_null()) {
        found.push((pointer, bounds));
    }
}

/// Pushes one number to a bound, to zero or by a large factor, or drops one part.
fn distort(schema: &Value, design: &mut Value, place: Index, way: Index) {
    let mut found = Vec::new();
    places(schema, schema, design, String::new(), &mut found);
    let Some((pointer, bounds)) = found.get(place.index(found.len().max(1))) else { return };
    let now = design.pointer(pointer).and_then(Value::as_f64).unwrap_or(1.0);
    let pushed = bounds.and_then(|[least, most]| {
        let ways = [least, most, least, most, 0.0, 1e-300, -now, now * 10.0, now / 10.0, now * 1e3, now / 1e3];
        Some(ways.get(way.index(ways.len() + 1))?.clamp(least, most))
    });
    let (parent, name) = pointer.rsplit_once('/').unwrap();
    match (design.pointer_mut(parent).unwrap(), pushed) {
        (Value::Array(items), Some(number)) => items[name.parse::<usize>().unwrap()] = json!(number),
        (Value::Array(items), None) => _ = items.remove(name.parse().unwrap()),
        (fields, number) => fields[name] = json!(number),
    }
}

fn for_extreme_designs(cases: u32, check: impl Fn(&str)) {
    let schema: Value = serde_json::from_slice(&plimsoll(&["schema"], "").stdout).unwrap();
    let designs = designs();
    let draws = (any::<Index>(), prop::collection::vec(any::<(Index, Index)>(), 1..5));
    let outcome = seeded(cases).run(&draws, |(start, changes)| {
        let mut design = start.get(&designs).clone();
        changes.into_iter().for_each(|(place, way)| distort(&schema, &mut design, place, way));
        check(&design.to_string());
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}

/// JSON writes a number that is not finite as null.
pub fn has_null(json: &Value) -> bool {
    match json {
        Value::Array(items) => items.iter().any(has_null),
        Value::Object(fields) => fields.values().any(has_null),
        _ => json.is_null(),
    }
}

#[test]
fn results_are_finite_or_the_error_names_a_field() {
    for_extreme_designs(100, |design| match plimsoll::run(design, Default::default()) {
        Ok(results) => assert!(!has_null(&results), "{design}"),
        Err(error) => assert!(error.pointer().starts_with('/'), "{error} in {design}"),
    });
}

#[test]
fn the_cards_show_only_finite_numbers() {
    for_extreme_designs(30, |design| {
        let output = plimsoll(&["run", "-"], design);
        let [tables, complaint] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        let named = output.status.code() == Some(2) && complaint.starts_with("plimsoll: /");
        assert!(output.status.success() || named, "{complaint} in {design}");
        let mut words = tables.split(|letter: char| !letter.is_alphabetic());
        assert!(!words.any(|word| matches!(word, "NaN" | "inf")), "{tables} from {design}");
    });
}
