//! The Optimise step: the trade-off between weight, cost and inertia, and the design chosen from it.

mod chosen;
mod cost;
mod found;
mod front;
mod stiffeners;

pub use found::{Found, FrontPoint, SearchState};

use super::Sheet;

pub fn fill(sheet: &mut Sheet) {
    front::cards(sheet);
    cost::cards(sheet);
    stiffeners::cards(sheet);
}
