//! Files for checkers and clients: a project as a workbook, and a section as a drawing.

mod dxf;
mod workbook;

use crate::api::{self, Envelope, Refusal, Request, project};
use crate::framework::chart::Chart;
use crate::framework::{Detail, Locale, Problem, Progress, Value, unknown_name};
use crate::text::t;

/// Of the names in a file's name, which may have 255 bytes in all.
const MOST_NAME_BYTES: usize = 240;

/// A file to hand over.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Export {
    /// After the project and the calculation, and legal on every system.
    pub file_name: String,
    /// Its contents.
    pub bytes: Vec<u8>,
}

/// A project as an Excel workbook. The request is the JSON that JavaScript's `exportWorkbook` takes.
///
/// # Errors
/// What is wrong with the request or the file. A calculation that cannot be run has its errors on its sheet.
pub fn export_workbook(request: serde_json::Value) -> Result<Export, Refusal> {
    workbook(Value::from_json(request))
}

/// A section as a DXF drawing in metres. The request is the JSON that JavaScript's `exportDxf` takes.
///
/// # Errors
/// What is wrong with the request or the inputs, or that the calculation draws no such section.
pub fn export_dxf(request: serde_json::Value) -> Result<Export, Refusal> {
    section(Value::from_json(request))
}

pub fn workbook(request: Value) -> Result<Export, Refusal> {
    let mut envelope = Envelope::open(request, &["project"]);
    let (project, basis, options) = (envelope.take("project"), envelope.take("basis"), envelope.options);
    let project = project::given(&envelope.close(project)?, basis, options.locale())?;
    let locale = options.for_project(&project).locale();
    let too_large = t!(
        "The project is too large for one workbook. Split the project, or shorten its longest table.",
        "プロジェクトが大きすぎて1つのブックに収まりません。プロジェクトを分割するか、長い表を短くしてください。",
    );
    let refusal = |_| Refusal::new(Problem::new("project", "too-large", too_large), locale);
    let bytes = workbook::write(&project, locale).map_err(refusal)?;
    Ok(Export { file_name: file_name(&[project.text_at("name")], "xlsx"), bytes })
}

pub fn section(request: Value) -> Result<Export, Refusal> {
    let is_of_project = request.get("project").is_some();
    let keys = if is_of_project { ["project", "calculation", "chart"] } else { ["calculator", "inputs", "chart"] };
    let mut envelope = Envelope::open(request, &keys);
    let (project, wanted, id) = (envelope.take("project"), envelope.take("calculation"), envelope.text("chart"));
    let (request, locale) = (envelope.request(), envelope.options.locale());
    let mut request = envelope.close(request)?;
    let mut names = [String::new(), String::new()];
    if is_of_project {
        let project = project::given(&project, request.basis, locale)?;
        let (calculation, inputs) = linked(&project, &wanted, locale)?;
        names = [&project, calculation].map(|named| named.text_at("name").to_owned());
        let (calculator, basis) = (calculation.text_at("calculator").to_owned(), project::basis_of(&project).clone());
        request = Request { calculator, inputs, basis, ..request };
    }
    let charts = api::answer(&request, Detail::Charts, Progress::default())?.charts;
    let sections = || charts.iter().filter(|chart| chart.is_section());
    let chart = sections().find(|chart| id.is_empty() || chart.id == id).ok_or_else(|| match sections().next() {
        Some(_) => Problem::new("chart", "unknown-choice", unknown_name(&id, sections().map(|chart| &*chart.id))),
        None => dxf::no_section(),
    });
    if let (true, Ok(calculator)) = (names[1].is_empty(), api::find(&request.calculator)) {
        locale.text(calculator.title).clone_into(&mut names[1]);
    }
    drawing(chart.map_err(|problem| Refusal::new(problem, locale))?, &names, locale)
}

/// `names` are those of the project and the calculation, as far as there are any.
pub fn drawing(chart: &Chart, names: &[String], locale: Locale) -> Result<Export, Refusal> {
    let names: Vec<_> =
        names.iter().chain([&chart.title]).map(|name| name.trim()).filter(|name| !name.is_empty()).collect();
    let bytes = dxf::write(chart, &names.join(" - ")).map_err(|problem| Refusal::new(problem, locale))?;
    Ok(Export { file_name: file_name(&names, "dxf"), bytes })
}

/// The calculation with the id or at the index `wanted`, and its inputs once its links have been followed.
fn linked<'a>(project: &'a Value, wanted: &Value, locale: Locale) -> Result<(&'a Value, Value), Refusal> {
    let calculations = project.items_at("calculations");
    let is_wanted = |(index, calculation): (usize, &Value)| {
        *wanted == Value::Number(index as f64) || calculation.get("id") == Some(wanted)
    };
    let index = calculations.iter().enumerate().position(is_wanted).ok_or_else(|| {
        let message = t!(
            "Give the id of one of the project's calculations, or its index from 0.",
            "プロジェクト内の計算の id、または 0 から数えた番号を指定してください。",
        );
        Refusal::new(Problem::new("calculation", "unknown-calculation", message), locale)
    })?;
    let project::Standing { inputs, problems, .. } =
        project::follow(calculations, project::basis_of(project)).swap_remove(index);
    if problems.is_empty() { Ok((&calculations[index], inputs)) } else { Err(Refusal::new(problems, locale)) }
}

/// `text` with an underscore for each control character and each of `forbidden`.
fn legal<'a>(text: &'a str, forbidden: &'a str) -> impl Iterator<Item = char> + 'a {
    let is_illegal = |letter: char| letter.is_control() || forbidden.contains(letter) || is_noncharacter(letter);
    text.trim().chars().map(move |letter| if is_illegal(letter) { '_' } else { letter })
}

/// As many of `letters` as fit in `room`.
fn shortened(letters: impl Iterator<Item = char>, room: usize, size: fn(char) -> usize) -> String {
    let fitting = letters.scan(0, |used, letter| {
        *used += size(letter);
        (*used <= room).then_some(letter)
    });
    fitting.collect()
}

/// XML has no way to hold these.
const fn is_noncharacter(letter: char) -> bool {
    matches!(letter, '\u{fffe}' | '\u{ffff}')
}

fn file_name(names: &[&str], extension: &str) -> String {
    let part = |name: &&str| shortened(legal(name, r#"\/:*?"<>|"#), MOST_NAME_BYTES / names.len(), char::len_utf8);
    let stem = names.iter().map(part).collect::<Vec<_>>().join(" - ");
    // A leading full stop would hide the file.
    let stem = stem.trim_matches(['.', ' ']);
    format!("{}.{extension}", if stem.is_empty() { "project" } else { stem })
}

#[cfg(test)]
mod tests {
    use super::file_name;

    #[test]
    fn any_names_make_a_legal_file_name() {
        assert_eq!(file_name(&["../Quay: 3/4", "A\n1"], "dxf"), "_Quay_ 3_4 - A_1.dxf");
        assert_eq!(file_name(&[" "], "xlsx"), "project.xlsx");
        assert!(file_name(&[&*"盛".repeat(500); 3], "dxf").len() <= 255);
    }
}
