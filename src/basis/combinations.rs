//! A section's sets of partial factors.

use super::words::named_members;
use crate::framework::{Combination, Factor, Omitted, Problem, Situation, Spec, Value};
use crate::text::t;

pub const MOST_COMBINATIONS: usize = 8;

pub fn read(spec: &Spec, factors: &[&'static Factor]) -> Result<Vec<Combination>, Problem> {
    let mut members = named_members(spec)?;
    if members.len() > MOST_COMBINATIONS {
        let message = t!(
            "There are {count} combinations, with those of the basis that is extended. Use at most {most}.",
            "継承したものを含めて組合せが{count}個あります。{most}個以内にしてください。",
        );
        return Err(spec.problem("too-many", message.with("count", members.len()).with("most", MOST_COMBINATIONS)));
    }
    members.sort_unstable_by_key(|(name, _)| *name);
    members.into_iter().map(|(name, member)| combination(name, member, factors)).collect()
}

fn combination(name: &str, spec: Spec, factors: &[&'static Factor]) -> Result<Combination, Problem> {
    let keys: Vec<_> = factors.iter().map(|factor| factor.key).chain(["seismic"]).collect();
    let spec = spec.with_keys(&keys)?;
    let situation = if spec.at("seismic").flag_or(false)? { Situation::Seismic } else { Situation::Normal };
    let mut combination = Combination { name: name.to_owned(), situation, factors: Vec::new() };
    for &factor in factors {
        let given = spec.at(factor.key);
        let pair = match (given.value, &factor.omitted) {
            (Value::Null, &Omitted::Is(value)) => [value; 2],
            (Value::Null, Omitted::Follows(other)) => combination.pair(other),
            (Value::List(_), _) if factor.takes_pair => {
                let pair = given.list(2, 2)?;
                [number(&pair[0], factor)?, number(&pair[1], factor)?]
            }
            _ => [number(&given, factor)?; 2],
        };
        combination.factors.push((factor, pair));
    }
    Ok(combination)
}

fn number(spec: &Spec, factor: &Factor) -> Result<f64, Problem> {
    let not_a_number = t!("Give a number, without quotation marks.", "引用符を付けずに数値を1つ指定してください。");
    if matches!(spec.value, Value::Number(_)) {
        spec.read(&factor.range)
    } else {
        Err(spec.problem("wrong-type", not_a_number))
    }
}
