//! What the page asks on its own thread: forms, charts and saved work.

mod canvas;
mod project;

use wasm_bindgen::prelude::*;

use super::{Reply, basis_and_locale, from_js, options, receive, to_js};
use crate::api::display::{self, export_table};
use crate::api::{self, Envelope};
use crate::import::block;

#[wasm_bindgen]
pub fn headings(locale: JsValue) -> Reply {
    to_js(&api::headings(options(locale).locale()))
}

/// One item of `calculators`, or null.
#[wasm_bindgen]
pub fn describe(id: &str, options: JsValue) -> Reply {
    let (basis, locale) = basis_and_locale(options);
    to_js(&api::find(id).ok().map(|calculator| api::describe(calculator, &basis, locale)))
}

#[wasm_bindgen(js_name = isHeavy)]
pub fn is_heavy(id: &str) -> bool {
    api::find(id).is_ok_and(|calculator| calculator.procedure.is_heavy)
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

#[wasm_bindgen(js_name = showCell)]
pub fn show_cell(value: f64, json: &str) -> String {
    let mut envelope = Envelope::open(receive(json, JsValue::NULL).unwrap_or_default(), &["column", "limits"]);
    display::cell(value, &envelope.take("column"), &envelope.take("limits"), envelope.options.locale())
}

#[wasm_bindgen(js_name = unitChoices)]
pub fn unit_choices(locale: JsValue) -> Reply {
    to_js(&display::unit_choices(options(locale).locale()))
}

#[wasm_bindgen(js_name = readFlag)]
pub fn read_flag(entry: JsValue) -> Option<bool> {
    from_js(entry).ok()?.as_flag()
}

#[wasm_bindgen(js_name = readNumber)]
pub fn read_number(entry: JsValue, measure: &str) -> Option<f64> {
    from_js(entry).ok()?.as_number(display::measure_named(measure))
}

/// A block copied from a spreadsheet, if it is plain values that can go straight into boxes.
#[wasm_bindgen(js_name = splitBlock)]
pub fn split_block(text: &str) -> Reply {
    to_js(&block::split(text))
}

#[wasm_bindgen(js_name = exportTable)]
pub fn export(columns: JsValue, rows: JsValue, locale: JsValue) -> Result<String, JsValue> {
    Ok(export_table(&from_js(columns)?, &from_js(rows)?, options(locale).locale()))
}
