//! The midship section against closed forms, a polygon integral and rolled areas.

use serde_json::{Value, json};

use crate::run;

fn section(section: Value) -> Value {
    run(json!({"plimsoll": 1, "section": section})).unwrap()["section"].take()
}

fn plate(from: [f64; 2], to: [f64; 2], thickness: f64) -> Value {
    json!({"from_m": from, "to_m": to, "thickness_mm": thickness})
}

fn stiffened(from: [f64; 2], to: [f64; 2], count: u32, profile: &str) -> Value {
    json!({"from_m": from, "to_m": to, "thickness_mm": 12, "stiffeners": {"count": count, "profile": profile}})
}

#[track_caller]
fn close(found: &Value, expected: f64) {
    let found = found.as_f64().unwrap();
    assert!((found - expected).abs() <= 1e-9 * expected.abs(), "{found} is not {expected}");
}

/// 20 m by 10 m, with 20 mm flanges and 10 mm sides.
fn box_girder() -> Value {
    json!({"mirror": true, "plates": [
        plate([0.0, 0.0], [10.0, 0.0], 20.0), plate([10.0, 0.0], [10.0, 10.0], 10.0), plate([10.0, 10.0], [0.0, 10.0], 20.0),
    ]})
}

const BOX_INERTIA: f64 = 2.0 * (0.4 * 25.0 + 20.0 * 8e-6 / 12.0 + 0.01 * 1000.0 / 12.0);

#[test]
fn a_box_girder_matches_its_closed_form_and_needs_no_ship() {
    let found = section(box_girder());
    close(&found["area_m2"], 1.0);
    close(&found["neutral_axis_m"], 5.0);
    close(&found["inertia_m4"], BOX_INERTIA);
    close(&found["modulus_deck_m3"], BOX_INERTIA / 5.0);
    assert!(found.get("passes").is_none());
}

#[test]
fn hogging_stretches_the_deck_and_only_the_overstressed_checks_fail() {
    let results = run(json!({
        "plimsoll": 1,
        "ship": {"length_m": 120, "breadth_m": 20, "block_coefficient": 0.7},
        "loads": {"still_hog_knm": 3e5, "wave_hog_knm": 5e5, "still_sag_knm": 0, "wave_sag_knm": -4e5},
        "section": box_girder(),
    }));
    let found = &results.unwrap()["section"];
    let stress = 800.0 * 5.0 / BOX_INERTIA;
    close(&found["stress_deck_hog_mpa"], stress);
    close(&found["stress_keel_hog_mpa"], -stress);
    close(&found["stress_deck_sag_mpa"], -stress / 2.0);
    close(&found["checks"][0]["margin_percent"], 100.0 * (1.0 - stress / 175.0));
    let failed = found["checks"].as_array().unwrap().iter().filter(|check| check["passes"] == false);
    assert_eq!(failed.map(|check| &check["name"]).collect::<Vec<_>>(), ["deck_hog", "keel_hog", "modulus"]);
    assert_eq!(found["passes"], false);
}

/// The area, and the first and second moments about z = 0, of an anticlockwise polygon, by Green's theorem.
fn polygon_moments(corners: [[f64; 2]; 4]) -> [f64; 3] {
    (0..4).fold([0.0; 3], |[area, first, second], at| {
        let ([y0, z0], [y1, z1]) = (corners[at], corners[(at + 1) % 4]);
        let cross = y0 * z1 - y1 * z0;
        [area + cross / 2.0, first + cross * (z0 + z1) / 6.0, second + cross * (z0 * z0 + z0 * z1 + z1 * z1) / 12.0]
    })
}

#[test]
fn an_inclined_stiffened_plate_matches_the_integral_over_its_outline() {
    // Each part is its least and greatest mm up the plate from the web, and then out from the plate's surface.
    let profiles: [(&str, &[[f64; 4]]); 4] = [
        ("FB200x10", &[[-5.0, 5.0, 0.0, 200.0]]),
        ("T400x8+140x12", &[[-4.0, 4.0, 0.0, 400.0], [-70.0, 70.0, 400.0, 412.0]]),
        ("L300x10+80x15", &[[-5.0, 5.0, 0.0, 300.0], [-75.0, 5.0, 300.0, 315.0]]),
        ("I300x10+100x12+150x15", &[[-50.0, 50.0, 0.0, 12.0], [-5.0, 5.0, 12.0, 312.0], [-75.0, 75.0, 312.0, 327.0]]),
    ];
    for (profile, parts) in profiles {
        let mut rectangles = vec![[0.0, 5000.0, -6.0, 6.0]];
        for web in [1250.0, 2500.0, 3750.0] {
            rectangles.extend(parts.iter().map(|[a, b, c, d]| [web + a, web + b, 6.0 + c, 6.0 + d]));
        }
        let place = |[up, out]: [f64; 2]| [(0.8 * up - 0.6 * out) / 1000.0, (0.6 * up + 0.8 * out) / 1000.0];
        let moments =
            rectangles.iter().map(|&[a, b, c, d]| polygon_moments([[a, c], [b, c], [b, d], [a, d]].map(place)));
        let [area, first, second] = moments.fold([0.0; 3], |sum, part| [0, 1, 2].map(|i| sum[i] + part[i]));
        let mut reversed = stiffened([4.0, 3.0], [0.0, 0.0], 3, profile);
        reversed["stiffeners"]["side"] = json!("right");
        for plate in [stiffened([0.0, 0.0], [4.0, 3.0], 3, profile), reversed] {
            let found = section(json!({"plates": [plate]}));
            close(&found["area_m2"], area);
            close(&found["neutral_axis_m"], first / area);
            close(&found["inertia_m4"], second - first * first / area);
        }
    }
}

#[test]
fn a_mirrored_half_equals_the_whole_drawn_out() {
    let edges = [[0.0, 0.0], [7.0, 0.5], [8.0, 9.0], [3.0, 9.2]];
    let mut half = vec![stiffened([0.0, 0.0], [0.0, 1.5], 1, "FB100x10")];
    let mut whole = half.clone();
    for pair in edges.windows(2) {
        let ([y0, z0], [y1, z1]) = (pair[0], pair[1]);
        half.push(stiffened([y0, z0], [y1, z1], 5, "HP200x10"));
        whole.extend([stiffened([y0, z0], [y1, z1], 5, "HP200x10"), stiffened([-y1, z1], [-y0, z0], 5, "HP200x10")]);
    }
    let (half, whole) = (section(json!({"mirror": true, "plates": half})), section(json!({"plates": whole})));
    for name in ["area_m2", "neutral_axis_m", "inertia_m4", "modulus_deck_m3", "modulus_keel_m3"] {
        close(&half[name], whole[name].as_f64().unwrap());
    }
}

#[test]
fn the_deck_at_side_is_found_above_tumblehome_and_below_camber_and_coaming() {
    let edges = [[0.0, 0.0], [8.0, 0.0], [8.0, 6.0], [7.5, 9.0], [7.0, 9.03], [7.0, 10.5]];
    let plates: Vec<_> = edges.windows(2).map(|pair| plate(pair[0], pair[1], 12.0)).collect();
    close(&section(json!({"mirror": true, "plates": plates}))["deck_height_m"], 9.0);
}

/// The equivalent angle is a fit, which is known to hold within 2 %.
#[test]
fn bulb_flats_have_their_rolled_areas() {
    let rolled =
        [("120x7", 10.5), ("160x8", 16.2), ("200x10", 25.6), ("260x11", 38.7), ("320x12", 54.2), ("430x15", 94.1)];
    for (size, square_cm) in rolled {
        let found = section(json!({"plates": [stiffened([0.0, 0.0], [1.0, 0.0], 1, &format!("HP{size}"))]}));
        let area = 1e4 * (found["area_m2"].as_f64().unwrap() - 0.012);
        assert!((area / square_cm - 1.0).abs() < 0.02, "HP{size} has {area} cm²");
    }
}

#[test]
fn what_cannot_be_built_names_its_field() {
    let side = plate([5.0, 0.0], [5.0, 4.0], 10.0);
    let crowded = vec![stiffened([0.0, 0.0], [5.0, 0.0], 1000, "FB50x5"); 5];
    for (section, field) in [
        (json!({"plates": [side, plate([1.0, 1.0], [1.0, 1.0], 10.0)]}), "plates/1/to_m"),
        (json!({"plates": [stiffened([0.0, 0.0], [1.0, 0.0], 2, "Z100x8")]}), "plates/0/stiffeners/profile"),
        (json!({"plates": [stiffened([0.0, 0.0], [1.0, 0.0], 2, " ")]}), "plates/0/stiffeners/profile"),
        (json!({"mirror": true, "plates": [plate([-1.0, 0.0], [1.0, 0.0], 10.0)]}), "plates/0/from_m"),
        (json!({"plates": [plate([0.0, 0.0], [1e9, 0.0], 10.0)]}), "plates/0/to_m/0"),
        (json!({"deck_height_m": 2, "plates": [side]}), "deck_height_m"),
        (json!({"plates": crowded}), "plates"),
    ] {
        let error = run(json!({"plimsoll": 1, "section": section})).unwrap_err();
        assert_eq!(error.pointer(), format!("/section/{field}"));
        assert!(!error.to_string().contains('⟦'), "{error}");
    }
}

#[test]
fn the_opening_example_passes_with_modest_margins() {
    let results = plimsoll::run(include_str!("../../examples/general-cargo.json"), Default::default()).unwrap();
    let margins = results["section"]["checks"].as_array().unwrap().iter().map(|check| &check["margin_percent"]);
    let least = margins.map(|margin| margin.as_f64().unwrap()).fold(f64::MAX, f64::min);
    assert!((2.0..12.0).contains(&least), "{least}");
}
