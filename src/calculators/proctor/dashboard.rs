//! The day's record at a glance: each lot, with the tests that hold it back.

use super::fields::*;
use super::results::*;
use super::site::{Lot, Site};
use crate::framework::dashboard::{Card, Dashboard, Light, List, Status};
use crate::framework::prelude::*;
use crate::framework::{Locale, Rounding};

/// The tables have them all.
const MOST_LOTS: usize = 20;
const MOST_CARDS: usize = 12;

pub fn dashboard(locale: Locale, site: &Site, rounding: &Rounding, maximum: f64) -> Dashboard {
    let shown = |value: f64| rounding.text(Percent.of(value), COMPACTION.digits, locale);
    let bounds = site.criteria.iter().map(|criterion| (criterion.field, criterion.bound));
    let bounds = bounds.chain(site.required_mean.map(|mean| (&REQUIRED_MEAN as &Field, mean)));
    let mut caption = vec![format!("{} {}", locale.text(MAX_DRY_DENSITY.label), locale.quantity(Density.of(maximum)))];
    caption.extend(bounds.map(|(field, bound)| format!("{} {}", locale.text(field.label), shown(bound))));
    let card = |at: usize| {
        let test = &site.tests[at];
        let is_at_water = test.failed.first().is_some_and(|criterion| criterion.is_of_water())
            || test.far_side.is_some()
            || test.water.is_none();
        let column = if is_at_water { &WATER_CONTENT } else { test.density_column() };
        Card {
            name: test.name(at),
            figures: format!("D {} · w {}", shown(test.compaction), test.water.map_or_else(|| "–".to_owned(), shown)),
            reasons: test.faults().map(|fault| locale.say(fault.1)).collect(),
            at: Some(FIELD_TESTS.cell(at, column)),
            ..Card::default()
        }
    };
    let list = |lot: &Lot| {
        let (word, light) = match () {
            () if site.passes(lot) => (t!("Pass", "合格"), Light::Pass),
            () if site.fails(lot) => (t!("Fail", "不合格"), Light::Fail),
            () if site.tests_of(lot).all(|test| test.doubt.is_none()) => (FAR_FROM_OPTIMUM, Light::Undecided),
            () => (crate::calculators::parts::d_value::DOUBTFUL, Light::Undecided),
        };
        let note = if site.meets_mean(lot) {
            t!("Tests: {count}. Mean relative compaction: {mean}.", "試験 {count}点、平均締固め度 {mean}。",)
        } else {
            t!(
                "Tests: {count}. Mean relative compaction: {mean}, which is too low.",
                "試験 {count}点、平均締固め度 {mean}（規定未満）。",
            )
        };
        List {
            title: locale.say(lot.title().unwrap_or_else(|| FIELD_TESTS.label.into())),
            status: Some(Status { word: locale.say(word), light }),
            note: locale.say(note.with("count", lot.members.len()).with("mean", &*shown(lot.mean))),
            cards: lot
                .members
                .iter()
                .copied()
                .filter(|&at| !site.tests[at].passes())
                .take(MOST_CARDS)
                .map(card)
                .collect(),
        }
    };
    let latest_first = |passes: bool| site.lots.iter().rev().filter(move |lot| site.passes(lot) == passes);
    Dashboard {
        caption: caption.join(" · "),
        lists: latest_first(false).chain(latest_first(true)).take(MOST_LOTS).map(list).collect(),
        round: None,
        prints: &["fieldTests", "curve"],
    }
}
