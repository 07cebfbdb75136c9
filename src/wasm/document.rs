//! Saving and opening designs, as files and as links.

use std::collections::BTreeMap;

use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::engine::Engine;
use super::{Returned, from_js, refusal, to_js};
use crate::design::{file, link, read_sound_parts};
use crate::locale::Locale;
use crate::view::Step;
use crate::working::Outcome;

/// The member of a link's JSON that holds its `Place`.
const VIEW: &str = "view";

/// What the sender of a link was looking at.
#[derive(Serialize, Deserialize, Tsify)]
pub struct Place {
    step: Step,
    #[tsify(type = "Record<string, number>")]
    focus: BTreeMap<String, f64>,
    /// The id of the lesson that was open.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    lesson: Option<String>,
}

#[derive(Serialize, Tsify)]
pub struct Opened {
    design: String,
    #[tsify(type = "Record<string, Uint8Array>")]
    files: BTreeMap<String, Bytes>,
    place: Option<Place>,
}

#[derive(Serialize)]
#[serde(transparent)]
struct Bytes(#[serde(with = "serde_wasm_bindgen::preserve")] Uint8Array);

/// What cannot be opened again is not written, and what breaks the schema does not replace the open design.
fn sound(document: Value) -> Outcome<Value> {
    read_sound_parts(&document).1.into_iter().next().map_or(Ok(document), Err)
}

fn whole(design: &str, engine: &Engine) -> Outcome<Value> {
    let mut document = sound(file::parse(design.as_bytes())?)?;
    file::embed(&mut document, engine.files());
    Ok(document)
}

fn open(document: Outcome<Value>, place: Option<Place>, locale: JsValue) -> Returned {
    let refuse = refusal(from_js::<Locale>(locale)?);
    let mut document = document.and_then(sound).map_err(&refuse)?;
    let files = file::extract(&mut document).map_err(&refuse)?;
    let files = files.into_iter().map(|(name, bytes)| (name, Bytes(Uint8Array::from(bytes.as_slice())))).collect();
    to_js(&Opened { design: document.to_string(), files, place })
}

/// The text of a design file, with its files embedded.
#[wasm_bindgen]
pub fn save_file(
    design: &str,
    engine: &Engine,
    #[wasm_bindgen(unchecked_param_type = "Locale")] locale: JsValue,
) -> Returned<String> {
    Ok(format!("{:#}\n", whole(design, engine).map_err(refusal(from_js(locale)?))?))
}

/// The fragment of a link, without its `#`.
#[wasm_bindgen]
pub fn save_link(
    design: &str,
    engine: &Engine,
    #[wasm_bindgen(unchecked_param_type = "Locale")] locale: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Place | undefined")] place: JsValue,
) -> Returned<String> {
    let refuse = refusal(from_js(locale)?);
    let mut document = whole(design, engine).map_err(&refuse)?;
    if let Some(place) = from_js::<Option<Place>>(place)? {
        document[VIEW] = file::to_json(&place);
    }
    link::pack(&document).map_err(&refuse)
}

#[wasm_bindgen(unchecked_return_type = "Opened")]
pub fn open_file(bytes: &[u8], #[wasm_bindgen(unchecked_param_type = "Locale")] locale: JsValue) -> Returned {
    open(file::parse(bytes), None, locale)
}

#[wasm_bindgen(unchecked_return_type = "Opened")]
pub fn open_link(link: &str, #[wasm_bindgen(unchecked_param_type = "Locale")] locale: JsValue) -> Returned {
    let mut document = link::unpack(link);
    let view = document.as_mut().ok().and_then(|document| document.as_object_mut()?.shift_remove(VIEW));
    // A view that this version does not know is no reason to refuse the design.
    open(document, view.and_then(|view| serde_json::from_value(view).ok()), locale)
}
