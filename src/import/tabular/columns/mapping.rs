//! Which column is which input.

use super::clock::first_time_of_day;
use super::units::{is_plausible, unit};
use crate::framework::{Field, Notice, Problem, Problems, unknown_name};
use crate::import::answers::Answers;
use crate::import::tabular::layout::Layout;
use crate::import::tabular::series::Series;
use crate::import::text::grid::is_value;
use crate::import::vocabulary::names::{
    EMPTY_MOULD, FILLED_MOULD, GROUP, MOULD_VOLUME, READINGS, likeness, likeness_among,
};
use crate::import::vocabulary::units::{TIER, factor, header_unit};
use crate::text::t;
use crate::units::Measure;
use crate::units::date::{self, Order};

pub struct Column {
    pub field: &'static Field,
    pub index: usize,
    /// Of the cells that carry none of their own.
    pub unit: Option<String>,
}

pub struct Mapping {
    pub columns: Vec<Column>,
    /// A compaction test given as raw masses: the columns of the mould's volume, its mass empty and its mass filled.
    pub mould: Option<[usize; 3]>,
    /// The column of the time of day, where that is apart from the date.
    pub clock: Option<usize>,
}

/// The columns whose headers name `key` best, and how well.
pub fn named(layout: &Layout, key: &str, field: Option<&Field>) -> (usize, Vec<usize>) {
    best_of(&layout.header.iter().map(|header| likeness(header, key, field)).collect::<Vec<_>>())
}

fn best_of(scores: &[usize]) -> (usize, Vec<usize>) {
    let best = scores.iter().copied().max().unwrap_or(0);
    (best, (0..scores.len()).filter(|&index| best > 0 && scores[index] == best).collect())
}

fn holds_dates(layout: &Layout, index: usize) -> bool {
    layout.column(index).take(50).any(date::is_written)
}

/// The columns that name `field` best, of those that could hold it.
fn claim(layout: &Layout, field: &Field, fields: &[&Field]) -> (usize, Vec<usize>) {
    let is_dated =
        || fields.iter().any(|field| field.key == "date") && (0..layout.width()).any(|at| holds_dates(layout, at));
    let could_hold = |index: usize| match field.key {
        // An elapsed time starts within the hour, and a time of day belongs with its date.
        "time" => first_time_of_day(layout, index).is_none_or(|first| first < 1.0 / 24.0 && !is_dated()),
        // A surcharge may be a pressure.
        "fill" => header_unit(layout.heading(index), Measure::Length)
            .is_none_or(|unit| factor(&unit, Measure::Length).is_some()),
        _ => true,
    };
    let score = |index| {
        Some(likeness_among(layout.heading(index), field, fields)).filter(|score| *score > 0 && could_hold(index))
    };
    best_of(&(0..layout.header.len()).map(|index| score(index).unwrap_or(0)).collect::<Vec<_>>())
}

impl Mapping {
    pub fn new(
        layout: &Layout,
        table: &'static Field,
        answers: &Answers,
        problems: &mut Problems,
        notices: &mut Vec<Notice>,
    ) -> Self {
        let mut mapping = Self { columns: Vec::new(), mould: None, clock: None };
        let answered = |field: &Field| answers.columns.iter().any(|(key, _)| key == field.key);
        for (key, index) in &answers.columns {
            match (table.columns().iter().find(|field| field.key == key), *index) {
                (None, _) if key == GROUP && Series::of(table).is_some() => {}
                (None, _) => problems.push(Problem::new(
                    format!("columns.{key}"),
                    "unknown-key",
                    unknown_name(key, table.columns().iter().map(|field| field.key)),
                )),
                (Some(field), Some(index)) if index < layout.width() && mapping.is_free(index) => {
                    mapping.columns.push(Column { field, index, unit: None });
                }
                (Some(field), Some(_)) => problems.push(which_column(field)),
                (Some(_), None) => {}
            }
        }
        let open: Vec<_> = table.columns().iter().copied().filter(|field| !answered(field)).collect();
        mapping.by_name(layout, &open, problems);
        if table.accumulates {
            mapping.by_turns(layout, &open);
        }
        if problems.is_empty() {
            mapping.by_content(layout, &open, notices);
        }
        mapping.columns.sort_by_key(|column| table.columns().iter().position(|field| field.key == column.field.key));
        mapping.clock = mapping.find_clock(layout);
        for field in table.columns().iter().filter(|field| mapping.needs(field)) {
            let asked = |key: &str| problems.iter().any(|problem| problem.path.strip_prefix("columns.") == Some(key));
            if !asked(field.key) && !field.alternatives.iter().any(|key| asked(key)) {
                problems.push(which_column(field));
            }
        }
        let has_reading = READINGS.into_iter().chain(["fill"]).any(|key| mapping.has(key));
        if table.is_site_record && !has_reading && problems.is_empty() {
            problems
                .extend(table.columns().iter().find(|field| field.key == READINGS[0]).map(|field| which_column(field)));
        }
        for column in &mut mapping.columns {
            match unit(layout, column.field, column.index, answers, notices) {
                Ok(unit) => column.unit = unit,
                Err(problem) => problems.push(problem),
            }
        }
        if mapping.columns.is_empty() && problems.is_empty() {
            problems.extend(
                table.columns().iter().find(|field| field.as_number().is_some()).map(|field| which_column(field)),
            );
        }
        mapping
    }

    pub fn is_free(&self, index: usize) -> bool {
        !self.columns.iter().any(|column| column.index == index) && self.clock != Some(index)
    }

    pub fn has(&self, key: &str) -> bool {
        self.columns.iter().any(|column| column.field.key == key)
    }

    /// The times of day nearest after the dates, or else before them.
    fn find_clock(&self, layout: &Layout) -> Option<usize> {
        let dates = self.columns.iter().find(|column| column.field.key == "date")?.index;
        let has_time = |cell: &str| {
            let orders = [Order::DayFirst, Order::MonthFirst, Order::YearFirst].into_iter();
            orders.filter_map(|order| date::parse(cell, Some(order)).ok()).any(|day| day.fract() != 0.0)
        };
        let has_times = layout.column(dates).take(50).any(|cell| cell.contains(':') && has_time(cell));
        let mut nearest = (dates + 1..layout.width()).chain((0..dates).rev()).filter(|_| !has_times);
        nearest.find(|&index| self.is_free(index) && first_time_of_day(layout, index).is_some())
    }

    /// Whether the field, or another way of giving it, has a column.
    fn covers(&self, field: &Field) -> bool {
        let is_it = |key: &str| key == field.key || field.alternatives.contains(&key);
        self.columns.iter().any(|column| is_it(column.field.key)) || (self.mould.is_some() && is_it("wetDensity"))
    }

    fn needs(&self, field: &Field) -> bool {
        !field.optional && !self.covers(field)
    }

    /// The best matches have the first claim on their columns.
    fn by_name(&mut self, layout: &Layout, fields: &[&'static Field], problems: &mut Problems) {
        let mut claims: Vec<_> = fields.iter().map(|field| (claim(layout, field, fields), *field)).collect();
        // Of two ways to give a thing, the one declared first is taken whatever their headers' likeness.
        let is_second = |at: usize, claims: &[((usize, Vec<usize>), &Field)]| {
            claims[..at].iter().any(|(found, first)| {
                found.0 > 0 && first.alternatives.contains(&claims[at].1.key) && found.1 != claims[at].0.1
            })
        };
        let seconds: Vec<_> = (0..claims.len()).map(|at| is_second(at, &claims)).collect();
        claims.iter_mut().zip(seconds).filter(|(_, second)| *second).for_each(|(claim, _)| claim.0.0 = 0);
        while let Some(best) = (0..claims.len()).rev().filter(|&at| claims[at].0.0 > 0).max_by_key(|&at| claims[at].0.0)
        {
            let ((_, mut indices), mut field) = claims.remove(best);
            indices.retain(|&index| {
                self.is_free(index) && (field.as_number().is_none() || layout.column(index).take(1000).any(is_value))
            });
            if let Some(date) = fields
                .iter()
                .find(|other| other.key == "date")
                .filter(|_| field.key == "time" && indices.iter().all(|&index| holds_dates(layout, index)))
            {
                field = date;
            }
            match indices[..] {
                _ if self.covers(field) => {}
                [] => {}
                [index] => self.columns.push(Column { field, index, unit: None }),
                [index, ..] if field.as_number().is_none() && !layout.heading(index).contains(TIER) => {
                    self.columns.push(Column { field, index, unit: None });
                }
                _ => problems.push(which_column(field)),
            }
        }
        if fields.iter().any(|field| field.key == "wetDensity" && !self.covers(field)) {
            let [volume, empty, filled] =
                [MOULD_VOLUME, EMPTY_MOULD, FILLED_MOULD].map(|key| named(layout, key, None).1.first().copied());
            self.mould = volume.zip(empty).zip(filled).map(|((volume, empty), filled)| [volume, empty, filled]);
        }
    }

    /// A record may give a thing in one way in some rows and in another way in the rest, as levels and as settlements.
    fn by_turns(&mut self, layout: &Layout, fields: &[&'static Field]) {
        for &field in fields {
            let Some(first) = self.columns.iter().find(|column| column.field.rivals(field)) else { continue };
            let takes_turns = |&index: &usize| {
                let mut given = layout.data.iter().filter(|row| is_value(row.cell(index))).peekable();
                self.is_free(index) && given.peek().is_some() && given.all(|row| !is_value(row.cell(first.index)))
            };
            let index = claim(layout, field, fields).1.into_iter().find(takes_turns).filter(|_| !self.has(field.key));
            self.columns.extend(index.map(|index| Column { field, index, unit: None }));
        }
    }

    /// Without names: dates are dates, and the rest are matched only if their sizes allow just one reading.
    fn by_content(&mut self, layout: &Layout, fields: &[&'static Field], notices: &mut Vec<Notice>) {
        let before = self.columns.len();
        let has_values = |index: &usize| {
            layout.column(*index).take(50).filter(|cell| is_value(cell)).count() * 2 > layout.data.len().min(50)
        };
        let (dates, mut free): (Vec<_>, Vec<_>) = (0..layout.width())
            .filter(|index| self.is_free(*index))
            .filter(|index| has_values(index) && first_time_of_day(layout, *index).is_none())
            .partition(|&index| holds_dates(layout, index));
        if let (Some(field), &[index]) =
            (fields.iter().find(|field| field.key == "date" && !self.covers(field)), &dates[..])
        {
            self.columns.push(Column { field, index, unit: None });
        }
        let mut needed: Vec<_> =
            fields.iter().copied().filter(|field| self.needs(field) && field.key != "date").collect();
        needed.dedup_by(|later, earlier| later.alternatives.contains(&earlier.key));
        if free.len() > needed.len() {
            free.retain(|&index| !layout.column(index).zip(1..).all(|(cell, count)| cell.parse() == Ok(count)));
        }
        // A header that names something else is not overruled.
        let unnamed = layout.header.is_empty() || (layout.width() == 1);
        match (&needed[..], &free[..]) {
            (&[field], &[index]) if unnamed => self.columns.push(Column { field, index, unit: None }),
            (&[first, second], &[a, b]) if unnamed => {
                let fits = |[a, b]: [usize; 2]| is_plausible(layout, first, a) && is_plausible(layout, second, b);
                if let &[[a, b]] = &[[a, b], [b, a]].into_iter().filter(|order| fits(*order)).collect::<Vec<_>>()[..] {
                    self.columns.extend([(first, a), (second, b)].map(|(field, index)| Column {
                        field,
                        index,
                        unit: None,
                    }));
                }
            }
            _ => {}
        }
        for column in &self.columns[before..] {
            let message = t!(
                "Column {column} is taken as “{label}” from its contents.",
                "{column}列目を内容から「{label}」と判断しました。",
            );
            notices.push(Notice::caution(
                "column-assumed",
                message.with("column", column.index + 1).with("label", column.field.label),
            ));
        }
    }
}

fn which_column(field: &Field) -> Problem {
    let message = t!("Which column holds “{label}”?", "「{label}」はどの列ですか。");
    Problem::new(format!("columns.{}", field.key), "which-column", message.with("label", field.label))
}
