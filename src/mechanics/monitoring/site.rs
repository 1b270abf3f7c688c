//! The instruments together: which is paired with which, and what each area and the whole site may do.

use std::collections::BTreeMap;

use super::loading::LIFT;
use super::{Instrument, Rules, Standing, Verdict, WEEK, exceeds};

pub struct Site<'a> {
    pub rules: Rules,
    /// Those in service.
    pub instruments: Vec<Instrument<'a>>,
    /// For each of them.
    pub standings: Vec<Standing>,
    pub areas: Vec<Area<'a>>,
}

pub struct Area<'a> {
    pub name: Option<&'a str>,
    /// Among the instruments, the worst first.
    pub members: Vec<usize>,
    /// It has no unfinished peg with a plate, so nothing would show a slip coming.
    pub is_blind: bool,
    pub is_finished: bool,
    /// Of its instruments alone.
    pub worst: Verdict,
}

impl Area<'_> {
    pub fn verdict(&self) -> Verdict {
        if self.is_blind { self.worst.max(Verdict::Unknown) } else { self.worst }
    }
}

impl<'a> Site<'a> {
    pub fn new(mut instruments: Vec<Instrument<'a>>, rules: Rules) -> Self {
        pair(&mut instruments);
        let standing = |instrument: &Instrument| {
            Standing::new(instrument, instrument.plate.map(|plate| &instruments[plate].settlement), &rules)
        };
        let standings: Vec<_> = instruments.iter().map(standing).collect();
        let mut by_area = BTreeMap::<_, Vec<_>>::new();
        for (index, instrument) in instruments.iter().enumerate() {
            by_area.entry(instrument.listing.area).or_default().push(index);
        }
        let area = |(name, mut members): (_, Vec<usize>)| {
            members.sort_by_key(|&at| std::cmp::Reverse(standings[at].verdict()));
            let watches = |&at: &usize| {
                !standings[at].is_finished
                    && !instruments[at].displacement.is_empty()
                    && instruments[at].plate.is_some()
            };
            let is_finished = members.iter().all(|&at| standings[at].is_finished);
            Area {
                name,
                is_blind: !members.iter().any(watches),
                is_finished,
                worst: standings[members[0]].verdict(),
                members,
            }
        };
        let mut areas: Vec<_> = by_area.into_iter().map(area).collect();
        areas.sort_by_key(|area| std::cmp::Reverse((area.verdict(), area.worst)));
        Self { rules, instruments, standings, areas }
    }

    pub fn is_blind(&self) -> bool {
        self.areas.iter().any(|area| area.is_blind && !area.is_finished) || self.areas.iter().all(|area| area.is_blind)
    }

    pub fn is_finished(&self) -> bool {
        !self.areas.is_empty() && self.areas.iter().all(|area| area.is_finished)
    }

    pub fn verdict(&self) -> Verdict {
        let least = if self.is_blind() { Verdict::Unknown } else { Verdict::Go };
        self.standings.iter().map(Standing::verdict).fold(least, Verdict::max)
    }

    /// The latest row of `instrument`, and the fill that it may have been meant to have: it has none, and one in its
    /// area that had the same fill has been raised this week.
    pub fn missed_lift(&self, instrument: &Instrument) -> Option<(usize, f64)> {
        let (since, fill) = instrument.loading.fill.latest().filter(|_| instrument.has_own_fill)?;
        let row = instrument.rows.iter().rfind(|row| !row.is_omitted).filter(|row| exceeds(row.time, since))?;
        let raised = |other: &Instrument| {
            other.loading.last_lift().filter(|lift| self.rules.age(lift.time) <= WEEK)?;
            other.loading.fill.held(since).filter(|then| !exceeds((then - fill).abs(), 0.0))?;
            other.loading.fill.held(row.time).filter(|now| exceeds(now - fill, LIFT))
        };
        let mut neighbours = self.instruments.iter().filter(|other| other.listing.area == instrument.listing.area);
        neighbours.find_map(raised).map(|now| (row.index, now))
    }

    /// The instruments, the worst first.
    pub fn ranked(&self) -> Vec<usize> {
        let mut order: Vec<_> = (0..self.instruments.len()).collect();
        order.sort_by_key(|&at| std::cmp::Reverse(self.standings[at].verdict()));
        order
    }
}

/// A peg or a piezometer takes its plate's area and final fill, and its fill if it has none.
fn pair(instruments: &mut [Instrument]) {
    let plates = instruments.iter().enumerate().filter(|(_, plate)| !plate.settlement.is_empty());
    let plates: BTreeMap<_, _> = plates.map(|(index, plate)| (plate.listing.name, index)).collect();
    for index in 0..instruments.len() {
        let own = instruments[index].listing;
        instruments[index].plate = plates.get(own.name).or_else(|| plates.get(own.plate?)).copied();
        let Some(plate) = instruments[index].plate.filter(|plate| *plate != index) else { continue };
        let (theirs, loading) = (instruments[plate].listing, instruments[plate].loading.clone());
        let instrument = &mut instruments[index];
        instrument.listing.area = theirs.area.or(own.area);
        instrument.listing.final_fill = theirs.final_fill.or(own.final_fill);
        if !instrument.has_own_fill {
            instrument.loading = loading;
        }
    }
}
