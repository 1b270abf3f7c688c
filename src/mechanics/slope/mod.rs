//! The stability of a slope by the method of slices, per metre run. x is to the right, and y is elevation.
//!
//! Everything below this file knows only slips that slide to the right. Those that slide to the left are found in the
//! mirror image of the slope.

mod arcs;
mod consolidated;
mod contrast;
mod crack;
mod descent;
mod design;
mod equilibrium;
mod given;
mod model;
mod optimise;
mod outline;
mod screen;
mod seam;
mod search;
mod section;
mod slices;
mod slip;
mod spencer;
mod stations;
mod yielding;

pub use consolidated::{Change, Consolidated};
pub use crack::tension_crack_depth;
pub use design::SlopeFactors;
pub use equilibrium::{Balance, Forces, Method};
pub use model::{Action, ISOLATED_COLUMN_STRENGTH, Improvement, Layer, Load, Push, Role, Sheet, Slope, Zone};
pub use outline::Outline;
pub use seam::weak_seam;
pub use search::Limits;
pub use section::Section;
pub use slices::{MOST_FACTOR, Slice};
pub use slip::{Circle, Shape, Slip};

use super::numeric::{Point, sort_by};
use equilibrium::Judge;

/// Polylines are tried on a side whose worst circle is within this multiple of the worst on either side.
const WORTH_BENDING: f64 = 2.5;

/// Which slips to try.
#[derive(Clone)]
pub enum Trial {
    Search(Limits),
    /// The search's circles, bent into polylines.
    Optimised(Limits),
    /// Both: circles by the study's method, and the optimised search by Spencer's.
    All(Limits),
    Circle(Circle),
    Polyline(Outline),
}

impl Trial {
    /// None, for a given slip.
    pub const fn limits(&self) -> Option<Limits> {
        match self {
            Self::Search(limits) | Self::Optimised(limits) | Self::All(limits) => Some(*limits),
            Self::Circle(_) | Self::Polyline(_) => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Left,
    Right,
}

impl Direction {
    /// What an x is multiplied by, on the way to the side where slips slide to the right and on the way back.
    pub const fn sign(self) -> f64 {
        match self {
            Self::Left => -1.0,
            Self::Right => 1.0,
        }
    }
}

/// Why there is no factor. Where the two directions differ, the later reason is the more telling.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum NoSlip {
    /// No arc within the limits is deep enough.
    NoRoom,
    /// The given slip has no one stretch underground between two points of the ground.
    MissesGround,
    NotDriven,
    BelowBase,
    /// Spencer's equations have no admissible root.
    NoRoot,
}

#[derive(Clone)]
pub struct Study {
    pub trial: Trial,
    pub method: Method,
    pub slice_count: usize,
    pub directions: &'static [Direction],
}

/// A slip and its factor. The slip is as it lies in the slope that `direction` makes slide to the right.
#[derive(Clone)]
pub struct Found {
    pub factor: f64,
    /// The one that was asked for, though a circle with no root by Spencer's takes Bishop's factor.
    pub method: Method,
    pub direction: Direction,
    pub slip: Slip,
}

impl Found {
    /// Whether its factor is the least that is ever given, rather than the root itself.
    pub fn is_floored(&self) -> bool {
        self.factor <= slices::LEAST_FACTOR
    }

    /// A point of the slip, in the slope as it was given.
    pub fn placed(&self, (x, y): Point) -> Point {
        (self.direction.sign() * x, y)
    }

    /// From its upper end to its lower, in the slope as it was given.
    pub fn trace(&self) -> Vec<Point> {
        self.slip.points(40).into_iter().map(|point| self.placed(point)).collect()
    }
}

/// The least factor, with all that a checker needs to add it up.
pub struct Critical {
    pub found: Found,
    pub depth: f64,
    pub slices: Vec<Slice>,
    pub balance: Balance,
    /// The next most critical slips of a search, each unlike the others.
    pub runners_up: Vec<Found>,
    /// The critical circle by the study's method, where a search found a worse slip than that.
    pub circle: Option<Box<Self>>,
}

impl Critical {
    /// The critical circle by the study's method, whether or not it governs. A given polyline has none.
    pub fn critical_circle(&self) -> Option<&Self> {
        self.circle.as_deref().or(self.found.slip.circle().map(|_| self))
    }
}

impl Study {
    pub fn critical(&self, slope: &Slope) -> Result<Critical, NoSlip> {
        self.least_of(slope, self.slips(slope)?)
    }

    /// What `critical` would give, for a search to the right whose circles have been searched already.
    pub fn bending(&self, slope: &Slope, circles: &Critical) -> Result<Critical, NoSlip> {
        let mut slips: Vec<_> = [&circles.found].into_iter().chain(&circles.runners_up).cloned().collect();
        slips.extend(self.bent(&Section::new(slope.clone().merged()), &slips));
        sort_by(&mut slips, |found| found.factor);
        self.least_of(slope, slips)
    }

    fn least_of(&self, slope: &Slope, mut slips: Vec<Found>) -> Result<Critical, NoSlip> {
        let circle = slips.iter().position(|found| found.method == self.method && found.slip.circle().is_some());
        let circle = circle.filter(|place| *place > 0).map(|place| self.explain(slope, slips.remove(place)));
        let critical = self.explain(slope, slips.remove(0))?;
        Ok(Critical { runners_up: slips, circle: circle.transpose()?.map(Box::new), ..critical })
    }

    fn explain(&self, slope: &Slope, found: Found) -> Result<Critical, NoSlip> {
        let section = self.section(slope, found.direction);
        let (slices, balance) = Judge::new(&section, found.method, self.slice_count).explain(&found.slip)?;
        let depth = found.slip.depth(&section.slope.surface);
        Ok(Critical { found, depth, slices, balance, runners_up: Vec::new(), circle: None })
    }

    /// For a search to the right: the least circle near to `starts`, at a small share of the cost of `critical`.
    pub fn nearby(&self, slope: &Slope, starts: &[&Slip]) -> Option<Found> {
        let section = self.section(slope, Direction::Right);
        let (factor, slip) = search::nearby(&mut self.judge(&section), &self.trial.limits()?, starts)?;
        Some(Found { factor, method: self.method, direction: Direction::Right, slip })
    }

    /// The same with the slips of `like`, which were critical on this shape of ground. Its polyline is tried as it is.
    pub fn critical_like(&self, slope: &Slope, like: &Critical) -> Option<Critical> {
        let circles = like.critical_circle().map(|circle| &circle.found).into_iter().chain(&like.runners_up);
        let starts: Vec<_> = circles.map(|found| &found.slip).filter(|slip| slip.circle().is_some()).take(3).collect();
        let mut slips = vec![self.nearby(slope, &starts)?];
        if like.found.slip.circle().is_none() {
            let factor = Judge::new(&self.section(slope, Direction::Right), Method::Spencer, self.slice_count)
                .factor(&like.found.slip);
            slips.extend(factor.map(|factor| Found { factor, ..like.found.clone() }));
        }
        sort_by(&mut slips, |found| found.factor);
        self.least_of(slope, slips).ok()
    }

    /// As seen by slips that slide in `direction`. A given slip is sliced at every boundary that was entered.
    fn section(&self, slope: &Slope, direction: Direction) -> Section {
        let seen = slope.facing(direction);
        Section::new(if self.trial.limits().is_some() { seen.merged() } else { seen })
    }

    fn judge<'a>(&self, section: &'a Section) -> Judge<'a> {
        Judge::new(section, self.method, self.slice_count)
    }

    /// At least one, from the most critical.
    fn slips(&self, slope: &Slope) -> Result<Vec<Found>, NoSlip> {
        let (mut sides, mut why, mut least) = (Vec::new(), NoSlip::NoRoom, f64::INFINITY);
        for direction in self.directions_for(slope) {
            let section = self.section(slope, direction);
            match self.slips_towards(&section, direction, least) {
                Ok(slips) => {
                    least = slips.iter().map(|found| found.factor).fold(least, f64::min);
                    sides.push((section, slips));
                }
                Err(reason) => why = why.max(reason),
            }
        }
        let mut all = Vec::new();
        for (section, slips) in sides {
            if slips.first().is_some_and(|found| found.factor <= WORTH_BENDING * least) {
                all.extend(self.bent(&section, &slips));
            }
            all.extend(slips);
        }
        sort_by(&mut all, |found| found.factor);
        if all.is_empty() { Err(why) } else { Ok(all) }
    }

    /// The given slip, or a search's circles. `section` faces `direction`, and the other side has the factor `known`.
    fn slips_towards(&self, section: &Section, direction: Direction, known: f64) -> Result<Vec<Found>, NoSlip> {
        let judge = &mut self.judge(section);
        let slips = match &self.trial {
            Trial::Circle(circle) => given::circle(judge, circle.facing(direction))?,
            Trial::Polyline(path) => given::polyline(judge, &path.facing(direction))?,
            Trial::Search(limits) | Trial::Optimised(limits) | Trial::All(limits) => {
                search::circles(judge, &limits.facing(direction), known)?
            }
        };
        Ok(slips.into_iter().map(|(factor, slip)| Found { factor, method: self.method, direction, slip }).collect())
    }

    /// What Spencer's method makes of `circles`, if the trial is of slips of any shape. The first is the most critical.
    fn bent(&self, section: &Section, circles: &[Found]) -> Vec<Found> {
        let (Trial::Optimised(limits) | Trial::All(limits), [Found { direction, slip: worst, .. }, ..]) =
            (&self.trial, circles)
        else {
            return Vec::new();
        };
        let (judge, limits) = (&mut Judge::new(section, Method::Spencer, self.slice_count), limits.facing(*direction));
        let circles: Vec<_> = circles.iter().map(|found| (found.factor, found.slip.clone())).collect();
        let mut slips = Vec::from_iter(optimise::polyline(judge, &limits, &circles));
        // A circle with no root has only Bishop's factor, and the study's own method speaks for it.
        let by_spencer = (self.method != Method::Spencer).then(|| judge.factor_and_flaw(worst)).flatten();
        slips.extend(by_spencer.map(|(factor, ..)| (factor, worst.clone())));
        slips
            .into_iter()
            .map(|(factor, slip)| Found { factor, method: Method::Spencer, direction: *direction, slip })
            .collect()
    }

    /// Downhill first, which spares most of the search uphill. A polyline slides only the way that it is driven harder.
    fn directions_for(&self, slope: &Slope) -> Vec<Direction> {
        let (mut directions, (left, right)) = (self.directions.to_vec(), slope.surface.span());
        if let Trial::Polyline(path) = &self.trial {
            let drive = |direction| {
                given::drive_along(&mut self.judge(&self.section(slope, direction)), &path.facing(direction))
            };
            sort_by(&mut directions, |&direction| -drive(direction));
            directions.truncate(1);
        } else if slope.surface.at(left) < slope.surface.at(right) {
            directions.reverse();
        }
        directions
    }
}
