//! The ground, entered once: named layers, their soil and the water table.

mod drawings;
mod fields;
mod profile;
mod results;
mod working;

use fields::*;
use profile::{Profile, Stratum};
use results::*;

use super::parts::borehole;
use super::parts::labels::ILLUSTRATIVE;
use super::parts::layers::{self, Names, THICKNESS};
use super::parts::phases::WATER_UNIT_WEIGHT;
use super::parts::slip::fields::FIRM_BASE;
use super::parts::wholes;
use crate::framework::prelude::*;
use crate::mechanics::overburden::{Level, WaterTable};

pub static CALCULATOR: Calculator = Calculator {
    id: "ground-profile",
    title: t!("Ground profile", "地盤モデル"),
    question: t!("What lies under the site?", "現場の地盤はどうなっているか"),
    summary: t!(
        "Soil layers, parameters and groundwater, with a log and the overburden pressure at each depth.",
        "土層・土質定数・地下水位をまとめ、柱状図と土被り圧を示します。",
    ),
    sections: &SECTIONS,
    results: &[&DEPTH, &TOTAL_STRESS, &EFFECTIVE_STRESS],
    tables: &[&BY_LAYER],
    examples: &EXAMPLES,
    references: &[],
    links: &[],
    takes: &TAKES,
    checks: Checks::NONE,
    design: Design::NONE,
    procedure: Procedure::quick(rules, run),
};

static TAKES: [Intake; 1] = [Intake {
    whole: &wholes::BOREHOLE,
    label: t!("Use this borehole as the ground profile", "この柱状図を地盤モデルにする"),
    take: |borehole| {
        borehole.copy(&[&LAYERS, &TESTS, &WATER_DEPTH, &borehole::TEST_WATER_DEPTH, &WATER_UNIT_WEIGHT, &FIRM_BASE]);
    },
    sets: &[],
}];

static EXAMPLES: [Example; 1] = [Example {
    id: "sand-over-clay",
    name: t!("Sand over soft clay", "砂層の下の軟弱粘土"),
    note: ILLUSTRATIVE,
    json: r#"{"waterDepth": 1.5, "layers": [
            {"name": "Sand", "thickness": 3, "unitWeight": 18, "saturatedUnitWeight": 20, "frictionAngle": 32, "cv": 10, "mv": 0.00005},
            {"name": "Soft clay", "thickness": 7, "unitWeight": 15.5, "frictionAngle": 0, "cohesion": 20, "undrainedStrength": 20, "cv": 0.01, "compressionIndex": 0.7, "voidRatio": 1.9, "liquefiable": false},
            {"name": "Firm clay", "thickness": 4, "unitWeight": 17.5, "frictionAngle": 0, "cohesion": 50, "undrainedStrength": 50, "cv": 0.02, "mv": 0.0003, "liquefiable": false}],
            "tests": [{"depth": 2.3, "blowCount": 9}, {"depth": 5.3, "blowCount": 2}, {"depth": 8.3, "blowCount": 3}, {"depth": 12.3, "blowCount": 8}]}"#,
}];

impl<'a> Profile<'a> {
    fn new(inputs: &'a Inputs) -> Self {
        let water = WaterTable { depth: inputs.number(&WATER_DEPTH), unit_weight: inputs.number(&WATER_UNIT_WEIGHT) };
        let (rows, mut base) = (inputs.rows(&LAYERS), Level::default());
        let stratum = |row: &Inputs| {
            let (top, thickness, weights) = (base, row.number(&THICKNESS), layers::unit_weights(row)?);
            base = top.under(thickness, weights, water);
            Some(Stratum { thickness, weights, top, base })
        };
        let strata = rows.iter().filter_map(stratum).collect();
        Self { names: Names(rows), water, strata, base }
    }
}

fn rules(inputs: &Inputs, problems: &mut Problems) {
    layers::refuse_floating(inputs, &LAYERS, &WATER_DEPTH, f64::INFINITY, problems);
    borehole::check_depths(inputs, &LAYERS, problems);
}

#[expect(clippy::unnecessary_wraps, reason = "every calculator has this signature")]
fn run(inputs: &Inputs, report: &mut Report) -> Result<(), Problem> {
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
    note_the_water(&profile, report);
    report.explain(|page| {
        page.define_inputs(CALCULATOR.fields(), inputs);
        for (row, stratum) in profile.strata.iter().enumerate() {
            page.derive_in(inputs, (&LAYERS, row), &layers::SATURATED_UNIT_WEIGHT, stratum.weights.saturated);
        }
        working::describe(page, &profile);
        working::write(page, &profile);
        drawings::draw(page, inputs, &profile);
    });
    Ok(())
}

fn note_the_water(profile: &Profile, report: &mut Report) {
    report.notice(if profile.water.depth < profile.base.depth {
        let message = t!(
            "Pore pressures are hydrostatic, with no artesian or excess pressure, and there is no surcharge on \
             the surface.",
            "間隙水圧は静水圧とし、被圧、過剰間隙水圧、上載荷重は含みません。",
        );
        Notice::note("still-water", message)
    } else {
        let message = t!("All the layers lie above the water table.", "全層が地下水位より上にあります。");
        Notice::note("above-water", message).at(&WATER_DEPTH)
    });
}
