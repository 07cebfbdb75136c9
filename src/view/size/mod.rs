//! The Size and weight step: from a type and a deadweight to a first design.

mod dimensions;
mod fleet;

use super::Sheet;

pub fn fill(sheet: &mut Sheet) {
    dimensions::cards(sheet);
    fleet::cards(sheet);
}
