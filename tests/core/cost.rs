//! Weight, cost, local strength and the stiffener comparison, against arithmetic by hand.

use std::process::Command;

use serde_json::{Value, json};

use crate::{number, run};

/// A box 20 m by 10 m with an inner bottom, and stiffeners on its bottom: a metre apart, and two across the centreline.
fn design() -> Value {
    let ship = json!({"length_m": 100, "breadth_m": 20, "draught_m": 6, "block_coefficient": 0.7});
    let plates = json!([
        {"from_m": [0, 0], "to_m": [10, 0], "thickness_mm": 20, "stiffeners": {"count": 9, "profile": "FB200x15"}},
        {"from_m": [10, 0], "to_m": [10, 10], "thickness_mm": 15},
        {"from_m": [10, 10], "to_m": [0, 10], "thickness_mm": 20},
        {"from_m": [10, 1], "to_m": [0, 1], "thickness_mm": 10},
    ]);
    json!({"ship": ship, "section": {"mirror": true, "frame_spacing_m": 2, "plates": plates}})
}

#[track_caller]
fn agree(found: f64, expected: f64) {
    assert!((found / expected - 1.0).abs() < 1e-9, "{found} is not {expected}");
}

/// The value and the limit of a check, when only this plate is under pressure.
fn check(name: &str, plate: usize, pressure: Value) -> [f64; 2] {
    let mut design = design();
    for index in 0..4 {
        design["section"]["plates"][index]["pressure_kpa"] = if index == plate { pressure.clone() } else { json!(0) };
    }
    let results = run(design).unwrap();
    let check = results["section"]["checks"].as_array().unwrap().iter().find(|it| it["name"] == name).unwrap();
    ["/value", "/limit"].map(|field| number(check, field))
}

#[test]
fn weight_and_cost_are_those_of_the_steel_as_built() {
    let mut design = design();
    design["section"]["frame_web_height_mm"] = json!(500);
    design["section"]["frame_web_thickness_mm"] = json!(10);
    design["section"]["corrosion_mm"] = json!(2);
    let (plates, bars, frames) = (7850.0 * 20.0 * 0.065, 7850.0 * 18.0 * 0.003, 7850.0 * 80.0 * 0.005 / 2.0);
    let hours = 18.0 * 2.5 * 1.1 + 20.0 * 0.15 * (1.4 + 1.2 + 1.4 + 1.0);
    for (basis, given, price) in [("gross", Value::Null, 0.8), ("net", json!(1.1), 1.1)] {
        design["section"]["scantlings"] = json!(basis);
        design["prices"] = json!({"plate_eur_kg": given});
        let results = run(design.clone()).unwrap();
        agree(number(&results, "/section/weight_kg_m"), plates + bars + frames);
        let cost = price * (plates + frames + 80.0 * hours) + 1.6 * bars + 18.0 * 2.0 * 1.25;
        agree(number(&results, "/section/cost_eur_m"), cost);
    }
    design["prices"] = json!({"plate_eur_kg": -1});
    assert_eq!(run(design).unwrap_err().pointer(), "/prices/plate_eur_kg");
}

#[test]
fn each_plate_takes_the_pressure_of_its_place() {
    let clamped = |kpa: f64, b: f64, a: f64, t: f64| 0.5e-3 * kpa * (b / t).powi(2) / (1.0 + 0.623 * (b / a).powi(6));
    let sea = 1.025 * 9.80665 * (6.0 + (10.75 - 2.0_f64.powf(1.5)) / 4.0);
    agree(check("plate_pressure", 0, Value::Null)[0], clamped(sea, 2.0, 2.0, 0.02));
    agree(check("plate_pressure", 1, Value::Null)[0], clamped(sea - 2.0 * 1.025 * 9.80665, 2.0, 9.0, 0.015));
    agree(check("plate_pressure", 2, Value::Null)[0], clamped(25.0, 2.0, 20.0, 0.02));
    agree(check("plate_pressure", 3, Value::Null)[0], clamped(0.7 * 9.80665 * 9.0, 2.0, 20.0, 0.01));
}

#[test]
fn a_stiffener_is_a_clamped_beam_within_limits_of_proportion() {
    let axis: f64 = (30_000.0 * 10.0 + 3000.0 * 120.0) / 33_000.0;
    let inertia = 1500.0 * 20.0_f64.powi(3) / 3.0 + 15.0 * (220.0_f64.powi(3) - 8000.0) / 3.0 - 33_000.0 * axis * axis;
    let [[low, limit], [high, _]] = [50, 150].map(|kpa| check("stiffener_pressure", 0, json!(kpa)));
    agree(high - low, 0.1 * 1500.0 * 2000.0 * 2000.0 / 12.0 * (220.0 - axis) / inertia);
    agree(limit, 0.95 * 235.0);
    assert_eq!(check("web_slenderness", 0, Value::Null), [200.0 / 15.0, 22.0]);
    assert_eq!(check("least_thickness", 0, Value::Null), [10.0, 8.0]);
}

#[test]
fn the_comparison_has_the_published_row_and_the_gain_of_a_section_drawn_with_it() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/published-cargo-section.json");
    let printed = Command::new(env!("CARGO_BIN_EXE_plimsoll")).args(["run", path]).output().unwrap().stdout;
    let printed = String::from_utf8(printed).unwrap();
    let row = printed.lines().find(|line| line.contains("L300x10+80x15")).unwrap();
    let found: Vec<f64> = row.split_whitespace().filter_map(|cell| cell.replace(',', "").parse().ok()).collect();

    let mut design: Value = serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap();
    let before = run(design.clone()).unwrap();
    // Half of the five, as a member that is mirrored.
    let own = 10.0 * 300.0_f64.powi(3) / 12.0 + 3000.0 * 45.0 * 45.0 + 22_500.0 + 1200.0 * 112.5 * 112.5;
    design["section"]["members"] = json!([{"area_m2": 0.0105, "height_m": 0.195, "own_inertia_m4": 2.5e-12 * own}]);
    let after = run(design).unwrap();
    let gain = |name| 1e6 * (number(&after, name) - number(&before, name)) / 164.85;
    let gains = ["/section/modulus_keel_m3", "/section/modulus_deck_m3"].map(gain);
    let expected = [164.85, 210.0, 0.195, 40.95, 7.985, gains[0], gains[1]];
    assert!((0..7).all(|i| (found[i] / expected[i] - 1.0).abs() < 2e-3), "{row} is not {expected:?}");
}
