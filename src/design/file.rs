//! The design file: its JSON, and the files embedded in it.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use serde::Serialize;
use serde_json::Value;

use super::deflated::unpacked_size;
use crate::locale::text;
use crate::working::{Outcome, Problem};

/// The contents of the files that a design names.
pub type Files = BTreeMap<String, Vec<u8>>;

pub const MOST_MEGABYTES: usize = 200;
const MOST_LEVELS: usize = 64;
/// Several times what the longest lists of the schema hold together. A parsed value takes far more room than its text.
const MOST_VALUES: usize = 2_000_000;

pub fn parse(bytes: &[u8]) -> Outcome<Value> {
    let json = super::encoding::decode(bytes);
    within_limits(&json)?;
    serde_json::from_str(&json).map_err(|error| {
        let key = if error.is_eof() { "problem.json_cut_short" } else { "problem.not_json" };
        Problem::at("", text!(key, line = error.line(), column = error.column()))
    })
}

/// Counts levels and values without building them. Text that does not open as JSON is left for the parser to refuse.
fn within_limits(json: &str) -> Outcome<()> {
    if !json.trim_start().starts_with(['{', '[']) {
        return Ok(());
    }
    let (mut bytes, mut quoted, mut levels, mut values) = (json.bytes(), false, 0_usize, 0);
    while let Some(byte) = bytes.next() {
        match byte {
            b'"' => quoted = !quoted,
            b'\\' if quoted => _ = bytes.next(),
            _ if quoted => {}
            b'{' | b'[' => (levels, values) = (levels + 1, values + 1),
            b'}' | b']' => levels = levels.saturating_sub(1),
            b',' => values += 1,
            _ => {}
        }
        if levels > MOST_LEVELS {
            return Err(Problem::at("", text!("problem.too_deep", most = MOST_LEVELS)));
        } else if values > MOST_VALUES {
            return Err(Problem::at("", text!("problem.too_many_values", most = MOST_VALUES)));
        }
    }
    Ok(())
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
    let refusal = |key: &'static str, name: &str| Problem::at("/files", text!(key, name = name, most = MOST_MEGABYTES));
    // The files share the limit, and all are measured before any is unpacked.
    let (mut room, mut measured) = (MOST_MEGABYTES * 1_000_000, Vec::new());
    for (name, packed) in embedded {
        let deflated = packed.as_str().and_then(|packed| STANDARD.decode(packed).ok()).unwrap_or_default();
        let key = if measured.is_empty() { "problem.file_too_large" } else { "problem.files_too_large" };
        let size = unpacked_size(&deflated, room).ok_or_else(|| refusal(key, &name))?;
        room -= size;
        measured.push((name, deflated, size));
    }
    let unpack = |(name, deflated, size): (String, Vec<u8>, usize)| {
        let bytes = decompress_to_vec_with_limit(&deflated, size + 1);
        bytes.map_err(|_| refusal("problem.file_damaged", &name)).map(|bytes| (name, bytes))
    };
    measured.into_iter().map(unpack).collect()
}
