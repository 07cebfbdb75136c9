//! What the forms need: words, fields and typed numbers.

use wasm_bindgen::prelude::*;

use super::{Returned, from_js, to_js};
use crate::design::{self, FieldInfo, table};
use crate::locale::{Locale, Unit, lookup, significant};
use crate::profile;

/// A message of the catalogue, with its placeholders unfilled.
#[wasm_bindgen]
pub fn message(
    key: &str,
    #[wasm_bindgen(unchecked_param_type = "Language")] language: JsValue,
) -> Returned<Option<String>> {
    Ok(lookup(key, from_js(language)?).map(String::from))
}

#[wasm_bindgen(unchecked_return_type = "FieldInfo | undefined")]
pub fn field_info(pointer: &str, #[wasm_bindgen(unchecked_param_type = "Locale")] locale: JsValue) -> Returned {
    to_js(&FieldInfo::at(pointer, from_js(locale)?))
}

/// The value to store for what was typed into a field, if it is a number.
#[wasm_bindgen]
pub fn read_field(
    typed: &str,
    pointer: &str,
    #[wasm_bindgen(unchecked_param_type = "Locale")] locale: JsValue,
) -> Returned<Option<f64>> {
    Ok(design::read_field(typed, Unit::of(pointer), from_js::<Locale>(locale)?.units).ok())
}

/// A stored value as its field shows it, to so many significant figures.
#[wasm_bindgen]
pub fn show_field(
    value: f64,
    figures: i32,
    pointer: &str,
    #[wasm_bindgen(unchecked_param_type = "Locale")] locale: JsValue,
) -> Returned<String> {
    let shown = from_js::<Locale>(locale)?.convert(value, Unit::of(pointer));
    Ok(significant(shown, figures).replace('−', "-").replace('\u{202f}', ""))
}

/// How a number such as `1,200` was read, if its comma could have meant thousands.
#[wasm_bindgen]
pub fn doubtful_reading(typed: &str) -> Option<String> {
    let number = design::plain(typed).replace(',', ".");
    (design::doubtful_mark(typed) == Some(design::DecimalMark::Comma)).then_some(number)
}

/// The entries that a table holds for the list at `pointer`, as JSON.
#[wasm_bindgen]
pub fn read_list(
    bytes: &[u8],
    pointer: &str,
    #[wasm_bindgen(unchecked_param_type = "[path: string, title: string][]")] columns: JsValue,
    fewest: usize,
    #[wasm_bindgen(unchecked_param_type = "Locale")] locale: JsValue,
) -> Returned<String> {
    let (columns, locale): (Vec<_>, Locale) = (from_js(columns)?, from_js(locale)?);
    let entries =
        table::Table::read(bytes).and_then(|table| table::read_list(&table, pointer, &columns, fewest, locale));
    Ok(serde_json::Value::from(entries.map_err(|cause| JsError::new(&locale.say(&cause)))?).to_string())
}

/// The catalogue of profiles: each name with its area.
#[wasm_bindgen(unchecked_return_type = "[name: string, area: string][]")]
pub fn profiles(#[wasm_bindgen(unchecked_param_type = "Locale")] locale: JsValue) -> Returned {
    let locale: Locale = from_js(locale)?;
    let all = profile::catalogue().into_iter().chain(profile::numbered_bulbs().map(|(_, bulb)| bulb));
    let offer =
        |it: profile::Profile| [it.to_string(), locale.quantity(it.properties::<f64>().area, Unit::SquareMillimetre)];
    to_js(&all.map(offer).collect::<Vec<_>>())
}
