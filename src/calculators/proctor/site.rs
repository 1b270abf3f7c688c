//! Field density tests and their verdicts.

use super::notices::above_zero_air_voids;
use super::*;
use crate::calculators::parts::d_value;

/// A whole column in the wrong place needs no more notices than this.
const MOST_NOTICES: usize = 50;

pub struct FieldTest<'a> {
    row: &'a Record,
    pub point: Point,
    compaction: f64,
    /// Why the test cannot be right.
    doubt: Option<Notice>,
    pub passes: bool,
}

impl<'a> FieldTest<'a> {
    pub fn new(inputs: &Record, row: &'a Record, maximum: f64) -> Self {
        let (point, required) = (state(row), inputs.number(&REQUIRED_COMPACTION));
        let compaction = 100.0 * point.1 / maximum;
        let doubt = above_zero_air_voids(point, inputs.optional(&SPECIFIC_GRAVITY))
            .or_else(|| d_value::too_high(compaction, required));
        let passes = doubt.is_none() && Limit::AtLeast(required).allows(compaction);
        Self { row, point, compaction, doubt, passes }
    }

    fn notice(&self, index: usize) -> Option<Notice> {
        let density = if self.row.has(&WET_DENSITY) { &WET_DENSITY } else { &DRY_DENSITY };
        let doubt = self.doubt.as_ref()?;
        let path = Some(format!("{}.{index}.{}", FIELD_TESTS.key, density.key));
        Some(Notice { path, ..doubt.clone() })
    }

    fn cells(&self, index: usize) -> [Cell; 5] {
        let name = self.row.name(&NAME).map_or_else(|| (index + 1).to_string(), str::to_owned);
        [Cell::Text(name), self.point.0.into(), self.point.1.into(), self.compaction.into(), Cell::Verdict(self.passes)]
    }
}

pub fn judge(tests: &[FieldTest], required: f64, report: &mut Report) {
    if tests.is_empty() {
        return;
    }
    let lowest = extent(tests.iter().map(|test| test.compaction)).0;
    report.result(&LOWEST, lowest);
    report.table(&VERDICTS, tests.iter().enumerate().map(|(index, test)| test.cells(index)));
    report.notices.extend(tests.iter().enumerate().filter_map(|(index, test)| test.notice(index)).take(MOST_NOTICES));
    report.leaves_unchecked(t!(
        "limits on water content and air voids, oversize particles, collapse on wetting",
        "施工含水比・空気間隙率の規定、礫補正、浸水による沈下",
    ));
    let check = report.check("compaction", LOWEST.label, Percent.of(lowest), Limit::AtLeast(required));
    // A lift that fails stays failed, whatever its doubtful tests turn out to be.
    let doubtful = tests.iter().filter(|test| test.doubt.is_some()).count();
    if check.passes() && doubtful > 0 {
        let message = t!(
            "Field tests that cannot be right: {count}. Mend or repeat them.",
            "あり得ない値の現場密度試験が{count}点あります。修正するか再試験してください。",
        );
        check.titled(d_value::DOUBTFUL).undecided(message.with("count", doubtful));
    }
}
