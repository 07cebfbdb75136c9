//! Text from bytes, as editors and spreadsheets save it.

use std::borrow::Cow;

use yore::code_pages::{CP1252, CP1256};

/// UTF-8 or UTF-16, with or without a byte-order mark; else Windows-1256 or -1252.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    if let Some(text) = marked_utf16(bytes) {
        return text.into();
    }
    if let Some(rest) = bytes.strip_prefix(b"\xEF\xBB\xBF") {
        return String::from_utf8_lossy(rest);
    }
    let zeros = |parity: usize| bytes.iter().skip(parity).step_by(2).take(500).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > 4 * even + 1 => utf16(bytes, u16::from_le_bytes).into(),
        (even, odd) if even > 4 * odd + 1 => utf16(bytes, u16::from_be_bytes).into(),
        _ => match str::from_utf8(bytes) {
            Ok(text) => text.into(),
            // Arabic words are runs of high bytes, where a Western accent stands among ASCII letters.
            Err(_) if bytes.windows(3).any(|run| run.iter().all(|&byte| byte >= 0xC1)) => CP1256.decode(bytes),
            Err(_) => CP1252.decode(bytes),
        },
    }
}

/// The text, if it opens with UTF-16's byte-order mark.
pub fn marked_utf16(bytes: &[u8]) -> Option<String> {
    match bytes {
        [0xFF, 0xFE, rest @ ..] => Some(utf16(rest, u16::from_le_bytes)),
        [0xFE, 0xFF, rest @ ..] => Some(utf16(rest, u16::from_be_bytes)),
        _ => None,
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.as_chunks().0.iter().copied().map(unit);
    char::decode_utf16(units).map(|letter| letter.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}
