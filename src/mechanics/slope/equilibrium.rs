//! The safety factor of one slip.

use super::outline::distance;
use super::slices::{LEAST_FACTOR, LEAST_M, MOST_FACTOR, Slicer};
use super::spencer::Spencer;
use super::{NoSlip, Section, Slice, Slip};
use crate::mechanics::numeric::{Point, positive};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Bishop,
    Fellenius,
    /// Takes the water's pressure off the slice's weight, rather than off its base.
    ModifiedFellenius,
    Spencer,
}

/// How a slip is in equilibrium.
pub struct Balance {
    /// Bishop's, for a circle on which Spencer's has no root.
    pub method: Method,
    /// The dip of the forces between slices, in radians, by Spencer's method.
    pub interslice_angle: Option<f64>,
    /// For each slice.
    pub forces: Vec<Forces>,
    /// Whether Bishop's m was held up at its least on any slice.
    pub has_steep_toe: bool,
    /// Whether live loads were left off the slices that they would hold.
    pub is_partly_unloaded: bool,
}

/// What the method finds on one slice.
#[derive(Clone, Copy)]
pub struct Forces {
    /// Effective.
    pub normal: f64,
    /// The base's whole strength, c l + N tan φ.
    pub strength: f64,
    /// On a circle.
    pub moments: Option<Moments>,
    /// By Spencer's method, the resultant of the forces on its sides.
    pub interslice: Option<f64>,
}

/// About a circle's centre.
#[derive(Clone, Copy, Default)]
pub struct Moments {
    pub driving: f64,
    pub strength: f64,
    pub sheets: f64,
}

impl Balance {
    /// Of all the slices together.
    pub fn moments(&self) -> Moments {
        self.forces.iter().filter_map(|forces| forces.moments).fold(Moments::default(), |sum, slice| Moments {
            driving: sum.driving + slice.driving,
            strength: sum.strength + slice.strength,
            sheets: sum.sheets + slice.sheets,
        })
    }
}

impl Slice {
    fn driving_moment(&self, centre: Point) -> f64 {
        self.vertical * (centre.0 - self.x) + self.horizontal * (centre.1 - self.y) - self.moment
    }

    fn sheet_moment(&self, centre: Point) -> f64 {
        self.pull * (centre.1 - self.y) - self.pull_moment
    }

    fn arm(&self, centre: Point) -> f64 {
        distance(centre, (self.x, self.y))
    }

    fn strength(&self, normal: f64) -> f64 {
        self.soil.cohesion * self.length + normal * self.soil.friction
    }

    fn effective_load(&self) -> f64 {
        self.vertical - self.soil.pore_pressure * self.width
    }

    fn fellenius_normal(&self, method: Method) -> f64 {
        let wetted = if method == Method::Fellenius { self.length } else { self.width * self.cos };
        positive(self.vertical * self.cos - self.shaking * self.sin - self.soil.pore_pressure * wetted)
    }

    fn least_m(&self) -> f64 {
        if self.cos < LEAST_M { self.cos } else { LEAST_M }
    }

    fn free_m(&self, factor: f64) -> f64 {
        self.cos + self.sin * self.soil.friction / factor
    }

    /// Bishop's strength, before it is divided by m.
    fn upright_strength(&self) -> f64 {
        self.soil.cohesion * self.width + self.effective_load() * self.soil.friction
    }
}

fn drive(slices: &[Slice]) -> f64 {
    slices.iter().map(|slice| slice.vertical * slice.sin / slice.cos + slice.horizontal).sum()
}

const LEAST_SHARE_OF_BISHOP: f64 = 0.9;

#[derive(Clone, Copy)]
struct Solution {
    factor: f64,
    /// If Spencer's method gave it: the dip of the interslice forces, and the least m of any slice.
    spencer: Option<(f64, f64)>,
    /// As the slices were cut.
    unloaded_at: Option<f64>,
}

/// Finds factors on one section, by one method.
pub struct Judge<'a> {
    pub section: &'a Section,
    pub method: Method,
    pub slice_count: usize,
    /// The factor and the dip of a slip like the next, from which Spencer's root is then sought.
    pub near: Option<(f64, f64)>,
    slicer: Slicer,
    spencer: Spencer,
    /// For each slice, the moment of Bishop's upright strength.
    moments: Vec<f64>,
}

impl<'a> Judge<'a> {
    pub fn new(section: &'a Section, method: Method, slice_count: usize) -> Self {
        Self {
            section,
            method,
            slice_count,
            near: None,
            slicer: Slicer::default(),
            spencer: Spencer::default(),
            moments: Vec::new(),
        }
    }

    pub fn factor(&mut self, slip: &Slip) -> Result<f64, NoSlip> {
        self.solve(slip).map(|solution| solution.factor)
    }

    /// The factor by Spencer's method, the dip, and how far its root is from one that soil could follow, or zero.
    ///
    /// Free to take any shape, a search finds roots at which F tends to zero. In some the shear between slices drives
    /// the slip, which shows as a negative dip. In others a slice's m is near zero.
    pub fn factor_and_flaw(&mut self, slip: &Slip) -> Option<(f64, f64, f64)> {
        let Solution { factor, spencer, .. } = self.solve(slip).ok()?;
        spencer.map(|(dip, least_m)| (factor, dip, positive(-dip) + positive(LEAST_M - least_m)))
    }

    /// The horizontal force that would hold a slip with no strength.
    pub fn drive(&mut self, slip: &Slip) -> f64 {
        self.slicer.cut(self.section, slip, self.slice_count, None);
        drive(&self.slicer.slices)
    }

    /// The worse of two solutions: with every load, and with live loads left off the slices that they hold.
    fn solve(&mut self, slip: &Slip) -> Result<Solution, NoSlip> {
        let loaded = self.solve_unloaded_at(slip, None);
        let factor = match loaded {
            Ok(solution) => solution.factor,
            Err(NoSlip::NotDriven) => MOST_FACTOR,
            Err(_) => return loaded,
        };
        if !self.slicer.is_held_by_live_load(self.section.slope.seismic_coefficient, factor) {
            return loaded;
        }
        self.solve_unloaded_at(slip, Some(factor)).ok().filter(|unloaded| unloaded.factor < factor).map_or(loaded, Ok)
    }

    fn solve_unloaded_at(&mut self, slip: &Slip, unloaded_at: Option<f64>) -> Result<Solution, NoSlip> {
        self.slicer.cut(self.section, slip, self.slice_count, unloaded_at);
        let slices = &self.slicer.slices;
        let (factor, spencer) = if let Some(circle) = slip.circle() {
            let factor = self.by_moments(circle.centre, circle.radius)?;
            let by_spencer = (self.method == Method::Spencer).then(|| self.by_spencer(factor));
            // A circle's factor hardly depends on the dip, so a root far below Bishop's is the shear driving the slip.
            let is_sound = |&(root, dip, _): &(f64, f64, f64)| dip >= 0.0 || root > LEAST_SHARE_OF_BISHOP * factor;
            by_spencer.flatten().filter(is_sound).map_or((factor, None), |(root, dip, m)| (root, Some((dip, m))))
        } else if drive(slices) > 1e-9 * slices.iter().map(|slice| slice.vertical).sum::<f64>() {
            let (factor, dip, least_m) = self.by_spencer(1.0).ok_or(NoSlip::NoRoot)?;
            (factor, Some((dip, least_m)))
        } else {
            return Err(NoSlip::NotDriven);
        };
        let solution = Solution { factor: factor.max(LEAST_FACTOR), spencer, unloaded_at };
        if factor < MOST_FACTOR { Ok(solution) } else { Err(NoSlip::NotDriven) }
    }

    /// The factor, the dip and the least m.
    fn by_spencer(&mut self, guess: f64) -> Option<(f64, f64, f64)> {
        if let Some(near) = self.near {
            return Spencer::solve_near(&self.slicer.slices, near);
        }
        let (factor, dip) = self.spencer.solve(&self.slicer.slices, guess)?;
        Some((factor, dip, self.spencer.least_m()))
    }

    fn by_moments(&mut self, centre: Point, radius: f64) -> Result<f64, NoSlip> {
        let slices = &self.slicer.slices;
        let (mut driving, mut sheets, mut load) = (0.0, 0.0, 0.0);
        for slice in slices {
            driving += slice.driving_moment(centre);
            sheets += slice.sheet_moment(centre);
            load += slice.vertical;
        }
        if driving <= 1e-9 * load * radius {
            return Err(NoSlip::NotDriven);
        }
        if let Method::Fellenius | Method::ModifiedFellenius = self.method {
            let resisting = |slice: &Slice| slice.arm(centre) * slice.strength(slice.fellenius_normal(self.method));
            return Ok((slices.iter().map(resisting).sum::<f64>() + sheets) / driving);
        }
        self.moments.clear();
        self.moments.extend(slices.iter().map(|slice| slice.arm(centre) * slice.upright_strength()));
        Ok(bishop(slices, &self.moments, sheets, driving))
    }

    /// The slices of `slip`, and the forces on them.
    pub fn explain(&mut self, slip: &Slip) -> Result<(Vec<Slice>, Balance), NoSlip> {
        let Solution { factor, spencer, unloaded_at } = self.solve(slip)?;
        self.slicer.cut(self.section, slip, self.slice_count, unloaded_at);
        let interslice_angle = spencer.map(|(dip, _)| dip);
        let is_fallback = self.method == Method::Spencer && interslice_angle.is_none();
        let (method, slices) = (if is_fallback { Method::Bishop } else { self.method }, self.slicer.slices.clone());
        let forces = |slice: &Slice| {
            let by_spencer = interslice_angle.map(|angle| Spencer::forces(slice, factor, angle));
            let (normal, strength) = if method == Method::Bishop {
                let m = slice.free_m(factor).max(slice.least_m());
                let lift = slice.soil.cohesion * slice.length * slice.sin / factor;
                ((slice.effective_load() - lift) / m, slice.upright_strength() / m)
            } else {
                let normal = by_spencer.map_or_else(|| slice.fellenius_normal(method), |(normal, _)| normal);
                (normal, slice.strength(normal))
            };
            let about = |centre| Moments {
                driving: slice.driving_moment(centre),
                strength: slice.arm(centre) * strength,
                sheets: slice.sheet_moment(centre),
            };
            let (moments, interslice) = (slip.circle().map(|circle| about(circle.centre)), by_spencer.map(|(_, q)| q));
            Forces { normal, strength, moments, interslice }
        };
        let has_steep_toe = method == Method::Bishop && slices.iter().any(|s| s.free_m(factor) < s.least_m());
        let (forces, is_partly_unloaded) = (slices.iter().map(forces).collect(), unloaded_at.is_some());
        let balance = Balance { method, interslice_angle, forces, has_steep_toe, is_partly_unloaded };
        Ok((slices, balance))
    }
}

/// The moment that is mobilised falls as F rises, so there is one root. Its reciprocal is nearly straight in F, and
/// Newton's method on that takes two or three steps. A bracket catches any step that strays.
fn bishop(slices: &[Slice], moments: &[f64], sheets: f64, driving: f64) -> f64 {
    let (mut low, mut high) = (0.0, f64::INFINITY);
    let mut factor = (moments.iter().sum::<f64>() + sheets) / driving;
    for _ in 0..100 {
        if !(LEAST_FACTOR / 2.0..2.0 * MOST_FACTOR).contains(&factor) {
            break;
        }
        let (mut mobilised, mut fall) = (sheets / factor, sheets / factor.powi(2));
        for (slice, moment) in slices.iter().zip(moments) {
            let (free, least) = (factor * slice.cos + slice.sin * slice.soil.friction, factor * slice.least_m());
            let (inverse, rate) = if free < least { (1.0 / least, slice.least_m()) } else { (1.0 / free, slice.cos) };
            mobilised += moment * inverse;
            fall += moment * inverse * inverse * rate;
        }
        *(if mobilised > driving { &mut low } else { &mut high }) = factor;
        let next = factor + mobilised * (mobilised / driving - 1.0) / fall;
        if (next - factor).abs() <= 1e-4 * factor {
            return next;
        }
        factor = if next > low && next < high { next } else { low.midpoint(high) };
    }
    factor
}
