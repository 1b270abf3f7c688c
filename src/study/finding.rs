//! What a study found.

use crate::framework::{Detail, Explanation, Locale, Message, Notice, Value};
use crate::text::Text;
use crate::units::Measure;

pub struct Finding {
    /// For programs, by key. It is passed on with a refusal too.
    pub values: Value,
    /// For people: each line a label and its value.
    pub summary: Vec<(Message, Message)>,
    pub notices: Vec<Notice>,
    pub listings: Vec<Listing>,
    /// For the charts. Absent if only results were asked for.
    pub page: Option<Explanation>,
    pub locale: Locale,
}

/// A table whose columns depend on the question.
pub struct Listing {
    pub key: &'static str,
    pub title: Text,
    pub columns: Vec<(String, Message, Measure)>,
    pub rows: Vec<Vec<Value>>,
}

impl Finding {
    pub fn new(locale: Locale, explained: bool) -> Self {
        let page = explained.then(|| Explanation::new(locale, Detail::Charts));
        Self { values: Value::Null, summary: vec![], notices: vec![], listings: vec![], page, locale }
    }

    pub fn give(&mut self, key: &str, value: impl Into<Value>) {
        self.values.set(key, value.into());
    }

    pub fn line(&mut self, label: impl Into<Message>, value: impl Into<Message>) {
        self.summary.push((label.into(), value.into()));
    }

    /// Repeats what the calculator says of its own verdicts.
    pub fn leaves_unchecked(&mut self, sentence: Option<Message>) {
        self.notices.extend(sentence.map(|sentence| Notice::note("not-checked", sentence)));
    }

    pub fn list(
        &mut self,
        key: &'static str,
        title: Text,
        columns: &[(&str, Message, Measure)],
        rows: Vec<Vec<Value>>,
    ) {
        let columns =
            columns.iter().map(|(key, label, measure)| ((*key).to_owned(), label.clone(), *measure)).collect();
        self.listings.push(Listing { key, title, columns, rows });
    }
}
