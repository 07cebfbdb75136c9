//! A plain general arrangement for each type of ship, and how a load is shared among its holds.

use crate::design::ShipType::{self, *};

/// Places are shares of the length from the aft end.
pub struct Arrangement {
    /// The centres of the steel and of the outfit.
    pub steel: f64,
    pub outfit: f64,
    pub engines: [f64; 2],
    pub bunkers: [f64; 2],
    /// From forward to aft.
    pub holds: [[f64; 2]; 5],
    /// The centre of the cargo, as a share of the depth.
    pub cargo_height: f64,
}

impl Arrangement {
    pub fn of(kind: ShipType) -> Self {
        let cargo_height = match kind {
            Container => 0.72,
            RoRo | Ferry | Passenger | Supply => 0.8,
            Tug | Trawler | Research | Frigate | Yacht => 0.45,
            GeneralCargo | Coaster | Reefer | GasCarrier => 0.62,
            BulkCarrier | OreCarrier | Tanker | ProductTanker | ChemicalTanker => 0.55,
        };
        let (steel, outfit, engines, bunkers, holds) = match kind {
            GeneralCargo | Coaster | BulkCarrier | OreCarrier | Tanker | ProductTanker | ChemicalTanker => {
                let holds = [[0.78, 0.92], [0.64, 0.78], [0.5, 0.64], [0.36, 0.5], [0.22, 0.36]];
                (0.49, 0.42, [0.05, 0.18], [0.18, 0.22], holds)
            }
            Container | GasCarrier | Reefer => {
                let holds = [[0.74, 0.88], [0.61, 0.74], [0.48, 0.61], [0.35, 0.48], [0.1, 0.19]];
                (0.49, 0.45, [0.19, 0.31], [0.31, 0.35], holds)
            }
            _ => {
                let holds = [[0.76, 0.86], [0.66, 0.76], [0.56, 0.66], [0.24, 0.36], [0.12, 0.24]];
                let centre = if matches!(kind, Frigate | Yacht) { 0.46 } else { 0.48 };
                (centre, centre, [0.36, 0.52], [0.52, 0.56], holds)
            }
        };
        Self { steel, outfit, engines, bunkers, holds, cargo_height }
    }
}

/// Shares `mass` among spaces, each given as its centre and its size. The shares follow the sizes, tilted towards
/// one end so that the whole has this `moment`, or comes as near to it as it can with none below zero.
pub fn share_out(mass: f64, moment: f64, spaces: &[[f64; 2]]) -> Vec<f64> {
    let mut spaces = spaces.to_vec();
    loop {
        let sum = |of: &dyn Fn(f64) -> f64| spaces.iter().map(|&[x, size]| size * of(x)).sum::<f64>();
        let whole = sum(&|_| 1.0);
        if mass <= 0.0 || whole <= 0.0 {
            return vec![0.0; spaces.len()];
        }
        let centre = sum(&|x| x) / whole;
        let is_alone = spaces.iter().filter(|[_, size]| *size > 0.0).count() == 1;
        let tilt = if is_alone { 0.0 } else { (moment - mass * centre) / sum(&|x| (x - centre) * (x - centre)) };
        let shares: Vec<_> = spaces.iter().map(|[x, size]| size * (mass / whole + tilt * (x - centre))).collect();
        match (0..shares.len()).filter(|&at| shares[at] < 0.0).min_by(|&a, &b| shares[a].total_cmp(&shares[b])) {
            Some(emptied) => spaces[emptied][1] = 0.0,
            None => return shares,
        }
    }
}
