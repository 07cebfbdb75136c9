//! From a type and a deadweight to dimensions.

use serde_json::{Value, json};

use super::{near, number, run};

const DIMENSIONS: [&str; 4] = ["/ship/length_m", "/ship/breadth_m", "/ship/depth_m", "/ship/draught_m"];

fn ship(kind: &str, deadweight: f64) -> Value {
    json!({"ship": {"type": kind, "deadweight_t": deadweight}, "hull": {}})
}

fn size(design: Value) -> [f64; 4] {
    let results = run(design).unwrap();
    DIMENSIONS.map(|pointer| number(&results, pointer))
}

/// Ahmad (2020): the worked example, and the fleet within the regression's range.
#[test]
fn the_regression_gives_the_published_figures() {
    for (found, printed) in size(ship("general_cargo", 1e4)).into_iter().zip([121.92, 20.43, 10.8, 7.90]) {
        near(found, printed, 0.002);
    }
    for [deadweight, length, breadth, draught] in [
        [3e3, 85.0, 14.7, 5.5],
        [5e3, 99.0, 17.0, 6.4],
        [1e4, 123.0, 20.7, 8.1],
        [12e3, 130.0, 21.8, 8.6],
        [18e3, 147.0, 24.4, 9.8],
        [3e4, 171.0, 28.7, 10.5],
        [4e4, 187.0, 30.7, 11.5],
    ] {
        let results = run(ship("general_cargo", deadweight)).unwrap();
        near(number(&results, "/ship/length_m"), length, 0.02);
        near(number(&results, "/ship/breadth_m"), breadth, 0.045);
        near(number(&results, "/ship/draught_m"), draught, 0.065);
        near(number(&results, "/size/regression_deadweight_t"), deadweight, 0.001);
        near(number(&results, "/hydrostatics/displacement_t"), deadweight / 0.7, 1e-4);
    }
}

#[test]
fn every_type_small_and_large_is_drawn_and_floats_its_deadweight() {
    for (kind, coefficient, deadweights) in [
        ("general_cargo", 0.7, [1e3, 4e4]),
        ("coaster", 0.725, [300.0, 6e3]),
        ("bulk_carrier", 0.805, [1e4, 2e5]),
        ("ore_carrier", 0.82, [5e4, 4e5]),
        ("tanker", 0.83, [2e4, 4.5e5]),
        ("product_tanker", 0.83, [3e3, 8e4]),
        ("chemical_tanker", 0.76, [2e3, 5e4]),
        ("gas_carrier", 0.62, [2e3, 1.3e5]),
        ("container", 0.6, [4e3, 2e5]),
        ("reefer", 0.59, [2e3, 1.8e4]),
        ("ro_ro", 0.3, [1.5e3, 2e4]),
        ("ferry", 0.2, [200.0, 8e3]),
        ("passenger", 0.375, [1e3, 2e4]),
        ("supply", 0.56, [500.0, 6e3]),
        ("tug", 0.3, [40.0, 1e3]),
        ("trawler", 0.44, [50.0, 3e3]),
        ("research", 0.34, [100.0, 4e3]),
        ("frigate", 0.24, [300.0, 2e3]),
        ("yacht", 0.2, [2.0, 800.0]),
    ] {
        for deadweight in deadweights {
            let results = run(ship(kind, deadweight)).unwrap_or_else(|error| panic!("{kind} {deadweight}: {error}"));
            near(number(&results, "/hydrostatics/displacement_t"), deadweight / coefficient, 1e-4);
            let freeboard = number(&results, "/ship/depth_m") / number(&results, "/ship/draught_m");
            assert!((1.2..2.1).contains(&freeboard), "{kind}: D/T is {freeboard}");
        }
    }
}

#[test]
fn far_outside_the_regression_a_hull_is_still_drawn() {
    for (deadweight, block) in [(20.0, 0.35), (15e4, 0.89)] {
        let results = run(ship("general_cargo", deadweight)).unwrap();
        near(number(&results, "/hydrostatics/block_coefficient"), block, 1e-4);
        assert!((number(&results, "/size/carried_deadweight_t") / deadweight - 1.0).abs() > 0.1);
    }
}

#[test]
fn a_very_large_tanker_is_near_the_real_one() {
    for (found, built) in size(ship("tanker", 3e5)).into_iter().zip([320.0, 58.0, 30.0, 20.8]) {
        near(found, built, 0.07);
    }
}

#[test]
fn whichever_dimensions_are_typed_the_hull_floats_the_deadweight() {
    for (kind, deadweight, displacement, typed) in
        [("tanker", 83e3, 1e5, [225.0, 38.0, 21.0, 14.0]), ("general_cargo", 7e3, 1e4, [115.0, 18.0, 10.0, 7.0])]
    {
        for chosen in 0..16 {
            let mut design = ship(kind, deadweight);
            let chosen = || (0..4).filter(|index| chosen >> index & 1 == 1);
            chosen().for_each(|index| design["ship"][&DIMENSIONS[index][6..]] = json!(typed[index]));
            let results = run(design).unwrap();
            chosen().for_each(|index| assert_eq!(number(&results, DIMENSIONS[index]), typed[index]));
            near(number(&results, "/hydrostatics/displacement_t"), displacement, 1e-4);
        }
    }
}

#[test]
fn a_fleet_on_a_power_law_gives_that_law_back() {
    let built = |w: f64| json!({"deadweight_t": w, "length_m": 5.0 * w.cbrt(), "breadth_m": 2.0 * w.powf(0.25), "draught_m": 0.4 * w.cbrt()});
    let mut design = ship("coaster", 4096.0);
    design["size"] = json!({"method": "fleet", "fleet": [built(1e3), built(2500.0), built(6e3), {"name": "Unknown"}]});
    let results = run(design).unwrap();
    near(number(&results, "/size/fleet_fit/breadth_m/exponent"), 0.25, 1e-12);
    near(number(&results, "/ship/length_m"), 80.0, 1e-12);
    near(number(&results, "/ship/breadth_m"), 16.0, 1e-12);
}

#[test]
fn a_panamax_passes_the_canal_and_not_the_seaway() {
    let mut design = ship("bulk_carrier", 6e4);
    (design["ship"]["breadth_m"], design["ship"]["draught_m"]) = (json!(32.2), json!(12));
    let routes = &run(design).unwrap()["size"]["routes"];
    let passes = |route: &str| [0, 1, 2].map(|index| routes[route][index]["passes"] == true);
    assert_eq!((passes("panama"), passes("seaway")), ([true; 3], [false; 3]));
}

#[test]
fn bad_input_is_named() {
    let with = |part: &str, field: &str, value: Value| {
        let mut design = ship("tanker", 1e5);
        design[part][field] = value;
        run(design).unwrap_err().pointer().to_owned()
    };
    for deadweight in [0.0, -5.0, 1e9] {
        assert_eq!(with("ship", "deadweight_t", json!(deadweight)), "/ship/deadweight_t");
    }
    assert_eq!(with("ship", "type", Value::Null), "/ship/type");
    assert_eq!(with("ship", "depth_m", json!(5)), "/ship/depth_m");
    assert_eq!(with("size", "length_to_depth", json!(20)), "/size/length_to_depth");
    assert_eq!(with("size", "method", json!("fleet")), "/size/fleet");
}
