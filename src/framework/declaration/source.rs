//! Where a step comes from.

use crate::framework::Message;
use crate::text::{Text, t};

pub struct Reference {
    /// As cited in a step: "Zen et al. 1993".
    pub short: Text,
    pub full: Text,
}

impl Reference {
    pub fn equation(&self, number: &str) -> Message {
        self.cite(t!("{work}, eq. {number}", "{work} 式({number})"), number)
    }

    pub fn section(&self, number: &str) -> Message {
        self.cite(t!("{work}, section {number}", "{work} {number}節"), number)
    }

    pub fn figure(&self, number: &str) -> Message {
        self.cite(t!("{work}, figure {number}", "{work} 図-{number}"), number)
    }

    fn cite(&self, form: Text, number: &str) -> Message {
        form.with("work", self.short).with("number", number)
    }
}
