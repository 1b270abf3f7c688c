//! Every calculator's folder has the same core files, so that knowing one is knowing them all.

use std::path::Path;

const CORE: [&str; 7] = ["mod.rs", "fields.rs", "results.rs", "notices.rs", "working.rs", "drawings.rs", "examples.rs"];

#[test]
fn every_calculator_has_the_core_files() {
    let missing: Vec<_> = jiban::calculators(jiban::Options::default())
        .ids()
        .flat_map(|id| CORE.map(|file| Path::new("src/calculators").join(id.replace('-', "_")).join(file)))
        .filter(|path| !path.is_file())
        .collect();
    assert!(missing.is_empty(), "missing: {missing:?}");
}
