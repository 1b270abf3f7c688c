//! The zip of XML parts that xlsx and ods both are.

use std::io::{self, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::{Fault, MOST_UNPACKED};

pub struct Archive<'a>(ZipArchive<Cursor<&'a [u8]>>);

impl<'a> Archive<'a> {
    /// Refuses an archive that unpacks past the limit, whether or not it says so.
    pub fn open(bytes: &'a [u8]) -> Result<Self, Fault> {
        let mut zip = ZipArchive::new(Cursor::new(bytes))?;
        let mut left = MOST_UNPACKED as u64;
        for index in 0..zip.len() {
            let part = zip.by_index_raw(index)?;
            if part.encrypted() {
                return Err(Fault::Locked);
            }
            left = left.checked_sub(part.size()).ok_or(Fault::TooLarge)?;
        }
        for index in 0..zip.len() {
            let part = zip.by_index(index)?;
            let declared = part.size();
            if io::copy(&mut part.take(declared + 1), &mut io::sink())? > declared {
                return Err(Fault::Damaged);
            }
        }
        Ok(Self(zip))
    }

    pub fn has(&self, path: &str) -> bool {
        self.0.index_for_name(path).is_some()
    }

    /// Shows `visit` each event of the part whose path ends in `path`. Writers differ in case and in slashes.
    pub fn walk(&mut self, path: &str, mut visit: impl FnMut(&Event) -> Result<(), Fault>) -> Result<(), Fault> {
        let plain = |path: &str| format!("/{}", path.trim_start_matches(['.', '/']).replace('\\', "/").to_lowercase());
        let ending = plain(path);
        let index = self.0.index_for_name(path).or_else(|| {
            (0..self.0.len()).find(|&index| {
                self.0.name_for_index(index).is_some_and(|name| name.is_ok_and(|name| plain(&name).ends_with(&ending)))
            })
        });
        let mut reader =
            quick_xml::Reader::from_reader(io::BufReader::new(self.0.by_index(index.ok_or(Fault::Damaged)?)?));
        reader.config_mut().check_end_names = false;
        let mut buffer = Vec::new();
        loop {
            match reader.read_event_into(&mut buffer)? {
                Event::Eof => return Ok(()),
                event => visit(&event)?,
            }
            buffer.clear();
        }
    }

    /// The same, for opening tags alone.
    pub fn tags(&mut self, path: &str, mut visit: impl FnMut(Tag)) -> Result<(), Fault> {
        self.walk(path, |event| {
            Tag::opened_by(event).into_iter().for_each(&mut visit);
            Ok(())
        })
    }
}

/// An opening tag, whose names are taken without their prefixes.
#[derive(Clone, Copy)]
pub struct Tag<'a>(&'a BytesStart<'a>);

impl<'a> Tag<'a> {
    pub fn opened_by(event: &'a Event) -> Option<Self> {
        match event {
            Event::Start(tag) | Event::Empty(tag) => Some(Self(tag)),
            _ => None,
        }
    }

    pub fn name(self) -> &'a str {
        self.0.local_name().into_inner()
    }

    pub fn size(self) -> usize {
        self.0.len()
    }

    /// Whether `word` is anywhere in the attributes, which is much quicker to tell than to parse them.
    pub fn mentions(self, word: &str) -> bool {
        self.0.attributes_raw().contains(word)
    }

    pub fn text(self, key: &str) -> Option<String> {
        if !self.mentions(key) {
            return None;
        }
        let found = self
            .0
            .attributes()
            .with_checks(false)
            .map_while(Result::ok)
            .find(|found| found.key.local_name().as_ref() == key)?;
        Some(quick_xml::escape::unescape(&found.value).ok()?.into_owned())
    }

    pub fn number(self, key: &str) -> Option<u32> {
        self.text(key)
            .map(|text| text.trim().parse::<u64>().map_or(u32::MAX, |number| number.try_into().unwrap_or(u32::MAX)))
    }

    pub fn is(self, key: &str) -> bool {
        matches!(self.text(key).as_deref(), Some("1" | "true"))
    }
}
