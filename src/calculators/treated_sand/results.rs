use super::fields::*;
pub use crate::calculators::parts::backfill::fields::FREE_STANDING_HEIGHT;
use crate::framework::prelude::*;

pub static DOSE: Output =
    Output::new("cementRatio", "C", Percent, CEMENT_RATIO.label).required_minimum().headline().more_is_safer();
pub static STRENGTH: Output =
    Output::new("unconfinedStrength", "q_u", Pressure, MIX_STRENGTH.label).headline().more_is_safer();
pub static CEMENT_MASS: Output =
    Output::new("cementMass", "M", Mass, t!("Total cement", "セメント総量")).headline().more_is_safer();
pub static COHESION: Output =
    Output::new("cohesion", "c", Pressure, t!("Cohesion", "粘着力")).headline().more_is_safer();
pub static CEMENT_CONTENT: Output =
    Output::new("cementContent", "W", Dosage, t!("Cement content", "単位セメント量")).more_is_safer();
pub static SHEAR_STRENGTH: Output =
    Output::new("shearStrength", "τ", Pressure, t!("Shear strength", "せん断強さ")).more_is_safer();
pub static UNTREATED_SHEAR_STRENGTH: Output =
    Output::new("untreatedShearStrength", "τ_0", Pressure, t!("Shear strength, untreated", "未処理の場合のせん断強さ"))
        .more_is_safer();
/// The cohesion holds only with the angle that it was worked out from, so the two are sent together.
pub static FRICTION_USED: Output = Output::new("frictionAngle", "φ", Angle, FRICTION_ANGLE.label).more_is_safer();
