//! Japan's soil-test XML: the summary of a hole's samples, versions 2.10 to 4.00, and the data sheet of one test.
//!
//! Either gives `results` for a hole, or `tables` of readings for the test's own calculator.

mod results;
mod tables;

pub use results::specimens;
pub use tables::datasets;

use roxmltree::Node;

use super::borehole::xml::{Document, text_in};
use super::specimens::Specimen;
use crate::units::{decimal, normalise};

const SUMMARY: &str = "SOILTESTLIST";
/// The codes of the data sheets that are read, which are their JIS numbers.
const GRADING: &str = "A1204";
const LIMITS: &str = "A1205";
const COMPACTION: &str = "A1210";
const UNCONFINED: &str = "A1216";
const OEDOMETER: &str = "A1217";

pub fn is_root(name: &str) -> bool {
    name == SUMMARY || is_data_sheet(name)
}

pub fn is_data_sheet(root: &str) -> bool {
    root.ends_with("データシート情報")
}

/// An element, read by the names of those within it. Versions differ in how they group them.
#[derive(Clone, Copy)]
struct Part<'a>(Node<'a, 'a>);

impl Part<'_> {
    fn all(self, name: &'static str) -> impl Iterator<Item = Self> {
        self.0.descendants().filter(move |node| node.tag_name().name() == name).map(Self)
    }

    fn first(self, name: &'static str) -> Option<Self> {
        self.all(name).next()
    }

    fn text(self, name: &'static str) -> String {
        normalise(&text_in(self.first(name).map(|part| part.0)))
    }

    /// −1 stands for no value.
    fn numbers(self, name: &'static str) -> impl Iterator<Item = f64> {
        self.all(name).filter_map(|part| decimal(&normalise(&text_in(Some(part.0))))).filter(|number| *number >= 0.0)
    }

    fn number(self, name: &'static str) -> Option<f64> {
        self.numbers(name).next()
    }

    /// Some laboratories write 0 for no value too.
    fn positive(self, name: &'static str) -> Option<f64> {
        self.number(name).filter(|number| *number > 0.0)
    }
}

/// One sample's part of a file.
struct Sample<'a> {
    /// The test of a data sheet. A summary has none.
    code: Option<String>,
    /// Where its hole is named.
    place: Part<'a>,
    /// Where its own name and depths are.
    heading: Part<'a>,
    tests: Part<'a>,
}

impl<'a> Sample<'a> {
    fn all_in(document: &'a Document<'a>) -> Vec<Self> {
        let root = Part(document.root());
        let title = root.first("標題情報").unwrap_or(root);
        let code = (!root.0.has_tag_name(SUMMARY)).then(|| title.text("試験コード").to_uppercase().replace(' ', ""));
        let sample = |tests: Part<'a>| Self {
            code: code.clone(),
            // In 2.10 each sample names its own hole.
            place: if tests.first("地点名").is_some() { tests } else { title },
            heading: if code.is_some() { title } else { tests },
            tests,
        };
        root.all("試験情報").map(sample).collect()
    }

    fn is(&self, code: &str) -> bool {
        self.code.as_deref() == Some(code)
    }

    fn hole(&self) -> String {
        self.place.text("地点名")
    }

    /// With no results yet. `None` if it has no depth.
    fn specimen(&self) -> Option<Specimen> {
        let heading = self.heading;
        Some(Specimen::new(&heading.text("試料番号"), heading.number("上端深度")?, heading.number("下端深度")))
    }

    /// Of its specimens that were not remoulded, in kPa.
    fn unconfined_strengths(&self) -> Vec<f64> {
        let strengths = |part: Part<'a>| part.numbers("一軸圧縮強さ").filter(|strength| *strength > 0.0);
        match self.code.as_deref() {
            None => strengths(self.tests).collect(),
            Some(UNCONFINED) => self.intact_specimens().flat_map(strengths).collect(),
            Some(_) => Vec::new(),
        }
    }

    fn intact_specimens(&self) -> impl Iterator<Item = Part<'a>> {
        self.tests.all("供試体").filter(|specimen| !specimen.text("試料の状態").contains('練'))
    }

    /// 0 for a soil that is not plastic.
    fn plasticity_index(&self) -> Option<f64> {
        let tests = self.tests;
        let says_so = |name| tests.text(name).replace('.', "").eq_ignore_ascii_case("NP");
        if ["液性限界", "塑性限界", "塑性指数"].into_iter().any(says_so) {
            return Some(0.0);
        }
        tests.number("塑性指数").or_else(|| Some(tests.positive("液性限界")? - tests.positive("塑性限界")?))
    }
}
