//! Which column is which input.

use super::claims::{best_of, claim, holds_dates, holds_values, includes_seating};
use super::clock::first_time_of_day;
use super::units::{is_plausible, unit};
use super::water;
use crate::framework::{Field, Notice, Problem, Problems, unknown_name};
use crate::import::answers::Answers;
use crate::import::tabular::layout::Layout;
use crate::import::tabular::rows::Blanks;
use crate::import::tabular::series::Series;
use crate::import::text::grid::is_value;
use crate::import::vocabulary::auxiliary::{DEPTH_TO_WATER, FROM, PENETRATION, TO, WATER_LEVEL, columns_of};
use crate::import::vocabulary::names::{
    BLOWS, EMPTY_MOULD, FILLED_MOULD, GROUP, MOULD_VOLUME, READINGS, is_name_of, likeness,
};
use crate::import::vocabulary::units::TIER;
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
    best_of(layout.header.iter().map(|header| likeness(header, key, field)))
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
        let fields = columns_of(table);
        for (key, index) in &answers.columns {
            match (fields.iter().find(|field| field.key == key), *index) {
                (None, _) if key == GROUP && Series::of(table).is_some() => {}
                (None, _) => problems.push(Problem::new(
                    format!("columns.{key}"),
                    "unknown-key",
                    unknown_name(key, fields.iter().map(|field| field.key)),
                )),
                (Some(field), Some(index)) if index < layout.width() && mapping.is_free(index) => {
                    mapping.columns.push(Column { field, index, unit: None });
                }
                (Some(field), Some(_)) => problems.push(which_column(field)),
                (Some(_), None) => {}
            }
        }
        let open: Vec<_> = fields.iter().copied().filter(|field| !answered(field)).collect();
        mapping.by_name(layout, &open, problems);
        mapping.drop_surplus(layout, answered);
        if table.accumulates {
            mapping.by_turns(layout, &open);
        }
        if problems.is_empty() {
            mapping.by_content(layout, &open, notices);
        }
        mapping.columns.sort_by_key(|column| fields.iter().position(|field| field.key == column.field.key));
        mapping.clock = mapping.find_clock(layout);
        // What the user says is not in the file can be typed in afterwards.
        let is_left_blank =
            |field: &Field| answered(field) && Blanks::of(table) == Blanks::Kept && !mapping.columns.is_empty();
        for field in table.columns().iter().filter(|field| mapping.needs(field) && !is_left_blank(field)) {
            let asked = |key: &str| problems.iter().any(|problem| problem.path.strip_prefix("columns.") == Some(key));
            if !asked(field.key) && !field.alternatives.iter().any(|key| asked(key)) {
                problems.push(which_column(field));
            }
        }
        if table.is_site_record && problems.is_empty() {
            problems.extend(mapping.unfound_reading(layout, table, answered(&WATER_LEVEL)));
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

    /// Gives up the columns that others make needless, unless the user chose them.
    fn drop_surplus(&mut self, layout: &Layout, is_chosen: impl Fn(&Field) -> bool) {
        let is_picked = |key| self.columns.iter().any(|column| column.field.key == key && is_chosen(column.field));
        let has_range = self.has(FROM.key) && self.has(TO.key);
        let is_n_value = || self.index("blowCount").is_some_and(|at| !is_name_of(layout.heading(at), BLOWS, None));
        let is_surplus = |column: &&Column| match column.field.key {
            "thickness" | "depth" => has_range || is_picked(FROM.key) || is_picked(TO.key),
            "depthFrom" | "depthTo" => ["thickness", "depth"]
                .into_iter()
                .any(|key| is_picked(key) || self.has(key) && !has_range && !is_picked(FROM.key) && !is_picked(TO.key)),
            key if key == PENETRATION.key => is_n_value() && includes_seating(layout),
            "waterLevel" | "depthToWater" => {
                self.is_beside_readings(layout, column.index)
                    || column.field.key == DEPTH_TO_WATER.key && self.has(WATER_LEVEL.key)
                    || is_picked(DEPTH_TO_WATER.key)
            }
            _ => false,
        };
        let open = self.columns.iter().filter(|column| !is_chosen(column.field));
        let surplus: Vec<_> = open.filter(is_surplus).map(|column| column.index).collect();
        self.columns.retain(|column| !surplus.contains(&column.index));
    }

    /// Whether a column has values only in rows with a reading, as the water table has on a plate's sheet.
    fn is_beside_readings(&self, layout: &Layout, index: usize) -> bool {
        let readings: Vec<_> = READINGS.into_iter().filter_map(|key| self.index(key)).collect();
        let given = layout.data.iter().filter(|row| is_value(row.cell(index)));
        let (beside, alone): (Vec<&_>, Vec<_>) =
            given.partition(|row| readings.iter().any(|&at| is_value(row.cell(at))));
        alone.is_empty() && !beside.is_empty()
    }

    /// A question about a site's record, if a water level is left over or nothing is read at all.
    fn unfound_reading(&self, layout: &Layout, table: &Field, is_water_settled: bool) -> Option<Problem> {
        let free = || (0..layout.header.len()).filter(|&index| self.is_free(index));
        let has_water = self.has(WATER_LEVEL.key) || self.has(DEPTH_TO_WATER.key);
        let is_left_over =
            |&index: &usize| water::holds_level(layout, index) && !self.is_beside_readings(layout, index);
        if let Some(index) = free().filter(|_| !has_water && !is_water_settled).find(is_left_over) {
            return Some(water::which_way(layout, index));
        }
        let has_pressures = free().any(|index| water::has_unit_of(layout.heading(index), Measure::Pressure));
        let has_reading = READINGS.into_iter().any(|key| self.has(key)) || has_water;
        let likeliest = if has_pressures { "porePressure" } else { "settlement" };
        let field = table.columns().iter().find(|field| field.key == likeliest)?;
        (!has_reading && !self.has("fill")).then(|| which_column(field))
    }

    pub fn index(&self, key: &str) -> Option<usize> {
        self.columns.iter().find(|column| column.field.key == key).map(|column| column.index)
    }

    pub fn is_free(&self, index: usize) -> bool {
        !self.columns.iter().any(|column| column.index == index) && self.clock != Some(index)
    }

    pub fn has(&self, key: &str) -> bool {
        self.index(key).is_some()
    }

    /// The times of day nearest after the dates, or else before them.
    fn find_clock(&self, layout: &Layout) -> Option<usize> {
        let dates = self.index("date")?;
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
        let is_by_depths = ["thickness", "depth"].contains(&field.key) && (self.has(FROM.key) || self.has(TO.key));
        let is_needed =
            !field.optional || field.key == "waterContent" && field.needed_with.iter().any(|key| self.has(key));
        is_needed && !self.covers(field) && !is_by_depths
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
            indices.retain(|&index| self.is_free(index) && holds_values(layout, index, field));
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
