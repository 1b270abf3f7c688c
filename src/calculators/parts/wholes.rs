//! The wholes that links carry. src/api/project/contract.rs lists each input of a source that does not reach a follower.

use crate::framework::Whole;
use crate::mechanics::numeric::Point;
use crate::text::{Text, t};

const fn whole(key: &'static str, from: &'static str, name: Text) -> Whole {
    Whole { key, name, from, may_be_unfinished: false }
}

pub static GROUND: Whole = whole("ground", "ground-profile", t!("the ground", "地盤"));
pub static BOREHOLE: Whole = whole("borehole", "liquefaction", t!("the borehole", "柱状図"));
pub static BACKFILL: Whole = whole("backfill", "earth-pressure", t!("the backfill and its loads", "背後地盤と荷重"));
pub static SPECIFICATION: Whole = whole("specification", "proctor", t!("the compaction specification", "締固めの規定"));
pub static SECTION: Whole = whole("section", "gravity-wall", t!("the section and its loads", "断面と荷重"));
pub static UNTREATED_SECTION: Whole =
    whole("untreated-section", "gravity-wall", t!("the untreated section and its loads", "未処理の断面と荷重"));
pub static PLATE: Whole =
    whole("plate", "monitoring", t!("a settlement plate and its fill", "沈下板の記録と盛土の施工実績"));

/// The ground is assessed before there is a mix, and a wall may be sized before either.
pub static TREATMENT: Whole =
    Whole { may_be_unfinished: true, ..whole("treatment", "treated-sand", t!("the treatment", "改良仕様")) };
pub static ASSESSMENT: Whole = Whole {
    may_be_unfinished: true,
    ..whole("assessment", "liquefaction", t!("the liquefaction assessment", "液状化の判定結果"))
};

/// What a mix hands over with its `TREATMENT`.
pub struct Mix {
    pub strength: f64,
}

pub struct Assessment {
    /// Whether the ground would liquefy with no treatment, if the log settles that.
    pub liquefies_untreated: Option<bool>,
    /// The base of the ground that liquefies as it is treated.
    pub liquefied_depth: Option<f64>,
    pub required_strength: f64,
}

/// A wall's `SECTION`. Levels are above its base, and x runs seaward from its face.
pub struct WallSection {
    pub height: f64,
    pub width: f64,
    pub unit_weight: f64,
    pub mound_height: f64,
    pub back_water: f64,
    pub front_water: f64,
    /// The greater of the normal and the seismic one.
    pub surcharge: f64,
    pub bollard_pull: f64,
    /// Above the crest.
    pub bollard_height: f64,
    pub blocks: Vec<TreatedBlock>,
    /// Whether ground in the section liquefies, as it is treated and with no treatment.
    pub liquefies: bool,
    pub liquefies_untreated: bool,
}

/// Treated layers that touch, behind a wall, with the least strength of any of them.
pub struct TreatedBlock {
    pub width: f64,
    pub top: f64,
    pub bottom: f64,
    pub cohesion: f64,
    pub friction_angle: f64,
}

/// What a monitoring record hands over, for each follower to take its own `PLATE` from.
pub struct Plates {
    pub all: Vec<Plate>,
    /// The one on the charts.
    pub plotted: Option<usize>,
    /// Whether the times are dates.
    pub is_dated: bool,
}

/// Its series are against time, without the readings that are excluded.
pub struct Plate {
    pub name: String,
    pub settlement: Vec<Point>,
    pub fill: Vec<Point>,
    /// Whether either series has a suspect reading that has not been checked.
    pub has_suspects: bool,
    /// Whether an instrument in its area says to stop.
    pub is_stopped: bool,
}
