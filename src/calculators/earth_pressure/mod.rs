//! Earth pressure on a wall backfilled with cement-treated sand.

mod drawings;
mod examples;
mod fields;
mod notices;
mod second_plane;
mod working;

use fields::*;

use super::common::{DEPTH, WATER_UNIT_WEIGHT};
use super::references::ZEN;
use crate::mechanics::active_wedge::Geometry;
use crate::mechanics::numeric::cos;
use crate::mechanics::strength::{Strength, at_rest_coefficient, free_standing_height};
use crate::mechanics::wall::{CannotStand, Layer, Method, Pressures, SAME_DEPTH, Wall};
use crate::sheet::prelude::*;

pub static CALCULATOR: Calculator = Calculator {
    id: "earth-pressure",
    title: t!("Earth pressure", "土圧"),
    question: t!("How hard does the backfill push on the wall?", "壁に作用する土圧はどれだけか"),
    summary: t!(
        "Active, at-rest and passive pressure of layered ground, and what cement-treated sand saves.",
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
    references: &[&ZEN],
    links: &[Link {
        to: "treated-sand",
        label: t!("Find the cement dose for this cohesion", "この粘着力に必要なセメント添加率を求める"),
        sends: &[("treatedCohesion", "requiredCohesion"), ("treatedFrictionAngle", "frictionAngle")],
        sets: &[],
    }],
    design: Design::asking(&QUESTIONS),
    procedure: Procedure::quick(rules, run),
};

static QUESTIONS: [Question; 3] = [
    Question::new(
        t!("What cohesion halves the thrust?", "土圧を半減させる粘着力は？"),
        "layers.*.cohesion",
        &SAVING,
        50.0,
    ),
    Question::new(
        t!("What strength qu halves the thrust?", "土圧を半減させる一軸圧縮強さは？"),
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

/// Something that loads the wall, unless the method is passive and it holds the wall.
const fn earth_load(key: &'static str, symbol: &'static str, measure: Measure, label: Text) -> Output {
    Output::new(key, symbol, measure, label).more_is_safer_for(&METHOD, "passive")
}

static THRUST: Output = earth_load("thrust", "P", LineForce, t!("Earth thrust", "土圧合力")).headline();
static TREATED_COHESION: Output = Output::new(
    "treatedCohesion",
    "c",
    Pressure,
    t!("Cohesion of the strongest treated layer", "処理土層の粘着力（最大）"),
)
.more_is_safer();
static TREATED_FRICTION: Output =
    Output::new("treatedFrictionAngle", "φ", Angle, t!("Friction angle of that layer", "その層のせん断抵抗角"));
static THRUST_HEIGHT: Output =
    Output::new("thrustHeight", "y", Length, t!("Height above the base", "作用高さ")).headline();
static SAVING: Output =
    Output::new("saving", "R", Percent, t!("Saved by treatment", "処理による低減率")).headline().more_is_safer();
static UNTREATED_THRUST: Output =
    earth_load("untreatedThrust", "P_u", LineForce, t!("Thrust if untreated", "未処理の場合の土圧合力"));
static HORIZONTAL_THRUST: Output =
    earth_load("horizontalThrust", "P_h", LineForce, t!("Horizontal thrust", "土圧合力の水平成分"));
static MOMENT: Output = earth_load("moment", "M", LineMoment, t!("Moment about the base", "下端まわりのモーメント"));
static BASE_PRESSURE: Output =
    earth_load("basePressure", "p_b", Pressure, t!("Pressure at the base", "下端の土圧強度"));
static WATER_THRUST: Output =
    Output::new("waterThrust", "P_w", LineForce, t!("Water thrust, in addition", "水圧合力（別途作用）")).headline();
static CRACK_DEPTH: Output = Output::new("crackDepth", "z_c", Length, t!("Crack depth", "粘着高（引張亀裂の深さ）"));
static SLIP_ANGLE: Output = Output::new("slipAngle", "ζ", Angle, t!("Slip angle at the base", "下端の崩壊角"));
static FREE_STANDING_HEIGHT: Output =
    Output::new("freeStandingHeight", "H_c", Length, t!("Free-standing height, in theory", "自立高さ（理論値）"))
        .more_is_safer();

static PRESSURES: TableOutput = TableOutput {
    key: "pressures",
    title: t!("Pressure at each boundary", "境界ごとの土圧強度"),
    columns: &[
        &Output::new("depth", "z", Length, DEPTH),
        &Output::new("verticalStress", "σ", Pressure, t!("Effective overburden", "有効土被り圧")),
        &Output::new("pressure", "p", Pressure, t!("Earth pressure", "土圧強度")),
        &Output::new("waterPressure", "u", Pressure, t!("Water pressure", "水圧")),
    ],
};

fn rules(inputs: &Record, problems: &mut Problems) {
    if let (Some(level), Some(water)) = (inputs.optional(&WATER_DEPTH), inputs.optional(&WATER_UNIT_WEIGHT)) {
        let mut base = 0.0;
        for (index, row) in inputs.rows(&LAYERS).iter().enumerate() {
            base += row.optional(&THICKNESS).unwrap_or(0.0);
            let weight =
                row.optional(if row.has(&SATURATED_UNIT_WEIGHT) { &SATURATED_UNIT_WEIGHT } else { &UNIT_WEIGHT });
            if base > level + SAME_DEPTH && weight.is_some_and(|weight| weight <= water) {
                let message = t!(
                    "This layer would float. Enter a saturated unit weight above that of water, {water}, and not the \
                     submerged one.",
                    "この層は水に浮いてしまいます。水中単位体積重量ではなく、水の {water} \
                     より大きい飽和単位体積重量を入力してください。",
                );
                let problem = Problem::at(
                    &SATURATED_UNIT_WEIGHT,
                    "lighter-than-water",
                    message.with("water", UnitWeight.of(water)),
                );
                problems.push(problem.in_row(&LAYERS, index));
            }
        }
    }
    let Some(batter) = inputs.optional(&WALL_BATTER) else { return };
    if inputs.optional(&WALL_FRICTION).is_some_and(|friction| friction + batter >= 90.0) {
        let message = t!(
            "Wall friction and batter must add up to less than 90°. Reduce one of them.",
            "壁面摩擦角と壁面の傾斜角の和は 90° 未満でなければなりません。どちらかを小さくしてください。",
        );
        problems.push(Problem::at(&WALL_BATTER, "impossible-geometry", message));
    }
    if inputs.optional(&GROUND_SLOPE).is_some_and(|slope| (batter - slope).abs() >= 90.0) {
        let message = t!(
            "This slope and the wall's back enclose no soil. Bring the slope within 90° of the batter.",
            "この地表面と壁背面の間には土くさびができません。壁面の傾斜角との差を 90° 未満にしてください。",
        );
        problems.push(Problem::at(&GROUND_SLOPE, "impossible-geometry", message));
    }
}

fn wall(inputs: &Record) -> Wall {
    let layer = |row: &Record| {
        let (friction_angle, unit_weight) = (row.number(&FRICTION_ANGLE), row.number(&UNIT_WEIGHT));
        Layer {
            thickness: row.number(&THICKNESS),
            unit_weight,
            saturated_unit_weight: row.optional(&SATURATED_UNIT_WEIGHT).unwrap_or(unit_weight),
            friction_angle,
            strength: Strength::new(row.optional(&COHESION), row.optional(&UNCONFINED_STRENGTH), friction_angle),
            at_rest_coefficient: row
                .optional(&AT_REST_COEFFICIENT)
                .unwrap_or_else(|| at_rest_coefficient(friction_angle)),
            treated: row.flag(&TREATED),
        }
    };
    let method = match inputs.choice(&METHOD) {
        "coulomb" => Method::Coulomb {
            geometry: Geometry {
                wall_friction: inputs.number(&WALL_FRICTION),
                wall_batter: inputs.number(&WALL_BATTER),
                ground_slope: inputs.number(&GROUND_SLOPE),
            },
            seismic_coefficient: inputs.number(&SEISMIC),
        },
        "at-rest" => Method::AtRest { curing_factor: inputs.number(&CURING_FACTOR) },
        "passive" => Method::Passive,
        _ => Method::Rankine,
    };
    Wall {
        method,
        layers: inputs.rows(&LAYERS).iter().map(layer).collect(),
        surcharge: inputs.number(&SURCHARGE),
        water_depth: inputs.optional(&WATER_DEPTH),
        water_unit_weight: inputs.number(&WATER_UNIT_WEIGHT),
        clay_coefficient: inputs.number(&CLAY_COEFFICIENT),
    }
}

/// A wall with its pressures, as built and with its treatment taken away.
struct Analysis {
    wall: Wall,
    pressures: Pressures,
    /// `None` when no layer is treated.
    untreated: Option<Result<Pressures, CannotStand>>,
}

impl Analysis {
    fn comparison(&self) -> Option<&Pressures> {
        self.untreated.as_ref()?.as_ref().ok()
    }
}

fn run(inputs: &Record, report: &mut Report) -> Result<(), Problem> {
    let wall = wall(inputs);
    let pressures = wall.pressures().map_err(|failure| cannot_stand(&wall, failure))?;
    let untreated = wall.layers.iter().any(|layer| layer.treated).then(|| wall.untreated().pressures());
    let analysis = Analysis { wall, pressures, untreated };
    record(&analysis, report);
    notices::raise(&analysis, report);
    report.explain(|page| {
        page.define_inputs(CALCULATOR.fields(), inputs);
        working::write(page, inputs, &analysis);
        drawings::section(page, &analysis);
        drawings::pressure(page, &analysis);
    });
    Ok(())
}

fn record(analysis: &Analysis, report: &mut Report) {
    let Analysis { wall, pressures, untreated } = analysis;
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
    report.result(&UNTREATED_THRUST, if untreated.is_none() { Some(pressures.thrust) } else { comparison });
    let saved_from = comparison.filter(|thrust| *thrust > 0.0 && !matches!(wall.method, Method::Passive));
    report.result(&SAVING, saved_from.map(|untreated| 100.0 * (1.0 - pressures.thrust / untreated)));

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

    let ends = pressures.stretches.iter().flat_map(|stretch| [stretch.top, stretch.bottom].map(|z| (stretch.slice, z)));
    let mut rows: Vec<_> = ends
        .map(|(slice, z)| (&pressures.slices[slice], z))
        .map(|(slice, z)| [z, slice.stress(z), slice.pressure(z), wall.water_pressure(z)])
        .collect();
    rows.dedup_by(|a, b| (a[0] - b[0]).abs() + (a[2] - b[2]).abs() < SAME_DEPTH);
    report.table(&PRESSURES, rows);
}

/// Blames the shaking if the ground would stand without it, and otherwise the slope.
fn cannot_stand(wall: &Wall, failure: CannotStand) -> Problem {
    let still = Method::Coulomb { geometry: wall.method.geometry(), seismic_coefficient: 0.0 };
    let (field, message, failure) = match (Wall { method: still, ..wall.clone() }).pressures() {
        Ok(_) => (
            &SEISMIC,
            t!(
                "Layer {layer} cannot stand this shaking, whatever the wall. Lower the seismic coefficient or \
                 strengthen the layer.",
                "この震度では第{layer}層の地盤自体が安定せず、土圧を求められません。震度を下げるか、\
                 層の強度を上げてください。",
            ),
            failure,
        ),
        Err(failure) => (
            &GROUND_SLOPE,
            t!(
                "Layer {layer} cannot stand at this slope, whatever the wall. Flatten the slope or strengthen the \
                 layer.",
                "この勾配では第{layer}層の地盤自体が安定せず、土圧を求められません。勾配を緩くするか、\
                 層の強度を上げてください。",
            ),
            failure,
        ),
    };
    Problem::at(field, "cannot-stand", message.with("layer", failure.layer + 1)).because(Cause::Collapse)
}
