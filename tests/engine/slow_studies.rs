//! Reliability where each run is a search, and where the load is uncertain.

use crate::common::*;
use serde_json::{Value, json};

fn reliability(request: &Value) -> Value {
    serde_json::to_value(jiban::reliability(request.clone()).unwrap()).unwrap()
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

/// Two mechanisms take turns, through the sand and through the clay, so the factor has a kink.
#[test]
fn a_surrogate_finds_the_failures_that_running_every_sample_does() {
    let layers = json!([
        { "thickness": 6, "unitWeight": 19, "cohesion": 4, "frictionAngle": 30 },
        { "thickness": 4, "unitWeight": 17, "undrainedStrength": 30 },
    ]);
    let uncertain = [("layers.0.frictionAngle", 10), ("layers.1.undrainedStrength", 25), ("layers.0.unitWeight", 5)]
        .map(|(field, variation)| json!({ "field": field, "distribution": "lognormal", "variation": variation }));
    let request = json!({
        "calculator": "slope-stability", "inputs": { "height": 6, "gradient": 1.8, "layers": layers, "slip": "search" },
        "uncertain": uncertain, "failure": { "result": "safetyFactor", "below": 1.15 }, "samples": 600,
    });
    let (estimated, plain) = (reliability(&request), reliability(&with(&request, json!({ "method": "monte-carlo" }))));
    assert_eq!([&estimated["method"], &plain["method"]], ["surrogate", "monte-carlo"]);
    assert!(number(&estimated["runs"]) < 130.0 && number(&plain["failures"]) > 20.0);
    assert!((number(&estimated["failures"]) - number(&plain["failures"])).abs() <= 3.0, "{estimated} {plain}");
    assert_near(number(&estimated["percentiles"]["p50"]), number(&plain["percentiles"]["p50"]), 0.03);
}

/// A normal load with a deviation of 10% passes a capacity of 1.1 times its mean in 15.9% of cases.
#[test]
fn an_uncertain_load_can_cause_failure() {
    let footing = examples().into_iter().find(|sample| sample.calculator == "deep-mixing").unwrap().inputs;
    let load = result("deep-mixing", &footing, "allowablePressure") / 1.1;
    let found = reliability(&json!({
        "calculator": "deep-mixing", "inputs": with(&footing, json!({ "appliedPressure": load })),
        "uncertain": [{ "field": "appliedPressure", "distribution": "normal", "variation": 10 }],
        "failure": { "result": "allowablePressure", "below": load },
    }));
    assert!((number(&found["interval"][0])..number(&found["interval"][1])).contains(&0.1587), "{found}");
    assert_near(number(&found["shares"]["appliedPressure"]), 1.0, 1e-9);
}
