//! The least safety factor at any time, on the section as if nothing had settled.

use std::rc::Rc;

use super::{Columns, Embankment, Instant, Stage};
use crate::mechanics::slope::{Critical, Direction, Found, Limits, MOST_FACTOR, Slice, Slip, Slope, Study, Trial};

/// A slip goes this far into the ground, or else a sand face would hide every other slip. It is also the least depth
/// of a slip in the fill alone.
pub const LEAST_PENETRATION: f64 = 0.5;
/// A thinner fill is not checked alone.
const THINNEST_ALONE: f64 = 1.0;
const SLICES: usize = 50;
/// Slips of any shape are searched for at the stages whose critical circle is within this share of the lowest.
pub const NEAR_THE_LEAST: f64 = 0.3;
/// Two searches of one section can differ by this share, so a known slip settles only a clearer failure.
const SEARCH_NOISE: f64 = 5e-3;
/// As a share of the half-width of the section.
const NEAR_THE_EDGE: f64 = 0.05;

pub struct Standing {
    pub instant: Instant,
    pub slope: Slope,
    /// With none, nothing drives a slip.
    pub critical: Option<Critical>,
}

impl Standing {
    pub fn factor(&self) -> f64 {
        self.critical.as_ref().map_or(MOST_FACTOR, |critical| critical.found.factor)
    }

    /// Whether or not it governs.
    pub fn circle(&self) -> Option<&Found> {
        Some(&self.critical.as_ref()?.critical_circle()?.found)
    }

    pub fn is_non_circular(&self) -> bool {
        self.critical.as_ref().is_some_and(|critical| critical.found.slip.circle().is_none())
    }

    /// Whether nothing resists its slip, so that its factor is only the least that is ever given.
    pub fn has_no_resistance(&self) -> bool {
        self.critical.as_ref().is_some_and(|critical| critical.found.is_floored())
    }

    /// If its shaken slip comes out at the far end of the section, the factor that ever longer slips may fall to: that
    /// of the level ground which it runs through.
    pub fn factor_if_endless(&self) -> Option<f64> {
        let (surface, critical) = (&self.slope.surface, self.critical.as_ref()?);
        if critical.found.slip.exit < (1.0 - NEAR_THE_EDGE) * surface.span().1 {
            return None;
        }
        let factor = |Slice { width, vertical, soil, shaking, .. }: &Slice| {
            (soil.cohesion * width + (vertical - soil.pore_pressure * width) * soil.friction) / shaking
        };
        critical.slices.iter().filter(|slice| surface.at(slice.x) <= 0.0).map(factor).reduce(f64::min)
    }

    /// The first, in a tie. There must be one.
    pub fn least(standings: &[Self]) -> &Self {
        // Factors closer than the search can tell apart are a tie, which goes to the earlier.
        let weaker = |least: &'_ Self, next: &'_ Self| next.factor() < least.factor() * (1.0 - 1e-6);
        standings.iter().fold(&standings[0], |least, next| if weaker(least, next) { next } else { least })
    }
}

/// What a factor of safety is found for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Condition {
    Construction,
    Service,
    SideSlope,
    Earthquake,
}

impl Condition {
    pub const ALL: [Self; 4] = [Self::Construction, Self::Service, Self::SideSlope, Self::Earthquake];
}

pub struct Stability {
    /// In order of time, and at least one.
    pub stages: Rc<[Standing]>,
    /// Undrained, and then in the long term if any clay has both strengths.
    pub service_cases: Rc<[Standing]>,
    /// Of the fill alone, unless it is too thin.
    side_slope: Rc<[Standing]>,
    /// One, if there is an earthquake.
    shaken: Rc<[Standing]>,
}

impl Stability {
    pub const fn standings(&self, condition: Condition) -> &Rc<[Standing]> {
        match condition {
            Condition::Construction => &self.stages,
            Condition::Service => &self.service_cases,
            Condition::SideSlope => &self.side_slope,
            Condition::Earthquake => &self.shaken,
        }
    }

    /// None, if the condition does not arise.
    pub fn weakest(&self, condition: Condition) -> Option<&Standing> {
        let standings = self.standings(condition);
        (!standings.is_empty()).then(|| Standing::least(standings))
    }

    /// Whether its least factor in `condition` is lower than that of `other`.
    pub fn is_weaker(&self, other: &Self, condition: Condition) -> bool {
        let factor = |stability: &Self| stability.weakest(condition).map_or(f64::INFINITY, Standing::factor);
        factor(self) < factor(other)
    }

    /// Each condition from whichever of the two is the weaker in it.
    pub fn or_weaker(&self, other: &Self) -> Self {
        let [stages, service_cases, side_slope, shaken] = Condition::ALL
            .map(|condition| if other.is_weaker(self, condition) { other } else { self }.standings(condition).clone());
        Self { stages, service_cases, side_slope, shaken }
    }

    pub fn least(&self) -> &Standing {
        Standing::least(&self.stages)
    }

    pub fn service(&self) -> &Standing {
        Standing::least(&self.service_cases)
    }
}

impl Embankment {
    pub fn stability(&self, columns: &Columns, progress: &dyn Fn(f64)) -> Stability {
        let [stages, service_cases, side_slope, shaken] =
            Condition::ALL.map(|condition| self.standings(condition, columns, &|share| progress(0.75 * share)).into());
        Stability { stages, service_cases, side_slope, shaken }
    }

    /// Only the stages of construction take long enough to tell their `progress`.
    pub fn standings(&self, condition: Condition, columns: &Columns, progress: &dyn Fn(f64)) -> Vec<Standing> {
        let searched = |instant| {
            let slope = self.section(&columns.offsets, &columns.courses(), instant);
            self.standing(slope, instant, self.searches_polylines)
        };
        match condition {
            Condition::Construction => self.at_each_stage(columns, progress),
            Condition::Service => self.service_instants().into_iter().map(searched).collect(),
            Condition::SideSlope => self.of_the_side_slope(),
            Condition::Earthquake => self.shaken_instants().into_iter().map(searched).collect(),
        }
    }

    pub fn at_each_stage(&self, columns: &Columns, progress: &dyn Fn(f64)) -> Vec<Standing> {
        let (courses, instants) = (columns.courses(), self.instants());
        let circles_share = if self.searches_polylines { 0.5 } else { 1.0 };
        let mut stages: Vec<Standing> = Vec::new();
        for (index, &instant) in instants.iter().enumerate() {
            progress(circles_share * index as f64 / instants.len() as f64);
            let slope = self.section(&columns.offsets, &courses, instant);
            let waited = stages.last().and_then(|before| self.after_a_wait(before, &slope, instant));
            stages.push(waited.unwrap_or_else(|| self.standing(slope, instant, false)));
        }
        let limit = (1.0 + NEAR_THE_LEAST) * Standing::least(&stages).factor();
        for index in (0..stages.len()).filter(|_| self.searches_polylines) {
            progress(circles_share + (1.0 - circles_share) * index as f64 / instants.len() as f64);
            let (earlier, [stage, ..]) = stages.split_at_mut(index) else { break };
            if stage.factor() <= limit {
                match earlier.last().and_then(|before| self.after_a_wait(before, &stage.slope, stage.instant)) {
                    Some(waited) => *stage = waited,
                    None => self.bend(stage),
                }
            }
        }
        stages
    }

    /// A stage that has only grown stronger since the one `before` cannot govern, so it is searched only near that one's slips.
    fn after_a_wait(&self, before: &Standing, slope: &Slope, instant: Instant) -> Option<Standing> {
        self.has_only_waited(before.instant, instant)
            .then(|| self.standing_like(before, slope, instant))?
            .filter(|after| after.factor() >= before.factor())
    }

    fn has_only_waited(&self, before: Instant, after: Instant) -> bool {
        before.thickness.to_bits() == after.thickness.to_bits() && self.greatest_vacuum() <= 0.0
    }

    /// Searched only near the slips of `like`, which has the same fill. So its factor may be too high, but not too low.
    fn standing_like(&self, like: &Standing, slope: &Slope, instant: Instant) -> Option<Standing> {
        let study = self.study(Trial::Search(self.deep_limits(instant)));
        Some(Standing {
            instant,
            slope: slope.clone(),
            critical: Some(study.critical_like(slope, like.critical.as_ref()?)?),
        })
    }

    /// The least factor, estimated from the circles near those of `like`, which are the stages of a design close to this one.
    pub fn least_factor_like(&self, columns: &Columns, like: &[Standing]) -> Option<f64> {
        let (mut instants, least) = (self.instants(), Standing::least(like));
        let is_at_least = |instant: &Instant| instant.thickness.to_bits() == least.instant.thickness.to_bits();
        instants.dedup_by(|after, before| self.has_only_waited(*before, *after) && !is_at_least(after));
        let least = least.factor();
        let estimate = |(instant, like): (&Instant, &Standing)| {
            let circle = like.circle()?;
            Some(self.between(columns, *instant, &[&circle.slip]).1?.factor * like.factor() / circle.factor)
        };
        let could_govern = |(_, like): &(&Instant, &Standing)| like.factor() <= (1.0 + NEAR_THE_LEAST) * least;
        // A change of a stage can add or remove an instant, so each is paired with the nearest.
        let apart =
            |a: &Instant, b: &Instant| (a.thickness - b.thickness).abs() + (a.time - b.time).abs() / (1.0 + b.time);
        let paired = |instant| {
            Some((
                instant,
                like.iter().min_by(|a, b| apart(instant, &a.instant).total_cmp(&apart(instant, &b.instant)))?,
            ))
        };
        instants.iter().filter_map(paired).filter(could_govern).filter_map(estimate).reduce(f64::min)
    }

    /// Under traffic, with each point as weak as it will ever be after hand-over.
    fn undrained_in_service(&self) -> Instant {
        let building = self.while_building(self.handover, self.last().thickness);
        Instant { load: self.traffic, weakest_until: f64::INFINITY, ..building }
    }

    /// Undrained, and then in the long term.
    pub(super) fn service_instants(&self) -> Vec<Instant> {
        let (undrained, has_both) = (self.undrained_in_service(), self.strengths.iter().any(|it| it.has_both()));
        [undrained].into_iter().chain(has_both.then_some(Instant { is_long_term: true, ..undrained })).collect()
    }

    pub(super) fn shaken_instants(&self) -> Vec<Instant> {
        let shaken = Instant { is_shaken: true, ..self.undrained_in_service() };
        Vec::from_iter((self.seismic_coefficient > 0.0).then_some(shaken))
    }

    /// How far the factor at `instant` is above `required`, searching no more than it takes to tell a failure. `failed`
    /// is the last failure on this shape of fill, whose slips are tried first, and is replaced by a new one.
    pub(super) fn margin_at(
        &self,
        slope: Slope,
        instant: Instant,
        required: f64,
        failed: &mut Option<Standing>,
    ) -> f64 {
        let again = failed.as_ref().and_then(|failed| self.standing_like(failed, &slope, instant));
        if let Some(again) = again.filter(|again| again.factor() < (1.0 - SEARCH_NOISE) * required) {
            return again.factor() - required;
        }
        let mut standing = self.standing(slope, instant, false);
        if self.searches_polylines && (required..=(1.0 + NEAR_THE_LEAST) * required).contains(&standing.factor()) {
            self.bend(&mut standing);
        }
        let margin = standing.factor() - required;
        if margin < 0.0 {
            *failed = Some(standing);
        }
        margin
    }

    pub const fn while_building(&self, time: f64, thickness: f64) -> Instant {
        Instant {
            time,
            thickness,
            load: self.construction_load,
            weakest_until: time,
            is_long_term: false,
            is_shaken: false,
        }
    }

    /// The latest time whose strength any stage depends on.
    pub fn end_of_construction(&self) -> f64 {
        self.instants().iter().map(|instant| instant.weakest_until).fold(0.0, f64::max)
    }

    /// Every row, and wherever a rise turns a corner between rows: at the berms' top, and when the drains start.
    /// Once the work is under way, they start with today.
    fn instants(&self) -> Vec<Instant> {
        let mut instants = Vec::new();
        for (row, &Stage { time, thickness, vacuum }) in self.stages.iter().enumerate() {
            let before = self.stages[row.saturating_sub(1)];
            let (rise, duration) = (thickness - before.thickness, time - before.time);
            let at_berm = self.berm.map(|berm| (berm.height - before.thickness) / rise);
            let at_drains = self.ground.drains.map(|drains| (drains.installed - before.time) / duration);
            let mut shares: Vec<_> = at_berm.into_iter().chain(at_drains).collect();
            shares.retain(|share| rise > 0.0 && duration > 0.0 && *share > 1e-9 && *share < 1.0 - 1e-9);
            if shares.first() > shares.last() {
                shares.reverse();
            }
            for share in shares {
                // Exactly at the berms' top, or a sliver of the upper fill would take the load off them.
                let bench = self.berm.filter(|_| Some(share) == at_berm).map(|berm| berm.height);
                let thickness = bench.unwrap_or(before.thickness + share * rise);
                instants.push(self.while_building(before.time + share * duration, thickness));
            }
            let next = self.stages.get(row + 1).map_or(self.handover, |next| next.time);
            let weakest_until = if vacuum < before.vacuum { next } else { time };
            instants.push(Instant { weakest_until, ..self.while_building(time, thickness) });
        }
        if let Some(today) = self.today {
            let past = instants.drain(..instants.partition_point(|instant| instant.time < today));
            let weakest_until = past.map(|instant| instant.weakest_until).fold(today, f64::max);
            if instants.first().is_none_or(|next| next.time > today) {
                instants.insert(0, Instant { weakest_until, ..self.while_building(today, self.thickness_at(today)) });
            }
        }
        instants.retain(|instant| instant.thickness > 0.0);
        instants
    }

    /// `slope` is the section at `instant`.
    pub(super) fn standing(&self, slope: Slope, instant: Instant, with_polylines: bool) -> Standing {
        let critical = self.study(Trial::Search(self.deep_limits(instant))).critical(&slope).ok();
        let mut standing = Standing { instant, slope, critical };
        if with_polylines {
            self.bend(&mut standing);
        }
        standing
    }

    /// Adds slips of any shape to a search of circles.
    fn bend(&self, Standing { instant, slope, critical }: &mut Standing) {
        let study = self.study(Trial::All(self.deep_limits(*instant)));
        *critical = critical.as_ref().and_then(|circles| study.bending(slope, circles).ok());
    }

    /// For the times between those that are checked: the section, and the least circle that lies near to `starts`.
    pub fn between(&self, columns: &Columns, instant: Instant, starts: &[&Slip]) -> (Slope, Option<Found>) {
        let slope = self.section(&columns.offsets, &columns.courses(), instant);
        let nearby = || self.study(Trial::Search(self.deep_limits(instant))).nearby(&slope, starts);
        let found = (instant.thickness > 0.0).then(nearby).flatten();
        (slope, found)
    }

    /// The fill alone, at its greatest thickness during construction and at its last in service.
    fn of_the_side_slope(&self) -> Vec<Standing> {
        let mut loaded =
            vec![(self.greatest_thickness(), self.construction_load), (self.last().thickness, self.traffic)];
        loaded.dedup();
        loaded.retain(|(thickness, _)| *thickness >= THINNEST_ALONE);
        loaded
            .into_iter()
            .map(|(thickness, load)| Instant { load, ..self.while_building(0.0, thickness) })
            .map(|instant| self.alone(instant))
            .collect()
    }

    fn alone(&self, instant: Instant) -> Standing {
        let (fill, slope) = (self.fill(), self.fill_alone(instant));
        let brow = fill.half_width(instant.thickness);
        let entry = ((brow - 4.0 * instant.thickness).max(-fill.toe()), fill.toe());
        let limits = Limits { entry, exit: (brow, fill.toe()), minimum_depth: LEAST_PENETRATION, reaches: None };
        Standing { instant, critical: self.study(Trial::Search(limits)).critical(&slope).ok(), slope }
    }

    fn deep_limits(&self, instant: Instant) -> Limits {
        let (fill, depth) = (self.fill(), self.ground.thickness());
        let (brow, toe) = (fill.half_width(instant.thickness), fill.toe());
        // Shaking drives a slip in level ground too, so its upper end is kept on the fill, anywhere across it.
        let farthest =
            if instant.is_shaken { -toe } else { (brow - 4.0 * (depth + instant.thickness)).max(-toe - depth) };
        let exit = (brow, self.far_side(instant));
        Limits { entry: (farthest, toe), exit, minimum_depth: 0.0, reaches: Some(-LEAST_PENETRATION) }
    }

    /// The section is the same on both sides, so one direction is enough.
    fn study(&self, trial: Trial) -> Study {
        Study { trial, method: self.method, slice_count: SLICES, directions: &[Direction::Right] }
    }
}
