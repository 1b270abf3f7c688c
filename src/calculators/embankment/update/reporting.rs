//! The check on the readings, and the results and the table of the update.

use super::declarations::*;
use super::{Monitored, Plan, Update, notices};
use crate::calculators::embankment::analysis::Analysis;
use crate::calculators::embankment::fields::START_DATE;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::Settles;
use crate::mechanics::embankment::{Agreement, Embankment};

pub const DEPARTURE: Text = t!("Departure of the readings from the prediction", "測定値と予測値の差");
/// A ratio to less than this, in metres, would be one of rounding errors.
const LEAST_PREDICTION: f64 = 1e-4;

/// Of the curve that the results describe: the fitted one, if there is a fit.
pub fn agreement(monitored: &Monitored, analysis: &Analysis) -> Agreement {
    monitored.plate.agreement(&analysis.outcome.settlement.solution)
}

/// It follows the other checks, since it offers the update to those that fail.
pub fn report(inputs: &Inputs, analysis: &Analysis, report: &mut Report) {
    let Some(monitored @ Monitored { plate, designed }) = &analysis.monitored else { return };
    let predicted = designed.with_creep(plate.latest.0);
    report.result(&SETTLEMENT_RATIO, (predicted > LEAST_PREDICTION).then(|| plate.latest.1 / predicted));
    check(agreement(monitored, analysis), analysis.update.is_some(), report);
    if let Some(update) = &analysis.update {
        record(monitored, update, report);
        tabulate(inputs, analysis, monitored, update, report);
        notices::raise(inputs, analysis, update, report);
    }
}

fn check(agreement: Agreement, is_fitted: bool, report: &mut Report) {
    let limit = Limit::AtMost(agreement.limit());
    let check = report.check("readings", DEPARTURE, Movement.of(agreement.departure()), limit);
    check.in_case(if is_fitted {
        t!("fitted curve", "補正後の曲線")
    } else {
        t!("design curve", "設計の曲線")
    });
    if check.passes() {
        return;
    }
    if is_fitted {
        check.remark(t!(
            "Even the fitted curve misses the readings, so no new dates are given. Check that the stages show the fill \
             actually placed, and check the stability: settlement that speeds up under a constant load can mean failure.",
            "補正後の曲線も測定値に合わないため、新しい日程は示しません。盛土工程が施工実績どおりかを確認し、\
             安定も確認してください。一定荷重のもとで沈下が加速する場合は、破壊の兆候のおそれがあります。"
        ));
    } else {
        check.suggesting(notices::fit_to_the_readings()).remark(t!(
            "The ground is not settling as designed, so the other results may not describe it.",
            "地盤が設計どおりに沈下していないため、他の結果はこの地盤を表していないおそれがあります。"
        ));
    }
}

fn record(monitored: &Monitored, update: &Update, report: &mut Report) {
    report.result(&COMPRESSIBILITY, update.fit.compressibility);
    report.result(&RATE, update.fit.rate);
    report.result(&MISFIT, update.fit.misfit);
    report.result(&DESIGN_SETTLEMENT, monitored.designed.final_settlement());
    report.result(&SETTLEMENT_LOW, update.least_settlement);
    report.result(&SETTLEMENT_HIGH, update.cautious.final_settlement());
    report.result(&DESIGN_REMOVAL, update.design_removal.as_ref().map(|removal| removal.day));
    let Some(plan) = &update.plan else { return };
    report.result(&ADDED_THICKNESS, plan.added_thickness);
    report.result(&ADDED_VOLUME, plan.added_volume);
    for (result, removal) in [&LIKELY_REMOVAL, &REMOVAL].into_iter().zip(plan.removals()) {
        report.result(result, removal.map(|removal| removal.day));
    }
}

fn tabulate(inputs: &Inputs, analysis: &Analysis, monitored: &Monitored, update: &Update, report: &mut Report) {
    let date = |time: Option<f64>| Some((inputs.optional(&START_DATE)? + time?).floor());
    let row = |ground: Choice, centre: &dyn Settles, fill: [Option<f64>; 3], schedule: Option<&Embankment>| {
        let (removal, handover) = (schedule.and_then(Embankment::planned_removal), schedule.map(|it| it.handover));
        let settlement = Some(centre.final_settlement());
        let figures = [settlement, fill[0], fill[1], fill[2], removal, date(removal), handover, date(handover)];
        std::array::from_fn::<Cell, 9, _>(|column| column.checked_sub(1).map_or(ground.into(), |at| figures[at].into()))
    };
    let plan = update.plan.as_ref();
    let fill = plan.map(|plan| [plan.required_thickness, plan.added_thickness, plan.added_volume].map(Some));
    let (fill, [likely, cautious]) = (fill.unwrap_or_default(), plan.map(Plan::schedules).unwrap_or_default());
    let rows = [
        row(DESIGNED, &monitored.designed, [Some(update.design.last().thickness), None, None], Some(&update.design)),
        row(LIKELY, &analysis.outcome.settlement.solution, fill, likely),
        row(CAUTIOUS, &update.cautious, fill, cautious),
    ];
    report.table(&TABLE, rows);
}
