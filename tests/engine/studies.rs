//! Solves by round trip, and probabilities against closed forms.

use crate::common::{self, with};
use jiban::{Findings, Options, Request, calculate, calculators, reliability, solve, sweep};
use serde_json::{Value, json};

fn number(findings: &Findings, path: &str) -> f64 {
    findings.number(path).unwrap_or_else(|| panic!("no {path}"))
}

fn has_notice(findings: &Findings, code: &str) -> bool {
    findings.notices.iter().any(|notice| notice.code == code)
}

/// P = (γ H²/2 + q H)/3 = 108 + 2 q.
fn wall() -> Value {
    let layer = json!({ "thickness": 6, "unitWeight": 18, "frictionAngle": 30 });
    json!({ "calculator": "earth-pressure", "inputs": { "surcharge": 20, "layers": [layer] } })
}

fn drains() -> Value {
    let inputs =
        json!({ "spacing": 2, "drainDiameter": 0.4, "thickness": 10, "cv": 0.005, "ch": 0.01, "smearRatio": 1 });
    json!({ "calculator": "sand-drain", "inputs": inputs })
}

fn normal_below(z: f64) -> f64 {
    0.5 * libm::erfc(-z / std::f64::consts::SQRT_2)
}

fn assert_probability(findings: &Findings, expected: f64) {
    let error = (expected * (1.0 - expected) / number(findings, "samples")).sqrt();
    let found = number(findings, "failureProbability");
    assert!((found - expected).abs() < 4.0 * error, "{found} is not {expected}");
}

fn field<'a>(fields: &'a Value, key: &str) -> &'a Value {
    fields.as_array().unwrap().iter().find(|field| field["key"] == key).unwrap()
}

#[test]
#[ignore = "slow"]
fn every_ready_made_question_makes_the_round_trip() {
    let catalogue = serde_json::to_value(calculators(Options::default())).unwrap();
    let mut asked = 0;
    for calculator in catalogue.as_array().unwrap() {
        let id = calculator["id"].as_str().unwrap();
        for question in calculator["questions"].as_array().unwrap() {
            let (vary, result) = (question["vary"].as_str().unwrap(), question["result"].as_str().unwrap());
            let table = vary.split_once(".*").map(|(table, _)| table);
            let mut examples = calculator["examples"].as_array().unwrap().iter().map(|example| &example["inputs"]);
            let asked_of = |inputs: &Value| {
                // The next test has the non-circular search, which is far slower and less smooth.
                let has_slips = ["slope-stability", "embankment"].contains(&id);
                let inputs = &with(inputs, if has_slips { json!({ "slip": "search" }) } else { json!({}) });
                let rows = table.map_or(Some(1), |table| inputs[table].as_array().map(Vec::len))?;
                let vary = vary.replace('*', &(rows - 1).to_string());
                let target = inputs[question["targetInput"].as_str()?].as_f64().or(question["target"].as_f64())?;
                let request = json!({ "calculator": id, "inputs": inputs, "vary": vary, "target": { "result": result, "value": target } });
                Some((solve(request).ok()?, inputs.clone(), rows, vary, target))
            };
            let (found, inputs, rows, vary, target) =
                examples.find_map(asked_of).unwrap_or_else(|| panic!("no example of {id} answers {vary}"));
            let result_at = |value: f64| {
                let mut inputs = inputs.clone();
                let (holder, fields, key) = match table {
                    Some(table) => {
                        let columns = &field(&calculator["fields"], table)["table"]["columns"];
                        (&mut inputs[table][rows - 1], columns, vary.rsplit('.').next().unwrap())
                    }
                    None => (&mut inputs, &calculator["fields"], &*vary),
                };
                for rival in field(fields, key)["alternatives"].as_array().unwrap() {
                    holder[rival.as_str().unwrap()] = Value::Null;
                }
                holder[key] = value.into();
                calculate(&Request::new(id, inputs)).unwrap().results[result].value
            };
            if vary != "columnCount" {
                assert!((result_at(number(&found, "value")) / target - 1.0).abs() < 1e-6, "{id} {vary}");
            }
            let (built, side) =
                (result_at(number(&found, "buildable.value")), &serde_json::to_value(&found).unwrap()["side"]);
            assert!(if side == "at-most" { built <= target + 1e-9 } else { built >= target - 1e-9 }, "{id} {vary}");
            assert!((number(&found, "buildable.value") / number(&found, "value") - 1.0).abs() < 0.06, "{id} {vary}");
            asked += 1;
        }
    }
    assert!(asked >= 14);
}

#[test]
#[ignore = "slow"]
fn a_solve_on_the_default_search_gives_a_value_that_passes() {
    let mut inputs = common::example("slope-stability", "fill-on-a-sheet");
    let target = json!({ "result": "safetyFactor", "value": 1.3 });
    let request = json!({ "calculator": "slope-stability", "inputs": inputs, "vary": "reinforcements.0.tension", "target": target });
    inputs["reinforcements"][0]["tension"] = number(&solve(request).unwrap(), "buildable.value").into();
    assert!((1.3..1.31).contains(&common::result("slope-stability", &inputs, "safetyFactor")));
}

#[test]
fn rounding_goes_to_the_safe_side_which_turns_over_for_a_resistance() {
    let ask = |method: &str, value: f64| {
        let mut request =
            with(&wall(), json!({ "vary": "surcharge", "target": { "result": "thrust", "value": value } }));
        request["inputs"]["method"] = method.into();
        let found = solve(request).unwrap();
        (number(&found, "value"), number(&found, "buildable.value"))
    };
    // Passive: P = 972 + 18 q.
    for ((exact, rounded), expected) in [(ask("rankine", 199.4), (45.7, 45.0)), (ask("passive", 1785.6), (45.2, 46.0))]
    {
        assert!((exact - expected.0).abs() < 1e-9 && (rounded - expected.1).abs() < 1e-12, "{exact} {rounded}");
    }
}

#[test]
fn a_flat_stretch_gives_its_edge_and_a_bound_is_never_an_answer() {
    // The thrust vanishes once 2 c/√Ka reaches q + γ H.
    let target = json!({ "result": "thrust", "value": 0 });
    let found = solve(with(&wall(), json!({ "vary": "layers.0.cohesion", "target": target }))).unwrap();
    assert!((number(&found, "value") - 64.0 / 3_f64.sqrt()).abs() < 1e-5);

    let target = json!({ "result": "thrust", "value": 500 });
    let refusal =
        solve(with(&wall(), json!({ "vary": "surcharge", "between": [0, 50], "target": target }))).unwrap_err();
    assert_eq!(refusal.errors[0].code, "unreachable");
    let best = &serde_json::to_value(&refusal).unwrap()["best"];
    assert!(best["value"] == 50 && (best["result"].as_f64().unwrap() - 208.0).abs() < 1e-9);
    let refusal = solve(with(&wall(), json!({ "vary": "waterUnitWeight", "target": target }))).unwrap_err();
    assert_eq!(refusal.errors[0].code, "no-effect");
}

#[test]
fn a_sweep_follows_the_closed_form_marks_failures_and_ranks() {
    let fields =
        json!([{ "field": "surcharge", "between": [0, 40] }, { "field": "layers.0.thickness", "between": [2, 10] }]);
    let found =
        sweep(with(&wall(), json!({ "fields": fields, "result": "thrust", "failure": { "above": 200.1 } }))).unwrap();
    let found = serde_json::to_value(found).unwrap();
    let rows = found["tables"]["sweep"]["rows"].as_array().unwrap();
    assert_eq!(rows.len(), 41 * 41);
    for row in rows {
        let [q, h, thrust] = ["surcharge", "layers.0.thickness", "result"].map(|key| row[key].as_f64().unwrap());
        assert!((thrust - (9.0 * h * h + q * h) / 3.0).abs() < 1e-9);
        assert_eq!(row["passes"], thrust <= 200.1);
    }
    assert_eq!(
        found["ranking"],
        json!(["layers.0.thickness", "layers.0.frictionAngle", "layers.0.unitWeight", "surcharge"])
    );
}

#[test]
fn a_lognormal_ch_gives_a_lognormal_radial_time() {
    let at_mean =
        calculate(&Request::new("sand-drain", drains()["inputs"].clone())).unwrap().results["radialTime"].value;
    let (median, spread) = (at_mean * 1.16_f64.sqrt(), 1.16_f64.ln().sqrt());
    let request = with(
        &drains(),
        json!({
            "uncertain": [{ "field": "ch", "distribution": "lognormal", "variation": 40 }],
            "failure": { "result": "radialTime", "above": median * (1.5 * spread).exp() },
            "samples": 40_000,
        }),
    );
    let found = reliability(request.clone()).unwrap();
    assert_probability(&found, normal_below(-1.5));
    assert!((number(&found, "reliabilityIndex") - 1.5).abs() < 0.04);
    assert!((number(&found, "percentiles.p50") / median - 1.0).abs() < 0.01);
    let again = |seed: u32| number(&reliability(with(&request, json!({ "seed": seed }))).unwrap(), "percentiles.p5");
    assert_eq!(again(7).to_bits(), again(7).to_bits());
    assert_ne!(again(7).to_bits(), again(8).to_bits());
}

fn surcharge_odds(distribution: &str, variation: f64, above: f64) -> Findings {
    let uncertain = json!([{ "field": "surcharge", "distribution": distribution, "variation": variation }]);
    let failure = json!({ "result": "thrust", "above": 108.0 + 2.0 * above });
    reliability(with(&wall(), json!({ "uncertain": uncertain, "failure": failure, "samples": 40_000 }))).unwrap()
}

#[test]
fn each_distribution_has_its_own_tail() {
    use std::f64::consts::PI;
    assert_probability(&surcharge_odds("normal", 10.0, 22.0), normal_below(-1.0));
    assert_probability(&surcharge_odds("uniform", 10.0, 22.0), 0.5 - 1.0 / 12_f64.sqrt());
    // A Weibull modulus of 2 is Rayleigh's distribution.
    assert_probability(&surcharge_odds("weibull", 100.0 * (4.0 / PI - 1.0).sqrt(), 30.0), (-PI / 4.0 * 2.25).exp());
}

#[test]
fn correlated_normals_add_as_they_should_and_shares_follow_the_variances() {
    // P = 6 γ + 2 q, whose terms have deviations of 5.4 and 4.
    let ask = |correlation: f64| {
        let request = json!({
            "uncertain": [
                { "field": "surcharge", "distribution": "normal", "variation": 10 },
                { "field": "layers.0.unitWeight", "distribution": "normal", "variation": 5 },
            ],
            "correlations": [{ "fields": ["layers.0.unitWeight", "surcharge"], "value": correlation }],
            "failure": { "result": "thrust", "below": 142 },
            "samples": 40_000,
        });
        reliability(with(&wall(), request)).unwrap()
    };
    for correlation in [-0.6, 0.0, 1.0] {
        let deviation = f64::sqrt(5.4 * 5.4 + 16.0 + 2.0 * correlation * 5.4 * 4.0);
        assert_probability(&ask(correlation), normal_below(-6.0 / deviation));
    }
    assert!((number(&ask(0.0), "shares.surcharge") - 16.0 / (16.0 + 5.4 * 5.4)).abs() < 0.02);
}

#[test]
fn invalid_samples_are_counted_and_no_failure_is_a_bound() {
    let found = surcharge_odds("normal", 100.0, 1000.0);
    assert!((number(&found, "invalid") / 40_000.0 - normal_below(-1.0)).abs() < 0.01);
    assert!(has_notice(&found, "invalid-samples") && number(&found, "interval.1") > 0.15);
    let found = surcharge_odds("normal", 10.0, 1000.0);
    assert!(
        (number(&found, "failureProbability") * 40_000.0 - 3.0).abs() < 0.01 && has_notice(&found, "no-failure-seen")
    );
}

#[test]
fn a_band_on_settlement_scales_with_an_uncertain_load() {
    let inputs =
        json!({ "layers": [{ "thickness": 10, "cv": 0.1, "mv": 0.001 }], "loads": [{ "time": 0, "pressure": 100 }] });
    let found = reliability(json!({
        "calculator": "consolidation",
        "inputs": inputs,
        "uncertain": [{ "field": "loads.0.pressure", "distribution": "uniform", "variation": 10 }],
        "failure": { "result": "finalSettlement", "above": 1.1 },
        "samples": 200,
    }));
    // The 5% and 95% points of that uniform load are 1 ∓ 0.45 √12/10 of its mean.
    let found = found.unwrap();
    let ratio = number(&found, "tables.band.rows.10.p95") / number(&found, "tables.band.rows.10.p5");
    assert!((ratio - 1.156 / 0.844).abs() < 0.04, "{ratio}");
}

#[test]
fn a_bad_request_names_its_fault() {
    let uncertain = |field: &str| json!({ "field": field, "distribution": "lognormal", "variation": 10 });
    let pair = |a: &str, b: &str, value: f64| json!({ "fields": [a, b], "value": value });
    let good = json!({
        "uncertain": [uncertain("cv"), uncertain("ch"), uncertain("spacing")],
        "failure": { "result": "targetTime", "above": "6 months" },
    });
    for (change, field) in [
        (json!({ "samples": 10_000_001 }), "samples"),
        (json!({ "sample": 5 }), "sample"),
        (json!({ "uncertain": [] }), "uncertain"),
        (json!({ "uncertain": [uncertain("pattern")] }), "uncertain.0.field"),
        (json!({ "uncertain": [uncertain("load")] }), "uncertain.0.field"),
        (json!({ "uncertain": [uncertain("cv"), uncertain("cv")] }), "uncertain.1.field"),
        (json!({ "failure": { "result": "targetTime", "above": "6 kPa" } }), "failure.above"),
        (json!({ "failure": { "result": "degree", "below": 90 } }), "inputs"),
        (
            json!({ "correlations": [pair("cv", "ch", 0.9), pair("cv", "spacing", 0.9), pair("ch", "spacing", -0.9)] }),
            "correlations",
        ),
    ] {
        assert_eq!(reliability(with(&with(&drains(), good.clone()), change)).unwrap_err().errors[0].field, field);
    }
}

/// Sand under a 25° slope, which gives way once φ is less than that.
fn slope(friction_angle: f64) -> Value {
    let layer = json!({ "thickness": 6, "unitWeight": 18, "frictionAngle": friction_angle });
    json!({ "calculator": "earth-pressure", "inputs": { "method": "coulomb", "groundSlope": 25, "layers": [layer] } })
}

#[test]
fn a_collapse_is_a_failure_and_ranks_beyond_every_result() {
    let uncertain = json!([{ "field": "layers.0.frictionAngle", "distribution": "normal", "variation": 10 }]);
    let ask = |failure| {
        reliability(with(&slope(30.0), json!({ "uncertain": uncertain, "failure": failure, "samples": 40_000 })))
            .unwrap()
    };
    let found = ask(json!({ "result": "thrust", "above": 1000 }));
    assert_probability(&found, normal_below(-5.0 / 3.0));
    assert!(has_notice(&found, "collapsed-samples") && number(&found, "invalid") == 0.0);
    assert!(found.number("percentiles.p99").is_none());
    // The thrust falls as φ rises, so its median is the thrust at the median φ.
    let at_mean = common::result("earth-pressure", &slope(30.0)["inputs"], "thrust");
    common::assert_near(number(&found, "percentiles.p50"), at_mean, 0.004);

    let found = ask(json!({ "result": "slipAngle", "below": 1 }));
    assert!(found.number("percentiles.p1").is_none() && found.number("percentiles.p99").is_some());
}

#[test]
fn a_sample_beyond_the_method_is_never_safe() {
    let found = reliability(json!({
        "calculator": "deep-mixing",
        "inputs": with(&common::example("deep-mixing", "field-footing"), json!({ "variation": 56 })),
        "uncertain": [{ "field": "variation", "distribution": "normal", "variation": 12.5 }],
        "failure": { "result": "capacity", "below": 1 },
    }))
    .unwrap();
    assert_probability(&found, normal_below(-2.0));
    assert!(number(&found, "interval.0") == 0.0 && has_notice(&found, "uncomputed-samples"));
    // The limit asked for is met, but the footing's own check is not.
    assert!(has_notice(&found, "check-fails") && has_notice(&found, "not-checked"));
}

#[test]
fn a_sweep_fails_a_collapse_and_passes_nothing_unchecked() {
    let fields = json!([{ "field": "groundSlope", "between": [0, 40] }]);
    let found = sweep(with(&slope(26.5), json!({ "fields": fields, "result": "thrust" }))).unwrap();
    assert!(has_notice(&found, "collapse-in-range") && has_notice(&found, "near-collapse"));
    let found = serde_json::to_value(found).unwrap();
    for row in found["tables"]["sweep"]["rows"].as_array().unwrap() {
        assert_eq!(row["passes"], if row["groundSlope"].as_f64().unwrap() > 26.5 { json!(false) } else { Value::Null });
    }
    assert_eq!(found["ranking"][2], "layers.0.thickness");
}

#[test]
fn a_solve_says_where_the_ground_gives_way_and_repeats_the_cautions_at_its_answer() {
    let ask = |value: f64| {
        solve(with(&slope(30.0), json!({ "vary": "groundSlope", "target": { "result": "thrust", "value": value } })))
    };
    assert!(has_notice(&ask(200.0).unwrap(), "collapse-in-range"));
    assert!(ask(1000.0).unwrap_err().errors[0].message.contains("fails once “Ground slope” passes 30"));

    let mut request =
        with(&wall(), json!({ "vary": "layers.0.cohesion", "target": { "result": "thrust", "value": 20 } }));
    request["inputs"]["layers"][0]["treated"] = true.into();
    assert!(has_notice(&solve(request).unwrap(), "beyond-tested-cohesion"));
}
