use crate::calculators::parts::d_value::{self, REQUIRED_COMPACTION};
use crate::calculators::parts::phases;
use crate::calculators::parts::reading_table::*;
use crate::sheet::prelude::*;

pub static WATER_CONTENT: Field = phases::WATER_CONTENT.usual(1.0, 200.0);
pub static DRY_DENSITY: Field = phases::DRY_DENSITY.instead_of(&["wetDensity"]);

pub static WET_DENSITY: Field = Field::number("wetDensity", "ρ_t", Density, t!("Wet density", "湿潤密度"))
    .instead_of(&["dryDensity"])
    .within(0.1, 5.0)
    .usual(1.0, 2.6)
    .help(t!("Give this or the dry density.", "乾燥密度の代わりに入力できます。"));

pub static SPECIFIC_GRAVITY: Field = phases::SPECIFIC_GRAVITY.optional();

pub static REPORTED_MAXIMUM: Field = d_value::MAX_DRY_DENSITY.instead_of(&["points"]).help(t!(
    "From the laboratory's report, in place of the test's points.",
    "試験報告書の値を、締固め試験の測点の代わりに入力します。",
));

pub static POINTS: Field = Field::table(
    "points",
    t!("Compaction test", "締固め試験"),
    t!("Point", "測点"),
    &[&WATER_CONTENT, &DRY_DENSITY, &WET_DENSITY, &OMIT],
)
.rows(3, 200)
.instead_of(&["maxDryDensity"])
.help(t!("Five or six points, on both sides of the optimum.", "最適含水比をはさんで 5〜6 点以上を入力します。"));

pub static NAME: Field =
    Field::name("name", t!("Place", "測点名")).help(t!("Chainage, lift or any label.", "測点や層の番号などです。"));

pub static FIELD_TESTS: Field = Field::table(
    "fieldTests",
    t!("Field density tests", "現場密度試験"),
    t!("Test", "試験"),
    &[&NAME, &WATER_CONTENT, &DRY_DENSITY, &WET_DENSITY],
)
.optional()
.rows(1, MOST_READINGS)
.help(t!("Each gets its D value and a verdict.", "試験ごとに締固め度と合否を求めます。"));

pub static OPTIMUM: Field = Field::number(
    "optimumWaterContent",
    "",
    Percent,
    t!("Optimum water content", "最適含水比"),
)
.pick()
.within(0.0, 2000.0)
.help(t!(
    "Moves the peak along the curve, where you would read it elsewhere. With a reported maximum, the reported \
         optimum.",
    "曲線上の別の位置をピークとして読む場合に指定します。最大乾燥密度を入力した場合は、報告書の最適含水比です。",
));

pub static SECTIONS: [Section; 3] = [
    Section::open(t!("Laboratory", "室内試験"), &[&SPECIFIC_GRAVITY, &REPORTED_MAXIMUM, &POINTS]),
    Section::open(t!("Site", "現場"), &[&REQUIRED_COMPACTION, &FIELD_TESTS]),
    Section::folded(PICKS, &[&OPTIMUM]),
];
