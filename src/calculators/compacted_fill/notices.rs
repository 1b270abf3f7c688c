use super::analysis::Analysis;
use super::fields::*;
use super::results::*;
use crate::framework::prelude::*;

pub fn raise(inputs: &Inputs, Analysis { fill, point, suctions, .. }: &Analysis, saturation: f64, report: &mut Report) {
    if let Some(strain) = report.recorded(&COLLAPSE).filter(|strain| *strain > 0.0) {
        let message = t!(
            "If this fill is soaked under its load it will compress by {strain}, whatever its relative \
             compaction. Increase the dry density, or keep water out.",
            "この盛土は荷重を受けた状態で浸水すると、締固め度にかかわらず {strain} \
             圧縮します。密度を上げるか、浸水を防いでください。",
        );
        report.notice(Notice::caution("collapses-when-wetted", message.with("strain", percent(strain))));
    }
    if fill.reserve() < 0.0 {
        let message = t!(
            "The fill is looser than its virgin compression line, so it yields under any load. The yield stress \
             is given as the seating stress.",
            "盛土が正規圧密線より緩い状態にあり、わずかな荷重で降伏します。降伏応力は初期応力としています。",
        );
        report.notice(Notice::caution("looser-than-virgin-line", message));
    } else if inputs.optional(&LOAD).is_some_and(|stress| stress > fill.yield_stress()) {
        let message = t!(
            "The vertical stress is above the yield stress, so the fill compresses even without wetting.",
            "鉛直応力が圧密降伏応力を超えており、浸水しなくても大きく圧縮します。",
        );
        report.notice(Notice::caution("yields-under-load", message));
    }
    if suctions.as_ref().is_some_and(|surface| !surface.covers(*point)) {
        let message = t!(
            "This density and water content lie outside the suction table, so the suction is extrapolated. \
             Measure the suction at this state.",
            "この乾燥密度・含水比は測定値の範囲外のため、サクションは外挿値です。この条件で測定してください。",
        );
        report.notice(Notice::caution("outside-suction-data", message));
    }
    if saturation > 1.0 {
        let message = t!(
            "The degree of saturation is slightly over 100%, which is attributed to measurement error.",
            "飽和度が 100% をわずかに超えています。測定誤差とみなして計算しています。",
        );
        report.notice(Notice::note("saturation-above-100", message));
    }
    let message = t!(
        "The method was demonstrated on one statically compacted silty clay, and assumes constant suction under \
         load. Calibrate the parameters on the actual fill material.",
        "この方法は静的に締め固めた1種類のシルト質粘土で示されたもので、載荷中のサクションを一定とみなします。\
         実際の盛土材でパラメータを決めてください。",
    );
    report.notice(Notice::note("one-soil", message));
}
