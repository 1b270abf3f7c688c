use super::layer_fields::LAYERS;
use crate::calculators::parts::clay_bearing;
use crate::calculators::parts::drain_layout::{self, *};
use crate::calculators::parts::labels;
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::calculators::parts::reading_table::{MOST_READINGS, OMIT, READING};
use crate::calculators::parts::settlement_plate::{DATE, SETTLEMENT, TIME as READING_TIME};
use crate::calculators::parts::settling::TARGET_DEGREE;
use crate::sheet::prelude::*;

const DRAINED: Choice = Choice("drained", t!("Drained", "排水"));
const SEALED: Choice = Choice("sealed", t!("Sealed", "非排水"));

pub static TOP: Field = Field::choice("top", t!("Top face", "上面"), &[DRAINED, SEALED]).help(t!(
    "Drained under a sand mat; sealed under a treated crust, which drains still pierce.",
    "サンドマットの下は排水、固化盤の下は非排水です（ドレーンは固化盤を貫通します）。",
));
pub static BOTTOM: Field = Field::choice("bottom", t!("Bottom face", "下面"), &[SEALED, DRAINED]).help(t!(
    "Drained if the lowest layer rests on sand or gravel that reaches an outlet.",
    "最下層が連続した砂層や礫層に接していれば排水です。",
));

pub static WATER_DEPTH: Field = Field::number("waterDepth", "z_w", Length, t!("Water table depth", "地下水位の深さ"))
    .default(0.0)
    .within(0.0, 1000.0)
    .help(t!(
        "Below the top of the first layer. Ground above it is not buoyed up, which raises the stress in e–log p \
         layers and brings them nearer to their yield stress.",
        "最上層の上面からの深さです。これより上の土には浮力が働かないため、e–log p の層の有効応力が増え、\
         圧密降伏応力に近づきます。",
    ));

pub static UNDRAINED_STRENGTH: Field = clay_bearing::UNDRAINED_STRENGTH.help(t!(
    "Of the clay before loading; a layer can have its own. Each rise of the load is checked against 5.14 times the \
     strength of the weakest depth, with what it has gained by then.",
    "載荷前の粘土の値で、層ごとにも指定できます。各載荷時の荷重を、その時点までの強度増加を含む最も弱い深さの強さの \
     5.14 倍と比較します。",
));

pub static TIME: Field = Field::number("time", "t", Days, labels::TIME)
    .within(0.0, 1e9)
    .help(t!("From the start of the works.", "着工からの時間です。"));

pub static PRESSURE: Field = Field::number("pressure", "p", Pressure, t!("Load", "載荷重")).within(0.0, 1e5).help(t!(
    "The whole load at that time: about 18 kPa for each metre of fill.",
    "その時点の全荷重です。盛土高 1 m 当たり約 18 kPa です。",
));

pub static LOADS: Field =
    Field::table("loads", t!("Load against time", "載荷工程"), t!("Point", "点"), &[&TIME, &PRESSURE])
        .rows(1, 500)
        .help(t!(
            "Straight lines between the rows, zero before the first and constant after the last. Two rows at one time \
             are a sudden change.",
            "行の間は直線で結び、最初の行の前は 0、最後の行の後は一定とします。同じ時間の2行は瞬時の載荷・除荷です。",
        ));

pub static TIMES: Field = Field::table("times", t!("Times to tabulate", "出力する時間"), t!("Time", "時間"), &[&TIME])
    .optional()
    .rows(1, MOST_READINGS)
    .help(t!(
        "The settlement table has a row for each. Without them, round times are chosen.",
        "沈下量の表に出力する時間です。空欄なら切りのよい時間を選びます。",
    ));

pub static DRAIN_LENGTH: Field = Field::number("drainLength", "L", Length, t!("Drain length", "ドレーンの長さ"))
    .blank_means(t!("no drains", "ドレーンなし"))
    .within(0.0, 1000.0)
    .help(t!(
        "From the top of the first layer. They may stop part way down.",
        "最上層の上面からの長さです。途中の深さで止めてもかまいません。",
    ));

pub static SPACING: Field = drain_layout::SPACING.optional();
pub static INFLUENCE_DIAMETER: Field = drain_layout::INFLUENCE_DIAMETER.optional();
pub static DRAIN_DIAMETER: Field = drain_layout::DRAIN_DIAMETER.optional();

pub static HANDOVER: Field = Field::number("handover", "t_h", Days, t!("Hand-over", "供用開始"))
    .needed_with(&["allowableResidual"])
    .within(0.0, 1e9)
    .help(t!(
        "From the start of the works. Settlement after it is residual, and heave does not offset it.",
        "着工からの時間です。これより後の沈下を残留沈下とし、リバウンドとは相殺しません。",
    ));

pub static ALLOWABLE_RESIDUAL: Field =
    Field::number("allowableResidual", "S_a", Length, t!("Allowable residual", "許容残留沈下量"))
        .optional()
        .within(0.0, 100.0)
        .help(t!(
            "From the specification; often 0.1 to 0.3 m under a road.",
            "仕様書の値です。道路では 0.1〜0.3 m 程度です。",
        ));

pub static SERVICE_LIFE: Field = Field::number("serviceLife", "t_s", Years, t!("Service life", "供用期間"))
    .default(50.0 * 365.25)
    .within(0.0, 1e7)
    .help(t!(
        "Secondary compression is counted for this long after hand-over. Primary settlement is counted in full.",
        "供用開始からこの期間の二次圧密を残留沈下に含めます。一次圧密は全量を含めます。",
    ));

pub static PROFILE_TIME: Field =
    Field::number("profileTime", "t_p", Days, t!("Time of the profiles", "深度分布の時点"))
        .or_else(t!("end of loading", "載荷完了時"))
        .within(0.0, 1e9)
        .help(t!(
            "The moment that the profiles and the layers' table show. The handle on the settlement chart sets it too.",
            "深度分布と層別の表に示す時点です。沈下曲線のハンドルでも変更できます。",
        ));

pub static STRENGTH_RATIO: Field =
    Field::number("strengthRatio", "m_c", Ratio, t!("Strength ratio cu/p", "強度増加率 cu/p"))
        .optional()
        .within(0.0, 2.0)
        .usual(0.15, 0.5)
        .help(t!(
            "From triaxial tests; the paper's model clay had 0.30. Strength is gained in this ratio to effective \
             stress beyond yield. A layer with mv is taken to have yielded already.",
            "三軸試験から求めます。論文の模型の粘土は 0.30 です。圧密降伏応力を超える有効応力の増加にこの比を掛けます。\
             mv の層は正規圧密とみなします。",
        ));

pub static INITIAL_STRESS: Field =
    Field::number("initialStress", "σ_s", Pressure, t!("Stress already on the surface", "地表面の既存の有効応力"))
        .default(1.0)
        .within(0.01, 1e5)
        .help(t!(
            "From a crust or old fill that is not among the layers. In fresh mud it is the stress at which the mud \
             has the void ratio given, from a settling column or a low-stress oedometer test. It cannot be zero.",
            "土層に含めていない表土や旧盛土による応力です。投入直後の浚渫土では、入力した間隙比に対応する有効応力で、\
             沈降試験や低応力の圧密試験から求めます。0 にはできません。",
        ));

pub static FILL_UNIT_WEIGHT: Field = Field::number(
    "fillUnitWeight",
    "γ_f",
    UnitWeight,
    t!("Fill weight, for submergence", "盛土の単位体積重量（水没用）"),
)
.blank_means(t!("none", "考慮しない"))
.within(10.5, 100.0)
.help(t!(
    "With it, fill that sinks below the water table is buoyed up, which lessens the load. Leave it blank if the \
     fill will be topped up to level.",
    "入力すると、沈下して地下水位より下になった盛土に浮力が働き、荷重が減少します。沈下分を補足盛土する場合は空欄にします。",
));

pub static READINGS: Field = Field::table(
    "readings",
    t!("Plate readings", "沈下板の測定値"),
    READING,
    &[&READING_TIME, &DATE, &SETTLEMENT, &OMIT],
)
.optional()
.rows(1, MOST_READINGS)
.help(t!(
    "Laid over the settlement curve. The plate is taken to have been set before loading.",
    "沈下曲線に重ねて表示します。沈下板は載荷前に設置されたものとします。",
));

pub static START_DATE: Field = Field::number("startDate", "", Date, t!("Date of time zero", "時間 0 の日付"))
    .optional()
    .within(1.0, 110_000.0)
    .help(t!("Needed if the readings have dates.", "測定値が日付の場合に必要です。"));

pub static FIT: Field = Field::flag("fit", t!("Fit to the readings", "測定値に合わせる")).help(t!(
    "Scales every layer's compressibility by one factor and ch by another (cv, with no drains), then forecasts the \
     stages to come.",
    "全層の圧縮性と ch（ドレーンなしでは cv）にそれぞれ一律の倍率を掛けて測定値に合わせ、以後の工程を予測します。",
));

pub static SECTIONS: [Section; 8] = [
    Section::open(t!("Ground", "地盤"), &[&TOP, &BOTTOM, &WATER_DEPTH, &UNDRAINED_STRENGTH, &STRENGTH_RATIO, &LAYERS]),
    Section::open(t!("Loading", "載荷"), &[&LOADS]),
    Section::open(
        drain_layout::TITLE,
        &[&DRAIN_LENGTH, &SPACING, &INFLUENCE_DIAMETER, &PATTERN, &DRAIN_DIAMETER, &BAND_WIDTH, &BAND_THICKNESS],
    ),
    Section::open(labels::WHAT_TO_FIND, &[&TARGET_DEGREE, &HANDOVER, &ALLOWABLE_RESIDUAL, &PROFILE_TIME]),
    Section::folded(t!("Observation", "動態観測"), &[&FIT, &START_DATE, &READINGS]),
    Section::folded(
        t!("Large strain and creep", "大ひずみと二次圧密"),
        &[&INITIAL_STRESS, &FILL_UNIT_WEIGHT, &SERVICE_LIFE, &WATER_UNIT_WEIGHT],
    ),
    Section::folded(
        t!("More on the drains", "ドレーンの詳細"),
        &[&SMEAR_RATIO, &PERMEABILITY_RATIO, &DISCHARGE_CAPACITY, &PERMEABILITY, &STRESS_RATIO],
    ),
    Section::folded(t!("Output", "出力"), &[&TIMES]),
];
