//! The floating engine on shaped hulls, from a mesh file to its results.

mod beam_ends;
mod faults;
mod invariants;
mod wigley;

use serde_json::{Value, json};

use crate::number;

type Point = [f64; 3];
type Triangle = [Point; 3];

/// Runs a design on these triangles, written as text so that no digit is lost.
fn run(triangles: &[Triangle], mut design: Value) -> Result<Value, plimsoll::Error> {
    let facet = |corners: &Triangle| {
        let vertices = corners.map(|[x, y, z]| format!("vertex {x} {y} {z}\n")).concat();
        format!("facet normal 0 0 0\nouter loop\n{vertices}endloop\nendfacet\n")
    };
    let stl = format!("solid\n{}endsolid\n", triangles.iter().map(facet).collect::<String>());
    design["plimsoll"] = json!(1);
    design["hull"] = json!({"kind": "mesh", "file": "hull.stl"});
    plimsoll::run(&design.to_string(), [("hull.stl".into(), stl.into_bytes())].into())
}

/// To round-off.
#[track_caller]
fn assert_exact(results: &Value, pointer: &str, expected: f64) {
    let found = number(results, pointer);
    assert!((found - expected).abs() < 1e-8 * expected.abs().max(1.0), "{pointer} is {found}, not {expected}");
}

fn mapped(triangles: &[Triangle], place: impl Fn(Point) -> Point) -> Vec<Triangle> {
    triangles.iter().map(|triangle| triangle.map(&place)).collect()
}
