//! The user's unit rates, and what a method costs by them. No rate has a default.

use crate::framework::prelude::*;

pub const TITLE: Text = t!("Unit rates for the comparison", "工法比較の単価");

const fn rate(key: &'static str, measure: Measure, label: Text) -> Field<Optional> {
    Field::number(key, "", measure, label).optional().within(0.0, 1e15)
}

pub static CURRENCY: Field<Name> = Field::name("currency", t!("Currency", "通貨")).help(t!(
    "The name or symbol of the currency that your rates are in. It only labels the costs.",
    "単価の通貨の名称や記号です。工費の表示にのみ使います。"
));
static FILL: Field<Optional> = rate("fillCost", CostPerVolume, t!("Unit rate of fill", "盛土の単価")).help(t!(
    "The cost of supplying, placing and compacting fill, by its volume in place. It applies to a surcharge too.",
    "盛土材の購入・敷均し・締固めの、締固め後の体積当たりの費用です。余盛りにも適用します。"
));
static REMOVAL: Field<Optional> = rate("removalCost", CostPerVolume, t!("Unit rate of fill removal", "盛土撤去の単価"))
    .help(t!(
        "The cost of excavating and disposing of a surcharge, by its volume in place.",
        "余盛りの掘削・搬出の、締固め後の体積当たりの費用です。"
    ));
static DRAINS: Field<Optional> =
    rate("drainCost", CostPerLength, t!("Unit rate of drains", "ドレーンの単価")).help(t!(
        "The cost by length of installed drain. Include a share for the drainage blanket.",
        "ドレーンの打設長当たりの費用です。サンドマットなどの費用も含めてください。"
    ));
static COLUMNS: Field<Optional> = rate("mixingCost", CostPerVolume, t!("Unit rate of treated soil", "改良土の単価"))
    .help(t!(
        "The cost of deep mixing by volume of the columns, including the binder.",
        "深層混合処理の、改良柱体の体積当たりの費用です。固化材を含みます。"
    ));
static PILES: Field<Optional> =
    rate("pileCost", CostPerVolume, t!("Unit rate of sand compaction piles", "砂杭の単価")).help(t!(
        "The cost by volume of the compacted piles, including the sand. Divide a rate by length by the area of one pile.",
        "締固め後の砂杭の体積当たりの費用で、砂を含みます。打設長当たりの単価は、砂杭の断面積で割ってください。"
    ));
static VACUUM: Field<Optional> =
    rate("vacuumCost", CostPerArea, t!("Unit rate of vacuum consolidation", "真空圧密の単価")).help(t!(
        "The cost by treated area of the seal, the pumps and their running for the whole pumping period, which the \
         comparison shows. The drains are priced separately.",
        "気密シート・ポンプと、比較表に示す全運転期間の運転費の、改良面積当たりの費用です。ドレーンは別に計上します。"
    ));
static MOBILISATION: Field<Optional> =
    rate("mobilisationCost", Ratio, t!("Mobilisation (lump sum)", "機械の搬入・組立解体費（一式）")).help(t!(
        "The cost of bringing the ground-improvement plant to the site and removing it. It is added once to every \
         method except untreated ground. Enter 0 if your rates include it.",
        "地盤改良機械の搬入・組立・解体・搬出の費用です。無対策以外の各工法に1回計上します。\
         単価に含まれる場合は 0 を入力してください。"
    ));
static LENGTH: Field<Optional> = Field::number("embankmentLength", "", Length, t!("Embankment length", "盛土延長"))
    .optional()
    .within(0.01, 1e6)
    .help(t!("Mobilisation is spread over this length.", "機械の搬入・組立解体費をこの延長で割って計上します。"));

pub static FIELDS: [&Field; 9] =
    [&CURRENCY, &FILL, &REMOVAL, &DRAINS, &COLUMNS, &PILES, &VACUUM, &MOBILISATION, &LENGTH];

const fn named(field: &Field<Optional>) -> Choice {
    Choice(field.key, field.label)
}

/// The inputs that a cost can lack.
pub static NEEDS: [Choice; 8] = [
    named(&FILL),
    named(&REMOVAL),
    named(&DRAINS),
    named(&COLUMNS),
    named(&PILES),
    named(&VACUUM),
    named(&MOBILISATION),
    named(&LENGTH),
];

/// For each metre run. A method has none of the work that it does not use.
pub struct Quantities {
    /// That stays.
    pub fill: f64,
    pub surcharge: Option<f64>,
    /// Their length.
    pub drains: Option<f64>,
    pub columns: Option<f64>,
    pub piles: Option<f64>,
    /// The area under it.
    pub vacuum: Option<f64>,
}

pub enum Cost {
    PerMetre(f64),
    /// The keys of the blank inputs that it needs.
    Lacks(Vec<&'static str>),
}

impl Cost {
    pub const fn per_metre(&self) -> Option<f64> {
        if let Self::PerMetre(cost) = self { Some(*cost) } else { None }
    }
}

fn are_wanted(inputs: &Inputs) -> bool {
    FIELDS.iter().any(|field| inputs.has(field))
}

/// None, once any is entered.
pub fn ask_for_rates(inputs: &Inputs) -> Option<SuggestedEdit> {
    (!are_wanted(inputs))
        .then(|| SuggestedEdit::new(t!("Enter unit rates", "単価を入力")).asking_for(FILL.key.to_owned()))
}

/// None, if the user has entered nothing about costs.
pub fn of(inputs: &Inputs, quantities: &Quantities) -> Option<Cost> {
    let &Quantities { fill, surcharge, drains, columns, piles, vacuum } = quantities;
    let (is_improved, length) = (drains.or(columns).or(piles).is_some(), inputs.optional(&LENGTH));
    let items = [
        (&FILL, Some(fill + surcharge.unwrap_or(0.0))),
        (&REMOVAL, surcharge),
        (&DRAINS, drains),
        (&COLUMNS, columns),
        (&PILES, piles),
        (&VACUUM, vacuum),
        (&MOBILISATION, is_improved.then(|| length.map_or(0.0, f64::recip))),
    ];
    let (mut total, mut lacking) = (0.0, Vec::new());
    for (field, quantity) in items {
        match (quantity, inputs.optional(field)) {
            (Some(quantity), Some(rate)) => total += quantity * rate,
            (Some(_), None) => lacking.push(field.key),
            (None, _) => {}
        }
    }
    if is_improved && length.is_none() && inputs.optional(&MOBILISATION) > Some(0.0) {
        lacking.push(LENGTH.key);
    }
    are_wanted(inputs).then_some(if lacking.is_empty() { Cost::PerMetre(total) } else { Cost::Lacks(lacking) })
}
