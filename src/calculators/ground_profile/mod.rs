//! The ground, entered once: named layers, their soil and the water table.

mod drawings;
mod examples;
mod fields;
mod notices;
mod results;
mod working;

use fields::*;
use results::*;

use super::parts::borehole;
use super::parts::layers::{self, Names, THICKNESS};
use super::parts::phases::WATER_UNIT_WEIGHT;
use crate::mechanics::overburden::{Level, UnitWeights, WaterTable};
use crate::sheet::prelude::*;

pub static CALCULATOR: Calculator = Calculator {
    id: "ground-profile",
    title: t!("Ground profile", "地盤モデル"),
    question: t!("What lies under the site?", "現場の地盤はどうなっているか"),
    summary: t!(
        "The layers, their soil and the water table, as a log with the stress at each depth.",
        "土層・土質定数・地下水位をまとめ、柱状図と土被り圧を示します。",
    ),
    sections: &SECTIONS,
    results: &[&DEPTH, &TOTAL_STRESS, &EFFECTIVE_STRESS],
    tables: &[&BY_LAYER],
    examples: &examples::ALL,
    references: &[],
    links: &[
        Link {
            to: "liquefaction",
            label: t!("Check this ground for liquefaction", "この地盤を液状化の判定へ"),
            sends: borehole::HOLE,
            sets: &[],
        },
        Link {
            to: "gravity-wall",
            label: t!("Use this ground behind a gravity wall", "この地盤を重力式壁の計算へ"),
            sends: GROUND,
            sets: &[],
        },
        Link {
            to: "earth-pressure",
            label: t!("Use this ground behind a wall", "この地盤を土圧の計算へ"),
            sends: GROUND,
            sets: &[],
        },
        Link {
            to: "embankment",
            label: t!("Use this ground under a fill", "この地盤を盛土の計算へ"),
            sends: GROUND_AND_BASE,
            sets: &[],
        },
        Link {
            to: "consolidation",
            label: t!("Use this ground under a wide load", "この地盤を圧密の計算へ"),
            sends: GROUND,
            sets: &[],
        },
        Link {
            to: "slope-stability",
            label: t!("Use this ground in a slope", "この地盤を斜面の安定の計算へ"),
            sends: GROUND_AND_BASE,
            sets: &[("boundaries", "null"), ("baseLevel", "null")],
        },
    ],
    design: Design::NONE,
    procedure: Procedure::quick(rules, run),
};

const GROUND_AND_BASE: &[(&str, &str)] = &[
    ("layers", "layers"),
    ("waterDepth", "waterDepth"),
    ("waterUnitWeight", "waterUnitWeight"),
    ("firmBase", "firmBase"),
];
const GROUND: &[(&str, &str)] = GROUND_AND_BASE.split_at(3).0;

struct Profile<'a> {
    names: Names<'a>,
    water: WaterTable,
    strata: Vec<Stratum>,
    base: Level,
}

/// A layer in its place.
struct Stratum {
    thickness: f64,
    weights: UnitWeights,
    top: Level,
    base: Level,
}

impl<'a> Profile<'a> {
    fn new(inputs: &'a Record) -> Self {
        let water = WaterTable { depth: inputs.number(&WATER_DEPTH), unit_weight: inputs.number(&WATER_UNIT_WEIGHT) };
        let (rows, mut base) = (inputs.rows(&LAYERS), Level::default());
        let stratum = |row: &Record| {
            let (top, thickness, weights) = (base, row.number(&THICKNESS), layers::unit_weights(row)?);
            base = top.under(thickness, weights, water);
            Some(Stratum { thickness, weights, top, base })
        };
        let strata = rows.iter().filter_map(stratum).collect();
        Self { names: Names(rows), water, strata, base }
    }
}

fn rules(inputs: &Record, problems: &mut Problems) {
    layers::refuse_floating(inputs, &LAYERS, &WATER_DEPTH, f64::INFINITY, problems);
    borehole::check_depths(inputs, &LAYERS, problems);
}

#[expect(clippy::unnecessary_wraps, reason = "every calculator has this signature")]
fn run(inputs: &Record, report: &mut Report) -> Result<(), Problem> {
    let profile = Profile::new(inputs);
    report.result(&DEPTH, profile.base.depth);
    report.result(&TOTAL_STRESS, profile.base.total());
    report.result(&EFFECTIVE_STRESS, profile.base.effective);
    let row = |(index, Stratum { top, base, .. }): (usize, &Stratum)| {
        let [number, top, depth, total, water, effective] =
            [index as f64 + 1.0, top.depth, base.depth, base.total(), base.water, base.effective].map(Cell::from);
        [number, profile.names.cell(index), top, depth, total, water, effective]
    };
    report.table(&BY_LAYER, profile.strata.iter().enumerate().map(row));
    notices::raise(&profile, report);
    report.explain(|page| {
        page.define_inputs(CALCULATOR.fields(), inputs);
        for (row, stratum) in profile.strata.iter().enumerate() {
            page.derive_in(inputs, (&LAYERS, row), &layers::SATURATED_UNIT_WEIGHT, stratum.weights.saturated);
        }
        working::write(page, &profile);
        drawings::draw(page, inputs, &profile);
    });
    Ok(())
}
