//! Japan's borehole exchange XML, versions 1.10 to 4.00.

use roxmltree::Node;

use super::xml::{Document, text_in};
use super::{Doubt, Hole, Stratum, Test};
use crate::framework::{Field, Notice, Problem};
use crate::import::penetration::n_value;
use crate::import::problems::{listing, refuse};
use crate::import::remarks::{Lines, Preview, Remarks};
use crate::text::t;
use crate::units::{decimal, normalise};

const TEST: &str = "標準貫入試験";
const TEST_PARTS: [&str; 3] = ["開始深度", "合計打撃回数", "合計貫入量"];
const WATER: &str = "孔内水位";

const INCLINED: Doubt = (
    "inclined-hole",
    t!(
        "{holes}: the hole is inclined, and its depths are kept as measured along it.",
        "{holes}：斜め掘りですが、深度は孔に沿った値のままにしています。",
    ),
);
const NEWER: Doubt = (
    "newer-version",
    t!(
        "{holes}: the format is newer than 4.00, and is read as that. Check the values.",
        "{holes}：4.00 より新しい形式を 4.00 として読みました。値を確認してください。"
    ),
);
const ODD_DRIVES: Doubt = (
    "penetration-unit",
    t!(
        "{holes}: most penetrations are far from 300 mm. Check that they are in cm, or in mm from version 4.00.",
        "{holes}：貫入量の多くが 300 mm から離れています。単位（4.00 以降は mm、それ以前は cm）を確認してください。",
    ),
);

/// What differs between versions.
struct Edition {
    layer: &'static str,
    /// Its base and its name.
    layer_parts: [&'static str; 2],
    /// A penetration's unit, in metres.
    unit: f64,
}

impl Edition {
    fn of(version: f64) -> Self {
        const LATEST: &str = "工学的地質区分名現場土質名";
        let (layer, layer_parts, unit) = match version {
            ..2.0 => ("地質区分", ["深度", "地質名称1"], 0.01),
            ..3.0 => ("土質岩種区分", ["下端深度", "土質岩種区分1"], 0.01),
            ..4.0 => ("岩石土区分", ["下端深度", "岩石土名"], 0.01),
            _ => (LATEST, ["下端深度", LATEST], 0.001),
        };
        Self { layer, layer_parts, unit }
    }
}

pub fn is_xml(text: &str) -> bool {
    ["<?xml", "<!DOCTYPE ボーリング", "<ボーリング情報"].iter().any(|start| text.trim_start().starts_with(start))
}

/// A child's name is its parent's, an underscore and `word`.
fn part(record: Node, word: &str) -> String {
    let name = format!("{}_{word}", record.tag_name().name());
    text_in(record.children().find(|child| child.has_tag_name(&*name)))
}

fn number(text: &str) -> Option<f64> {
    decimal(normalise(text).trim())
}

/// The preview is of the records that go into `table`.
pub fn read(text: &str, table: &Field, remarks: &mut Remarks) -> Result<Hole, Problem> {
    let document = Document::read(text)?;
    let version = version(&document)?;
    let edition = Edition::of(version);
    let text_of = |name| text_in(document.all(name).next());
    let mut hole = Hole { name: text_of("ボーリング名"), ..Hole::default() };

    for record in document.all(edition.layer) {
        let [bottom, name] = edition.layer_parts.map(|word| part(record, word));
        if bottom.is_empty() && name.is_empty() {
            continue;
        }
        // Without its base, every layer below would be misplaced.
        let bottom = number(&bottom).ok_or_else(|| unreadable(document.line(record)))?;
        hole.strata.push(Stratum { top: None, bottom, name });
    }
    let (mut left, mut drives) = (Vec::new(), Vec::new());
    for record in document.all(TEST) {
        let parts = TEST_PARTS.map(|word| part(record, word));
        match parts.each_ref().map(|text| if text == "自沈" { Some(0.0) } else { number(text) }) {
            [Some(start @ 0.0..), Some(blows @ 0.0..), Some(drive @ 0.0..)] => {
                let drive = drive * edition.unit;
                let blows = n_value(blows, drive);
                hole.tests.push(Test { depth: start + drive / 2.0, blows, energy_ratio: None });
                drives.push(drive);
            }
            _ => left.extend(parts.iter().any(|text| !text.is_empty()).then(|| document.line(record))),
        }
    }
    for record in document.all(WATER) {
        let reading = Some(part(record, WATER)).filter(|text| !text.is_empty());
        let depth = reading.as_deref().map(number);
        left.extend((depth == Some(None)).then(|| document.line(record)));
        // −99.99 and its like mean that there was none.
        hole.water.extend(depth.flatten().filter(|depth| depth.abs() < 99.0));
    }

    let is_inclined = ["掘進角度", "角度"].into_iter().any(|name| number(&text_of(name)) > Some(0.0));
    let has_odd_drives = 2 * drives.iter().filter(|drive| !(0.06..1.5).contains(*drive)).count() > drives.len();
    let doubts = [(is_inclined, INCLINED), (version > 4.0, NEWER), (has_odd_drives, ODD_DRIVES)];
    hole.doubts.extend(doubts.into_iter().filter_map(|(applies, doubt)| applies.then_some(doubt)));
    if !left.is_empty() {
        let message = t!(
            "Tests or water readings left out for a missing or unreadable value ({count}), at lines {lines}.",
            "値がない、または読めないため除いた試験・水位（{count}件）の行：{lines}",
        );
        remarks.notices.push(Notice::caution("rows-incomplete", listing(message, &left)));
    }
    remarks.preview = Some(match table.key {
        "layers" => preview(&document, edition.layer, &edition.layer_parts, &["thickness", "name"], &[]),
        _ => preview(&document, TEST, &TEST_PARTS, &["depth", "blowCount", "blowCount"], &left),
    });
    Ok(hole)
}

fn version(document: &Document) -> Result<f64, Problem> {
    let root = Some(document.root()).filter(|root| root.has_tag_name("ボーリング情報"));
    root.and_then(|root| number(root.attribute("DTD_version")?)).ok_or_else(|| {
        let message = t!(
            "This XML is not a borehole exchange file with a DTD_version. Choose the log's own file, named BED….XML.",
            "DTD_version のあるボーリング交換用データではありません。柱状図のファイル（BED….XML）を選んでください。",
        );
        refuse("no-data", message)
    })
}

fn unreadable(line: usize) -> Problem {
    let message = t!(
        "The layer at line {line} has no readable depth. Correct it in the file.",
        "{line} 行目の層の深度が読めません。ファイルを修正してください。",
    );
    refuse("unreadable-line", message.with("line", line))
}

fn preview(document: &Document, name: &str, words: &[&str], keys: &[&'static str], left: &[usize]) -> Preview {
    let row = |record: Node| words.iter().map(|word| part(record, word).chars().take(60).collect()).collect();
    Preview {
        header: words.iter().map(|word| (*word).to_owned()).collect(),
        rows: document.all(name).take(6).map(row).collect(),
        uses: keys.iter().copied().map(Some).collect(),
        left: Lines::of(left),
        ..Preview::default()
    }
}
