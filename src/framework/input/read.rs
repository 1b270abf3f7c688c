//! Checks raw inputs against their declarations, finding every fault in one pass.

use std::ops::Bound::Unbounded;
use std::rc::Rc;

use super::checked::Entry;
use super::faults::{Fault, LONGEST_TEXT, NOT_A_FLAG, NOT_AN_OBJECT, NOT_TEXT, number, unknown_name, unusual};
use crate::framework::{
    Calculator, Combination, Field, Inputs, Kind, Message, Notice, Number, Problem, Problems, Report, Value,
};
use crate::text::{Text, t};
use crate::units::{self, Measure};

/// More than anyone will read, and few enough that a table of nonsense is refused quickly.
const MOST_PROBLEMS: usize = 1000;
const MOST_CAUTIONS: usize = 20;

/// Reads a calculator's inputs. Cautions about them go into `report`.
pub fn read_inputs(
    calculator: &Calculator,
    inputs: &Value,
    combinations: &Rc<[Combination]>,
    report: &mut Report,
) -> Result<Inputs, Problems> {
    let (checked, mut problems) = read(calculator, inputs, report);
    let checked = checked.under(combinations);
    (calculator.procedure.rules)(&checked, &mut problems);
    problems.truncate(MOST_PROBLEMS);
    if problems.is_empty() { Ok(checked) } else { Err(problems) }
}

/// The same, less the rules between fields.
pub fn read_fields(calculator: &Calculator, inputs: &Value) -> Result<Inputs, Problems> {
    let (checked, problems) = read(calculator, inputs, &mut Report::default());
    if problems.is_empty() { Ok(checked) } else { Err(problems) }
}

/// Whatever can be read of inputs that may be unfinished. A value that is refused is not there.
pub fn read_partly(calculator: &Calculator, inputs: &Value) -> Inputs {
    read(calculator, inputs, &mut Report::default()).0
}

/// One value on its own, which is not a table.
pub fn read_entry(calculator: &Calculator, field: &'static Field, value: &Value) -> Result<Entry, Fault> {
    let report = &mut Report::default();
    let mut reader = Reader { calculator, inputs: &Value::Null, problems: Vec::new(), cautions: 0, report };
    Ok(reader.entry(field, value, None)?.unwrap_or(Entry::Invalid))
}

fn read(calculator: &Calculator, inputs: &Value, report: &mut Report) -> (Inputs, Problems) {
    let fields: Vec<_> = calculator.fields().collect();
    let mut reader = Reader { calculator, inputs, problems: Vec::new(), cautions: 0, report };
    (reader.row(&fields, inputs, None), reader.problems)
}

/// The table and row being read, if any.
type Place<'a> = Option<(&'a Field, usize)>;

fn path(place: Place, key: &str) -> String {
    place.map_or_else(|| key.to_owned(), |(table, row)| format!("{}.{row}.{key}", table.key))
}

struct Reader<'a> {
    calculator: &'a Calculator,
    inputs: &'a Value,
    problems: Problems,
    cautions: usize,
    report: &'a mut Report,
}

impl Reader<'_> {
    fn refuse(&mut self, place: Place, key: &str, code: &'static str, message: impl Into<Message>) {
        if self.problems.len() < MOST_PROBLEMS {
            self.problems.push(Problem::new(path(place, key), code, message));
        }
    }

    fn row(&mut self, fields: &[&'static Field], value: &Value, place: Place) -> Inputs {
        let mut checked =
            Inputs::with_room(value.entries().len().min(fields.len()), place.map(|(table, row)| (table.key, row)));
        let entries = match value {
            Value::Map(_) | Value::Null => value.entries(),
            _ => {
                let at = place.map_or_else(|| "inputs".to_owned(), |(table, row)| format!("{}.{row}", table.key));
                self.refuse(None, &at, "wrong-type", NOT_AN_OBJECT);
                return checked;
            }
        };
        let (calculator, inputs) = (self.calculator, self.inputs);
        let is_used = |field: &Field| {
            field.only_for.is_none() || calculator.uses(field, inputs) && field.is_chosen(fields.iter().copied(), value)
        };
        for (key, value) in entries.iter().take(MOST_PROBLEMS) {
            match fields.iter().find(|field| field.key == key) {
                None => self.refuse(place, key, "unknown-key", unknown_name(key, fields.iter().map(|field| field.key))),
                Some(_) if value.is_blank() => {}
                Some(field) if !is_used(field) => self.note_ignored(field, value, place),
                Some(field) => match self.entry(field, value, place) {
                    Ok(Some(entry)) => checked.insert(field, entry),
                    Ok(None) => {}
                    Err((code, message)) => {
                        self.refuse(place, key, code, message);
                        checked.insert(field, Entry::Invalid);
                    }
                },
            }
        }
        let is_in_doubt = |field: &Field| {
            !field.alternatives.is_empty() || !field.needed_with.is_empty() || !(field.optional || checked.has(field))
        };
        for field in fields.iter().filter(|field| is_in_doubt(field) && is_used(field)) {
            if let Some((code, message)) = presence_fault(field, fields, &checked) {
                self.refuse(place, field.key, code, message);
            }
        }
        checked
    }

    fn note_ignored(&mut self, field: &Field, value: &Value, place: Place) {
        let is_default =
            field.as_number().is_some_and(|spec| number(spec, value).ok() == spec.default && spec.default.is_some());
        if !is_default {
            let message = t!("{label}: not used by the chosen method.", "{label}：選択した方法では使いません。");
            self.caution(Notice::note("input-ignored", message.with("label", field.label)), path(place, field.key));
        }
    }

    fn caution(&mut self, notice: Notice, path: String) {
        self.cautions += 1;
        if self.cautions <= MOST_CAUTIONS {
            self.report.notice(Notice { path: Some(path), ..notice });
        }
    }

    fn entry(&mut self, field: &'static Field, value: &Value, place: Place) -> Result<Option<Entry>, Fault> {
        if value.as_typed().is_some_and(|(text, _)| text.chars().nth(LONGEST_TEXT).is_some()) {
            let message = t!("Shorten this to {most} characters or fewer.", "{most}文字以内にしてください。");
            return Err(("too-long", message.with("most", LONGEST_TEXT)));
        }
        Ok(Some(match (&field.kind, value) {
            (Kind::Number(spec), _)
                if spec.or_date && value.as_typed().is_some_and(|(text, _)| units::date::is_written(text)) =>
            {
                Entry::Date(number(
                    &Number { measure: Measure::Date, lower: Unbounded, upper: Unbounded, ..*spec },
                    value,
                )?)
            }
            (Kind::Number(spec), _) => {
                let number = number(spec, value)?;
                if let Some(message) = unusual(field, spec, number) {
                    self.caution(Notice::caution("unusual-input", message), path(place, field.key));
                }
                Entry::Number(number)
            }
            (Kind::Choice(options), _) => {
                let typed = value.as_text().unwrap_or_default().trim();
                let option = options.iter().find(|option| option.0.eq_ignore_ascii_case(typed));
                let unknown = || ("unknown-choice", unknown_name(typed, options.iter().map(|option| option.0)));
                Entry::Choice(option.ok_or_else(unknown)?.0)
            }
            (Kind::Flag, _) => Entry::Flag(value.as_flag().ok_or_else(|| ("wrong-type", NOT_A_FLAG.into()))?),
            (Kind::Name, Value::Text(name)) => Entry::Name(name.clone()),
            (Kind::Name, Value::Number(number)) if number.is_finite() => Entry::Name(units::plain(*number, 15)),
            (Kind::Name, _) => return Err(("wrong-type", NOT_TEXT.into())),
            (Kind::Table { .. }, Value::List(rows))
                if rows.is_empty() && (field.optional || !field.alternatives.is_empty()) =>
            {
                return Ok(None);
            }
            (&Kind::Table { columns, least, most, .. }, Value::List(_) | Value::Numbers(_)) => {
                let count = value.row_count();
                if count > most {
                    let message = t!(
                        "There are {count} rows. Use at most {most}.",
                        "{count}行あります。{most}行以内にしてください。",
                    );
                    return Err(("too-many-rows", message.with("count", count).with("most", most)));
                }
                if count < least {
                    let message = t!(
                        "Add rows: the table needs at least {least}.",
                        "行を追加してください。{least}行以上必要です。",
                    );
                    self.refuse(place, field.key, "too-few-rows", message.with("least", least));
                }
                let mut rows = Vec::with_capacity(count);
                value.read_rows(&mut |cells| rows.push(self.row(columns, cells, Some((field, rows.len())))));
                Entry::Rows(rows)
            }
            (Kind::Table { .. }, _) => {
                return Err(("wrong-type", t!("Give a list of rows.", "行の配列で指定してください。").into()));
            }
        }))
    }
}

/// A field that is missing, or that is given beside its alternative.
fn presence_fault(field: &Field, fields: &[&Field], checked: &Inputs) -> Option<Fault> {
    let named = |keys: &'static [&str]| fields.iter().filter(move |other| keys.contains(&other.key));
    let given = |keys| named(keys).find(|other| checked.has(other));
    let about = |message: Text, other: &Field| message.with("label", field.label).with("other", other.label);
    if checked.has(field) {
        let both = t!(
            "“{label}” and “{other}” give the same quantity. Clear one of them.",
            "「{label}」と「{other}」は同時に指定できません。どちらかを空欄にしてください。",
        );
        return given(field.alternatives).map(|other| ("conflict", about(both, other)));
    }
    if let Some(other) = given(field.needed_with) {
        let message = t!(
            "Enter “{label}” too, or clear “{other}”.",
            "「{label}」も入力するか、「{other}」を空欄にしてください。"
        );
        return Some(("required", about(message, other)));
    }
    if field.optional || given(field.alternatives).is_some() {
        return None;
    }
    let other = named(field.alternatives).next();
    Some((
        "required",
        other.map_or_else(|| Problem::required(field), |other| Problem::required_or(field, other)).message,
    ))
}
