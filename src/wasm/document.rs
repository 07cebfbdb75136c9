//! Saving and opening designs, as files and as links.

use std::collections::BTreeMap;

use js_sys::Uint8Array;
use serde::Serialize;
use serde_json::Value;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::engine::Engine;
use super::{Returned, from_js, refusal, to_js};
use crate::design::{file, link, read_sound_parts};
use crate::locale::Locale;
use crate::working::Outcome;

#[derive(Serialize, Tsify)]
pub struct Opened {
    design: String,
    #[tsify(type = "Record<string, Uint8Array>")]
    files: BTreeMap<String, Bytes>,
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

fn open(document: Outcome<Value>, locale: JsValue) -> Returned {
    let refuse = refusal(from_js::<Locale>(locale)?);
    let mut document = document.and_then(sound).map_err(&refuse)?;
    let files = file::extract(&mut document).map_err(&refuse)?;
    let files = files.into_iter().map(|(name, bytes)| (name, Bytes(Uint8Array::from(bytes.as_slice())))).collect();
    to_js(&Opened { design: document.to_string(), files })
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
) -> Returned<String> {
    whole(design, engine).and_then(|document| link::pack(&document)).map_err(refusal(from_js(locale)?))
}

#[wasm_bindgen(unchecked_return_type = "Opened")]
pub fn open_file(bytes: &[u8], #[wasm_bindgen(unchecked_param_type = "Locale")] locale: JsValue) -> Returned {
    open(file::parse(bytes), locale)
}

#[wasm_bindgen(unchecked_return_type = "Opened")]
pub fn open_link(link: &str, #[wasm_bindgen(unchecked_param_type = "Locale")] locale: JsValue) -> Returned {
    open(link::unpack(link), locale)
}
