//! The tables of the methods: how each turns out and what it takes, and every value that it was planned with.

use super::costs::{self, CURRENCY, Cost};
use super::fields::*;
use super::methods::{self, Comparison};
use super::neighbours;
use super::planning::Plan;
use super::results::*;
use super::trials::METHODS;
use crate::calculators::parts::drain_layout::{Layout, PATTERN};
use crate::calculators::parts::slip::fields::ColumnLayout;
use crate::calculators::parts::smear::SMEAR_RATIO;
use crate::framework::Verdict;
use crate::framework::prelude::*;
use crate::mechanics::embankment::{Condition, Standing};

pub const MEETS: Choice = Choice("meets", t!("OK", "OK（適合）"));
const UNDECIDED: Choice = Choice("undecided", t!("Undecided: adopt it to see why", "判定保留：採用すると理由を表示"));
pub const FAILS: Choice = Choice("fails", t!("Not OK", "NG（不適合）"));
const RULED_OUT: Choice = Choice("ruled-out", t!("Not applicable", "適用不可"));
/// Each but the first four is the code of the first check that fails.
const VERDICTS: [Choice; 13] = [
    MEETS,
    RULED_OUT,
    UNDECIDED,
    FAILS,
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

pub static TIME_TO_HANDOVER: Output = day("handover", "t_h", t!("Time to handover", "供用開始までの期間"));
pub static COST: Output = Output::new("cost", "", CostPerLength, t!("Cost", "工費"));

const fn given(key: &'static str, measure: Measure, label: Text) -> Output {
    Output::new(key, "", measure, label).unrounded()
}

static METHOD: Output = Output::choice("method", t!("Method", "工法"), &METHODS).across();

pub static TABLE: TableOutput = TableOutput {
    key: "methods",
    title: t!("Comparison of methods", "工法の比較"),
    appendix: false,
    columns: &[
        &METHOD,
        &Output::choice("verdict", t!("Verdict", "判定"), &VERDICTS),
        &COST,
        &given("currency", Ratio, CURRENCY.label),
        &Output::choice("missingRates", t!("Missing for a cost", "工費の算出に必要な未入力項目"), &costs::NEEDS),
        &TIME_TO_HANDOVER,
        &day("preparation", "", t!("Of which installation and curing", "うち改良工の施工・養生期間")),
        &CREST_RESIDUAL,
        &LEAST_FACTOR,
        &SERVICE_FACTOR,
        &SEISMIC_FACTOR,
        &Output::new("utilisation", "", Ratio, t!("Maximum utilisation of a slip", "すべりの最大照査比"))
            .required_minimum(),
        &Output::length("thickness", "h_f", t!("Fill thickness", "盛土厚")),
        &FILL_VOLUME,
        &SURCHARGE_VOLUME,
        &Output::new("drainQuantity", "", LengthPerLength, t!("Total drain length", "ドレーン延長")),
        &volume("treatedVolume", "", t!("Volume of columns or piles", "改良柱体・砂杭の体積")),
        &day("pumpingPeriod", "", t!("Pumping period", "真空ポンプの運転期間")),
        &Output::length("treatedDepth", "L", t!("Treatment depth", "改良深さ")),
    ],
};

pub static VALUES: TableOutput = TableOutput {
    key: "methodValues",
    title: t!("Values used in the comparison", "工法の比較に用いた値"),
    appendix: false,
    columns: &[
        &METHOD,
        &given("fillRate", Speed, FILL_RATE.label),
        &given("allowableResidual", Movement, ALLOWABLE_RESIDUAL.label),
        &Output::length("surchargeHeight", "", SURCHARGE.label),
        &given("vacuum", Pressure, VACUUM.label),
        &Output::length("treatedWidth", "", TREATED_WIDTH.label),
        &given("spacing", Length, t!("Spacing", "打設間隔")),
        &Output::choice("pattern", PATTERN.label, Layout::OPTIONS),
        &given("diameter", Length, t!("Diameter of drains or piles", "ドレーン・砂杭の直径")),
        &given("smearRatio", Ratio, SMEAR_RATIO.label),
        &given("permeabilityRatio", Ratio, t!("Maximum smear permeability ratio", "スミア域の透水係数比の最大値")),
        &Output::fraction("improvementRatio", "", IMPROVEMENT_RATIO.label),
        &given("stressRatio", Ratio, STRESS_RATIO.label),
        &given("pileFrictionAngle", Angle, PILE_FRICTION.label),
        &given("columnStrength", Pressure, COLUMN_STRENGTH.label),
        &Output::choice("columnLayout", COLUMN_LAYOUT.label, ColumnLayout::OPTIONS),
    ],
};

/// `MEETS`, `UNDECIDED` or `FAILS`.
pub fn outcome(plan: &Plan) -> Choice {
    if plan.fails() { FAILS } else { plan.with_verdict(Verdict::Undecided).next().map_or(MEETS, |_| UNDECIDED) }
}

fn verdict(plan: &Plan) -> Choice {
    let failed = plan.with_verdict(Verdict::Fail).next();
    failed.and_then(|failed| VERDICTS.into_iter().find(|named| named.0 == failed.code)).unwrap_or_else(|| outcome(plan))
}

pub fn tabulate(inputs: &Inputs, comparison: &[Comparison], report: &mut Report) {
    report.table::<19>(&TABLE, comparison.iter().map(|compared| padded(results(inputs, compared))));
    let used = |compared: &Comparison| {
        padded([compared.method.into()].into_iter().chain(compared.plan.iter().flat_map(values)).collect())
    };
    report.table::<16>(&VALUES, comparison.iter().map(used));
}

/// A method that is ruled out fills only its first cells.
fn padded<const COLUMNS: usize>(cells: Vec<Cell>) -> [Cell; COLUMNS] {
    let mut cells = cells.into_iter();
    std::array::from_fn(|_| cells.next().unwrap_or(Cell::Blank))
}

fn results(inputs: &Inputs, compared: &Comparison) -> Vec<Cell> {
    let plan = compared.plan.as_ref();
    let mut cells = vec![compared.method.into(), plan.map_or(RULED_OUT, verdict).into()];
    cells.extend(match compared.cost(inputs) {
        Some(Cost::PerMetre(cost)) => [cost.into(), Cell::name(inputs.name(&CURRENCY)), Cell::Blank],
        Some(Cost::Lacks(keys)) => [Cell::Blank, Cell::Blank, Cell::Text(keys.join(" "))],
        None => [Cell::Blank, Cell::Blank, Cell::Blank],
    });
    if let Some(plan) = plan {
        cells.extend(performance(plan).into_iter().chain(work(plan)).map(Cell::from));
    }
    cells
}

/// A fill that cannot be built has no time, and no residual.
fn performance(plan: &Plan) -> [Option<f64>; 7] {
    let (outcome, handover) = (&plan.outcome, methods::handover(plan));
    let mut utilisations = outcome.verifications.iter().map(|verification| verification.governing().utilisation());
    let utilisation = utilisations.try_fold(0.0_f64, |greatest, next| Some(greatest.max(next?)));
    [
        handover,
        Some(plan.scheme.embankment.start_of_loading()),
        handover.map(|_| outcome.settlement.worst.1.total()),
        Some(outcome.stability.least().factor()),
        Some(outcome.stability.service().factor()),
        outcome.stability.weakest(Condition::Earthquake).map(Standing::factor),
        utilisation.filter(|_| plan.inputs.is_factored()),
    ]
}

fn work(plan: &Plan) -> [Option<f64>; 7] {
    let (embankment, quantities) = (&plan.scheme.embankment, methods::quantities(plan));
    [
        Some(embankment.last().thickness),
        Some(quantities.fill),
        quantities.surcharge,
        quantities.drains,
        quantities.columns.or(quantities.piles),
        quantities.vacuum.and(methods::handover(plan)).map(|end| end - embankment.start_of_loading()),
        embankment.ground.drains.map(|drains| drains.length),
    ]
}

/// As the mechanics had them, so that a value which stood in for a blank is shown too.
fn values(plan: &Plan) -> [Cell; 15] {
    let (inputs, embankment) = (&plan.inputs, &plan.scheme.embankment);
    let (preload, drains, cells) = (embankment.preload(), embankment.ground.drains, embankment.ground.drain_cells());
    let positive = |value: f64| Cell::from(Some(value).filter(|value| *value > 0.0));
    let option = |field: &Field, applies: bool| Cell::name(inputs.option_key(field).filter(|_| applies));
    [
        inputs.optional(&FILL_RATE).into(),
        inputs.optional(&ALLOWABLE_RESIDUAL).into(),
        positive(preload.surcharge),
        positive(preload.vacuum),
        drains.map(|_| 2.0 * embankment.treated_edge()).into(),
        inputs.optional(&SPACING).into(),
        option(&PATTERN, inputs.has(&SPACING)),
        cells.first().map(|cell| cell.drain_diameter).into(),
        cells.first().map(|cell| cell.smear_ratio).into(),
        cells.iter().map(|cell| cell.permeability_ratio).reduce(f64::max).into(),
        methods::improvement_ratio(plan).into(),
        inputs.optional(&STRESS_RATIO).into(),
        inputs.optional(&PILE_FRICTION).into(),
        inputs.optional(&COLUMN_STRENGTH).into(),
        option(&COLUMN_LAYOUT, inputs.has(&MIXED_DEPTH)),
    ]
}
