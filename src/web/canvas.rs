//! Charts on a canvas.

use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::{from_js, to_js};
use crate::chart::{self, Layout, Painter, Palette, SUBPIXELS};
use crate::sheet::chart::Chart;

/// Draws `chart` `width` CSS pixels wide with `density` device pixels to each, and returns its height.
#[wasm_bindgen(js_name = drawChart)]
pub fn draw_chart(
    canvas: HtmlCanvasElement,
    chart: JsValue,
    width: f64,
    density: f64,
    dark: bool,
) -> Result<f64, JsValue> {
    let chart: Chart = from_js(chart)?;
    let layout = Layout::new(&chart, width);
    let size = [layout.width, layout.height].map(|side| (side * density).round() as u32);
    // Setting a size, even the same one, makes the browser allocate the bitmap again.
    if size != [canvas.width(), canvas.height()] {
        canvas.set_width(size[0]);
        canvas.set_height(size[1]);
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or("no canvas")?.unchecked_into();
    let scale = density / SUBPIXELS;
    context.set_transform(scale, 0.0, 0.0, scale, 0.0, 0.0)?;
    context.clear_rect(0.0, 0.0, f64::from(size[0]) / scale, f64::from(size[1]) / scale);
    context.set_line_join("round");

    let set_dash = |pattern: &[f64]| drop(context.set_line_dash(&to_js(&pattern)));
    let backend = CanvasBackend::with_canvas_object(canvas).ok_or("no canvas")?;
    let mut painter = Painter { backend, palette: Palette { dark }, native_dash: Some(&set_dash) };
    chart::draw(&chart, &layout, &mut painter).map_err(|_| "the canvas refused a drawing")?;
    Ok(layout.height)
}

#[wasm_bindgen(js_name = readChart)]
pub fn read_chart(chart: JsValue, width: f64, x: f64, y: f64) -> Result<JsValue, JsValue> {
    let chart: Chart = from_js(chart)?;
    Ok(to_js(&chart::read_off(&chart, &Layout::new(&chart, width), (x, y))))
}

#[wasm_bindgen(js_name = tabulateChart)]
pub fn tabulate_chart(chart: JsValue) -> Result<JsValue, JsValue> {
    Ok(to_js(&chart::tabulate(&from_js(chart)?)))
}
