//! The parametric hull and the hydrostatic table, from a design to its results.

use serde_json::{Value, json};

use crate::{number, run};

fn ship(block: f64, waterplane: Option<f64>) -> Value {
    json!({
        "length_m": 130, "breadth_m": 18, "depth_m": 11, "draught_m": 8,
        "block_coefficient": block, "waterplane_coefficient": waterplane,
    })
}

#[test]
fn an_impossible_form_is_explained_at_its_field() {
    for (ship, hull, pointer, cause) in [
        (ship(0.8, Some(0.7)), json!({}), "/ship/waterplane_coefficient", "exceed the block"),
        (ship(0.8, Some(1.0)), json!({}), "/ship/waterplane_coefficient", "no further"),
        (ship(0.8, None), json!({"midship_coefficient": 0.75}), "/hull/midship_coefficient", "exceed the block"),
        (ship(0.7, Some(0.75)), json!({"midship_coefficient": 0.8}), "/ship/block_coefficient", "upright sections"),
        (ship(0.3, Some(0.95)), json!({"midship_coefficient": 0.99}), "/ship/block_coefficient", "at least"),
        (ship(0.85, None), json!({"lcb_percent": 15}), "/hull/lcb_percent", "no further"),
        (ship(0.7, None), json!({"camber_m": 9}), "/hull/camber_m", "quarter"),
    ] {
        let error = run(json!({"ship": ship, "hull": hull})).expect_err(pointer);
        assert!(error.pointer() == pointer && error.to_string().contains(cause), "{ship} {hull}: {error}");
    }
}

#[test]
fn a_design_that_floats_nothing_is_not_refused_for_the_default_hull() {
    let example: Value = serde_json::from_str(include_str!("../../examples/general-cargo.json")).unwrap();
    for ship in [ship(1.0, None), ship(0.8, Some(0.7))] {
        let results = run(json!({"ship": ship, "loads": {}, "section": example["section"]})).unwrap();
        assert!(results["loads"].is_object() && results["section"].is_object() && results["hull"].is_null());
        assert!(run(json!({"ship": ship, "conditions": [{"kg_m": 6}]})).is_err());
    }
}

#[test]
fn the_waterplanes_of_the_table_add_up_to_its_volumes() {
    let table = json!({"draughts_m": [4, 5, 6]});
    let results = run(json!({"ship": ship(0.7, None), "hydrostatics": table})).unwrap();
    let at = |row: usize, name: &str| number(&results, &format!("/hydrostatic_table/{row}/{name}"));
    let simpson = (at(0, "waterplane_area_m2") + 4.0 * at(1, "waterplane_area_m2") + at(2, "waterplane_area_m2")) / 3.0;
    assert!((simpson / (at(2, "volume_m3") - at(0, "volume_m3")) - 1.0).abs() < 1e-3);
    let error = run(json!({"ship": ship(0.7, None), "hydrostatics": {"draughts_m": [4, 40]}})).unwrap_err();
    assert_eq!(error.pointer(), "/hydrostatics/draughts_m/1");
}

/// These were recorded from the shape itself. They prove only that saved designs still give the same hull.
#[test]
fn the_shape_never_changes() {
    let results = run(json!({"ship": ship(0.75, None)})).unwrap();
    for (pointer, recorded) in [
        ("/hull/volume_m3", 21_687.267),
        ("/hull/overall_length_m", 133.253_685),
        ("/hydrostatics/kb_m", 4.153_400),
        ("/hydrostatics/lcb_m", 66.383_623),
        ("/hydrostatics/bm_m", 3.133_071),
        ("/hydrostatics/wetted_area_m2", 3_586.937),
    ] {
        assert!((number(&results, pointer) / recorded - 1.0).abs() < 1e-6, "{pointer}");
    }
}

/// The panel's check is no part of the verdict: with its recalled factors and the rule's moments it asks for more than
/// the yield stress.
#[test]
fn the_default_example_passes_in_stability_and_strength() {
    let results = plimsoll::run(include_str!("../../examples/general-cargo.json"), Default::default()).unwrap();
    let text = format!("{}{}", results["conditions"], results["section"]);
    assert!(text.matches(r#""passes":true"#).count() > 20 && !text.contains(r#""passes":false"#), "{text}");
}
