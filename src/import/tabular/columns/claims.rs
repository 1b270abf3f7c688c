//! The columns that have the best claim to hold an input, by their headings and by what is under them.

use super::clock::first_time_of_day;
use super::water;
use crate::framework::Field;
use crate::import::penetration;
use crate::import::tabular::layout::Layout;
use crate::import::tabular::rows::depth_range;
use crate::import::text::grid::is_value;
use crate::import::vocabulary::auxiliary::{FROM, PENETRATION, TO};
use crate::import::vocabulary::names::{BLOWS, SOIL, is_name_of, is_non_plastic, likeness, likeness_among};
use crate::import::vocabulary::units::{factor, header_unit};
use crate::import::vocabulary::water::{is_kind, mentions, names_piezometer};
use crate::units::{Measure, date};

/// A score, and the columns that reach it.
pub type Claim = (usize, Vec<usize>);

pub fn best_of(scores: impl Iterator<Item = usize>) -> Claim {
    let scores: Vec<_> = scores.collect();
    let best = scores.iter().copied().max().unwrap_or(0);
    (best, (0..scores.len()).filter(|&index| best > 0 && scores[index] == best).collect())
}

pub fn holds_dates(layout: &Layout, index: usize) -> bool {
    layout.column(index).take(50).any(date::is_written)
}

/// Whether any cell of a column is a value of `field`, be it in words.
pub fn holds_values(layout: &Layout, index: usize, field: &Field) -> bool {
    let is_worded = |cell: &str| match field.key {
        "plasticityIndex" => is_non_plastic(cell),
        "blowCount" => penetration::written(cell).is_some(),
        key => key.starts_with("depth") && depth_range(cell).is_some(),
    };
    field.as_number().is_none() || layout.column(index).take(1000).any(|cell| is_value(cell) || is_worded(cell))
}

pub fn claim(layout: &Layout, field: &Field, fields: &[&Field]) -> Claim {
    let has = |key: &str| fields.iter().any(|field| field.key == key);
    let is_named = |field: &Field| layout.header.iter().any(|heading| is_name_of(heading, field.key, Some(field)));
    let is_dated = || has("date") && (0..layout.width()).any(|at| holds_dates(layout, at));
    let could_hold = |index: usize, heading: &str| match field.key {
        // An elapsed time starts within the hour, and a time of day belongs with its date.
        "time" => first_time_of_day(layout, index).is_none_or(|first| first < 1.0 / 24.0 && !is_dated()),
        // A surcharge may be a pressure.
        "fill" => header_unit(heading, Measure::Length).is_none_or(|unit| factor(&unit, Measure::Length).is_some()),
        "waterLevel" | "depthToWater" => water::direction(layout, index).is_some(),
        "porePressure" => !water::holds_level(layout, index),
        // In a section, "Top" with no "Base" is a level.
        "depthFrom" => !has("top") || !is_name_of(heading, "top", None) || is_named(&TO),
        "blowCount" => !counts_rows(layout, index, 4),
        _ => true,
    };
    let named = |index: usize, heading: &str| match (field.key, likeness_among(heading, field, fields)) {
        // A log gives each layer the depth of its base.
        ("depthTo", 0) => usize::from(!has("depth") && !has("blowCount") && is_name_of(heading, "depth", None)),
        ("blowCount", 0) => usize::from(is_bare_spt(heading) && !counts_rows(layout, index, 2)),
        ("instrument", 0) => usize::from(
            names_piezometer(heading) && !is_kind(heading) && !layout.column(index).take(1000).any(is_value),
        ),
        // A layer is named by its soil rather than by its number.
        ("name", own) if has(FROM.key) => {
            likeness(heading, SOIL, None).max(if mentions(heading, "no id 番号") { own.min(1) } else { own })
        }
        (_, own) => own,
    };
    let score = |(index, heading): (usize, &String)| {
        Some(named(index, heading)).filter(|score| *score > 0 && could_hold(index, heading)).unwrap_or(0)
    };
    let (best, mut indices) = best_of(layout.header.iter().enumerate().map(score));
    if field.key == "blowCount" && indices.len() > 1 {
        // Blows with their penetration say more than the N that someone made of them.
        let wants_blows = is_named(&PENETRATION) && !includes_seating(layout);
        let is_blows = |index: &usize| is_name_of(layout.heading(*index), BLOWS, None);
        if indices.iter().filter(|index| is_blows(index) == wants_blows).count() == 1 {
            indices.retain(|index| is_blows(index) == wants_blows);
        }
    }
    (best, indices)
}

fn is_bare_spt(heading: &str) -> bool {
    heading.split('(').next().is_some_and(|name| name.trim().eq_ignore_ascii_case("spt"))
        && (!heading.contains('(') || mentions(heading, "n blows") && !heading.contains("60"))
}

/// Whether a column starts 1, 2, 3 and so on, for at least `fewest` rows, and only ever steps up by one or starts again.
fn counts_rows(layout: &Layout, index: usize, fewest: usize) -> bool {
    let numbers: Vec<_> = layout.column(index).map_while(|cell| cell.parse::<usize>().ok()).collect();
    numbers.iter().copied().take(fewest).eq(1..=fewest)
        && numbers.windows(2).all(|pair| pair[1] == 1 || pair[1].checked_sub(1) == Some(pair[0]))
}

/// Whether most penetrations are 450 mm, in any unit, and so count the seating drive too.
pub fn includes_seating(layout: &Layout) -> bool {
    let Some(index) = layout.header.iter().position(|heading| is_name_of(heading, PENETRATION.key, None)) else {
        return false;
    };
    let is_whole = |cell: &&str| cell.parse().is_ok_and(|drive: f64| [450.0, 45.0, 0.45, 18.0].contains(&drive));
    // Japanese logs give the main drive alone.
    layout.heading(index).is_ascii() && 2 * layout.column(index).filter(is_whole).count() > layout.data.len()
}
