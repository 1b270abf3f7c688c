//! Changes each input of each source, and sees it reach the follower unless it is declared irrelevant here.

use super::follow;
use crate::api::{find, run};
use crate::basis::Provisions;
use crate::calculators::ALL;
use crate::framework::{Calculator, Example, Field, Intake, Kind, Report, Scope, Value};

const GRADING: &str = "layers.finesContent layers.plasticityIndex layers.d50 layers.d10 tests testWaterDepth";
const COMPRESSION: &str = "layers.cv layers.ch layers.mv layers.compressionIndex layers.voidRatio layers.swellingIndex \
    layers.yieldStress layers.ocr layers.reloadCv layers.specificGravity layers.initialDegree layers.secondaryIndex \
    layers.referenceStress layers.permeability layers.permeabilityVoidRatio layers.permeabilityIndex layers.anisotropy \
    layers.freeDraining";
const STRENGTH: &str = "layers.frictionAngle layers.cohesion layers.unconfinedStrength layers.strengthGradient";
const WALL_CHECKS: &str = "baseFriction method wallFriction virtualBackFriction curingFactor consolidationCoefficient \
    crackWater uncuredSurcharge uncuredBollardPull allowablePressure seismicAllowablePressure foundationFromLayers \
    foundationFrictionAngle foundationCohesion foundationUnitWeight embedment dryFoundation requiredSliding \
    requiredOverturning eccentricityLimit requiredBearing seismicRequiredSliding seismicRequiredOverturning \
    seismicEccentricityLimit seismicRequiredBearing";
const TRIGGER_LEVELS: &str = "today finalFill instruments watchLoadRatio stopLoadRatio watchSlope stopSlope \
    watchDisplacementRate stopDisplacementRate watchSettlementRate stopSettlementRate watchPoreRatio stopPoreRatio \
    watchLoadSlope drainedRatio pressureTolerance fillUnitWeight readings.displacement readings.porePressure \
    readings.omitDisplacement readings.omitPorePressure";

/// A whole with some of its followers or else all, the source's inputs that need not reach those, and why. A table
/// stands for all its columns.
const IRRELEVANT: &[(&str, &str, &str)] = &[
    ("ground earth-pressure gravity-wall slope-stability liquefaction", COMPRESSION, "only settlement needs them"),
    ("ground earth-pressure gravity-wall slope-stability embankment consolidation", GRADING, "only liquefaction does"),
    ("ground earth-pressure gravity-wall", "layers.strengthGradient", "the least cu is the safe one"),
    ("ground earth-pressure gravity-wall consolidation", "firmBase", "they look no deeper than the layers"),
    (
        "ground earth-pressure slope-stability embankment consolidation",
        "layers.liquefiable",
        "they assume that nothing liquefies",
    ),
    (
        "ground slope-stability embankment consolidation liquefaction",
        "layers.atRestCoefficient",
        "only a wall at rest needs it",
    ),
    (
        "ground embankment",
        "layers.unconfinedStrength",
        "a clay is asked for its cu, and a cemented sand is safer without it",
    ),
    ("ground consolidation liquefaction", STRENGTH, "they check no slip"),
    ("ground liquefaction", "layers.undrainedStrength", "the same"),
    (
        "borehole",
        "method seismicCoefficient motion magnitude energyRatio rodExtension equipmentFactor",
        "they belong to the assessment",
    ),
    (
        "borehole",
        "layers.treated layers.unconfinedStrength treatedDepth treatedStrength requiredStrength",
        "a profile is the natural ground",
    ),
    ("treatment", "frictionAngle unitWeight", "a layer keeps its own"),
    (
        "treatment",
        "dryDensity volume normalStress porePressureRatio",
        "they give the mix's quantity and shear strength",
    ),
    ("treatment liquefaction", "treatedWidth", "the ground is level and has no width"),
    ("assessment", "layers tests waterUnitWeight firmBase", "the wall takes the ground itself"),
    ("assessment", "method motion magnitude rodExtension", "they count only if they change which depths liquefy"),
    (
        "specification",
        "fieldTests judgeDensity requiredMeanCompaction optimumWaterContent minWaterContent maxWaterContent maxAirVoids minSaturation",
        "they judge the lifts as they are placed",
    ),
    ("specification", "points.wetDensity", "it gives the dry density in another way"),
    ("plate", TRIGGER_LEVELS, "they count only if they stop the filling"),
    ("plate", "targetDegree maxAge", "the design finds its own removal day, as of the last reading"),
    ("section", WALL_CHECKS, "they belong to the wall's own checks"),
    ("section", "layers", "the slope takes the ground itself"),
    ("section", "toe frontBatter footingThickness", "the wall is taken as a block of its whole base"),
    ("untreated-section", WALL_CHECKS, "as for the section"),
    (
        "untreated-section",
        "layers toe frontBatter footingThickness treatedDepth treatedWidth treatedStrength requiredStrength",
        "the same",
    ),
];

fn is_declared(whole: &str, follower: &str, path: &str) -> bool {
    let applies = |to: &str| {
        to.strip_prefix(whole).is_some_and(|rest| rest.is_empty() || rest.split(' ').any(|id| id == follower))
    };
    let mut keys = IRRELEVANT.iter().filter(|(to, ..)| applies(to)).flat_map(|(_, keys, _)| keys.split(' '));
    keys.any(|key| key == path || path.split('.').next() == Some(key))
}

fn delivered(intake: &Intake, follower: &Calculator, source: &Value) -> Value {
    let link = Value::map([("whole", intake.whole.key.into()), ("from", "source".into())]);
    let project = [
        Value::map([("id", "source".into()), ("calculator", intake.whole.from.into()), ("inputs", source.clone())]),
        Value::map([
            ("calculator", follower.id.into()),
            ("inputs", Value::map([])),
            ("links", Value::List(vec![link])),
        ]),
    ];
    follow(&project, &Value::Null).remove(1).inputs
}

fn other_values(field: &Field) -> Vec<Value> {
    match field.kind {
        Kind::Number(_) => [0.01, 0.5, 2.5, 12.0, 33.0, 95.0, 400.0].map(Value::from).into(),
        Kind::Choice(options) => options.iter().map(|option| option.0.into()).collect(),
        Kind::Flag => vec![true.into(), false.into()],
        Kind::Name | Kind::Table { .. } => vec!["other".into()],
    }
}

/// `inputs` with each of the other values for a field, or for that `column` of its first row.
fn changed(inputs: &Value, table: &Field, column: Option<&Field>) -> impl Iterator<Item = Value> {
    other_values(column.unwrap_or(table)).into_iter().map(move |value| {
        let mut inputs = inputs.clone();
        match column {
            Some(column) => {
                inputs
                    .items_at_mut(table.key)
                    .iter_mut()
                    .take(1)
                    .for_each(|row| row.replace(column.key, value.clone()));
            }
            None => inputs.replace(table.key, value),
        }
        inputs
    })
}

/// Its examples, and those that bring into play what they leave out.
fn samples(source: &Calculator) -> Vec<Value> {
    let mut samples: Vec<_> = source.examples.iter().map(Example::inputs).collect();
    let more = match source.id {
        "earth-pressure" => {
            r#"{"method": "at-rest", "layers": [{"thickness": 5, "unitWeight": 18, "frictionAngle": 30}]}"#
        }
        "treated-sand" => {
            r#"{"cementRatio": 3, "frictionAngle": 35, "unitWeight": 18, "trialMixes":
            [{"cementRatio": 2, "unconfinedStrength": 30}, {"cementRatio": 12, "unconfinedStrength": 300}]}"#
        }
        "gravity-wall" => {
            r#"{"width": 9, "wallUnitWeight": 18, "baseFriction": 0.6, "footingThickness": 1, "waterDepth": 2,
            "seismicCoefficient": 0.1, "backfillLiquefies": "yes", "treatedDepth": 4, "treatedStrength": 100,
            "layers": [{"thickness": 9, "unitWeight": 19, "frictionAngle": 35}]}"#
        }
        "liquefaction" => {
            r#"{"seismicCoefficient": 0.3, "waterDepth": 1, "treatedStrength": 150,
            "layers": [{"thickness": 4, "unitWeight": 19}], "tests": [{"depth": 2, "blowCount": 4}]}"#
        }
        "monitoring" => {
            r#"{"today": 5, "readings": [{"instrument": "P", "time": 3, "level": 9.6, "fill": 1},
            {"instrument": "P", "time": 0, "level": 10, "fill": 0}, {"instrument": "P", "time": 1, "level": 9.99},
            {"instrument": "P", "time": 2, "level": 9.98}, {"instrument": "P", "time": 4, "level": 9.96},
            {"instrument": "P", "time": 5, "level": 9.95}, {"instrument": "other", "time": 5, "level": 8}], "shown": "P"}"#
        }
        _ => return samples,
    };
    samples.push(serde_json::from_str(more).unwrap());
    samples
}

#[test]
fn every_input_of_a_source_reaches_its_follower_or_is_declared_irrelevant() {
    let mut dropped = Vec::new();
    for (follower, intake) in
        ALL.iter().flat_map(|follower| follower.takes.iter().map(move |intake| (follower, intake)))
    {
        let source = find(intake.whole.from).ok().unwrap();
        let samples = samples(source);
        let reaches = |field: &Field, column: Option<&Field>| {
            samples.iter().any(|sample| {
                let before = delivered(intake, follower, sample);
                changed(sample, field, column).any(|inputs| {
                    let after = delivered(intake, follower, &inputs);
                    // A source that has lost its answer delivers less, which shows nothing.
                    let is_answered = || {
                        run(&Provisions::read(&Value::Null, source).unwrap(), &inputs, Report::within(Scope::Results))
                            .is_ok()
                    };
                    after.get(field.key) != before.get(field.key) || after != before && is_answered()
                })
            })
        };
        for field in source.fields() {
            let columns = field.columns().iter().map(|column| (format!("{}.{}", field.key, column.key), Some(*column)));
            for (path, column) in columns.chain(field.columns().is_empty().then(|| (field.key.to_owned(), None))) {
                if !is_declared(intake.whole.key, follower.id, &path) && !reaches(field, column) {
                    dropped.push(format!("{} {}: {path}", intake.whole.key, follower.id));
                }
            }
        }
    }
    assert!(dropped.is_empty(), "{}", dropped.join("\n"));
}
