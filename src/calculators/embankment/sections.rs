//! The form: the fields of the design, then those of the comparison.

use super::fields::*;
use super::site_fields::{PLACED, PLATE, STOPPED, SUSPECT};
use super::{costs, neighbours, own_plan, trial_fields, update};
use crate::calculators::parts::drain_layout::{
    self, BAND_THICKNESS, BAND_WIDTH, DISCHARGE_CAPACITY, PATTERN, PERMEABILITY,
};
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::calculators::parts::smear::{PERMEABILITY_RATIO, SMEAR_RATIO};
use crate::calculators::parts::soft_ground::fields as ground;
use crate::framework::prelude::*;

pub static SECTIONS: [Section; 15] = [
    Section::open(
        t!("Fill", "盛土"),
        &[&HEIGHT, &CREST_WIDTH, &SIDE_SLOPE, &FILL_WEIGHT, &FILL_FRICTION, &FILL_COHESION, &BERM_WIDTH, &BERM_HEIGHT],
    ),
    Section::open(t!("Ground", "地盤"), &[&WATER_DEPTH, &STRENGTH_RATIO, &TOP, &BOTTOM, &LAYERS, &FIRM_BASE]),
    Section::open(t!("Stages", "工程"), &[&STAGES, &HANDOVER, &START_DATE]),
    Section::open(
        drain_layout::TITLE,
        &[
            &DRAIN_LENGTH,
            &SPACING,
            &INFLUENCE_DIAMETER,
            &PATTERN,
            &DRAIN_DIAMETER,
            &BAND_WIDTH,
            &BAND_THICKNESS,
            &TREATED_WIDTH,
        ],
    ),
    Section::open(
        t!("Requirements", "要求性能"),
        &[&REQUIRED_FACTOR, &REQUIRED_IN_SERVICE, &ALLOWABLE_RESIDUAL, &TRAFFIC, &CONSTRUCTION_LOAD, &SLIP, &METHOD],
    ),
    Section::folded(neighbours::NEIGHBOURS.label, &[&neighbours::NEIGHBOURS]),
    Section::folded(t!("Earthquake", "地震時"), &[&SEISMIC, &REQUIRED_SEISMIC]),
    Section::folded(
        t!("Deep mixing and sand compaction piles", "深層混合処理と砂杭"),
        &[&MIXED_DEPTH, &IMPROVEMENT_RATIO, &COLUMN_STRENGTH, &COLUMN_LAYOUT, &STRESS_RATIO, &PILE_FRICTION],
    ),
    Section::folded(
        t!("Shortest safe programme", "最短の安全な工程"),
        &[&FILL_RATE, &EARLIEST_START, &LIFT, &LONGEST_WAIT, &own_plan::FIND],
    ),
    Section::folded(trial_fields::TITLE, &trial_fields::FIELDS),
    Section::folded(costs::TITLE, &costs::FIELDS),
    Section::folded(
        t!("Drain details", "ドレーンの詳細"),
        &[&SMEAR_RATIO, &PERMEABILITY_RATIO, &DISCHARGE_CAPACITY, &PERMEABILITY, &INSTALLED],
    ),
    Section::folded(
        t!("Settlement details", "沈下の詳細"),
        &[&SURCHARGE, &SUBMERGENCE, &ground::INITIAL_STRESS, &SERVICE_LIFE, &WATER_UNIT_WEIGHT],
    ),
    Section::folded(
        t!("Monitoring", "動態観測"),
        &[&update::FIT, &PLATE, &update::READINGS, &PLACED, &SUSPECT, &STOPPED],
    ),
    Section::folded(t!("Output", "出力"), &[&TIMES]),
];
