//! plotters' canvas backend, with a short cut for grids, dashes and labels.
//!
//! That backend sends the browser the colour, font and alignment of everything anew, each as a string to be parsed.
//! A chart's labels and lines are mostly alike, so this sends only what has changed.

use js_sys::{Object, Reflect};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind, FontStyle,
    FontTransform,
};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::Returned;
use crate::chart::{GRID, Look};

type Drawn = Result<(), DrawingErrorKind<<CanvasBackend as DrawingBackend>::ErrorType>>;

type Colour = ((u8, u8, u8), f64);

/// A colour, and for a label also its size, whether it is bold, and how it lies to its anchor.
type Setting = (Colour, Option<(f64, bool, u8, u8)>);

pub struct Canvas {
    backend: CanvasBackend,
    context: CanvasRenderingContext2d,
    /// What the last block or label left the context set to. A chart has one typeface.
    setting: Option<Setting>,
    /// The colour and width of the last line.
    stroke: Option<(Colour, u32)>,
}

impl Canvas {
    /// Sizes a canvas, clears it to the colour of paper, and scales it to the grid that charts are drawn on.
    pub fn cleared(canvas: HtmlCanvasElement, look: &Look) -> Returned<Self> {
        let refusal = || JsError::new("The browser gave no 2D canvas.");
        let [width, height] = [look.width, look.height].map(|length| (length * look.pixel_ratio).round());
        if [canvas.width(), canvas.height()] != [width as u32, height as u32] {
            canvas.set_width(width as u32);
            canvas.set_height(height as u32);
        }
        // An opaque canvas need not be blended with the page behind it.
        let options = Object::new();
        Reflect::set(&options, &"alpha".into(), &false.into()).map_err(|_| refusal())?;
        let context = canvas.get_context_with_context_options("2d", &options).ok().flatten();
        let context: CanvasRenderingContext2d = context.ok_or_else(refusal)?.unchecked_into();
        context.set_transform(1.0 / GRID, 0.0, 0.0, 1.0 / GRID, 0.0, 0.0).map_err(|_| refusal())?;
        context.set_line_join("round");
        context.set_line_cap("round");
        let backend = CanvasBackend::with_canvas_object(canvas).ok_or_else(refusal)?;
        let mut canvas = Self { backend, context, setting: None, stroke: None };
        canvas.draw_rect((0, 0), ((width * GRID) as i32, (height * GRID) as i32), &look.palette().paper, true)?;
        Ok(canvas)
    }

    /// Whether the context is set so already. If not, the caller has the backend set it.
    fn is_set(&mut self, setting: Option<Setting>) -> bool {
        std::mem::replace(&mut self.setting, setting) == setting && setting.is_some()
    }

    /// The backend, for a shape that sets a fill of its own.
    fn unset(&mut self) -> &mut CanvasBackend {
        self.setting = None;
        &mut self.backend
    }
}

impl DrawingBackend for Canvas {
    type ErrorType = <CanvasBackend as DrawingBackend>::ErrorType;

    fn get_size(&self) -> (u32, u32) {
        self.backend.get_size()
    }

    fn ensure_prepared(&mut self) -> Drawn {
        self.backend.ensure_prepared()
    }

    fn present(&mut self) -> Drawn {
        self.backend.present()
    }

    fn draw_pixel(&mut self, point: BackendCoord, colour: BackendColor) -> Drawn {
        self.unset().draw_pixel(point, colour)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, path: I, style: &S) -> Drawn {
        let stroke = ((style.color().rgb, style.color().alpha), style.stroke_width());
        let mut path = path.into_iter().peekable();
        if path.peek().is_none() || self.stroke.replace(stroke) != Some(stroke) {
            return self.backend.draw_path(path, style);
        }
        self.context.begin_path();
        path.for_each(|(x, y)| self.context.line_to(x.into(), y.into()));
        self.context.stroke();
        Ok(())
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, path: I, style: &S) -> Drawn {
        self.unset().fill_polygon(path, style)
    }

    fn draw_circle<S: BackendStyle>(&mut self, centre: BackendCoord, radius: u32, style: &S, fill: bool) -> Drawn {
        self.stroke.take_if(|_| !fill);
        self.unset().draw_circle(centre, radius, style, fill)
    }

    fn draw_rect<S: BackendStyle>(&mut self, from: BackendCoord, to: BackendCoord, style: &S, fill: bool) -> Drawn {
        let BackendColor { rgb, alpha } = style.color();
        self.stroke.take_if(|_| !fill);
        if !self.is_set(fill.then_some(((rgb, alpha), None))) {
            return self.backend.draw_rect(from, to, style, fill);
        }
        self.context.fill_rect(from.0.into(), from.1.into(), (to.0 - from.0).into(), (to.1 - from.1).into());
        Ok(())
    }

    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, at: BackendCoord) -> Drawn {
        let (BackendColor { rgb, alpha }, anchor) = (style.color(), style.anchor());
        let lettering =
            (style.size(), matches!(style.style(), FontStyle::Bold), anchor.h_pos as u8, anchor.v_pos as u8);
        // The backend restores the context after a turned label.
        let is_level = matches!(style.transform(), FontTransform::None);
        if self.is_set(is_level.then_some(((rgb, alpha), Some(lettering))))
            && self.context.fill_text(text, at.0.into(), at.1.into()).is_ok()
        {
            return Ok(());
        }
        self.backend.draw_text(text, style, at)
    }
}
