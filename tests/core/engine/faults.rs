//! Faults that users have met in programs of this kind.

use serde_json::{Value, json};

use super::{Point, Triangle, assert_exact, mapped, number, run};

/// A box that stands on the baseline, forward of x = 0.
fn cuboid([length, breadth, depth]: Point) -> Vec<Triangle> {
    let corner = |bits: u8| {
        let [x, y, z] = [0, 1, 2].map(|axis| f64::from(bits >> axis & 1));
        [x * length, (y - 0.5) * breadth, z * depth]
    };
    let faces = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
    faces.into_iter().map(|face| face.map(corner)).flat_map(|[a, b, c, d]| [[a, b, c], [a, c, d]]).collect()
}

fn loaded(volume: f64, lcg: f64, kg: f64, heels: &[f64]) -> Value {
    json!({"conditions": [{"mass_t": 1.025 * volume, "lcg_m": lcg, "kg_m": kg}], "stability": {"heels_deg": heels}})
}

/// Half-way up this tetrahedron the waterplane is a right triangle of 45 m by 6 m. Its centre is neither amidships, nor
/// above B, nor on the centreline, and its inertias are about that centre.
#[test]
fn the_waterplane_of_a_hull_that_is_no_prism_has_its_own_centre_and_inertias() {
    let [keel, stern, bow, side] = [[0.0; 3], [0.0, 0.0, 8.0], [90.0, 0.0, 8.0], [0.0, 12.0, 8.0]];
    let hull = [[stern, bow, side], [keel, bow, stern], [keel, side, bow], [keel, stern, side]];
    let found = &run(&hull, json!({"ship": {"draught_m": 4}})).unwrap()["hydrostatics"];
    let (l, b, volume) = (45.0, 6.0, 180.0);
    assert_exact(found, "/volume_m3", volume);
    assert_exact(found, "/lcb_m", l / 4.0);
    assert_exact(found, "/lcf_m", l / 3.0);
    assert_exact(found, "/bm_m", l * b * b * b / 36.0 / volume);
    assert_exact(found, "/bml_m", b * l * l * l / 36.0 / volume);
}

/// With 1 mm of freeboard the deck edge goes under at 0.007°, so GM taken from any small heel would be far too low.
#[test]
fn bm_comes_from_the_waterplane_and_not_from_a_small_heel() {
    let draught = 3.999;
    let results = run(&cuboid([100.0, 16.0, 4.0]), loaded(1600.0 * draught, 50.0, 1.0, &[0.1])).unwrap();
    let gm = draught / 2.0 + 16.0 * 16.0 / (12.0 * draught) - 1.0;
    assert_exact(&results, "/conditions/0/gm_m", gm);
    assert!(number(&results, "/conditions/0/gz_m/0") / 0.1_f64.to_radians() < gm / 2.0);
}

#[test]
fn a_hull_wholly_under_water_is_refused_with_the_cause() {
    let hull = cuboid([100.0, 16.0, 8.0]);
    for volume in [12_800.0, 12_800.001, 1e5] {
        let error = run(&hull, loaded(volume, 50.0, 3.0, &[0.0])).unwrap_err();
        assert!(error.pointer() == "/conditions/0/mass_t" && error.to_string().contains("sinks"), "{error}");
    }
    assert_eq!(run(&hull, json!({"ship": {"draught_m": 20}})).unwrap_err().pointer(), "/ship/draught_m");
}

/// With no waterplane to speak of, B stays at the centre of the hull, and GZ = BG sin φ as for a submarine.
#[test]
fn a_hull_all_but_submerged_swings_like_a_pendulum() {
    let results = run(&cuboid([100.0, 16.0, 8.0]), loaded(12_799.999, 50.0, 3.0, &[30.0, 90.0])).unwrap();
    // The dry litre, at most 9 m from the centre, moves B by less than this.
    let tolerance = 9.0 * 0.001 / 12_800.0;
    assert!((number(&results, "/conditions/0/gz_m/0") - 0.5).abs() < tolerance);
    assert!((number(&results, "/conditions/0/gz_m/1") - 1.0).abs() < tolerance);
}

#[test]
fn a_submerged_shell_adds_volume_and_no_waterplane() {
    let mut hull = mapped(&cuboid([100.0, 16.0, 8.0]), |[x, y, z]| [x, y, z + 3.0]);
    hull.extend(cuboid([100.0, 2.0, 2.0]));
    let found = &run(&hull, json!({"ship": {"draught_m": 7}})).unwrap()["hydrostatics"];
    assert_exact(found, "/volume_m3", 6800.0);
    assert_exact(found, "/kb_m", (6400.0 * 5.0 + 400.0) / 6800.0);
    assert_exact(found, "/waterplane_area_m2", 1600.0);
}

/// The wall-sided formula, turned fore and aft, gives the LCG for each trim.
#[test]
fn a_large_trim_is_reported_in_full() {
    for trim in [-40.0_f64, 12.0, 35.0] {
        let (t, radius) = (trim.to_radians().tan(), 20.0 * 20.0 / (12.0 * 10.0));
        let lcg = 10.0 + t * (radius * (1.0 + t * t / 2.0) + 5.0 - 4.0);
        let results = run(&cuboid([20.0, 16.0, 20.0]), loaded(3200.0, lcg, 4.0, &[0.0])).unwrap();
        assert_exact(&results, "/conditions/0/upright_trim_deg", trim);
    }
}

#[test]
fn a_ship_with_no_floating_position_is_refused() {
    let error = run(&cuboid([100.0, 16.0, 8.0]), loaded(12_000.0, 90.0, 5.0, &[0.0])).unwrap_err();
    assert!(error.to_string().contains("stand on end"), "{error}");
}

/// On its side the box is wall-sided again, with D for its breadth and G off its centreline by D/2 − KG.
#[test]
fn gz_is_exact_on_both_sides_of_a_right_angle() {
    let heels = [80.0, 89.0, 89.999_999, 90.0, 90.000_001, 91.0, 100.0];
    let results = run(&cuboid([100.0, 16.0, 8.0]), loaded(4800.0, 50.0, 3.0, &heels)).unwrap();
    let (draught, offset) = (6.0, 1.0);
    let bm = 8.0 * 8.0 / (12.0 * draught);
    for (index, heel) in heels.into_iter().enumerate() {
        let past = (heel - 90.0).to_radians();
        let gz = (draught / 2.0 - 8.0 + bm * (1.0 + past.tan().powi(2) / 2.0)) * past.sin() + offset * past.cos();
        assert_exact(&results, &format!("/conditions/0/gz_m/{index}"), gz);
    }
}
