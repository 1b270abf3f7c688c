//! The units that a user has chosen: a system, and other units for some of its quantities.

use super::measure::{FOOT, FOOT2, FOOT3, INCH, KGF, KIP, MINUTE, POUND, SECOND, TONNE, Unit, YEAR, u};
use super::{Measure, UnitSystem, unit_factor};
use crate::text::{Text, t};

const SYSTEMS: [(&str, UnitSystem); 3] =
    [("si", UnitSystem::Si), ("metric-gravity", UnitSystem::MetricGravity), ("us", UnitSystem::Us)];

/// A quantity for which practice differs within a system.
pub struct Choosable {
    pub key: &'static str,
    pub label: Text,
    pub measure: Measure,
    pub units: &'static [Unit],
}

#[rustfmt::skip]
pub static CHOOSABLE: [Choosable; 8] = [
    Choosable {
        key: "settlement",
        label: t!("Settlement and displacement", "沈下量・変位量"),
        measure: Measure::Movement,
        units: &[u("mm", 1e-3), u("cm", 0.01), u("m", 1.0), u("in", INCH), u("ft", FOOT)],
    },
    Choosable {
        key: "settlement-rate",
        label: t!("Rate of settlement or displacement", "沈下速度・変位速度"),
        measure: Measure::MovementRate,
        units: &[u("mm/day", 1e-3), u("cm/day", 0.01), u("m/day", 1.0), u("mm/week", 1e-3 / 7.0), u("in/day", INCH)],
    },
    Choosable {
        key: "filling-rate",
        label: t!("Rate of filling", "盛土速度"),
        measure: Measure::Speed,
        units: &[u("m/day", 1.0), u("cm/day", 0.01), u("m/week", 1.0 / 7.0), u("ft/day", FOOT), u("ft/week", FOOT / 7.0)],
    },
    Choosable {
        key: "cv",
        label: t!("Coefficient of consolidation", "圧密係数"),
        measure: Measure::Diffusivity,
        units: &[
            u("m²/year", 1.0 / YEAR), u("m²/day", 1.0), u("cm²/day", 1e-4), u("cm²/min", 1e-4 / MINUTE),
            u("cm²/s", 1e-4 / SECOND), u("m²/s", 1.0 / SECOND), u("ft²/day", FOOT2), u("ft²/year", FOOT2 / YEAR),
        ],
    },
    Choosable {
        key: "mv",
        label: t!("Coefficient of volume compressibility", "体積圧縮係数"),
        measure: Measure::Compressibility,
        units: &[u("1/kPa", 1.0), u("m²/kN", 1.0), u("m²/MN", 1e-3), u("cm²/kgf", 1e-4 / KGF), u("ft²/kip", FOOT2 / KIP)],
    },
    Choosable {
        key: "permeability",
        label: t!("Coefficient of permeability", "透水係数"),
        measure: Measure::Permeability,
        units: &[u("m/s", 1.0 / SECOND), u("cm/s", 0.01 / SECOND), u("m/day", 1.0), u("m/year", 1.0 / YEAR), u("ft/day", FOOT)],
    },
    Choosable {
        key: "stress",
        label: t!("Stress, pressure and strength", "応力・圧力・強度"),
        measure: Measure::Pressure,
        units: &[
            u("kPa", 1.0), u("kN/m²", 1.0), u("MPa", 1e3), u("kgf/cm²", KGF * 1e4), u("tf/m²", TONNE),
            u("psf", POUND / FOOT2), u("ksf", KIP / FOOT2), u("psi", POUND / (INCH * INCH)),
        ],
    },
    Choosable {
        key: "density",
        label: t!("Density", "密度"),
        measure: Measure::Density,
        units: &[u("g/cm³", TONNE), u("Mg/m³", TONNE), u("kg/m³", KGF), u("pcf", POUND / FOOT3)],
    },
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Units {
    pub system: UnitSystem,
    /// For each of `CHOOSABLE`, the index of the unit that replaces the system's.
    chosen: [Option<u8>; CHOOSABLE.len()],
}

/// A word that is not one of the names that could stand in its place.
pub struct UnknownWord<'a> {
    pub word: &'a str,
    pub known: Vec<&'static str>,
}

impl From<UnitSystem> for Units {
    fn from(system: UnitSystem) -> Self {
        Self { system, ..Self::default() }
    }
}

impl Units {
    /// Reads a system and any exceptions to it, as in `si settlement:cm cv:cm2/day`. A later word replaces an earlier.
    pub fn parse(text: &str) -> Result<Self, UnknownWord<'_>> {
        let mut units = Self::default();
        for word in text.split(' ') {
            if let Some((key, unit)) = word.split_once(':') {
                let index = place(key, CHOOSABLE.iter().map(|quantity| quantity.key))?;
                units.chosen[index] = Some(CHOOSABLE[index].place_of(unit)? as u8);
            } else {
                units.system = SYSTEMS[place(word, SYSTEMS.iter().map(|(name, _)| *name))?].1;
            }
        }
        Ok(units)
    }

    /// With the choices of `other` for the quantities that have none here.
    pub fn or(self, other: Self) -> Self {
        Self { chosen: std::array::from_fn(|index| self.chosen[index].or(other.chosen[index])), ..self }
    }

    pub const fn in_system(self, system: UnitSystem) -> Self {
        Self { system, ..self }
    }

    pub(super) fn of(self, measure: Measure) -> Unit {
        let chosen = CHOOSABLE.iter().zip(self.chosen).find(|(quantity, _)| quantity.measure == measure);
        let chosen = chosen.and_then(|(quantity, index)| Some(quantity.units[usize::from(index?)]));
        chosen.unwrap_or(measure.shown_in(self.system))
    }
}

impl Choosable {
    /// Of the unit as it is listed, or else of another spelling of it.
    fn place_of<'a>(&self, unit: &'a str) -> Result<usize, UnknownWord<'a>> {
        place(unit, self.units.iter().map(|known| known.symbol)).or_else(|unknown| {
            let size = unit_factor(unit, self.measure).map_or(f64::NAN, |factor| factor * self.measure.base().size);
            self.units.iter().position(|known| (known.size / size - 1.0).abs() < 1e-9).ok_or(unknown)
        })
    }
}

fn place(word: &str, known: impl Iterator<Item = &'static str> + Clone) -> Result<usize, UnknownWord<'_>> {
    known.clone().position(|name| name == word).ok_or_else(|| UnknownWord { word, known: known.collect() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_unit_on_offer_reads_back_at_its_own_size_and_each_system_is_among_them() {
        for Choosable { measure, units, .. } in &CHOOSABLE {
            for unit in *units {
                let size = unit_factor(unit.symbol, *measure).unwrap() * measure.base().size;
                assert!((size / unit.size - 1.0).abs() < 1e-12, "{unit:?}");
            }
            assert!(SYSTEMS.iter().all(|(_, system)| units.contains(&measure.shown(*system))), "{measure:?}");
        }
    }

    #[test]
    fn a_choice_replaces_only_its_own_quantity() {
        let units = Units::parse("us cv:cm2/day").ok().unwrap();
        assert_eq!([Measure::Diffusivity, Measure::Movement].map(|of| of.shown(units).symbol), ["cm²/day", "in"]);
        for (text, word) in [("si cv:kPa", "kPa"), ("si speed:m", "speed"), ("imperial", "imperial"), ("", "")] {
            assert_eq!(Units::parse(text).err().unwrap().word, word);
        }
    }
}
