//! Buckling of plating and stiffeners, against values worked by hand from the formulas of IACS S11.

use serde_json::{Value, json};

use crate::{near, number, run};

/// A box 8 m wide and 8 m deep of 12 mm plate, with these stiffeners on each face. The deck is plate 2.
pub fn square_box(stiffeners: Value, frame_spacing: f64) -> Value {
    let corners = [[-4, 0], [4, 0], [4, 8], [-4, 8], [-4, 0]];
    let plate =
        |ends: &[[i32; 2]]| json!({"from_m": ends[0], "to_m": ends[1], "thickness_mm": 12, "stiffeners": stiffeners});
    json!({
        "ship": {"length_m": 90, "breadth_m": 8, "depth_m": 8, "draught_m": 4, "block_coefficient": 0.7},
        "loads": {"still_hog_knm": 0, "wave_hog_knm": 0, "still_sag_knm": -40000, "wave_sag_knm": -60000},
        "section": {"frame_spacing_m": frame_spacing, "plates": corners.windows(2).map(plate).collect::<Vec<_>>()},
    })
}

pub fn check(results: &Value, name: &str) -> Option<[f64; 2]> {
    let check = results["section"]["checks"].as_array()?.iter().find(|check| check["name"] == name)?;
    Some([number(check, "/value"), number(check, "/limit")])
}

fn johnson(elastic: f64) -> f64 {
    if elastic < 117.5 { elastic } else { 235.0 * (1.0 - 235.0 / (4.0 * elastic)) }
}

fn deck_stress(results: &Value) -> f64 {
    -number(results, "/section/stress_deck_sag_mpa")
}

#[test]
fn a_stiffened_deck_has_the_critical_stresses_worked_by_hand() {
    let results = run(square_box(json!({"count": 9, "profile": "T200x8+100x10"}), 4.0)).unwrap();
    let critical = |name| check(&results, name).unwrap()[0];
    // 3.6 × 206,000 × (12/800)²
    near(critical("plate_buckling"), johnson(166.86), 1e-6);
    // A = 12,200 mm² and I = 56.082·10⁶ mm⁴.
    near(critical("column_buckling"), johnson(584.13), 1e-4);
    near(critical("web_buckling"), johnson(1252.48), 1e-6);
    near(check(&results, "plate_buckling").unwrap()[1], deck_stress(&results), 1e-9);

    // The centroid is 6 + 140.385 mm below the deck.
    let stress = deck_stress(&results) * (4.0 - 0.146_385) / 4.0;
    near(check(&results, "column_buckling").unwrap()[1], 1.1 * stress, 1e-5);
    let (it, ip, iw, e, pi) = (65_366.67, 61.333_33e6, 33.333_33e9, 206_000.0, std::f64::consts::PI);
    let kp = 1.0 - stress / 166.86;
    let spring = kp * e * 1728.0 / (2400.0 * (1.0 + 1.33 * kp * 200.0 * 1728.0 / (800.0 * 512.0)));
    let k = spring * (4000.0 / pi).powi(4) / (e * iw);
    let waves = (1..20).map(|m| f64::from(m * m) + k / f64::from(m * m)).fold(f64::MAX, f64::min);
    near(critical("torsional_buckling"), johnson(pi * pi * e * iw * waves / (ip * 16e6) + 0.385 * e * it / ip), 1e-5);
}

#[test]
fn a_plate_in_tension_does_not_buckle() {
    let results = run(square_box(json!({"count": 9, "profile": "FB150x12"}), 2.0)).unwrap();
    assert_eq!(results["section"]["buckling"][0], json!({}));
    assert!(number(&results, "/section/buckling/2/stiffener_utilisation") > 0.0);
    assert_eq!(check(&results, "web_buckling"), None);
}

#[test]
fn transverse_frames_hold_the_short_side() {
    let mut design = square_box(Value::Null, 0.6);
    design["section"]["frame_factor"] = json!(1.3);
    let results = run(design).unwrap();
    // 0.9 × 1.3 × (1 + 0.075²)² × 206,000 × (12/600)²
    near(number(&results, "/section/buckling/2/plating_utilisation"), deck_stress(&results) / 97.4956, 1e-5);
    assert_eq!(results["section"]["passes"], false);
}

#[test]
fn a_side_in_pure_bending_has_the_classical_factor() {
    let results = run(square_box(Value::Null, 10.0)).unwrap();
    let elastic = 0.9 * 23.9 * 206_000.0 * (12.0_f64 / 8000.0).powi(2);
    near(number(&results, "/section/buckling/1/plating_utilisation"), deck_stress(&results) / elastic, 1e-3);
}

#[test]
fn a_free_edge_buckles_as_an_outstand() {
    let mut design = square_box(Value::Null, 2.0);
    let ledge = json!({"from_m": [4, 8], "to_m": [4.4, 8], "thickness_mm": 10});
    design["section"]["plates"].as_array_mut().unwrap().push(ledge);
    let results = run(design).unwrap();
    // 0.9 × (0.425 + 0.2²) × 206,000 × (10/400)²
    near(number(&results, "/section/buckling/4/plating_utilisation"), deck_stress(&results) / 53.8819, 1e-5);
}

#[test]
fn without_frames_nothing_is_claimed() {
    let mut design = square_box(Value::Null, 2.0);
    design["section"]["frame_spacing_m"] = Value::Null;
    let results = run(design).unwrap();
    assert_eq!((check(&results, "plate_buckling"), check(&results, "ultimate_sag")), (None, None));
    assert!(results["section"].get("buckling").is_none() && results["section"].get("ultimate_hog_knm").is_none());
    assert!(check(&results, "modulus").is_some());
}
