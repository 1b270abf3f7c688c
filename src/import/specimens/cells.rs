//! Writes results into a hole's rows, and notes the specimen that each came from.

use super::{Property, Specimen};
use crate::framework::{Field, Value};
use crate::import::dataset::Dataset;

/// One row of one of a dataset's tables.
pub struct Row<'a> {
    pub dataset: &'a mut Dataset,
    pub table: &'a Field,
    pub index: usize,
}

impl Row<'_> {
    /// Takes `property` from `specimen`, and with it the `companions` that only hold together with that value.
    pub fn take(&mut self, specimen: &Specimen, property: Property, companions: &[Property]) {
        let (earlier, value) = (self.measured(property), specimen.get(property));
        let is_safer = earlier.zip(value).is_none_or(|(old, new)| property.favour(new) < property.favour(old));
        if is_safer && self.write(specimen, property) {
            for &companion in companions {
                self.write(specimen, companion);
            }
        }
    }

    /// What an earlier import took from a specimen.
    pub fn measured(&self, property: Property) -> Option<f64> {
        let cell = self.cell(property.key()).filter(|cell| cell.get("specimen").is_some())?;
        cell.as_number(self.column(property)?.as_number()?.measure)
    }

    fn column(&self, property: Property) -> Option<&'static Field> {
        self.table.columns().iter().copied().find(|column| column.key == property.key())
    }

    fn cell(&self, key: &str) -> Option<&Value> {
        self.dataset.inputs.items_at(self.table.key)[self.index].get(key).filter(|cell| !cell.is_blank())
    }

    /// Whether it did. What the user typed stays, and so does their way of giving a quantity.
    fn write(&mut self, specimen: &Specimen, property: Property) -> bool {
        let Some((column, value)) = self.column(property).zip(specimen.get(property)) else { return false };
        let has_any = |keys: &[&str]| keys.iter().any(|key| self.cell(key).is_some());
        let is_typed = self.cell(column.key).is_some_and(|cell| cell.as_typed().is_some());
        let means_nothing = !column.belongs_to.is_empty() && !has_any(column.belongs_to);
        if (is_typed && self.measured(property).is_none()) || has_any(column.alternatives) || means_nothing {
            return false;
        }
        self.dataset.inputs.items_at_mut(self.table.key)[self.index].replace(column.key, value.into());
        self.dataset.measure(self.table.key, self.index, column.key, &specimen.label());
        true
    }
}
