//! Weight tables, slack tanks and the curves derived from GZ, against closed forms.

use serde_json::{Value, json};

/// A box of 100 × 16 × 8 m in fresh water.
fn run(condition: Value, stability: Value) -> Result<Value, plimsoll::Error> {
    let ship = json!({"length_m": 100, "breadth_m": 16, "depth_m": 8, "draught_m": 4, "water_density_t_m3": 1});
    let design = json!({"plimsoll": 1, "ship": ship, "hull": {"kind": "box"}, "conditions": [condition], "stability": stability});
    plimsoll::run(&design.to_string(), Default::default())
}

fn assert_near(found: &Value, expected: f64) {
    assert!((found.as_f64().unwrap() - expected).abs() < 1e-8, "{found}, not {expected}");
}

fn with_tank(mass: f64, fill: f64) -> Value {
    json!({
        "items": [{"mass_t": mass, "from_x_m": 0, "to_x_m": 100, "vcg_m": 5}],
        "tanks": [{"box_m": [40, 60, -5, 5, 0, 4], "fill": fill}],
    })
}

/// While hull and tank are both wall-sided, GZ = [GM + (BM − i/∇) tan²φ / 2] sin φ.
#[test]
fn a_slack_tank_follows_the_wall_sided_formula() {
    let found = &run(with_tank(6000.0, 0.5), json!({"heels_deg": [15]})).unwrap()["conditions"][0];
    let (kg, bm, loss) = (30_400.0 / 6400.0, 256.0 / 48.0, 20.0 * 1000.0 / 12.0 / 6400.0);
    let (gm, heel) = (2.0 + bm - kg - loss, 15_f64.to_radians());
    assert_near(&found["kg_m"], kg);
    assert_near(&found["free_surface_m"], loss);
    assert_near(&found["gm_m"], gm);
    assert_near(&found["gz_m"][0], (gm + (bm - loss) * heel.tan().powi(2) / 2.0) * heel.sin());
}

#[test]
fn a_full_or_empty_tank_has_no_free_surface() {
    for (mass, fill, kg) in [(5600.0, 1.0, 4.625), (6400.0, 0.0, 5.0)] {
        assert_near(&run(with_tank(mass, fill), json!({})).unwrap()["conditions"][0]["gm_m"], 2.0 + 256.0 / 48.0 - kg);
    }
}

#[test]
fn a_bad_table_is_refused_at_its_field() {
    for (pointer, value, field) in [
        ("/items/0/to_x_m", 120.0, "/items/0/to_x_m"),
        ("/items/0/to_x_m", -0.01, "/items/0/to_x_m"),
        ("/items/0/mass_t", 20_000.0, "/items"),
        ("/tanks/0/box_m/3", -5.0, "/tanks/0/box_m/3"),
        ("/tanks/0/fill", 50.0, "/tanks/0/fill"),
    ] {
        let mut condition = with_tank(6000.0, 0.5);
        *condition.pointer_mut(pointer).unwrap() = value.into();
        assert_eq!(run(condition, json!({})).unwrap_err().pointer(), format!("/conditions/0{field}"));
    }
}

#[test]
fn cross_curves_come_when_asked_for_and_match_a_box() {
    assert!(run(json!({"kg_m": 5}), json!({})).unwrap().get("cross_curves").is_none());
    let asked = json!({"cross_curves": {"displacements_t": [4800], "heels_deg": [10, 90]}});
    let kn = &run(json!({"kg_m": 5}), asked).unwrap()["cross_curves"]["rows"][0]["kn_m"];
    let heel = 10_f64.to_radians();
    assert_near(&kn[0], (1.5 + 256.0 / 36.0 * (1.0 + heel.tan().powi(2) / 2.0)) * heel.sin());
    assert_near(&kn[1], 4.0);
}

#[test]
fn the_approximate_curves_follow_the_chosen_estimates_to_their_limits() {
    let chosen = json!({"radius": "normand", "kb": "general", "sheer_volume_m3": 640});
    let results = run(json!({"kg_m": 5}), json!({"heels_deg": [0, 90, 120], "approximate": chosen})).unwrap();
    let found = &results["conditions"][0]["approximate"];
    assert_near(&found["r0_m"], 0.082 * 256.0 / 4.0);
    assert_eq!(found["heels_deg"], json!([0.0, 90.0]));
    for method in ["pozdyunin_m", "vlasov_m", "pavlenko_m", "mean_m"] {
        assert_near(&found[method][0], 0.0);
        assert_near(&found[method][1], 0.64 * (8.8 - 1.032 * 4.0) - 3.0);
    }
}

#[test]
fn without_freeboard_the_approximate_curves_are_left_out_unless_asked_for() {
    let deep = || json!({"mass_t": 12_700, "kg_m": 3});
    assert!(run(deep(), json!({})).unwrap()["conditions"][0].get("approximate").is_none());
    assert_eq!(run(deep(), json!({"approximate": {}})).unwrap_err().pointer(), "/stability/approximate");
}
