//! The message catalogue: every file in `messages/` maps keys to `[English, Arabic]`.

use std::sync::LazyLock;

use include_dir::{Dir, include_dir};
use rustc_hash::FxHashMap;

use super::Language;

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/messages");

type Messages = FxHashMap<String, [String; 2]>;

static CATALOGUE: LazyLock<Messages> = LazyLock::new(|| {
    let read =
        |bytes| serde_json::from_slice::<Messages>(bytes).expect("tests/core/messages.rs reads every message file");
    FILES.files().flat_map(|file| read(file.contents())).collect()
});

pub fn lookup(key: &str, language: Language) -> Option<&'static str> {
    CATALOGUE.get(key).map(|pair| pair[language as usize].as_str())
}

pub fn entries(language: Language) -> impl Iterator<Item = (&'static str, &'static str)> {
    CATALOGUE.iter().map(move |(key, pair)| (key.as_str(), pair[language as usize].as_str()))
}
