//! Sand drains, packed or plain, and band drains, in one layer of clay.

mod analysis;
mod drawings;
mod examples;
mod fields;
mod notices;
mod results;
mod working;

use analysis::Analysis;
use fields::*;
use results::*;

use super::parts::drain_layout::{self, CELL_DIAMETER, DRAIN_FACTOR, SPACING_RATIO, STRESS_RATIO};
use super::parts::references::KITAZUME;
use super::parts::settling::{CH, CV, TOO_MUCH_STRAIN};
use super::parts::soft_ground::references::*;
use super::parts::{clay_bearing, smear};
use crate::framework::prelude::*;
use crate::mechanics::packed_pile::settlement_factor;

pub static CALCULATOR: Calculator = Calculator {
    id: "sand-drain",
    title: t!("Vertical drains", "バーチカルドレーン"),
    question: t!("How long will the clay take to consolidate?", "粘土の圧密はいつ終わるか"),
    summary: t!(
        "Consolidation time with sand drains or prefabricated vertical drains, and the effect of packing a \
         sand drain in fabric.",
        "ドレーンによる圧密時間と、袋詰めが砂杭に与える効果を求めます。"
    ),
    sections: &SECTIONS,
    results: &[
        &TARGET_TIME,
        &DEGREE,
        &PROTOTYPE_TIME,
        &FINAL_SETTLEMENT,
        &VERTICAL_TIME,
        &RADIAL_TIME,
        &RADIAL_DEGREE,
        &VERTICAL_DEGREE,
        &clay_bearing::CAPACITY,
        &clay_bearing::FACTOR,
        &CELL_DIAMETER,
        &SPACING_RATIO,
        &DRAIN_FACTOR,
        &REPLACEMENT_RATIO,
        &SHARING,
        &SETTLEMENT_FACTOR,
        &HOOP_TENSION,
        &BAG_CAPACITY,
        &PROTOTYPE_THICKNESS,
        &PROTOTYPE_CELL,
        &PROTOTYPE_DRAIN,
        &PROTOTYPE_BAG,
    ],
    tables: &[],
    examples: &examples::ALL,
    references: &[&BARRON_1948, &HANSBO_1979, &HANSBO_1981, &TERZAGHI_1943, &CARRILLO_1942, &PRANDTL_1920, &KITAZUME],
    links: &[],
    takes: &[],
    checks: Checks::coded(&["in-time", "bearing"]),
    design: Design {
        curve: Some(Curve { time: &TIME, value: &DEGREE, table: "", until: &TARGET_TIME }),
        ..Design::asking(&QUESTIONS)
    },
    procedure: Procedure::quick(rules, run),
};

static QUESTIONS: [Question; 2] = [
    Question::new(
        t!("What drain spacing reaches the target degree in time?", "放置期間に間に合う打設間隔は？"),
        "spacing",
        &TARGET_TIME,
        180.0,
    )
    .or_from("time"),
    Question::new(
        t!("What drain diameter reaches the target degree in time?", "放置期間に間に合うドレーン径は？"),
        "drainDiameter",
        &TARGET_TIME,
        180.0,
    )
    .or_from("time"),
];

fn rules(inputs: &Inputs, problems: &mut Problems) {
    drain_layout::rules(inputs, problems);
    if inputs.has(&LOAD) && !inputs.has(&MV) && !inputs.has(&UNDRAINED_STRENGTH) {
        let message = t!(
            "Enter mv or the undrained shear strength too, or clear the load.",
            "体積圧縮係数か非排水せん断強さも入力するか、圧密荷重を空欄にしてください。"
        );
        problems.push(Problem::at(&MV, "required", message));
    }
    if inputs.optional(&LOAD).zip(inputs.optional(&MV)).is_some_and(|(load, mv)| load * mv >= 1.0) {
        problems.push(Problem::at(&MV, "strain-too-large", TOO_MUCH_STRAIN).because(Cause::Collapse));
    }
}

/// The load goes on at once, so the clay has gained nothing.
fn check_bearing(inputs: &Inputs, report: &mut Report) {
    let Some((strength, load)) = inputs.optional(&UNDRAINED_STRENGTH).zip(inputs.optional(&LOAD)) else {
        return report.leaves_unchecked(t!(
            "bearing capacity, slope stability, secondary compression",
            "支持力とすべり、二次圧密"
        ));
    };
    let remedy = t!(
        "Apply the load in stages, which “Layered consolidation” can analyse.",
        "段階的に載荷してください。段階載荷は「多層地盤の圧密」で計算できます。"
    );
    clay_bearing::check(
        report,
        (load, strength),
        t!("full load, undrained", "全荷重・非排水"),
        remedy,
        &SuggestedEdit::enter(&LOAD),
    );
    report
        .leaves_unchecked(t!("stability at the edge of the fill, secondary compression", "盛土端部のすべり、二次圧密"));
}

fn describe(page: &mut Explanation, inputs: &Inputs, Analysis { cell, .. }: &Analysis) {
    let kind = if inputs.optional(&BAG_STIFFNESS) > Some(0.0) {
        t!("fabric-packed sand drains", "袋詰めサンドドレーン")
    } else {
        drain_layout::kind(inputs, cell.drain_diameter * inputs.optional(&MODEL_SCALE).unwrap_or(1.0))
    };
    drain_layout::describe(page, inputs, kind, cell, inputs.number(&THICKNESS));
    if let Some(load) = inputs.optional(&LOAD).map(|load| Pressure.of(load)) {
        page.describe(
            t!("A load of {load} is applied at once.", "荷重 {load} を瞬時に載荷します。").with("load", load),
        );
    }
}

fn run(inputs: &Inputs, report: &mut Report) -> Result<(), Problem> {
    let analysis = Analysis::new(
        inputs,
        drain_layout::cell(inputs).ok_or_else(|| Problem::required(&drain_layout::DRAIN_DIAMETER))?,
    );
    let Analysis { cell, path, drainage, target, target_time, pile, .. } = analysis;
    report.result(&CELL_DIAMETER, cell.influence_diameter);
    report.result(&SPACING_RATIO, cell.spacing_ratio());
    report.result(&DRAIN_FACTOR, cell.drain_factor(path));
    report.result(&REPLACEMENT_RATIO, cell.replacement_ratio());
    report.result(&TARGET_TIME, target_time);
    if report.wants_notices() || report.wants_any(&[&RADIAL_TIME, &VERTICAL_TIME]) {
        report.result(&RADIAL_TIME, drainage.radial_time(target));
        report.result(&VERTICAL_TIME, drainage.vertical_time(target));
    }
    if let Some(time) = inputs.optional(&TIME) {
        report.result(&RADIAL_DEGREE, drainage.radial_degree(time));
        report.result(&VERTICAL_DEGREE, drainage.vertical_degree(time));
        let degree = drainage.degree(time);
        report.result(&DEGREE, degree);
        let check = report.check("in-time", TARGET_TIME.label, Days.of(target_time), Limit::AtMost(time));
        check.in_case(Text::neutral("U = {degree}").with("degree", percent(target)));
        if notices::lacks_a_bag(inputs, &cell) {
            let doubt = t!(
                "At this water content a sand drain cannot stand without a fabric bag, so it may not drain at all. \
                 Enter “{label}”.",
                "この含水比では袋のない砂杭は自立せず、排水できないおそれがあります。「{label}」を入力してください。"
            );
            check.withhold_pass(doubt.with("label", BAG_STIFFNESS.label), [SuggestedEdit::enter(&BAG_STIFFNESS)]);
        }
        report.rounding.respect(percent(degree), Limit::AtLeast(target).in_percent());
    }
    check_bearing(inputs, report);

    let sharing = inputs.optional(&STRESS_RATIO).or(pile.map(|pile| pile.stress_ratio())).unwrap_or(1.0);
    let factor = settlement_factor(sharing, cell.replacement_ratio());
    let strain = inputs.optional(&LOAD).zip(inputs.optional(&MV)).map(|(load, mv)| factor * mv * load);
    report.result(&SHARING, sharing);
    report.result(&SETTLEMENT_FACTOR, factor);
    report.result(&FINAL_SETTLEMENT, strain.map(|strain| strain * inputs.number(&THICKNESS)));
    let bagged = pile.filter(|_| inputs.has(&BAG_STIFFNESS));
    report.result(
        &HOOP_TENSION,
        bagged.zip(strain).map(|(pile, strain)| pile.acting_stiffness() * pile.bulge() * strain),
    );
    report.result(&BAG_CAPACITY, inputs.optional(&BAG_STRENGTH));

    if let Some(scale) = inputs.optional(&MODEL_SCALE) {
        report.result(&PROTOTYPE_TIME, target_time * scale * scale);
        report.result(&PROTOTYPE_THICKNESS, inputs.number(&THICKNESS) * scale);
        report.result(&PROTOTYPE_CELL, cell.influence_diameter * scale);
        report.result(&PROTOTYPE_DRAIN, cell.drain_diameter * scale);
        report.result(&PROTOTYPE_BAG, inputs.optional(&BAG_STIFFNESS).map(|stiffness| stiffness * scale));
    }
    if report.wants_notices() {
        notices::raise(inputs, &analysis, strain, report);
    }
    report.explain(|page| {
        page.define_inputs(CALCULATOR.fields(), inputs);
        page.derive(inputs, &CH, inputs.optional(&CV));
        smear::derive_blanks(page, inputs, &[cell]);
        describe(page, inputs, &analysis);
        working::write(page, inputs, &analysis);
        drawings::draw(page, inputs, &analysis);
    });
    Ok(())
}
