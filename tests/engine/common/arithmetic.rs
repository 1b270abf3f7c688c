//! A checker's pocket calculator: evaluates a line of the working as printed, with its own table of units.

use std::f64::consts::PI;

const KGF: f64 = 0.009_806_65;
const LBF: f64 = 0.004_448_221_6;
const FT: f64 = 0.3048;

/// In metres, kilonewtons, days and radians, with masses as their weights.
#[rustfmt::skip]
const UNITS: &[(&str, f64)] = &[
    ("%", 0.01), ("°", PI / 180.0), ("m", 1.0), ("mm", 0.001), ("ft", FT), ("in", 0.0254),
    ("m²", 1.0), ("ft²", FT * FT), ("m³", 1.0), ("yd³", 27.0 * FT * FT * FT),
    ("kPa", 1.0), ("kgf/cm²", 1e4 * KGF), ("psf", LBF / (FT * FT)),
    ("kN/m³", 1.0), ("tf/m³", 1e3 * KGF), ("pcf", LBF / (FT * FT * FT)), ("g/cm³", 1e3 * KGF),
    ("kg/m³", KGF), ("lb/yd³", LBF / (27.0 * FT * FT * FT)), ("t", 1e3 * KGF), ("lb", LBF),
    ("kN/m", 1.0), ("tf/m", 1e3 * KGF), ("kip/ft", 1e3 * LBF / FT), ("lbf/ft", LBF / FT),
    ("kgf/5cm", 20.0 * KGF), ("kgf/5cm/%", 2000.0 * KGF),
    ("kN·m/m", 1.0), ("tf·m/m", 1e3 * KGF), ("kip·ft/ft", 1e3 * LBF),
    ("days", 1.0), ("day", 1.0), ("日", 1.0), ("min", 1.0 / 1440.0), ("years", 365.25), ("year", 365.25), ("年", 365.25),
    ("m²/year", 1.0 / 365.25), ("cm", 0.01), ("mm/day", 0.001), ("in/day", 0.0254),
    ("m²/day", 1.0), ("cm²/day", 1e-4), ("ft²/day", FT * FT), ("m³/day", 1.0), ("ft³/day", FT * FT * FT),
    ("1/kPa", 1.0), ("cm²/kgf", 1e-4 / KGF), ("ft²/kip", FT * FT / (1e3 * LBF)),
    ("m/s", 86_400.0), ("cm/s", 864.0), ("ft/day", FT), ("m/day", 1.0), ("cm/day", 0.01),
    ("m³/m", 1.0), ("yd³/ft", 27.0 * FT * FT), ("m/m", 1.0), ("ft/ft", 1.0), ("kPa/m", 1.0), ("psf/ft", LBF / (FT * FT * FT)),
];

/// The value of `line`, and how far the rounding of its numbers to four digits could move it.
pub fn evaluate(line: &str) -> (f64, f64) {
    let run = |nudged| {
        let mut reader = Reader { rest: line, numbers: 0, nudged };
        let value = reader.sum();
        assert!(reader.rest.is_empty(), "cannot read “{}” in {line}", reader.rest);
        (value, reader.numbers)
    };
    let (value, numbers) = run(0);
    (value, (1..=numbers).map(|number| (run(number).0 - value).abs()).filter(|shift| shift.is_finite()).sum())
}

struct Reader<'a> {
    rest: &'a str,
    numbers: usize,
    /// Which number, counting from one, to move by half of its fourth digit.
    nudged: usize,
}

impl<'a> Reader<'a> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn take(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.rest.split_at(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn sum(&mut self) -> f64 {
        let mut total = if self.eat("−") { -self.product() } else { self.product() };
        while let Some((_, sign)) = [(" + ", 1.0), (" − ", -1.0)].into_iter().find(|(token, _)| self.eat(token)) {
            total += sign * self.product();
        }
        total
    }

    fn product(&mut self) -> f64 {
        let mut total = self.power();
        while let Some((_, power)) = [(" × ", 1), (" / ", -1), (" ", 1)]
            .into_iter()
            .find(|(token, _)| !(self.rest.starts_with(" + ") || self.rest.starts_with(" − ")) && self.eat(token))
        {
            total *= self.power().powi(power);
        }
        total
    }

    fn power(&mut self) -> f64 {
        let base = self.atom();
        if self.eat("^") { base.powf(self.atom()) } else { base }
    }

    fn atom(&mut self) -> f64 {
        if self.rest.starts_with(|c: char| c.is_ascii_digit()) {
            return self.quantity();
        }
        if self.eat("π") {
            return PI;
        }
        let (name, squared) = (self.take(char::is_alphabetic), self.eat("²"));
        assert!(self.eat("("), "“{name}” has no value");
        let first = self.sum();
        let second = if self.eat(", ") { self.sum() } else { f64::NAN };
        assert!(self.eat(")"), "cannot read “{}”", self.rest);
        let value = match name {
            "" => first,
            "sin" => first.sin(),
            "cos" => first.cos(),
            "tan" => first.tan(),
            "sec" => first.cos().recip(),
            "asin" => first.asin(),
            "atan" => first.atan(),
            "sqrt" => first.sqrt(),
            "exp" => first.exp(),
            "ln" => first.ln(),
            "log" => first.log10(),
            "Γ" => libm::tgamma(first),
            "max" | "min" if first.is_nan() || second.is_nan() => f64::NAN,
            "max" => first.max(second),
            "min" => first.min(second),
            _ => panic!("unknown function {name}"),
        };
        if squared { value * value } else { value }
    }

    fn quantity(&mut self) -> f64 {
        const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
        let mut number: f64 = self.take(|c| c.is_ascii_digit() || c == '.').parse().unwrap();
        if self.eat("×10") {
            let sign = if self.eat("⁻") { -1 } else { 1 };
            let digit = |c| i32::try_from(RAISED.chars().position(|raised| raised == c).unwrap()).unwrap();
            number *= 10_f64.powi(sign * self.take(|c| RAISED.contains(c)).chars().fold(0, |n, c| 10 * n + digit(c)));
        }
        self.numbers += 1;
        if self.numbers == self.nudged && number != 0.0 {
            number += 0.5 * 10_f64.powf(number.log10().floor() - 3.0);
        }
        let after = self.rest.strip_prefix(' ').unwrap_or(self.rest);
        let word = &after[..after.find([' ', ')', ',', '^']).unwrap_or(after.len())];
        UNITS.iter().find(|(symbol, _)| *symbol == word).map_or(number, |(_, size)| {
            self.rest = &after[word.len()..];
            number * size
        })
    }
}

/// Works out each step from the numbers that it prints, and returns how many there were.
pub fn assert_steps_agree(name: &str, answer: &jiban::Answer) -> usize {
    let mut checked = 0;
    for step in &answer.steps {
        let (Some(substituted), Some(result)) = (&step.substituted, &step.result) else { continue };
        let (worked, slack) = evaluate(&substituted.text);
        let (shown, rounding) = evaluate(result);
        let agrees = (worked - shown).abs() <= 1.1 * (slack + rounding) + 1e-12;
        assert!(agrees, "{name}: {}: {} is {worked}, not {result}", step.title, substituted.text);
        checked += 1;
    }
    checked
}
