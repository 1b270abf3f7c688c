use crate::calculators::parts::d_value::{self, REQUIRED_COMPACTION};
use crate::calculators::parts::phases;
use crate::calculators::parts::reading_table::{MOST_READINGS, OMIT, PICKS};
use crate::framework::prelude::*;

pub static WATER_CONTENT: Field<Required> = phases::WATER_CONTENT.usual(1.0, 200.0);
pub static DRY_DENSITY: Field<Optional> = phases::DRY_DENSITY.instead_of(&["wetDensity"]);

pub static WET_DENSITY: Field<Optional> = Field::number("wetDensity", "ρ_t", Density, t!("Wet density", "湿潤密度"))
    .instead_of(&["dryDensity"])
    .within(0.1, 5.0)
    .usual(1.0, 2.6)
    .help(t!("Enter either the wet density or the dry density.", "乾燥密度の代わりに入力できます。",));

pub static SPECIFIC_GRAVITY: Field<Optional> = phases::SPECIFIC_GRAVITY.optional();

pub static REPORTED_MAXIMUM: Field<Optional> = d_value::MAX_DRY_DENSITY.instead_of(&["points"]).help(t!(
    "Enter the value from the laboratory report, in place of the compaction test points.",
    "試験報告書の値を、締固め試験の測点の代わりに入力します。",
));

pub static POINTS: Field<Rows> = Field::table(
    "points",
    t!("Compaction test", "締固め試験"),
    t!("Point", "測点"),
    &[&WATER_CONTENT, &DRY_DENSITY, &WET_DENSITY, &OMIT],
)
.rows(3, 200)
.instead_of(&["maxDryDensity"])
.help(t!(
    "Enter five or six points, on both sides of the optimum water content.",
    "最適含水比をはさんで 5〜6 点以上を入力します。",
));

pub static NAME: Field<Name> =
    Field::name("name", t!("Location", "測点名")).help(t!("The chainage, or any other label.", "測点の番号などです。"));

const LOT: Text = t!("Tests with the same date and lift form one lot.", "日付と層が同じ試験を1ロットとします。",);
pub static DATE: Field<Optional> =
    Field::number("date", "", Date, t!("Date", "日付")).optional().within(1.0, 110_000.0).carried().help(LOT);
pub static LIFT: Field<Name> = Field::name("lift", t!("Lift", "層")).carried().help(LOT);

const fn criterion(key: &'static str, symbol: &'static str, label: Text) -> Field<Optional> {
    Field::number(key, symbol, Percent, label).blank_means(t!("no limit", "規定なし")).within(0.0, 100.0).help(t!(
        "The limit in the specification. Every test must meet it.",
        "仕様書の規定値です。すべての試験が満たす必要があります。",
    ))
}

pub static REQUIRED_MEAN: Field<Optional> =
    criterion("requiredMeanCompaction", "D_mreq", t!("Required mean relative compaction", "規定の平均締固め度"))
        .within(50.0, 120.0)
        .help(t!(
            "The value in the specification. The mean of each lot must reach it.",
            "仕様書の規定値です。ロットごとの平均値で判定します。",
        ));
pub static LEAST_WATER: Field<Optional> =
    criterion("minWaterContent", "w_min", t!("Minimum water content", "含水比の下限")).within(0.0, 2000.0);
pub static MOST_WATER: Field<Optional> =
    criterion("maxWaterContent", "w_max", t!("Maximum water content", "含水比の上限")).within(0.0, 2000.0);
pub static MOST_AIR: Field<Optional> = criterion("maxAirVoids", "v_amax", t!("Maximum air voids", "空気間隙率の上限"));
pub static LEAST_SATURATION: Field<Optional> =
    criterion("minSaturation", "S_rmin", t!("Minimum degree of saturation", "飽和度の下限"));
pub static JUDGE_DENSITY: Field<Flag> =
    Field::flag("judgeDensity", t!("Check relative compaction", "締固め度で判定する")).on_by_default().help(t!(
        "Turn this off for a wet clay that is specified by its air voids or saturation alone.",
        "空気間隙率や飽和度だけで規定する高含水比の粘性土では、外します。",
    ));

pub static FIELD_WATER: Field<Optional> = WATER_CONTENT.needed_with(&["wetDensity"]);

pub static FIELD_TESTS: Field<Rows> = Field::table(
    "fieldTests",
    t!("Field density tests", "現場密度試験"),
    t!("Test", "試験"),
    &[&NAME, &FIELD_WATER, &DRY_DENSITY, &WET_DENSITY, &DATE, &LIFT],
)
.optional()
.rows(1, MOST_READINGS)
.accumulating()
.help(t!("Each test is given a relative compaction and a verdict.", "試験ごとに締固め度と合否を求めます。",));

pub static OPTIMUM: Field<Optional> =
    Field::number("optimumWaterContent", "", Percent, t!("Optimum water content", "最適含水比"))
        .pick()
        .within(0.0, 2000.0)
        .help(t!(
            "Enter a value to read the peak at another point on the curve. With a reported maximum dry density, \
             enter the reported optimum; a blank is then estimated at 80% saturation.",
            "曲線上の別の位置をピークとして読む場合に指定します。最大乾燥密度を入力した場合は報告書の最適含水比で、\
     空欄では飽和度 80% として推定します。",
        ));

pub static SECTIONS: [Section; 4] = [
    Section::open(t!("Laboratory", "室内試験"), &[&SPECIFIC_GRAVITY, &REPORTED_MAXIMUM, &POINTS]),
    Section::open(t!("Site", "現場"), &[&REQUIRED_COMPACTION, &FIELD_TESTS]),
    Section::folded(
        t!("Other acceptance criteria", "その他の規定"),
        &[&REQUIRED_MEAN, &LEAST_WATER, &MOST_WATER, &MOST_AIR, &LEAST_SATURATION, &JUDGE_DENSITY],
    ),
    Section::folded(PICKS, &[&OPTIMUM]),
];
