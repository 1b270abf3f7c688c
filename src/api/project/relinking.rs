//! Version 2 linked a ground, a section and the like cell by cell. Each such set of links becomes one link to the whole.

use std::collections::BTreeMap;

use super::link::{Carries, Link, Place, Source, Taken};
use super::text;
use crate::api::find;
use crate::calculators::parts::backfill::fields::STANDARD_STRENGTH;
use crate::calculators::parts::wholes::{BACKFILL, BOREHOLE, GROUND, SECTION, SPECIFICATION, UNTREATED_SECTION};
use crate::framework::{Intake, Value, Whole};
use crate::units::Measure;

/// The cells of a slope that followed a wall, counted by input. A treated wall had six more in `zones`.
const SECTION_CELLS: [(&str, usize); 5] =
    [("height", 1), ("groundLevel", 1), ("surcharges", 1), ("waterTable", 3), ("zones", 3)];
const BLOCK_CELLS: usize = 6;

pub fn to_wholes(project: &mut [Value]) {
    // In reverse, so that the first calculation with an id is the one that is kept.
    let by_id: BTreeMap<_, _> =
        project.iter().rev().map(|calculation| (text(calculation, "id"), calculation)).collect();
    let relinked: Vec<_> = project.iter().map(|follower| relinked(follower, &by_id)).collect();
    for (calculation, relinked) in project.iter_mut().zip(relinked) {
        *calculation = relinked.unwrap_or_else(|| std::mem::take(calculation));
    }
    for mix in 0..project.len() {
        turn_round_required_strength(project, mix);
    }
}

fn links_of(calculation: &Value) -> Vec<Link<'_>> {
    calculation.items_at("links").iter().filter_map(Link::read).collect()
}

fn set_links(calculation: &mut Value, links: &[Link]) {
    calculation.replace("links", Value::List(links.iter().map(Link::write).collect()));
}

fn input<'a>(calculation: &'a Value, key: &str) -> Option<&'a Value> {
    calculation.get("inputs")?.get(key).filter(|value| !value.is_blank())
}

fn set_input(calculation: &mut Value, key: &str, value: Value) {
    let mut inputs = calculation.get("inputs").cloned().unwrap_or_default();
    inputs.replace(key, value);
    calculation.replace("inputs", inputs);
}

/// Whether `links`, which have one source, stood for this whole.
fn stood_for(whole: &Whole, links: &[&Link]) -> bool {
    let has = |start: &str| links.iter().any(|link| link.field().starts_with(start));
    let has_block = links.iter().any(|link| matches!(link.carries, Carries::Value(_, Source::Result("blockTop"))));
    match whole.key {
        key if [GROUND.key, BOREHOLE.key, BACKFILL.key].contains(&key) => {
            links.iter().any(|link| link.field() == "layers")
        }
        key if key == SPECIFICATION.key => has("maxDryDensity"),
        key if key == SECTION.key => has_block,
        key if key == UNTREATED_SECTION.key => !has_block && (has("zones.") || has("waterTable.")),
        _ => false,
    }
}

fn relinked(follower: &Value, by_id: &BTreeMap<&str, &Value>) -> Option<Value> {
    let mut links = links_of(follower);
    let mut changed = None;
    for intake in find(text(follower, "calculator")).ok()?.takes.iter().rev() {
        let of = |source: &Value| links.iter().filter(|link| link.from == text(source, "id")).collect::<Vec<_>>();
        let gave_it =
            |source: &&Value| text(source, "calculator") == intake.whole.from && stood_for(intake.whole, &of(source));
        let Some(source) = links.iter().filter_map(|link| by_id.get(link.from).copied()).find(gave_it) else {
            continue;
        };
        let (taken, keys) = taken(intake, follower, source, &of(source));
        let from = text(source, "id");
        links.retain(|link| link.from != from || !keys.contains(&Place::of(link.field()).key));
        links.insert(0, Link { from, carries: Carries::Whole(taken) });
        let follower = changed.get_or_insert_with(|| follower.clone());
        if intake.whole.key == GROUND.key && text(follower, "calculator") == SECTION.from {
            set_input(follower, "foundationFromLayers", true.into());
        }
    }
    let mut follower = changed?;
    set_links(&mut follower, &links);
    Some(follower)
}

/// With the keys of the inputs that it brings. What the user entered in the follower is kept, as an exception.
fn taken<'a>(intake: &Intake, follower: &Value, source: &Value, links: &[&Link]) -> (Taken<'a>, Vec<&'static str>) {
    let cells_in = |key: &str| {
        links.iter().map(|link| Place::of(link.field())).filter(|place| place.key == key).collect::<Vec<_>>()
    };
    let parts = intake.parts(source.get("inputs").unwrap_or(&Value::Null), None, &Value::Null);
    let mut keys: Vec<_> = parts.iter().map(|part| part.key).collect();
    let is_own = |key: &&str| cells_in(key).is_empty() && keeps_its_own(follower, source, key);
    let mut taken =
        Taken { key: intake.whole.key, rows: Vec::new(), except: keys.iter().copied().filter(is_own).collect() };
    for (key, count) in SECTION_CELLS.into_iter().filter(|_| intake.whole.from == SECTION.from) {
        let has_block = key == "zones" && intake.whole.key == SECTION.key;
        let (cells, rows) = (cells_in(key), 1 + usize::from(has_block || key == "waterTable"));
        let is_in_place = cells.iter().all(|place| place.cell.is_none_or(|(row, _)| row < rows));
        if cells.len() < count + BLOCK_CELLS * usize::from(has_block) || !is_in_place {
            taken.except.push(key);
        } else if ["surcharges", "zones"].contains(&key) {
            taken.rows.push((key, rows));
        }
        keys.push(key);
    }
    (taken, keys)
}

/// A value that was entered stays, unless it is the source's, or the source's is more severe.
fn keeps_its_own(follower: &Value, source: &Value, key: &str) -> bool {
    let Ok(calculator) = find(text(follower, "calculator")) else { return false };
    let Some(field) = Place::of(key).field(calculator) else { return false };
    let follows_another = |key: &str| {
        let all = SECTION_CELLS.iter().find(|(known, _)| *known == key).map_or(1, |(_, count)| *count);
        links_of(follower).iter().filter(|link| Place::of(link.field()).key == key).count() >= all
    };
    let Some(own) = input(follower, key) else {
        return field.alternatives.iter().any(|rival| input(follower, rival).is_some() && !follows_another(rival));
    };
    let measure = field.as_number().map_or(Measure::Ratio, |number| number.measure);
    let (theirs, number) = (input(source, key), |value: Option<&Value>| value?.as_number(measure));
    let is_exceeded = ["seismicCoefficient", "groundSlope", "requiredCompaction"].contains(&key)
        && number(Some(own)) < number(theirs);
    let is_same = Some(own) == theirs || number(theirs).is_some_and(|theirs| number(Some(own)) == Some(theirs));
    !(is_same || is_exceeded || follows_another(key))
}

/// A mix followed the strength that liquefaction required, which then took that strength for granted. Now the mix holds
/// the requirement, and the treated layers take the strength that it gives.
fn turn_round_required_strength(project: &mut [Value], index: usize) {
    let is_requirement = |link: &Link| matches!(link.carries, Carries::Value(_, Source::Input("requiredStrength")));
    if text(&project[index], "calculator") != "treated-sand" || input(&project[index], "trialMixes").is_none() {
        return;
    }
    let mix = project[index].clone();
    let (old, kept): (Vec<_>, Vec<_>) = links_of(&mix).into_iter().partition(is_requirement);
    let is_source = |source: &Value| {
        old.iter().any(|link| link.from == text(source, "id")) && text(source, "calculator") == "liquefaction"
    };
    let Some(place) = project.iter().position(is_source).filter(|_| !text(&mix, "id").is_empty()) else { return };
    let assessment = project[place].clone();
    let is_treated = |layer: &Value| layer.get("treated").and_then(Value::as_flag) == Some(true);
    if !input(&assessment, "layers").is_some_and(|layers| layers.items().iter().any(is_treated)) {
        return;
    }
    let required = input(&assessment, "requiredStrength").cloned();
    set_input(&mut project[index], "requiredStrength", required.unwrap_or(STANDARD_STRENGTH.into()));
    set_links(&mut project[index], &kept);
    let link = |field: &str, source| Link { from: text(&mix, "id"), carries: Carries::Value(field.to_owned(), source) };
    let added = [
        link("treatedStrength", Source::Result("unconfinedStrength")),
        link("requiredStrength", Source::Input("requiredStrength")),
    ];
    set_links(&mut project[place], &[links_of(&assessment), added.into()].concat());
}
