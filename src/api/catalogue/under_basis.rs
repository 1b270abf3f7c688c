//! What a design basis changes in a calculator's description.

use super::{CalculatorInfo, FieldInfo, OutputInfo, describe_output};
use crate::basis::{BasisValue, ExtraResult, Provisions, shown};
use crate::framework::{Entry, Locale, Output, Value};
use crate::text::Text;
use crate::units::plain;

impl CalculatorInfo {
    pub(super) fn follow(&mut self, provisions: &Provisions, locale: Locale) {
        let relabel = |key: &str, label: &mut String, original: &mut Option<String>| {
            *original = provisions.label(key).map(|own| std::mem::replace(label, locale.say(own.clone())));
        };
        for (info, field) in self.fields.iter_mut().zip(provisions.calculator.fields()) {
            relabel(info.key, &mut info.label, &mut info.original_label);
            for column in info.table.iter_mut().flat_map(|table| &mut table.columns) {
                relabel(column.key, &mut column.label, &mut column.original_label);
            }
            info.unused = provisions.replaces(field);
            if let Some(value) = provisions.values.iter().find(|value| value.field.key == field.key) {
                info.take(value, locale);
            }
        }
        for result in &mut self.results {
            relabel(&result.key, &mut result.label, &mut result.original_label);
        }
        self.results.extend(provisions.extras.results.iter().map(|extra| extra_result(extra, locale)));
        for (info, question) in self.questions.iter_mut().zip(provisions.calculator.design.questions) {
            if let Some(utilisation) = question.utilisation.filter(|_| !provisions.combinations.is_empty()) {
                (info.result, info.target, info.target_input) = (utilisation.key, 1.0, "");
            }
        }
        for example in &mut self.examples {
            if let Value::Map(inputs) = &mut example.inputs {
                inputs.retain(|(key, _)| !provisions.displaces(key));
            }
        }
    }
}

impl FieldInfo {
    fn take(&mut self, BasisValue { field, value, entry }: &BasisValue, locale: Locale) {
        (self.required, self.derived, self.assumed) = (false, false, false);
        self.placeholder = locale.say(shown(field, entry));
        self.from_basis = Some(match (entry, &mut self.number) {
            (&Entry::Number(value), Some(number)) => {
                number.default = Some(value);
                self.placeholder = plain(number.measure.of(value).shown(locale.units), 4);
                value.into()
            }
            (&Entry::Choice(key), _) => key.into(),
            (&Entry::Flag(flag), _) => {
                self.on = flag;
                flag.into()
            }
            _ => value.clone(),
        });
    }
}

fn extra_result(extra: &ExtraResult, locale: Locale) -> OutputInfo {
    let [unit, display_unit] = extra.units(locale);
    let plain = describe_output(&Output::new("", "", extra.measure, Text::NONE).unrounded(), locale);
    OutputInfo { key: extra.key.clone(), label: locale.say(extra.label.clone()), unit, display_unit, ..plain }
}
