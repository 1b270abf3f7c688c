use super::analysis::{self, Mix};
use super::results::*;
use crate::framework::prelude::*;

pub fn judge(mix: &Mix, required: f64, report: &mut Report) {
    let case = t!("Cement ratio {cement}", "添加率 {cement}").with("cement", DOSE.shown(mix.cement));
    report.check("strength", STRENGTH.label, Pressure.of(mix.strength), Limit::AtLeast(required)).in_case(case);
    report.leaves_unchecked(t!("the strength reached in the field, and its scatter", "現場強度とそのばらつき"));
    if !Limit::AtLeast(required).allows(mix.trials.richest().1) {
        report.notice(Notice::caution("outside-trials", analysis::beyond_the_trials(&mix.trials)));
    }
}

pub fn raise(cement: f64, report: &mut Report) {
    let estimate = t!(
        "Cohesion is estimated from the unconfined compressive strength. In the tests of Zen et al. the estimate \
         was 83% and 89% of the measured cohesion at 1% and 3% cement, but 131% at 5%, which is on the unsafe \
         side. Confirm a richer mix by triaxial tests.",
        "粘着力は一軸圧縮強さからの推定値です。論文の推定値は、添加率 1% で実測値の 83%、3% で 89% ですが、5% では \
         131% で危険側です。添加率が大きい場合は三軸試験で確認してください。",
    );
    // The estimate was low at 3% and high at 5%.
    report.notice(if cement > 3.0 {
        Notice::caution("cohesion-estimated", estimate)
    } else {
        Notice::note("cohesion-estimated", estimate)
    });
    let message = t!(
        "Strengths are the means of the trial mixes, with no margin for scatter or for weaker mixing on site.",
        "強さは配合試験の平均値で、ばらつきや現場での強度低下に対する余裕は含みません。",
    );
    report.notice(Notice::note("laboratory-mean", message));
    if cement > 10.0 {
        let message = t!(
            "Above 10% cement the treated sand has not been shown to drain as it shears, which the method assumes.",
            "添加率が 10% を超える処理土では、この方法が前提とする排水条件の成立が確認されていません。",
        );
        report.notice(Notice::caution("beyond-drained-range", message));
    }
    let message = t!(
        "The free-standing height allows for no surcharge, crack or factor of safety, and is never a safe height \
         to cut. Past its peak, treated sand loses much of its cohesion.",
        "自立高さは上載荷重・亀裂・安全率を考慮しておらず、安全に掘削できる高さではありません。\
         処理土はピーク後に粘着力の多くを失います。",
    );
    report.notice(Notice::note("not-a-safe-cut", message));
}
