//! Fields and words that more than one calculator uses.

use crate::mechanics::phases::saturated_dry_density;
use crate::sheet::prelude::*;

pub const DEPTH: Text = t!("Depth", "深さ");

pub static WATER_UNIT_WEIGHT: Field =
    Field::number("waterUnitWeight", "γ_w", UnitWeight, t!("Unit weight of water", "水の単位体積重量"))
        .default(9.81)
        .within(5.0, 20.0)
        .usual(9.7, 10.3)
        .help(t!(
            "9.81 kN/m³ for fresh water and about 10.1 for sea water.",
            "淡水で 9.81 kN/m³、海水で約 10.1 kN/m³ です。",
        ));

pub const TIME: Text = t!("Time", "時間");
pub const THIS_CASE: Text = t!("This case", "今回の条件");
pub const TESTED_RANGE: Text = t!("Tested range", "実験の範囲");
pub const VERTICAL_STRESS: Text = t!("Vertical stress", "鉛直応力");
pub const ILLUSTRATIVE: Text = t!("The values are illustrative.", "数値は説明用の例です。");

pub static SPECIFIC_GRAVITY: Field =
    Field::number("specificGravity", "G_s", Ratio, t!("Specific gravity", "土粒子の比重"))
        .within(1.0, 6.0)
        .usual(2.4, 2.9)
        .help(t!(
            "Of the solids, from a pycnometer test. 2.65 to 2.75 for most inorganic soils.",
            "土粒子の密度試験から求めます。無機質土の多くは 2.65〜2.75 です。",
        ));

pub static WATER_CONTENT: Field =
    Field::number("waterContent", "w", Percent, t!("Water content", "含水比")).within(0.0, 2000.0).help(t!(
        "Mass of water over mass of dry soil, from oven drying.",
        "乾燥土の質量に対する水の質量の比で、含水比試験から求めます。",
    ));

pub static DRY_DENSITY: Field = Field::number("dryDensity", "ρ_d", Density, t!("Dry density", "乾燥密度"))
    .within(0.1, 4.0)
    .usual(0.7, 2.4)
    .help(t!(
        "From a density test. 1.3 to 2.0 g/cm³ for most fills.",
        "密度試験から求めます。多くの盛土で 1.3〜2.0 g/cm³ です。",
    ));

pub const MAX_DRY_DENSITY: Field =
    Field::number("maxDryDensity", "ρ_dmax", Density, t!("Maximum dry density", "最大乾燥密度"))
        .within(0.1, 4.0)
        .usual(0.7, 2.4);

pub static REQUIRED_COMPACTION: Field =
    Field::number("requiredCompaction", "D_req", Percent, t!("Required D value", "規定の締固め度"))
        .default(90.0)
        .within(50.0, 120.0)
        .help(t!("From the specification; 90% is common.", "仕様書の規定値です。90% が一般的です。"));

pub static STRESS: Field = Field::number("stress", "σ", Pressure, t!("Stress", "圧密圧力"))
    .within(0.0, 1e6)
    .help(t!("The vertical stress of the load step.", "各載荷段階の鉛直応力です。"));

pub static VOID_RATIO: Field = Field::number("voidRatio", "e", Ratio, t!("Void ratio", "間隙比"))
    .within(0.01, 50.0)
    .help(t!("At the end of the load step.", "各載荷段階の終了時の値です。"));

pub static TARGET_DEGREE: Field = Field::number("targetDegree", "U_t", Percent, t!("Target degree", "目標圧密度"))
    .default(90.0)
    .within(0.001, 100.0)
    .below(100.0)
    .usual(50.0, 99.0)
    .help(t!(
        "The share of the final settlement to wait for, commonly 80 to 90%. 100% is never reached.",
        "最終沈下量に対して待つ割合で、80〜90% が一般的です。100% には到達しません。",
    ));

pub static CV: Field = Field::number("cv", "c_v", Diffusivity, t!("Vertical consolidation", "圧密係数（鉛直）"))
    .within(1e-9, 1e6)
    .usual(2e-4, 1.0)
    .help(t!(
        "The coefficient of consolidation, from an oedometer test at the design stress. 0.002 to 0.03 m²/day for soft \
         clay. Any unit will do: 1.5 m²/year, 40 cm²/day.",
        "設計荷重付近の圧密試験から求めます。軟弱粘土で 0.002〜0.03 m²/day です。40 cm²/日 \
         のように単位付きでも入力できます。",
    ));

pub static CH: Field = Field::number("ch", "c_h", Diffusivity, t!("Horizontal consolidation", "圧密係数（水平）"))
    .or_else(Text::neutral("= cv"))
    .within(1e-9, 1e6)
    .usual(2e-4, 2.0)
    .help(t!(
        "Governs flow to the drains. From dissipation tests or a settlement record; often 1 to 3 times cv.",
        "ドレーンへの排水を支配します。消散試験や沈下観測から求めます。cv の 1〜3 倍程度です。",
    ));

pub static MV: Field = Field::number("mv", "m_v", Compressibility, t!("Compressibility", "体積圧縮係数"))
    .within(1e-9, 1.0)
    .usual(1e-5, 0.02)
    .help(t!(
        "Strain per unit of stress, from an oedometer test over the load's range. About 0.001 per kPa for soft clay.",
        "単位応力当たりのひずみで、載荷応力の範囲の圧密試験から求めます。軟弱粘土で 0.001 /kPa 程度です。",
    ));

/// The line above which compacted soil would need more water than its voids hold.
pub fn zero_air_voids(plot: &mut Plot, (driest, wettest): (f64, f64), specific_gravity: f64) {
    let line = spaced(driest, wettest, 16).map(|w| (w, saturated_dry_density(w / 100.0, specific_gravity)));
    plot.guide(t!("Zero air voids", "ゼロ空気間隙曲線"), Pen::Dotted, Tone::Water, line);
}

pub const TOO_MUCH_STRAIN: Text = t!(
    "With this load the clay would settle by more than its thickness. Check the compressibility and its unit.",
    "この荷重では沈下量が層厚を超えてしまいます。体積圧縮係数の値と単位を確認してください。",
);
