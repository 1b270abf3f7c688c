//! Slope stability against closed forms, and its ways of describing a section against each other.

use crate::common::*;
use jiban::{Cell, Verdict};
use serde_json::{Value, json};

const SLOPE: &str = "slope-stability";

pub fn points(points: &[(f64, f64)]) -> Value {
    points.iter().map(|(x, y)| json!({ "x": x, "y": y })).collect()
}

fn factor(inputs: &Value) -> f64 {
    result(SLOPE, inputs, "safetyFactor")
}

/// 10 m high, at 1 in 1.
fn cut(soil: &Value) -> Value {
    json!({ "surface": points(&[(-30.0, 10.0), (0.0, 10.0), (10.0, 0.0), (40.0, 0.0)]), "baseLevel": -10, "layers": [soil] })
}

fn case(name: &str) -> Value {
    cases().into_iter().find(|case| text(&case["name"]).starts_with(name)).unwrap()["inputs"].clone()
}

#[test]
fn a_plane_gives_the_wedge_formula_and_its_yield_coefficient() {
    let plane = json!({ "slip": "polyline", "method": "spencer", "slipSurface": points(&[(-10.0, 10.0), (10.0, 0.0)]), "findYield": true });
    let inputs = with(&cut(&json!({ "unitWeight": 20, "cohesion": 10, "frictionAngle": 30 })), plane);
    let (weight, length, dip, friction) = (20.0 * 50.0, 500_f64.sqrt(), 0.5_f64.atan(), 30_f64.to_radians().tan());
    let (holding, driving) = (10.0 * length + weight * dip.cos() * friction, weight * dip.sin());
    assert_near(factor(&inputs), holding / driving, 1e-6);
    assert_near(
        result(SLOPE, &inputs, "yieldCoefficient"),
        (holding - driving) / (weight * (dip.cos() + dip.sin() * friction)),
        2e-3,
    );
}

#[test]
fn a_sand_face_tends_to_the_infinite_slope() {
    let inputs = with(
        &cut(&json!({ "unitWeight": 18, "frictionAngle": 40 })),
        json!({ "minimumDepth": 0.01, "slip": "search" }),
    );
    assert_near(factor(&inputs), 40_f64.to_radians().tan(), 3e-3);
}

#[test]
fn a_strip_load_on_clay_fails_at_fellenius_5_52() {
    let inputs = json!({ "surface": points(&[(-30.0, 0.0), (30.0, 0.0)]), "baseLevel": -20, "sliceCount": 200, "slip": "search",
        "layers": [{ "unitWeight": 16, "cohesion": 20 }], "surcharges": [{ "left": -4, "right": 0, "pressure": 100 }] });
    assert_near(factor(&inputs), 5.52 * 20.0 / 100.0, 2e-3);
}

#[test]
fn under_still_water_a_slope_is_as_one_of_buoyant_weight() {
    let circles = json!({ "slip": "search", "crackDepth": 0 });
    let soil = |weight: f64| {
        with(&cut(&json!({ "unitWeight": weight, "cohesion": 12, "frictionAngle": 25 })), circles.clone())
    };
    assert_near(
        factor(&with(&soil(20.0), json!({ "waterLevel": 25, "flooded": true }))),
        factor(&soil(20.0 - 9.81)),
        2e-3,
    );
}

#[test]
fn a_checker_can_add_up_the_slices() {
    for method in ["bishop", "fellenius", "modified-fellenius", "spencer"] {
        let answer = run(
            SLOPE,
            &with(&example(SLOPE, "wet-cut"), json!({ "method": method, "seismicCoefficient": 0.1, "slip": "search" })),
        )
        .unwrap();
        let sum = |key| answer.tables["slices"].column(key).filter_map(Cell::number).sum::<f64>();
        assert_near(sum("resistingMoment") / sum("drivingMoment"), answer.results["safetyFactor"].value, 1e-6);
        assert_near(sum("width"), answer.results["exitX"].value - answer.results["entryX"].value, 1e-9);
    }
}

#[test]
fn a_search_of_any_shape_finds_the_seam_that_circles_miss() {
    let section = with(
        &case("ACADS 3(b)"),
        json!({ "slip": "search", "crackDepth": 0, "slipSurface": null, "requiredSafetyFactor": 1.25 }),
    );
    let circles = run(SLOPE, &section).unwrap();
    assert!(has_notice(&circles, "thin-weak-layer") && circles.checks[0].verdict == Verdict::Undecided);

    let any = run(SLOPE, &with(&section, json!({ "slip": "optimised" }))).unwrap();
    let levels: Vec<_> = any.tables["slices"].column("y").filter_map(Cell::number).collect();
    assert!(levels.iter().filter(|y| (26.49..=27.0).contains(*y)).count() > levels.len() / 2);
    // A separate program, which marches the interslice forces over 4000 slices, gives 1.2229 for this slip.
    let drawn =
        points(&[(41.3, 27.75), (43.0, 26.7), (43.7, 26.5), (59.0, 26.5), (61.8, 27.0), (66.0, 31.2), (73.0, 40.0)]);
    assert_near(factor(&with(&section, json!({ "slip": "polyline", "slipSurface": drawn }))), 1.2229, 1e-3);
    assert_near(any.results["safetyFactor"].value, 1.2229, 5e-3);
    assert_eq!(any.checks[0].verdict, Verdict::Fail);
}

#[test]
fn ordinary_layers_are_no_seam() {
    for name in ["ACADS 1(c)", "Embankment on deep-mixing", "Levee"] {
        assert!(!has_notice(&run(SLOPE, &case(name)).unwrap(), "thin-weak-layer"), "{name}");
    }
}

#[test]
fn a_shape_on_a_log_is_the_same_section_in_coordinates() {
    let shape = json!({ "height": 5, "shape": "fill", "gradient": 2, "bermWidth": 6, "bermHeight": 2, "groundLevel": 100, "temporary": true, "waterDepth": 1,
        "fillUnitWeight": 19, "fillFrictionAngle": 32, "fillCohesion": 5, "layers": [
            { "thickness": 6, "unitWeight": 15, "undrainedStrength": 14, "frictionAngle": 25, "cohesionGradient": 1.5 },
            { "thickness": 4, "unitWeight": 19, "frictionAngle": 35 }] });
    let drawn = json!({ "surface": points(&[(-30.0, 5.0), (0.0, 5.0), (6.0, 2.0), (12.0, 2.0), (16.0, 0.0), (46.0, 0.0)]),
        "baseLevel": -10, "waterLevel": -1, "layers": [{ "unitWeight": 19, "frictionAngle": 32, "cohesion": 5 },
            { "top": 0, "unitWeight": 15, "cohesion": 14, "cohesionGradient": 1.5 }, { "top": -6, "unitWeight": 19, "frictionAngle": 35 }] });
    assert_near(factor(&shape), factor(&drawn), 1e-4);
}

#[test]
fn a_cut_below_the_water_table_is_not_held_up_by_a_pond() {
    let dug = json!({ "height": 6, "gradient": 2, "waterDepth": 1, "layers": [{ "thickness": 12, "unitWeight": 19, "cohesion": 8, "frictionAngle": 28 }] });
    let flooded = with(&dug, json!({ "flooded": true }));
    assert!(
        !has_notice(&run(SLOPE, &dug).unwrap(), "free-water")
            && has_notice(&run(SLOPE, &flooded).unwrap(), "free-water")
    );
    assert!(factor(&dug) < 0.8 * factor(&flooded));
}

#[test]
fn a_pass_at_the_edge_of_the_section_is_undecided() {
    let answer = run(SLOPE, &with(&case("A section too short"), json!({ "requiredSafetyFactor": 1.1 }))).unwrap();
    assert_eq!(answer.checks[0].verdict, Verdict::Undecided);
    assert_eq!(answer.checks[0].field.as_deref(), Some("surface"));
}

#[test]
fn what_cannot_be_a_section_is_refused_where_it_is_wrong() {
    let soil = json!({ "unitWeight": 18, "cohesion": 20 });
    let below = |top: Value| with(&soil, json!({ "top": top }));
    let zone = json!({ "kind": "drains", "left": 0, "right": 5, "top": 0, "bottom": -5 });
    let zones = |changes: Value| json!({ "zones": [with(&zone, changes)] });
    let line = |layer| json!([{ "layer": layer, "x": 0, "y": 0 }]);
    for (change, error) in [
        (json!({ "baseLevel": 1 }), "baseLevel above-the-ground"),
        (json!({ "baseLevel": null }), "baseLevel required"),
        (json!({ "layers": [soil, soil] }), "layers.1.top required"),
        (json!({ "layers": [soil, below(json!(0))], "boundaries": line(2) }), "layers.1.top conflict"),
        (json!({ "layers": [soil, below(json!(0)), below(json!(0))] }), "layers.2.top out-of-order"),
        (json!({ "layers": [{ "unitWeight": 18, "cohesion": 0 }] }), "layers.0.cohesion no-strength"),
        (
            json!({ "layers": [with(&soil, json!({ "saturatedUnitWeight": 8 }))] }),
            "layers.0.saturatedUnitWeight lighter-than-water",
        ),
        (json!({ "layers": [with(&soil, json!({ "thickness": 10 }))] }), "fillUnitWeight required"),
        (json!({ "boundaries": line(1) }), "boundaries.0.layer no-such-layer"),
        (json!({ "waterLevel": 0, "waterTable": points(&[(0.0, 0.0)]) }), "waterLevel conflict"),
        (json!({ "zones": [zone, zone] }), "zones overlap"),
        (zones(json!({ "right": 0 })), "zones.0.right no-extent"),
        (zones(json!({ "top": -5 })), "zones.0.top no-extent"),
        (zones(json!({ "kind": null })), "zones.0.kind required"),
        (zones(json!({ "kind": "columns", "cohesion": 100 })), "zones.0.improvementRatio required"),
        (zones(json!({ "kind": "columns", "improvementRatio": 30 })), "zones.0.unconfinedStrength required"),
        (json!({ "entryFrom": 5, "entryTo": 0 }), "entryTo empty-range"),
        (json!({ "minimumDepth": 50 }), "minimumDepth no-room"),
        (json!({ "surface": points(&[(0.0, 0.0), (40.0, 0.0)]) }), "surface not-driven"),
        (json!({ "slip": "circle", "centreX": 5, "centreY": 12, "radius": 25 }), "radius below-the-base"),
        (
            json!({ "slip": "polyline", "method": "spencer", "slipSurface": points(&[(-5.0, 8.0), (10.0, 0.0)]) }),
            "slipSurface misses-the-ground",
        ),
    ] {
        let found = errors(SLOPE, &with(&cut(&soil), change.clone()));
        assert!(found.iter().any(|found| found == error), "{change}: {found:?}");
    }
}

#[test]
fn a_cell_that_a_zones_kind_does_not_use_changes_nothing_and_is_pointed_out() {
    let (plain, mut with_friction) = (example(SLOPE, "fill-on-columns"), example(SLOPE, "fill-on-columns"));
    with_friction["zones"][0]["frictionAngle"] = 35.into();
    assert_near(factor(&with_friction), factor(&plain), 1e-12);
    assert!(has_notice(&run(SLOPE, &with_friction).unwrap(), "input-ignored"));
}
