//! A floating position as figures with their working.

use crate::hydrostatics::{Equilibrium, Particulars};
use crate::locale::{Unit, text};
use crate::working::{Figure, Number, formula};

/// A ship that trims more than this many degrees upright has probably been given a wrong LCG.
const LARGE_TRIM_DEG: f64 = 5.0;
/// A centre of gravity or a trim smaller than this is round-off, and its term is left out of the working.
pub const NEGLIGIBLE: f64 = 1e-11;

/// A ship's mass and its centre.
#[derive(Debug, Clone)]
pub struct Weight {
    pub mass: Figure,
    pub lcg: Figure,
    pub tcg: Figure,
    pub kg: Figure,
}

impl Weight {
    /// TCG and KG at a floating position, where liquid may have shifted.
    fn shifted(&self, found: &Equilibrium, angle: &Figure) -> [Figure; 2] {
        let at = |rest: &Figure, value: f64, key, symbol, notation| {
            if (value - rest.value).abs() < NEGLIGIBLE {
                return rest.clone();
            }
            let inputs = [("rest", rest), ("mass", &self.mass), ("angle", angle)];
            Figure::found((key, symbol, Unit::Metre), value, notation, &inputs).source("source.liquid")
        };
        let g = found.gravity.centre;
        [
            at(&self.tcg, g.y, "loading.shifted_tcg", "TCG′", "rest + sum(m_i * δy_i(angle)) / mass"),
            at(&self.kg, g.z, "loading.shifted_kg", "KG′", "rest + sum(m_i * δz_i(angle)) / mass"),
        ]
    }

    /// The loss of GM to free surfaces at a floating position, if there are any.
    pub fn free_surface(&self, found: &Equilibrium) -> Option<Figure> {
        let (name, loss) = (("loading.free_surface", "GG_v", Unit::Metre), found.gravity.transverse_shift);
        (loss > 0.0)
            .then(|| Figure::found(name, loss, "sum(rho * i) / mass", &[("mass", &self.mass)]).source("source.liquid"))
    }
}

/// The levers of a ship at one heel.
#[derive(Debug, Clone)]
pub struct Arms {
    pub heel: Figure,
    pub trim: Figure,
    pub kn: Figure,
    pub gz: Figure,
    pub righting_moment: Figure,
    pub immersed: Particulars,
}

impl Arms {
    pub fn new(weight: &Weight, heel_deg: f64, found: &Equilibrium, free_trim: bool) -> Self {
        let Weight { mass, lcg, kg, .. } = weight;
        let phi = Figure::stated("stability.heel", "φ", Unit::Degree, heel_deg).source("source.typed");
        let balance = if free_trim || heel_deg == 0.0 { "x_B(phi, theta) = x_G(phi, theta)" } else { "theta_0" };
        let trim = Figure::found(
            ("stability.trim", "θ", Unit::Degree),
            found.attitude.trim.to_degrees(),
            balance,
            &[("phi", &phi), ("mass", mass), ("lcg", lcg), ("kg", kg)],
        )
        .source("source.equilibrium");
        let immersed = Particulars::new(&found.immersion, &[("mass", mass), ("phi", &phi), ("theta", &trim)]);
        let (y, z) = (&immersed.tcb, &immersed.kb);
        let kn = formula!("stability.kn", "KN", Metre, [z, y, phi], z * sin(rad(phi)) - y * cos(rad(phi)));
        let [tcg, kg] = weight.shifted(found, &phi);
        let gz = if tcg.value.abs() < NEGLIGIBLE {
            formula!("stability.gz", "GZ", Metre, [kn, kg, phi], kn - kg * sin(rad(phi)))
        } else {
            formula!("stability.gz", "GZ", Metre, [kn, kg, tcg, phi], kn - kg * sin(rad(phi)) + tcg * cos(rad(phi)))
        };
        let righting_moment = formula!("stability.righting_moment", "M_R", TonneMetre, [mass, gz], mass * gz);
        Self { heel: phi, trim, kn, gz, righting_moment, immersed }
    }
}

/// How a ship floats with no heel.
#[derive(Debug, Clone)]
pub struct Upright {
    pub draught: Figure,
    pub trim: Figure,
    pub kb: Figure,
    pub bm: Figure,
    pub gm: Figure,
}

impl Upright {
    pub fn new(weight: &Weight, found: &Equilibrium) -> Self {
        let Arms { trim: theta, immersed: Particulars { kb, bm, volume, .. }, .. } =
            Arms::new(weight, 0.0, found, true);
        let [_, kg] = weight.shifted(found, &theta);
        // B lies vertically below G, so a trim lengthens BG beyond the difference of their heights in the ship.
        let gm = if theta.value.abs() < NEGLIGIBLE {
            formula!("stability.gm", "GM", Metre, [kb, bm, kg], kb + bm - kg)
        } else {
            formula!("stability.gm", "GM", Metre, [bm, kg, kb, theta], bm - (kg - kb) / cos(rad(theta)))
        };
        let gm = match weight.free_surface(found) {
            Some(loss) => {
                let solid = gm.renamed("loading.solid_gm", "GM_s");
                formula!("stability.gm", "GM", Metre, [solid, loss], solid - loss)
            }
            None => gm,
        };
        let (name, draught) = (("stability.draught", "T_F", Unit::Metre), found.immersion.waterplane.centre.z);
        let inputs = [("v", &volume), ("theta", &theta)];
        Self {
            draught: Figure::found(name, draught, "V(T_F, theta) = v", &inputs).source("source.equilibrium"),
            trim: (theta.clone())
                .warn_if(theta.value.abs() > LARGE_TRIM_DEG, || text!("stability.large_trim", trim = &theta)),
            gm: gm.clone().warn_if(gm.value < 0.0, || text!("stability.negative_gm")),
            kb,
            bm,
        }
    }
}
