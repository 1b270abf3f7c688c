//! Ways into the parsers for `scripts/fuzz`. Each panics if its parser does, or gives what it must not.

use crate::api::{self, Options, display, import, project};
use crate::calculators::ALL;
use crate::framework::{Locale, Value};
use crate::import::delivery::File;
use crate::study;
use crate::units::{self, Measure, date};

/// A typed quantity is finite or refused, and can be shown again.
pub fn quantities(text: &str) {
    for measure in [Measure::Ratio, Measure::Length, Measure::Pressure, Measure::Diffusivity, Measure::Days] {
        assert!(units::parse(text, measure, None).ok().is_none_or(f64::is_finite));
        display::entry(&text.into(), measure, Locale::default());
    }
}

/// A date that is read comes back as the same day when written and read again.
pub fn dates(text: &str) {
    for order in [None, Some(date::Order::DayFirst), Some(date::Order::MonthFirst), Some(date::Order::YearFirst)] {
        if let Ok(day) = date::parse(text, order) {
            let again = date::parse(&date::format(day.floor()), None);
            assert!(again.is_ok_and(|again| (again - day.floor()).abs() < 1e-6), "{day}");
        }
    }
}

/// A file, into the calculator that its length picks. Whatever is imported is then calculated.
pub fn tables(bytes: &[u8]) {
    let id = ALL[bytes.len() % ALL.len()].id;
    let read = |existing: Value| {
        let options = Value::map([("calculator", id.into()), ("name", "A".into()), ("existing", existing)]);
        let imported = import::import_file(bytes.len(), &|| bytes.to_vec(), options);
        serde_json::to_value(imported).unwrap_or_default()["datasets"].take()
    };
    for dataset in read(Value::Null).as_array().into_iter().flatten().take(2) {
        let mut inputs = dataset["inputs"].clone();
        if id == "monitoring" {
            // A file that is added to itself adds nothing.
            assert_eq!(read(Value::from_json(inputs["readings"].clone()))[0]["inputs"], inputs);
            inputs["today"] = if inputs["readings"][0]["date"].is_null() { 1e6.into() } else { "2199-01-01".into() };
        }
        let _ = api::calculate(&api::Request::new(id, inputs));
    }
}

/// A table of penetration tests or of layers, or a logger's file. Nothing but the table's own columns comes out.
pub fn logs(bytes: &[u8]) {
    for (id, table) in [("liquefaction", "tests"), ("ground-profile", "layers"), ("monitoring", "readings")] {
        let options = Value::map([("calculator", id.into()), ("table", table.into()), ("name", "A".into())]);
        let imported = import::import_file(bytes.len(), &|| bytes.to_vec(), options);
        let inputs = serde_json::to_value(imported).unwrap_or_default()["datasets"][0]["inputs"].take();
        if let Err(refusal) = api::calculate(&api::Request::new(id, inputs)) {
            assert!(refusal.errors.iter().all(|error| error.code != "unknown-key"));
        }
    }
}

/// The same as `tables`, as AGS4.
pub fn ags(bytes: &[u8]) {
    tables(&[b"\"GROUP\",", bytes].concat());
}

/// The same, as AGS3.
pub fn ags3(bytes: &[u8]) {
    tables(&[b"\"**", bytes].concat());
}

/// A borehole's XML, whose hole is then assessed.
pub fn boreholes(text: &str) {
    deliveries(text.as_bytes());
}

/// A zip, or else files set off by form feeds. The first hole is then assessed.
pub fn deliveries(bytes: &[u8]) {
    let is_zip = bytes.starts_with(b"PK");
    let parts: Vec<_> = bytes.split(|byte| !is_zip && *byte == b'\x0c').collect();
    let files = || parts.iter().map(|part| File { name: String::new(), bytes: part.to_vec() }).collect();
    let sizes: Vec<_> = parts.iter().map(|part| part.len()).collect();
    for id in ["ground-profile", "liquefaction"] {
        let imported = import::import_files(&sizes, &files, Value::map([("calculator", id.into())]));
        let mut inputs = serde_json::to_value(imported).unwrap_or_default()["datasets"][0]["inputs"].clone();
        if id == "liquefaction" {
            inputs["seismicCoefficient"] = 0.3.into();
        }
        let _ = api::calculate(&api::Request::new(id, inputs));
    }
}

/// A DXF drawing. Its surface runs from left to right, and fits its table.
pub fn sections(text: &str) {
    let options = Value::map([("calculator", "slope-stability".into()), ("drawingUnit", "m".into())]);
    let imported = serde_json::to_value(import::import_file(text.len(), &|| text.into(), options)).unwrap_or_default();
    if let Some(points) =
        imported["datasets"][0]["inputs"]["surface"].as_array().filter(|_| imported["drawing"].is_object())
    {
        assert!(points.len() <= 200 && points.is_sorted_by_key(|point| point["x"].as_f64()));
    }
}

/// A pasted block never has more rows than its text has lines.
pub fn blocks(text: &str) {
    assert!(crate::import::block::split(text).is_none_or(|rows| rows.len() <= text.split(['\r', '\n']).count()));
}

/// A project that opens can be saved, and then opens as the same.
pub fn projects(text: &str) {
    let locale = Locale::default();
    if let Ok(opened) = project::read(text, locale) {
        let saved = project::write(&opened, locale).expect("it saves");
        assert_eq!(project::read(&saved, locale).expect("it opens again"), opened);
    }
}

/// What a link unpacks to, through all that the page then does with it unasked.
pub fn links(text: &str) {
    let Ok(opened) = project::read(text, Locale::default()) else { return };
    for calculation in opened.items_at("calculations").iter().take(1) {
        let part = |key: &str| calculation.get(key).cloned().unwrap_or_default();
        project::changes(calculation, project::basis_of(&opened), Locale::default());
        let calculator = part("calculator").as_text().unwrap_or_default().to_owned();
        let request = api::Request {
            calculator,
            inputs: part("inputs"),
            basis: project::basis_of(&opened).clone(),
            options: Options::default(),
        };
        for chart in api::calculate(&request).map(|answer| answer.charts).unwrap_or_default() {
            let _ = chart.to_svg(400.0);
        }
        for (name, study) in [("solve", study::SOLVE), ("sweep", study::SWEEP), ("reliability", study::RELIABILITY)] {
            let mut request = part("studies").get(name).cloned().unwrap_or_default();
            request.set("calculator", part("calculator"));
            request.set("inputs", part("inputs"));
            if name == "reliability" {
                request.set("samples", 20.0.into());
            }
            for chart in api::study::run(study, request, &|_| {}).map(|found| found.charts).unwrap_or_default() {
                let _ = chart.to_svg(400.0);
            }
        }
    }
}

/// A design basis that is accepted is never the reason for a refusal, and any example can be calculated under it.
pub fn bases(text: &str) {
    let Ok(basis) = serde_json::from_str::<Value>(text) else { return };
    let is_accepted = api::basis::check(&basis, Locale::default()).is_ok();
    let is_named = |id| basis.get("calculators").is_some_and(|sections| sections.get(id).is_some());
    for calculator in ALL.iter().filter(|calculator| is_named(calculator.id)) {
        api::describe(calculator, &basis, Locale::default());
        let (id, inputs) = (calculator.id.to_owned(), calculator.examples[0].inputs());
        let request = api::Request { calculator: id, inputs, basis: basis.clone(), options: Options::default() };
        if let Err(refusal) = api::calculate(&request) {
            assert!(!is_accepted || refusal.errors.iter().all(|error| error.code != "invalid-basis"));
        }
    }
}
