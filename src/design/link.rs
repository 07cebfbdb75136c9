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

/// Undoes what mail and chat do to a link: percent-encoding, line breaks, quoting marks and invisible characters.
fn mend(link: &str) -> String {
    let mut bytes = Vec::with_capacity(link.len());
    for byte in link.bytes().filter(u8::is_ascii_graphic) {
        bytes.push(byte);
        // A redirector encodes the `%` again, so what is decoded may begin another escape.
        while let [.., b'%', high, low] = bytes[..]
            && let (Some(high), Some(low)) = (char::from(high).to_digit(16), char::from(low).to_digit(16))
        {
            bytes.truncate(bytes.len() - 3);
            bytes.push((16 * high + low) as u8);
        }
    }
    bytes.into_iter().filter(|byte| byte.is_ascii_graphic() && !b">\\".contains(byte)).map(char::from).collect()
}

/// The document in a link, whatever text surrounds it.
pub fn unpack(link: &str) -> Outcome<Value> {
    let link = format!("#{}", mend(link));
    let code = link.rsplit_once(&format!("#{MARK}")).ok_or_else(|| refusal("link.no_design"))?.1;
    let code = code.trim_end_matches(['.', ',', ')', '"']).as_bytes();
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
    fn a_link_survives_mail_and_chat() {
        let fragment = pack(&document()).unwrap();
        let (head, tail) = fragment.split_at(20);
        let encoded: String = fragment.bytes().map(|byte| format!("%{byte:02X}")).collect();
        for link in [
            format!("See <a.html#{head}\r\n> {tail}>. It is #1."),
            format!("a.html#{head}%0A%20\u{200b}{tail}."),
            format!("a.html%23{encoded}"),
            format!("a.html%2523{fragment}&from=mail"),
        ] {
            assert_eq!(unpack(&link).unwrap(), document(), "{link}");
        }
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
