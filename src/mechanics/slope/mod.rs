//! The stability of a slope by the method of slices, per metre run. x is to the right, and y is elevation.
//!
//! Everything below this file knows only slips that slide to the right. Those that slide to the left are found in the
//! mirror image of the slope.

mod arcs;
mod consolidated;
mod crack;
mod descent;
mod equilibrium;
mod given;
mod model;
mod optimise;
mod outline;
mod seam;
mod search;
mod section;
mod slices;
mod slip;
mod spencer;
mod stations;

pub use consolidated::{Change, Consolidated};
pub use crack::tension_crack_depth;
pub use equilibrium::{Balance, Forces, Method};
pub use model::{ISOLATED_COLUMN_STRENGTH, Improvement, Layer, Load, Push, Role, Sheet, Slope, Zone};
pub use outline::Outline;
pub use seam::weak_seam;
pub use search::Limits;
pub use section::Section;
pub use slices::{MOST_FACTOR, Slice};
pub use slip::{Circle, Shape, Slip};

use super::numeric::{Point, root, sort_by};
use equilibrium::Judge;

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
        let mut slips = self.slips(slope)?;
        let circle = slips.iter().position(|found| found.method == self.method && found.slip.circle().is_some());
        let circle = circle.filter(|place| *place > 0).map(|place| self.explain(slope, slips.remove(place)));
        let critical = self.explain(slope, slips.remove(0))?;
        Ok(Critical { runners_up: slips, circle: circle.transpose()?.map(Box::new), ..critical })
    }

    fn explain(&self, slope: &Slope, found: Found) -> Result<Critical, NoSlip> {
        let section = Section::new(slope.facing(found.direction));
        let (slices, balance) = Judge::new(&section, found.method, self.slice_count).explain(&found.slip)?;
        let depth = found.slip.depth(&section.slope.surface);
        Ok(Critical { found, depth, slices, balance, runners_up: Vec::new(), circle: None })
    }

    /// For a search to the right: the least circle near to `starts`, at a small share of the cost of `critical`.
    pub fn nearby(&self, slope: &Slope, starts: &[&Slip]) -> Option<Found> {
        let section = Section::new(slope.clone());
        let (factor, slip) = search::nearby(&mut self.judge(&section), &self.trial.limits()?, starts)?;
        Some(Found { factor, method: self.method, direction: Direction::Right, slip })
    }

    /// The seismic coefficient from 0 to 1 at which the least factor is 1.
    pub fn yield_coefficient(&self, slope: &Slope) -> Option<f64> {
        const CLOSE_ENOUGH: f64 = 2e-4;
        // The root finder asks for some values twice.
        let mut tried: Vec<Point> = Vec::new();
        // 1/F is nearly straight in k, so few searches are needed.
        let excess = |seismic_coefficient: f64| {
            let known = tried.iter().find(|(known, _)| known.to_bits() == seismic_coefficient.to_bits());
            let search = || match self.slips(&Slope { seismic_coefficient, ..slope.clone() }) {
                Ok(slips) => 1.0 / slips[0].factor - 1.0,
                Err(NoSlip::NotDriven) => -1.0,
                // Strong shaking can take a polyline's root away, well after it has failed.
                Err(_) => 1.0,
            };
            let excess = known.map_or_else(search, |known| known.1);
            tried.push((seismic_coefficient, excess));
            if excess.abs() < CLOSE_ENOUGH || tried.len() > 40 { 0.0 } else { excess }
        };
        root(0.0, 1.0, excess)?;
        // A jump across F = 1 is no root.
        let (nearest, excess) = tried.into_iter().min_by(|a, b| a.1.abs().total_cmp(&b.1.abs()))?;
        (excess.abs() < 0.01).then_some(nearest)
    }

    fn judge<'a>(&self, section: &'a Section) -> Judge<'a> {
        Judge::new(section, self.method, self.slice_count)
    }

    /// At least one, from the most critical.
    fn slips(&self, slope: &Slope) -> Result<Vec<Found>, NoSlip> {
        let (mut all, mut why) = (Vec::new(), NoSlip::NoRoom);
        for &direction in self.directions_for(slope) {
            match self.slips_towards(&Section::new(slope.facing(direction)), direction) {
                Ok(slips) => all.extend(slips),
                Err(reason) => why = why.max(reason),
            }
        }
        sort_by(&mut all, |found| found.factor);
        if all.is_empty() { Err(why) } else { Ok(all) }
    }

    /// `section` faces `direction`.
    fn slips_towards(&self, section: &Section, direction: Direction) -> Result<Vec<Found>, NoSlip> {
        let by = |method| move |(factor, slip)| Found { factor, method, direction, slip };
        let judge = &mut self.judge(section);
        let own = match &self.trial {
            Trial::Circle(circle) => given::circle(judge, circle.facing(direction))?,
            Trial::Polyline(path) => given::polyline(judge, &path.facing(direction))?,
            Trial::Search(limits) | Trial::Optimised(limits) | Trial::All(limits) => {
                search::circles(judge, &limits.facing(direction))?
            }
        };
        let mut by_spencer = Vec::new();
        if let Trial::Optimised(limits) | Trial::All(limits) = self.trial {
            let (judge, limits) =
                (&mut Judge::new(section, Method::Spencer, self.slice_count), limits.facing(direction));
            if self.method == Method::Spencer {
                by_spencer = optimise::polylines(judge, &limits, &own);
            } else {
                let circles = search::circles(judge, &limits).unwrap_or_default();
                by_spencer = optimise::polylines(judge, &limits, &circles);
                // A circle with no root has only Bishop's factor, and the study's own method speaks for it.
                by_spencer.extend(circles.into_iter().filter(|(_, slip)| judge.factor_and_flaw(slip).is_some()));
            }
        }
        Ok(own.into_iter().map(by(self.method)).chain(by_spencer.into_iter().map(by(Method::Spencer))).collect())
    }

    /// A polyline slides only the way that it is driven harder.
    fn directions_for(&self, slope: &Slope) -> &[Direction] {
        let (Trial::Polyline(path), [first, second]) = (&self.trial, self.directions) else { return self.directions };
        let drive = |direction| {
            let section = Section::new(slope.facing(direction));
            given::drive_along(&mut self.judge(&section), &path.facing(direction))
        };
        std::slice::from_ref(if drive(*first) >= drive(*second) { first } else { second })
    }
}
