//! Charts on a canvas.

use plotters::style::{RGBAColor, RGBColor};
use plotters_backend::BackendCoord;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::chart::{self, FONT_SIZE, Layout, Move, Painter, Palette, SUBPIXELS, Shortcuts};
use crate::framework::chart::{Align, Chart};
use crate::web::{Reply, pack, to_js};

// These calls fail only for numbers that are not finite, and pixels are whole numbers.
impl Shortcuts for CanvasRenderingContext2d {
    fn set_dash(&self, pattern: &[f64]) {
        let _ = self.set_line_dash(&pattern.iter().copied().map(JsValue::from).collect::<js_sys::Array>());
    }

    fn stroke_segments(&self, segments: &mut dyn Iterator<Item = [BackendCoord; 2]>, RGBAColor(r, g, b, a): RGBAColor) {
        self.set_stroke_style_str(&format!("#{r:02x}{g:02x}{b:02x}{:02x}", (a * 255.0) as u8));
        self.set_line_width(SUBPIXELS);
        self.begin_path();
        for [from, to] in segments {
            self.move_to(from.0.into(), from.1.into());
            self.line_to(to.0.into(), to.1.into());
        }
        self.stroke();
    }

    fn fill_text(&self, text: &str, (x, y): BackendCoord, align: Align, RGBColor(r, g, b): RGBColor, upright: bool) {
        self.set_text_align(match align {
            Align::Left => "right",
            Align::Right => "left",
            _ => "center",
        });
        self.set_fill_style_str(&format!("#{r:02x}{g:02x}{b:02x}"));
        let (x, y) = (f64::from(x), f64::from(y));
        let _ = if upright {
            let turn = |sense: f64| self.transform(0.0, -sense, sense, 0.0, 0.0, 0.0);
            turn(1.0).and(Self::fill_text(self, text, -y, x)).and(turn(-1.0))
        } else {
            Self::fill_text(self, text, x, y)
        };
    }
}

fn unpack(drawing: &[u8]) -> Result<Chart, JsValue> {
    postcard::from_bytes(drawing).map_err(|_| "not a drawing".into())
}

/// Draws a chart `width` CSS pixels wide with `density` device pixels to each, and returns its height. `shown` is the
/// drawing that the canvas already holds at that size and in those colours, if any; what they share is left alone.
#[wasm_bindgen(js_name = drawChart)]
pub fn draw_chart(
    canvas: HtmlCanvasElement,
    drawing: &[u8],
    shown: &[u8],
    width: f64,
    density: f64,
    dark: bool,
) -> Result<f64, JsValue> {
    let chart = unpack(drawing)?;
    let layout = Layout::new(&chart, width);
    let shown = postcard::from_bytes(shown).ok().map(|shown| Layout::new(&shown, width));
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or("no canvas")?.unchecked_into();
    let size = [layout.width, layout.height].map(|side| (side * density).round() as u32);
    // Setting a size allocates the bitmap again, and setting a font recalculates the page's styles.
    if shown.is_none() || size != [canvas.width(), canvas.height()] {
        canvas.set_width(size[0]);
        canvas.set_height(size[1]);
        context.scale(density / SUBPIXELS, density / SUBPIXELS)?;
        context.set_font(&format!("{}px sans-serif", FONT_SIZE * SUBPIXELS));
        context.set_text_baseline("middle");
        context.set_line_join("round");
    }
    let backend = CanvasBackend::with_canvas_object(canvas).ok_or("no canvas")?;
    let mut painter = Painter { backend, palette: Palette { dark }, shortcuts: &context };
    let refused = |_| "the canvas refused a drawing";
    if !shown.is_some_and(|shown| shown.has_same_surround(&layout)) {
        context.clear_rect(0.0, 0.0, (layout.width + 1.0) * SUBPIXELS, (layout.height + 1.0) * SUBPIXELS);
        chart::draw_surround(&layout, &mut painter).map_err(refused)?;
    }
    let [left, top, across, down] = layout.plots().map(|pixels| pixels * SUBPIXELS);
    context.save();
    context.begin_path();
    context.rect(left, top, across, down);
    context.clip();
    context.clear_rect(left, top, across, down);
    let drawn = chart::draw_plots(&chart, &layout, &mut painter);
    context.restore();
    Ok(drawn.map(|()| layout.height).map_err(refused)?)
}

#[wasm_bindgen(js_name = readChart)]
pub fn read_chart(drawing: &[u8], width: f64, x: f64, y: f64) -> Reply {
    let chart = unpack(drawing)?;
    to_js(&chart::read_off(&chart, &Layout::new(&chart, width), (x, y)))
}

#[wasm_bindgen(js_name = tabulateChart)]
pub fn tabulate_chart(drawing: &[u8]) -> Reply {
    to_js(&chart::tabulate(&unpack(drawing)?))
}

#[wasm_bindgen(js_name = chartHeight)]
pub fn chart_height(drawing: &[u8], width: f64) -> Result<f64, JsValue> {
    Ok(Layout::new(&unpack(drawing)?, width).height)
}

#[wasm_bindgen(js_name = placeHandles)]
pub fn place_handles(drawing: &[u8], width: f64) -> Reply {
    let chart = unpack(drawing)?;
    to_js(&chart::place_handles(&chart, &Layout::new(&chart, width)))
}

/// By `across` and `up` pixels, or as many steps if it is `by_keys`.
#[wasm_bindgen(js_name = moveHandle)]
pub fn move_handle(
    drawing: &[u8],
    width: f64,
    group: usize,
    handle: usize,
    across: f64,
    up: f64,
    by_keys: bool,
) -> Reply {
    let (chart, by) = (unpack(drawing)?, if by_keys { Move::Steps([across, up]) } else { Move::Drag([across, up]) });
    to_js(&chart::move_handle(&chart, &Layout::new(&chart, width), [group, handle], by))
}

#[wasm_bindgen(js_name = overlayCharts)]
pub fn overlay_charts(first: &[u8], second: &[u8], first_name: &str, second_name: &str) -> Reply {
    unpack(first)?.overlay(&unpack(second)?, [first_name, second_name]).as_ref().map_or(Ok(JsValue::NULL), pack)
}

/// The chart as the public answer has it.
#[wasm_bindgen(js_name = unpackChart)]
pub fn unpack_chart(drawing: &[u8]) -> Reply {
    to_js(&unpack(drawing)?)
}

#[wasm_bindgen(js_name = chartSvg)]
pub fn chart_svg(drawing: &[u8], width: f64) -> Result<String, JsValue> {
    Ok(unpack(drawing)?.to_svg(width))
}
