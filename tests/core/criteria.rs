//! The characteristic values of the GZ curve and the IMO criteria, against a wall-sided box and a square log.

use serde_json::{Value, json};

/// A box that is wall-sided to 45°, with KB = 4 m.
const BM: f64 = 16.0 * 16.0 / (12.0 * 8.0);
const KM: f64 = 4.0 + BM;

fn run(condition: Value, stability: Value) -> Result<Value, plimsoll::Error> {
    let design = json!({
        "plimsoll": 1, "ship": {"length_m": 100, "breadth_m": 16, "depth_m": 16, "draught_m": 8},
        "hull": {"kind": "box"}, "conditions": [condition], "stability": stability,
    });
    plimsoll::run(&design.to_string(), Default::default())
}

fn found(condition: Value, stability: Value) -> Value {
    run(condition, stability).unwrap()["conditions"][0].take()
}

/// The integral of the wall-sided formula.
fn area(gm: f64, heel_deg: f64) -> f64 {
    let cos = heel_deg.to_radians().cos();
    gm * (1.0 - cos) + BM / 2.0 * (1.0 / cos + cos - 2.0)
}

#[track_caller]
fn assert_near(got: &Value, want: f64, tolerance: f64) {
    assert!(got.as_f64().is_some_and(|got| (got - want).abs() < tolerance), "{got} is not {want}");
}

#[test]
fn areas_are_those_of_the_wall_sided_formula() {
    let got = found(json!({"kg_m": KM - 0.5}), json!({"heels_deg": [-17.3, 0, 41.5]}));
    assert_near(&got["area_0_30_m_rad"], area(0.5, 30.0), 1e-9);
    assert_near(&got["area_30_40_m_rad"], area(0.5, 40.0) - area(0.5, 30.0), 1e-9);
    assert_near(&got["dynamic_lever_m_rad"][0], area(0.5, 17.3), 1e-9);
    assert_near(&got["dynamic_lever_m_rad"][2], area(0.5, 41.5), 1e-9);
    assert_near(&got["deck_edge_deg"], 45.0, 1e-6);
    // G is below the centre of the square, so the log rights itself from any heel.
    assert_near(&got["range_deg"], 180.0, 1e-6);
}

#[test]
fn a_negative_gm_lolls_and_fails() {
    for gm in [-1e-4, -0.3] {
        let got = found(json!({"kg_m": KM - gm}), json!({}));
        assert_near(&got["loll_deg"], (-2.0 * gm / BM).sqrt().atan().to_degrees(), 1e-5);
        assert_eq!((&got["passes"], &got["list_deg"]), (&json!(false), &Value::Null));
    }
}

#[test]
fn a_list_is_judged_on_its_own_side() {
    let tan = 7_f64.to_radians().tan();
    let tcg = tan * (0.5 + BM / 2.0 * tan * tan);
    for (tcg, side) in [(tcg, "port"), (-tcg, "starboard")] {
        let got = found(json!({"kg_m": KM - 0.5, "tcg_m": tcg}), json!({}));
        assert_eq!(got["side"], side);
        assert_near(&got["list_deg"], 7.0, 1e-6);
        assert_near(&got["checks"][0]["value"], area(0.5, 30.0) - tcg.abs() / 2.0, 1e-9);
    }
}

#[test]
fn an_opening_on_either_side_cuts_the_areas_short() {
    let heel = (4.0_f64 / 6.0).atan().to_degrees();
    for y in [-6, 6] {
        let got = found(json!({"kg_m": KM - 0.5}), json!({"openings": [{"x_m": 20, "y_m": y, "z_m": 12}]}));
        assert_near(&got["flooding_deg"], heel, 1e-6);
        assert_near(&got["area_0_40_m_rad"], area(0.5, heel), 1e-8);
    }
    let refusal = run(json!({"kg_m": 6}), json!({"openings": [{"x_m": 20, "z_m": 12}]})).unwrap_err();
    assert!(refusal.to_string().contains("y_m"), "{refusal}");
}

#[test]
fn the_area_to_30_degrees_limits_kg_wherever_g_starts() {
    let gm = (0.055 - area(0.0, 30.0)) / (1.0 - 30_f64.to_radians().cos());
    for kg in [3.0, 9.0] {
        let results = run(json!({"kg_m": kg}), json!({"limiting_kg_draughts_m": [8]})).unwrap();
        for got in [&results["conditions"][0], &results["limiting_kg"][0]] {
            assert_near(&got["limiting_kg_m"], KM - gm, 1e-5);
            assert_eq!(got["governing_criterion"], "area_0_30");
        }
    }
}

#[test]
fn a_trimmed_ship_in_a_wind_passes_just_below_its_limiting_kg_and_fails_just_above() {
    let at = |kg: f64| found(json!({"kg_m": kg, "lcg_m": 49}), json!({"windage": {"area_m2": 3000, "lever_m": 15}}));
    let first = at(6.0);
    let limit = first["limiting_kg_m"].as_f64().unwrap();
    assert_eq!(first["governing_criterion"], "steady_heel");
    assert_eq!([at(limit - 1e-3)["passes"].take(), at(limit + 1e-3)["passes"].take()], [true, false]);
}

#[test]
fn a_ship_that_capsizes_has_no_range() {
    let got = found(json!({"kg_m": 20}), json!({"windage": {"area_m2": 800, "lever_m": 8}}));
    assert_eq!(got["passes"], false);
    assert!(got["range_deg"].is_null() && got["weather"]["roll_deg"].is_null());
}
