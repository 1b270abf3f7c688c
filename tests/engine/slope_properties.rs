//! What must hold for any section. Set SECTIONS to try more of them.

use crate::common::*;
use jiban::Request;
use serde_json::{Value, json};

/// A slope that falls to the right: perhaps upright or with a berm, on up to four soils, with water, loads and works.
fn section(seed: u64) -> Value {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut between = |low: f64, high: f64| low + (high - low) * random.f64();
    let height = between(2.0, 12.0);
    let run = if between(0.0, 1.0) < 0.15 { 0.0 } else { height * between(0.5, 3.0) };
    let (share, berm) = (between(0.3, 0.7), between(-8.0, 8.0).max(0.0));
    let (step, toe, base) = (height * (1.0 - share), run + berm, -1.0 - height * between(0.1, 2.0));
    let mut corners =
        vec![(-height * between(3.0, 6.0), height), (0.0, height), (toe, 0.0), (toe + height * between(3.0, 6.0), 0.0)];
    if berm > 0.0 {
        corners.splice(2..2, [(run * share, step), (run * share + berm, step)]);
    }
    let (mut layers, mut top) = (Vec::new(), height);
    for index in 0..between(1.0, 5.0) as usize {
        let mut layer = if between(0.0, 1.0) < 0.5 {
            json!({ "unitWeight": between(14.0, 18.0), "cohesion": between(10.0, 50.0), "cohesionGradient": between(0.0, 2.0), "cohesionDatum": 0 })
        } else {
            json!({ "unitWeight": between(17.0, 21.0), "cohesion": between(3.0, 20.0), "frictionAngle": between(15.0, 40.0) })
        };
        if index > 0 {
            top -= (top - base) * between(0.05, 0.7);
            layer["top"] = top.into();
        }
        layers.push(layer);
    }
    let surface: Vec<_> = corners.iter().map(|(x, y)| json!({ "x": x, "y": y })).collect();
    let mut inputs = json!({ "surface": surface, "baseLevel": base, "layers": layers, "slip": "search" });
    let left = between(-height, toe);
    for (key, chance, value) in [
        ("waterLevel", 0.5, json!(between(-2.0, 0.7 * height))),
        ("flooded", 0.5, json!(true)),
        ("seismicCoefficient", 0.25, json!(between(0.0, 0.2))),
        (
            "surcharges",
            0.4,
            json!([{ "left": -between(4.0, 15.0), "right": -between(0.2, 3.0), "pressure": between(5.0, 50.0) }]),
        ),
        (
            "zones",
            0.45,
            json!([{ "kind": "columns", "left": left, "right": left + between(2.0, 15.0), "top": 0,
            "bottom": base * between(0.3, 1.0), "improvementRatio": between(15.0, 60.0), "unconfinedStrength": between(150.0, 600.0) }]),
        ),
        (
            "reinforcements",
            0.25,
            json!([{ "level": between(0.1, 0.3 * height), "left": -between(1.0, 2.0 * height), "right": 0.6 * run,
            "tension": between(50.0, 300.0), "pulloutResistance": between(10.0, 60.0) }]),
        ),
    ] {
        if between(0.0, 1.0) < chance {
            inputs[key] = value;
        }
    }
    inputs
}

pub fn sections(usual: u64) -> impl Iterator<Item = Value> {
    (0..std::env::var("SECTIONS").map_or(usual, |count| count.parse().unwrap())).map(section)
}

fn results(inputs: &Value) -> Option<(f64, f64)> {
    let mut request = Request::new("slope-stability", inputs.clone());
    request.options.only_results = true;
    jiban::calculate(&request)
        .ok()
        .map(|answer| (answer.results["safetyFactor"].value, answer.results["slipDepth"].value))
}

fn factor(inputs: &Value) -> f64 {
    results(inputs).unwrap_or_else(|| panic!("{inputs} was refused")).0
}

/// With `change` applied to each of `keys`, on the form and in every row.
pub fn changed(inputs: &Value, keys: &[&str], change: &dyn Fn(f64) -> f64) -> Value {
    match inputs {
        Value::Array(rows) => rows.iter().map(|row| changed(row, keys, change)).collect(),
        Value::Object(entries) => (entries.iter())
            .map(|(key, value)| match value.as_f64() {
                Some(number) if keys.contains(&&**key) => (key.clone(), change(number).into()),
                _ => (key.clone(), changed(value, keys, change)),
            })
            .collect(),
        other => other.clone(),
    }
}

const ACROSS: &[&str] = &["x", "left", "right"];
const LEVELS: &[&str] = &["y", "top", "bottom", "level", "baseLevel", "waterLevel", "cohesionDatum"];

#[track_caller]
fn assert_same_factor(inputs: &Value, other: &Value, tolerance: f64) {
    let (first, second) = (factor(inputs), factor(other));
    assert!((first - second).abs() <= tolerance * first, "{first} for {inputs}, but {second} for {other}");
}

#[test]
fn a_mirror_image_has_the_same_factor() {
    for inputs in sections(40) {
        let mut image = changed(&inputs, ACROSS, &|x| -x);
        image["surface"].as_array_mut().unwrap().reverse();
        for table in ["surcharges", "zones", "reinforcements"].into_iter().filter(|table| inputs.get(table).is_some()) {
            let row = &mut image[table][0];
            (row["left"], row["right"]) = (row["right"].clone(), row["left"].clone());
        }
        // An upright face leans by a millimetre, always to the right.
        assert_same_factor(&inputs, &image, 1e-3);
    }
}

#[test]
fn so_has_the_section_in_other_coordinates() {
    for inputs in sections(40) {
        assert_same_factor(&inputs, &changed(&changed(&inputs, ACROSS, &|x| x + 5432.1), LEVELS, &|y| y + 876.5), 1e-4);
    }
}

#[test]
fn and_with_its_last_layer_split_in_two() {
    for inputs in sections(40) {
        let mut split = inputs.clone();
        let layers = split["layers"].as_array_mut().unwrap();
        let last = layers.last().unwrap().clone();
        let middle = last["top"].as_f64().unwrap_or(0.0).midpoint(inputs["baseLevel"].as_f64().unwrap());
        layers.push(with(&last, json!({ "top": middle })));
        assert_same_factor(&inputs, &split, 1e-3);
    }
}

#[test]
fn more_strength_never_lowers_the_factor() {
    // A stronger soil would hold a deeper crack open.
    for inputs in sections(25).map(|inputs| with(&inputs, json!({ "crackDepth": 1 }))) {
        let before = factor(&inputs);
        for key in ["cohesion", "frictionAngle", "unconfinedStrength", "tension"] {
            let after = factor(&changed(&inputs, &[key], &|value| 1.1 * value));
            assert!(after >= before * (1.0 - 1e-3), "more {key} gives {after}, from {before}: {inputs}");
        }
    }
}

#[test]
fn shaking_and_a_crack_never_raise_it() {
    for inputs in sections(25) {
        let shaken = inputs["seismicCoefficient"].as_f64().unwrap_or(0.0) + 0.05;
        let inputs = with(&inputs, json!({ "crackDepth": 0 }));
        for change in
            [json!({ "seismicCoefficient": shaken }), json!({ "crackDepth": 1 }), json!({ "crackDepth": null })]
        {
            assert!(factor(&with(&inputs, change.clone())) <= factor(&inputs) * (1.0 + 1e-3), "{change}: {inputs}");
        }
    }
}

/// The least factor of given circles: a grid of centres and lowest points, and twice a finer one round its best.
fn brute_force(inputs: &Value) -> f64 {
    let (points, base) = (list(&inputs["surface"]), inputs["baseLevel"].as_f64().unwrap());
    let (height, toe) = (points[0]["y"].as_f64().unwrap(), points[points.len() - 2]["x"].as_f64().unwrap());
    let (mut centre, mut reach) = (
        [toe / 2.0, 2.0 * height, base.midpoint(height)],
        [toe / 2.0 + 2.0 * height, 2.0 * height, (height - base) / 2.0],
    );
    let (mut least, mut circle) =
        (f64::INFINITY, with(inputs, json!({ "slip": "circle", "direction": "right", "findYield": false })));
    for half in [6, 3, 3, 3] {
        let (around, steps) = (centre, || (-half..=half).map(|step| f64::from(step) / f64::from(half)));
        for at in steps().flat_map(|a| steps().flat_map(move |b| steps().map(move |c| [a, b, c]))) {
            let [x, y, lowest] = [0, 1, 2].map(|axis| around[axis] + at[axis] * reach[axis]);
            (circle["centreX"], circle["centreY"], circle["radius"]) =
                (x.into(), y.into(), (y - lowest.max(base)).into());
            // A given circle may end on a corner that it misses by a centimetre, which makes it no true slip.
            let grazes = |corner: &Value| {
                let [across, up] = [("x", x), ("y", y)].map(|(axis, centre)| corner[axis].as_f64().unwrap() - centre);
                (across.hypot(up) - (y - lowest.max(base))).abs() <= 0.01
            };
            if points.iter().any(grazes) {
                continue;
            }
            if let Some((factor, _)) = results(&circle).filter(|&(factor, depth)| factor < least && depth >= 0.5) {
                (least, centre) = (factor, [x, y, lowest]);
            }
        }
        reach = reach.map(|reach| reach / f64::from(half));
    }
    least
}

#[test]
#[ignore = "slow"]
fn the_search_is_never_above_a_brute_force_grid() {
    let mut matched = 0;
    for inputs in sections(30) {
        let (searched, gridded) = (factor(&inputs), brute_force(&inputs));
        assert!(searched <= 1.003 * gridded, "{searched} against {gridded}: {inputs}");
        matched += usize::from(gridded < 1.01 * searched);
    }
    assert!(matched >= 15, "the grid came close only {matched} times, so it proves little");
}

#[test]
#[ignore = "slow"]
fn a_slip_of_any_shape_is_no_better_than_the_circle_and_no_spurious_root() {
    for inputs in sections(12) {
        let [circle, any] =
            [json!({ "method": "spencer" }), json!({ "slip": "optimised" })].map(|way| factor(&with(&inputs, way)));
        assert!(any <= circle * (1.0 + 1e-9) && any > 0.6 * circle, "{any} against {circle}: {inputs}");
        let (by_default, lower) = (factor(&with(&inputs, json!({ "slip": null }))), any.min(factor(&inputs)));
        assert_near(by_default, lower, 3e-3);
    }
}

/// A steep fill with layers of reinforcement up its face.
fn reinforced(seed: u64) -> Value {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut between = |low: f64, high: f64| low + (high - low) * random.f64();
    let (height, gradient, count) = (between(4.0, 12.0), between(0.2, 1.2), between(3.0, 12.0).floor());
    let (spacing, length, is_wrapped) =
        ((height - between(0.6, 1.6)) / count, height * between(0.7, 1.2), between(0.0, 1.0) < 0.5);
    let layer = |index: u32| {
        let level = spacing * f64::from(index + 1);
        let face = gradient * (height - level);
        json!({ "level": level, "left": face - length, "right": face, "tension": 120, "wrapped": is_wrapped })
    };
    json!({ "height": height, "shape": "fill", "gradient": gradient, "fillUnitWeight": 19, "fillFrictionAngle": between(28.0, 36.0),
        "fillCohesion": between(1.0, 6.0), "layers": [{ "thickness": 6, "unitWeight": 20, "frictionAngle": 36, "cohesion": 10 }],
        "surcharges": [{ "left": -20, "right": 0, "pressure": between(0.0, 20.0) }], "slip": "search",
        "reinforcements": (0..count as u32).map(layer).collect::<Value>() })
}

#[test]
fn the_search_finds_the_slips_above_and_between_layers_of_reinforcement() {
    for inputs in (0..std::env::var("SECTIONS").map_or(6, |count| count.parse().unwrap())).map(reinforced) {
        let (searched, mut above) = (factor(&inputs), -1.0);
        // Each lift of the face is searched alone, from the top, on a grid as fine as that lift is small.
        for face in list(&inputs["reinforcements"]).iter().rev().map(|layer| layer["right"].as_f64().unwrap()) {
            let lift = json!({ "exitFrom": above, "exitTo": face, "entryFrom": above - 3.0, "entryTo": face, "direction": "right" });
            let alone = results(&with(&inputs, lift)).map_or(f64::INFINITY, |(factor, _)| factor);
            assert!(searched <= 1.005 * alone, "{searched} against {alone} above x = {face}: {inputs}");
            above = face;
        }
    }
}
