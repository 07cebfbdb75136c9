//! The shell that the page calls. It converts values and computes nothing.
//!
//! A design crosses as JSON text. A function that refuses throws an `Error` whose message is for the user.

mod bench;
mod canvas;
mod chart;
mod document;
mod engine;
mod form;
mod search;

use js_sys::{Object, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

use crate::design::file::Files;
use crate::locale::Locale;
use crate::working::Problem;

type Returned<T = JsValue> = Result<T, JsError>;

fn to_js(value: &impl Serialize) -> Returned {
    Ok(value.serialize(&Serializer::new().serialize_maps_as_objects(true))?)
}

fn from_js<T: DeserializeOwned>(value: JsValue) -> Returned<T> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

fn refusal(locale: Locale) -> impl Fn(Problem) -> JsError {
    move |problem| JsError::new(&problem.describe(locale))
}

fn files_from_js(files: &Object) -> Files {
    // `Uint8Array::new` would copy an array that is one already.
    let array = |bytes: JsValue| bytes.dyn_into().unwrap_or_else(|other| Uint8Array::new(&other));
    let bytes = |name: &JsValue| js_sys::Reflect::get(files, name).ok().map(|bytes| array(bytes).to_vec());
    Object::keys(files).iter().filter_map(|name| Some((name.as_string()?, bytes(&name)?))).collect()
}
