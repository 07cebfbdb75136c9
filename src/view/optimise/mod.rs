//! The Optimise step: the trade-off between weight, cost and inertia, and the design chosen from it.

mod cost;
mod stiffeners;

use super::Sheet;

pub fn fill(sheet: &mut Sheet) {
    sheet.group("page.step.optimise");
    cost::cards(sheet);
    stiffeners::cards(sheet);
}
