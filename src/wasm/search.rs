//! The optimiser, which the page runs a few steps at a time in a worker of its own.

use wasm_bindgen::prelude::*;

use super::engine::Engine;
use super::{Returned, from_js, refusal, to_js};
use crate::design::file;
use crate::evaluate::Session;
use crate::optimise::Search;
use crate::view::{Found, SearchState};

#[wasm_bindgen]
pub struct Optimiser {
    search: Search,
    state: SearchState,
}

#[wasm_bindgen]
impl Optimiser {
    /// `engine` holds the files that the design names.
    #[wasm_bindgen(constructor)]
    pub fn new(
        design: &str,
        engine: &Engine,
        #[wasm_bindgen(unchecked_param_type = "Locale")] locale: JsValue,
    ) -> Returned<Self> {
        let session = file::parse(design.as_bytes()).map(|document| Session::new(document, engine.files().clone()));
        let search = session.and_then(|session| session.optimiser()).map_err(refusal(from_js(locale)?))?;
        Ok(Self { search, state: SearchState::Running })
    }

    /// Searches for `milliseconds`, or less if that ends the search or finds its first design.
    #[wasm_bindgen(unchecked_return_type = "Found")]
    pub fn advance(&mut self, milliseconds: f64) -> Returned {
        let (end, was_empty) = (js_sys::Date::now() + milliseconds, self.search.front().is_empty());
        while self.state == SearchState::Running {
            if !self.search.step() {
                self.state = SearchState::Settled;
            }
            if js_sys::Date::now() >= end || was_empty != self.search.front().is_empty() {
                break;
            }
        }
        to_js(&Found::new(&self.search, self.state))
    }
}
