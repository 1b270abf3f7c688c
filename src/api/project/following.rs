//! Puts the values of one calculation's sources into its inputs.

use std::mem::discriminant;

use super::faults::{self, Fault, INVALID, MISFIT, NO_RESULT};
use super::flow::{Followed, Node, Standing};
use super::link::{Carries, Link, Place, Source, Taken};
use super::rows;
use crate::api::find;
use crate::framework::{Calculator, Content, Field, Part, Value};

pub struct Following<'a> {
    calculator: Option<&'static Calculator>,
    now: Standing<'a>,
    /// The links still to be followed, the next one last. When a table's rows move, these move with them.
    waiting: Vec<Link<'a>>,
    /// The source of the link in hand, and the key of its whole.
    from: (&'a str, Option<&'a str>),
}

impl<'a> Following<'a> {
    /// `source_of` gives sources that are up to date, and none for one that was deleted.
    pub fn all<'n>(
        calculator: Option<&'static Calculator>,
        Standing { inputs, links: mut waiting, .. }: Standing<'a>,
        source_of: &dyn Fn(&Link) -> Option<&'n Node<'a>>,
    ) -> Standing<'a>
    where
        'a: 'n,
    {
        // The broadest come first, so that a cell can follow something else than the rest of its table.
        let takes = calculator.map_or(&[][..], |calculator| calculator.takes);
        waiting.sort_by_key(|link| match &link.carries {
            Carries::Whole(taken) => takes.iter().position(|intake| intake.whole.key == taken.key).unwrap_or(0),
            Carries::Value(path, _) => takes.len() + usize::from(Place::of(path).cell.is_some()),
        });
        waiting.reverse();
        let mut following =
            Self { calculator, now: Standing { inputs, ..Standing::default() }, waiting, from: ("", None) };
        while let Some(link) = following.waiting.pop() {
            following.follow(source_of(&link), link);
        }
        following.now
    }

    fn follow(&mut self, source: Option<&Node>, mut link: Link<'a>) {
        let outcome = match &mut link.carries {
            Carries::Value(path, origin) => {
                self.from = (link.from, None);
                self.bring(source.and_then(|source| source.calculator), source, path, *origin)
                    .and_then(|()| answered(source))
            }
            Carries::Whole(taken) => {
                self.from = (link.from, Some(taken.key));
                self.bring_whole(source, taken)
            }
        };
        let is_flagged = |standing: &Standing| standing.notices.iter().any(|notice| notice.code == faults::DELETED);
        if source.is_none_or(|source| is_flagged(&source.standing)) && !is_flagged(&self.now) {
            self.now
                .notices
                .push(source.map_or_else(faults::deleted, |source| faults::deleted_upstream(source.title())));
        }
        self.now.problems.extend(source.zip(outcome.err()).map(|(source, fault)| source.problem(&link, fault)));
        self.now.links.push(link);
    }

    fn note(&mut self, path: impl Into<String>, input: Option<String>) {
        self.now.followed.push(Followed { path: path.into(), from: self.from.0, input, whole: self.from.1 });
    }

    fn own(&self, path: &str) -> Result<&'static Field, Fault> {
        self.calculator.and_then(|calculator| Place::of(path).field(calculator)).ok_or(MISFIT)
    }

    /// Whatever says the same thing in another way goes.
    fn put(&mut self, path: &str, value: Value) -> Result<(), Fault> {
        let place = Place::of(path);
        for rival in self.own(path)?.alternatives.iter().filter(|_| place.cell.is_none() && !value.is_blank()) {
            self.now.inputs.replace(rival, Value::Null);
            self.now.followed.retain(|followed| followed.path != *rival);
        }
        place.set(&mut self.now.inputs, value).ok_or(MISFIT)
    }

    /// `calculator` is the source's. With no `source`, the input is only noted as one that follows.
    fn bring(
        &mut self,
        calculator: Option<&Calculator>,
        source: Option<&Node>,
        path: &str,
        origin: Source,
    ) -> Result<(), Fault> {
        self.note(path, if let Source::Input(input) = origin { Some(input.to_owned()) } else { None });
        let (own, calculator) = (self.own(path)?, calculator.ok_or(MISFIT)?);
        let report = || source.and_then(Node::report).ok_or(INVALID);
        let unit = |field: &Field| field.as_number().map(|number| number.measure.base().symbol);
        let value = match origin {
            Source::Result(key) if !own.columns().is_empty() => {
                calculator.tables.iter().find(|table| table.key == key).ok_or(MISFIT)?;
                own.columns().iter().for_each(|column| self.note(format!("{path}.*.{}", column.key), None));
                report()?.tables.iter().find(|table| table.0 == key).ok_or(NO_RESULT)?.1.as_rows_of(own)
            }
            Source::Result(key) => {
                let output = calculator.results.iter().find(|output| output.key == key);
                output.filter(|output| unit(own) == Some(output.measure.base().symbol)).ok_or(MISFIT)?;
                report()?.value(key).ok_or(NO_RESULT)?.into()
            }
            Source::Input(input) => {
                let fits =
                    |field: &&Field| discriminant(&field.kind) == discriminant(&own.kind) && unit(field) == unit(own);
                let field = Place::of(input).field(calculator).filter(fits).ok_or(MISFIT)?;
                let columns: Vec<_> = rows::shared_columns(own, field).collect();
                for column in &columns {
                    self.note(format!("{path}.*.{column}"), Some(format!("{input}.*.{column}")));
                }
                let value = Place::of(input).value(&source.ok_or(INVALID)?.inputs()).ok_or(NO_RESULT)?;
                match field.as_number().and_then(|number| number.default) {
                    // A blank stays blank, unless the follower has no value of its own to stand in for it.
                    Some(default) if value.is_blank() && !own.has_stand_in() => default.into(),
                    _ if own.columns().is_empty() => value,
                    // A table that is being retyped must not take the follower's own columns with it.
                    _ if value.items().is_empty() && report().is_err() => return Ok(()),
                    _ => self.follow_rows(own.key, value.items(), &columns),
                }
            }
        };
        self.put(path, value)
    }

    fn bring_whole(&mut self, source: Option<&Node>, taken: &mut Taken<'a>) -> Result<(), Fault> {
        let takes = self.calculator.map_or(&[][..], |calculator| calculator.takes);
        let intake = takes.iter().find(|intake| intake.whole.key == taken.key).ok_or(MISFIT)?;
        let giver = find(intake.whole.from).map_err(|_| MISFIT)?;
        if source.is_some_and(|source| source.calculator.is_none_or(|calculator| calculator.id != giver.id)) {
            return Err(MISFIT);
        }
        let inputs = &*source.map(Node::inputs).unwrap_or_default();
        // An input that the source's method does not use is the follower's to give.
        let is_given = |part: &Part| {
            !matches!(part.content, Content::Input)
                || giver.fields().any(|field| field.key == part.key && giver.uses(field, inputs))
        };
        let mut outcome = Ok(());
        let parts = intake.parts(inputs, source.and_then(Node::report), &self.now.inputs);
        for Part { key, content } in parts.into_iter().filter(is_given) {
            if taken.except.contains(&key) {
                let own = self.own(key)?;
                self.now.notices.extend(source.map(|source| faults::own_value(own, source.title())));
                continue;
            }
            outcome = outcome.and(match content {
                Content::Input => self.bring(Some(giver), source, key, Source::Input(key)),
                Content::Result => self.bring(Some(giver), source, key, Source::Result(key)),
                Content::Value(value) => self.bring_value(key, source.map(|_| value)),
                Content::Rows(rows) => self.bring_rows(key, &rows, taken),
                Content::Lacking(reason) => Err((NO_RESULT.0, reason)),
                Content::BlankColumn(column) => {
                    self.note(format!("{key}.*.{column}"), None);
                    self.now.inputs.items_at_mut(key).iter_mut().for_each(|row| row.replace(column, Value::Null));
                    Ok(())
                }
            });
        }
        if answered(source).is_err() {
            self.note_rows(taken);
        }
        if intake.whole.may_be_unfinished { outcome } else { answered(source).and(outcome) }
    }

    /// With no `value`, the last one stays.
    fn bring_value(&mut self, key: &str, value: Option<Value>) -> Result<(), Fault> {
        self.note(key, None);
        self.own(key)?.columns().iter().for_each(|column| self.note(format!("{key}.*.{}", column.key), None));
        value.map_or(Ok(()), |value| self.put(key, value))
    }

    /// They take the place of those that it brought before, and keep the cells that the user has added to those.
    fn bring_rows(&mut self, table: &'static str, rows: &[Value], taken: &mut Taken<'a>) -> Result<(), Fault> {
        let mut all = self.now.inputs.items_at(table).to_vec();
        let before = taken.rows_in(table).min(all.len());
        let mut brought: Vec<_> = all.drain(..before).collect();
        brought.resize(rows.len(), Value::Map(Vec::new()));
        for (index, (row, cells)) in brought.iter_mut().zip(rows).enumerate() {
            for (column, value) in cells.entries() {
                row.replace(column, value.clone());
                self.note(format!("{table}.{index}.{column}"), None);
            }
        }
        self.move_rows(table, |row| {
            row.checked_sub(before).map_or((row < rows.len()).then_some(row), |own| Some(own + rows.len()))
        });
        taken.rows.retain(|(key, _)| *key != table);
        taken.rows.extend((!rows.is_empty()).then_some((table, rows.len())));
        brought.append(&mut all);
        self.put(table, (!brought.is_empty()).then_some(Value::List(brought)).into())
    }

    /// Rows that were brought stay linked while their source has no answer, or they could be mistaken for the user's.
    fn note_rows(&mut self, taken: &Taken) {
        for &(table, count) in &taken.rows {
            for (index, row) in self.now.inputs.items_at(table).to_vec().iter().take(count).enumerate() {
                row.entries().iter().for_each(|(column, _)| self.note(format!("{table}.{index}.{column}"), None));
            }
        }
    }

    fn follow_rows(&mut self, table: &str, new: &[Value], columns: &[&str]) -> Value {
        let places = rows::places(self.now.inputs.items_at(table), new);
        // A row that the table never held is counted among the new ones.
        self.move_rows(table, |row| places.get(row).copied().unwrap_or(Some(row)));
        rows::merged(self.now.inputs.items_at(table), new, &places, columns)
    }

    /// A link into a row that has no new place goes with it.
    fn move_rows(&mut self, table: &str, new_place: impl Fn(usize) -> Option<usize>) {
        self.waiting.retain_mut(|link| {
            let Carries::Value(path, _) = &mut link.carries else { return true };
            let Place { key, cell: Some((row, column)) } = Place::of(path) else { return true };
            key != table
                || new_place(row).map(|row| format!("{key}.{row}.{column}")).map(|moved| *path = moved).is_some()
        });
    }
}

fn answered(source: Option<&Node>) -> Result<(), Fault> {
    source.and_then(Node::report).map(drop).ok_or(INVALID)
}
