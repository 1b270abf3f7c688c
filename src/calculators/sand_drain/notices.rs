use super::analysis::Analysis;
use super::fields::*;
use super::results::*;
use crate::calculators::parts::drain_layout::{BAND_WIDTH, STRESS_RATIO};
use crate::calculators::parts::smear;
use crate::framework::prelude::*;
use crate::mechanics::drain::{UnitCell, is_band_sized};

/// 20 kgf/5cm/%, at full size.
pub const TESTED_STIFFNESS: f64 = 20.0 * 19.6133;
/// The water content above which plain sand piles sank in the centrifuge.
const TOO_WET: f64 = 170.0;

/// Whether these are sand drains, at full size, that the clay is too wet to hold up.
pub fn lacks_a_bag(inputs: &Inputs, cell: &UnitCell) -> bool {
    let diameter = cell.drain_diameter * inputs.optional(&MODEL_SCALE).unwrap_or(1.0);
    let is_plain_sand =
        !inputs.has(&BAND_WIDTH) && !is_band_sized(diameter) && inputs.optional(&BAG_STIFFNESS) <= Some(0.0);
    is_plain_sand && inputs.optional(&WATER_CONTENT) > Some(TOO_WET)
}

pub fn raise(inputs: &Inputs, analysis: &Analysis, strain: Option<f64>, report: &mut Report) {
    let stiffness = inputs.optional(&BAG_STIFFNESS).unwrap_or(0.0) * inputs.optional(&MODEL_SCALE).unwrap_or(1.0);
    if let Some(water_content) = inputs.optional(&WATER_CONTENT).filter(|_| !inputs.has(&BAND_WIDTH)) {
        report.notice(bag_verdict(water_content, stiffness > 0.0));
    }
    if stiffness > TESTED_STIFFNESS * (1.0 + 1e-9) {
        let message = t!(
            "The bag is stiffer than the range tested by Kitazume et al. (20 kgf/5cm/%). The pile may draw load \
             off the clay, which would then gain less strength than the settlement suggests.",
            "袋の剛性が北詰らの結論の適用範囲（20 kgf/5cm/%）を超えています。荷重が砂杭に集中し、\
             沈下が収束して見えても粘土の強度増加が不足するおそれがあります。"
        );
        report.notice(Notice::caution("bag-beyond-tested-stiffness", message));
    }
    if analysis.pile.is_some() && !inputs.has(&STRESS_RATIO) {
        let message = t!(
            "The elastic model gives stress concentration ratios of 1.7 to 2.5, against 1.4 to about 2.5 \
             measured. Its ratio rises by only about 2% over the tested bag stiffnesses, far less than the \
             measured ratio did.",
            "弾性モデルの応力分担比（1.7〜2.5）は実測値（1.4〜2.5 程度）と同程度ですが、\
             実験した袋の剛性の範囲での増加は約 2% にとどまり、実測の増加よりはるかに小さくなります。"
        );
        report.notice(Notice::note("elastic-model", message));
    }
    if report.value(HOOP_TENSION.key).is_some_and(|tension| tension > 0.0) {
        let message = t!(
            "The hoop tension is indicative and is not checked against the bag. The formula predicts bursting for \
             some model bags, which held because the drains buckled instead. It also ignores the filling pressure.",
            "周方向張力は参考値で、袋の強さとの照査は行いません。\
             この式では模型の袋の一部は破断する計算になりますが、実際は砂杭が曲がって破断しませんでした。\
             砂の充填圧も含みません。"
        );
        report.notice(Notice::note("hoop-tension-indicative", message));
    }
    if strain.is_some_and(|strain| strain > 0.2) {
        let message = t!(
            "The strain is over 20%, so constant mv and ch are a rough approximation. “Layered consolidation” \
             allows for large strain.",
            "ひずみが 20% を超えており、mv と ch を一定とする仮定は粗い近似です。\
             大ひずみは「多層地盤の圧密」で扱えます。"
        );
        report.notice(Notice::note("large-strain", message));
    }
    report.notices.extend(smear::notice(inputs, &[analysis.cell]));
    let message = t!(
        "The load is assumed to be applied instantaneously, and only primary consolidation is counted.",
        "荷重は瞬時に載荷されるものとし、一次圧密のみを対象としています。"
    );
    report.notice(Notice::note("sudden-load", message));
}

fn bag_verdict(water_content: f64, bagged: bool) -> Notice {
    match (water_content > TOO_WET, bagged) {
        (true, false) => Notice::caution(
            "bag-needed",
            t!(
                "Use a bag. Above about 170% water content, unpacked sand drains sank in the centrifuge; near the toe \
                 of an embankment they sheared even at 162%.",
                "袋詰めが必要です。含水比が 170% 程度を超えると、遠心模型実験で砂杭は自立しませんでした。\
                 盛土ののり尻付近では 162% でも破断しています。"
            ),
        ),
        (true, true) => Notice::note(
            "bag-justified",
            t!(
                "The bag is needed: above about 170% water content, unpacked sand drains could not stand.",
                "含水比が 170% 程度を超えると袋のない砂杭は自立しないため、袋詰めは必要です。"
            ),
        ),
        (false, _) => Notice::note(
            "bag-optional",
            t!(
                "At this water content unpacked sand drains stood by themselves. Near the toe of an embankment, where \
                 the clay moves laterally, they sheared at 162%.",
                "この含水比では袋のない砂杭も自立しました。\
                 ただし側方流動の生じる盛土ののり尻付近では 162% で破断しています。"
            ),
        ),
    }
}
