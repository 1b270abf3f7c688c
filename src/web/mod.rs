//! The wasm boundary: the only code that knows JavaScript exists. `www/core/` decides which of it is public.
//!
//! The crate is linked three times, and each build holds only what its exports reach. Those here are in all.

#[cfg(feature = "heavy")]
mod heavy;
#[cfg(feature = "light")]
mod light;
#[cfg(feature = "whole")]
mod whole;

use js_sys::{Array, Function, Uint8Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::api::{self, Envelope, Refusal, Request, project};
use crate::framework::chart::Chart;
use crate::framework::{Detail, Locale, Message, Problem, Progress, Value, to_json};
use crate::text::t;

/// Every export that gives an object gives this. With a bare `JsValue` the call can be inlined by the optimiser in
/// Node 20, which then kills the process if that code is invalidated during the call.
type Reply = Result<JsValue, JsValue>;

/// Through JSON: one crossing and the browser's own parser beat a crossing for every string and number.
fn to_js(value: &impl Serialize) -> Reply {
    js_sys::JSON::parse(&to_json(value))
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

/// The same, with the design basis among them.
fn basis_and_locale(options: JsValue) -> (Value, Locale) {
    let mut envelope = Envelope::open(from_js(options).unwrap_or_default(), &[]);
    (envelope.take("basis"), envelope.options.locale())
}

/// Tells `progress` the share done. One that throws has no say in the result.
fn listener(progress: Option<Function>) -> impl Fn(f64) {
    move |share| drop(progress.as_ref().map(|progress| progress.call1(&JsValue::NULL, &share.into())))
}

/// `calculate` for the page, at every keystroke. Its charts come packed, ready to hand back for drawing.
#[wasm_bindgen]
pub fn preview(json: &str, request: JsValue, detail: &str, progress: Option<Function>) -> Reply {
    let detail = match detail {
        "numbers" => Detail::Numbers,
        "charts" => Detail::Charts,
        _ => Detail::Steps,
    };
    let progress = Progress::to(listener(progress));
    let mut outcome =
        receive(json, request).and_then(Request::read).and_then(|request| api::answer(&request, detail, progress));
    let charts = outcome.as_mut().ok().map(|answer| std::mem::take(&mut answer.charts));
    respond_with_drawings(&outcome, charts)
}

fn respond_with_drawings(outcome: &Result<impl Serialize, Refusal>, charts: Option<Vec<Chart>>) -> Reply {
    let Some(charts) = charts else { return respond(outcome) };
    with(respond(outcome)?, "charts", &charts.iter().map(pack).collect::<Result<Array, _>>()?.into())
}

/// A chart's heading, with the chart itself as bytes. Those cross the boundary, and to and from a worker, in one copy.
fn pack(chart: &Chart) -> Reply {
    #[derive(serde::Serialize)]
    #[expect(clippy::struct_excessive_bools, reason = "each is a flag of its own for the page")]
    struct Heading<'a> {
        id: &'a str,
        title: &'a str,
        caption: &'a str,
        hint: &'a str,
        appendix: bool,
        section: bool,
        wide: bool,
        handles: bool,
        tabular: bool,
        still: usize,
    }
    let Chart { id, title, caption, hint, panels, .. } = chart;
    let slides =
        panels.iter().flat_map(|panel| &panel.groups).flat_map(|group| &group.handles).any(|handle| handle.slides);
    let tabular = panels.iter().any(|panel| panel.margins.is_some() || panel.traces.iter().any(|trace| trace.data));
    let (handles, to_scale) =
        (panels.iter().any(|panel| !panel.groups.is_empty()), panels.iter().any(|panel| panel.to_scale));
    let packed = to_js(&Heading {
        id,
        title,
        caption,
        hint,
        appendix: chart.appendix,
        section: chart.is_section(),
        wide: panels.len() > 1 || slides || to_scale,
        handles,
        tabular,
        still: chart.still,
    })?;
    let frames = chart.frames.iter().map(|(caption, panel)| {
        let frame = Chart::new(id, title.clone(), 1, vec![panel.clone()]);
        Array::of2(&caption.into(), &bytes(&frame))
    });
    with(with(packed, "frames", &frames.collect::<Array>())?, "drawing", &bytes(chart))
}

fn bytes(chart: &Chart) -> JsValue {
    Uint8Array::from(&*postcard::to_allocvec(chart).unwrap_or_default()).into()
}

/// The built-in documents, by id.
#[wasm_bindgen]
pub fn bases() -> Reply {
    to_js(&crate::basis::built_in())
}

/// `request` has a `basis`, with any `language`. Every section is checked.
#[wasm_bindgen(js_name = checkBasis)]
pub fn check_basis(json: &str, request: JsValue) -> Reply {
    respond(&receive(json, request).and_then(|request| {
        let mut envelope = Envelope::open(request, &[]);
        let (basis, locale) = (envelope.take("basis"), envelope.options.locale());
        api::basis::check(&envelope.close(basis)?, locale)
    }))
}

/// `json` has a calculation's keys, and its `basis`.
#[wasm_bindgen(js_name = recordResults)]
pub fn record(json: &str) -> Reply {
    let calculation = receive(json, JsValue::NULL).unwrap_or_default();
    to_js(&project::record(&calculation, project::basis_of(&calculation)))
}

#[wasm_bindgen(js_name = changedResults)]
pub fn changes(json: &str, options: JsValue) -> Option<String> {
    let (basis, locale) = basis_and_locale(options);
    project::changes(&receive(json, JsValue::NULL).ok()?, &basis, locale)
}

/// Each of `json`'s calculations with its links followed: its inputs, its links, and what stands in its way.
#[wasm_bindgen(js_name = followLinks)]
pub fn follow_links(json: &str, options: JsValue) -> Reply {
    let (calculations, (basis, locale)) = (receive(json, JsValue::NULL).unwrap_or_default(), basis_and_locale(options));
    let texts = |messages: &mut dyn Iterator<Item = (&str, Message)>| {
        let remark =
            |(code, message)| Value::map([("code", Value::from(code)), ("message", Value::Text(locale.say(message)))]);
        Value::List(messages.map(remark).collect())
    };
    let with_origin = |mut origins: Value, project::Followed { path, from, input, whole }: project::Followed| {
        let mut origin = Value::map([("from", from.into())]);
        origin.replace("input", input.as_deref().into());
        origin.replace("whole", whole.into());
        origins.set(&path, origin);
        origins
    };
    let standing = |standing: project::Standing| {
        Value::map([
            ("inputs", standing.inputs),
            ("links", Value::List(standing.links.iter().map(project::Link::write).collect())),
            ("followed", standing.followed.into_iter().fold(Value::map([]), with_origin)),
            ("faults", texts(&mut standing.problems.into_iter().map(|problem| (problem.code, problem.message)))),
            ("cautions", texts(&mut standing.notices.into_iter().map(|notice| (notice.code, notice.message)))),
        ])
    };
    to_js(&Value::List(project::follow(calculations.items(), &basis).into_iter().map(standing).collect()))
}
