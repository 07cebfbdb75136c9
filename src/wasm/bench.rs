//! The solvers alone, for `scripts/bench` to time in the page's own module. The page does not offer them to scripts.

use std::rc::Rc;

use js_sys::Object;
use wasm_bindgen::prelude::*;

use super::{Returned, files_from_js, refusal};
use crate::design::file;
use crate::evaluate::{Body, Session};
use crate::hull::vec3;
use crate::hydrostatics::{Attitude, Floating, SolidLoading};
use crate::locale::Locale;
use crate::stability::sweep;

/// The hull of a design, ready to float. It keeps nothing from one curve to the next.
#[wasm_bindgen]
pub struct LoadedHull(Rc<Body>);

#[wasm_bindgen]
impl LoadedHull {
    #[wasm_bindgen(constructor)]
    pub fn new(
        design: &str,
        #[wasm_bindgen(unchecked_param_type = "Record<string, Uint8Array>")] files: &Object,
    ) -> Returned<Self> {
        let hull = file::parse(design.as_bytes()).and_then(|design| Session::new(design, files_from_js(files)).hull());
        hull.map(Self).map_err(refusal(Locale::default()))
    }

    /// GZ at free trim at each heel in degrees, from a cold start, with G on the centreline.
    pub fn righting_arms(&self, volume: f64, lcg: f64, kg: f64, heels_deg: &[f64]) -> Returned<Vec<f64>> {
        let (hull, loading) = (&self.0.tree, SolidLoading { volume, centre: vec3(lcg, 0.0, kg) });
        let ship = Floating { hull, loading: &loading, free_trim: true };
        let arms = ship.settle(Attitude::level(), hull.bounds().centre().z).and_then(|upright| {
            sweep(ship, upright, heels_deg.iter().copied())
                .into_iter()
                .map(|(_, at)| at.map(|at| at.righting_arm()))
                .collect()
        });
        arms.map_err(|cause| JsError::new(&format!("{cause:?}")))
    }
}

/// A design with a section. It keeps nothing from one call to the next.
#[wasm_bindgen]
pub struct LoadedSection(Session);

#[wasm_bindgen]
impl LoadedSection {
    #[wasm_bindgen(constructor)]
    pub fn new(design: &str) -> Returned<Self> {
        let design = file::parse(design.as_bytes()).map_err(refusal(Locale::default()))?;
        Ok(Self(Session::new(design, Default::default())))
    }

    /// How many checks there are. It refuses if shear or buckling would be left out.
    pub fn elastic_checks(&self) -> Returned<usize> {
        let session = self.0.clone();
        let checks = session.shear_flow().and(session.section_buckling()).and(session.elastic_checks());
        checks.map(|checks| checks.len()).map_err(refusal(Locale::default()))
    }

    /// The ultimate moments in hogging and in sagging.
    pub fn collapse(&self) -> Returned<Vec<f64>> {
        let ultimate = self.0.clone().section_collapse().map_err(refusal(Locale::default()))?;
        Ok(ultimate.moments.iter().map(|moment| moment.value).collect())
    }
}
