//! Several tests or plates, one under another, told apart by a column that names them or by their readings.

use std::collections::{BTreeMap, BTreeSet};

use super::columns::mapping::{Mapping, named};
use super::layout::Layout;
use super::series::{Evidence, FEWEST_ROWS, Point, Series};
use crate::framework::{Field, Notice, Problem};
use crate::import::answers::Answers;
use crate::import::dataset::Cells;
use crate::import::problems::listing;
use crate::import::remarks::Preview;
use crate::import::text::export::restored;
use crate::import::text::grid::{Row, is_value};
use crate::import::vocabulary::auxiliary::HOLE;
use crate::import::vocabulary::names::{GROUP, INSTRUMENT, ORDER, is_blank, is_summary, tidied};
use crate::mechanics::numeric::extent;
use crate::text::t;
use crate::units::normalise;

const MOST_GROUPS: usize = 500;

pub type Rows<'a> = Vec<(Row<'a>, Cells)>;

struct Group {
    name: String,
    /// Places among the rows that were read.
    members: Vec<usize>,
}

pub fn split<'a>(
    layout: &Layout,
    mapping: &Mapping,
    table: &Field,
    answers: &Answers,
    rows: Rows<'a>,
    preview: &mut Preview,
    notices: &mut Vec<Notice>,
) -> Result<Vec<(String, Rows<'a>)>, Problem> {
    let answer = answers.columns.iter().find(|(key, _)| key == GROUP).map(|(_, index)| *index);
    let Some(series) = Series::of(table).filter(|_| answer != Some(None) && !mapping.has(INSTRUMENT)) else {
        return Ok(vec![(String::new(), rows)]);
    };
    let points = rows.iter().map(|(_, cells)| series.point(cells)).collect();
    let sheet = Readings { layout, series, rows: &rows, points };
    let mut groups = vec![Group { name: String::new(), members: (0..rows.len()).collect() }];
    let free = || (0..layout.width()).filter(|&index| mapping.is_free(index));
    if let Some(Some(column)) = answer {
        groups = sheet.divide(&groups, column, MOST_GROUPS).filter(|_| column < layout.width()).ok_or_else(which)?;
        preview.mark(column, GROUP);
    } else {
        // A name for every row or two is a label, not a test, though a new plate may have just two readings.
        let fewest = if series == Series::Settlement { 2 } else { FEWEST_ROWS };
        let most = (rows.len() / fewest).clamp(1, MOST_GROUPS);
        let naming = named(layout, GROUP, None).1;
        for column in free().filter(|column| naming.contains(column)) {
            if let Some(divided) = sheet.divide(&groups, column, most) {
                groups = divided;
                preview.mark(column, GROUP);
            }
        }
        // Words first: of a name and a depth that divide the rows alike, the name is the better label.
        let mut others: Vec<_> = free().filter(|column| !naming.contains(column)).collect();
        others.sort_by_cached_key(|&column| !sheet.is_text(column));
        let mut doubts = Vec::new();
        for column in others {
            match sheet.evidence(&groups, column, most) {
                Evidence::Tests => {
                    groups = sheet.divide(&groups, column, most).unwrap_or(groups);
                    preview.mark(column, GROUP);
                    let message = t!(
                        "“{name}” is taken to tell the tests or plates apart.",
                        "「{name}」で試験・測点を区別しました。",
                    );
                    notices.push(Notice::caution("group-assumed", message.with("name", &*layout.title(column))));
                }
                Evidence::Doubtful => doubts.push(column),
                Evidence::OneTest => {}
            }
        }
        if doubts.into_iter().any(|column| sheet.evidence(&groups, column, most) == Evidence::Doubtful) {
            return Err(which());
        }
    }
    let groups = sheet.cut_at_restarts(groups, notices);
    if answer.is_none() && groups.iter().any(|group| series.is_interleaved(&sheet.points_of(group))) {
        return Err(which());
    }
    let mut rows: Vec<_> = rows.into_iter().map(Some).collect();
    let taken = |group: Group| (group.name, group.members.iter().filter_map(|&at| rows[at].take()).collect());
    Ok(groups.into_iter().map(taken).collect())
}

/// Whether `steps` count the rows off: whole, each once, and with few gaps. Others say nothing of their order.
pub fn is_numbering(steps: &[f64]) -> bool {
    let (first, last) = extent(steps.iter().copied());
    let whole = steps.iter().filter(|step| step.fract() == 0.0).map(|step| *step as i64);
    whole.collect::<BTreeSet<_>>().len() == steps.len() && last - first < 2.0 * steps.len() as f64
}

/// Gives the rows that have no instrument, or no hole, the one above them in the file.
pub fn carry_names_down(layout: &Layout, mapping: &Mapping, rows: &mut Rows) {
    let Some((naming, column)) = [INSTRUMENT, HOLE.key].into_iter().find_map(|key| Some((key, mapping.index(key)?)))
    else {
        return;
    };
    for (name, (_, cells)) in names(layout, rows, column).into_iter().zip(rows) {
        cells.retain(|(key, _)| key != naming);
        cells.extend((!name.is_empty()).then(|| (naming.to_owned(), restored(&tidied(name)).into())));
    }
}

/// Each row's name. A test may be named on its first row alone, even if that row was left out.
fn names<'a>(layout: &Layout<'a>, rows: &[(Row, Cells)], column: usize) -> Vec<&'a str> {
    let (mut lines, mut name) = (layout.data.iter().peekable(), "");
    let name_of = |(row, _): &(Row, Cells)| {
        while let Some(line) = lines.next_if(|line| line.line <= row.line) {
            let cell = line.cell(column);
            let is_note = || is_summary(cell) || layout.heading(column).starts_with(cell);
            if !is_blank(cell) && (line.line == row.line || !is_note()) {
                name = cell;
            }
        }
        name
    };
    rows.iter().map(name_of).collect()
}

fn which() -> Problem {
    let message = t!(
        "The table may hold several tests or plates. Which column names them, if any?",
        "複数の試験・測点が含まれている可能性があります。区別する列があれば選んでください。",
    );
    Problem::new(format!("columns.{GROUP}"), "which-column", message)
}

struct Readings<'a> {
    layout: &'a Layout<'a>,
    series: Series,
    rows: &'a [(Row<'a>, Cells)],
    points: Vec<Point>,
}

impl Readings<'_> {
    fn points_of(&self, group: &Group) -> Vec<Point> {
        group.members.iter().map(|&at| self.points[at]).collect()
    }

    fn is_text(&self, column: usize) -> bool {
        self.layout.column(column).take(50).any(|cell| !cell.is_empty() && !is_value(cell))
    }

    /// Each group divided by the names in `column`. `None` if that makes more than `most`.
    fn divide(&self, groups: &[Group], column: usize, most: usize) -> Option<Vec<Group>> {
        let (names, mut parts) = (names(self.layout, self.rows, column), Vec::new());
        for group in groups {
            let (mut by_spelling, mut by_name) = (BTreeMap::new(), BTreeMap::new());
            for &at in &group.members {
                let part = *by_spelling.entry(names[at]).or_insert_with(|| {
                    *by_name.entry(tidied(&normalise(names[at]))).or_insert_with(|| {
                        let name = tidied(&format!("{} {}", group.name, names[at]));
                        parts.push(Group { name, members: Vec::new() });
                        parts.len() - 1
                    })
                });
                parts[part].members.push(at);
                if parts.len() > most {
                    return None;
                }
            }
        }
        Some(parts)
    }

    fn evidence(&self, groups: &[Group], column: usize, most: usize) -> Evidence {
        let Some(parts) = self.divide(groups, column, most).filter(|parts| parts.len() > groups.len()) else {
            return Evidence::OneTest;
        };
        // A column that starts blank holds remarks.
        if names(self.layout, self.rows, column)[0].is_empty() {
            return Evidence::OneTest;
        }
        let judge = |group: &Group| {
            let own = parts.iter().filter(|part| group.members.binary_search(&part.members[0]).is_ok());
            let own: Vec<_> = own.map(|part| self.points_of(part)).collect();
            (own.len() > 1).then(|| self.series.judge(&self.points_of(group), &own, self.is_text(column)))
        };
        let agreed = |one, other| if one == other { one } else { Evidence::Doubtful };
        groups.iter().filter_map(judge).reduce(agreed).unwrap_or(Evidence::OneTest)
    }

    /// Steps that are numbered, each once but out of order, are one test that has been sorted some other way.
    fn is_shuffled(&self, group: &Group) -> bool {
        let steps = |&column: &usize| {
            group.members.iter().map(|&at| self.rows[at].0.cell(column).parse().ok()).collect::<Option<Vec<f64>>>()
        };
        named(self.layout, ORDER, None)
            .1
            .first()
            .and_then(steps)
            .is_some_and(|steps| !steps.is_sorted() && is_numbering(&steps))
    }

    fn cut_at_restarts(&self, groups: Vec<Group>, notices: &mut Vec<Notice>) -> Vec<Group> {
        let (mut tests, mut lines) = (Vec::new(), Vec::new());
        for group in groups {
            let mut starts = self.series.restarts(&self.points_of(&group));
            if !starts.is_empty() && self.is_shuffled(&group) {
                starts.clear();
            }
            lines.extend(starts.iter().map(|&at| self.rows[group.members[at]].0.line));
            let bounds = [&[0], &starts[..], &[group.members.len()]].concat();
            let test =
                |span: &[usize]| Group { name: group.name.clone(), members: group.members[span[0]..span[1]].to_vec() };
            tests.extend(bounds.windows(2).map(test));
        }
        let message = t!(
            "The readings start again, so a new test or plate is taken to begin at: {kind} {lines}.",
            "測定値が最初に戻るため、{lines} {kind}目から別の試験・測点としました。",
        );
        let kind = if self.layout.sideways { t!("column", "列") } else { t!("line", "行") };
        notices.extend(
            (!lines.is_empty())
                .then(|| Notice::caution("readings-restart", listing(message, &lines).with("kind", kind))),
        );
        tests
    }
}
