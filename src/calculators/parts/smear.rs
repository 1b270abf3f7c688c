//! The smear zone of drains that are being designed, where a blank ratio is that of an ordinary installation.

use super::drain_layout::{self, BAND_WIDTH};
use crate::framework::prelude::*;
use crate::mechanics::drain::{UnitCell, usual_permeability_ratio};

pub static SMEAR_RATIO: Field<Optional> =
    drain_layout::SMEAR_RATIO.overriding().assumed(t!("3; sand drains 2", "3（サンドドレーンは 2）")).help(t!(
        "The ratio of the smear zone's diameter to the drain's. A blank is 3 for band drains and drains up to \
         0.1 m across, and 2 for larger ones. Enter 1 for an ideal drain. A back-calculated ch goes with the \
         ratios that were used to find it.",
        "打設で乱された範囲の直径とドレーン径の比です。空欄では、帯状ドレーンと直径 0.1 m 以下のドレーンで 3、\
         それより太いドレーンで 2 とします。1 を入力すると理想的なドレーンになります。\
         逆算した ch を使う場合は、逆算に用いた比を入力してください。"
    ));

pub static PERMEABILITY_RATIO: Field<Optional> =
    drain_layout::PERMEABILITY_RATIO.overriding().assumed(Text::neutral("ch/cv")).help(t!(
        "The horizontal permeability of the undisturbed clay over that of the smear zone; often 2 to 3. A blank is each \
         layer's ch/cv, and at least 1. A back-calculated ch goes with the ratios that were used to find it.",
        "乱れていない粘土の水平透水係数とスミア域の透水係数の比で、2〜3 程度です。空欄では各層の ch/cv（1 以上）とします。\
         逆算した ch を使う場合は、逆算に用いた比を入力してください。",
    ));

/// In a clay whose ch/cv is `anisotropy`.
pub fn permeability_ratio(inputs: &Inputs, anisotropy: f64) -> f64 {
    inputs.optional(&PERMEABILITY_RATIO).unwrap_or(usual_permeability_ratio(anisotropy))
}

/// `cell` with the smear ratio that was entered, or else the usual one for its drain and its spacing.
pub fn around(inputs: &Inputs, cell: UnitCell) -> UnitCell {
    let usual = cell.usual_smear_ratio(inputs.has(&BAND_WIDTH));
    UnitCell { smear_ratio: inputs.optional(&SMEAR_RATIO).unwrap_or(usual), ..cell }
}

/// `cells` has one for each layer that the drains enter.
pub fn derive_blanks(page: &mut Explanation, inputs: &Inputs, cells: &[UnitCell]) {
    let Some(first) = cells.first() else { return };
    page.derive(inputs, &SMEAR_RATIO, first.smear_ratio);
    let is_shared = cells.iter().all(|cell| have_one_ratio(cell, first));
    page.derive(inputs, &PERMEABILITY_RATIO, is_shared.then_some(first.permeability_ratio));
    if !is_shared {
        page.assumed_by_rule.push(PERMEABILITY_RATIO.key.to_owned());
    }
}

pub fn have_one_ratio(a: &UnitCell, b: &UnitCell) -> bool {
    (a.permeability_ratio - b.permeability_ratio).abs() < 1e-9
}

/// The steps for whichever of the two ratios was left blank.
pub fn working(page: &mut Explanation, inputs: &Inputs, cell: &UnitCell) {
    if !inputs.has(&SMEAR_RATIO) {
        page.found(SMEAR_RATIO.label, "s", Ratio.of(cell.smear_ratio)).note(t!(
            "Assumed: 3 for band drains and drains up to 0.1 m across, 2 for larger ones, and at most (1 + n)/2.",
            "仮定値です。帯状ドレーンと直径 0.1 m 以下のドレーンで 3、それより太いドレーンで 2 とし、(1 + n)/2 を上限とします。",
        ));
    }
    if !inputs.has(&PERMEABILITY_RATIO) {
        page.found(PERMEABILITY_RATIO.label, "κ", Ratio.of(cell.permeability_ratio)).note(t!(
            "Assumed: ch/cv, and at least 1. The smear zone then has the clay's vertical permeability.",
            "仮定値で、ch/cv（1 以上）とします。\
             スミア域の透水係数が粘土の鉛直透水係数まで低下することに相当します。"
        ));
    }
}

/// For drains that an entered ratio has left without smear in every one of `cells`.
pub fn notice(inputs: &Inputs, cells: &[UnitCell]) -> Option<Notice> {
    if cells.is_empty() || cells.iter().any(UnitCell::has_smear) {
        return None;
    }
    let half_given = t!(
        "Smear has no effect, since it needs both the smear zone ratio and the permeability ratio to differ \
         from 1.",
        "スミア域の径比と透水係数比の一方が 1 のため、スミアの影響は計算に入っていません。"
    );
    let ideal = t!(
        "A ratio of 1 makes the drains ideal. Installation disturbs the clay and can double the consolidation \
         time, so use 1 only with a ch that already allows for smear.",
        "比を 1 としたため、スミアのない理想的なドレーンになっています。\
         打設による乱れで時間が2倍程度になることもあるため、\
         スミアの影響を含んだ ch と組み合わせる場合に限ってください。"
    );
    let differs = |field: &Field| inputs.optional(field).map(|ratio| (ratio - 1.0).abs() > 0.0);
    match (differs(&SMEAR_RATIO), differs(&PERMEABILITY_RATIO)) {
        (None, None) => None,
        (Some(true), _) => Some(Notice::caution("smear-half-given", half_given).at(&PERMEABILITY_RATIO)),
        (_, Some(true)) => Some(Notice::caution("smear-half-given", half_given).at(&SMEAR_RATIO)),
        _ => Some(Notice::note("no-smear", ideal)),
    }
}
