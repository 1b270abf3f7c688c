//! Saved work.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::api::project;
use crate::web::{Reply, options, receive, respond};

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
