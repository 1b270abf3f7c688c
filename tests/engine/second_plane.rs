//! Coulomb's thrust on a flat, rough back, against a search over one slip plane and two.

use crate::common::*;
use serde_json::{Value, json};

const HEIGHT: f64 = 5.0;

/// Angles are in radians.
#[derive(Clone, Copy, Debug)]
struct Site {
    batter: f64,
    slope: f64,
    wall_friction: f64,
    friction: f64,
    cohesion: f64,
    unit_weight: f64,
    surcharge: f64,
    shaking: f64,
}

impl Site {
    fn random(random: &mut fastrand::Rng) -> Self {
        let mut within = |low: f64, high: f64| low + (high - low) * random.f64();
        let (friction, cohesion) = (within(28.0, 42.0), within(-8.0, 8.0).max(0.0));
        let wall_friction = within(18.0, friction);
        Self {
            batter: within(10.0, (89.0 - wall_friction).min(60.0)).to_radians(),
            slope: within(-15.0, 15.0).to_radians(),
            wall_friction: wall_friction.to_radians(),
            friction: friction.to_radians(),
            cohesion,
            // With cohesion, planes are exact only where the stress does not change with depth.
            unit_weight: if cohesion > 0.0 { 0.01 } else { 18.0 },
            surcharge: within(60.0, 150.0),
            shaking: within(-0.15, 0.15).max(0.0),
        }
    }

    fn inputs(&self, thicknesses: &[f64]) -> Value {
        let layer = |thickness| {
            json!({ "thickness": thickness, "unitWeight": self.unit_weight,
            "frictionAngle": self.friction.to_degrees(), "cohesion": self.cohesion })
        };
        json!({
            "method": "coulomb", "wallBatter": self.batter.to_degrees(), "groundSlope": self.slope.to_degrees(),
            "wallFriction": self.wall_friction.to_degrees(), "surcharge": self.surcharge,
            "seismicCoefficient": self.shaking, "layers": thicknesses.iter().map(layer).collect::<Vec<_>>(),
        })
    }

    /// The greatest force on a face from the heel, over all slip planes. It is resolved at right angles to gravity and
    /// shaking together, so that soil riding on the wall adds nothing to it.
    fn push(&self, batter: f64, friction: f64, adhesion: f64) -> f64 {
        let (face, tilt) = (std::f64::consts::FRAC_PI_2 + batter, self.shaking.atan());
        if (batter + friction + tilt).cos() <= 0.0 {
            // No force at this angle can push the soil sideways.
            return 0.0;
        }
        let depth = HEIGHT * (self.batter - self.slope).cos() / self.batter.cos();
        let length = |angle: f64| depth / (angle - self.slope).sin();
        let on_plane = |plane: f64| {
            let surface = depth / (plane - self.slope).tan() - depth / (face - self.slope).tan();
            let (weight, slide) = (surface * (self.unit_weight * depth / 2.0 + self.surcharge), plane - self.friction);
            let driving = weight * (self.shaking * slide.cos() + slide.sin())
                - self.cohesion * length(plane) * self.friction.cos()
                - adhesion * length(face) * (face - slide).cos();
            driving / (batter + friction - slide).cos() * (batter + friction + tilt).cos()
                + adhesion * length(face) * (face + tilt).cos()
        };
        let flattest = self.friction - tilt;
        (1..300).map(|step| on_plane(flattest + (face - flattest) * f64::from(step) / 300.0)).fold(0.0, f64::max)
    }
}

fn of(inputs: &Value, key: &str) -> f64 {
    result("earth-pressure", inputs, key)
}

#[test]
fn the_thrust_is_the_greater_of_one_wedge_and_two() {
    let (mut random, mut second_planes) = (fastrand::Rng::with_seed(45), 0);
    for _ in 0..200 {
        let site = Site::random(&mut random);
        let faces = (0..=200).map(|step| site.batter - f64::from(step) * (site.batter + 0.2) / 200.0);
        let two = faces.map(|batter| site.push(batter, site.friction, site.cohesion)).fold(0.0, f64::max);
        let one = site.push(site.batter, site.wall_friction, 0.0);
        let inputs = site.inputs(&[HEIGHT]);
        let (across, tilt) = (of(&inputs, "horizontalThrust"), site.shaking.atan());
        let down = (of(&inputs, "thrust").powi(2) - across * across).sqrt();
        let found = across * tilt.cos() - down * tilt.sin();
        assert!((found / one.max(two) - 1.0).abs() < 1e-3, "{site:?}: {found} against {one} and {two}");
        second_planes += usize::from(two > 1.01 * one);
    }
    assert!(second_planes > 30, "{second_planes}");
}

#[test]
fn splitting_a_layer_changes_nothing_and_more_load_never_helps() {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..150 {
        let site = Site { unit_weight: 18.0, surcharge: 20.0 * random.f64(), ..Site::random(&mut random) };
        let (whole, split) = (site.inputs(&[HEIGHT]), site.inputs(&[1.0, 2.5, 1.5]));
        let loaded = Site { surcharge: site.surcharge + 1.0, ..site }.inputs(&[HEIGHT]);
        for key in ["thrust", "horizontalThrust", "moment"] {
            assert_near(of(&split, key), of(&whole, key), 1e-5);
            assert!(of(&loaded, key) > of(&whole, key), "{site:?}");
        }
    }
}

#[test]
fn nothing_jumps_as_the_second_plane_takes_over() {
    for (cohesion, shaking) in [(0, 0.0), (6, 0.0), (0, 0.3), (6, 0.3)] {
        let wall = |step: i32| {
            json!({ "method": "coulomb", "wallBatter": f64::from(step) / 10.0, "wallFriction": 29,
            "groundSlope": 3, "surcharge": 10, "seismicCoefficient": shaking,
            "layers": [{ "thickness": 6, "unitWeight": 18, "frictionAngle": 35, "cohesion": cohesion }] })
        };
        let sticks = |step| has_notice(&run("earth-pressure", &wall(step)).unwrap(), "second-slip-plane");
        assert!(!sticks(0) && sticks(600));
        for key in ["thrust", "horizontalThrust", "moment"] {
            let values: Vec<_> = (0..=600).map(|step| of(&wall(step), key)).collect();
            values.windows(2).for_each(|pair| assert_near(pair[1], pair[0], 0.006));
        }
    }
}
