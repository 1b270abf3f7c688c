//! The utilisation of each check, in each load case and combination.

use crate::framework::prelude::*;

choices! {
    pub enum LimitState {
        Sliding("sliding", t!("Sliding", "滑動")),
        Overturning("overturning", t!("Overturning", "転倒")),
        Eccentricity("eccentricity", t!("Eccentricity", "偏心量")),
        Bearing("bearing", t!("Bearing capacity", "支持力")),
        Stability("stability", t!("Overall stability", "すべり安定")),
        Service("service", t!("Stability in service", "供用時の安定")),
        Fill("fill", t!("Stability of the side slope", "のり面の安定")),
        Seismic("seismic", t!("Stability in an earthquake", "地震時の安定")),
    }
}

const fn greatest(key: &'static str, label: Text) -> Output {
    Output::new(key, "", Ratio, label).required_minimum().unlisted()
}

static RESULTS: [Output; 8] = [
    greatest("slidingUtilisation", t!("Utilisation, sliding", "滑動の照査比")),
    greatest("overturningUtilisation", t!("Utilisation, overturning", "転倒の照査比")),
    greatest("eccentricityUtilisation", t!("Utilisation, eccentricity", "偏心量の照査比")),
    greatest("bearingUtilisation", t!("Utilisation, bearing", "支持力の照査比")),
    greatest("stabilityUtilisation", t!("Utilisation, overall stability", "すべり安定の照査比")),
    greatest("serviceUtilisation", t!("Utilisation, stability in service", "供用時の安定の照査比")),
    greatest("fillUtilisation", t!("Utilisation, side slope", "のり面の安定の照査比")),
    greatest("seismicUtilisation", t!("Utilisation, earthquake", "地震時の安定の照査比")),
];

impl LimitState {
    /// Its greatest utilisation.
    pub const fn result(self) -> &'static Output {
        &RESULTS[self as usize]
    }
}

pub const NORMAL_CASE: Choice = Choice("normal", t!("Normal", "常時"));
pub const SEISMIC_CASE: Choice = Choice("seismic", t!("Earthquake", "地震時"));
const GLOBAL: Choice = Choice("global", t!("Global factors", "全体安全率"));

pub const TITLE: Text = t!("Utilisations", "照査比");
pub static CHECK: Output = Output::choice("check", t!("Check", "照査項目"), LimitState::OPTIONS);
pub static COMBINATION: Output = Output::choice("combination", t!("Combination", "組合せ"), &[GLOBAL]);
pub static UTILISATION: Output = Output::new("utilisation", "", Ratio, t!("Utilisation", "照査比")).required_minimum();

/// A wall's has more load cases, and its forces.
pub static OF_SLIPS: TableOutput = TableOutput {
    key: "utilisations",
    title: TITLE,
    appendix: true,
    columns: &[
        &CHECK,
        &Output::choice("case", t!("Load case", "荷重ケース"), &[NORMAL_CASE, SEISMIC_CASE]),
        &COMBINATION,
        &UTILISATION,
    ],
};

/// One row of the table `utilisations`.
pub struct Row<'a, More = ()> {
    pub check: LimitState,
    pub case: Choice,
    /// With none, the load case keeps its global factors.
    pub combination: Option<&'a Combination>,
    /// There is none if the resistance is zero.
    pub utilisation: Option<f64>,
    /// For the calculator's further columns.
    pub more: More,
}

impl<More> Row<'_, More> {
    fn combination_name(&self) -> &str {
        self.combination.map_or(GLOBAL.0, |combination| &combination.name)
    }

    /// The check, the case, the combination and the utilisation.
    pub fn cells(&self) -> [Cell; 4] {
        let combination = Cell::name(Some(self.combination_name()));
        [self.check.option().into(), self.case.into(), combination, self.utilisation.into()]
    }
}

/// Puts `rows` in the table's order, and records the greatest utilisation of each check that has one throughout.
pub fn record<More>(rows: &mut [Row<More>], report: &mut Report) {
    let place = |row: &Row<More>| (row.check as usize, row.case.0 != NORMAL_CASE.0, row.case.0);
    rows.sort_by(|a, b| (place(a), a.combination_name()).cmp(&(place(b), b.combination_name())));
    for alike in rows.chunk_by(|a, b| a.check == b.check) {
        let greatest = alike.iter().try_fold(0.0_f64, |greatest, row| Some(greatest.max(row.utilisation?)));
        report.result(alike[0].check.result(), greatest);
    }
}
