use crate::calculators::parts::layer_compression::{
    ANISOTROPY, COMPRESSION_INDEX, HORIZONTAL, INITIAL_DEGREE, MV, OCR, PERMEABILITY, PERMEABILITY_INDEX,
    PERMEABILITY_VOID_RATIO, REFERENCE_STRESS, RELOAD_CV, SECONDARY_INDEX, SPECIFIC_GRAVITY, SWELLING_INDEX,
    VOID_RATIO, YIELD_STRESS,
};
use crate::calculators::parts::layer_strength::{
    AT_REST_COEFFICIENT, COHESION, STRENGTH_GRADIENT, UNCONFINED_STRENGTH,
};
use crate::calculators::parts::layers::{self, NAME, SATURATED_UNIT_WEIGHT, THICKNESS, UNIT_WEIGHT};
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::calculators::parts::slip::fields::FIRM_BASE;
use crate::calculators::parts::soft_ground::fields::FREE_DRAINING;
use crate::calculators::parts::{borehole, clay_bearing, layer_compression as compression, layer_strength as strength};
use crate::framework::prelude::*;

pub static WATER_DEPTH: Field<Required> = layers::WATER_DEPTH.help(t!(
    "The depth below the top of the first layer. For dry ground, enter a depth below the last layer.",
    "最上層の上面からの深さです。地下水がなければ、最下層より深い値を入力します。",
));

pub static FRICTION_ANGLE: Field<Optional> = strength::FRICTION_ANGLE.optional();
pub static CV: Field<Optional> = compression::CV.optional();
pub static UNDRAINED_STRENGTH: Field<Optional> = clay_bearing::UNDRAINED_STRENGTH.blank_means(Text::NONE).help(t!(
    "The minimum strength of a clay before loading. It is taken to apply at the top of the layer.",
    "載荷前の粘土の最小値で、層の上面の値とみなします。",
));

/// A soil's values are all optional here. The calculator that uses them asks for those that it needs.
pub static LAYERS: Field<Rows> = Field::table(
    "layers",
    layers::TITLE,
    layers::LAYER,
    &[
        &NAME,
        &THICKNESS,
        &UNIT_WEIGHT,
        &SATURATED_UNIT_WEIGHT,
        &FRICTION_ANGLE,
        &COHESION,
        &UNDRAINED_STRENGTH,
        &CV,
        &MV.optional(),
        &COMPRESSION_INDEX.optional(),
        &Field { needed_with: &[], ..VOID_RATIO },
        &UNCONFINED_STRENGTH.rare(),
        &STRENGTH_GRADIENT.rare(),
        &AT_REST_COEFFICIENT.rare(),
        &HORIZONTAL.rare(),
        &SWELLING_INDEX,
        &YIELD_STRESS,
        &OCR,
        &RELOAD_CV,
        &SPECIFIC_GRAVITY,
        &INITIAL_DEGREE,
        &SECONDARY_INDEX,
        &REFERENCE_STRESS,
        &PERMEABILITY.optional(),
        &PERMEABILITY_VOID_RATIO,
        &PERMEABILITY_INDEX,
        &ANISOTROPY,
        &FREE_DRAINING,
        &borehole::FINES.rare(),
        &borehole::PLASTICITY.rare(),
        &borehole::D50,
        &borehole::D10,
        &borehole::LIQUEFIABLE.rare(),
    ],
)
.help(t!(
    "Each layer needs a thickness and a unit weight. A wall also needs φ, and consolidation needs cv with mv or \
     Cc. Under an embankment, sand also needs φ and clay needs cu. For long-term stability, also enter the \
     drained φ′ and c′ of clay.",
    "層厚と単位体積重量は必須です。土圧には φ、圧密には cv と、mv または Cc も必要です。\
     盛土ではさらに、砂に φ、粘土に cu が必要です。長期の安定には、粘土の排水条件の φ′ と c′ も入力します。",
));

pub static TESTS: Field<Rows> = borehole::TESTS.optional();

pub static SECTIONS: [Section; 3] = [
    Section::open(t!("Ground", "地盤"), &[&WATER_DEPTH, &LAYERS, &FIRM_BASE]),
    Section::folded(t!("SPT N-values", "N値"), &[&TESTS, &borehole::TEST_WATER_DEPTH]),
    Section::folded(t!("Constants", "定数"), &[&WATER_UNIT_WEIGHT]),
];
