//! What is said of a file beside its datasets: which sheets, columns, units and rows were used, and which were left.

use serde::Serialize;

use super::dxf::Legend;
use crate::framework::Notice;

const SPANS_SHOWN: usize = 12;

/// These come whether or not the file could be read.
#[derive(Default)]
pub struct Remarks {
    pub notices: Vec<Notice>,
    pub preview: Option<Preview>,
    pub workbook: Option<Contents>,
    pub drawing: Option<Legend>,
}

/// A workbook's sheets, for choosing among them.
#[derive(Serialize)]
pub struct Contents {
    pub sheets: Vec<Listed>,
    /// The one that the preview, the errors and the first datasets are of.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
}

#[derive(Serialize)]
pub struct Listed {
    pub name: String,
    pub hidden: bool,
    /// How many of the datasets are this sheet's.
    pub datasets: usize,
}

/// A table that runs sideways is shown upright, so its rows here are the file's columns.
#[derive(Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Preview {
    pub header: Vec<String>,
    pub rows: Vec<Vec<String>>,
    pub columns: Vec<PreviewColumn>,
    /// The key that each column of `header` was read as, or `None` for one that was left.
    pub uses: Vec<Option<&'static str>>,
    /// For a table that runs sideways, the line of the file that each column of `header` came from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sideways: Option<Vec<usize>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub used: Option<Lines>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub left: Option<Lines>,
}

#[derive(Debug, Serialize)]
pub struct PreviewColumn {
    pub key: &'static str,
    pub column: Option<usize>,
    pub unit: Option<String>,
    /// Units to offer.
    pub units: &'static [&'static str],
}

#[derive(Debug, Serialize)]
pub struct Lines {
    pub count: usize,
    /// As in "2–13, 15".
    pub spans: String,
}

impl Lines {
    /// `None` if there are none. `lines` are in order.
    pub fn of(lines: &[usize]) -> Option<Self> {
        let runs = lines.chunk_by(|line, next| line + 1 == *next).take(SPANS_SHOWN + 1);
        let spans = runs.enumerate().map(|(index, run)| match run {
            _ if index == SPANS_SHOWN => "…".to_owned(),
            [first, .., last] => format!("{first}–{last}"),
            _ => run[0].to_string(),
        });
        (!lines.is_empty()).then(|| Self { count: lines.len(), spans: spans.collect::<Vec<_>>().join(", ") })
    }
}
