//! The files in a zip. Only XML and AGS are unpacked, so reports and photographs cost nothing.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::{MOST_DELIVERED, MOST_FILES, too_large};
use crate::framework::Problem;
use crate::import::problems::refuse;
use crate::import::text::decode;
use crate::text::t;

/// The starts of the paths that mark a zip as a workbook or a document.
const OFFICE_PARTS: [&str; 4] = ["[content_types].xml", "mimetype", "meta-inf/manifest.xml", "xl/"];

pub struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// The index and the path of each file that may hold data.
    pub wanted: Vec<(usize, String)>,
}

impl<'a> Archive<'a> {
    /// `None` for anything but a zip with XML or AGS files in it.
    pub fn open(bytes: &'a [u8]) -> Option<Self> {
        let zip = ZipArchive::new(Cursor::new(bytes.starts_with(b"PK").then_some(bytes)?)).ok()?;
        let mut wanted = Vec::new();
        for (index, name) in zip.file_names_raw().enumerate().take(MOST_FILES + 1) {
            let plain = String::from_utf8_lossy(name).to_lowercase().replace('\\', "/");
            if OFFICE_PARTS.iter().any(|part| plain.trim_start_matches('/').starts_with(part)) {
                return None;
            }
            // macOS adds a namesake of each file.
            if matches!(plain.rsplit_once('.'), Some((_, "xml" | "ags"))) && !plain.starts_with("__macosx/") {
                wanted.push((index, decode::text(name, None).map_or(plain, |path| path.replace('\\', "/"))));
            }
        }
        (!wanted.is_empty() || zip.len() > MOST_FILES).then_some(Self { zip, wanted })
    }

    /// Takes what the zip says it holds from the `room` that is left, before anything is unpacked.
    pub fn check(&mut self, room: &mut u64) -> Result<(), Problem> {
        for (index, _) in &self.wanted {
            let file = self.zip.by_index_raw(*index).map_err(|_| damaged())?;
            if file.encrypted() {
                let message = t!(
                    "The zip is protected by a password. Unpack it, and choose its files together.",
                    "ZIP ファイルがパスワードで保護されています。展開してから、ファイルをまとめて選んでください。",
                );
                return Err(refuse("password", message));
            }
            *room = room.checked_sub(file.size()).ok_or_else(too_large)?;
        }
        if self.zip.len() > MOST_FILES { Err(too_large()) } else { Ok(()) }
    }

    /// Never more than the zip says the file holds.
    pub fn unpack(&mut self, index: usize) -> Result<Vec<u8>, Problem> {
        let file = self.zip.by_index(index).map_err(|_| damaged())?;
        let (declared, mut bytes) = (file.size(), Vec::new());
        decode::check_size(declared.min(MOST_DELIVERED as u64) as usize)?;
        file.take(declared + 1).read_to_end(&mut bytes).map_err(|_| damaged())?;
        if bytes.len() as u64 == declared { Ok(bytes) } else { Err(damaged()) }
    }
}

fn damaged() -> Problem {
    let message = t!(
        "The zip is damaged, or is packed by a method that is not read. Unpack it, and choose its files together.",
        "ZIP ファイルが壊れているか、対応していない圧縮方式です。展開してから、ファイルをまとめて選んでください。",
    );
    refuse("damaged", message)
}
