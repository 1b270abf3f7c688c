//! A quay's five calculations, which share one ground and one treatment.

use crate::common::*;
use jiban::{Answer, Refusal, Verdict};
use serde_json::{Value, json};

const GROUND: usize = 0;
const LIQUEFACTION: usize = 1;
const MIX: usize = 2;
const WALL: usize = 3;
const SLOPE: usize = 4;

/// Loose sand to 10 m, on stiff clay.
fn job() -> Value {
    let links = |wholes: &[(&str, &str)]| -> Value {
        wholes.iter().map(|(whole, from)| json!({ "whole": whole, "from": from })).collect()
    };
    let tests: Value = (1..10).map(|depth| json!({ "depth": depth, "blowCount": 6 })).collect();
    let trials = [(2, 30), (4, 60), (8, 200)]
        .map(|(dose, strength)| json!({ "cementRatio": dose, "unconfinedStrength": strength }));
    json!([
        { "id": "g", "calculator": "ground-profile", "inputs": { "waterDepth": 2, "firmBase": true, "tests": tests, "layers": [
            { "thickness": 10, "unitWeight": 18, "saturatedUnitWeight": 19, "frictionAngle": 35 },
            { "thickness": 12, "unitWeight": 18, "undrainedStrength": 300, "liquefiable": false }] } },
        { "id": "l", "calculator": "liquefaction", "inputs": { "seismicCoefficient": 0.3 },
            "links": links(&[("ground", "g"), ("treatment", "m")]) },
        { "id": "m", "calculator": "treated-sand", "inputs": { "cementRatio": 6, "requiredStrength": 100, "treatedDepth": 10,
            "frictionAngle": 35, "unitWeight": 18, "trialMixes": trials } },
        { "id": "w", "calculator": "gravity-wall", "inputs": { "height": 10, "width": 16, "wallUnitWeight": 21, "baseFriction": 0.6,
            "frontWaterLevel": 7.5, "seismicCoefficient": 0.15, "foundationFromLayers": true },
            "links": links(&[("ground", "g"), ("treatment", "m"), ("assessment", "l")]) },
        { "id": "s", "calculator": "slope-stability", "inputs": { "requiredSafetyFactor": 1.1, "slip": "search" },
            "links": links(&[("section", "w"), ("ground", "g")]) },
    ])
}

fn answers(calculations: &Value) -> Vec<Result<Answer, Refusal>> {
    jiban::calculate_project(
        json!({ "project": { "format": "jiban-project", "version": 3, "calculations": calculations } }),
    )
    .unwrap()
}

fn changed(calculation: usize, changes: Value) -> Vec<Result<Answer, Refusal>> {
    let mut job = job();
    job[calculation]["inputs"] = with(&job[calculation]["inputs"], changes);
    answers(&job)
}

fn overall(answer: &Result<Answer, Refusal>) -> Verdict {
    let has = |verdict| answer.as_ref().unwrap().checks.iter().any(|check| check.verdict == verdict);
    [Verdict::Fail, Verdict::Undecided, Verdict::Pass].into_iter().find(|verdict| has(*verdict)).unwrap()
}

fn value(answer: &Result<Answer, Refusal>, key: &str) -> f64 {
    answer.as_ref().unwrap().results[key].value
}

#[test]
fn the_dose_decides_every_verdict() {
    let verdicts = |dose: f64| {
        changed(MIX, json!({ "cementRatio": dose }))[LIQUEFACTION..].iter().map(overall).collect::<Vec<_>>()
    };
    assert_eq!(verdicts(6.0), [Verdict::Pass; 4]);
    for dose in [2.0, 5.0] {
        assert_eq!(verdicts(dose), [Verdict::Fail, Verdict::Fail, Verdict::Fail, Verdict::Undecided]);
    }
}

#[test]
fn a_treatment_that_ends_within_a_layer_is_that_layer_entered_as_two() {
    let sand = |thickness: f64, treated: bool| json!({ "thickness": thickness, "unitWeight": 18, "saturatedUnitWeight": 19, "treated": treated });
    let job = job();
    let shallow = changed(MIX, json!({ "treatedDepth": 6.5 }));
    let strength = value(&shallow[MIX], "unconfinedStrength");
    let layers = [sand(6.5, true), sand(3.5, false)];
    let ground = json!({ "seismicCoefficient": 0.3, "waterDepth": 2, "treatedStrength": strength, "layers": layers, "tests": job[GROUND]["inputs"]["tests"] });
    assert_near(
        value(&shallow[LIQUEFACTION], "liquefactionIndex"),
        result("liquefaction", &ground, "liquefactionIndex"),
        1e-9,
    );
    assert_near(value(&shallow[LIQUEFACTION], "liquefiedTop"), 6.5, 1e-9);
    let layers = layers.map(|layer| with(&layer, json!({ "frictionAngle": 35 })));
    let wall = with(
        &job[WALL]["inputs"],
        json!({ "waterDepth": 2, "treatedStrength": strength, "backfillLiquefies": "yes", "layers": layers }),
    );
    for key in ["liquefiedSliding", "seismicSliding"] {
        assert_near(value(&shallow[WALL], key), result("gravity-wall", &wall, key), 1e-9);
    }
    assert_ne!(overall(&shallow[SLOPE]), Verdict::Pass);
}

#[test]
fn the_ground_and_the_wall_are_assessed_before_there_is_a_mix() {
    let mut job = job();
    job[MIX]["inputs"] = json!({});
    let untreated = answers(&job);
    assert_eq!(overall(&untreated[LIQUEFACTION]), Verdict::Fail);
    assert!(value(&untreated[WALL], "liquefiedSliding") < value(&untreated[WALL], "seismicSliding"));
    job[MIX]["inputs"] = json!({ "treatedDepth": 10 });
    assert_eq!(answers(&job)[LIQUEFACTION].as_ref().unwrap_err().errors[0].field, "treatedStrength");
}

#[test]
fn a_foundation_that_liquefies_gets_no_pass() {
    let mut job = job();
    job[WALL]["inputs"] = with(&job[WALL]["inputs"], json!({ "height": 6, "frontWaterLevel": 4 }));
    for (depth, liquefies) in [(6.0, true), (10.0, false)] {
        job[MIX]["inputs"]["treatedDepth"] = depth.into();
        let answers = answers(&job);
        assert_eq!(verdict_of(answers[WALL].as_ref().unwrap(), "foundation-liquefaction").is_some(), liquefies);
        assert!(!liquefies || overall(&answers[SLOPE]) != Verdict::Pass);
    }
}

#[test]
fn the_slip_is_never_safer_for_a_worse_quay() {
    let mut job = job();
    job[GROUND]["inputs"]["layers"][1]["undrainedStrength"] = 60.into();
    let factor = |changes: Value| {
        let mut job = job.clone();
        job[WALL]["inputs"] = with(&job[WALL]["inputs"], changes);
        value(&answers(&job)[SLOPE], "safetyFactor")
    };
    let sound = factor(json!({}));
    for worse in [
        json!({ "seismicCoefficient": 0.2 }),
        json!({ "method": "coulomb", "groundSlope": 3 }),
        json!({ "seabedDepth": 2 }),
        json!({ "bollardPull": 100 }),
        json!({ "surcharge": 20 }),
        json!({ "seismicSurcharge": 20 }),
        json!({ "frontWaterLevel": 5 }),
    ] {
        assert!(factor(worse.clone()) < 0.999 * sound, "{worse}");
    }
}

/// On a circle in undrained clay, 1/F grows by the load's moment about the centre over the resisting moment.
#[test]
fn a_horizontal_load_adds_its_moment_to_a_slip_that_slides_its_way() {
    let cut = json!({ "height": 6, "gradient": 2, "slip": "circle", "centreX": 6, "centreY": 8, "radius": 17,
        "layers": [{ "thickness": 20, "unitWeight": 18, "undrainedStrength": 40 }] });
    let pushed = |force: f64| with(&cut, json!({ "horizontalLoads": [{ "x": -2, "force": force, "height": 1 }] }));
    let of = |inputs: &Value, key| result("slope-stability", inputs, key);
    let arc = 17.0 * ((8.0_f64 / 17.0).acos() + (14.0_f64 / 17.0).acos());
    let added = 1.0 / of(&pushed(100.0), "safetyFactor") - 1.0 / of(&cut, "safetyFactor");
    assert_near(added, 100.0 * (8.0 - 1.0) / (40.0 * arc * 17.0), 0.005);
    assert_near(of(&pushed(-100.0), "safetyFactor"), of(&cut, "safetyFactor"), 1e-12);
}

#[test]
fn the_wall_stands_on_the_weakest_layer_near_its_base_and_asks_nothing_of_the_rest() {
    let layer = |thickness: f64, strength: Value| with(&json!({ "thickness": thickness, "unitWeight": 18 }), strength);
    let wall = |below: [Value; 2]| {
        let layers = [&[layer(4.3, json!({ "frictionAngle": 38 }))][..], &below].concat();
        json!({ "height": 4, "width": 3.5, "wallUnitWeight": 23, "baseFriction": 0.6, "foundationFromLayers": true, "layers": layers })
    };
    let on_clay = wall([layer(5.0, json!({ "undrainedStrength": 25, "frictionAngle": 35 })), layer(9.0, json!({}))]);
    let typed =
        with(&on_clay, json!({ "foundationFrictionAngle": 0, "foundationCohesion": 25, "foundationUnitWeight": 18 }));
    assert_near(
        result("gravity-wall", &on_clay, "normalBearing"),
        result("gravity-wall", &typed, "normalBearing"),
        1e-12,
    );
    let unknown = run("gravity-wall", &wall([layer(5.0, json!({})), layer(9.0, json!({}))])).unwrap();
    assert_eq!(verdict_of(&unknown, "foundation"), Some(waits_for("layers.1.frictionAngle")));
}

#[test]
fn a_deleted_source_is_flagged_all_the_way_down() {
    let mut job = job();
    job[LIQUEFACTION]["inputs"] =
        with(&job[LIQUEFACTION]["inputs"], json!({ "treatedDepth": 10, "treatedStrength": 130 }));
    job[WALL]["inputs"] = with(&job[WALL]["inputs"], json!({ "treatedDepth": 10, "treatedStrength": 130 }));
    job[MIX]["id"] = "another".into();
    let answers = answers(&job);
    let flagged: Vec<_> = answers.iter().map(|answer| has_notice(answer.as_ref().unwrap(), "source-deleted")).collect();
    assert_eq!(flagged, [false, true, false, true, true]);
    assert_eq!(overall(&answers[LIQUEFACTION]), Verdict::Pass);
}
