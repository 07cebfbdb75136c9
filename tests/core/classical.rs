//! The classical method, against its published frigate and against the section step's own sums.

use serde_json::{Value, json};

use crate::{number, run};

fn frigate() -> Value {
    let mut design: Value = serde_json::from_str(include_str!("../../examples/published-frigate.json")).unwrap();
    design.as_object_mut().unwrap().remove("conditions");
    design
}

#[track_caller]
fn near(results: &Value, pointer: &str, expected: f64, part: f64) {
    let found = number(results, pointer);
    assert!((found / expected - 1.0).abs() <= part, "{pointer} is {found}, not {expected}");
}

/// Adopts the method's section, which must pass its checks and have the modulus and inertia that were required.
#[track_caller]
fn adopted(mut design: Value) -> Value {
    let method = run(design.clone()).unwrap()["classical"].take();
    assert_eq!(method["passes"], true, "{}", method["checks"]);
    design["section"] = method["section"].clone();
    let results = run(design).unwrap();
    for (built, required) in [
        ("/section/modulus_deck_m3", "/required_modulus_m3"),
        ("/section/modulus_keel_m3", "/required_modulus_m3"),
        ("/section/inertia_m4", "/required_inertia_m4"),
    ] {
        assert!(number(&results, built) >= number(&method, required), "{built}");
    }
    results
}

#[test]
fn the_published_frigate_is_reproduced() {
    let results = run(frigate()).unwrap();
    near(&results, "/classical/required_modulus_m3", 1.9, 0.001);
    near(&results, "/classical/required_inertia_m4", 8.09, 0.001);
    // The positions of its members are not published, so whatever rests on them is held to 10 %.
    near(&results, "/classical/reduced_deck_mm", 13.8, 0.1);
    near(&results, "/classical/reduced_bottom_mm", 14.4, 0.1);
    for results in [results, adopted(frigate())] {
        near(&results, "/section/modulus_deck_m3", 1.91, 0.1);
        near(&results, "/section/inertia_m4", 8.12, 0.1);
    }
}

fn ship([l, b, d, t, cb, cw, v]: [f64; 7], classical: Value) -> Value {
    json!({"classical": classical, "ship": {"length_m": l, "breadth_m": b, "depth_m": d, "draught_m": t,
        "block_coefficient": cb, "waterplane_coefficient": cw, "speed_kn": v}})
}

const CARGO: [f64; 7] = [130.0, 18.0, 11.0, 8.0, 0.75, 0.82, 15.0];

#[test]
fn other_ships_end_in_sections_that_pass() {
    adopted(ship([45.0, 8.5, 4.0, 2.4, 0.5, 0.72, 14.0], json!({})));
    adopted(ship(CARGO, json!({"hatch_breadth_m": 8, "lower_deck_m": 7.5})));
    adopted(ship(CARGO, json!({"bulkhead_offset_m": 0, "still_water_knm": 300_000})));
    adopted(ship([230.0, 40.0, 21.0, 14.0, 0.82, 0.89, 15.0], json!({"bulkhead_offset_m": 10})));
}

#[test]
fn the_areas_added_to_a_parent_give_the_chosen_axis_and_inertia() {
    let mut design = frigate();
    design["classical"]["fatigue_sag_knm"] = json!(-260_000);
    let method = run(design.clone()).unwrap()["classical"].take();
    let half = |pointer, height| json!({"area_m2": number(&method, pointer) / 2.0, "height_m": height});
    design["section"]["members"] = json!([half("/added_deck_m2", 8), half("/added_bottom_m2", 0)]);
    let results = run(design).unwrap();
    near(&results, "/section/neutral_axis_m", 0.468 * 8.0, 1e-9);
    near(&results, "/section/inertia_m4", number(&method, "/required_inertia_m4"), 1e-9);
}

#[test]
fn only_the_loads_are_given_unless_the_section_is_asked_for() {
    let results = run(ship(CARGO, Value::Null)).unwrap();
    near(&results, "/loads/classical/still_sag_knm", -1.025 * 9.80665 * 0.75 * 130.0 * 18.0 * 8.0 * 130.0 / 85.0, 1e-9);
    assert!(results.get("classical").is_none());
}

#[test]
fn what_does_not_fit_is_refused_at_its_field() {
    for name in ["hatch_breadth_m", "lower_deck_m", "bulkhead_offset_m"] {
        assert_eq!(run(ship(CARGO, json!({name: 18}))).unwrap_err().pointer(), format!("/classical/{name}"));
    }
    assert_eq!(run(ship(CARGO, json!({"fatigue_sag_knm": -1e9}))).unwrap_err().pointer(), "/classical");
}
