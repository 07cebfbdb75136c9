//! Evaluation, which the page runs in a worker.

use js_sys::{Function, Object};
use serde::Serialize;
use serde_json::Value;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{Returned, files_from_js, from_js, refusal, to_js};
use crate::design::file;
use crate::evaluate::Session;
use crate::locale::Locale;
use crate::study::{inputs_on_offer, results_on_offer};
use crate::view::{Fault, Inherited, Links, Request, show};

#[derive(Serialize, Tsify)]
pub struct Reply {
    /// Each `Card` as JSON, so that the page can tell an unchanged one without reading it.
    cards: Vec<String>,
    faults: Vec<Fault>,
    inherited: Vec<Inherited>,
}

#[wasm_bindgen]
#[derive(Default)]
pub struct Engine {
    session: Session,
    links: Links,
    locale: Locale,
}

impl Engine {
    pub(super) fn files(&self) -> &file::Files {
        self.session.files()
    }

    fn reply(&mut self, request: &Request) -> Returned {
        let (view, links) = show(&self.session, request);
        (self.links, self.locale) = (links, request.locale);
        let cards = view.cards.iter().map(serde_json::to_string).collect::<Result<_, _>>()?;
        to_js(&Reply { cards, faults: view.faults, inherited: view.inherited })
    }
}

#[wasm_bindgen]
impl Engine {
    /// `progress` hears the catalogue key of long work that is under way, and the fraction done.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "(key: string, fraction: number) => void")] progress: Function,
    ) -> Self {
        let mut engine = Self::default();
        engine.session.on_progress(move |work, fraction| {
            // A listener that throws must not stop the work.
            let _ = progress.call2(&JsValue::NULL, &work.key.as_ref().into(), &fraction.into());
        });
        engine
    }

    pub fn set_files(&mut self, #[wasm_bindgen(unchecked_param_type = "Record<string, Uint8Array>")] files: &Object) {
        self.session.set_files(files_from_js(files));
    }

    #[wasm_bindgen(unchecked_return_type = "Reply")]
    pub fn view(
        &mut self,
        design: &str,
        #[wasm_bindgen(unchecked_param_type = "Request")] request: JsValue,
    ) -> Returned {
        let request: Request = from_js(request)?;
        self.session.update(file::parse(design.as_bytes()).map_err(refusal(request.locale))?);
        self.reply(&request)
    }

    /// As `view`, given only the top-level parts that differ from the latest design's, and null for any that has gone.
    #[wasm_bindgen(unchecked_return_type = "Reply")]
    pub fn view_amended(
        &mut self,
        parts: &str,
        #[wasm_bindgen(unchecked_param_type = "Request")] request: JsValue,
    ) -> Returned {
        let Value::Object(parts) = serde_json::from_str(parts)? else {
            return Err(JsError::new("The parts are not in an object."));
        };
        self.session.amend(parts);
        self.reply(&from_js(request)?)
    }

    /// The working of a figure in the latest view.
    #[wasm_bindgen(unchecked_return_type = "Working | undefined")]
    pub fn working(&self, id: &str) -> Returned {
        to_js(&self.links.working(id, self.locale))
    }

    /// The inputs and the results that a study of the latest design could choose.
    #[wasm_bindgen(unchecked_return_type = "[Offer[], Offer[]]")]
    pub fn offers(&self) -> Returned {
        to_js(&[inputs_on_offer, results_on_offer].map(|offers| offers(&self.session, self.locale)))
    }

    /// What a button in the latest view does.
    #[wasm_bindgen(unchecked_return_type = "Effect | undefined")]
    pub fn act(&self, id: &str) -> Returned {
        let effect = self.links.actions.get(id).map(|act| act(&self.session)).transpose();
        Ok(effect.map_err(refusal(self.locale))?.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
    }
}

/// The results of a design, as `plimsoll run --json` prints them.
#[wasm_bindgen(unchecked_return_type = "Record<string, unknown>")]
pub fn run(
    design: &str,
    #[wasm_bindgen(unchecked_param_type = "Record<string, Uint8Array>")] files: &Object,
) -> Returned {
    to_js(&crate::run(design, files_from_js(files))?)
}
