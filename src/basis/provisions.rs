//! What a basis lays down for one calculator, and a calculation under it.

use std::borrow::Cow;
use std::rc::Rc;

use super::extras::Extras;
use super::words::texts_by_key;
use super::{Basis, BasisValue, combinations, defaults};
use crate::calculators::ALL;
use crate::framework::{
    Calculator, Combination, Field, Inputs, Message, Notice, Problem, Problems, Report, Role, Scope, Situation, Value,
    read_fields, read_inputs,
};
use crate::text::t;

pub struct Provisions {
    pub calculator: &'static Calculator,
    pub basis: Rc<Basis>,
    /// Whether the basis has a section for this calculator.
    pub has_section: bool,
    pub values: Vec<BasisValue>,
    pub combinations: Rc<[Combination]>,
    pub extras: Extras,
    labels: Vec<(String, Message)>,
    clauses: Vec<(String, Message)>,
}

/// Whatever its cause, a fault in a basis has one code.
fn invalid(problem: Problem) -> Problem {
    let message =
        t!("The design basis cannot be used ({path}). {cause}", "設計基準に誤りがあります（{path}）。{cause}");
    let message = message.with("path", &*problem.path).with("cause", problem.message);
    Problem::new(problem.path, "invalid-basis", message)
}

impl Provisions {
    /// `given` is a basis's id or its document, or null for the default.
    pub fn read(given: &Value, calculator: &'static Calculator) -> Result<Self, Problem> {
        Basis::read(given).and_then(|basis| Self::of(&Rc::new(basis), calculator)).map_err(invalid)
    }

    /// Checks every section, as when a file is loaded.
    pub fn read_all(given: &Value) -> Result<Rc<Basis>, Problems> {
        let basis = Rc::new(Basis::read(given).map_err(invalid)?);
        let faults = ALL.iter().filter_map(|calculator| Self::of(&basis, calculator).err());
        let problems: Problems = faults.map(invalid).collect();
        if problems.is_empty() { Ok(basis) } else { Err(problems) }
    }

    fn of(basis: &Rc<Basis>, calculator: &'static Calculator) -> Result<Self, Problem> {
        let mut provisions = Self {
            calculator,
            basis: basis.clone(),
            has_section: false,
            values: Vec::new(),
            combinations: Rc::default(),
            extras: Extras::default(),
            labels: Vec::new(),
            clauses: Vec::new(),
        };
        let section = basis.section(calculator.id);
        if *section.value == Value::Null {
            return Ok(provisions);
        }
        let keys = ["inputs", "labels", "clauses", "results", "checks", "combinations"];
        let section = section.with_keys(&keys[..keys.len() - usize::from(calculator.checks.factors.is_empty())])?;
        provisions.has_section = true;
        provisions.values = defaults::read(section.at("inputs"), calculator)?;
        provisions.labels = texts_by_key(section.at("labels"), &labelled_keys(calculator))?;
        provisions.clauses = texts_by_key(section.at("clauses"), calculator.checks.codes)?;
        provisions.extras = Extras::read(&section, calculator)?;
        provisions.combinations = combinations::read(&section.at("combinations"), calculator.checks.factors)?.into();
        Ok(provisions)
    }

    /// Of an input, a column or a result.
    pub fn label(&self, key: &str) -> Option<&Message> {
        self.labels.iter().find(|(known, _)| known == key).map(|(_, label)| label)
    }

    pub fn clause(&self, code: &str) -> Option<&Message> {
        let own = || self.extras.checks.iter().find(|check| check.code == code)?.clause.as_ref();
        self.clauses.iter().find(|(known, _)| known == code).map(|(_, clause)| clause).or_else(own)
    }

    /// Whether it is a global factor or limit that combinations take the place of.
    pub fn replaces(&self, field: &Field) -> bool {
        let is_factored = |situation| self.combinations.iter().any(|combination| combination.situation == situation);
        match field.role {
            Role::GlobalFactor(Some(situation)) | Role::GlobalLimit(situation) => is_factored(situation),
            Role::GlobalFactor(None) => is_factored(Situation::Normal) && is_factored(Situation::Seismic),
            Role::Ordinary | Role::SiteFact => false,
        }
    }

    /// Whether an example's value for the input `key` gives way to the basis.
    pub fn displaces(&self, key: &str) -> bool {
        let field = self.calculator.fields().find(|field| field.key == key);
        field.is_some_and(|field| self.values.iter().any(|value| value.is_given_by(field)))
    }

    /// `entered`, with the basis's values in its blanks.
    pub fn filled<'a>(&self, entered: &'a Value) -> Cow<'a, Value> {
        let mut inputs = Cow::Borrowed(entered);
        for value in self.values.iter().filter(|_| matches!(entered, Value::Map(_) | Value::Null)) {
            value.fill(self.calculator, inputs.to_mut());
        }
        inputs
    }

    /// The cautions on `inputs`, which have been filled.
    pub fn cautions(&self, inputs: &Value) -> impl Iterator<Item = Notice> {
        let unconfirmed = t!(
            "The values of the design basis “{name}” are to be confirmed. Check each against the governing standard.",
            "設計基準「{name}」の値は要確認です。適用する基準と照合してください。",
        );
        let unconfirmed = || Notice::caution("basis-unconfirmed", unconfirmed.with("name", self.basis.name.clone()));
        let overridden = self.values.iter().filter_map(|value| value.caution(self.calculator, inputs));
        (!self.basis.is_confirmed).then(unconfirmed).into_iter().chain(overridden)
    }

    /// Reads what was entered. Cautions about it go into `report`.
    pub fn read_inputs(&self, entered: &Value, report: &mut Report) -> Result<Inputs, Problems> {
        let inputs = self.filled(entered);
        report.notices.extend(self.cautions(&inputs));
        read_inputs(self.calculator, &inputs, &self.combinations, report)
    }

    /// Reads inputs that have been filled, and leaves out the rules between them.
    pub fn read_fields(&self, inputs: &Value) -> Result<Inputs, Problems> {
        Ok(read_fields(self.calculator, inputs)?.under(&self.combinations))
    }

    /// Runs the calculator, and adds the basis's own results and checks.
    pub fn run(&self, inputs: &Inputs, report: &mut Report) -> Result<(), Problem> {
        let (run, scope) = (self.calculator.procedure.run, report.scope);
        if self.extras.is_empty() || !report.wants_verdicts() {
            return run(inputs, report);
        }
        // A formula may name any result.
        report.scope = if report.wants_tables() { scope } else { Scope::Results };
        let outcome = run(inputs, report).map(|()| self.extras.add_to(self.calculator, inputs, report));
        report.scope = scope;
        outcome
    }
}

/// Those of its inputs, their columns and its results.
pub fn labelled_keys(calculator: &Calculator) -> Vec<&'static str> {
    let fields = calculator.fields().flat_map(|field| field.columns().iter().copied().chain([field]));
    fields.map(|field| field.key).chain(calculator.results.iter().map(|output| output.key)).collect()
}
