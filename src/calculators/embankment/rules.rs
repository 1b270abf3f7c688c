//! What the fields cannot check alone.

use super::fields::*;
use super::{own_plan, reading, site, trials};
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::calculators::parts::soft_ground::drainage::is_sand;
use crate::calculators::parts::soft_ground::fields::Face;
use crate::calculators::parts::soft_ground::reading as ground;
use crate::calculators::parts::soft_ground::reading::has_drains;
use crate::calculators::parts::{layers, settlement_plate};
use crate::framework::prelude::*;
use crate::mechanics::embankment::{LEAST_PENETRATION, Stage};

/// Each may have a wait before it, and all must fit the table of stages.
const MOST_LIFTS: usize = 200;

pub fn check(inputs: &Inputs, problems: &mut Problems) {
    let stages = reading::stages(inputs);
    let weight = inputs.optional(&FILL_WEIGHT).unwrap_or(0.0);
    let greatest = stages.iter().map(|stage| weight * stage.thickness + stage.vacuum).fold(0.0, f64::max);
    ground::drain_rules(inputs, problems);
    ground::layer_rules(inputs, greatest, true, problems);
    ground::order_rules(inputs, &STAGES, problems);
    problems.extend(settlement_plate::lacking_start(inputs, &START_DATE));
    site::check(inputs, problems);
    of_the_fill(inputs, problems);
    of_the_layers(inputs, problems);
    of_the_columns(inputs, problems);
    if stages.len() == inputs.rows(&STAGES).len() {
        of_the_stages(inputs, &reading::written_stages(inputs), problems);
        of_the_vacuum(inputs, &stages, problems);
        of_the_lifts(inputs, &stages, problems);
    }
}

fn of_the_fill(inputs: &Inputs, problems: &mut Problems) {
    if inputs.optional(&BERM_WIDTH) > Some(0.0) {
        let heights = inputs.optional(&BERM_HEIGHT).zip(inputs.optional(&HEIGHT));
        if !inputs.has(&BERM_HEIGHT) {
            problems.push(Problem::required(&BERM_HEIGHT));
        } else if let Some((_, height)) = heights.filter(|(berm, height)| berm >= height) {
            let message =
                t!("Enter less than the design height, {height}.", "計画高 {height} より小さい値を入力してください。");
            problems.push(Problem::at(&BERM_HEIGHT, "too-high", message.with("height", Length.of(height))));
        }
    }
    let weights = inputs.optional(&FILL_WEIGHT).zip(inputs.optional(&WATER_UNIT_WEIGHT));
    if inputs.flag(&SUBMERGENCE) && weights.is_some_and(|(fill, water)| fill <= water) {
        let message = t!(
            "A fill that is no heavier than water would float. Turn off submergence, and check uplift separately.",
            "水より軽い盛土は浮き上がります。この設定を外し、浮上りは別途照査してください。"
        );
        problems.push(Problem::at(&SUBMERGENCE, "lighter-than-water", message));
    }
}

fn of_the_layers(inputs: &Inputs, problems: &mut Problems) {
    let rows = inputs.rows(&LAYERS);
    for (index, row) in rows.iter().enumerate() {
        let mut refuse = |field, code, message| problems.push(Problem::at(field, code, message).in_row(&LAYERS, index));
        let is_clay = row.has(&UNDRAINED_STRENGTH);
        if !is_clay && !is_sand(row) {
            let message = t!(
                "Enter the undrained shear strength of a clay, or the friction angle of a sand.",
                "粘土では非排水せん断強さを、砂ではせん断抵抗角を入力してください。"
            );
            refuse(&UNDRAINED_STRENGTH, "required", message);
        } else if is_clay && row.flag(&FREE_DRAINING) {
            let message = t!(
                "A clay cannot drain freely. Untick “Free-draining”, or make the layer a sand.",
                "粘土層は排水層にできません。この設定を外すか、砂層として入力してください。"
            );
            refuse(&FREE_DRAINING, "conflict", message);
        }
    }
    let depth = layers::reach(rows);
    if !rows.is_empty() && depth.is_some_and(|depth| depth < LEAST_PENETRATION * (1.0 - 1e-9)) {
        let message = t!(
            "The layers must be at least {least} thick in total, for a slip to pass through them.",
            "すべり面が通るよう、層厚の合計を {least} 以上にしてください。"
        );
        problems.push(Problem::at(&LAYERS, "too-thin", message.with("least", Length.of(LEAST_PENETRATION))));
    }
    if !ground::has_outlet(inputs) {
        let message = t!(
            "The ground outside any drains has no drainage boundary. Make the top or the base drained, or mark a \
             sand as free-draining.",
            "ドレーンの範囲外の地盤に水の出口がありません。上面か下面を排水にするか、砂層を排水層にしてください。"
        );
        problems.push(Problem::at(&TOP, "no-outlet", message));
    }
}

fn of_the_columns(inputs: &Inputs, problems: &mut Problems) {
    let is_mixed = inputs.has(&MIXED_DEPTH);
    if is_mixed && !inputs.has(&STRESS_RATIO) {
        problems.push(Problem::required(&STRESS_RATIO));
    }
    let needs_mixing = t!(
        "Enter the deep-mixing depth too, or clear this value.",
        "深層混合処理の深さも入力するか、この欄を空欄にしてください。"
    );
    let conflicts = [
        (
            &MIXED_DEPTH,
            has_drains(inputs),
            t!(
                "Columns and drains cannot be combined. Clear the deep-mixing depth or the drain length.",
                "改良柱体とドレーンは併用できません。この欄かドレーンの長さを空欄にしてください。"
            ),
        ),
        (&COLUMN_STRENGTH, !is_mixed, needs_mixing),
        (
            &PILE_FRICTION,
            !has_drains(inputs),
            t!(
                "Enter the piles' length, spacing and diameter as drains, or clear this value.",
                "砂杭の長さ・間隔・直径をドレーンの欄に入力するか、この欄を空欄にしてください。"
            ),
        ),
    ];
    for (field, _, message) in conflicts.into_iter().filter(|(field, applies, _)| *applies && inputs.has(field)) {
        problems.push(Problem::at(field, "conflict", message));
    }
}

fn of_the_stages(inputs: &Inputs, stages: &[Stage], problems: &mut Problems) {
    let Some(&last) = stages.last() else { return };
    if last.thickness == 0.0 {
        let message = t!("Enter the thickness of the finished fill.", "完成時の盛土厚を入力してください。");
        return problems.push(Problem::at(&THICKNESS, "no-fill", message).in_row(&STAGES, stages.len() - 1));
    }
    if inputs.optional(&HANDOVER).is_some_and(|handover| handover < last.time) {
        let message = t!(
            "Enter at least {last}, the time of the last stage.",
            "最終段階の {last} 以降の時間を入力してください。"
        );
        problems.push(Problem::at(&HANDOVER, "before-the-last-stage", message.with("last", Days.of(last.time))));
    }
    if inputs.optional(&SURCHARGE) > Some(0.0) && reading::surcharge(stages) == 0.0 {
        let message = t!(
            "The stages have no surcharge. Add one that is removed before the last stage, or clear this value.",
            "工程に余盛りがありません。最終段階までに撤去する余盛りを追加するか、この欄を空欄にしてください。"
        );
        return problems.push(Problem::at(&SURCHARGE, "no-surcharge", message));
    }
    let [Some(height), Some(width), Some(slope)] =
        [&HEIGHT, &CREST_WIDTH, &SIDE_SLOPE].map(|field| inputs.optional(field))
    else {
        return;
    };
    let apex = height.max(last.thickness) + width / 2.0 / slope;
    let too_high = |field: &Field, most: f64| {
        let message = t!(
            "The side slopes meet at {most}. Enter a smaller value, or widen the crest.",
            "{most} で左右ののり面が交わります。これより小さい値にするか、天端幅を広げてください。"
        );
        Problem::at(field, "above-the-apex", message.with("most", Length.of(most)))
    };
    match inputs.optional(&SURCHARGE) {
        Some(surcharge) if last.thickness + surcharge >= apex => {
            problems.push(too_high(&SURCHARGE, apex - last.thickness));
        }
        Some(_) => {}
        None => {
            let rows = (0..stages.len()).filter(|&row| stages[row].thickness >= apex);
            problems.extend(rows.map(|row| too_high(&THICKNESS, apex).in_row(&STAGES, row)));
        }
    }
}

fn of_the_vacuum(inputs: &Inputs, stages: &[Stage], problems: &mut Problems) {
    let Some(first) = stages.iter().position(|stage| stage.vacuum > 0.0) else { return };
    let mut refuse = |row, code, message| problems.push(Problem::at(&VACUUM, code, message).in_row(&STAGES, row));
    if !has_drains(inputs) {
        let message = t!(
            "A vacuum acts through drains. Add them, or clear this value.",
            "真空圧密にはドレーンが必要です。ドレーンを設けるか、この欄を空欄にしてください。"
        );
        return refuse(first, "no-drains", message);
    }
    if inputs.optional(&INSTALLED) > Some(stages[first.saturating_sub(1)].time) {
        let message = t!(
            "The vacuum starts before the drains are installed. Add a row with no vacuum on the day of \
             installation.",
            "ドレーンの打設前に真空圧が作用し始めます。打設時期に真空圧 0 の行を入れてください。"
        );
        refuse(first, "before-the-drains", message);
    }
    if stages[stages.len() - 1].vacuum > 0.0 {
        let message = t!(
            "The pumps must stop before handover. Add a last row with no vacuum.",
            "供用開始前にポンプを停止します。最後に真空圧 0 の行を追加してください。"
        );
        refuse(stages.len() - 1, "vacuum-left-on", message);
    }
    let leaks = t!(
        "The vacuum would leak through this drainage boundary. Stop the drains about 1 m above it.",
        "ここから真空圧が漏れます。ドレーンをこの 1 m 程度手前で止めてください。"
    );
    let (tips, mut depth) = (inputs.optional(&DRAIN_LENGTH).unwrap_or(0.0) * (1.0 + 1e-9), 0.0);
    for (index, row) in inputs.rows(&LAYERS).iter().enumerate() {
        if row.flag(&FREE_DRAINING) && depth <= tips {
            problems.push(Problem::at(&FREE_DRAINING, "vacuum-leaks", leaks).in_row(&LAYERS, index));
        }
        depth += row.optional(&layers::THICKNESS).unwrap_or(f64::INFINITY);
    }
    if inputs.is(&BOTTOM, Face::Drained) && depth <= tips {
        problems.push(Problem::at(&BOTTOM, "vacuum-leaks", leaks));
    }
}

fn of_the_lifts(inputs: &Inputs, stages: &[Stage], problems: &mut Problems) {
    let top = stages.iter().map(|stage| stage.thickness).chain(inputs.optional(&HEIGHT)).fold(0.0, f64::max);
    let least = top / MOST_LIFTS as f64;
    let is_planned = inputs.has(&FILL_RATE) || trials::are_wanted(inputs) || inputs.flag(&own_plan::FIND);
    if is_planned && inputs.optional(&LIFT).is_some_and(|lift| lift < least) {
        let message = t!(
            "The programme would have over {most} lifts. Enter at least {least}.",
            "盛立てが {most} 回を超えます。{least} 以上を入力してください。"
        );
        problems.push(Problem::at(
            &LIFT,
            "too-many-lifts",
            message.with("most", MOST_LIFTS).with("least", Length.of(least)),
        ));
    }
}
