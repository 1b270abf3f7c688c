//! Settlement plates side by side, one a column.

use super::mapping::named;
use super::water::has_unit_of;
use crate::framework::{Field, Notice};
use crate::import::answers::Answers;
use crate::import::problems::MOST_ROWS;
use crate::import::tabular::layout::Layout;
use crate::import::text::grid::is_value;
use crate::import::vocabulary::names::{is_plate_name, likeness};
use crate::import::vocabulary::units::{TIER, factor, header_unit};
use crate::import::vocabulary::water::{is_about_water, mentions};
use crate::text::t;
use crate::units::{Measure, normalise};

const SETTLEMENT: &str = "settlement";
pub const MOST_READINGS: usize = 10 * MOST_ROWS;

/// One reading of the table.
pub struct Plate {
    pub name: String,
    /// The user's, and this plate's columns.
    pub answers: Answers,
}

pub fn side_by_side(
    layout: &Layout,
    table: &Field,
    answers: &Answers,
    notices: &mut Vec<Notice>,
) -> Option<Vec<Plate>> {
    let field = |key: &str| table.columns().iter().copied().find(|field| field.key == key);
    let is_open = |key: &str| !answers.columns.iter().any(|(answered, _)| answered == key);
    let settlement = field("date").and(field(SETTLEMENT)).filter(|_| is_open(SETTLEMENT))?;
    let others = || table.columns().iter().copied().filter(|field| field.key != SETTLEMENT);
    let is_other = |index: usize| {
        let own = layout.heading(index).rsplit(TIER).next().unwrap_or_default();
        let score = |field: &Field| likeness(own, field.key, Some(field));
        others().any(|field| score(field) > score(settlement))
            || score(settlement) == 0 && is_no_plate(layout.heading(index))
            || answers.columns.iter().any(|(_, taken)| *taken == Some(index))
    };
    let mut columns = named(layout, SETTLEMENT, Some(settlement)).1;
    let is_assumed = columns.is_empty();
    if is_assumed {
        columns.extend(0..layout.header.len());
    }
    columns.retain(|&index| !is_other(index) && layout.column(index).any(is_value));
    let names = told_apart(&columns.iter().map(|&index| layout.heading(index)).collect::<Vec<_>>());
    let are_plates = names.iter().enumerate().all(|(at, name)| is_plate_name(name) && !names[..at].contains(name));
    if columns.len() < 2 || !are_plates || columns.len() * layout.data.len() > MOST_READINGS {
        return None;
    }
    if is_assumed {
        let message =
            t!("{names} are taken as settlement plates from their names.", "{names} を名称から沈下板と判断しました。",);
        notices.push(Notice::caution("column-assumed", message.with("names", &*names.join(", "))));
    }
    // Dates or fill are shared, unless each plate has its own.
    let own: Vec<_> = others()
        .filter(|field| is_open(field.key))
        .map(|field| (field, named(layout, field.key, Some(field)).1))
        .filter(|(_, indices)| indices.len() == columns.len())
        .collect();
    let plate = |(at, name): (usize, String)| {
        let mut answers = answers.clone();
        answers.columns.push((SETTLEMENT.to_owned(), Some(columns[at])));
        for (field, indices) in &own {
            if !answers.columns.iter().any(|(key, _)| field.alternatives.contains(&key.as_str())) {
                answers.columns.push((field.key.to_owned(), Some(indices[at])));
            }
        }
        Plate { name, answers }
    };
    Some(names.into_iter().enumerate().map(plate).collect())
}

/// Whether a heading that is only a code shows, by its name or its unit, that it is not a settlement plate's.
pub fn is_no_plate(heading: &str) -> bool {
    is_about_water(heading) || has_unit_of(heading, Measure::Pressure) || is_housekeeping(heading)
}

/// What a logger records beside the readings, and the raw signals that those are worked out from.
pub fn is_housekeeping(heading: &str) -> bool {
    mentions(
        heading,
        "temp temperature therm batt battv volts mv hz freq digits ohm ohms deg degc ° ℃ % baro atmos rain std tmx tmn 温 気圧 電圧 雨量",
    )
}

/// What is left of each heading without its unit and the words that all of them have.
fn told_apart(headings: &[&str]) -> Vec<String> {
    let headings: Vec<_> = headings.iter().map(|heading| words_of(heading, Measure::Length)).collect();
    let is_own = |word: &&String| !headings.iter().all(|words| words.contains(word));
    headings.iter().map(|words| words.iter().filter(is_own).cloned().collect::<Vec<_>>().join(" ")).collect()
}

/// Without its unit.
pub fn words_of(heading: &str, measure: Measure) -> Vec<String> {
    let unit = header_unit(heading, measure).filter(|unit| factor(unit, measure).is_some());
    let heading = normalise(heading).replace(TIER, " ");
    let heading = unit.as_ref().map_or(heading.clone(), |unit| heading.replace(&format!("({unit})"), ""));
    let words = heading.split([' ', '_', '(', ')', '[', ']']);
    words.filter(|word| !word.is_empty() && Some(*word) != unit.as_deref()).map(str::to_owned).collect()
}
