//! The IACS loads and limits against figures worked by hand.

use serde_json::{Value, json};

fn iacs(length: f64, block: f64, yield_mpa: f64) -> Value {
    let ship = json!({"length_m": length, "breadth_m": 30, "block_coefficient": block});
    let design = json!({"plimsoll": 1, "ship": ship, "section": {"yield_mpa": yield_mpa}});
    plimsoll::run(&design.to_string(), Default::default()).unwrap()["loads"]["iacs"].take()
}

fn near(found: &Value, expected: f64) -> bool {
    (found.as_f64().unwrap() / expected - 1.0).abs() < 1e-12
}

#[test]
fn the_wave_coefficient_follows_each_branch() {
    for (length, expected) in [(50.0, 4.28), (200.0, 9.75), (300.0, 10.75), (325.0, 10.75), (500.0, 9.75)] {
        assert!(near(&iacs(length, 0.8, 235.0)["wave_coefficient"], expected), "{length}");
    }
}

/// C L² B is 11,700,000 for this ship.
#[test]
fn a_ship_of_200_m_has_its_moments_and_limits() {
    let found = iacs(200.0, 0.8, 355.0);
    for (name, expected) in [
        ("still_hog_knm", 1_292_850.0),
        ("still_sag_knm", -1_140_750.0),
        ("wave_hog_knm", 1_778_400.0),
        ("wave_sag_knm", -1_930_500.0),
        ("allowed_stress_mpa", 175.0 / 0.72),
        ("min_modulus_m3", 12.636),
        ("min_inertia_m4", 105.3),
    ] {
        assert!(near(&found[name], expected), "{name} is {}", found[name]);
    }
}

#[test]
fn a_fine_hull_is_taken_as_having_a_block_coefficient_of_0_6() {
    assert_eq!(iacs(200.0, 0.5, 235.0), iacs(200.0, 0.6, 235.0));
}

#[test]
fn the_material_factor_is_listed_interpolated_or_held() {
    for (yield_mpa, k) in [(188.0, 1.25), (235.0, 1.0), (275.0, 0.89), (315.0, 0.78), (390.0, 0.68), (690.0, 0.62)] {
        assert!(near(&iacs(200.0, 0.8, yield_mpa)["material_factor"], k), "{yield_mpa}");
    }
}
