//! Whether the design still holds, and the contractor's page: the update, and the stages that are still to be built.

use super::analysis::Analysis;
use super::fields::*;
use super::results::{DATE, IN_PLACE, WHEN};
use super::{site, update};
use crate::framework::dashboard::{Light, Status};
use crate::framework::prelude::*;
use crate::framework::{Check, Handout, Verdict};
use crate::mechanics::embankment::{Embankment, Stage};
use crate::mechanics::numeric::{interpolate, tidy};

pub static REMAINING: TableOutput = TableOutput {
    key: "remainingStages",
    title: t!("Stages still to build", "残りの盛土工程"),
    appendix: false,
    columns: &[&WHEN, &DATE, &IN_PLACE, &Output::new("vacuum", "p_v", Pressure, VACUUM.label)],
};

/// The checks that the update has either mended or made again for its own stages.
const REPLANNED: [&str; 6] = ["height", "residual", "stability", "service", "fill", "seismic"];

/// How the design stands against the readings.
#[derive(Clone, Copy)]
enum State<'a> {
    Holds,
    Departs,
    Undecided,
    /// The prediction is right, but some other check does not pass.
    FallsShort,
    /// Not even the fitted curve follows the readings.
    Unexplained,
    /// These stages would replace those that were entered.
    Proposed(&'a Embankment),
    HoldsAsUpdated,
}

impl<'a> State<'a> {
    fn of(inputs: &Inputs, analysis: &'a Analysis, checks: &[Check]) -> Option<Self> {
        let plan = analysis.update.as_ref().and_then(|update| update.plan.as_ref());
        let pending = plan.filter(|plan| !plan.is_unsafe && update::adoption(inputs, analysis, plan).is_some());
        let is_settled = |check: &Check| match check.verdict() {
            Verdict::Pass => true,
            Verdict::Fail => REPLANNED.contains(&&*check.code),
            Verdict::Undecided => false,
        };
        let may_go_on = checks.iter().all(is_settled) && !site::is_on_hold(inputs, &analysis.embankment);
        let (is_updated, all_pass) = (analysis.update.is_some(), checks.iter().all(Check::passes));
        Some(match checks.iter().find(|check| check.code == "readings")?.verdict() {
            Verdict::Undecided => Self::Undecided,
            Verdict::Fail if is_updated => Self::Unexplained,
            Verdict::Fail => Self::Departs,
            Verdict::Pass => match pending.filter(|_| may_go_on).and_then(|plan| plan.adopted()) {
                Some(stages) => Self::Proposed(stages),
                None if !all_pass => Self::FallsShort,
                None if is_updated => Self::HoldsAsUpdated,
                None => Self::Holds,
            },
        })
    }

    const fn in_words(self) -> (Light, Text) {
        match self {
            Self::Holds => (
                Light::Pass,
                t!(
                    "The design still holds: the readings up to {today} follow its prediction.",
                    "設計は現在も妥当です。{today}までの測定値は、設計の予測に沿っています。",
                ),
            ),
            Self::Departs => (
                Light::Fail,
                t!(
                    "The design no longer holds: the readings up to {today} depart from its prediction.",
                    "設計の見直しが必要です。{today}までの測定値は、設計の予測から外れています。",
                ),
            ),
            Self::Undecided => (
                Light::Undecided,
                t!(
                    "The readings up to {today} cannot show whether the design still holds.",
                    "{today}までの測定値では、設計が妥当かどうかを判定できません。",
                ),
            ),
            Self::FallsShort => (
                Light::Caution,
                t!(
                    "The design is not confirmed: the readings up to {today} follow the prediction, but the stages do \
                     not pass every check.",
                    "設計の妥当性は確認できていません。{today}までの測定値は予測に沿っていますが、適合していない照査があります。",
                ),
            ),
            Self::Unexplained => (
                Light::Fail,
                t!(
                    "The design no longer holds, and the update does not explain the readings up to {today}.",
                    "設計は妥当でなく、見直し後の予測でも{today}までの測定値を説明できません。",
                ),
            ),
            Self::Proposed(_) => (
                Light::Caution,
                t!(
                    "The readings up to {today} call for new stages. The update has not been adopted yet.",
                    "{today}までの測定値から、工程の変更を提案します。この見直しはまだ採用されていません。",
                ),
            ),
            Self::HoldsAsUpdated => (
                Light::Pass,
                t!(
                    "The updated design holds: it follows the readings up to {today}, and its stages pass the checks.",
                    "見直し後の設計は妥当です。{today}までの測定値に沿っており、工程は照査に適合しています。",
                ),
            ),
        }
    }

    /// Stages that are not known to be safe are never issued.
    const fn stages(self, analysis: &'a Analysis) -> Option<&'a Embankment> {
        match self {
            Self::Proposed(stages) => Some(stages),
            Self::HoldsAsUpdated => Some(&analysis.embankment),
            _ => None,
        }
    }

    const fn note(self) -> Text {
        match self {
            Self::Proposed(_) => t!(
                "The stages are the update's proposal, at the cautious dates. The checks below are of the stages that \
                 it replaces, and are made again when it is adopted. The daily monitoring governs each lift.",
                "残りの工程は見直し案で、日程は安全側推定によります。以下の照査は変更前の工程に対するもので、\
                 採用時に照査し直します。各回の盛立ての可否は、日々の動態観測で判断してください。",
            ),
            Self::HoldsAsUpdated => t!(
                "Change the fill evenly from one stage to the next. The daily monitoring governs each lift.",
                "各段階の間は一定の速度で施工します。各回の盛立ての可否は、日々の動態観測で判断してください。",
            ),
            _ => t!(
                "No stages are issued until the checks and the cautions below are resolved.",
                "以下の照査と注意事項が解決するまで、残りの工程は示しません。",
            ),
        }
    }
}

/// Once every check has been made.
pub fn report(inputs: &Inputs, analysis: &Analysis, report: &mut Report) {
    let Some((state, monitored)) = State::of(inputs, analysis, &report.checks).zip(analysis.monitored.as_ref()) else {
        return;
    };
    let today = monitored.plate.today();
    if let Some(embankment) = state.stages(analysis) {
        let row = |stage: Stage| {
            let date = inputs.optional(&START_DATE).map(|start| start + stage.time);
            let vacuum = (embankment.greatest_vacuum() > 0.0).then_some(stage.vacuum);
            [Some(stage.time), date, Some(stage.thickness), vacuum]
        };
        report.table(&REMAINING, remaining(embankment, today).into_iter().map(row));
    }
    report.explain(|page| {
        let (light, words) = state.in_words();
        page.finding = Some(Status { word: page.locale.say(words.with("today", site::when(inputs, today))), light });
        page.handout = analysis.update.as_ref().map(|_| Handout {
            title: page.locale.say(t!("Design update for the contractor", "設計の見直し（施工者用）")),
            prints: &["update"],
            beside: &["remainingStages"],
            note: page.locale.say(state.note()),
        });
    });
}

/// From `today` on, without the rows at which nothing changes: a programme has one for every lift.
fn remaining(embankment: &Embankment, today: f64) -> Vec<Stage> {
    let frozen = Embankment { today: Some(today), ..embankment.clone() }.frozen();
    let mut rows: Vec<Stage> = Vec::new();
    for stage in frozen.stages.into_iter().filter(|stage| stage.time >= today) {
        if let [.., from, middle] = rows[..] {
            let is_on_line = |value: fn(Stage) -> f64| {
                let line = [from, stage].map(|end| (end.time, value(end)));
                tidy(interpolate(&line, middle.time) - value(middle)) == 0.0
            };
            if is_on_line(|stage| stage.thickness) && is_on_line(|stage| stage.vacuum) {
                rows.pop();
            }
        }
        rows.push(stage);
    }
    rows
}
