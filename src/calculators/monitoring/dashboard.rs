//! The first screen: readings that look wrong, and then the areas and their instruments, the worst first.

use super::analysis::{Analysis, column_of};
use super::fields::*;
use super::results::*;
use super::{coverage, notices, options, round, suggestions, words};
use crate::framework::Locale;
use crate::framework::dashboard::{Card, Dashboard, Light, List, Status};
use crate::framework::prelude::*;
use crate::mechanics::monitoring::{Area, Doubt, Gauge, Instrument, Quantity, Row, Verdict};

/// The table has them all.
const MOST_DOUBTS: usize = 12;

pub fn dashboard(locale: Locale, analysis @ Analysis { site, retired, .. }: &Analysis) -> Dashboard {
    let doubts = analysis.doubts();
    let cards =
        doubts.iter().take(MOST_DOUBTS).map(|&(at, doubt)| doubt_card(locale, analysis, &site.instruments[at], doubt));
    let more = t!("The table of suspect readings lists {count} more.", "ほか{count}件は結果の表に示します。",);
    let note = doubts.len().checked_sub(MOST_DOUBTS + 1).map(|over| locale.say(more.with("count", over + 1)));
    let doubtful = List {
        title: locale.say(DOUBT_COUNT.label),
        status: None,
        note: note.unwrap_or_default(),
        cards: cards.collect(),
    };
    let mut lists = Vec::from_iter((!doubts.is_empty()).then_some(doubtful));
    let mut areas: Vec<_> = site.areas.iter().collect();
    areas.sort_by_key(|area| std::cmp::Reverse(concern(area)));
    lists.extend(areas.into_iter().map(|area| area_list(locale, analysis, area)));
    if !retired.is_empty() {
        lists.push(List { title: locale.say(RETIRED.label), note: retired.join(", "), ..List::default() });
    }
    let limits = words::trigger_levels(locale, &site.rules);
    let caption = t!("As of {day}. Trigger levels (alert/stop): ", "{day} 時点。管理基準値（要注意/中止）：",)
        .with("day", analysis.when(site.rules.today));
    Dashboard {
        caption: locale.say(caption) + &limits.join(" · "),
        lists,
        round: Some(round::round(locale, analysis)),
        prints: &[],
    }
}

/// With no fill to come, an area is no worse for having no peg.
fn concern(area: &Area) -> Verdict {
    if area.is_finished { area.worst } else { area.verdict() }
}

fn status(locale: Locale, verdict: Verdict) -> Status {
    let light = [Light::Pass, Light::Caution, Light::Undecided, Light::Fail][verdict as usize];
    Status { word: locale.say(options::VERDICTS[verdict as usize].1), light }
}

fn area_list(locale: Locale, analysis: &Analysis, area: &Area) -> List {
    let note = match () {
        () if analysis.is_ready(area) => t!("The surcharge can be removed.", "載荷盛土を撤去できます。"),
        () if analysis.is_ready_but_for_pressure(area) => t!(
            "The plates have reached the target, but excess pore pressure remains. The surcharge must stay in \
             place.",
            "沈下は目標に達していますが、過剰間隙水圧が残っています。載荷盛土はまだ撤去できません。",
        ),
        () if area.is_finished && analysis.loaded_plates(area).is_empty() => {
            t!("Filling is complete.", "盛土は完了しています。")
        }
        () if area.is_finished => t!(
            "Filling is complete. The surcharge must stay in place.",
            "盛土は完了しています。載荷盛土はまだ撤去できません。",
        ),
        () if area.is_blind => notices::BLIND,
        () => Text::NONE,
    };
    let unnamed = if analysis.site.areas.len() == 1 {
        INSTRUMENTS.label
    } else {
        t!("No area assigned", "区域の指定なし")
    };
    List {
        title: area.name.unwrap_or(locale.text(unnamed)).to_owned(),
        // With no fill to come, there is nothing to go on with.
        status: (!area.is_finished || area.worst > Verdict::Go).then(|| status(locale, concern(area))),
        note: locale.say(note),
        cards: area.members.iter().map(|&at| instrument_card(locale, analysis, at)).collect(),
    }
}

fn instrument_card(locale: Locale, analysis: &Analysis, at: usize) -> Card {
    let (instrument, standing) = (&analysis.site.instruments[at], &analysis.site.standings[at]);
    let read_on = coverage::latest_time(instrument);
    let figure = |quantity: Quantity| {
        let (time, latest) = instrument.series(quantity).latest()?;
        let mut latest = words::amount(quantity, latest);
        // The fill holds until it is next given, so it is as new as the row.
        if quantity != Quantity::Fill && Some(time.floor()) != read_on.map(f64::floor) {
            latest = words::dated(latest, analysis.when(time));
        }
        let latest = locale.say(latest);
        let gauge = match quantity {
            Quantity::Settlement => Some(Gauge::SettlementRate),
            Quantity::Displacement => Some(Gauge::DisplacementRate),
            _ => None,
        };
        let rate = gauge.and_then(|gauge| Some(GAUGES[gauge as usize].shown(standing.gauges[gauge as usize]?)));
        let rate = rate.map_or_else(String::new, |rate| format!(" ({})", locale.say(rate)));
        Some(format!("{} {latest}{rate}", LATEST[quantity as usize].symbol))
    };
    let slope = standing.slope.map(|slope| {
        let ratio = GAUGES[Gauge::Slope as usize].shown(slope.ratio);
        t!("Δδ/ΔS {ratio} ({basis})", "Δδ/ΔS {ratio}（{basis}）")
            .with("ratio", ratio)
            .with("basis", words::basis(&slope))
    });
    let pore_ratio = standing.gauges[Gauge::PoreRatio as usize]
        .map(|ratio| Text::neutral("Δu/γH {ratio}").with("ratio", GAUGES[Gauge::PoreRatio as usize].shown(ratio)));
    let kind = instrument.is_marker.then(|| locale.say(options::TOE_MARKER));
    let ratios = slope.into_iter().chain(pore_ratio).map(|ratio| locale.say(ratio));
    let date = read_on.map(|time| locale.say(t!("Read {day}", "{day} 測定").with("day", analysis.when(time))));
    let figures: Vec<_> =
        date.into_iter().chain(kind).chain(instrument.quantities().filter_map(figure)).chain(ratios).collect();
    let reasons = standing.reasons.iter().map(|(_, reason)| words::reason(*reason));
    let reasons = reasons.chain(coverage::unread(analysis, at)).chain(coverage::excluded(analysis, instrument));
    let steep_leg = standing.steep_leg.map(|slope| {
        t!(
            "Since the previous reading, Δδ/ΔS is {slope}. Repeat the reading.",
            "前回の測定からの Δδ/ΔS は {slope} です。再測定してください。",
        )
        .with("slope", GAUGES[Gauge::Slope as usize].shown(slope))
    });
    // While the fill is still rising, excess pore pressure is no news.
    let excess = standing.remaining_excess.as_ref().filter(|_| standing.is_finished).map(words::remaining_excess);
    let remarks = analysis.outlooks[at].iter().flat_map(|outlook| outlook.remarks.iter().cloned());
    let plotted = instrument.quantities().find(|quantity| *quantity != Quantity::Fill).unwrap_or(Quantity::Fill);
    let name = instrument.listing.name;
    Card {
        name: name.to_owned(),
        status: Some(status(locale, standing.verdict())),
        figures: figures.join(" · "),
        reasons: reasons.chain(steep_leg).chain(excess).chain(remarks).map(|message| locale.say(message)).collect(),
        spark: Card::spark_of(&instrument.series(plotted).points, plotted == Quantity::Settlement),
        open: Some(SuggestedEdit::new(name).set(SHOWN.key, name).button(locale)),
        is_open: analysis.shown == Some(at),
        suggestions: suggestions::mending(analysis, at).map(|suggestion| suggestion.button(locale)).collect(),
        ..Card::default()
    }
}

fn doubt_card(locale: Locale, analysis: &Analysis, instrument: &Instrument, doubt: &Doubt) -> Card {
    let figures = t!(
        "{fault}: {what} {value} on {day}, compared with {before} on {then}",
        "{fault}：{day} の{what} {value}（{then} は {before}）",
    )
    .with("fault", options::FAULTS[doubt.fault as usize].1)
    .with("what", LATEST[doubt.quantity as usize].symbol)
    .with("value", words::amount(doubt.quantity, doubt.point.1))
    .with("day", analysis.when(doubt.point.0))
    .with("before", words::amount(doubt.quantity, doubt.before.1))
    .with("then", analysis.when(doubt.before.0));
    let cell = |row: usize, flag: &Field| READINGS.cell(row, flag);
    let alike = instrument.rows.iter().filter(|row| (row.time - doubt.point.0).abs() < 1e-9);
    let confirm = alike.fold(SuggestedEdit::new(t!("Confirm the reading", "正しいと確認")), |suggestion, row| {
        suggestion.set(cell(row.index, &CHECKED), true)
    });
    let has_others =
        |row: &Row| Quantity::ALL.into_iter().any(|other| other != doubt.quantity && row.written(other).is_some());
    let is_alone = !instrument.rows.iter().any(|row| row.index == doubt.row && has_others(row));
    let exclusion = if is_alone { &OMIT } else { &EXCLUSIONS[doubt.quantity as usize] };
    let omit = SuggestedEdit::new(t!("Exclude", "除外する")).set(cell(doubt.row, exclusion), true);
    Card {
        name: instrument.listing.name.to_owned(),
        figures: locale.say(figures),
        reasons: words::hints(doubt).map(|hint| locale.say(hint)).collect(),
        at: Some(cell(doubt.row, column_of(instrument, doubt.quantity))),
        suggestions: vec![confirm.button(locale), omit.button(locale)],
        ..Card::default()
    }
}
