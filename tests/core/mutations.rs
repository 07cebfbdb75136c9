//! Sound files with a few bytes spoilt. Each is read, or refused at its field.

use proptest::prelude::*;
use proptest::sample::Index;
use serde_json::{Value, json};

use super::extremes::has_null;
use super::import_meshes::{barge, import, stl};
use super::import_offsets::GRID;
use super::workbook::workbook;
use super::{run, seeded};

/// What means something to one reader or another.
const WORDS: &str = "0|-|-1|9|1e38|1e308|1e-320|nan|inf|99999999999999999999|.|,|;|\t| |\n|\r|\0|\"|'|\\\n|/|#|x|+|×|٫|٧|\
                     \u{feff}|mm|1-2-3|f|v|<|>|&|&#x|</c>|<row>|ZZZZ";

fn mutate(bytes: &mut Vec<u8>, (way, at, other, byte): (Index, Index, Index, u8)) {
    let at = at.index(bytes.len() + 1);
    let (next, end) = (bytes.len().min(at + 1), bytes.len().min(at + other.index(24)));
    let word = other.get(&WORDS.split('|').collect::<Vec<_>>()).as_bytes().to_vec();
    let (span, new) = match way.index(12) {
        0 => (at..bytes.len(), vec![]),
        1 | 2 => (at..end, vec![]),
        3 => (at..at, bytes[at..end].to_vec()),
        4..=6 => (at..next, vec![byte]),
        7..=9 => (at..next, word),
        _ => (at..at, word),
    };
    bytes.splice(span, new);
}

fn survives(cases: u32, sound: &[u8], read: impl Fn(Vec<u8>) -> Result<Value, plimsoll::Error>) {
    read(sound.to_vec()).unwrap_or_else(|error| panic!("{error}"));
    let outcome = seeded(cases).run(&prop::collection::vec(any::<(Index, Index, Index, u8)>(), 1..4), |changes| {
        let mut bytes = sound.to_vec();
        changes.into_iter().for_each(|change| mutate(&mut bytes, change));
        let shown = bytes.escape_ascii().to_string();
        match read(bytes) {
            Ok(results) => assert!(!has_null(&results), "{shown}"),
            Err(error) => assert!(error.pointer().starts_with('/'), "{error} in {shown}"),
        }
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}

fn mesh(bytes: Vec<u8>) -> Result<Value, plimsoll::Error> {
    import(json!({"kind": "mesh"}), bytes)
}

fn offsets(bytes: Vec<u8>) -> Result<Value, plimsoll::Error> {
    import(json!({"kind": "offsets"}), bytes)
}

#[test]
fn stl_as_text_or_binary() {
    let facet = |face: &[[f64; 3]; 3]| {
        let corners = face.map(|[x, y, z]| format!("vertex {x} {y} {z}\n")).concat();
        format!("facet normal 0 0 0\nouter loop\n{corners}endloop\nendfacet\n")
    };
    survives(500, format!("solid\n{}endsolid\n", barge().iter().map(facet).collect::<String>()).as_bytes(), mesh);
    survives(500, &stl(&barge()), mesh);
}

#[test]
fn obj() {
    let vertices = "v 0 -5 0\nv 40 -5 0\nv 0 5 0\nv 40 5 0\nv 0 -5 6\nv 40 -5 6\nv 0 5 6\nv 40 5 6\n";
    let faces = "f 1 3 4 2\nf 1/1 2/1 6/1 5/1\nf 3 7 8 4\nf 1 5 \\\n7 3\nf 2 4 8 6\nf -4 -3 -1 -2\n";
    survives(500, format!("{vertices}{faces}").as_bytes(), mesh);
}

#[test]
fn offsets_as_a_grid_or_as_points() {
    survives(400, GRID.as_bytes(), offsets);
    survives(400, b"x (m);y (mm);z (m)\n0;2500;0\n0;2500;6,5\n10;4500;0\n10;4500;6,5\n40;0;0\n40;0;6,5", offsets);
}

/// A spoilt sheet is packed afresh, or its checksum would keep it from the reader of cells.
#[test]
fn a_workbook_or_its_sheet() {
    survives(300, include_bytes!("offsets.xlsx"), offsets);
    let sheet = r#"<row r="1"><c r="A1" t="s"><v>0</v></c><c><v>0</v></c><c r="C1"><v>6</v></c></row>
        <row><c><v>0</v></c><c t="inlineStr"><t>&#52;</t></c><c><f>2+2</f><v>4</v></c></row>
        <row><c><v>40</v></c><c><v>4</v></c><c><v>4</v></c></row>"#;
    survives(500, sheet.as_bytes(), |sheet| offsets(workbook(&sheet, "<si><t>x</t></si>")));
}

#[test]
fn the_name_of_a_profile() {
    for name in ["HP 200×10", "fb200*10", "T400x8.5+140x12", "No16a"] {
        survives(150, name.as_bytes(), |name| {
            let profile = String::from_utf8_lossy(&name);
            run(json!({"panel": {"span_mm": 2400, "spacing_mm": 700, "thickness_mm": 12, "profile": profile}}))
        });
    }
}
