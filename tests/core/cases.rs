//! Reference cases, through the command line. A case holds a design and either `expect`, which maps JSON pointers to
//! `[value, absolute tolerance]`, or `refused`, a field that the error must name.

use std::fs;
use std::io::Write;
use std::process::{Command, Output, Stdio};

use serde_json::Value;

pub fn plimsoll(arguments: &[&str], input: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_plimsoll"));
    let mut child =
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    child.wait_with_output().unwrap()
}

fn agrees(got: &Value, want: &Value, within: f64) -> bool {
    match (got, want) {
        (Value::Array(got), Value::Array(want)) => {
            got.len() == want.len() && got.iter().zip(want).all(|(got, want)| agrees(got, want, within))
        }
        (Value::Number(got), Value::Number(want)) => (got.as_f64().unwrap() - want.as_f64().unwrap()).abs() <= within,
        _ => got == want,
    }
}

#[test]
fn every_reference_case_passes() {
    let paths: Vec<_> = fs::read_dir("tests/cases").unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(!paths.is_empty());
    for path in paths {
        let case: Value = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
        let output = plimsoll(&["run", "-", "--json"], &case["design"].to_string());
        let complaint = String::from_utf8_lossy(&output.stderr);
        if let Some(field) = case["refused"].as_str() {
            assert!(output.status.code() == Some(2) && complaint.contains(field), "{path:?}: {complaint}");
            continue;
        }
        assert!(output.status.success(), "{path:?}: {complaint}");
        let results: Value = serde_json::from_slice(&output.stdout).unwrap();
        for (pointer, expected) in case["expect"].as_object().unwrap() {
            let got = results.pointer(pointer).unwrap_or(&Value::Null);
            assert!(
                agrees(got, &expected[0], expected[1].as_f64().unwrap()),
                "{path:?} {pointer}: {got}, not {expected}"
            );
        }
    }
}

/// GM = T/2 + B²/12T − KG.
#[test]
fn tables_give_every_condition() {
    let design = r#"{"plimsoll": 1, "ship": {"length_m": 95, "breadth_m": 14, "depth_m": 7.5, "draught_m": 5},
        "hull": {"kind": "box"}, "conditions": [{"kg_m": 4.5}, {"kg_m": 5.2}]}"#;
    let tables = String::from_utf8(plimsoll(&["run", "-"], design).stdout).unwrap();
    assert!(tables.contains(" 1.267 ") && tables.contains(" 0.567 "), "{tables}");
}

#[test]
fn a_file_that_is_not_there_is_named() {
    let design = r#"{"plimsoll": 1, "hull": {"kind": "mesh", "file": "absent.stl"}}"#;
    let output = plimsoll(&["run", "-"], design);
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("/hull/file: absent.stl"));
}

#[test]
fn the_published_schema_is_current() {
    let current = plimsoll(&["schema"], "").stdout == fs::read("docs/design.schema.json").unwrap();
    assert!(current, "run: cargo run -- schema > docs/design.schema.json");
}

#[test]
fn a_whole_number_may_be_written_with_a_point() {
    let results = |format: &str| plimsoll::run(&format!(r#"{{"plimsoll": {format}}}"#), Default::default());
    assert_eq!(results("1.0").unwrap(), results("1").unwrap());
    assert_eq!(results("1.5").unwrap_err().pointer(), "/plimsoll");
}
