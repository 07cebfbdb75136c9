//! The message catalogue is whole: each key once, in both languages, and every key that the source names.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let sources = paths.filter(|path| !path.ends_with("generated"));
    sources.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

fn catalogue() -> BTreeMap<String, [String; 2]> {
    let mut catalogue = BTreeMap::new();
    for path in files(Path::new("messages")) {
        let messages: BTreeMap<String, [String; 2]> = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
        for (key, pair) in messages {
            assert!(
                catalogue.insert(key.clone(), pair).is_none(),
                "{key} is in {} and in another file",
                path.display()
            );
        }
    }
    catalogue
}

fn placeholders(message: &str) -> BTreeSet<&str> {
    message.split('{').skip(1).map(|rest| rest.split('}').next().unwrap()).collect()
}

#[test]
fn every_message_is_in_both_languages() {
    for (key, [english, arabic]) in catalogue() {
        assert_eq!(placeholders(&english), placeholders(&arabic), "{key}");
        let words =
            english.split([' ', ',', '.']).filter(|word| word.len() > 4 && word.chars().all(char::is_lowercase));
        let translated = arabic.chars().any(|letter| ('\u{620}'..='\u{64a}').contains(&letter));
        assert!(!arabic.is_empty() && (translated || words.count() == 0), "{key} is not in Arabic");
    }
}

/// Reaches the messages of errors and warnings that no example shows.
#[test]
fn every_key_in_the_source_is_in_the_catalogue() {
    let catalogue = catalogue();
    let areas: BTreeSet<_> = catalogue.keys().filter_map(|key| key.split('.').next()).collect();
    let is_key = |word: &&str| {
        let spelt =
            word.chars().all(|letter| letter.is_ascii_lowercase() || letter.is_ascii_digit() || "._".contains(letter));
        let file = [".json", ".stl", ".obj", ".csv", ".txt", ".xlsx", ".html", ".svg", ".png", "."]
            .iter()
            .any(|it| word.ends_with(it));
        spelt && !file && word.split_once('.').is_some_and(|(area, _)| areas.contains(area))
    };
    let mut missing = BTreeSet::new();
    for path in [files(Path::new("src")), files(Path::new("www"))].concat() {
        let source = fs::read_to_string(&path).unwrap_or_default();
        let code: String = source.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
        let keys = code.split(['"', '\'']).filter(is_key);
        missing
            .extend(keys.filter(|key| !catalogue.contains_key(*key)).map(|key| format!("{key} in {}", path.display())));
    }
    assert!(missing.is_empty(), "{missing:#?}");
}
