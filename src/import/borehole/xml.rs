//! An XML file as a flat list of its elements. No DTD is read, so no entity but XML's own five is ever resolved.

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use crate::import::refuse;
use crate::sheet::Problem;
use crate::text::t;

/// Several times as many as the longest log has.
const MOST_ELEMENTS: usize = 500_000;

pub struct Element {
    pub name: String,
    pub text: String,
    pub line: usize,
    /// How many elements lie within it. They follow it in the list.
    within: usize,
}

pub struct Document {
    /// Of the root.
    pub attributes: Vec<(String, String)>,
    pub elements: Vec<Element>,
}

impl Document {
    pub fn read(text: &str) -> Result<Self, Problem> {
        let mut reader = quick_xml::Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        let mut document = Self { attributes: Vec::new(), elements: Vec::new() };
        let (mut open, mut line, mut counted) = (Vec::new(), 1, 0);
        loop {
            let event = reader.read_event();
            let position = (reader.buffer_position() as usize).clamp(counted, text.len());
            line += text.as_bytes()[counted..position].split(|byte| *byte == b'\n').count() - 1;
            counted = position;
            let (count, elements) = (document.elements.len(), &mut document.elements);
            let mut append =
                |more: &str| open.last().into_iter().for_each(|&at: &usize| elements[at].text.push_str(more));
            match event {
                Ok(Event::Start(tag)) if count < MOST_ELEMENTS && (count == 0 || !open.is_empty()) => {
                    if count == 0 {
                        document.attributes = attributes(&tag);
                    }
                    open.push(count);
                    let name = tag.local_name().into_inner().to_owned();
                    document.elements.push(Element { name, text: String::new(), line, within: 0 });
                }
                Ok(Event::End(_)) => {
                    if let Some(at) = open.pop() {
                        document.elements[at].within = count - at - 1;
                    }
                }
                Ok(Event::Text(text)) => append(&text),
                Ok(Event::CData(text)) => append(&text),
                Ok(Event::GeneralRef(name)) => {
                    let written = format!("&{};", &*name);
                    append(&unescape(&written).unwrap_or(written.as_str().into()));
                }
                Ok(Event::Eof) if open.is_empty() => return Ok(document),
                Ok(Event::Start(_) | Event::Eof) | Err(_) => return Err(broken(line)),
                Ok(_) => {}
            }
        }
    }

    /// Each element called `name`, followed by those within it.
    pub fn all<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a [Element]> {
        let mut rest = &self.elements[..];
        std::iter::from_fn(move || {
            let at = rest.iter().position(|element| element.name == name)?;
            let found;
            (found, rest) = rest[at..].split_at(rest[at].within + 1);
            Some(found)
        })
    }
}

fn attributes(tag: &BytesStart) -> Vec<(String, String)> {
    let mut all = tag.attributes();
    let found = all.with_checks(false).map_while(Result::ok);
    found.map(|found| (found.key.local_name().into_inner().to_owned(), found.value.into_owned())).collect()
}

fn broken(line: usize) -> Problem {
    let message = t!(
        "The XML is damaged or cut short at line {line}. Export it again, one hole to a file.",
        "XML が {line} 行目で壊れているか、途中で切れています。1孔1ファイルで出力し直してください。",
    );
    refuse("damaged", message.with("line", line))
}
