//! Puts the analysis into the report.

use std::rc::Rc;

use super::analysis::Analysis;
use super::fields::*;
use super::requirements::SlipCheck;
use super::results::*;
use super::verification::{Search, Verification};
use super::{crushing, method_table, neighbours};
use crate::calculators::parts::slip::table::{SLICES, slice_rows};
use crate::calculators::parts::soft_ground::by_layer;
use crate::calculators::parts::soft_ground::reading::refusal;
use crate::calculators::parts::utilisation::{self, NORMAL_CASE, Row, SEISMIC_CASE};
use crate::framework::Scope;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::{Failure, Settles};
use crate::mechanics::embankment::{Condition, Embankment, Instant, Stability, Stage, Standing};

/// For a study that wants one result many times over. False if it is not one that can be had more cheaply.
pub fn record_alone(inputs: &Inputs, embankment: &Embankment, report: &mut Report) -> Result<bool, Problem> {
    if report.wants_any(&[&CREST_RESIDUAL]) {
        let embankment = Embankment { neighbours: Vec::new(), ..embankment.clone() };
        let columns = embankment.columns(embankment.fill().shoulder);
        let settlement = columns.and_then(|columns| embankment.settlement(&columns));
        report.result(&CREST_RESIDUAL, settlement.map_err(refusal)?.worst.1.total());
    } else if report.wants_any(&[&LEAST_FACTOR]) {
        least_factor_alone(embankment, report).map_err(refusal)?;
    } else {
        for condition in Condition::ALL {
            condition_alone(inputs, embankment, condition, report).map_err(refusal)?;
        }
    }
    Ok(!report.values.is_empty())
}

/// Its factor of safety or its utilisation, if that is the result which is wanted.
fn condition_alone(
    inputs: &Inputs,
    embankment: &Embankment,
    condition: Condition,
    report: &mut Report,
) -> Result<(), Failure> {
    let SlipCheck { limit_state, factor, .. } = SlipCheck::of(condition);
    if !report.wants_any(&[factor, limit_state.result()]) {
        return Ok(());
    }
    let columns = embankment.strength_columns(f64::INFINITY)?;
    let standings: Rc<[Standing]> = embankment.standings(condition, &columns, &|_| ()).into();
    report.result(factor, (!standings.is_empty()).then(|| Standing::least(&standings).factor()));
    if report.wants_any(&[limit_state.result()]) {
        let verification = Verification::new(inputs, (embankment, &columns), condition, &standings, &|_| ());
        of_utilisations(verification.as_slice(), report);
    }
    Ok(())
}

fn least_factor_alone(embankment: &Embankment, report: &mut Report) -> Result<(), Failure> {
    let until = embankment.end_of_construction();
    if let Some(like) = report.memory.as_ref().and_then(|memory| memory.downcast_ref::<Vec<Standing>>())
        && let Some(estimate) = embankment.least_factor_like(&embankment.rough_strength_columns(until)?, like)
    {
        report.result(&LEAST_FACTOR, estimate);
        return Ok(());
    }
    let stages = embankment.at_each_stage(&embankment.strength_columns(until)?, &|_| ());
    of_the_stages(&stages, report);
    if matches!(report.scope, Scope::Estimated(_)) {
        report.memory.get_or_insert_with(|| Rc::new(stages));
    }
    Ok(())
}

fn place_on_the_crest(embankment: &Embankment, offset: f64) -> Message {
    if offset <= 0.0 {
        CENTRE_LINE.into()
    } else if offset >= embankment.fill().shoulder {
        t!("shoulder", "のり肩").into()
    } else {
        t!("{offset} from the centre line", "中心から {offset}")
            .with("offset", Message::rounded(Length.of(offset), Digits::Tenths))
    }
}

fn of_the_stages(stages: &[Standing], report: &mut Report) {
    let least = Standing::least(stages);
    report.result(&LEAST_FACTOR, least.factor());
    report.governed_by(&LEAST_FACTOR, governing_case(least));
    report.result(&LEAST_TIME, least.instant.time);
}

fn of_stability(stability: &Stability, report: &mut Report) {
    of_the_stages(&stability.stages, report);
    report.result(&SERVICE_FACTOR, stability.service().factor());
    report.governed_by(&SERVICE_FACTOR, governing_case(stability.service()));
    report.result(&FILL_FACTOR, stability.weakest(Condition::SideSlope).map(Standing::factor));
    if let Some(shaken) = stability.weakest(Condition::Earthquake) {
        report.result(&SEISMIC_FACTOR, shaken.factor());
        report.governed_by(&SEISMIC_FACTOR, governing_case(shaken));
    }
}

fn of_utilisations<'a>(verifications: &'a [Verification], report: &mut Report) {
    let rows = |verification: &'a Verification| {
        let SlipCheck { limit_state, situation, .. } = SlipCheck::of(verification.condition);
        verification.searches.iter().map(move |search: &Search| Row {
            check: limit_state,
            case: if situation == Situation::Seismic { SEISMIC_CASE } else { NORMAL_CASE },
            combination: search.requirement.combination.as_ref(),
            utilisation: search.utilisation(),
            more: (),
        })
    };
    let mut rows: Vec<_> = verifications.iter().flat_map(rows).collect();
    utilisation::record(&mut rows, report);
    report.table(&UTILISATIONS, rows.iter().map(Row::cells));
}

pub fn record(inputs: &Inputs, analysis: &Analysis, report: &mut Report) {
    let Analysis { embankment, outcome, required_thickness, programme, .. } = analysis;
    let settlement = &outcome.settlement;
    of_stability(&outcome.stability, report);
    of_utilisations(&outcome.verifications, report);
    report.result(&COLUMN_STRESS, crushing::column_stress(inputs, embankment));
    report.result(&CREST_RESIDUAL, settlement.worst.1.total());
    report.governed_by(&CREST_RESIDUAL, place_on_the_crest(embankment, settlement.worst.0));
    report.result(&CENTRE, settlement.solution.final_settlement());
    report.result(&SHOULDER, settlement.shoulder);
    report.result(&TOE, settlement.toe);
    report.result(&FINISHED_HEIGHT, settlement.finished_height);
    report.result(&REQUIRED_THICKNESS, *required_thickness);
    report.result(&EXTRA_FILL, required_thickness.map(|thickness| thickness - embankment.height));
    report.result(&REQUIRED_VOLUME, required_thickness.map(|h| embankment.scaled_to(h).fill().area(h)));
    report.result(&FILL_VOLUME, embankment.fill().area(embankment.last().thickness));
    report.result(&SURCHARGE_VOLUME, embankment.surcharge_volume());
    if let Some(programme) = programme {
        report.result(&SAFE_THICKNESS, programme.end().thickness);
        report.result(&PROGRAMME_TIME, programme.is_complete.then_some(programme.end().time));
    }
    tabulate(inputs, analysis, report);
}

fn tabulate(inputs: &Inputs, analysis: &Analysis, report: &mut Report) {
    let Analysis { embankment, outcome, programme, comparison, horizon, .. } = analysis;
    let date = |time: f64| inputs.optional(&START_DATE).map(|start| (start + time).floor());
    if !comparison.is_empty() {
        method_table::tabulate(inputs, comparison, report);
    }
    by_layer::tabulate(analysis.centre(inputs), report);
    neighbours::tabulate(inputs, &outcome.settlement.disturbances, report);
    let checked = outcome.stability.stages.iter().map(|standing| {
        let Instant { time, thickness, .. } = standing.instant;
        [Some(time), date(time), Some(thickness), Some(standing.factor())]
    });
    report.table(&FACTORS, checked);
    if let Some(programme) = programme {
        let row = |stage: &Stage| [Some(stage.time), date(stage.time), Some(stage.thickness)];
        report.table(&PROGRAMME, programme.stages.iter().map(row));
    }
    let times = crate::calculators::parts::soft_ground::reading::times(inputs, *horizon);
    report.table(&CURVE, times.into_iter().map(|time| [time, outcome.settlement.solution.with_creep(time)]));
    report.table(&TROUGH, outcome.trough(embankment).into_iter().map(<[f64; 2]>::from));
    if let Some(critical) = &outcome.stability.least().critical {
        report.table(&SLICES, slice_rows(critical));
    }
}
