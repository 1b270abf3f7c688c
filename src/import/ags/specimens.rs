//! The laboratory's results, for placing on a hole.

use super::group::{Entry, Groups};
use super::harvest::{Doubt, Harvest};
use super::keys::{Lots, SAMPLE, SPECIMEN, name};
use super::{increments, laboratory, plasticity};
use crate::import::investigation::Location;
use crate::import::specimens::{Property::*, Specimen};
use crate::mechanics::numeric::{Point, interpolate, sort_by};
use crate::text::t;
use crate::units::Measure::{
    Angle, Compressibility, Density, Diffusivity, GrainSize, Length, Percent, Pressure, Ratio,
};

/// `CLSS`, `GRAD` and `TRIX` are AGS3's.
pub const GROUPS: [&str; 16] = [
    "GRAG", "GRAT", "GRAD", "LLPL", "CLSS", "LDEN", "TRIG", "TRIT", "TRIX", "LUCT", "LVAN", "TREG", "SHBG", "CONG",
    "CONS", "SAMP",
];
const DENSITIES: [&str; 6] = ["LDEN_BDEN", "CLSS_BDEN", "TRIT_BDEN", "TRIX_BDEN", "LUCT_BDEN", "CONG_BDEN"];
const CONDITIONS: [&str; 5] = ["LDEN_COND", "TRIG_COND", "TREG_COND", "SHBG_COND", "CONG_COND"];
/// In millimetres. The British sieve is 0.063, which passes a little less.
const FINES_SIEVE: f64 = 0.075;

const REMOULDED: Doubt = (
    "remoulded-specimens",
    t!(
        "Results on remoulded specimens are not placed on the layers ({count}), at lines {lines}.",
        "練り返した供試体の結果は土層に反映していません（{count}件）。該当する行：{lines}",
    ),
);
const UNPLACED: Doubt = (
    "specimens-unreadable",
    t!(
        "Laboratory results left out for a missing depth or too many cells ({count}), at lines {lines}.",
        "深度がない、またはセルが多すぎるため除いた試験結果（{count}件）の行：{lines}",
    ),
);

/// Each with the hole that it is from. One group's rows on one specimen give one.
pub fn specimens(groups: &Groups, harvest: &mut Harvest) -> Vec<(Location, Specimen)> {
    let samples = Lots::new(groups.entries("SAMP"), SAMPLE);
    let general = ["TRIG", "CONG", "GRAG"].map(|group| Lots::new(groups.entries(group), SPECIMEN));
    let [triaxial, oedometer, gradings] = &general;
    let curves = Lots::new([groups.entries("GRAT"), groups.entries("GRAD")].concat(), SPECIMEN);
    let mut found = Vec::new();
    for group in GROUPS.into_iter().filter(|group| *group != "SAMP") {
        for lot in Lots::new(groups.entries(group), SPECIMEN).all {
            let (first, heads) = (
                lot[0],
                match group {
                    "TRIT" | "TRIX" => triaxial.matching(lot[0]),
                    "CONS" => oedometer.matching(lot[0]),
                    _ => &[],
                },
            );
            if group == "GRAT" && !gradings.matching(first).is_empty() {
                continue;
            }
            if lot.iter().chain(heads).any(|&entry| is_remoulded(entry)) {
                harvest.doubt(REMOULDED, first);
                continue;
            }
            let is_sound = !lot.iter().any(|entry| entry.overflows());
            let Some(mut specimen) = located(first, samples.matching(first)).filter(|_| is_sound) else {
                harvest.doubt(UNPLACED, first);
                continue;
            };
            match group {
                "GRAG" | "GRAT" | "GRAD" => record_grading(first, curves.matching(first), &mut specimen),
                "CONS" => record_compression(&lot, heads, &mut specimen),
                _ => lot.iter().for_each(|&entry| record(entry, &mut specimen)),
            }
            found.extend(specimen.has_results().then(|| (Location::named(first.text("LOCA_ID")), specimen)));
        }
    }
    found
}

fn is_remoulded(entry: Entry) -> bool {
    let condition = name(entry, &CONDITIONS).to_uppercase();
    ["REM", "RECOMP", "RECON", "COMPACT"].iter().any(|start| condition.starts_with(start))
}

/// A specimen that was cut from further down its sample is at that depth. Any other spans the sample.
fn located(entry: Entry, sample: &[Entry]) -> Option<Specimen> {
    let depth = |entry: Entry, heading| entry.number(heading, Length, "m").filter(|depth| *depth >= 0.0);
    let (top, cut) = (depth(entry, "SAMP_TOP"), depth(entry, "SPEC_DPTH"));
    let name = Some(name(entry, &["SAMP_TYPE", "SAMP_REF"])).filter(|name| !name.is_empty());
    let name = name.as_deref().unwrap_or(entry.text("SAMP_ID"));
    if cut > top {
        return Some(Specimen::new(name, cut?, None));
    }
    Some(Specimen::new(name, top?, sample.first().and_then(|&sample| depth(sample, "SAMP_BASE"))))
}

/// Whichever of these headings its group has.
fn record(entry: Entry, specimen: &mut Specimen) {
    let stress = |heading| entry.number(heading, Pressure, "kPa");
    specimen.record(Plasticity, plasticity::index(entry));
    for heading in DENSITIES {
        specimen.record_density(entry.number(heading, Density, "Mg/m3"));
    }
    for heading in ["TRIT_CU", "TRIG_CU", "LVAN_VNPK"] {
        specimen.record(UndrainedStrength, stress(heading));
    }
    let compressive = if stress("TRIT_CU").is_some() { None } else { stress("TRIT_DEVF").or(stress("LUCT_UCS")) };
    specimen.record(UndrainedStrength, compressive.map(|strength| strength / 2.0));
    for (friction, cohesion) in [("TREG_PHI", "TREG_COH"), ("SHBG_PHI", "SHBG_PCOH")] {
        if let Some(angle) = entry.number_in(friction, Angle, "°").filter(|angle| *angle > 0.0) {
            specimen.record(FrictionAngle, Some(angle));
            specimen.record(Cohesion, Some(stress(cohesion).unwrap_or(0.0).max(0.0)));
        }
    }
}

fn record_grading(summary: Entry, sieves: &[Entry], specimen: &mut Specimen) {
    let share = |entry: Entry, heading| entry.number_in(heading, Percent, "%").filter(|share| *share >= 0.0);
    let point = |&sieve: &Entry| {
        let size = sieve.number("GRAT_SIZE", GrainSize, "mm").or(sieve.number("GRAD_SIZE", GrainSize, "mm"));
        Some((size.filter(|size| *size > 0.0)?, share(sieve, "GRAT_PERP").or(share(sieve, "GRAD_PERP"))?))
    };
    let mut curve: Vec<Point> = sieves.iter().filter_map(point).collect();
    sort_by(&mut curve, |(size, _)| *size);
    let passing = curve.iter().rfind(|(size, _)| *size <= FINES_SIEVE).map(|(_, passing)| *passing);
    let fractions = ["GRAG_SILT", "GRAG_CLAY"].into_iter().filter_map(|heading| share(summary, heading));
    specimen.record(Fines, share(summary, "GRAG_FINE").or(passing).or(fractions.reduce(|silt, clay| silt + clay)));
    specimen.record(D50, size_passing(&curve, 50.0));
    specimen.record(D10, size_passing(&curve, 10.0));
}

/// Between the sieves on either side, on a logarithmic scale.
fn size_passing(curve: &[Point], share: f64) -> Option<f64> {
    let pair = curve.windows(2).find(|pair| pair[0].1 < share && share <= pair[1].1)?;
    Some(libm::exp(interpolate(&[pair[0], pair[1]].map(|(size, passing)| (passing, libm::log(size))), share)))
}

/// AGS has no heading for Cc, so it is the steepest slope between steps that each load the specimen further than before.
fn record_compression(lot: &[Entry], general: &[Entry], specimen: &mut Specimen) {
    for test in increments::tests(lot, "CONS_INCN") {
        let (steps, _) = increments::in_order(&test);
        specimen.record(
            VoidRatio,
            laboratory::initial_void_ratio(&steps, general).or(steps[0].number("CONS_IVR", Ratio, "")),
        );
        let (mut greatest, mut last) = (0.0, None);
        for (step, stress, void_ratio) in laboratory::load_steps(&steps) {
            let Some(stress) = stress.filter(|stress| *stress > greatest) else { continue };
            let fall = last.zip(void_ratio).map(|(before, after): (f64, f64)| before - after);
            specimen.record(CompressionIndex, fall.map(|fall| fall / libm::log10(stress / greatest)));
            specimen.record(Mv, step.number("CONS_INMV", Compressibility, "m2/MN"));
            for heading in ["CONS_CVRT", "CONS_CVLG", "CONS_INCV"] {
                specimen.record(Cv, step.number(heading, Diffusivity, "m2/yr"));
            }
            (greatest, last) = (stress, void_ratio);
        }
    }
}
