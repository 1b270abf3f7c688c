//! An XML file's elements, by name and with their lines.

use quick_xml::events::Event;
use roxmltree::{Error, Node, ParsingOptions};

use crate::framework::Problem;
use crate::import::problems::refuse;
use crate::import::vocabulary::names::tidied;
use crate::text::t;

/// Several times as many as the longest log has.
const MOST_NODES: u32 = 1_500_000;

pub struct Document<'a> {
    tree: roxmltree::Document<'a>,
    /// Where each line ends, since the tree counts from the top whenever it is asked for a line.
    line_ends: Vec<usize>,
}

impl<'a> Document<'a> {
    /// The DTD that the file names is never opened.
    pub fn read(text: &'a str) -> Result<Self, Problem> {
        let text = text.trim_start();
        let options = ParsingOptions { allow_dtd: true, nodes_limit: MOST_NODES, entity_resolver: None };
        let line_ends: Vec<_> = text.match_indices('\n').map(|(at, _)| at).collect();
        match roxmltree::Document::parse_with_options(text, options) {
            Ok(tree) => Ok(Self { tree, line_ends }),
            Err(Error::UnclosedRootNode | Error::UnexpectedEndOfStream) => Err(broken(line_ends.len() + 1)),
            Err(error) => Err(broken(error.pos().row as usize)),
        }
    }

    pub fn root(&self) -> Node<'_, 'a> {
        self.tree.root_element()
    }

    pub fn all(&self, name: &str) -> impl Iterator<Item = Node<'_, 'a>> {
        self.tree.descendants().filter(move |node| node.tag_name().name() == name)
    }

    pub fn line(&self, element: Node) -> usize {
        self.line_ends.partition_point(|end| *end < element.range().start) + 1
    }
}

/// The name of the first element, found without reading the rest. Blank if `text` is not XML.
pub fn root_name(text: &str) -> String {
    let mut reader = quick_xml::Reader::from_str(text.trim_start());
    loop {
        match reader.read_event() {
            Ok(Event::Start(tag)) => return tag.local_name().into_inner().to_owned(),
            Ok(Event::Decl(_) | Event::DocType(_) | Event::Comment(_) | Event::PI(_)) => {}
            Ok(Event::Text(between)) if between.trim().is_empty() => {}
            _ => return String::new(),
        }
    }
}

/// Blank if there is no such element.
pub fn text_in(element: Option<Node>) -> String {
    tidied(element.and_then(|element| element.text()).unwrap_or_default())
}

fn broken(line: usize) -> Problem {
    let message = t!(
        "The XML is damaged or cut short at line {line}. Export it again, one hole to a file.",
        "XML が {line} 行目で壊れているか、途中で切れています。1孔1ファイルで出力し直してください。",
    );
    refuse("damaged", message.with("line", line))
}
