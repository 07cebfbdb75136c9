//! The Optimise step: the trade-off between weight, cost and inertia, and the design chosen from it.

use super::Sheet;

pub fn fill(sheet: &mut Sheet) {
    sheet.group("page.step.optimise");
}
