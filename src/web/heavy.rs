//! What the page asks of its worker, besides a heavy calculator's answer.

use js_sys::Function;
use wasm_bindgen::prelude::*;

use super::{Reply, listener, receive, respond_with_drawings};
use crate::{api, study};

/// With `progress`, which is told the share done, the caller is the page and the charts come packed.
#[wasm_bindgen]
pub fn study(kind: &str, json: &str, request: JsValue, progress: Option<Function>) -> Reply {
    let study = match kind {
        "solve" => study::SOLVE,
        "sweep" => study::SWEEP,
        _ => study::RELIABILITY,
    };
    let (packs, tell) = (progress.is_some(), listener(progress));
    let mut outcome = receive(json, request).and_then(|request| api::study::run(study, request, &tell));
    let charts = outcome.as_mut().ok().filter(|_| packs).map(|findings| std::mem::take(&mut findings.charts));
    respond_with_drawings(&outcome, charts)
}
