use super::*;
use crate::calculators::parts::layers::Names;
use crate::calculators::parts::slip::COLUMNS_MAY_BEND;
use crate::calculators::parts::soft_ground::{self, Column};

/// A shortfall of height that is worth a word.
const NOTABLE_SHORTFALL: f64 = 0.05;
/// As a share of the fill's thickness.
const THIN_CLAY: f64 = 0.4;
const HIGH_VACUUM: f64 = 70.0;
/// About half the least that soft clays have.
const LOW_STRENGTH_OVER_YIELD: f64 = 0.11;

pub fn raise(inputs: &Record, analysis: &Analysis, report: &mut Report) {
    of_the_answers(inputs, analysis, report);
    of_the_programme(inputs, analysis, report);
    of_the_ground(inputs, &analysis.embankment, report);
    of_the_works(inputs, &analysis.embankment, report);
    report.notices.extend(soft_ground::notices::sudden_start(inputs, &STAGES, &THICKNESS));
    with_centre(inputs, analysis, |centre| {
        soft_ground::residual::report(centre, report);
        soft_ground::notices::raise(inputs, centre, report);
        report.notices.extend(too_weak_for_its_yield(centre, &analysis.embankment.strengths));
    });
    let message = t!(
        "Not covered: immediate settlement and that from traffic; sideways flow, heave at the toe and a vacuum's inward \
         pull; slips that are not circles or pass below the last layer, squeezing, and long-term drained slips; water \
         in a crack; bending and punching of columns; reinforcement; earthquakes; floods.",
        "対象外：即時沈下と交通荷重による沈下、側方流動・のり尻の隆起・真空圧密による引込み、非円弧すべり・\
         最下層より深いすべり・絞り出し・長期の排水すべり、亀裂内の水圧、改良柱体の曲げと貫入、補強材、地震、洪水。",
    );
    report.notice(Notice::note("not-covered", message));
    let message = t!(
        "Slips are on the section as if nothing had settled, which is cautious: F in service can be 20% higher. The \
         factors are Bishop's, which with sand piles can be nearly 20% above the modified Fellenius method's.",
        "すべりは沈下前の形状で計算しており安全側です（供用時の安全率は実際には 20% 程度大きいことがあります）。\
         安全率は簡易ビショップ法によるもので、砂杭では修正フェレニウス法より 20% 近く大きくなることがあります。",
    );
    report.notice(Notice::note("method-limits", message));
}

/// Lends the column under the centre line to what every soft ground shares.
pub fn with_centre(inputs: &Record, Analysis { embankment, outcome, .. }: &Analysis, lend: impl FnOnce(Column)) {
    let is_sand: Vec<_> = embankment.strengths.iter().map(|strength| !strength.is_clay()).collect();
    let (names, centre) = (Names(inputs.rows(&LAYERS)), &outcome.settlement);
    lend(Column {
        names,
        ground: &centre.ground,
        solution: &centre.solution,
        is_sand: &is_sand,
        residual: Some(&centre.residual),
    });
}

fn of_the_answers(
    inputs: &Record,
    Analysis { embankment, outcome, required_thickness, .. }: &Analysis,
    report: &mut Report,
) {
    if outcome.is_unstable() {
        let message = t!(
            "A factor is below 1: the fill slips, and its settlements mean nothing. Build more slowly, add berms, or \
             improve the ground.",
            "安全率が 1 未満で、盛土はすべります。沈下量の値は意味を持ちません。緩速施工・押え盛土・地盤改良を検討してください。",
        );
        report.notice(Notice::caution("unstable", message));
    }
    let shortfall = embankment.height - outcome.settlement.finished_height;
    if shortfall > NOTABLE_SHORTFALL {
        let message = t!(
            "These stages finish {shortfall} below the design height. The factors are for them, and the thicker fill \
             that is needed has not been checked.",
            "この工程では計画高より {shortfall} 低く仕上がります。安全率はこの工程に対する値で、必要盛土厚では照査していません。",
        );
        let notice =
            Notice::caution("below-design-height", message.with("shortfall", FINISHED_HEIGHT.shown(shortfall)));
        report.notice(match required_thickness {
            Some(thickness) => notice.offering(offers::order_enough(embankment, *thickness)),
            None => notice,
        });
    }
    if required_thickness.is_none() {
        let message = t!(
            "No scaling of these stages finishes at the design height: the surcharge would not fit on the crest, or a \
             layer would be squeezed to nothing.",
            "この工程を比例させても計画高に仕上がりません。余盛りが天端に収まらないか、層の圧縮量が過大になります。",
        );
        report.notice(Notice::caution("no-required-thickness", message));
    }
    if let Some(surcharge) = inputs.optional(&SURCHARGE) {
        let message = t!(
            "The surcharge is {surcharge}, whatever the table of stages says.",
            "余盛り厚は、工程の表によらず {surcharge} としています。",
        );
        let offer = offers::with_stages(Offer::new(t!("Write it into the stages", "工程の表に反映")), embankment);
        report.notice(
            Notice::caution("surcharge-resized", message.with("surcharge", Length.of(surcharge))).offering(offer),
        );
    }
}

fn of_the_programme(inputs: &Record, Analysis { embankment, outcome, programme, .. }: &Analysis, report: &mut Report) {
    let Some(programme) = programme else {
        if !inputs.has(&FILL_RATE) && outcome.stability.least().factor() < inputs.number(&REQUIRED_FACTOR) {
            let message = t!(
                "A stage has less than the factor required. A slower programme may have it, as the clay gains strength.",
                "必要安全率を下回る段階があります。粘土の強度増加を待つ工程なら満足できる場合があります。",
            );
            let notice = Notice::caution("stage-too-quick", message).offering(offers::find_programme(embankment));
            report.notices.extend((embankment.strength_ratio > 0.0).then_some(notice));
        }
        return;
    };
    let end = programme.end();
    report.notice(if programme.is_complete {
        let message = t!(
            "Filling at {rate}, {thickness} can be placed safely in {time}. The other results are still for the stages \
             in the table.",
            "盛土速度 {rate} では、{time} で {thickness} まで安全に盛り立てられます。他の結果は工程の表に対する値です。",
        );
        let message = message.with("rate", Speed.of(inputs.number(&FILL_RATE))).with("time", PROGRAMME_TIME.shown(end.time));
        Notice::caution("programme-found", message.with("thickness", SAFE_THICKNESS.shown(end.thickness)))
            .offering(offers::adopt(embankment, programme))
    } else {
        let message = t!(
            "The programme stops at {thickness}: no wait of up to {wait} makes the next lift safe. Add berms or closer \
             drains, or try thinner lifts.",
            "盛土厚 {thickness} で工程が止まります。{wait} 放置しても次の盛立てが安全になりません。\
             押え盛土やドレーンを追加するか、1回の盛立て厚を薄くしてください。",
        );
        let message = message.with("wait", Days.of(inputs.number(&LONGEST_WAIT)));
        Notice::caution("programme-stalls", message.with("thickness", SAFE_THICKNESS.shown(end.thickness)))
    });
}

fn of_the_ground(inputs: &Record, embankment: &Embankment, report: &mut Report) {
    let (layers, names) = (&embankment.ground.layers, Names(inputs.rows(&LAYERS)));
    let is_clay = |layer: usize| embankment.strengths[layer].is_clay();
    let indices: Vec<_> = (0..layers.len()).collect();
    let depth = |run: &[usize]| run.iter().map(|&layer| layers[layer].thickness).sum::<f64>();
    let is_thin = |run: &&[usize]| is_clay(run[0]) && depth(run) < THIN_CLAY * embankment.greatest_thickness();
    if let Some(run) = indices.chunk_by(|a, b| is_clay(*a) == is_clay(*b)).find(is_thin) {
        let message = t!(
            "The clay of layer {layer} is thin for this fill. A wedge that slides along it can be 15% worse than any \
             circle: search slips of any shape in the slope calculator.",
            "{layer}の粘土は盛土厚に比べて薄く、これに沿う複合すべりの安全率は円弧より 15% 程度小さいことがあります。\
             「斜面の安定」で任意形状のすべりを確認してください。",
        );
        report.notice(Notice::caution("thin-clay", message.with("layer", names.mention(run[0]))));
    }
    let jumps = |pair: &[Stage]| pair[1].time <= pair[0].time && pair[1].thickness > pair[0].thickness;
    let is_sudden = embankment.stages[0].thickness > 0.0 || embankment.stages.windows(2).any(jumps);
    if let Some(sand) = indices.iter().find(|&&layer| is_sudden && !is_clay(layer) && !layers[layer].is_free_draining) {
        let message = t!(
            "Fill is placed in no time, so the sand of layer {layer} cannot drain and F is far too low. Give each rise \
             a duration.",
            "瞬時に盛り立てる工程のため、{layer}の砂が排水できず、安全率が著しく小さくなります。盛立てに期間を与えてください。",
        );
        report.notice(Notice::caution("undrained-sand", message.with("layer", names.mention(*sand))));
    }
    report.notice(if inputs.has(&STRENGTH_RATIO) {
        let message = t!(
            "The strength gained is a forecast: confirm it by piezometers or soundings before each lift. A ratio from \
             triaxial compression overstates it.",
            "強度増加は予測値です。盛立ての前ごとに間隙水圧計やサウンディングで確認してください。\
             三軸圧縮試験による強度増加率は過大になります。",
        );
        Notice::note("gain-is-a-forecast", message)
    } else {
        let message = t!(
            "With no strength ratio the clay gains nothing, so waiting does not help it to stand.",
            "強度増加率が空欄のため粘土の強度は増加せず、放置しても安全率は上がりません。",
        );
        Notice::note("no-strength-gain", message).at(&STRENGTH_RATIO)
    });
}

/// One specimen's OCR, taken for a whole layer, can hide most of the settlement. The layer's strength betrays it.
fn too_weak_for_its_yield(centre: Column, strengths: &[Strength]) -> Option<Notice> {
    (0..strengths.len()).find_map(|layer| {
        let middle = centre.solution.lines(layer)?.middle;
        let (mut depth, mut resistance) = (0.0, 0.0);
        for part in centre.ground.deposit(layer) {
            let Strength::Clay { at_top, gradient } = strengths[part] else { return None };
            let thickness = centre.ground.layers[part].thickness;
            (depth, resistance) = (depth + thickness, resistance + thickness * (at_top + gradient * thickness / 2.0));
        }
        let ratio = resistance / depth / middle.yield_stress;
        (middle.yield_stress > middle.stress && ratio < LOW_STRENGTH_OVER_YIELD).then(|| {
            let message = t!(
                "Layer {layer} has a strength of only {ratio} times its yield stress, {stress} at mid-depth. Soft clays \
                 have about 0.2 to 0.4. If the yield stress is too high, the settlement is far too small.",
                "{layer}の非排水せん断強さは、層中央の圧密降伏応力 {stress} の {ratio} 倍しかありません（軟弱粘土では \
                 0.2〜0.4 程度）。圧密降伏応力が過大であれば、沈下量を著しく過小に見積もります。",
            );
            let message = message.with("layer", centre.names.mention(layer)).with("ratio", FACTOR.shown(ratio));
            Notice::caution("too-weak-for-its-yield", message.with("stress", Pressure.of(middle.yield_stress)))
        })
    })
}

fn of_the_works(inputs: &Record, embankment: &Embankment, report: &mut Report) {
    let face = checks::face_factor(embankment);
    if face < inputs.number(&REQUIRED_FACTOR) {
        let message = t!(
            "By friction alone the face has a factor of {factor}. Shallow slips in it are left out of the least factor: \
             see the factor of the fill alone. That need only reach 1 where friction holds the face, and must reach the \
             required factor where the face leans on cohesion.",
            "摩擦のみによるのり面の安全率は {factor} です。のり面の浅いすべりは最小安全率に含まないため、\
             「盛土のり面の安全率」を確認してください。摩擦だけでのり面が保たれる場合は 1 以上、粘着力に頼る場合は所要安全率以上で適合とします。",
        );
        let notice = if face < 1.0 { Notice::caution } else { Notice::note };
        report.notice(notice("steep-face", message.with("factor", FACTOR.shown(face))));
    }
    let cautions = [
        (inputs.has(&COLUMN_STRENGTH), "columns-may-bend", COLUMNS_MAY_BEND),
        (
            reading::stress_ratio(inputs) > 1.0 && embankment.piles.is_none(),
            "piles-not-counted",
            t!(
                "The piles or columns take load off the clay, but have no strength, so a slip takes no credit for them.",
                "杭・改良柱体は荷重を分担しますが、強度が空欄のため、安定計算ではその抵抗を見込んでいません。",
            ),
        ),
        (
            inputs.has(&IMPROVEMENT_RATIO) && !inputs.has(&MIXED_DEPTH),
            "no-mixed-depth",
            t!(
                "With no depth of mixing, the columns and their improvement ratio are left out.",
                "深層混合処理の深さがないため、改良柱体とその改良率は見込んでいません。"
            ),
        ),
        (
            embankment.greatest_vacuum() > HIGH_VACUUM,
            "high-vacuum",
            t!(
                "A vacuum above 70 kPa is hard to keep up through the whole depth, and the strength gained rests on it.",
                "70 kPa を超える真空圧を全深度で維持することは困難です。強度増加はこの値を前提としています。",
            ),
        ),
    ];
    report.caution_if(cautions);
}
