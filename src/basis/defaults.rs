//! The values that a basis gives to inputs.

use super::formula::is_equal;
use super::words::plain;
use crate::framework::{
    Calculator, Entry, Field, Kind, Message, Notice, Problem, Role, Spec, SuggestedEdit, Value, read_entry,
};
use crate::text::{Text, t};
use crate::units::Measure;

pub struct BasisValue {
    pub field: &'static Field,
    /// As it was written.
    pub value: Value,
    pub entry: Entry,
}

pub fn read(spec: Spec, calculator: &Calculator) -> Result<Vec<BasisValue>, Problem> {
    let spec = spec.with_keys(&calculator.fields().map(|field| field.key).collect::<Vec<_>>())?;
    let mut values: Vec<BasisValue> = Vec::new();
    for field in calculator.fields().filter(|field| *spec.at(field.key).value != Value::Null) {
        let given = spec.at(field.key);
        if let Some(other) = values.iter().find(|other| other.field.rivals(field)) {
            let message =
                t!("“{other}” gives the same quantity. Remove one of them.", "「{other}」と同時には指定できません。");
            return Err(given.problem("conflict", message.with("other", other.field.key)));
        }
        values.push(BasisValue { field, value: given.value.clone(), entry: entry(&given, field, calculator)? });
    }
    // A choice settles which of the other inputs are used.
    let (choices, others): (Vec<_>, _) = values.into_iter().partition(|value| matches!(value.entry, Entry::Choice(_)));
    Ok(choices.into_iter().chain(others).collect())
}

/// Whether a basis may give it.
pub fn is_open(field: &Field) -> bool {
    field.role != Role::SiteFact && field.columns().is_empty()
}

fn entry(given: &Spec, field: &'static Field, calculator: &Calculator) -> Result<Entry, Problem> {
    if !is_open(field) {
        let message = t!(
            "“{label}” describes one site or one day, so a design basis cannot give it.",
            "「{label}」は個々の現場や日に固有の入力のため、設計基準では指定できません。",
        );
        return Err(given.problem("site-fact", message.with("label", field.label)));
    }
    if given.value.as_text().is_some() {
        plain(given)?;
    }
    let too_low = t!("A required factor of safety must be at least 1.", "所要安全率は 1 以上にしてください。");
    match read_entry(calculator, field, given.value).map_err(|(code, message)| given.problem(code, message))? {
        Entry::Number(..1.0) if matches!(field.role, Role::GlobalFactor(_)) => {
            Err(given.problem("out-of-range", too_low))
        }
        entry => Ok(entry),
    }
}

impl BasisValue {
    /// Whether `field` gives this quantity, in the same way or in another.
    pub fn is_given_by(&self, field: &Field) -> bool {
        let is_paired = self.field.pairs_with.contains(&field.key) || field.pairs_with.contains(&self.field.key);
        field.key == self.field.key || field.rivals(self.field) || is_paired
    }

    /// The input of `inputs` that takes its place, and that input's value. Its own comes before an alternative.
    fn entered<'a>(&self, calculator: &Calculator, inputs: &'a Value) -> Option<(&'static Field, &'a Value)> {
        let rivals = calculator.fields().filter(|field| self.is_given_by(field));
        let is_entered = |value: &&Value| !value.is_blank() && **value != Value::List(Vec::new());
        [self.field]
            .into_iter()
            .chain(rivals)
            .find_map(|field| Some((field, inputs.get(field.key).filter(is_entered)?)))
    }

    /// Whether it has any bearing on `inputs`, which hold the basis's earlier values.
    pub fn applies(&self, calculator: &Calculator, inputs: &Value) -> bool {
        let is_given = |key: &&str| inputs.get(key).is_some_and(|value| !value.is_blank());
        calculator.uses(self.field, inputs)
            && (self.field.belongs_to.is_empty() || self.field.belongs_to.iter().any(is_given))
    }

    pub fn fill(&self, calculator: &Calculator, inputs: &mut Value) {
        if self.entered(calculator, inputs).is_none() && self.applies(calculator, inputs) {
            inputs.set(self.field.key, self.value.clone());
        }
    }

    /// The input that was entered in its place and the value of that in words, unless the two agree.
    pub fn overridden(&self, calculator: &Calculator, inputs: &Value) -> Option<(&'static Field, Message)> {
        let (field, value) = self.entered(calculator, inputs).filter(|_| self.applies(calculator, inputs))?;
        if !field.columns().is_empty() {
            return Some((field, field.label.into()));
        }
        let entry = read_entry(calculator, field, value).ok()?;
        if field.key == self.field.key {
            return (!agree(&entry, &self.entry)).then(|| (field, shown(field, &entry)));
        }
        Some((field, Text::neutral("{label} {value}").with("label", field.label).with("value", shown(field, &entry))))
    }

    pub fn caution(&self, calculator: &Calculator, inputs: &Value) -> Option<Notice> {
        let (field, entered) = self.overridden(calculator, inputs)?;
        let message = t!(
            "{label}: the design basis gives {value}, but the entered {entered} is used.",
            "{label}：設計基準の値は {value} ですが、入力された {entered} を用いています。",
        );
        let message = message.with("label", self.field.label).with("value", shown(self.field, &self.entry));
        let restore = SuggestedEdit::new(t!("Use the design basis's value", "設計基準の値に戻す")).clear(field.key);
        Some(Notice::caution("basis-overridden", message.with("entered", entered)).at(field).suggesting(restore))
    }
}

fn agree(a: &Entry, b: &Entry) -> bool {
    match (a, b) {
        (Entry::Number(a), Entry::Number(b)) | (Entry::Date(a), Entry::Date(b)) => is_equal(*a, *b),
        (Entry::Choice(a), Entry::Choice(b)) => a == b,
        (Entry::Flag(a), Entry::Flag(b)) => a == b,
        (Entry::Name(a), Entry::Name(b)) => a == b,
        _ => false,
    }
}

/// An input's value in words.
pub fn shown(field: &Field, entry: &Entry) -> Message {
    match (entry, field.kind) {
        (Entry::Number(value), Kind::Number(number)) => number.measure.of(*value).into(),
        (Entry::Date(day), _) => Measure::Date.of(*day).into(),
        (Entry::Choice(key), Kind::Choice(options)) => {
            options.iter().find(|option| option.0 == *key).map_or(Text::NONE, |option| option.1).into()
        }
        (Entry::Flag(true), _) => t!("yes", "はい").into(),
        (Entry::Flag(false), _) => t!("no", "いいえ").into(),
        (Entry::Name(name), _) => name.as_str().into(),
        _ => Text::NONE.into(),
    }
}
