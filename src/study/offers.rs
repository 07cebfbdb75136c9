//! The inputs that a study of this design could vary, and the results that it could gather.

use rustc_hash::FxHashMap;
use serde::Serialize;
use serde_json::Value;
use tsify::Tsify;

use super::reading::Found;
use crate::evaluate::Session;
use crate::locale::{Locale, Text, text};

/// A list to choose from is no use beyond this; a design file can still name any pointer.
const MOST_OFFERS: usize = 1000;

#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct Offer {
    pub pointer: String,
    pub label: String,
}

pub(super) fn may_vary(pointer: &str) -> bool {
    pointer.starts_with('/')
        && !["/plimsoll", "/studies", "/stability/heels_deg"].iter().any(|it| pointer.starts_with(it))
}

/// Visits each node with its pointer, and goes into it if `visit` returns true.
fn walk(node: &Value, pointer: &str, visit: &mut impl FnMut(&Value, &str) -> bool) {
    match node {
        _ if !visit(node, pointer) => {}
        Value::Object(fields) => {
            fields.iter().for_each(|(name, field)| walk(field, &format!("{pointer}/{name}"), visit))
        }
        Value::Array(items) => {
            items.iter().enumerate().for_each(|(at, item)| walk(item, &format!("{pointer}/{at}"), visit))
        }
        _ => {}
    }
}

/// Every number in the design, and every blank field that a result rests on.
pub fn inputs_on_offer(session: &Session, locale: Locale) -> Vec<Offer> {
    let mut pointers = Vec::new();
    walk(session.document(), "", &mut |node, pointer| {
        pointers.extend(node.is_number().then(|| pointer.to_owned()));
        pointers.len() < MOST_OFFERS
    });
    if let Ok(found) = Found::of(session, |_| true) {
        let blank = found.fields().into_iter().filter(|figure| figure.from.is_some());
        pointers.extend(blank.filter_map(|figure| figure.field.clone()));
    }
    let mut seen = rustc_hash::FxHashSet::default();
    pointers.retain(|pointer| may_vary(pointer) && seen.insert(pointer.clone()));
    offers(pointers.into_iter().map(|pointer| (Text::field(&pointer), pointer)).collect(), locale)
}

/// Every figure and curve in the results, but for the checks, which repeat them.
pub fn results_on_offer(session: &Session, locale: Locale) -> Vec<Offer> {
    let Ok(found) = Found::of(session, |_| true) else { return Vec::new() };
    let mut results = Vec::new();
    walk(&found.json, "", &mut |node, pointer| {
        let is_curve = found.figure(&node[0]).is_some();
        if is_curve && found.arguments(pointer).is_some() {
            results.push((text!("study.curve", result = found.title(pointer).0), pointer.to_owned()));
        } else if let Some(figure) = found.figure(node) {
            results.push((figure.label(), pointer.to_owned()));
        }
        !is_curve && node.get("margin_percent").is_none() && results.len() < MOST_OFFERS
    });
    offers(results, locale)
}

/// Labels are told apart by their row in a list, and failing that by their pointer.
fn offers(entries: Vec<(Text, String)>, locale: Locale) -> Vec<Offer> {
    let mut offers: Vec<_> =
        entries.iter().map(|(text, at)| Offer { pointer: at.clone(), label: locale.say(text) }).collect();
    let by_row = |(label, pointer): &(Text, String)| label.clone().in_row_of(pointer);
    let by_pointer = |(label, pointer): &(Text, String)| {
        text!("study.at_pointer", label = label.clone(), pointer = pointer.as_str())
    };
    for tell_apart in [by_row, by_pointer] {
        let mut uses = FxHashMap::<String, usize>::default();
        offers.iter().for_each(|offer| *uses.entry(offer.label.clone()).or_default() += 1);
        for (offer, entry) in offers.iter_mut().zip(&entries) {
            if uses[&offer.label] > 1 {
                offer.label = locale.say(&tell_apart(entry));
            }
        }
    }
    offers
}
