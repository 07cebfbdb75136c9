//! A design in the fragment of a link: `#p1.` and then, in URL-safe base64, a header and the deflated JSON.
//!
//! The header is two little-endian 32-bit numbers, the length of the deflated JSON and its CRC-32. The length tells a
//! link that was cut short from one that was altered, and marks where the link ends in a sentence.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use serde_json::Value;

use crate::locale::text;
use crate::working::{Outcome, Problem};

const MARK: &str = "p1.";
const HEADER: usize = 8;
const MOST_MEGABYTES: usize = 8;

fn refusal(key: &'static str) -> Problem {
    Problem::at("", text!(key, most = MOST_MEGABYTES))
}

/// The fragment, without its `#`.
pub fn pack(document: &Value) -> Outcome<String> {
    let json = document.to_string();
    if json.len() > MOST_MEGABYTES * 1_000_000 {
        return Err(refusal("link.too_large"));
    }
    let deflated = compress_to_vec(json.as_bytes(), 10);
    let header = [deflated.len() as u32, crc32fast::hash(&deflated)].map(u32::to_le_bytes);
    Ok(format!("{MARK}{}", URL_SAFE_NO_PAD.encode([header.as_flattened(), &deflated].concat())))
}

/// The document in a link, whatever precedes its `#`.
pub fn unpack(link: &str) -> Outcome<Value> {
    let fragment = link.trim().rsplit('#').next().unwrap_or_default();
    let code = fragment.strip_prefix(MARK).ok_or_else(|| refusal("link.no_design"))?.as_bytes();
    let decode = |digits: usize| {
        let digits = code.get(..digits).ok_or_else(|| refusal("link.cut_short"))?;
        URL_SAFE_NO_PAD.decode(digits).map_err(|_| refusal("link.damaged"))
    };
    let header = decode(12)?;
    let [length, checksum] = [0, 4].map(|at| u32::from_le_bytes([0, 1, 2, 3].map(|byte| header[at + byte])));
    if length as usize > 2 * MOST_MEGABYTES * 1_000_000 {
        return Err(refusal("link.damaged"));
    }
    let deflated = decode((4 * (HEADER + length as usize)).div_ceil(3))?.split_off(HEADER);
    if crc32fast::hash(&deflated) != checksum {
        return Err(refusal("link.damaged"));
    }
    let json = decompress_to_vec_with_limit(&deflated, MOST_MEGABYTES * 1_000_000).map_err(|error| {
        refusal(if error.status == TINFLStatus::HasMoreOutput { "link.too_large" } else { "link.damaged" })
    })?;
    super::file::parse(&json)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn document() -> Value {
        serde_json::json!({"plimsoll": 1, "name": "سفينة", "ship": {"length_m": 0.1 + 0.2}})
    }

    #[test]
    fn a_link_opens_whatever_address_it_has() {
        let link = format!("file:///somewhere/else.html#{}", pack(&document()).unwrap());
        assert_eq!(unpack(&link).unwrap(), document());
    }

    #[test]
    fn every_cut_and_every_altered_digit_is_noticed() {
        let link = pack(&document()).unwrap();
        for at in MARK.len()..link.len() {
            assert_eq!(unpack(&link[..at]).unwrap_err().cause.key, "link.cut_short");
            let other = if &link[at..=at] == "A" { "B" } else { "A" };
            assert!(unpack(&format!("{}{other}{}", &link[..at], &link[at + 1..])).is_err());
        }
    }
}
