//! Every force on the body, with where it acts.

use super::shape::Area;
use super::{Back, Case, GravityWall};
use crate::mechanics::earth_pressure::{SAME_DEPTH, Stretch};
use crate::mechanics::numeric::{Point, sin, tan};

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
    /// Wood's, on a wall that cannot yield.
    SeismicIncrement,
    Fluid,
    MovingFluid,
    BlockWeight,
    BlockBuoyancy,
    BlockInertia,
}

impl Action {
    /// Otherwise it is outward.
    pub const fn is_downward(self) -> bool {
        use Action::*;
        matches!(
            self,
            Wall | Soil
                | Buoyancy
                | BlockWeight
                | BlockBuoyancy
                | EarthDownward
                | CrackUplift
                | Surcharge
                | LesserUplift
        )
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
    /// The light working and the heavy, with each force times its `factor`.
    pub fn of(forces: &[Force], factor: impl Fn(Action) -> f64) -> [Self; 2] {
        [false, true].map(|is_heavy| {
            let mut sum = Self::default();
            for force in forces.iter().filter(|force| is_heavy || !force.action.is_heavy_only()) {
                let (size, moment) = if force.action.is_downward() {
                    (&mut sum.vertical, &mut sum.restoring)
                } else {
                    (&mut sum.horizontal, &mut sum.overturning)
                };
                let factored = factor(force.action) * force.size;
                *size += factored;
                *moment += factored * force.arm();
            }
            sum
        })
    }
}

impl GravityWall {
    /// Those that are not zero: the downward, the outward, and then the heavy working's.
    pub fn forces(&self, case: &Case, width: f64) -> Vec<Force> {
        let (shape, water, k) = (self.shape, self.backfill.water_unit_weight, case.seismic_coefficient);
        let (back, front, top) = (self.back_water(), self.front_water, case.plane.height());
        let (whole, supported) = (case.body_width(width), case.supported_width(width));
        let on_plane = |y: f64| (whole - y * tan(case.plane.method.geometry().wall_batter), y);
        let [wall, soil, buoyancy] = self.weights(case.back, width);
        let [block, block_buoyancy] = case.block().map_or_else(Default::default, |block| {
            let rises = [0.0, block.width].map(|behind| self.rise(behind));
            self.soil_weights(&shape.block_outline((width, whole), rises))
        });
        let is_supported = case.block().is_none_or(|block| block.is_supported);
        let mut body = wall;
        body.add(soil, 1.0);
        let earth = on_plane(case.pressures.thrust_height().unwrap_or(0.0));
        let net_water = water * (back * back - front * front) / 2.0;
        let surcharge_within = |end: f64| {
            let (from, to) = self.loaded_span(case.back, end);
            (case.surcharge * (to - from), (from.midpoint(to), top))
        };
        let head = |crack_top: f64| water * (top - back - crack_top);
        let through = case.cracks.last().filter(|crack| crack.bottom > top - SAME_DEPTH);

        let mut forces = Vec::with_capacity(12);
        let mut push = |action, size: f64, at| forces.extend((size.abs() > 1e-9).then_some(Force { action, size, at }));
        push(Action::Wall, wall.size, wall.centroid());
        push(Action::Soil, soil.size, soil.centroid());
        push(Action::Buoyancy, -buoyancy.size, buoyancy.centroid());
        if is_supported {
            push(Action::BlockWeight, block.size, block.centroid());
            push(Action::BlockBuoyancy, -block_buoyancy.size, block_buoyancy.centroid());
            push(Action::EarthDownward, case.downward_thrust(), earth);
        }
        let uplift = through.map_or(0.0, |crack| head(crack.top) * width / 2.0);
        push(Action::CrackUplift, -uplift, (2.0 * width / 3.0, 0.0));
        push(Action::Earth, case.pressures.horizontal_thrust(), earth);
        for (action, thrust) in [
            (Action::SeismicIncrement, case.wood_increment()),
            (Action::Fluid, case.fluid_thrust(Case::static_fluid_thrust)),
            (Action::MovingFluid, case.fluid_thrust(Case::dynamic_fluid_thrust)),
        ] {
            push(action, thrust.size, on_plane(thrust.height()));
        }
        push(Action::NetWater, net_water, on_plane(water * (back.powi(3) - front.powi(3)) / 6.0 / net_water));
        push(Action::Bollard, case.bollard_pull, (shape.front(), shape.height + self.bollard_height));
        push(Action::Inertia, k * body.size, body.centroid());
        push(Action::BlockInertia, k * block.size, block.centroid());
        let moving = 7.0 / 12.0 * k * water * front * (front * (front + self.seabed_depth)).sqrt();
        push(Action::MovingWater, moving, (0.0, 0.4 * front));
        for crack in &case.cracks {
            // The pressure grows down to the water table, and below that keeps its lead over the water there.
            let knee = crack.bottom.min(top - back);
            let (rising, level) = (water * (knee - crack.top).powi(2) / 2.0, head(crack.top) * (crack.bottom - knee));
            let moment = rising * (crack.top + 2.0 * knee) / 3.0 + level * knee.midpoint(crack.bottom);
            push(Action::CrackWater, rising + level, on_plane(top - moment / (rising + level)));
        }
        let (load, on_top) = surcharge_within(supported);
        push(Action::Surcharge, load, on_top);
        let (load, on_top) = surcharge_within(whole);
        push(Action::SurchargeInertia, k * load, on_top);
        push(Action::LesserUplift, water * (back - front) * supported / 2.0, (supported / 3.0, 0.0));
        forces
    }

    /// The range of x over which the surcharge lies on a body whose base ends at `end`.
    pub fn loaded_span(&self, back: Back, end: f64) -> (f64, f64) {
        (self.shape.front(), if matches!(back, Back::Wall) { end - self.shape.setback() } else { end })
    }

    /// Of the wall, of the soil that it carries, and of the water that both displace.
    fn weights(&self, back: Back, width: f64) -> [Area; 3] {
        let outline = self.shape.outline(width);
        let carries_soil = !matches!(back, Back::Wall) && self.shape.setback() > 0.0;
        let [soil, mut buoyancy] = if carries_soil {
            self.soil_weights(&self.shape.soil_outline(width, self.rise(0.0)))
        } else {
            Default::default()
        };
        let mut wall = Area::default();
        wall.add(Area::of(&outline, 0.0, f64::MAX), self.unit_weight);
        buoyancy.add(Area::of(&outline, 0.0, self.back_water()), self.backfill.water_unit_weight);
        [wall, soil, buoyancy]
    }

    /// Of the backfill within `outline`, and of the water that it displaces.
    fn soil_weights(&self, outline: &[Point]) -> [Area; 2] {
        let [mut soil, mut buoyancy] = [Area::default(); 2];
        let (level, mut top, mut bottom) = (self.back_water(), f64::MAX, self.shape.height);
        for layer in &self.backfill.layers {
            bottom -= layer.thickness;
            let wet = level.clamp(bottom, top);
            soil.add(Area::of(outline, wet, top), layer.unit_weight);
            soil.add(Area::of(outline, bottom, wet), layer.saturated_unit_weight);
            top = bottom;
        }
        buoyancy.add(Area::of(outline, 0.0, level), self.backfill.water_unit_weight);
        [soil, buoyancy]
    }
}

impl Case {
    /// From the toe to the foot of the back plane, for a wall of `width`.
    pub fn body_width(&self, width: f64) -> f64 {
        width + self.block().map_or(0.0, |block| block.width)
    }

    /// The part of that on which the ground gives friction.
    pub fn supported_width(&self, width: f64) -> f64 {
        width + self.block().filter(|block| block.is_supported).map_or(0.0, |block| block.width)
    }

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
