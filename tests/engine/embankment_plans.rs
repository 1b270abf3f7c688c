//! An embankment that is planned: the design that meets every check, and the methods with their times and costs.

use crate::common::*;
use fastrand::Rng;
use jiban::{Language, UnitSystem};
use serde_json::{Value, json};

const ID: &str = "embankment";

fn whole(basis: Option<&Value>, inputs: &Value) -> Value {
    let answer = basis.map_or_else(|| run(ID, inputs), |basis| run_under(basis, ID, inputs));
    serde_json::to_value(answer.unwrap_or_else(|refusal| panic!("{inputs}: {refusal}"))).unwrap()
}

fn notices<'a>(answer: &'a Value, code: &str) -> Vec<&'a Value> {
    list(&answer["notices"]).iter().filter(|notice| notice["code"] == code).collect()
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| panic!("{value} is not a number"))
}

/// A low fill that rises 0.05 m a day, on clay that is quick to analyse.
fn low_fill() -> Value {
    json!({ "height": 2.5, "crestWidth": 16, "sideSlope": 2, "fillUnitWeight": 19, "fillFrictionAngle": 35,
        "layers": [{ "thickness": 6, "unitWeight": 16, "undrainedStrength": 20, "mv": 8e-4, "cv": 0.01, "ch": 0.02 }],
        "bottom": "drained", "strengthRatio": 0.3, "slip": "search", "liftThickness": 2, "allowableResidual": 0.1,
        "stages": [{ "time": 0, "thickness": 0 }, { "time": 50, "thickness": 2.5 }] })
}

/// Too thin and too quick, on each kind of treatment in turn.
fn hasty_design(random: &mut Rng, turn: usize) -> Value {
    let (is_shaken, has_limit) = (random.bool(), random.usize(..4) > 0);
    let mut r = |low: f64, high: f64| low + (high - low) * random.f64();
    let (height, depth) = (r(2.5, 4.5), r(5.0, 9.0));
    let drains = json!({ "drainLength": depth, "spacing": r(1.0, 1.6), "drainDiameter": 0.05 });
    let vacuum = json!([{ "time": 20, "thickness": 0, "vacuum": 50 }, { "time": 40, "thickness": height, "vacuum": 50 },
        { "time": 90, "thickness": height, "vacuum": 50 }, { "time": 90, "thickness": height }]);
    let treatments = [
        with(&drains, json!({ "installationTime": r(0.0, 15.0) })),
        with(&drains, json!({ "stages": vacuum })),
        json!({ "mixedDepth": depth, "improvementRatio": r(20.0, 40.0), "stressRatio": 10, "columnStrength": r(300.0, 700.0) }),
        json!({ "drainLength": depth, "spacing": r(1.5, 2.2), "drainDiameter": 0.7, "stressRatio": 3, "pileFrictionAngle": 30 }),
        json!({}),
    ];
    let design = json!({ "height": height, "crestWidth": r(12.0, 24.0), "sideSlope": r(2.0, 3.0), "fillUnitWeight": 19,
        "fillFrictionAngle": 36, "strengthRatio": 0.3, "firmBase": true, "liftThickness": 1, "slip": "search",
        "layers": [{ "thickness": depth, "unitWeight": 16, "undrainedStrength": r(12.0, 22.0), "strengthGradient": r(1.0, 2.0),
            "compressionIndex": r(0.3, 0.6), "voidRatio": r(1.4, 2.0), "ocr": r(1.2, 1.8), "cv": 0.01, "ch": 0.02 }],
        "stages": [{ "time": 0, "thickness": 0 }, { "time": r(15.0, 40.0), "thickness": height }], "findDesign": true,
        "seismicCoefficient": if is_shaken { r(0.03, 0.12) } else { 0.0 }, "allowableResidual": has_limit.then(|| r(0.1, 0.3)) });
    with(&design, treatments[turn % treatments.len()].clone())
}

/// Set DESIGNS to try more.
#[test]
#[ignore = "slow"]
fn an_adopted_design_passes_every_check_or_none_is_offered() {
    let factors = json!({ "undrained": 1.25, "friction": 1.15, "variable": 1.3 });
    let basis = json!({ "name": "Test", "revision": "1", "calculators": { ID: { "combinations": { "N": factors } } } });
    let count = std::env::var("DESIGNS").map_or(6, |count| count.parse().unwrap());
    let (mut random, mut adopted) = (Rng::with_seed(32), 0);
    for turn in 0..count {
        let (inputs, basis) = (hasty_design(&mut random, turn), (turn % 3 == 2).then_some(&basis));
        let answer = whole(basis, &inputs);
        let [found] = notices(&answer, "design-found")[..] else {
            assert!(!notices(&answer, "no-design").is_empty(), "{inputs}");
            continue;
        };
        let design = pressing(&inputs, &found["suggestion"]);
        let after = whole(basis, &design);
        assert!(list(&after["checks"]).iter().all(|check| check["passes"] == true), "{design}: {}", after["checks"]);
        assert!(notices(&after, "programme-found").is_empty(), "{design}");
        assert_eq!(design["stages"][0]["time"], inputs["stages"][0]["time"]);
        adopted += 1;
    }
    assert!(2 * adopted >= count, "only {adopted} of {count} designs were found");
}

#[test]
fn a_check_that_no_programme_meets_is_named_with_the_input_to_change() {
    let weak_columns = json!({ "mixedDepth": 6, "improvementRatio": 20, "stressRatio": 10, "columnStrength": 150 });
    for (changes, check, input) in [
        (json!({ "sideSlope": 1 }), "side slope", "sideSlope"),
        (weak_columns, "Column stress", "columnStrength"),
        (json!({ "height": 7, "strengthRatio": null }), "during construction", "strengthRatio"),
    ] {
        let answer = whole(None, &with(&with(&low_fill(), changes), json!({ "findDesign": true })));
        assert!(notices(&answer, "design-found").is_empty());
        let names_it =
            |notice: &&Value| text(&notice["message"]).contains(check) && notice["suggestion"]["asks"] == input;
        assert!(notices(&answer, "no-design").iter().any(names_it), "{}", answer["notices"]);
    }
}

#[test]
fn a_plan_that_would_be_undecided_says_so_beforehand() {
    let answer =
        whole(None, &with(&low_fill(), json!({ "bottom": "sealed", "findDesign": true, "allowableResidual": null })));
    assert!(text(&notices(&answer, "design-found")[0]["message"]).contains("stay undecided"));
}

fn compared(changes: Value) -> Value {
    with(&with(&low_fill(), json!({ "compareMethods": "yes" })), changes)
}

fn rates() -> Value {
    json!({ "currency": "<b>", "fillCost": 20, "removalCost": 7, "drainCost": 3, "mixingCost": 90, "pileCost": 60,
        "vacuumCost": 40, "mobilisationCost": 50_000, "embankmentLength": 250 })
}

#[test]
fn a_method_is_timed_from_its_installation_at_the_users_rate_and_priced_by_its_quantities() {
    let inputs = with(&compared(rates()), json!({ "trialCuringPeriod": 40, "fillCost": "15.29109716 /yd³" }));
    let answer = whole(None, &inputs);
    let rows = list(&answer["tables"]["methods"]);
    assert_eq!(
        rows.iter().map(|row| number(&row["preparation"])).collect::<Vec<_>>(),
        [0.0, 30.0, 30.0, 45.0, 100.0, 45.0]
    );
    let mut costs = Vec::new();
    for row in rows {
        let of = |key: &str| row[key].as_f64().unwrap_or(0.0);
        assert!(of("handover") >= of("preparation") + of("thickness") / 0.05 - 1e-6, "{row}");
        let (width, cell) = (16.0 + 4.0 * of("thickness"), 1.2 * 1.2);
        let treatment = match text(&row["method"]) {
            "none" => 0.0,
            "vacuum" => 200.0 + 3.0 * width * 5.0 / cell + 40.0 * width,
            "mixing" => 200.0 + 90.0 * width * 6.0 * 0.25,
            "sand-piles" => 200.0 + 60.0 * width * 6.0 * std::f64::consts::FRAC_PI_4 * (0.7_f64 / 1.6).powi(2),
            _ => 200.0 + 3.0 * width * 6.0 / cell,
        };
        assert_near(of("cost"), 20.0 * of("fillVolume") + 27.0 * of("surchargeVolume") + treatment, 1e-6);
        costs.push(of("cost"));
    }
    let values = &answer["tables"]["methodValues"];
    assert_eq!(values[1]["smearRatio"], 3.0);
    assert_eq!(values[4]["columnLayout"], "isolated");
    assert_eq!(answer["derived"]["trialRate"]["value"], 0.05);

    let in_feet = serde_json::to_value(run_in(ID, &inputs, (Language::English, UnitSystem::Us)).unwrap()).unwrap();
    let panel = &list(&in_feet["charts"]).iter().find(|chart| chart["id"] == "costs").unwrap()["panels"][0];
    assert_eq!(panel["y"]["unit"], "<b>/ft");
    let drawn: f64 = list(&panel["traces"]).iter().flat_map(|trace| list(&trace["y"])).map(number).sum();
    assert_near(drawn, 0.3048 * costs.iter().sum::<f64>(), 1e-9);
}

#[test]
fn a_method_that_lacks_a_rate_has_no_cost_and_says_which() {
    let inputs = with(&compared(rates()), json!({ "removalCost": null, "pileCost": null, "embankmentLength": null }));
    let answer = whole(None, &inputs);
    let rows = list(&answer["tables"]["methods"]);
    assert!(rows.iter().all(|row| row["cost"].is_null() == (row["method"] != "none")));
    let lacking = [1, 2, 5].map(|row| text(&rows[row]["missingRates"]));
    assert_eq!(lacking, ["embankmentLength", "removalCost embankmentLength", "pileCost embankmentLength"]);
    assert!(!has_notice(&run(ID, &with(&low_fill(), rates())).unwrap(), "input-ignored"));
}
