use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use super::surface::Surface;
use crate::evaluate::Session;
use crate::hull::{Mesh, write_offsets, write_stl};

fn open(ship: Value, hull: Value) -> Session {
    Session::new(json!({"plimsoll": 1, "ship": ship, "hull": hull}), Default::default())
}

fn cargo_ship(block: f64) -> Value {
    json!({"length_m": 130, "breadth_m": 18, "depth_m": 11, "draught_m": 8, "block_coefficient": block})
}

/// Every edge is run along once in each direction.
fn is_closed(mesh: &Mesh) -> bool {
    let edges: BTreeSet<_> = mesh.triangles.iter().flat_map(|&[a, b, c]| [(a, b), (b, c), (c, a)]).collect();
    edges.len() == 3 * mesh.triangles.len() && edges.iter().all(|&(a, b)| edges.contains(&(b, a)))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 120, max_shrink_iters: 0, rng_seed: RngSeed::Fixed(1876), failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// The coefficients are measured by the floating engine, which shares no code with the fit.
    #[test]
    fn is_closed_and_meets_its_coefficients(
        block in prop_oneof![1 => Just(0.45), 1 => Just(0.87), 6 => 0.45..0.87],
        from_usual in -0.035..0.05_f64,
        length in 15.0..400.0,
        (l_b, b_t, d_t) in (3.0..9.0, 1.8..5.0, 1.1..2.2),
        sheer in prop_oneof![Just("standard"), Just("none")],
    ) {
        let (block, breadth): (f64, f64) = (block, length / l_b);
        let waterplane = ((1.0 + 2.0 * block) / 3.0 + from_usual).max(block + 0.025);
        let ship = json!({
            "length_m": length, "breadth_m": breadth, "draught_m": breadth / b_t, "depth_m": breadth / b_t * d_t,
            "block_coefficient": block, "waterplane_coefficient": waterplane,
        });
        let session = open(ship, json!({"sheer": sheer}));
        prop_assert!(is_closed(&session.hull().unwrap().mesh));
        let found = session.hydrostatics().unwrap();
        prop_assert!((found.block_coefficient.value - block).abs() < 0.002);
        prop_assert!((found.waterplane_coefficient.value - waterplane).abs() < 0.003);
    }
}

#[test]
fn meets_a_midship_coefficient_and_a_centre_of_buoyancy() {
    for (block, midship, lcb) in [(0.5, 0.85, -3.0), (0.65, 0.97, -1.5), (0.75, 0.99, 1.0), (0.85, 0.995, 3.0)] {
        let session = open(cargo_ship(block), json!({"midship_coefficient": midship, "lcb_percent": lcb}));
        let found = session.hydrostatics().unwrap();
        assert!((found.block_coefficient.value - block).abs() < 1e-5);
        assert!((found.midship_coefficient.value - midship).abs() < 1e-5);
        assert!((found.lcb_m.value - 130.0 * (0.5 + lcb / 100.0)).abs() < 1e-3);
    }
}

#[test]
fn the_topsides_and_the_wet_strakes_lie_on_one_surface() {
    let surface = Surface { aspect: 1.2, bilge: 0.3, cutaway: 0.8, fullness: 1.0, vee: 1.5, shift: 0.2 };
    for z in [0.0, 0.4, 1.0, 1.3] {
        for (station, point) in surface.waterline(&surface.batten(z)).into_iter().enumerate() {
            assert_eq!(surface.point(station, z), point);
        }
    }
}

#[test]
fn an_exported_hull_imports_as_the_same_hull() {
    for block in [0.5, 0.85] {
        let original = open(cargo_ship(block), json!({}));
        let (mesh, before) = (&original.hull().unwrap().mesh, original.results().unwrap());
        let files =
            [("mesh", "a.stl", write_stl(mesh), 1e-6), ("offsets", "a.csv", write_offsets(mesh).unwrap(), 2e-3)];
        for (kind, file, bytes, tolerance) in files {
            let design = json!({"plimsoll": 1, "ship": {"draught_m": 8}, "hull": {"kind": kind, "file": file}});
            let after = crate::run(&design.to_string(), [(file.into(), bytes)].into()).unwrap();
            let names = ["volume_m3", "kb_m", "lcb_m", "bm_m", "bml_m"].map(|name| ("hydrostatics", name));
            for (part, name) in names.into_iter().chain([("hull", "volume_m3")]) {
                let ratio = after[part][name].as_f64().unwrap() / before[part][name].as_f64().unwrap();
                assert!((ratio - 1.0).abs() < tolerance, "{kind}, Cb {block}: {part}.{name} changed by {ratio}");
            }
        }
    }
}
