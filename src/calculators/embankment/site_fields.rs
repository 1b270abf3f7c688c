//! What the site's monitoring record tells the design, besides the plate's readings.

use super::fields::THICKNESS;
use crate::calculators::parts::reading_table::MOST_READINGS;
use crate::calculators::parts::settlement_plate::{DATE, TIME};
use crate::framework::prelude::*;

pub static PLATE: Field<Name> = Field::name("plate", t!("Settlement plate", "沈下板")).help(t!(
    "The plate's name in the monitoring record. To follow another plate, open its card there and link it again.",
    "観測記録での沈下板の名前です。別の沈下板にするには、動態観測でそのカードを開いてリンクをやり直します。",
));

pub static PLACED: Field<Rows> = Field::table(
    "placedFill",
    t!("Fill placed", "盛土の施工実績"),
    t!("Record", "記録"),
    &[
        &TIME,
        &DATE,
        &THICKNESS.help(t!(
            "The thickness in place at the plate, including the fill that has settled.",
            "沈下板の位置での盛土の全厚で、沈下した分を含みます。",
        )),
    ],
)
.optional()
.rows(1, MOST_READINGS)
.help(t!(
    "This record takes the place of the construction stages up to its last row, or up to the last reading if that is \
     earlier. The later stages then follow it.",
    "最後の行（最後の測定日のほうが早ければその日）までは、盛土工程に代えてこの実績を用います。その後に残りの工程を続けます。",
));

pub static SUSPECT: Field<Flag> =
    Field::flag("suspectReadings", t!("The plate has suspect readings", "沈下板に疑わしい測定値がある")).help(t!(
        "The comparison with the readings cannot pass until they have been checked or excluded.",
        "その測定値を確認または除外するまで、測定値との照合を適合としません。",
    ));

pub static STOPPED: Field<Flag> =
    Field::flag("fillingStopped", t!("Monitoring has stopped the filling", "動態観測の判定が盛土中止である")).help(t!(
        "Stability during construction cannot pass while an instrument in the plate's area is at its stop level.",
        "沈下板と同じ区域の計器が中止の判定である間は、施工時の安定を適合としません。",
    ));
