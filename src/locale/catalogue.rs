//! The message catalogue: every file in `messages/` maps keys to `[English, Arabic]`.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::Language;

/// Each key, its English and its Arabic, with a zero after each. `build.rs` writes it.
static JOINED: &str = include_str!(concat!(env!("OUT_DIR"), "/messages"));

static CATALOGUE: LazyLock<FxHashMap<&str, [&str; 2]>> = LazyLock::new(|| {
    let pieces: Vec<_> = JOINED.split('\0').collect();
    pieces.as_chunks().0.iter().map(|&[key, english, arabic]| (key, [english, arabic])).collect()
});

pub fn lookup(key: &str, language: Language) -> Option<&'static str> {
    CATALOGUE.get(key).map(|pair| pair[language as usize])
}

#[cfg(test)]
pub fn entries(language: Language) -> impl Iterator<Item = (&'static str, &'static str)> {
    CATALOGUE.iter().map(move |(key, pair)| (*key, pair[language as usize]))
}
