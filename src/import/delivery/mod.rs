//! A delivery as it arrives: several files at once, or a zip of them. Its logs, soil tests and AGS are read, and all
//! else is passed over.

mod archive;
mod tables;

use std::collections::BTreeSet;
use std::hash::{DefaultHasher, Hash, Hasher};

use super::borehole::xml;
use super::dataset::Dataset;
use super::investigation::Investigation;
use super::problems::{MOST_SHOWN, about, refuse};
use super::text::decode;
use super::{Answers, Remarks, ags, named, soil_tests};
use crate::framework::{Field, Notice, Problem};
use crate::text::t;
use archive::Archive;
use tables::Tables;

/// Of all the files as they come, and again of the XML and AGS in them once unpacked.
const MOST_DELIVERED: usize = 200_000_000;
const MOST_FILES: usize = 20_000;
/// Enough to hold the start of any format that is read.
const HEAD: usize = 4000;

pub struct File {
    /// With its folders, if they are known.
    pub name: String,
    pub bytes: Vec<u8>,
}

pub fn check_size(count: usize, bytes: usize) -> Result<(), Problem> {
    if count > MOST_FILES || bytes > MOST_DELIVERED { Err(too_large()) } else { Ok(()) }
}

fn too_large() -> Problem {
    let message = t!(
        "A file may hold 20 MB, and a delivery 200 MB and 20,000 files, packed or unpacked. Leave out the photographs \
         and reports, or import a part at a time.",
        "上限は、1ファイルで 20 MB、成果品全体で 200 MB（展開後も同じ）・20,000 ファイルです。写真や報告書を除くか、\
         分けて読み込んでください。",
    );
    refuse("too-large", message)
}

pub fn is_zipped(bytes: &[u8]) -> bool {
    Archive::open(bytes).is_some()
}

/// `encoding` is that of every file, if the user has named one.
pub fn read(
    files: &[File],
    encoding: Option<&str>,
    table: &'static Field,
    fields: &[&'static Field],
    answers: &Answers,
    remarks: &mut Remarks,
) -> Result<Vec<Dataset>, Problem> {
    let (mut investigation, mut tables) = (Investigation::for_table(table, fields), Tables::default());
    let (mut seen, mut faults) = (BTreeSet::new(), Vec::new());
    each_file(files, &mut |path, bytes| {
        let mut own = Remarks::default();
        let outcome = bytes.and_then(|bytes| text_of(bytes, encoding)).and_then(|text| {
            // A file may come both loose and in a zip.
            let Some(text) = text.filter(|text| seen.insert(fingerprint(text))) else { return Ok(()) };
            match &mut investigation {
                Some(investigation) => investigation.add(path, &text, &mut own),
                None => tables.add(&text, table, &mut own),
            }
        });
        remarks.notices.extend(own.notices.into_iter().map(|notice| about(path, notice)));
        faults.extend(outcome.err().map(|problem| (path.to_owned(), problem)));
    })?;
    let count = faults.len();
    let left_out = |(path, problem): (String, Problem)| about(&path, Notice::caution("file-left-out", problem.message));
    remarks.notices.extend(faults.into_iter().take(MOST_SHOWN).map(left_out));
    if count > MOST_SHOWN {
        let message = t!("In all, {count} files could not be read.", "読み込めなかったファイルは全部で{count}件です。");
        remarks.notices.push(Notice::caution("file-left-out", message.with("count", count)));
    }
    match investigation {
        Some(investigation) if !seen.is_empty() => investigation.finish(&answers.existing_hole, &mut remarks.notices),
        None if !tables.is_empty() => Ok(named(tables.finish(table), table)),
        _ => {
            let message = t!(
                "No borehole XML, soil-test XML or AGS file among these has rows for this table. Import a CSV file or \
                 a workbook by itself.",
                "この表に対応するボーリング XML・土質試験 XML・AGS ファイルがありません。CSV やブックは1つずつ\
                 読み込んでください。",
            );
            Err(refuse("no-data", message))
        }
    }
}

/// Shown a file's path, and its contents or the reason that they cannot be had.
type Visit<'a> = dyn FnMut(&str, Result<&[u8], Problem>) + 'a;

/// Visits none unless all the zips are within the limits.
fn each_file(files: &[File], visit: &mut Visit) -> Result<(), Problem> {
    let mut archives: Vec<_> = files.iter().map(|file| Archive::open(&file.bytes)).collect();
    let mut room = MOST_DELIVERED as u64;
    archives.iter_mut().flatten().try_for_each(|archive| archive.check(&mut room))?;
    for (number, (file, archive)) in files.iter().zip(archives).enumerate() {
        let is_unnamed = file.name.is_empty() && files.len() > 1;
        let name = if is_unnamed { format!("#{}", number + 1) } else { file.name.replace('\\', "/") };
        let Some(mut archive) = archive else {
            visit(&name, Ok(&file.bytes));
            continue;
        };
        for (index, path) in std::mem::take(&mut archive.wanted) {
            let path = if files.len() > 1 { format!("{name}/{path}") } else { path };
            match archive.unpack(index) {
                Ok(bytes) => visit(&path, Ok(&bytes)),
                Err(problem) => visit(&path, Err(problem)),
            }
        }
    }
    Ok(())
}

/// `None` for a file that is neither a log, a soil test nor AGS: a photograph, a report or the delivery's index.
fn text_of(bytes: &[u8], encoding: Option<&str>) -> Result<Option<String>, Problem> {
    if bytes.is_empty() {
        return Err(refuse("no-data", t!("The file is empty.", "ファイルが空です。")));
    }
    // Without its noughts, UTF-16 starts as any other encoding does.
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(HEAD)]).replace(['\0', '\u{fffd}', '\u{feff}'], "");
    if !head.trim_start().starts_with('<') && !ags::is_ags(&head) {
        return Ok(None);
    }
    decode::check_size(bytes.len())?;
    let text = decode::text(bytes, encoding)?;
    let root = xml::root_name(&text);
    if root.is_empty() && !ags::is_ags(&text) {
        // It is damaged before it says what it is, and may have been a log.
        xml::Document::read(&text)?;
    }
    Ok((root == "ボーリング情報" || soil_tests::is_root(&root) || ags::is_ags(&text)).then_some(text))
}

fn fingerprint(text: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    text.hash(&mut hasher);
    hasher.finish()
}
