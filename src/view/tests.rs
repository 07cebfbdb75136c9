//! Every step of every example, in both languages: no message is missing, and every figure opens to its working.

use std::fs;

use super::*;
use crate::design::{FieldInfo, file, schema};
use crate::locale::{Language, Locale, entries, lookup};

fn examples() -> impl Iterator<Item = Session> {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/examples")).unwrap();
    let designs =
        folder.map(|entry| entry.unwrap().path()).filter(|path| path.extension().is_some_and(|it| it == "json"));
    designs.map(|path| Session::new(file::parse(&fs::read(path).unwrap()).unwrap(), Default::default()))
}

/// A finished search whose front holds the design's own section.
fn searched(session: &Session) -> Option<Found> {
    let section = session.document().get("section")?.to_string();
    let point = serde_json::json!({"weight_kg_m": 1, "cost_eur_m": 1, "inertia_m4": 1, "section": section});
    serde_json::from_value(serde_json::json!({"state": "settled", "progress": 1, "front": [point]})).ok()
}

/// The columns that hold a number with no working. Only the first may, as the argument of its row.
fn bare_columns(view: &View) -> Vec<String> {
    let mut bare = Vec::new();
    for (card, block) in view.cards.iter().flat_map(|card| card.blocks.iter().map(move |block| (card, block))) {
        let Block::Table { table } = block else { continue };
        for (cell, column) in table.rows.iter().flat_map(|row| row.iter().zip(&table.columns).skip(1)) {
            let leads_with_digit = cell.text.trim_start_matches('−').starts_with(|it: char| it.is_ascii_digit());
            if cell.id.is_none() && leads_with_digit && (column.unit.is_some() || !cell.text.contains('×')) {
                bare.push(format!("{}: {} has no working", card.id, column.title));
            }
        }
    }
    bare
}

/// The step as it opens, and with each of its tabs chosen.
fn views(session: &Session, step: Step, locale: Locale) -> Vec<(View, Links)> {
    let request = || Request { step, locale, found: searched(session), ..Request::default() };
    let view =
        |focus: &[(String, f64)]| show(session, &Request { focus: focus.iter().cloned().collect(), ..request() });
    let mut views = vec![view(&[])];
    if step == Step::Overview && session.document()["studies"][0].is_object() {
        views.push(show(session, &Request { studies: vec![0], ..request() }));
    }
    for block in views[0].0.cards.clone().iter().flat_map(|card| &card.blocks) {
        if let Block::Tabs { focus, options, .. } = block {
            views.extend((1..options.len()).map(|option| view(&[(focus.to_string(), option as f64)])));
        }
    }
    views
}

fn missing_messages(text: &str) -> impl Iterator<Item = String> {
    text.split('⟦').skip(1).map(|rest| rest.split('⟧').next().unwrap().to_owned())
}

#[test]
fn every_figure_has_its_working_and_every_message_its_words() {
    let mut faults = std::collections::BTreeSet::new();
    let (mut figures, mut cards) = (0, std::collections::HashSet::new());
    for session in examples() {
        for (step, language) in Step::ALL.into_iter().flat_map(|step| [(step, Language::En), (step, Language::Ar)]) {
            let locale = Locale { language, ..Locale::default() };
            for (view, links) in views(&session, step, locale) {
                faults.extend(missing_messages(&format!("{view:?}")));
                faults.extend(bare_columns(&view));
                cards.extend(view.cards.iter().filter(|card| card.blocked.is_none()).map(|card| card.id.clone()));
                let mut open: Vec<_> = links.figures.iter().map(|(id, figure)| (id.clone(), figure.clone())).collect();
                let mut seen = std::collections::HashSet::new();
                while let Some((id, figure)) = open.pop() {
                    if !seen.insert((figure.key, figure.symbol, figure.inputs().len())) {
                        continue;
                    }
                    match links.working(&id, locale) {
                        Some(working) => faults.extend(missing_messages(&format!("{working:?}"))),
                        None => _ = faults.insert(format!("the notation of {} cannot be read", figure.key)),
                    }
                    let inputs = figure.inputs().iter().enumerate().filter(|(_, (_, input))| !input.symbol.is_empty());
                    open.extend(inputs.map(|(index, (_, input))| (format!("{id}>{index}"), input.clone())));
                    figures += 1;
                }
            }
        }
    }
    assert!(figures > 100, "only {figures} figures were shown");
    assert!(faults.is_empty(), "{faults:#?}");
    assert!(cards.contains("front_scantlings") && cards.contains("study_0"), "{cards:?}");
}

#[test]
fn every_source_says_where_it_holds() {
    let sources = entries(Language::En).map(|(key, _)| key).filter(|key| key.starts_with("source."));
    let silent = |key: &&str| !key.ends_with(".range") && lookup(&format!("{key}.range"), Language::En).is_none();
    assert_eq!(sources.filter(silent).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn every_field_and_choice_has_a_label() {
    fn pointers(node: &serde_json::Value, pointer: &str, found: &mut Vec<String>) {
        if let Some(path) = node["$ref"].as_str() {
            pointers(schema().pointer(&path[1..]).unwrap(), pointer, found);
        }
        node["anyOf"].as_array().into_iter().flatten().for_each(|option| pointers(option, pointer, found));
        node.get("items").into_iter().for_each(|item| pointers(item, &format!("{pointer}/0"), found));
        for (name, field) in node["properties"].as_object().into_iter().flatten() {
            found.push(format!("{pointer}/{name}"));
            pointers(field, &format!("{pointer}/{name}"), found);
        }
    }
    let mut found = Vec::new();
    pointers(schema(), "", &mut found);
    let described =
        format!("{:?}", found.iter().map(|it| FieldInfo::at(it, Locale::default()).unwrap()).collect::<Vec<_>>());
    assert_eq!(missing_messages(&described).collect::<Vec<_>>(), [""; 0]);
}
