//! The design: one JSON document for files, links, autosave and the command line.
//!
//! Doc comments here become the published JSON Schema, and `#[schemars(range(..))]` is the validation.

mod classical;
mod collapse;
mod conditions;
mod curves;
mod deflated;
pub mod encoding;
mod exercise;
mod field;
pub mod file;
mod hull;
mod hydrostatics;
pub mod link;
mod loads;
mod number;
mod optimise;
mod panel;
mod prices;
mod schema;
mod section;
mod ship;
mod size;
mod stability;
mod study;
pub mod table;
mod typed_unit;
mod validate;
mod weights;

use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize};
use tsify::Tsify;

pub use classical::Classical;
pub use collapse::Collapse;
pub use conditions::{Condition, Item, Tank, WeightShape};
pub use curves::{KbEstimate, RadiusEstimate};
pub use exercise::{AskedResult, Exercise};
pub use field::FieldInfo;
pub use hull::{Direction, Hull, HullKind, HullOrigin, Sheer};
pub use hydrostatics::HydrostaticTable;
pub use loads::Loads;
pub use number::{DecimalMark, doubtful_mark, is_feet_and_inches, plain, read_field, read_number};
pub use optimise::Optimise;
pub use panel::{EndFixity, Imperfection, PanelBending, PanelLocation, StiffenedPanel, StrengthModel};
pub use prices::Prices;
#[cfg(not(target_arch = "wasm32"))]
pub use schema::schema;
pub use section::{Member, Plate, ScantlingBasis, Section, Side, Stiffeners};
pub use ship::{Ship, ShipType};
pub use size::{FleetShip, Size, SizeMethod};
pub use stability::{Bilge, Opening, Stability, Trim};
pub use study::Study;
pub use validate::{Reading, read_sound_parts};
pub use weights::{Erection, ParentShip, Weights};

/// The version of the format that this release writes.
pub const FORMAT: u32 = 1;

/// A ship design. Every part is optional, and a result appears when its inputs exist.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(deny_unknown_fields)]
pub struct Design {
    /// The version of the format.
    #[schemars(range(min = 1, max = 1))]
    pub plimsoll: u32,
    /// What the design is called.
    #[serde(default)]
    pub name: Option<String>,
    /// Files that the design names, by name: deflated, then in base64.
    #[serde(default)]
    pub files: Option<std::collections::BTreeMap<String, String>>,
    #[serde(default, deserialize_with = "apart")]
    pub ship: Option<Ship>,
    #[serde(default, deserialize_with = "apart")]
    pub weights: Option<Weights>,
    #[serde(default, deserialize_with = "apart")]
    pub size: Option<Size>,
    #[serde(default, deserialize_with = "apart")]
    pub hull: Option<Hull>,
    #[serde(default, deserialize_with = "apart")]
    pub hydrostatics: Option<HydrostaticTable>,
    /// Loading conditions. Without any, a ship with a type and a deadweight has a full-load and a ballast condition.
    #[serde(default, deserialize_with = "apart")]
    #[schemars(length(max = 100))]
    pub conditions: Option<Vec<Condition>>,
    #[serde(default, deserialize_with = "apart")]
    pub stability: Option<Stability>,
    #[serde(default, deserialize_with = "apart")]
    pub section: Option<Section>,
    #[serde(default, deserialize_with = "apart")]
    pub loads: Option<Loads>,
    #[serde(default, deserialize_with = "apart")]
    pub prices: Option<Prices>,
    #[serde(default, deserialize_with = "apart")]
    pub classical: Option<Classical>,
    #[serde(default, deserialize_with = "apart")]
    pub panel: Option<StiffenedPanel>,
    #[serde(default, deserialize_with = "apart")]
    pub optimise: Option<Optimise>,
    /// Sweeps of one input each.
    #[serde(default, deserialize_with = "apart")]
    #[schemars(length(max = 20))]
    pub studies: Option<Vec<Study>>,
    #[serde(default, deserialize_with = "apart")]
    pub exercise: Option<Exercise>,
}

impl Design {
    /// This design, with the parts that are named taken from another.
    fn with_parts_of(self, other: Self, names: &[String]) -> Self {
        let is_named = |part: &str| names.iter().any(|name| name == part);
        macro_rules! joined {
            ($($part:ident)*) => {
                Self { $($part: if is_named(stringify!($part)) { other.$part } else { self.$part }),* }
            };
        }
        joined!(
            plimsoll name files ship weights size hull hydrostatics conditions stability section loads prices classical
            panel optimise studies exercise
        )
    }
}

/// Keeps each part's reader a function of its own. Joined, they make one that a browser takes 40 ms to compile.
#[inline(never)]
fn apart<'a, D: Deserializer<'a>, T: Deserialize<'a>>(part: D) -> Result<T, D::Error> {
    T::deserialize(part)
}
