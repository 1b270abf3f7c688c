//! Checks raw inputs against their declarations, finding every fault in one pass.

use std::ops::Bound::{Excluded, Included, Unbounded};
use std::ops::RangeBounds;

use super::record::Entry;
use super::{Calculator, Field, Kind, Message, Notice, Number, Problem, Problems, Record, Report, Value};
use crate::text::{Text, t};
use crate::units::{self, Measure, Unreadable};

/// More than anyone will read, and few enough that a table of nonsense is refused quickly.
const MOST_PROBLEMS: usize = 1000;
const MOST_CAUTIONS: usize = 20;
const LONGEST_TEXT: usize = 200;

/// Reads a calculator's inputs. Cautions about them go into `report`.
pub fn read_inputs(calculator: &Calculator, inputs: &Value, report: &mut Report) -> Result<Record, Problems> {
    let fields: Vec<_> = calculator.fields().collect();
    let mut reader = Reader { fields: &fields, inputs, problems: Vec::new(), cautions: 0, report };
    let record = reader.record(&fields, inputs, None);
    let mut problems = reader.problems;
    (calculator.rules)(&record, &mut problems);
    problems.truncate(MOST_PROBLEMS);
    if problems.is_empty() { Ok(record) } else { Err(problems) }
}

/// The table and row being read, if any.
type Place<'a> = Option<(&'a Field, usize)>;

fn path(place: Place, key: &str) -> String {
    place.map_or_else(|| key.to_owned(), |(table, row)| format!("{}.{row}.{key}", table.key))
}

struct Reader<'a> {
    fields: &'a [&'static Field],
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

    fn record(&mut self, fields: &[&'static Field], value: &Value, place: Place) -> Record {
        let mut record = Record::default();
        let entries = match value {
            Value::Map(entries) => entries.as_slice(),
            Value::Null => &[],
            _ => {
                let at = place.map_or_else(|| "inputs".to_owned(), |(table, row)| format!("{}.{row}", table.key));
                let message =
                    t("Give an object of keys and values.", "キーと値の組（オブジェクト）で指定してください。");
                self.refuse(None, &at, "wrong-type", message);
                return record;
            }
        };
        for (key, value) in entries.iter().take(MOST_PROBLEMS) {
            match fields.iter().find(|field| field.key == key) {
                None => self.refuse(place, key, "unknown-key", unknown_name(key, fields.iter().map(|field| field.key))),
                Some(_) if value.is_blank() => {}
                Some(field) if !self.is_used(field) => self.note_ignored(field, value, place),
                Some(field) => match self.entry(field, value, place) {
                    Ok(Some(entry)) => record.insert(field, entry),
                    Ok(None) => {}
                    Err((code, message)) => {
                        self.refuse(place, key, code, message);
                        record.insert(field, Entry::Invalid);
                    }
                },
            }
        }
        for field in fields {
            if let Some((code, message)) = self.is_used(field).then(|| presence_fault(field, fields, &record)).flatten()
            {
                self.refuse(place, field.key, code, message);
            }
        }
        record
    }

    /// Whether the chosen method uses this field. If the choice itself is wrong, that is the one thing to mend.
    fn is_used(&self, field: &Field) -> bool {
        let Some((key, wanted)) = field.only_for else { return true };
        let choice = self.fields.iter().find(|field| field.key == key);
        let given = self.inputs.get(key).filter(|value| !value.is_blank()).map(Value::as_text);
        let chosen = given.unwrap_or(choice.map(|choice| Record::default().choice(choice)));
        chosen.is_some_and(|chosen| wanted.iter().any(|option| option.eq_ignore_ascii_case(chosen.trim())))
    }

    fn note_ignored(&mut self, field: &Field, value: &Value, place: Place) {
        let is_default =
            field.as_number().is_some_and(|spec| number(spec, value).ok() == spec.default && spec.default.is_some());
        if !is_default {
            let message = t("{label}: not used by the chosen method.", "{label}：選択した方法では使いません。");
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
            let message = t("Shorten this to {most} characters or fewer.", "{most}文字以内にしてください。");
            return Err(("too-long", message.with("most", LONGEST_TEXT)));
        }
        Ok(Some(match (&field.kind, value) {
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
            (Kind::Flag, _) => Entry::Flag(value.as_flag().ok_or_else(|| {
                ("wrong-type", t("Give true or false.", "true か false を指定してください。").into())
            })?),
            (Kind::Name, Value::Text(name)) => Entry::Name(name.clone()),
            (Kind::Name, Value::Number(number)) if number.is_finite() => Entry::Name(units::plain(*number, 15)),
            (Kind::Name, _) => return Err(("wrong-type", t("Give text.", "文字列で指定してください。").into())),
            (Kind::Table { .. }, Value::List(rows)) if rows.is_empty() && field.optional => return Ok(None),
            (&Kind::Table { columns, least, most, .. }, Value::List(rows)) => {
                if rows.len() > most {
                    let message = t(
                        "There are {count} rows. Use at most {most}.",
                        "{count}行あります。{most}行以内にしてください。",
                    );
                    return Err(("too-many-rows", message.with("count", rows.len()).with("most", most)));
                }
                if rows.len() < least {
                    let message = t(
                        "Add rows: the table needs at least {least}.",
                        "行を追加してください。{least}行以上必要です。",
                    );
                    self.refuse(place, field.key, "too-few-rows", message.with("least", least));
                }
                Entry::Rows(
                    rows.iter()
                        .enumerate()
                        .map(|(row, cells)| self.record(columns, cells, Some((field, row))))
                        .collect(),
                )
            }
            (Kind::Table { .. }, _) => {
                return Err(("wrong-type", t("Give a list of rows.", "行の配列で指定してください。").into()));
            }
        }))
    }
}

type Fault = (&'static str, Message);

/// A field that is missing, or that is given beside its alternative.
fn presence_fault(field: &Field, fields: &[&Field], record: &Record) -> Option<Fault> {
    let named = |keys: &'static [&str]| fields.iter().filter(move |other| keys.contains(&other.key));
    let given = |keys| named(keys).find(|other| record.has(other));
    let about = |message: Text, other: &Field| message.with("label", field.label).with("other", other.label);
    if record.has(field) {
        let both = t(
            "“{label}” and “{other}” say the same thing. Clear one of them.",
            "「{label}」と「{other}」は同時に指定できません。どちらかを空欄にしてください。",
        );
        return given(field.alternatives).map(|other| ("conflict", about(both, other)));
    }
    if let Some(other) = given(field.needed_with) {
        let message =
            t("Enter “{label}” too, or clear “{other}”.", "「{label}」も入力するか、「{other}」を空欄にしてください。");
        return Some(("required", about(message, other)));
    }
    if field.optional || given(field.alternatives).is_some() {
        return None;
    }
    Some(match named(field.alternatives).next() {
        Some(other) => (
            "required",
            about(t("Enter “{label}” or “{other}”.", "「{label}」か「{other}」を入力してください。"), other),
        ),
        None => ("required", Problem::required(field).message),
    })
}

fn number(spec: &Number, value: &Value) -> Result<f64, Fault> {
    let number = match (value, value.as_typed()) {
        (Value::Number(number), _) if number.is_finite() => Ok(*number),
        (_, Some((text, implied))) => units::parse(text, spec.measure, implied),
        _ => Err(Unreadable::NotANumber),
    };
    // Adding zero turns −0 into 0.
    let number = number.map_err(|why| unreadable(why, spec.measure))? + 0.0;
    if !(spec.lower, spec.upper).contains(&number) {
        return Err(("out-of-range", limits(spec)));
    }
    if spec.whole && number.fract() != 0.0 {
        return Err(("not-whole", t("Enter a whole number.", "整数で入力してください。").into()));
    }
    Ok(number)
}

fn unreadable(why: Unreadable, measure: Measure) -> Fault {
    let unit_fault = |code, message: Text, unit: &str| {
        (
            code,
            message
                .with("unit", unit)
                .with("kind", measure.name())
                .with("example", measure.of(2.5 / measure.display_factor(units::UnitSystem::Si))),
        )
    };
    match why {
        Unreadable::NotANumber => {
            ("not-a-number", t("Enter a number, such as 2.5.", "数値を入力してください（例：2.5）。").into())
        }
        Unreadable::AmbiguousComma { decimal, thousands } => {
            let message = t(
                "The comma could be a decimal or a thousands mark. Write {decimal} or {thousands}.",
                "カンマが小数点か桁区切りか判別できません。{decimal} または {thousands} と入力してください。",
            );
            ("ambiguous-number", message.with("decimal", &*decimal).with("thousands", &*thousands))
        }
        Unreadable::AmbiguousTon => {
            let message = t(
                "A ton with feet could be short, long or metric. Use tsf (short tons), ksf or psf.",
                "フィートと組み合わせたトンは種類を特定できません。tsf（米トン）、ksf、psf を使ってください。",
            );
            ("ambiguous-unit", message.into())
        }
        Unreadable::UnknownUnit(unit) => {
            let message = t(
                "“{unit}” is not a known unit. Enter {kind}, such as {example}.",
                "「{unit}」は単位として読み取れません。{kind}を入力してください（例：{example}）。",
            );
            unit_fault("unknown-unit", message, &unit)
        }
        Unreadable::WrongDimension(unit) => {
            let message = t(
                "“{unit}” does not fit here. Enter {kind}, such as {example}.",
                "単位「{unit}」はここでは使えません。{kind}を入力してください（例：{example}）。",
            );
            unit_fault("wrong-dimension", message, &unit)
        }
    }
}

fn limits(spec: &Number) -> Message {
    let side = |bound, included: Text, excluded: Text| match bound {
        Included(limit) => included.with("limit", spec.measure.of(limit)),
        Excluded(limit) => excluded.with("limit", spec.measure.of(limit)),
        Unbounded => Text::NONE.into(),
    };
    t("Enter a value that is {lower} and {upper}.", "{lower}{upper}の値を入力してください。")
        .with(
            "lower",
            side(spec.lower, t("at least {limit}", "{limit} 以上 "), t("more than {limit}", "{limit} より大きく ")),
        )
        .with("upper", side(spec.upper, t("at most {limit}", "{limit} 以下"), t("less than {limit}", "{limit} 未満")))
}

fn unusual(field: &Field, spec: &Number, number: f64) -> Option<Message> {
    let (least, most) = spec.usual.filter(|&(least, most)| !(least..=most).contains(&number))?;
    let message = t(
        "{label}: {value} is outside the usual {least} to {most}. Check the value and its unit.",
        "{label}：{value} は通常の範囲（{least}〜{most}）の外です。値と単位を確認してください。",
    );
    let of = |value| spec.measure.of(value);
    Some(message.with("label", field.label).with("value", of(number)).with("least", of(least)).with("most", of(most)))
}

/// Says that `name` is not known, and suggests the nearest of `known`.
pub fn unknown_name<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Message {
    let typed: String = name.chars().take(LONGEST_TEXT).flat_map(char::to_lowercase).collect();
    let likeness = |candidate: &str| strsim::jaro_winkler(&typed, &candidate.to_lowercase());
    let known: Vec<_> = known.collect();
    match known.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b))).filter(|nearest| likeness(nearest) > 0.7) {
        Some(nearest) => t(
            "“{name}” is not known. Did you mean “{nearest}”?",
            "「{name}」はありません。「{nearest}」の誤りではありませんか。",
        )
        .with("nearest", *nearest),
        None => {
            t("“{name}” is not known. Use one of: {known}.", "「{name}」はありません。次から選んでください：{known}")
                .with("known", &*known.join(", "))
        }
    }
    .with("name", name)
}
