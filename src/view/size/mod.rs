//! The Size and weight step: from a type and a deadweight to a first design.

mod dimensions;
mod fleet;

mod weights;

pub use weights::proposal_card;

use super::Sheet;

pub fn fill(sheet: &mut Sheet) {
    dimensions::cards(sheet);
    fleet::cards(sheet);
    weights::cards(sheet);
}
