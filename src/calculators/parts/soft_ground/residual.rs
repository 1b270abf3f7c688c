//! What is left to settle after hand-over.

use super::column::Column;
use super::creep;
use super::fields::*;
use super::working::theory;
use crate::calculators::parts::layer_compression::SECONDARY_INDEX;
use crate::framework::prelude::*;
use crate::framework::{Check, Verdict};
use crate::mechanics::consolidation::{Residual, Settles};

/// Heave that a level survey would show.
const NOTABLE_HEAVE: f64 = 0.005;
/// Settlement that does not show in whole millimetres.
const NEGLIGIBLE: f64 = 0.0005;

pub fn report(inputs: &Inputs, column: Column, report: &mut Report) {
    let Some(residual) = column.residual else { return };
    report.result(&AT_HANDOVER, column.solution.settlement(residual.handover));
    report.result(&SECONDARY, Some(residual.creep).filter(|creep| *creep > 0.0));
    report.result(&RESIDUAL, residual.total());
    if column.ground.loading.end() > residual.handover {
        let message = t!(
            "The load still changes after handover, until {end}. All settlement in that period counts as residual.",
            "供用開始後も {end} まで荷重が変化します。その間の沈下はすべて残留沈下に含めています。"
        );
        report.notice(Notice::note("load-after-handover", message.with("end", Days.of(column.ground.loading.end()))));
    }
    if residual.primary.up.size() > NOTABLE_HEAVE {
        let message = t!(
            "The surface also rebounds by {heave} after handover. The rebound is not offset against the residual \
             settlement, and is not checked.",
            "供用開始後に {heave} のリバウンドも生じます。残留沈下量とは相殺せず、照査もしていません。"
        );
        report.notice(Notice::note(
            "heave-after-handover",
            message.with("heave", RESIDUAL.shown(residual.primary.up.size())),
        ));
    }
    if let Some(layer) = creep::turned_off(inputs) {
        let message = t!(
            "Layer {layer} has a secondary compression index of 0, so the residual settlement excludes its \
             secondary compression. In soft or organic clay, that can be most of the residual settlement.",
            "{layer}は二次圧密係数を 0 としたため、その二次圧密を残留沈下量に含みません。軟弱粘土や有機質土では、\
             残留沈下の大半が二次圧密となることがあります。"
        );
        let notice = Notice::note("no-creep", message.with("layer", column.names.mention(layer)));
        report.notice(notice.in_row(&LAYERS, layer, &SECONDARY_INDEX));
    }
}

/// If `check` fails, says how much of `residual` is creep, and over what period.
pub fn explain_failure(check: &mut Check, inputs: &Inputs, residual: &Residual) {
    if check.verdict() != Verdict::Fail || residual.creep <= 0.0 {
        return;
    }
    let remark = t!(
        "Secondary compression over {life} makes up {creep} ({share}) of the residual settlement. “{label}” \
         should be the period that the limit covers.",
        "このうち {creep}（{share}）は {life} の間の二次圧密です。「{label}」には、\
         許容値が対象とする期間を入力してください。"
    );
    let share = Message::rounded(percent(residual.creep / residual.total()), Digits::Two);
    let remark = remark.with("life", Years.of(inputs.number(&SERVICE_LIFE))).with("label", SERVICE_LIFE.label);
    check
        .remark(remark.with("creep", SECONDARY.shown(residual.creep)).with("share", share))
        .suggesting(SuggestedEdit::enter(&SERVICE_LIFE));
}

pub fn working(page: &mut Explanation, column: Column) {
    let Some(residual) = column.residual else { return };
    let (from, to) = (residual.primary.down.from, residual.primary.down.to);
    page.heading(RESIDUAL.label);
    let solved = t!("The consolidation equation is solved at {time}.", "{time} での圧密方程式の解です。");
    page.found_result(&AT_HANDOVER, "S_h")
        .source(theory(column.solution))
        .note(solved.with("time", Days.of(residual.handover)));
    let title = t!("Primary settlement after handover", "供用開始後の一次圧密沈下量");
    let primary = Movement.of(residual.primary.down.size());
    if from.0 <= residual.handover && to.0.is_infinite() {
        page.step(title, "S_p = S_f - S_h", primary);
    } else if primary.value < NEGLIGIBLE {
        page.found(title, "S_p", primary);
    } else {
        let at = |time: f64| {
            let title = t!("Primary settlement at {time}", "{time} での一次圧密沈下量");
            if time.is_finite() { title.with("time", Days.of(time)) } else { FINAL.label.into() }
        };
        page.found(at(from.0), "S_1", Movement.of(from.1));
        page.found(at(to.0), "S_2", Movement.of(to.1));
        page.step(title, "S_p = S_2 - S_1", primary).note(t!(
            "This is the maximum settlement between any two times after handover.",
            "供用開始以降の任意の2時点の間で最大となる沈下量です。"
        ));
    }
    let creeps = residual.creep > 0.0;
    if creeps {
        creep::total(page, column, residual);
    }
    page.result(&RESIDUAL, if creeps { "S_r = S_p + S_s" } else { "S_r = S_p" });
}
