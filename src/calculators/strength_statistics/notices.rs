use super::fields::*;
use super::results::*;
use super::sample::Sample;
use crate::calculators::parts::reading_table::OMIT;
use crate::framework::prelude::*;
use crate::mechanics::numeric::statistics::{self};

pub fn raise(inputs: &Inputs, sample: &Sample, report: &mut Report) {
    let &Sample { mean, deviation, by_moments, .. } = sample;
    let (count, variation) = (sample.strengths.len() as f64, deviation / mean);
    if by_moments.is_none() {
        let message = t!(
            "The coefficient of variation is 70% or more, beyond the size-effect model. The specimens may be from \
             more than one mix or layer.",
            "変動係数が 70% 以上で、寸法効果のモデルの範囲外です。\
             異なる配合や地層の供試体が混在している可能性があります。",
        );
        report.notice(Notice::caution("beyond-model", message));
    }
    // The standard error of a coefficient of variation, for a sample that is near normal.
    let error = variation * ((0.5 + variation * variation) / (count - 1.0)).sqrt();
    let message = t!(
        "With {count} specimens the coefficient of variation is itself uncertain, by about ±{error} (one standard \
         error).",
        "供試体が{count}本のため、変動係数自体に約 ±{error}（標準誤差）の不確かさがあります。",
    );
    let (notice, code): (fn(_, _) -> _, _) =
        if count < 10.0 { (Notice::caution, "short-record") } else { (Notice::note, "variation-spread") };
    report.notice(notice(code, message.with("count", count as usize).with("error", percent(error))));
    warn_of_flattery(inputs, mean, report);
}

/// Cautions against the two ways in which a sample looks better than its columns: weak cores left out, and few cores.
fn warn_of_flattery(inputs: &Inputs, mean: f64, report: &mut Report) {
    let rows = inputs.rows(&SPECIMENS);
    let weak = inputs.optional(&DESIGN_STRENGTH).map_or(mean, |design| design.max(mean));
    if rows.iter().any(|row| row.flag(&OMIT) && row.number(&STRENGTH) < weak) {
        let all: Vec<_> = rows.iter().map(|row| row.number(&STRENGTH)).collect();
        let message = t!(
            "Weak specimens are excluded; the mean of all the specimens is {mean}. Exclude a specimen only for a \
             fault in its sampling or testing.",
            "弱い供試体が除外されています。全数の平均は {mean} です。\
             除外は採取や試験に不備があった場合に限ってください。",
        );
        report.notice(Notice::caution("weak-left-out", message.with("mean", Pressure.of(statistics::mean(&all)))));
    }
    let shares = report.recorded(&SHARE_BELOW).zip(report.recorded(&FITTED_SHARE));
    if let Some((_, fitted)) = shares.filter(|(counted, fitted)| *fitted > counted + 0.05) {
        let message = t!(
            "The Weibull distribution puts {share} below the design strength, more than were counted. Test more \
             specimens before relying on the count.",
            "ばらつきから推定すると {share} が設計基準強度を下回り、実測の割合より多くなります。\
             供試体を増やして確認してください。",
        );
        report.notice(Notice::caution("share-understated", message.with("share", percent(fitted))));
    }
}
