//! What the slope takes from a ground profile, and from a wall.

use super::ground_fields::*;
use super::works_fields::*;
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::calculators::parts::wholes::{self, TreatedBlock, WallSection};
use crate::framework::prelude::*;
use crate::framework::{Settings, Value};

/// Further back than any slip behind a wall.
const FAR_BACK: f64 = -1000.0;

/// A wall's section takes the place of the slope's own.
const AS_A_QUAY: Settings = &[
    ("gradient", "null"),
    ("bermWidth", "null"),
    ("bermHeight", "null"),
    ("fillUnitWeight", "null"),
    ("fillFrictionAngle", "null"),
    ("fillCohesion", "null"),
    ("zones", "null"),
    ("surcharges", "null"),
    ("horizontalLoads", "null"),
];

pub static TAKES: [Intake; 3] = [
    Intake {
        whole: &wholes::GROUND,
        label: t!("Use this ground for slope stability", "この地盤を斜面の安定の計算へ"),
        take: |ground| ground.copy(&[&LAYERS, &WATER_DEPTH, &WATER_UNIT_WEIGHT, &FIRM_BASE]),
        sets: &[("boundaries", "null"), ("baseLevel", "null")],
    },
    Intake {
        whole: &wholes::SECTION,
        label: t!("Check the overall stability", "壁体を含む全体のすべりを照査する"),
        take: |section| take_section(section, true),
        sets: AS_A_QUAY,
    },
    Intake {
        whole: &wholes::UNTREATED_SECTION,
        label: t!("Check the overall stability, untreated", "未処理で全体のすべりを照査する"),
        take: |section| take_section(section, false),
        sets: AS_A_QUAY,
    },
];

fn row<const COUNT: usize>(cells: [(&Field, f64); COUNT]) -> Value {
    Value::map(cells.map(|(column, number)| (column.key, number.into())))
}

fn zone(kind: Works, mut cells: Value) -> Value {
    cells.set(KIND.key, kind.key().into());
    cells
}

/// The slope has one load case, so it takes the earthquake, the greater surcharge and the bollard pull together.
fn take_section(delivery: &mut Delivery, is_treated: bool) {
    delivery.copy(&[&SEISMIC, &GROUND_SLOPE, &WATER_UNIT_WEIGHT]);
    let Some(section) = delivery.handed() else { return };
    // Every part is named, so that a new one cannot be passed over.
    let &WallSection {
        height,
        width,
        unit_weight,
        mound_height,
        back_water,
        front_water,
        surcharge,
        bollard_pull,
        bollard_height,
        ref blocks,
        liquefies,
        liquefies_untreated,
    } = section;
    delivery.set(&SHAPE, Shape::Quay.key());
    delivery.set(&HEIGHT, height);
    delivery.set(&GROUND_LEVEL, height);
    delivery.set(&MOUND_HEIGHT, mound_height);
    delivery.set(&LIQUEFIES, if is_treated { liquefies } else { liquefies_untreated });
    let water = [(-width, back_water), (0.0, front_water)].map(|(x, y)| row([(&X, x), (&Y, y)]));
    delivery.set(&WATER_TABLE, Value::List(water.into()));

    delivery.rows(&SURCHARGES, [row([(&LEFT, FAR_BACK), (&RIGHT, 0.0), (&PRESSURE, surcharge)])]);
    let bollard = row([(&X, -width / 2.0), (&PULL, bollard_pull), (&PULL_HEIGHT, bollard_height)]);
    delivery.rows(&HORIZONTAL_LOADS, (bollard_pull > 0.0).then_some(bollard));

    let wall = [
        (&RIGHT as &Field, 0.0),
        (&ZONE_WIDTH, width),
        (&ZONE_TOP, height),
        (&ZONE_BOTTOM, 0.0),
        (&ZONE_WEIGHT, unit_weight),
    ];
    let block = |&TreatedBlock { width: treated_width, top, bottom, cohesion, friction_angle }| {
        let cells = row([
            (&RIGHT, -width),
            (&ZONE_WIDTH, treated_width),
            (&ZONE_TOP, top),
            (&ZONE_BOTTOM, bottom),
            (&ZONE_COHESION, cohesion),
            (&ZONE_FRICTION, friction_angle),
        ]);
        zone(Works::TreatedFill, cells)
    };
    let blocks = blocks.iter().filter(|_| is_treated).map(block);
    delivery.rows(&ZONES, [zone(Works::Wall, row(wall))].into_iter().chain(blocks));
}
