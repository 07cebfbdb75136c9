//! Reads a design, and the files that it names, from disk.

use std::collections::btree_map::Entry;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::design::file::{self, MOST_MEGABYTES};
use crate::evaluate::Session;
use crate::locale::text;
use crate::working::{Outcome, Problem};

const MOST_BYTES: u64 = MOST_MEGABYTES as u64 * 1_000_000;

/// A named file is looked for beside the design, or in the current folder if the design is standard input.
pub fn open(path: &Path) -> Outcome<Session> {
    let mut document = file::parse(&read(path, "")?)?;
    let mut files = file::extract(&mut document)?;
    for name in file::named_files(&document) {
        if let Entry::Vacant(entry) = files.entry(name) {
            let bytes = read(&path.parent().unwrap_or(Path::new(".")).join(entry.key()), "/hull/file")?;
            entry.insert(bytes);
        }
    }
    Ok(Session::new(document, files))
}

fn read(path: &Path, pointer: &str) -> Outcome<Vec<u8>> {
    let is_piped = path.as_os_str() == "-" && pointer.is_empty();
    let name = if is_piped { "Standard input".into() } else { path.display().to_string() };
    let unreadable = |error: io::Error| {
        Problem::at(pointer, text!("problem.unreadable", name = name.as_str(), reason = error.to_string()))
    };
    let too_large = Problem::at(pointer, text!("problem.file_too_large", name = name.as_str(), most = MOST_MEGABYTES));
    let (source, size): (Box<dyn Read>, u64) = if is_piped {
        (Box::new(io::stdin()), 0)
    } else {
        let file = File::open(path).map_err(unreadable)?;
        let size = file.metadata().map_err(unreadable)?.len();
        (Box::new(file), size)
    };
    if size > MOST_BYTES {
        return Err(too_large);
    }
    let mut bytes = Vec::with_capacity(size as usize);
    source.take(MOST_BYTES + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() as u64 > MOST_BYTES { Err(too_large) } else { Ok(bytes) }
}
