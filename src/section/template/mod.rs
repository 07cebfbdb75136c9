//! Typical midship sections, laid out from a ship's dimensions.

mod layout;
mod scantlings;

pub use scantlings::{Draft, Steps};

use super::Point;
use crate::locale::Text;

/// Every check is met by this many per cent.
pub const MARGIN: f64 = 2.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Template {
    GeneralCargo,
    BulkCarrier,
    Tanker,
    Container,
    Frigate,
    Barge,
}

impl Template {
    pub const ALL: [Self; 6] =
        [Self::GeneralCargo, Self::BulkCarrier, Self::Tanker, Self::Container, Self::Frigate, Self::Barge];

    pub fn name(self) -> Text {
        Text::from(match self {
            Self::GeneralCargo => "template.general_cargo",
            Self::BulkCarrier => "template.bulk_carrier",
            Self::Tanker => "template.tanker",
            Self::Container => "template.container",
            Self::Frigate => "template.frigate",
            Self::Barge => "template.barge",
        })
    }
}

/// In metres.
#[derive(Debug, Clone, Copy)]
pub struct Dimensions {
    pub length: f64,
    pub breadth: f64,
    pub depth: f64,
}

/// Plates that are sized together, from the least use in bending to the most.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Group {
    LowerDeck,
    /// Inner sides and longitudinal bulkheads.
    Wall,
    DoubleBottom,
    Side,
    Bottom,
    Deck,
}

/// A plate that has its place but not yet its scantlings. Its stiffeners stand on its left.
#[derive(Debug, Clone)]
struct Line {
    name: Text,
    group: Group,
    edges: [Point; 2],
    radius: Option<f64>,
}
