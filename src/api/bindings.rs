//! Writes the TypeScript types that mirror Rust's. Run this test with `UPDATE_BINDINGS=1` after changing one of them.

use std::collections::BTreeMap;

use ts_rs::{Config, TS, TypeVisitor};

const FILE: &str = "www/core/types/bindings.ts";
const HEADER: &str = "// Generated from the Rust types by src/api/bindings.rs. Do not edit.\n\n\
    import type { Chart, Entry, Inputs, ResultRow, Row } from \"./values.js\";\n";

/// By name, of every type that is visited and of all that it holds.
#[derive(Default)]
struct Declarations(BTreeMap<String, String>);

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        let config = Config::default();
        if T::output_path().is_some() && !self.0.contains_key(&T::ident(&config)) {
            self.0
                .insert(T::ident(&config), format!("\n{}export {}\n", T::docs().unwrap_or_default(), T::decl(&config)));
            T::visit_dependencies(self);
        }
    }
}

#[test]
fn the_typescript_types_are_those_of_the_rust_ones() {
    let mut declarations = Declarations::default();
    declarations.visit::<super::Answer>();
    declarations.visit::<super::Error>();
    declarations.visit::<super::catalogue::CalculatorInfo>();
    let source = declarations.0.into_values().fold(HEADER.to_owned(), |source, declaration| source + &declaration);
    if std::env::var_os("UPDATE_BINDINGS").is_some() {
        std::fs::write(FILE, &source).unwrap();
    }
    assert!(
        std::fs::read_to_string(FILE).unwrap() == source,
        "{FILE} is out of date. Run UPDATE_BINDINGS=1 cargo test bindings."
    );
}
