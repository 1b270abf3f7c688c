//! One binary for all the parsers, so that the crate is compiled and linked once. `PARSER` chooses.
#![no_main]

use std::panic;
use std::sync::LazyLock;

use jiban::fuzzing;

static PARSER: LazyLock<String> = LazyLock::new(|| std::env::var("PARSER").expect("set PARSER"));

/// calamine panics on some damaged workbooks, which `www/core/engine/whole.ts` turns into a refusal. Any other panic aborts.
fn forgive_calamine() {
    let abort = panic::take_hook();
    panic::set_hook(Box::new(move |fault| {
        if !fault.location().is_some_and(|place| place.file().contains("calamine")) {
            abort(fault);
        }
    }));
}

libfuzzer_sys::fuzz_target!(init: forgive_calamine(), |bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    match PARSER.as_str() {
        "quantities" => fuzzing::quantities(&text),
        "dates" => fuzzing::dates(&text),
        // They differ in their seeds.
        "tables" | "layouts" | "workbooks" => drop(panic::catch_unwind(|| fuzzing::tables(bytes))),
        "logs" => fuzzing::logs(bytes),
        "ags" => fuzzing::ags(bytes),
        "ags3" => fuzzing::ags3(bytes),
        "boreholes" => fuzzing::boreholes(&text),
        "sections" => fuzzing::sections(&text),
        "soil-tests" => fuzzing::tables(bytes),
        "deliveries" => fuzzing::deliveries(bytes),
        "blocks" => fuzzing::blocks(&text),
        "projects" => fuzzing::projects(&text),
        "links" => fuzzing::links(&text),
        "bases" => fuzzing::bases(&text),
        other => panic!("there is no parser {other}"),
    }
});
