//! The wasm boundary: the only code that knows JavaScript exists. `www/core/` decides which of it is public.

mod canvas;
mod files;
mod project;
mod study;

use js_sys::{Array, Float64Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::api::{self, Envelope, Refusal, Request, display};
use crate::sheet::chart::Chart;
use crate::sheet::{Locale, Problem, Value};
use crate::text::t;

/// Every export that gives an object gives this. With a bare `JsValue` the call can be inlined by the optimiser in
/// Node 20, which then kills the process if that code is invalidated during the call.
type Reply = Result<JsValue, JsValue>;

/// Through JSON: one crossing and the browser's own parser beat a crossing for every string and number.
fn to_js(value: &impl Serialize) -> Reply {
    js_sys::JSON::parse(&api::to_json(value))
}

fn with(object: JsValue, key: &str, value: &JsValue) -> Reply {
    js_sys::Reflect::set(&object, &key.into(), value)?;
    Ok(object)
}

fn from_js(value: JsValue) -> Result<Value, JsValue> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

/// A request arrives as JSON when that says it exactly, which is several times faster to read. Otherwise `json` is
/// empty and the value itself is walked, so that a NaN or a cycle is refused where it lies.
fn receive(json: &str, request: JsValue) -> Result<Value, Refusal> {
    let value = if json.is_empty() { from_js(request).ok() } else { serde_json::from_str(json).ok() };
    value.ok_or_else(|| {
        let message = t!(
            "Give plain data: objects, arrays, numbers and strings, with no cycles and no list over a million items.",
            "オブジェクト・配列・数値・文字列だけのデータを指定してください（循環参照と100万件を超える配列は不可）。",
        );
        Refusal::new(Problem::new("request", "wrong-type", message), Locale::default())
    })
}

/// An answer or a refusal, flagged with `ok`.
fn respond(outcome: &Result<impl Serialize, Refusal>) -> Reply {
    with(outcome.as_ref().map_or_else(to_js, to_js)?, "ok", &outcome.is_ok().into())
}

/// Options that are wrong fall back on the defaults here: `calculate` is given the same ones, and reports them.
fn options(options: JsValue) -> api::Options {
    Envelope::open(from_js(options).unwrap_or_default(), &[]).options
}

/// Tables of numbers alone come as `numbers`, each its key, its columns and its cells, for the caller to make rows of.
#[wasm_bindgen]
pub fn calculate(json: &str, request: JsValue) -> Reply {
    let mut outcome = receive(json, request).and_then(Request::read).and_then(|request| api::calculate(&request));
    let numbers = Array::new();
    for (key, table) in outcome.iter_mut().flat_map(|answer| &mut answer.tables) {
        if let Some((columns, cells)) = table.take_numbers() {
            numbers.push(&Array::of3(&(*key).into(), &columns.join(" ").into(), &Float64Array::from(&*cells)));
        }
    }
    with(respond(&outcome)?, "numbers", &numbers)
}

/// `calculate` for the page, at every keystroke. Its charts come packed, ready to hand back for drawing.
#[wasm_bindgen]
pub fn preview(json: &str, request: JsValue, wants_steps: bool) -> Reply {
    let mut outcome =
        receive(json, request).and_then(Request::read).and_then(|request| api::answer(&request, wants_steps));
    let charts = outcome.as_mut().ok().map(|answer| std::mem::take(&mut answer.charts));
    respond_with_drawings(&outcome, charts)
}

fn respond_with_drawings(outcome: &Result<impl Serialize, Refusal>, charts: Option<Vec<Chart>>) -> Reply {
    let Some(charts) = charts else { return respond(outcome) };
    with(respond(outcome)?, "charts", &charts.iter().map(canvas::pack).collect::<Result<Array, _>>()?.into())
}

#[wasm_bindgen]
pub fn calculators(locale: JsValue) -> Reply {
    to_js(&api::calculators(options(locale)))
}

#[wasm_bindgen]
pub fn headings(locale: JsValue) -> Reply {
    to_js(&api::headings(options(locale).locale()))
}

/// One item of `calculators`, or null.
#[wasm_bindgen]
pub fn describe(id: &str, locale: JsValue) -> Reply {
    to_js(&api::find(id).ok().map(|calculator| api::describe(calculator, options(locale).locale())))
}

#[wasm_bindgen(js_name = showEntry)]
pub fn show_entry(json: &str) -> Reply {
    let mut envelope = Envelope::open(receive(json, JsValue::NULL).unwrap_or_default(), &["entry", "measure"]);
    let (entry, measure) = (envelope.take("entry"), display::measure_named(&envelope.text("measure")));
    to_js(&display::entry(&entry, measure, envelope.options.locale()))
}

#[wasm_bindgen(js_name = showNumber)]
pub fn show_number(value: f64, measure: &str, locale: JsValue) -> String {
    options(locale).locale().number(display::measure_named(measure).of(value))
}

#[wasm_bindgen(js_name = readFlag)]
pub fn read_flag(entry: JsValue) -> Option<bool> {
    from_js(entry).ok()?.as_flag()
}

#[wasm_bindgen(js_name = readNumber)]
pub fn read_number(entry: JsValue, measure: &str) -> Option<f64> {
    display::number(&from_js(entry).ok()?, display::measure_named(measure))
}
