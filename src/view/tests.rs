//! Every step of every example, in both languages: no message is missing, and every figure opens to its working.

use std::fs;

use super::*;
use crate::design::{FieldInfo, file, schema};
use crate::locale::{Language, Locale};

fn examples() -> impl Iterator<Item = Session> {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/examples")).unwrap();
    let designs =
        folder.map(|entry| entry.unwrap().path()).filter(|path| path.extension().is_some_and(|it| it == "json"));
    designs.map(|path| Session::new(file::parse(&fs::read(path).unwrap()).unwrap(), Default::default()))
}

/// The step as it opens, and with each of its tabs chosen.
fn views(session: &Session, step: Step, locale: Locale) -> Vec<(View, Links)> {
    let view = |focus: &[(String, f64)]| {
        show(session, &Request { step, locale, focus: focus.iter().cloned().collect(), ..Request::default() })
    };
    let mut views = vec![view(&[])];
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
    let mut figures = 0;
    for session in examples() {
        for (step, language) in Step::ALL.into_iter().flat_map(|step| [(step, Language::En), (step, Language::Ar)]) {
            let locale = Locale { language, ..Locale::default() };
            for (view, links) in views(&session, step, locale) {
                faults.extend(missing_messages(&format!("{view:?}")));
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
