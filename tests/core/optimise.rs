//! The search, through the command line, against an enumeration that shares none of its code.

use std::io::Write;
use std::process::{Command, Output, Stdio};
use std::sync::LazyLock;

use serde_json::{Value, json};

use super::{number, run};

const BREADTH: f64 = 14.0;
const DEPTH: f64 = 8.0;
/// Each tee's web and flange, in millimetres.
const TEES: [[f64; 4]; 2] = [[150.0, 7.0, 80.0, 10.0], [200.0, 8.0, 100.0, 10.0]];
/// Of the half bottom, the side and the half deck.
const WIDTHS: [f64; 3] = [BREADTH / 2.0, DEPTH, BREADTH / 2.0];

#[derive(Clone, Copy)]
struct Panel {
    thickness: f64,
    count: u32,
    tee: [f64; 4],
}

fn name([h, tw, b, tf]: [f64; 4]) -> String {
    format!("T{h}x{tw}+{b}x{tf}")
}

fn boxed(panels: [Panel; 3]) -> Value {
    let corners = [[0.0, 0.0], [BREADTH / 2.0, 0.0], [BREADTH / 2.0, DEPTH], [0.0, DEPTH]];
    let plates = [0, 1, 2].map(|i| {
        let stiffeners = json!({"count": panels[i].count, "profile": name(panels[i].tee)});
        json!({"from_m": corners[i], "to_m": corners[i + 1], "thickness_mm": panels[i].thickness, "stiffeners": stiffeners})
    });
    let stiffeners = json!({"count": GIRDER.count, "profile": name(GIRDER.tee)});
    let girder = json!({"from_m": [0, 0], "to_m": [0, DEPTH], "thickness_mm": GIRDER.thickness, "stiffeners": stiffeners, "locked": true});
    json!({
        "plimsoll": 1,
        "ship": {"length_m": 100, "breadth_m": BREADTH, "depth_m": DEPTH, "draught_m": 5.5, "block_coefficient": 0.75},
        "section": {"mirror": true, "frame_spacing_m": 2, "plates": [plates[0], plates[1], plates[2], girder]},
        "optimise": {
            "least_thickness_mm": 9, "greatest_thickness_mm": 14.5, "least_spacing_m": 0.7, "greatest_spacing_m": 0.8,
            "profiles": TEES.map(name),
        },
    })
}

fn problem() -> Value {
    boxed([Panel { thickness: 13.0, count: 9, tee: TEES[1] }; 3])
}

fn factored(mut design: Value, resistance_factor: f64) -> Value {
    design["section"]["collapse"] = json!({"resistance_factor": resistance_factor});
    design
}

fn optimise(design: &Value, flags: &[&str]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_plimsoll"));
    command.args(["optimise", "-"]).args(flags).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(design.to_string().as_bytes()).unwrap();
    child.wait_with_output().unwrap()
}

fn results(design: &Value) -> Value {
    serde_json::from_slice(&optimise(design, &["--json"]).stdout).unwrap()
}

static FRONT: LazyLock<Vec<Value>> = LazyLock::new(|| results(&problem())["front"].as_array().unwrap().clone());

/// Ahmad's weight and cost of both halves of a panel.
fn bill(panel: Panel, width: f64) -> [f64; 2] {
    let (Panel { thickness: t, tee: [h, tw, b, tf], .. }, n) = (panel, f64::from(panel.count));
    let (plate, bars) = (7.85 * width * t, 7.85e-3 * n * (h * tw + b * tf));
    let hours = n * 2.5 * (1.0 + 0.02 * (tw - 10.0)) + width * 0.15 * (1.0 + 0.04 * (t - 10.0));
    [2.0 * (plate + bars), 2.0 * (0.8 * plate + 1.6 * bars + 64.0 * hours + 2.0 * n * (1.0 + 0.05 * (tw - 10.0)))]
}

/// On the centreline, and locked.
const GIRDER: Panel = Panel { thickness: 14.0, count: 9, tee: TEES[0] };

/// Whether by hand the deck and the bottom come within half a per cent of passing in bending and plate buckling.
fn might_pass(panels: [Panel; 3], [hog, sag]: [f64; 2], required_modulus: f64) -> bool {
    let mut sums = [0.0; 3];
    let mut add = |a: f64, z: f64, own: f64| sums = [sums[0] + a, sums[1] + a * z, sums[2] + a * z * z + own];
    for (i, panel) in panels.into_iter().chain([GIRDER]).enumerate() {
        let (Panel { thickness: t, tee: [h, tw, b, tf], .. }, n) = (panel, f64::from(panel.count));
        let width = [BREADTH, 2.0 * DEPTH, BREADTH, DEPTH][i];
        let (plate, bars) = (width * t / 1e3, if i == 3 { 1.0 } else { 2.0 } * n * (h * tw + b * tf) / 1e6);
        let out = (t / 2.0 + (h * tw * h / 2.0 + b * tf * (h + tf / 2.0)) / (h * tw + b * tf)) / 1e3;
        let spread = DEPTH * DEPTH / 12.0;
        match i {
            0 => [(plate, 0.0), (bars, out)].into_iter().for_each(|(a, z)| add(a, z, 0.0)),
            2 => [(plate, DEPTH), (bars, DEPTH - out)].into_iter().for_each(|(a, z)| add(a, z, 0.0)),
            _ => add(plate + bars, DEPTH / 2.0, spread * (plate + bars * (n - 1.0) / (n + 1.0))),
        }
    }
    let axis = sums[1] / sums[0];
    let inertia = 1.005 * (sums[2] - axis * sums[1]);
    [(0, axis, hog), (1, axis, hog), (1, DEPTH - axis, sag), (2, DEPTH - axis, sag)].into_iter().all(
        |(i, lever, moment)| {
            let spacing = 1e3 * WIDTHS[i] / f64::from(panels[i].count + 1);
            // In the side the stress falls across the strip, which raises the buckling factor from 4.
            let factor = if i == 1 { 8.4 / (2.1 - spacing / 1e3 / lever) } else { 4.0 };
            let elastic = 0.9 * factor * 206_000.0 * (panels[i].thickness / spacing).powi(2);
            let critical = if elastic < 117.5 { elastic } else { 235.0 * (1.0 - 235.0 / (4.0 * elastic)) };
            inertia / lever >= required_modulus && moment * lever / inertia / 1e3 <= critical
        },
    )
}

/// Holds a front against every design, lightest or cheapest first, with this factor on the ultimate moment.
fn assert_ends_are_optimal(front: &[Value], resistance_factor: f64) {
    let passes = |panels| run(factored(boxed(panels), resistance_factor)).unwrap()["section"]["passes"] == true;
    let options = |counts: [u32; 2]| {
        let kinds = counts.into_iter().flat_map(|count| TEES.map(|tee| (count, tee)));
        kinds.flat_map(|(count, tee)| (18..30).map(move |half| Panel { thickness: f64::from(half) / 2.0, count, tee }))
    };
    let mut designs = Vec::new();
    for (bottom, side) in options([8, 9]).flat_map(|bottom| options([9, 10]).map(move |side| (bottom, side))) {
        designs.extend(options([8, 9]).map(|deck| [bottom, side, deck]));
    }
    assert_eq!(designs.len(), 110_592);
    let given = run(problem()).unwrap();
    let moment = |at: &str| 1e3 * (number(&given, at) * number(&given, "/section/modulus_deck_m3")).abs();
    let moments = ["/section/stress_deck_hog_mpa", "/section/stress_deck_sag_mpa"].map(moment);
    let modulus = number(&given, "/section/required_modulus_m3");
    designs.retain(|&panels| might_pass(panels, moments, modulus));
    for (objective, key) in ["/weight_kg_m", "/cost_eur_m"].into_iter().enumerate() {
        let total = |panels: &[Panel; 3]| {
            (0..3).map(|i| bill(panels[i], WIDTHS[i])[objective]).sum::<f64>() + bill(GIRDER, DEPTH)[objective] / 2.0
        };
        designs.sort_by_cached_key(|panels| (1e6 * total(panels)) as u64);
        let best = designs.iter().position(|&panels| passes(panels)).unwrap();
        let (optimum, found) = (total(&designs[best]), front.iter().map(|it| number(it, key)).fold(f64::MAX, f64::min));
        println!("{key}: {found} against {optimum}, after {best} full checks");
        assert!((1.0 - 1e-9..=1.005).contains(&(found / optimum)), "{key}: {found} against {optimum}");
    }
}

#[test]
fn both_ends_of_the_front_are_within_half_a_per_cent_of_the_optimum() {
    assert_ends_are_optimal(&FRONT, 1.1);
}

#[test]
fn they_are_also_when_collapse_governs() {
    let found = results(&factored(problem(), 1.25));
    assert!(number(&found, "/front/0/weight_kg_m") > 1.005 * number(&FRONT[0], "/weight_kg_m"));
    assert_ends_are_optimal(found["front"].as_array().unwrap(), 1.25);
}

#[test]
fn every_design_on_the_front_passes_afresh_and_none_betters_another() {
    assert!(FRONT.len() >= 5);
    let scores = |it: &Value| [number(it, "/weight_kg_m"), number(it, "/cost_eur_m"), -number(it, "/inertia_m4")];
    for point in FRONT.iter() {
        let section = &run(point["design"].clone()).unwrap()["section"];
        assert_eq!(section["passes"], true);
        assert!(scores(point).iter().zip(scores(section)).all(|(a, b)| (a / b - 1.0).abs() < 1e-12));
        assert_eq!(point["design"]["section"]["plates"][3]["thickness_mm"], 14.0);
        let no_worse = |other: &&Value| scores(other).iter().zip(scores(point)).all(|(a, b)| *a <= b);
        assert_eq!(FRONT.iter().filter(no_worse).count(), 1);
    }
}

#[test]
fn the_same_seed_gives_the_same_front() {
    assert_eq!(results(&problem())["front"], json!(*FRONT));
}

#[test]
fn linked_plates_have_the_same_scantlings() {
    let mut design = problem();
    for plate in [0, 2] {
        design["section"]["plates"][plate]["group"] = json!("Flanges");
    }
    let found = results(&design);
    assert!(found["front"][0].is_object());
    for plates in found["front"].as_array().unwrap().iter().map(|it| &it["design"]["section"]["plates"]) {
        assert!(["thickness_mm", "stiffeners"].iter().all(|field| plates[0][field] == plates[2][field]));
    }
}

#[test]
fn a_problem_with_no_solution_names_its_blocker() {
    let mut design = problem();
    design["loads"] = json!({"still_shear_kn": 100_000});
    let found = results(&design);
    assert_eq!((&found["front"], &found["blocker"]["name"]), (&json!([]), &json!("shear")));
    assert!(number(&found, "/blocker/margin_percent") < -50.0);
    assert!(String::from_utf8(optimise(&design, &[]).stdout).unwrap().starts_with("No design"));
}

#[test]
fn bad_bounds_name_their_field() {
    for (field, value) in
        [("greatest_thickness_mm", json!(8)), ("greatest_spacing_m", json!(0.5)), ("profiles", json!(["Z1"]))]
    {
        let mut design = problem();
        design["optimise"][field] = value;
        let output = optimise(&design, &[]);
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8(output.stderr).unwrap().contains(&format!("/optimise/{field}")));
    }
}
