//! The crate from outside: designs in, results out. One binary holds every test, since each binary costs a link.

mod bending;
mod buckling;
mod cases;
mod classical;
mod collapse;
mod cost;
mod criteria;
mod engine;
mod import_meshes;
mod import_offsets;
mod loading;
mod messages;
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

use serde_json::{Value, json};

/// Runs a design that names no file. The format's version is filled in.
fn run(mut design: Value) -> Result<Value, plimsoll::Error> {
    design["plimsoll"] = json!(1);
    plimsoll::run(&design.to_string(), Default::default())
}

#[track_caller]
fn number(results: &Value, pointer: &str) -> f64 {
    results.pointer(pointer).and_then(Value::as_f64).unwrap_or_else(|| panic!("no {pointer} in {results}"))
}
