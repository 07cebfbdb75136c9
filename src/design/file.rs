//! The design file: its JSON, and the files embedded in it.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use serde::Serialize;
use serde_json::Value;

use crate::locale::text;
use crate::working::{Outcome, Problem};

/// The contents of the files that a design names.
pub type Files = BTreeMap<String, Vec<u8>>;

pub const MOST_MEGABYTES: usize = 200;

pub fn parse(bytes: &[u8]) -> Outcome<Value> {
    let json = super::encoding::decode(bytes);
    serde_json::from_str(&json).map_err(|error| {
        let key = if error.is_eof() { "problem.json_cut_short" } else { "problem.not_json" };
        Problem::at("", text!(key, line = error.line(), column = error.column()))
    })
}

/// A design or a part of one as JSON, without the fields that it leaves out.
pub fn to_json(part: &impl Serialize) -> Value {
    let mut json = serde_json::to_value(part).unwrap_or_default();
    drop_nulls(&mut json);
    json
}

pub fn drop_nulls(json: &mut Value) {
    match json {
        Value::Object(fields) => {
            fields.retain(|_, field| !field.is_null());
            fields.values_mut().for_each(drop_nulls);
        }
        Value::Array(items) => items.iter_mut().for_each(drop_nulls),
        _ => {}
    }
}

/// The names of the files that a document reads.
pub fn named_files(document: &Value) -> Vec<String> {
    document.pointer("/hull/file").and_then(Value::as_str).map(str::to_owned).into_iter().collect()
}

/// Embeds those of `files` that the document names.
pub fn embed(document: &mut Value, files: &Files) {
    for name in named_files(document) {
        if let Some(bytes) = files.get(&name) {
            document["files"][name] = STANDARD.encode(compress_to_vec(bytes, 6)).into();
        }
    }
}

/// Takes the embedded files out of a document.
pub fn extract(document: &mut Value) -> Outcome<Files> {
    let embedded = document.as_object_mut().and_then(|parts| parts.shift_remove("files")).unwrap_or_default();
    let embedded = match embedded {
        Value::Null => return Ok(Files::new()),
        Value::Object(embedded) => embedded,
        _ => return Err(Problem::at("/files", "problem.wants.object")),
    };
    let unpack = |(name, packed): (String, Value)| {
        let refusal =
            |key: &'static str| Problem::at("/files", text!(key, name = name.as_str(), most = MOST_MEGABYTES));
        let deflated = packed.as_str().and_then(|packed| STANDARD.decode(packed).ok());
        match decompress_to_vec_with_limit(&deflated.unwrap_or_default(), MOST_MEGABYTES * 1_000_000) {
            Ok(bytes) => Ok((name, bytes)),
            Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(refusal("problem.file_too_large")),
            Err(_) => Err(refusal("problem.file_damaged")),
        }
    };
    embedded.into_iter().map(unpack).collect()
}
