use super::labels::{CASE_NAMES, FORCE_NAMES, MODE_NAMES};
use crate::framework::prelude::*;
use crate::mechanics::gravity_wall::{Kind, Mode, Stability};

pub static REQUIRED_WIDTH: Output =
    Output::length("requiredWidth", "B_req", t!("Width needed", "必要幅")).headline().required_minimum();
pub static UNTREATED_WIDTH: Output =
    Output::length("untreatedRequiredWidth", "B_u", t!("Needed if untreated", "未処理の場合の必要幅"))
        .headline()
        .required_minimum();
pub static SAVING: Output =
    Output::length("widthSaving", "ΔB", t!("Saved by treatment", "処理による縮小量")).headline().more_is_safer();
/// It is the required width when the input is blank, so it is rounded in the same way.
pub static WIDTH_USED: Output =
    Output::length("width", "B", t!("Width checked", "照査した幅")).headline().required_minimum().more_is_safer();
pub static WEDGE_WIDTH: Output =
    Output::length("wedgeWidth", "B_w", t!("Width of the active wedge", "主働くさびの幅")).required_minimum();
pub static REQUIRED_TREATED_WIDTH: Output =
    Output::length("requiredTreatedWidth", "B_treq", t!("Required treated width", "所要改良幅"))
        .headline()
        .required_minimum();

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
            t!("Edge pressure, normal", "端し圧（常時）"),
            t!("Bearing, normal", "支持力（常時）"),
            t!("Downward force, normal", "鉛直力（常時）"),
            t!("Outward force, normal", "水平力（常時）"),
            t!("Width needed, normal", "必要幅（常時）"),
        ]
    ),
    case_results!(
        "seismic",
        [
            t!("Sliding, earthquake", "滑動（地震時）"),
            t!("Overturning, earthquake", "転倒（地震時）"),
            t!("Eccentricity, earthquake", "偏心量（地震時）"),
            t!("Edge pressure, earthquake", "端し圧（地震時）"),
            t!("Bearing, earthquake", "支持力（地震時）"),
            t!("Downward force, earthquake", "鉛直力（地震時）"),
            t!("Outward force, earthquake", "水平力（地震時）"),
            t!("Width needed, earthquake", "必要幅（地震時）"),
        ]
    ),
    case_results!(
        "uncured",
        [
            t!("Sliding, uncured", "滑動（固化前）"),
            t!("Overturning, uncured", "転倒（固化前）"),
            t!("Eccentricity, uncured", "偏心量（固化前）"),
            t!("Edge pressure, uncured", "端し圧（固化前）"),
            t!("Bearing, uncured", "支持力（固化前）"),
            t!("Downward force, uncured", "鉛直力（固化前）"),
            t!("Outward force, uncured", "水平力（固化前）"),
            t!("Width needed, uncured", "必要幅（固化前）"),
        ]
    ),
    case_results!(
        "flooded",
        [
            t!("Sliding, cracks flooded", "滑動（亀裂浸水時）"),
            t!("Overturning, cracks flooded", "転倒（亀裂浸水時）"),
            t!("Eccentricity, cracks flooded", "偏心量（亀裂浸水時）"),
            t!("Edge pressure, cracks flooded", "端し圧（亀裂浸水時）"),
            t!("Bearing, cracks flooded", "支持力（亀裂浸水時）"),
            t!("Downward force, cracks flooded", "鉛直力（亀裂浸水時）"),
            t!("Outward force, cracks flooded", "水平力（亀裂浸水時）"),
            t!("Width needed, cracks flooded", "必要幅（亀裂浸水時）"),
        ]
    ),
    case_results!(
        "softened",
        [
            t!("Sliding, softened", "滑動（軟化時）"),
            t!("Overturning, softened", "転倒（軟化時）"),
            t!("Eccentricity, softened", "偏心量（軟化時）"),
            t!("Edge pressure, softened", "端し圧（軟化時）"),
            t!("Bearing, softened", "支持力（軟化時）"),
            t!("Downward force, softened", "鉛直力（軟化時）"),
            t!("Outward force, softened", "水平力（軟化時）"),
            t!("Width needed, softened", "必要幅（軟化時）"),
        ]
    ),
    case_results!(
        "liquefied",
        [
            t!("Sliding, liquefied", "滑動（液状化時）"),
            t!("Overturning, liquefied", "転倒（液状化時）"),
            t!("Eccentricity, liquefied", "偏心量（液状化時）"),
            t!("Edge pressure, liquefied", "端し圧（液状化時）"),
            t!("Bearing, liquefied", "支持力（液状化時）"),
            t!("Downward force, liquefied", "鉛直力（液状化時）"),
            t!("Outward force, liquefied", "水平力（液状化時）"),
            t!("Width needed, liquefied", "必要幅（液状化時）"),
        ]
    ),
];

pub static BLOCK_SLIDING: Output =
    Output::safety_factor("blockSliding", "F_s", t!("Sliding of wall and block", "壁体・改良体の一体滑動")).unlisted();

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
    of_the_section("backWaterLevel", "h_b", Length, t!("Water behind, above the base", "残留水位（底面から）")),
    of_the_section("backX", "x_b", Length, t!("The back, in a slope's section", "斜面断面での背面の位置")),
    of_the_section("blockWidth", "B_t", Length, super::fields::TREATED_WIDTH.label),
    of_the_section("blockTop", "y_t", Length, t!("Top of the treated block", "改良体の上端")),
    of_the_section("blockBottom", "y_b", Length, t!("Base of the treated block", "改良体の下端")),
    of_the_section("blockCohesion", "c_t", Pressure, t!("Its minimum cohesion", "改良体の粘着力（最小）")),
    of_the_section(
        "blockFrictionAngle",
        "φ_t",
        Angle,
        t!("Its minimum friction angle", "改良体のせん断抵抗角（最小）"),
    ),
];

static OVERALL: [&Output; 7] =
    [&REQUIRED_WIDTH, &REQUIRED_TREATED_WIDTH, &UNTREATED_WIDTH, &SAVING, &WIDTH_USED, &WEDGE_WIDTH, &BLOCK_SLIDING];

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

static CASE: Output = Output::choice("case", t!("Case", "荷重状態"), &CASE_NAMES);
pub static VERTICAL: Output = Output::new("vertical", "V", LineForce, t!("Downward force", "鉛直力"));
pub static HORIZONTAL: Output = Output::new("horizontal", "P", LineForce, t!("Outward force", "水平力"));
pub static RESTORING: Output = Output::new("restoring", "M_r", LineMoment, t!("Restoring moment", "抵抗モーメント"));
pub static OVERTURNING: Output =
    Output::new("overturning", "M_o", LineMoment, t!("Overturning moment", "転倒モーメント"));

pub static CASES: TableOutput = TableOutput {
    key: "cases",
    title: t!("The load cases", "荷重状態ごとの照査"),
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
        &Output::new("passes", "", Ratio, t!("Verdict", "判定")),
        &REQUIRED_WIDTH,
        &Output::choice("governs", t!("Sets the wall's width by", "必要幅を決める項目"), &MODE_NAMES),
    ],
};

pub static FORCES: TableOutput = TableOutput {
    key: "forces",
    title: t!("Forces, and their moments about the toe", "作用力とつま先まわりのモーメント"),
    appendix: false,
    columns: &[
        &CASE,
        &Output::choice("force", t!("Force", "作用力"), &FORCE_NAMES),
        &VERTICAL,
        &HORIZONTAL,
        &Output::length("arm", "a", t!("Arm", "アーム長")),
        &RESTORING,
        &OVERTURNING,
    ],
};

pub fn wants_widths(report: &Report) -> bool {
    report.wants_any(&[&REQUIRED_WIDTH, &REQUIRED_TREATED_WIDTH, &UNTREATED_WIDTH, &SAVING])
        || report.wants_any(&case_widths())
}

/// The case and the check that are nearest their limit.
pub fn governing(stability: &Stability) -> Text {
    of_mode(stability.case.kind, stability.governing().0).label
}
