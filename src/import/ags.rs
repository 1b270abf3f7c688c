//! AGS4: groups of rows, each with its own headings and units.

use super::column_units::factor;
use super::grid::{Grid, Row};
use super::{Dataset, Remarks, listing, refuse};
use crate::mechanics::numeric::order_of;
use crate::sheet::{Field, Notice, Problem, Value};
use crate::text::t;
use crate::units::Measure::{self, Density, Length, Percent, Pressure, Ratio};

pub fn is_ags(text: &str) -> bool {
    text.trim_start()
        .lines()
        .take(20)
        .any(|line| line.trim_start_matches(['"', '\u{feff}']).starts_with("GROUP") && line.contains(','))
}

/// One row of data with its group's headings and units.
#[derive(Clone, Copy)]
struct Entry<'a> {
    headings: Row<'a>,
    units: Option<Row<'a>>,
    row: Row<'a>,
}

impl<'a> Entry<'a> {
    fn text(self, heading: &str) -> &'a str {
        self.headings.cells().position(|known| known == heading).map_or("", |index| self.row.cell(index))
    }

    /// In the base unit. `usual` is the dictionary's unit, for a file that leaves it out. A `#` marks an assumed value.
    fn number(self, heading: &str, measure: Measure, usual: &str) -> Option<f64> {
        let index = self.headings.cells().position(|known| known == heading)?;
        let unit = self.units.map(|units| units.cell(index)).filter(|unit| !unit.is_empty()).unwrap_or(usual);
        Some(self.row.cell(index).trim_start_matches('#').parse::<f64>().ok()? * factor(unit, measure)?)
            .filter(|n| n.is_finite())
    }

    fn sample(self) -> [&'a str; 4] {
        ["LOCA_ID", "SAMP_TOP", "SAMP_REF", "SAMP_ID"].map(|heading| self.text(heading))
    }

    fn test(self) -> Test<'a> {
        (self.sample(), ["SPEC_REF", "SPEC_DPTH", "CMPG_TESN"].map(|heading| self.text(heading)))
    }

    fn name(self) -> String {
        format!("{} {}", self.text("LOCA_ID"), self.text("SAMP_TOP")).trim().to_owned()
    }
}

type Test<'a> = ([&'a str; 4], [&'a str; 3]);

/// Far more than any site has, and few enough to match against each other quickly.
const MOST_TESTS: usize = 2000;

fn group<'a>(grid: &'a Grid, name: &str) -> Vec<Entry<'a>> {
    let (mut inside, mut headings, mut units, mut entries) = (false, None, None, Vec::new());
    for row in grid.rows() {
        match row.cell(0) {
            "GROUP" => (inside, headings, units) = (row.cell(1) == name, None, None),
            "HEADING" if inside && row.width < 500 => headings = Some(row),
            "UNIT" => units = Some(row),
            "DATA" => entries.extend(headings.map(|headings| Entry { headings, units, row })),
            _ => {}
        }
    }
    entries
}

/// `entries` gathered by `key`, each lot in order of its `order` heading.
fn lots<'a>(entries: &[Entry<'a>], key: fn(Entry<'a>) -> Test<'a>, order: &str) -> Vec<Vec<Entry<'a>>> {
    let mut lots: Vec<(Test, Vec<Entry>)> = Vec::new();
    for entry in entries {
        let wanted = key(*entry);
        if lots.len() <= MOST_TESTS && !lots.iter().any(|(known, _)| *known == wanted) {
            lots.push((wanted, Vec::new()));
        }
    }
    for entry in order_of(entries.iter().map(|entry| entry.text(order).parse().unwrap_or(0.0))).map(|at| entries[at]) {
        let wanted = key(entry);
        lots.iter_mut().find(|(known, _)| *known == wanted).into_iter().for_each(|(_, lot)| lot.push(entry));
    }
    lots.into_iter().map(|(_, lot)| lot).collect()
}

fn by_borehole(entry: Entry<'_>) -> Test<'_> {
    ([entry.text("LOCA_ID"), "", "", ""], [""; 3])
}

fn cells(values: &[(&str, Option<f64>)]) -> Vec<(String, Value)> {
    values.iter().filter_map(|(key, value)| Some(((*key).to_owned(), Value::Number((*value)?)))).collect()
}

struct Reader<'a> {
    grid: &'a Grid,
    table: &'static str,
    datasets: Vec<Dataset>,
    /// Lines that lack a value.
    skipped: Vec<usize>,
}

pub fn read(grid: &Grid, table: &'static Field, remarks: &mut Remarks) -> Result<Vec<Dataset>, Problem> {
    let mut reader = Reader { grid, table: table.key, datasets: Vec::new(), skipped: Vec::new() };
    let has = |key| table.columns().iter().any(|column| column.key == key);
    let groups = match table.key {
        _ if has("voidRatio") => reader.oedometer(),
        "points" | "compactionCurve" => reader.compaction(),
        "specimens" => reader.strengths(),
        "samples" => reader.plasticity(),
        _ => {
            return Err(refuse(
                "no-data",
                t!(
                    "AGS4 has no group for this table. Use a CSV or xlsx file.",
                    "この表に対応する AGS4 のグループはありません。CSV か xlsx を使ってください。",
                ),
            ));
        }
    };
    if reader.datasets.len() > MOST_TESTS {
        return Err(refuse(
            "too-many-rows",
            t!(
                "The file has more than {most} tests. Split it.",
                "試験の数が {most} を超えています。ファイルを分割してください。",
            )
            .with("most", MOST_TESTS),
        ));
    }
    if !reader.skipped.is_empty() {
        let message = t!(
            "Lines left out for a missing or non-plastic value ({count}): {lines}.",
            "値がない、または非塑性のため読み込まなかった行（{count}行）：{lines}",
        );
        remarks.notices.push(Notice::caution("rows-incomplete", listing(message, &reader.skipped)));
    }
    let message = t!(
        "This AGS4 file has no usable {groups} rows.",
        "この AGS4 ファイルには使用できる {groups} の行がありません。",
    );
    Some(reader.datasets)
        .filter(|datasets| !datasets.is_empty())
        .ok_or_else(|| refuse("no-data", message.with("groups", groups)))
}

impl Reader<'_> {
    /// The row, if it has all of `needed`.
    fn complete(&mut self, entry: Entry, needed: &[(&str, Option<f64>)]) -> Option<Vec<(String, Value)>> {
        let row = Some(cells(needed)).filter(|row| row.len() == needed.len());
        self.skipped.extend(row.is_none().then_some(entry.row.line));
        row
    }

    fn add(&mut self, name: String, rows: Vec<Vec<(String, Value)>>, mut inputs: Vec<(String, Value)>) {
        if !rows.is_empty() {
            inputs.push((self.table.to_owned(), Value::List(rows.into_iter().map(Value::Map).collect())));
            self.datasets.push(Dataset { name, inputs: Value::Map(inputs) });
        }
    }

    fn oedometer(&mut self) -> &'static str {
        let general = group(self.grid, "CONG");
        for steps in lots(&group(self.grid, "CONS"), Entry::test, "CONS_INCN") {
            let initial = general
                .iter()
                .find(|entry| entry.test() == steps[0].test())
                .and_then(|entry| entry.number("CONG_IVR", Ratio, ""));
            let mut rows: Vec<_> =
                initial.map(|e| cells(&[("stress", Some(0.0)), ("voidRatio", Some(e))])).into_iter().collect();
            for (index, &step) in steps.iter().enumerate() {
                // A step's end is often given to two decimals, and the next step's start to three.
                let (end, next) = (
                    step.number("CONS_INCE", Ratio, ""),
                    steps.get(index + 1).and_then(|next| next.number("CONS_IVR", Ratio, "")),
                );
                let void_ratio = next.filter(|next| end.is_none_or(|end| (next - end).abs() < 0.0051)).or(end);
                rows.extend(self.complete(
                    step,
                    &[("stress", step.number("CONS_INCF", Pressure, "kPa")), ("voidRatio", void_ratio)],
                ));
            }
            self.add(steps[0].name(), rows, Vec::new());
        }
        "CONS"
    }

    fn compaction(&mut self) -> &'static str {
        let general = group(self.grid, "CMPG");
        for points in lots(&group(self.grid, "CMPT"), Entry::test, "CMPT_TESN") {
            let gravity = general
                .iter()
                .find(|entry| entry.test() == points[0].test())
                .and_then(|entry| entry.number("CMPG_PDEN", Density, "Mg/m3"));
            let mut row = |p: &Entry| {
                self.complete(
                    *p,
                    &[
                        ("waterContent", p.number("CMPT_MC", Percent, "%")),
                        ("dryDensity", p.number("CMPT_DDEN", Density, "Mg/m3")),
                    ],
                )
            };
            let rows = points.iter().filter_map(&mut row).collect();
            self.add(points[0].name(), rows, cells(&[("specificGravity", gravity)]));
        }
        "CMPT"
    }

    fn strengths(&mut self) -> &'static str {
        for (name, heading, unit) in [("RUCS", "RUCS_UCS", "MPa"), ("LUCT", "LUCT_UCS", "kPa")] {
            let entries = group(self.grid, name);
            let strength = |entry: &Entry| [("strength", entry.number(heading, Pressure, unit))];
            let all = entries.iter().filter_map(|entry| self.complete(*entry, &strength(entry))).collect();
            self.add(name.to_owned(), all, Vec::new());
            for lot in Some(lots(&entries, by_borehole, "SAMP_TOP")).filter(|lots| lots.len() > 1).unwrap_or_default() {
                let rows = lot.iter().map(|entry| cells(&strength(entry))).filter(|row| !row.is_empty()).collect();
                self.add(format!("{name} {}", lot[0].text("LOCA_ID")), rows, Vec::new());
            }
        }
        "RUCS / LUCT"
    }

    fn plasticity(&mut self) -> &'static str {
        let moisture: Vec<_> = group(self.grid, "LNMC")
            .iter()
            .map(|entry| (entry.sample(), entry.number("LNMC_MC", Percent, "%")))
            .collect();
        for lot in lots(&group(self.grid, "LLPL"), by_borehole, "SAMP_TOP") {
            let rows = lot.iter().filter_map(|&entry| {
                let [liquid, plastic, index] =
                    ["LLPL_LL", "LLPL_PL", "LLPL_PI"].map(|heading| entry.number(heading, Percent, "%"));
                let index = index
                    .or(liquid.zip(plastic).map(|(liquid, plastic)| liquid - plastic))
                    .filter(|index| *index > 0.0);
                let depth = entry.number("SPEC_DPTH", Length, "m").or(entry.number("SAMP_TOP", Length, "m"));
                let mut row =
                    self.complete(entry, &[("depth", depth), ("liquidLimit", liquid), ("plasticityIndex", index)])?;
                let sample = entry.sample();
                row.extend(cells(&[(
                    "waterContent",
                    moisture.iter().find(|(known, _)| *known == sample).and_then(|found| found.1),
                )]));
                row.push(("name".to_owned(), Value::Text(entry.name())));
                Some(row)
            });
            let rows = rows.collect();
            self.add(lot[0].text("LOCA_ID").to_owned(), rows, Vec::new());
        }
        "LLPL"
    }
}
