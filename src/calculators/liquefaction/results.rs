use super::analysis::Analysis;
use super::fields::*;
use crate::calculators::parts::labels::DEPTH;
use crate::framework::prelude::*;
use crate::mechanics::liquefaction::road_bridges::Edition;
use crate::mechanics::liquefaction::{Assessment, Exemption, Share, Survey};

const fn index(key: &'static str, symbol: &'static str, label: Text) -> Output {
    Output::new(key, symbol, Ratio, label).digits(Digits::Tenths).headline()
}

pub static INDEX: Output = index("liquefactionIndex", "P_L", t!("Liquefaction potential index PL", "液状化指数 PL"))
    .beside(&LOG_DEPTH, t!("to {value} only", "深さ {value} まで"));
pub static LOG_DEPTH: Output =
    Output::length("logDepth", "z_max", t!("Depth included in PL", "算入した深さ")).more_is_safer();
pub static UNTREATED_INDEX: Output = index("untreatedIndex", "P_Lu", t!("PL, untreated", "未処理の場合の PL"));
pub static LEAST_FACTOR: Output = Output::safety_factor("minimumFactor", "F_L", t!("Minimum FL", "最小の FL"))
    .headline()
    .beside(&CRITICAL_DEPTH, t!("at {value}", "深さ {value}"));
pub static UNTREATED_FACTOR: Output =
    Output::safety_factor("untreatedMinimumFactor", "F_Lu", t!("Minimum FL, untreated", "未処理の場合の最小の FL"));
pub static CRITICAL_DEPTH: Output =
    Output::length("criticalDepth", "z", t!("Depth of the minimum FL", "FL が最小の深さ"));
pub static THICKNESS_LIQUEFIED: Output =
    Output::length("liquefiedThickness", "H_L", t!("Liquefiable thickness", "液状化層厚")).headline();
pub static TOP: Output = Output::length("liquefiedTop", "z_top", t!("Top of the liquefiable zone", "対策範囲の上端"));
pub static BOTTOM: Output =
    Output::length("liquefiedBottom", "z_base", t!("Base of the liquefiable zone", "対策範囲の下端"));
pub static SETTLEMENT: Output =
    Output::settlement("settlement", "S", t!("Post-liquefaction settlement", "地震後の沈下量")).headline();
pub static UNTREATED_SETTLEMENT: Output =
    Output::settlement("untreatedSettlement", "S_u", t!("Settlement, untreated", "未処理の場合の沈下量"));

pub static TOTAL_STRESS: Output = Output::new("totalStress", "σ", Pressure, t!("Total stress", "全上載圧"));
pub static EFFECTIVE_STRESS: Output =
    Output::new("effectiveStress", "σ′", Pressure, t!("Effective stress", "有効上載圧"));
pub static ADJUSTED: Output =
    Output::new("adjustedCount", "N_a", Ratio, t!("Corrected N-value", "補正N値")).digits(Digits::Tenths);
pub static LOAD: Output = Output::new("load", "L", Ratio, t!("Cyclic stress ratio", "せん断応力比"));
pub static RESISTANCE: Output = Output::new("resistance", "R", Ratio, t!("Cyclic resistance ratio", "せん断強度比"));
pub static FACTOR: Output = Output::safety_factor("factor", "F_L", t!("FL", "FL値"));

static FINDINGS: [Choice; 8] = [
    Choice("liquefies", t!("Liquefies", "液状化する")),
    Choice("holds", t!("Does not liquefy", "液状化しない")),
    Choice("not-liquefiable", t!("Not liquefiable", "対象外の層")),
    Choice("above-water", t!("Above the water table", "地下水位以浅")),
    Choice("too-deep", t!("Too deep", "深さが対象外")),
    Choice("treated", t!("Treated", "処理土")),
    Choice("plastic", t!("Plastic", "塑性が高い")),
    Choice("coarse", t!("Coarse", "粒径が大きい")),
];

pub static BY_DEPTH: TableOutput = TableOutput {
    key: "depths",
    title: t!("Assessment by depth", "深さごとの判定"),
    appendix: false,
    columns: &[
        &Output::new("depth", "z", Length, DEPTH).unrounded(),
        &Output::new("blowCount", "N", Ratio, BLOWS.label).unrounded(),
        &Output::length("share", "h", t!("Thickness", "分担層厚")),
        &TOTAL_STRESS,
        &EFFECTIVE_STRESS,
        &ADJUSTED,
        &LOAD,
        &RESISTANCE,
        &FACTOR,
        &Output::choice("finding", t!("Assessment", "判定"), &FINDINGS),
        &Output::safety_factor("untreatedFactor", "F_Lu", t!("FL, untreated", "未処理の FL値")),
    ],
};

pub const fn edition_name(edition: Edition) -> Text {
    match edition {
        Edition::Of2017 => t!("JRA 2017", "道路橋示方書（H29）"),
        Edition::Of2012 => t!("JRA 2012", "道路橋示方書（H24）"),
    }
}

pub fn record(analysis @ Analysis { site, survey, untreated, .. }: &Analysis, report: &mut Report) {
    report.result(&INDEX, survey.index());
    report.result(&LOG_DEPTH, analysis.ends_early().then(|| site.depth()));
    report.result(&LEAST_FACTOR, survey.critical().map(|(_, assessment)| assessment.factor()));
    if let Some(edition) = analysis.governing_edition() {
        report.governed_by(&LEAST_FACTOR, edition_name(edition));
    }
    report.result(&CRITICAL_DEPTH, survey.critical().map(|(share, _)| share.test.depth));
    report.result(&THICKNESS_LIQUEFIED, survey.liquefied().map(Share::thickness).sum::<f64>());
    report.result(&TOP, survey.liquefied().next().map(|share| share.top));
    report.result(&BOTTOM, survey.liquefied().last().map(|share| share.bottom));
    report.result(&UNTREATED_FACTOR, untreated.as_ref().and_then(|survey| Some(survey.critical()?.1.factor())));
    report.result(&UNTREATED_INDEX, untreated.as_ref().map(Survey::index));
    if analysis.gives_settlement() {
        report.result(&SETTLEMENT, survey.settlement());
        report.result(&UNTREATED_SETTLEMENT, untreated.as_ref().map(Survey::settlement));
    }
    let Some(untreated) = untreated else {
        return report.table(&BY_DEPTH, survey.0.iter().map(|share| row(share, None)));
    };
    // A treated layer with no test of its own has a share only when it is untreated.
    let mut treated = survey.0.iter().peekable();
    let beside = |before: &Share| {
        let cemented = Share { outcome: Err(Exemption::Cemented), bottom: before.top, ..*before };
        let after = treated.next_if(|after| after.layer == before.layer && after.is_borrowed == before.is_borrowed);
        row(after.unwrap_or(&cemented), before.factor())
    };
    report.table(&BY_DEPTH, untreated.0.iter().map(beside));
}

fn row(share: &Share, untreated_factor: Option<f64>) -> [Cell; 11] {
    let finding = match share.outcome {
        Ok(_) => usize::from(!share.liquefies()),
        Err(Exemption::NotLiquefiable) => 2,
        Err(Exemption::AboveWater) => 3,
        Err(Exemption::TooDeep) => 4,
        Err(Exemption::Cemented) => 5,
        Err(Exemption::Plastic) => 6,
        Err(Exemption::Coarse) => 7,
    };
    let assessed = |value: fn(Assessment) -> f64| share.outcome.ok().map(value).into();
    [
        share.test.depth.into(),
        share.test.blows.into(),
        Some(share.thickness()).filter(|thickness| *thickness > 0.0).into(),
        share.level.total().into(),
        share.level.effective.into(),
        assessed(|assessment| assessment.blows),
        assessed(|assessment| assessment.load),
        assessed(|assessment| assessment.resistance),
        share.factor().into(),
        FINDINGS[finding].into(),
        untreated_factor.into(),
    ]
}
