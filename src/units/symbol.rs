//! Unit symbols, read as products and quotients of named units so that any spelling of a compound works.

use super::Unreadable;
use super::measure::{DEGREE, Dimension, FOOT, INCH, KGF, KIP, MINUTE, Measure, POUND, SECOND, TONNE, YEAR};
use super::number::{normalise, signed_integer};

const LENGTH: Dimension = [1, 0, 0, 0];
const FORCE: Dimension = [0, 1, 0, 0];
const TIME: Dimension = [0, 0, 1, 0];
const PRESSURE: Dimension = [-2, 1, 0, 0];
const UNIT_WEIGHT: Dimension = [-3, 1, 0, 0];

/// How a head of liquid ends, as in mH₂O and mmHg. A zero is often typed for the O.
const HEADS: [(&str, &str); 2] =
    [("h2o|h₂o|h20|aq|wc|w.c|wg|w.g|water head|water|head|水柱|水頭", "water"), ("hg", "mercury")];

/// Spellings are lower case: nobody in this trade means millipascals or milligrams, so case carries no meaning.
const NAMED: &[(&str, f64, Dimension)] = &[
    ("m metre metres meter meters メートル 米", 1.0, LENGTH),
    ("cm センチ センチメートル 厘米 公分", 1e-2, LENGTH),
    ("mm ミリ ミリメートル 毫米", 1e-3, LENGTH),
    ("um µm μm", 1e-6, LENGTH),
    ("km", 1e3, LENGTH),
    ("ft foot feet '", FOOT, LENGTH),
    ("in inch inches \"", INCH, LENGTH),
    ("yd yard yards", 3.0 * FOOT, LENGTH),
    ("sqm 平米", 1.0, [2, 0, 0, 0]),
    ("sqft", FOOT * FOOT, [2, 0, 0, 0]),
    ("sqin", INCH * INCH, [2, 0, 0, 0]),
    ("cum 立米", 1.0, [3, 0, 0, 0]),
    ("cuft", FOOT * FOOT * FOOT, [3, 0, 0, 0]),
    ("cy cuyd", 27.0 * FOOT * FOOT * FOOT, [3, 0, 0, 0]),
    ("l litre litres liter liters ℓ", 1e-3, [3, 0, 0, 0]),
    ("cc ml", 1e-6, [3, 0, 0, 0]),
    ("n", 1e-3, FORCE),
    ("kn", 1.0, FORCE),
    ("mn", 1e3, FORCE),
    ("g gf", KGF / 1000.0, FORCE),
    ("kg kgf", KGF, FORCE),
    ("t tf ton tons tonf tonne tonnes mg トン", TONNE, FORCE),
    ("lb lbs lbf", POUND, FORCE),
    ("kip kips", KIP, FORCE),
    ("knm", 1.0, [1, 1, 0, 0]),
    ("pa", 1e-3, PRESSURE),
    ("kpa", 1.0, PRESSURE),
    ("mpa", 1e3, PRESSURE),
    ("gpa", 1e6, PRESSURE),
    ("hpa mbar millibar millibars", 0.1, PRESSURE),
    ("bar bars", 100.0, PRESSURE),
    ("atm", 101.325, PRESSURE),
    // A length times the unit weight of one of these is a pressure.
    ("water", TONNE, UNIT_WEIGHT),
    ("mercury", 13.5951 * TONNE, UNIT_WEIGHT),
    ("ksc", KGF * 1e4, PRESSURE),
    ("psf", POUND / (FOOT * FOOT), PRESSURE),
    ("ksf", KIP / (FOOT * FOOT), PRESSURE),
    ("tsf", 2.0 * KIP / (FOOT * FOOT), PRESSURE),
    ("psi", POUND / (INCH * INCH), PRESSURE),
    ("ksi", KIP / (INCH * INCH), PRESSURE),
    ("pcf", POUND / (FOOT * FOOT * FOOT), UNIT_WEIGHT),
    ("kcf", KIP / (FOOT * FOOT * FOOT), UNIT_WEIGHT),
    ("plf", POUND / FOOT, [-1, 1, 0, 0]),
    ("klf", KIP / FOOT, [-1, 1, 0, 0]),
    ("s sec secs second seconds 秒 초", SECOND, TIME),
    ("min mins minute minutes 分 分钟 分鐘 분", MINUTE, TIME),
    ("h hr hrs hour hours 時間 小时 小時 시간", 1.0 / 24.0, TIME),
    ("d day days 日 日間 天 일", 1.0, TIME),
    ("wk week weeks 週 週間", 7.0, TIME),
    ("mo month months 月 か月 ヶ月 ケ月 カ月 ヵ月 箇月", YEAR / 12.0, TIME),
    ("a y yr yrs year years 年 年間", YEAR, TIME),
    ("万年", 1e4 * YEAR, TIME),
    ("° deg degs degree degrees 度", DEGREE, [0, 0, 0, 1]),
    ("rad radian radians", 1.0, [0, 0, 0, 1]),
    ("% percent pct パーセント", 0.01, [0; 4]),
];

/// What a number in `unit` is multiplied by to reach the base unit of `measure`.
pub fn unit_factor(unit: &str, measure: Measure) -> Result<f64, Unreadable> {
    let spelt = normalise(unit).to_ascii_lowercase().replace(" per ", "/");
    let spelt = spelt.trim().trim_end_matches('.');
    let head = as_product(spelt);
    let spelt = head.as_deref().unwrap_or(spelt);
    // A space may split a name ("k Pa") or multiply two ("kN m-2"), so both readings are tried.
    let mut refusal = Unreadable::UnknownUnit(unit.to_owned());
    for compound in [spelt.replace(' ', "").as_str(), spelt].into_iter().filter_map(Compound::read) {
        if compound.dimension != measure.dimension() || (measure.is_mass() && compound.names_any(&["n", "kn", "mn"])) {
            refusal = Unreadable::WrongDimension(unit.to_owned());
        } else if compound.names_any(&["t", "ton", "tons", "tonf"]) && compound.is_imperial() {
            return Err(Unreadable::AmbiguousTon);
        } else {
            return Ok(compound.size / measure.base().size);
        }
    }
    Err(refusal)
}

/// A head, as its length times its liquid.
fn as_product(unit: &str) -> Option<String> {
    HEADS.iter().find_map(|(endings, liquid)| {
        let length = endings.split('|').find_map(|ending| unit.strip_suffix(ending))?;
        Some(format!("{}*{liquid}", length.trim_end().trim_end_matches(" of"))).filter(|_| !length.is_empty())
    })
}

struct Compound<'a> {
    size: f64,
    dimension: Dimension,
    names: Vec<&'a str>,
}

impl<'a> Compound<'a> {
    /// Everything after the first slash divides: kgf/5cm/% and kN/m·m both do what their writers meant.
    fn read(text: &'a str) -> Option<Self> {
        let mut compound = Self { size: 1.0, dimension: [0; 4], names: Vec::new() };
        for (index, part) in text.split('/').map(str::trim).enumerate() {
            match (index, part) {
                (0, "" | "1") => {}
                (0, _) => compound.multiply(part, 1)?,
                (_, "") => return None,
                _ => compound.multiply(part, -1)?,
            }
        }
        (!compound.names.is_empty()).then_some(compound)
    }

    fn multiply(&mut self, factors: &'a str, sign: i32) -> Option<()> {
        const SEPARATORS: [char; 8] = [' ', '*', '.', '-', '(', ')', '[', ']'];
        let mut rest = factors.trim_start_matches(SEPARATORS);
        // Fabric is tested on a strip 5 cm wide.
        if let Some((width, after)) = signed_integer(rest).filter(|_| sign < 0) {
            self.size /= super::decimal(width).filter(|_| !after.is_empty())?;
            rest = after.trim_start();
        }
        while !rest.is_empty() {
            let end = rest.find(|c: char| c.is_ascii_digit() || c == '^' || SEPARATORS.contains(&c));
            let (name, after) = rest.split_at(end.unwrap_or(rest.len()));
            let (_, size, dimension) = NAMED.iter().find(|(names, ..)| names.split(' ').any(|known| known == name))?;
            let raised = after.strip_prefix('^').or(after.strip_prefix("**")).unwrap_or(after);
            let (power, after) = signed_integer(raised).unwrap_or(("1", after));
            let power = sign * i32::from(power.parse::<i8>().ok()?);
            self.size *= size.powi(power);
            for (total, exponent) in self.dimension.iter_mut().zip(dimension) {
                *total += exponent * power;
            }
            self.names.push(name);
            rest = after.trim_start_matches(SEPARATORS);
        }
        Some(())
    }

    fn names_any(&self, names: &[&str]) -> bool {
        self.names.iter().any(|name| names.contains(name))
    }

    fn is_imperial(&self) -> bool {
        self.names_any(&[
            "ft", "foot", "feet", "'", "sqft", "cuft", "in", "inch", "inches", "\"", "sqin", "yd", "yard", "yards",
            "cy", "cuyd",
        ])
    }
}
