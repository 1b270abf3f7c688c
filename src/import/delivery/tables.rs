//! What a delivery's files give a table that is not a borehole's.

use crate::framework::{Field, Problem};
use crate::import::borehole::xml::root_name;
use crate::import::dataset::Dataset;
use crate::import::{Remarks, ags, soil_tests};

#[derive(Default)]
pub struct Tables {
    /// Each is of one sample.
    data_sheets: Vec<Dataset>,
    others: Vec<Dataset>,
}

impl Tables {
    pub fn add(&mut self, text: &str, table: &'static Field, remarks: &mut Remarks) -> Result<(), Problem> {
        let root = root_name(text);
        let found = match () {
            () if ags::is_ags(text) => ags::read(text, table, remarks),
            () if soil_tests::is_root(&root) => soil_tests::datasets(text, table, &mut remarks.notices),
            () => Ok(Vec::new()),
        };
        match found {
            Ok(found) if soil_tests::is_data_sheet(&root) => self.data_sheets.extend(found),
            Ok(found) => self.others.extend(found),
            // Most of a delivery's files are of other tests, which is no fault.
            Err(problem) if problem.code == "no-data" => {}
            Err(problem) => return Err(problem),
        }
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        self.data_sheets.is_empty() && self.others.is_empty()
    }

    /// A sample has too few strengths for statistics, so all the sheets' come first. A summary only repeats them.
    pub fn finish(self, table: &Field) -> Vec<Dataset> {
        let are_pooled = table.key == "specimens" && self.data_sheets.len() > 1;
        let rows = self.data_sheets.iter().filter(|_| are_pooled).flat_map(|sheet| sheet.inputs.items_at(table.key));
        let rows = rows.map(|row| row.entries().to_vec()).collect();
        let pooled = Dataset::of_rows("JIS A 1216".to_owned(), table, rows, Vec::new());
        pooled.into_iter().chain(self.data_sheets).chain(self.others).collect()
    }
}
