//! The instruments together: which is paired with which, and what each area and the whole site may do.

use std::collections::{BTreeMap, BTreeSet};

use super::loading::LIFT;
use super::{Instrument, Listing, Quantity, Rules, Standing, Verdict, WEEK, exceeds};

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
        find_markers(&mut instruments);
        choose_signs(&mut instruments, rules.tolerance);
        pair(&mut instruments);
        let standing = |instrument: &Instrument| {
            Standing::new(instrument, instrument.plate.map(|plate| &instruments[plate].settlement), &rules)
        };
        let mut standings: Vec<_> = instruments.iter().map(standing).collect();
        for (at, instrument) in instruments.iter().enumerate() {
            if let Some(plate) = instrument.plate {
                standings[plate].is_vetoed |= standings[at].remaining_excess.is_some();
            }
        }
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
        let row =
            instrument.rows.iter().rfind(|row| !row.omits(Quantity::Fill)).filter(|row| exceeds(row.time, since))?;
        let raised = |other: &Instrument| {
            other.loading.last_lift().filter(|lift| self.rules.age(lift.time) <= WEEK)?;
            other.loading.fill.held(since).filter(|then| !exceeds((then - fill).abs(), 0.0))?;
            other.loading.fill.held(row.time).filter(|now| exceeds(now - fill, LIFT))
        };
        let mut neighbours = self.instruments.iter().filter(|other| other.listing.area == instrument.listing.area);
        neighbours.find_map(raised).map(|now| (row.index, now))
    }

    /// Whether the instrument's excess pore pressure keeps the surcharge on its plate and its area.
    pub fn vetoes(&self, at: usize) -> bool {
        self.standings[at].remaining_excess.is_some()
    }

    /// The instruments, the worst first.
    pub fn ranked(&self) -> Vec<usize> {
        let mut order: Vec<_> = (0..self.instruments.len()).collect();
        order.sort_by_key(|&at| std::cmp::Reverse(self.standings[at].verdict()));
        order
    }
}

/// A toe marker has a settlement, has no fill on it, and names another instrument that has a settlement as its plate.
fn find_markers(instruments: &mut [Instrument]) {
    let settling = instruments.iter().filter(|instrument| !instrument.settlement.is_empty());
    let settling: BTreeSet<_> = settling.map(|instrument| instrument.listing.name).collect();
    for instrument in instruments {
        let Listing { name, plate, .. } = instrument.listing;
        let names_another = plate.is_some_and(|plate| plate != name && settling.contains(plate));
        instrument.is_marker = settling.contains(name) && !instrument.is_under_fill && names_another;
    }
}

/// A site may count settlement negative. Ground under fill goes down, so a series there shows its own sign. Ground
/// beside the fill may heave, so a series there follows the plate that has moved most, under fill if any is.
fn choose_signs(instruments: &mut [Instrument], tolerance: f64) {
    let is_signed = |instrument: &Instrument| !instrument.settlement.is_empty() && !instrument.is_levelled();
    let leader = (instruments.iter().filter(|plate| plate.is_plate() && is_signed(plate))).max_by(|a, b| {
        a.is_under_fill.cmp(&b.is_under_fill).then(a.settlement.travel().total_cmp(&b.settlement.travel()))
    });
    let site_runs_backward = leader.is_some_and(|leader| leader.settlement.runs_backward(tolerance));
    for instrument in instruments.iter_mut().filter(|instrument| is_signed(instrument)) {
        let runs_backward =
            if instrument.is_under_fill { instrument.settlement.runs_backward(tolerance) } else { site_runs_backward };
        if runs_backward {
            instrument.turn_over();
        }
    }
}

/// Any other instrument takes its plate's area and final fill. It takes the plate's fill too, if it has none or is a
/// toe marker.
fn pair(instruments: &mut [Instrument]) {
    let plates = instruments.iter().enumerate().filter(|(_, plate)| plate.is_plate());
    let plates: BTreeMap<_, _> = plates.map(|(index, plate)| (plate.listing.name, index)).collect();
    for index in 0..instruments.len() {
        let own = instruments[index].listing;
        instruments[index].plate = plates.get(own.name).or_else(|| plates.get(own.plate?)).copied();
        let Some(plate) = instruments[index].plate.filter(|plate| *plate != index) else { continue };
        let (theirs, loading) = (instruments[plate].listing, instruments[plate].loading.clone());
        let instrument = &mut instruments[index];
        instrument.listing.area = theirs.area.or(own.area);
        instrument.listing.final_fill = theirs.final_fill.or(own.final_fill);
        instrument.has_own_fill &= !instrument.is_marker;
        if !instrument.has_own_fill {
            instrument.loading = loading;
        }
    }
}
