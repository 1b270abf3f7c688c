//! Earth pressure on a wall backfilled with cement-treated sand.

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

use super::parts::backfill;
use super::parts::phases::WATER_UNIT_WEIGHT;
use super::parts::references::{COULOMB, MONONOBE_OKABE, RANKINE, ZEN};
use super::parts::wholes;
use crate::framework::prelude::*;
use crate::mechanics::earth_pressure::{Method, SAME_DEPTH, Slice, Stretch};
use crate::mechanics::numeric::cos;
use crate::mechanics::strength::free_standing_height;

pub static CALCULATOR: Calculator = Calculator {
    id: "earth-pressure",
    title: t!("Earth pressure", "土圧"),
    question: t!("What earth pressure acts on the wall?", "壁に作用する土圧はどれだけか"),
    summary: t!(
        "Active, at-rest and passive earth pressure of layered ground, and its reduction by cement-treated sand.",
        "多層地盤の主働・静止・受働土圧と、事前混合処理土による土圧の低減効果を求めます。",
    ),
    sections: &SECTIONS,
    results: &[
        &THRUST,
        &SAVING,
        &WATER_THRUST,
        &THRUST_HEIGHT,
        &UNTREATED_THRUST,
        &HORIZONTAL_THRUST,
        &MOMENT,
        &BASE_PRESSURE,
        &CRACK_DEPTH,
        &SLIP_ANGLE,
        &FREE_STANDING_HEIGHT,
        &TREATED_COHESION,
        &TREATED_FRICTION,
    ],
    tables: &[&PRESSURES],
    examples: &examples::ALL,
    references: &[&RANKINE, &COULOMB, &MONONOBE_OKABE, &ZEN],
    links: &[Link {
        to: "treated-sand",
        label: t!("Find the cement ratio for this cohesion", "この粘着力に必要なセメント添加率を求める"),
        sends: &[("treatedCohesion", "requiredCohesion"), ("treatedFrictionAngle", "frictionAngle")],
        sets: &[],
    }],
    takes: &TAKES,
    checks: Checks::NONE,
    design: Design::asking(&QUESTIONS),
    procedure: Procedure::quick(rules, run),
};

static TAKES: [Intake; 1] = [Intake {
    whole: &wholes::GROUND,
    label: t!("Use this ground behind a wall", "この地盤を土圧の計算へ"),
    take: |ground| ground.copy(&[&LAYERS, &WATER_DEPTH, &WATER_UNIT_WEIGHT]),
    sets: &[],
}];

static QUESTIONS: [Question; 3] = [
    Question::new(
        t!("What cohesion halves the thrust?", "土圧を半減させる粘着力は？"),
        "layers.*.cohesion",
        &SAVING,
        50.0,
    ),
    Question::new(
        t!("What unconfined strength halves the thrust?", "土圧を半減させる一軸圧縮強さは？"),
        "layers.*.unconfinedStrength",
        &SAVING,
        50.0,
    ),
    Question::new(
        t!("What surcharge keeps the thrust to a limit?", "土圧合力を限界値に収める上載荷重は？"),
        "surcharge",
        &THRUST,
        150.0,
    ),
];

fn rules(inputs: &Inputs, problems: &mut Problems) {
    backfill::check(inputs, &WATER_DEPTH, &WALL_BATTER, problems);
    let Some(batter) = inputs.optional(&WALL_BATTER) else { return };
    if inputs.optional(&GROUND_SLOPE).is_some_and(|slope| (batter - slope).abs() >= 90.0) {
        let message = t!(
            "This slope and the wall's back enclose no soil. Bring the slope within 90° of the batter.",
            "この地表面と壁背面の間には土くさびができません。壁面の傾斜角との差を 90° 未満にしてください。",
        );
        problems.push(Problem::at(&GROUND_SLOPE, "impossible-geometry", message));
    }
}

fn run(inputs: &Inputs, report: &mut Report) -> Result<(), Problem> {
    let analysis = Analysis::new(inputs, report.wants_notices() || report.wants_any(&[&UNTREATED_THRUST, &SAVING]))?;
    record(&analysis, report);
    if report.wants_notices() {
        notices::raise(&analysis, report);
    }
    report.explain(|page| {
        page.define_inputs(CALCULATOR.fields(), inputs);
        backfill::derive_blanks(page, inputs, &analysis.wall, analysis.names);
        working::describe(page, &analysis.wall);
        working::write(page, inputs, &analysis);
        drawings::draw(page, &analysis);
    });
    Ok(())
}

fn record(analysis: &Analysis, report: &mut Report) {
    let Analysis { wall, pressures, names, .. } = analysis;
    let [first, last] = [0, pressures.slices.len() - 1].map(|index| &pressures.slices[index]);
    report.result(&THRUST, pressures.thrust);
    report.result(&THRUST_HEIGHT, pressures.thrust_height());
    report.result(&HORIZONTAL_THRUST, pressures.horizontal_thrust());
    report.result(&MOMENT, pressures.horizontal_moment());
    report.result(&BASE_PRESSURE, last.pressure(last.bottom) * cos(wall.method.geometry().wall_batter));
    report.result(&WATER_THRUST, wall.water_thrust());
    report.result(&CRACK_DEPTH, wall.method.is_active().then(|| pressures.crack_depth()));
    report.result(&SLIP_ANGLE, wall.slip_angle(last, last.bottom));

    let comparison = analysis.comparison().map(|untreated| untreated.thrust);
    let is_treated = wall.layers.iter().any(|layer| layer.treated);
    report.result(&UNTREATED_THRUST, if is_treated { comparison } else { Some(pressures.thrust) });
    let saved_from = comparison.filter(|thrust| *thrust > 0.0 && !matches!(wall.method, Method::Passive));
    report.result(&SAVING, saved_from.map(|untreated| 1.0 - pressures.thrust / untreated));

    let treated = wall.layers.iter().filter(|layer| layer.treated);
    let strongest = treated.max_by(|a, b| a.strength.cohesion.total_cmp(&b.strength.cohesion));
    report.result(&TREATED_COHESION, strongest.map(|layer| layer.strength.cohesion));
    report.result(&TREATED_FRICTION, strongest.map(|layer| layer.friction_angle));

    if let (Method::Rankine, top) = (wall.method, &wall.layers[first.layer]) {
        report.result(
            &FREE_STANDING_HEIGHT,
            free_standing_height(top.strength.cohesion, top.friction_angle, first.unit_weight),
        );
    }

    if !report.wants_tables() {
        return;
    }
    // A stretch's thrust is shown in the row of its foot.
    let ends = pressures.stretches.iter().flat_map(|stretch| {
        let slice = &pressures.slices[stretch.slice];
        [(slice, stretch.top, None), (slice, stretch.bottom, Some(stretch).filter(|stretch| stretch.thrust > 0.0))]
    });
    let mut rows: Vec<_> = ends.collect();
    rows.dedup_by(|(a, at, _), (b, before, _)| {
        (*at - *before).abs() + (a.pressure(*at) - b.pressure(*before)).abs() < SAME_DEPTH
    });
    let row = |(slice, z, above): (&Slice, f64, Option<&Stretch>)| {
        let [depth, stress, pressure, water] =
            [z, slice.stress(z), slice.pressure(z), wall.water_pressure(z)].map(Cell::from);
        let (thrust, height) = above.map(|stretch| (stretch.thrust, stretch.moment / stretch.thrust)).unzip();
        [names.cell(slice.layer), depth, stress, pressure, water, thrust.into(), height.into()]
    };
    report.table(&PRESSURES, rows.into_iter().map(row));
}
