//! What can be wrong with one value, in words that say how to mend it.

use std::ops::Bound::{Excluded, Included, Unbounded};
use std::ops::RangeBounds;

use crate::framework::{Field, Message, Number, Value};
use crate::text::{Text, t};
use crate::units::{self, Measure, Unreadable};

pub const LONGEST_TEXT: usize = 200;

pub const NOT_AN_OBJECT: Text =
    t!("Give an object of keys and values.", "キーと値の組（オブジェクト）で指定してください。");
pub const NOT_A_FLAG: Text = t!("Give true or false.", "true か false を指定してください。");
pub const NOT_TEXT: Text = t!("Give text.", "文字列で指定してください。");

/// A code and a message.
pub type Fault = (&'static str, Message);

pub fn number(spec: &Number, value: &Value) -> Result<f64, Fault> {
    let number = match (value, value.as_typed()) {
        (Value::Number(number), _) if number.is_finite() => Ok(*number),
        (_, Some((text, implied))) => units::parse(text, spec.measure, implied),
        _ => Err(Unreadable::NotANumber),
    };
    // Adding zero turns −0 into 0.
    let number = number.map_err(|why| unreadable(why, spec.measure))? + 0.0;
    if let Some(message) = out_of_range(spec, number) {
        return Err(("out-of-range", message));
    }
    if spec.whole && number.fract() != 0.0 {
        return Err(("not-whole", t!("Enter a whole number.", "整数で入力してください。").into()));
    }
    Ok(number)
}

pub fn unreadable(why: Unreadable, measure: Measure) -> Fault {
    let unit_fault = |code, message: Text, unit: &str| {
        (
            code,
            message
                .with("unit", unit)
                .with("kind", measure.name())
                .with("example", measure.of(2.5 / measure.display_factor(units::UnitSystem::Si))),
        )
    };
    match why {
        Unreadable::NotANumber => {
            ("not-a-number", t!("Enter a number, such as 2.5.", "数値を入力してください（例：2.5）。").into())
        }
        Unreadable::AmbiguousComma { decimal, thousands } => {
            let message = t!(
                "The comma could be a decimal or a thousands mark. Write {decimal} or {thousands}.",
                "カンマが小数点か桁区切りか判別できません。{decimal} または {thousands} と入力してください。",
            );
            ("ambiguous-number", message.with("decimal", &*decimal).with("thousands", &*thousands))
        }
        Unreadable::NotADate => {
            ("not-a-date", t!("Enter a date, such as 2026-04-01.", "日付を入力してください（例：2026-04-01）。").into())
        }
        Unreadable::AmbiguousDate => {
            let message = t!(
                "The day could be the month. Put the year first, as in 2026-04-01.",
                "日と月を判別できません。2026-04-01 のように年から入力してください。",
            );
            ("ambiguous-date", message.into())
        }
        Unreadable::AmbiguousTon => {
            let message = t!(
                "A ton with feet could be short, long or metric. Use tsf (short tons), ksf or psf.",
                "フィートと組み合わせたトンは種類を特定できません。tsf（米トン）、ksf、psf を使ってください。",
            );
            ("ambiguous-unit", message.into())
        }
        Unreadable::UnknownUnit(unit) => {
            let message = t!(
                "“{unit}” is not a known unit. Enter {kind}, such as {example}.",
                "「{unit}」は単位として読み取れません。{kind}を入力してください（例：{example}）。",
            );
            unit_fault("unknown-unit", message, &unit)
        }
        Unreadable::WrongDimension(unit) => {
            let message = t!(
                "“{unit}” does not fit here. Enter {kind}, such as {example}.",
                "単位「{unit}」はここでは使えません。{kind}を入力してください（例：{example}）。",
            );
            unit_fault("wrong-dimension", message, &unit)
        }
    }
}

pub fn out_of_range(spec: &Number, number: f64) -> Option<Message> {
    (!(spec.lower, spec.upper).contains(&number)).then(|| limits(spec))
}

fn limits(spec: &Number) -> Message {
    let side = |bound, included: Text, excluded: Text| match bound {
        Included(limit) => included.with("limit", spec.measure.of(limit)),
        Excluded(limit) => excluded.with("limit", spec.measure.of(limit)),
        Unbounded => Text::NONE.into(),
    };
    t!("Enter a value that is {lower} and {upper}.", "{lower}{upper}の値を入力してください。")
        .with(
            "lower",
            side(spec.lower, t!("at least {limit}", "{limit} 以上 "), t!("more than {limit}", "{limit} より大きく ")),
        )
        .with("upper", side(spec.upper, t!("at most {limit}", "{limit} 以下"), t!("less than {limit}", "{limit} 未満")))
}

pub fn unusual(field: &Field, spec: &Number, number: f64) -> Option<Message> {
    let (least, most) = spec.usual.filter(|&(least, most)| !(least..=most).contains(&number))?;
    let message = t!(
        "{label}: {value} is outside the usual {least} to {most}. Check the value and its unit.",
        "{label}：{value} は通常の範囲（{least}〜{most}）の外です。値と単位を確認してください。",
    );
    let of = |value| spec.measure.of(value);
    Some(message.with("label", field.label).with("value", of(number)).with("least", of(least)).with("most", of(most)))
}

/// Says that `name` is not known, and suggests the nearest of `known`.
pub fn unknown_name<'a>(name: &str, known: impl Iterator<Item = &'a str>) -> Message {
    nearest_name(name, &known.collect::<Vec<_>>())
}

fn nearest_name(name: &str, known: &[&str]) -> Message {
    let typed: String = name.chars().take(LONGEST_TEXT).map(|letter| letter.to_ascii_lowercase()).collect();
    let likeness = |candidate: &str| strsim::jaro_winkler(&typed, &candidate.to_ascii_lowercase());
    match known.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b))).filter(|nearest| likeness(nearest) > 0.7) {
        Some(nearest) => t!(
            "“{name}” is not known. Did you mean “{nearest}”?",
            "「{name}」はありません。「{nearest}」の誤りではありませんか。",
        )
        .with("nearest", *nearest),
        None => {
            t!("“{name}” is not known. Use one of: {known}.", "「{name}」はありません。次から選んでください：{known}")
                .with("known", &*known.join(", "))
        }
    }
    .with("name", name)
}
