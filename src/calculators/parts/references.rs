//! The works that steps cite.

use crate::framework::prelude::*;

pub static ZEN: Reference = Reference {
    short: t!("Zen et al. 1993", "善ら (1993)"),
    full: t!(
        "Zen, K., Yamazaki, H., Tachishita, T. and Nagasawa, K. (1993). Static earth pressure characteristics of \
         cement treated sand by premixing method. Report of the Port and Harbour Research Institute 32(2), 153–182.",
        "善功企・山崎浩之・館下徹・長澤啓介 (1993)：事前混合処理工法による処理土の静的土圧特性，港湾技術研究所報告 \
         32(2)，153–182．",
    ),
};

pub static RANKINE: Reference = Reference {
    short: t!("Rankine (1857)", "ランキン (1857)"),
    full: Text::neutral(
        "Rankine, W. J. M. (1857). On the stability of loose earth. Philosophical Transactions of the Royal \
         Society of London 147, 9–27.",
    ),
};

pub static COULOMB: Reference = Reference {
    short: t!("Coulomb (1776)", "クーロン (1776)"),
    full: Text::neutral(
        "Coulomb, C. A. (1776). Essai sur une application des règles de maximis et minimis à quelques problèmes de \
         statique relatifs à l’architecture.",
    ),
};

pub static MONONOBE_OKABE: Reference = Reference {
    short: t!("Mononobe–Okabe", "物部・岡部"),
    full: Text::neutral(
        "Okabe, S. (1926). General theory of earth pressure; Mononobe, N. and Matsuo, H. (1929). On the \
         determination of earth pressures during earthquakes.",
    ),
};

pub static WESTERGAARD: Reference = Reference {
    short: t!("Westergaard (1933)", "ウェスターガード (1933)"),
    full: Text::neutral(
        "Westergaard, H. M. (1933). Water pressures on dams during earthquakes. Transactions of the ASCE 98.",
    ),
};

pub static WOOD: Reference = Reference {
    short: t!("Wood (1973)", "ウッド (1973)"),
    full: Text::neutral(
        "Wood, J. H. (1973). Earthquake-induced soil pressures on structures. California Institute of Technology.",
    ),
};

pub static EUROCODE_7: Reference = Reference {
    short: t!("EN 1997-1, annex D", "EN 1997-1 付録 D"),
    full: Text::neutral("CEN (2004). EN 1997-1, Eurocode 7: Geotechnical design. Part 1: General rules. Annex D."),
};

pub static BISHOP: Reference = Reference {
    short: t!("Bishop (1955)", "ビショップ (1955)"),
    full: Text::neutral(
        "Bishop, A. W. (1955). The use of the slip circle in the stability analysis of slopes. Géotechnique 5(1), \
         7–17.",
    ),
};

pub static SPENCER: Reference = Reference {
    short: t!("Spencer (1967)", "スペンサー (1967)"),
    full: Text::neutral(
        "Spencer, E. (1967). A method of analysis of the stability of embankments assuming parallel inter-slice \
         forces. Géotechnique 17(1), 11–26.",
    ),
};

pub static FELLENIUS: Reference = Reference {
    short: t!("Fellenius (1936)", "フェレニウス (1936)"),
    full: Text::neutral(
        "Fellenius, W. (1936). Calculation of the stability of earth dams. Second Congress on Large Dams, \
         Washington.",
    ),
};

pub static KITAZUME: Reference = Reference {
    short: t!("Kitazume et al. 1993", "北詰ら (1993)"),
    full: t!(
        "Kitazume, M., Terashi, M., Aihara, N. and Katayama, T. (1993). Applicability of fabri-packed sand drain for \
         extremely soft clay ground. Report of the Port and Harbour Research Institute 32(1), 101–123.",
        "北詰昌樹・寺師昌明・相原直浩・片山忠 \
         (1993)：袋詰めサンドドレーンの超軟弱地盤への適用性に関する研究，港湾技術研究所報告 32(1)，101–123．",
    ),
};

pub static K0_PAPER: Reference = Reference {
    short: t!("K0 paper", "K₀ 論文"),
    full: t!(
        "A two-page Japanese conference paper on K0 of long-consolidated ground. Its title and authors are missing \
         from the copy used. It builds on Mayne and Kulhawy (1982), Murakami (1980), Kenney, and Alpan (1967).",
        "長期圧密を受けた地盤の K₀ に関する2ページの講演論文（参照した写しには題名と著者名がありません）．Mayne and \
         Kulhawy (1982)，Murakami (1980)，Kenney，Alpan (1967) に基づきます．",
    ),
};

pub static OKUHATA: Reference = Reference {
    short: t!("Okuhata et al.", "奥畑ら"),
    full: t!(
        "Okuhata, Ochiai, Yasufuku and Omine (Kyushu University). Conference paper, in Japanese, on the bearing \
         capacity of deep-mixed ground by a failure-probability model.",
        "奥畑賢治・落合英俊・安福規之・大嶺聖：破壊確率モデルに基づく深層混合処理地盤の支持力評価（講演論文）．",
    ),
};

pub static KAWAI: Reference = Reference {
    short: t!("Kawai et al. 2002", "河井ら (2002)"),
    full: t!(
        "Kawai, K., Kim, E., Nagareta, H., Iizuka, A. and Honda, M. (2002). A simple method to predict the \
         consolidation yield stress of compacted soils considering suction effects in unsaturated soil media.",
        "河井克之・金銀羅・流田寛之・飯塚敦・本田道識 \
         (2002)：不飽和土の力学を用いた締固め土における圧密降伏応力の簡易予測手法．",
    ),
};

pub static ASAOKA_1978: Reference = Reference {
    short: t!("Asaoka (1978)", "浅岡 (1978)"),
    full: Text::neutral(
        "Asaoka, A. (1978). Observational procedure of settlement prediction. Soils and Foundations 18(4), 87–101.",
    ),
};
