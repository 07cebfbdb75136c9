//! What is usual for each type of ship.

use crate::design::ShipType;
use crate::working::Standing;

/// A usual range, and how far it can be trusted.
#[derive(Debug, Clone, Copy)]
pub struct Usual {
    pub range: [f64; 2],
    pub standing: Standing,
}

impl Usual {
    pub fn middle(&self) -> f64 {
        super::middle(self.range)
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Typical {
    pub deadweight_coefficient: Usual,
    pub block_coefficient: Usual,
    /// L/B, B/T and L/D, all recalled.
    pub ratios: [f64; 3],
    /// The deadweights at which the type is commonly built, recalled.
    pub deadweight_t: [f64; 2],
}

pub fn typical(kind: ShipType) -> Typical {
    use ShipType::*;
    let published = |low, high| Usual { range: [low, high], standing: Standing::Published };
    let recalled = |low, high| Usual { range: [low, high], standing: Standing::Recalled };
    let (deadweight_coefficient, block_coefficient, ratios, deadweight_t) = match kind {
        GeneralCargo => (published(0.70, 0.70), published(0.60, 0.75), [6.3, 2.5, 11.8], [1e3, 4e4]),
        Coaster => (published(0.70, 0.75), recalled(0.68, 0.76), [6.0, 2.6, 12.2], [300.0, 6e3]),
        BulkCarrier => (published(0.74, 0.87), published(0.75, 0.84), [6.2, 2.5, 11.3], [1e4, 2.1e5]),
        OreCarrier => (published(0.82, 0.82), recalled(0.80, 0.85), [5.8, 2.7, 11.7], [5e4, 4e5]),
        Tanker => (published(0.80, 0.86), published(0.82, 0.86), [5.7, 2.75, 11.2], [2e4, 4.5e5]),
        ProductTanker => (published(0.80, 0.86), published(0.78, 0.83), [5.8, 2.6, 10.6], [3e3, 8e4]),
        ChemicalTanker => (recalled(0.72, 0.80), recalled(0.74, 0.80), [6.0, 2.5, 11.3], [2e3, 5e4]),
        GasCarrier => (published(0.62, 0.62), recalled(0.70, 0.78), [6.1, 3.2, 10.4], [2e3, 1.3e5]),
        Container => (published(0.60, 0.60), published(0.60, 0.64), [6.7, 2.8, 12.2], [4e3, 2.3e5]),
        Reefer => (published(0.58, 0.60), recalled(0.55, 0.62), [6.5, 2.6, 11.2], [2e3, 1.8e4]),
        RoRo => (published(0.30, 0.30), recalled(0.58, 0.68), [6.4, 3.6, 11.5], [1.5e3, 2e4]),
        Ferry => (published(0.20, 0.20), published(0.55, 0.60), [5.8, 4.1, 13.5], [200.0, 8e3]),
        Passenger => (published(0.35, 0.40), recalled(0.58, 0.68), [7.2, 3.6, 13.0], [1e3, 2e4]),
        Supply => (recalled(0.50, 0.62), recalled(0.65, 0.75), [4.3, 2.9, 9.8], [500.0, 6e3]),
        Tug => (published(0.20, 0.40), published(0.54, 0.58), [3.0, 2.6, 5.9], [40.0, 1e3]),
        Trawler => (published(0.30, 0.58), recalled(0.52, 0.60), [4.3, 2.4, 7.4], [50.0, 3e3]),
        Research => (recalled(0.28, 0.40), recalled(0.52, 0.60), [4.8, 3.0, 9.3], [100.0, 4e3]),
        Frigate => (recalled(0.20, 0.28), published(0.45, 0.48), [8.2, 3.3, 13.2], [300.0, 2e3]),
        // The published 0.15 to 0.20 counts a sailing yacht's fin in the draught. The hull drawn here has none.
        Yacht => (recalled(0.15, 0.25), recalled(0.40, 0.48), [4.6, 3.4, 8.4], [2.0, 800.0]),
    };
    Typical { deadweight_coefficient, block_coefficient, ratios, deadweight_t }
}
