//! Studies, against the closed forms of a box: GM = T/2 + B²/12T − KG, and wall-sided GZ.

use serde_json::{Value, json};

fn study(study: Value) -> Result<Value, plimsoll::Error> {
    let design = json!({
        "plimsoll": 1, "ship": {"length_m": 100, "breadth_m": 16, "depth_m": 8, "draught_m": 4},
        "hull": {"kind": "box"}, "conditions": [{"kg_m": 5}], "studies": [study],
    });
    plimsoll::run(&design.to_string(), Default::default()).map(|results| results["studies"][0]["points"].clone())
}

#[test]
fn a_study_of_breadth_gives_gm_and_a_family_of_curves() {
    let results = ["/conditions/0/gm_m", "/conditions/0/gz_m"];
    let points =
        study(json!({"input": "/ship/breadth_m", "from": 14, "to": 18, "points": 3, "results": results})).unwrap();
    for (index, breadth) in [14.0, 16.0, 18.0].into_iter().enumerate() {
        let (point, bm) = (&points[index], breadth * breadth / 48.0);
        let heel = point["heels_deg"][5].as_f64().unwrap().to_radians();
        let gz = (bm - 3.0 + bm * heel.tan().powi(2) / 2.0) * heel.sin();
        assert_eq!(point["value"], breadth);
        assert!((point["results"][results[0]].as_f64().unwrap() - (bm - 3.0)).abs() < 1e-9);
        assert!(heel > 0.1 && (point["results"][results[1]][5].as_f64().unwrap() - gz).abs() < 1e-9);
    }
}

#[test]
fn a_blank_field_is_swept_about_the_value_that_it_inherits() {
    let points =
        study(json!({"input": "/ship/water_density_t_m3", "results": ["/hydrostatics/displacement_t"]})).unwrap();
    let displacement = |index: usize| points[index]["results"]["/hydrostatics/displacement_t"].as_f64().unwrap();
    assert!((displacement(0) - 6400.0 * 0.9225).abs() < 1e-6 && (displacement(4) - 6400.0 * 1.1275).abs() < 1e-6);
}

#[test]
fn a_value_without_a_result_says_why() {
    let points =
        study(json!({"input": "/ship/draught_m", "from": 3, "to": 9, "points": 2, "results": ["/hydrostatics/kb_m"]}));
    let points = points.unwrap();
    assert!((points[0]["results"]["/hydrostatics/kb_m"].as_f64().unwrap() - 1.5).abs() < 1e-9);
    assert!(points[1]["refused"].as_str().unwrap().contains("draught_m"));
}

#[test]
fn a_bad_study_names_its_field() {
    let refused = |input: &str, result: &str, points: u32| {
        let asked = json!({"input": input, "from": 1, "to": 2, "points": points, "results": [result]});
        study(asked).unwrap_err().pointer().to_owned()
    };
    assert_eq!(refused("/hull/kind", "/hydrostatics/kb_m", 2), "/studies/0/input");
    assert_eq!(refused("/conditions/7/kg_m", "/hydrostatics/kb_m", 2), "/studies/0/input");
    assert_eq!(refused("/ship/draught_m", "/hydrostatics/nothing", 2), "/studies/0/results/0");
    assert_eq!(refused("/ship/depth_m", "/hydrostatics/kb_m", 2), "/studies/0/from");
    assert_eq!(refused("/ship/draught_m", "/hydrostatics/kb_m", 10_001), "/studies/0/points");
}
