//! The depths at which a hole's water stood: during drilling, and in its standpipes and piezometers afterwards.

use super::group::{Entry, Groups};
use super::harvest::{Doubt, Harvest};
use super::keys::{INSTRUMENT, LOCATION, Lots};
use crate::import::borehole::{self, is_water_depth};
use crate::import::vocabulary::units::factor;
use crate::text::t;
use crate::units::Measure::{self, Length, Pressure};
use crate::units::decimal;

/// `WSTK`, `POBS` and `MONR` are AGS3's.
pub const GROUPS: [&str; 10] = ["ISPT", "WSTG", "WSTD", "WSTK", "PTIM", "MOND", "POBS", "MONR", "MONG", "LOCA"];
/// Struck, and risen to.
const STRIKES: [&str; 4] = ["WSTG_DPTH", "WSTD_POST", "WSTK_DEP", "WSTK_POST"];
/// At a test, and at the start or the end of a shift.
const IN_THE_CASING: [&str; 2] = ["ISPT_WAT", "PTIM_WAT"];
const REMARKS: [&str; 6] = ["WSTG_REM", "WSTD_REM", "WSTK_FLOW", "MOND_REM", "POBS_REM", "MONR_REM"];
const NO_WATER: [&str; 7] = ["dry", "no water", "no groundwater", "no ground water", "not ", "none", "no rise"];
/// In kN/m³.
const WATER_WEIGHT: f64 = 9.81;

const FULL_HOLE: borehole::Doubt = (
    "water-zero-passed-over",
    t!(
        "{holes}: a water depth of 0 during drilling is taken as a blank or as added water. If the groundwater was at \
         the surface, enter 0.",
        "{holes}：掘削中の水位 0 は、未記入または注水によるものとして除きました。地下水位が地表にある場合は 0 を入力してください。",
    ),
);
const UNPLACED: Doubt = (
    "water-unread",
    t!(
        "Water readings left out for an unknown unit or depth of tip ({count}), at lines {lines}. Check the water \
         table against them.",
        "単位または計器の深さが不明なため除いた水位（{count}件）の行：{lines}。地下水位と照合してください。",
    ),
);

pub struct Groundwater<'a> {
    drilling: Lots<'a>,
    readings: Lots<'a>,
    instruments: Lots<'a>,
    locations: Lots<'a>,
}

impl<'a> Groundwater<'a> {
    pub fn new(groups: &'a Groups) -> Self {
        let lots = |names: &[&str], key| Lots::new(names.iter().flat_map(|name| groups.entries(name)).collect(), key);
        Self {
            drilling: lots(&["ISPT", "WSTG", "WSTD", "WSTK", "PTIM"], LOCATION),
            readings: lots(&["MOND", "POBS", "MONR"], LOCATION),
            instruments: lots(&["MONG"], INSTRUMENT),
            locations: lots(&["LOCA"], LOCATION),
        }
    }

    /// `hole` is any of the hole's rows.
    pub fn during_drilling(&self, hole: Entry<'a>, doubts: &mut Vec<borehole::Doubt>) -> Vec<f64> {
        let mut depths = Vec::new();
        for &entry in self.drilling.matching(hole) {
            let depth = |heading| entry.number(heading, Length, "m").filter(|depth| is_reading(entry, *depth));
            depths.extend(STRIKES.into_iter().filter_map(depth));
            for depth in IN_THE_CASING.into_iter().filter_map(depth) {
                if depth == 0.0 { doubts.push(FULL_HOLE) } else { depths.push(depth) }
            }
        }
        depths
    }

    pub fn monitored(&self, hole: Entry<'a>, harvest: &mut Harvest) -> Vec<f64> {
        let mut depths = Vec::new();
        for &entry in self.readings.matching(hole) {
            let Some(reading) = self.reading(entry) else { continue };
            match self.depth(entry, &reading) {
                Some(depth) => depths.extend(is_reading(entry, depth).then_some(depth)),
                None => harvest.doubt(UNPLACED, entry),
            }
        }
        depths
    }

    /// `None` for a row that found no water, or that measured something else.
    fn reading(&self, entry: Entry<'a>) -> Option<Reading<'a>> {
        let in_ags3 = [
            (Kind::Depth, "POBS_DEP"),
            (Kind::Depth, "MONR_WDEP"),
            (Kind::Head, "POBS_HEAD"),
            (Kind::Head, "MONR_WHD"),
        ];
        let is_piezometer =
            || self.instruments.matching(entry).iter().any(|instrument| instrument.text("MONG_TYPE").ends_with("PIE"));
        let (kind, heading) = match &*entry.text("MOND_TYPE").to_ascii_uppercase() {
            "" => in_ags3.into_iter().find(|(_, heading)| decimal(entry.text(heading)).is_some())?,
            "WDEP" | "DTW" => (Kind::Depth, "MOND_RDNG"),
            "WLEV" | "WLVL" | "GWL" | "SWL" | "WL" => (Kind::Level, "MOND_RDNG"),
            "WHD" => (Kind::Head, "MOND_RDNG"),
            "PRES" if is_piezometer() => (Kind::Pressure, "MOND_RDNG"),
            _ => return None,
        };
        let value = decimal(entry.text(heading))?;
        let unit = [entry.text("MOND_UNIT"), entry.unit(heading)].into_iter().find(|unit| !unit.is_empty());
        let is_dry_tip = matches!(kind, Kind::Head | Kind::Pressure) && value <= 0.0;
        (!is_dry_tip).then_some(Reading { kind, value, unit: unit.unwrap_or_default() })
    }

    fn depth(&self, entry: Entry<'a>, reading: &Reading) -> Option<f64> {
        let tip = || {
            let mut depths = ["MONG_DIS", "MONP_DIS", "PREF_TDEP"].into_iter();
            depths.find_map(|heading| entry.number(heading, Length, "m")).filter(|tip| *tip > 0.0)
        };
        let ground = || decimal(self.locations.matching(entry).first()?.text("LOCA_GL"));
        let datum = reading.unit.to_ascii_lowercase();
        match reading.kind {
            Kind::Head => Some(tip()? - reading.metres()?),
            Kind::Pressure => Some(tip()? - reading.converted(reading.unit, Pressure)? / WATER_WEIGHT),
            _ if datum.ends_with("od") => Some(ground()? - reading.metres()?),
            Kind::Level if !datum.ends_with("gl") => {
                // Firms give a "level" as a depth or as an elevation. The shallower is the safe one.
                let level = reading.metres()?;
                let as_elevation = ground().map(|ground| ground - level).filter(|depth| *depth > -1.0);
                Some(as_elevation.map_or(level, |depth| if level < 0.0 { depth } else { depth.min(level) }))
            }
            Kind::Depth | Kind::Level => reading.metres(),
        }
    }
}

#[derive(Clone, Copy)]
enum Kind {
    Depth,
    Level,
    /// Above the tip.
    Head,
    Pressure,
}

struct Reading<'a> {
    kind: Kind,
    value: f64,
    unit: &'a str,
}

impl Reading<'_> {
    fn converted(&self, unit: &str, measure: Measure) -> Option<f64> {
        Some(self.value * factor(unit, measure)?)
    }

    /// Its unit may go on to name a datum or the water: "m bgl", "mAOD", "mH2O".
    fn metres(&self) -> Option<f64> {
        let unit = self.unit.to_ascii_lowercase();
        let bare = ["bgl", "aod", "od", "h2o"].iter().find_map(|ending| unit.strip_suffix(ending)).unwrap_or(&unit);
        self.converted(Some(bare.trim()).filter(|bare| !bare.is_empty()).unwrap_or("m"), Length)
    }
}

/// A dry hole is often given a depth of 0, or that of its base, with a remark.
fn is_reading(entry: Entry, depth: f64) -> bool {
    let remark = REMARKS.map(|heading| entry.text(heading)).concat().to_ascii_lowercase();
    let is_placeholder = depth == 0.0 && NO_WATER.iter().any(|words| remark.contains(words));
    is_water_depth(depth) && !is_placeholder && remark.trim_end_matches('.') != "dry"
}
