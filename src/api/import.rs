//! `importFile`: its options and its answer.

use serde::Serialize;

use super::{Envelope, Error, Notice, Refusal, find};
use crate::framework::{Field, Problem, Problems, Value, unknown_name};
use crate::import::delivery::{self, File};
use crate::import::dxf::{self, Legend, Role};
use crate::import::{self, Addition, Answers, Contents, Dataset, Preview, Remarks, decode, workbook};
use crate::text::t;
use crate::units::date::Order;

/// Datasets or errors. The preview comes with either, so that a question can be shown beside the file.
#[derive(Serialize)]
pub struct Imported {
    ok: bool,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    datasets: Vec<Dataset>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    errors: Vec<Error>,
    notices: Vec<Notice>,
    #[serde(skip_serializing_if = "Option::is_none")]
    preview: Option<Preview>,
    #[serde(skip_serializing_if = "Option::is_none")]
    workbook: Option<Contents>,
    #[serde(skip_serializing_if = "Option::is_none")]
    drawing: Option<Legend>,
}

#[cfg(any(test, fuzzing))]
pub fn import_file(size: usize, bytes: &dyn Fn() -> Vec<u8>, options: Value) -> Imported {
    import_files(&[size], &|| vec![File { name: String::new(), bytes: bytes() }], options)
}

/// `files` is asked for them only once their sizes have passed.
pub fn import_files(sizes: &[usize], files: &dyn Fn() -> Vec<File>, options: Value) -> Imported {
    let keys = [
        "calculator",
        "table",
        "sheet",
        "encoding",
        "columns",
        "columnUnits",
        "dateOrder",
        "decimal",
        "skipUnreadable",
        "drawingLayers",
        "drawingUnit",
        "name",
        "existing",
        "existingInstruments",
        "existingHole",
        "changed",
    ];
    let mut envelope = Envelope::open(options, &keys);
    let (id, table, encoding, locale) =
        (envelope.text("calculator"), envelope.text("table"), envelope.text("encoding"), envelope.options.locale());
    let answers = answers(&mut envelope);
    let addition = Addition {
        name: envelope.text("name"),
        existing: envelope.items("existing"),
        existing_instruments: envelope.items("existingInstruments"),
        replaces: envelope.choice("changed", &[("keep", false), ("replace", true)]),
    };
    let mut remarks = Remarks::default();
    let mut read = || -> Result<_, Problems> {
        let fields: Vec<_> = find(&id)?.fields().collect();
        let table = choose_table(&fields, &table)?;
        delivery::check_size(sizes.len(), sizes.iter().fold(0, |sum, size| size.saturating_add(sum)))?;
        let encoding = Some(&*encoding).filter(|label| !label.is_empty());
        let files = files();
        if let [File { bytes, .. }] = &files[..] {
            import::check_format(bytes)?;
        }
        let datasets = match &files[..] {
            [File { bytes, .. }] if !delivery::is_zipped(bytes) => {
                decode::check_size(bytes.len())?;
                if workbook::is_workbook(bytes) {
                    import::read_workbook(bytes, table, &fields, &answers, &mut remarks)?
                } else {
                    import::read(&decode::text(bytes, encoding)?, table, &fields, &answers, &mut remarks)?
                }
            }
            files => delivery::read(files, encoding, table, &fields, &answers, &mut remarks)?,
        };
        import::join(datasets, table, &fields, &addition, &mut remarks.notices)
    };
    let outcome = envelope.close(()).and_then(|()| read().map_err(|problems| Refusal::new(problems, locale)));
    let notices = remarks.notices.into_iter().map(|notice| Notice::new(notice, Some(locale))).collect();
    let (datasets, errors) =
        outcome.map_or_else(|refusal| (Vec::new(), refusal.errors), |datasets| (datasets, Vec::new()));
    let Remarks { preview, workbook, drawing, .. } = remarks;
    Imported { ok: errors.is_empty(), datasets, errors, notices, preview, workbook, drawing }
}

/// The one named, or else the calculator's first.
fn choose_table(fields: &[&'static Field], key: &str) -> Result<&'static Field, Problem> {
    let tables = || fields.iter().copied().filter(|field| !field.columns().is_empty());
    tables().find(|table| key.is_empty() || table.key == key).ok_or_else(|| match tables().next() {
        Some(_) => Problem::new("table", "unknown-choice", unknown_name(key, tables().map(|table| table.key))),
        None => Problem::new(
            "calculator",
            "no-table",
            t!("This calculator has no table to import into.", "この計算には読み込み先の表がありません。"),
        ),
    })
}

fn answers(envelope: &mut Envelope) -> Answers {
    let orders = [("day-first", Order::DayFirst), ("month-first", Order::MonthFirst), ("year-first", Order::YearFirst)];
    let mut answers = Answers {
        sheet: Some(envelope.text("sheet")).filter(|name| !name.is_empty()),
        date_order: envelope.choice("dateOrder", &orders),
        decimal_comma: envelope.choice("decimal", &[("comma", true), ("point", false)]),
        skip_unreadable: envelope.take("skipUnreadable") == Value::Bool(true),
        drawing_unit: envelope.choice("drawingUnit", &dxf::units()),
        existing_hole: Value::Map(envelope.entries("existingHole")),
        ..Answers::default()
    };
    for (key, value) in envelope.entries("columns") {
        match value {
            Value::Number(index) if index >= 0.0 && index.fract() == 0.0 => {
                answers.columns.push((key, Some(index as usize)));
            }
            Value::Null => answers.columns.push((key, None)),
            _ => envelope.refuse(
                &format!("columns.{key}"),
                "wrong-type",
                t!(
                    "Give a column's number, counted from 0, or null.",
                    "0 から数えた列番号か null を指定してください。"
                ),
            ),
        }
    }
    for (key, unit) in envelope.entries("columnUnits") {
        answers.column_units.push((key, unit.as_text().unwrap_or_default().to_owned()));
    }
    for (name, role) in envelope.entries("drawingLayers") {
        let given = role.as_text().unwrap_or_default();
        if let Some((_, role)) = Role::CHOICES.into_iter().find(|(key, _)| *key == given) {
            answers.drawing_layers.push((name, role));
        } else {
            let message = unknown_name(given, Role::CHOICES.into_iter().map(|(key, _)| key));
            envelope.refuse(&format!("drawingLayers.{name}"), "unknown-choice", message);
        }
    }
    answers
}
