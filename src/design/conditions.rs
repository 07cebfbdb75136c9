//! What the ship carries.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// A loading condition: KG alone, which floats level at the ship's draught; a mass with its centre; or tables of
/// items and tanks.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Condition {
    /// What the condition is called.
    pub name: Option<String>,
    /// The mass of the ship and all on board; by default, the displacement at the ship's draught.
    #[schemars(range(min = 0.000001, max = 100000000))]
    pub mass_t: Option<f64>,
    /// The centre of gravity forward of the origin; by default, where the ship floats on an even keel.
    #[schemars(range(min = -2000, max = 2000))]
    pub lcg_m: Option<f64>,
    /// The centre of gravity to port; by default 0, or over the centre of buoyancy if no mass is given.
    #[schemars(range(min = -300, max = 300))]
    pub tcg_m: Option<f64>,
    /// The centre of gravity above the baseline.
    #[schemars(range(min = -150, max = 300))]
    pub kg_m: Option<f64>,
    /// Solid weights, the lightship among them. With items or tanks, the mass and its centre are their totals.
    #[schemars(length(max = 500))]
    pub items: Option<Vec<Item>>,
    /// Liquids.
    #[schemars(length(max = 100))]
    pub tanks: Option<Vec<Tank>>,
}

impl Condition {
    pub fn is_tabulated(&self) -> bool {
        self.items.iter().flatten().count() + self.tanks.iter().flatten().count() > 0
    }
}

/// A solid weight, spread between its two ends.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Item {
    /// What the item is called.
    pub name: Option<String>,
    #[schemars(range(min = 0, max = 100000000))]
    pub mass_t: Option<f64>,
    /// Its aft end, forward of the origin.
    #[schemars(range(min = -2000, max = 2000))]
    pub from_x_m: Option<f64>,
    /// Its forward end, which is the same as the aft one for a point load.
    #[schemars(range(min = -2000, max = 2000))]
    pub to_x_m: Option<f64>,
    /// How it is spread between its ends; uniformly by default.
    pub shape: Option<WeightShape>,
    /// Its centre forward of the origin, to which its shape is shifted; by default, the shape's own centre.
    #[schemars(range(min = -2000, max = 2000))]
    pub lcg_m: Option<f64>,
    /// Its centre to port; 0 by default.
    #[schemars(range(min = -300, max = 300))]
    pub tcg_m: Option<f64>,
    /// Its centre above the baseline.
    #[schemars(range(min = -150, max = 300))]
    pub vcg_m: Option<f64>,
}

/// How an item's weight is spread along its length.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum WeightShape {
    #[default]
    Uniform,
    Trapezoidal,
    Biles,
    ProhaskaTanker,
    ProhaskaFullCargo,
    ProhaskaFineCargo,
    ProhaskaPassenger,
    Comstock,
}

/// A rectangular tank, whose liquid stays level as the ship heels and trims.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Tank {
    /// What the tank is called.
    pub name: Option<String>,
    /// Its faces: aft and forward in x, starboard and port in y, bottom and top in z.
    #[schemars(inner(range(min = -2000, max = 2000)))]
    pub box_m: Option<[f64; 6]>,
    /// The share of its volume that is filled; 1 by default.
    #[schemars(range(min = 0, max = 1))]
    pub fill: Option<f64>,
    /// The density of the liquid; by default, that of the water outside.
    #[schemars(range(min = 0.01, max = 20))]
    pub density_t_m3: Option<f64>,
}
