//! An author's formulas and rules, checked once and then evaluated.

use std::f64::consts::PI;

use super::operand::{Absence, Operand, Values, Vocabulary};
use super::words::plain;
use crate::framework::typed::{self, Expected, Tree};
use crate::framework::{Limit, Message, Problem, Spec, unknown_name};
use crate::mechanics::numeric::{cos, sin, tan};
use crate::text::t;
use crate::units::Measure;

type Unary = fn(f64) -> f64;
type Binary = fn(f64, f64) -> f64;

const OF_ONE: [(&str, Unary); 9] = [
    ("abs", f64::abs),
    ("sqrt", f64::sqrt),
    ("exp", f64::exp),
    ("ln", f64::ln),
    ("log", f64::log10),
    ("sin", sin),
    ("cos", cos),
    ("tan", tan),
    ("atan", |ratio| ratio.atan().to_degrees()),
];
const OF_SEVERAL: [(&str, Binary); 2] = [("min", f64::min), ("max", f64::max)];

pub fn is_equal(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-9 * a.abs().max(b.abs())
}

pub enum Formula {
    Number(f64),
    Operand(Operand, Measure),
    Apply(Unary, Box<Self>),
    /// The first value, joined with each of the others in turn.
    Fold(Box<Self>, Vec<(Binary, Self)>),
}

impl Formula {
    pub fn read(spec: &Spec, vocabulary: &Vocabulary) -> Result<Self, Problem> {
        let text = plain(spec)?;
        Reader { spec, text, vocabulary }.formula(text)
    }

    pub fn value(&self, values: &Values) -> Result<f64, Absence> {
        let finite = |value: f64| if value.is_finite() { Ok(value) } else { Err(Absence::NotFinite) };
        match self {
            Self::Number(number) => finite(*number),
            Self::Operand(operand, _) => values.of(operand),
            Self::Apply(function, argument) => finite(function(argument.value(values)?)),
            Self::Fold(first, rest) => rest
                .iter()
                .try_fold(first.value(values)?, |so_far, (join, next)| finite(join(so_far, next.value(values)?))),
        }
    }

    const fn measure(&self) -> Option<Measure> {
        if let Self::Operand(_, measure) = self { Some(*measure) } else { None }
    }
}

/// Two formulas and a comparison.
pub struct Rule {
    /// As it was written.
    pub text: String,
    sides: [Formula; 2],
    limit: fn(f64) -> Limit,
    pub is_strict: bool,
}

impl Rule {
    pub fn read(spec: &Spec, vocabulary: &Vocabulary) -> Result<Self, Problem> {
        let text = plain(spec)?;
        let Some((left, right)) = text.split_once(['<', '>']) else {
            let message = t!(
                "A rule is two formulas joined by <, <=, > or >=.",
                "照査式は、2つの式を <、<=、>、>= のいずれかで結んでください。",
            );
            return Err(spec.problem("not-a-rule", message));
        };
        let limit = if text[left.len()..].starts_with('<') { Limit::AtMost } else { Limit::AtLeast };
        let (reader, or_equal) = (Reader { spec, text, vocabulary }, right.strip_prefix('='));
        let sides = [reader.formula(left)?, reader.formula(or_equal.unwrap_or(right))?];
        Ok(Self { text: text.to_owned(), sides, limit, is_strict: or_equal.is_none() })
    }

    /// That of a side that is a lone operand.
    pub fn measure(&self) -> Measure {
        self.sides.iter().find_map(Formula::measure).unwrap_or(Measure::Ratio)
    }

    /// The left side, and the right as its limit. If they count as equal, they are.
    pub fn compare(&self, values: &Values) -> Result<(f64, Limit), Absence> {
        let [left, right] = [self.sides[0].value(values)?, self.sides[1].value(values)?];
        Ok((left, (self.limit)(if is_equal(left, right) { left } else { right })))
    }

    pub fn holds(&self, values: &Values) -> Result<bool, Absence> {
        let (value, limit) = self.compare(values)?;
        Ok(limit.allows(value) && !(self.is_strict && is_equal(value, limit.value())))
    }
}

struct Reader<'a> {
    spec: &'a Spec<'a>,
    /// The whole of which the others are slices.
    text: &'a str,
    vocabulary: &'a Vocabulary<'a>,
}

impl Reader<'_> {
    fn problem(&self, at: &str, cause: impl Into<Message>) -> Problem {
        let before = self.text.get(..at.as_ptr().addr().wrapping_sub(self.text.as_ptr().addr())).unwrap_or_default();
        let message = t!("At character {position} of the formula: {cause}", "式の{position}文字目：{cause}");
        self.spec
            .problem("bad-formula", message.with("position", before.chars().count() + 1).with("cause", cause.into()))
    }

    fn formula(&self, text: &str) -> Result<Formula, Problem> {
        let tree = typed::parse(text).map_err(|(expected, at)| {
            let cause = match expected {
                Expected::Term => t!("A number, a name or “(” is needed.", "数値、名前または「(」が必要です。"),
                Expected::Operator => t!("One of + - * / ^ is needed.", "+ - * / ^ のいずれかが必要です。"),
                Expected::ClosingBracket => t!("An operator or “)” is needed.", "演算子または「)」が必要です。"),
            };
            self.problem(at, cause)
        })?;
        self.checked(&tree)
    }

    fn checked(&self, tree: &Tree) -> Result<Formula, Problem> {
        let (add, subtract): (Binary, Binary) = (|a, b| a + b, |a, b| a - b);
        match tree {
            Tree::Literal(digits) => (digits.parse().map(Formula::Number))
                .map_err(|_| self.problem(digits, t!("This is not a decimal number.", "数値として読み取れません。"))),
            Tree::Symbol("pi") => Ok(Formula::Number(PI)),
            Tree::Symbol(name) => (self.vocabulary.find(name))
                .map(|(operand, measure)| Formula::Operand(operand, measure))
                .map_err(|cause| self.problem(name, cause)),
            Tree::Group(inner) => self.checked(inner),
            Tree::Chain(terms) => {
                let signed = terms.iter().map(|(sign, term)| (if *sign == "−" { subtract } else { add }, term));
                self.fold(&Tree::Literal("0"), signed.collect())
            }
            Tree::Product(factors) => self.joined(factors.iter().collect(), |a, b| a * b),
            Tree::Fraction(above, below) => self.joined(vec![above, below], |a, b| a / b),
            Tree::Power(base, exponent) => self.joined(vec![base, exponent], f64::powf),
            Tree::Call { name, argument, .. } => self.call(name, argument),
            Tree::Value(..) => unreachable!("only a substitution makes a value"),
        }
    }

    fn joined(&self, trees: Vec<&Tree>, join: Binary) -> Result<Formula, Problem> {
        self.fold(trees[0], trees.into_iter().skip(1).map(|tree| (join, tree)).collect())
    }

    fn fold(&self, first: &Tree, rest: Vec<(Binary, &Tree)>) -> Result<Formula, Problem> {
        let (first, mut checked) = (Box::new(self.checked(first)?), Vec::new());
        for (join, tree) in rest {
            checked.push((join, self.checked(tree)?));
        }
        Ok(Formula::Fold(first, checked))
    }

    fn call(&self, name: &str, argument: &Tree) -> Result<Formula, Problem> {
        let arguments: Vec<_> = match argument {
            Tree::Chain(items) if items.iter().any(|(sign, _)| *sign == ",") => {
                items.iter().map(|(_, item)| item).collect()
            }
            _ => vec![argument],
        };
        let (of_one, of_several) = (OF_ONE.iter().find(|it| it.0 == name), OF_SEVERAL.iter().find(|it| it.0 == name));
        let cause = match (of_one, of_several, arguments.len()) {
            (Some(&(_, function)), _, 1) => return Ok(Formula::Apply(function, Box::new(self.checked(argument)?))),
            (_, Some(&(_, function)), 2..) => return self.joined(arguments, function),
            (Some(_), ..) => t!("This function takes one value.", "この関数の引数は1つです。").into(),
            (_, Some(_), _) => t!("This function takes two or more values.", "この関数の引数は2つ以上です。").into(),
            _ => unknown_name(name, OF_ONE.iter().map(|it| it.0).chain(OF_SEVERAL.map(|it| it.0))),
        };
        Err(self.problem(name, cause))
    }
}
