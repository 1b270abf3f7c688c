//! What the report of a wall, a slope or a liquefaction check gives a checker.

use crate::common::*;
use jiban::{Answer, Step};
use serde_json::{Value, json, to_value};

/// The most steps that each calculator's main report has room for.
const ROOM: [(&str, usize); 7] = [
    ("earth-pressure", 13),
    ("gravity-wall", 28),
    ("slope-stability", 20),
    ("liquefaction", 13),
    ("treated-sand", 12),
    ("deep-mixing", 11),
    ("strength-statistics", 11),
];

fn main_steps(answer: &Answer) -> impl Iterator<Item = &Step> {
    answer.steps.iter().filter(|step| !step.appendix)
}

fn table(answer: &Answer, key: &str) -> Value {
    to_value(answer).unwrap()["tables"][key].clone()
}

fn untreated(inputs: &Value) -> Value {
    let mut inputs = inputs.clone();
    for layer in inputs["layers"].as_array_mut().unwrap() {
        layer.as_object_mut().unwrap().retain(|key, _| !["treated", "unconfinedStrength"].contains(&key.as_str()));
    }
    inputs
}

#[test]
fn every_example_states_its_design_and_fits_its_report() {
    let catalogue = catalogue();
    for Sample { name, calculator, inputs } in examples() {
        let Some(&(_, room)) = ROOM.iter().find(|(id, _)| *id == calculator) else { continue };
        let answer = run(&calculator, &inputs).unwrap();
        assert!(!answer.design.is_empty(), "{name}");
        assert!((3..=room).contains(&main_steps(&answer).count()), "{name}: {}", main_steps(&answer).count());
        assert!(answer.checks.iter().all(|check| !check.row.as_ref().unwrap().case.is_empty()), "{name}");
        let declared = &catalogue.iter().find(|entry| entry["id"] == calculator).unwrap()["references"];
        assert!(!answer.references.is_empty(), "{name}");
        assert!(answer.references.iter().all(|work| list(declared).contains(&json!(work))), "{name}");
    }
}

#[test]
fn only_the_methods_that_were_used_are_cited() {
    let cited = |calculator, id| {
        let answer = run(calculator, &example(calculator, id)).unwrap();
        let mut authors: Vec<_> = answer.references.iter().filter_map(|work| work.split([',', ' ']).next()).collect();
        authors.sort_unstable();
        authors
    };
    assert_eq!(cited("earth-pressure", "model-0"), ["Rankine"]);
    assert_eq!(cited("gravity-wall", "cantilever"), ["CEN", "Rankine"]);
    assert_eq!(cited("gravity-wall", "caisson"), ["Coulomb", "Okabe", "Westergaard", "Zen"]);
    assert_eq!(cited("slope-stability", "weak-seam"), ["Bishop", "Spencer"]);
    assert_eq!(cited("liquefaction", "reclamation"), ["Iwasaki", "Japan"]);
}

#[test]
fn the_untreated_wall_is_worked_as_a_wall_with_no_treatment_is() {
    let inputs = example("gravity-wall", "caisson");
    let treated = run("gravity-wall", &inputs).unwrap();
    let plain = with(&untreated(&inputs), json!({ "width": null, "treatedWidth": null }));
    let plain = run("gravity-wall", &plain).unwrap();
    let (ours, theirs) = (&treated.results["untreatedRequiredWidth"], &plain.results["requiredWidth"]);
    assert_eq!((ours.value, &ours.case), (theirs.value, &theirs.case));
    assert!(list(&table(&plain, "governingForces")).len() > 5);
    assert_eq!(table(&treated, "untreatedForces"), table(&plain, "governingForces"));

    let is_before = |step: &&Step| !step.heading.as_ref().is_some_and(|heading| heading.contains(", untreated:"));
    let worked: Vec<_> = main_steps(&treated).skip_while(is_before).collect();
    assert_eq!(worked.last().map(|step| &step.title), theirs.case.as_ref());
    for step in worked {
        assert!(
            main_steps(&plain).any(|own| (&own.title, &own.result) == (&step.title, &step.result)),
            "{}",
            step.title
        );
    }
}

#[test]
fn the_untreated_factors_are_those_of_the_ground_with_no_treatment() {
    let premixed = example("liquefaction", "premixed");
    let with_no_test_in_the_fill = with(&premixed, json!({ "tests": list(&premixed["tests"])[5..] }));
    for inputs in [premixed, with_no_test_in_the_fill] {
        let [treated, plain] = [&inputs, &untreated(&inputs)].map(|inputs| run("liquefaction", inputs).unwrap());
        let column =
            |answer, key| list(&table(answer, "depths")).iter().map(|row| row[key].clone()).collect::<Vec<_>>();
        assert_eq!(column(&treated, "untreatedFactor"), column(&plain, "factor"));
        assert_ne!(column(&treated, "untreatedFactor"), column(&treated, "factor"));
        assert_near(treated.results["untreatedMinimumFactor"].value, plain.results["minimumFactor"].value, 1e-12);
        let worked = |answer| {
            let steps = main_steps(answer).take_while(|step| !step.title.starts_with("Minimum FL"));
            steps.map(|step| step.result.clone()).collect::<Vec<_>>()
        };
        assert!(worked(&plain).len() > 5);
        assert_eq!(worked(&treated), worked(&plain));
    }
}

#[test]
fn a_hole_with_no_factor_shows_none_in_its_check() {
    let inputs = example("liquefaction", "premixed");
    let inputs = with(&inputs, json!({ "layers": [inputs["layers"][0]], "tests": list(&inputs["tests"])[..5] }));
    let check = &run("liquefaction", &inputs).unwrap().checks[0];
    assert_eq!((&*check.code, check.passes, check.utilisation), ("liquefaction", false, None));
}

#[test]
fn a_layer_with_no_friction_angle_is_sent_to_columns_that_are_shown() {
    let refusal = run("earth-pressure", &json!({ "layers": [{ "thickness": 5, "unitWeight": 16 }] })).err().unwrap();
    assert!(refusal.errors[0].message.contains("enter 0, and its undrained strength as the cohesion"));
    let as_told = json!({ "layers": [{ "thickness": 5, "unitWeight": 16, "frictionAngle": 0, "cohesion": 10 }] });
    let undrained = json!({ "layers": [{ "thickness": 5, "unitWeight": 16, "undrainedStrength": 10 }] });
    assert_near(result("earth-pressure", &as_told, "thrust"), result("earth-pressure", &undrained, "thrust"), 1e-12);
}
