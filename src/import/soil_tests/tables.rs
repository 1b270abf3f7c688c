//! A test's readings, for the table of its own calculator.

use super::results::initial_void_ratio;
use super::{COMPACTION, OEDOMETER, Part, Sample};
use crate::framework::{Field, Notice, Problem, Value};
use crate::import::borehole::xml::Document;
use crate::import::dataset::{Cells, Dataset, cells};
use crate::import::problems::{check_rows, listing, refuse};
use crate::import::vocabulary::names::has_column;
use crate::mechanics::numeric::tidy;
use crate::text::t;
use crate::units::{Measure, unit_factor};

/// The datasets so far, and the lines of the readings that were left out.
struct Reader<'a> {
    document: &'a Document<'a>,
    table: &'static Field,
    datasets: Vec<Dataset>,
    left: Vec<usize>,
}

pub fn datasets(text: &str, table: &'static Field, notices: &mut Vec<Notice>) -> Result<Vec<Dataset>, Problem> {
    let document = Document::read(text)?;
    let mut reader = Reader { document: &document, table, datasets: Vec::new(), left: Vec::new() };
    let samples = Sample::all_in(&document);
    let of = |code| samples.iter().filter(move |sample| sample.is(code));
    match table.key {
        "layers" => {}
        _ if has_column(table, "voidRatio") => of(OEDOMETER).for_each(|sample| reader.load_steps(sample)),
        _ if is_timed_in_minutes(table) => of(OEDOMETER).for_each(|sample| reader.dial_readings(sample)),
        "points" | "compactionCurve" => of(COMPACTION).for_each(|sample| reader.compaction(sample)),
        "specimens" => reader.strengths(&samples),
        _ => {}
    }
    if !reader.left.is_empty() {
        let message = t!(
            "Readings left out for a missing or unreadable value ({count}), at lines {lines}.",
            "値がない、または読めないため除いた測定値（{count}件）の行：{lines}",
        );
        notices.push(Notice::caution("rows-incomplete", listing(message, &reader.left)));
    }
    reader.datasets.iter().try_for_each(|dataset| check_rows(table, dataset.inputs.items_at(table.key).len()))?;
    let message = t!(
        "This soil-test file has no readings for this table. To place its results on a hole, import it with the \
         borehole's log into “Ground profile” or “Liquefaction”.",
        "この土質試験データには、この表に対応する測定値がありません。試験結果を柱状図に反映するには、\
         ボーリングデータとともに「地盤モデル」か「液状化の判定」で読み込んでください。",
    );
    if reader.datasets.is_empty() { Err(refuse("no-data", message)) } else { Ok(reader.datasets) }
}

fn is_timed_in_minutes(table: &Field) -> bool {
    table.columns().iter().filter_map(|column| column.as_number()).any(|number| number.measure == Measure::Minutes)
}

fn name(sample: &Sample) -> String {
    let label = sample.specimen().map_or_else(|| sample.heading.text("試料番号"), |specimen| specimen.label());
    format!("{} {label}", sample.hole()).trim().to_owned()
}

fn in_base_unit(value: Option<f64>, unit: &str, measure: Measure) -> Option<f64> {
    Some(value? * unit_factor(unit, measure).ok()?)
}

impl Reader<'_> {
    /// The row, if it has all of `needed`. A form's unused lines are blank, and are no loss.
    fn complete(&mut self, reading: Part, needed: &[(&str, Option<f64>)]) -> Option<Cells> {
        let row = cells(needed);
        self.left.extend((1..needed.len()).contains(&row.len()).then(|| self.document.line(reading.0)));
        (row.len() == needed.len()).then_some(row)
    }

    fn add(&mut self, name: String, rows: Vec<Cells>, inputs: Cells) {
        self.datasets.extend(Dataset::of_rows(name, self.table, rows, inputs));
    }

    fn load_steps(&mut self, sample: &Sample) {
        let step = |load: Part| {
            let void_ratio = load.positive("間隙比").or_else(|| Some(tidy(load.positive("体積比")? - 1.0)));
            self.complete(load, &[("stress", load.number("圧密圧力")), ("voidRatio", void_ratio)])
        };
        let mut rows: Vec<_> = sample.tests.all("載荷").filter_map(step).collect();
        let starts_loaded = rows.first().is_some_and(|row| row[0].1 != Value::Number(0.0));
        if let Some(initial) = initial_void_ratio(sample.tests).filter(|_| starts_loaded) {
            rows.insert(0, cells(&[("stress", Some(0.0)), ("voidRatio", Some(tidy(initial)))]));
        }
        self.add(name(sample), rows, Vec::new());
    }

    /// A dataset for each step that adds load. The specimen drains at both faces.
    fn dial_readings(&mut self, sample: &Sample) {
        let mut before = 0.0;
        for load in sample.tests.all("載荷") {
            let Some(stress) = load.number("圧密圧力") else { continue };
            if stress <= std::mem::replace(&mut before, stress) {
                continue;
            }
            let reading = |reading: Part| {
                let time = in_base_unit(reading.number("経過時間"), "min", Measure::Minutes);
                let dial = in_base_unit(reading.number("変位計の読み"), "mm", Measure::SmallLength);
                self.complete(reading, &[("time", time), ("settlement", dial)])
            };
            let rows = load.all("圧密量測定").filter_map(reading).collect();
            // The standard specimen is 2 cm high, and newer sheets write that in millimetres.
            let height = load.positive("平均供試体高さ");
            let unit = if height < Some(5.0) { "cm" } else { "mm" };
            let path = in_base_unit(height.map(|height| height / 2.0), unit, Measure::SmallLength);
            self.add(format!("{}, {stress} kPa", name(sample)), rows, cells(&[("drainagePath", path)]));
        }
    }

    fn compaction(&mut self, sample: &Sample) {
        let point = |point: Part| {
            let (water, density) = (point.positive("平均含水比"), point.positive("乾燥密度"));
            self.complete(point, &[("waterContent", water), ("dryDensity", density)])
        };
        let rows = sample.tests.all("測定").filter_map(point).collect();
        self.add(name(sample), rows, cells(&[("specificGravity", sample.tests.positive("土粒子の密度"))]));
    }

    fn strengths(&mut self, samples: &[Sample]) {
        let strengths = samples.iter().flat_map(Sample::unconfined_strengths);
        let rows = strengths.map(|strength| cells(&[("strength", Some(strength))])).collect();
        let name = match samples {
            [only] => name(only),
            [first, rest @ ..] if rest.iter().all(|sample| sample.hole() == first.hole()) => first.hole(),
            _ => String::new(),
        };
        self.add(name, rows, Vec::new());
    }
}
