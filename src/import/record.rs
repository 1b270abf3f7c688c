//! A table to which every import adds: each row gets its instrument's name, and joins those already there.

use std::collections::{BTreeMap, BTreeSet};

use super::dataset::Dataset;
use super::problems::{MOST_SHOWN, check_rows, first_few, no_data};
use super::vocabulary::names::{INSTRUMENT, READINGS};
use crate::framework::{Field, Notice, Problem, Problems, Value};
use crate::text::t;
use crate::units::{date, plain};

const ROD: &str = "rodExtension";

/// What the file is to be added to, and the answers to the questions that this may raise.
#[derive(Clone, Debug, Default)]
pub struct Addition {
    /// For readings that the file gives no name.
    pub name: String,
    pub existing: Vec<Value>,
    pub replaces: Option<bool>,
}

/// Gives the rows that still have no instrument their dataset's name.
pub fn stamp(mut datasets: Vec<Dataset>, table: &Field) -> Vec<Dataset> {
    for Dataset { name, inputs, .. } in &mut datasets {
        let unnamed = inputs.items_at_mut(table.key).iter_mut().filter(|row| name_in(row).is_empty());
        unnamed.for_each(|row| row.replace(INSTRUMENT, name.as_str().into()));
    }
    datasets
}

fn name_in(row: &Value) -> &str {
    row.text_at(INSTRUMENT).trim()
}

/// One dataset: the existing rows, with whatever the file adds to them.
pub fn join(
    datasets: &[Dataset],
    table: &'static Field,
    addition: &Addition,
    notices: &mut Vec<Notice>,
) -> Result<Dataset, Problems> {
    let mut record = Joined { table, rows: addition.existing.clone(), changes: Vec::new() };
    let rows = datasets.iter().flat_map(|dataset| dataset.inputs.items_at(table.key));
    let mut incoming: Vec<_> = rows.filter(|row| record.readings(row).next().is_some()).cloned().collect();
    if incoming.is_empty() {
        return Err(no_data().into());
    }
    name_the_rest(&mut incoming, &addition.name, notices)?;
    notices.extend(newcomers(&addition.existing, &incoming));
    let count = incoming.len();
    let added = record.take(incoming, addition.replaces == Some(true));
    if !record.changes.is_empty() && addition.replaces.is_none() {
        return Err(record.questions());
    }
    check_rows(table, record.rows.len())?;
    let changed = record.changes.iter().map(|change| change.row).collect::<BTreeSet<_>>().len();
    let message = t!(
        "New rows: {added}. Already in the record: {repeated}. Different from it: {changed}.",
        "新しい行：{added}。記録済みの行：{repeated}。記録と異なる行：{changed}。",
    );
    notices.push(Notice::note(
        "rows-added",
        message.with("added", added).with("repeated", count - added - changed).with("changed", changed),
    ));
    Ok(Dataset { inputs: Value::map([(table.key, Value::List(record.rows))]), ..Dataset::default() })
}

fn name_the_rest(rows: &mut [Value], name: &str, notices: &mut Vec<Notice>) -> Result<(), Problem> {
    if rows.iter().all(|row| !name_in(row).is_empty()) {
        return Ok(());
    }
    if name.trim().is_empty() {
        return Err(Problem::new(
            "name",
            "which-name",
            t!("Which instrument are these readings of?", "どの計器の測定値ですか。"),
        ));
    }
    let message = t!(
        "The file names no instrument, so it is read as “{name}”.",
        "ファイルに計器名がないため、「{name}」として読み込みます。"
    );
    notices.push(Notice::caution("name-assumed", message.with("name", name.trim())));
    rows.iter_mut().filter(|row| name_in(row).is_empty()).for_each(|row| row.replace(INSTRUMENT, name.trim().into()));
    Ok(())
}

/// A name that is spelt another way would silently start a second record.
fn newcomers(existing: &[Value], incoming: &[Value]) -> Option<Notice> {
    let mut known: BTreeSet<_> = existing.iter().map(name_in).collect();
    let names: Vec<_> = incoming.iter().map(name_in).filter(|name| known.insert(name)).collect();
    let count = names.len();
    let message = t!("New instruments ({count}): {names}.", "新しい計器（{count}台）：{names}");
    (count > 0)
        .then(|| Notice::note("new-instruments", message.with("count", count).with("names", &*first_few(&names))))
}

struct Joined {
    table: &'static Field,
    rows: Vec<Value>,
    changes: Vec<Change>,
}

struct Change {
    row: usize,
    field: &'static Field,
    before: Option<f64>,
    after: f64,
}

fn number(row: &Value, field: &Field) -> Option<f64> {
    row.get(field.key)?.as_number(field.as_number()?.measure)
}

/// To the digits that an export keeps.
fn agree(one: f64, other: f64) -> bool {
    (one - other).abs() <= 1e-7 * one.abs().max(other.abs())
}

impl Joined {
    fn readings(&self, row: &Value) -> impl Iterator<Item = (&'static Field, f64)> {
        let columns = self
            .table
            .columns()
            .iter()
            .filter(|field| READINGS.contains(&field.key) || ["fill", ROD].contains(&field.key));
        columns.filter_map(|field| Some((*field, number(row, field)?)))
    }

    /// Its instrument, whether it is dated, and its time in seconds.
    fn key(&self, row: &Value) -> Option<(String, bool, i64)> {
        let mut clocks = self.table.columns().iter().filter(|field| ["date", "time"].contains(&field.key));
        let (is_dated, time) = clocks.find_map(|field| Some((field.key == "date", number(row, field)?)))?;
        Some((name_in(row).to_owned(), is_dated, (time * 86_400.0).round() as i64))
    }

    /// Gives the count of the rows that were new.
    fn take(&mut self, incoming: Vec<Value>, replaces: bool) -> usize {
        let mut places: BTreeMap<_, Vec<usize>> = BTreeMap::new();
        for (at, row) in self.rows.iter().enumerate() {
            places.entry(self.key(row)).or_default().push(at);
        }
        let holds = |at: usize, (field, value): (&Field, f64)| {
            number(&self.rows[at], field).is_some_and(|own| agree(own, value))
        };
        // A row that the file repeats is not the one that another of its rows has changed.
        let mut spoken_for = BTreeSet::new();
        let mut rest = Vec::new();
        for row in incoming {
            let alike = places.get(&self.key(&row)).map_or(&[][..], Vec::as_slice);
            if self.readings(&row).all(|cell| alike.iter().any(|&at| holds(at, cell))) {
                spoken_for.extend(alike.iter().copied().filter(|&at| self.readings(&row).all(|cell| holds(at, cell))));
            } else {
                rest.push((row, alike));
            }
        }
        let mut added = 0;
        for (mut row, alike) in rest {
            let shared =
                |at: &usize| self.readings(&row).filter(|(field, _)| number(&self.rows[*at], field).is_some()).count();
            let twin = alike.iter().copied().filter(|at| !spoken_for.contains(at) && shared(at) > 0).max_by_key(shared);
            let changes = twin.map_or_else(Vec::new, |at| self.differences(at, &row));
            if changes.iter().all(|change| change.before.is_none() && change.field.key != ROD) {
                // What its twin holds must not count twice, nor come back if it was left out.
                let held: Vec<_> = twin.iter().flat_map(|&at| self.readings(&self.rows[at])).collect();
                for (field, _) in held {
                    row.replace(field.key, Value::Null);
                }
                self.rows.push(row);
                added += 1;
                continue;
            }
            spoken_for.extend(twin);
            for Change { row, field, after, .. } in changes.iter().filter(|_| replaces) {
                self.rows[*row].replace(field.key, (*after).into());
                // It was another value that was found to be right.
                self.rows[*row].replace("checked", Value::Null);
            }
            self.changes.extend(changes);
        }
        added
    }

    fn differences(&self, at: usize, row: &Value) -> Vec<Change> {
        let changes = self.readings(row).map(|(field, after)| Change {
            row: at,
            field,
            before: number(&self.rows[at], field),
            after,
        });
        changes.filter(|change| !change.before.is_some_and(|before| agree(before, change.after))).collect()
    }

    fn questions(&self) -> Problems {
        let question = t!(
            "Values that differ from the record: {count}. Keep the record's, or take the file's?",
            "記録と異なる値が{count}件あります。記録の値を残すか、ファイルの値に置き換えるかを選んでください。",
        );
        let shown = |change: &Change| {
            let (name, is_dated, seconds) = self.key(&self.rows[change.row]).unwrap_or_default();
            let time = seconds as f64 / 86_400.0;
            let unit = change.field.as_number().map_or("", |number| number.measure.base().symbol);
            let written = |value: Option<f64>| {
                value.map_or_else(|| "–".to_owned(), |value| format!("{} {unit}", plain(value, 8)))
            };
            t!("{name}, {when}: {what} {before} → {after}", "{name}（{when}）：{what} {before} → {after}")
                .with("name", &*name)
                .with("when", &*if is_dated { date::format(time) } else { plain(time, 8) })
                .with("what", change.field.label)
                .with("before", &*written(change.before))
                .with("after", &*written(Some(change.after)))
        };
        let listed = self.changes.iter().take(MOST_SHOWN).map(shown);
        let messages = [question.with("count", self.changes.len())].into_iter().chain(listed);
        messages.map(|message| Problem::new("changed", "which-value", message)).collect()
    }
}
