//! What every calculator promises, tried on every example and case.

use std::sync::LazyLock;

use crate::common::*;
use jiban::{Answer, Language, Request, UnitSystem, Verdict};
use serde_json::{Value, to_value};

struct Answered {
    sample: Sample,
    answers: Vec<((Language, UnitSystem), Answer)>,
}

/// In both languages and all three unit systems. The slow calculators' samples take turns, with two of the six each.
static ANSWERED: LazyLock<Vec<Answered>> = LazyLock::new(|| {
    let answered = |(index, sample): (usize, Sample)| {
        let is_slow = ["embankment", "slope-stability"].contains(&&*sample.calculator);
        let chosen = locales().enumerate().filter(|(place, _)| !is_slow || place % 3 == index % 3);
        let answer = |(_, locale)| (locale, run_in(&sample.calculator, &sample.inputs, locale).unwrap());
        Answered { answers: chosen.map(answer).collect(), sample }
    };
    samples().into_iter().enumerate().map(answered).collect()
});

/// Each with its sample's name.
fn answers() -> impl Iterator<Item = (&'static str, &'static Answer)> {
    ANSWERED.iter().flat_map(|each| each.answers.iter().map(|(_, answer)| (&*each.sample.name, answer)))
}

fn strings(value: &Value) -> Vec<&str> {
    match value {
        Value::String(text) => vec![text],
        Value::Array(items) => items.iter().flat_map(strings).collect(),
        // The changes that a button or a handle makes are JSON, and are never shown.
        Value::Object(entries) => entries
            .iter()
            .filter(|(key, _)| !["changes", "first"].contains(&&***key))
            .flat_map(|entry| strings(entry.1))
            .collect(),
        _ => vec![],
    }
}

#[test]
#[ignore = "slow"]
fn language_and_units_change_the_words_and_never_the_values() {
    for Answered { sample: Sample { name, calculator, inputs }, answers } in &*ANSWERED {
        let mut bare = Request::new(calculator, inputs.clone());
        bare.options.only_results = true;
        let bare = jiban::calculate(&bare).unwrap_or_else(|refusal| panic!("{name}: {refusal}"));
        assert!(bare.steps.is_empty() && bare.charts.is_empty() && bare.notices.iter().all(|n| n.message.is_none()));

        for (locale, answer) in answers {
            let values = |answer: &Answer| {
                let results: Vec<_> = answer
                    .results
                    .iter()
                    .map(|(key, figure)| (key.clone(), figure.value, figure.unit.clone()))
                    .collect();
                let codes: Vec<_> = answer.notices.iter().map(|notice| notice.code).collect();
                (results, codes, to_value(&answer.tables).unwrap())
            };
            assert_eq!(values(answer), values(&bare), "{name} in {locale:?}");

            for text in strings(&to_value(answer).unwrap()) {
                assert!(!["{", "NaN", "inf "].iter().any(|bad| text.contains(bad)), "{name} shows “{text}”");
            }
            let sentences = answer.notices.iter().filter_map(|notice| notice.message.as_ref());
            for text in
                sentences.chain(answer.steps.iter().map(|s| &s.title)).chain(answer.charts.iter().map(|c| &c.title))
            {
                let japanese = text.chars().any(|c| c > '\u{3000}');
                assert_eq!(japanese, locale.0 == Language::Japanese, "{name} shows “{text}”");
            }
        }
    }
}

#[test]
#[ignore = "slow"]
fn every_chart_draws_within_its_width() {
    for (name, Answer { charts, .. }) in answers() {
        assert!(!charts.is_empty(), "{name} has no chart");
        for (chart, width) in charts.iter().flat_map(|chart| [(chart, 320.0), (chart, 760.0)]) {
            let svg = chart.to_svg(width);
            assert!(svg.contains("<polyline") && svg.contains("<text"), "{name}: {} is empty", chart.id);
            let points =
                svg.split("points=\"").skip(1).flat_map(|rest| rest[..rest.find('"').unwrap()].split_whitespace());
            for x in points.map(|point| point.split(',').next().unwrap().parse::<f64>().unwrap() / 4.0) {
                assert!((-6.0..=width + 6.0).contains(&x), "{name}: {} reaches {x} of {width}", chart.id);
            }
        }
    }
}

#[test]
fn every_step_gives_the_result_that_it_shows() {
    let checked: usize = answers().map(|(name, answer)| arithmetic::assert_steps_agree(name, answer)).sum();
    assert!(checked > 1000);
}

#[test]
fn every_field_has_help_and_limits_and_every_example_is_ordinary() {
    for calculator in catalogue() {
        let fields = list(&calculator["fields"]);
        for field in fields.iter().chain(fields.iter().flat_map(|field| list(&field["table"]["columns"]))) {
            let name = format!("{} {}", calculator["id"], field["key"]);
            assert!(!text(&field["help"]).is_empty(), "{name} has no help");
            let limits = &field["number"];
            assert!(limits.is_null() || limits["min"].as_f64().unwrap() < limits["max"].as_f64().unwrap(), "{name}");
        }
    }
    for Sample { name, calculator, inputs } in examples() {
        let answer = run(&calculator, &inputs).unwrap();
        assert!(
            !has_notice(&answer, "unusual-input") && !has_notice(&answer, "input-ignored"),
            "{name}: {:?}",
            answer.notices
        );
    }
}

#[test]
fn every_result_is_in_the_working() {
    for Sample { name, calculator, inputs } in examples() {
        let answer = run(&calculator, &inputs).unwrap();
        for (key, figure) in answer.results.iter().filter(|(_, figure)| figure.value != 0.0) {
            // The working has four figures, whatever the result shows.
            let (shown, places) = number_in(figure.text.as_deref().unwrap());
            if calculator == "monitoring" && *key == "verdict" {
                // It is a word, whose reasons are on the dashboard.
                continue;
            }
            let is_it = |text: &str| (number_in(text).0 - shown).abs() <= places.max(5e-4 * shown.abs()) + 1e-12;
            let has_it = |step: &jiban::Step| {
                step.result.as_deref().is_some_and(|result| is_it(result) || Some(result) == figure.text.as_deref())
                    || step.substituted.as_ref().is_some_and(|put_in| put_in.text.split([' ', '(']).any(is_it))
            };
            assert!(answer.steps.iter().any(has_it) || inputs.get(&**key).is_some(), "{name}: nothing explains {key}");
        }
    }
}

#[test]
fn every_verdict_says_what_it_leaves_out() {
    for (name, answer) in answers() {
        assert_eq!(answer.unchecked.is_some(), !answer.checks.is_empty(), "{name}");
        assert!(answer.checks.iter().all(|check| check.passes == (check.verdict == Verdict::Pass)), "{name}");
    }
}

#[test]
fn every_example_passes_or_says_why_not() {
    let told = ["fail", "not pass", "undecided", "not met", "not yet", "not reached", "alert", "liquef", "no pass"];
    for calculator in catalogue() {
        for example in list(&calculator["examples"]) {
            let answer = run(text(&calculator["id"]), &example["inputs"]).unwrap();
            let note = text(&example["note"]).to_lowercase();
            let is_explained = told.iter().any(|words| note.contains(words));
            assert!(answer.checks.iter().all(|check| check.passes) || is_explained, "{}: {note}", example["id"]);
        }
    }
}
