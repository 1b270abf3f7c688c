//! Sliding, overturning, eccentricity and bearing, from the totals of the forces.

use std::f64::consts::PI;

use super::{Arrangement, Case, Force, GravityWall, Kind, PartialFactors, Totals};
use crate::mechanics::earth_pressure::CannotStand;
use crate::mechanics::numeric::tan;
use crate::mechanics::strength::passive_coefficient;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Sliding,
    Overturning,
    Eccentricity,
    Pressure,
    Bearing,
}

impl Mode {
    pub const ALL: [Self; 5] = [Self::Sliding, Self::Overturning, Self::Eccentricity, Self::Pressure, Self::Bearing];
}

/// Level, uniform ground under a strip.
#[derive(Clone, Copy, Debug)]
pub struct Foundation {
    pub friction_angle: f64,
    /// tan φ.
    pub friction: f64,
    /// Nq.
    pub depth_factor: f64,
    pub cohesion: f64,
    /// Whether that is the cohesion of treated soil, or goes with an entered unconfined strength.
    pub is_cemented: bool,
    /// Submerged, unless it is dry.
    pub unit_weight: f64,
    pub embedment: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Bearing {
    /// r, which is 1 for an upright load.
    pub inclination: f64,
    pub capacity: f64,
}

impl Foundation {
    pub fn new(friction_angle: f64, cohesion: f64, is_cemented: bool, unit_weight: f64, embedment: f64) -> Self {
        let friction = tan(friction_angle);
        let depth_factor = (PI * friction).exp() * passive_coefficient(friction_angle);
        Self { friction_angle, friction, depth_factor, cohesion, is_cemented, unit_weight, embedment }
    }

    /// In the form of EN 1997-1, annex D.
    pub fn under(&self, Totals { vertical, horizontal, .. }: Totals, width: f64) -> Bearing {
        let Self { friction, depth_factor, cohesion, unit_weight, embedment, .. } = *self;
        let overburden = unit_weight * embedment;
        if friction > 0.0 {
            let r = (1.0 - horizontal / (vertical + width * cohesion / friction)).max(0.0);
            let capacity = cohesion / friction * (depth_factor * r * r - 1.0).max(0.0)
                + overburden * depth_factor * r * r
                + unit_weight * width * (depth_factor - 1.0) * friction * r.powi(3);
            return Bearing { inclination: r, capacity };
        }
        let r = if horizontal > 0.0 { 1.0 - horizontal / (width * cohesion) } else { 1.0 };
        let capacity = if r < 0.0 { 0.0 } else { (PI + 2.0) * cohesion * (1.0 + r.sqrt()) / 2.0 + overburden };
        Bearing { inclination: r.max(0.0), capacity }
    }
}

#[derive(Clone, Copy)]
pub enum Factoring<'a> {
    None,
    By(&'a PartialFactors, &'a Arrangement),
    /// The backfill cannot stand at its design strength, so there are no design forces and every check fails.
    Collapse(&'a PartialFactors, &'a CannotStand),
}

/// A case at one width. If it is factored, the wall, the case and the totals all hold design values, and the limits are
/// the factors on resistance.
#[derive(Clone, Copy)]
pub struct Stability<'a> {
    pub wall: &'a GravityWall,
    pub case: &'a Case,
    pub width: f64,
    /// The light working and the heavy.
    pub workings: [Totals; 2],
    pub factoring: Factoring<'a>,
}

impl GravityWall {
    /// With no partial factors.
    pub fn stability<'a>(&'a self, case: &'a Case, width: f64) -> Stability<'a> {
        let workings = Totals::of(&self.forces(case, width), |_| 1.0);
        Stability { wall: self, case, width, workings, factoring: Factoring::None }
    }
}

impl<'a> Stability<'a> {
    pub const fn factors(&self) -> Option<&'a PartialFactors> {
        match self.factoring {
            Factoring::None => None,
            Factoring::By(factors, _) | Factoring::Collapse(factors, _) => Some(factors),
        }
    }

    pub fn combination_name(&self) -> Option<&'a str> {
        self.factors().map(|factors| &*factors.name)
    }

    pub const fn collapse(&self) -> Option<CannotStand> {
        if let Factoring::Collapse(_, failure) = self.factoring { Some(*failure) } else { None }
    }

    /// A wall with its treated block is checked for sliding alone. Under partial factors the eccentricity limit
    /// replaces overturning, and the edge pressure is left to the unfactored loads.
    pub fn checks(&self, mode: Mode) -> bool {
        match mode {
            Mode::Sliding => true,
            _ if self.case.kind == Kind::Block => false,
            Mode::Overturning | Mode::Pressure => self.factors().is_none(),
            Mode::Eccentricity | Mode::Bearing => true,
        }
    }

    fn eccentricity(&self, totals: Totals) -> Option<f64> {
        let Totals { vertical, restoring, overturning, .. } = totals;
        (vertical > 0.0).then(|| (self.width / 2.0 - (restoring - overturning) / vertical).abs())
    }

    /// B′. There is none if the resultant misses the base.
    pub fn effective_width(&self, totals: Totals) -> Option<f64> {
        self.eccentricity(totals).map(|e| self.width - 2.0 * e).filter(|width| *width > 0.0)
    }

    /// V/B′.
    pub fn uniform_pressure(&self, working: usize) -> Option<f64> {
        let totals = self.workings[working];
        self.effective_width(totals).filter(|_| self.collapse().is_none()).map(|width| totals.vertical / width)
    }

    pub fn topples(&self) -> bool {
        self.checks(Mode::Eccentricity) && self.workings.iter().any(|totals| self.effective_width(*totals).is_none())
    }

    /// A factor, the eccentricity or the edge pressure, in one working.
    pub fn in_working(&self, mode: Mode, totals: Totals) -> Option<f64> {
        let Totals { vertical, restoring, horizontal, overturning } = totals;
        match mode {
            _ if !self.checks(mode) || self.collapse().is_some() => None,
            Mode::Sliding => (horizontal > 0.0).then(|| (self.wall.base_friction * vertical / horizontal).max(0.0)),
            Mode::Overturning => (horizontal > 0.0).then(|| (restoring / overturning).max(0.0)),
            Mode::Eccentricity => self.eccentricity(totals),
            Mode::Pressure => self.effective_width(totals).map(|effective| match effective / self.width {
                share if share >= 2.0 / 3.0 => vertical / self.width * (4.0 - 3.0 * share),
                _ => 4.0 * vertical / (3.0 * effective),
            }),
            Mode::Bearing => self.wall.foundation.map(|ground| {
                self.effective_width(totals)
                    .map_or(0.0, |width| ground.under(totals, width).capacity * width / vertical)
            }),
        }
    }

    /// The worse working's value, with its place in `workings`.
    pub fn worse(&self, mode: Mode) -> Option<(f64, usize)> {
        let [light, heavy] = self.workings.map(|totals| self.in_working(mode, totals));
        let (light, heavy) = (light?, heavy?);
        let is_heavy = if matches!(mode, Mode::Eccentricity | Mode::Pressure) { heavy > light } else { heavy < light };
        Some(if is_heavy { (heavy, 1) } else { (light, 0) })
    }

    pub fn worse_working(&self, mode: Mode) -> usize {
        self.worse(mode).map_or(0, |(_, working)| working)
    }

    pub fn value(&self, mode: Mode) -> Option<f64> {
        self.worse(mode).map(|(value, _)| value)
    }

    pub fn limit(&self, mode: Mode) -> Option<f64> {
        let limits = &self.case.limits;
        match mode {
            _ if !self.checks(mode) => None,
            Mode::Sliding => Some(limits.sliding),
            Mode::Overturning => Some(limits.overturning),
            Mode::Eccentricity => Some(limits.eccentricity * self.width),
            Mode::Pressure => limits.pressure,
            Mode::Bearing => self.wall.foundation.map(|_| limits.bearing),
        }
    }

    /// The share of its limit that a check takes. Over 1 it fails.
    pub fn usage(&self, mode: Mode) -> f64 {
        let Some(limit) = self.limit(mode) else { return 0.0 };
        match (mode, self.value(mode)) {
            (_, None) if self.collapse().is_some() => f64::INFINITY,
            (Mode::Eccentricity | Mode::Pressure, value) => value.map_or(f64::INFINITY, |value| value / limit),
            (_, factor) => factor.map_or(0.0, |factor| limit / factor),
        }
    }

    /// The two sides of a factored check, whose ratio is its usage.
    pub fn demand_and_resistance(&self, mode: Mode) -> Option<(f64, f64)> {
        let ((value, working), limit) = self.worse(mode).zip(self.limit(mode))?;
        let Totals { vertical, horizontal, .. } = self.workings[working];
        match mode {
            Mode::Sliding => Some((horizontal, value * horizontal / limit)),
            Mode::Bearing => Some((vertical, value * vertical / limit)),
            Mode::Eccentricity => Some((value, limit)),
            Mode::Overturning | Mode::Pressure => None,
        }
    }

    /// The check nearest its limit, and its usage.
    pub fn governing(&self) -> (Mode, f64) {
        let usages = Mode::ALL.map(|mode| (mode, self.usage(mode)));
        usages.into_iter().fold(usages[0], |worst, next| if next.1 > worst.1 { next } else { worst })
    }

    /// The working in which its governing check is worse.
    pub fn governing_working(&self) -> usize {
        self.worse_working(self.governing().0)
    }

    /// The forces that add up to the totals of that working.
    pub fn counted_forces(&self, working: usize) -> Vec<Force> {
        let forces = self.wall.forces(self.case, self.width).into_iter();
        forces.filter(|force| working == 1 || !force.action.is_heavy_only()).collect()
    }

    /// Rounding must not fail a width that is exactly on a limit.
    pub fn passes(&self, mode: Mode) -> bool {
        self.usage(mode) <= 1.0 + 5e-13 && !(mode == Mode::Eccentricity && self.topples())
    }
}
