use super::labels::{CASE_NAMES, FORCE_NAMES, MODE_NAMES};
use crate::calculators::parts::utilisation::{self, LimitState};
use crate::framework::prelude::*;
use crate::mechanics::gravity_wall::{Kind, Mode};

pub static REQUIRED_WIDTH: Output =
    Output::length("requiredWidth", "B_req", t!("Required base width", "必要壁体幅")).headline().required_minimum();
pub static UNTREATED_WIDTH: Output =
    Output::length("untreatedRequiredWidth", "B_u", t!("Required base width, untreated", "未処理の場合の必要壁体幅"))
        .headline()
        .required_minimum();
pub static SAVING: Output =
    Output::length("widthSaving", "ΔB", t!("Width saved by treatment", "処理による縮小量")).headline().more_is_safer();
/// It is the required width when the input is blank, so it is rounded in the same way.
pub static WIDTH_USED: Output =
    Output::length("width", "B", t!("Base width checked", "照査した幅")).headline().required_minimum().more_is_safer();
pub static WEDGE_WIDTH: Output =
    Output::length("wedgeWidth", "B_w", t!("Width of the active wedge", "主働くさびの幅")).required_minimum();
pub static REQUIRED_TREATED_WIDTH: Output =
    Output::length("requiredTreatedWidth", "B_treq", t!("Required treated width", "所要改良幅"))
        .headline()
        .required_minimum();

pub static DESIGN_PRESSURE: Output =
    Output::new("designPressure", "p_d", Pressure, t!("Design bearing pressure", "設計地盤反力度"));

/// A case's results: one for each `Mode`, in its order, then V, P and the width that it needs.
macro_rules! case_results {
    ($case:literal, $labels:expr) => {
        [
            Output::safety_factor(concat!($case, "Sliding"), "F_s", $labels[0]).unlisted(),
            Output::safety_factor(concat!($case, "Overturning"), "F_o", $labels[1]).unlisted(),
            Output::length(concat!($case, "Eccentricity"), "e", $labels[2]).unlisted(),
            Output::new(concat!($case, "EdgePressure"), "p", Pressure, $labels[3]).unlisted(),
            Output::safety_factor(concat!($case, "Bearing"), "F_b", $labels[4]).unlisted(),
            Output::new(concat!($case, "Vertical"), "V", LineForce, $labels[5]).unlisted(),
            Output::new(concat!($case, "Horizontal"), "P", LineForce, $labels[6]).unlisted(),
            Output::length(concat!($case, "RequiredWidth"), "B_req", $labels[7]).required_minimum().unlisted(),
        ]
    };
}

/// For the wall alone, in the order of `Kind`.
pub static BY_CASE: [[Output; 8]; 6] = [
    case_results!(
        "normal",
        [
            t!("Sliding, normal", "滑動（常時）"),
            t!("Overturning, normal", "転倒（常時）"),
            t!("Eccentricity, normal", "偏心量（常時）"),
            t!("Maximum bearing pressure, normal", "端し圧（常時）"),
            t!("Bearing capacity, normal", "支持力（常時）"),
            t!("Vertical force, normal", "鉛直力（常時）"),
            t!("Horizontal force, normal", "水平力（常時）"),
            t!("Required base width, normal", "必要壁体幅（常時）"),
        ]
    ),
    case_results!(
        "seismic",
        [
            t!("Sliding, earthquake", "滑動（地震時）"),
            t!("Overturning, earthquake", "転倒（地震時）"),
            t!("Eccentricity, earthquake", "偏心量（地震時）"),
            t!("Maximum bearing pressure, earthquake", "端し圧（地震時）"),
            t!("Bearing capacity, earthquake", "支持力（地震時）"),
            t!("Vertical force, earthquake", "鉛直力（地震時）"),
            t!("Horizontal force, earthquake", "水平力（地震時）"),
            t!("Required base width, earthquake", "必要壁体幅（地震時）"),
        ]
    ),
    case_results!(
        "uncured",
        [
            t!("Sliding, before curing", "滑動（固化前）"),
            t!("Overturning, before curing", "転倒（固化前）"),
            t!("Eccentricity, before curing", "偏心量（固化前）"),
            t!("Maximum bearing pressure, before curing", "端し圧（固化前）"),
            t!("Bearing capacity, before curing", "支持力（固化前）"),
            t!("Vertical force, before curing", "鉛直力（固化前）"),
            t!("Horizontal force, before curing", "水平力（固化前）"),
            t!("Required base width, before curing", "必要壁体幅（固化前）"),
        ]
    ),
    case_results!(
        "flooded",
        [
            t!("Sliding, cracks flooded", "滑動（亀裂浸水時）"),
            t!("Overturning, cracks flooded", "転倒（亀裂浸水時）"),
            t!("Eccentricity, cracks flooded", "偏心量（亀裂浸水時）"),
            t!("Maximum bearing pressure, cracks flooded", "端し圧（亀裂浸水時）"),
            t!("Bearing capacity, cracks flooded", "支持力（亀裂浸水時）"),
            t!("Vertical force, cracks flooded", "鉛直力（亀裂浸水時）"),
            t!("Horizontal force, cracks flooded", "水平力（亀裂浸水時）"),
            t!("Required base width, cracks flooded", "必要壁体幅（亀裂浸水時）"),
        ]
    ),
    case_results!(
        "softened",
        [
            t!("Sliding, softened", "滑動（軟化時）"),
            t!("Overturning, softened", "転倒（軟化時）"),
            t!("Eccentricity, softened", "偏心量（軟化時）"),
            t!("Maximum bearing pressure, softened", "端し圧（軟化時）"),
            t!("Bearing capacity, softened", "支持力（軟化時）"),
            t!("Vertical force, softened", "鉛直力（軟化時）"),
            t!("Horizontal force, softened", "水平力（軟化時）"),
            t!("Required base width, softened", "必要壁体幅（軟化時）"),
        ]
    ),
    case_results!(
        "liquefied",
        [
            t!("Sliding, liquefied", "滑動（液状化時）"),
            t!("Overturning, liquefied", "転倒（液状化時）"),
            t!("Eccentricity, liquefied", "偏心量（液状化時）"),
            t!("Maximum bearing pressure, liquefied", "端し圧（液状化時）"),
            t!("Bearing capacity, liquefied", "支持力（液状化時）"),
            t!("Vertical force, liquefied", "鉛直力（液状化時）"),
            t!("Horizontal force, liquefied", "水平力（液状化時）"),
            t!("Required base width, liquefied", "必要壁体幅（液状化時）"),
        ]
    ),
];

pub static BLOCK_SLIDING: Output =
    Output::safety_factor("blockSliding", "F_s", t!("Sliding of wall and treated block", "壁体・改良体の一体滑動"))
        .unlisted();

pub const fn of_mode(kind: Kind, mode: Mode) -> &'static Output {
    if matches!(kind, Kind::Block) { &BLOCK_SLIDING } else { &BY_CASE[kind as usize][mode as usize] }
}

/// The results for the width that each case needs.
pub fn case_widths() -> [&'static Output; 6] {
    BY_CASE.each_ref().map(|outputs| &outputs[7])
}

const fn of_the_section(key: &'static str, symbol: &'static str, measure: Measure, label: Text) -> Output {
    Output::new(key, symbol, measure, label).unrounded().unlisted()
}

/// The wall, and then its lowest treated block, for a slip analysis. Levels are above the base, and x runs seaward.
pub static SECTION: [Output; 8] = [
    of_the_section("height", "H", Length, super::fields::HEIGHT.label),
    of_the_section("backWaterLevel", "h_b", Length, t!("Residual water level, above the base", "残留水位（底面から）")),
    of_the_section("backX", "x_b", Length, t!("Position of the wall's back, x", "斜面断面での背面の位置")),
    of_the_section("blockWidth", "B_t", Length, super::fields::TREATED_WIDTH.label),
    of_the_section("blockTop", "y_t", Length, t!("Top of the treated block", "改良体の上端")),
    of_the_section("blockBottom", "y_b", Length, t!("Base of the treated block", "改良体の下端")),
    of_the_section(
        "blockCohesion",
        "c_t",
        Pressure,
        t!("Minimum cohesion of the treated block", "改良体の粘着力（最小）"),
    ),
    of_the_section(
        "blockFrictionAngle",
        "φ_t",
        Angle,
        t!("Minimum friction angle of the treated block", "改良体のせん断抵抗角（最小）"),
    ),
];

static OVERALL: [&Output; 12] = [
    &REQUIRED_WIDTH,
    &REQUIRED_TREATED_WIDTH,
    &UNTREATED_WIDTH,
    &SAVING,
    &WIDTH_USED,
    &WEDGE_WIDTH,
    &BLOCK_SLIDING,
    LimitState::Sliding.result(),
    LimitState::Overturning.result(),
    LimitState::Eccentricity.result(),
    LimitState::Bearing.result(),
    &DESIGN_PRESSURE,
];

const COUNT: usize = OVERALL.len() + BY_CASE.as_flattened().len() + SECTION.len();

pub static ALL: [&Output; COUNT] = {
    let (by_case, mut all, mut index) = (BY_CASE.as_flattened(), [&REQUIRED_WIDTH; COUNT], 0);
    while index < all.len() {
        all[index] = match index.checked_sub(OVERALL.len()) {
            None => OVERALL[index],
            Some(rest) if rest < by_case.len() => &by_case[rest],
            Some(rest) => &SECTION[rest - by_case.len()],
        };
        index += 1;
    }
    all
};

static CASE: Output = Output::choice("case", t!("Load case", "荷重状態"), &CASE_NAMES);
pub static VERTICAL: Output = Output::new("vertical", "V", LineForce, t!("Vertical force", "鉛直力"));
pub static HORIZONTAL: Output = Output::new("horizontal", "P", LineForce, t!("Horizontal force", "水平力"));
pub static RESTORING: Output = Output::new("restoring", "M_r", LineMoment, t!("Resisting moment", "抵抗モーメント"));
pub static OVERTURNING: Output =
    Output::new("overturning", "M_o", LineMoment, t!("Overturning moment", "転倒モーメント"));

pub static CASES: TableOutput = TableOutput {
    key: "cases",
    title: t!("Checks by load case", "荷重状態ごとの照査"),
    appendix: false,
    columns: &[
        &CASE.across(),
        &Output::safety_factor("sliding", "F_s", MODE_NAMES[0].1),
        &Output::safety_factor("overturning", "F_o", MODE_NAMES[1].1),
        &Output::length("eccentricity", "e", MODE_NAMES[2].1),
        &Output::new("edgePressure", "p", Pressure, MODE_NAMES[3].1),
        &Output::safety_factor("bearing", "F_b", MODE_NAMES[4].1),
        &VERTICAL,
        &HORIZONTAL,
        &Output::new("utilisation", "", Ratio, t!("Utilisation under partial factors", "部分係数による照査比"))
            .required_minimum(),
        &Output::new("passes", "", Ratio, t!("Verdict", "判定")),
        &REQUIRED_WIDTH,
        &Output::choice("governs", t!("Governing check", "必要壁体幅を決める項目"), &MODE_NAMES),
    ],
};

pub static UTILISATIONS: TableOutput = TableOutput {
    key: "utilisations",
    title: utilisation::TITLE,
    appendix: true,
    columns: &[
        &utilisation::CHECK,
        &CASE,
        &utilisation::COMBINATION,
        &utilisation::UTILISATION,
        &VERTICAL,
        &HORIZONTAL,
    ],
};

static FORCE_COLUMNS: [&Output; 7] = [
    &CASE,
    &Output::choice("force", t!("Force", "作用力"), &FORCE_NAMES),
    &VERTICAL,
    &HORIZONTAL,
    &Output::length("arm", "a", t!("Lever arm", "アーム長")),
    &RESTORING,
    &OVERTURNING,
];

pub static GOVERNING_FORCES: TableOutput = TableOutput {
    key: "governingForces",
    title: t!("Governing case: forces and moments about the toe", "決定ケースの作用力とつま先まわりのモーメント"),
    appendix: false,
    columns: &FORCE_COLUMNS,
};

pub static UNTREATED_FORCES: TableOutput = TableOutput {
    key: "untreatedForces",
    title: t!(
        "Untreated wall at its required base width: governing case",
        "未処理の壁（必要壁体幅）の決定ケースの作用力"
    ),
    appendix: false,
    columns: &FORCE_COLUMNS,
};

pub static FORCES: TableOutput = TableOutput {
    key: "forces",
    title: t!("All load cases: forces and moments about the toe", "全荷重状態の作用力とつま先まわりのモーメント"),
    appendix: true,
    columns: &FORCE_COLUMNS,
};

pub fn wants_widths(report: &Report) -> bool {
    report.wants_any(&[&REQUIRED_WIDTH, &REQUIRED_TREATED_WIDTH, &UNTREATED_WIDTH, &SAVING])
        || report.wants_any(&case_widths())
}
