//! Results belong to the shape: not to where it lies, to its size, or to how it is cut into triangles.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use super::{Point, Triangle, assert_exact, mapped, number, run, wigley};

const HEELS: [i32; 7] = [-130, -25, 0, 15, 50, 90, 170];

/// Results, and the power of length in each.
const POWERS: [(&str, i32); 12] = [
    ("/hydrostatics/volume_m3", 3),
    ("/hydrostatics/waterplane_area_m2", 2),
    ("/hydrostatics/wetted_area_m2", 2),
    ("/hydrostatics/bm_m", 1),
    ("/hydrostatics/bml_m", 1),
    ("/hydrostatics/kb_m", 1),
    ("/hydrostatics/lcb_m", 1),
    ("/hydrostatics/tcb_m", 1),
    ("/hydrostatics/lcf_m", 1),
    ("/hydrostatics/waterplane_coefficient", 0),
    ("/conditions/0/gm_m", 1),
    ("/conditions/0/upright_trim_deg", 0),
];

/// A loaded hull with no plane of symmetry.
#[derive(Clone, Debug)]
struct Ship {
    triangles: Vec<Triangle>,
    draught: f64,
    mass: f64,
    gravity: Point,
}

impl Ship {
    fn results(&self) -> Value {
        let [lcg, tcg, kg] = self.gravity;
        let condition = json!({"mass_t": self.mass, "lcg_m": lcg, "tcg_m": tcg, "kg_m": kg});
        let design =
            json!({"ship": {"draught_m": self.draught}, "conditions": [condition], "stability": {"heels_deg": HEELS}});
        run(&self.triangles, design).unwrap()
    }

    /// Enlarged about the origin, then moved.
    fn placed(&self, scale: f64, shift: Point) -> Self {
        let place = |point: Point| [0, 1, 2].map(|axis| point[axis] * scale + shift[axis]);
        Self {
            triangles: mapped(&self.triangles, place),
            draught: self.draught * scale + shift[2],
            mass: self.mass * scale.powi(3),
            gravity: place(self.gravity),
        }
    }
}

fn ships() -> impl Strategy<Value = Ship> {
    let loading = (2.0..9.0, 1000.0..4000.0, [47.0..53.0, -0.3..0.3, 2.0..5.0]);
    (-0.5..0.5, -0.1..0.1, loading).prop_map(|(taper, lean, (draught, mass, gravity)): (f64, f64, _)| {
        let warp = |[x, y, z]: Point| [x, y * (1.0 + taper * (x / 50.0 - 1.0)) + lean * z, z];
        Ship { triangles: mapped(&wigley::mesh(3), warp), draught, mass, gravity }
    })
}

fn assert_similar(first: &Value, second: &Value, scale: f64, [dx, dy, dz]: Point) {
    let curve = (0..HEELS.len())
        .flat_map(|i| [(format!("/conditions/0/gz_m/{i}"), 1), (format!("/conditions/0/trim_deg/{i}"), 0)]);
    for (pointer, power) in curve.chain(POWERS.map(|(pointer, power)| (pointer.to_owned(), power))) {
        let shift = match pointer.trim_start_matches("/hydrostatics/") {
            "lcb_m" | "lcf_m" => dx,
            "tcb_m" => dy,
            "kb_m" => dz,
            _ => 0.0,
        };
        assert_exact(second, &pointer, number(first, &pointer) * scale.powi(power) + shift);
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(3), cases: 12, max_shrink_iters: 20, failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn results_survive_translation(ship in ships(), shift in [-500.0..500.0, -50.0..50.0, -1.0..30.0]) {
        assert_similar(&ship.results(), &ship.placed(1.0, shift).results(), 1.0, shift);
    }

    #[test]
    fn results_follow_the_scale(ship in ships(), power in -1.5..0.6) {
        let scale = 10.0_f64.powf(power);
        assert_similar(&ship.results(), &ship.placed(scale, [0.0; 3]).results(), scale, [0.0; 3]);
    }

    /// Each triangle is cut in four at the middles of its sides, and the inner one in three at any point.
    #[test]
    fn results_survive_subdivision(ship in ships(), s in 0.1..0.9, t in 0.1..0.9) {
        let between = |a: Point, b: Point, share: f64| [0, 1, 2].map(|axis| a[axis] * (1.0 - share) + b[axis] * share);
        let cut = |&[a, b, c]: &Triangle| {
            let [ab, bc, ca] = [(a, b), (b, c), (c, a)].map(|(from, to)| between(from, to, 0.5));
            let inner = between(between(ab, bc, s), ca, t);
            [[a, ab, ca], [b, bc, ab], [c, ca, bc], [ab, bc, inner], [bc, ca, inner], [ca, ab, inner]]
        };
        let finer = Ship { triangles: ship.triangles.iter().flat_map(cut).collect(), ..ship.clone() };
        assert_similar(&ship.results(), &finer.results(), 1.0, [0.0; 3]);
    }
}
