//! The laboratory's compaction test: its curve, its peak and how well the points fix it.

use super::*;

pub struct Laboratory {
    pub readings: Readings,
    pub points: Vec<Point>,
    pub curve: Akima,
    pub peak: Point,
}

/// The curve through `points`, unless its highest point is at an end.
fn peaked(points: &[Point]) -> Option<Akima> {
    let [first, inner @ .., last] = points else { return None };
    let highest = extent(inner.iter().map(|point| point.1)).1;
    (highest >= first.1.max(last.1) && highest > first.1.min(last.1)).then(|| Akima::new(points.to_vec())).flatten()
}

/// A point that lies below denser ones on both sides, by more than a test's precision.
fn dip(points: &[Point]) -> Option<Point> {
    let highest = |side: &[Point]| extent(side.iter().map(|point| point.1)).1;
    let dips = |&index: &usize| points[index].1 + 0.005 < highest(&points[..index]).min(highest(&points[index + 1..]));
    (1..points.len() - 1).filter(dips).map(|index| points[index]).min_by(|a, b| a.1.total_cmp(&b.1))
}

impl Laboratory {
    pub fn new(inputs: &Record) -> Result<Self, Problem> {
        let readings = Readings::new(inputs, &POINTS, &state);
        let points = readings.in_order(3)?;
        let curve = peaked(&points).ok_or_else(|| {
            readings.refuse(
                "no-peak",
                t!(
                    "The highest point is at one end, so the test has not passed its peak. Add a point beyond that \
                     end.",
                    "最も高い点が端にあり、ピークが確認できません。その外側の含水比で測点を追加してください。",
                ),
            )
        })?;
        let peak = inputs.optional(&OPTIMUM).map_or_else(|| curve.peak(), |water| (water, curve.at(water)));
        let (driest, wettest) = curve.span();
        if !(driest..=wettest).contains(&peak.0) || peak.1 <= 0.0 {
            let message = t!(
                "Enter a water content on the curve, from {low} to {high}.",
                "曲線上の含水比（{low}〜{high}）を入力してください。",
            );
            return Err(Problem::at(
                &OPTIMUM,
                "outside-test",
                message.with("low", Percent.of(driest)).with("high", Percent.of(wettest)),
            ));
        }
        Ok(Self { readings, points, curve, peak })
    }

    pub fn notices(&self, report: &mut Report) {
        let Self { points, peak, curve, .. } = self;
        let without = |index| peaked(&[&points[..index], &points[index + 1..]].concat()).map(|curve| curve.peak().1);
        let (low, high) = extent((0..points.len()).filter_map(without).chain([peak.1]));
        let highest = extent(points.iter().map(|point| point.1)).1;
        if points.len() < 5 || peak.1 > highest + 0.02 {
            let message = t!(
                "Few points lie near the peak, so it is poorly fixed. Add one near {water}.",
                "ピーク付近の測点が少なく、ピークの位置が不確かです。含水比 {water} 付近に測点を追加してください。",
            );
            report.notice(Notice::caution("short-record", message.with("water", Percent.of(peak.0))));
        }
        if let Some((water, _)) = dip(points) {
            let message = t!(
                "The curve dips at {water}, so it has two peaks. Repeat that point, and check that all are of one soil \
                 and effort.",
                "含水比 {water} で曲線がくぼみ、ピークが2つあります。その点を再試験し、全測点が同じ土・同じ締固めエネルギーか確認してください。",
            );
            report.notice(Notice::caution("two-peaks", message.with("water", Percent.of(water))));
        }
        if peak.1 < 0.99 * curve.peak().1 {
            let message = t!(
                "This is off the curve's peak of {most}, which raises every D value. Clear it to use the peak.",
                "曲線のピーク {most} から外れており、締固め度が過大になります。空欄にするとピークを用います。",
            );
            let notice = Notice::caution("off-peak", message.with("most", Density.of(curve.peak().1)));
            report.notice(notice.at(&OPTIMUM));
        }
        if high > low {
            let message = t!(
                "Leaving out any one point gives a maximum from {low} to {high}.",
                "どれか1点を除くと、最大乾燥密度は {low}〜{high} の範囲で変わります。",
            );
            report.notice(Notice::note(
                "peak-spread",
                message.with("low", Density.of(low)).with("high", Density.of(high)),
            ));
        }
        self.readings.note_omissions(report);
    }
}
