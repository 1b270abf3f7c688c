use super::fields::*;
use super::laboratory::{Laboratory, peaked};
use crate::framework::prelude::*;
use crate::mechanics::numeric::{Point, extent};
use crate::mechanics::phases::{MOST_SATURATION, saturation};

/// Stands in for a blank specific gravity. Few soils' grains are heavier, so few sound tests are doubted.
const HEAVY_GRAINS: f64 = 2.8;

/// `reported` is the peak, which stands in for the points where there is no laboratory test.
pub fn raise(laboratory: Option<&Laboratory>, reported: Option<Point>, gravity: Option<f64>, report: &mut Report) {
    let known = laboratory.map_or(reported.as_slice(), |test| &test.points);
    report.notices.extend(known.iter().find_map(|&point| above_zero_air_voids(point, gravity)));
    if let Some(laboratory) = laboratory {
        about_curve(laboratory, report);
    }
}

pub fn above_zero_air_voids((water, density): Point, gravity: Option<f64>) -> Option<Notice> {
    let grains = gravity.unwrap_or(HEAVY_GRAINS);
    let message = if gravity.is_some() {
        t!(
            "A dry density of {density} at a water content of {water} lies above the zero-air-voids line, which \
             is impossible. Check both values, whether the density is wet or dry, and the specific gravity.",
            "含水比 {water}・乾燥密度 {density} はゼロ空気間隙曲線より上で、あり得ない状態です。測定値、湿潤・乾燥密度の取り違え、土粒子の比重を確認してください。",
        )
    } else {
        t!(
            "A dry density of {density} at a water content of {water} lies above the zero-air-voids line of \
             ordinary soil. Check both values and whether the density is wet or dry, or enter the specific \
             gravity.",
            "含水比 {water}・乾燥密度 {density} は通常の土のゼロ空気間隙曲線より上です。測定値と湿潤・乾燥密度の取り違えを確認するか、土粒子の比重を入力してください。",
        )
    };
    (density >= grains || saturation(water / 100.0, density, grains) > MOST_SATURATION).then(|| {
        Notice::caution(
            "above-zero-air-voids",
            message.with("density", Density.of(density)).with("water", Percent.of(water)),
        )
    })
}

/// How well the points fix the peak.
fn about_curve(laboratory @ Laboratory { readings, points, curve, peak }: &Laboratory, report: &mut Report) {
    let without = |index| peaked(&[&points[..index], &points[index + 1..]].concat()).map(|curve| curve.peak().1);
    let (low, high) = extent((0..points.len()).filter_map(without).chain([peak.1]));
    let highest = extent(points.iter().map(|point| point.1)).1;
    if points.len() < 5 || peak.1 > highest + 0.02 {
        let message = t!(
            "Few points lie near the peak, so the peak is poorly defined. Add a point at a water content near \
             {water}.",
            "ピーク付近の測点が少なく、ピークの位置が不確かです。含水比 {water} 付近に測点を追加してください。",
        );
        report.notice(Notice::caution("short-record", message.with("water", Percent.of(peak.0))));
    }
    if let Some((water, _)) = dip(points) {
        let message = t!(
            "The curve dips at {water}, so it has two peaks. Repeat that point, and check that all the points are \
             for the same soil and compaction effort.",
            "含水比 {water} で曲線がくぼみ、ピークが2つあります。その点を再試験し、全測点が同じ土・同じ締固めエネルギーか確認してください。",
        );
        report.notice(Notice::caution("two-peaks", message.with("water", Percent.of(water))));
    }
    if laboratory.is_off_peak() {
        let message = t!(
            "This water content is off the curve's peak of {most}, which overstates every relative compaction. \
             Clear the value to use the peak.",
            "曲線のピーク {most} から外れており、締固め度が過大になります。空欄にするとピークを用います。",
        );
        let notice = Notice::caution("off-peak", message.with("most", Density.of(curve.peak().1)));
        report.notice(notice.at(&OPTIMUM));
    }
    if high > low {
        let message = t!(
            "Excluding any one point gives a maximum dry density from {low} to {high}.",
            "どれか1点を除くと、最大乾燥密度は {low}〜{high} の範囲で変わります。",
        );
        report.notice(Notice::note("peak-spread", message.with("low", Density.of(low)).with("high", Density.of(high))));
    }
    readings.note_omissions(report);
}

/// A point that lies below denser ones on both sides, by more than a test's precision.
fn dip(points: &[Point]) -> Option<Point> {
    let highest = |side: &[Point]| extent(side.iter().map(|point| point.1)).1;
    let dips = |&index: &usize| points[index].1 + 0.005 < highest(&points[..index]).min(highest(&points[index + 1..]));
    (1..points.len() - 1).filter(dips).map(|index| points[index]).min_by(|a, b| a.1.total_cmp(&b.1))
}
