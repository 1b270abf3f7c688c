//! Saved work.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::{Reply, options, receive, respond, to_js};
use crate::api::project;

#[derive(Serialize)]
struct Contents<T> {
    contents: T,
}

#[wasm_bindgen(js_name = writeProject)]
pub fn write(json: &str, locale: JsValue) -> Reply {
    let written = receive(json, JsValue::NULL).and_then(|value| project::write(&value, options(locale).locale()));
    respond(&written.map(|contents| Contents { contents }))
}

#[wasm_bindgen(js_name = readProject)]
pub fn read(text: &str, locale: JsValue) -> Reply {
    respond(&project::read(text, options(locale).locale()).map(|contents| Contents { contents }))
}

#[wasm_bindgen(js_name = recordResults)]
pub fn record(json: &str) -> Reply {
    to_js(&project::record(&receive(json, JsValue::NULL).unwrap_or_default()))
}

#[wasm_bindgen(js_name = changedResults)]
pub fn changes(json: &str, locale: JsValue) -> Option<String> {
    project::changes(&receive(json, JsValue::NULL).ok()?, options(locale).locale())
}
