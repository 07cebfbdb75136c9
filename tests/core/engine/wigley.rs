//! Wigley's hull, y = B/2 (1 − ξ²)(1 − ζ²), whose hydrostatics are integrals of polynomials.

use serde_json::json;

use super::{Triangle, number, run};

const L: f64 = 100.0;
const B: f64 = 10.0;
const T: f64 = 6.25;
const D: f64 = 10.0;

/// With 2n intervals along it and n up to the design draught, then wall-sided to a flat deck.
pub fn mesh(n: u32) -> Vec<Triangle> {
    let point = |station: u32, waterline: u32, side: f64| {
        let (xi, zeta) = (f64::from(station) / f64::from(n) - 1.0, 1.0 - f64::from(waterline.min(n)) / f64::from(n));
        let z = if waterline > n { D } else { T * (1.0 - zeta) };
        [L / 2.0 * (1.0 + xi), side * B / 2.0 * (1.0 - xi * xi) * (1.0 - zeta * zeta), z]
    };
    let mut quadrilaterals = Vec::new();
    for (aft, fore) in (0..2 * n).zip(1..) {
        for (low, high) in (0..=n).zip(1..) {
            quadrilaterals.push([(aft, low), (aft, high), (fore, high), (fore, low)].map(|(i, j)| point(i, j, 1.0)));
            quadrilaterals.push([(aft, low), (fore, low), (fore, high), (aft, high)].map(|(i, j)| point(i, j, -1.0)));
        }
        quadrilaterals.push([(aft, -1.0), (fore, -1.0), (fore, 1.0), (aft, 1.0)].map(|(i, y)| point(i, n + 1, y)));
    }
    // The stem and the keel leave triangles that have no area, or that lie back to back on the centreline.
    let encloses = |&[a, b, c]: &Triangle| a != b && b != c && c != a && [a, b, c].iter().any(|[_, y, _]| *y != 0.0);
    quadrilaterals.into_iter().flat_map(|[a, b, c, d]| [[a, b, c], [a, c, d]]).filter(encloses).collect()
}

/// At the draught uT. For u = 1, Cb is 4/9, KB is 5T/8, BM is 3B²/35T and BM_L is 3L²/40T.
fn analytic(u: f64) -> [(&'static str, f64); 9] {
    let (breadth, section) = (B * (2.0 * u - u * u), B * T * (u * u - u.powi(3) / 3.0));
    let volume = 2.0 / 3.0 * L * section;
    [
        ("volume_m3", volume),
        ("kb_m", B * T * T * (2.0 * u.powi(3) / 3.0 - u.powi(4) / 4.0) / section),
        ("lcb_m", L / 2.0),
        ("lcf_m", L / 2.0),
        ("waterplane_area_m2", 2.0 / 3.0 * L * breadth),
        ("bm_m", 4.0 / 105.0 * L * breadth.powi(3) / volume),
        ("bml_m", breadth * L.powi(3) / 30.0 / volume),
        ("midship_coefficient", section / (B * u * T)),
        ("prismatic_coefficient", 2.0 / 3.0),
    ]
}

/// Flat triangles miss a curved hull by the square of their size, which Richardson's extrapolation removes.
#[test]
fn finer_meshes_tend_to_the_analytic_hydrostatics() {
    for u in [0.5, 1.0] {
        let design = json!({"ship": {"length_m": L, "breadth_m": B, "draught_m": u * T}});
        let results = [12, 24].map(|n| run(&mesh(n), design.clone()).unwrap());
        for (name, expected) in analytic(u) {
            let [coarse, fine] = results.each_ref().map(|all| number(all, &format!("/hydrostatics/{name}")) / expected);
            let limit = (4.0 * fine - coarse) / 3.0;
            assert!((fine - 1.0).abs() < 3e-3 && (limit - 1.0).abs() < 1e-4, "{name} at {u} T: {coarse}, {fine}");
        }
    }
}
