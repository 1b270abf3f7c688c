//! What the fill does to something that stands beside it: the most that it settles, and the most that it tilts.

use super::columns::BESIDE;
use super::{Embankment, Stage};
use crate::mechanics::consolidation::{Drains, Failure, FiniteStrain, Ground, History, Settles};
use crate::mechanics::numeric::{Point, interpolate};

/// Every column has this one mesh, so that its error cancels in a tilt. Refining each until it converged would chase a
/// share of next to nothing, far from the fill.
const LEVEL: u32 = 2;

/// It stays where it is when the fill is made thicker or thinner, and its toe moves.
#[derive(Clone, Copy, Debug)]
pub struct Neighbour {
    /// The toe that `offset` was measured from.
    pub datum: f64,
    /// To its near edge.
    pub offset: f64,
    pub width: f64,
}

impl Neighbour {
    /// From the centre line.
    pub fn near(self) -> f64 {
        self.datum + self.offset
    }

    pub fn far(self) -> f64 {
        self.near() + self.width
    }
}

/// The worst that a neighbour sees, from the start of filling on.
#[derive(Clone, Copy, Debug)]
pub struct Disturbance {
    /// Where it settles most, from the centre line.
    pub at: f64,
    pub primary: f64,
    /// By the end of service.
    pub creep: f64,
    /// The greatest difference between its edges at any one time.
    pub differential: f64,
    pub tilt: f64,
}

impl Disturbance {
    pub fn settlement(&self) -> f64 {
        self.primary + self.creep
    }

    /// The worse settlement, and the worse tilt.
    pub fn or_worse(self, other: Self) -> Self {
        let Self { differential, tilt, .. } = if other.tilt > self.tilt { other } else { self };
        Self { differential, tilt, ..if other.settlement() > self.settlement() { other } else { self } }
    }
}

/// A column that is given no credit for swelling. What a neighbour has suffered is not undone, and a linear layer would
/// swell ten times too much.
struct Sinking {
    offset: f64,
    column: FiniteStrain,
    /// Against time.
    rebound: Vec<Point>,
    end_of_service: f64,
}

impl Sinking {
    fn primary(&self, time: f64) -> f64 {
        self.column.settlement(time) + interpolate(&self.rebound, time)
    }

    fn creep(&self, time: f64) -> f64 {
        self.column.creep.caused_by_load(time.min(self.end_of_service))
    }

    fn times(&self) -> impl Iterator<Item = f64> {
        self.rebound.iter().map(|point| point.0).chain([self.end_of_service, f64::INFINITY])
    }

    /// Creep may add to it, but is too uncertain to take from it.
    fn greatest_difference(&self, other: &Self) -> f64 {
        let at = |time: f64| {
            let primary = self.primary(time) - other.primary(time);
            primary.abs().max((primary + self.creep(time) - other.creep(time)).abs())
        };
        self.times().chain(other.times()).map(at).fold(0.0, f64::max)
    }
}

/// How far the cells have swelled back from their greatest compression so far, against time.
fn rebound(history: &History) -> Vec<Point> {
    let mut most = vec![0.0_f32; history.latest().cells.len()];
    let swelled = history.moments().iter().map(|moment| {
        let cells = most.iter_mut().zip(&moment.cells).map(|(most, cell)| {
            *most = most.max(cell.settlement);
            f64::from(*most - cell.settlement)
        });
        (moment.time, cells.sum())
    });
    swelled.collect()
}

impl Embankment {
    /// One for each neighbour. `centre` is the history of the centre line.
    pub fn disturbances(&self, centre: &History) -> Result<Vec<Disturbance>, Failure> {
        let worst = |neighbour: &Neighbour| {
            let own = self.disturbance(*neighbour, centre)?;
            let Some(drained) = self.drained_under(*neighbour) else { return Ok(own) };
            Ok(own.or_worse(drained.disturbance(*neighbour, centre)?))
        };
        self.neighbours.iter().map(worst).collect()
    }

    fn disturbance(&self, neighbour: Neighbour, centre: &History) -> Result<Disturbance, Failure> {
        let sinking = |offset: f64| {
            let column =
                FiniteStrain::at_level(&self.column(offset.abs(), &self.stages), LEVEL, self.leader(Some(centre)))?;
            let end_of_service = self.handover + self.service_life;
            Ok(Sinking { offset, rebound: rebound(&column.history), column, end_of_service })
        };
        // An edge that only touches the treated ground stands outside it.
        let outside = self.ground.drains.map(|_| self.treated_edge() + BESIDE);
        let near =
            outside.filter(|_| !self.treats_under(neighbour)).map_or(neighbour.near(), |x| x.max(neighbour.near()));
        let far = near + neighbour.width;
        // Between its edges, the settlement can peak only on the centre line and just outside the treated ground.
        let peaks = outside.into_iter().chain([0.0]).filter(|offset| near < *offset && *offset < far);
        let columns = [near, far].into_iter().chain(peaks).map(sinking).collect::<Result<Vec<_>, Failure>>()?;

        let differential = columns[0].greatest_difference(&columns[1]);
        let of = |column: &Sinking| Disturbance {
            at: column.offset,
            primary: column.primary(f64::INFINITY),
            creep: column.creep(f64::INFINITY),
            differential,
            tilt: differential / neighbour.width,
        };
        Ok(columns[1..].iter().map(of).fold(of(&columns[0]), Disturbance::or_worse))
    }

    /// No water flows between columns, but clay beside the drains does drain to them, and so feels more of a surcharge and
    /// creeps sooner. This is the bound on that: drains, with no vacuum and no piles, that go on under the neighbour.
    fn drained_under(&self, neighbour: Neighbour) -> Option<Self> {
        let is_beside =
            !self.treats_under(neighbour) && neighbour.near() < self.treated_edge() + self.ground.thickness();
        let drains = self.ground.drains.filter(|drains| drains.cell.is_some() && is_beside)?;
        Some(Self {
            ground: Ground { drains: Some(Drains { load_share: 1.0, ..drains }), ..self.ground.clone() },
            stages: self.stages.iter().map(|stage| Stage { vacuum: 0.0, ..*stage }).collect(),
            treated_width: Some(f64::INFINITY),
            ..self.clone()
        })
    }

    /// From this fill's own toe.
    pub fn offset_of(&self, neighbour: Neighbour) -> f64 {
        neighbour.offset + (neighbour.datum - self.fill().toe())
    }

    pub fn covers(&self, neighbour: Neighbour) -> bool {
        self.offset_of(neighbour) < -BESIDE
    }

    pub fn treats_under(&self, neighbour: Neighbour) -> bool {
        self.ground.drains.is_some() && neighbour.near() < self.treated_edge() - BESIDE
    }

    /// Suction spreads beyond the drains, which the columns know nothing of. A sand that they enter can carry it any distance.
    pub fn vacuum_may_reach(&self, neighbour: Neighbour) -> bool {
        let mut entered = self.tops().into_iter().zip(&self.strengths).filter(|(top, _)| *top <= self.treated_depth());
        self.greatest_vacuum() > 0.0
            && (neighbour.near() < self.treated_edge() + self.reach() || entered.any(|(_, soil)| !soil.is_clay()))
    }
}
