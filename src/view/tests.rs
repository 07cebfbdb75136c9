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

/// The notes that state a quantity with no working. A warning may state the limits of a range, and a message a constant.
fn bare_notes(view: &View) -> Vec<String> {
    // Arabic puts each quantity between isolation marks.
    let is_bare = |text: &str| {
        let isolated = text.split('\u{2066}').skip(1).filter_map(|rest| Some(rest.split_once('\u{2069}')?.0));
        let mut quantities =
            isolated.filter(|it| it.parse::<usize>().is_err()).map(|it| format!("\u{2066}{it}\u{2069}"));
        quantities.any(|quantity| entries(Language::Ar).all(|(_, message)| !message.contains(&quantity)))
    };
    let blocks = view.cards.iter().flat_map(|card| &card.blocks);
    let words = blocks.flat_map(|block| match block {
        Block::Note { tone: Tone::Warning, .. } => vec![],
        Block::Note { text, pieces, .. } if pieces.is_empty() => vec![text],
        Block::Note { pieces, .. } => pieces.iter().filter(|it| it.id.is_none()).map(|it| &it.text).collect(),
        _ => vec![],
    });
    words.filter(|text| is_bare(text)).map(|text| format!("a quantity has no working in: {text}")).collect()
}

/// Each card that is only a chart, and the card of the same step in which its values open to their working.
const WORKED_IN: [(&str, &str); 18] = [
    ("body_plan", "hydrostatics"),
    ("collapse_sequence", "section_collapse"),
    ("dynamic_levers", "gz_table"),
    ("front", "front_saving"),
    ("front_section", "front_binding"),
    ("hull_profile", "hydrostatics"),
    ("hydrostatic_curves", "hydrostatic_table"),
    ("panel_curves", "panel_strength"),
    ("panel_masses", "panel_arrangements"),
    ("panel_source", "panel_drawing"),
    ("paths", "classical_route"),
    ("regression", "regression_errors"),
    ("section_buckling", "buckling_member"),
    ("section_drawing", "section_checks"),
    ("shear_flow", "shear_figures"),
    ("steel_chart", "steel_table"),
    ("stiffener_gains", "stiffener_table"),
    ("stiffener_moments", "stiffener_table"),
];

fn bare_charts(view: &View) -> Vec<String> {
    let is_worked = |card: &Card| {
        card.blocks.iter().any(|it| matches!(it, Block::Figures { .. } | Block::Checks { .. } | Block::Table { .. }))
    };
    let is_worked_beside = |card: &Card| {
        let mut beside = view.cards.iter().filter(|other| WORKED_IN.contains(&(&card.id, &other.id)));
        beside.any(|other| other.blocked.is_some() || is_worked(other))
    };
    let charts = view.cards.iter().filter(|card| card.blocks.iter().any(|it| matches!(it, Block::Chart { .. })));
    let bare = charts.filter(|card| !is_worked(card) && !is_worked_beside(card));
    bare.map(|card| format!("{}: the chart has no working", card.id)).collect()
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
                faults.extend([bare_columns, bare_notes, bare_charts].iter().flat_map(|find| find(&view)));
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
fn a_chart_does_not_label_what_an_exercise_hides() {
    let mut design = file::parse(include_bytes!("../../examples/general-cargo.json")).unwrap();
    let request = Request { step: Step::Section, only: vec!["shear_flow".into()], ..Request::default() };
    let drawn = |design: &serde_json::Value| {
        format!("{:?}", show(&Session::new(design.clone(), Default::default()), &request).0.cards)
    };
    assert!(drawn(&design).contains("Largest, 73.452 MPa"));
    design["exercise"] = serde_json::json!({"results": [{"step": "section", "figure": "shear_figures/shear.stress"}]});
    assert!(drawn(&design).contains("Largest, ? MPa"));
}

#[test]
fn hiding_a_single_digit_leaves_the_points_of_a_chart_alone() {
    let design = file::parse(include_bytes!("../../examples/general-cargo.json")).unwrap();
    let (mut view, mut links) = show(&Session::new(design, Default::default()), &Request::default());
    let chart = |view: &View| {
        let mut blocks = view.cards.iter().flat_map(|card| &card.blocks);
        blocks.find_map(|block| if let Block::Chart { chart } = block { Some(chart.clone()) } else { None }).unwrap()
    };
    let before = chart(&view);
    let hidden = [7.0, 30.0].map(|count| crate::working::Figure::stated("", "n", crate::locale::Unit::Count, count));
    conceal::conceal(&mut view, &mut links, hidden.into(), Default::default());
    assert_eq!(chart(&view).series, before.series);
    assert_eq!(chart(&view).shapes[1].label.as_deref(), Some("Area to ?°"));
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
