use std::cell::Cell;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::hull::parametric::{Coefficients, Dimensions, parametric_hull};
use crate::hull::{Mesh, Vec3, box_hull, triangle_hull, vec3};
use crate::hydrostatics::{
    Attitude, Equilibrium, Floating, Gravity, Liquid, Loading, MomentTree, NoEquilibrium, SlackLoading, SolidLoading,
};

/// Cuts every triangle in four, which changes the tree and not the shape.
fn subdivided(mesh: &Mesh) -> Mesh {
    let quarters = |&triangle| {
        let [a, b, c] = mesh.corners(triangle);
        let [ab, bc, ca] = [a + b, b + c, c + a].map(|sum| sum * 0.5);
        [a, ab, ca, ab, b, bc, ca, bc, c, ab, bc, ca]
    };
    let vertices = mesh.triangles.iter().flat_map(quarters).collect();
    Mesh { vertices, triangles: (0..4 * mesh.triangles.len() as u32).map(|i| [3 * i, 3 * i + 1, 3 * i + 2]).collect() }
}

fn catamaran(stagger: f64) -> Mesh {
    let hull = box_hull(40.0, 3.0, 4.0);
    let moved = |by: Vec3| hull.vertices.iter().map(move |&vertex| vertex + by);
    let vertices = moved(vec3(0.0, -6.0, 0.0)).chain(moved(vec3(stagger, 6.0, 0.0))).collect();
    let triangles = [0, 8].iter().flat_map(|first| hull.triangles.iter().map(move |t| t.map(|i| i + first))).collect();
    subdivided(&Mesh { vertices, triangles })
}

fn cargo_ship() -> MomentTree {
    let size = Dimensions { length: 130.0, breadth: 18.0, depth: 11.0, draught: 8.0, sheer: 1.0, camber: 0.3 };
    let form = Coefficients { block: 0.75, waterplane: 0.84, midship: 0.98, lcb: None };
    MomentTree::new(&parametric_hull(&size, &form).unwrap())
}

/// Clips afresh, and checks the two conditions of equilibrium and the reported B.
fn assert_balanced(hull: &MomentTree, loading: &SolidLoading, found: &Equilibrium) {
    let afresh = hull.immerse(&found.attitude, found.level);
    assert!((afresh.volume / loading.volume - 1.0).abs() < 1e-9, "{found:?}");
    assert!((afresh.buoyancy - loading.centre).dot(found.attitude.forward).abs() < 1e-7, "{found:?}");
    assert!((afresh.buoyancy - found.immersion.buoyancy).length() < 1e-7, "{found:?}");
}

fn all_round(ship: Floating, is_symmetric: bool) -> Vec<(f64, Result<Equilibrium, NoEquilibrium>)> {
    Curve { ship, steps: &Steps::begin(ship, is_symmetric).unwrap() }.within(-180.0, 180.0).collect()
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 200, failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn clipping_matches_the_closed_forms(
        is_box: bool, free_trim: bool, breadth in 2.0..60.0, depth_ratio in 0.15..2.0, fill in 0.05..0.99,
        kg_ratio in 0.1..1.0, between in 0.0..90.0,
    ) {
        let (length, depth): (f64, f64) = (20.0 * breadth, breadth * depth_ratio);
        let (draught, kg) = (depth * fill, depth * kg_ratio);
        let prism = Prism { breadth, depth, draught };
        let (mesh, area) = match is_box {
            true => (box_hull(length, breadth, depth), breadth * draught),
            false => (triangle_hull(length, breadth, depth), breadth * fill * draught / 2.0),
        };
        let hull = MomentTree::new(&subdivided(&subdivided(&mesh)));
        let loading = SolidLoading { volume: length * area, centre: vec3(length / 2.0, 0.0, kg) };
        // A nearly sunk prism with a high G would not stay on an even keel.
        let ship = Floating { hull: &hull, loading: &loading, free_trim: free_trim && fill < 0.8 };
        let curve = Curve { ship, steps: &Steps::begin(ship, false).unwrap() };
        for (heel, found) in curve.within(-90.0, 90.0).chain([(between, curve.at(between)), (between, curve.near(between))]) {
            let closed_form = if is_box { Prism::box_righting_arm } else { Prism::triangle_righting_arm };
            let expected = heel.signum() * closed_form(&prism, &kg, &heel.abs());
            prop_assert!((found.unwrap().righting_arm() - expected).abs() < 1e-9, "{heel}°: {found:?} ≠ {expected}");
        }
    }

    #[test]
    fn a_catamaran_balances_on_one_hull_and_capsized(fill in 0.02..0.45, stagger in 0.0..4.0, lcg in 19.0..22.0) {
        let hull = MomentTree::new(&catamaran(stagger));
        let loading = SolidLoading { volume: 960.0 * fill, centre: vec3(lcg, 0.3, 2.0) };
        for (_, found) in all_round(Floating { hull: &hull, loading: &loading, free_trim: true }, false) {
            assert_balanced(&hull, &loading, &found.unwrap());
        }
    }

    #[test]
    fn any_start_leads_to_a_balance_or_a_named_failure(
        fill in prop_oneof![1e-4..1.0, 0.999..0.999_999, Just(0.5)], lcg in 5.0..35.0, kg in 0.0..6.0,
        heel in -3.2..3.2, trim in -1.0..1.0, level in -50.0..50.0,
    ) {
        let hull = MomentTree::new(&catamaran(2.0));
        let loading = SolidLoading { volume: 960.0 * fill, centre: vec3(lcg, 0.0, kg) };
        match (Floating { hull: &hull, loading: &loading, free_trim: true }).settle(Attitude::new(heel, trim), level) {
            Ok(found) => assert_balanced(&hull, &loading, &found),
            Err(cause) => prop_assert_eq!(cause, NoEquilibrium::UpEnds),
        }
    }
}

#[test]
fn no_position_depends_on_which_heels_were_asked_for_before() {
    let hull = MomentTree::new(&catamaran(2.0));
    let loading = SolidLoading { volume: 300.0, centre: vec3(20.5, 0.3, 2.0) };
    let ship = Floating { hull: &hull, loading: &loading, free_trim: true };
    let used = Curve { ship, steps: &Steps::begin(ship, false).unwrap() };
    for heel in [171.0, -44.4, 0.2, 30.0, -180.0, 31.0] {
        assert_eq!(used.at(heel), Curve { ship, steps: &Steps::begin(ship, false).unwrap() }.at(heel));
    }
}

/// A wall-sided box trimmed by θ has B at L² tan θ / 12T ahead of amidships and L² tan² θ / 24T above T/2.
#[test]
fn a_box_trims_as_the_wall_sided_formula_says() {
    let (hull, t) = (MomentTree::new(&box_hull(100.0, 16.0, 8.0)), 0.03_f64);
    let radius = 100.0 * 100.0 / (12.0 * 4.0);
    let lcg = 50.0 + t * (radius * (1.0 + t * t / 2.0) + 2.0 - 5.0);
    let loading = SolidLoading { volume: 6400.0, centre: vec3(lcg, 0.0, 5.0) };
    let curve = all_round(Floating { hull: &hull, loading: &loading, free_trim: false }, false);
    assert!(curve.iter().all(|(_, found)| (found.unwrap().attitude.trim - t.atan()).abs() < 1e-12));
}

/// The classical route: B moves by r cos φ dφ across the ship and r sin φ dφ up it.
#[test]
fn integrating_the_metacentric_radius_traces_the_centre_of_buoyancy() {
    let hull = MomentTree::new(&triangle_hull(80.0, 12.0, 7.0));
    let loading = SolidLoading { volume: 1500.0, centre: vec3(40.0, 0.0, 4.0) };
    let ship = Floating { hull: &hull, loading: &loading, free_trim: false };
    let curve = Curve { ship, steps: &Steps::begin(ship, false).unwrap() };
    let (mut traced, step) = (curve.steps.upright.immersion.buoyancy, 0.05_f64);
    for i in 0..2400 {
        let found = curve.at((f64::from(i) + 0.5) * step).unwrap();
        traced += -found.attitude.port * (found.metacentric_radius() * step.to_radians());
    }
    // The midpoint rule's error, at this step.
    assert!((traced - curve.at(120.0).unwrap().immersion.buoyancy).length() < 1e-5);
}

#[test]
fn most_heels_are_foreseen_so_well_that_one_clip_settles_them() {
    struct Counting(SolidLoading, Cell<usize>);
    impl Loading for Counting {
        fn volume(&self) -> f64 {
            self.0.volume
        }

        fn gravity(&self, attitude: &Attitude) -> Gravity {
            self.1.set(self.1.get() + 1);
            self.0.gravity(attitude)
        }
    }
    let (hull, loading) = (cargo_ship(), SolidLoading { volume: 12_000.0, centre: vec3(62.0, 0.0, 6.5) });
    let counting = Counting(loading, Cell::new(0));
    let ship = Floating { hull: &hull, loading: &counting, free_trim: true };
    let upright = ship.settle(Attitude::level(), 7.0).unwrap();
    counting.1.set(0);
    for (_, found) in sweep(ship, upright, (1..=90).map(f64::from)) {
        assert_balanced(&hull, &loading, &found.unwrap());
    }
    // G is asked for at each clip, and once more for each position.
    let clips = counting.1.get() - 90;
    assert!(clips < 90 + 90 / 3, "{clips}");
}

#[test]
fn the_mirrored_side_of_a_symmetric_ship_is_the_one_found_by_heeling_it() {
    let hull = cargo_ship();
    let frozen = SolidLoading { volume: 12_000.0, centre: vec3(64.0, 0.0, 6.5) };
    let loading =
        SlackLoading { frozen, mass: 12_300.0, liquids: [Liquid::new(vec3(20.0, 8.0, 4.0), 0.4, 1.0)].into() };
    let ship = Floating { hull: &hull, loading: &loading, free_trim: true };
    let (mirrored, heeled) = (all_round(ship, true), all_round(ship, false));
    assert_eq!((mirrored.len(), heeled.len()), (211, 211));
    let measures = |(heel, found): (f64, Result<Equilibrium, NoEquilibrium>)| {
        let found = found.unwrap();
        let plane = found.immersion.waterplane;
        let coupling = plane.product_inertia / plane.longitudinal_inertia;
        [vec3(heel, found.level, coupling), found.attitude.up, found.g_to_b(), found.gravity.centre, plane.centre]
    };
    for (a, b) in mirrored.into_iter().map(measures).zip(heeled.into_iter().map(measures)) {
        assert!(a.iter().zip(b).all(|(a, b)| (*a - b).length() < 1e-9), "{a:?} {b:?}");
    }
}

#[test]
fn corners_and_faces_may_lie_in_the_waterplane() {
    let hull = MomentTree::new(&subdivided(&box_hull(10.0, 4.0, 2.0)));
    for (draught, volume, area) in [(0.0, 0.0, 0.0), (1.0, 40.0, 40.0), (2.0, 80.0, 40.0), (3.0, 80.0, 0.0)] {
        let found = hull.immerse(&Attitude::level(), draught);
        assert!((found.volume - volume).abs() < 1e-12 && (found.waterplane.area - area).abs() < 1e-12, "{found:?}");
    }
}

/// A tetrahedron on its point has a right triangle for a waterplane, off-centre both ways, unlike any prism.
#[test]
fn a_lopsided_waterplane_has_the_textbook_centre_and_inertias() {
    let vertices = vec![Vec3::ZERO, vec3(0.0, 0.0, 2.0), vec3(18.0, 0.0, 2.0), vec3(0.0, 6.0, 2.0)];
    let mesh = Mesh { vertices, triangles: vec![[1, 2, 3], [0, 2, 1], [0, 3, 2], [0, 1, 3]] };
    let found = MomentTree::new(&subdivided(&subdivided(&mesh))).immerse(&Attitude::level(), 1.0);
    let (a, b, plane) = (9.0, 3.0, found.waterplane);
    assert!((found.buoyancy - vec3(a / 4.0, b / 4.0, 0.75)).length() < 1e-12);
    assert!((plane.centre - vec3(a / 3.0, b / 3.0, 1.0)).length() < 1e-12);
    assert!((plane.transverse_inertia - a * b * b * b / 36.0).abs() < 1e-10);
    assert!((plane.longitudinal_inertia - b * a * a * a / 36.0).abs() < 1e-10);
    assert!((plane.product_inertia + a * a * b * b / 72.0).abs() < 1e-10);
}
