//! Arcs, corrosion, mixed steels, faulty plates and the examples.

use std::f64::consts::PI;

use serde_json::{Value, json};

use crate::{number, run};

fn plate(from: [f64; 2], to: [f64; 2], thickness: f64) -> Value {
    json!({"from_m": from, "to_m": to, "thickness_mm": thickness})
}

fn with(mut object: Value, field: &str, value: Value) -> Value {
    object[field] = value;
    object
}

/// The area, the neutral axis and the inertia.
fn properties(section: Value) -> [f64; 3] {
    let results = run(json!({"section": section})).unwrap();
    ["area_m2", "neutral_axis_m", "inertia_m4"].map(|name| number(&results["section"], &format!("/{name}")))
}

#[track_caller]
fn agree(found: [f64; 3], expected: [f64; 3], share: f64) {
    assert!((0..3).all(|i| (found[i] / expected[i] - 1.0).abs() < share), "{found:?} is not {expected:?}");
}

fn box_plates() -> Vec<Value> {
    vec![
        plate([0.0, 0.0], [10.0, 0.0], 20.0),
        plate([10.0, 0.0], [10.0, 10.0], 15.0),
        plate([10.0, 10.0], [0.0, 10.0], 20.0),
    ]
}

fn checked(plates: Vec<Value>) -> Result<Value, plimsoll::Error> {
    let ship = json!({"length_m": 120, "breadth_m": 20, "block_coefficient": 0.7});
    run(json!({"ship": ship, "section": {"mirror": true, "plates": plates}})).map(|mut all| all["section"].take())
}

fn check<'a>(section: &'a Value, name: &str) -> &'a Value {
    section["checks"].as_array().unwrap().iter().find(|check| check["name"] == name).unwrap_or(&Value::Null)
}

#[test]
fn arcs_match_a_tube_and_a_quadrant_drawn_either_way() {
    let half = with(plate([0.0, 0.0], [0.0, 6.0], 10.0), "radius_m", json!(3));
    agree(properties(json!({"mirror": true, "plates": [half]})), [0.06 * PI, 3.0, 0.27 * PI], 1e-9);
    let quadrant = [0.01 * PI, 2.0 - 4.0 / PI, 0.08 * (PI / 4.0 - 2.0 / PI)];
    for (from, to, radius) in [([5.0, 0.0], [7.0, 2.0], 2), ([7.0, 2.0], [5.0, 0.0], -2)] {
        agree(properties(json!({"plates": [with(plate(from, to, 10.0), "radius_m", json!(radius))]})), quadrant, 1e-9);
    }
}

/// The facets that carry the stiffeners lie up to 0.2 % of the radius from the arc.
#[test]
fn stiffeners_stand_evenly_round_an_arc() {
    let half = with(plate([0.0, 0.0], [0.0, 6.0], 10.0), "radius_m", json!(3));
    let half = with(half, "stiffeners", json!({"count": 3, "profile": "FB200x20"}));
    // Four at 45° and two level, 2.895 m from the centre.
    let bars = 2.0 * 0.004 * (2.895_f64.powi(2) + 0.04 / 12.0);
    agree(properties(json!({"mirror": true, "plates": [half]})), [0.06 * PI + 0.024, 3.0, 0.27 * PI + bars], 1e-3);
}

#[test]
fn net_scantlings_are_those_of_thinner_plates_and_profiles() {
    let section = |deck: f64, side: f64, profile: &str| {
        let deck = with(plate([5.0, 4.0], [0.0, 4.0], deck), "stiffeners", json!({"count": 5, "profile": profile}));
        json!({"corrosion_mm": 1, "plates": [with(deck, "corrosion_mm", json!(2)), plate([5.0, 0.0], [5.0, 4.0], side)]})
    };
    let net = with(section(14.0, 11.0, "T300x10+100x14"), "scantlings", json!("net"));
    agree(properties(net), properties(section(12.0, 10.0, "T300x8+100x12")), 1e-12);
}

#[test]
fn each_steel_is_held_to_its_own_limit() {
    let mut plates = box_plates();
    plates[2]["yield_mpa"] = json!(355);
    plates[0]["thickness_mm"] = json!(30);
    let found = checked(plates).unwrap();
    let limits = ["deck_hog", "keel_hog", "member_stress"].map(|name| number(check(&found, name), "/limit"));
    agree(limits, [175.0 / 0.72, 175.0, 175.0], 1e-12);
    // The mild side reaches the deck, and has its stress.
    let deck = number(check(&found, "deck_hog"), "/value").max(number(check(&found, "deck_sag"), "/value"));
    assert!((number(check(&found, "member_stress"), "/value") - deck).abs() < 1e-9);
    let [deck, keel] = ["modulus_deck", "modulus_keel"].map(|name| number(check(&found, name), "/limit"));
    assert!((deck / keel - 0.72).abs() < 1e-12);
}

#[test]
fn a_malformed_plate_is_refused_by_its_field() {
    for (extra, field, cause) in [
        (plate([10.0, 10.0], [10.0, 0.0], 8.0), "from_m", "repeats plate 2"),
        (plate([-10.0, 0.0], [-10.0, 10.0], 8.0), "from_m", "repeats plate 2"),
        (plate([8.0, 0.0], [12.0, 0.0], 8.0), "from_m", "partly on plate 1"),
        (with(plate([0.0, 5.0], [10.0, 5.0], 8.0), "radius_m", json!(4)), "radius_m", "at least 5"),
    ] {
        let error = checked([box_plates(), vec![extra]].concat()).unwrap_err();
        assert_eq!(error.pointer(), format!("/section/plates/3/{field}"));
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn a_disconnected_part_never_passes() {
    assert!(check(&checked(box_plates()).unwrap(), "faulty_plates").is_null());
    let found = checked([box_plates(), vec![plate([2.0, 5.0], [6.0, 5.0], 8.0)]].concat()).unwrap();
    assert_eq!((number(check(&found, "faulty_plates"), "/value"), &found["passes"]), (1.0, &json!(false)));
}

/// Hughes (1988), as worked by Ahmad (2021).
#[test]
fn the_published_cargo_section_as_plates_is_within_one_per_cent_of_its_table() {
    let design: Value = serde_json::from_str(include_str!("../../examples/published-cargo-section.json")).unwrap();
    agree(properties(design["section"].clone()), [1.1412, 3.346, 12.93], 0.01);
    let found = run(design).unwrap()["section"].take();
    let moduli = ["/modulus_deck_m3", "/modulus_keel_m3", "/deck_height_m"].map(|name| number(&found, name));
    agree(moduli, [2.287, 3.864, 9.0], 0.01);
}

#[test]
fn the_example_tanker_passes() {
    let results = plimsoll::run(include_str!("../../examples/tanker.json"), Default::default()).unwrap();
    assert_eq!(results["section"]["passes"], true);
}
