//! What a section tells its reader, as its SVG has it.

use crate::common::*;
use serde_json::{Value, json};

fn first_chart(calculator: &str, inputs: &Value, width: f64) -> String {
    run(calculator, inputs).unwrap().charts[0].to_svg(width)
}

/// Every line of text, in the order drawn.
fn words(svg: &str) -> String {
    let lines = svg.split("</text>").filter_map(|piece| Some(piece.rsplit_once('>')?.1));
    lines.collect::<Vec<_>>().join(" ")
}

#[test]
fn an_embankment_is_dimensioned_at_any_width() {
    let answer = run("embankment", &example("embankment", "road-on-drains")).unwrap();
    for width in [360.0, 750.0] {
        let words = words(&answer.charts[0].to_svg(width));
        for wanted in ["Crest width 20 m", "H = 5 m", "1:2", "Berm 8 m", "1.2 m spacing", "R = ", "gain (kPa)"] {
            assert!(words.contains(wanted), "no “{wanted}” at {width}: {words}");
        }
    }
}

#[test]
fn a_layer_too_thin_for_a_label_is_described_in_the_legend() {
    let seam = json!({ "name": "Seam", "thickness": 0.02, "unitWeight": 15, "frictionAngle": 0, "cohesion": 18 });
    let sand = json!({ "name": "Sand", "thickness": 4, "unitWeight": 18, "frictionAngle": 30 });
    for width in [360.0, 750.0] {
        let words = words(&first_chart("earth-pressure", &json!({ "layers": [sand, seam, sand] }), width));
        assert!(words.contains("Seam: γ 15 kN/m³, cu 18 kPa") && words.contains("Sand: γ 18 kN/m³, φ′ 30°"), "{words}");
    }
}

#[test]
fn hatching_adds_little_to_an_svg() {
    let sand = json!({ "layers": [{ "thickness": 6, "unitWeight": 18, "frictionAngle": 30 }] });
    let svg = first_chart("earth-pressure", &sand, 750.0);
    assert!(svg.contains("stroke-dasharray=\"6 30\"") && svg.len() < 10_000, "{}", svg.len());
}
