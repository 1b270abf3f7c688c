//! Several holes in one table, told apart by a column that names them or by depths that start again.

use super::number;
use crate::framework::{Notice, Problem};
use crate::import::answers::Answers;
use crate::import::dataset::Cells;
use crate::import::problems::{listing, refuse};
use crate::import::tabular::columns::mapping::Mapping;
use crate::import::tabular::groups::Rows;
use crate::import::tabular::layout::Layout;
use crate::import::text::grid::{Row, is_value};
use crate::import::vocabulary::auxiliary::{FROM, HOLE, TO};
use crate::mechanics::numeric::sort_by;
use crate::text::t;
use crate::units::normalise;

const MOST_HOLES: usize = 2000;

/// Each hole's rows, from the top down.
pub fn split<'a>(
    layout: &Layout,
    mapping: &Mapping,
    answers: &Answers,
    rows: Rows<'a>,
    notices: &mut Vec<Notice>,
) -> Result<Vec<(String, Rows<'a>)>, Problem> {
    let is_answered = answers.columns.iter().any(|(key, _)| key == HOLE.key);
    let mut holes =
        if mapping.has(HOLE.key) || is_answered { by_name(rows)? } else { by_depth(layout, mapping, rows, notices)? };
    for (_, rows) in holes.iter_mut().filter(|(_, rows)| rows.iter().all(|(_, cells)| depth(cells).is_some())) {
        sort_by(rows, |(_, cells)| depth(cells).unwrap_or(0.0));
    }
    Ok(holes)
}

fn depth(cells: &Cells) -> Option<f64> {
    ["depth", FROM.key, TO.key].into_iter().find_map(|key| number(cells, key))
}

fn by_name(rows: Rows) -> Result<Vec<(String, Rows)>, Problem> {
    let (mut holes, mut spellings) = (Vec::<(String, Rows)>::new(), Vec::new());
    for (row, mut cells) in rows {
        let named = cells.iter().position(|(key, _)| key == HOLE.key).map(|at| cells.remove(at).1);
        let name = named.as_ref().and_then(|name| name.as_text()).unwrap_or_default();
        // A hole that is typed in two ways must not lose some of its tests to a twin.
        let spelling = normalise(name).to_ascii_lowercase().replace(' ', "");
        let at = spellings.iter().rposition(|known| *known == spelling).unwrap_or_else(|| {
            spellings.push(spelling);
            holes.push((name.to_owned(), Vec::new()));
            holes.len() - 1
        });
        holes[at].1.push((row, cells));
        if holes.len() > MOST_HOLES {
            let message = t!(
                "The file has more than {most} holes. Split it.",
                "ボーリングが {most} 本を超えています。ファイルを分割してください。"
            );
            return Err(refuse("too-many-rows", message.with("most", MOST_HOLES)));
        }
    }
    Ok(holes)
}

fn by_depth<'a>(
    layout: &Layout,
    mapping: &Mapping,
    rows: Rows<'a>,
    notices: &mut Vec<Notice>,
) -> Result<Vec<(String, Rows<'a>)>, Problem> {
    let goes_down =
        |above: &Cells, below: &Cells| depth(above).zip(depth(below)).is_none_or(|(above, below)| above <= below);
    let runs: Vec<_> = rows.chunk_by(|above, below| goes_down(&above.1, &below.1)).collect();
    // A table may also be listed from the bottom up.
    if runs.len() == 1 || runs.len() == rows.len() {
        return Ok(vec![(String::new(), rows)]);
    }
    // A row that is merely out of place must not be cut off from its hole, with all those below it.
    let starts_again = |pair: &[&[(Row, Cells)]]| {
        pair[0].len() > 1 && pair[1].len() > 1 && depth(&pair[1][0].1) < depth(&pair[0][1].1)
    };
    if runs.len() > MOST_HOLES || !runs.windows(2).all(starts_again) {
        let message = t!(
            "The depths are out of order. Which column names the boreholes, if there are several?",
            "深度が順に並んでいません。複数のボーリングがある場合は、区別する列を選んでください。",
        );
        return Err(Problem::new(format!("columns.{}", HOLE.key), "which-column", message));
    }
    let message = t!(
        "The depths start again, so a new borehole is taken to begin at lines {lines}.",
        "深度が最初に戻るため、{lines} 行目から別のボーリングとしました。",
    );
    let starts: Vec<_> = runs[1..].iter().map(|run| run[0].0.line).collect();
    notices.push(Notice::caution("readings-restart", listing(message, &starts)));
    let names_them = |&column: &usize| {
        let is_named = |run: &&[(Row, Cells)]| {
            let name = run[0].0.cell(column);
            !name.is_empty() && !is_value(name) && run.iter().all(|(row, _)| ["", name].contains(&row.cell(column)))
        };
        mapping.is_free(column) && runs.iter().all(is_named)
    };
    let column = (0..layout.width()).find(names_them);
    Ok(runs.iter().map(|run| (column.map_or("", |column| run[0].0.cell(column)).to_owned(), run.to_vec())).collect())
}
