use super::fields::*;
use crate::framework::prelude::*;
use crate::mechanics::size_effect::ImprovedGround;

/// The share of a plane that touching circles can cover: π/√12.
const DENSEST_PACKING: f64 = 0.9069;

pub fn raise(inputs: &Inputs, ground: &ImprovedGround, size_factor: f64, report: &mut Report) {
    let (capacity, untreated) = (ground.capacity(size_factor), ground.untreated_capacity());
    if capacity < untreated {
        let message = t!(
            "The bearing capacity is less than that of the untreated clay, {untreated}. The columns keep {share} \
             of the specimens' strength and so carry {columns}, less than the clay that they replace. By this \
             method the columns add no capacity, so make them stronger or more uniform.",
            "極限支持力が無改良地盤の {untreated} を下回ります。柱体の強さは供試体の {share} で、支持力は \
             {columns} と、置き換えた粘土より小さいためです。この方法では改良効果がありません。強度を上げるか、\
             ばらつきを抑えてください。",
        );
        let columns = ground.column_factor * size_factor * ground.strength / 2.0;
        let message = message.with("untreated", Pressure.of(untreated)).with("share", percent(size_factor));
        report.notice(Notice::caution("below-untreated", message.with("columns", Pressure.of(columns))));
    }
    report.notices.extend(misfit(inputs, ground).map(|message| Notice::caution("columns-do-not-fit", message)));
    if ground.equivalent_diameter() > TESTED_DIAMETER || ground.column_length > TESTED_LENGTH {
        let message = t!(
            "This is an extrapolation: the largest model was 0.21 m across and 0.42 m long. Here the columns keep \
             {share} of the specimens' strength. A code's own strength reductions already cover part of this \
             effect, so do not apply both in full.",
            "外挿による値です。最大の模型は換算直径 0.21 m・長さ 0.42 m でした。ここでは柱体の強さを供試体の \
             {share} としています。設計基準の強度低減にもこの効果の一部が含まれるため、\
             重複して適用しないでください。",
        );
        report.notice(Notice::note("beyond-tested-size", message.with("share", percent(size_factor))));
    }
    let message = t!(
        "A bearing capacity factor of 2 applies when no columns stand outside the footing. Settlement, sliding and \
         the ground below the columns are not checked.",
        "改良柱体の支持力係数 2 は、載荷範囲外に柱体がない場合の値です。\
         沈下・滑動・柱体下の地盤は照査していません。",
    );
    report.notice(Notice::note("bearing-only", message));
}

/// Why the number of columns overstates their area under the footing, if it does.
pub fn misfit(inputs: &Inputs, ground: &ImprovedGround) -> Option<Text> {
    let narrowest = inputs.number(&FOOTING_WIDTH).min(inputs.number(&FOOTING_LENGTH));
    let cannot_fit = inputs.number(&COLUMN_DIAMETER) > narrowest || ground.improvement_ratio > DENSEST_PACKING;
    (inputs.has(&COLUMN_COUNT) && cannot_fit).then_some(t!(
        "These columns must overlap or stand out from the footing, yet their whole area is counted. Enter the \
         improvement ratio under the footing instead.",
        "この柱体は重なり合うか基礎からはみ出しますが、全断面積を算入しています。本数の代わりに基礎直下の改良率を入力してください。",
    ))
}

/// The largest model, in metres.
pub const TESTED_DIAMETER: f64 = 0.2125;

pub const TESTED_LENGTH: f64 = 0.4245;
