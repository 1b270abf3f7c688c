//! A layer settles as in any soft ground, and is clay or sand to a slip. A clay may have both strengths.

use crate::calculators::parts::layer_compression::{
    ANISOTROPY, COMPRESSION_INDEX, CV, HORIZONTAL, INITIAL_DEGREE, MV, OCR, PERMEABILITY, PERMEABILITY_INDEX,
    PERMEABILITY_VOID_RATIO, REFERENCE_STRESS, RELOAD_CV, SECONDARY_INDEX, SPECIFIC_GRAVITY, SWELLING_INDEX,
    VOID_RATIO, YIELD_STRESS,
};
use crate::calculators::parts::layers::{self, NAME, THICKNESS};
use crate::calculators::parts::soft_ground::fields::{FREE_DRAINING, layer_table};
use crate::calculators::parts::{clay_bearing, layer_strength};
use crate::framework::prelude::*;

static UNIT_WEIGHT: Field<Optional> = layers::UNIT_WEIGHT.within(5.0, 100.0).optional().help(t!(
    "The bulk unit weight, not the submerged one. A layer with mv needs it. With Cc, a blank is found \
     from the void ratio and the specific gravity.",
    "水中重量ではなく湿潤重量です。mv の層では必須です。Cc の層で空欄なら、\
     間隙比と土粒子の比重から求めます。"
));
static SATURATED_UNIT_WEIGHT: Field<Optional> = layers::SATURATED_UNIT_WEIGHT.rare();

pub static UNDRAINED_STRENGTH: Field<Optional> =
    clay_bearing::UNDRAINED_STRENGTH.blank_means(t!("sand", "砂")).help(t!(
        "The clay's strength at the top of the layer before loading: half the unconfined compressive \
         strength, or the value from a vane or cone test.",
        "粘土層の上面での載荷前の値です。一軸圧縮強さの 1/2、またはベーン・コーン試験から求めます。"
    ));

pub static FRICTION_ANGLE: Field<Optional> = layer_strength::FRICTION_ANGLE.blank_means(t!("clay", "粘土")).help(t!(
    "The effective friction angle φ′. Without an undrained shear strength the layer is a sand. A clay \
     that has both is undrained during construction, and is also checked drained in service.",
    "排水条件のせん断抵抗角 φ′ です。非排水せん断強さが空欄の層は砂とします。両方を入力した粘土層は、\
     施工時は非排水で、供用時は排水条件でも照査します。"
));

pub static COHESION: Field<Defaulted> =
    Field::number("cohesion", "c′", Pressure, t!("Effective cohesion", "粘着力（排水）"))
        .default(0.0)
        .rare()
        .within(0.0, 1e5)
        .usual(0.0, 500.0)
        .help(t!(
            "The effective cohesion c′, used only with a friction angle above 0. It is about 0 in soft clay and \
             in sand.",
            "排水条件の粘着力 c′ で、せん断抵抗角が 0 より大きい層でのみ使います。軟弱粘土と砂ではほぼ 0 です。"
        ));

pub static LAYERS: Field<Rows> = layer_table(&[
    &NAME,
    &THICKNESS,
    &UNIT_WEIGHT,
    &UNDRAINED_STRENGTH,
    &layer_strength::STRENGTH_GRADIENT,
    &FRICTION_ANGLE,
    &COHESION,
    &CV,
    &HORIZONTAL,
    &MV,
    &COMPRESSION_INDEX,
    &VOID_RATIO,
    &SWELLING_INDEX,
    &YIELD_STRESS,
    &OCR,
    &RELOAD_CV,
    &SPECIFIC_GRAVITY,
    &INITIAL_DEGREE,
    &SECONDARY_INDEX,
    &REFERENCE_STRESS,
    &PERMEABILITY,
    &PERMEABILITY_VOID_RATIO,
    &PERMEABILITY_INDEX,
    &ANISOTROPY,
    &SATURATED_UNIT_WEIGHT,
    &FREE_DRAINING,
])
.help(t!(
    "Enter the layers down to firm ground, which neither settles nor slips. Give a clay its undrained \
     shear strength and a sand its friction angle. Give each layer mv, or Cc and a void ratio.",
    "沈下もすべりも生じない基盤までを入力します。粘土には非排水せん断強さ、砂にはせん断抵抗角を、\
     各層に mv、または Cc と間隙比を入力します。"
));
