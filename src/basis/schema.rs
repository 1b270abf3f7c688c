//! The document's JSON Schema, made from the calculators' declarations, so that an editor completes every key.

use std::ops::Bound::{Excluded, Included, Unbounded};

use serde_json::{Map, Value, json};

use super::provisions::labelled_keys;
use super::words::{LONGEST_NAME, LONGEST_TEXT};
use super::{MOST_COMBINATIONS, built_in, defaults};
use crate::calculators::ALL;
use crate::framework::{Calculator, Factor, Field, Kind, Number, Role};

pub fn schema() -> Value {
    let ids: Vec<_> = built_in().entries().iter().map(|(id, _)| id.clone()).collect();
    let string = json!({ "type": "string", "minLength": 1, "maxLength": LONGEST_TEXT });
    let sections =
        ALL.iter().map(|calculator| (calculator.id, described(section(calculator), calculator.title.english)));
    let mut schema = object([
        ("$schema", json!({ "type": "string" })),
        ("name", text("The name that is shown beside every verdict.")),
        ("revision", text("The edition or the date.")),
        ("extends", json!({ "enum": ids, "description": "The built-in basis that this document is merged into." })),
        ("confirmed", json!({ "type": "boolean", "description": "If false, the values are marked to be confirmed." })),
        ("limitations", text("What the basis leaves out. The report prints it.")),
        ("calculators", object(sections)),
    ]);
    schema["$schema"] = "http://json-schema.org/draft-07/schema#".into();
    schema["title"] = "Jiban design basis".into();
    schema["required"] = json!(["name", "revision"]);
    schema["definitions"] = json!({
        "string": string,
        "text": { "anyOf": [string, object([("en", string.clone()), ("ja", string.clone())])] },
        "results": named(&required(&["formula", "label"], object([
            ("formula", formula("Such as 10000 / input.spacing^2. Values are in base units.")),
            ("label", text("The result's label.")),
            ("unit", text("A base unit is converted for display, and any other text is not.")),
        ]))),
        "checks": named(&required(&["rule", "message"], object([
            ("rule", formula("Two formulas joined by <, <=, > or >=.")),
            ("message", text("What is checked.")),
            ("clause", text("The clause that requires it.")),
            ("when", formula("A rule that limits the check's scope.")),
        ]))),
    });
    schema
}

fn section(calculator: &Calculator) -> Value {
    let inputs = calculator.fields().filter(|field| defaults::is_open(field)).map(|field| (field.key, input(field)));
    let texts = |keys: &[&'static str], about| object(keys.iter().map(|&key| (key, text(about))));
    let mut members = vec![
        ("inputs", object(inputs)),
        ("labels", texts(&labelled_keys(calculator), "The label to show instead.")),
        ("clauses", texts(calculator.checks.codes, "The clause that requires this check.")),
        ("results", json!({ "$ref": "#/definitions/results" })),
        ("checks", json!({ "$ref": "#/definitions/checks" })),
    ];
    if let factors @ [_, ..] = calculator.checks.factors {
        let seismic = json!({ "type": "boolean", "description": "Whether it is for load cases with seismic limits." });
        let factors = factors.iter().map(|each| (each.key, factor(each))).chain([("seismic", seismic)]);
        members.push(("combinations", described(named(&object(factors)), &format!("At most {MOST_COMBINATIONS}."))));
    }
    object(members)
}

fn input(field: &Field) -> Value {
    let schema = match field.kind {
        Kind::Number(spec) if matches!(field.role, Role::GlobalFactor(_)) => {
            number(Number { lower: Included(1.0), ..spec })
        }
        Kind::Number(spec) => json!({ "anyOf": [number(spec), { "type": "string" }] }),
        Kind::Choice(options) => json!({ "enum": options.iter().map(|option| option.0).collect::<Vec<_>>() }),
        Kind::Flag => json!({ "type": "boolean" }),
        _ => json!({ "type": "string" }),
    };
    let unit = field.as_number().map(|number| number.measure.base().symbol).filter(|unit| !unit.is_empty());
    let unit = unit.map(|unit| format!(" ({unit})")).unwrap_or_default();
    described(schema, &format!("{}{unit}. {}", field.label.english, field.help.english))
}

fn factor(factor: &Factor) -> Value {
    let one = number(factor.range);
    let pair = json!({ "type": "array", "items": one, "minItems": 2, "maxItems": 2 });
    described(if factor.takes_pair { json!({ "anyOf": [one, pair] }) } else { one }, factor.label.english)
}

fn number(Number { lower, upper, .. }: Number) -> Value {
    let mut schema = json!({ "type": "number" });
    for (bound, [included, excluded]) in
        [(lower, ["minimum", "exclusiveMinimum"]), (upper, ["maximum", "exclusiveMaximum"])]
    {
        match bound {
            Included(limit) => schema[included] = limit.into(),
            Excluded(limit) => schema[excluded] = limit.into(),
            Unbounded => {}
        }
    }
    schema
}

fn text(about: &str) -> Value {
    json!({ "allOf": [{ "$ref": "#/definitions/text" }], "description": about })
}

fn formula(about: &str) -> Value {
    json!({ "allOf": [{ "$ref": "#/definitions/string" }], "description": about })
}

fn described(mut schema: Value, about: &str) -> Value {
    schema["description"] = about.trim().into();
    schema
}

fn required(keys: &[&str], mut schema: Value) -> Value {
    schema["required"] = keys.into();
    schema
}

/// A null removes what the extended basis has there.
fn removable(schema: &Value) -> Value {
    json!({ "anyOf": [schema, { "type": "null" }] })
}

fn object<'a>(members: impl IntoIterator<Item = (&'a str, Value)>) -> Value {
    let member = |(key, schema): (&str, Value)| (key.to_owned(), removable(&schema));
    json!({ "type": "object", "properties": members.into_iter().map(member).collect::<Map<_, _>>(), "additionalProperties": false })
}

/// An object whose keys the author chooses.
fn named(member: &Value) -> Value {
    let names = json!({ "pattern": format!("^[A-Za-z0-9]{{1,{LONGEST_NAME}}}$") });
    json!({ "type": "object", "propertyNames": names, "additionalProperties": removable(member) })
}
