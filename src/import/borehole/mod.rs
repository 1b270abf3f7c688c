//! A borehole's layers, blow counts and water, whichever format they came in.

pub mod exchange;
pub mod outcome;
mod soil_names;
#[cfg(test)]
mod tests;
pub mod xml;

use super::dataset::Dataset;
use super::problems::{check_rows, refuse};
use crate::framework::{Field, Notice, Problem, Value};
use crate::mechanics::numeric::sort_by;
use crate::text::{Text, t};

/// Logs seldom give them.
const UNIT_WEIGHTS: [(&str, f64); 2] = [("unitWeight", 18.0), ("saturatedUnitWeight", 19.0)];
const LONGEST_NAME: usize = 120;
/// Thinner than any log records.
const THINNEST: f64 = 0.001;
/// A hole's last test is driven from its bottom, so the middle of that test may lie this far below the log.
const LAST_DRIVE: f64 = 0.5;

#[derive(Default)]
pub struct Hole {
    pub name: String,
    pub strata: Vec<Stratum>,
    pub tests: Vec<Test>,
    /// Depths, during drilling.
    pub water: Vec<f64>,
    /// Depths, in standpipes and piezometers afterwards.
    pub monitored_water: Vec<f64>,
    pub doubts: Vec<Doubt>,
}

pub struct Stratum {
    /// Where the format gives one.
    pub top: Option<f64>,
    pub bottom: f64,
    pub name: String,
}

pub struct Test {
    pub depth: f64,
    pub blows: f64,
    pub energy_ratio: Option<f64>,
}

/// A notice's code, and its message with a place for `{holes}`.
pub type Doubt = (&'static str, Text);

const WEIGHTS: Doubt = (
    "unit-weights-assumed",
    t!(
        "{holes}: where no specimen gives them, unit weights of 18 and 19 kN/m³ are filled in, and the fines content is left blank.",
        "{holes}：土質試験の結果がない層は、単位体積重量に 18 と 19 kN/m³ を仮に入れ、細粒分含有率は空欄にしています。",
    ),
);
const COHESIVE: Doubt = (
    "not-liquefiable-by-name",
    t!(
        "{holes}: layers named as clay, peat or rock are marked as not liquefiable. Check them.",
        "{holes}：土質名が粘土・泥炭・岩の層は判定対象外としています。確認してください。",
    ),
);
const SHALLOWEST: Doubt = (
    "shallowest-water",
    t!(
        "{holes}: the water table is the shallowest reading, and one above the ground counts as 0.",
        "{holes}：地下水位は最も浅い測定値とし、地表より高い場合は 0 としています。",
    ),
);
const ROSE_LATER: Doubt = (
    "water-rose-after-drilling",
    t!(
        "{holes}: a standpipe or piezometer read higher than the water during drilling. The level during drilling is \
         used to normalise N.",
        "{holes}：観測孔・間隙水圧計の水位が掘削中の水位より高いため、N値の換算には掘削中の水位を用います。",
    ),
);
const NO_WATER: Doubt = (
    "no-water-reading",
    t!(
        "{holes}: the file has no water reading. Enter the water table's depth.",
        "{holes}：孔内水位の記録がありません。地下水位の深さを入力してください。"
    ),
);
const UNLOGGED: Doubt = (
    "layer-added",
    t!(
        "{holes}: a liquefiable layer is added where the log has a gap, or stops above a test.",
        "{holes}：柱状図の欠落部や、柱状図より深い試験の位置には、判定対象の層を補っています。",
    ),
);
const OVERLAPPING: Doubt = (
    "layers-overlap",
    t!(
        "{holes}: layers overlap or are out of order. Each is taken from the base of the one above; check them.",
        "{holes}：層の深さが重複または逆転しています。上の層の下端から続くものとしたため、確認してください。",
    ),
);
const REPEATED: Doubt = (
    "tests-repeated",
    t!(
        "{holes}: where several tests are at one depth, the lowest N-value is kept.",
        "{holes}：同じ深さの試験は、最小のN値を採用しています。"
    ),
);
const UNTESTED: Doubt = (
    "no-tests",
    t!("{holes}: left out for having no standard penetration test.", "{holes}：標準貫入試験がないため除きました。"),
);

/// The table of tests, if `table` is one of a calculator's two tables of a borehole.
pub fn tests_beside<'a>(table: &Field, fields: &[&'a Field]) -> Option<&'a Field> {
    let tests = fields.iter().find(|field| field.columns().iter().any(|column| column.key == "blowCount"))?;
    ["layers", tests.key].contains(&table.key).then_some(tests)
}

/// One for each hole that the calculator can use.
pub fn datasets(holes: Vec<Hole>, tests: &Field, notices: &mut Vec<Notice>) -> Result<Vec<Dataset>, Problem> {
    let (mut datasets, mut doubts) = (Vec::new(), Vec::<(Doubt, Vec<String>)>::new());
    for mut hole in holes {
        if hole.tests.is_empty() && (hole.strata.is_empty() || !tests.optional) {
            hole.doubts = vec![UNTESTED];
        } else {
            datasets.push(hole.dataset(tests)?);
        }
        for doubt in hole.doubts {
            match doubts.iter_mut().find(|(known, _)| known.0 == doubt.0) {
                Some((_, names)) => names.extend((names.last() != Some(&hole.name)).then(|| hole.name.clone())),
                None => doubts.push((doubt, vec![hole.name.clone()])),
            }
        }
    }
    if datasets.is_empty() {
        let message = t!(
            "The file has no borehole with standard penetration tests.",
            "標準貫入試験のあるボーリングがファイルにありません。"
        );
        return Err(refuse("no-data", message));
    }
    let notice = |((code, message), names): (Doubt, Vec<String>)| {
        Notice::caution(code, message.with("holes", &*names.join(", ")))
    };
    notices.extend(doubts.into_iter().map(notice));
    Ok(datasets)
}

/// −99.99 and its like mean that there was no water.
pub fn is_water_depth(depth: f64) -> bool {
    depth.abs() < 99.0
}

fn tidy(number: f64) -> Value {
    crate::mechanics::numeric::tidy(number).into()
}

impl Hole {
    fn dataset(&mut self, table: &Field) -> Result<Dataset, Problem> {
        let (tests, layers) = (self.test_rows(), self.layer_rows());
        check_rows(table, tests.len().max(layers.len()))?;
        let mut inputs = Value::map([("layers", Value::List(layers)), (table.key, Value::List(tests))]);
        let clears = self.set_water(&mut inputs);
        Ok(Dataset {
            name: self.name.clone(),
            inputs,
            adds: false,
            specimens: std::collections::BTreeMap::new(),
            clears,
            assumes: ["layers.*.unitWeight", "layers.*.saturatedUnitWeight"].map(String::from).into(),
        })
    }

    /// Gives the keys that the hole leaves unsettled.
    fn set_water(&mut self, inputs: &mut Value) -> &'static [&'static str] {
        let shallowest = |depths: &[f64]| depths.iter().map(|depth| depth.max(0.0)).min_by(f64::total_cmp);
        let Some(highest) = shallowest(&[&self.water[..], &self.monitored_water].concat()) else {
            self.doubts.push(NO_WATER);
            return &["waterDepth", "testWaterDepth"];
        };
        inputs.set("waterDepth", tidy(highest));
        self.doubts.push(SHALLOWEST);
        let Some(during_drilling) = shallowest(&self.water).filter(|depth| *depth > highest) else {
            return &["testWaterDepth"];
        };
        inputs.set("testWaterDepth", tidy(during_drilling));
        self.doubts.push(ROSE_LATER);
        &[]
    }

    /// Gives the ground that the log leaves out to the layer above it, where it can be nothing else.
    fn extend_strata(&mut self) {
        for index in 1..self.strata.len() {
            if let [above, Stratum { top: Some(top), name, .. }] = &mut self.strata[index - 1..=index]
                && soil_names::is_rock(&above.name)
                && soil_names::is_rock(name)
            {
                above.bottom = above.bottom.max(*top);
            }
        }
        let Some(last) = self.strata.last_mut() else { return };
        let (logged, is_rock) = (last.bottom, soil_names::is_rock(&last.name));
        let is_in_it =
            |test: &&Test| test.depth <= logged + LAST_DRIVE || (is_rock && test.blows >= super::penetration::REFUSAL);
        last.bottom = self.tests.iter().take_while(is_in_it).map(|test| test.depth).fold(logged, f64::max);
    }

    fn test_rows(&mut self) -> Vec<Value> {
        let count = self.tests.len();
        sort_by(&mut self.tests, |test| test.blows);
        sort_by(&mut self.tests, |test| (test.depth * 1e6).round());
        self.tests.dedup_by(|next, kept| next.depth - kept.depth < 1e-6);
        self.doubts.extend((self.tests.len() < count).then_some(REPEATED));
        let row = |test: &Test| {
            let mut row = Value::map([("depth", tidy(test.depth)), ("blowCount", tidy(test.blows))]);
            row.replace("energyRatio", test.energy_ratio.map_or(Value::Null, Value::Number));
            row
        };
        self.tests.iter().map(row).collect()
    }

    /// After `test_rows`, which puts the tests in order.
    fn layer_rows(&mut self) -> Vec<Value> {
        self.extend_strata();
        let (mut rows, mut reached) = (Vec::new(), 0.0);
        let mut down_to = |bottom: f64, name: &str| {
            let is_below = bottom - reached >= THINNEST - 1e-9;
            if is_below {
                rows.push(layer_row(name, bottom - std::mem::replace(&mut reached, bottom)));
            }
            is_below
        };
        let mut above = 0.0;
        self.doubts.push(WEIGHTS);
        for Stratum { top, bottom, name } in &self.strata {
            self.doubts.extend(top.is_some_and(|top| down_to(top, "")).then_some(UNLOGGED));
            let overlaps = !down_to(*bottom, name) || top.is_some_and(|top| top < above - THINNEST);
            self.doubts.extend(overlaps.then_some(OVERLAPPING));
            self.doubts.extend(soil_names::cannot_liquefy(name).then_some(COHESIVE));
            above = bottom.max(above);
        }
        if let Some(deepest) = self.tests.last().filter(|test| test.depth > above + 1e-9) {
            down_to(deepest.depth.max(above + THINNEST), "");
            self.doubts.push(UNLOGGED);
        }
        rows
    }
}

fn layer_row(name: &str, thickness: f64) -> Value {
    let mut row = Value::map([("thickness", tidy(thickness))]);
    let shown: String = name.chars().take(LONGEST_NAME).collect();
    row.replace("name", Value::Text(if shown.len() < name.len() { shown + "…" } else { shown }));
    for (key, weight) in UNIT_WEIGHTS {
        row.set(key, weight.into());
    }
    if soil_names::cannot_liquefy(name) {
        row.set("liquefiable", false.into());
    }
    row
}
