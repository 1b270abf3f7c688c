//! The search for the critical circle.
//!
//! An arc is known by its two ends and its bulge. The least factor often lies on a crease, where the arc just touches a
//! strong layer or just misses a zone, and a descent that only steps across a crease stalls on it. So each crease is a
//! family of its own, in which the bulge follows from the ends. The families are screened on a grid with few slices, and
//! the hollows of the grids are then followed down, fewer and more finely at each round.

use super::arcs::Chord;
use super::descent::Descent;
use super::equilibrium::{Judge, Method};
use super::screen::Screen;
use super::stations::{Ground, stations_behind};
use super::{Direction, NoSlip, Outline, Shape, Slip, Slope};
use crate::mechanics::numeric::sort_by;

const SCREENING_SLICES: usize = 10;
/// More slices than this move the factor, but not the slip.
const REFINING_SLICES: usize = 60;
/// Flatter arcs are planes to within rounding.
const LEAST_BULGE: f64 = 1e-3;
/// How far a crease's arcs keep from what they miss.
pub const CLEARANCE: f64 = 1e-4;
/// How far up the face from a sheet or a weak floor the lower ends of arcs are tried, in metres.
const UP_THE_FACE: [f64; 4] = [0.3, 0.1, 0.03, 0.0];
const MOST_RUNNERS_UP: usize = 12;

/// For each round: the most descents that go on, how far above the best they may be, and how often steps are halved.
const ROUNDS: [(usize, f64, usize); 3] = [(40, 1.8, 2), (12, 1.15, 3), (4, 1.04, 4)];

#[derive(Clone, Copy)]
pub struct Limits {
    /// The ranges of x for the slip's upper end, and for its lower.
    pub entry: (f64, f64),
    pub exit: (f64, f64),
    pub minimum_depth: f64,
    /// A level that every slip must reach down to.
    pub reaches: Option<f64>,
}

impl Limits {
    pub(super) fn facing(self, direction: Direction) -> Self {
        Self { entry: direction.span(self.entry), exit: direction.span(self.exit), ..self }
    }
}

enum Crease {
    Touching(Outline),
    PassingUnder(Outline),
}

fn creases(slope: &Slope, limits: &Limits) -> Vec<Crease> {
    let tops = slope.layers[1..].iter().map(|layer| layer.top.cut(slope.surface.span()).raised(CLEARANCE));
    let tops = tops.filter(|top| limits.reaches.is_none_or(|level| top.points().iter().any(|point| point.1 < level)));
    let mut creases: Vec<_> = tops.map(Crease::Touching).collect();
    let zones = slope.zones.iter().map(|zone| (zone.span, zone.bottom, zone.top));
    for (span, bottom, top) in zones.chain(slope.sheets.iter().map(|sheet| (sheet.span, sheet.level, sheet.level))) {
        let wider = (span.0 - CLEARANCE, span.1 + CLEARANCE);
        creases.push(Crease::Touching(Outline::level(top + CLEARANCE, wider)));
        creases.push(Crease::PassingUnder(Outline::level(bottom - CLEARANCE, wider)));
    }
    creases
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Family {
    pub cracked: bool,
    /// With none, the bulge is free.
    pub crease: Option<usize>,
}

/// The arcs that are allowed between two places on the ground.
pub(super) struct Fan {
    chord: Chord,
    pub least: f64,
    pub most: f64,
    cracked: bool,
}

impl Fan {
    pub fn arc(&self, bulge: f64) -> Slip {
        let (entry, exit) = self.chord.span();
        Slip { shape: Shape::Arc(self.chord.circle(bulge)), entry, exit, cracked: self.cracked }
    }
}

/// A descent's place is the distances along the ground of its ends, and its share of the bulge.
#[derive(Clone, Copy)]
pub(super) struct Lead {
    pub family: Family,
    pub descent: Descent,
}

/// Distances along the ground at which to try the ends of arcs, each in order.
pub(super) struct Grid {
    pub entries: Vec<f64>,
    pub exits: Vec<f64>,
}

pub(super) struct Search<'a> {
    slope: &'a Slope,
    ground: Ground<'a>,
    /// The line that an arc must reach, and the one that it must not.
    shallowest: Outline,
    base: Outline,
    creases: Vec<Crease>,
    pub bounds: [(f64, f64); 3],
}

/// The critical arc first, and then others, each unlike the rest. Little is spent on arcs far above the factor `known`.
pub fn circles(judge: &mut Judge, limits: &Limits, known: f64) -> Result<Vec<(f64, Slip)>, NoSlip> {
    let search = Search::new(&judge.section.slope, limits);
    // Spencer's factor for a circle is close to Bishop's, at many times the cost.
    let quick = if judge.method == Method::Spencer { Method::Bishop } else { judge.method };
    let mut judges = [(quick, SCREENING_SLICES), (quick, 2 * SCREENING_SLICES), (judge.method, REFINING_SLICES)]
        .map(|(method, slices)| Judge::new(judge.section, method, slices.min(judge.slice_count)));

    let (mut leads, mut screened) = (Vec::new(), Vec::new());
    let (grids, mut has_room) = (search.grids(), false);
    for cracked in [false, true].into_iter().filter(|cracked| !cracked || search.slope.crack_depth > 0.0) {
        for grid in &grids {
            let screen = Screen::new(&search, &mut judges[0], grid, cracked, known);
            has_room |= screen.has_room();
            screen.sort_out(&mut leads, &mut screened);
        }
    }
    screened.extend(leads.extract_if(.., |lead| lead.descent.value > ROUNDS[0].1 * known));
    let mut passed_over = Vec::new();
    for (round, (judge, (most, margin, halvings))) in judges.iter_mut().zip(ROUNDS).enumerate() {
        if round + 1 == ROUNDS.len() {
            search.cross_families(judge, &mut leads);
        }
        passed_over.append(&mut winnow(&mut leads, most, margin));
        for lead in &mut leads {
            search.follow(judge, lead, halvings);
        }
    }
    // A crease may be only the rim of a hollow.
    winnow(&mut leads, 2, 1.01);
    for lead in leads.clone() {
        leads.extend(search.freed(lead).map(|mut freed| {
            search.follow(&mut judges[2], &mut freed, 4);
            freed
        }));
    }
    winnow(&mut screened, 8 * MOST_RUNNERS_UP, 2.0);
    let slips = distinct(judge, leads.iter().chain(&passed_over).chain(&screened).filter_map(|lead| search.slip(lead)));
    if slips.is_empty() { Err(if has_room { NoSlip::NotDriven } else { NoSlip::NoRoom }) } else { Ok(slips) }
}

/// The least arc that can be reached downhill from `starts`, which were critical on a section like this one.
pub fn nearby(judge: &mut Judge, limits: &Limits, starts: &[&Slip]) -> Option<(f64, Slip)> {
    let search = Search::new(&judge.section.slope, limits);
    let mut coarse = Judge::new(judge.section, judge.method, 2 * SCREENING_SLICES);
    let mut leads: Vec<_> = starts.iter().flat_map(|slip| search.leads_like(slip)).collect();
    for (most, halvings) in [(usize::MAX, 0), (3, 2), (1, 3)] {
        winnow(&mut leads, most, f64::INFINITY);
        for lead in &mut leads {
            search.follow(&mut coarse, lead, halvings);
        }
    }
    let slip = search.slip(leads.first()?)?;
    Some((judge.factor(&slip).ok()?, slip))
}

/// Keeps the best, and of those that have run together just one. Returns the rest.
fn winnow(leads: &mut Vec<Lead>, most: usize, margin: f64) -> Vec<Lead> {
    sort_by(leads, |lead| lead.descent.value);
    let (mut kept, mut rest): (Vec<Lead>, _) = (Vec::new(), Vec::new());
    for lead in leads.drain(..) {
        let Descent { at, steps, value, .. } = lead.descent;
        let is_twin = |other: &Lead| {
            other.family == lead.family && (0..3).all(|i| (other.descent.at[i] - at[i]).abs() <= steps[i].abs())
        };
        let is_kept = kept.len() < most && kept.first().is_none_or(|best| value <= margin * best.descent.value);
        if is_kept && !kept.iter().any(is_twin) { kept.push(lead) } else { rest.push(lead) }
    }
    *leads = kept;
    rest
}

/// From the least factor. The first few of `slips` are all judged, since the least must be among those given.
fn distinct(judge: &mut Judge, slips: impl Iterator<Item = Slip>) -> Vec<(f64, Slip)> {
    const ALWAYS_JUDGED: usize = 4;
    let is_like = |a: &Slip, b: &Slip| {
        let apart = (a.entry - b.entry).abs() + (a.exit - b.exit).abs() + 2.0 * (a.lowest() - b.lowest()).abs();
        apart < 0.2 * (a.exit - a.entry).max(b.exit - b.entry)
    };
    let mut kept: Vec<(f64, Slip)> = Vec::new();
    for (index, slip) in slips.enumerate() {
        let twin = kept.iter().position(|(_, other)| is_like(other, &slip));
        if (twin.is_some() && index >= ALWAYS_JUDGED) || kept.len() > MOST_RUNNERS_UP {
            continue;
        }
        match (judge.factor(&slip), twin) {
            (Ok(factor), None) => kept.push((factor, slip)),
            (Ok(factor), Some(twin)) if factor < kept[twin].0 => kept[twin] = (factor, slip),
            _ => {}
        }
    }
    sort_by(&mut kept, |(factor, _)| *factor);
    kept
}

impl<'a> Search<'a> {
    fn new(slope: &'a Slope, limits: &Limits) -> Self {
        let ground = Ground::new(slope);
        let [entry, exit] = [limits.entry, limits.exit].map(|x| (ground.distance_at(x.0), ground.distance_at(x.1)));
        let under = slope.surface.raised(-limits.minimum_depth);
        let level = limits.reaches.map(|y| Outline::level(y, slope.surface.span()));
        Self {
            slope,
            ground,
            shallowest: level.map(|level| under.lower_of(&level)).unwrap_or(under),
            base: Outline::level(slope.base_level, slope.surface.span()).raised(-CLEARANCE / 1e3),
            creases: creases(slope, limits),
            bounds: [entry, exit, (0.0, 1.0)],
        }
    }

    pub fn crease_count(&self) -> usize {
        self.creases.len()
    }

    pub fn fan(&self, entry: f64, exit: f64, cracked: bool) -> Option<Fan> {
        let (mut from, to) = (self.ground.point_at(entry), self.ground.point_at(exit));
        from.1 -= if cracked { self.slope.crack_depth } else { 0.0 };
        if to.0 - from.0 < 0.01 || from.1 < self.slope.base_level {
            return None;
        }
        let chord = Chord::new(from, to);
        let least = chord.touching(&self.shallowest).max(chord.passing_under(&self.slope.surface)).max(LEAST_BULGE);
        let most = chord.upright().min(chord.touching(&self.base));
        (least <= most).then_some(Fan { chord, least, most, cracked })
    }

    /// It may be outside the fan.
    pub fn bulge(&self, fan: &Fan, crease: Option<usize>, share: f64) -> f64 {
        match crease.map(|crease| &self.creases[crease]) {
            None => fan.least + share * (fan.most - fan.least),
            Some(Crease::Touching(line)) => fan.chord.touching(line),
            Some(Crease::PassingUnder(line)) => fan.chord.passing_under(line),
        }
    }

    fn arc(&self, family: Family, [entry, exit, share]: [f64; 3]) -> Option<Slip> {
        let fan = self.fan(entry, exit, family.cracked)?;
        Some(fan.arc(self.bulge(&fan, family.crease, share).clamp(fan.least, fan.most)))
    }

    fn slip(&self, lead: &Lead) -> Option<Slip> {
        self.arc(lead.family, lead.descent.at)
    }

    fn follow(&self, judge: &mut Judge, Lead { family, descent }: &mut Lead, halvings: usize) {
        let slants = judge.slice_count > SCREENING_SLICES;
        let mut factor = |at| self.arc(*family, at).and_then(|arc| judge.factor(&arc).ok()).unwrap_or(f64::INFINITY);
        descent.run(halvings, slants, &mut factor);
    }

    /// In every family, the arc with the ends of `slip`. The free one goes as deep.
    fn leads_like(&self, slip: &Slip) -> Vec<Lead> {
        let along = |x: f64, (first, last): (f64, f64)| self.ground.distance_at(x).clamp(first, last);
        let (entry, exit) = (along(slip.entry, self.bounds[0]), along(slip.exit, self.bounds[1]));
        let cracked = slip.cracked && self.slope.crack_depth > 0.0;
        let Some(fan) = self.fan(entry, exit, cracked) else { return Vec::new() };
        let bulge = fan.chord.touching(&Outline::level(slip.lowest(), self.slope.surface.span()));
        let share = ((bulge - fan.least) / (fan.most - fan.least).max(1e-12)).clamp(0.0, 1.0);
        let step = 0.06 * (exit - entry);
        let lead = |crease: Option<usize>| {
            let steps = [step, step, if crease.is_none() { 0.12 } else { 0.0 }];
            let descent = Descent { at: [entry, exit, share], value: 1.0, steps, bounds: self.bounds };
            Lead { family: Family { cracked, crease }, descent }
        };
        [None].into_iter().chain((0..self.creases.len()).map(Some)).map(lead).collect()
    }

    /// With many layers, the best family for the best ends may be one whose own hollow was not followed.
    fn cross_families(&self, judge: &mut Judge, leads: &mut Vec<Lead>) {
        sort_by(leads, |lead| lead.descent.value);
        let Some(&best) = leads.first() else { return };
        let steps = [best.descent.steps[0], best.descent.steps[1], 0.0];
        let on = |crease| Lead {
            family: Family { crease: Some(crease), ..best.family },
            descent: Descent { steps, ..best.descent },
        };
        let mut others: Vec<_> = (0..self.creases.len()).map(on).filter(|lead| lead.family != best.family).collect();
        for lead in &mut others {
            self.follow(judge, lead, 0);
        }
        others.retain(|lead| lead.descent.value < best.descent.value);
        leads.append(&mut others);
    }

    /// The same arc with its bulge set free, and longer steps.
    fn freed(&self, Lead { family, descent }: Lead) -> Option<Lead> {
        let [entry, exit, share] = descent.at;
        let fan = self.fan(entry, exit, family.cracked)?;
        let share = (self.bulge(&fan, family.crease, share) - fan.least) / (fan.most - fan.least).max(1e-12);
        let step = 0.004 * (exit - entry);
        let descent = Descent { at: [entry, exit, share.clamp(0.0, 1.0)], steps: [step, step, 0.01], ..descent };
        Some(Lead { family: Family { crease: None, ..family }, descent })
    }

    /// One over the whole slope, and a fine one wherever the face comes down to a sheet or to the floor of a weak layer.
    /// The slips that come out just above those can be far smaller than the slope, and would fall between its stations.
    fn grids(&self) -> Vec<Grid> {
        let [entries, exits, _] = self.bounds;
        let mut grids = vec![Grid { entries: self.ground.stations(entries), exits: self.ground.stations(exits) }];
        let sheets: Vec<_> =
            self.slope.sheets.iter().map(|sheet| Outline::level(sheet.level, self.slope.surface.span())).collect();
        for floor in sheets.iter().chain(self.slope.weak_floors()) {
            for exit in
                self.ground.descents_to(&floor.raised(2.0 * CLEARANCE)).filter(|at| (exits.0..=exits.1).contains(at))
            {
                let up_the_face = UP_THE_FACE.iter().map(|rise| exit - rise).filter(|at| *at >= exits.0);
                grids.push(Grid { entries: stations_behind(exit, entries), exits: up_the_face.collect() });
            }
        }
        grids
    }
}
