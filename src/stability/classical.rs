//! The classical route to KN: B moves along an arc of the metacentric radius r, so its path is ∫ r cos φ dφ to the low
//! side and ∫ r sin φ dφ up. This holds while the ship is kept on an even keel.

use super::sweep;
use crate::hydrostatics::{Equilibrium, Floating, NoEquilibrium};
use crate::locale::Unit::{Degree, Metre};
use crate::working::{Figure, Number, formula};

/// Simpson's rule takes this many steps in each row, which spans ten degrees.
const STEPS: usize = 6;
const ROWS: usize = 9;

/// The path of B as far as one heel.
pub struct ClassicalRow {
    pub heel: Figure,
    pub radius: Figure,
    pub across: Figure,
    pub up: Figure,
    pub kn: Figure,
    /// KN from the centre of the immersed volume itself.
    pub direct_kn: Figure,
}

/// Every 10° to 90°, for a ship at fixed trim that starts on an even keel.
pub fn classical_route(ship: Floating, upright: Equilibrium) -> Result<Vec<ClassicalRow>, NoEquilibrium> {
    let step = 10.0 / STEPS as f64;
    let heeled = sweep(ship, upright, (1..=STEPS * ROWS).map(|index| step * index as f64));
    let positions = [Ok(upright)].into_iter().chain(heeled.into_iter().map(|(_, found)| found));
    let positions = positions.collect::<Result<Vec<_>, _>>()?;
    let length = |key, symbol, value, notation, inputs: &[(&'static str, &Figure)]| {
        Figure::found((key, symbol, Metre), value, notation, inputs).source("source.clipping")
    };
    let kb = length("hydrostatics.kb", "KB", upright.immersion.buoyancy.z, "integral(z, V) / V", &[]);
    let tcb = length("hydrostatics.tcb", "TCB", upright.immersion.buoyancy.y, "integral(y, V) / V", &[]);
    let row = |row: usize| {
        let (found, phi) = (&positions[row * STEPS], Figure::stated("stability.heel", "φ", Degree, 10.0 * row as f64));
        let at = [("end", &phi)];
        let simpson = |factor: fn(f64) -> f64| {
            let f = |index: usize| positions[index].metacentric_radius() * factor(positions[index].attitude.heel);
            (0..row * STEPS).step_by(2).map(|i| f(i) + 4.0 * f(i + 1) + f(i + 2)).sum::<f64>() * step.to_radians() / 3.0
        };
        let y = length("paths.across", "y", simpson(libm::cos), "integral(r * cos(ψ), ψ, 0, end)", &at)
            .source("source.simpson_path");
        let z = length("paths.up", "z", simpson(libm::sin), "integral(r * sin(ψ), ψ, 0, end)", &at)
            .source("source.simpson_path");
        let direct = -found.immersion.buoyancy.dot(found.attitude.port);
        ClassicalRow {
            radius: length("paths.radius", "r", found.metacentric_radius(), "I_T(end) / V", &at),
            kn: formula!(
                "paths.kn",
                "KN",
                Metre,
                [y, tcb, kb, z, phi],
                (y - tcb) * cos(rad(phi)) + (kb + z) * sin(rad(phi))
            ),
            direct_kn: length("paths.direct_kn", "KN", direct, "z_B * sin(end) - y_B * cos(end)", &at),
            heel: phi,
            across: y,
            up: z,
        }
    };
    Ok((0..=ROWS).map(row).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hull::{box_hull, vec3};
    use crate::hydrostatics::{Attitude, MomentTree, SolidLoading};

    /// The radius has kinks where the corners meet the water, which limits Simpson's rule to a millimetre or two.
    #[test]
    fn integrating_the_radius_gives_the_same_kn_as_clipping() {
        let hull = MomentTree::new(&box_hull(95.0, 14.0, 7.5));
        let loading = SolidLoading { volume: 6650.0, centre: vec3(47.5, 0.0, 0.0) };
        let ship = Floating { hull: &hull, loading: &loading, free_trim: false };
        let rows = classical_route(ship, ship.settle_exactly(Attitude::level(), 5.0).unwrap()).unwrap();
        assert!(rows.iter().all(|row| (row.kn.value - row.direct_kn.value).abs() < 2e-3));
        assert!((rows[ROWS].kn.value - 7.5 / 2.0).abs() < 2e-3);
    }
}
