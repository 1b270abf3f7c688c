use super::analysis::Analysis;
use super::doubts::WeakClay;
use super::fields::*;
use super::results::*;
use super::{checks, reading, requirements, suggestions};
use crate::calculators::parts::layers::Names;
use crate::calculators::parts::slip::COLUMNS_MAY_BEND;
use crate::calculators::parts::soft_ground;
use crate::framework::prelude::*;
use crate::mechanics::embankment::{Condition, Criterion, Embankment, Stage};
use crate::mechanics::numeric::tan;

/// As a share of the fill's thickness.
const THIN_CLAY: f64 = 0.4;
const HIGH_VACUUM: f64 = 70.0;

pub fn raise(inputs: &Inputs, analysis: &Analysis, report: &mut Report) {
    of_the_answers(inputs, analysis, report);
    of_the_programme(inputs, analysis, report);
    of_the_ground(inputs, &analysis.embankment, report);
    of_the_works(inputs, &analysis.embankment, report);
    report.notices.extend(soft_ground::notices::sudden_start(inputs, &STAGES, &THICKNESS));
    let centre = analysis.centre(inputs);
    soft_ground::residual::report(inputs, centre, report);
    soft_ground::notices::raise(inputs, centre, report);
    report.notices.extend(WeakClay::find(&analysis.embankment, &analysis.outcome).map(|clay| clay.notice(inputs)));
    report.notice(Notice::note("method-limits", method_limits(inputs)));
}

fn method_limits(inputs: &Inputs) -> Message {
    let method = match inputs.choice(&METHOD) {
        CircleMethod::Bishop => t!(
            "Circles are analysed by Bishop's method, which with sand compaction piles can give nearly 20% more than \
             the modified Fellenius method.",
            "円弧の安全率は簡易ビショップ法によるもので、\
             砂杭では修正フェレニウス法より 20% 近く大きくなることがあります。"
        ),
        CircleMethod::ModifiedFellenius => t!(
            "Circles are analysed by the modified Fellenius method, which was not checked against any standard's own \
             text.",
            "円弧の安全率は修正フェレニウス法によるもので、その式は基準の原文とは照合していません。"
        ),
    };
    let limits = t!(
        "Stability is analysed on the section before settlement, which is conservative: the factor of safety \
         in service can be 20% higher. {method}",
        "すべりは沈下前の形状で計算しており安全側です（供用時の安全率は実際には 20% 程度大きいことがあります）。\
         {method}"
    );
    limits.with("method", method)
}

fn of_the_answers(
    inputs: &Inputs,
    Analysis { embankment, outcome, required_thickness, update, .. }: &Analysis,
    report: &mut Report,
) {
    if outcome.is_unstable() {
        let message = t!(
            "A factor of safety is below 1, so the embankment is unstable and its settlements are not meaningful. \
             Fill more slowly, add berms or improve the ground.",
            "安全率が 1 未満で、盛土はすべります。沈下量の値は意味を持ちません。\
             緩速施工・押え盛土・地盤改良を検討してください。"
        );
        report.notice(Notice::caution("unstable", message));
    }
    let shortfall = embankment.height - outcome.settlement.finished_height;
    if shortfall > checks::HEIGHT_TOLERANCE && update.is_none() {
        let message = t!(
            "These stages finish {shortfall} below the design height. The factors of safety apply to these \
             stages, and the required fill thickness has not been checked.",
            "この工程では計画高より {shortfall} 低く仕上がります。安全率はこの工程に対する値で、\
             必要盛土厚では照査していません。"
        );
        let notice =
            Notice::caution("below-design-height", message.with("shortfall", FINISHED_HEIGHT.shown(shortfall)));
        report.notice(match required_thickness {
            Some(thickness) => notice.suggesting(suggestions::order_enough(embankment, *thickness)),
            None => notice,
        });
    }
    if required_thickness.is_none() && update.is_none() {
        let message = t!(
            "No scaling of these stages finishes at the design height: the surcharge would not fit on the crest, \
             or a layer would be compressed excessively.",
            "この工程を比例させても計画高に仕上がりません。余盛りが天端に収まらないか、\
             層の圧縮量が過大になります。"
        );
        report.notice(Notice::caution("no-required-thickness", message));
    }
    if let Some(surcharge) = inputs.optional(&SURCHARGE) {
        let message = t!(
            "A surcharge height of {surcharge} is used in place of the one in the table of stages.",
            "余盛り厚は、工程の表によらず {surcharge} としています。"
        );
        let suggestion =
            suggestions::with_stages(SuggestedEdit::new(t!("Apply to the stages", "工程の表に反映")), embankment);
        report.notice(
            Notice::caution("surcharge-resized", message.with("surcharge", Length.of(surcharge)))
                .suggesting(suggestion),
        );
    }
}

fn of_the_programme(
    inputs: &Inputs,
    Analysis { embankment, outcome, programme, update, .. }: &Analysis,
    report: &mut Report,
) {
    let Some(programme) = programme else {
        if !inputs.has(&FILL_RATE) && outcome.verification(Condition::Construction).is_some_and(|it| !it.passes()) {
            let message = t!(
                "A stage fails the check on stability. A slower programme may pass, since the clay gains strength.",
                "安定の照査を満たさない段階があります。粘土の強度増加を待つ工程なら満足できる場合があります。"
            );
            let notice =
                Notice::caution("stage-too-quick", message).suggesting(suggestions::find_programme(embankment));
            report.notices.extend((embankment.strength_ratio > 0.0).then_some(notice));
        }
        return;
    };
    let Some(rate) = inputs.optional(&FILL_RATE) else { return };
    if update.is_some() && programme.is_complete {
        // It is adopted with the rest of the update.
        return;
    }
    let end = programme.end();
    report.notice(if let Some(adopt) = suggestions::adopt(embankment, programme) {
        let message = t!(
            "Filling at {rate}, {thickness} can be placed safely in {time}. The other results still apply to the \
             stages in the table.",
            "盛土速度 {rate} では、{time} で {thickness} まで安全に盛り立てられます。\
             他の結果は工程の表に対する値です。"
        );
        let message = message.with("rate", Speed.of(rate)).with("time", PROGRAMME_TIME.shown(end.time));
        Notice::caution("programme-found", message.with("thickness", SAFE_THICKNESS.shown(end.thickness)))
            .suggesting(adopt)
    } else if programme.is_complete {
        let message = t!(
            "The stages follow the shortest safe programme at {rate}, rounded up to whole days.",
            "工程は、盛土速度 {rate} での最短の安全な工程を日単位に切り上げたものです。"
        );
        Notice::note("programme-adopted", message.with("rate", Speed.of(rate)))
    } else {
        let message = t!(
            "The programme stops at {thickness}: no waiting period of up to {wait} makes the next lift safe. Add \
             berms or closer drains, or try thinner lifts.",
            "盛土厚 {thickness} で工程が止まります。{wait} 放置しても次の盛立てが安全になりません。\
             押え盛土やドレーンを追加するか、1回の盛立て厚を薄くしてください。"
        );
        let message = message.with("wait", Days.of(inputs.number(&LONGEST_WAIT)));
        Notice::caution("programme-stalls", message.with("thickness", SAFE_THICKNESS.shown(end.thickness)))
    });
}

fn of_the_ground(inputs: &Inputs, embankment: &Embankment, report: &mut Report) {
    let (layers, names) = (&embankment.ground.layers, Names(inputs.rows(&LAYERS)));
    let is_clay = |layer: usize| embankment.strengths[layer].is_clay();
    let indices: Vec<_> = (0..layers.len()).collect();
    let depth = |run: &[usize]| run.iter().map(|&layer| layers[layer].thickness).sum::<f64>();
    let is_thin = |run: &&[usize]| is_clay(run[0]) && depth(run) < THIN_CLAY * embankment.greatest_thickness();
    if let Some(run) =
        indices.chunk_by(|a, b| is_clay(*a) == is_clay(*b)).find(is_thin).filter(|_| !embankment.searches_polylines)
    {
        let message = t!(
            "The clay of layer {layer} is thin for this fill. A wedge that slides along it can have a factor of \
             safety 15% below that of any circle, and only circles were searched.",
            "{layer}の粘土は盛土厚に比べて薄く、\
             これに沿う複合すべりの安全率は円弧より 15% 程度小さいことがあります。\
             この計算では円弧しか探索していません。"
        );
        let suggestion =
            SuggestedEdit::new(t!("Search non-circular slips too", "非円弧すべりも探索する")).clear(SLIP.key);
        report
            .notice(Notice::caution("thin-clay", message.with("layer", names.mention(run[0]))).suggesting(suggestion));
    }
    let jumps = |pair: &[Stage]| pair[1].time <= pair[0].time && pair[1].thickness > pair[0].thickness;
    let is_sudden = embankment.stages[0].thickness > 0.0 || embankment.stages.windows(2).any(jumps);
    if let Some(sand) = indices.iter().find(|&&layer| is_sudden && !is_clay(layer) && !layers[layer].is_free_draining) {
        let message = t!(
            "Fill is placed instantaneously, so the sand of layer {layer} cannot drain and the factor of safety \
             is far too low. Give each stage a duration.",
            "瞬時に盛り立てる工程のため、{layer}の砂が排水できず、安全率が著しく小さくなります。\
             盛立てに期間を与えてください。"
        );
        report.notice(Notice::caution("undrained-sand", message.with("layer", names.mention(*sand))));
    }
    report.notice(if inputs.has(&STRENGTH_RATIO) {
        let message = t!(
            "The strength gain is a prediction. Confirm it with piezometers or soundings before each lift. An \
             undrained strength ratio from triaxial compression tests overstates the gain.",
            "強度増加は予測値です。盛立ての前ごとに間隙水圧計やサウンディングで確認してください。\
             三軸圧縮試験による強度増加率は過大になります。"
        );
        Notice::note("gain-is-a-forecast", message)
    } else {
        let message = t!(
            "Without an undrained strength ratio the clay gains no strength, so waiting does not improve \
             stability.",
            "強度増加率が空欄のため粘土の強度は増加せず、放置しても安全率は上がりません。"
        );
        Notice::note("no-strength-gain", message).at(&STRENGTH_RATIO)
    });
}

fn of_the_works(inputs: &Inputs, embankment: &Embankment, report: &mut Report) {
    let face = embankment.side_slope * tan(embankment.material.friction_angle);
    let falls_short = |criterion: &Criterion| face / criterion.factors.strength.friction < criterion.required;
    if requirements::criteria(inputs, Condition::SideSlope).iter().any(falls_short) {
        let message = t!(
            "By friction alone, the side slope has a factor of safety of {factor}. Slips within the fill are \
             excluded from the minimum during construction, and are checked as “Factor of safety of the side \
             slope”.",
            "摩擦のみによるのり面の安全率は {factor} です。のり面のすべりは最小安全率に含めず、\
             「盛土のり面の安全率」で照査しています。"
        );
        report.notice(Notice::note("steep-face", message.with("factor", FACTOR.shown(face))));
    }
    if reading::stress_ratio(inputs) > 1.0 && embankment.piles.is_none() {
        let message = t!(
            "The piles or columns carry load, but no strength is entered for them, so the stability analysis \
             ignores their resistance.",
            "杭・改良柱体は荷重を分担しますが、強度が空欄のため、安定計算ではその抵抗を見込んでいません。"
        );
        report.notice(Notice::note("piles-not-counted", message));
    }
    if inputs.has(&COLUMN_STRENGTH) {
        report.notice(Notice::note("columns-may-bend", COLUMNS_MAY_BEND));
    }
    let cautions = [
        (
            inputs.has(&IMPROVEMENT_RATIO) && !inputs.has(&MIXED_DEPTH),
            "no-mixed-depth",
            t!(
                "With no deep-mixing depth, the columns and their improvement ratio are ignored.",
                "深層混合処理の深さがないため、改良柱体とその改良率は見込んでいません。"
            ),
        ),
        (
            embankment.greatest_vacuum() > HIGH_VACUUM,
            "high-vacuum",
            t!(
                "A vacuum above 70 kPa is hard to maintain over the whole depth, and the strength gain depends on it.",
                "70 kPa を超える真空圧を全深度で維持することは困難です。強度増加はこの値を前提としています。"
            ),
        ),
    ];
    report.caution_if(cautions);
}
