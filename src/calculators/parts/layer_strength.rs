//! The columns of a layer that give its strength.

use crate::framework::prelude::*;

pub static FRICTION_ANGLE: Field<Required> =
    Field::number("frictionAngle", "φ", Angle, t!("Friction angle", "せん断抵抗角"))
        .within(0.0, 70.0)
        .usual(0.0, 45.0)
        .help(t!(
            "Drained triaxial tests give 30° to 40° for sand. Treated sand keeps the angle of the untreated sand. \
             Enter 0 for undrained clay.",
            "圧密排水三軸試験から求めます（砂で 30〜40°）。処理土には未処理土の値を使えます。\
             非排水の粘土は 0 とします。"
        ));

pub static COHESION: Field<Optional> = Field::number("cohesion", "c", Pressure, t!("Cohesion", "粘着力"))
    .or_else(t!("from qu, or 0", "qu から／0"))
    .pairs_with(&["unconfinedStrength"])
    .within(0.0, 1e5)
    .usual(0.0, 500.0)
    .help(t!(
        "Enter the effective cohesion of treated sand, or the undrained shear strength of clay. It can be \
         derived from the unconfined compressive strength instead. If both are blank, the cohesion is 0.",
        "処理土では排水条件の粘着力、粘土では非排水せん断強さです。\
         代わりに一軸圧縮強さから求めることもできます。どちらも空欄なら 0 です。"
    ));

pub static UNCONFINED_STRENGTH: Field<Optional> =
    Field::number("unconfinedStrength", "q_u", Pressure, t!("Unconfined compressive strength", "一軸圧縮強さ"))
        .or_else(t!("from c", "c から"))
        .pairs_with(&["cohesion"])
        .within(0.0, 1e6)
        .usual(0.0, 2000.0)
        .help(t!(
            "The mixes of Zen et al. reached 13 to 92 kPa. The cohesion of treated sand is about a quarter of \
             this strength, not half.",
            "一軸圧縮試験から求めます。善らの配合では 13〜92 kPa でした。処理土の粘着力はこの約 1/4 で、\
             1/2 ではありません。"
        ));

pub static STRENGTH_GRADIENT: Field<Defaulted> =
    Field::number("strengthGradient", "k_u", StrengthGradient, t!("Increase of cu with depth", "cu の深さ方向の増加"))
        .default(0.0)
        .within(0.0, 1000.0)
        .usual(0.0, 5.0)
        .help(t!(
            "The increase in undrained shear strength per unit of depth in the layer, typically 1 to 2 kPa/m in \
             soft clay.",
            "層内の深さ当たりの非排水せん断強さの増加量です。軟弱粘土で 1〜2 kPa/m です。"
        ));

pub static AT_REST_COEFFICIENT: Field<Optional> =
    Field::number("atRestCoefficient", "K_0", Ratio, t!("Coefficient of earth pressure at rest", "静止土圧係数"))
        .or_else(Text::neutral("1 − sin φ"))
        .within(0.0, 20.0)
        .usual(0.25, 3.0)
        .help(t!(
            "Leave blank for Jaky's value. Aged or overconsolidated clay has a higher value, which the aged-clay \
             calculator estimates.",
            "空欄ではヤーキーの式を使います。年代効果のある粘土や過圧密粘土ではこれより大きく、\
             「年代効果と K₀」で推定できます。"
        ));
