//! Hydrostatics and stability, from a design to its results.

use std::collections::BTreeMap;
use std::fs;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

fn barge(changes: &[(&str, Value)]) -> Value {
    let mut design = json!({
        "plimsoll": 1, "ship": {"length_m": 100, "breadth_m": 16, "depth_m": 8, "draught_m": 4},
        "hull": {"kind": "box"}, "conditions": [{"kg_m": 5}], "stability": {"heels_deg": [-10, 0, 10]},
    });
    for (pointer, value) in changes {
        *design.pointer_mut(pointer).unwrap() = value.clone();
    }
    design
}

/// The same barge in millimetres, with its bow along −y, its deck along −z, and its origin nowhere special.
fn barge_stl() -> Vec<u8> {
    let vertex = |corner: u8| {
        let [x, y, z] =
            [(1, 100_000), (2, 16_000), (4, 8000)].map(|(bit, size)| if corner & bit == 0 { 0 } else { size });
        format!("vertex {} {} {}\n", 8000 - y, 700 - x, 300 - z)
    };
    let faces = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
    let facet = |corners: [u8; 3]| {
        format!("facet normal 0 0 0\nouter loop\n{}endloop\nendfacet\n", corners.map(vertex).concat())
    };
    format!("solid\n{}endsolid", faces.map(|[a, b, c, d]| facet([a, b, c]) + &facet([a, c, d])).concat()).into_bytes()
}

fn imported() -> Value {
    json!({"kind": "mesh", "file": "barge.stl", "scale": 0.001, "forward": "-y", "up": "-z", "origin": "keel"})
}

fn run(design: &Value) -> Result<Value, plimsoll::Error> {
    let files = [("barge.stl".into(), barge_stl()), ("cut.stl".into(), barge_stl()[..500].to_vec())];
    plimsoll::run(&design.to_string(), files.into())
}

#[track_caller]
fn assert_near(results: &Value, expected: &[(&str, f64)]) {
    for (pointer, want) in expected {
        let got = results.pointer(pointer).and_then(Value::as_f64).unwrap_or(f64::NAN);
        assert!((got - want).abs() < 1e-9 * want.abs().max(1.0), "{pointer} is {got}, not {want}");
    }
}

/// The wall-sided formula for the barge, with GM = 2 + 16/3 − 5.
fn wall_sided(heel_deg: f64) -> f64 {
    let heel = heel_deg.to_radians();
    (7.0 / 3.0 + 8.0 / 3.0 * heel.tan().powi(2)) * heel.sin()
}

#[test]
fn a_triangle_has_the_textbook_hydrostatics() {
    let results = run(&barge(&[("/hull/kind", json!("triangle"))])).unwrap();
    let bml = 100.0 * 100.0 / (6.0 * 4.0);
    let expected = [
        ("/volume_m3", 1600.0),
        ("/displacement_t", 1640.0),
        ("/kb_m", 8.0 / 3.0),
        ("/lcb_m", 50.0),
        ("/lcf_m", 50.0),
        ("/waterplane_area_m2", 800.0),
        ("/bm_m", 8.0 / 3.0),
        ("/km_m", 16.0 / 3.0),
        ("/bml_m", bml),
        ("/kml_m", bml + 8.0 / 3.0),
        ("/tpc_t_cm", 8.2),
        ("/mct_tm_cm", 0.164 * bml),
        ("/wetted_area_m2", 200.0 * 32.0_f64.sqrt() + 32.0),
        ("/block_coefficient", 0.25),
        ("/waterplane_coefficient", 0.5),
        ("/midship_coefficient", 0.25),
        ("/prismatic_coefficient", 1.0),
    ];
    assert_near(&results["hydrostatics"], &expected);
}

#[test]
fn an_imported_hull_is_placed_and_gives_the_ship_its_dimensions() {
    let results = run(&barge(&[("/ship", json!({"draught_m": 4})), ("/hull", imported())])).unwrap();
    let ship = [("/length_m", 100.0), ("/breadth_m", 16.0), ("/depth_m", 8.0), ("/block_coefficient", 1.0)];
    assert_near(&results["ship"], &ship);
    assert_near(&results["conditions"][0], &[("/lcg_m", 50.0), ("/gm_m", 7.0 / 3.0), ("/gz_m/2", wall_sided(10.0))]);
}

#[test]
fn a_mass_needs_no_draught_and_g_to_port_turns_the_ship_to_port() {
    let condition = json!({"mass_t": 6560, "tcg_m": 0.2, "kg_m": 5});
    let results = run(&barge(&[("/ship", json!({})), ("/hull", imported()), ("/conditions/0", condition)])).unwrap();
    let shift = 0.2 * 10.0_f64.to_radians().cos();
    let arms = [("/gz_m/0", shift - wall_sided(10.0)), ("/gz_m/1", 0.2), ("/gz_m/2", shift + wall_sided(10.0))];
    assert_near(&results["conditions"][0], &arms);
    assert_near(&results["conditions"][0], &[("/draught_at_lcf_m", 4.0), ("/upright_trim_deg", 0.0)]);
}

#[test]
fn bad_input_names_its_field_and_cause() {
    let import = |field: &str, value: Value| {
        let mut hull = imported();
        hull[field] = value;
        ("/hull", hull)
    };
    let condition = |mass: f64, lcg: f64| ("/conditions/0", json!({"mass_t": mass, "lcg_m": lcg, "kg_m": 5}));
    let draught = |draught: f64| ("/ship", json!({"draught_m": draught}));
    for (changes, pointer, cause) in [
        (vec![("/ship/draught_m", json!(8.1))], "/ship/draught_m", "above the deck"),
        (vec![("/ship/draught_m", json!(8))], "/ship/draught_m", "no reserve"),
        (vec![draught(8.1), ("/hull", imported())], "/ship/draught_m", "above the deck"),
        (
            vec![draught(4.0), import("origin", json!("file")), ("/ship/draught_m", json!(7.8))],
            "/ship/draught_m",
            "7.7 m",
        ),
        (vec![condition(13_121.0, 50.0)], "/conditions/0/mass_t", "sinks the hull"),
        (vec![condition(6000.0, 150.0)], "/conditions/0/lcg_m", "outside the hull"),
        (vec![condition(12_000.0, 90.0)], "/conditions/0/lcg_m", "stand on end"),
        (vec![("/conditions/0", json!({"mass_t": 6000}))], "/conditions/0/kg_m", "blank"),
        (vec![("/stability/heels_deg/1", json!(181))], "/stability/heels_deg/1", "at most"),
        (vec![import("file", json!("cut.stl"))], "/hull/file", "cut short"),
        (vec![import("scale", json!(1))], "/hull/scale", "millimetres"),
        (vec![import("up", json!("+y"))], "/hull/up", "must differ"),
    ] {
        let error = run(&barge(&changes)).unwrap_err();
        assert!(error.pointer() == pointer && error.to_string().contains(cause), "{changes:?}: {error}");
    }
}

/// Two independent solvers gave these curves. The hulls are other people's data, kept beside the project.
#[test]
fn real_hulls_match_their_reference_curves() {
    for name in ["1-dtmb5415", "2-dtc"] {
        let Ok(case) = fs::read(format!("../shared/cases/{name}.json")) else {
            return eprintln!("passed over: ../shared is absent");
        };
        let case: Value = serde_json::from_slice(&case).unwrap();
        let file = case["design"]["hull"]["file"].as_str().unwrap();
        let files = BTreeMap::from([(file.to_owned(), fs::read(format!("../shared/cases/{file}")).unwrap())]);
        let results = plimsoll::run(&case["design"].to_string(), files).unwrap();
        let numbers = |value: &Value| match value {
            Value::Array(items) => items.iter().filter_map(Value::as_f64).collect(),
            value => Vec::from_iter(value.as_f64()),
        };
        for (pointer, expected) in case["expect"].as_object().unwrap() {
            let (got, want) = (numbers(results.pointer(pointer).unwrap()), numbers(&expected[0]));
            // The references are rounded to eight decimals.
            let agree = got.len() == want.len() && got.iter().zip(&want).all(|(a, b)| (a - b).abs() < 1e-6);
            assert!(agree, "{name} {pointer}: {got:?}, not {want:?}");
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(2), cases: 300, failure_persistence: None, ..ProptestConfig::default()
    })]

    /// However ill-proportioned, a prism is solved, or refused for a physical reason.
    #[test]
    fn any_prism_is_solved_or_stands_on_end(
        is_box: bool, length in -1.0..3.0, breadth in -1.0..2.4, depth in -1.0..2.1, fill in 0.01..0.9999, kg in 0.0..1.5,
    ) {
        let [length, breadth, depth] = [length, breadth, depth].map(|power| 10.0_f64.powf(power));
        let outcome = run(&json!({
            "plimsoll": 1, "hull": {"kind": if is_box { "box" } else { "triangle" }}, "conditions": [{"kg_m": kg * depth}],
            "ship": {"length_m": length, "breadth_m": breadth, "depth_m": depth, "draught_m": fill * depth},
            "stability": {"heels_deg": [-180, -90, -35, 0, 35, 90, 180]},
        }));
        match outcome {
            Ok(results) => {
                let gz = |index: usize| results["conditions"][0]["gz_m"][index].as_f64().unwrap();
                prop_assert!((0..4).all(|index| (gz(index) + gz(6 - index)).abs() < 1e-7), "{results}");
            }
            Err(error) => prop_assert!(error.to_string().contains("stand on end"), "{error}"),
        }
    }
}
