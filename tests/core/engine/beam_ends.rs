//! A shaped hull at free trim around its beam ends, against clipping every triangle and bisecting for the waterline.

use serde_json::json;

use super::{Point, Triangle, mapped, number, run, wigley};

const HEELS: [f64; 8] = [35.0, 70.0, 85.0, 89.0, 90.0, 91.5, 100.0, 155.0];
const GRAVITY: Point = [51.0, 0.0, 4.0];
const VOLUME: f64 = 2000.0;

/// The volume below z = `level`, and its moments in x and y, from prisms that stand on the waterplane.
fn below(triangles: &[Triangle], level: f64) -> [f64; 3] {
    let mut sums = [0.0; 3];
    for triangle in triangles {
        let mut wet = Vec::new();
        for (from, to) in [(0, 1), (1, 2), (2, 0)].map(|(i, j)| (triangle[i], triangle[j])) {
            wet.extend((from[2] < level).then_some(from));
            let share = (level - from[2]) / (to[2] - from[2]);
            let crossing = [0, 1, 2].map(|axis| from[axis] + share * (to[axis] - from[axis]));
            wet.extend(((from[2] < level) != (to[2] < level)).then_some(crossing));
        }
        for (a, b, c) in wet.windows(2).skip(1).map(|pair| (wet[0], pair[0], pair[1])) {
            let plan = ((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 2.0;
            // The middles of its edges integrate a quadratic over a triangle exactly.
            for (p, q) in [(a, b), (b, c), (c, a)] {
                let [x, y, z] = [0, 1, 2].map(|axis| (p[axis] + q[axis]) / 2.0);
                let prism = plan / 3.0 * (z - level);
                sums = [sums[0] + prism, sums[1] + prism * x, sums[2] + prism * y];
            }
        }
    }
    sums
}

#[test]
fn the_trim_balances_and_gz_is_exact_on_either_side_of_the_beam_ends() {
    // A raked profile and a fuller fore body make the ship trim as it heels.
    let hull = mapped(&wigley::mesh(6), |[x, y, z]| [x + 0.6 * z, y * (0.7 + x / 150.0), z]);
    let [lcg, _, kg] = GRAVITY;
    let condition = json!({"mass_t": 1.025 * VOLUME, "lcg_m": lcg, "kg_m": kg});
    let results = run(&hull, json!({"conditions": [condition], "stability": {"heels_deg": HEELS}})).unwrap();
    for (index, heel) in HEELS.into_iter().enumerate() {
        let [gz, trim] = ["gz_m", "trim_deg"].map(|name| number(&results, &format!("/conditions/0/{name}/{index}")));
        let ((sin_heel, cos_heel), (sin, cos)) = (heel.to_radians().sin_cos(), trim.to_radians().sin_cos());
        let turned = mapped(&hull, |[x, y, z]| {
            let (x, z) = (x - lcg, z - kg);
            let up = y * sin_heel + z * cos_heel;
            [x * cos + up * sin, y * cos_heel - z * sin_heel, up * cos - x * sin]
        });
        let halve = |[low, high]: [f64; 2], _| {
            let middle = (low + high) / 2.0;
            if below(&turned, middle)[0] < VOLUME { [middle, high] } else { [low, middle] }
        };
        let [level, _] = (0..60).fold([-30.0, 30.0], halve);
        let [_, forward, port] = below(&turned, level).map(|moment| moment / VOLUME);
        assert!(trim.abs() > 0.1, "the hull hardly trims at {heel}°");
        assert!(forward.abs() < 1e-8, "B is {forward} m ahead of G at {heel}°");
        assert!((gz + port).abs() < 1e-8, "GZ at {heel}° is {gz}, not {}", -port);
    }
}
