//! What needs the solvers' insides. The rest is in tests/engine/consolidation.rs.

use fastrand::Rng;
use num_complex::Complex64;

use super::*;
use crate::mechanics::drain::UnitCell;
use crate::mechanics::overburden::UnitWeights;

const CELL: UnitCell = UnitCell {
    influence_diameter: 1.5,
    drain_diameter: 0.05,
    smear_ratio: 3.0,
    permeability_ratio: 1.0,
    well_ratio: 0.0,
};

fn ground(random: &mut Rng) -> Ground {
    let mut decades = |low: f64, high: f64| 10_f64.powf(low + (high - low) * random.f64());
    let mut layer = || Layer {
        thickness: decades(0.0, 1.0),
        soil: Soil::Linear {
            mv: decades(-4.0, -2.7),
            cv: decades(-4.0, 2.0),
            weights: UnitWeights::uniform(16.0),
            creep: CreepRate::FromMv,
        },
        anisotropy: decades(0.0, 0.5),
        smear_permeability_ratio: 2.0,
        is_free_draining: decades(0.0, 1.0) > 7.0,
    };
    Ground {
        layers: vec![layer(), layer(), layer()],
        top_drained: random.bool(),
        bottom_drained: random.bool(),
        drains: Some(Drains {
            length: 1.0 + 10.0 * random.f64(),
            cell: Some(CELL),
            flow_length: 0.0,
            load_share: 0.9,
            installed: 0.0,
        }),
        loading: Loading::new(&[(0.0, 20.0), (30.0, 90.0), (200.0, 90.0), (210.0, 60.0)]),
        handover: None,
        footprint: None,
        initial_stress: 1.0,
        water_depth: 0.0,
        water_unit_weight: 9.81,
        fill_unit_weight: None,
    }
}

#[test]
fn the_two_solvers_agree_and_both_conserve_water() {
    let mut random = Rng::with_seed(1967);
    for _ in 0..40 {
        let ground = ground(&mut random);
        let (exact, stepped) = (Linear::new(&ground).unwrap(), FiniteStrain::converged(&ground, None).unwrap());
        let last: f64 = exact.finals.iter().sum();
        for time in [0.5, 10.0, 30.0, 150.0, 205.0, 400.0, 5000.0, 1e6, 1e9] {
            // The greatest settlement, which the tolerance is a share of, is at most 90/60 of the last.
            assert!(
                (exact.settlement(time) - stepped.settlement(time)).abs() < 1.5 * TOLERANCE * last,
                "{ground:?} at {time}"
            );
            let in_slices: f64 = exact.profile(time).iter().map(|sample| sample.settlement).sum();
            assert!((in_slices - exact.settlement(time)).abs() < 1e-4 * last, "{ground:?} at {time}");
        }
        assert!((stepped.water_expelled - last).abs() < TOLERANCE * last);
        if !ground.layers.iter().any(|layer| layer.is_free_draining) {
            assert!(exact.imbalance(Complex64::new(-0.01, 0.03)) < 1e-6, "{ground:?}");
        }
    }
}

#[test]
fn the_coarsest_mesh_is_enough_for_the_creep_of_linear_ground() {
    let mut random = Rng::with_seed(1973);
    for _ in 0..40 {
        let ground = ground(&mut random);
        let (ours, fine) = (ground.solve().unwrap(), FiniteStrain::at_level(&ground, 3, None).unwrap());
        let allowed = 0.05 * fine.secondary(2e4) + 0.002;
        for time in [100.0, 1000.0, 2e4] {
            assert!((ours.secondary(time) - fine.secondary(time)).abs() < allowed, "{ground:?} at {time}");
        }
    }
}
