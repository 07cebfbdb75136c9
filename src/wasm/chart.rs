//! A chart on a canvas. The page holds it by a handle, so that a move of the pointer copies no data.

use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use super::canvas::Canvas;
use super::{Returned, from_js, to_js};
use crate::chart::{Chart, Frame};

/// Pixels are CSS pixels from the top left of the canvas, as last laid out. Data are in the stored units.
#[wasm_bindgen]
pub struct ChartHandle {
    chart: Chart,
    frame: Frame,
}

#[wasm_bindgen]
impl ChartHandle {
    /// Takes a `Chart` as JSON in UTF-8, which crosses faster than a string or an object of many points.
    #[wasm_bindgen(constructor)]
    pub fn new(chart: &[u8]) -> Returned<Self> {
        Ok(Self { chart: serde_json::from_slice::<Chart>(chart)?.placeable(), frame: Frame::default() })
    }

    /// A height that suits this width.
    pub fn height(&self, width: f64, font_scale: f64) -> f64 {
        self.chart.height(width, font_scale)
    }

    /// Sets the size and the theme for all that follows, and returns the plot area.
    #[wasm_bindgen(unchecked_return_type = "Area")]
    pub fn lay_out(&mut self, #[wasm_bindgen(unchecked_param_type = "Look")] look: JsValue) -> Returned {
        self.frame = Frame::new(&self.chart, from_js(look)?, 0.0, 0.0);
        to_js(&self.frame.area)
    }

    pub fn draw(&self, canvas: HtmlCanvasElement) -> Returned<()> {
        Ok(self.chart.draw(Canvas::cleared(canvas, &self.frame.look)?, &self.frame)?)
    }

    /// Draws the plot with its title and legend, for export.
    pub fn draw_sheet(
        &self,
        canvas: HtmlCanvasElement,
        #[wasm_bindgen(unchecked_param_type = "Look")] look: JsValue,
    ) -> Returned<()> {
        let frame = self.chart.sheet_frame(from_js(look)?);
        Ok(self.chart.draw_sheet(Canvas::cleared(canvas, &frame.look)?, &frame)?)
    }

    pub fn svg(&self, #[wasm_bindgen(unchecked_param_type = "Look")] look: JsValue) -> Returned<String> {
        Ok(self.chart.svg(from_js(look)?))
    }

    pub fn csv(&self, #[wasm_bindgen(unchecked_param_type = "Locale")] locale: JsValue) -> Returned<String> {
        Ok(self.chart.csv(from_js(locale)?)?)
    }

    #[wasm_bindgen(unchecked_return_type = "ChartTable")]
    pub fn table(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Locale")] locale: JsValue,
        most_rows: usize,
    ) -> Returned {
        to_js(&self.chart.table(from_js(locale)?, most_rows))
    }

    #[wasm_bindgen(unchecked_return_type = "LegendEntry[]")]
    pub fn legend(&self) -> Returned {
        to_js(&self.chart.legend(&self.frame.look))
    }

    #[wasm_bindgen(unchecked_return_type = "Readout | undefined")]
    pub fn read(&self, x: f64, y: f64) -> Returned {
        to_js(&self.chart.read(&self.frame, [x, y]))
    }

    #[wasm_bindgen(unchecked_return_type = "Readout")]
    pub fn step_x(&self, from: Option<f64>, presses: f64) -> Returned {
        to_js(&self.chart.step_x(&self.frame, from, presses))
    }

    #[wasm_bindgen(unchecked_return_type = "Readout | undefined")]
    pub fn step_pick(&self, from: Option<usize>, presses: f64) -> Returned {
        to_js(&self.chart.step_pick(&self.frame, from, presses))
    }

    #[wasm_bindgen(unchecked_return_type = "Point")]
    pub fn to_pixel(&self, x: f64, y: f64) -> Returned {
        to_js(&self.frame.pixel([x / self.chart.x.size, y / self.chart.y.size]))
    }

    #[wasm_bindgen(unchecked_return_type = "Point")]
    pub fn to_data(&self, x: f64, y: f64) -> Returned {
        let [x, y] = self.frame.data([x, y]);
        to_js(&[x * self.chart.x.size, y * self.chart.y.size])
    }
}
