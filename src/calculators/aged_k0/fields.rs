use crate::calculators::parts::{labels, phases};
use crate::framework::prelude::*;

// What a soil needs depends on its method and on the table, so the fields are optional and `soil::missing` decides.

pub static PLASTICITY_INDEX: Field<Optional> =
    Field::number("plasticityIndex", "I_p", Percent, t!("Plasticity index", "塑性指数"))
        .optional()
        .within(1.0, 1000.0)
        .usual(5.0, 120.0)
        .help(t!(
            "The liquid limit minus the plastic limit. It is used to estimate the friction angle. For a \
             non-plastic soil, enter the friction angle instead.",
            "液性限界と塑性限界の差です。せん断抵抗角の代わりに使います。\
             非塑性の土ではせん断抵抗角を入力してください。",
        ));

pub static FRICTION_ANGLE: Field<Optional> =
    Field::number("frictionAngle", "φ", Angle, t!("Friction angle", "せん断抵抗角"))
        .or_else(t!("from Ip", "Ip から"))
        .overrides(&["plasticityIndex"])
        .within(0.0, 70.0)
        .usual(15.0, 45.0)
        .help(t!(
            "The effective friction angle, from triaxial tests. If it is entered, the plasticity index is not \
             used.",
            "三軸試験による有効応力表示の値です。入力すると塑性指数より優先します。",
        ));

choices! {
    pub enum Aging {
        Given("given", t!("A known ratio", "比を直接入力")),
        Time("time", t!("Age and creep", "年代と二次圧密から")),
        WaterContent("water-content", t!("Water content", "含水比から")),
    }
}

pub static AGING: Field<Aging> = Field::choice("aging", t!("Ageing method", "年代効果")).help(t!(
    "How the ageing ratio is found. A ratio from oedometer tests on ground that was never unloaded is the most direct.",
    "擬似過圧密比の求め方です。除荷履歴のない地盤の圧密試験から求めた比が最も直接的です。",
));

const BY_TIME: &[&str] = &[Aging::Time.key()];
const BY_WATER: &[&str] = &[Aging::WaterContent.key()];
const ESTIMATED: &[&str] = &[Aging::Time.key(), Aging::WaterContent.key()];

pub static AGING_RATIO: Field<Defaulted> =
    Field::number("agingRatio", "n_q", Ratio, t!("Ageing ratio", "擬似過圧密比"))
        .default(1.0)
        .within(0.01, 1000.0)
        .only_for("aging", &[Aging::Given.key()])
        .help(t!(
            "The apparent overconsolidation ratio due to ageing alone. It is 1 for young clay, and was 1.33 for \
             the paper's marine clay.",
            "年代効果のみによる圧密降伏応力と土被り圧の比です。若い粘土で 1、論文の海成粘土で 1.33 です。",
        ));

pub static AGE: Field<Optional> = Field::number("age", "t_1", Years, t!("Age", "堆積後の経過時間"))
    .optional()
    .within(0.001, 1e12)
    .only_for("aging", BY_TIME)
    .help(t!(
        "The time under the present load, from the geology. It is up to about 10,000 years for alluvial clay.",
        "現在の荷重を受けてきた期間で、地質年代から定めます。沖積粘土で1万年程度までです。",
    ));

pub static PRIMARY_TIME: Field<Optional> =
    Field::number("primaryTime", "t_0", Years, t!("End of primary consolidation", "一次圧密の終了時間"))
        .optional()
        .within(0.001, 1e12)
        .only_for("aging", BY_TIME)
        .help(t!(
            "The time that the layer took to complete primary consolidation, typically years to centuries.",
            "その層が一次圧密を終えるまでの時間です。数年〜数百年です。",
        ));

pub static CREEP_RATIO: Field<Optional> =
    Field::number("creepRatio", "R", Ratio, t!("Creep ratio Cα/Cc", "二次圧密係数比 Cα/Cc"))
        .optional()
        .within(0.0, 0.5)
        .usual(0.01, 0.08)
        .only_for("aging", BY_TIME)
        .help(t!(
            "The ratio from long-term oedometer tests. It is 0.03 to 0.05 for inorganic clay.",
            "長期圧密試験から求めます。無機質粘土で 0.03〜0.05 です。",
        ));

pub static LIQUID_LIMIT: Field<Optional> = Field::number("liquidLimit", "w_L", Percent, t!("Liquid limit", "液性限界"))
    .optional()
    .within(1.0, 1000.0)
    .usual(20.0, 200.0)
    .only_for("aging", BY_WATER)
    .help(t!(
        "The liquid limit is taken as the water content at the end of primary consolidation.",
        "液性限界試験から求めます。一次圧密終了時の含水比とみなします。",
    ));

pub static WATER_CONTENT: Field<Optional> = phases::WATER_CONTENT.optional().only_for("aging", BY_WATER);
pub static SPECIFIC_GRAVITY: Field<Optional> = phases::SPECIFIC_GRAVITY.optional().only_for("aging", BY_WATER);

pub static COMPRESSION_INDEX: Field<Optional> =
    Field::number("compressionIndex", "C_c", Ratio, t!("Compression index", "圧縮指数"))
        .or_else(t!("from wL", "wL から"))
        .within(0.005, 20.0)
        .only_for("aging", BY_WATER)
        .help(t!(
            "The index from an oedometer test. If this is blank, Skempton's 0.009 (wL − 10) is used.",
            "圧密試験から求めます。空欄ではスケンプトンの式 0.009 (wL − 10) を使います。",
        ));

pub static CEMENTATION: Field<Defaulted> =
    Field::number("cementation", "α", Ratio, t!("Cementation factor", "セメンテーションの係数"))
        .default(1.0)
        .within(0.01, 100.0)
        .usual(1.0, 3.0)
        .only_for("aging", ESTIMATED)
        .help(t!(
            "Multiplies the ageing ratio for bonding between particles. A factor of 1 means no bonding; the paper \
             gives no value.",
            "粒子間の固結を表す係数で、擬似過圧密比に乗じます。1 は固結なしです。論文に具体的な値はありません。",
        ));

pub static REBOUND_RATIO: Field<Defaulted> =
    Field::number("reboundRatio", "λ", Ratio, t!("Rebound ratio Cr/Cc", "膨張指数比 Cr/Cc"))
        .default(0.1)
        .within(0.0, 0.9)
        .usual(0.03, 0.3)
        .only_for("aging", ESTIMATED)
        .help(t!(
            "The ratio from an oedometer test with unloading. It is typically about 0.1.",
            "除荷を含む圧密試験から求めます。0.1 程度です。",
        ));

pub static OCR: Field<Optional> = Field::number("ocr", "OCR", Ratio, t!("Measured OCR", "過圧密比（実測値）"))
    .optional()
    .instead_of(&["removedPressure"])
    .within(1.0, 1000.0)
    .help(t!(
        "The preconsolidation pressure divided by the present effective overburden pressure. It includes both \
         ageing and unloading.",
        "圧密試験の圧密降伏応力と現在の有効土被り圧の比です。年代効果と除荷の両方を含みます。",
    ));

pub static REMOVED_PRESSURE: Field<Optional> =
    Field::number("removedPressure", "Δp", Pressure, t!("Removed overburden", "除荷された圧力"))
        .optional()
        .instead_of(&["ocr"])
        .within(0.0, 1e6)
        .help(t!(
            "The effective overburden pressure removed by dredging or erosion. Enter it in place of a measured \
             OCR.",
            "浚渫や侵食で取り除かれた土の有効重量です。過圧密比の実測値の代わりに入力します。",
        ));

pub static EFFECTIVE_UNIT_WEIGHT: Field<Optional> =
    Field::number("effectiveUnitWeight", "γ′", UnitWeight, t!("Effective unit weight", "有効単位体積重量"))
        .optional()
        .within(0.1, 50.0)
        .usual(3.0, 22.0)
        .help(t!(
            "The value for the soil that remains above the point. It is 5 to 7 kN/m³ for submerged clay.",
            "対象点より上に残る土の値です。水中の粘土で 5〜7 kN/m³ です。",
        ));

pub static DEPTH: Field<Optional> = Field::number("depth", "z", Length, labels::DEPTH)
    .optional()
    .within(0.001, 1e4)
    .help(t!("The depth below the present ground surface.", "現在の地表面からの深さです。",));

pub static MAX_UNLOADING: Field<Optional> =
    Field::number("maxUnloadingRatio", "M", Ratio, t!("Maximum unloading ratio", "過去最大の除荷比"))
        .blank_means(t!("not reloaded", "再載荷なし"))
        .within(1.0, 1e4)
        .help(t!(
            "For ground that was unloaded and then partly reloaded, enter the maximum past stress divided by the \
             minimum.",
            "除荷後に再載荷された地盤で、過去の最大応力と最小応力の比を入力します。",
        ));

pub static NAME: Field<Name> = Field::name("name", t!("Name", "試料名"))
    .help(t!("The sample's name on the borehole log.", "柱状図の試料番号などです。"));

pub static SAMPLES: Field<Rows> = Field::table(
    "samples",
    t!("Samples", "試料"),
    t!("Sample", "試料"),
    &[
        &NAME,
        &DEPTH.overriding(),
        &PLASTICITY_INDEX.overriding(),
        &LIQUID_LIMIT.overriding().rare(),
        &WATER_CONTENT.overriding().rare(),
        &SPECIFIC_GRAVITY.overriding().rare(),
        &OCR.overriding(),
        &FRICTION_ANGLE.overriding().rare(),
        &AGING.overriding().rare(),
        &AGING_RATIO.overriding().rare(),
        &AGE.overriding().rare(),
        &PRIMARY_TIME.overriding().rare(),
        &CREEP_RATIO.overriding().rare(),
        &COMPRESSION_INDEX.overriding().rare(),
        &CEMENTATION.overriding().rare(),
        &REBOUND_RATIO.overriding().rare(),
        &REMOVED_PRESSURE.overriding().rare(),
        &EFFECTIVE_UNIT_WEIGHT.overriding().rare(),
        &MAX_UNLOADING.overriding().rare(),
    ],
)
.optional()
.rows(1, 500)
.help(t!(
    "A row for each sample gives K₀ against depth. A blank box takes the value from the form above, not from the \
     previous row.",
    "試料ごとに1行入力すると K₀ の深度分布を求めます。空欄には（前の行ではなく）上の入力欄の値を使います。",
));

pub static SECTIONS: [Section; 4] = [
    Section::open(t!("Soil", "土質"), &[&PLASTICITY_INDEX, &FRICTION_ANGLE]),
    Section::open(
        t!("Ageing", "年代効果"),
        &[
            &AGING,
            &AGING_RATIO,
            &AGE,
            &PRIMARY_TIME,
            &CREEP_RATIO,
            &LIQUID_LIMIT,
            &WATER_CONTENT,
            &SPECIFIC_GRAVITY,
            &COMPRESSION_INDEX,
            &CEMENTATION,
            &REBOUND_RATIO,
        ],
    ),
    Section::open(t!("Unloading", "除荷"), &[&OCR, &REMOVED_PRESSURE, &EFFECTIVE_UNIT_WEIGHT, &DEPTH, &MAX_UNLOADING]),
    Section::folded(t!("Borehole", "ボーリング"), &[&SAMPLES]),
];
