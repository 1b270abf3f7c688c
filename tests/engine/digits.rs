//! The digits that results show, and the values that stand in for blanks.

use crate::common::*;
use serde_json::{Value, json};

fn shown(calculator: &str, inputs: &Value, key: &str) -> String {
    run(calculator, inputs).unwrap().results[key].text.clone().unwrap()
}

#[test]
fn a_result_shows_the_digits_that_it_earns() {
    // 2 m of clay under 50 kPa settles mv p H, and reaches 90% at 0.848 H²/cv.
    let clay = |mv: f64| {
        json!({ "layers": [{ "thickness": 2, "cv": 0.01, "mv": mv }], "bottom": "sealed", "undrainedStrength": 11.67,
            "loads": [{ "time": 0, "pressure": 50 }] })
    };
    assert_eq!(shown("consolidation", &clay(0.000_771_5), "finalSettlement"), "77 mm");
    assert_eq!(shown("consolidation", &clay(0.002), "finalSettlement"), "200 mm");
    assert_eq!(shown("consolidation", &clay(0.002), "targetTime"), "339 days");
    // 5.14 × 11.67/50 is 1.1997.
    assert_eq!(shown("consolidation", &clay(0.002), "bearingFactor"), "1.19");
}

#[test]
fn a_narrow_failure_shows_the_digit_that_fails() {
    let mut lift = example("compacted-fill", "measured-suction");
    (lift["dryDensity"], lift["maxDryDensity"]) = (1.439_968.into(), 1.6.into());
    assert_eq!(shown("compacted-fill", &lift, "compaction"), "89.998%");
    assert_eq!(
        run("compacted-fill", &lift).unwrap().checks[0].message.as_deref(),
        Some("Relative compaction: 89.998% < 90%")
    );
    lift["dryDensity"] = 1.440_032.into();
    assert_eq!(shown("compacted-fill", &lift, "compaction"), "90.0%");
}

#[test]
fn no_figure_contradicts_its_verdict_however_near_the_limit() {
    let mut drains = json!({ "thickness": 10, "cv": 0.01, "spacing": 2, "drainDiameter": 0.4 });
    let needed = run("sand-drain", &drains).unwrap().results["targetTime"].value;
    for (gap, locale) in
        [-1e-2, -1e-4, -1e-7, 1e-7, 1e-4, 1e-2].into_iter().flat_map(|gap| locales().map(move |l| (gap, l)))
    {
        let allowed = needed * (1.0 + gap);
        drains["time"] = allowed.into();
        let answer = run_in("sand-drain", &drains, locale).unwrap();
        let seen = |key: &str| number_in(answer.results[key].text.as_deref().unwrap()).0;
        assert_eq!(answer.checks[0].passes, gap > 0.0);
        assert_eq!(seen("targetTime") <= allowed, gap > 0.0);
        assert_eq!(seen("degree") >= 90.0, gap > 0.0);
        let message = answer.checks[0].message.as_deref().unwrap();
        let numbers: Vec<_> = message.split(' ').map(|word| number_in(word).0).filter(|n| n.is_finite()).collect();
        assert_eq!(numbers[0] <= numbers[1], gap > 0.0, "{message}");
    }
}

#[test]
fn a_capacity_is_not_rounded_below_a_load_that_it_bears() {
    // 5.14 × 20.11 is 103.4.
    let drains = json!({ "thickness": 10, "cv": 0.01, "spacing": 2, "drainDiameter": 0.4, "undrainedStrength": 20.11, "load": 103.2 });
    assert_eq!(shown("sand-drain", &drains, "bearingCapacity"), "103.4 kPa");
}

#[test]
fn a_blank_that_is_worked_out_is_given_with_the_answer() {
    let wall = json!({ "method": "at-rest", "layers": [{ "thickness": 4, "unitWeight": 18, "frictionAngle": 30 }] });
    let clay = json!({ "layers": [{ "thickness": 4, "cv": 0.01, "anisotropy": 2, "compressionIndex": 0.8, "voidRatio": 2 }],
        "loads": [{ "time": 0, "pressure": 0 }, { "time": 30, "pressure": 50 }] });
    for (calculator, inputs, path, value) in [
        ("earth-pressure", &wall, "height", 4.0),
        ("earth-pressure", &wall, "layers.0.atRestCoefficient", 0.5),
        ("earth-pressure", &wall, "layers.0.saturatedUnitWeight", 18.0),
        ("consolidation", &clay, "layers.0.swellingIndex", 0.08),
        ("consolidation", &clay, "layers.0.ch", 0.02),
        ("consolidation", &clay, "profileTime", 30.0),
    ] {
        assert!((run(calculator, inputs).unwrap().derived[path].value - value).abs() < 1e-12, "{path}");
    }
}

#[test]
fn a_default_that_the_chosen_method_ignores_is_not_given_as_used() {
    let answer = run("aged-k0", &example("aged-k0", "mudstones")).unwrap();
    assert!(
        !answer.derived.contains_key("samples.0.agingRatio") && answer.derived.contains_key("samples.0.frictionAngle")
    );
}

#[test]
#[ignore = "slow"]
fn every_input_that_can_be_worked_out_is_in_some_answer() {
    let compared = with(&example("embankment", "road-on-drains"), json!({ "compareMethods": "yes", "slip": "search" }));
    let compared = Sample { name: String::new(), calculator: "embankment".to_owned(), inputs: compared };
    let answers: Vec<_> = samples()
        .into_iter()
        .chain([compared])
        .map(|s| (run(&s.calculator, &s.inputs).unwrap(), s.calculator))
        .collect();
    for calculator in catalogue() {
        let own = || answers.iter().filter(|(_, id)| id == text(&calculator["id"]));
        for field in list(&calculator["fields"]).iter().filter(|field| field["derived"] == true) {
            let key = text(&field["key"]);
            assert!(
                own().any(|(answer, _)| answer.derived.contains_key(key)),
                "{} never gives {key}",
                calculator["id"]
            );
        }
    }
}
