//! The laboratory's results, for placing on a hole.

use super::{GRADING, LIMITS, OEDOMETER, Part, Sample, UNCONFINED};
use crate::framework::{Notice, Problem};
use crate::import::borehole::xml::Document;
use crate::import::investigation::Location;
use crate::import::problems::listing;
use crate::import::specimens::{Property::*, Specimen};
use crate::text::t;

/// In m²/day.
const SQUARE_CM_A_DAY: f64 = 1e-4;
/// The fractions of a grading are rounded, and so add up to 100% only within this.
const ROUNDING: f64 = 1.0;

/// Each with the hole that it is from.
pub fn specimens(text: &str, notices: &mut Vec<Notice>) -> Result<Vec<(Location, Specimen)>, Problem> {
    let document = Document::read(text)?;
    let (mut found, mut left) = (Vec::new(), Vec::new());
    for sample in Sample::all_in(&document) {
        let Some(mut specimen) = sample.specimen() else {
            left.push(document.line(sample.tests.0));
            continue;
        };
        record(&sample, &mut specimen);
        if specimen.has_results() {
            found.push((Location::in_xml(&sample.hole(), sample.place.0), specimen));
        }
    }
    if !left.is_empty() {
        let message = t!(
            "Samples left out for having no readable depth ({count}), at lines {lines}.",
            "深度が読めないため除いた試料（{count}件）の行：{lines}",
        );
        notices.push(Notice::caution("rows-incomplete", listing(message, &left)));
    }
    Ok(found)
}

fn record(sample: &Sample, specimen: &mut Specimen) {
    let tests = sample.tests;
    for strength in sample.unconfined_strengths() {
        specimen.record(UndrainedStrength, Some(strength / 2.0));
    }
    match sample.code.as_deref() {
        None => {
            specimen.record(Fines, fines(tests));
            specimen.record(D50, tests.number("D50"));
            specimen.record(D10, tests.number("D10"));
            specimen.record(Plasticity, sample.plasticity_index());
            // A compaction or a CBR test has densities too, of soil that is not as it lay.
            let general = tests.first("一般");
            specimen.record_density(general.and_then(|general| general.number("湿潤密度")));
            record_compression(tests, general.and_then(|general| general.number("間隙比")), specimen);
        }
        Some(GRADING) => {
            specimen.record(Fines, tests.number("粒径加積曲線_ふるい通過百分率75"));
            specimen.record(D50, tests.number("粒径加積曲線_粒径50"));
            specimen.record(D10, tests.number("粒径加積曲線_粒径10"));
        }
        Some(LIMITS) => specimen.record(Plasticity, sample.plasticity_index()),
        Some(UNCONFINED) => sample.intact_specimens().for_each(|cut| specimen.record_density(cut.number("湿潤密度"))),
        Some(OEDOMETER) => {
            specimen.record_density(tests.number("初期状態_湿潤密度"));
            record_compression(tests, initial_void_ratio(tests), specimen);
            tests.numbers("圧密係数").for_each(|cv| specimen.record(Cv, Some(cv * SQUARE_CM_A_DAY)));
        }
        Some(_) => {}
    }
}

fn record_compression(tests: Part, void_ratio: Option<f64>, specimen: &mut Specimen) {
    specimen.record(CompressionIndex, tests.number("圧縮指数"));
    specimen.record(VoidRatio, void_ratio.filter(|_| tests.positive("圧縮指数").is_some()));
    specimen.record(YieldStress, tests.number("圧密降伏応力"));
}

pub fn initial_void_ratio(tests: Part) -> Option<f64> {
    tests.positive("初期状態_間隙比").or_else(|| Some(tests.positive("初期状態_体積比")? - 1.0))
}

/// The summary has no element for them, and silt and clay are often left blank, so they are what gravel and sand leave.
fn fines(tests: Part) -> Option<f64> {
    let [gravel, sand, silt, clay] = ["礫分", "砂分", "シルト分", "粘土分"].map(|name| tests.number(name));
    let stated = silt.into_iter().chain(clay).sum::<f64>();
    let is_complete = silt > Some(0.0) && clay > Some(0.0);
    match gravel.zip(sand).map(|(gravel, sand)| (100.0 - gravel - sand).max(0.0)) {
        // Noughts throughout stand for a sample that was not graded.
        Some(rest) if rest < 100.0 && !(is_complete && stated < rest - ROUNDING) => Some(rest),
        _ => (stated > 0.0).then_some(stated.min(100.0)).filter(|_| stated < 100.0 + ROUNDING),
    }
}
