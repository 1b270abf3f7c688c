//! The public functions, and the readers and writers of files.

use js_sys::{Array, Float64Array, Uint8Array};
use wasm_bindgen::prelude::*;

use super::{Reply, basis_and_locale, from_js, options, receive, respond, to_js, with};
use crate::api::{self, Refusal, Request, import};
use crate::export::{self, Export};
use crate::framework::Value;
use crate::import::delivery::File;

/// Puts back the input tables that came as bare `cells`. `layout` has each one's key, columns and count of rows.
fn with_rows(mut request: Value, layout: &str, mut cells: &[f64]) -> Value {
    let Value::Map(parts) = &mut request else { return request };
    let Some((_, inputs)) = parts.iter_mut().find(|(key, _)| key == "inputs") else { return request };
    for (key, columns, count) in serde_json::from_str::<Vec<(String, Vec<String>, usize)>>(layout).unwrap_or_default() {
        let Some((own, rest)) = cells.split_at_checked(count * columns.len()) else { break };
        inputs.replace(&key, Value::Numbers(Box::new((columns, own.to_vec()))));
        cells = rest;
    }
    request
}

/// Tables of numbers alone come as `numbers`, each its key, its columns and its cells, for the caller to make rows of.
#[wasm_bindgen]
pub fn calculate(json: &str, layout: &str, cells: &[f64], request: JsValue) -> Reply {
    let request = receive(json, request).map(|request| with_rows(request, layout, cells));
    let mut outcome = request.and_then(Request::read).and_then(|request| api::calculate(&request));
    let numbers = Array::new();
    for (key, table) in outcome.iter_mut().flat_map(|answer| &mut answer.tables) {
        if let Some((columns, cells)) = table.take_numbers() {
            numbers.push(&Array::of3(&(*key).into(), &columns.join(" ").into(), &Float64Array::from(&*cells)));
        }
    }
    with(respond(&outcome)?, "numbers", &numbers)
}

/// A circle of links refuses the project as a whole, and the calculations outside it are still given.
#[wasm_bindgen(js_name = calculateProject)]
pub fn calculate_project(json: &str, request: JsValue) -> Reply {
    let answers = match receive(json, request).and_then(api::project::run) {
        Ok(answers) => answers,
        refused => return respond(&refused.map(|_| ())),
    };
    let circle = answers.iter().find_map(|answer| {
        answer.as_ref().err().filter(|refusal| refusal.errors.iter().any(|error| error.code == "link-cycle"))
    });
    let outcome = respond(&circle.cloned().map_or(Ok(Value::Map(Vec::new())), Err))?;
    with(outcome, "calculations", &answers.iter().map(respond).collect::<Result<Array, _>>()?.into())
}

#[wasm_bindgen]
pub fn calculators(options: JsValue) -> Reply {
    let (basis, locale) = basis_and_locale(options);
    to_js(&api::catalogue(&basis, locale))
}

#[wasm_bindgen(js_name = basisSchema)]
pub fn basis_schema() -> Reply {
    to_js(&api::basis::basis_schema())
}

/// `names` has a name for each of `files`.
#[wasm_bindgen(js_name = importFiles)]
#[expect(clippy::needless_pass_by_value, reason = "wasm-bindgen passes a list of objects no other way")]
pub fn import_files(files: Vec<Uint8Array>, names: Vec<String>, options: JsValue) -> Reply {
    let options = from_js(options).unwrap_or(Value::Bool(false));
    let sizes: Vec<_> = files.iter().map(|bytes| bytes.length() as usize).collect();
    let file = |(bytes, name): (&Uint8Array, &String)| File { name: name.clone(), bytes: bytes.to_vec() };
    to_js(&import::import_files(&sizes, &|| files.iter().zip(&names).map(file).collect(), options))
}

#[wasm_bindgen(js_name = exportWorkbook)]
pub fn export_workbook(json: &str, request: JsValue) -> Reply {
    respond_with_file(receive(json, request).and_then(export::workbook))
}

#[wasm_bindgen(js_name = exportDxf)]
pub fn export_dxf(json: &str, request: JsValue) -> Reply {
    respond_with_file(receive(json, request).and_then(export::section))
}

/// For the page, which has the section already, and may be showing any frame of it.
#[wasm_bindgen(js_name = exportDrawing)]
#[expect(clippy::needless_pass_by_value, reason = "wasm-bindgen passes a list of strings no other way")]
pub fn export_drawing(drawing: &[u8], names: Vec<String>, locale: JsValue) -> Reply {
    let chart = postcard::from_bytes(drawing).map_err(|_| JsError::new("not a drawing"))?;
    respond_with_file(export::drawing(&chart, &names, options(locale).locale()))
}

fn respond_with_file(outcome: Result<Export, Refusal>) -> Reply {
    let Ok(Export { file_name, bytes }) = &outcome else { return respond(&outcome.map(drop)) };
    let named = respond(&Ok(Value::map([("fileName", file_name.as_str().into())])))?;
    with(named, "bytes", &Uint8Array::from(bytes.as_slice()))
}
