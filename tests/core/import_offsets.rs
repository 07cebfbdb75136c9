//! One table of offsets, written in each of the ways that people write it.

use serde_json::{Value, json};

use super::import_meshes::{assert_floats, assert_refused, import};
use super::number;
use super::workbook::workbook;

/// Wall-sided, with uneven stations and a pointed bow.
pub const GRID: &str = "x,0,1.5,6\n0,2.5,2.5,2.5\n10,4.5,4.5,4.5\n40,0,0,0\n";
/// By the trapezoidal rule, which is exact here.
const VOLUME: f64 = 3.0 * (10.0 * 7.0 + 30.0 * 4.5);

fn offsets(bytes: impl Into<Vec<u8>>) -> Result<Value, plimsoll::Error> {
    import(json!({"kind": "offsets"}), bytes)
}

#[track_caller]
fn assert_same_hull(bytes: impl Into<Vec<u8>>) {
    let results = offsets(bytes).unwrap_or_else(|error| panic!("{error}"));
    let moment = 3.0 * (50.0 * 5.0 + 20.0 * 20.0 / 3.0 + 135.0 * 20.0);
    assert!((number(&results, "/hydrostatics/lcb_m") - moment / VOLUME).abs() < 1e-6);
    assert_floats(Ok(results), VOLUME, "");
}

#[test]
fn the_grid_may_run_either_way_in_any_order() {
    assert_same_hull(GRID);
    assert_same_hull("z,0,10,40\n0,2.5,4.5,0\n1.5,2.5,4.5,0\n6,2.5,4.5,0");
    assert_same_hull(",6,1.5,0\n40,0,0,0\n10,4.5,4.5,4.5\n0,2.5,2.5,2.5");
    assert_same_hull("Station,x,WL 0,WL 1.5,WL 6\n0,0,2.5,2.5,2.5\n1,10,4.5,4.5,4.5\n2,40,0,0,0");
}

#[test]
fn rows_of_points_follow_their_headings() {
    assert_same_hull("0 2.5 0\n0 2.5 6\n10 4.5 0\n10 4.5 6\n40 0 0\n40 0 6");
    assert_same_hull("Z (m),X (m),Y (mm)\n6,40,0\n0,40,0\n6,10,4500\n0,10,4500\n6,0,2500\n0,0,2500");
}

#[test]
fn separators_marks_and_titles_do_not_matter() {
    for separator in [";", "\t", "  "] {
        assert_same_hull(GRID.replace(',', separator));
        assert_same_hull(GRID.replace(',', separator).replace('.', ","));
    }
    assert_same_hull(GRID.replace('\n', "\r"));
    assert_same_hull(format!("Hull 12, offsets,,\n\n{}", GRID.replace('\n', "\r\n,,,\r\n")));
    assert_same_hull(format!("Hull 12, rev. 3, 2024\n{GRID}"));
    assert_same_hull(format!("Length,40\nBreadth,9,Depth,6\n{GRID}"));
    assert_same_hull(format!("sep=;\n{}", GRID.replace(',', ";")));
}

#[test]
fn encodings_do_not_matter() {
    let marked = format!("\u{feff}{GRID}");
    assert_same_hull(marked.clone());
    assert_same_hull(marked.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    assert_same_hull(GRID.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
    assert_same_hull([b"Car\xE8ne\n", GRID.as_bytes()].concat());
    assert_same_hull([b"\xCC\xCF\xE6\xE1\n", GRID.as_bytes()].concat());
    assert_same_hull(GRID.replace("2.5", "٢٫٥"));
}

#[test]
fn a_table_may_name_its_unit() {
    let millimetres = "x,0,1500,6000\n0,2500,2500,2500\n10000,4500,4500,4500\n40000,0,0,0";
    assert_same_hull(format!("Offsets in mm\n{millimetres}"));
    assert_refused(offsets(millimetres), "/hull/scale");
    assert_refused(offsets(GRID.replace(".5,", "500,").replace("1500", "1.5")), "one unit");
    let feet = "x,0,20\n0,12-6-4,12-6-4\n100,12-6-4,12-6-4";
    assert_floats(offsets(feet), 30.48 * 2.0 * (150.5 * 0.0254) * 3.0, "0.3048");
}

#[test]
fn a_blank_or_a_dash_is_no_hull() {
    for blank in ["", "-", "–"] {
        let table = format!("x,0,1,6\n-5,{blank},{blank},{blank}\n0,{blank},5,5\n40,{blank},5,5");
        assert_floats(offsets(table), 40.0 * 10.0 * 2.0, "");
    }
}

#[test]
fn a_doubtful_table_is_refused_with_its_cause() {
    for ending in ["\n", "\r\n", "\r"] {
        let table = GRID.replace("10,4.5", "10,4.S");
        assert_refused(offsets(table.replace('\n', ending)), "Row 3, column 2");
        assert_refused(offsets(table.replace('\n', &ending.repeat(2))), "Row 5, column 2");
    }
    assert_refused(offsets(GRID.replace("10,", "n/a,")), "“n/a” is not");
    assert_refused(offsets(GRID.replace("10,4.5", "10,-4.5")), "negative");
    assert_refused(offsets(GRID.replace("40,", "10,")), "both at 10");
    assert_refused(offsets("x;0;6\n0;1,200;1,200\n40;1,200;1,200"), "thousands");
    assert_refused(offsets("x,Keel,Bilge,Deck\n0,1,2,3\n10,2,3,4\n40,1,2,3"), "named, not placed");
    assert_refused(offsets("x,Keel,1,6\n0,1,2,3\n10,3,3,4\n40,0,2,3"), "Row 1, column 2");
    let numbered: String = (0..=10).map(|station| format!("{station},4,4\n")).collect();
    assert_refused(offsets(format!("Station,0,4\n{numbered}")), "numbered");
}

#[test]
fn a_workbook_gives_the_same_hull() {
    assert_same_hull(include_bytes!("offsets.xlsx"));
    let cell = |cell: &str| format!("<x:c t=\"str\"><x:v>{cell}</x:v></x:c>");
    let row = |line: &str| format!("<x:row>{}</x:row>", line.split(',').map(cell).collect::<String>());
    assert_same_hull(workbook(GRID.lines().map(row).collect::<String>().as_bytes(), ""));
}
