//! What the survey can be said to show.

use super::*;

pub fn judge(inputs: &Record, analysis: &Analysis, report: &mut Report) {
    let weakest = analysis.treated().map(|(_, strength)| strength).min_by(f64::total_cmp);
    let least = analysis.survey.critical().map(|(_, assessment)| assessment.factor());
    let doubt = doubt(analysis);
    // Ground that is all treated is judged by its strength alone.
    if least.is_some() || weakest.is_none() || doubt.is_some() {
        let value = Ratio.of(least.unwrap_or(1.0));
        let check = report.check("liquefaction", LEAST_FACTOR.label, value, Limit::AtLeast(1.0));
        let nothing = t!("No depth was assessed, so there is no FL.", "判定対象の深さがなく、FL は求まりません。");
        if !check.passes() {
            check.titled(t!("Liquefies", "液状化する"));
        } else if let Some(doubt) = doubt.or(least.is_none().then_some(nothing)) {
            check.undecided(doubt);
        }
    }
    if let Some(strength) = weakest {
        report.check(
            "treatment",
            STRENGTH.label,
            Pressure.of(strength),
            Limit::AtLeast(inputs.number(&REQUIRED_STRENGTH)),
        );
    }
    let rest = t!(
        "lateral spreading, the softening of clay, ground below {depth}",
        "側方流動、粘性土の軟化、深さ {depth} 以深の地盤",
    );
    report.leaves_unchecked(rest.with("depth", Length.of(analysis.site.depth().min(analysis.site.reach()))));
}

/// Why finding no liquefaction would not show that there is none.
fn doubt(analysis: &Analysis) -> Option<Text> {
    let site = &analysis.site;
    let ends_in_sand =
        site.layers.last().is_some_and(|last| last.is_liquefiable && site.exemption(last.grading).is_none());
    if site.is_water_too_deep() && site.layers.iter().any(|layer| analysis.is_at_risk(layer)) {
        Some(t!(
            "With the water this deep the method assesses nothing, and there is untreated soil that can liquefy.",
            "地下水位が深いためこの方法では判定されませんが、液状化しうる未処理の土があります。",
        ))
    } else if analysis.borrowed().is_some() || analysis.sparse().is_some() {
        Some(t!(
            "No test liquefies, but they are too few to speak for all the ground.",
            "液状化する試験深さはありませんが、試験が少なく地盤全体は判定できません。",
        ))
    } else {
        (analysis.ends_early() && ends_in_sand).then_some(t!(
            "No test liquefies, but the log ends above 20 m in soil that can.",
            "液状化する試験深さはありませんが、柱状図が深さ 20 m に達せず、液状化しうる土で終わっています。",
        ))
    }
}
