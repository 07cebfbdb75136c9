//! The crate from outside: designs in, results out. One binary holds every test, since each binary costs a link.

mod bending;
mod buckling;
mod cases;
mod classical;
mod collapse;
mod cost;
mod criteria;
mod engine;
mod extremes;
mod import_meshes;
mod import_offsets;
mod limits;
mod loading;
mod messages;
mod mutations;
mod optimise;
mod panel;
mod parametric;
mod section;
mod section_loads;
mod section_model;
mod shear;
mod size;
mod stability;
mod studies;
mod weights;
mod workbook;

use proptest::test_runner::{Config, RngSeed, TestRunner};
use serde_json::{Value, json};

/// Runs a design that names no file. The format's version is filled in.
fn run(mut design: Value) -> Result<Value, plimsoll::Error> {
    design["plimsoll"] = json!(1);
    plimsoll::run(&design.to_string(), Default::default())
}

/// Draws the same cases on every run. `PLIMSOLL_SEED` draws others, and `PLIMSOLL_EFFORT` multiplies their number.
fn seeded(cases: u32) -> TestRunner {
    let setting = |name| std::env::var(name).map_or(1, |value| value.parse::<u32>().unwrap());
    TestRunner::new(Config {
        cases: cases * setting("PLIMSOLL_EFFORT"),
        rng_seed: RngSeed::Fixed(setting("PLIMSOLL_SEED").into()),
        failure_persistence: None,
        max_shrink_iters: 100,
        ..Config::default()
    })
}

#[track_caller]
fn number(results: &Value, pointer: &str) -> f64 {
    results.pointer(pointer).and_then(Value::as_f64).unwrap_or_else(|| panic!("no {pointer} in {results}"))
}

#[track_caller]
fn near(found: f64, expected: f64, share: f64) {
    assert!((found / expected - 1.0).abs() < share, "{found} is not {expected}");
}
