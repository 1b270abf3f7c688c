//! A file's rows, taken into those that a table already has.

use std::collections::{BTreeMap, BTreeSet};

use super::cell::{CHECKED, Cell, Key, OMIT, is_marked};
use crate::framework::{Field, Notice, Problem, Problems, Value};
use crate::import::problems::{MOST_SHOWN, check_rows};
use crate::text::t;

const ROD: &str = "rodExtension";

pub struct Merge {
    pub table: &'static Field,
    pub rows: Vec<Value>,
    /// Whether the file's value takes the place of one that differs. Until that is known, it is asked.
    replaces: Option<bool>,
    changes: Vec<Change>,
    /// How many of the file's rows were new, were there already, and differed from the table's.
    pub added: usize,
    pub repeated: usize,
    pub changed: usize,
    /// The table's rows that took a mark from the file.
    marked: BTreeSet<usize>,
    /// Named tests that were added beside another of their place and date.
    pub retests: Vec<String>,
}

pub struct Change {
    row: usize,
    before: Option<Cell>,
    after: Cell,
}

impl Merge {
    pub fn new(table: &'static Field, existing: &[Value], replaces: Option<bool>) -> Self {
        let (changes, marked, retests) = Default::default();
        Self { table, rows: existing.to_vec(), replaces, changes, added: 0, repeated: 0, changed: 0, marked, retests }
    }

    /// The rows that share each key.
    pub fn places(&self) -> BTreeMap<Key, Vec<usize>> {
        let mut places: BTreeMap<_, Vec<usize>> = BTreeMap::new();
        for (at, row) in self.rows.iter().enumerate() {
            places.entry(Key::of(self.table, row)).or_default().push(at);
        }
        places
    }

    /// For rows that are known by their instrument, their time, or both.
    pub fn take(&mut self, incoming: &[Value]) {
        let (table, places) = (self.table, self.places());
        // A row that the file repeats is not the one that another of its rows has changed.
        let mut spoken_for = BTreeSet::new();
        let mut rest = Vec::new();
        for row in incoming {
            let alike = places.get(&Key::of(table, row)).map_or(&[][..], Vec::as_slice);
            let is_held = |cell: Cell| alike.iter().any(|&at| cell.is_in(&self.rows[at]));
            if !alike.is_empty() && Cell::all(table, row).all(is_held) {
                spoken_for.extend(alike.iter().copied().filter(|&at| self.differences(at, row).is_empty()));
                self.take_marks(row, alike);
                self.repeated += 1;
            } else {
                rest.push((row, alike));
            }
        }
        for (row, alike) in rest {
            let shared = |at: &usize| {
                Cell::all(table, row).filter(|cell| Cell::of(&self.rows[*at], cell.field).is_some()).count()
            };
            let is_twin = |at: &usize| !spoken_for.contains(at) && (shared(at) > 0 || !table.is_site_record);
            let Some(twin) = alike.iter().copied().filter(is_twin).max_by_key(shared) else {
                self.add(row.clone());
                continue;
            };
            let changes = self.differences(twin, row);
            let only_adds = changes.iter().all(|change| change.before.is_none() && change.after.field.key != ROD);
            if !only_adds {
                spoken_for.insert(twin);
                self.change(changes);
            } else if table.is_site_record {
                // What its twin holds must not count twice, nor come back if it was left out.
                let mut rest = row.clone();
                Cell::all(table, &self.rows[twin]).for_each(|cell| rest.replace(cell.field.key, Value::Null));
                self.add(rest);
            } else {
                self.apply(&changes);
                self.repeated += 1;
            }
            if only_adds || self.replaces == Some(true) {
                self.take_marks(row, alike);
            }
        }
    }

    pub fn add(&mut self, row: Value) {
        self.rows.push(row);
        self.added += 1;
    }

    /// What `row` says and the table's row `at` does not.
    pub fn differences(&self, at: usize, row: &Value) -> Vec<Change> {
        let new = Cell::all(self.table, row).filter(|cell| !cell.is_in(&self.rows[at]));
        new.map(|after| Change { row: at, before: Cell::of(&self.rows[at], after.field), after }).collect()
    }

    /// The `changes` to one row are made only if the user has said so.
    pub fn change(&mut self, changes: Vec<Change>) {
        if self.replaces == Some(true) {
            self.apply(&changes);
        }
        self.changes.extend(changes);
        self.changed += 1;
    }

    fn apply(&mut self, changes: &[Change]) {
        for Change { row, after, .. } in changes {
            let row = &mut self.rows[*row];
            row.replace(after.field.key, after.value.clone());
            // The old value goes whichever way it was given, and so does the mark that found it right.
            for key in after.field.alternatives.iter().chain([&CHECKED]) {
                row.replace(key, Value::Null);
            }
        }
    }

    /// Marks the rows among `alike` that hold the values of `row`. A file never takes a mark away.
    fn take_marks(&mut self, row: &Value, alike: &[usize]) {
        let table = self.table;
        for cell in Cell::all(table, row).filter(|cell| cell.is_excluded_in(row) || is_marked(row, CHECKED)) {
            let holders: Vec<_> = alike.iter().copied().filter(|&at| cell.is_in(&self.rows[at])).collect();
            let Some(&at) = holders.iter().min_by_key(|&&at| self.differences(at, row).len()) else { continue };
            let none_is = |is_so: &dyn Fn(&Value) -> bool| !holders.iter().any(|&at| is_so(&self.rows[at]));
            // A mark on a whole row must not reach a reading that the file does not have.
            let is_whole = !table.is_site_record || Cell::all(table, &self.rows[at]).all(|own| own.is_in(row));
            let exclusion = if is_whole && is_marked(row, OMIT) { Some(OMIT) } else { cell.exclusion() };
            let exclusion = exclusion.filter(|_| cell.is_excluded_in(row) && none_is(&|own| cell.is_excluded_in(own)));
            let is_vouched = is_whole && is_marked(row, CHECKED) && none_is(&|own| is_marked(own, CHECKED));
            for mark in exclusion.into_iter().chain(is_vouched.then_some(CHECKED)) {
                self.rows[at].replace(mark, true.into());
                self.marked.insert(at);
            }
        }
    }

    /// What became of the file's rows.
    pub fn account(&self) -> impl Iterator<Item = Notice> + use<> {
        let counts = t!(
            "New rows: {added}. Already in the record: {repeated}. Different from it: {changed}.",
            "新しい行：{added}。記録済みの行：{repeated}。記録と異なる行：{changed}。",
        );
        let counts = counts.with("added", self.added).with("repeated", self.repeated).with("changed", self.changed);
        let marked = t!(
            "Rows of the record that the file marks as excluded or as checked: {count}.",
            "ファイルに従って除外または確認済みとする記録の行：{count}。",
        );
        let retests = t!(
            "The record already has a test at {places}. The file's is added as a retest, and both are judged.",
            "{places} の試験は記録済みです。ファイルの試験を再試験として追加し、両方を判定します。",
        );
        let places = self.retests.iter().take(MOST_SHOWN).cloned().collect::<Vec<_>>().join("; ");
        [
            Some(Notice::note("rows-added", counts)),
            (!self.marked.is_empty()).then(|| Notice::caution("rows-marked", marked.with("count", self.marked.len()))),
            (!places.is_empty()).then(|| Notice::caution("retests-added", retests.with("places", &*places))),
        ]
        .into_iter()
        .flatten()
    }

    /// The table, or else the question about the values that differ.
    pub fn finish(self) -> Result<Value, Problems> {
        if !self.changes.is_empty() && self.replaces.is_none() {
            return Err(self.questions());
        }
        check_rows(self.table, self.rows.len())?;
        Ok(Value::List(self.rows))
    }

    fn questions(&self) -> Problems {
        let question = t!(
            "Values that differ from the record: {count}. Keep the record's, or take the file's?",
            "記録と異なる値が{count}件あります。記録の値を残すか、ファイルの値に置き換えるかを選んでください。",
        );
        let shown = |Change { row, before, after }: &Change| {
            t!("{row}: {what} {before} → {after}", "{row}：{what} {before} → {after}")
                .with("row", &*Key::of(self.table, &self.rows[*row]).written())
                .with("what", after.field.label)
                .with("before", &*before.as_ref().map_or_else(|| "–".to_owned(), Cell::written))
                .with("after", &*after.written())
        };
        let listed = self.changes.iter().take(MOST_SHOWN).map(shown);
        let messages = [question.with("count", self.changes.len())].into_iter().chain(listed);
        messages.map(|message| Problem::new("changed", "which-value", message)).collect()
    }
}
