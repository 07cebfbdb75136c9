//! What each reader must do with any bytes at all. `scripts/fuzz` searches for bytes that break it.

#[path = "../tests/core/workbook.rs"]
mod workbook;

use crate::design::table::{Table, read_list};
use crate::design::{doubtful_mark, file, link, read_field, read_number, read_sound_parts};
use crate::hull::{Mesh, read_mesh, read_offsets, repair};
use crate::locale::{Language, Locale, Text, Unit, Units};
use crate::profile::Profile;

pub fn read(reader: &str, bytes: &[u8]) {
    let text = || String::from_utf8_lossy(bytes);
    match reader {
        "number" => number(&text()),
        "profile" => profile(&text()),
        "table" => table(bytes),
        "offsets" => offsets(bytes),
        "xlsx" => xlsx(bytes),
        "stl" | "obj" => mesh(bytes),
        "link" => link(&text()),
        "design" => design(bytes),
        _ => panic!("there is no reader named {reader}"),
    }
}

/// What was read. A refusal must have its words in both languages, unless the input has the mark of missing ones.
fn unless_refused<T>(outcome: Result<T, Text>) -> Option<T> {
    let worded = |cause: Text| {
        for language in [Language::En, Language::Ar] {
            let said = Locale { language, ..Locale::default() }.say(&cause);
            assert!(!said.contains('⟦') || format!("{cause:?}").contains('⟦'), "{said}");
        }
    };
    outcome.map_err(worded).ok()
}

fn number(typed: &str) {
    for unit in [Unit::Metre, Unit::Tonne, Unit::Megapascal, Unit::KilonewtonMetre] {
        assert!(unless_refused(read_field(typed, unit, Units::Imperial)).is_none_or(f64::is_finite));
    }
    let read = read_number(typed).ok();
    if let Some(plain) = typed.parse::<f64>().ok().filter(|plain| plain.is_finite()) {
        assert_eq!(read, Some(plain));
    }
    if read.is_some() && doubtful_mark(typed).is_none() {
        let swapped = typed.replace('.', "\0").replace(',', ".").replace('\0', ",");
        assert!(!typed.is_ascii() || read_number(&swapped).ok() == read);
    }
}

fn profile(typed: &str) {
    if let Some(profile) = unless_refused(typed.parse::<Profile>()) {
        assert_eq!(profile.to_string().parse(), Ok(profile));
        assert!(profile.properties::<f64>().area > 0.0);
    }
}

fn table(bytes: &[u8]) {
    let Some(table) = unless_refused(Table::read(bytes)) else { return };
    let paths = ["name", "from_m/0", "from_m/1", "thickness_mm", "stiffeners/count", "stiffeners/side"];
    let columns = paths.map(|path| [path; 2].map(String::from));
    if let Some(entries) = unless_refused(read_list(&table, "/section/plates", &columns, 4, Locale::default())) {
        assert!((1..=table.rows.len()).contains(&entries.len()));
    }
}

/// A changed archive fails its checksum, so the bytes are also packed as a sheet and, after a zero, its strings.
fn xlsx(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let (sheet, strings) = text.split_once('\0').unwrap_or((&text, ""));
    unless_refused(Table::read(bytes));
    unless_refused(Table::read(&workbook::workbook(sheet.as_bytes(), strings)));
}

fn offsets(bytes: &[u8]) {
    unless_refused(read_offsets(bytes)).inspect(|(mesh, _)| assert_closed(mesh));
}

fn mesh(bytes: &[u8]) {
    if let Ok(mut mesh) = read_mesh(bytes, &|_| ())
        && repair(&mut mesh, &|_| ()).is_ok()
    {
        assert_closed(&mesh);
    }
}

/// Each edge is walked as often one way as the other. Without that, a volume depends on where the origin is.
fn assert_closed(mesh: &Mesh) {
    assert!(mesh.vertices.iter().flat_map(|vertex| vertex.to_array()).all(f64::is_finite));
    let edges = || mesh.triangles.iter().flat_map(|&[a, b, c]| [(a, b), (b, c), (c, a)]);
    let (mut there, mut back): (Vec<_>, Vec<_>) = edges().map(|(a, b)| ((a, b), (b, a))).unzip();
    there.sort_unstable();
    back.sort_unstable();
    assert!(there == back, "the hull is open");
}

fn link(text: &str) {
    if let Some(document) = unless_refused(link::unpack(text).map_err(|problem| problem.to_text())) {
        read_sound_parts(&document);
    }
}

/// A file that opens comes back unchanged from a link, and its sound parts can be read.
fn design(bytes: &[u8]) {
    let Some(mut document) = unless_refused(file::parse(bytes).map_err(|problem| problem.to_text())) else { return };
    assert_eq!(link::pack(&document).and_then(|fragment| link::unpack(&fragment)).as_ref(), Ok(&document));
    unless_refused(file::extract(&mut document).map_err(|problem| problem.to_text()));
    for problem in read_sound_parts(&document).1 {
        unless_refused::<()>(Err(problem.cause));
    }
}

#[test]
fn every_sample_and_finding_is_read_or_refused() {
    let within = |folder| std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    for reader in within(std::path::PathBuf::from("fuzz/samples")) {
        for sample in within(reader.clone()) {
            println!("{}", sample.display());
            read(reader.file_name().unwrap().to_str().unwrap(), &std::fs::read(sample).unwrap());
        }
    }
}
