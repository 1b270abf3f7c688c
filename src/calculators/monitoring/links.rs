//! The plates, for the designs that follow them.

use super::analysis::Analysis;
use crate::calculators::parts::wholes::{Plate, Plates};
use crate::mechanics::monitoring::{Doubt, Instrument, Quantity, Site, Verdict};
use crate::mechanics::numeric::{Point, averaged};

pub fn plates(Analysis { site, shown, is_dated, .. }: &Analysis) -> Plates {
    let places: Vec<_> = (0..site.instruments.len()).filter(|&at| site.instruments[at].is_plate()).collect();
    let plotted = shown.and_then(|shown| site.instruments[shown].plate);
    Plates {
        plotted: places.iter().position(|&at| Some(at) == plotted),
        all: places.iter().map(|&at| plate(site, at)).collect(),
        is_dated: *is_dated,
    }
}

fn plate(site: &Site, at: usize) -> Plate {
    let instrument = &site.instruments[at];
    let is_open = |doubt: &Doubt| !doubt.is_checked && matches!(doubt.quantity, Quantity::Fill | Quantity::Settlement);
    Plate {
        name: instrument.listing.name.to_owned(),
        settlement: instrument.settlement.points.clone(),
        fill: fill(instrument),
        has_suspects: site.standings[at].doubts.iter().any(is_open),
        is_stopped: site.areas.iter().any(|area| area.members.contains(&at) && area.worst == Verdict::Stop),
    }
}

/// A thickness holds until the next is entered, so each reading of the plate shows that it has not changed.
fn fill(Instrument { loading, settlement, .. }: &Instrument) -> Vec<Point> {
    let Some(&(first, _)) = loading.fill.points.first() else { return Vec::new() };
    let times = loading.fill.points.iter().chain(&settlement.points).map(|point| point.0).filter(|time| *time >= first);
    averaged(times.filter_map(|time| Some((time, loading.fill.held(time)?))).collect())
}
