//! Earth pressure on a wall behind layered ground. Equations are those of Zen et al. (1993).

use super::active_wedge::{Critical, Geometry, Wedge};
use super::numeric::{area_and_moment, cos, root};
use super::second_plane::SecondPlane;
use super::strength::{Strength, active_coefficient, at_rest_coefficient, passive_coefficient, slip_angle};

#[derive(Clone, Copy, Debug)]
pub enum Method {
    Rankine,
    Coulomb { geometry: Geometry, seismic_coefficient: f64 },
    AtRest { curing_factor: f64 },
    Passive,
}

impl Method {
    pub fn is_active(self) -> bool {
        matches!(self, Self::Rankine | Self::Coulomb { .. })
    }

    pub fn geometry(self) -> Geometry {
        if let Self::Coulomb { geometry, .. } = self { geometry } else { Geometry::default() }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Layer {
    pub thickness: f64,
    pub unit_weight: f64,
    pub saturated_unit_weight: f64,
    pub friction_angle: f64,
    pub strength: Strength,
    /// Whether its cohesion is that of treated soil, or goes with an entered unconfined strength.
    pub is_cemented: bool,
    pub entered_at_rest: Option<f64>,
    pub treated: bool,
    /// Whether its soil is of a kind that can liquefy, if it is saturated and untreated.
    pub liquefiable: bool,
}

impl Layer {
    pub fn at_rest_coefficient(&self) -> f64 {
        self.entered_at_rest.unwrap_or_else(|| at_rest_coefficient(self.friction_angle))
    }
}

#[derive(Clone, Debug)]
pub struct Wall {
    pub method: Method,
    pub layers: Vec<Layer>,
    pub surcharge: f64,
    pub water_depth: Option<f64>,
    pub water_unit_weight: f64,
    /// Kc: in clay the active pressure is at least this share of the vertical stress (eq. 10).
    pub clay_coefficient: f64,
    /// Whether the untreated, liquefiable layers have liquefied below the water table.
    pub is_liquefied: bool,
}

/// The slice of ground that has no greatest pressure.
#[derive(Clone, Copy, Debug)]
pub struct CannotStand {
    pub layer: usize,
}

/// A layer, or the part of it on one side of the water table.
#[derive(Clone, Copy, Debug)]
pub struct Slice {
    pub layer: usize,
    pub top: f64,
    pub bottom: f64,
    pub submerged: bool,
    /// Submerged where the slice is.
    pub unit_weight: f64,
    /// Effective vertical stress at the top, from the soil's own weight.
    pub top_stress: f64,
    pub law: Law,
    /// The share of the vertical stress below which the pressure does not fall: Kc in clay, otherwise zero.
    pub floor: f64,
    /// Whether the soil slips on a second plane anywhere in the slice.
    pub has_second_plane: bool,
    surcharge: f64,
}

#[derive(Clone, Copy, Debug)]
pub enum Law {
    /// p = K (σ + β q) + offset.
    Straight {
        coefficient: f64,
        surcharge_share: f64,
        offset: f64,
    },
    Wedge(Wedge),
    /// Liquefied soil: p = σ + q, horizontally.
    Fluid,
}

impl Slice {
    pub fn stress(&self, depth: f64) -> f64 {
        self.top_stress + self.unit_weight * (depth - self.top)
    }

    /// By the method's formula, tension included. Standing is checked when the slice is made.
    fn unbounded_pressure(&self, depth: f64) -> f64 {
        match self.law {
            Law::Straight { coefficient, surcharge_share, offset } => {
                coefficient * (self.stress(depth) + surcharge_share * self.surcharge) + offset
            }
            Law::Wedge(_) => self.critical(depth).map_or(f64::NAN, |critical| critical.pressure),
            Law::Fluid => self.stress(depth) + self.surcharge,
        }
    }

    pub fn is_fluid(&self) -> bool {
        matches!(self.law, Law::Fluid)
    }

    pub fn second_plane(&self, depth: f64) -> Option<SecondPlane> {
        match self.law {
            Law::Wedge(wedge) if self.has_second_plane => SecondPlane::behind(&wedge, self.load(&wedge, depth)),
            _ => None,
        }
    }

    /// Coulomb's wedge, with the wall friction that is used at `depth`.
    pub fn wedge(&self, depth: f64) -> Option<Wedge> {
        let Law::Wedge(wedge) = self.law else { return None };
        Some(self.second_plane(depth).map_or(wedge, |plane| plane.mobilised(wedge)))
    }

    fn critical(&self, depth: f64) -> Option<Critical> {
        self.wedge(depth).and_then(|wedge| wedge.critical(self.load(&wedge, depth)))
    }

    /// The share of the pressure that is horizontal.
    pub fn horizontal_share(&self, depth: f64) -> f64 {
        self.wedge(depth).map_or(1.0, |wedge| cos(wedge.geometry.wall_friction + wedge.geometry.wall_batter))
    }

    /// Whether the pressure is the floor's and not the formula's.
    pub fn is_on_floor(&self, depth: f64) -> bool {
        self.floor > 0.0 && self.least_pressure(depth) > self.unbounded_pressure(depth) + 1e-9
    }

    pub fn least_pressure(&self, depth: f64) -> f64 {
        self.floor * (self.stress(depth) + self.surcharge)
    }

    pub fn pressure(&self, depth: f64) -> f64 {
        self.unbounded_pressure(depth).max(self.least_pressure(depth))
    }

    pub fn load(&self, wedge: &Wedge, depth: f64) -> f64 {
        wedge.geometry.load(self.stress(depth), self.surcharge)
    }

    /// Whether the pressure is a straight line between kinks.
    pub fn is_straight(&self) -> bool {
        !matches!(self.law, Law::Wedge(wedge) if wedge.cohesion > 0.0)
    }

    /// `unbounded_pressure` for many depths, with a wedge's angles worked out once.
    fn formula(&self) -> impl Fn(f64) -> f64 {
        let wedge = match self.law {
            Law::Wedge(wedge) if !self.has_second_plane => Some((wedge.against_load(), wedge.geometry.load(1.0, 0.0))),
            _ => None,
        };
        move |depth| match &wedge {
            Some((critical, share)) => {
                critical(share * self.stress(depth) + self.surcharge).map_or(f64::NAN, |found| found.0)
            }
            None => self.unbounded_pressure(depth),
        }
    }

    /// Without cohesion the mechanism is the same at every depth. With it, it changes once, unless the wall is
    /// rougher than the soil.
    fn finds_second_plane(&self) -> bool {
        let Law::Wedge(wedge) = self.law else { return false };
        let steps = match wedge.geometry.wall_friction {
            _ if wedge.cohesion == 0.0 => 0,
            friction if friction <= wedge.friction_angle => 1,
            _ => 32,
        };
        let depth = |step| self.bottom - (self.bottom - self.top) * f64::from(step) / f64::from(steps.max(1));
        (0..=steps).any(|step| SecondPlane::behind(&wedge, self.load(&wedge, depth(step))).is_some())
    }

    /// The depth at which the formula crosses its floor: the foot of a crack, or where eq. 9 overtakes eq. 10.
    fn kink(&self, formula: impl Fn(f64) -> f64) -> Option<f64> {
        let excess = |depth| formula(depth) - self.least_pressure(depth);
        let (above, below) = (excess(self.top), excess(self.bottom));
        if above.min(below) > -1e-9 || above.max(below) < 1e-9 {
            None
        } else if self.is_straight() {
            Some(self.top + (self.bottom - self.top) * above / (above - below))
        } else {
            root(self.top, self.bottom, excess)
        }
    }
}

/// A stretch of a slice over which the pressure is smooth.
#[derive(Clone, Copy, Debug)]
pub struct Stretch {
    pub slice: usize,
    pub top: f64,
    pub bottom: f64,
    pub thrust: f64,
    /// About the wall's base.
    pub moment: f64,
    pub horizontal_thrust: f64,
    pub horizontal_moment: f64,
}

#[derive(Clone, Debug)]
pub struct Pressures {
    pub slices: Vec<Slice>,
    /// Of the soil that has not liquefied, as the thrust and its moment are.
    pub stretches: Vec<Stretch>,
    pub thrust: f64,
    /// Of the thrust about the base, before it is resolved horizontally.
    pub moment: f64,
}

impl Pressures {
    /// How far down from the surface there is no pressure.
    pub fn crack_depth(&self) -> f64 {
        self.stretches.iter().take_while(|stretch| stretch.thrust == 0.0).last().map_or(0.0, |stretch| stretch.bottom)
    }

    pub fn horizontal_thrust(&self) -> f64 {
        self.stretches.iter().map(|stretch| stretch.horizontal_thrust).sum()
    }

    pub fn horizontal_moment(&self) -> f64 {
        self.stretches.iter().map(|stretch| stretch.horizontal_moment).sum()
    }

    pub fn has_second_plane(&self) -> bool {
        self.slices.iter().any(|slice| slice.has_second_plane)
    }

    pub fn thrust_height(&self) -> Option<f64> {
        (self.thrust > 0.0).then(|| self.horizontal_moment() / self.horizontal_thrust())
    }
}

impl Wall {
    pub fn height(&self) -> f64 {
        self.layers.iter().map(|layer| layer.thickness).sum()
    }

    /// The wall whose base is at `depth`, without the ground below that.
    pub fn down_to(mut self, depth: f64) -> Self {
        let mut top = 0.0;
        self.layers.retain_mut(|layer| {
            let room = depth - top;
            top += layer.thickness;
            layer.thickness = layer.thickness.min(room);
            room > SAME_DEPTH
        });
        self
    }

    /// The same wall before the treated layers cure, or after large movement has broken their bonds.
    pub fn untreated(&self) -> Self {
        let raw =
            |layer: &Layer| if layer.treated { Layer { strength: Strength::default(), ..*layer } } else { *layer };
        Self { layers: self.layers.iter().map(raw).collect(), ..*self }
    }

    /// The liquefiable layers that reach below the water table, treated or not, each with its index.
    pub fn saturated_sands(&self) -> impl Iterator<Item = (usize, &Layer)> {
        let (water, mut bottom) = (self.water_depth.unwrap_or(f64::INFINITY), 0.0);
        self.layers.iter().enumerate().filter(move |(_, layer)| {
            bottom += layer.thickness;
            layer.liquefiable && bottom > water + SAME_DEPTH
        })
    }

    pub fn water_pressure(&self, depth: f64) -> f64 {
        self.water_depth.map_or(0.0, |level| self.water_unit_weight * (depth - level).max(0.0))
    }

    pub fn water_thrust(&self) -> f64 {
        self.water_pressure(self.height()).powi(2) / (2.0 * self.water_unit_weight)
    }

    /// The critical plane at `depth`, from the horizontal. Active methods only.
    pub fn slip_angle(&self, slice: &Slice, depth: f64) -> Option<f64> {
        match slice.law {
            Law::Wedge(_) => slice.critical(depth).map(|critical| critical.slip_angle),
            Law::Straight { .. } => {
                self.method.is_active().then(|| slip_angle(self.layers[slice.layer].friction_angle))
            }
            Law::Fluid => None,
        }
    }

    /// Tension is cut off before integrating. Eq. 11 as printed lets it pull on the wall.
    pub fn pressures(&self) -> Result<Pressures, CannotStand> {
        let (slices, height) = (self.slices()?, self.height());
        let mut stretches = Vec::with_capacity(slices.len() + 1);
        for (index, slice) in slices.iter().enumerate().filter(|(_, slice)| !slice.is_fluid()) {
            let (mut top, formula) = (slice.top, slice.formula());
            let pressure = |depth| formula(depth).max(slice.least_pressure(depth));
            for bottom in slice.kink(&formula).into_iter().chain([slice.bottom]) {
                // The pressure is convex in depth, so none at both ends means none between.
                let (upper, lower) = (pressure(top), pressure(bottom));
                let (thrust, about_top) = if upper.max(lower) <= 1e-9 {
                    (0.0, 0.0)
                } else if slice.is_straight() {
                    let sixth = (bottom - top) / 6.0;
                    (
                        3.0 * sixth * (upper + lower),
                        sixth * (upper * (2.0 * top + bottom) + lower * (top + 2.0 * bottom)),
                    )
                } else {
                    area_and_moment(top, bottom, &pressure)
                };
                let (across, across_about_top) = if thrust > 0.0 && slice.has_second_plane && !slice.is_straight() {
                    area_and_moment(top, bottom, &|depth| slice.pressure(depth) * slice.horizontal_share(depth))
                } else {
                    let share = slice.horizontal_share(bottom);
                    (share * thrust, share * about_top)
                };
                stretches.push(Stretch {
                    slice: index,
                    top,
                    bottom,
                    thrust,
                    moment: thrust * height - about_top,
                    horizontal_thrust: across,
                    horizontal_moment: across * height - across_about_top,
                });
                top = bottom;
            }
        }
        let (thrust, moment) = stretches.iter().fold((0.0, 0.0), |(p, m), s| (p + s.thrust, m + s.moment));
        Ok(Pressures { slices, stretches, thrust, moment })
    }

    fn slices(&self) -> Result<Vec<Slice>, CannotStand> {
        let water = self.water_depth.unwrap_or(f64::INFINITY);
        let mut slices = Vec::with_capacity(self.layers.len() + 1);
        let (mut top, mut top_stress) = (0.0, 0.0);
        for (index, layer) in self.layers.iter().enumerate() {
            let base = top + layer.thickness;
            for bottom in split_at(water, top, base) {
                let submerged = top.midpoint(bottom) > water;
                let unit_weight =
                    if submerged { layer.saturated_unit_weight - self.water_unit_weight } else { layer.unit_weight };
                let effective = top_stress + unit_weight * (bottom - top) / 2.0 + self.surcharge;
                let law = if self.is_liquefied && submerged && layer.liquefiable && !layer.treated {
                    Law::Fluid
                } else {
                    self.law(layer, 1.0 + self.water_pressure(top.midpoint(bottom)) / effective)
                };
                let floor =
                    if self.method.is_active() && layer.friction_angle == 0.0 { self.clay_coefficient } else { 0.0 };
                let surcharge = self.surcharge;
                let mut slice = Slice {
                    layer: index,
                    top,
                    bottom,
                    submerged,
                    unit_weight,
                    top_stress,
                    law,
                    floor,
                    has_second_plane: false,
                    surcharge,
                };
                slice.has_second_plane = slice.finds_second_plane();
                // Ground that stands under the slice's greatest load stands under less.
                if matches!(law, Law::Wedge(_)) && slice.critical(bottom).is_none() {
                    return Err(CannotStand { layer: index });
                }
                (top, top_stress) = (bottom, slice.stress(bottom));
                slices.push(slice);
            }
        }
        Ok(slices)
    }

    /// `total_over_effective` scales the seismic coefficient: under water the whole mass is shaken but only its
    /// buoyant weight holds it.
    fn law(&self, layer: &Layer, total_over_effective: f64) -> Law {
        let Layer { friction_angle, strength: Strength { cohesion, unconfined }, .. } = *layer;
        let limit_state = |coefficient: f64, sign: f64| Law::Straight {
            coefficient,
            surcharge_share: 1.0,
            offset: sign * 2.0 * cohesion * coefficient.sqrt(),
        };
        match self.method {
            Method::Rankine => limit_state(active_coefficient(friction_angle), -1.0),
            Method::Passive => limit_state(passive_coefficient(friction_angle), 1.0),
            Method::AtRest { curing_factor } if layer.treated => Law::Straight {
                coefficient: layer.at_rest_coefficient(),
                surcharge_share: if self.surcharge > 0.0 { (1.0 - unconfined / self.surcharge).max(0.0) } else { 0.0 },
                offset: -curing_factor * cohesion,
            },
            Method::AtRest { .. } => limit_state(layer.at_rest_coefficient(), 0.0),
            Method::Coulomb { geometry, seismic_coefficient } => {
                let seismic_angle = (seismic_coefficient * total_over_effective).atan().to_degrees();
                Law::Wedge(Wedge { geometry, friction_angle, cohesion, seismic_angle })
            }
        }
    }
}

/// The depth within which a water table counts as lying on a layer's boundary.
pub const SAME_DEPTH: f64 = 1e-9;

fn split_at(level: f64, top: f64, base: f64) -> impl Iterator<Item = f64> {
    (top + SAME_DEPTH < level && level < base - SAME_DEPTH).then_some(level).into_iter().chain([base])
}
