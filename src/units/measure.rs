//! Each kind of quantity: its dimension, its base unit and the unit that each system shows it in.

use std::f64::consts::PI;

use serde::{Deserialize, Serialize};

use super::Units;
use crate::text::{Text, t};

// Sizes are in one coherent set: metre, kilonewton, day, radian. A mass is sized by its weight.
pub(super) const FOOT: f64 = 0.3048;
pub(super) const INCH: f64 = 0.0254;
pub(super) const KGF: f64 = 9.806_65e-3;
pub(super) const TONNE: f64 = 9.806_65;
pub(super) const POUND: f64 = 4.448_221_615_260_5e-3;
pub(super) const KIP: f64 = 1000.0 * POUND;
pub(super) const SECOND: f64 = 1.0 / 86_400.0;
pub(super) const MINUTE: f64 = 1.0 / 1440.0;
pub(super) const YEAR: f64 = 365.25;
pub(super) const DEGREE: f64 = PI / 180.0;
pub(super) const FOOT2: f64 = FOOT * FOOT;
pub(super) const FOOT3: f64 = FOOT * FOOT2;

/// The units that results are displayed in. Values are always in base units.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum UnitSystem {
    /// kPa, kN/m³ and m.
    #[default]
    Si,
    /// kgf/cm² and tf/m³, as the papers use.
    MetricGravity,
    /// psf, pcf and ft.
    Us,
}

/// Powers of length, force, time and angle.
pub(super) type Dimension = [i32; 4];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    pub symbol: &'static str,
    /// In metres, kilonewtons, days and radians.
    pub size: f64,
}

pub(super) const fn u(symbol: &'static str, size: f64) -> Unit {
    Unit { symbol, size }
}

/// A kind of quantity. Two measures can share a dimension and differ in how they are shown: a wall is in metres and
/// a specimen in millimetres.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Measure {
    Ratio,
    Percent,
    Angle,
    Length,
    SmallLength,
    /// A settlement or a displacement.
    Movement,
    MovementRate,
    /// In millimetres everywhere.
    GrainSize,
    Area,
    Volume,
    Pressure,
    UnitWeight,
    Density,
    Dosage,
    Mass,
    LineForce,
    LineMoment,
    Days,
    Minutes,
    Years,
    /// A day of the calendar, counted as spreadsheets do.
    Date,
    TimePerLength,
    Diffusivity,
    Compressibility,
    Permeability,
    Discharge,
    FabricStiffness,
    FabricForce,
    StrengthGradient,
    Speed,
    /// For each unit of a long structure's run.
    VolumePerLength,
    LengthPerLength,
    /// Money has no unit of its own, since the user names the currency.
    CostPerLength,
    CostPerArea,
    CostPerVolume,
}

struct Definition {
    name: Text,
    dimension: Dimension,
    base: Unit,
    shown: [Unit; 3],
}

impl Measure {
    #[rustfmt::skip]
    const fn definition(self) -> &'static Definition {
        const fn shown(name: Text, dimension: Dimension, base: Unit, shown: [Unit; 3]) -> Definition {
            Definition { name, dimension, base, shown }
        }
        const fn each(name: Text, dimension: Dimension, units: [Unit; 3]) -> Definition {
            shown(name, dimension, units[0], units)
        }
        const LENGTH: Text = t!("a length", "長さ");
        const TIME: Text = t!("a time", "時間");
        const DENSITY: Text = t!("a mass per volume", "密度");
        const LINE_FORCE: Text = t!("a force per length", "単位長さ当たりの力");
        const SPEED: Text = t!("a length per time", "速度（長さ/時間）");
        const METRE: Unit = u("m", 1.0);
        const DAY: Unit = u("day", 1.0);
        const KN_PER_M: Unit = u("kN/m", 1.0);
        const LBF_PER_FT: Unit = u("lbf/ft", POUND / FOOT);
        const G_PER_CM3: Unit = u("g/cm³", TONNE);
        const KG_PER_M3: Unit = u("kg/m³", KGF);
        match self {
            Self::Ratio => &const { each(t!("a plain number", "無次元の数"), [0; 4], [u("", 1.0); 3]) },
            Self::Percent => &const { each(t!("a percentage", "百分率"), [0; 4], [u("%", 0.01); 3]) },
            Self::Angle => &const { each(t!("an angle", "角度"), [0, 0, 0, 1], [u("°", DEGREE); 3]) },
            Self::Length => &const { each(LENGTH, [1, 0, 0, 0], [METRE, METRE, u("ft", FOOT)]) },
            Self::SmallLength => &const { shown(LENGTH, [1, 0, 0, 0], METRE, [u("mm", 1e-3), u("mm", 1e-3), u("in", INCH)]) },
            Self::Movement => &const { shown(LENGTH, [1, 0, 0, 0], METRE, [u("mm", 1e-3), u("cm", 0.01), u("in", INCH)]) },
            Self::MovementRate => &const { shown(SPEED, [1, 0, -1, 0], u("m/day", 1.0), [u("mm/day", 1e-3), u("cm/day", 0.01), u("in/day", INCH)]) },
            Self::GrainSize => &const { each(LENGTH, [1, 0, 0, 0], [u("mm", 1e-3); 3]) },
            Self::Area => &const { each(t!("an area", "面積"), [2, 0, 0, 0], [u("m²", 1.0), u("m²", 1.0), u("ft²", FOOT2)]) },
            Self::Volume => &const { each(t!("a volume", "体積"), [3, 0, 0, 0], [u("m³", 1.0), u("m³", 1.0), u("yd³", 27.0 * FOOT3)]) },
            Self::Pressure => &const { each(t!("a pressure", "圧力"), [-2, 1, 0, 0], [u("kPa", 1.0), u("kgf/cm²", KGF * 1e4), u("psf", POUND / FOOT2)]) },
            Self::UnitWeight => &const { each(t!("a unit weight", "単位体積重量"), [-3, 1, 0, 0], [u("kN/m³", 1.0), u("tf/m³", TONNE), u("pcf", POUND / FOOT3)]) },
            Self::Density => &const { each(DENSITY, [-3, 1, 0, 0], [G_PER_CM3, G_PER_CM3, u("pcf", POUND / FOOT3)]) },
            Self::Dosage => &const { each(DENSITY, [-3, 1, 0, 0], [KG_PER_M3, KG_PER_M3, u("lb/yd³", POUND / (27.0 * FOOT3))]) },
            Self::Mass => &const { each(t!("a mass", "質量"), [0, 1, 0, 0], [u("t", TONNE), u("t", TONNE), u("lb", POUND)]) },
            Self::LineForce => &const { each(LINE_FORCE, [-1, 1, 0, 0], [KN_PER_M, u("tf/m", TONNE), u("kip/ft", KIP / FOOT)]) },
            Self::LineMoment => &const { each(t!("a moment per length", "単位長さ当たりのモーメント"), [0, 1, 0, 0], [u("kN·m/m", 1.0), u("tf·m/m", TONNE), u("kip·ft/ft", KIP)]) },
            Self::Days => &const { each(TIME, [0, 0, 1, 0], [DAY; 3]) },
            Self::Minutes => &const { shown(TIME, [0, 0, 1, 0], DAY, [u("min", MINUTE); 3]) },
            Self::Years => &const { shown(TIME, [0, 0, 1, 0], DAY, [u("year", YEAR); 3]) },
            Self::Date => &const { each(t!("a date", "日付"), [0, 0, 1, 0], [u("", 1.0); 3]) },
            Self::TimePerLength => &const { shown(t!("a time per length", "時間/長さ"), [-1, 0, 1, 0], u("day/m", 1.0), [u("day/mm", 1e3), u("day/cm", 100.0), u("day/in", 1.0 / INCH)]) },
            Self::Diffusivity => &const { shown(t!("an area per time", "圧密係数（面積/時間）"), [2, 0, -1, 0], u("m²/day", 1.0), [u("m²/year", 1.0 / YEAR), u("cm²/day", 1e-4), u("ft²/day", FOOT2)]) },
            Self::Compressibility => &const { each(t!("one over a pressure", "体積圧縮係数（圧力の逆数）"), [2, -1, 0, 0], [u("1/kPa", 1.0), u("cm²/kgf", 1e-4 / KGF), u("ft²/kip", FOOT2 / KIP)]) },
            Self::Permeability => &const { each(SPEED, [1, 0, -1, 0], [u("m/s", 1.0 / SECOND), u("cm/s", 0.01 / SECOND), u("ft/day", FOOT)]) },
            Self::Discharge => &const { each(t!("a volume per time", "流量（体積/時間）"), [3, 0, -1, 0], [u("m³/day", 1.0), u("m³/day", 1.0), u("ft³/day", FOOT3)]) },
            Self::FabricStiffness => &const { each(LINE_FORCE, [-1, 1, 0, 0], [KN_PER_M, u("kgf/5cm/%", KGF / 0.05 / 0.01), LBF_PER_FT]) },
            Self::FabricForce => &const { each(LINE_FORCE, [-1, 1, 0, 0], [KN_PER_M, u("kgf/5cm", KGF / 0.05), LBF_PER_FT]) },
            Self::StrengthGradient => &const { each(t!("a pressure per length", "深さ当たりの圧力"), [-3, 1, 0, 0], [u("kPa/m", 1.0), u("tf/m³", TONNE), u("psf/ft", POUND / FOOT3)]) },
            Self::Speed => &const { each(SPEED, [1, 0, -1, 0], [u("m/day", 1.0), u("cm/day", 0.01), u("ft/day", FOOT)]) },
            Self::VolumePerLength => &const { each(t!("a volume per length", "延長当たりの体積"), [2, 0, 0, 0], [u("m³/m", 1.0), u("m³/m", 1.0), u("yd³/ft", 27.0 * FOOT2)]) },
            Self::LengthPerLength => &const { each(t!("a length per length", "延長当たりの長さ"), [0; 4], [u("m/m", 1.0), u("m/m", 1.0), u("ft/ft", 1.0)]) },
            Self::CostPerLength => &const { each(t!("a cost per length", "長さ当たりの金額"), [-1, 0, 0, 0], [u("/m", 1.0), u("/m", 1.0), u("/ft", 1.0 / FOOT)]) },
            Self::CostPerArea => &const { each(t!("a cost per area", "面積当たりの金額"), [-2, 0, 0, 0], [u("/m²", 1.0), u("/m²", 1.0), u("/ft²", 1.0 / FOOT2)]) },
            Self::CostPerVolume => &const { each(t!("a cost per volume", "体積当たりの金額"), [-3, 0, 0, 0], [u("/m³", 1.0), u("/m³", 1.0), u("/yd³", 1.0 / (27.0 * FOOT3))]) },
        }
    }

    /// The measure whose base unit is written so, with or without its superscripts.
    pub fn with_base_unit(symbol: &str) -> Option<Self> {
        use Measure::*;
        // Of those that share a base unit, this has the plainest.
        const DISTINCT: [Measure; 23] = [
            Percent,
            Angle,
            Length,
            GrainSize,
            Area,
            Volume,
            Pressure,
            UnitWeight,
            Density,
            Dosage,
            Mass,
            LineForce,
            LineMoment,
            Days,
            TimePerLength,
            Diffusivity,
            Compressibility,
            Permeability,
            Discharge,
            StrengthGradient,
            Speed,
            VolumePerLength,
            LengthPerLength,
        ];
        let flat = |symbol: &str| symbol.replace('²', "2").replace('³', "3");
        DISTINCT.into_iter().find(|measure| flat(measure.base().symbol) == flat(symbol))
    }

    /// What to call it in an error: "a pressure".
    pub const fn name(self) -> Text {
        self.definition().name
    }

    pub(super) const fn dimension(self) -> Dimension {
        self.definition().dimension
    }

    /// Masses are written in grams and pounds, never in newtons.
    pub(super) const fn is_mass(self) -> bool {
        matches!(self, Self::Density | Self::Dosage | Self::Mass)
    }

    pub const fn base(self) -> Unit {
        self.definition().base
    }

    pub(super) const fn shown_in(self, system: UnitSystem) -> Unit {
        self.definition().shown[system as usize]
    }

    pub fn shown(self, units: impl Into<Units>) -> Unit {
        units.into().of(self)
    }

    /// What a value in the base unit is multiplied by for display.
    pub fn display_factor(self, units: impl Into<Units>) -> f64 {
        self.base().size / self.shown(units).size
    }

    pub const fn of(self, value: f64) -> Quantity {
        Quantity { value, measure: self }
    }
}

/// A value in its measure's base unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quantity {
    pub value: f64,
    pub measure: Measure,
}

impl Quantity {
    /// In metres, kilonewtons, days and radians, in which every formula holds.
    pub fn coherent(self) -> f64 {
        self.value * self.measure.base().size
    }

    pub fn shown(self, units: impl Into<Units>) -> f64 {
        self.value * self.measure.display_factor(units)
    }
}
