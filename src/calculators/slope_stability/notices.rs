use super::*;
use crate::calculators::parts::layers::Names;
use crate::calculators::parts::slip::COLUMNS_MAY_BEND;
use crate::mechanics::slope::Slice;

/// Above this, soil that is taken to stay whole at the top of a slip adds strength that matters.
const CRACKING_COHESION: f64 = 10.0;

pub fn raise(inputs: &Record, analysis: &Analysis, report: &mut Report) {
    if analysis.factor() < 1.0 {
        let message = t!(
            "The factor is below 1: by this method the slope fails.",
            "安全率が 1 未満です。この計算法では斜面は崩壊します。"
        );
        report.notice(Notice::caution("unstable", message));
    }
    of_the_search(inputs, analysis, report);
    of_the_slip(analysis, report);
    of_the_ground(inputs, analysis, report);
    of_the_works(inputs, analysis, report);
    if inputs.flag(&FIND_YIELD) && analysis.yield_coefficient.is_none() {
        let message = t!(
            "No seismic coefficient from 0 to 1 brings the least factor to 1, so there is no yield coefficient.",
            "0〜1 の水平震度では最小安全率が 1 にならないため、降伏震度はありません。",
        );
        report.notice(Notice::note("no-yield-coefficient", message));
    }
    let message = t!(
        "A required factor belongs to a method, and factors by different methods do not compare. The modified \
         Fellenius and zone formulas were not checked against any code's own text.",
        "必要安全率は計算法と組で定めるもので、計算法が異なる安全率は比較できません。\
         修正フェレニウス法と改良範囲の式は、基準類の原文とは照合していません。",
    );
    report.notice(Notice::note("method-limits", message));
}

pub fn judge(analysis: &Analysis, required: f64, report: &mut Report) {
    let check = report.check("stability", FACTOR.label, Ratio.of(analysis.factor()), Limit::AtLeast(required));
    if !check.passes() {
        let message =
            t!("The factor is below the {required} required.", "安全率が必要安全率 {required} を下回っています。");
        report.notice(Notice::caution("below-required", message.with("required", Ratio.of(required))));
    } else if analysis.is_at_the_edge() {
        check.undecided(t!(
            "The slip ends at the edge of the section, and a longer one may be worse. Extend the ground.",
            "すべり面が断面の端に達しており、より大きなすべりが危険な可能性があります。断面を延長してください。",
        ));
    } else if analysis.seam.is_some() {
        check.undecided(t!(
            "No circle fails, but none can follow the thin weak layer. Search slips of any shape.",
            "円弧では満足しますが、薄い弱層に沿うすべりが未照査です。任意形状で探索してください。",
        ));
    }
    let slips = match analysis.study.trial {
        Trial::Search(_) => {
            t!("slips that are not circles or lie outside the limits", "非円弧すべりと探索範囲外のすべり")
        }
        Trial::Optimised(_) => t!("slips outside the limits", "探索範囲外のすべり"),
        _ => t!("every slip but the one given", "指定したすべり面以外のすべり"),
    };
    let rest = t!(
        "{slips}, settlement, seepage, liquefaction, walls and columns as structures",
        "{slips}、沈下、浸透、液状化、壁体・改良体の内部安定"
    );
    report.leaves_unchecked(rest.with("slips", slips));
}

fn of_the_search(inputs: &Record, analysis: &Analysis, report: &mut Report) {
    let (Critical { found, depth, .. }, Some(limits)) = (&analysis.critical, analysis.limits()) else {
        let message = t!(
            "This is the factor of one slip, which need not be the worst.",
            "指定したすべり面の安全率で、最小の安全率とは限りません。"
        );
        let offer = Offer::new(t!("Search the circles", "円弧を探索")).set(SLIP.key, "search");
        return report.notice(Notice::caution("given-slip", message).offering(offer));
    };
    if let Some(seam) = analysis.seam.and_then(|layer| layer.checked_sub(ground::fill_count(inputs))) {
        let message = t!(
            "Layer {layer} is thin and weak. No circle can follow it, so this factor may be far too high.",
            "{layer}は薄い弱層です。円弧はこの層に沿えないため、安全率を大きく見積もるおそれがあります。",
        );
        let offer = Offer::new(t!("Search any shape", "任意形状で探索")).set(SLIP.key, "optimised").clear(METHOD.key);
        report.notice(
            Notice::caution("thin-weak-layer", message.with("layer", Names(inputs.rows(&LAYERS)).mention(seam)))
                .offering(offer),
        );
    }
    if matches!(analysis.study.trial, Trial::Optimised(_)) && found.slip.circle().is_some() {
        let message = t!(
            "No polyline with a sound root was worse than this circle.",
            "妥当な解をもつ折れ線に、この円弧より危険なものはありませんでした。"
        );
        report.notice(Notice::note("circle-governs", message));
    }
    if analysis.is_at_the_edge() || analysis.is_at_a_limit() {
        let message = t!(
            "The slip ends at the edge of the section or of its limits, so a worse one may lie beyond. Widen them.",
            "すべり面の端が断面または探索範囲の端にあり、その外側により危険なすべりがあるかもしれません。範囲を広げてください。",
        );
        report.notice(Notice::caution("at-search-limit", message));
    }
    if found.slip.lowest() < analysis.slope.base_level + 0.1 {
        let message = t!(
            "The slip runs down to the base, so the factor rests on the ground being firm there.",
            "すべり面が基盤面に達しています。この安全率は、基盤が十分に強いことを前提とします。",
        );
        report.notice(Notice::caution("reaches-base", message));
    }
    if *depth < 1.2 * limits.minimum_depth {
        let message = t!(
            "The slip is as shallow as is allowed. A sand face or a narrow load hides the deep slip, and what a zone \
             does for it. Raise the least depth to see that too.",
            "すべり面が最小深さで決まっています。砂質ののり面や狭い荷重の浅いすべりが、深いすべりと改良の効果を隠しています。\
             最小深さを大きくして確認してください。",
        );
        report.notice(Notice::caution("shallow-slip", message).at(&MINIMUM_DEPTH));
    }
}

fn of_the_slip(analysis: &Analysis, report: &mut Report) {
    let (Critical { found, slices, balance, .. }, slope) = (&analysis.critical, &analysis.slope);
    let pulled = slices.iter().zip(&balance.forces).filter(|(_, forces)| forces.normal < 0.0);
    if pulled.map(|(slice, _)| slice.length).sum::<f64>() > 0.1 * slices.iter().map(|slice| slice.length).sum::<f64>() {
        let message = t!(
            "Over a tenth of the slip is in tension, which soil cannot carry. Add a tension crack, or deepen it.",
            "すべり面の1割以上が引張りになっています。引張亀裂を設けるか、深くしてください。",
        );
        report.notice(Notice::caution("tension-in-slip", message));
    }
    if let Some(&Slice { soil, weight, width, x, y, .. }) =
        slices.first().filter(|first| first.soil.cohesion > CRACKING_COHESION && slope.crack_depth == 0.0)
    {
        let unit_weight = weight / (width * (slope.surface.at(found.placed((x, y)).0) - y));
        let depth = 2.0 * soil.cohesion * (soil.friction + soil.friction.hypot(1.0)) / unit_weight;
        let (lowest, highest) = extent(slope.surface.points().iter().map(|point| point.1));
        let depth = (10.0 * depth.min(highest - lowest)).round() / 10.0;
        let message = t!(
            "The slip starts in cohesive soil, with no crack. Stiff fill on soft clay cracks, and F can then be a \
             quarter too high or more. Try a crack of 2c tan(45° + φ/2)/γ, up to the slope's height: {depth}.",
            "すべり面の上端が粘性土にあり、亀裂を考慮していません。軟弱地盤上の硬い盛土には亀裂が入り、安全率を 25% \
             以上過大に評価することがあります。亀裂の深さの目安は 2c tan(45° + φ/2)/γ（斜面の高さ以下）で、{depth} です。",
        );
        let notice = Notice::caution("no-crack", message.with("depth", Length.of(depth)));
        let offer = Offer::new(t!("Add this crack", "この亀裂を設ける")).set(CRACK_DEPTH.key, depth);
        report.notice(if depth > 0.0 { notice.offering(offer) } else { notice });
    }
    if found.slip.cracked && slices.first().is_some_and(|first| first.horizontal > first.shaking) && found.factor < 0.5
    {
        let message = t!(
            "A wet crack just behind a steep face pushes off a sliver, whose factor is near 0. To see past it, limit \
             the slip's upper end.",
            "急な斜面のすぐ背後の亀裂に水圧が働くと、薄い土塊の安全率が 0 に近づきます。それ以外を調べるには、上端の範囲を限ってください。",
        );
        report.notice(Notice::note("wet-crack", message));
    }
    if balance.has_steep_toe {
        let message = t!(
            "The slip rises so steeply at its toe that Bishop's m was held at 0.2, and F may be too high. Compare Spencer's.",
            "すべり面の下端が急なため、ビショップ法の m を 0.2 に制限しました。安全率が過大なおそれがあり、スペンサー法と比較してください。",
        );
        report.notice(Notice::caution("steep-toe", message));
    }
    if balance.method != analysis.study.method {
        let message = t!(
            "Spencer's equations have no sound root on this circle, so its factor is Bishop's.",
            "この円弧ではスペンサー法の妥当な解がないため、ビショップ法の安全率を示します。",
        );
        report.notice(Notice::caution("spencer-fallback", message));
    }
}

fn of_the_ground(inputs: &Record, Analysis { slope, study, .. }: &Analysis, report: &mut Report) {
    let depth = slope.free_water();
    if depth > 0.01 {
        let message = t!(
            "Water stands up to {depth} over the ground, and helps to hold it. Check the lowest level too, and a sudden fall.",
            "地表面の上に最大 {depth} の水があり、斜面を押さえています。最低水位と水位の急低下も確認してください。",
        );
        report.notice(Notice::caution("free-water", message.with("depth", Length.of(depth))));
        if study.method == Method::Fellenius {
            let message = t!(
                "Under deep water Fellenius's factor is far too low. Use another method.",
                "水深が大きいと、フェレニウス法の安全率は著しく小さくなります。他の計算法を使ってください。"
            );
            report.notice(Notice::caution("fellenius-under-water", message).at(&METHOD));
        }
    }
    if slope.seismic_coefficient > 0.0 || inputs.flag(&FIND_YIELD) {
        let message = t!(
            "Shaking is a steady sideways force here. It weakens no soil and moves no water.",
            "地震力は静的な水平力として扱います。土の強度低下や動水圧は考慮しません。",
        );
        report.notice(Notice::note("pseudo-static", message));
    }
    for (index, row) in inputs.rows(&LAYERS).iter().enumerate() {
        if row.has(&UNDRAINED_STRENGTH)
            && [&COHESION, &FRICTION_ANGLE].iter().any(|field| row.optional(field) > Some(0.0))
        {
            let message = t!(
                "Layer {layer} is taken as undrained, so its c and φ are not used. For the long term, clear its undrained strength.",
                "{layer}は非排水として扱い、c と φ は使っていません。長期の安定では非排水せん断強さを空欄にしてください。",
            );
            report.notice(Notice::note(
                "undrained-layer",
                message.with("layer", Names(inputs.rows(&LAYERS)).mention(index)),
            ));
        }
    }
}

fn of_the_works(inputs: &Record, Analysis { slope, critical, .. }: &Analysis, report: &mut Report) {
    let has = |kind| inputs.rows(&ZONES).iter().any(|row| row.choice(&KIND) == kind);
    let (left, right) = slope.surface.span();
    let is_buried =
        |span: (f64, f64), level| slope.surface.cut(span).points().iter().all(|point| point.1 >= level - 0.01);
    let helps = |slice: &Slice| {
        slice.sin < 0.0
            && slope.loads.iter().any(|load| {
                load.pressure > 0.0 && (load.span.0..load.span.1).contains(&critical.found.placed((slice.x, 0.0)).0)
            })
    };
    let cautions = [
        (has(COLUMNS), "columns-may-bend", COLUMNS_MAY_BEND),
        (
            has(WALL) && !inputs.has(&SEISMIC),
            "wall-not-shaken",
            t!(
                "This factor is static. The wall's earthquake and bollard pull do not come with it: enter a seismic \
                 coefficient here, or 0 if none is wanted.",
                "常時の安全率です。壁体の震度とけん引力は引き継ぎません。ここで水平震度（不要なら 0）を入力してください。",
            ),
        ),
        (
            has(TREATED_FILL),
            "treated-soil-is-brittle",
            t!(
                "Treated soil is brittle, and may pass its peak before the soil beside it reaches its own. Both peaks are counted here.",
                "処理土は脆性的で、周囲の土が強度を発揮する前にピークを過ぎることがあります。この計算は両方のピーク強度を見込んでいます。",
            ),
        ),
        (
            slope.zones.iter().any(|zone| zone.improvement.strength_gain > 0.0),
            "uniform-gain",
            t!(
                "The strength gained is the same across a zone. The centre's gain, used out to the toe, can make F 20 to \
             50% too high: use narrower zones.",
                "強度増加量は改良範囲内で一定です。盛土中央の値をのり尻まで使うと安全率が 20〜50% 過大になるため、範囲を細かく分けてください。",
            ),
        ),
        (
            slope.sheets.iter().any(|sheet| sheet.pullout_resistance.is_none()),
            "anchorage-not-checked",
            t!(
                "A sheet has no pull-out resistance, so its whole tension is counted however little of it is anchored.",
                "引抜き抵抗が空欄の補強材は、定着長によらず引張強さの全部を見込んでいます。",
            ),
        ),
        (
            slope.sheets.iter().any(|sheet| !is_buried(sheet.span, sheet.level)),
            "sheet-in-the-air",
            t!(
                "Part of a sheet is above the ground, yet counts as anchorage. Shorten it.",
                "補強材の一部が地表面より上にありますが、定着長に数えています。短くしてください。",
            ),
        ),
        (
            slope.loads.iter().any(|load| load.span.1 <= left || load.span.0 >= right),
            "load-off-the-section",
            t!(
                "A load lies wholly outside the section, and does nothing. Check its place.",
                "断面の範囲外にあり、作用していない荷重があります。位置を確認してください。",
            ),
        ),
        (
            critical.slices.iter().any(helps),
            "load-helps",
            t!(
                "A load lies over the rising part of the slip, and helps to hold it. Leave it off if it can move.",
                "すべり面が上向きの範囲に荷重があり、安定側に働いています。移動する荷重は載せないでください。",
            ),
        ),
    ];
    report.caution_if(cautions);
}
