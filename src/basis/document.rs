//! The document as a whole: its limits, what it extends, and its top level.

use super::words::{optional_text, text};
use crate::calculators::ALL;
use crate::framework::{Message, Problem, Spec, Value, to_json};
use crate::text::t;

const MOST_BYTES: usize = 65_536;
const MOST_LEVELS: usize = 8;

/// By id. The first is the default.
const BUILT_IN: [(&str, &str); 7] = [
    ("customary", include_str!("built_in/customary.json")),
    ("eurocode7-da1", include_str!("built_in/eurocode7-da1.json")),
    ("eurocode7-da2", include_str!("built_in/eurocode7-da2.json")),
    ("eurocode7-da3", include_str!("built_in/eurocode7-da3.json")),
    ("aashto-lrfd", include_str!("built_in/aashto-lrfd.json")),
    ("japan-road", include_str!("built_in/japan-road.json")),
    ("japan-port", include_str!("built_in/japan-port.json")),
];

/// The built-in documents, by id.
pub fn built_in() -> Value {
    Value::Map(BUILT_IN.iter().map(|&(id, json)| (id.to_owned(), parsed(json))).collect())
}

fn parsed(json: &str) -> Value {
    serde_json::from_str(json).unwrap_or_default()
}

fn with_id(id: &Spec) -> Result<Value, Problem> {
    Ok(parsed(BUILT_IN[id.one_of(&BUILT_IN.map(|(id, _)| id))?].1))
}

/// A document whose top level has been checked.
pub struct Basis {
    pub name: Message,
    pub revision: Message,
    /// What its author says that it leaves out.
    pub limitations: Option<Message>,
    pub is_confirmed: bool,
    pub is_built_in: bool,
    /// Whether it is the default, which lays nothing down.
    pub is_customary: bool,
    /// Merged into the one that it extends.
    document: Value,
}

impl Basis {
    /// `given` is an id or a document. With neither, the basis is the default.
    pub fn read(given: &Value) -> Result<Self, Problem> {
        let customary = Value::from(BUILT_IN[0].0);
        let given = Spec::named("basis", if *given == Value::Null { &customary } else { given });
        let is_built_in = given.value.as_text().is_some();
        let document = if is_built_in { with_id(&given)? } else { merged(&given)? };
        let keys = ["$schema", "name", "revision", "extends", "confirmed", "limitations", "calculators"];
        let top = Spec::named("basis", &document).with_keys(&keys)?;
        top.at("calculators").with_keys(&ALL.iter().map(|calculator| calculator.id).collect::<Vec<_>>())?;
        Ok(Self {
            name: text(&top.at("name"))?,
            revision: text(&top.at("revision"))?,
            limitations: optional_text(&top.at("limitations"))?,
            is_confirmed: top.at("confirmed").flag_or(true)?,
            is_built_in,
            is_customary: *given.value == customary,
            document,
        })
    }

    pub fn section(&self, calculator: &str) -> Spec<'_> {
        Spec::named("basis", &self.document).at("calculators").at(calculator)
    }
}

fn merged(given: &Spec) -> Result<Value, Problem> {
    given.members()?;
    if levels(given.value) > MOST_LEVELS || to_json(given.value).len() > MOST_BYTES {
        let message = t!(
            "A design basis holds at most {bytes} bytes of compact JSON, nested at most {levels} levels deep.",
            "設計基準は、空白を除いた JSON で {bytes} バイト、入れ子は {levels} 段までです。",
        );
        return Err(given.problem("too-large", message.with("bytes", MOST_BYTES).with("levels", MOST_LEVELS)));
    }
    let extends = given.at("extends");
    let mut parent = if *extends.value == Value::Null { Value::Null } else { with_id(&extends)? };
    for own in ["name", "revision"] {
        parent.replace(own, Value::Null);
    }
    Ok(patched(parent, given.value))
}

fn levels(value: &Value) -> usize {
    let inside = value.items().iter().chain(value.entries().iter().map(|(_, member)| member));
    usize::from(matches!(value, Value::List(_) | Value::Map(_))) + inside.map(levels).max().unwrap_or(0)
}

/// As a JSON merge patch, except that a text in two languages is replaced whole.
fn patched(parent: Value, patch: &Value) -> Value {
    let Value::Map(changes) = patch else { return patch.clone() };
    let is_text = parent.get("en").is_some();
    let mut members = if let (Value::Map(members), false) = (parent, is_text) { members } else { Vec::new() };
    for (key, change) in changes {
        match members.iter_mut().find(|(known, _)| known == key) {
            Some((_, member)) => *member = patched(std::mem::take(member), change),
            None => members.push((key.clone(), patched(Value::Null, change))),
        }
    }
    members.retain(|(_, member)| *member != Value::Null);
    Value::Map(members)
}
