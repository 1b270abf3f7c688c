use super::fields::*;
use super::soil::Soil;
use crate::framework::prelude::*;

pub fn raise(soils: &[&Soil], report: &mut Report) {
    let mut raise = |notice: fn(&'static str, Message) -> Notice, code, applies: fn(&Soil) -> bool, message: Text| {
        let affected: Vec<_> = soils.iter().filter(|soil| applies(soil)).collect();
        let names: Vec<_> = affected.iter().filter_map(|soil| soil.name()).collect();
        if affected.len() == soils.len() || (names.is_empty() && !affected.is_empty()) {
            report.notice(notice(code, message.into()));
        } else if !names.is_empty() {
            let named = t!("Sample {names}: {message}", "試料 {names}：{message}");
            report.notice(notice(code, named.with("names", &*names.join(", ")).with("message", message)));
        }
    };
    raise(
        Notice::caution,
        "passive-limit",
        Soil::is_capped,
        t!(
            "The formula gives more than the passive earth pressure coefficient, so K₀ is capped at that value. \
             The method is at the limit of its range.",
            "計算値が受働土圧係数を超えたため、K₀ をその値で頭打ちにしています。この方法の適用限界にあります。",
        ),
    );
    raise(
        Notice::note,
        "ocr-below-aging",
        |soil| soil.inputs.optional(&OCR).is_some_and(|ocr| soil.estimated_aging > ocr),
        t!(
            "The ageing ratio is above the measured OCR, so the OCR is used and no unloading is counted.",
            "擬似過圧密比が実測の過圧密比を上回ったため、過圧密比を用い、除荷はないものとしています。",
        ),
    );
    raise(
        Notice::caution,
        "aging-from-water-content",
        |soil| soil.inputs.is(&AGING, Aging::WaterContent) && !soil.inputs.has(&OCR),
        t!(
            "The water content method counts ordinary compression as ageing, and can triple the K₀ of a young \
             clay. Enter a measured OCR to limit the ageing ratio.",
            "含水比による推定は通常の圧縮も年代効果とみなすため、若い粘土の K₀ \
             を3倍にも見積もることがあります。実測の過圧密比を入力して上限を与えてください。",
        ),
    );
    raise(
        Notice::caution,
        "k0-at-one-depth",
        |soil| soil.row.is_none() && soil.inputs.optional(&REMOVED_PRESSURE).is_some_and(|removed| removed > 0.0),
        t!(
            "After unloading, K₀ is greater nearer the surface. This value is for the depth entered, and is too \
             low for the ground above it.",
            "除荷後の K₀ は浅いほど大きくなります。この値は入力した深さのもので、それより浅い地盤には過小です。",
        ),
    );
    raise(
        Notice::note,
        "no-aging",
        |soil| soil.estimated_aging < 1.0,
        t!(
            "The ageing ratio is below 1, so no ageing is assumed.",
            "擬似過圧密比が 1 を下回ったため、年代効果はないものとしています。",
        ),
    );
    raise(
        Notice::note,
        "compression-index-assumed",
        |soil| soil.assumed_compression_index.is_some(),
        t!(
            "The compression index is assumed from the liquid limit (Skempton). The result is very sensitive to \
             this value.",
            "圧縮指数は液性限界から仮定した値（スケンプトンの式）です。結果はこの値に大きく左右されます。",
        ),
    );
    raise(
        Notice::note,
        "plasticity-not-used",
        |soil| !soil.by_plasticity && soil.inputs.has(&PLASTICITY_INDEX),
        t!(
            "The friction angle is given, so the plasticity index is not used.",
            "せん断抵抗角が入力されているため、塑性指数は使っていません。",
        ),
    );
    raise(
        Notice::note,
        "not-validated",
        |_| true,
        t!(
            "The paper's authors had too little data to validate this method. Where K₀ governs the design, \
             measure it.",
            "論文の著者は、データ不足のためこの方法の妥当性は不明としています。K₀ \
             が設計を左右する場合は実測してください。",
        ),
    );
}
