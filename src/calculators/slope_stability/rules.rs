//! What no section can be.

use super::fields::*;
use super::ground::{self, Term};
use super::ground_fields::*;
use super::works;
use super::works_fields::*;
use crate::calculators::parts::layers::{SATURATED_UNIT_WEIGHT, UNIT_WEIGHT};
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::framework::prelude::*;
use crate::mechanics::numeric::extent;

pub fn check(inputs: &Inputs, problems: &mut Problems) {
    for table in [&SURFACE, &WATER_TABLE, &SLIP_SURFACE] {
        let rows = inputs.rows(table).iter().enumerate();
        in_order(table, &mut rows.filter_map(|(index, row)| Some((index, row.optional(&X)?))), problems);
    }
    section(inputs, problems);
    layer_tops(inputs, problems);
    for (index, row) in inputs.rows(&LAYERS).iter().enumerate() {
        problems.extend(strengthless(row).map(|problem| problem.in_row(&LAYERS, index)));
    }
    floating(inputs, problems);
    rectangles(inputs, problems);
    analysis(inputs, problems);
}

fn in_order(table: &Field, xs: &mut dyn Iterator<Item = (usize, f64)>, problems: &mut Problems) {
    let mut before = f64::NEG_INFINITY;
    for (row, x) in xs {
        if x < before - 1e-9 {
            let message = t!(
                "The points must run from left to right. Enter at least {before}, or move this row up.",
                "点は左から右の順に並べてください。{before} 以上を入力するか、この行を上へ移動してください。",
            );
            problems
                .push(Problem::at(&X, "out-of-order", message.with("before", Length.of(before))).in_row(table, row));
        }
        before = x;
    }
}

fn section(inputs: &Inputs, problems: &mut Problems) {
    if inputs.has(&HEIGHT) && !inputs.is(&SHAPE, Shape::Quay) && !inputs.has(&GRADIENT) {
        problems.push(Problem::required(&GRADIENT));
    }
    if inputs.optional(&BERM_HEIGHT).zip(inputs.optional(&HEIGHT)).is_some_and(|(berm, height)| berm >= height) {
        let message =
            t!("The berm must be lower than the crest. Reduce the berm height.", "小段はのり肩より低くしてください。",);
        problems.push(Problem::at(&BERM_HEIGHT, "above-the-crest", message));
    }
    let (rows, (lowest, highest)) = (inputs.rows(&LAYERS), extent(ground::surface(inputs).iter().map(|point| point.1)));
    if !inputs.has(&BASE_LEVEL) && rows.last().is_some_and(|row| !row.has(&THICKNESS)) {
        let message = t!(
            "Enter the level of the firm base, or the last layer's thickness.",
            "基盤面の標高か、最下層の層厚を入力してください。",
        );
        problems.push(Problem::at(&BASE_LEVEL, "required", message));
    }
    if ground::base_level(inputs).is_some_and(|base| base > lowest + 1e-9) {
        let message = t!(
            "The ground goes down to {lowest}, which is below the base. Lower the base, or add a layer beneath.",
            "地表面（{lowest}）が基盤面より低くなっています。基盤面を下げるか、下に層を追加してください。",
        );
        problems.push(Problem::at(&BASE_LEVEL, "above-the-ground", message.with("lowest", Length.of(lowest))));
    }
    // A log says nothing of what stands on it.
    let stands_on_a_log = rows.first().is_some_and(|row| row.has(&THICKNESS))
        && if inputs.has(&HEIGHT) {
            inputs.is(&SHAPE, Shape::Fill)
        } else {
            inputs.optional(&GROUND_LEVEL).is_some_and(|ground| highest > ground + 1e-9)
        };
    if stands_on_a_log && !inputs.has(&FILL_WEIGHT) && !inputs.has(&FILL_FRICTION) {
        let message = t!(
            "The section rises above the original ground. Enter the fill's properties, or raise the original \
             ground level.",
            "断面が原地盤面より高くなっています。盛土の定数を入力するか、原地盤面の標高を上げてください。",
        );
        problems.extend([&FILL_WEIGHT, &FILL_FRICTION].map(|field| Problem::at(field, "required", message)));
    }
    if inputs.optional(&FILL_FRICTION) == Some(0.0) && inputs.optional(&FILL_COHESION) == Some(0.0) {
        problems.push(Problem::at(&FILL_COHESION, "no-strength", NO_STRENGTH));
    }
}

fn layer_tops(inputs: &Inputs, problems: &mut Problems) {
    let (rows, levels) = (inputs.rows(&LAYERS), ground::levels(inputs));
    let mut lowest = f64::INFINITY;
    for (index, row) in rows.iter().enumerate() {
        in_order(&BOUNDARIES, &mut ground::boundary(inputs, index).map(|(place, point)| (place, point.0)), problems);
        let is_sloping = ground::boundary(inputs, index).next().is_some();
        let is_stacked = index == 0 || rows[index - 1].has(&THICKNESS);
        let fault = match [row.has(&TOP), is_sloping, is_stacked] {
            [true, ..] if index == 0 => Some((
                "conflict",
                t!(
                    "The first layer's top is the ground surface. Clear its top level.",
                    "第1層の上面は地表面です。空欄にしてください。",
                ),
            )),
            [true, true, _] | [true, _, true] | [_, true, true] if index > 0 => Some((
                "conflict",
                t!(
                    "This layer's top is given twice. Keep one: its level, its sloping boundary, or the thickness of \
                     the layer above.",
                    "この層の上面が重複して指定されています。標高・層境界の座標・上の層の層厚のいずれか1つにしてください。",
                ),
            )),
            [false, false, false] => Some((
                "required",
                t!(
                    "Enter this layer's top: its level, a sloping boundary, or the thickness of the layer above.",
                    "この層の上面を、標高・層境界の座標・上の層の層厚のいずれかで入力してください。",
                ),
            )),
            [_, true, _] if row.has(&THICKNESS) && index + 1 < rows.len() => Some((
                "conflict",
                t!(
                    "A layer with a sloping top has no single thickness. Clear the thickness, and enter the next \
                     layer's top.",
                    "上面が傾斜した層には層厚を指定できません。層厚を空欄にし、次の層の上面を入力してください。",
                ),
            )),
            _ if row.optional(&TOP).is_some_and(|top| top >= lowest) => Some((
                "out-of-order",
                t!(
                    "Layers go from the top down. Enter a level below that of the layer above.",
                    "層は上から順に並べます。上の層の上面より低い標高を入力してください。"
                ),
            )),
            _ => None,
        };
        problems.extend(fault.map(|(code, message)| Problem::at(&TOP, code, message).in_row(&LAYERS, index)));
        lowest = levels[index].0.filter(|_| index > 0).map_or(lowest, |top| top.min(lowest));
    }
    for (place, row) in inputs.rows(&BOUNDARIES).iter().enumerate() {
        if row.optional(&BOUNDARY_LAYER).is_some_and(|layer| !(2..=rows.len()).contains(&(layer as usize))) {
            let message = t!(
                "Enter the number of a layer below the first. There are {count} in all.",
                "第2層以降の層の番号を入力してください（全{count}層）。",
            );
            problems.push(
                Problem::at(&BOUNDARY_LAYER, "no-such-layer", message.with("count", rows.len()))
                    .in_row(&BOUNDARIES, place),
            );
        }
    }
}

const NO_STRENGTH: Text = t!(
    "This soil has no strength. Enter a cohesion or a friction angle.",
    "強度がありません。粘着力かせん断抵抗角を入力してください。"
);

fn strengthless(row: &Inputs) -> Option<Problem> {
    let has_none =
        ground::strength(row, Term::Short)? == (0.0, 0.0) && ground::cohesion_gradient(row, Term::Short)? == 0.0;
    let is_blank = !row.has(&COHESION) && !row.has(&FRICTION_ANGLE);
    has_none.then(|| Problem::at(&COHESION, if is_blank { "required" } else { "no-strength" }, NO_STRENGTH))
}

/// A submerged weight typed for a total one would take the water off twice.
fn floating(inputs: &Inputs, problems: &mut Problems) {
    let Some(water) = inputs.optional(&WATER_UNIT_WEIGHT) else { return };
    for table in [&LAYERS, &ZONES] {
        for (index, row) in inputs.rows(table).iter().enumerate() {
            if row
                .optional(&SATURATED_UNIT_WEIGHT)
                .zip(row.optional(&UNIT_WEIGHT))
                .is_some_and(|(wet, dry)| wet < water && water < dry)
            {
                let message = t!(
                    "This value is below the unit weight of water. Enter the saturated unit weight, not the \
                     submerged unit weight.",
                    "水より軽い値です。水中単位体積重量ではなく、飽和単位体積重量を入力してください。",
                );
                problems.push(Problem::at(&SATURATED_UNIT_WEIGHT, "lighter-than-water", message).in_row(table, index));
            }
        }
    }
}

fn rectangles(inputs: &Inputs, problems: &mut Problems) {
    for table in [&SURCHARGES, &ZONES, &SHEETS] {
        for (index, (left, right)) in
            inputs.rows(table).iter().enumerate().filter_map(|(i, row)| Some((i, works::span(row)?)))
        {
            if right <= left {
                let message =
                    t!("Enter more than the left side, {left}.", "左端（{left}）より大きい値を入力してください。");
                problems
                    .push(Problem::at(&RIGHT, "no-extent", message.with("left", Length.of(left))).in_row(table, index));
            }
        }
    }
    let mut earlier = Vec::new();
    for (index, row) in inputs.rows(&ZONES).iter().enumerate() {
        if matches!(row.chosen(&KIND), Some(Works::TreatedFill | Works::Columns))
            && !row.has(&ZONE_STRENGTH)
            && !row.has(&ZONE_COHESION)
        {
            problems
                .extend([&ZONE_STRENGTH, &ZONE_COHESION].map(|field| Problem::required(field).in_row(&ZONES, index)));
        }
        let Some((span, levels)) = works::span(row).zip(row.optional(&ZONE_BOTTOM).zip(row.optional(&ZONE_TOP))) else {
            continue;
        };
        if levels.1 <= levels.0 {
            let message =
                t!("Enter a level above the bottom, {bottom}.", "下端（{bottom}）より高い標高を入力してください。");
            problems.push(
                Problem::at(&ZONE_TOP, "no-extent", message.with("bottom", Length.of(levels.0))).in_row(&ZONES, index),
            );
        }
        let share = |a: (f64, f64), b: (f64, f64)| a.1.min(b.1) - a.0.max(b.0) > 1e-9;
        if let Some((other, ..)) = earlier.iter().find(|&&(_, across, down)| share(span, across) && share(levels, down))
        {
            let message = t!(
                "Zones {first} and {second} overlap. Move an edge of either zone.",
                "改良範囲 {first} と {second} が重なっています。どちらかの端を動かしてください。",
            );
            problems.push(Problem::at(&ZONES, "overlap", message.with("first", other + 1).with("second", index + 1)));
        }
        earlier.push((index, span, levels));
    }
}

fn analysis(inputs: &Inputs, problems: &mut Problems) {
    if inputs.is(&SLIP, SlipKind::Polyline)
        && inputs.chosen(&METHOD).is_some_and(|method| method != SliceMethod::Spencer)
    {
        let message = t!(
            "The other methods take moments about a circle's centre. Choose Spencer's method for a polyline.",
            "他の計算法は円の中心まわりのモーメントを使います。折れ線ではスペンサー法を選んでください。",
        );
        problems.push(Problem::at(&METHOD, "needs-spencer", message));
    }
    let (left, right) = extent(ground::surface(inputs).iter().map(|point| point.0));
    for (from, to) in [(&ENTRY_FROM, &ENTRY_TO), (&EXIT_FROM, &EXIT_TO)] {
        let (first, last) =
            (inputs.optional(from).unwrap_or(left).max(left), inputs.optional(to).unwrap_or(right).min(right));
        if left <= right && first > last {
            let message = t!(
                "This range holds none of the ground, which runs from {left} to {right}. Enter the left end of the \
                 range first.",
                "この範囲に地表面（{left}〜{right}）がありません。左端、右端の順に入力してください。",
            );
            problems.push(Problem::at(
                to,
                "empty-range",
                message.with("left", Length.of(left)).with("right", Length.of(right)),
            ));
        }
    }
}
