//! Japan's borehole exchange XML, versions 1.10 to 4.00.

use roxmltree::Node;

use super::outcome::count;
use super::xml::{Document, text_in};
use super::{Doubt, Hole, Stratum, THINNEST, Test, is_water_depth};
use crate::framework::{Field, Notice, Problem};
use crate::import::penetration::{DRIVE, Outcome, REFUSAL, n_value};
use crate::import::problems::{listing, refuse};
use crate::import::remarks::{Lines, Preview, Remarks};
use crate::text::t;
use crate::units::{decimal, normalise};

const TEST: &str = "標準貫入試験";
const TEST_PARTS: [&str; 3] = ["開始深度", "合計打撃回数", "合計貫入量"];
const WATER: &str = "孔内水位";
const CENTIMETRE: f64 = 0.01;
const MILLIMETRE: f64 = 0.001;
/// The code of a water reading that found none, and the ways in which that is written.
const NO_WATER_CODE: &str = "91";
const NO_WATER: [&str; 6] = ["水位無", "水位な", "孔内水位無", "孔内水位な", "地下水無", "地下水な"];
/// With one of these, a depth of 0 stands for a blank.
const DENIALS: [&str; 7] = ["無し", "なし", "ない", "ず", "不明", "不能", "未"];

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
const OTHER_UNIT: Doubt = (
    "penetration-unit",
    t!(
        "{holes}: the penetrations are not in this version's unit (cm, or mm from 4.00), and are read in the other. \
         Check the N-values.",
        "{holes}：貫入量の単位がこの版の規定（4.00 以降は mm、それ以前は cm）と異なるため、もう一方の単位で読みました。\
         N値を確認してください。",
    ),
);

/// What differs between versions.
struct Edition {
    layer: &'static str,
    /// Its base and its name.
    layer_parts: [&'static str; 2],
    /// The name of a layer's second soil.
    second_soil: Option<&'static str>,
    /// A penetration's unit, in metres.
    unit: f64,
}

impl Edition {
    fn of(version: f64) -> Self {
        const LATEST: &str = "工学的地質区分名現場土質名";
        let (layer, layer_parts, second_soil, unit) = match version {
            ..2.0 => ("地質区分", ["深度", "地質名称1"], Some("地質名称2"), CENTIMETRE),
            ..3.0 => ("土質岩種区分", ["下端深度", "土質岩種区分1"], Some("土質岩種区分2"), CENTIMETRE),
            ..4.0 => ("岩石土区分", ["下端深度", "岩石土名"], None, CENTIMETRE),
            _ => (LATEST, ["下端深度", LATEST], None, MILLIMETRE),
        };
        Self { layer, layer_parts, second_soil, unit }
    }

    /// The unit that `drives` are really in. Only one that ran its full length shows it, since a refusal has any length.
    fn unit_of(&self, drives: &[Drive]) -> f64 {
        let is_complete = |drive: &&Drive| drive.blows.is_some_and(|blows| (1.0..REFUSAL).contains(&blows));
        let lengths: Vec<_> = drives.iter().filter(is_complete).filter_map(|drive| drive.length).collect();
        let fits = |unit: &f64| {
            2 * lengths.iter().filter(|length| (0.29..0.6).contains(&(*length * unit))).count() > lengths.len()
        };
        [CENTIMETRE, MILLIMETRE].into_iter().find(fits).unwrap_or(self.unit)
    }
}

/// A penetration test, as it is written.
struct Drive {
    line: usize,
    start: Option<f64>,
    blows: Option<f64>,
    /// In the file's unit.
    length: Option<f64>,
    outcome: Option<Outcome>,
}

impl Drive {
    /// `None` for an empty record.
    fn read(record: Node, line: usize) -> Option<Self> {
        let [start, blows, length] = TEST_PARTS.map(|word| part(record, word));
        if [&start, &blows, &length].iter().all(|text| text.is_empty()) {
            return None;
        }
        // The total is trusted over the parts, unless it is missing.
        let total = |text: &str, ending: &str| {
            let parts = record.children().filter(|child| child.tag_name().name().ends_with(ending));
            let sum = || parts.filter_map(|child| count(&text_in(Some(child)))).reduce(|sum, part| sum + part);
            count(text).filter(|total| *total > 0.0).or_else(sum)
        };
        // A count may be written over its penetration: "50/12".
        let counted = blows.split(['/', '／']).next().unwrap_or_default();
        Some(Self {
            line,
            start: number(&start).filter(|start| *start >= 0.0),
            blows: total(counted, "打撃回数"),
            length: number(&length).filter(|length| *length > 0.0).or_else(|| total(&length, "貫入量")),
            outcome: Outcome::told_by(&format!("{blows} {length} {}", part(record, "備考"))),
        })
    }

    fn test(&self, unit: f64, doubts: &mut Vec<Doubt>) -> Option<Test> {
        let start = self.start?;
        let unstated = if self.outcome == Some(Outcome::Refused) { 0.0 } else { DRIVE };
        let length = self.length.map_or(unstated, |length| length * unit);
        let blows = match (self.blows, self.outcome) {
            // A refusal is never scaled up.
            (Some(blows), _) if blows > 0.0 => n_value(blows, length),
            (_, Some(outcome)) => outcome.blows(doubts)?,
            (None, None) if self.length.is_none_or(|length| length == 0.0) => return None,
            (_, None) => Outcome::Sank.blows(doubts)?,
        };
        Some(Test { depth: (start + length / 2.0).max(THINNEST), blows, energy_ratio: None })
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
        let [bottom, first_soil] = edition.layer_parts.map(|word| part(record, word));
        let soils = [first_soil].into_iter().chain(edition.second_soil.map(|word| part(record, word)));
        let name = soils.filter(|soil| !soil.is_empty()).collect::<Vec<_>>().join("・");
        if bottom.is_empty() && name.is_empty() {
            continue;
        }
        // Without its base, every layer below would be misplaced.
        let bottom = number(&bottom).ok_or_else(|| unreadable(document.line(record)))?;
        hole.strata.push(Stratum { top: None, bottom, name });
    }
    let drives: Vec<_> = document.all(TEST).filter_map(|record| Drive::read(record, document.line(record))).collect();
    let (unit, mut left) = (edition.unit_of(&drives), Vec::new());
    for drive in &drives {
        match drive.test(unit, &mut hole.doubts) {
            Some(test) => hole.tests.push(test),
            None => left.push(drive.line),
        }
    }
    for record in document.all(WATER) {
        let reading = Some(part(record, WATER)).filter(|text| !text.is_empty() && !found_no_water(record));
        let depth = reading.as_deref().map(number);
        left.extend((depth == Some(None)).then(|| document.line(record)));
        hole.water.extend(depth.flatten().filter(|depth| is_water_depth(*depth)));
    }

    let is_inclined = ["掘進角度", "角度"].into_iter().any(|name| number(&text_of(name)) > Some(0.0));
    let has_other_unit = unit.total_cmp(&edition.unit).is_ne();
    let doubts = [(is_inclined, INCLINED), (version > 4.0, NEWER), (has_other_unit, OTHER_UNIT)];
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

fn found_no_water(record: Node) -> bool {
    let is_zero = number(&part(record, WATER)) == Some(0.0);
    let denies = |remark: &String| {
        NO_WATER.iter().any(|words| remark.starts_with(words))
            || (is_zero && DENIALS.iter().any(|word| remark.contains(word)))
    };
    part(record, "水位種別コード") == NO_WATER_CODE
        || ["水位種別", "水位種別備考"].map(|word| part(record, word)).iter().any(denies)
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
