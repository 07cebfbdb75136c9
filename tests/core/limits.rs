//! Each limit is refused with its figure. On Linux the command line is given too little memory to do it late.

use std::fs::{self, File};
use std::path::PathBuf;
use std::process::Command;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use miniz_oxide::deflate::core::{CompressorOxide, TDEFLFlush, compress, create_comp_flags_from_zip_params};
use serde_json::{Value, json};

use super::workbook::workbook;

/// A design file with a hull file beside it.
struct Folder(PathBuf);

impl Folder {
    fn new(name: &str) -> Self {
        let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(format!("limits-{name}"));
        fs::create_dir_all(&path).unwrap();
        Self(path)
    }

    #[track_caller]
    fn refuses(&self, design: impl ToString, megabytes: usize, words: &str) {
        let (path, program) = (self.0.join("design.json"), env!("CARGO_BIN_EXE_plimsoll"));
        fs::write(&path, design.to_string()).unwrap();
        let mut command = Command::new(if cfg!(target_os = "linux") { "sh" } else { program });
        if cfg!(target_os = "linux") {
            command.args(["-c", &format!("ulimit -v {}; exec \"$0\" \"$@\"", 1000 * megabytes), program]);
        }
        let output = command.arg("run").arg(path).output().unwrap();
        let complaint = String::from_utf8_lossy(&output.stderr).replace('\u{202f}', "");
        assert!(output.status.code() == Some(2) && complaint.contains(words), "{complaint}");
    }

    #[track_caller]
    fn refuses_hull(&self, kind: &str, bytes: impl AsRef<[u8]>, megabytes: usize, words: &str) {
        fs::write(self.0.join("hull"), bytes).unwrap();
        self.refuses(hull(kind), megabytes, words);
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        fs::remove_dir_all(&self.0).ok();
    }
}

/// Megabytes: half of what the largest file would fill.
const LITTLE: usize = 100;

fn hull(kind: &str) -> Value {
    json!({"plimsoll": 1, "ship": {"draught_m": 3}, "hull": {"kind": kind, "file": "hull"}})
}

/// So many megabytes of zeros, as a design embeds them: one deflated megabyte repeated, and an empty last block.
fn zeros(megabytes: usize) -> String {
    let (mut packer, mut block) = (CompressorOxide::new(create_comp_flags_from_zip_params(6, -15, 0)), [0; 5000]);
    let (_, _, length) = compress(&mut packer, &vec![0; 1_000_000], &mut block, TDEFLFlush::Full);
    STANDARD.encode([block[..length].repeat(megabytes), vec![3, 0]].concat())
}

#[test]
fn triangles() {
    let (folder, words) = (Folder::new("triangles"), "2000001 triangles, and the limit is 2000000");
    folder.refuses_hull("mesh", [&[0; 80][..], &2_000_001_u32.to_le_bytes()].concat(), LITTLE, words);
    let faces = format!("f{}\n", " 1 2 3".repeat(334)).repeat(2000);
    folder.refuses_hull("mesh", format!("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n{faces}"), LITTLE, words);
}

#[test]
fn the_size_of_a_file() {
    let folder = Folder::new("size");
    File::create(folder.0.join("hull")).unwrap().set_len(200_000_001).unwrap();
    folder.refuses(hull("mesh"), LITTLE, "limit of 200 MB");
}

#[test]
fn embedded_files_that_unpack_to_gigabytes() {
    let folder = Folder::new("embedded");
    folder.refuses(json!({"plimsoll": 1, "files": {"a": zeros(4000)}}), LITTLE, "a is larger than the limit of 200 MB");
    let files = json!({"a": zeros(150), "b": zeros(150)});
    folder.refuses(json!({"plimsoll": 1, "files": files}), LITTLE, "together are larger than the limit of 200 MB");
    folder.refuses(json!({"plimsoll": 1, "files": {"a": zeros(1)[..400]}}), LITTLE, "damaged");
}

#[test]
fn an_embedded_file_within_the_limit_is_unpacked_whole() {
    let table = format!("{}{}", "\n".repeat(100_000), super::import_offsets::GRID);
    let mut design = hull("offsets");
    design["files"] = json!({"hull": STANDARD.encode(miniz_oxide::deflate::compress_to_vec(table.as_bytes(), 6))});
    super::import_meshes::assert_floats(super::run(design), 615.0, "");
}

#[test]
fn the_rows_of_a_table() {
    Folder::new("rows").refuses_hull("offsets", "1,2,3\r\n".repeat(6_000_000), LITTLE, "limit of 100000 rows");
}

#[test]
fn a_workbook_that_unpacks_to_gigabytes() {
    let folder = Folder::new("workbook");
    let mut declared = workbook(b"", "");
    let last_entry = declared.windows(4).rposition(|mark| mark == b"PK\x01\x02").unwrap();
    declared[last_entry + 24..][..4].copy_from_slice(&3_000_000_000_u32.to_le_bytes());
    folder.refuses_hull("offsets", declared, LITTLE, "limit of 200 MB");
    let sheet = format!("<row>{}</row>", r#"<c t="s"><v>0</v></c>"#.repeat(10_000));
    let repeated = workbook(sheet.as_bytes(), &format!("<si><t>{}</t></si>", "a".repeat(1_000_000)));
    folder.refuses_hull("offsets", repeated, 200 + LITTLE, "limit of 200 MB");
}

#[test]
fn plates_and_stiffeners() {
    let folder = Folder::new("plates");
    let plate = |count| json!({"from_m": [0, 0], "to_m": [9, 0], "thickness_mm": 9, "stiffeners": {"count": count, "profile": "FB90x9"}});
    let section = |plates| json!({"plimsoll": 1, "section": {"plates": plates}});
    folder.refuses(section(vec![plate(0); 5001]), LITTLE, "5001 entries, and the limit is 5000");
    folder.refuses(section(vec![plate(1000); 5]), LITTLE, "5005 plates and stiffeners, and the most is 5000");
}

#[test]
fn levels_and_values() {
    let folder = Folder::new("nesting");
    let nested = |levels: usize| format!(r#"{{"plimsoll": 1, "name": {}{}}}"#, "[".repeat(levels), "]".repeat(levels));
    folder.refuses(nested(63), LITTLE, "/name");
    folder.refuses(nested(64), LITTLE, "limit of 64 levels");
    folder.refuses(nested(1_000_000), LITTLE, "limit of 64 levels");
    folder.refuses(format!("[{}0]", "0,".repeat(5_000_000)), LITTLE, "limit of 2000000 values");
    assert!(super::run(json!({"name": format!("\\\"{}", "[".repeat(100))})).is_ok());
}

#[test]
fn the_points_of_a_study() {
    let study = json!({"input": "/ship/length_m", "points": 10_001, "results": ["/ship/length_m"]});
    let design = json!({"plimsoll": 1, "ship": {"length_m": 95}, "studies": [study]});
    Folder::new("study").refuses(design, LITTLE, "/studies/0/points: It must be at most 10000");
}
