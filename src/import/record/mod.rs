//! Tables to which an import adds: a `site`'s record, one `plate`'s readings, and field `density` tests.

mod cell;
mod density;
mod merge;
mod plate;
mod site;
#[cfg(test)]
mod tests;
mod water;

pub use site::stamp;

use super::dataset::Dataset;
use super::problems::about;
use super::vocabulary::names::has_column;
use crate::framework::{Field, Notice, Problems, Value};
use merge::Merge;

/// What the file is to be added to, and the answers to the questions that this may raise.
#[derive(Clone, Debug, Default)]
pub struct Addition {
    /// For readings that the file gives no name.
    pub name: String,
    pub existing: Vec<Value>,
    /// The rows of the table of instruments that goes with a site's record.
    pub existing_instruments: Vec<Value>,
    pub replaces: Option<bool>,
}

/// A site's record takes all the datasets together. Any other takes the one that the user goes on to choose.
pub fn join(
    mut datasets: Vec<Dataset>,
    table: &'static Field,
    fields: &[&'static Field],
    addition: &Addition,
    notices: &mut Vec<Notice>,
) -> Result<Vec<Dataset>, Problems> {
    if table.is_site_record {
        return Ok(vec![site::join(&datasets, table, fields, addition, notices)?]);
    }
    let are_several = datasets.len() > 1;
    for dataset in datasets.iter_mut().filter(|_| table.accumulates && !addition.existing.is_empty()) {
        let incoming = dataset.inputs.items_at(table.key);
        let mut merge = Merge::new(table, &addition.existing, addition.replaces);
        if has_column(table, "waterContent") {
            density::take(&mut merge, incoming);
        } else {
            merge.take(incoming);
        }
        let name = if are_several { &*dataset.name } else { "" };
        if has_column(table, "settlement") {
            if let Some(notice) = plate::another(&merge, &addition.existing, incoming) {
                notices.push(about(name, notice));
                continue;
            }
            notices.extend(plate::interleaved(&merge, &addition.existing).map(|notice| about(name, notice)));
        }
        let (account, rows) = (merge.account(), merge.finish()?);
        notices.extend(account.map(|notice| about(name, notice)));
        dataset.inputs.replace(table.key, rows);
        dataset.adds = true;
    }
    Ok(datasets)
}
