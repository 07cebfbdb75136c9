//! Shear force and bending moment, against closed forms for a box and the closure of the curves on a ship's hull.

use std::f64::consts::PI;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};

use crate::{number, run};

const G: f64 = 9.806_65;
const SHAPES: [&str; 8] = [
    "uniform",
    "trapezoidal",
    "biles",
    "prohaska_tanker",
    "prohaska_full_cargo",
    "prohaska_fine_cargo",
    "prohaska_passenger",
    "comstock",
];

fn item(mass: f64, from: f64, to: f64, vcg: f64) -> Value {
    json!({"mass_t": mass, "from_x_m": from, "to_x_m": to, "vcg_m": vcg})
}

fn shaped(mut item: Value, shape: &str, lcg: f64) -> Value {
    (item["shape"], item["lcg_m"]) = (json!(shape), json!(lcg));
    item
}

/// 100 m by 16 m by 12 m, in fresh water.
fn barge(items: &[Value]) -> Value {
    let ship = json!({"length_m": 100, "breadth_m": 16, "depth_m": 12, "draught_m": 5, "water_density_t_m3": 1});
    json!({"ship": ship, "hull": {"kind": "box"}, "stability": {"heels_deg": [0]}, "conditions": [{"items": items}]})
}

#[track_caller]
fn assert_near(results: &Value, name: &str, expected: f64, share: f64) {
    let found = number(results, &format!("/conditions/0/{name}"));
    assert!((found - expected).abs() <= share * expected.abs(), "{name} is {found}, not {expected}");
}

/// The load is ρ g B (H/2) cos(2πx/L). The chords of the wave leave errors of the fourth order at the stations.
#[test]
fn a_box_on_a_sine_wave() {
    let mut design = barge(&[item(8000.0, 0.0, 100.0, 4.0)]);
    design["loads"] = json!({"wave_height_m": 4});
    let (results, load) = (run(design).unwrap(), G * 16.0 * 2.0);
    assert_near(&results, "still_water/max_moment_knm", 0.0, 0.0);
    assert_near(&results, "wave_crest/max_moment_knm", load * 1e4 / (2.0 * PI * PI), 1e-5);
    assert_near(&results, "wave_trough/max_moment_knm", -load * 1e4 / (2.0 * PI * PI), 1e-5);
    assert_near(&results, "wave_crest/max_shear_kn", load * 100.0 / (2.0 * PI), 1e-5);
}

/// Half the weight is a parabola, so the load is W/4L (1 − 3u²). The shear peaks between stations, at u = 1/√3.
#[test]
fn comstock_on_a_box() {
    let results = run(barge(&[shaped(item(8000.0, 0.0, 100.0, 4.0), "comstock", 50.0)])).unwrap();
    assert_near(&results, "still_water/max_moment_knm", -G * 8000.0 * 100.0 / 64.0, 1e-9);
    assert_near(&results, "still_water/max_shear_kn", G * 8000.0 / (12.0 * 3f64.sqrt()), 1e-7);
}

/// Under a point load off any station, the draught is 5 + s (x − 50), and the moment follows by integration.
#[test]
fn a_trimmed_box_with_a_point_load() {
    let (s, at) = (0.02_f64, 63.7);
    // B is at (50 + s L²/12T, T/2 + s² L²/24T). G must be above it, which fixes the even weight's height.
    let (lcb, kb) = (50.0 + s * 1e4 / 60.0, 2.5 + s * s * 1e4 / 120.0);
    let kg = kb + (lcb - (6000.0 * 50.0 + 2000.0 * at) / 8000.0) / s;
    let results = run(barge(&[item(6000.0, 0.0, 100.0, kg), item(2000.0, at, at, kg)])).unwrap();
    let aft = 5.0 - 50.0 * s;
    let net = 60.0 * at - 16.0 * (aft * at + s * at * at / 2.0);
    let vertical = 30.0 * at * at - 16.0 * (aft * at * at / 2.0 + s * at.powi(3) / 6.0);
    let height = 60.0 * at * kg - 16.0 * ((aft + s * at).powi(3) - aft.powi(3)) / (6.0 * s);
    let [before, after] = [0.0, 2000.0 * (6.0 - kg)].map(|point| vertical + s * (6.0 * net - height + point));
    assert_near(&results, "still_water/trim_deg", s.atan().to_degrees(), 1e-7);
    assert_near(&results, "still_water/max_moment_knm", G * s.atan().cos() * before.min(after), 1e-7);
    assert_near(&results, "still_water/max_shear_kn", G * s.atan().cos() * net.abs().max(net + 2000.0), 1e-7);
}

#[test]
fn a_larger_moment_passes_to_the_section() {
    let results = run(barge(&[item(1500.0, 0.0, 100.0, 3.0), item(4000.0, 30.0, 70.0, 4.0)])).unwrap();
    let load = |name: &str| number(&results, &format!("/loads/{name}_knm"));
    assert!((load("total_sag") - load("iacs/wave_sag") + G * 30_000.0).abs() < 1e-3);
    assert!((load("total_hog") - load("iacs/wave_hog") - load("iacs/still_hog")).abs() < 1e-3);
}

#[test]
fn bad_input_is_named() {
    let refusal = |design| run(design).unwrap_err().to_string();
    let whole = item(8000.0, 0.0, 100.0, 4.0);
    let message = refusal(barge(&[shaped(whole.clone(), "trapezoidal", 67.0)]));
    assert!(["items/0/lcg_m", "negative weight", "66.6"].iter().all(|part| message.contains(part)), "{message}");
    assert!(refusal(barge(&[item(8000.0, 0.0, 104.0, 4.0)])).contains("outside the hull"));
    let mut design = barge(&[whole]);
    design["loads"] = json!({"wave_height_m": 20});
    assert!(refusal(design).contains("breaks"));
}

proptest! {
    #![proptest_config(Config { cases: 24, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() })]

    /// The ship is balanced on the table's totals, so closure also shows that each shape has its mass and its centre.
    #[test]
    fn the_curves_close(
        shape in 0..SHAPES.len(),
        lcg in 57.0..63.0,
        cargo in prop::collection::vec((50.0..900.0, 5.0..85.0, -10.0..30.0_f64, 1.0..9.0), 1..6),
        (tank, fill, height) in (5.0..80.0, 0.005..1.0, 0.2..4.0),
    ) {
        let mut items = vec![shaped(item(4000.0, 0.0, 120.0, 6.0), SHAPES[shape], lcg)];
        items.extend(cargo.iter().map(|&(mass, from, length, vcg)| item(mass, from, from + length.max(0.0), vcg)));
        let tanks = json!([{"box_m": [tank, tank + 30.0, -5, 5, 1, 1.0 + height], "fill": fill}]);
        let ship = json!({"length_m": 120, "breadth_m": 20, "depth_m": 11, "draught_m": 7, "block_coefficient": 0.7});
        let conditions = json!([{"items": items, "tanks": tanks}]);
        let results = run(json!({"ship": ship, "stability": {"heels_deg": [0]}, "conditions": conditions})).unwrap();
        for sea in ["still_water", "wave_crest", "wave_trough"] {
            let size = |name: &str| number(&results, &format!("/conditions/0/{sea}/{name}")).abs();
            prop_assert!(size("closing_shear_kn") < 1e-5 * size("max_shear_kn"));
            prop_assert!(size("closing_moment_knm") < 1e-5 * size("max_moment_knm"));
        }
    }
}
