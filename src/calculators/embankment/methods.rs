//! The methods side by side: each is planned, and then checked just as a design of the user's would be.

use std::f64::consts::FRAC_PI_4;

use super::fields::*;
use super::outcome::Outcome;
use super::results::*;
use super::trials::{self, METHODS, Trial};
use super::{checks, neighbours, reading, suggestions};
use crate::calculators::parts::drain_layout;
use crate::calculators::parts::reading_table::SETTLEMENT_NAME;
use crate::calculators::parts::soft_ground::reading::drain_rules;
use crate::framework::Verdict;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::Settles;
use crate::mechanics::embankment::{Aims, Condition, Embankment, Scheme, Standing};
use crate::mechanics::numeric::tidy;

const MEETS: Choice = Choice("meets", t!("OK", "OK（適合）"));
const RULED_OUT: Choice = Choice("ruled-out", t!("Not applicable", "適用不可"));
const UNDECIDED: Choice = Choice("undecided", t!("Undecided: adopt it to see why", "判定保留：採用すると理由を表示"));
/// Each but the first three is the code of the first check that fails.
const VERDICTS: [Choice; 12] = [
    MEETS,
    RULED_OUT,
    UNDECIDED,
    Choice("stability", t!("Not OK: stability during construction", "NG：施工時の安定")),
    Choice("service", t!("Not OK: stability in service", "NG：供用時の安定")),
    Choice("fill", t!("Not OK: side slope", "NG：のり面の安定")),
    Choice("seismic", t!("Not OK: stability in an earthquake", "NG：地震時の安定")),
    Choice("height", t!("Not OK: finished height", "NG：計画高")),
    Choice("residual", t!("Not OK: residual settlement", "NG：残留沈下量")),
    Choice("columns", t!("Not OK: column stress", "NG：改良柱体の応力")),
    Choice(neighbours::SETTLEMENT_CHECK, t!("Not OK: settlement of a neighbour", "NG：近接構造物の沈下量")),
    Choice(neighbours::TILT_CHECK, t!("Not OK: tilt of a neighbour", "NG：近接構造物の傾斜")),
];

pub static TABLE: TableOutput = TableOutput {
    key: "methods",
    title: t!("Comparison of methods", "工法の比較"),
    appendix: false,
    columns: &[
        &Output::choice("method", t!("Method", "工法"), &METHODS).across(),
        &Output::choice("verdict", t!("Verdict", "判定"), &VERDICTS),
        &day("handover", "t_h", t!("Time to handover", "供用開始までの期間")),
        &CREST_RESIDUAL,
        &LEAST_FACTOR,
        &SERVICE_FACTOR,
        &SEISMIC_FACTOR,
        &Output::new("utilisation", "", Ratio, t!("Maximum utilisation of a slip", "すべりの最大照査比"))
            .required_minimum(),
        &Output::length("thickness", "h_f", t!("Fill thickness", "盛土厚")),
        &FILL_VOLUME,
        &SURCHARGE_VOLUME,
        &Output::length("treatedDepth", "L", t!("Treatment depth", "改良深さ")),
        &Output::new("drainQuantity", "", LengthPerLength, t!("Total drain length", "ドレーン延長")),
        &volume("treatedVolume", "", t!("Treated volume", "改良土量")),
    ],
};

pub struct Comparison {
    method: Choice,
    planned: Option<Planned>,
}

struct Planned {
    trial: Trial,
    inputs: Inputs,
    scheme: Scheme,
    outcome: Outcome,
}

pub fn compare(inputs: &Inputs, embankment: &Embankment, progress: &dyn Fn(f64)) -> Vec<Comparison> {
    let (trials, aims) = trials::all(inputs, embankment);
    let compared = trials.into_iter().zip(METHODS).enumerate().map(|(index, (trial, method))| {
        let progress = |share: f64| progress((index as f64 + share) / METHODS.len() as f64);
        Comparison { method, planned: trial.and_then(|trial| plan(inputs, trial, &aims, &progress)) }
    });
    compared.collect()
}

fn plan(inputs: &Inputs, trial: Trial, aims: &Aims, progress: &dyn Fn(f64)) -> Option<Planned> {
    let (inputs, mut problems) = (trial.applied_to(inputs), Problems::default());
    drain_rules(&inputs, &mut problems);
    problems.is_empty().then_some(())?;
    let scheme = reading::embankment(&inputs).plan(trial.preload, aims, &|share| progress(0.85 * share))?;
    let outcome =
        Outcome::of(&inputs, &scheme.embankment, &Report::default(), &|share| progress(0.85 + 0.15 * share)).ok()?;
    Some(Planned { trial, inputs, scheme, outcome })
}

impl Planned {
    fn verdict(&self) -> Choice {
        let mut report = Report::default();
        checks::judge(&self.inputs, &self.scheme.embankment, &self.outcome, None, &mut report);
        let first = |verdict: Verdict| report.checks.iter().find(|check| check.verdict() == verdict);
        let failure = first(Verdict::Fail).and_then(|failed| VERDICTS.into_iter().find(|named| named.0 == failed.code));
        failure.or(first(Verdict::Undecided).map(|_| UNDECIDED)).unwrap_or(MEETS)
    }

    /// In the order of the table's columns. A fill that cannot be built has no time, and no residual.
    fn figures(&self) -> [Option<f64>; 12] {
        let Self { inputs, scheme: Scheme { embankment, stalls }, outcome, .. } = self;
        let (thickness, depth) =
            (embankment.last().thickness, embankment.ground.drains.map(|_| embankment.treated_depth()));
        let zone = depth.map(|depth| 2.0 * embankment.treated_edge() * depth);
        let cell_area =
            drain_layout::cell(inputs).map(|cell| FRAC_PI_4 * cell.influence_diameter * cell.influence_diameter);
        let mut utilisations = outcome.verifications.iter().map(|verification| verification.governing().utilisation());
        let utilisation = utilisations.try_fold(0.0_f64, |greatest, next| Some(greatest.max(next?)));
        [
            (!stalls).then_some(embankment.handover),
            (!stalls).then(|| outcome.settlement.worst.1.total()),
            Some(outcome.stability.least().factor()),
            Some(outcome.stability.service().factor()),
            outcome.stability.weakest(Condition::Earthquake).map(Standing::factor),
            utilisation.filter(|_| inputs.is_factored()),
            Some(thickness),
            Some(embankment.fill().area(thickness)),
            Some(embankment.surcharge_volume()).filter(|volume| *volume > 0.0),
            depth,
            zone.zip(cell_area).map(|(zone, area)| zone / area),
            zone.zip(inputs.optional(&IMPROVEMENT_RATIO)).map(|(zone, ratio)| zone * ratio),
        ]
    }

    fn suggestion(&self) -> SuggestedEdit {
        let start = SuggestedEdit::new(self.trial.method.1).on_a_copy();
        let changed = self.trial.changes.iter().fold(start, |suggestion, &(field, value)| match value {
            Some(value) => suggestion.set(field.key, tidy(value)),
            None => suggestion.clear(field.key),
        });
        suggestions::with_stages(changed, &self.scheme.embankment).clear(trials::COMPARE.key)
    }
}

impl Comparison {
    pub fn row(&self) -> [Cell; 14] {
        let verdict = self.planned.as_ref().map_or(RULED_OUT, Planned::verdict);
        let figures = self.planned.as_ref().map(Planned::figures).unwrap_or_default();
        std::array::from_fn(|column| match column {
            0 => self.method.into(),
            1 => verdict.into(),
            _ => figures[column - 2].into(),
        })
    }
}

/// The settlement of each that can be built, and a button that makes each a design.
pub fn draw(page: &mut Explanation, comparison: &[Comparison]) {
    const STYLES: [(Pen, Tone); 5] = [
        (Pen::Dotted, Tone::Ink),
        (Pen::Bold, Tone::Accent),
        (Pen::Dashed, Tone::Warning),
        (Pen::Line, Tone::Water),
        (Pen::Thin, Tone::Ink),
    ];
    let planned =
        || comparison.iter().zip(STYLES).filter_map(|(compared, style)| Some((compared.planned.as_ref()?, style)));
    let Some(latest) = planned().map(|(planned, _)| planned.scheme.embankment.handover).reduce(f64::max) else {
        return;
    };
    let (first, last) = (10.0, (3.0 * latest).max(1000.0));
    let across = Scale::log(TIME.label, Days).from(first).to(last);
    let mut plot = page.plot(across, Scale::linear(SETTLEMENT_NAME, Movement).from(0.0).reversed());
    let mut handovers = Vec::new();
    for (planned, (pen, tone)) in planned() {
        plot.suggest(t!("Adopt a method", "工法を採用"), planned.suggestion());
        if !planned.scheme.stalls {
            let at = |time: f64| (time, planned.outcome.settlement.solution.with_creep(time));
            plot.series(planned.trial.method.1, pen, tone, log_spaced(first, last, 90).map(at));
            handovers.push(at(planned.scheme.embankment.handover.max(first)));
        }
    }
    plot.series(HANDOVER.label, Pen::Rings, Tone::Ink, handovers);
    page.chart("methods", TABLE.title, plot);
    page.caption(t!(
        "The chart shows settlement at the centre line for each feasible method. Quantities are per unit \
         length of embankment.",
        "施工できる各工法の盛土中央の沈下量です。数量は盛土の単位延長当たりです。"
    ));
    page.hint(t!(
        "Each button creates a separate calculation with that method and its stages.",
        "ボタンを押すと、その工法を工程とともに1つの計算にします。"
    ));
}
