//! Formats that are not read, each known by its first bytes, and what to do with such a file.

use std::io::Cursor;

use cfb::CompoundFile;
use zip::ZipArchive;

use super::problems::refuse;
use crate::framework::Problem;
use crate::text::{Text, t};

const ASK_FOR_DATA: Text = t!(
    "Ask for the data as AGS, exchange XML, CSV or a workbook, or type them in.",
    "ボーリング交換用データ（XML）・AGS・CSV・ブックでデータを入手するか、直接入力してください。",
);
const COPY_THE_TABLE: Text = t!(
    "Copy its table and paste it here, or save the table as CSV or xlsx.",
    "表をコピーして貼り付けるか、CSV か xlsx で保存してください。",
);
const SAVE_AS_DXF: Text = t!(
    "Save the section as ASCII DXF, which “Slope stability” reads.",
    "断面図をテキスト形式の DXF で保存すると、「斜面の安定」で読み込めます。",
);
const EXPORT: Text = t!(
    "Export the data as AGS, CSV or xlsx from the program that made it.",
    "作成したソフトウェアから AGS・CSV・xlsx で出力してください。",
);
const UNPACK: Text = t!("Unpack it, and choose the files inside.", "展開して、中のファイルを選んでください。");
const OPEN_AS_A_PROJECT: Text = t!(
    "If it is a saved project, open it on the project page. Otherwise save its table as CSV.",
    "保存したプロジェクトであれば、プロジェクトのページで開いてください。それ以外は表を CSV で保存してください。",
);

/// Its name, and the advice.
type Format = (&'static str, Text);

/// Refuses a file that is known to be of another format.
pub fn check_format(bytes: &[u8]) -> Result<(), Problem> {
    let Some((format, advice)) = binary(bytes).or_else(|| textual(bytes)) else { return Ok(()) };
    let message = t!("{format} files are not read. {advice}", "{format} 形式のファイルは読み込めません。{advice}");
    Err(refuse("unsupported-format", message.with("format", format).with("advice", advice)))
}

/// No signature here can start a table, as "BM" alone would a list of benchmarks.
fn binary(bytes: &[u8]) -> Option<Format> {
    let has = |at: usize, signature: &[u8]| bytes.get(at..).is_some_and(|rest| rest.starts_with(signature));
    Some(match bytes {
        [0xFF, 0xD8, 0xFF, ..] => ("JPEG", ASK_FOR_DATA),
        [0x60, 0x0E, 0x82, 0x01, ..] => ("DocuWorks", ASK_FOR_DATA),
        [0x1F, 0x8B, ..] => ("gzip", UNPACK),
        _ if has(0, b"\x89PNG") => ("PNG", ASK_FOR_DATA),
        _ if has(0, b"GIF87a") || has(0, b"GIF89a") => ("GIF", ASK_FOR_DATA),
        _ if has(0, b"II*\0") || has(0, b"MM\0*") => ("TIFF", ASK_FOR_DATA),
        _ if has(0, b"BM") && has(6, &[0; 4]) => ("BMP", ASK_FOR_DATA),
        _ if has(0, b"RIFF") && has(8, b"WEBP") => ("WebP", ASK_FOR_DATA),
        _ if has(0, &[0]) && has(4, b"ftyp") => ("HEIC / MP4", ASK_FOR_DATA),
        _ if has(0, b"AC10") && has(6, &[0]) => ("DWG", SAVE_AS_DXF),
        _ if has(0, b"AutoCAD Binary DXF") => ("Binary DXF", SAVE_AS_DXF),
        _ if has(0, b"JwwData.") => ("Jw_cad", SAVE_AS_DXF),
        _ if has(4, b"Standard Jet DB") || has(4, b"Standard ACE DB") => ("gINT / Access", EXPORT),
        _ if has(0, b"SQLite format 3\0") => ("SQLite", EXPORT),
        _ if has(0, b"7z\xBC\xAF") => ("7z", UNPACK),
        _ if has(0, b"Rar!\x1A") => ("RAR", UNPACK),
        _ if has(2, b"-lh") && has(6, b"-") => ("LZH", UNPACK),
        _ if has(0, b"\xFD7zXZ") => ("xz", UNPACK),
        _ if has(0, b"BZh") && has(4, b"1AY&SY") => ("bzip2", UNPACK),
        _ if has(257, b"ustar\0") || has(257, b"ustar  \0") => ("tar", UNPACK),
        _ if has(0, b"PK") => return zipped(bytes),
        _ => return compound(bytes),
    })
}

/// Documents that are packed as an xlsx workbook is.
fn zipped(bytes: &[u8]) -> Option<Format> {
    let zip = ZipArchive::new(Cursor::new(bytes)).ok()?;
    let parts = [
        ("word/document.xml", ("Word", COPY_THE_TABLE)),
        ("ppt/presentation.xml", ("PowerPoint", COPY_THE_TABLE)),
        ("xl/workbook.bin", ("xlsb", COPY_THE_TABLE)),
        ("Index/Document.iwa", ("Numbers / Pages", COPY_THE_TABLE)),
        ("doc.kml", ("KMZ", ASK_FOR_DATA)),
    ];
    let is_writer =
        bytes.get(30..).is_some_and(|rest| rest.starts_with(b"mimetypeapplication/vnd.oasis.opendocument.text"));
    let by_part = parts.into_iter().find(|(part, _)| zip.index_for_name(part).is_some()).map(|(_, format)| format);
    by_part.or(is_writer.then_some(("odt", COPY_THE_TABLE)))
}

/// Documents that are packed as an xls workbook is.
fn compound(bytes: &[u8]) -> Option<Format> {
    let file = CompoundFile::open(Cursor::new(bytes)).ok()?;
    let streams = [
        ("WordDocument", ("Word", COPY_THE_TABLE)),
        ("PowerPoint Document", ("PowerPoint", COPY_THE_TABLE)),
        ("__properties_version1.0", ("Outlook", UNPACK)),
        ("Dgn~H", ("DGN", SAVE_AS_DXF)),
    ];
    streams.into_iter().find(|(stream, _)| file.exists(stream)).map(|(_, format)| format)
}

fn textual(bytes: &[u8]) -> Option<Format> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(400)]).to_ascii_lowercase();
    let head = head.trim_start_matches('\u{feff}').trim_start();
    let starts = |signature| head.starts_with(signature);
    let has_tag = |tag| starts("<") && head.contains(tag);
    Some(match head.strip_prefix('{').map(str::trim_start) {
        Some(rest) if rest.starts_with("\\rtf") => ("RTF", COPY_THE_TABLE),
        Some(rest) if rest.starts_with('"') => ("JSON", OPEN_AS_A_PROJECT),
        _ if starts("%pdf-") => ("PDF", ASK_FOR_DATA),
        _ if starts("#gefid") => ("GEF", EXPORT),
        _ if starts("~version") => ("LAS", EXPORT),
        _ if starts("iso-10303-21") => ("SXF / IFC / STEP", SAVE_AS_DXF),
        _ if has_tag("<landxml") => ("LandXML", SAVE_AS_DXF),
        _ if has_tag("<svg") => ("SVG", SAVE_AS_DXF),
        _ if has_tag("<diggs") => ("DIGGS", EXPORT),
        _ if has_tag("office:spreadsheet") || has_tag("excel.sheet") => ("XML Spreadsheet 2003", COPY_THE_TABLE),
        _ if has_tag("<html") || starts("<!doctype html") || starts("<table") => ("HTML", COPY_THE_TABLE),
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use std::io::{Cursor, Write};

    use crate::api::import::import_file;
    use crate::framework::Value;

    fn error(bytes: &[u8]) -> serde_json::Value {
        let imported = import_file(bytes.len(), &|| bytes.to_vec(), Value::map([("calculator", "proctor".into())]));
        serde_json::to_value(imported).unwrap()["errors"][0].clone()
    }

    #[test]
    fn a_format_that_is_not_read_is_named() {
        let mut docx = zip::ZipWriter::new(Cursor::new(Vec::new()));
        docx.start_file("word/document.xml", zip::write::SimpleFileOptions::default()).unwrap();
        let mut doc = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
        doc.create_stream("WordDocument").unwrap().write_all(b"text").unwrap();
        let (docx, doc) = (docx.finish().unwrap().into_inner(), doc.into_inner().into_inner());
        for (name, bytes) in [
            ("PDF", &b"%PDF-1.4\n1 0 obj\n2 0 obj\n"[..]),
            ("JPEG", b"\xFF\xD8\xFF\xE0"),
            ("DWG", b"AC1032\0\0\0"),
            ("GEF", b"\xEF\xBB\xBF#GEFID= 1, 1, 0\n#EOH=\n1 2\n"),
            ("gINT", b"\0\x01\0\0Standard Jet DB\0"),
            ("7z", b"7z\xBC\xAF\x27\x1C"),
            ("HTML", b"<html><table><tr><td>1</td></tr></table>"),
            ("JSON", b"{\n  \"format\": \"jiban-project\"}"),
            ("Word", &docx),
            ("Word", &doc),
        ] {
            let error = error(bytes);
            assert_eq!(error["code"], "unsupported-format", "{name}");
            assert!(error["message"].as_str().unwrap().starts_with(name), "{error}");
        }
    }

    #[test]
    fn a_table_that_starts_like_one_is_still_read() {
        for title in ["BM1", "AC1012", "PK 12+300", "<0.075 mm"] {
            let file = format!("{title}\nWater content (%),Dry density (g/cm3)\n9.5,1.798\n12,1.865\n15.5,1.8\n");
            assert!(error(file.as_bytes()).is_null(), "{title}");
        }
    }
}
