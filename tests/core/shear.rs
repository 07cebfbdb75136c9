//! Shear flow against closed forms and its own equilibrium, and the force and checks that go with it.

use std::f64::consts::{PI, TAU};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use crate::{near, number, run};

fn wall(from: [f64; 2], to: [f64; 2], thickness: f64) -> Value {
    json!({"from_m": from, "to_m": to, "thickness_mm": thickness})
}

/// In MPa under 1 MN, which is S/(I t) in metres.
fn stress(plates: &[Value]) -> f64 {
    number(&run(json!({"section": {"plates": plates}})).unwrap(), "/section/shear_stress_per_mn_mpa")
}

/// 20 m by 10 m, with 20 mm flanges and 10 mm sides.
fn box_girder() -> Vec<Value> {
    let corners = [[-10.0, 0.0], [10.0, 0.0], [10.0, 10.0], [-10.0, 10.0]];
    (0..4).map(|at| wall(corners[at], corners[(at + 1) % 4], [20.0, 10.0][at % 2])).collect()
}

const BOX_INERTIA: f64 = 2.0 * (0.4 * 25.0 + 0.01 * 1000.0 / 12.0);
const BOX_STRESS: f64 = (0.2 * 5.0 + 0.05 * 2.5) / (BOX_INERTIA * 0.01);

#[test]
fn a_web_a_box_an_i_and_a_tube_match_their_closed_forms() {
    let web = wall([0.0, 0.0], [0.0, 2.0], 10.0);
    near(stress(std::slice::from_ref(&web)), 1.5 / 0.02, 1e-9);
    near(stress(&box_girder()), BOX_STRESS, 1e-9);
    let i = [web, wall([-0.5, 0.0], [0.5, 0.0], 20.0), wall([0.5, 2.0], [-0.5, 2.0], 20.0)];
    near(stress(&i), (0.02 + 0.005) / ((0.04 + 0.08 / 12.0) * 0.01), 1e-9);
    // Twice the mean stress. 180 chords fall short of the circle by about 1e-4.
    let point = |at: u32| [libm::cos, libm::sin].map(|part| 5.0 * part(TAU * f64::from(at) / 180.0));
    let tube: Vec<_> = (0..180).map(|at| wall(point(at), point(at + 1), 10.0)).collect();
    near(stress(&tube), 1.0 / (PI * 5.0 * 0.01), 3e-4);
}

/// The web of a Z with flanges of h/2 peaks at 9 Q/(7 h t). Were it held sideways, that would be 9 Q/(8 h t).
#[test]
fn an_unsymmetric_section_bends_sideways_too() {
    let z =
        [wall([-1.0, 0.0], [0.0, 0.0], 10.0), wall([0.0, 0.0], [0.0, 2.0], 10.0), wall([0.0, 2.0], [1.0, 2.0], 10.0)];
    near(stress(&z), 9.0 / (7.0 * 0.02), 1e-9);
}

#[test]
fn stiffeners_add_their_area_on_the_plate() {
    let mut plates = box_girder();
    for flange in [0, 2] {
        plates[flange]["stiffeners"] = json!({"count": 20, "profile": "FB250x20"});
    }
    near(stress(&plates), (0.25 * 5.0 + 0.05 * 2.5) / ((BOX_INERTIA + 0.2 * 25.0) * 0.01), 1e-9);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 48, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Default::default() })]

    /// Leaning bulkheads and sloping decks cross in a box, and end free above and beside it.
    #[test]
    fn the_flow_sums_to_the_force(
        members in prop::collection::vec((any::<bool>(), -0.02..0.02, 6.0..30.0, 0..9u32), 0..9),
    ) {
        let mut plates = box_girder();
        for ((upright, lean, thickness, count), place) in members.into_iter().zip(1..) {
            let (y, z) = (2.0 * f64::from(place) - 9.0, f64::from(place));
            let ends = if upright { [[y, 0.0], [y + 20.0 * lean, 11.5]] } else { [[-10.0, z], [12.0, z + 10.0 * lean]] };
            let mut plate = wall(ends[0], ends[1], thickness);
            plate["stiffeners"] = json!({"count": count, "profile": "L200x10+90x14"});
            plates.push(plate);
        }
        let results = run(json!({"section": {"plates": plates}})).unwrap();
        near(number(&results, "/section/shear_flow_sum_percent"), 100.0, 1e-9);
        plates.reverse();
        near(stress(&plates), number(&results, "/section/shear_stress_per_mn_mpa"), 1e-9);
    }
}

fn in_ship(section: Value, loads: Value) -> Value {
    let ship = json!({"length_m": 200, "breadth_m": 30, "block_coefficient": 0.8});
    run(json!({"ship": ship, "section": section, "loads": loads})).unwrap()
}

fn shear_check(results: &Value) -> Option<&Value> {
    results["section"]["checks"].as_array().unwrap().iter().find(|check| check["name"] == "shear")
}

/// C is 9.75, and the rule's larger still-water moment 1,292,850 kN·m.
#[test]
fn the_design_force_is_still_water_and_wave_unless_typed() {
    let wave = 0.3 * 9.75 * 200.0 * 30.0 * 1.5;
    let results = in_ship(json!({"plates": box_girder()}), json!({}));
    near(number(&results, "/loads/iacs/wave_shear_kn"), wave, 1e-12);
    near(number(&results, "/loads/total_shear_kn"), wave + 1_292_850.0 / 50.0, 1e-12);
    let results = in_ship(json!({"plates": box_girder()}), json!({"still_shear_kn": 1000}));
    near(number(&results, "/section/shear_stress_mpa"), BOX_STRESS * (1.0 + wave / 1000.0), 1e-9);
}

#[test]
fn each_plate_is_held_to_its_own_steel_and_combined_stress_peaks_at_a_corner() {
    let loads = json!({"still_shear_kn": 10_000, "wave_shear_kn": 15_000, "still_sag_knm": 0, "wave_sag_knm": -6e5,
        "still_hog_knm": 0, "wave_hog_knm": 1e5});
    let mut plates = box_girder();
    for (side, allowed, passes) in [(1, 110.0, false), (3, 110.0 / 0.72, true)] {
        plates[side]["yield_mpa"] = json!(355);
        let results = in_ship(json!({"plates": plates}), loads.clone());
        let check = shear_check(&results).unwrap();
        near(number(check, "/value"), 25.0 * BOX_STRESS, 1e-9);
        near(number(check, "/limit"), allowed, 1e-9);
        assert_eq!(check["passes"], passes);
        let (sigma, tau) = (600.0 * 5.0 / BOX_INERTIA, 25.0 / (BOX_INERTIA * 0.01));
        near(number(&results, "/section/combined_stress_mpa"), (sigma * sigma + 3.0 * tau * tau).sqrt(), 1e-5);
    }
}

#[test]
fn a_section_that_cannot_carry_shear_keeps_its_other_results() {
    let plates = box_girder();
    let loose = [plates.clone(), vec![wall([-2.0, 4.0], [2.0, 4.0], 10.0)]].concat();
    for section in [
        json!({"plates": [plates[0], plates[2]], "deck_height_m": 10}),
        json!({"plates": loose}),
        json!({"plates": plates, "members": [{"area_m2": 0.1, "height_m": 9}]}),
    ] {
        let results = in_ship(section, json!({}));
        assert!(results["section"].get("shear_stress_per_mn_mpa").is_none() && shear_check(&results).is_none());
        assert!(number(&results, "/section/stress_deck_hog_mpa") > 0.0);
        assert!(results["section"]["shear_unchecked"].as_str().is_some_and(|cause| cause.ends_with('.')));
    }
    assert!(in_ship(json!({"plates": plates}), json!({}))["section"].get("shear_unchecked").is_none());
}
