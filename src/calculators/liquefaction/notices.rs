use super::analysis::Analysis;
use super::fields::*;
use super::results::*;
use crate::calculators::parts::treatment::treat_down_to;
use crate::framework::prelude::*;
use crate::mechanics::liquefaction::road_bridges::Edition;
use crate::mechanics::liquefaction::{Exemption, INDEX_DEPTH, Layer, Method, SLACK, Share};

pub fn raise(inputs: &Inputs, analysis: &Analysis, report: &mut Report) {
    treatment(inputs, analysis, report);
    if analysis.site.is_water_too_deep() {
        let message = t!(
            "The JRA method assesses nothing when the water table is deeper than 10 m. Loose sand below the water \
             table can still liquefy.",
            "道路橋示方書の方法は、地下水位が 10 m より深い地盤を判定しません。\
             それ以深の緩い砂も液状化することがあります。",
        );
        report.notice(Notice::note("water-below-10-m", message).at(&WATER_DEPTH));
    } else {
        coverage(analysis, report);
        grading(analysis, report);
    }
    let message = t!(
        "These methods were checked against other programs, not against any standard's own text, and conformity \
         with no code is claimed. PL is customarily high above 5, and very high above 15.",
        "これらの判定法は、他のプログラムとは照合しましたが基準の原文とは照合しておらず、\
         基準への適合は保証しません。PL は慣例的に 5 超で危険度が高く、15 超で極めて高いとされます。",
    );
    report.notice(Notice::note("method-limits", message));
}

/// A notice's code, the first layer that it applies to if any does, and its words.
type Finding = (&'static str, Option<usize>, Text);

fn about_layers<const N: usize>(
    analysis: &Analysis,
    notice: fn(&'static str, Message) -> Notice,
    findings: [Finding; N],
    report: &mut Report,
) {
    for (code, layer, message) in findings {
        report.notices.extend(layer.map(|layer| notice(code, message.with("layer", analysis.names.mention(layer)))));
    }
}

fn treatment(inputs: &Inputs, analysis: &Analysis, report: &mut Report) {
    let required = inputs.number(&REQUIRED_STRENGTH);
    let stretches = analysis.survey.stretches();
    if let (Some(first), Some(last)) = (stretches.first(), stretches.last()) {
        let message =
            t!("The ground to treat lies from {top} to {bottom}.", "対策が必要な範囲は深さ {top}〜{bottom} です。");
        let message = message.with("top", TOP.shown(first.0)).with("bottom", BOTTOM.shown(last.1));
        let notice = Notice::caution("liquefies", message);
        // Ground that liquefies within the treated depth needs a stronger mix, not a deeper one.
        report.notice(if inputs.optional(&TREATED_DEPTH) < Some(last.1 - SLACK) {
            let treat = treat_down_to(t!("Treat the liquefiable ground", "この範囲を処理する"), last.1, inputs);
            notice.suggesting(treat.set(REQUIRED_STRENGTH.key, required))
        } else {
            notice
        });
    }
    let first = |is_strong: bool| {
        analysis.treated().map(|(layer, _)| layer).find(|&layer| analysis.site.layers[layer].is_cemented == is_strong)
    };
    let weak = t!(
        "Layer {layer} is below the required strength, and counts as untreated. The 5% mix of Zen et al. reached \
         only 92 kPa in seven days, so take the cement ratio from trial mixes.",
        "{layer}は処理土の強さが足りず、未処理として判定しています。善らの実験では添加率 5% でも材齢7日で 92 kPa \
         でした。添加率は配合試験で決めてください。",
    );
    about_layers(analysis, Notice::caution, [("treated-too-weak", first(false), weak)], report);
    if first(true).is_some() {
        let message = t!(
            "Treated layers of {required} or more are taken as non-liquefiable, whatever the earthquake, and have \
             no FL after treatment. This strength must be achieved in the field.",
            "一軸圧縮強さ {required} 以上の処理土層は、震度によらず判定対象外とし、処理後の FL は求めていません。\
             この強さは現場で確保する必要があります。",
        );
        let shown = Message::rounded(Pressure.of(required), Digits::AsGivenRoundedUp);
        report.notice(Notice::note("treated-by-strength", message.with("required", shown)));
    }
    if analysis.untreated.is_some() && !Limit::AtLeast(STANDARD_STRENGTH).allows(required) {
        let message = t!(
            "The required strength is below the premixing method's standard of {standard}. Support that value with \
             cyclic loading tests.",
            "必要な強さが事前混合処理工法の標準値 {standard} を下回っています。繰返し試験で確認してください。",
        );
        let message = message.with("standard", Pressure.of(STANDARD_STRENGTH));
        report.notice(Notice::caution("strength-below-standard", message).at(&REQUIRED_STRENGTH));
    }
}

fn coverage(analysis: &Analysis, report: &mut Report) {
    let deep = |layer: &Layer| analysis.is_at_risk(layer) && layer.bottom > INDEX_DEPTH + SLACK;
    let notes = [
        (
            "layer-without-test",
            analysis.borrowed().map(|share| share.layer),
            t!(
                "Layer {layer} has no test below the water table. The lower N-value of the tests above and below \
                 is used, and the layer may be looser.",
                "{layer}には地下水位以深の試験がありません。上下の試験の小さい方のN値を用いていますが、\
                 実際はより緩いおそれがあります。",
            ),
        ),
        (
            "sparse-tests",
            analysis.sparse().map(|share| share.layer),
            t!(
                "In layer {layer} one test represents over 3 m of ground, and could miss a loose seam.",
                "{layer}では1つの試験が 3 m を超える厚さを代表しており、緩い薄層を見落とすおそれがあります。",
            ),
        ),
        (
            "below-20-m",
            analysis.site.layers.iter().position(deep),
            t!(
                "Layer {layer} is liquefiable and extends below 20 m, which PL does not include.",
                "液状化しうる{layer}が深さ 20 m より下に続いています。PL は 20 m 以深を含みません。",
            ),
        ),
    ];
    about_layers(analysis, Notice::note, notes, report);
    if analysis.ends_early() {
        let message = t!(
            "The log ends at {depth}. PL is integrated to 20 m, so its true value may be higher.",
            "柱状図は深さ {depth} までです。PL は 20 m までの積分のため、この値は下限です。",
        );
        report.notice(Notice::note("log-ends-above-20-m", message.with("depth", Length.of(analysis.site.depth()))));
    }
}

fn grading(analysis @ Analysis { site, survey, .. }: &Analysis, report: &mut Report) {
    let assessed =
        |is_so: fn(&Share) -> bool| survey.assessed().find(|(share, _)| is_so(share)).map(|(share, _)| share.layer);
    let is_coarse = |index: usize| {
        let (layer, mut shares) = (&site.layers[index], survey.0.iter().filter(|share| share.layer == index));
        let has_no_test = site.part(layer).is_some() && shares.clone().all(|share| share.thickness() == 0.0);
        shares.any(|share| matches!(share.outcome, Err(Exemption::Coarse)))
            || (has_no_test && site.exemption(layer.grading) == Some(Exemption::Coarse))
    };
    let is_2017 = matches!(site.method, Method::RoadBridges(method) if method.edition == Some(Edition::Of2017));
    let notes = [
        (
            "fines-assumed",
            assessed(|share| share.test.grading.fines.is_none()),
            t!(
                "Where no fines content is given, as in layer {layer}, the soil is taken as clean sand.",
                "{layer}など細粒分含有率が空欄の箇所は、細粒分のない砂として判定しています。",
            ),
        ),
        (
            "plasticity-assumed",
            assessed(|share| share.test.grading.is_fine_grained() && share.test.grading.plasticity.is_none()),
            t!(
                "Layer {layer} has over 35% fines and no plasticity index, so it is assessed as non-plastic.",
                "{layer}は細粒分含有率が 35% を超えますが塑性指数が空欄のため、非塑性として判定しています。",
            ),
        ),
    ];
    about_layers(analysis, Notice::note, notes, report);
    let cautions = [
        (
            "exempt-as-coarse",
            (0..site.layers.len()).find(|&index| is_coarse(index)),
            t!(
                "Soil in layer {layer} is excluded as too coarse. Check that its grain sizes are in millimetres. \
                 Gravel can liquefy where it cannot drain.",
                "{layer}の土は粒径が大きいため判定対象外です。粒径の単位が mm か確認してください。\
                 排水されにくい礫は液状化することがあります。",
            ),
        ),
        (
            "large-fines-credit",
            assessed(|share| share.test.grading.fines >= Some(40.0) && !share.liquefies()).filter(|_| is_2017),
            t!(
                "Layer {layer} does not liquefy by JRA 2017, which gives much credit for fines. Compare the other \
                 methods, which can give a fifth of this FL in a loose silt.",
                "{layer}は、細粒分の効果を大きく見込むH29 の式で液状化しないと判定されています。\
                 緩いシルトでは他の方法の FL が 1/5 程度になることがあるため、比較してください。",
            ),
        ),
    ];
    about_layers(analysis, Notice::caution, cautions, report);
}
