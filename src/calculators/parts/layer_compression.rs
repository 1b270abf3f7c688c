//! The columns of a layer that its consolidation depends on.

use super::phases;
use super::settling::{self, CH};
use crate::framework::prelude::*;

const WITH_CC: &[&str] = &["compressionIndex"];

pub static CV: Field<Optional> = settling::CV.instead_of(&["permeability", "reloadCv"]).usual(2e-4, 1e4).help(t!(
    "An oedometer test gives about 0.7 to 11 m²/year for soft clay. With mv, enter the value over the \
     stress range of the load. With Cc, enter the normally consolidated value: the layer then \
     consolidates several times faster below its preconsolidation pressure.",
    "圧密試験から求めます。軟弱粘土で 0.7〜11 m²/年（20〜300 cm²/日） です。\
     mv の層では載荷応力の範囲の値を、Cc の層では正規圧密域の値を入力します。Cc の層は、\
     圧密降伏応力以下ではこの数倍の速さで圧密します。"
));
pub static HORIZONTAL: Field<Optional> = CH.instead_of(&["anisotropy"]).usual(2e-4, 1e4).help(t!(
    "ch governs flow to the drains, and is often 1 to 3 times cv. It is read as a multiple of the layer's \
     cv, so give both for the same range of stress.",
    "ドレーンへの排水を支配します。cv の 1〜3 倍程度です。層の cv との比として使うため、\
     同じ応力範囲の値を入力します。"
));
pub static MV: Field<Optional> = settling::MV.instead_of(&["compressionIndex"]).usual(1e-6, 0.02);

pub static COMPRESSION_INDEX: Field<Optional> =
    Field::number("compressionIndex", "C_c", Ratio, t!("Compression index", "圧縮指数"))
        .instead_of(&["mv"])
        .within(0.001, 20.0)
        .usual(0.05, 6.0)
        .help(t!(
            "Cc comes from an oedometer test. Enter it in place of mv, with a void ratio, for e–log p behaviour \
             and large strain.",
            "圧密試験から求めます。mv の代わりに間隙比とともに入力すると、e–log p 関係と大ひずみを考慮します。"
        ));

pub static VOID_RATIO: Field<Optional> = Field::number("voidRatio", "e_0", Ratio, t!("Void ratio", "間隙比"))
    .needed_with(WITH_CC)
    .belongs_to(&["compressionIndex", "secondaryIndex"])
    .within(0.05, 50.0)
    .help(t!(
        "The initial void ratio at the layer's mid-depth is the water content times the specific gravity. \
         With a reference stress, enter the value on the virgin compression line at that stress instead.",
        "載荷前の層中央での値で、含水比×土粒子の比重です。対応する応力を入力した場合は、\
         その応力での正規圧密線上の値です。"
    ));

const fn clay(key: &'static str, symbol: &'static str, measure: Measure, label: Text) -> Field<Optional> {
    Field::number(key, symbol, measure, label).optional().rare().belongs_to(WITH_CC)
}

pub static SWELLING_INDEX: Field<Optional> = clay("swellingIndex", "C_s", Ratio, t!("Swelling index", "膨張指数"))
    .or_else(Text::neutral("Cc/10"))
    .within(1e-4, 20.0)
    .help(t!(
        "The slope of the e–log p curve below the preconsolidation pressure and on unloading.",
        "圧密降伏応力以下と除荷時の傾きです。"
    ));

pub static YIELD_STRESS: Field<Optional> =
    clay("yieldStress", "p_c", Pressure, t!("Preconsolidation pressure", "圧密降伏応力"))
        .instead_of(&["ocr"])
        .within(0.01, 1e6)
        .help(t!(
            "The value is constant through the layer, but never less than the effective stress. If both this and \
             the OCR are blank, the clay is normally consolidated.",
            "層内で一定とします（その深さの有効応力が下限）。過圧密比とともに空欄なら正規圧密です。"
        ));

pub static RELOAD_CV: Field<Optional> =
    clay("reloadCv", "c_vr", Diffusivity, t!("cv, overconsolidated", "過圧密域の圧密係数"))
        .instead_of(&["cv", "permeability"])
        .within(1e-9, 1e6)
        .usual(2e-4, 1e4)
        .help(t!(
            "Enter this in place of cv if it was measured below the preconsolidation pressure. It applies at \
             mid-depth up to that pressure, beyond which the layer consolidates more slowly.",
            "cv を圧密降伏応力以下で測定した場合に、cv の代わりに入力します。\
             層中央の載荷応力の範囲（圧密降伏応力まで）の値とみなし、それを超えると圧密は遅くなります。"
        ));

pub static OCR: Field<Defaulted> = clay("ocr", "OCR", Ratio, t!("Overconsolidation ratio", "過圧密比"))
    .instead_of(&["yieldStress"])
    .default(1.0)
    .within(1.0, 1000.0)
    .help(t!(
        "The ratio of the preconsolidation pressure to the effective stress, constant through the layer.",
        "圧密降伏応力と有効応力の比で、層内で一定とします。"
    ));

pub static SPECIFIC_GRAVITY: Field<Defaulted> = phases::SPECIFIC_GRAVITY.default(2.7).rare().belongs_to(WITH_CC);

pub static INITIAL_DEGREE: Field<Defaulted> =
    clay("initialDegree", "U_0", Percent, t!("Initial degree of consolidation", "初期圧密度"))
        .fraction()
        .default(100.0)
        .within(0.0, 100.0)
        .help(t!(
            "The degree of consolidation under self-weight at the start: 100% for natural ground, and 0% for \
             freshly placed mud.",
            "開始時に土骨格が負担している自重の割合です。自然地盤で 100%、投入直後の浚渫土で 0% です。"
        ));

pub static SECONDARY_INDEX: Field<Optional> =
    Field::number("secondaryIndex", "C_α", Ratio, t!("Secondary compression index", "二次圧密係数"))
        .assumed(Text::neutral("0.04 Cc"))
        .rare()
        .within(0.0, 1.0)
        .help(t!(
            "The decrease in void ratio per log cycle of time after primary consolidation. A blank is 0.04 Cc in \
             clay, or its equivalent in a layer with mv, and 0 in sand. Enter 0 to ignore secondary compression. \
             With mv, any other value needs the void ratio.",
            "一次圧密後、時間が10倍になるごとの間隙比の減少量です。空欄では、\
             粘土で 0.04 Cc（mv の層ではこれに相当する値）、砂で 0 とします。\
             0 を入力すると二次圧密を考慮しません。mv の層で 0 以外を入力する場合は間隙比も必要です。"
        ));

pub static REFERENCE_STRESS: Field<Optional> =
    clay("referenceStress", "σ_r", Pressure, t!("Reference stress for e0", "間隙比に対応する応力"))
        .blank_means(t!("at mid-depth", "層中央"))
        .within(0.01, 1e6)
        .help(t!(
            "With this stress, the void ratio is a point on the virgin compression line.",
            "入力すると、間隙比をこの応力での正規圧密線上の値とみなします。"
        ));

pub static PERMEABILITY: Field<Optional> =
    Field::number("permeability", "k_v", Permeability, t!("Vertical permeability", "鉛直透水係数"))
        .instead_of(&["cv", "reloadCv"])
        .within(1e-15, 1.0)
        .rare()
        .help(t!(
            "Enter this in place of cv. In an e–log p layer, the permeability falls with the void ratio.",
            "cv の代わりに入力します。e–log p の層では間隙比とともに低下します。"
        ));

pub static PERMEABILITY_VOID_RATIO: Field<Optional> =
    clay("permeabilityVoidRatio", "e_k", Ratio, t!("Reference void ratio for kv", "透水係数に対応する間隙比"))
        .or_else(Text::neutral("= e0"))
        .within(0.05, 50.0)
        .help(t!(
            "The void ratio at which the permeability was measured. It is not used with cv.",
            "透水係数を測定したときの間隙比です。cv を指定した層では使いません。"
        ));

pub static PERMEABILITY_INDEX: Field<Optional> =
    clay("permeabilityIndex", "C_k", Ratio, t!("Permeability change index", "透水性の変化指数"))
        .or_else(Text::neutral("= Cc"))
        .within(0.01, 1e6)
        .help(t!(
            "The decrease in void ratio for a tenfold decrease in permeability. If it equals Cc, the normally \
             consolidated cv is nearly constant. If it exceeds Cc, cv rises with the load.",
            "透水係数が 1/10 になる間隙比の減少量です。Cc と等しいと正規圧密域の cv はほぼ一定で、\
             Cc より大きいと cv は荷重とともに増加します。"
        ));

pub static ANISOTROPY: Field<Defaulted> =
    Field::number("anisotropy", "r_k", Ratio, t!("Permeability ratio kh/kv", "透水係数の異方性 kh/kv"))
        .rare()
        .instead_of(&["ch"])
        .default(1.0)
        .within(0.001, 1e4)
        .help(t!("Enter this in place of ch. The ratio is often 1 to 3.", "ch の代わりに入力します。1〜3 程度です。"));
