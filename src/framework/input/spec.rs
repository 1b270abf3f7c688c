//! Reads a study's request or a design basis. Each part knows its own path, so that an error can point at it.

use super::faults::NOT_A_FLAG;
use crate::framework::{
    Field, Limit, Message, NOT_AN_OBJECT, NOT_TEXT, Number, Problem, Value, read_number, unknown_name,
};
use crate::text::t;
use crate::units::Measure;

#[derive(Clone)]
pub struct Spec<'a> {
    pub value: &'a Value,
    path: String,
}

impl<'a> Spec<'a> {
    pub fn new(value: &'a Value) -> Self {
        Self { value, path: String::new() }
    }

    pub fn named(name: &str, value: &'a Value) -> Self {
        Self { value, path: name.to_owned() }
    }

    fn child(&self, name: &str, value: Option<&'a Value>) -> Self {
        let path = if self.path.is_empty() { name.to_owned() } else { format!("{}.{name}", self.path) };
        Self { value: value.unwrap_or(&Value::Null), path }
    }

    pub fn at(&self, key: &str) -> Self {
        self.child(key, self.value.get(key))
    }

    pub fn is_blank(&self) -> bool {
        self.value.is_blank()
    }

    pub fn problem(&self, code: &'static str, message: impl Into<Message>) -> Problem {
        Problem::new(&*self.path, code, message)
    }

    fn required(&self) -> Result<&'a Value, Problem> {
        let missing = || self.problem("required", t!("Enter a value.", "入力してください。"));
        if self.is_blank() { Err(missing()) } else { Ok(self.value) }
    }

    /// Checks that this is an object with no keys but these.
    pub fn with_keys(self, keys: &[&str]) -> Result<Self, Problem> {
        match self.members()?.iter().find(|(key, _)| !keys.contains(key)) {
            Some((key, member)) => Err(member.problem("unknown-key", unknown_name(key, keys.iter().copied()))),
            None => Ok(self),
        }
    }

    /// Those of an object, each with its key.
    pub fn members(&self) -> Result<Vec<(&'a str, Self)>, Problem> {
        if !matches!(self.value, Value::Map(_) | Value::Null) {
            return Err(self.problem("wrong-type", NOT_AN_OBJECT));
        }
        Ok(self.value.entries().iter().map(|(key, value)| (&**key, self.child(key, Some(value)))).collect())
    }

    pub fn flag_or(&self, omitted: bool) -> Result<bool, Problem> {
        match self.value {
            Value::Null => Ok(omitted),
            Value::Bool(flag) => Ok(*flag),
            _ => Err(self.problem("wrong-type", NOT_A_FLAG)),
        }
    }

    pub fn list(&self, least: usize, most: usize) -> Result<Vec<Self>, Problem> {
        let items = self.value.items();
        if !matches!(self.value, Value::List(_) | Value::Null) || !(least..=most).contains(&items.len()) {
            let message = t!("Give a list of {least} to {most} items.", "{least}〜{most}個の配列で指定してください。");
            return Err(self.problem("wrong-length", message.with("least", least).with("most", most)));
        }
        Ok(items.iter().enumerate().map(|(index, item)| self.child(&index.to_string(), Some(item))).collect())
    }

    pub fn text(&self) -> Result<&'a str, Problem> {
        self.required()?.as_text().ok_or_else(|| self.problem("wrong-type", NOT_TEXT))
    }

    /// The place of this text among `names`.
    pub fn one_of(&self, names: &[&str]) -> Result<usize, Problem> {
        let text = self.text()?;
        let unknown = || self.problem("unknown-choice", unknown_name(text, names.iter().copied()));
        names.iter().position(|name| *name == text).ok_or_else(unknown)
    }

    pub fn quantity(&self, measure: Measure) -> Result<f64, Problem> {
        self.read(&Number::any(measure))
    }

    /// A number within the limits that `field` declares, or its default.
    pub fn number(&self, field: &Field) -> Result<f64, Problem> {
        let number = field.as_number().copied().unwrap_or(Number::any(Measure::Ratio));
        number.default.filter(|_| self.is_blank()).map_or_else(|| self.read(&number), Ok)
    }

    pub fn read(&self, number: &Number) -> Result<f64, Problem> {
        read_number(number, self.required()?).map_err(|(code, message)| self.problem(code, message))
    }

    /// `above` or `below`, as the limit that a result must keep to.
    pub fn failure_limit(&self, measure: Measure) -> Result<Option<Limit>, Problem> {
        let (above, below) = (self.at("above"), self.at("below"));
        match (above.is_blank(), below.is_blank()) {
            (true, true) => Ok(None),
            (false, true) => Ok(Some(Limit::AtMost(above.quantity(measure)?))),
            (true, false) => Ok(Some(Limit::AtLeast(below.quantity(measure)?))),
            (false, false) => {
                let message = t!("Give “above” or “below”, not both.", "above と below は同時に指定できません。");
                Err(self.problem("conflict", message))
            }
        }
    }
}
