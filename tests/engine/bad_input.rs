//! Bad input is refused with every fault at once, each at its field and saying how to mend it.

use crate::common::*;
use jiban::{Language, UnitSystem};
use serde_json::{Value, json};

fn sand() -> Value {
    json!({ "thickness": 5, "unitWeight": 18, "frictionAngle": 30 })
}

#[test]
fn all_errors_come_at_once_with_how_to_mend_them() {
    let inputs = json!({
        "surchage": 10,
        "waterDepth": 0,
        "waterUnitWeight": 10,
        "layers": [
            { "thickness": "1,234", "unitWeight": "3 m", "frictionAngle": 90 },
            { "thickness": 2, "unitWeight": 8, "treated": "perhaps" },
        ],
    });
    let mut lines: Vec<_> =
        run("earth-pressure", &inputs).unwrap_err().to_string().lines().map(str::to_owned).collect();
    lines.sort();
    assert_eq!(
        lines,
        [
            "layers.0.frictionAngle: Enter a value that is at least 0° and at most 70°.",
            "layers.0.thickness: The comma could be a decimal or a thousands mark. Write 1.234 or 1234.",
            "layers.0.unitWeight: “m” does not fit here. Enter a unit weight, such as 2.5 kN/m³.",
            "layers.1.frictionAngle: Enter the friction angle. For undrained clay, enter 0, and its undrained strength \
             as the cohesion.",
            "layers.1.saturatedUnitWeight: This layer would float. Enter a saturated unit weight above that of water, \
             10 kN/m³, and not the submerged one.",
            "layers.1.treated: Give true or false.",
            "surchage: “surchage” is not known. Did you mean “surcharge”?",
        ]
    );
}

#[test]
fn errors_are_in_the_users_language_and_units() {
    let inputs = json!({ "waterDepth": -1, "layers": [sand()] });
    let refusal = run_in("earth-pressure", &inputs, (Language::Japanese, UnitSystem::Us)).unwrap_err();
    assert_eq!(refusal.errors[0].message, "0 ft 以上 32810 ft 以下の値を入力してください。");
}

#[test]
fn values_of_the_wrong_shape_are_named() {
    assert_eq!(errors("earth-presure", &json!({})), ["calculator unknown-calculator"]);
    assert_eq!(errors("earth-pressure", &json!([1])), ["inputs wrong-type"]);
    assert_eq!(errors("earth-pressure", &json!({ "layers": 3 })), ["layers wrong-type"]);
    assert_eq!(errors("earth-pressure", &json!({ "layers": [sand(), 3] })), ["layers.1 wrong-type"]);
    assert_eq!(errors("earth-pressure", &json!({ "layers": [sand()], "surcharge": true })), ["surcharge not-a-number"]);
    assert_eq!(errors("earth-pressure", &json!({ "layers": [sand()], "method": "rankin" })), ["method unknown-choice"]);
    assert_eq!(
        errors("earth-pressure", &json!({ "layers": [sand()], "surcharge": "9".repeat(999) })),
        ["surcharge too-long"]
    );
}

#[test]
fn the_row_limit_holds_exactly() {
    let wall = |count| json!({ "layers": vec![with(&sand(), json!({ "thickness": 0.03 })); count] });
    assert_near(result("earth-pressure", &wall(200), "thrust"), 108.0, 1e-9);
    assert_eq!(errors("earth-pressure", &wall(201)), ["layers too-many-rows"]);
}

#[test]
fn an_unusual_or_unused_value_is_pointed_out() {
    let inputs = json!({ "seismicCoefficient": 0.2, "layers": [with(&sand(), json!({ "unitWeight": 1.8 }))] });
    let answer = run("earth-pressure", &inputs).unwrap();
    let notices: Vec<_> = answer.notices.iter().map(|notice| (notice.code, notice.field.as_deref())).collect();
    assert_eq!(
        notices,
        [("unusual-input", Some("layers.0.unitWeight")), ("input-ignored", Some("seismicCoefficient"))]
    );
}
