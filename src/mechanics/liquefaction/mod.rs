//! Whether level ground liquefies, from blow counts. Fines and plasticity are in percent and grains in millimetres,
//! as the formulas have them.

pub mod boulanger_idriss;
pub mod road_bridges;
mod shares;

pub use shares::{Exemption, Share};

use super::overburden::{Level, UnitWeights, WaterTable};

/// PL counts nothing below it.
pub const INDEX_DEPTH: f64 = 20.0;
/// A test this near to a boundary lies on it.
pub const SLACK: f64 = 1e-9;
/// Soil with more of both is taken not to liquefy.
pub const MOST_FINES: f64 = 35.0;
pub const MOST_PLASTICITY: f64 = 15.0;

#[derive(Clone, Copy, Debug, Default)]
pub struct Grading {
    pub fines: Option<f64>,
    pub plasticity: Option<f64>,
    pub d50: Option<f64>,
    pub d10: Option<f64>,
}

impl Grading {
    fn or(self, other: Self) -> Self {
        Self {
            fines: self.fines.or(other.fines),
            plasticity: self.plasticity.or(other.plasticity),
            d50: self.d50.or(other.d50),
            d10: self.d10.or(other.d10),
        }
    }

    pub fn is_fine_grained(self) -> bool {
        self.fines > Some(MOST_FINES)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Layer {
    pub top: f64,
    pub bottom: f64,
    pub weights: UnitWeights,
    pub grading: Grading,
    pub is_liquefiable: bool,
    /// Treated, and strongly enough to be left out.
    pub is_cemented: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Test {
    pub depth: f64,
    pub blows: f64,
    pub grading: Grading,
    pub energy_ratio: f64,
}

#[derive(Clone, Copy, Debug)]
pub enum Method {
    RoadBridges(road_bridges::Method),
    BoulangerIdriss(boulanger_idriss::Method),
}

impl Method {
    /// The hammer energy at which a blow count needs no correction.
    pub const fn standard_energy(self) -> f64 {
        match self {
            Self::RoadBridges(_) => road_bridges::STANDARD_ENERGY,
            Self::BoulangerIdriss(_) => boulanger_idriss::STANDARD_ENERGY,
        }
    }
}

/// The numbers on the way to a factor.
#[derive(Clone, Copy, Debug)]
pub enum Workings {
    RoadBridges(road_bridges::Workings),
    BoulangerIdriss(boulanger_idriss::Workings),
}

#[derive(Clone, Copy, Debug)]
pub struct Assessment {
    /// Corrected for overburden and fines.
    pub blows: f64,
    pub load: f64,
    pub resistance: f64,
    pub workings: Workings,
}

impl Assessment {
    /// FL.
    pub fn factor(&self) -> f64 {
        self.resistance / self.load
    }
}

#[derive(Clone, Debug)]
pub struct Site {
    pub method: Method,
    pub seismic_coefficient: f64,
    pub water: WaterTable,
    /// Of the water table while the hole was drilled.
    pub test_water_depth: f64,
    pub layers: Vec<Layer>,
    /// From the top.
    pub tests: Vec<Test>,
}

impl Site {
    pub fn depth(&self) -> f64 {
        self.layers.last().map_or(0.0, |layer| layer.bottom)
    }

    /// Whether the last three tests all measured N of 50 or more.
    pub fn ends_in_bearing_stratum(&self) -> bool {
        self.tests.last_chunk::<3>().is_some_and(|last| last.iter().all(|test| test.blows >= 50.0))
    }

    /// How deep the method looks.
    pub const fn reach(&self) -> f64 {
        match self.method {
            Method::RoadBridges(_) => INDEX_DEPTH,
            Method::BoulangerIdriss(_) => 34.0,
        }
    }

    pub fn is_water_too_deep(&self) -> bool {
        matches!(self.method, Method::RoadBridges(_)) && self.water.depth > 10.0
    }

    pub fn level(&self, depth: f64) -> Level {
        self.level_under(self.water, depth)
    }

    /// The effective stress at which a blow count was measured.
    pub fn test_stress(&self, depth: f64) -> f64 {
        self.level_under(WaterTable { depth: self.test_water_depth, ..self.water }, depth).effective
    }

    fn level_under(&self, water: WaterTable, depth: f64) -> Level {
        let under = |level: Level, layer: &Layer| {
            level.under((depth.min(layer.bottom) - layer.top).max(0.0), layer.weights, water)
        };
        self.layers.iter().fold(Level::default(), under)
    }

    /// With the cement ignored.
    pub fn untreated(&self) -> Self {
        let layers = self.layers.iter().map(|layer| Layer { is_cemented: false, ..*layer }).collect();
        Self { layers, tests: self.tests.clone(), ..*self }
    }

    fn assess(&self, test: &Test, level: Level) -> Assessment {
        let shaking = self.seismic_coefficient * level.total() / level.effective;
        let test_stress = self.test_stress(test.depth);
        match self.method {
            Method::RoadBridges(method) => method.assess(test, test_stress, shaking),
            Method::BoulangerIdriss(method) => method.assess(test, level, test_stress, shaking),
        }
    }

    pub fn survey(&self) -> Survey {
        Survey(self.layers.iter().enumerate().flat_map(|(index, layer)| self.shares(index, layer)).collect())
    }
}

/// Every test with its share of the ground, from the top.
pub struct Survey(pub Vec<Share>);

impl Survey {
    pub fn assessed(&self) -> impl Iterator<Item = (&Share, &Assessment)> {
        self.0.iter().filter_map(|share| Some((share, share.outcome.as_ref().ok()?)))
    }

    pub fn liquefied(&self) -> impl Iterator<Item = &Share> {
        self.0.iter().filter(|share| share.liquefies())
    }

    /// The one with the least factor.
    pub fn critical(&self) -> Option<(&Share, &Assessment)> {
        self.assessed().min_by(|a, b| a.1.factor().total_cmp(&b.1.factor()))
    }

    /// Iwasaki's PL.
    pub fn index(&self) -> f64 {
        self.0.iter().map(Share::index).sum()
    }

    /// The top and bottom of each unbroken stretch that liquefies.
    pub fn stretches(&self) -> Vec<(f64, f64)> {
        let mut stretches: Vec<(f64, f64)> = Vec::new();
        for share in self.liquefied() {
            match stretches.last_mut() {
                Some((_, bottom)) if share.top <= *bottom + SLACK => *bottom = share.bottom,
                _ => stretches.push((share.top, share.bottom)),
            }
        }
        stretches
    }

    pub fn settlement(&self) -> f64 {
        self.0.iter().map(|share| share.strain().unwrap_or(0.0) * share.thickness()).sum()
    }
}
