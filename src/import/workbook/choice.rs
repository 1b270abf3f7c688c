//! Which of a workbook's sheets are read, and what is said of the others.

use super::sheet::Sheet;
use super::{Fault, open};
use crate::framework::{Notice, Problem, Problems, unknown_name};
use crate::import::answers::Answers;
use crate::import::dataset::Dataset;
use crate::import::problems::{MOST_ROWS, no_data, too_many_rows};
use crate::import::remarks::{Contents, Listed, Remarks};
use crate::import::text::grid::Grid;
use crate::text::t;

type Outcome = Result<Vec<Dataset>, Problems>;
type ReadGrid<'a> = &'a dyn Fn(&Grid, &Answers, &mut Remarks) -> Outcome;

/// Reads the sheet that `answers` names, or else every sheet. If they are to be `joined`, no hidden one slips in.
pub fn read(bytes: &[u8], answers: &Answers, joined: bool, remarks: &mut Remarks, read_grid: ReadGrid) -> Outcome {
    let sheets = open(bytes).map_err(Fault::problem)?;
    let listed = |sheet: &Sheet| Listed { name: sheet.name.clone(), hidden: sheet.hidden, datasets: 0 };
    remarks.workbook = Some(Contents { sheets: sheets.iter().map(listed).collect(), sheet: None });
    let read_all = |answers| sheets.iter().map(|sheet| Reading::new(sheet, answers, read_grid)).collect::<Vec<_>>();

    if let Some(name) = &answers.sheet {
        let sheet = sheets.iter().find(|sheet| sheet.name == *name).ok_or_else(|| {
            Problem::new("sheet", "unknown-choice", unknown_name(name, sheets.iter().map(|sheet| &*sheet.name)))
        })?;
        return gather(Reading::new(sheet, answers, read_grid), Vec::new(), remarks);
    }
    if answers.columns.is_empty() && answers.column_units.is_empty() {
        let mut readings = read_all(answers);
        return gather(take_default(&mut readings, joined)?, others(readings, joined), remarks);
    }
    // Columns and units that were chosen for one sheet could misread another.
    let unanswered = Answers { columns: Vec::new(), column_units: Vec::new(), ..answers.clone() };
    let mut readings = read_all(&unanswered);
    let asked = take_default(&mut readings, joined)?;
    for twin in readings.iter_mut().filter(|other| joined && other.header() == asked.header()) {
        *twin = Reading::new(twin.sheet, answers, read_grid);
    }
    gather(Reading::new(asked.sheet, answers, read_grid), others(readings, joined), remarks)
}

fn others(mut readings: Vec<Reading>, joined: bool) -> Vec<Reading> {
    for reading in readings.iter_mut().filter(|reading| joined && reading.sheet.hidden && reading.outcome.is_ok()) {
        reading.outcome = Err(Problem::new("sheet", "which-sheet", t!("It is hidden.", "非表示のシートです。")).into());
    }
    readings
}

struct Reading<'a> {
    sheet: &'a Sheet,
    outcome: Outcome,
    remarks: Remarks,
}

impl<'a> Reading<'a> {
    fn new(sheet: &'a Sheet, answers: &Answers, read_grid: ReadGrid) -> Self {
        let mut remarks = Remarks { notices: sheet.notices(), ..Remarks::default() };
        let decimal_comma = answers.decimal_comma.or(sheet.settles_point().then_some(false));
        let outcome = match sheet.grid() {
            Some(grid) => read_grid(&grid, &Answers { decimal_comma, ..answers.clone() }, &mut remarks),
            None => Err(too_many_rows(MOST_ROWS).into()),
        };
        Self { sheet, outcome, remarks }
    }

    fn header(&self) -> Option<&[String]> {
        self.remarks.preview.as_ref().map(|preview| &*preview.header)
    }

    fn lacks_only_units(&self) -> bool {
        self.outcome.as_ref().is_err_and(|problems| problems.iter().all(|problem| problem.code == "which-unit"))
    }

    fn has_numbers(&self) -> bool {
        let is_no_data = |problems: &Problems| problems.iter().all(|problem| problem.code == no_data().code);
        self.remarks.preview.is_some() || !self.outcome.as_ref().is_err_and(is_no_data)
    }

    /// Least for the sheet that is nearest to being read.
    fn distance(&self) -> (bool, bool, usize) {
        let problems = self.outcome.as_ref().err().map_or(&[][..], Vec::as_slice);
        let unknown_columns = problems.iter().filter(|problem| problem.path.starts_with("columns.")).count();
        (!self.has_numbers(), self.outcome.is_err(), unknown_columns)
    }
}

/// The visible sheet that is most likely meant. Of sheets to be `joined`, it is one that waits only for a unit.
fn take_default<'a>(readings: &mut Vec<Reading<'a>>, joined: bool) -> Result<Reading<'a>, Problem> {
    let visible = readings.iter().enumerate().filter(|(_, reading)| !reading.sheet.hidden);
    let best = visible
        .min_by_key(|(_, reading)| (!(joined && reading.lacks_only_units()), reading.distance()))
        .map(|(index, _)| index);
    match (best, readings.iter().find(|reading| reading.has_numbers())) {
        (_, Some(Reading { sheet, .. })) if sheet.hidden => {
            let message = t!(
                "Only hidden sheets, such as “{sheet}”, hold numbers. Choose one to read it.",
                "数値があるのは「{sheet}」などの非表示のシートだけです。読み込むシートを選んでください。",
            );
            Err(Problem::new("sheet", "which-sheet", message.with("sheet", &*sheet.name)))
        }
        (Some(index), _) => Ok(readings.remove(index)),
        (None, _) => Err(no_data()),
    }
}

/// The datasets of `first` and then of the `others`. If `first` has a question, that comes before them all.
fn gather(first: Reading, others: Vec<Reading>, remarks: &mut Remarks) -> Outcome {
    remarks.workbook.iter_mut().for_each(|contents| contents.sheet = Some(first.sheet.name.clone()));
    remarks.preview = first.remarks.preview;
    remarks.notices = first.remarks.notices;
    let mut read = vec![(first.sheet, first.outcome?)];
    let mut without_numbers = Vec::new();
    for other in others {
        let name = &*other.sheet.name;
        if !other.has_numbers() {
            without_numbers.push(name);
        }
        match other.outcome {
            Ok(datasets) => {
                remarks.notices.extend(other.remarks.notices.into_iter().map(|notice| on_sheet(name, notice)));
                if other.sheet.hidden {
                    let message =
                        t!("Sheet “{sheet}” is hidden in the workbook.", "シート「{sheet}」は非表示のシートです。");
                    remarks.notices.push(Notice::note("hidden-sheet", message.with("sheet", name)));
                }
                read.push((other.sheet, datasets));
            }
            Err(_) if without_numbers.last() == Some(&name) => {}
            Err(problems) => remarks.notices.extend(problems.into_iter().next().map(|why| left_out(name, why))),
        }
    }
    if !without_numbers.is_empty() {
        let message =
            t!("Sheets without readings were left out: {sheets}.", "測定値のないシートは除きました：{sheets}。");
        remarks.notices.push(Notice::note("sheets-without-data", message.with("sheets", &*without_numbers.join(", "))));
    }
    for listed in remarks.workbook.iter_mut().flat_map(|contents| &mut contents.sheets) {
        listed.datasets = read.iter().find(|(sheet, _)| sheet.name == listed.name).map_or(0, |(_, found)| found.len());
    }
    Ok(named(read))
}

/// A dataset is named after its sheet, unless it has a name of its own and no other sheet was read.
fn named(read: Vec<(&Sheet, Vec<Dataset>)>) -> Vec<Dataset> {
    let several = read.len() > 1;
    let mut all = Vec::new();
    for (sheet, datasets) in read {
        for mut dataset in datasets {
            if dataset.name.is_empty() {
                dataset.name.clone_from(&sheet.name);
            } else if several {
                dataset.name = format!("{}: {}", sheet.name, dataset.name);
            }
            all.push(dataset);
        }
    }
    all
}

fn on_sheet(name: &str, notice: Notice) -> Notice {
    let message = t!("Sheet “{sheet}”: {remark}", "シート「{sheet}」：{remark}");
    Notice { message: message.with("sheet", name).with("remark", notice.message), ..notice }
}

fn left_out(name: &str, why: Problem) -> Notice {
    let message = t!(
        "Sheet “{sheet}” was left out. Choose that sheet to resolve this: {why}",
        "シート「{sheet}」は読み込んでいません。シートを選んで次の点を確認してください：{why}",
    );
    Notice::caution("sheet-left-out", message.with("sheet", name).with("why", why.message))
}
