//! Reading and comparing settlement curves.

use fastrand::Rng;
use jiban::Cell;
use serde_json::{Value, json};

use super::{run, with};

pub fn curve(inputs: &Value, times: &[f64]) -> Vec<f64> {
    let inputs = with(inputs, json!({ "times": times.iter().map(|time| json!({ "time": time })).collect::<Value>() }));
    let answer = run("consolidation", &inputs).unwrap_or_else(|refusal| panic!("{inputs}: {refusal}"));
    answer.tables["curve"]
        .column("settlement")
        .map(|cell| if let Cell::Number(settlement) = cell { *settlement } else { panic!() })
        .collect()
}

#[track_caller]
pub fn assert_same(ours: &[f64], expected: &[f64], share_of_greatest: f64) {
    let allowed = share_of_greatest * expected.iter().copied().fold(0.0, f64::max);
    assert!(
        ours.len() == expected.len() && ours.iter().zip(expected).all(|(a, b)| (a - b).abs() <= allowed),
        "{ours:?} is not {expected:?}"
    );
}

pub fn decades(random: &mut Rng, low: f64, high: f64) -> f64 {
    10_f64.powf(low + (high - low) * random.f64())
}
