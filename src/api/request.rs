//! What a caller asks for.

use super::Refusal;
use crate::framework::{Locale, Message, NOT_AN_OBJECT, Problem, Problems, Value, unknown_name};
use crate::text::{Language, t};
use crate::units::{UnitSystem, Units};

/// How an answer is presented. No option changes a value.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The language of all text.
    pub language: Language,
    /// The units in that text.
    pub units: UnitSystem,
    /// Gives results, tables and codes alone, which is many times faster.
    pub only_results: bool,
    /// Holds the units that were chosen for single quantities.
    chosen: Units,
}

impl Options {
    pub(crate) fn locale(self) -> Locale {
        Locale { language: self.language, units: self.chosen.in_system(self.units) }
    }

    /// With the units that `project` has chosen, unless the request chose others.
    pub(crate) fn for_project(self, project: &Value) -> Self {
        Self { chosen: self.chosen.or(Units::parse(project.text_at("units")).unwrap_or_default()), ..self }
    }
}

/// A calculator and its inputs.
#[derive(Clone, Debug)]
pub struct Request {
    pub(crate) calculator: String,
    pub(crate) inputs: Value,
    /// An id or a document, or null for the default.
    pub(crate) basis: Value,
    /// How to present the answer.
    pub options: Options,
}

impl Request {
    /// Each input is a number in its base unit, or a string with a unit.
    #[must_use]
    pub fn new(calculator: &str, inputs: serde_json::Value) -> Self {
        let inputs = Value::from_json(inputs);
        Self { calculator: calculator.to_owned(), inputs, basis: Value::Null, options: Options::default() }
    }

    /// Under a design basis: the id of a built-in one, or a document.
    #[must_use]
    pub fn with_basis(self, basis: serde_json::Value) -> Self {
        Self { basis: Value::from_json(basis), ..self }
    }

    pub(crate) fn read(request: Value) -> Result<Self, Refusal> {
        let mut envelope = Envelope::open(request, &["calculator", "inputs", "only"]);
        let only_results = envelope.choice("only", &[("results", true)]).unwrap_or(false);
        let request = envelope.request();
        envelope.close(Self { options: Options { only_results, ..request.options }, ..request })
    }
}

/// A request as it arrives from JavaScript, opened key by key. Its faults are gathered and reported together.
pub struct Envelope {
    entries: Vec<(String, Value)>,
    problems: Problems,
    pub options: Options,
}

impl Envelope {
    /// `keys` are those that the function takes beside `language`, `units` and `basis`.
    pub fn open(request: Value, keys: &[&'static str]) -> Self {
        let mut envelope = Self { entries: Vec::new(), problems: Vec::new(), options: Options::default() };
        match request {
            Value::Map(entries) => envelope.entries = entries,
            Value::Null => {}
            _ => envelope.refuse(
                "request",
                "wrong-type",
                t!("Give the request as an object.", "リクエストはオブジェクトで指定してください。"),
            ),
        }
        let known = || keys.iter().copied().chain(["language", "units", "basis"]);
        let unknown = envelope.entries.iter().map(|(key, _)| key).filter(|key| !known().any(|known| known == *key));
        envelope
            .problems
            .extend(unknown.take(20).map(|key| Problem::new(key, "unknown-key", unknown_name(key, known()))));

        let languages = [("en", Language::English), ("ja", Language::Japanese)];
        envelope.options.language = envelope.choice("language", &languages).unwrap_or_default();
        let units = envelope.units();
        (envelope.options.units, envelope.options.chosen) = (units.system, units);
        envelope
    }

    fn units(&mut self) -> Units {
        let given = self.take("units");
        let text = if given == Value::Null { "si" } else { given.as_text().unwrap_or_default() };
        Units::parse(text).unwrap_or_else(|unknown| {
            self.refuse("units", "unknown-choice", unknown_name(unknown.word, unknown.known.into_iter()));
            Units::default()
        })
    }

    pub fn refuse(&mut self, path: &str, code: &'static str, message: impl Into<Message>) {
        self.problems.push(Problem::new(path, code, message));
    }

    pub fn take(&mut self, key: &str) -> Value {
        self.entries
            .iter_mut()
            .find(|(name, _)| name == key)
            .map(|(_, value)| std::mem::take(value))
            .unwrap_or_default()
    }

    pub fn text(&mut self, key: &str) -> String {
        self.take(key).as_text().unwrap_or_default().to_owned()
    }

    pub fn entries(&mut self, key: &str) -> Vec<(String, Value)> {
        match self.take(key) {
            Value::Map(entries) => return entries,
            Value::Null => {}
            _ => self.refuse(key, "wrong-type", NOT_AN_OBJECT),
        }
        Vec::new()
    }

    pub fn items(&mut self, key: &str) -> Vec<Value> {
        match self.take(key) {
            Value::List(items) => return items,
            Value::Null => {}
            _ => self.refuse(key, "wrong-type", t!("Give a list of rows.", "行の配列で指定してください。")),
        }
        Vec::new()
    }

    pub fn choice<T: Copy>(&mut self, key: &str, options: &[(&str, T)]) -> Option<T> {
        let given = Some(self.take(key)).filter(|given| *given != Value::Null)?;
        let name = given.as_text().unwrap_or_default();
        let chosen = options.iter().find(|(known, _)| *known == name).map(|&(_, option)| option);
        if chosen.is_none() {
            self.refuse(key, "unknown-choice", unknown_name(name, options.iter().map(|(known, _)| *known)));
        }
        chosen
    }

    pub fn request(&mut self) -> Request {
        let (calculator, inputs) = (self.text("calculator"), self.take("inputs"));
        Request { calculator, inputs, basis: self.take("basis"), options: self.options }
    }

    /// `contents`, unless anything was wrong.
    pub fn close<T>(self, contents: T) -> Result<T, Refusal> {
        if self.problems.is_empty() { Ok(contents) } else { Err(Refusal::new(self.problems, self.options.locale())) }
    }
}
