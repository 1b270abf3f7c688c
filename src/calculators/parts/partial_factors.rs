//! The partial factors that walls, slopes and embankments share.

use crate::framework::prelude::*;
use crate::mechanics::partial_factors::StrengthFactors;
use crate::mechanics::slope::SlopeFactors;

pub static PERMANENT: Factor = Factor::permanent("permanent", t!("Permanent actions", "永続作用"));
pub static VARIABLE: Factor = Factor::variable("variable", t!("Variable actions", "変動作用"));
pub static FRICTION: Factor = Factor::divisor("friction", t!("Friction, tan φ", "せん断抵抗 tan φ"));
pub static COHESION: Factor = Factor::divisor("cohesion", t!("Effective cohesion", "有効粘着力"));
pub static UNDRAINED: Factor = Factor::divisor("undrained", t!("Undrained shear strength", "非排水せん断強さ"));
pub static RESISTANCE: Factor = Factor::divisor("resistance", t!("Slip resistance", "すべり抵抗"));

pub static ON_SLIPS: [&Factor; 6] = [&PERMANENT, &VARIABLE, &FRICTION, &COHESION, &UNDRAINED, &RESISTANCE];

pub fn on_strength(combination: &Combination) -> StrengthFactors {
    let [friction, cohesion, undrained] = [&FRICTION, &COHESION, &UNDRAINED].map(|factor| combination.factor(factor));
    StrengthFactors { friction, cohesion, undrained }
}

pub fn on_slope(combination: &Combination) -> SlopeFactors {
    let [permanent, variable] = [&PERMANENT, &VARIABLE].map(|factor| combination.factor(factor));
    SlopeFactors { permanent, variable, strength: on_strength(combination) }
}
