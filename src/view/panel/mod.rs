//! The Panel step.

use super::Sheet;

pub fn fill(sheet: &mut Sheet) {
    sheet.group("page.step.panel");
}
