//! Files in and out.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use web_sys::{TextDecoder, TextDecoderOptions};

use super::{Reply, from_js, options, to_js};
use crate::api::display::export_table;
use crate::api::import;
use crate::import::grid::Grid;
use crate::sheet::Value;

fn decode(label: &str, bytes: &[u8]) -> Option<String> {
    let strict = TextDecoderOptions::new();
    strict.set_fatal(true);
    TextDecoder::new_with_label_and_options(label, &strict).ok()?.decode_with_u8_array(bytes).ok()
}

#[wasm_bindgen(js_name = importFile)]
pub fn import_file(bytes: &Uint8Array, options: JsValue) -> Reply {
    let options = from_js(options).unwrap_or(Value::Bool(false));
    to_js(&import::import_file(bytes.length() as usize, &|| bytes.to_vec(), options, &decode))
}

/// A block copied from a spreadsheet, if it is plain values that can go straight into boxes.
#[wasm_bindgen(js_name = splitBlock)]
pub fn split_block(text: &str) -> Reply {
    let grid = Grid::split(text, b'\t').filter(|grid| grid.rows().all(|row| row.values() > 0));
    to_js(&grid.as_ref().map(|grid| grid.rows().map(|row| row.cells().collect()).collect::<Vec<Vec<_>>>()))
}

#[wasm_bindgen(js_name = exportTable)]
pub fn export(columns: JsValue, rows: JsValue, locale: JsValue) -> Result<String, JsValue> {
    Ok(export_table(&from_js(columns)?, &from_js(rows)?, options(locale).locale()))
}
