//! The plastic moment and Smith's method, against closed forms.

use serde_json::{Value, json};

use crate::buckling::{check, square_box};
use crate::near;
use crate::{number, run};

fn moments(design: Value) -> [f64; 3] {
    let results = run(design).unwrap();
    ["plastic_moment", "ultimate_hog", "ultimate_sag"].map(|name| number(&results, &format!("/section/{name}_knm")))
}

#[test]
fn plastic_moments_match_their_closed_forms() {
    // A square tube: 1.5 R t b².
    near(moments(square_box(Value::Null, 2.0))[0], 1.5 * 235.0 * 12.0 * 64.0, 1e-9);
    // A tee whose flange yields at the force of its web, so that the axis lies where they meet: R a h/2.
    let plates = json!([
        {"from_m": [0, 0], "to_m": [0, 2], "thickness_mm": 10},
        {"from_m": [-0.5, 2], "to_m": [0.5, 2], "thickness_mm": 10, "yield_mpa": 470},
    ]);
    let results = run(json!({"section": {"plates": plates}})).unwrap();
    near(number(&results, "/section/plastic_moment_knm"), 235.0 * 20.0 * 1.0, 3e-3);
}

#[test]
fn without_buckling_the_ultimate_moment_tends_to_the_plastic_one() {
    for stiffeners in [Value::Null, json!({"count": 9, "profile": "HP200x10", "yield_mpa": 355})] {
        let mut design = square_box(stiffeners, 3.0);
        design["section"]["plates"][0]["thickness_mm"] = json!(20);
        let [plastic, hog, sag] = moments(design.clone());
        assert!(0.0 < -sag && -sag < hog && hog < 0.97 * plastic, "{sag} {hog} {plastic}");
        design["section"]["collapse"] = json!({"ignore_buckling": true});
        let [_, hog, sag] = moments(design);
        near(hog, plastic, 2e-3);
        near(-sag, plastic, 2e-3);
        assert!(hog <= plastic);
    }
}

/// With webs too thin to count, the girder carries the peak force of its compressed flange over its depth.
#[test]
fn two_flanges_collapse_at_the_strength_of_the_compressed_one() {
    let flange_strength = |frame_spacing| {
        let mut design = square_box(Value::Null, frame_spacing);
        for (plate, thickness) in [100.0, 0.1, 100.0, 0.1].into_iter().enumerate() {
            design["section"]["plates"][plate]["thickness_mm"] = json!(thickness);
        }
        -moments(design)[2] / (235.0 * 800.0 * 8.0)
    };
    // β = 80 √(235/206,000) = 2.702, and f = 2.25/β − 1.25/β².
    near(flange_strength(9.0), 0.6615, 3e-3);
    // Frames at 6 m: β = 2.0265 and f = 0.8059. Half the width is hard, and the rest bears 0.75 f + 0.025 (1 + 1/β²)².
    near(flange_strength(6.0), 0.5 + 0.5 * 0.6431, 3e-3);
}

#[test]
fn a_mirrored_half_collapses_as_the_whole() {
    let stiffeners = |count| json!({"count": count, "profile": "L200x9+90x12"});
    let plate = |from: [i32; 2], to: [i32; 2], count| json!({"from_m": from, "to_m": to, "thickness_mm": 11, "stiffeners": stiffeners(count)});
    let half = [plate([0, 0], [5, 0], 6), plate([5, 0], [5, 7], 9), plate([5, 7], [0, 7], 5)];
    let other = [plate([-5, 0], [0, 0], 6), plate([-5, 7], [-5, 0], 9), plate([0, 7], [-5, 7], 5)];
    let mirrored = moments(json!({"section": {"mirror": true, "frame_spacing_m": 2.4, "plates": half}}));
    let whole = moments(json!({"section": {"frame_spacing_m": 2.4, "plates": ([half, other].concat())}}));
    mirrored.into_iter().zip(whole).for_each(|(mirrored, whole)| near(mirrored, whole, 1e-6));
}

#[test]
fn the_check_takes_its_factors() {
    let mut design = square_box(json!({"count": 9, "profile": "FB150x12"}), 2.0);
    let [_, hog, sag] = moments(design.clone());
    let results = run(design.clone()).unwrap();
    near(check(&results, "ultimate_hog").unwrap()[1], hog / 1.21, 1e-9);
    near(check(&results, "ultimate_sag").unwrap()[0], 112_000.0, 1e-9);
    design["section"]["collapse"] =
        json!({"still_factor": 0.5, "wave_factor": 2, "resistance_factor": 1.5, "sag_factor": 2});
    let [demand, capacity] = check(&run(design).unwrap(), "ultimate_sag").unwrap();
    near(demand, 140_000.0, 1e-9);
    near(capacity, -sag / 3.0, 1e-9);
}

/// The reference case leaves out the torsional mode. These moments come from a separate calculation that has it, and
/// that gives the case's own to 0.01 % without it.
#[test]
fn a_stiffened_box_agrees_with_a_separate_calculation() {
    let case: Value = serde_json::from_str(include_str!("../cases/collapse.json")).unwrap();
    let [_, hog, sag] = moments(case["design"].clone());
    near(hog, 1_638_723.0, 1e-3);
    near(sag, -1_383_585.0, 1e-3);
}
