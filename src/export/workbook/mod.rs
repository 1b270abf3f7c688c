//! A project as one workbook: a summary, and a sheet for each calculation, whose closed-form steps are live formulas.
//!
//! A calculation's `runs` give its numbers. `inputs` and `steps` lay them out on a `sheet` and note their `cells`, to
//! which later steps and the `outcome` refer.

mod basis;
mod calculation;
mod cells;
mod inputs;
mod outcome;
mod runs;
mod sheet;
mod steps;
mod style;
mod summary;
mod tables;
mod words;

use rust_xlsxwriter::{DocProperties, Workbook, XlsxError};

use super::{legal, shortened};
use crate::api::{find, project};
use crate::framework::{Calculator, Locale, Value};

/// Excel's limit, in UTF-16 units.
const LONGEST_TAB: usize = 31;

/// One of the project's calculations, as the workbook names it.
struct Member<'a> {
    saved: &'a Value,
    calculator: &'static Calculator,
    name: &'a str,
    /// Its sheet's name, which the number in front keeps unique.
    tab: String,
}

impl<'a> Member<'a> {
    fn new(index: usize, saved: &'a Value, locale: Locale) -> Option<Self> {
        let calculator = find(saved.text_at("calculator")).ok()?;
        let name = Some(saved.text_at("name").trim()).filter(|name| !name.is_empty());
        let name = name.unwrap_or(locale.text(calculator.title));
        let tab = shortened(legal(&format!("{} {name}", index + 1), r"\/:*?[]'"), LONGEST_TAB, char::len_utf16);
        Some(Self { saved, calculator, name, tab: tab.trim_end().to_owned() })
    }

    /// One of its sheet's cells, as another sheet refers to it.
    fn cell(&self, address: &str) -> String {
        format!("'{}'!{address}", self.tab)
    }
}

/// `project` has been opened, so it names no unknown calculator.
pub fn write(project: &Value, locale: Locale) -> Result<Vec<u8>, XlsxError> {
    let calculations = project.items_at("calculations");
    let member = |(index, saved)| Member::new(index, saved, locale);
    let members: Vec<_> = calculations.iter().enumerate().filter_map(member).collect();
    let (mut worksheets, mut digests) = (Vec::new(), Vec::new());
    for (member, standing) in members.iter().zip(project::follow(calculations, project::basis_of(project))) {
        let (sheet, digest) = calculation::write(project, member, &members, standing, locale);
        worksheets.push(sheet.finish(&member.tab)?);
        digests.push(digest);
    }
    let mut workbook = Workbook::new();
    workbook.set_properties(&DocProperties::new().set_comment(concat!("Jiban ", env!("CARGO_PKG_VERSION"))));
    let summary = summary::write(project, members.iter().zip(digests), locale);
    workbook.push_worksheet(summary.finish(locale.text(words::SUMMARY))?);
    for worksheet in worksheets {
        workbook.push_worksheet(worksheet);
    }
    workbook.save_to_buffer()
}
