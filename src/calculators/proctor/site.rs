//! Field density tests, and the lots that they make.

use super::criteria::{self, Criterion, Gauge};
use super::fields::*;
use super::laboratory::state;
use super::notices::above_zero_air_voids;
use super::optimum::{Optimum, Side};
use super::results::*;
use crate::calculators::parts::d_value::{self, REQUIRED_COMPACTION};
use crate::framework::prelude::*;
use crate::mechanics::numeric::{Point, extent, sort_by};
use crate::mechanics::phases::{air_voids, saturation};

pub struct Site<'a> {
    pub criteria: Vec<Criterion>,
    pub required_mean: Option<f64>,
    pub optimum: Optimum,
    pub tests: Vec<FieldTest<'a>>,
    /// By date, and then as they first appear.
    pub lots: Vec<Lot<'a>>,
}

pub struct FieldTest<'a> {
    pub row: &'a Inputs,
    /// Without it a test can fail on its density, but cannot pass.
    pub water: Option<f64>,
    pub density: f64,
    pub compaction: f64,
    pub air: Option<f64>,
    pub saturation: Option<f64>,
    /// Why the test cannot be right.
    pub doubt: Option<Notice>,
    /// Whether it holds more solids and water than there is room for.
    pub is_overfull: bool,
    pub failed: Vec<Criterion>,
    /// Where its water content is so far from the optimum that its density alone shows too little.
    pub far_side: Option<Side>,
}

pub struct Lot<'a> {
    pub date: Option<f64>,
    pub lift: Option<&'a str>,
    /// The places of its tests.
    pub members: Vec<usize>,
    pub mean: f64,
}

impl<'a> FieldTest<'a> {
    fn new(inputs: &Inputs, row: &'a Inputs, maximum: f64, optimum: Optimum, criteria: &[Criterion]) -> Option<Self> {
        let (water, gravity) = (row.optional(&FIELD_WATER), inputs.optional(&SPECIFIC_GRAVITY));
        let density = if water.is_some() { state(row)?.1 } else { row.optional(&DRY_DENSITY)? };
        let compaction = 100.0 * density / maximum;
        let overfull = water.and_then(|water| above_zero_air_voids((water, density), gravity));
        let phases = water.zip(gravity);
        let mut test = Self {
            row,
            water,
            density,
            compaction,
            air: phases.map(|(water, gravity)| 100.0 * air_voids(water / 100.0, density, gravity)),
            saturation: phases
                .filter(|phases| phases.1 > density)
                .map(|(water, gravity)| saturation(water, density, gravity)),
            is_overfull: overfull.is_some(),
            doubt: overfull.or_else(|| d_value::too_high(compaction, inputs.number(&REQUIRED_COMPACTION))),
            failed: Vec::new(),
            far_side: None,
        };
        let judged = criteria.iter().copied().filter(|criterion| water.is_some() || criterion.gauge == Gauge::Density);
        test.failed = judged.filter(|criterion| !test.meets(*criterion)).collect();
        test.far_side = water.and_then(|water| optimum.doubts(inputs, water, compaction)).filter(|_| test.passes());
        Some(test)
    }

    pub fn value(&self, gauge: Gauge) -> Option<f64> {
        match gauge {
            Gauge::Density => Some(self.compaction),
            Gauge::Dryness | Gauge::Wetness => self.water,
            Gauge::Air => self.air,
            Gauge::Saturation => self.saturation,
        }
    }

    fn meets(&self, criterion: Criterion) -> bool {
        !(criterion.needs_gravity() && self.is_overfull)
            && self.value(criterion.gauge).is_some_and(|value| criterion.limit().allows(value))
    }

    pub fn passes(&self) -> bool {
        self.doubt.is_none() && self.failed.is_empty() && self.far_side.is_none() && self.water.is_some()
    }

    pub fn point(&self) -> Option<Point> {
        Some((self.water?, self.density))
    }

    pub fn name(&self, index: usize) -> String {
        self.row.name(&NAME).map_or_else(|| (index + 1).to_string(), str::to_owned)
    }

    pub fn density_column(&self) -> &'static Field {
        if self.row.has(&WET_DENSITY) { &WET_DENSITY } else { &DRY_DENSITY }
    }

    pub fn faults(&self) -> impl Iterator<Item = Choice> {
        self.failed
            .iter()
            .map(|criterion| FAULTS[criterion.gauge as usize])
            .chain(self.doubt.as_ref().map(|_| FAULTS[5]))
            .chain(self.far_side.map(|side| FAULTS[6 + side as usize]))
            .chain(self.water.is_none().then_some(FAULTS[8]))
    }
}

impl Lot<'_> {
    /// Its date and its lift, if it has either.
    pub fn title(&self) -> Option<Message> {
        let date = self.date.map(|date| Message::from(Date.of(date)));
        let lift = self.lift.map(|lift| t!("Lift {name}", "層 {name}").with("name", lift));
        date.into_iter()
            .chain(lift)
            .reduce(|date, lift| Text::neutral("{date} · {lift}").with("date", date).with("lift", lift))
    }
}

impl<'a> Site<'a> {
    pub fn new(inputs: &'a Inputs, maximum: f64, optimum: Optimum) -> Self {
        let criteria = criteria::given(inputs);
        let tests: Vec<_> = inputs
            .rows(&FIELD_TESTS)
            .iter()
            .filter_map(|row| FieldTest::new(inputs, row, maximum, optimum, &criteria))
            .collect();
        let required_mean = inputs.optional(&REQUIRED_MEAN).filter(|_| inputs.flag(&JUDGE_DENSITY));
        Self { criteria, required_mean, optimum, lots: lots(&tests), tests }
    }

    pub fn tests_of(&self, lot: &Lot) -> impl Iterator<Item = &FieldTest<'a>> {
        lot.members.iter().map(|&at| &self.tests[at])
    }

    pub fn meets_mean(&self, lot: &Lot) -> bool {
        self.required_mean.is_none_or(|required| Limit::AtLeast(required).allows(lot.mean))
    }

    pub fn fails(&self, lot: &Lot) -> bool {
        !self.meets_mean(lot) || lot.members.iter().any(|&at| !self.tests[at].failed.is_empty())
    }

    pub fn passes(&self, lot: &Lot) -> bool {
        self.meets_mean(lot) && lot.members.iter().all(|&at| self.tests[at].passes())
    }

    /// The test with the least margin on `criterion`, and its value.
    pub fn governing(&self, criterion: Criterion) -> Option<(usize, f64)> {
        let sign = if matches!(criterion.limit(), Limit::AtMost(_)) { -1.0 } else { 1.0 };
        let values = self.tests.iter().enumerate().filter_map(|(at, test)| Some((at, test.value(criterion.gauge)?)));
        values.min_by(|a, b| (sign * a.1).total_cmp(&(sign * b.1)))
    }

    /// A test's name with its lot, since each lift may use the same names.
    pub fn title_of(&self, at: usize) -> Message {
        let name = t!("Field test {name}", "現場密度試験 {name}").with("name", &*self.tests[at].name(at));
        match self.lots.iter().find(|lot| lot.members.contains(&at)).and_then(Lot::title) {
            Some(lot) => t!("{name} ({lot})", "{name}（{lot}）").with("name", name).with("lot", lot),
            None => name,
        }
    }

    /// The least and the greatest among the tests, if any has a value.
    pub fn range(&self, gauge: Gauge) -> Option<(f64, f64)> {
        Some(extent(self.tests.iter().filter_map(|test| test.value(gauge)))).filter(|(low, high)| low <= high)
    }
}

fn lots<'a>(tests: &[FieldTest<'a>]) -> Vec<Lot<'a>> {
    let day = |test: &FieldTest| test.row.optional(&DATE).map(f64::floor);
    let mut lots: Vec<Lot> = Vec::new();
    let mut order: Vec<_> = (0..tests.len()).collect();
    sort_by(&mut order, |&at| day(&tests[at]).unwrap_or(0.0));
    for at in order {
        let (date, lift) = (day(&tests[at]), tests[at].row.name(&LIFT).map(str::trim));
        match lots.iter_mut().rev().take_while(|lot| lot.date == date).find(|lot| lot.lift == lift) {
            Some(lot) => lot.members.push(at),
            None => lots.push(Lot { date, lift, members: vec![at], mean: 0.0 }),
        }
    }
    for lot in &mut lots {
        lot.mean = lot.members.iter().map(|&at| tests[at].compaction).sum::<f64>() / lot.members.len() as f64;
    }
    lots
}
