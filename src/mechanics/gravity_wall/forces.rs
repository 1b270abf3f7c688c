//! Every force on the body, with where it acts.

use super::shape::Area;
use super::{Case, GravityWall};
use crate::mechanics::numeric::{Point, sin, tan};
use crate::mechanics::wall::{SAME_DEPTH, Stretch};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Wall,
    Soil,
    /// It stands for all uplift, and for water over the toe.
    Buoyancy,
    EarthDownward,
    CrackUplift,
    Earth,
    NetWater,
    Bollard,
    Inertia,
    /// Westergaard's.
    MovingWater,
    CrackWater,
    Surcharge,
    SurchargeInertia,
    /// Gives back the part of the buoyancy that is not there if uplift falls toward the toe.
    LesserUplift,
}

impl Action {
    /// Otherwise it is outward.
    pub const fn is_downward(self) -> bool {
        use Action::*;
        matches!(self, Wall | Soil | Buoyancy | EarthDownward | CrackUplift | Surcharge | LesserUplift)
    }

    /// It helps against some failures and brings on others, so every check is made without it and with it.
    pub const fn is_heavy_only(self) -> bool {
        matches!(self, Self::Surcharge | Self::SurchargeInertia | Self::LesserUplift)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Force {
    pub action: Action,
    pub size: f64,
    pub at: Point,
}

impl Force {
    /// About the toe.
    pub const fn arm(&self) -> f64 {
        if self.action.is_downward() { self.at.0 } else { self.at.1 }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Totals {
    pub vertical: f64,
    pub restoring: f64,
    pub horizontal: f64,
    pub overturning: f64,
}

impl Totals {
    /// The light working and the heavy.
    pub fn of(forces: &[Force]) -> [Self; 2] {
        [false, true].map(|is_heavy| {
            let mut sum = Self::default();
            for force in forces.iter().filter(|force| is_heavy || !force.action.is_heavy_only()) {
                let (size, moment) = if force.action.is_downward() {
                    (&mut sum.vertical, &mut sum.restoring)
                } else {
                    (&mut sum.horizontal, &mut sum.overturning)
                };
                *size += force.size;
                *moment += force.size * force.arm();
            }
            sum
        })
    }
}

impl GravityWall {
    /// Those that are not zero: the downward, the outward, and then the heavy working's.
    pub fn forces(&self, case: &Case, width: f64) -> Vec<Force> {
        let (shape, water, k) = (self.shape, self.backfill.water_unit_weight, case.seismic_coefficient());
        let (back, front, top) = (self.back_water(), self.front_water, case.plane.height());
        let on_plane = |y: f64| (width - y * tan(case.plane.method.geometry().wall_batter), y);
        let [wall, soil, buoyancy] = self.weights(width);
        let mut body = wall;
        body.add(soil, 1.0);
        let earth = on_plane(case.pressures.thrust_height().unwrap_or(0.0));
        let net_water = water * (back * back - front * front) / 2.0;
        let (loaded, surcharge) = (self.loaded_span(width), case.plane.surcharge);
        let (load, on_top) = (surcharge * (loaded.1 - loaded.0), (loaded.0.midpoint(loaded.1), top));
        let head = |crack_top: f64| water * (top - back - crack_top);
        let through = case.cracks.last().filter(|crack| crack.bottom > top - SAME_DEPTH);

        let mut forces = Vec::with_capacity(12);
        let mut push = |action, size: f64, at| forces.extend((size.abs() > 1e-9).then_some(Force { action, size, at }));
        push(Action::Wall, wall.size, wall.centroid());
        push(Action::Soil, soil.size, soil.centroid());
        push(Action::Buoyancy, -buoyancy.size, buoyancy.centroid());
        push(Action::EarthDownward, case.downward_thrust(), earth);
        let uplift = through.map_or(0.0, |crack| head(crack.top) * width / 2.0);
        push(Action::CrackUplift, -uplift, (2.0 * width / 3.0, 0.0));
        push(Action::Earth, case.pressures.horizontal_thrust(), earth);
        push(Action::NetWater, net_water, on_plane(water * (back.powi(3) - front.powi(3)) / 6.0 / net_water));
        push(Action::Bollard, case.bollard_pull, (shape.front(), shape.height + self.bollard_height));
        push(Action::Inertia, k * body.size, body.centroid());
        let moving = 7.0 / 12.0 * k * water * front * (front * (front + self.seabed_depth)).sqrt();
        push(Action::MovingWater, moving, (0.0, 0.4 * front));
        for crack in &case.cracks {
            // The pressure grows down to the water table, and below that keeps its lead over the water there.
            let knee = crack.bottom.min(top - back);
            let (rising, level) = (water * (knee - crack.top).powi(2) / 2.0, head(crack.top) * (crack.bottom - knee));
            let moment = rising * (crack.top + 2.0 * knee) / 3.0 + level * knee.midpoint(crack.bottom);
            push(Action::CrackWater, rising + level, on_plane(top - moment / (rising + level)));
        }
        push(Action::Surcharge, load, on_top);
        push(Action::SurchargeInertia, k * load, on_top);
        push(Action::LesserUplift, water * (back - front) * width / 2.0, (width / 3.0, 0.0));
        forces
    }

    /// The range of x over which the surcharge lies on the body.
    pub fn loaded_span(&self, width: f64) -> (f64, f64) {
        (self.shape.front(), if self.is_pressed_on_its_back() { width - self.shape.setback() } else { width })
    }

    /// Of the wall, of the soil that it carries, and of the water that both displace.
    fn weights(&self, width: f64) -> [Area; 3] {
        let (level, water) = (self.back_water(), self.backfill.water_unit_weight);
        let [mut wall, mut soil, mut buoyancy] = [Area::default(); 3];
        let outline = self.shape.outline(width);
        wall.add(Area::of(&outline, 0.0, f64::MAX), self.unit_weight);
        buoyancy.add(Area::of(&outline, 0.0, level), water);
        if !self.is_pressed_on_its_back() && self.shape.setback() > 0.0 {
            let outline = self.shape.soil_outline(width, self.rise());
            buoyancy.add(Area::of(&outline, 0.0, level), water);
            let (mut top, mut bottom) = (f64::MAX, self.shape.height);
            for layer in &self.backfill.layers {
                bottom -= layer.thickness;
                let wet = level.clamp(bottom, top);
                soil.add(Area::of(&outline, wet, top), layer.unit_weight);
                soil.add(Area::of(&outline, bottom, wet), layer.saturated_unit_weight);
                top = bottom;
            }
        }
        [wall, soil, buoyancy]
    }
}

impl Case {
    /// Where the soil slips on a second plane, only part of the wall friction is used.
    fn downward_thrust(&self) -> f64 {
        let geometry = self.plane.method.geometry();
        let part = |stretch: &Stretch| {
            if self.pressures.slices[stretch.slice].has_second_plane {
                (stretch.thrust.powi(2) - stretch.horizontal_thrust.powi(2)).max(0.0).sqrt()
            } else {
                stretch.thrust * sin(geometry.wall_friction + geometry.wall_batter)
            }
        };
        self.pressures.stretches.iter().map(part).sum()
    }
}
