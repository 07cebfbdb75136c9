//! Takes one file out of a zip archive (PKWARE's APPNOTE, section 4.3).

use miniz_oxide::inflate::decompress_to_vec_with_limit;

use super::too_large;
use crate::design::file::MOST_MEGABYTES;
use crate::locale::Text;

/// The text of the named file, if it is there and whole. One that is over the size limit is refused unread.
pub(super) fn entry(archive: &[u8], name: &str) -> Option<Result<String, Text>> {
    let slice = |at: usize, length: usize| archive.get(at..)?.get(..length);
    let field = |at, length| Some(slice(at, length)?.iter().rfold(0, |value, &byte| value << 8 | usize::from(byte)));
    let end = archive.windows(4).rposition(|mark| mark == b"PK\x05\x06")?;
    let mut at = field(end + 16, 4)?;
    while slice(at, 4)? == b"PK\x01\x02" {
        let name_length = field(at + 28, 2)?;
        if slice(at + 46, name_length)? == name.as_bytes() {
            let local = field(at + 42, 4).filter(|&local| local < archive.len())?;
            let packed = slice(local + 30 + field(local + 26, 2)? + field(local + 28, 2)?, field(at + 20, 4)?)?;
            let size = field(at + 24, 4)?;
            if size > MOST_MEGABYTES * 1_000_000 {
                return Some(Err(too_large()));
            }
            let bytes = match field(at + 10, 2)? {
                0 => packed.to_vec(),
                _ => decompress_to_vec_with_limit(packed, size + 1).ok()?,
            };
            let whole = crc32fast::hash(&bytes) as usize == field(at + 16, 4)?;
            return String::from_utf8(bytes).ok().filter(|_| whole).map(Ok);
        }
        at += 46 + name_length + field(at + 30, 2)? + field(at + 32, 2)?;
    }
    None
}
