//! A site investigation: the logs and the laboratory's results of any number of files, brought together hole by hole.

mod location;
#[cfg(test)]
mod tests;

pub use location::Location;

use super::borehole::xml::{self, Document};
use super::borehole::{self, Hole, exchange};
use super::dataset::{Dataset, names_apart};
use super::problems::{about, first_few, refuse};
use super::remarks::Remarks;
use super::specimens::{self, Specimen};
use super::{ags, soil_tests};
use crate::framework::{Field, Notice, Problem, Value};
use crate::text::{Text, t};

/// Each is many times what a site has, and keeps the matching quick.
const MOST_HOLES: usize = 2000;
const MOST_SPECIMENS: usize = 2000;

pub struct Investigation {
    /// The one that the user is importing into.
    table: &'static Field,
    layers: &'static Field,
    tests: &'static Field,
    holes: Vec<Hole>,
    /// Where each of `holes` is.
    logs: Vec<Location>,
    /// The specimens of each hole, file by file.
    results: Vec<(Location, Vec<Specimen>)>,
}

impl Investigation {
    /// `None` unless `table` is one of a calculator's two tables of a borehole.
    pub fn for_table(table: &'static Field, fields: &[&'static Field]) -> Option<Self> {
        let tests = borehole::tests_beside(table, fields)?;
        let layers = fields.iter().find(|field| field.key == "layers")?;
        Some(Self { table, layers, tests, holes: Vec::new(), logs: Vec::new(), results: Vec::new() })
    }

    /// Takes in a file of AGS or XML, whose path in the delivery is `file`.
    pub fn add(&mut self, file: &str, text: &str, remarks: &mut Remarks) -> Result<(), Problem> {
        let here = |location| Location::in_file(location, file);
        let found = if ags::is_ags(text) {
            let holes = ags::read_holes(text, self.table, remarks)?;
            self.logs.extend(holes.iter().map(|hole| here(Location::named(&hole.name))));
            self.holes.extend(holes);
            ags::read_specimens(text, self.table, &mut remarks.notices)
        } else if soil_tests::is_root(&xml::root_name(text)) {
            soil_tests::specimens(text, &mut remarks.notices)?
        } else {
            let hole = exchange::read(text, self.table, remarks)?;
            self.logs.push(here(Location::in_xml(&hole.name, Document::read(text)?.root())));
            self.holes.push(hole);
            Vec::new()
        };
        for run in found.chunk_by(|a, b| a.0 == b.0) {
            self.results.push((here(run[0].0.clone()), run.iter().map(|(_, specimen)| specimen.clone()).collect()));
        }
        Ok(())
    }

    /// A dataset for each hole. With no log among the files, the results go onto the `existing` one.
    pub fn finish(mut self, existing: &Value, notices: &mut Vec<Notice>) -> Result<Vec<Dataset>, Problem> {
        let is_addition = self.holes.is_empty() && !self.results.is_empty();
        if is_addition {
            self.logs = self.tested_holes();
        }
        if self.logs.len() > MOST_HOLES {
            return Err(too_many());
        }
        let specimens = self.specimens_by_log(notices)?;
        let mut names: Vec<_> = self.logs.iter().map(|log| log.name.clone()).collect();
        names_apart(names.iter_mut().collect());
        let mut datasets = if is_addition {
            self.additions(&names, existing, notices)?
        } else {
            self.holes.iter_mut().zip(&names).for_each(|(hole, name)| hole.name.clone_from(name));
            borehole::datasets(self.holes, self.tests, notices)?
        };
        for dataset in &mut datasets {
            let Some(index) = names.iter().position(|name| *name == dataset.name) else { continue };
            let left = specimens::place(&specimens[index], dataset, [self.layers, self.tests]);
            let mut labels: Vec<_> = left.into_iter().map(Specimen::label).collect();
            labels.dedup();
            notices.extend(caution(UNPLACED, &labels).map(|notice| about(&dataset.name, notice)));
        }
        let filled: Vec<_> = datasets.iter().filter(|set| !set.specimens.is_empty()).map(|set| &set.name).collect();
        notices.extend(caution(PLACED, &filled));
        Ok(datasets)
    }

    /// Each hole that the results name, once.
    fn tested_holes(&self) -> Vec<Location> {
        let mut holes = Vec::new();
        for (location, _) in &self.results {
            if holes.len() <= MOST_HOLES && location.among(&holes).is_none() {
                holes.push(location.clone());
            }
        }
        holes
    }

    fn specimens_by_log(&mut self, notices: &mut Vec<Notice>) -> Result<Vec<Vec<Specimen>>, Problem> {
        let (mut by_log, mut strays, mut renamed) = (vec![Vec::new(); self.logs.len()], Vec::new(), Vec::new());
        for (location, specimens) in std::mem::take(&mut self.results) {
            let Some(index) = location.among(&self.logs) else {
                strays.push(location.name);
                continue;
            };
            let log = &self.logs[index];
            renamed.extend((!location.is_namesake_of(log)).then(|| format!("{} → {}", location.name, log.name)));
            by_log[index].extend(specimens);
        }
        for (doubt, mut names) in [(STRAYS, strays), (RENAMED, renamed)] {
            names.sort();
            names.dedup();
            notices.extend(caution(doubt, &names));
        }
        if by_log.iter().any(|specimens| specimens.len() > MOST_SPECIMENS) { Err(too_many()) } else { Ok(by_log) }
    }

    /// The `existing` hole, once for each of the holes that it may be.
    fn additions(
        &self,
        names: &[String],
        existing: &Value,
        notices: &mut Vec<Notice>,
    ) -> Result<Vec<Dataset>, Problem> {
        if existing.items_at(self.layers.key).is_empty() {
            let message = t!(
                "There are laboratory results but no borehole log. Choose the log together with them, or import it first.",
                "土質試験の結果だけで、柱状図がありません。ボーリングデータも一緒に選ぶか、先に読み込んでください。",
            );
            return Err(refuse("no-log", message));
        }
        notices.extend(caution(ADDED, names));
        let addition =
            |name: &String| Dataset { name: name.clone(), inputs: existing.clone(), adds: true, ..Dataset::default() };
        Ok(names.iter().map(addition).collect())
    }
}

/// A caution's code, and its message with a place for `{names}`.
type Doubt = (&'static str, Text);

const PLACED: Doubt = (
    "specimens-placed",
    t!(
        "{names}: laboratory results are placed by depth. Of several in one layer, the one on the safe side is taken.",
        "{names}：土質試験の結果を深度に応じて反映しました。同じ層に複数ある場合は、安全側の値を採用しています。",
    ),
);
const UNPLACED: Doubt = (
    "specimens-unplaced",
    t!(
        "Samples that lie across a layer boundary or below the log are left out: {names}.",
        "層境界をまたぐ試料や、柱状図より深い試料は除きました：{names}",
    ),
);
const STRAYS: Doubt = (
    "specimens-without-log",
    t!(
        "{names}: laboratory results are left out, since no single log has that name and position.",
        "{names}：孔名と位置の合う柱状図を特定できないため、土質試験の結果を除きました。",
    ),
);
const RENAMED: Doubt = (
    "hole-matched-by-position",
    t!(
        "{names}: the laboratory names the hole differently, so it is matched by its serial number and position.",
        "{names}：土質試験と柱状図で孔名が異なるため、連番と位置で対応付けました。",
    ),
);
const ADDED: Doubt = (
    "added-to-hole",
    t!(
        "The results are from {names}, with no log. Check that the layers already entered are of the same hole. \
         Values that you typed are kept.",
        "{names} の土質試験の結果で、柱状図は含まれていません。入力済みの土層が同じ孔のものか確認してください。\
         手入力した値は変更しません。",
    ),
);

fn caution((code, message): Doubt, names: &[impl ToString]) -> Option<Notice> {
    (!names.is_empty()).then(|| Notice::caution(code, message.with("names", &*first_few(names))))
}

fn too_many() -> Problem {
    let message = t!(
        "There are more than {holes} holes, or more than {specimens} specimens in one. Import a part at a time.",
        "孔数が {holes} を超えているか、1孔の供試体が {specimens} を超えています。分けて読み込んでください。",
    );
    refuse("too-many-rows", message.with("holes", MOST_HOLES).with("specimens", MOST_SPECIMENS))
}
