//! Lightship, steel weight and the proposed conditions.

use serde_json::{Value, json};

use super::{number, run};

fn cargo_ship(deadweight: f64, weights: Value) -> Result<Value, plimsoll::Error> {
    run(json!({"ship": {"type": "general_cargo", "deadweight_t": deadweight}, "weights": weights}))
}

fn sized(weights: Value) -> Value {
    json!({"weights": weights, "ship": {"type": "bulk_carrier", "length_m": 200, "breadth_m": 30, "depth_m": 15,
        "draught_m": 12, "block_coefficient": 0.8}})
}

#[track_caller]
fn assert_near(results: &Value, name: &str, expected: f64, within: f64) {
    let found = number(results, &format!("/weights/{name}"));
    assert!((found - expected).abs() <= within, "{name} is {found}, not {expected}");
}

#[test]
fn the_steel_shares_are_those_published() {
    for (deadweight, steel) in [(5000.0, 1328.0), (10000.0, 2528.0), (15000.0, 3664.0)] {
        let results = cargo_ship(deadweight, json!({})).unwrap();
        assert_near(&results, "steel/share_t", steel, 1.0);
        let groups = ["steel", "outfit", "machinery"].map(|name| number(&results, &format!("/weights/{name}_t")));
        assert_near(&results, "lightship_t", groups.iter().sum(), 1e-6);
    }
}

/// Each figure was worked by hand in tonnes, so a formula that gave kilograms would miss by a thousand times.
#[test]
fn every_method_gives_tonnes() {
    let mut design = sized(json!({
        "superstructures": [{"length_m": 20, "height_m": 3}], "deckhouses": [{"length_m": 16, "height_m": 10}],
        "power_kw": 10000, "high_tensile_saving_percent": 10,
        "parent": {"length_m": 100, "breadth_m": 15, "depth_m": 7.5, "steel_t": 1000}}));
    design["section"] = json!({"mirror": false, "members": [
        {"area_m2": 2, "height_m": 0}, {"area_m2": 2, "height_m": 15}]});
    let results = run(design).unwrap();
    // E = 8400 + 510 + 51 + 120, and F = 1.05 because T is 0.8 D.
    assert_near(&results, "steel/watson_t", 0.031 * 9081f64.powf(1.36) * 1.05, 1e-6);
    assert_near(&results, "steel/watson_most_t", 0.033 * 9081f64.powf(1.36) * 1.05, 1e-6);
    assert_near(&results, "steel/cudina_t", 0.9 * (0.0282 * 8910f64.powf(1.36) * 1.05 + 450.0), 1e-6);
    assert_near(&results, "steel/almeida_t", 8578.0, 5.0);
    assert_near(&results, "steel/square_t", 4000.0, 1e-6);
    assert_near(&results, "steel/cubic_t", 8000.0, 1e-6);
    assert_near(&results, "steel/marsich_t", 7127.2, 0.1);
    assert_near(&results, "steel/section_t", 1.4 * 31.4 * 200.0, 1e-6);
    assert_near(&results, "machinery_from_power_t", 949.1, 0.1);
    assert_near(&results, "outfit_from_area_t", 1260.0, 1e-6);
}

#[test]
fn kilograms_typed_for_tonnes_are_refused() {
    let parent = json!({"parent": {"length_m": 180, "breadth_m": 28, "depth_m": 15, "steel_t": 6_500_000}});
    assert!(run(sized(parent)).unwrap_err().to_string().contains("kilograms"));
    assert!(cargo_ship(10000.0, json!({"steel_t": 2_500_000})).unwrap_err().to_string().contains("Check the unit"));
}

#[test]
fn a_design_with_conditions_gets_no_proposal() {
    let results = run(json!({"ship": {"type": "tanker", "deadweight_t": 1e5}, "conditions": [{"kg_m": 11}]})).unwrap();
    assert_eq!(results["conditions"].as_array().unwrap().len(), 1);
}

#[test]
fn every_type_floats_level_and_stable_as_proposed() {
    #[rustfmt::skip]
    let fleet = [
        ("general_cargo", 3e3), ("general_cargo", 1e4), ("general_cargo", 4e4), ("coaster", 2e3), ("bulk_carrier", 75e3),
        ("ore_carrier", 2e5), ("tanker", 3e5), ("product_tanker", 4e4), ("chemical_tanker", 1e4), ("gas_carrier", 5e4),
        ("container", 4e4), ("reefer", 8e3), ("ro_ro", 7e3), ("ferry", 2e3), ("passenger", 8e3), ("supply", 2500.0),
        ("tug", 200.0), ("trawler", 400.0), ("research", 900.0), ("frigate", 900.0), ("yacht", 60.0),
    ];
    for (kind, deadweight) in fleet {
        let ship = json!({"type": kind, "deadweight_t": deadweight});
        let results = run(json!({"ship": ship, "stability": {"heels_deg": [0]}})).unwrap();
        let [draught, breadth] = ["draught_m", "breadth_m"].map(|name| number(&results, &format!("/ship/{name}")));
        // Δ L / 35 is the classical moment on a wave, so still water must stay under it.
        let most = number(&results, "/weights/displacement_t") * 9.80665 * number(&results, "/ship/length_m") / 35.0;
        for (index, draughts) in [0.98..1.02, 0.45..0.95].into_iter().enumerate() {
            let found = |name| number(&results, &format!("/conditions/{index}/{name}"));
            assert!(draughts.contains(&(found("draught_at_lcf_m") / draught)), "{kind} {index}");
            assert!(found("upright_trim_deg").abs() < 0.1 && found("tcg_m").abs() < 1e-9, "{kind} {index}");
            assert!(found("still_water/max_moment_knm").abs() < most, "{kind} {index}");
            assert!((0.15..0.4 * breadth).contains(&found("gm_m")), "{kind} {index}: GM {}", found("gm_m"));
        }
    }
}
