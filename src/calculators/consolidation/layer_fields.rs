//! A layer is linear, with mv, or follows e–log p, with Cc and the columns after it.

use crate::calculators::parts::clay_bearing;
pub use crate::calculators::parts::layer_compression::*;
pub use crate::calculators::parts::layers::THICKNESS;
use crate::calculators::parts::layers::{self, NAME};
use crate::calculators::parts::soft_ground::fields::{FREE_DRAINING, layer_table};
use crate::framework::prelude::*;

pub static UNIT_WEIGHT: Field<Optional> =
    layers::UNIT_WEIGHT.within(5.0, 100.0).assumed(t!("automatic", "自動")).rare().help(t!(
        "The bulk unit weight, not the submerged one. With Cc, it sets the layer's weight in place of the \
         specific gravity. With mv, it is needed above an e–log p layer; elsewhere a blank is 16 kN/m³, for \
         secondary compression and strength gain.",
        "水中重量ではなく湿潤重量です。Cc の層では、土粒子の比重に代えて自重を定めます。mv の層では、\
         下に e–log p の層がある場合は必須で、それ以外で空欄なら 16 kN/m³ として二次圧密と強度増加を求めます。"
    ));
pub static SATURATED_UNIT_WEIGHT: Field<Optional> = layers::SATURATED_UNIT_WEIGHT.rare();

pub static OWN_STRENGTH: Field<Optional> = clay_bearing::UNDRAINED_STRENGTH.overriding().rare().help(t!(
    "Enter this layer's minimum strength before loading, if it differs from the value for the whole \
     ground.",
    "この層の載荷前の最小値です。地盤全体の値と異なる場合に入力します。"
));

pub static LAYERS: Field<Rows> = layer_table(&[
    &NAME,
    &THICKNESS,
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
    &UNIT_WEIGHT,
    &SATURATED_UNIT_WEIGHT,
    &OWN_STRENGTH,
    &FREE_DRAINING,
])
.help(t!(
    "All layers are taken as saturated. Give each layer mv, for linear behaviour, or Cc and a void ratio. \
     The two kinds can be mixed.",
    "全層飽和とします。各層に mv（線形）か、Cc と間隙比（非線形）を入力します。混在もできます。"
));
