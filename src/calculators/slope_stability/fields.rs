//! The analysis: its method, its slips and its criteria.

use super::ground_fields::*;
use super::works_fields::*;
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::framework::prelude::*;

const SEARCHES: &[&str] = &[SlipKind::All.key(), SlipKind::Search.key(), SlipKind::Optimised.key()];

choices! {
    pub enum SlipKind {
        All("all", t!("Circular and non-circular search", "円弧・非円弧を探索")),
        Search("search", t!("Circular search only", "円弧のみ探索")),
        Optimised("optimised", t!("Non-circular search (Spencer)", "非円弧を探索（スペンサー法）")),
        Circle("circle", t!("Specified circle", "円弧を指定")),
        Polyline("polyline", t!("Specified polyline", "折れ線を指定")),
    }
}

pub static SLIP: Field<SlipKind> = Field::choice("slip", t!("Slip surface", "すべり面")).help(t!(
    "By default circles are searched by the chosen method and non-circular slips by Spencer's method, and the \
     lower factor of safety governs. If a required factor of safety is entered, this search also checks a \
     specified slip surface.",
    "既定では、円弧を選択した計算法で、非円弧をスペンサー法で探索し、小さい方の安全率を採用します。\
     すべり面を指定した場合も、所要安全率があればこの探索を併せて行います。",
));

choices! {
    pub enum SliceMethod {
        Bishop("bishop", t!("Simplified Bishop", "簡易ビショップ法")),
        ModifiedFellenius("modified-fellenius", t!("Modified Fellenius", "修正フェレニウス法")),
        Fellenius("fellenius", t!("Fellenius", "フェレニウス法")),
        Spencer("spencer", t!("Spencer", "スペンサー法")),
    }
}

pub static METHOD: Field<SliceMethod> = Field::<SliceMethod>::choice("method", t!("Method", "計算法"))
    .only_for("slip", &[SlipKind::All.key(), SlipKind::Search.key(), SlipKind::Circle.key(), SlipKind::Polyline.key()])
    .help(t!(
        "Use the method that your required factor of safety was set for. The modified Fellenius method is usual in \
     Japan. Only Spencer's method satisfies both force and moment equilibrium, and only Spencer's method suits a \
     polyline.",
        "所要安全率が前提とする計算法を選びます。国内では修正フェレニウス法が一般的です。\
     力とモーメントの両方がつり合い、折れ線にも使えるのはスペンサー法だけです。",
    ));

pub static REQUIRED_FACTOR: Field<Optional> =
    Field::number("requiredSafetyFactor", "F_req", Ratio, t!("Required factor of safety", "所要安全率"))
        .blank_means(t!("not checked", "照査しない"))
        .global_factor_of_any_situation()
        .within(0.1, 100.0)
        .usual(1.0, 2.0)
        .help(t!(
            "Take the value from your design code, for this method and load case. If it is blank, there is no \
             verdict. Under a design basis with partial factors, it applies to any load case that has no combination.",
            "準拠する基準から、計算法と荷重条件に応じて定めます。空欄では判定しません。部分係数を定めた設計基準では、\
             組合せのない荷重ケースに適用します。",
        ));

pub static TEMPORARY: Field<Flag> = Field::flag("temporary", t!("Temporary works: short term only", "仮設（短期のみ照査）")).site_fact().help(t!(
    "Tick this only if the slope will be gone before its clay drains. Otherwise a layer that has both an undrained \
     strength and a friction angle is also analysed as drained, and the lower factor of safety governs.",
    "粘土が排水状態に至る前に撤去する斜面に限り選択します。選択しなければ、非排水せん断強さとせん断抵抗角の両方をもつ層は\
     排水条件でも計算し、小さい方の安全率を採用します。",
));

pub static FIND_YIELD: Field<Flag> =
    Field::flag("findYield", t!("Find the yield seismic coefficient", "降伏震度を求める")).help(t!(
        "The seismic coefficient at which the minimum factor of safety falls to 1.",
        "最小安全率が 1 になる水平震度です。",
    ));

pub static CENTRE_X: Field<Optional> = coordinate("centreX", "x_c", t!("Centre, x", "円の中心 x"))
    .only_for("slip", &[SlipKind::Circle.key()])
    .help(X_HELP);
pub static CENTRE_Y: Field<Optional> = coordinate("centreY", "y_c", t!("Centre, y", "円の中心 y"))
    .only_for("slip", &[SlipKind::Circle.key()])
    .help(Y_HELP);
pub static RADIUS: Field<Optional> = Field::number("radius", "R", Length, t!("Radius", "半径"))
    .only_for("slip", &[SlipKind::Circle.key()])
    .within(0.01, 1e5)
    .help(t!(
        "The slip surface is the critical arc of the circle's lower half.",
        "円の下半分のうち、安全率が最小の円弧をすべり面とします。",
    ));

pub static SLIP_SURFACE: Field<Rows> =
    Field::table("slipSurface", t!("Slip surface points", "すべり面の座標"), POINT, &[&X, &Y])
        .rows(2, 200)
        .only_for("slip", &[SlipKind::Polyline.key()])
        .help(t!(
            "Enter the points from left to right, starting and ending at or above the ground surface.",
            "左から右の順に入力します。両端は地表面上かその上方とします。",
        ));

pub static MINIMUM_DEPTH: Field<Defaulted> =
    Field::number("minimumDepth", "d_min", Length, t!("Minimum slip depth", "すべり面の最小深さ"))
        .default(0.5)
        .within(0.01, 1000.0)
        .help(t!(
            "Increase this depth to exclude shallow slips in a sand face or under a narrow load, and find the deep \
             slip.",
            "砂質ののり面や狭い荷重による浅いすべりを除き、深いすべりを調べるときに大きくします。",
        ));

const fn search_limit(key: &'static str, label: Text) -> Field<Optional> {
    coordinate(key, "", label).blank_means(t!("the section's edge", "断面の端")).only_for("slip", SEARCHES).help(t!(
        "This limit keeps the entry or exit point of every trial slip within a range of x.",
        "探索するすべり面の端部を、この x の範囲に限ります。",
    ))
}

pub static ENTRY_FROM: Field<Optional> = search_limit("entryFrom", t!("Entry point, from x", "上端の範囲（左）"));
pub static ENTRY_TO: Field<Optional> = search_limit("entryTo", t!("Entry point, to x", "上端の範囲（右）"));
pub static EXIT_FROM: Field<Optional> = search_limit("exitFrom", t!("Exit point, from x", "下端の範囲（左）"));
pub static EXIT_TO: Field<Optional> = search_limit("exitTo", t!("Exit point, to x", "下端の範囲（右）"));

choices! {
    pub enum Towards {
        Both("both", t!("Both directions", "両方向")),
        Left("left", t!("Left", "左")),
        Right("right", t!("Right", "右")),
    }
}

pub static DIRECTION: Field<Towards> = Field::choice("direction", t!("Direction of sliding", "すべりの方向")).help(t!(
    "Choose a direction to analyse only one side slope of an embankment.",
    "堤体の片側だけを調べるときに選びます。",
));

pub static SLICE_COUNT: Field<Defaulted> = Field::number("sliceCount", "", Ratio, t!("Number of slices", "分割数"))
    .default(50.0)
    .within(20.0, 500.0)
    .whole()
    .help(t!(
        "A slice also ends wherever the ground surface, a soil or a load changes.",
        "地形・土質・荷重が変わる位置でも分割します。",
    ));

pub static SECTIONS: [Section; 10] = [
    Section::open(
        t!("Section", "断面"),
        &[&HEIGHT, &SURFACE, &SHAPE, &GRADIENT, &BERM_WIDTH, &BERM_HEIGHT, &GROUND_SLOPE],
    ),
    Section::open(
        t!("Ground", "地盤"),
        &[&LAYERS, &FIRM_BASE, &BASE_LEVEL, &WATER_DEPTH, &WATER_LEVEL, &WATER_TABLE, &FLOODED, &LIQUEFIES],
    ),
    Section::folded(
        t!("Quay mound and model extent", "岸壁のマウンドと解析範囲"),
        &[&MOUND_HEIGHT, &MOUND_BERM, &MOUND_GRADIENT, &QUAY_MARGIN],
    ),
    Section::folded(t!("Embankment fill", "原地盤上の盛土"), &[&FILL_WEIGHT, &FILL_FRICTION, &FILL_COHESION]),
    Section::folded(
        t!("Sloping layers and datum", "傾斜した層境界と基準高"),
        &[&BOUNDARIES, &GROUND_LEVEL, &WATER_UNIT_WEIGHT],
    ),
    Section::open(
        t!("Loads", "荷重"),
        &[&SEISMIC, &CRACK_DEPTH, &CRACK_WATER, &SURCHARGES, &LINE_LOADS, &HORIZONTAL_LOADS],
    ),
    Section::open(t!("Ground improvement", "地盤改良・補強"), &[&ZONES, &SHEETS]),
    Section::open(
        t!("Analysis", "計算条件"),
        &[&SLIP, &METHOD, &CENTRE_X, &CENTRE_Y, &RADIUS, &SLIP_SURFACE, &REQUIRED_FACTOR, &TEMPORARY, &FIND_YIELD],
    ),
    Section::folded(
        t!("Search limits", "探索範囲"),
        &[&MINIMUM_DEPTH, &DIRECTION, &ENTRY_FROM, &ENTRY_TO, &EXIT_FROM, &EXIT_TO],
    ),
    Section::folded(t!("Accuracy", "計算精度"), &[&SLICE_COUNT]),
];
