use crate::calculators::parts::settling::CV;
use crate::framework::prelude::*;

pub static COEFFICIENT: Output = Output::new("cv", "c_v", Diffusivity, CV.label).headline();
pub static T90: Output =
    Output::new("t90", "t_90", Minutes, t!("Time to 90% consolidation", "圧密度 90% の時間")).headline();
pub static CV_LOW: Output =
    Output::new("cvLow", "", Diffusivity, t!("Minimum cv from alternative lines", "他の妥当な直線での cv の最小値"));
pub static CV_HIGH: Output =
    Output::new("cvHigh", "", Diffusivity, t!("Maximum cv from alternative lines", "他の妥当な直線での cv の最大値"));
pub static ZERO: Output = Output::new("correctedZero", "d_0", SmallLength, t!("Corrected zero reading", "初期補正値"));
pub static AT_90: Output =
    Output::new("settlement90", "d_90", SmallLength, t!("Reading at 90% consolidation", "圧密度 90% の読み"));
pub static AT_100: Output =
    Output::new("settlement100", "d_100", SmallLength, t!("Reading at 100% consolidation", "圧密度 100% の読み"));
