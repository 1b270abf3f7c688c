//! The lines of AGS3 and AGS4. AGS4 says what a line is in its first cell; AGS3 marks groups with `**` and headings
//! with `*`, and breaks long lines.

use super::group::{Group, Groups};
use crate::import::text::grid::{Grid, Row};

/// Several times as many as the dictionary gives any group.
const MOST_HEADINGS: usize = 500;

#[derive(Clone, Copy, PartialEq)]
enum Edition {
    Three,
    Four,
}

pub fn is_ags(text: &str) -> bool {
    edition(text).is_some()
}

fn edition(text: &str) -> Option<Edition> {
    let lines: Vec<_> = lines(text).filter(|line| !line.trim().is_empty()).take(21).collect();
    lines.iter().enumerate().find_map(|(index, line)| {
        let is_headed = || lines.get(index + 1).is_some_and(|next| first_cells(next)[0].starts_with('*'));
        [Edition::Four, Edition::Three].into_iter().find(|&edition| {
            group_name(first_cells(line), edition).is_some() && (edition == Edition::Four || is_headed())
        })
    })
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().flat_map(|line| line.split('\r'))
}

fn first_cells(line: &str) -> [&str; 2] {
    let mut cells = line.split(',').map(|cell| cell.trim_matches(['"', ' ', '\t', '\u{feff}']));
    [(); 2].map(|()| cells.next().unwrap_or(""))
}

/// The group that a line starts. In AGS3, `?` marks a name that is not in the dictionary.
fn group_name([first, second]: [&str; 2], edition: Edition) -> Option<&str> {
    let name = match edition {
        Edition::Four => Some(second).filter(|_| first == "GROUP")?,
        Edition::Three => first.strip_prefix("**")?.trim_start_matches('?'),
    };
    name.starts_with(|c: char| c.is_ascii_alphanumeric()).then_some(name)
}

/// The wanted groups of a file. Other lines are blank, so that they count against no limit and lines keep their numbers.
pub struct Excerpt {
    edition: Edition,
    text: String,
}

impl Excerpt {
    pub fn new(text: &str, wanted: &[&str]) -> Self {
        let edition = edition(text).unwrap_or(Edition::Four);
        let (mut kept, mut is_wanted) = (String::new(), false);
        for line in lines(text) {
            if let Some(name) = group_name(first_cells(line), edition) {
                is_wanted = wanted.contains(&name);
            }
            if is_wanted {
                let line = line.trim_start_matches('\u{feff}').trim();
                kept.push_str(line);
                // The grid drops blank cells at the end of a line, but units carry on from where their line broke.
                if edition == Edition::Three && line.ends_with("\",") {
                    kept.push_str(LINE_BREAK);
                }
            }
            kept.push('\n');
        }
        Self { edition, text: kept }
    }

    /// `None` if it is too long.
    pub fn grid(&self) -> Option<Grid> {
        Grid::split(&self.text, b',')
    }

    pub fn groups<'a>(&self, grid: &'a Grid) -> Groups<'a> {
        let (mut groups, mut units_go_on) = (Vec::new(), false);
        for row in grid.rows() {
            if let Some(name) = group_name([row.cell(0), row.cell(1)], self.edition) {
                groups.push(Group::new(name));
                units_go_on = false;
            } else if let Some(group) = groups.last_mut() {
                match self.edition {
                    Edition::Four => add_ags4(group, row),
                    Edition::Three => add_ags3(group, row, &mut units_go_on),
                }
            }
        }
        Groups(groups)
    }
}

/// Stands in the cell after a comma that ends a line.
const LINE_BREAK: &str = "\u{1}";

fn cells(row: Row<'_>) -> impl Iterator<Item = &str> {
    row.cells().filter(|cell| *cell != LINE_BREAK).take(MOST_HEADINGS)
}

fn add_ags4<'a>(group: &mut Group<'a>, row: Row<'a>) {
    match row.cell(0) {
        "HEADING" if group.headings.is_empty() => group.headings = cells(row).collect(),
        "UNIT" => group.units = cells(row).collect(),
        "DATA" => group.push(row, row.width),
        _ => {}
    }
}

fn add_ags3<'a>(group: &mut Group<'a>, row: Row<'a>, units_go_on: &mut bool) {
    let (first, is_broken) = (row.cell(0), row.cell(row.width - 1) == LINE_BREAK);
    if first.starts_with('*') && group.is_empty() {
        let names = cells(row).map(|cell| cell.trim_start_matches(['*', '?']));
        group.headings.extend(names.map(|name| if name == "HOLE_ID" { "LOCA_ID" } else { name }));
        group.headings.truncate(MOST_HEADINGS);
    } else if first == "<UNITS>" || *units_go_on {
        group.units.extend(cells(row));
        *units_go_on = is_broken && group.units.len() < group.headings.len();
    } else if first == "<CONT>" {
        group.continue_last(cells(row));
    } else {
        group.push(row, row.width - usize::from(is_broken));
    }
}
