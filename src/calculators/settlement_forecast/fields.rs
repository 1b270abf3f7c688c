use crate::calculators::parts::drain_layout::{self, BAND_THICKNESS, BAND_WIDTH, PATTERN};
pub use crate::calculators::parts::drain_layout::{DRAINAGE, Outlets};
pub use crate::calculators::parts::plate_forecast::{FROM, INTERVAL};
use crate::calculators::parts::reading_table::{MOST_READINGS, OMIT, READING, READINGS_TITLE};
use crate::calculators::parts::settlement_plate::{DATE, SETTLEMENT, TIME};
use crate::calculators::parts::settling::{self, TARGET_DEGREE};
use crate::framework::prelude::*;

pub static FILL: Field<Optional> =
    Field::number("fill", "", Length, t!("Fill height", "盛土高")).optional().within(-1e4, 1e4).help(t!(
        "The thickness of the fill, or the level of its top. It is used to find the end of loading.",
        "盛土厚または盛土天端の標高です。載荷完了の時点の判定に使います。",
    ));

pub static READINGS: Field<Rows> = Field::table(
    "readings",
    t!("Settlement plate readings", "沈下板の測定値"),
    READING,
    &[&DATE, &TIME, &SETTLEMENT, &FILL, &OMIT],
)
.rows(4, MOST_READINGS)
.accumulating()
.help(t!(
    "The readings of one settlement plate, at any intervals and in any order.",
    "1つの沈下板の記録です。間隔と順序は問いません。",
));

pub static SPACING: Field<Optional> = drain_layout::SPACING.optional();
pub static INFLUENCE_DIAMETER: Field<Optional> = drain_layout::INFLUENCE_DIAMETER.optional();
pub static DRAIN_DIAMETER: Field<Optional> = drain_layout::DRAIN_DIAMETER.optional();

pub static SMEAR_RATIO: Field<Defaulted> = drain_layout::SMEAR_RATIO.help(t!(
    "The diameter of the smear zone divided by that of the drain, often 2 to 3. With 1, the back-calculated ch \
     itself includes the effect of smear. That ch holds only with the ratios used to find it, so a link sends \
     both ratios with it.",
    "スミア域の直径とドレーン径の比で、2〜3 程度です。1 とすると、逆算した ch 自体がスミアの影響を含みます。\
     ch は逆算に用いた比と組でのみ有効なため、リンクでは2つの比を ch とともに送ります。",
));
pub static PERMEABILITY_RATIO: Field<Defaulted> = drain_layout::PERMEABILITY_RATIO.help(t!(
    "The permeability of the undisturbed clay divided by that of the smear zone, often 2 to 3. A link sends it \
     with the back-calculated ch, so that smear is not counted twice.",
    "乱れていない粘土とスミア域の透水係数の比で、2〜3 程度です。スミアを二重に見込まないよう、リンクでは逆算した ch とともに送ります。",
));

const DRAINED_FACES: &[&str] = &[Outlets::OneWay.key(), Outlets::TwoWay.key()];

pub static THICKNESS: Field<Optional> = Field::number("thickness", "H", Length, t!("Clay thickness", "粘土層の厚さ"))
    .optional()
    .needed_with(&["cv"])
    .only_for("drainage", DRAINED_FACES)
    .within(0.001, 500.0)
    .help(t!(
        "Used with cv to remove vertical drainage from ch. The forecast does not use the thickness.",
        "cv とともに、ch から鉛直排水の分を除くのに使います。沈下の予測には使いません。",
    ));

pub static CV: Field<Optional> =
    settling::CV.optional().needed_with(&["thickness"]).only_for("drainage", DRAINED_FACES);

pub static SECTIONS: [Section; 3] = [
    Section::open(t!("Forecast", "予測の条件"), &[&FROM, &TARGET_DEGREE, &INTERVAL]),
    Section::open(READINGS_TITLE, &[&READINGS]),
    Section::folded(
        t!("Drains, to back-calculate ch", "ドレーン（ch の逆算用）"),
        &[
            &SPACING,
            &INFLUENCE_DIAMETER,
            &PATTERN,
            &DRAIN_DIAMETER,
            &BAND_WIDTH,
            &BAND_THICKNESS,
            &SMEAR_RATIO,
            &PERMEABILITY_RATIO,
            &DRAINAGE,
            &THICKNESS,
            &CV,
        ],
    ),
];
