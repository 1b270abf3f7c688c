//! From the inputs to the site.

use std::collections::BTreeMap;

use super::fields::*;
use super::surcharge::Outlook;
use crate::framework::prelude::*;
use crate::mechanics::monitoring::{Area, Doubt, Instrument, Listing, Quantity, Row, Rules, Site, Verdict};

pub struct Analysis<'a> {
    pub site: Site<'a>,
    pub retired: Vec<&'a str>,
    /// The rows of the table of instruments.
    pub listed: &'a [Inputs],
    pub is_dated: bool,
    /// For each instrument that is a plate.
    pub outlooks: Vec<Option<Outlook>>,
    /// The instrument on the charts.
    pub shown: Option<usize>,
    /// A name that was asked for there, and is not in service.
    pub unknown: Option<&'a str>,
}

pub fn name_in<'a>(row: &'a Inputs, field: &Field<Name>) -> Option<&'a str> {
    row.name(field).map(str::trim)
}

pub fn time_of(row: &Inputs) -> Option<f64> {
    row.optional(&DATE).or_else(|| row.optional(&TIME))
}

/// Where the instrument's readings of that quantity are written.
pub fn column_of(instrument: &Instrument, quantity: Quantity) -> &'static Field {
    if quantity == Quantity::Settlement && instrument.is_levelled() { &LEVEL } else { COLUMNS[quantity as usize] }
}

impl<'a> Analysis<'a> {
    pub fn new(inputs: &'a Inputs) -> Result<Self, Problem> {
        let rules = rules(inputs, inputs.date(&TODAY).map_or_else(|| inputs.needed(&TODAY), Ok)?);
        let (retired, serving): (Vec<_>, Vec<_>) =
            gathered(inputs).into_iter().partition(|(listing, _)| listing.is_retired);
        let site =
            Site::new(serving.into_iter().map(|(listing, rows)| Instrument::new(listing, rows)).collect(), rules);
        let outlooks =
            site.instruments.iter().zip(&site.standings).map(|(plate, standing)| Outlook::of(inputs, plate, standing));
        let wanted = name_in(inputs, &SHOWN);
        let found = site.instruments.iter().position(|instrument| Some(instrument.listing.name) == wanted);
        let has_readings = |&at: &usize| site.instruments[at].quantities().next().is_some();
        Ok(Self {
            retired: retired.iter().map(|(listing, _)| listing.name).collect(),
            listed: inputs.rows(&INSTRUMENTS),
            is_dated: inputs.date(&TODAY).is_some(),
            outlooks: outlooks.collect(),
            shown: found.or_else(|| site.ranked().into_iter().find(has_readings)),
            unknown: wanted.filter(|_| found.is_none()),
            site,
        })
    }

    /// A time as the readings give theirs.
    pub fn when(&self, time: f64) -> Message {
        if self.is_dated { Date.of(time).into() } else { t!("day {day}", "{day}日目").with("day", Ratio.of(time)) }
    }

    /// Its plates that still have their surcharge.
    pub fn loaded_plates(&self, area: &Area) -> Vec<(usize, &Outlook)> {
        let plates = area.members.iter().filter_map(|&at| Some((at, self.outlooks[at].as_ref()?)));
        plates.filter(|(_, outlook)| !outlook.is_unloaded).collect()
    }

    pub fn is_ready(&self, area: &Area) -> bool {
        self.is_ready_but_for_pressure(area) && area.members.iter().all(|&at| !self.site.vetoes(at))
    }

    pub fn is_ready_but_for_pressure(&self, area: &Area) -> bool {
        let plates = self.loaded_plates(area);
        !plates.is_empty() && plates.iter().all(|(_, outlook)| outlook.has_settled) && area.worst <= Verdict::Watch
    }

    /// The piezometers whose excess pore pressure is all that keeps their plate or their area from being ready.
    pub fn vetoes(&self) -> Vec<usize> {
        let mut vetoes = Vec::new();
        for area in &self.site.areas {
            let is_due = self.is_ready_but_for_pressure(area);
            let has_settled = |plate: usize| self.outlooks[plate].as_ref().is_some_and(|outlook| outlook.has_settled);
            let decides = |&at: &usize| is_due || self.site.instruments[at].plate.is_some_and(has_settled);
            vetoes.extend(area.members.iter().copied().filter(|&at| self.site.vetoes(at)).filter(decides));
        }
        vetoes
    }

    /// Those not yet checked, each with its instrument: the worst instrument's first, and the latest first.
    pub fn doubts(&self) -> Vec<(usize, &Doubt)> {
        let of = |at: usize| {
            let mut doubts: Vec<_> = self.site.standings[at].doubts.iter().filter(|doubt| !doubt.is_checked).collect();
            doubts.sort_by(|a, b| b.point.0.total_cmp(&a.point.0));
            doubts.into_iter().map(move |doubt| (at, doubt))
        };
        self.site.ranked().into_iter().flat_map(of).collect()
    }
}

fn rules(inputs: &Inputs, today: f64) -> Rules {
    Rules {
        today,
        final_fill: inputs.optional(&FINAL_FILL),
        target_degree: inputs.number(&TARGET_DEGREE),
        max_age: inputs.number(&MAX_AGE),
        tolerance: inputs.number(&TOLERANCE),
        pressure_tolerance: inputs.number(&PRESSURE_TOLERANCE),
        fill_unit_weight: inputs.number(&FILL_WEIGHT),
        drained_ratio: inputs.number(&DRAINED_RATIO),
        limits: LIMITS.each_ref().map(|pair| pair.each_ref().map(|field| inputs.number(field))),
        watch_load_slope: inputs.number(&WATCH_LOAD_SLOPE),
    }
}

/// Each instrument with its rows: those that are listed, and then the others as they first appear.
fn gathered(inputs: &Inputs) -> Vec<(Listing<'_>, Vec<Row>)> {
    let mut all: Vec<_> = inputs.rows(&INSTRUMENTS).iter().map(|row| (listing(row), Vec::new())).collect();
    let mut places: BTreeMap<_, _> = all.iter().enumerate().map(|(at, (listing, _))| (listing.name, at)).collect();
    for (index, row) in inputs.rows(&READINGS).iter().enumerate() {
        let name = name_in(row, &INSTRUMENT).unwrap_or_default();
        let place = *places.entry(name).or_insert_with(|| {
            all.push((Listing { name, ..Listing::default() }, Vec::new()));
            all.len() - 1
        });
        all[place].1.push(Row {
            index,
            time: time_of(row).unwrap_or_default(),
            values: COLUMNS.map(|column| row.optional(column)),
            level: row.optional(&LEVEL),
            rod_extension: row.optional(&ROD_EXTENSION).unwrap_or(0.0),
            is_omitted: EXCLUSIONS.each_ref().map(|exclusion| row.flag(&OMIT) || row.flag(exclusion)),
            is_checked: row.flag(&CHECKED),
        });
    }
    all
}

fn listing(row: &Inputs) -> Listing<'_> {
    Listing {
        name: name_in(row, &INSTRUMENT).unwrap_or_default(),
        plate: name_in(row, &PLATE),
        area: name_in(row, &AREA),
        final_fill: row.optional(&FINAL_FILL),
        static_pressure: row.optional(&STATIC_PRESSURE),
        is_retired: row.flag(&RETIRED),
    }
}
